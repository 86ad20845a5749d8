//! Types with unknowns, and their unification.
//!
//! A part without unknowns stays a type of the logic, so most comparisons are of two indices.
//! A unification that fails changes nothing.

use smallvec::SmallVec;

use crate::logic::{Logic, Name, Type, TypeKind};

/// The size of the largest type, written out. Nested pairs of pairs double it at each level.
const MAX_TYPE_SIZE: u32 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ty(u32);

#[derive(Clone, Copy, Debug)]
enum Shape {
    Unknown,
    Same(Ty),
    Known(Type),
    Fun(Ty, Ty),
    /// As in [`TypeKind::App`].
    App(Ty, Ty),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Clash {
    Different,
    Circular,
    TooLarge,
}

/// A type for each variable of a scheme.
pub(super) type Instantiation = SmallVec<[(Type, Ty); 3]>;

pub(super) struct Unifier<'a> {
    logic: &'a Logic,
    shapes: Vec<Shape>,
    /// The unknowns that have been solved, in order.
    trail: Vec<Ty>,
    /// The type variables in use, written or made up.
    pub(super) variables: Vec<Type>,
    /// How many names for type variables have been tried.
    names_tried: usize,
    /// Whether an unknown settles as an unknown type of the logic, and not as a type variable.
    pub(super) leaves_open: bool,
}

impl<'a> Unifier<'a> {
    pub(super) fn new(logic: &'a Logic, variables: Vec<Type>, capacity: usize) -> Self {
        let (shapes, trail) = (
            Vec::with_capacity(capacity),
            Vec::with_capacity(capacity / 2),
        );
        Unifier {
            logic,
            shapes,
            trail,
            variables,
            names_tried: 0,
            leaves_open: false,
        }
    }

    fn add(&mut self, shape: Shape) -> Ty {
        self.shapes.push(shape);
        Ty(self.shapes.len() as u32 - 1)
    }

    pub(super) fn unknown(&mut self) -> Ty {
        self.add(Shape::Unknown)
    }

    pub(super) fn known(&mut self, ty: Type) -> Ty {
        self.add(Shape::Known(ty))
    }

    pub(super) fn fun(&mut self, domain: Ty, range: Ty) -> Ty {
        self.add(Shape::Fun(domain, range))
    }

    fn find(&self, mut ty: Ty) -> (Ty, Shape) {
        loop {
            match self.shapes[ty.0 as usize] {
                Shape::Same(other) => ty = other,
                shape => return (ty, shape),
            }
        }
    }

    /// The scheme with the given types for its variables, and new unknowns for the others.
    pub(super) fn instantiate(&mut self, scheme: Type, types: &mut Instantiation) -> Ty {
        if !self.logic.is_polymorphic(scheme) {
            return self.known(scheme);
        }
        let shape = match self.logic.type_kind(scheme) {
            TypeKind::Fun(a, b) => {
                Shape::Fun(self.instantiate(a, types), self.instantiate(b, types))
            }
            TypeKind::App(a, b) => {
                Shape::App(self.instantiate(a, types), self.instantiate(b, types))
            }
            _ => match types.iter().find(|entry| entry.0 == scheme) {
                Some(entry) => return entry.1,
                None => {
                    types.push((scheme, Ty(self.shapes.len() as u32)));
                    Shape::Unknown
                }
            },
        };
        self.add(shape)
    }

    /// The most special type of which all of `schemes` are instances.
    pub(super) fn generalise(
        &mut self,
        schemes: &[Type],
        seen: &mut Vec<(SmallVec<[Type; 4]>, Ty)>,
    ) -> Ty {
        let logic = self.logic;
        if !logic.is_polymorphic(schemes[0]) && schemes.iter().all(|&other| other == schemes[0]) {
            return self.known(schemes[0]);
        }
        let operator = logic.type_operator(schemes[0]);
        let parts = schemes.iter().map(|&scheme| match logic.type_kind(scheme) {
            TypeKind::Fun(a, b) if operator.is_none() => Some((a, b)),
            TypeKind::App(a, b) if operator == logic.type_operator(a) => Some((a, b)),
            _ => None,
        });
        if let Some((firsts, seconds)) =
            parts.collect::<Option<(SmallVec<[_; 4]>, SmallVec<[_; 4]>)>>()
        {
            let (a, b) = (
                self.generalise(&firsts, seen),
                self.generalise(&seconds, seen),
            );
            return self.add(if operator.is_none() {
                Shape::Fun(a, b)
            } else {
                Shape::App(a, b)
            });
        }
        if let Some(entry) = seen.iter().find(|entry| entry.0[..] == *schemes) {
            return entry.1;
        }
        let unknown = self.unknown();
        seen.push((schemes.into(), unknown));
        unknown
    }

    /// The domain and range, if the type is or can become a function type.
    pub(super) fn as_fun(&mut self, ty: Ty) -> Option<(Ty, Ty)> {
        match self.find(ty) {
            (_, Shape::Fun(domain, range)) => Some((domain, range)),
            (_, Shape::Known(ty)) => self
                .logic
                .as_fun(ty)
                .map(|(a, b)| (self.known(a), self.known(b))),
            (root, Shape::Unknown) => {
                let (domain, range) = (self.unknown(), self.unknown());
                self.solve(root, Shape::Fun(domain, range));
                Some((domain, range))
            }
            _ => None,
        }
    }

    /// One representative for all the types that have been unified with this one.
    pub(super) fn root(&self, ty: Ty) -> Ty {
        self.find(ty).0
    }

    /// Solves a type that is unknown.
    pub(super) fn assign(&mut self, unknown: Ty, ty: Type) {
        self.solve(self.root(unknown), Shape::Known(ty));
    }

    pub(super) fn is_unknown(&self, ty: Ty) -> bool {
        matches!(self.find(ty).1, Shape::Unknown)
    }

    /// The operator of a type that is not, or not yet, a variable. A function type gives `fun`.
    pub(super) fn operator(&self, ty: Ty) -> Option<Name> {
        match self.find(ty).1 {
            Shape::App(head, _) => self.operator(head),
            Shape::Known(ty) if self.logic.as_fun(ty).is_none() => self.logic.type_operator(ty),
            Shape::Known(_) | Shape::Fun(..) => Some(Name::new("fun")),
            _ => None,
        }
    }

    fn solve(&mut self, unknown: Ty, shape: Shape) {
        self.shapes[unknown.0 as usize] = shape;
        self.trail.push(unknown);
    }

    pub(super) fn mark(&self) -> usize {
        self.trail.len()
    }

    pub(super) fn undo(&mut self, mark: usize) {
        for unknown in self.trail.drain(mark..) {
            self.shapes[unknown.0 as usize] = Shape::Unknown;
        }
    }

    pub(super) fn unify(&mut self, a: Ty, b: Ty) -> Result<(), Clash> {
        let mark = self.mark();
        self.unify_parts(a, b, &mut { MAX_TYPE_SIZE })
            .inspect_err(|_| self.undo(mark))
    }

    fn unify_parts(&mut self, a: Ty, b: Ty, fuel: &mut u32) -> Result<(), Clash> {
        *fuel = fuel.checked_sub(1).ok_or(Clash::TooLarge)?;
        let ((a, left), (b, right)) = (self.find(a), self.find(b));
        match (left, right) {
            _ if a == b => {}
            // The newer unknown points to the older, which keeps the chains short.
            (Shape::Unknown, Shape::Unknown) if a.0 < b.0 => self.solve(b, Shape::Same(a)),
            (Shape::Unknown, _) => {
                self.check_absent(a, b, fuel)?;
                self.solve(a, Shape::Same(b));
            }
            (_, Shape::Unknown) => self.unify_parts(b, a, fuel)?,
            (Shape::Known(known), _) => self.unify_known(known, b, fuel)?,
            (_, Shape::Known(known)) => self.unify_known(known, a, fuel)?,
            (Shape::Fun(p, q), Shape::Fun(r, s)) | (Shape::App(p, q), Shape::App(r, s)) => {
                self.unify_parts(p, r, fuel)?;
                self.unify_parts(q, s, fuel)?;
            }
            _ => return Err(Clash::Different),
        }
        Ok(())
    }

    fn unify_known(&mut self, known: Type, ty: Ty, fuel: &mut u32) -> Result<(), Clash> {
        *fuel = fuel.checked_sub(1).ok_or(Clash::TooLarge)?;
        match (self.logic.type_kind(known), self.find(ty)) {
            (_, (_, Shape::Known(other))) if other == known => {}
            (_, (root, Shape::Unknown)) => self.solve(root, Shape::Known(known)),
            (TypeKind::Fun(p, q), (_, Shape::Fun(r, s)))
            | (TypeKind::App(p, q), (_, Shape::App(r, s))) => {
                self.unify_known(p, r, fuel)?;
                self.unify_known(q, s, fuel)?;
            }
            _ => return Err(Clash::Different),
        }
        Ok(())
    }

    fn check_absent(&self, unknown: Ty, ty: Ty, fuel: &mut u32) -> Result<(), Clash> {
        *fuel = fuel.checked_sub(1).ok_or(Clash::TooLarge)?;
        match self.find(ty) {
            (root, _) if root == unknown => Err(Clash::Circular),
            (_, Shape::Fun(a, b) | Shape::App(a, b)) => {
                self.check_absent(unknown, a, fuel)?;
                self.check_absent(unknown, b, fuel)
            }
            _ => Ok(()),
        }
    }

    /// The type of the logic, in which each unknown has become a new type variable.
    pub(super) fn settle(&mut self, ty: Ty) -> Type {
        let (root, shape) = self.find(ty);
        let settled = match shape {
            Shape::Known(known) => known,
            Shape::Fun(domain, range) => {
                let domain = self.settle(domain);
                self.logic.fun(domain, self.settle(range))
            }
            Shape::App(head, argument) => {
                let head = self.settle(head);
                let (name, mut arguments) =
                    self.logic.type_parts(head).expect("a head is an operator");
                arguments.push(self.settle(argument));
                self.logic.type_app(name, &arguments)
            }
            _ if self.leaves_open => self.logic.unknown_type(),
            Shape::Unknown | Shape::Same(_) => self.new_variable(),
        };
        self.shapes[root.0 as usize] = Shape::Known(settled);
        self.shapes[ty.0 as usize] = Shape::Known(settled);
        settled
    }

    /// The first of `'a`, `'b`, …, `'z`, `'a1`, … that is not in use.
    fn new_variable(&mut self) -> Type {
        loop {
            let (round, letter) = (
                self.names_tried / 26,
                char::from(b'a' + (self.names_tried % 26) as u8),
            );
            self.names_tried += 1;
            let name = if round == 0 {
                format!("'{letter}")
            } else {
                format!("'{letter}{round}")
            };
            let variable = self.logic.type_var(name.as_str());
            if !self.variables.contains(&variable) {
                self.variables.push(variable);
                return variable;
            }
        }
    }
}
