//! Substitution, abstraction and beta-eta normal forms, on terms alone.
//!
//! Every traversal skips the subterms that it cannot change, and visits large shared ones once.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use serde::{Deserialize, Serialize};

use super::term::TermData;
use crate::logic::{Logic, Term, TermKind, Terms, Type};

/// Below this size, walking a shared subterm again is cheaper than remembering it.
pub(super) const SHARING_MATTERS: u32 = 48;

/// Values for type variables and free variables, applied all at once.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
pub struct Subst {
    pub(crate) types: SmallVec<[(Type, Type); 2]>,
    /// Each variable at its type before `types` is applied.
    pub(crate) terms: SmallVec<[(Term, Term); 4]>,
}

impl Subst {
    /// The substitution of these terms for these variables, which have the same types.
    pub fn of(terms: &[(Term, Term)]) -> Self {
        Self {
            types: SmallVec::new(),
            terms: terms.into(),
        }
    }

    /// Gives a variable a value, and its type variables the types that this calls for.
    pub(crate) fn bind(&mut self, logic: &Logic, variable: Term, value: Term) {
        logic.match_type(logic.type_of(variable), logic.type_of(value), self);
        self.terms.push((variable, value));
    }

    /// The value of a variable, named at its type in the pattern.
    pub fn get(&self, variable: Term) -> Option<Term> {
        self.terms
            .iter()
            .find(|(key, _)| *key == variable)
            .map(|&(_, value)| value)
    }
}

/// One pass over a term. `replace` gives the result for a subterm at a binder depth, or nothing to
/// look inside it.
struct Traversal<'a, Replace> {
    logic: &'a Logic,
    types: &'a [(Type, Type)],
    replace: Replace,
    done: FxHashMap<(Term, u32), Term>,
}

impl<Replace: Fn(Term, &TermData, u32) -> Option<Term>> Traversal<'_, Replace> {
    fn run(&mut self, term: Term, depth: u32) -> Term {
        let logic = self.logic;
        let data = logic.data(term);
        if let Some(result) = (self.replace)(term, &data, depth) {
            return result;
        }
        let large = logic.size(term) > SHARING_MATTERS;
        if large && let Some(&result) = self.done.get(&(term, depth)) {
            return result;
        }
        let types = self.types;
        let retype = |ty| {
            if types.is_empty() {
                ty
            } else {
                logic.instantiate_type(ty, types)
            }
        };
        let kind = match data.kind {
            TermKind::App(function, argument) => {
                TermKind::App(self.run(function, depth), self.run(argument, depth))
            }
            TermKind::Abs(ty, body) => TermKind::Abs(retype(ty), self.run(body, depth + 1)),
            TermKind::Bound(index, ty) => TermKind::Bound(index, retype(ty)),
            TermKind::Var(name, ty) => TermKind::Var(name, retype(ty)),
            TermKind::Const(name, ty) => TermKind::Const(name, retype(ty)),
        };
        let result = match kind {
            _ if kind == data.kind => term,
            TermKind::Abs(ty, body) => logic.binder(logic.hint(term), ty, body),
            TermKind::Var(..) => {
                let retyped = logic.intern(kind);
                logic.inherit_hint(retyped, term);
                retyped
            }
            _ => logic.intern(kind),
        };
        if large {
            self.done.insert((term, depth), result);
        }
        result
    }
}

impl Logic {
    fn traverse(
        &self,
        term: Term,
        types: &[(Type, Type)],
        replace: impl Fn(Term, &TermData, u32) -> Option<Term>,
    ) -> Term {
        Traversal {
            logic: self,
            types,
            replace,
            done: FxHashMap::default(),
        }
        .run(term, 0)
    }

    /// Applies a substitution whose values are closed. The result is not normalised.
    pub fn instantiate(&self, term: Term, subst: &Subst) -> Term {
        let variables = subst
            .terms
            .iter()
            .fold(0, |all, &(variable, _)| all | self.data(variable).variables);
        let retypes = subst
            .types
            .iter()
            .any(|(variable, value)| variable != value);
        let types = if retypes { &subst.types[..] } else { &[] };
        self.traverse(term, types, |term, data, _| match data.kind {
            _ if data.variables & variables == 0 && !(retypes && data.polymorphic) => Some(term),
            TermKind::Var(..) => subst.get(term),
            _ => None,
        })
    }

    /// Replaces every occurrence of the closed term `old` by `new`.
    pub fn replace(&self, term: Term, old: Term, new: Term) -> Term {
        let variables = self.data(old).variables;
        self.traverse(term, &[], |term, data, _| {
            if term == old {
                Some(new)
            } else {
                (data.variables & variables != variables).then_some(term)
            }
        })
    }

    /// The abstraction `λv. body`. `variable` may be any closed term, whose occurrences are bound.
    pub fn lambda(&self, variable: Term, body: Term) -> Term {
        let (ty, variables) = (self.type_of(variable), self.data(variable).variables);
        let body = self.traverse(body, &[], |term, data, depth| {
            if term == variable {
                Some(self.bound(depth, ty))
            } else {
                (data.variables & variables != variables).then_some(term)
            }
        });
        self.binder(self.hint(variable), ty, body)
    }

    /// The abstraction `λv₁ … vₙ. body`.
    pub fn lambdas(&self, variables: &[Term], body: Term) -> Term {
        variables
            .iter()
            .rfold(body, |body, &variable| self.lambda(variable, body))
    }

    /// Gives each loose index `i` the new index `renumber(i)`.
    pub(crate) fn renumber(&self, term: Term, renumber: impl Fn(u32) -> u32) -> Term {
        self.traverse(term, &[], |term, data, depth| match data.kind {
            _ if data.loose <= depth => Some(term),
            TermKind::Bound(index, ty) => Some(self.bound(renumber(index - depth) + depth, ty)),
            _ => None,
        })
    }

    /// The application, with one beta step if `function` is an abstraction.
    pub fn beta_app(&self, function: Term, argument: Term) -> Term {
        let TermKind::Abs(_, body) = self.kind(function) else {
            return self.app(function, argument);
        };
        self.traverse(body, &[], |term, data, depth| match data.kind {
            _ if data.loose <= depth => Some(term),
            TermKind::Bound(index, _) if index == depth => {
                Some(self.renumber(argument, |loose| loose + depth))
            }
            TermKind::Bound(index, ty) => Some(self.bound(index - 1, ty)),
            _ => None,
        })
    }

    /// [`Self::beta_app`] for each argument in turn.
    pub(crate) fn beta_apps(&self, function: Term, arguments: &[Term]) -> Term {
        arguments.iter().fold(function, |function, &argument| {
            self.beta_app(function, argument)
        })
    }

    /// A fresh variable and the function's value at it, for a term of function type.
    pub fn open(&self, function: Term) -> Option<(Term, Term)> {
        let (domain, _) = self.as_fun(self.type_of(function))?;
        let hint = if self.is_abs(function) {
            self.hint(function)
        } else {
            crate::logic::name!("x")
        };
        let variable = self.fresh(hint, domain);
        Some((variable, self.beta_app(function, variable)))
    }

    /// The beta-eta normal form. The search only ever holds terms in this form.
    pub fn normalize(&self, term: Term) -> Term {
        if self.is_normal(term) {
            term
        } else {
            self.normalize_shared(term, &mut FxHashMap::default())
        }
    }

    fn normalize_shared(&self, term: Term, done: &mut FxHashMap<Term, Term>) -> Term {
        if self.is_normal(term) {
            return term;
        }
        if let Some(&result) = done.get(&term) {
            return result;
        }
        let result = if let TermKind::Abs(ty, body) = self.kind(term) {
            let body = self.normalize_shared(body, done);
            match self.eta_function(body) {
                Some(function) => self.renumber(function, |index| index - 1),
                None => self.binder(self.hint(term), ty, body),
            }
        } else {
            let (head, arguments) = self.strip_app(term);
            let arguments: Terms = arguments
                .iter()
                .map(|&argument| self.normalize_shared(argument, done))
                .collect();
            self.normalize_shared(self.beta_apps(head, &arguments), done)
        };
        done.insert(term, result);
        result
    }
}
