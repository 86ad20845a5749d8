//! One use of a fact as a rule, with an unknown for each schematic variable.
//!
//! Only terms are renamed. The theorem is instantiated once, when unification has succeeded.

use super::{Bindings, Fact, Failed, Result, Schematic, TacticContext, collect_unknowns};
use crate::logic::{Logic, MetaLayer, MetaShape, Name, Proposition, Subst, Term, TermKind, Thm};

pub(crate) struct RuleInstance {
    rule: Fact,
    /// From the rule's variables to their unknowns.
    pub(crate) renaming: Subst,
    pub(crate) premises: Vec<Proposition>,
    pub(crate) conclusion: Term,
}

/// An instance of a rule as a theorem.
pub(crate) struct Instantiated {
    pub(crate) theorem: Thm,
    /// The shapes of its premises.
    pub(crate) shapes: Vec<MetaShape>,
    /// Its class premises, which are still hypotheses.
    pub(crate) classes: Vec<Term>,
}

impl Instantiated {
    /// The fact in which the unknowns are schematic.
    pub(super) fn into_fact(self, cx: &TacticContext) -> Result<Fact> {
        let logic = cx.logic;
        let is_open = |&class: &Term| logic.has_unknowns(class);
        let (classes, settled): (Vec<_>, Vec<_>) = self.classes.into_iter().partition(is_open);
        let theorem = cx.discharge_classes(self.theorem, &settled)?;
        let (mut variables, mut types) = (Vec::new(), Vec::new());
        for &term in [logic.conclusion(theorem)].iter().chain(&classes) {
            collect_unknowns(logic, term, &mut variables, &mut types);
        }
        let shape = self.shapes.into_iter().map(MetaLayer::Assume).collect();
        Ok(Fact::new(theorem, shape).with_schematic(
            logic,
            Schematic {
                variables,
                types,
                classes,
            },
        ))
    }
}

impl RuleInstance {
    pub(crate) fn new(logic: &Logic, fact: &Fact) -> Result<Self> {
        let rule = fact.as_rule(logic)?;
        let renaming = rule.renaming(logic);
        let renamed = Proposition {
            term: logic.instantiate(rule.term(logic), &renaming),
            shape: rule.shape.clone(),
        };
        let opened = renamed.open(logic);
        Ok(Self {
            rule,
            renaming,
            premises: opened.premises,
            conclusion: opened.conclusion,
        })
    }

    /// The unknown for the rule's variable of this name.
    pub(crate) fn unknown_for(&self, logic: &Logic, name: &str) -> Option<Term> {
        let mut pairs = self.renaming.terms.iter();
        let named = pairs.find(|&&(variable, _)| logic.hint(variable).as_str() == name);
        named.map(|&(_, unknown)| unknown)
    }

    /// The instance as a fact, in which the unknowns that are left are schematic.
    pub(crate) fn as_fact(&self, cx: &TacticContext, bindings: &Bindings) -> Result<Fact> {
        self.instantiated(cx, bindings)?.into_fact(cx)
    }

    /// Fails if a type is not in the class that the rule asks for.
    pub(crate) fn instantiated(
        &self,
        cx: &TacticContext,
        bindings: &Bindings,
    ) -> Result<Instantiated> {
        let logic = cx.logic;
        let ty = |&(variable, unknown): &_| (variable, bindings.resolve_type(logic, unknown));
        let term = |&(variable, unknown): &_| (variable, bindings.resolve(cx, unknown));
        let subst = Subst {
            types: self.renaming.types.iter().map(ty).collect(),
            terms: self.renaming.terms.iter().map(term).collect(),
        };
        let classes = self.rule.classes().iter();
        let classes: Vec<Term> = classes
            .map(|&class| logic.instantiate(class, &subst))
            .collect();
        let lacks_dictionary = |&(_, value): &(Term, Term)| {
            logic.as_unknown(value).is_some()
                && logic.is_dictionary(value)
                && !logic.type_has_unknowns(logic.type_of(value))
        };
        if !classes.iter().all(|&class| cx.may_hold(class))
            || subst.terms.iter().any(lacks_dictionary)
        {
            return Err(Failed::NoResult);
        }
        let shape = |premise| self.with_goal_names(cx, bindings, premise);
        Ok(Instantiated {
            theorem: logic.normalized(logic.inst(self.rule.theorem, &subst))?,
            shapes: self.premises.iter().map(shape).collect(),
            classes,
        })
    }

    /// As in Isabelle, a parameter takes the name of the bound variable that it comes from: `exE` on
    /// `∃y. …` fixes `y`.
    fn with_goal_names(
        &self,
        cx: &TacticContext,
        bindings: &Bindings,
        premise: &Proposition,
    ) -> MetaShape {
        let logic = cx.logic;
        let is_fix = |layer: &MetaLayer| matches!(layer, MetaLayer::Fix(_));
        let mut layers = premise.shape.layers().to_vec();
        if layers.iter().filter(|layer| is_fix(layer)).count() != 1 {
            return premise.shape.clone();
        }
        let major = self
            .premises
            .first()
            .filter(|major| major.shape.is_atomic());
        let sources = [Some(self.conclusion), major.map(|major| major.term)];
        let mut name: Option<Name> = None;
        for source in sources.into_iter().flatten() {
            logic.visit(source, |part| {
                if let TermKind::App(_, function) = logic.kind(part)
                    && logic.as_unknown(function).is_some()
                    && logic.occurs(function, premise.term)
                    && let value = bindings.resolve(cx, function)
                    && logic.is_abs(value)
                {
                    name.get_or_insert(logic.hint(value));
                }
                name.is_none()
            });
        }
        if let Some((layer, name)) = layers.iter_mut().find(|layer| is_fix(layer)).zip(name) {
            *layer = MetaLayer::Fix(name);
        }
        layers.into_iter().collect()
    }
}
