//! Which outer `∀` and `⟶` of a formula were written `⋀` and `⟹`.
//!
//! The logic has one form of each. Isabelle's methods tell them apart, so a shape goes beside the term.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Formula, Logic, Name, Term};

/// One `⋀x.` or one `A ⟹`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum MetaLayer {
    Fix(Name),
    Assume(MetaShape),
}

/// The layers of a formula, outermost first. A formula with none is *atomic*.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct MetaShape(Option<Arc<[MetaLayer]>>);

impl MetaShape {
    pub(crate) const ATOMIC: Self = Self(None);

    pub(crate) fn layers(&self) -> &[MetaLayer] {
        self.0.as_deref().unwrap_or_default()
    }

    pub(crate) fn is_atomic(&self) -> bool {
        self.0.is_none()
    }

    /// The shapes of the premises.
    pub(crate) fn premises(&self) -> impl Iterator<Item = &MetaShape> {
        self.layers().iter().filter_map(|layer| match layer {
            MetaLayer::Assume(premise) => Some(premise),
            MetaLayer::Fix(_) => None,
        })
    }

    /// The shape under these further layers.
    pub(crate) fn under(&self, outer: impl IntoIterator<Item = MetaLayer>) -> Self {
        (outer.into_iter().chain(self.layers().iter().cloned())).collect()
    }

    /// The shape in which every outer `∀` and `⟶` is a layer, and so on in the premises.
    pub(crate) fn of_rule(logic: &Logic, mut formula: Term) -> Self {
        let mut layers = Vec::new();
        loop {
            formula = match logic.formula(formula) {
                Formula::Implies(premise, rest) => {
                    layers.push(MetaLayer::Assume(Self::of_rule(logic, premise)));
                    rest
                }
                Formula::Forall(predicate) if let Some((_, body)) = logic.body_of(predicate) => {
                    layers.push(MetaLayer::Fix(logic.hint(predicate)));
                    body
                }
                _ => return layers.into_iter().collect(),
            };
        }
    }
}

impl FromIterator<MetaLayer> for MetaShape {
    fn from_iter<I: IntoIterator<Item = MetaLayer>>(layers: I) -> Self {
        let layers: Vec<MetaLayer> = layers.into_iter().collect();
        Self((!layers.is_empty()).then(|| layers.into()))
    }
}

/// A formula with its shape.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Proposition {
    pub(crate) term: Term,
    pub(crate) shape: MetaShape,
}

/// A proposition `⋀parameters. premises ⟹ conclusion`, with fresh variables for the parameters.
pub(crate) struct Opened {
    pub(crate) parameters: Vec<(Name, Term)>,
    pub(crate) premises: Vec<Proposition>,
    pub(crate) conclusion: Term,
}

impl Proposition {
    pub(crate) fn atomic(term: Term) -> Self {
        let shape = MetaShape::ATOMIC;
        Self { term, shape }
    }

    /// With the shape [`MetaShape::of_rule`].
    pub(crate) fn rule(logic: &Logic, term: Term) -> Self {
        let shape = MetaShape::of_rule(logic, term);
        Self { term, shape }
    }

    /// `⋀parameters. premises ⟹ self`, in normal form.
    pub(crate) fn under(
        &self,
        logic: &Logic,
        parameters: &[(Name, Term)],
        premises: &[Proposition],
    ) -> Self {
        let variables: Vec<Term> = parameters.iter().map(|&(_, variable)| variable).collect();
        let body = (premises.iter()).rfold(self.term, |rest, p| logic.implies(p.term, rest));
        let fixes = parameters.iter().map(|&(name, _)| MetaLayer::Fix(name));
        let assumes = premises.iter().map(|p| MetaLayer::Assume(p.shape.clone()));
        Self {
            term: logic.normalize(logic.forall(&variables, body)),
            shape: self.shape.under(fixes.chain(assumes)),
        }
    }

    /// Takes the layers apart. Those that the term lacks are ignored.
    pub(crate) fn open(&self, logic: &Logic) -> Opened {
        let mut opened = Opened {
            parameters: Vec::new(),
            premises: Vec::new(),
            conclusion: self.term,
        };
        for layer in self.shape.layers() {
            opened.conclusion = match (layer, logic.formula(opened.conclusion)) {
                (MetaLayer::Assume(shape), Formula::Implies(term, rest)) => {
                    let shape = shape.clone();
                    opened.premises.push(Proposition { term, shape });
                    rest
                }
                (&MetaLayer::Fix(name), Formula::Forall(predicate)) => {
                    let variable = logic.fresh(name, logic.domain_of(predicate));
                    opened.parameters.push((name, variable));
                    logic.beta_app(predicate, variable)
                }
                _ => break,
            };
        }
        opened
    }
}
