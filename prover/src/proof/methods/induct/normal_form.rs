//! Brings a premise of a rule to the form in which Isabelle shows its cases: parameters first,
//! equations solved, and conjunctions split, in the induction hypotheses too.

use super::equations::{Solution, Solved, recompose, solve};
use super::outline::{Origin, Outline, Parameter, Part};
use crate::goals::TacticContext;
use crate::logic::{Logic, Name, Proposition, Result, Term, Thm};

/// `⋀parameters. premises ⟹ conclusion`.
pub(super) struct Obligation {
    pub(super) parameters: Vec<Parameter>,
    pub(super) premises: Vec<(Origin, Proposition)>,
    pub(super) conclusion: Term,
}

/// A premise of a rule, proved from the statements of its obligations as hypotheses.
pub(super) struct Reduced {
    pub(super) theorem: Thm,
    pub(super) obligations: Vec<Obligation>,
    /// Whether an equation was dealt with.
    pub(super) is_simplified: bool,
}

impl Obligation {
    pub(super) fn statement(&self, logic: &Logic) -> Proposition {
        let premises: Vec<_> = self.premises.iter().map(|(_, p)| p.clone()).collect();
        Proposition::atomic(self.conclusion).under(logic, &named(&self.parameters), &premises)
    }
}

fn named(parameters: &[Parameter]) -> Vec<(Name, Term)> {
    parameters.iter().map(|p| (p.name, p.variable)).collect()
}

fn variables(parameters: &[Parameter]) -> Vec<Term> {
    parameters.iter().map(|p| p.variable).collect()
}

fn parameters(parts: &[Part]) -> Vec<Parameter> {
    let parameter = |part: &Part| match *part {
        Part::Parameter(parameter) => Some(parameter),
        _ => None,
    };
    parts.iter().filter_map(parameter).collect()
}

fn solve_parts(cx: &TacticContext, parts: &[Part]) -> Result<Solved> {
    let assumed = |part: &Part| match *part {
        Part::Equation(equation) => Some(cx.logic.assume(equation)),
        _ => None,
    };
    let equations: Vec<Thm> = parts.iter().filter_map(assumed).collect();
    solve(cx, &equations, &variables(&parameters(parts)))
}

impl Solution {
    fn apply(&self, logic: &Logic, term: Term) -> Term {
        logic.normalize(logic.instantiate(term, &self.subst))
    }

    fn unsolved(&self, parts: &[Part]) -> Vec<Parameter> {
        let mut all = parameters(parts);
        all.retain(|parameter| self.subst.get(parameter.variable).is_none());
        all
    }
}

/// The operands of a `conj_all` of `count` formulas.
fn conjuncts(logic: &Logic, mut formula: Term, count: usize) -> Result<Vec<Term>> {
    let mut operands = Vec::new();
    for _ in 1..count {
        let pair = logic.as_binary(Term::CONJ, formula);
        let (first, rest) = pair.ok_or_else(|| logic.mismatch("a conjunction", &[formula]))?;
        operands.push(first);
        formula = rest;
    }
    operands.push(formula);
    Ok(operands)
}

/// Reduces a premise of a rule to its obligations. A trivial one has none.
pub(super) fn reduce(cx: &TacticContext, premise: Term, outline: &Outline) -> Result<Reduced> {
    let mut reducer = Reducer {
        cx,
        obligations: Vec::new(),
        is_simplified: false,
    };
    let theorem = reducer.prove(&[], premise, outline)?;
    Ok(Reduced {
        theorem,
        obligations: reducer.obligations,
        is_simplified: reducer.is_simplified,
    })
}

struct Reducer<'a> {
    cx: &'a TacticContext<'a>,
    obligations: Vec<Obligation>,
    is_simplified: bool,
}

impl Reducer<'_> {
    /// Proves the formula, and may assume the premises of `outer`.
    fn prove(&mut self, outer: &[Part], formula: Term, outline: &Outline) -> Result<Thm> {
        let logic = self.cx.logic;
        let (own, conclusion) = outline.open(logic, formula);
        let parts = [outer, &own].concat();
        let mut theorem = if outline.conjuncts.is_empty() {
            self.prove_conclusion(&parts, conclusion)?
        } else {
            let operands = conjuncts(logic, conclusion, outline.conjuncts.len())?;
            let proofs = std::iter::zip(operands, &outline.conjuncts)
                .map(|(operand, inner)| self.prove(&parts, operand, inner));
            logic.conj_intro_all(&proofs.collect::<Result<Vec<_>>>()?)?
        };
        for part in own.iter().rev() {
            theorem = match *part {
                Part::Parameter(parameter) => logic.generalize(&[parameter.variable], theorem)?,
                Part::Premise(term, ..) | Part::Equation(term) => logic.discharge(term, theorem)?,
            };
        }
        logic.convert(theorem, formula)
    }

    fn prove_conclusion(&mut self, parts: &[Part], conclusion: Term) -> Result<Thm> {
        let logic = self.cx.logic;
        self.is_simplified |= parts.iter().any(|part| matches!(part, Part::Equation(_)));
        let solution = match solve_parts(self.cx, parts)? {
            Solved::Clash(falsity) => return logic.false_elim(falsity, conclusion),
            Solved::Solution(solution) => solution,
        };
        let mut obligation = Obligation {
            parameters: solution.unsolved(parts),
            premises: Vec::new(),
            conclusion: solution.apply(logic, conclusion),
        };
        let (mut proofs, mut residue) = (Vec::new(), solution.residue.iter());
        for part in parts {
            match *part {
                Part::Parameter(_) => {}
                Part::Equation(_) => {
                    for &equation in &mut residue {
                        let premise = Proposition::atomic(logic.conclusion(equation));
                        obligation.premises.push((Origin::Rule, premise));
                        proofs.push(equation);
                    }
                }
                Part::Premise(term, outline, origin) => {
                    let known = substituted(logic, &solution, term)?;
                    let known = logic.eq_mp(known, logic.assume(term))?;
                    for (proof, premise) in consequences(self.cx, known, outline)? {
                        obligation.premises.push((origin, premise));
                        proofs.push(proof);
                    }
                }
            }
        }
        let statement = logic.assume(obligation.statement(logic).term);
        let instance = logic.spec_all(statement, &variables(&obligation.parameters))?;
        let proved = logic.mp_all(instance, &proofs)?;
        self.obligations.push(obligation);
        logic.eq_mp_back(substituted(logic, &solution, conclusion)?, proved)
    }
}

/// `term = ` the term with the solution substituted.
fn substituted(logic: &Logic, solution: &Solution, term: Term) -> Result<Thm> {
    let relevant = std::iter::zip(&solution.subst.terms, &solution.values)
        .filter(|((variable, _), _)| logic.occurs(*variable, term))
        .map(|(&(variable, _), &value)| (variable, value));
    let (variables, values): (Vec<Term>, Vec<Thm>) = relevant.unzip();
    logic.normalized(logic.cong_args(logic.lambdas(&variables, term), &values)?)
}

/// The normal forms of an assumption. One whose equations cannot hold has none.
fn consequences(
    cx: &TacticContext,
    known: Thm,
    outline: &Outline,
) -> Result<Vec<(Thm, Proposition)>> {
    if outline.is_plain() {
        let (term, shape) = (cx.logic.conclusion(known), outline.shape());
        return Ok(vec![(known, Proposition { term, shape })]);
    }
    let mut found = Vec::new();
    collect_consequences(cx, &[], known, outline, &mut found)?;
    Ok(found)
}

/// `known` assumes the premises of `outer`.
fn collect_consequences(
    cx: &TacticContext,
    outer: &[Part],
    mut known: Thm,
    outline: &Outline,
    found: &mut Vec<(Thm, Proposition)>,
) -> Result<()> {
    let logic = cx.logic;
    let (own, _) = outline.open(logic, logic.conclusion(known));
    for part in &own {
        known = match *part {
            Part::Parameter(parameter) => logic.spec(known, parameter.variable)?,
            Part::Premise(term, ..) | Part::Equation(term) => {
                logic.mp(known, logic.assume(term))?
            }
        };
    }
    let parts = [outer, &own].concat();
    if outline.conjuncts.is_empty() {
        if let Solved::Solution(solution) = solve_parts(cx, &parts)? {
            found.push(close(cx, &parts, &solution, known)?);
        }
        return Ok(());
    }
    let operands = logic.conj_parts(known, outline.conjuncts.len())?;
    std::iter::zip(operands, &outline.conjuncts)
        .try_for_each(|(operand, inner)| collect_consequences(cx, &parts, operand, inner, found))
}

/// Instantiates a theorem that assumes the premises of `parts`, and closes it over what is left of them.
fn close(
    cx: &TacticContext,
    parts: &[Part],
    solution: &Solution,
    known: Thm,
) -> Result<(Thm, Proposition)> {
    let logic = cx.logic;
    let assumed = parts.iter().filter_map(|part| match *part {
        Part::Parameter(_) => None,
        Part::Premise(term, ..) | Part::Equation(term) => Some(term),
    });
    let implication = logic.discharge_all(&assumed.collect::<Vec<_>>(), known)?;
    let mut theorem = logic.normalized(logic.inst(implication, &solution.subst))?;
    let (mut premises, mut residue) = (Vec::new(), solution.residue.iter());
    for part in parts {
        let proof = match *part {
            Part::Parameter(_) => continue,
            Part::Equation(equation) => {
                premises.extend((&mut residue).map(|&r| Proposition::atomic(logic.conclusion(r))));
                let (left, right) = logic.sides(logic.assume(solution.apply(logic, equation)))?;
                recompose(cx, left, right)?
            }
            Part::Premise(term, outline, _) => {
                let (term, shape) = (solution.apply(logic, term), outline.shape());
                premises.push(Proposition { term, shape });
                logic.assume(term)
            }
        };
        theorem = logic.mp(theorem, proof)?;
    }
    let parameters = solution.unsolved(parts);
    let statement = Proposition::atomic(logic.conclusion(theorem));
    let terms: Vec<Term> = premises.iter().map(|premise| premise.term).collect();
    let theorem = logic.close(&variables(&parameters), &terms, theorem)?;
    Ok((
        theorem,
        statement.under(logic, &named(&parameters), &premises),
    ))
}
