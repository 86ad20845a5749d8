//! A fact: a theorem with its shape, and the variables in it that may be instantiated.
//!
//! Those variables occur in no hypothesis of the theorem but for its class premises.

use std::rc::Rc;

use crate::context::{CaseTags, Context};
use crate::logic::{
    Formula, Lemma, Logic, MetaLayer, MetaShape, Proposition, Result, Subst, Term, Thm, Type,
};
use crate::signature::Class;

#[derive(Debug, Default)]
pub(crate) struct Schematic {
    /// In the order of their first occurrence, dictionaries too.
    pub(crate) variables: Vec<Term>,
    pub(crate) types: Vec<Type>,
    /// The class premises, which are hypotheses of the theorem.
    pub(crate) classes: Vec<Term>,
}

#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub(crate) theorem: Thm,
    pub(crate) shape: MetaShape,
    /// A premise of a goal has none.
    pub(crate) schematic: Option<Rc<Schematic>>,
    /// The lemma, if the fact is one as it stands.
    pub(crate) origin: Option<Lemma>,
    pub(crate) cases: Option<Rc<CaseTags>>,
}

impl Fact {
    /// A fact with nothing schematic.
    pub(crate) fn new(theorem: Thm, shape: MetaShape) -> Self {
        Self {
            theorem,
            shape,
            schematic: None,
            origin: None,
            cases: None,
        }
    }

    pub(crate) fn atomic(theorem: Thm) -> Self {
        Self::new(theorem, MetaShape::ATOMIC)
    }

    pub(crate) fn assume(logic: &Logic, proposition: &Proposition) -> Self {
        Self::new(logic.assume(proposition.term), proposition.shape.clone())
    }

    pub(super) fn of_lemma(logic: &Logic, context: &Context, lemma: Lemma) -> Result<Self> {
        let mut theorem = logic.normalized(logic.cite(lemma))?;
        let mut classes = Vec::new();
        while let Some((premise, _)) = logic.as_implies(logic.conclusion(theorem))
            && Class::of_formula(logic, premise).is_some()
        {
            theorem = logic.mp(theorem, logic.assume(premise))?;
            classes.push(premise);
        }
        let mut variables = logic.free_vars(logic.conclusion(theorem));
        for &premise in &classes {
            logic.collect_free_vars(premise, &mut variables);
        }
        let annotated = context.annotations.of(logic, lemma);
        Ok(Self {
            theorem,
            shape: context.shape_of(logic, lemma),
            schematic: Some(Rc::new(Schematic {
                variables,
                types: logic.type_vars(lemma.statement),
                classes,
            })),
            origin: Some(lemma),
            cases: annotated.map(|annotated| Rc::new(annotated.cases.clone())),
        })
    }

    pub(crate) fn term(&self, logic: &Logic) -> Term {
        logic.conclusion(self.theorem)
    }

    pub(crate) fn proposition(&self, logic: &Logic) -> Proposition {
        Proposition {
            term: self.term(logic),
            shape: self.shape.clone(),
        }
    }

    pub(crate) fn variables(&self) -> &[Term] {
        self.schematic.as_ref().map_or(&[], |all| &all.variables)
    }

    pub(crate) fn types(&self) -> &[Type] {
        self.schematic.as_ref().map_or(&[], |all| &all.types)
    }

    pub(crate) fn classes(&self) -> &[Term] {
        self.schematic.as_ref().map_or(&[], |all| &all.classes)
    }

    /// What was derived from this fact without instantiating it.
    pub(crate) fn derived(&self, theorem: Thm, shape: MetaShape) -> Self {
        Self {
            theorem,
            shape,
            origin: None,
            ..self.clone()
        }
    }

    /// The fact in which just these are schematic, as far as they occur.
    pub(crate) fn with_schematic(mut self, logic: &Logic, mut all: Schematic) -> Self {
        let mut occurring = logic.free_vars(self.term(logic));
        for &premise in &all.classes {
            logic.collect_free_vars(premise, &mut occurring);
        }
        occurring.retain(|variable| all.variables.contains(variable));
        all.variables = occurring;
        let is_fixed = all.variables.is_empty() && all.types.is_empty() && all.classes.is_empty();
        self.schematic = (!is_fixed).then(|| Rc::new(all));
        self
    }

    /// The fact with its schematic variables in the order that they have come to be in.
    pub(crate) fn reordered(self, logic: &Logic) -> Self {
        let schematic = Schematic {
            variables: self.variables().to_vec(),
            types: self.types().to_vec(),
            classes: self.classes().to_vec(),
        };
        self.with_schematic(logic, schematic)
    }

    /// The same as `premises ⟹ conclusion`: what `⋀` bound has become schematic.
    pub(crate) fn as_rule(&self, logic: &Logic) -> Result<Self> {
        let layers = self.shape.layers();
        let Some(last) = (layers.iter()).rposition(|layer| matches!(layer, MetaLayer::Fix(_)))
        else {
            return Ok(self.clone());
        };
        let (mut theorem, mut premises) = (self.theorem, Vec::new());
        let mut variables = self.variables().to_vec();
        for layer in &layers[..=last] {
            theorem = match (layer, logic.formula(logic.conclusion(theorem))) {
                (&MetaLayer::Fix(name), Formula::Forall(predicate)) => {
                    let variable = logic.fresh(name, logic.domain_of(predicate));
                    variables.push(variable);
                    logic.spec(theorem, variable)?
                }
                (MetaLayer::Assume(_), Formula::Implies(premise, _)) => {
                    premises.push(premise);
                    logic.mp(theorem, logic.assume(premise))?
                }
                _ => break,
            };
        }
        let shape = self.shape.premises().cloned().map(MetaLayer::Assume);
        let rule = self.derived(logic.discharge_all(&premises, theorem)?, shape.collect());
        let schematic = Schematic {
            variables,
            types: self.types().to_vec(),
            classes: self.classes().to_vec(),
        };
        Ok(rule.with_schematic(logic, schematic))
    }

    /// The same, read with every outer `∀` and `⟶` as a layer.
    pub(crate) fn rulified(&self, logic: &Logic) -> Self {
        self.derived(self.theorem, MetaShape::of_rule(logic, self.term(logic)))
    }

    /// The premises and the conclusion of a fact that [`Self::as_rule`] gave.
    pub(crate) fn parts(&self, logic: &Logic) -> (Vec<Proposition>, Term) {
        let opened = self.proposition(logic).open(logic);
        (opened.premises, opened.conclusion)
    }

    /// A substitution that makes each schematic variable and type an unknown of its own.
    pub(crate) fn renaming(&self, logic: &Logic) -> Subst {
        let mut subst = Subst::default();
        (subst.types).extend(self.types().iter().map(|&ty| (ty, logic.unknown_type())));
        for &variable in self.variables() {
            let ty = logic.instantiate_type(logic.type_of(variable), &subst.types);
            (subst.terms).push((variable, logic.unknown(logic.hint(variable), ty)));
        }
        subst
    }
}
