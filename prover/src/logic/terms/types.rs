//! Simple types with type variables. Type operators take their arguments one at a time, so that a
//! type is a small copyable value.

use smallvec::SmallVec;

use super::hash_consing::Keyed;
use super::unknowns::is_unknown_type_name;
use crate::logic::{Logic, Name, Subst};

/// A hash-consed type.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Type(u32);

impl Type {
    /// The type of formulas.
    pub const BOOL: Self = Self(0);
}

/// The outermost layer of a type.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum TypeKind {
    /// A type variable. Its name includes the prime: `'a`.
    Var(Name),
    /// A function type.
    Fun(Type, Type),
    /// A type operator, before any argument.
    Operator(Name),
    /// An operator with its earlier arguments, and the next one.
    App(Type, Type),
}

#[derive(Clone, Copy)]
pub(in crate::logic) struct TypeData {
    kind: TypeKind,
    polymorphic: bool,
    has_unknowns: bool,
}

impl Keyed for TypeData {
    type Key = TypeKind;

    fn key(&self) -> TypeKind {
        self.kind
    }
}

impl Logic {
    #[inline]
    fn type_data(&self, ty: Type) -> TypeData {
        let frozen = &self.frozen.types.data;
        match frozen.get(ty.0 as usize) {
            Some(data) => *data,
            None => self.scratch.borrow().types.data[ty.0 as usize - frozen.len()],
        }
    }

    pub(in crate::logic) fn intern_type(&self, kind: TypeKind) -> Type {
        let newest_part = match kind {
            TypeKind::Fun(a, b) | TypeKind::App(a, b) => Some(a.0.max(b.0)),
            TypeKind::Var(_) | TypeKind::Operator(_) => None,
        };
        let frozen = &self.frozen.types;
        if let Some(index) = frozen.find(&self.scratch.borrow().types, kind, newest_part) {
            return Type(index);
        }
        let polymorphic = match kind {
            TypeKind::Var(_) => true,
            TypeKind::Operator(_) => false,
            TypeKind::Fun(a, b) | TypeKind::App(a, b) => {
                self.is_polymorphic(a) || self.is_polymorphic(b)
            }
        };
        let has_unknowns = match kind {
            TypeKind::Var(name) => is_unknown_type_name(name),
            TypeKind::Operator(_) => false,
            TypeKind::Fun(a, b) | TypeKind::App(a, b) => {
                self.type_has_unknowns(a) || self.type_has_unknowns(b)
            }
        };
        let data = TypeData {
            kind,
            polymorphic,
            has_unknowns,
        };
        let scratch = &mut self.scratch.borrow_mut().types;
        Type(frozen.add(scratch, data, newest_part))
    }

    /// The outermost layer of a type.
    #[inline]
    pub fn type_kind(&self, ty: Type) -> TypeKind {
        self.type_data(ty).kind
    }

    /// Whether a type variable occurs in the type.
    #[inline]
    pub(crate) fn is_polymorphic(&self, ty: Type) -> bool {
        self.type_data(ty).polymorphic
    }

    #[inline]
    pub(crate) fn type_has_unknowns(&self, ty: Type) -> bool {
        self.type_data(ty).has_unknowns
    }

    /// An operator with its earlier arguments, applied to the next one.
    pub(crate) fn type_applied(&self, head: Type, argument: Type) -> Type {
        self.intern_type(TypeKind::App(head, argument))
    }

    /// The type variable with this name.
    pub fn type_var(&self, name: impl Into<Name>) -> Type {
        self.intern_type(TypeKind::Var(name.into()))
    }

    /// The type `domain ⇒ range`.
    pub fn fun(&self, domain: Type, range: Type) -> Type {
        self.intern_type(TypeKind::Fun(domain, range))
    }

    /// The type `d₁ ⇒ … ⇒ dₙ ⇒ range`.
    pub fn funs(&self, domains: &[Type], range: Type) -> Type {
        domains
            .iter()
            .rfold(range, |range, &domain| self.fun(domain, range))
    }

    /// A type operator other than `fun`, applied to its arguments.
    pub fn type_app(&self, operator: impl Into<Name>, arguments: &[Type]) -> Type {
        let head = self.intern_type(TypeKind::Operator(operator.into()));
        arguments.iter().fold(head, |head, &argument| {
            self.intern_type(TypeKind::App(head, argument))
        })
    }

    /// The domain and range of a function type.
    #[inline]
    pub fn as_fun(&self, ty: Type) -> Option<(Type, Type)> {
        match self.type_kind(ty) {
            TypeKind::Fun(domain, range) => Some((domain, range)),
            _ => None,
        }
    }

    /// All the argument types of a curried function, and its result.
    pub fn strip_fun(&self, mut ty: Type) -> (Vec<Type>, Type) {
        let mut domains = Vec::new();
        while let Some((domain, range)) = self.as_fun(ty) {
            domains.push(domain);
            ty = range;
        }
        (domains, ty)
    }

    /// The operator and arguments of any type but a variable. A function type gives `fun`.
    pub fn type_parts(&self, mut ty: Type) -> Option<(Name, Vec<Type>)> {
        let mut arguments = Vec::new();
        loop {
            match self.type_kind(ty) {
                TypeKind::Var(_) => return None,
                TypeKind::Fun(domain, range) => {
                    return Some((crate::logic::name!("fun"), vec![domain, range]));
                }
                TypeKind::Operator(name) => {
                    arguments.reverse();
                    return Some((name, arguments));
                }
                TypeKind::App(head, argument) => {
                    arguments.push(argument);
                    ty = head;
                }
            }
        }
    }

    /// The operator of a type that is neither a variable nor a function type.
    pub fn type_operator(&self, ty: Type) -> Option<Name> {
        match self.type_kind(ty) {
            TypeKind::Operator(name) => Some(name),
            TypeKind::App(head, _) => self.type_operator(head),
            TypeKind::Var(_) | TypeKind::Fun(..) => None,
        }
    }

    /// Adds the type variables of `ty` that `found` lacks, from left to right.
    pub(crate) fn collect_type_vars(&self, ty: Type, found: &mut Vec<Type>) {
        let data = self.type_data(ty);
        match data.kind {
            TypeKind::Var(_) if !found.contains(&ty) => found.push(ty),
            TypeKind::Fun(a, b) | TypeKind::App(a, b) if data.polymorphic => {
                self.collect_type_vars(a, found);
                self.collect_type_vars(b, found);
            }
            _ => {}
        }
    }

    /// Replaces type variables, all at once.
    pub fn instantiate_type(&self, ty: Type, types: &[(Type, Type)]) -> Type {
        let data = self.type_data(ty);
        let go = |ty| self.instantiate_type(ty, types);
        match data.kind {
            _ if !data.polymorphic => ty,
            TypeKind::Fun(a, b) => self.fun(go(a), go(b)),
            TypeKind::App(a, b) => self.intern_type(TypeKind::App(go(a), go(b))),
            _ => types
                .iter()
                .find(|(var, _)| *var == ty)
                .map_or(ty, |&(_, value)| value),
        }
    }

    /// Extends `subst` so that it takes `pattern` to `ty`. A failure may leave bindings behind.
    pub fn match_type(&self, pattern: Type, ty: Type, subst: &mut Subst) -> bool {
        self.match_type_into(pattern, ty, &mut subst.types)
    }

    pub(crate) fn match_type_into(
        &self,
        pattern: Type,
        ty: Type,
        types: &mut SmallVec<[(Type, Type); 2]>,
    ) -> bool {
        let data = self.type_data(pattern);
        if !data.polymorphic {
            return pattern == ty;
        }
        match (data.kind, self.type_kind(ty)) {
            (TypeKind::Var(_), _) => match types.iter().find(|(var, _)| *var == pattern) {
                Some(&(_, value)) => value == ty,
                None => {
                    types.push((pattern, ty));
                    true
                }
            },
            (TypeKind::Fun(a, b), TypeKind::Fun(c, d))
            | (TypeKind::App(a, b), TypeKind::App(c, d)) => {
                self.match_type_into(a, c, types) && self.match_type_into(b, d, types)
            }
            _ => false,
        }
    }
}
