//! The values that unification has given to unknowns. A value may mention other unknowns, bound or not.

use rustc_hash::FxBuildHasher;

use super::TacticContext;
use crate::logic::{Age, Logic, Name, Subst, Term, TermKind, Type, TypeKind};

type Map<K, V> = imbl::GenericHashMap<K, V, FxBuildHasher, imbl::shared_ptr::RcK>;

#[derive(Clone, Default)]
pub(crate) struct Bindings {
    terms: Map<Name, Term>,
    types: Map<Type, Type>,
    /// For an unknown that an older one has come to mention, the age of that one.
    ages: Map<Name, Age>,
}

impl Bindings {
    pub(crate) fn is_empty(&self) -> bool {
        self.terms.is_empty() && self.types.is_empty()
    }

    pub(crate) fn resolve_type(&self, logic: &Logic, ty: Type) -> Type {
        if !logic.type_has_unknowns(ty) {
            return ty;
        }
        let resolve = |part| self.resolve_type(logic, part);
        match logic.type_kind(ty) {
            TypeKind::Fun(domain, range) => logic.fun(resolve(domain), resolve(range)),
            TypeKind::App(head, last) => logic.type_applied(resolve(head), resolve(last)),
            _ => self.types.get(&ty).map_or(ty, |&value| resolve(value)),
        }
    }

    /// The term with all bindings applied, in normal form.
    pub(crate) fn resolve(&self, cx: &TacticContext, term: Term) -> Term {
        if self.is_empty() || !cx.logic.has_unknowns(term) {
            return term;
        }
        let instance = cx.logic.instantiate(term, &self.subst_for(cx, &[term]));
        cx.logic.normalize(instance)
    }

    /// The final values of the bound unknowns of these terms. A type has one dictionary of each kind,
    /// so an unknown dictionary has that value once its type is known.
    pub(crate) fn subst_for(&self, cx: &TacticContext, terms: &[Term]) -> Subst {
        let logic = cx.logic;
        let (mut variables, mut types) = (Vec::new(), Vec::new());
        for &term in terms {
            collect_unknowns(logic, term, &mut variables, &mut types);
        }
        let mut subst = Subst::default();
        for ty in types.into_iter().filter(|ty| self.types.contains_key(ty)) {
            subst.types.push((ty, self.resolve_type(logic, ty)));
        }
        for variable in variables {
            let bound = logic
                .as_unknown(variable)
                .and_then(|name| self.terms.get(&name));
            let value = match bound {
                Some(&value) => Some(self.resolve(cx, value)),
                None => self.implied_dictionary(cx, variable),
            };
            subst.terms.extend(value.map(|value| (variable, value)));
        }
        subst
    }

    fn implied_dictionary(&self, cx: &TacticContext, unknown: Term) -> Option<Term> {
        let logic = cx.logic;
        let ty = self.resolve_type(logic, logic.type_of(unknown));
        let is_known = !logic.type_has_unknowns(ty) && logic.is_dictionary(unknown);
        is_known.then(|| cx.context.signature.implied_dictionary(logic, ty))?
    }

    /// Whether the head of the term is an unknown with a value.
    pub(super) fn has_bound_head(&self, logic: &Logic, term: Term) -> bool {
        (logic.as_unknown(logic.head(term))).is_some_and(|name| self.terms.contains_key(&name))
    }

    /// Makes two types equal. A failure may leave bindings behind.
    pub(crate) fn unify_types(&mut self, logic: &Logic, left: Type, right: Type) -> bool {
        if left == right {
            return true;
        }
        let (left, right) = (
            self.resolve_type(logic, left),
            self.resolve_type(logic, right),
        );
        match (logic.type_kind(left), logic.type_kind(right)) {
            _ if left == right => true,
            _ if logic.is_unknown_type(left) => self.bind_type(logic, left, right),
            _ if logic.is_unknown_type(right) => self.bind_type(logic, right, left),
            (TypeKind::Fun(a, b), TypeKind::Fun(c, d))
            | (TypeKind::App(a, b), TypeKind::App(c, d)) => {
                self.unify_types(logic, a, c) && self.unify_types(logic, b, d)
            }
            _ => false,
        }
    }

    fn bind_type(&mut self, logic: &Logic, unknown: Type, value: Type) -> bool {
        let mut inside = Vec::new();
        if logic.type_has_unknowns(value) {
            logic.collect_type_vars(value, &mut inside);
        }
        !inside.contains(&unknown) && self.types.insert(unknown, value).is_none()
    }

    /// The variables that an unknown may mention are those made before this.
    pub(super) fn age_of(&self, logic: &Logic, unknown: Name) -> Age {
        let lowered = self.ages.get(&unknown).copied();
        lowered.or_else(|| logic.age(unknown)).unwrap_or_default()
    }

    /// Gives an unknown a resolved value of its type, unless that mentions it or a younger variable.
    pub(super) fn bind(&mut self, logic: &Logic, unknown: Name, value: Term) -> bool {
        let age = self.age_of(logic, unknown);
        let mut inner = Vec::new();
        for variable in logic.free_vars(value) {
            match (logic.as_unknown(variable), logic.kind(variable)) {
                (Some(name), _) if name == unknown => return false,
                (Some(name), _) => inner.push(name),
                (None, TermKind::Var(name, _)) if logic.age(name) > Some(age) => return false,
                _ => {}
            }
        }
        for name in inner {
            if self.age_of(logic, name) > age {
                self.ages.insert(name, age);
            }
        }
        self.terms.insert(unknown, value);
        true
    }
}

/// Adds the unknowns and the unknown types of a term.
pub(crate) fn collect_unknowns(
    logic: &Logic,
    term: Term,
    variables: &mut Vec<Term>,
    types: &mut Vec<Type>,
) {
    if !logic.has_unknowns(term) {
        return;
    }
    let known = types.len();
    logic.visit(term, |part| {
        if !logic.has_unknowns(part) {
            return false;
        }
        match logic.kind(part) {
            TermKind::App(..) => {}
            TermKind::Abs(ty, _) | TermKind::Bound(_, ty) | TermKind::Const(_, ty) => {
                logic.collect_type_vars(ty, types);
            }
            TermKind::Var(_, ty) => {
                logic.collect_type_vars(ty, types);
                if logic.as_unknown(part).is_some() && !variables.contains(&part) {
                    variables.push(part);
                }
            }
        }
        true
    });
    let found = types.split_off(known);
    types.extend(found.into_iter().filter(|&ty| logic.is_unknown_type(ty)));
}
