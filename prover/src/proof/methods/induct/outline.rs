//! The outline of a case: its shape, with where each parameter and premise comes from.
//!
//! Where a rule has its predicate, the outline goes on with that of the goal.

use crate::logic::{Formula, Logic, MetaLayer, MetaShape, Name, Term};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Rule,
    /// A premise of the rule that mentions its predicate.
    InductionHypothesis,
    Goal,
}

#[derive(Clone)]
pub(super) enum Layer {
    Fix(Name, Origin),
    Assume(Outline, Origin),
    /// A premise that is to be solved.
    Equation,
}

#[derive(Clone, Default)]
pub(super) struct Outline {
    pub(super) layers: Vec<Layer>,
    /// If there are any, the conclusion is their conjunction, and each is a goal of its own.
    pub(super) conjuncts: Vec<Outline>,
}

/// The unknown that is a rule's predicate, and the outline of its value.
pub(super) type Motive = (Name, Outline);

#[derive(Clone, Copy)]
pub(super) struct Parameter {
    pub(super) name: Name,
    pub(super) variable: Term,
    pub(super) origin: Origin,
}

/// A layer of a formula that has been taken apart.
#[derive(Clone, Copy)]
pub(super) enum Part<'a> {
    Parameter(Parameter),
    Premise(Term, &'a Outline, Origin),
    Equation(Term),
}

impl Outline {
    pub(super) fn of_shape(shape: &MetaShape, origin: Origin) -> Self {
        let layer = |layer: &MetaLayer| match layer {
            MetaLayer::Fix(name) => Layer::Fix(*name, origin),
            MetaLayer::Assume(premise) => Layer::Assume(Self::of_shape(premise, origin), origin),
        };
        Self {
            layers: shape.layers().iter().map(layer).collect(),
            conjuncts: Vec::new(),
        }
    }

    /// That of a rule's premise, in which the predicates are still unknowns.
    pub(super) fn of_case(
        logic: &Logic,
        mut term: Term,
        shape: &MetaShape,
        motives: &[Motive],
    ) -> Self {
        let motive_of = |term| {
            let name = logic.as_unknown(term)?;
            motives.iter().find(|(motive, _)| *motive == name)
        };
        let mut outline = Self::default();
        for layer in shape.layers() {
            term = match (layer, logic.formula(term)) {
                (MetaLayer::Assume(shape), Formula::Implies(premise, rest)) => {
                    let variables = logic.free_vars(premise);
                    let origin = match variables.into_iter().find_map(motive_of) {
                        Some(_) => Origin::InductionHypothesis,
                        None => Origin::Rule,
                    };
                    let inner = Self::of_case(logic, premise, shape, motives);
                    outline.layers.push(Layer::Assume(inner, origin));
                    rest
                }
                (&MetaLayer::Fix(name), Formula::Forall(predicate)) => {
                    outline.layers.push(Layer::Fix(name, Origin::Rule));
                    logic.beta_app(predicate, logic.fresh(name, logic.domain_of(predicate)))
                }
                _ => return outline,
            };
        }
        if let Some((_, motive)) = motive_of(logic.head(term)) {
            outline.layers.extend_from_slice(&motive.layers);
            outline.conjuncts.clone_from(&motive.conjuncts);
        }
        outline
    }

    /// Has the first `count` premises solved.
    pub(super) fn mark_equations(&mut self, count: usize) {
        let premises = (self.layers.iter_mut()).filter(|layer| matches!(layer, Layer::Assume(..)));
        premises
            .take(count)
            .for_each(|layer| *layer = Layer::Equation);
    }

    /// Names each parameter of the rule, given its present name and its place among them.
    pub(super) fn rename(&mut self, names: &[Name]) {
        let own = self.layers.iter_mut().filter_map(|layer| match layer {
            Layer::Fix(name, Origin::Rule) => Some(name),
            _ => None,
        });
        own.zip(names).for_each(|(name, &new)| *name = new);
    }

    pub(super) fn shape(&self) -> MetaShape {
        let layer = |layer: &Layer| match layer {
            Layer::Fix(name, _) => MetaLayer::Fix(*name),
            Layer::Assume(premise, _) => MetaLayer::Assume(premise.shape()),
            Layer::Equation => MetaLayer::Assume(MetaShape::ATOMIC),
        };
        self.layers.iter().map(layer).collect()
    }

    /// Whether it is `⋀parameters. premises ⟹ conclusion` with nothing to solve or to split.
    pub(super) fn is_plain(&self) -> bool {
        let mut rest = (self.layers.iter()).skip_while(|layer| matches!(layer, Layer::Fix(..)));
        self.conjuncts.is_empty() && rest.all(|layer| matches!(layer, Layer::Assume(..)))
    }

    /// The layers of a formula, with fresh variables, and its conclusion.
    pub(super) fn open(&self, logic: &Logic, mut term: Term) -> (Vec<Part<'_>>, Term) {
        static ATOMIC: Outline = Outline {
            layers: Vec::new(),
            conjuncts: Vec::new(),
        };
        let mut parts = Vec::new();
        for layer in &self.layers {
            let (part, rest) = match (layer, logic.formula(term)) {
                (Layer::Assume(outline, origin), Formula::Implies(premise, rest)) => {
                    (Part::Premise(premise, outline, *origin), rest)
                }
                (Layer::Equation, Formula::Implies(premise, rest)) => {
                    match logic.as_equation(premise) {
                        Some(_) => (Part::Equation(premise), rest),
                        None => (Part::Premise(premise, &ATOMIC, Origin::Rule), rest),
                    }
                }
                (&Layer::Fix(name, origin), Formula::Forall(predicate)) => {
                    let variable = logic.fresh(name, logic.domain_of(predicate));
                    let parameter = Parameter {
                        name,
                        variable,
                        origin,
                    };
                    (
                        Part::Parameter(parameter),
                        logic.beta_app(predicate, variable),
                    )
                }
                _ => break,
            };
            parts.push(part);
            term = rest;
        }
        (parts, term)
    }
}
