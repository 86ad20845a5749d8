//! What Isabelle's methods need to know of a lemma besides its statement.

use serde::{Deserialize, Serialize};

use super::Context;
use crate::logic::{Lemma, Logic, MetaLayer, MetaShape, Name, Term};
use crate::signature::Class;
use crate::store::{AnyTable, Entry, Layers, Position, Table, TermFree};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Annotation {
    /// The shape after the class premises, and how many `⟶` the statement had there. A locale may
    /// put more in front.
    Shape {
        shape: MetaShape,
        arrows: usize,
    },
    CaseNames(Vec<Name>),
    Consumes(usize),
    Constraints(usize),
}

/// How a rule serves for `induct` and `cases`.
#[derive(Clone, Debug, Default)]
pub(crate) struct CaseTags {
    /// The names of the premises that are not consumed.
    pub(crate) names: Vec<Name>,
    /// How many premises are taken from facts.
    pub(crate) consumes: Option<usize>,
    /// How many premises of each case are equations that `cases` solves.
    pub(crate) constraints: usize,
}

/// What a package knows of a rule that it has stated.
#[derive(Default)]
pub(crate) struct CaseRule {
    /// If there is none, each outer `∀` and `⟶` is a layer.
    pub(crate) shape: Option<MetaShape>,
    /// If there are none, the cases are numbered.
    pub(crate) names: Vec<Name>,
    pub(crate) consumes: usize,
    /// How many premises of each case are equations that `cases` solves.
    pub(crate) constraints: usize,
}

impl CaseRule {
    pub(crate) fn named(names: Vec<Name>) -> Self {
        Self {
            names,
            ..Self::default()
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Annotated {
    /// If there is none, the lemma has the shape [`MetaShape::of_rule`].
    pub(crate) shape: Option<(MetaShape, usize)>,
    pub(crate) cases: CaseTags,
}

impl TermFree for Annotated {}

impl Entry for Annotated {
    type Change = Annotation;

    fn apply(&mut self, change: &Annotation, _: Position) {
        match change.clone() {
            Annotation::Shape { shape, arrows } => self.shape = Some((shape, arrows)),
            Annotation::CaseNames(names) => self.cases.names = names,
            Annotation::Consumes(count) => self.cases.consumes = Some(count),
            Annotation::Constraints(count) => self.cases.constraints = count,
        }
    }
}

/// By the lemma's full name.
#[derive(Clone)]
pub(crate) struct Annotations(Table<Annotated>);

impl Annotations {
    pub(super) fn new(imports: &Layers) -> Self {
        Self(Table::new("annotations", imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    pub(crate) fn add(&mut self, lemma: Lemma, annotation: Annotation) {
        self.0.change(lemma.name, annotation);
    }

    pub(crate) fn of<'a>(&'a self, logic: &'a Logic, lemma: Lemma) -> Option<&'a Annotated> {
        self.0.get(logic, lemma.name)
    }
}

impl Annotation {
    /// That a lemma has this shape after its class premises.
    pub(crate) fn of_shape(logic: &Logic, lemma: Lemma, shape: &MetaShape) -> Self {
        let statement = without_classes(logic, lemma.statement);
        Self::Shape {
            shape: shape.clone(),
            arrows: logic.strip_implies(statement).0.len(),
        }
    }
}

impl Context {
    /// The shape of a lemma after its class premises.
    pub(crate) fn shape_of(&self, logic: &Logic, lemma: Lemma) -> MetaShape {
        let statement = without_classes(logic, lemma.statement);
        let annotated = self.annotations.of(logic, lemma);
        let Some((shape, arrows)) = annotated.and_then(|annotated| annotated.shape.as_ref()) else {
            return MetaShape::of_rule(logic, statement);
        };
        let added = logic
            .strip_implies(statement)
            .0
            .len()
            .saturating_sub(*arrows);
        shape.under(vec![MetaLayer::Assume(MetaShape::ATOMIC); added])
    }
}

/// A statement in normal form, after its class premises.
pub(crate) fn without_classes(logic: &Logic, statement: Term) -> Term {
    let mut statement = logic.normalize(statement);
    while let Some((premise, rest)) = logic.as_implies(statement)
        && Class::of_formula(logic, premise).is_some()
    {
        statement = rest;
    }
    statement
}
