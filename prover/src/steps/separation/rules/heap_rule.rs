//! Triples, entailments and equations as rules: premises, a conclusion, and variables to be found.
//!
//! A rule's theorem has no hypotheses. A rule made from a fact has that fact as its first premise.

use crate::logic::{Formula, Logic, Result, Subst, Term, TermKind, Thm};
use crate::steps::separation::matching::unify::Unknowns;

#[derive(Clone)]
pub(crate) struct HeapRule {
    /// `⊢ premises ⟶ conclusion`, with the variables free.
    pub(crate) theorem: Thm,
    pub(crate) variables: Vec<Term>,
    pub(crate) premises: Vec<Term>,
    pub(crate) conclusion: Term,
    /// Whether it comes from a fact of the proof, whose types are fixed.
    pub(crate) local: bool,
}

impl HeapRule {
    /// The rules of a lemma, one for each conclusion that `shape` accepts and restates.
    pub(crate) fn of_lemma(logic: &Logic, lemma: Thm, shape: Shape) -> Result<Vec<Self>> {
        let lemma = logic.normalized(lemma)?;
        let start = Self {
            theorem: lemma,
            variables: logic.free_vars(logic.conclusion(lemma)),
            premises: Vec::new(),
            conclusion: logic.conclusion(lemma),
            local: false,
        };
        start.take_apart(logic, shape)
    }

    /// Likewise for a fact, such as an induction hypothesis.
    pub(crate) fn of_fact(logic: &Logic, fact: Term, shape: Shape) -> Result<Vec<Self>> {
        let start = Self {
            theorem: logic.assume(fact),
            variables: Vec::new(),
            premises: vec![fact],
            conclusion: fact,
            local: true,
        };
        start.take_apart(logic, shape)
    }

    /// Until this is done, `theorem` proves the conclusion with the premises as hypotheses.
    fn take_apart(mut self, logic: &Logic, shape: Shape) -> Result<Vec<Self>> {
        loop {
            match logic.formula(logic.conclusion(self.theorem)) {
                Formula::Implies(premise, _) => {
                    let parts = logic.conjuncts(premise);
                    self.theorem = logic.mp(self.theorem, assume_conjuncts(logic, premise)?)?;
                    self.premises.extend(parts);
                }
                Formula::Forall(predicate) => {
                    let Some((variable, _)) = logic.open(predicate) else {
                        return Ok(Vec::new());
                    };
                    self.theorem = logic.spec(self.theorem, variable)?;
                    self.variables.push(variable);
                }
                Formula::Conj(..) => {
                    let mut rules = Vec::new();
                    for theorem in logic.conj_split(self.theorem)? {
                        let part = Self {
                            theorem,
                            ..self.clone()
                        };
                        rules.extend(part.take_apart(logic, shape)?);
                    }
                    return Ok(rules);
                }
                _ => break,
            }
        }
        let restated = shape(self.theorem)?.into_iter();
        restated
            .map(|theorem| {
                Ok(Self {
                    theorem: logic.discharge_all(&self.premises, theorem)?,
                    conclusion: logic.conclusion(theorem),
                    ..self.clone()
                })
            })
            .collect()
    }

    /// A copy at these types, with new unknowns for its variables.
    pub(crate) fn with_unknowns(&self, logic: &Logic, unknowns: &Unknowns, types: &Subst) -> Self {
        let mut subst = types.clone();
        let mut variables = Vec::new();
        for &variable in &self.variables {
            let ty = logic.type_of(logic.instantiate(variable, types));
            let unknown = unknowns.fresh(logic, logic.hint(variable), ty);
            logic.match_term(variable, unknown, &mut subst);
            variables.push(unknown);
        }
        let theorem = logic.inst(self.theorem, &subst);
        let (premises, conclusion) = logic.strip_implies(logic.conclusion(theorem));
        Self {
            theorem,
            variables,
            premises,
            conclusion,
            local: self.local,
        }
    }
}

/// Restates a conclusion in the forms that a kind of rule needs, which may be none.
pub(crate) type Shape<'a> = &'a dyn Fn(Thm) -> Result<Vec<Thm>>;

/// Proves a conjunction from its conjuncts as hypotheses.
fn assume_conjuncts(logic: &Logic, formula: Term) -> Result<Thm> {
    match logic.formula(formula) {
        Formula::Conj(left, right) => logic.conj_intro(
            assume_conjuncts(logic, left)?,
            assume_conjuncts(logic, right)?,
        ),
        _ => Ok(logic.assume(formula)),
    }
}

/// The conclusions of a statement, under its quantifiers and premises. They may have loose indices.
pub(crate) fn conclusions(logic: &Logic, statement: Term) -> Vec<Term> {
    let (mut found, mut pending) = (Vec::new(), vec![statement]);
    while let Some(formula) = pending.pop() {
        match logic.formula(formula) {
            Formula::Implies(_, rest) => pending.push(rest),
            Formula::Conj(left, right) => pending.extend([right, left]),
            Formula::Forall(predicate) => match logic.kind(predicate) {
                TermKind::Abs(_, body) => pending.push(body),
                _ => pending.extend(logic.open(predicate).map(|(_, body)| body)),
            },
            _ => found.push(formula),
        }
    }
    found
}
