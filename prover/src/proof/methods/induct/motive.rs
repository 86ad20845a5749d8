//! The formula that an induction proves of a goal: the goal with its premises, for all values of
//! its parameters and of the `arbitrary` variables.

use super::outline::{Layer, Origin, Outline};
use crate::goals::Goal;
use crate::logic::{Logic, Name, Result, Term, Thm};

/// A new variable, and the subject that it is said to equal.
pub(super) type Definition = (Term, Term);

pub(super) struct Target {
    /// Without the premises that the rule consumes.
    pub(super) goal: Goal,
    /// The proofs of the premises that the rule consumes.
    pub(super) majors: Vec<Thm>,
    generalised: Vec<(Name, Term)>,
}

impl Target {
    pub(super) fn new(goal: Goal, majors: Vec<Thm>) -> Self {
        Self {
            goal,
            majors,
            generalised: Vec::new(),
        }
    }

    /// Chooses the variables to quantify over. No subject is among them.
    pub(super) fn generalise(
        &mut self,
        logic: &Logic,
        arbitrary: &[(Name, Term)],
        subjects: &[Term],
        definitions: &[Definition],
    ) {
        let is_defining = |variable| definitions.iter().any(|&(_, t)| logic.occurs(variable, t));
        let is_free = |&(_, variable): &(Name, Term)| {
            let mut majors = self.majors.iter().map(|&major| logic.conclusion(major));
            is_defining(variable) || !majors.any(|major| logic.occurs(variable, major))
        };
        let mut chosen: Vec<_> = self
            .goal
            .parameters
            .iter()
            .copied()
            .filter(is_free)
            .collect();
        let mut arbitrary = arbitrary.to_vec();
        arbitrary.sort_by_key(|&(_, variable)| !is_defining(variable));
        for (name, variable) in arbitrary {
            let occurs = self.goal.formulas(logic).any(|f| logic.occurs(variable, f));
            if (occurs || is_defining(variable)) && chosen.iter().all(|&(_, v)| v != variable) {
                chosen.push((name, variable));
            }
        }
        chosen.retain(|(_, variable)| !subjects.contains(variable));
        self.generalised = chosen;
    }

    fn variables(&self) -> Vec<Term> {
        self.generalised
            .iter()
            .map(|&(_, variable)| variable)
            .collect()
    }

    pub(super) fn formula(&self, logic: &Logic, definitions: &[Definition]) -> Term {
        let equations = definitions.iter().map(|&(x, t)| logic.equation(x, t));
        let premises = self.goal.premises.iter().map(|premise| premise.term(logic));
        let premises: Vec<Term> = equations.chain(premises).collect();
        logic.forall(
            &self.variables(),
            logic.implies_all(&premises, self.goal.conclusion()),
        )
    }

    /// That of [`Self::formula`], in which each definition is the layer `equation`.
    pub(super) fn outline(&self, equation: &Layer, definitions: usize) -> Outline {
        let parameters = (self.generalised.iter()).map(|&(name, _)| Layer::Fix(name, Origin::Goal));
        let premises = (self.goal.premises.iter()).map(|premise| {
            Layer::Assume(
                Outline::of_shape(&premise.shape, Origin::Goal),
                Origin::Goal,
            )
        });
        let equations = std::iter::repeat_n(equation.clone(), definitions);
        Outline {
            layers: parameters.chain(equations).chain(premises).collect(),
            conjuncts: Vec::new(),
        }
    }

    /// From [`Self::formula`] at the subjects, derives the conclusion. Gives it with the goal, which
    /// has lost what the formula holds.
    pub(super) fn conclude(
        self,
        logic: &Logic,
        formula: Thm,
        definitions: &[Definition],
    ) -> Result<(Goal, Thm)> {
        let instance = logic.normalized(logic.spec_all(formula, &self.variables())?)?;
        let Self {
            mut goal,
            generalised,
            ..
        } = self;
        let equations = definitions.iter().map(|&(_, subject)| logic.refl(subject));
        let premises = goal.premises.drain(..).map(|premise| premise.theorem);
        let theorem = logic.mp_all(instance, &equations.chain(premises).collect::<Vec<_>>())?;
        goal.parameters
            .retain(|parameter| !generalised.contains(parameter));
        Ok((goal, theorem))
    }
}

/// The predicate that gives `formula` on the subjects. A subject that has a variable of its own is
/// bound through that, and any other wherever it occurs.
pub(super) fn abstraction(
    logic: &Logic,
    subjects: &[(Term, Option<Term>)],
    mut formula: Term,
) -> Term {
    let variable = |&(subject, own): &(Term, Option<Term>)| {
        own.unwrap_or_else(|| logic.fresh(logic.hint(subject), logic.type_of(subject)))
    };
    let variables: Vec<Term> = subjects.iter().map(variable).collect();
    let mut plain: Vec<usize> = (0..subjects.len())
        .filter(|&i| subjects[i].1.is_none())
        .collect();
    plain.sort_by_key(|&index| std::cmp::Reverse(logic.size(subjects[index].0)));
    for index in plain {
        formula = logic.replace(formula, subjects[index].0, variables[index]);
    }
    logic.normalize(logic.lambdas(&variables, formula))
}
