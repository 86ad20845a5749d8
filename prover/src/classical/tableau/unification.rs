//! Unification of the tableau's terms. It gives at most one unifier: that of a pattern, or else the one
//! that takes applications apart.
//!
//! The two sides are closed and have one type. A failure may leave bindings behind.

use super::terms::{Kind, Node, Terms, Ty, Undo};
use crate::logic::TypeKind;

impl Terms<'_> {
    pub(super) fn unify(&mut self, left: Node, right: Node) -> bool {
        self.work += 1;
        let (left, right) = (self.reduce(left), self.reduce(right));
        if left == right {
            return true;
        }
        if let (Some(a), Some(b)) = (self.data(left).source, self.data(right).source) {
            return a == b;
        }
        match (self.kind(left), self.kind(right)) {
            (Kind::Unknown(a), Kind::Unknown(b)) if a == b => true,
            (Kind::Unknown(a), Kind::Unknown(b)) if a < b => self.bind(b, left),
            (Kind::Unknown(a), _) => self.bind(a, right),
            (_, Kind::Unknown(b)) => self.bind(b, left),
            (Kind::Abs(ty, _), _) | (_, Kind::Abs(ty, _)) => {
                let parameter = self.parameter(ty);
                let (left, right) = (self.apply(left, parameter), self.apply(right, parameter));
                self.unify(left, right)
            }
            _ => match (self.head(left), self.head(right)) {
                (Kind::Unknown(a), Kind::Unknown(b)) if a == b => self.unify_spines(left, right),
                (Kind::Unknown(a), _) => self.unify_flexible(a, left, right),
                (_, Kind::Unknown(b)) => self.unify_flexible(b, right, left),
                _ => self.unify_spines(left, right),
            },
        }
    }

    /// The heads come first: once they are equal, so are the types of the arguments.
    fn unify_spines(&mut self, left: Node, right: Node) -> bool {
        match (self.kind(left), self.kind(right)) {
            (Kind::App(f, a), Kind::App(g, b)) => self.unify_spines(f, g) && self.unify(a, b),
            (Kind::Constant(a, s), Kind::Constant(b, t)) => a == b && self.unify_types(s, t),
            (Kind::Fixed(a), Kind::Fixed(b)) => a == b,
            (Kind::Parameter(a), Kind::Parameter(b)) | (Kind::Unknown(a), Kind::Unknown(b)) => {
                a == b
            }
            _ => false,
        }
    }

    /// `flexible` is the unknown with at least one argument.
    fn unify_flexible(&mut self, unknown: u32, flexible: Node, other: Node) -> bool {
        let Kind::App(function, argument) = self.kind(flexible) else {
            return false;
        };
        let argument = self.reduce(argument);
        let Some(ty) = self.type_of(argument) else {
            return false;
        };
        let variable = self.kind(argument);
        let is_young = matches!(variable, Kind::Parameter(index) if index >= self.unknowns[unknown as usize].level);
        if is_young || matches!(variable, Kind::Parameter(_) | Kind::Fixed(_)) {
            let body = self.replace(other, variable, 0, &|terms, depth| {
                terms.add(Kind::Bound(depth, ty))
            });
            if is_young || body != other {
                let abstraction = self.add(Kind::Abs(ty, body));
                return match self.kind(function) {
                    Kind::Unknown(_) => self.bind(unknown, abstraction),
                    _ => self.unify_flexible(unknown, function, abstraction),
                };
            }
        }
        let Kind::App(other_function, other_argument) = self.kind(other) else {
            return false;
        };
        let other_argument = self.reduce(other_argument);
        (self.type_of(other_argument)).is_some_and(|other| self.unify_types(ty, other))
            && self.unify(function, other_function)
            && self.unify(argument, other_argument)
    }

    pub(super) fn bind(&mut self, unknown: u32, value: Node) -> bool {
        let fits = self.confine(value, unknown, self.unknowns[unknown as usize].level);
        if fits {
            self.unknowns[unknown as usize].value = Some(value);
            self.trail.push(Undo::Value(unknown));
        }
        fits
    }

    /// Whether the node is without the unknown and without parameters from `level` on. Its other
    /// unknowns are kept from those too.
    fn confine(&mut self, node: Node, unknown: u32, level: u32) -> bool {
        self.work += 1;
        match self.kind(node) {
            _ if !self.data(node).is_open => true,
            Kind::Parameter(index) => index < level,
            Kind::Unknown(index) => {
                let other = &mut self.unknowns[index as usize];
                if let Some(value) = other.value {
                    return self.confine(value, unknown, level);
                }
                if other.level > level {
                    self.trail.push(Undo::Level(index, other.level));
                    other.level = level;
                }
                index != unknown
            }
            Kind::App(f, a) => self.confine(f, unknown, level) && self.confine(a, unknown, level),
            Kind::Abs(_, body) => self.confine(body, unknown, level),
            _ => true,
        }
    }

    /// Whether a parameter or a fixed variable occurs in the node, or may come to.
    pub(super) fn may_occur(&self, variable: Kind, node: Node) -> bool {
        match (self.kind(node), variable) {
            (Kind::Parameter(a), Kind::Parameter(b)) => a == b,
            (Kind::Fixed(a), Kind::Fixed(b)) => a == b,
            (Kind::Unknown(index), _) => {
                let unknown = &self.unknowns[index as usize];
                match unknown.value {
                    Some(value) => self.may_occur(variable, value),
                    None => !matches!(variable, Kind::Parameter(number) if number >= unknown.level),
                }
            }
            (Kind::App(f, a), _) => self.may_occur(variable, f) || self.may_occur(variable, a),
            (Kind::Abs(_, body), _) => self.may_occur(variable, body),
            _ => false,
        }
    }

    fn unify_types(&mut self, left: Ty, right: Ty) -> bool {
        if left.is_fixed() && right.is_fixed() {
            return left == right;
        }
        let ((left, left_slot), (right, right_slot)) =
            (self.resolve_type(left), self.resolve_type(right));
        match (left_slot, right_slot) {
            _ if left == right => true,
            (Some(slot), _) => self.bind_type(slot, right),
            (_, Some(slot)) => self.bind_type(slot, left),
            _ => match (
                self.logic.type_kind(left.ty),
                self.logic.type_kind(right.ty),
            ) {
                (TypeKind::Fun(a, b), TypeKind::Fun(c, d))
                | (TypeKind::App(a, b), TypeKind::App(c, d)) => {
                    self.unify_types(self.part_of(left, a), self.part_of(right, c))
                        && self.unify_types(self.part_of(left, b), self.part_of(right, d))
                }
                _ => false,
            },
        }
    }

    fn bind_type(&mut self, slot: usize, value: Ty) -> bool {
        let fits = !self.type_occurs(slot, value);
        if fits {
            self.type_slots[slot].1 = Some(value);
            self.trail.push(Undo::Type(slot));
        }
        fits
    }

    fn type_occurs(&self, slot: usize, ty: Ty) -> bool {
        let (ty, open) = self.resolve_type(ty);
        match self.logic.type_kind(ty.ty) {
            _ if ty.is_fixed() => false,
            TypeKind::Fun(a, b) | TypeKind::App(a, b) => [a, b]
                .into_iter()
                .any(|part| self.type_occurs(slot, self.part_of(ty, part))),
            _ => open == Some(slot),
        }
    }
}
