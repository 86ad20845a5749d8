//! The least predicate closed under some rules: the intersection of all the closed ones.
//!
//! Nothing here makes a constant, so a proof may use such a predicate locally, through a variable
//! and the hypothesis that it equals [`Predicate::value`].

use super::monotone::{Occurrence, Weakening, check, fill};
use crate::logic::{Formula, Logic, Result, Term, Thm};

/// `∀variables. premises ⟶ hole arguments`, in normal form.
#[derive(Clone)]
pub(crate) struct Rule {
    pub(crate) variables: Vec<Term>,
    pub(crate) premises: Vec<Term>,
    pub(crate) arguments: Vec<Term>,
}

impl Rule {
    /// Accepts the rule if its premises are monotone in `hole` and its arguments are free of it.
    pub(crate) fn check(&self, l: &Logic, hole: Term) -> Result<(), Occurrence> {
        if self
            .arguments
            .iter()
            .any(|&argument| l.occurs(hole, argument))
        {
            return Err(Occurrence::Buried);
        }
        self.premises
            .iter()
            .try_for_each(|&premise| check(l, hole, premise))
    }
}

/// Rules that have passed [`Rule::check`]. Their other free variables are parameters.
#[derive(Clone)]
pub(crate) struct Predicate {
    /// The variable that stands for the predicate in the rules.
    pub(crate) hole: Term,
    pub(crate) rules: Vec<Rule>,
}

impl Predicate {
    /// The premises of a rule, about `predicate`.
    pub(super) fn premises(&self, l: &Logic, rule: &Rule, predicate: Term) -> Vec<Term> {
        rule.premises
            .iter()
            .map(|&premise| fill(l, self.hole, predicate, premise))
            .collect()
    }

    /// A rule about `predicate`, with its variables free.
    pub(crate) fn statement(&self, l: &Logic, rule: &Rule, predicate: Term) -> Term {
        l.implies_all(
            &self.premises(l, rule, predicate),
            l.evaluate(predicate, &rule.arguments),
        )
    }

    /// That `predicate` is closed under the rules.
    fn closed(&self, l: &Logic, predicate: Term) -> Term {
        let close = |rule: &Rule| {
            l.normalize(l.forall(&rule.variables, self.statement(l, rule, predicate)))
        };
        l.conj_all(&self.rules.iter().map(close).collect::<Vec<_>>())
    }

    fn fresh_arguments(&self, l: &Logic) -> Vec<Term> {
        l.fresh_all("x", &l.strip_fun(l.type_of(self.hole)).0)
    }

    /// The predicate as a term.
    pub(crate) fn value(&self, l: &Logic) -> Term {
        let (hole, arguments) = (self.hole, self.fresh_arguments(l));
        l.lambdas(
            &arguments,
            l.forall(
                &[hole],
                l.implies(self.closed(l, hole), l.apps(hole, &arguments)),
            ),
        )
    }

    /// That `predicate` is closed under the rules, and implies whatever else is.
    pub(crate) fn specification(&self, l: &Logic, predicate: Term) -> Term {
        let (hole, arguments) = (self.hole, self.fresh_arguments(l));
        let included = l.forall(
            &arguments,
            l.implies(l.apps(predicate, &arguments), l.apps(hole, &arguments)),
        );
        l.conj(
            self.closed(l, predicate),
            l.forall(&[hole], l.implies(self.closed(l, hole), included)),
        )
    }

    /// From `p = value`, where `p` is not an abstraction, derives what specifies `p`.
    pub(crate) fn define<'a>(&'a self, l: &'a Logic, definition: Thm) -> Result<Least<'a>> {
        let (hole, (predicate, _)) = (self.hole, l.sides(definition)?);
        let closed = self.closed(l, hole);
        let include = |arguments: &[Term], holds| {
            let unfolded = l.eq_mp(l.unfold(definition, arguments)?, holds)?;
            l.mp(l.spec(unfolded, hole)?, l.assume(closed))
        };
        let weakening = Weakening {
            logic: l,
            hole,
            target: hole,
            step: &include,
        };
        let mut intros = Vec::new();
        for (rule, closure) in self
            .rules
            .iter()
            .zip(l.conj_parts(l.assume(closed), self.rules.len())?)
        {
            let premises = self.premises(l, rule, predicate);
            let mut conclusion = l.spec_all(closure, &rule.variables)?;
            for (&formula, &premise) in rule.premises.iter().zip(&premises) {
                conclusion = l.mp(conclusion, weakening.apply(formula, l.assume(premise))?)?;
            }
            let unfolded = l.generalize(&[hole], l.discharge(closed, conclusion)?)?;
            let holds = l.eq_mp_back(l.unfold(definition, &rule.arguments)?, unfolded)?;
            intros.push(l.close(&rule.variables, &premises, holds)?);
        }
        let arguments = self.fresh_arguments(l);
        let holds = l.apps(predicate, &arguments);
        let included = l.generalize(
            &arguments,
            l.discharge(holds, include(&arguments, l.assume(holds))?)?,
        )?;
        let minimal = l.generalize(&[hole], l.discharge(closed, included)?)?;
        Ok(Least {
            logic: l,
            definition: self,
            predicate,
            intros,
            minimal,
        })
    }

    /// Takes up [`Self::specification`] of `predicate`, as proved earlier.
    pub(crate) fn recall<'a>(
        &'a self,
        l: &'a Logic,
        predicate: Term,
        specification: Thm,
    ) -> Result<Least<'a>> {
        Ok(Least {
            logic: l,
            definition: self,
            predicate,
            intros: l.conj_parts(l.conj_left(specification)?, self.rules.len())?,
            minimal: l.conj_right(specification)?,
        })
    }

    /// What a rule may assume in an induction towards `motive`. A premise that just ends in the
    /// predicate gives two assumptions, and any other has both predicates in its hole.
    pub(crate) fn assumptions(
        &self,
        l: &Logic,
        rule: &Rule,
        predicate: Term,
        motive: Term,
    ) -> Vec<Term> {
        let both = self.both(l, predicate, motive);
        let mut assumptions = Vec::new();
        for &premise in &rule.premises {
            let values: &[Term] = if self.ends_in_hole(l, premise) {
                &[predicate, motive]
            } else {
                &[both]
            };
            assumptions.extend(
                values
                    .iter()
                    .map(|&value| fill(l, self.hole, value, premise)),
            );
        }
        assumptions
    }

    fn both(&self, l: &Logic, predicate: Term, motive: Term) -> Term {
        let arguments = self.fresh_arguments(l);
        l.lambdas(
            &arguments,
            l.conj(
                l.apps(predicate, &arguments),
                l.evaluate(motive, &arguments),
            ),
        )
    }

    fn ends_in_hole(&self, l: &Logic, formula: Term) -> bool {
        match l.formula(formula) {
            Formula::Implies(_, conclusion) => self.ends_in_hole(l, conclusion),
            Formula::Forall(predicate) => l
                .body_of(predicate)
                .is_some_and(|(_, body)| self.ends_in_hole(l, body)),
            _ => l.head(formula) == self.hole,
        }
    }
}

/// A predicate that is known, in one proof, to be the least closed one.
pub(crate) struct Least<'a> {
    logic: &'a Logic,
    definition: &'a Predicate,
    predicate: Term,
    intros: Vec<Thm>,
    minimal: Thm,
}

/// What is known in one case of an induction.
pub(crate) struct Case<'a> {
    pub(crate) index: usize,
    pub(crate) rule: &'a Rule,
    /// The rule's premises.
    pub(crate) premises: Vec<Thm>,
    /// [`Predicate::assumptions`].
    pub(crate) assumptions: Vec<Thm>,
}

impl Least<'_> {
    /// [`Predicate::specification`].
    pub(crate) fn specification(&self) -> Result<Thm> {
        self.logic
            .conj_intro(self.logic.conj_intro_all(&self.intros)?, self.minimal)
    }

    /// A rule at these values of its variables, in normal form.
    pub(crate) fn intro(&self, index: usize, values: &[Term]) -> Result<Thm> {
        self.logic
            .normalized(self.logic.spec_all(self.intros[index], values)?)
    }

    /// From `holds`, the predicate at `arguments`, derives `motive` at them. `prove` derives it at
    /// the arguments of each rule, under no further hypothesis about the rule's variables.
    pub(crate) fn induct(
        &self,
        motive: Term,
        arguments: &[Term],
        holds: Thm,
        mut prove: impl FnMut(&Case) -> Result<Thm>,
    ) -> Result<Thm> {
        let (l, definition) = (self.logic, self.definition);
        let (hole, both) = (definition.hole, definition.both(l, self.predicate, motive));
        let left = Weakening {
            logic: l,
            hole,
            target: self.predicate,
            step: &|_, both| l.conj_left(both),
        };
        let right = Weakening {
            logic: l,
            hole,
            target: motive,
            step: &|_, both| l.conj_right(both),
        };
        let mut closures = Vec::new();
        for (index, rule) in definition.rules.iter().enumerate() {
            let strong = definition.premises(l, rule, both);
            let mut case = Case {
                index,
                rule,
                premises: Vec::new(),
                assumptions: Vec::new(),
            };
            for (&formula, &premise) in rule.premises.iter().zip(&strong) {
                let known = l.assume(premise);
                let plain = left.apply(formula, known)?;
                case.premises.push(plain);
                if definition.ends_in_hole(l, formula) {
                    case.assumptions
                        .extend([plain, right.apply(formula, known)?]);
                } else {
                    case.assumptions.push(known);
                }
            }
            let again = l.mp_all(self.intro(index, &rule.variables)?, &case.premises)?;
            let conclusion = l.conj_intro(again, l.normalized(prove(&case)?)?)?;
            closures.push(l.close(&rule.variables, &strong, conclusion)?);
        }
        let included = l.mp(
            l.normalized(l.spec(self.minimal, both)?)?,
            l.conj_intro_all(&closures)?,
        )?;
        l.conj_right(l.mp(l.normalized(l.spec_all(included, arguments)?)?, holds)?)
    }
}
