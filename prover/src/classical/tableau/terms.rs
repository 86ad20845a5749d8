//! The terms of the tableau: a stack of nodes, with unknowns that are bound in place.
//!
//! Going back to a [`Mark`] undoes all that came after it. A rule's types are not copied: each is the
//! rule's own type, with a frame that holds the values of its variables.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::goals::{Fact, TacticContext};
use crate::logic::{ConstName, Logic, Name, Subst, Term, TermKind, Type, TypeKind, name};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Node(u32);

/// The frame of a type that has nothing to instantiate.
const NO_FRAME: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Ty {
    pub(super) ty: Type,
    frame: u32,
}

impl Ty {
    fn fixed(ty: Type) -> Self {
        Self {
            ty,
            frame: NO_FRAME,
        }
    }

    pub(super) fn is_fixed(self) -> bool {
        self.frame == NO_FRAME
    }
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Constant(Name, Ty),
    /// A free variable of the goal.
    Fixed(Term),
    /// A witness that the search has named. They are numbered as they are made.
    Parameter(u32),
    Unknown(u32),
    Bound(u32, Ty),
    App(Node, Node),
    Abs(Ty, Node),
}

#[derive(Clone, Copy)]
pub(super) struct Data {
    pub(super) kind: Kind,
    pub(super) head: Node,
    /// One more than the greatest loose index.
    loose: u32,
    /// Whether an unknown or a parameter occurs.
    pub(super) is_open: bool,
    /// The term that the node stands for under any bindings, if it was read from one.
    pub(super) source: Option<Term>,
}

pub(super) struct Unknown {
    pub(super) ty: Ty,
    pub(super) value: Option<Node>,
    /// It may mention the parameters below this number.
    pub(super) level: u32,
}

/// One use of a rule.
#[derive(Clone)]
pub(super) struct Instance {
    frame: u32,
    /// Those of the rule's variables, in their order.
    pub(super) unknowns: Range<u32>,
}

pub(super) enum Undo {
    Value(u32),
    Level(u32, u32),
    Type(usize),
}

#[derive(Clone, Copy)]
pub(super) struct Mark {
    nodes: usize,
    unknowns: usize,
    parameters: usize,
    type_slots: usize,
    trail: usize,
}

/// The outermost connective of a node.
#[derive(Clone, Copy)]
pub(super) enum View {
    True,
    False,
    Not(Node),
    Conj(Node, Node),
    Disj(Node, Node),
    Implies(Node, Node),
    Iff(Node, Node),
    Equal(Node, Node),
    Forall(Node),
    Exists(Node),
    Atom,
}

pub(super) struct Terms<'a> {
    pub(super) logic: &'a Logic,
    nodes: Vec<Data>,
    pub(super) unknowns: Vec<Unknown>,
    pub(super) parameters: Vec<Ty>,
    /// The type variables of each frame, one after another. A frame is the place of its first.
    pub(super) type_slots: Vec<(Type, Option<Ty>)>,
    pub(super) trail: Vec<Undo>,
    /// The unknowns of the goal, which are the first here.
    pub(super) goal_unknowns: Vec<Term>,
    /// The nodes made or visited since this was last taken.
    pub(super) work: u64,
}

impl<'a> Terms<'a> {
    const NOT: Node = Node(0);
    pub(super) const FALSE: Node = Node(1);

    /// The terms for a goal with these formulas, and their nodes.
    pub(super) fn of_goal(logic: &'a Logic, formulas: &[Term]) -> (Self, Vec<Node>) {
        let mut terms = Self {
            logic,
            nodes: Vec::new(),
            unknowns: Vec::new(),
            parameters: Vec::new(),
            type_slots: Vec::new(),
            trail: Vec::new(),
            goal_unknowns: Vec::new(),
            work: 0,
        };
        let mut known = FxHashMap::default();
        for constant in [Term::NOT, Term::FALSE] {
            terms.import(constant, &mut known);
        }
        let nodes = formulas
            .iter()
            .map(|&f| terms.import(f, &mut known))
            .collect();
        (terms, nodes)
    }

    fn import(&mut self, term: Term, known: &mut FxHashMap<Term, Node>) -> Node {
        if let Some(&node) = known.get(&term) {
            return node;
        }
        let kind = match self.logic.kind(term) {
            TermKind::Var(_, ty) if self.logic.as_unknown(term).is_some() => {
                self.goal_unknowns.push(term);
                Kind::Unknown(self.add_unknown(Ty::fixed(ty)))
            }
            TermKind::Var(..) => Kind::Fixed(term),
            TermKind::Const(name, ty) => Kind::Constant(name, Ty::fixed(ty)),
            TermKind::Bound(index, ty) => Kind::Bound(index, Ty::fixed(ty)),
            TermKind::App(f, a) => Kind::App(self.import(f, known), self.import(a, known)),
            TermKind::Abs(ty, body) => Kind::Abs(Ty::fixed(ty), self.import(body, known)),
        };
        let node = self.add(kind);
        let data = &mut self.nodes[node.0 as usize];
        data.source = (!data.is_open).then_some(term);
        known.insert(term, node);
        node
    }

    #[inline]
    pub(super) fn data(&self, node: Node) -> &Data {
        &self.nodes[node.0 as usize]
    }

    #[inline]
    pub(super) fn kind(&self, node: Node) -> Kind {
        self.data(node).kind
    }

    #[inline]
    pub(super) fn head(&self, node: Node) -> Kind {
        self.kind(self.data(node).head)
    }

    pub(super) fn add(&mut self, kind: Kind) -> Node {
        let node = Node(self.nodes.len() as u32);
        let (head, loose, is_open) = match kind {
            Kind::Constant(..) | Kind::Fixed(_) => (node, 0, false),
            Kind::Parameter(_) | Kind::Unknown(_) => (node, 0, true),
            Kind::Bound(index, _) => (node, index + 1, false),
            Kind::App(f, a) => {
                let (f, a) = (self.data(f), self.data(a));
                (f.head, f.loose.max(a.loose), f.is_open || a.is_open)
            }
            Kind::Abs(_, body) => {
                let body = self.data(body);
                (node, body.loose.saturating_sub(1), body.is_open)
            }
        };
        self.work += 1;
        self.nodes.push(Data {
            kind,
            head,
            loose,
            is_open,
            source: None,
        });
        node
    }

    pub(super) fn mark(&self) -> Mark {
        Mark {
            nodes: self.nodes.len(),
            unknowns: self.unknowns.len(),
            parameters: self.parameters.len(),
            type_slots: self.type_slots.len(),
            trail: self.trail.len(),
        }
    }

    pub(super) fn undo(&mut self, mark: Mark) {
        for change in self.trail.drain(mark.trail..).rev() {
            match change {
                Undo::Value(index) => self.unknowns[index as usize].value = None,
                Undo::Level(index, level) => self.unknowns[index as usize].level = level,
                Undo::Type(slot) => self.type_slots[slot].1 = None,
            }
        }
        self.nodes.truncate(mark.nodes);
        self.unknowns.truncate(mark.unknowns);
        self.parameters.truncate(mark.parameters);
        self.type_slots.truncate(mark.type_slots);
    }

    /// Whether an unknown that is older than the mark has been bound since.
    pub(super) fn has_instantiated(&self, mark: Mark) -> bool {
        let is_older = |change: &Undo| matches!(*change, Undo::Value(index) if (index as usize) < mark.unknowns);
        self.trail[mark.trail..].iter().any(is_older)
    }

    fn add_unknown(&mut self, ty: Ty) -> u32 {
        let (value, level) = (None, self.parameters.len() as u32);
        self.unknowns.push(Unknown { ty, value, level });
        self.unknowns.len() as u32 - 1
    }

    pub(super) fn unknown(&mut self, ty: Ty) -> Node {
        let index = self.add_unknown(ty);
        self.add(Kind::Unknown(index))
    }

    pub(super) fn parameter(&mut self, ty: Ty) -> Node {
        self.parameters.push(ty);
        self.add(Kind::Parameter(self.parameters.len() as u32 - 1))
    }

    /// Makes unknowns for all that is schematic in a rule.
    pub(super) fn instance(&mut self, rule: &Fact) -> Instance {
        let frame = match rule.types() {
            [] => NO_FRAME,
            _ => self.type_slots.len() as u32,
        };
        self.type_slots
            .extend(rule.types().iter().map(|&ty| (ty, None)));
        // No type variable is `bool`, so this ends the frame.
        self.type_slots.push((Type::BOOL, None));
        let first = self.unknowns.len() as u32;
        for &variable in rule.variables() {
            self.add_unknown(self.in_frame(self.logic.type_of(variable), frame));
        }
        let unknowns = first..self.unknowns.len() as u32;
        Instance { frame, unknowns }
    }

    /// A part of the rule's statement.
    pub(super) fn copy(&mut self, term: Term, rule: &Fact, instance: &Instance) -> Node {
        let frame = instance.frame;
        let kind = match self.logic.kind(term) {
            TermKind::Var(..) => match rule.variables().iter().position(|&v| v == term) {
                Some(place) => Kind::Unknown(instance.unknowns.start + place as u32),
                None => Kind::Fixed(term),
            },
            TermKind::Const(name, ty) => Kind::Constant(name, self.in_frame(ty, frame)),
            TermKind::Bound(index, ty) => Kind::Bound(index, self.in_frame(ty, frame)),
            TermKind::App(f, a) => {
                Kind::App(self.copy(f, rule, instance), self.copy(a, rule, instance))
            }
            TermKind::Abs(ty, body) => {
                Kind::Abs(self.in_frame(ty, frame), self.copy(body, rule, instance))
            }
        };
        self.add(kind)
    }

    fn in_frame(&self, ty: Type, frame: u32) -> Ty {
        match self.logic.is_polymorphic(ty) {
            true => Ty { ty, frame },
            false => Ty::fixed(ty),
        }
    }

    pub(super) fn part_of(&self, whole: Ty, part: Type) -> Ty {
        self.in_frame(part, whole.frame)
    }

    /// The type with the bindings at its top applied, and its slot if it is an unbound variable.
    pub(super) fn resolve_type(&self, mut ty: Ty) -> (Ty, Option<usize>) {
        while !ty.is_fixed() && matches!(self.logic.type_kind(ty.ty), TypeKind::Var(_)) {
            let slots = self.type_slots[ty.frame as usize..].iter();
            let mut frame = slots.take_while(|&&(variable, _)| variable != Type::BOOL);
            let Some(place) = frame.position(|&(variable, _)| variable == ty.ty) else {
                return (Ty::fixed(ty.ty), None);
            };
            let slot = ty.frame as usize + place;
            match self.type_slots[slot].1 {
                Some(value) => ty = value,
                None => return (ty, Some(slot)),
            }
        }
        (ty, None)
    }

    fn split_function_type(&self, ty: Ty) -> Option<(Ty, Ty)> {
        let (ty, _) = self.resolve_type(ty);
        let (domain, range) = self.logic.as_fun(ty.ty)?;
        Some((self.part_of(ty, domain), self.part_of(ty, range)))
    }

    /// The type of a node, unless an abstraction stands at its head.
    pub(super) fn type_of(&self, node: Node) -> Option<Ty> {
        match self.kind(node) {
            Kind::Constant(_, ty) | Kind::Bound(_, ty) => Some(ty),
            Kind::Fixed(variable) => Some(Ty::fixed(self.logic.type_of(variable))),
            Kind::Parameter(index) => Some(self.parameters[index as usize]),
            Kind::Unknown(index) => Some(self.unknowns[index as usize].ty),
            Kind::App(function, _) => Some(self.split_function_type(self.type_of(function)?)?.1),
            Kind::Abs(..) => None,
        }
    }

    /// The type of the variable that a quantified formula binds. It is in head normal form.
    pub(super) fn bound_type(&self, formula: Node) -> Option<Ty> {
        let quantifier = self.type_of(self.data(formula).head)?;
        Some(
            self.split_function_type(self.split_function_type(quantifier)?.0)?
                .0,
        )
    }

    /// The head normal form of a closed node.
    #[inline]
    pub(super) fn reduce(&mut self, node: Node) -> Node {
        match self.head(node) {
            Kind::Unknown(index) if self.unknowns[index as usize].value.is_some() => {
                self.contract(node)
            }
            Kind::Abs(..) if self.data(node).head != node => self.contract(node),
            _ => node,
        }
    }

    fn contract(&mut self, node: Node) -> Node {
        match self.kind(node) {
            Kind::Unknown(index) => {
                let value = self.unknowns[index as usize].value;
                value.map_or(node, |value| self.reduce(value))
            }
            Kind::App(function, argument) => self.apply(function, argument),
            _ => node,
        }
    }

    /// The head normal form of an application of closed nodes.
    pub(super) fn apply(&mut self, function: Node, argument: Node) -> Node {
        let function = self.reduce(function);
        match self.kind(function) {
            Kind::Abs(_, body) => {
                let instance = self.fill(body, 0, argument);
                self.reduce(instance)
            }
            _ => self.add(Kind::App(function, argument)),
        }
    }

    fn fill(&mut self, node: Node, depth: u32, value: Node) -> Node {
        let kind = match self.kind(node) {
            _ if self.data(node).loose <= depth => return node,
            Kind::App(f, a) => Kind::App(self.fill(f, depth, value), self.fill(a, depth, value)),
            Kind::Abs(ty, body) => Kind::Abs(ty, self.fill(body, depth + 1, value)),
            _ => return value,
        };
        self.add(kind)
    }

    /// Replaces a parameter or a fixed variable, in the values of unknowns too. `by` is told the depth.
    pub(super) fn replace(
        &mut self,
        node: Node,
        variable: Kind,
        depth: u32,
        by: &impl Fn(&mut Self, u32) -> Node,
    ) -> Node {
        self.work += 1;
        let Data {
            kind,
            is_open,
            source,
            ..
        } = *self.data(node);
        match (kind, variable) {
            (_, Kind::Parameter(_)) if !is_open => node,
            (Kind::Parameter(a), Kind::Parameter(b)) if a == b => by(self, depth),
            (Kind::Fixed(a), Kind::Fixed(b)) if a == b => by(self, depth),
            (_, Kind::Fixed(v)) if source.is_some_and(|term| !self.logic.occurs(v, term)) => node,
            (Kind::Unknown(index), _) if let Some(value) = self.unknowns[index as usize].value => {
                let replaced = self.replace(value, variable, depth, by);
                if replaced == value { node } else { replaced }
            }
            (Kind::App(f, a), _) => {
                let parts = (
                    self.replace(f, variable, depth, by),
                    self.replace(a, variable, depth, by),
                );
                if parts == (f, a) {
                    node
                } else {
                    self.add(Kind::App(parts.0, parts.1))
                }
            }
            (Kind::Abs(ty, body), _) => {
                let replaced = self.replace(body, variable, depth + 1, by);
                if replaced == body {
                    node
                } else {
                    self.add(Kind::Abs(ty, replaced))
                }
            }
            _ => node,
        }
    }

    pub(super) fn not(&mut self, formula: Node) -> Node {
        self.add(Kind::App(Self::NOT, formula))
    }

    pub(super) fn arguments(&self, mut node: Node) -> SmallVec<[Node; 4]> {
        let mut arguments = SmallVec::new();
        while let Kind::App(function, argument) = self.kind(node) {
            arguments.push(argument);
            node = function;
        }
        arguments.reverse();
        arguments
    }

    /// The formula is in head normal form.
    pub(super) fn view(&self, formula: Node) -> View {
        let Kind::Constant(name, ty) = self.head(formula) else {
            return View::Atom;
        };
        let is = |constant: ConstName| name == constant.name();
        match *self.arguments(formula) {
            [] if is(ConstName::True) => View::True,
            [] if is(ConstName::False) => View::False,
            [p] if is(ConstName::Not) => View::Not(p),
            [p] if is(ConstName::All) => View::Forall(p),
            [p] if is(ConstName::Ex) => View::Exists(p),
            [p, q] if name == name!("=") => match self.split_function_type(ty) {
                Some((side, _)) if self.resolve_type(side).0.ty == Type::BOOL => View::Iff(p, q),
                _ => View::Equal(p, q),
            },
            [p, q] if is(ConstName::Conj) => View::Conj(p, q),
            [p, q] if is(ConstName::Disj) => View::Disj(p, q),
            [p, q] if is(ConstName::Implies) => View::Implies(p, q),
            _ => View::Atom,
        }
    }

    /// The type under the bindings. Any type will do for what is still open, and `nat` is in most classes.
    fn export_type(&self, ty: Ty) -> Type {
        let (logic, (ty, open)) = (self.logic, self.resolve_type(ty));
        let part = |part| self.export_type(self.part_of(ty, part));
        match logic.type_kind(ty.ty) {
            _ if open.is_some() => logic.nat(),
            _ if ty.is_fixed() => ty.ty,
            TypeKind::Fun(a, b) => logic.fun(part(a), part(b)),
            TypeKind::App(a, b) => logic.type_applied(part(a), part(b)),
            _ => ty.ty,
        }
    }

    /// The values of a rule's type variables.
    pub(super) fn types_of(&self, rule: &Fact, instance: &Instance) -> Subst {
        let value = |&ty: &Type| (ty, self.export_type(self.in_frame(ty, instance.frame)));
        Subst {
            types: rule.types().iter().map(value).collect(),
            ..Subst::default()
        }
    }
}

/// Reads nodes back as terms, once the bindings are final.
pub(super) struct Exporter<'a> {
    cx: &'a TacticContext<'a>,
    terms: &'a Terms<'a>,
    parameters: FxHashMap<u32, Term>,
    unknowns: FxHashMap<u32, Term>,
}

impl<'a> Exporter<'a> {
    pub(super) fn new(cx: &'a TacticContext<'a>, terms: &'a Terms<'a>) -> Self {
        let (parameters, unknowns) = Default::default();
        Self {
            cx,
            terms,
            parameters,
            unknowns,
        }
    }

    /// The normal form of a closed node.
    pub(super) fn term(&mut self, node: Node) -> Term {
        self.cx.logic.normalize(self.unreduced(node))
    }

    pub(super) fn unknown(&mut self, index: u32) -> Term {
        if let Some(&known) = self.unknowns.get(&index) {
            return known;
        }
        let (logic, unknown) = (self.cx.logic, &self.terms.unknowns[index as usize]);
        let term = match (unknown.value, self.terms.goal_unknowns.get(index as usize)) {
            (Some(value), _) => self.term(value),
            (None, Some(&own)) => own,
            (None, None) => {
                let ty = self.terms.export_type(unknown.ty);
                let dictionary = self.cx.context.signature.implied_dictionary(logic, ty);
                dictionary.unwrap_or_else(|| logic.arbitrary(ty))
            }
        };
        self.unknowns.insert(index, term);
        term
    }

    fn unreduced(&mut self, node: Node) -> Term {
        let (logic, terms) = (self.cx.logic, self.terms);
        if let Some(source) = terms.data(node).source {
            return source;
        }
        match terms.kind(node) {
            Kind::Constant(name, ty) => logic.constant(name, terms.export_type(ty)),
            Kind::Fixed(variable) => variable,
            Kind::Parameter(index) => *self.parameters.entry(index).or_insert_with(|| {
                logic.fresh(
                    name!("x"),
                    terms.export_type(terms.parameters[index as usize]),
                )
            }),
            Kind::Unknown(index) => self.unknown(index),
            Kind::Bound(index, ty) => logic.bound(index, terms.export_type(ty)),
            Kind::App(f, a) => logic.app(self.unreduced(f), self.unreduced(a)),
            Kind::Abs(ty, body) => {
                logic.binder(name!("x"), terms.export_type(ty), self.unreduced(body))
            }
        }
    }
}
