//! Rule inversion: what an instance of an inductive predicate means, after the rules that cannot
//! give it are dropped and the equations of the others are solved.
//!
//! The statement is found by syntax. The search then proves only the equations, which is routine.

use std::sync::Arc;

use crate::context::{Context, InductionRules, Variants};
use crate::logic::exact::pairing;
use crate::logic::{Formula, Lemma, Logic, MetaLayer, MetaShape, Subst, Term, Thm, Type};
use crate::packages::Located;
use crate::packages::rewriting::substitute;
use crate::proof::{ProofError, Prover};
use crate::syntax::Error;
use crate::theory::Theory;

/// The form of the lemma about an instance `p ts`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InversionForm {
    /// `p ts ⟹ (⋀xs. conditions ⟹ P) ⟹ … ⟹ P`.
    Elimination,
    /// `p ts ⟷ (∃xs. conditions) ∨ …`.
    Equivalence,
}

/// Claims a lemma for each instance, as the fact `local`.
pub(crate) fn invert(
    theory: &mut Theory,
    local: &str,
    instances: &[Located],
    form: InversionForm,
) -> Result<Vec<Lemma>, Error> {
    let l = theory.logic;
    let inversions = instances
        .iter()
        .map(|&i| Inversion::new(l, &theory.context, i));
    let inversions: Arc<[Inversion]> = inversions.collect::<Result<_, _>>()?;
    let statement = |inversion: &Inversion| match form {
        InversionForm::Elimination => l.implies_all(&inversion.premises(l), inversion.thesis),
        InversionForm::Equivalence => {
            l.equation(inversion.instance, l.disj_all(&inversion.alternatives(l)))
        }
    };
    let statements: Vec<Term> = inversions.iter().map(statement).collect();
    let shared = Arc::clone(&inversions);
    let lemmas = theory.lemmas(local, &statements, move |prover, index| match form {
        InversionForm::Elimination => shared[index].prove_elimination(prover),
        InversionForm::Equivalence => shared[index].prove_equivalence(prover),
    });
    if form == InversionForm::Elimination {
        for (&lemma, inversion) in lemmas.iter().zip(&*inversions) {
            theory.set_shape(lemma, &inversion.shape(l));
        }
    }
    Ok(lemmas)
}

/// `∃variables. conditions`.
#[derive(Clone)]
struct Alternative {
    variables: Vec<Term>,
    conditions: Vec<Term>,
}

/// One rule's alternative, and what it is simplified to if the rule can apply.
struct Branch {
    formula: Term,
    original: Alternative,
    solved: Option<Solved>,
}

struct Solved {
    /// The value of each original variable.
    values: Vec<Term>,
    rest: Alternative,
}

impl Alternative {
    fn open(l: &Logic, mut formula: Term) -> Self {
        let mut variables = Vec::new();
        while let Formula::Exists(predicate) = l.formula(formula)
            && let Some((variable, body)) = l.open(predicate)
        {
            variables.push(variable);
            formula = body;
        }
        Self {
            variables,
            conditions: l.conjuncts(formula),
        }
    }

    /// Takes equations between constructors apart, and eliminates the variables that an equation
    /// determines. There is no answer if two constructors clash.
    fn solve(&self, l: &Logic, context: &Context) -> Option<Solved> {
        let (mut values, mut conditions) = (self.variables.clone(), self.conditions.clone());
        let constructor = |term| Some(Variants::of_value(l, &context.datatypes, term)?.1);
        let is_solved = |v: Term, value| self.variables.contains(&v) && !l.occurs(v, value);
        let mut place = 0;
        while let Some(&condition) = conditions.get(place) {
            let Some((a, b)) = l.as_equation(condition) else {
                place += 1;
                continue;
            };
            if a == b {
                conditions.remove(place);
            } else if let Some(binding) =
                [(b, a), (a, b)].into_iter().find(|&(v, t)| is_solved(v, t))
            {
                for term in values.iter_mut().chain(&mut conditions) {
                    *term = l.normalize(l.instantiate(*term, &Subst::of(&[binding])));
                }
                place = 0;
            } else if let Some((first, second)) = constructor(a).zip(constructor(b)) {
                (first == second).then_some(())?;
                let fields = std::iter::zip(l.strip_app(a).1, l.strip_app(b).1);
                conditions.splice(place..=place, fields.map(|(x, y)| l.equation(x, y)));
            } else {
                place += 1;
            }
        }
        let mut variables = self.variables.clone();
        variables.retain(|&v| conditions.iter().any(|&condition| l.occurs(v, condition)));
        Some(Solved {
            values,
            rest: Self {
                variables,
                conditions,
            },
        })
    }
}

fn is_equation(l: &Logic, formula: Term) -> bool {
    l.as_equation(formula).is_some()
}

impl Branch {
    /// Proves `goal` from the equations among `known`.
    fn by_equations(prover: &Prover, known: &[Thm], goal: Term) -> Result<Thm, ProofError> {
        let l = prover.logic;
        if let Some(&fact) = known.iter().find(|&&fact| l.conclusion(fact) == goal) {
            return Ok(fact);
        }
        match l.as_equation(goal) {
            Some((a, b)) if a == b => Ok(l.refl(a)),
            _ => {
                let equations = known.iter().filter(|&&f| is_equation(l, l.conclusion(f)));
                prover.auto(&equations.copied().collect::<Vec<_>>(), goal)
            }
        }
    }

    /// From the branch's formula, derives `goal`. If the rule can apply, `conclude` derives that from
    /// the solved conditions.
    fn forward(
        &self,
        prover: &Prover,
        goal: Term,
        conclude: impl FnOnce(&Alternative, &[Thm]) -> crate::logic::Result<Thm>,
    ) -> Result<Thm, ProofError> {
        let (
            l,
            Alternative {
                variables,
                conditions,
            },
        ) = (prover.logic, &self.original);
        let mut known: Vec<Thm> = conditions.iter().map(|&c| l.assume(c)).collect();
        let proof = match &self.solved {
            None => l.false_elim(Self::by_equations(prover, &known, Term::FALSE)?, goal)?,
            Some(Solved { values, rest }) => {
                let determine = |(&v, &t)| Self::by_equations(prover, &known, l.equation(v, t));
                let equalities = variables
                    .iter()
                    .zip(values)
                    .map(determine)
                    .collect::<Result<Vec<_>, _>>()?;
                for &condition in conditions {
                    let same = substitute(l, variables, condition, &equalities)?;
                    known.push(l.normalized(l.eq_mp(same, l.assume(condition))?)?);
                }
                let solved = rest
                    .conditions
                    .iter()
                    .map(|&c| Self::by_equations(prover, &known, c));
                conclude(rest, &solved.collect::<Result<Vec<_>, _>>()?)?
            }
        };
        let general = l.generalize(variables, l.discharge_all(conditions, proof)?)?;
        Ok(
            l.obtain(l.assume(self.formula), variables.len(), |witnesses, all| {
                l.mp_all(l.spec_all(general, witnesses)?, &l.conj_split(all)?)
            })?,
        )
    }

    /// From the formula of the solved alternative, derives the branch's.
    fn backward(&self, prover: &Prover, solved: &Solved, formula: Term) -> Result<Thm, ProofError> {
        let (
            l,
            Alternative {
                variables,
                conditions,
            },
        ) = (prover.logic, &solved.rest);
        let known: Vec<Thm> = conditions.iter().map(|&c| l.assume(c)).collect();
        let values = pairing(&self.original.variables, &solved.values);
        let mut body = self.formula;
        for &value in &solved.values {
            body = l
                .as_app(body)
                .map_or(body, |(_, predicate)| l.evaluate(predicate, &[value]));
        }
        let mut holds = assemble(l, body)?;
        for &condition in &self.original.conditions {
            let instance = l.normalize(l.instantiate(condition, &values));
            let proof = Self::by_equations(prover, &known, instance)?;
            holds = l
                .conj_split(proof)?
                .into_iter()
                .fold(holds, |holds, part| l.cut(part, holds));
        }
        let witnessed = l.exists_intro(self.formula, &solved.values, holds)?;
        let general = l.generalize(variables, l.discharge_all(conditions, witnessed)?)?;
        Ok(
            l.obtain(l.assume(formula), variables.len(), |witnesses, all| {
                l.mp_all(
                    l.spec_all(general, witnesses)?,
                    &l.conj_parts(all, conditions.len())?,
                )
            })?,
        )
    }
}

/// Derives a formula from its conjuncts, however they are bracketed.
fn assemble(l: &Logic, formula: Term) -> crate::logic::Result<Thm> {
    match l.formula(formula) {
        Formula::Conj(p, q) => l.conj_intro(assemble(l, p)?, assemble(l, q)?),
        _ => Ok(l.assume(formula)),
    }
}

struct Inversion {
    instance: Term,
    /// The predicate's `.simps`, and the values that make the instance its left side.
    simps: Lemma,
    values: Subst,
    branches: Vec<Branch>,
    /// The shape of the predicate's `.cases`.
    general: MetaShape,
    /// The variable `P` of an elimination rule.
    thesis: Term,
}

impl Inversion {
    fn new(l: &Logic, context: &Context, Located { term, span }: Located) -> Result<Self, Error> {
        let instance = l.normalize(term);
        let about = |suffix| InductionRules::facts_about(l, &context.facts, instance, suffix);
        let unfolding = about("simps").into_iter().find_map(|simps| {
            let ((left, right), mut values) = (
                l.as_equation(l.normalize(simps.statement))?,
                Subst::default(),
            );
            l.match_term(left, instance, &mut values)
                .then_some((simps, values, right))
        });
        let Some(((simps, values, right), cases)) = unfolding.zip(about("cases").first().copied())
        else {
            let shown = context.signature.print(l, instance);
            let message = format!(
                "`{shown}` is not an inductive predicate applied to its arguments, nor membership in an inductive set"
            );
            return Err(Error::new(span, message));
        };
        let branch = |formula| {
            let original = Alternative::open(l, formula);
            Branch {
                formula,
                solved: original.solve(l, context),
                original,
            }
        };
        let mut rest = l.normalize(l.instantiate(right, &values));
        let mut branches = Vec::new();
        while let Formula::Disj(first, others) = l.formula(rest) {
            branches.push(branch(first));
            rest = others;
        }
        branches.extend((right != Term::FALSE).then(|| branch(rest)));
        Ok(Self {
            instance,
            simps,
            values,
            branches,
            general: context.shape_of(l, cases),
            thesis: super::check::variant(l, "P", Type::BOOL, &l.free_vars(instance)),
        })
    }

    /// The branches whose rules can apply.
    fn possible(&self) -> impl Iterator<Item = (&Branch, &Solved)> {
        (self.branches.iter()).filter_map(|branch| Some((branch, branch.solved.as_ref()?)))
    }

    fn alternatives(&self, l: &Logic) -> Vec<Term> {
        let formula = |(_, Solved { rest, .. }): (&Branch, &Solved)| {
            l.exists(&rest.variables, l.conj_all(&rest.conditions))
        };
        self.possible().map(formula).collect()
    }

    fn case(&self, l: &Logic, rest: &Alternative) -> Term {
        l.forall(
            &rest.variables,
            l.implies_all(&rest.conditions, self.thesis),
        )
    }

    /// Those of the elimination rule.
    fn premises(&self, l: &Logic) -> Vec<Term> {
        let cases = self
            .possible()
            .map(|(_, solved)| self.case(l, &solved.rest));
        std::iter::once(self.instance).chain(cases).collect()
    }

    /// That of the elimination rule. A condition is atomic unless its rule has a premise that is not.
    fn shape(&self, l: &Logic) -> MetaShape {
        let case = |(branch, general): (&Branch, &MetaShape)| {
            let Alternative {
                variables,
                conditions,
            } = &branch.solved.as_ref()?.rest;
            let premise = |&condition: &Term| match general.premises().all(MetaShape::is_atomic) {
                true => MetaShape::ATOMIC,
                false => MetaShape::of_rule(l, condition),
            };
            let names = std::iter::zip(&branch.original.variables, general.layers());
            let parameters = names
                .filter(|(v, _)| variables.contains(v))
                .map(|(_, name)| name.clone());
            Some(
                parameters
                    .chain(conditions.iter().map(premise).map(MetaLayer::Assume))
                    .collect(),
            )
        };
        let cases = self
            .branches
            .iter()
            .zip(self.general.premises().skip(1))
            .filter_map(case);
        [MetaShape::ATOMIC]
            .into_iter()
            .chain(cases)
            .map(MetaLayer::Assume)
            .collect()
    }

    fn formulas(&self) -> Vec<Term> {
        self.branches.iter().map(|branch| branch.formula).collect()
    }

    /// `⊢ instance = the disjunction of the branches`.
    fn unfolding(&self, l: &Logic) -> crate::logic::Result<Thm> {
        l.normalized(l.inst(l.cite(self.simps), &self.values))
    }

    /// From the instance, derives `goal`. `conclude` is also given the number of the possible branch.
    fn forward(
        &self,
        prover: &Prover,
        goal: Term,
        conclude: impl Fn(usize, &Alternative, &[Thm]) -> crate::logic::Result<Thm>,
    ) -> Result<Thm, ProofError> {
        let (l, mut cases, mut number) = (prover.logic, Vec::new(), 0);
        for branch in &self.branches {
            cases.push(branch.forward(prover, goal, |rest, known| conclude(number, rest, known))?);
            number += usize::from(branch.solved.is_some());
        }
        let disjunction = l.eq_mp(self.unfolding(l)?, l.assume(self.instance))?;
        Ok(l.disj_cases_all(disjunction, &self.formulas(), &cases, goal)?)
    }

    fn prove_elimination(&self, prover: &Prover) -> Result<Thm, ProofError> {
        let l = prover.logic;
        let thesis = self.forward(prover, self.thesis, |_, rest, known| {
            l.mp_all(
                l.spec_all(l.assume(self.case(l, rest)), &rest.variables)?,
                known,
            )
        })?;
        Ok(l.discharge_all(&self.premises(l), thesis)?)
    }

    fn prove_equivalence(&self, prover: &Prover) -> Result<Thm, ProofError> {
        let (l, alternatives) = (prover.logic, self.alternatives(prover.logic));
        let (right, formulas) = (l.disj_all(&alternatives), self.formulas());
        let unfolded = self.forward(prover, right, |number, rest, known| {
            let holds = l.exists_intro(
                alternatives[number],
                &rest.variables,
                l.conj_intro_all(known)?,
            )?;
            l.disj_pick(&alternatives, number, holds)
        })?;
        let mut cases = Vec::new();
        for (place, branch) in self.branches.iter().enumerate() {
            if let Some(solved) = &branch.solved {
                let holds = branch.backward(prover, solved, alternatives[cases.len()])?;
                cases
                    .push(l.eq_mp_back(self.unfolding(l)?, l.disj_pick(&formulas, place, holds)?)?);
            }
        }
        let folded = l.disj_cases_all(l.assume(right), &alternatives, &cases, self.instance)?;
        Ok(l.deduct_antisym(folded, unfolded))
    }
}
