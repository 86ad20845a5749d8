//! Builds the inferences for the clauses that the final contradiction rests on.
//!
//! A clause is proved as a sequent whose hypotheses deny its literals, so that resolution is one cut.

mod account;
mod propositional;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

pub(crate) use account::{Account, Ground, Line};
use propositional::Valuation;

use super::clauses::{ClauseId, Clauses, Justification};
use super::graph::Graph;
use super::index::RuleId;
use super::rules::{CompiledRule, Reshaping, Signed, Source, is_reflexive};
use super::step::Derived;
use super::table::Explanation;
use super::{Cause, Literal, Premise, scores};
use crate::logic::{Formula, LabelKind, Logic, Result, Subst, Term, Thm, name};

/// The empty clause, with all that is needed to justify it. It needs nothing that a box undoes.
pub(crate) struct Refutation<'a> {
    graph: &'a Graph<'a>,
    clauses: &'a Clauses,
    contradiction: ClauseId,
}

/// A clause's theorem: it concludes one literal and denies the others, or denies all and concludes `False`.
type Form = (ClauseId, Option<Literal>);

/// A clause's theorem, with the literal that it concludes.
type Proved = (Option<Literal>, Thm);

/// Proves clauses in order, and remembers their theorems.
struct Builder<'s, 'a> {
    refutation: &'s Refutation<'a>,
    l: &'a Logic,
    theorems: FxHashMap<Form, Thm>,
    /// The form in which each clause was first proved.
    first: FxHashMap<ClauseId, Proved>,
    rules: FxHashMap<RuleId, Thm>,
    /// Each witness with the choice that it abbreviates, oldest first.
    witnesses: Vec<(Term, Term)>,
}

impl<'a> Refutation<'a> {
    pub(crate) fn new(graph: &'a Graph<'a>, clauses: &'a Clauses, contradiction: ClauseId) -> Self {
        Self {
            graph,
            clauses,
            contradiction,
        }
    }

    /// Whether a learnt fact, or `False`, is what its first premise gives from facts that need no box.
    fn is_propagation(
        &self,
        fact: Option<Literal>,
        first: ClauseId,
        steps: &[(Literal, ClauseId)],
    ) -> bool {
        fact.is_none_or(|fact| self.clauses[first].literals.contains(&fact))
            && steps
                .iter()
                .all(|(_, reason)| self.clauses[*reason].literals.len() == 1)
    }

    /// Proves `False` from the given facts, by the empty clause.
    pub(crate) fn prove(&self) -> Result<Thm, Cause> {
        let l = self.graph.logic;
        let mut builder = Builder {
            refutation: self,
            l,
            theorems: FxHashMap::default(),
            first: FxHashMap::default(),
            rules: FxHashMap::default(),
            witnesses: Vec::new(),
        };
        for (count, id) in self.clauses.ancestors(self.contradiction).enumerate() {
            if count % scores::CLAUSES_PER_CLOCK_CHECK == 0 {
                self.graph.budget.check_clock()?;
            }
            let proved = builder.prove_clause(id)?;
            builder.first.insert(id, proved);
        }
        let falsity = builder.form(self.contradiction, None)?;
        let remove = || -> Result<Thm> { Ok(remove_witnesses(l, &builder.witnesses, falsity)) };
        Ok(l.labelled(LabelKind::Step, name!("witness"), remove)?)
    }
}

/// Puts each witness's choice in its place, which makes the hypothesis that defines it trivial.
fn remove_witnesses(l: &Logic, witnesses: &[(Term, Term)], falsity: Thm) -> Thm {
    // A witness may occur in the choices of later ones, so those go first.
    let batches = witnesses.rchunks(witnesses.len() / scores::WITNESS_ROUNDS + 1);
    batches.fold(falsity, |theorem, batch| {
        let mut values = Vec::new();
        for &(witness, choice) in batch {
            values.push((witness, l.instantiate(choice, &Subst::of(&values))));
        }
        let theorem = l.inst(theorem, &Subst::of(&values));
        (values.iter()).fold(theorem, |theorem, &(_, value)| {
            l.cut(l.refl(value), theorem)
        })
    })
}

/// Proves a formula from the literal that it is, once its double negations are gone.
fn from_literal(l: &Logic, formula: Term) -> Result<Thm> {
    match l
        .as_not(formula)
        .and_then(|denied| Some((denied, l.as_not(denied)?)))
    {
        Some((denied, inner)) => l.not_intro(
            denied,
            l.not_elim(l.assume(denied), from_literal(l, inner)?)?,
        ),
        None => Ok(l.assume(formula)),
    }
}

/// Brings a theorem to normal form, without double negations.
fn to_literal(l: &Logic, theorem: Thm) -> Result<Thm> {
    let mut theorem = l.normalized(theorem)?;
    while let Some(inner) = l
        .as_not(l.conclusion(theorem))
        .and_then(|denied| l.as_not(denied))
    {
        theorem = l.by_contradiction(inner, l.not_elim(theorem, l.assume(l.not(inner)))?)?;
    }
    Ok(theorem)
}

/// From a theorem of the literal, and its denial as a hypothesis, derives `False`.
fn deny(l: &Logic, literal: Signed, theorem: Thm) -> Result<Thm> {
    let denial = l.assume(literal.negated().term(l));
    if literal.positive {
        l.not_elim(denial, theorem)
    } else {
        l.not_elim(theorem, denial)
    }
}

/// From `False` under the literal's denial, derives the literal.
fn affirm(l: &Logic, literal: Signed, falsity: Thm) -> Result<Thm> {
    if literal.positive {
        l.by_contradiction(literal.atom, falsity)
    } else {
        l.not_intro(literal.atom, falsity)
    }
}

impl Builder<'_, '_> {
    fn signed(&self, literal: Literal) -> Signed {
        Signed {
            atom: self.refutation.graph.term(literal.atom()),
            positive: literal.is_positive(),
        }
    }

    /// The theorem of a proved clause that concludes this literal, or with none `False`.
    fn form(&mut self, id: ClauseId, wanted: Option<Literal>) -> Result<Thm> {
        let (own, theorem) = self.first[&id];
        if own == wanted {
            return Ok(theorem);
        }
        if let Some(&theorem) = self.theorems.get(&(id, wanted)) {
            return Ok(theorem);
        }
        let theorem = match (wanted, own) {
            (Some(literal), _) => affirm(self.l, self.signed(literal), self.form(id, None)?)?,
            (None, Some(literal)) => deny(self.l, self.signed(literal), theorem)?,
            (None, None) => theorem,
        };
        self.theorems.insert((id, wanted), theorem);
        Ok(theorem)
    }

    fn prove_clause(&mut self, id: ClauseId) -> Result<Proved> {
        let (refutation, l) = (self.refutation, self.l);
        let clause = &refutation.clauses[id];
        let head = clause.literals.first().copied();
        match &clause.justification {
            Justification::Given(theorem) => Ok((head, to_literal(l, *theorem)?)),
            Justification::Truth if head.is_some_and(Literal::is_positive) => {
                Ok((head, l.truth()?))
            }
            Justification::Truth => Ok((None, l.assume(Term::FALSE))),
            Justification::Connective => l.labelled(LabelKind::Step, name!("connective"), || {
                Ok((None, self.prove_connective(&clause.literals)?))
            }),
            Justification::Instance(rule, subst) => l.labelled(
                LabelKind::Match,
                refutation.graph.index.rule(*rule).name,
                || Ok((None, self.prove_instance(*rule, subst)?)),
            ),
            Justification::Witness(witness) => {
                l.labelled(LabelKind::Step, name!("witness"), || {
                    Ok((
                        clause.literals.last().copied(),
                        self.prove_witness(!clause.literals[0], *witness)?,
                    ))
                })
            }
            Justification::Table(literal, explanation) => {
                Ok((*literal, self.prove_by_table(*literal, explanation)?))
            }
            Justification::Derived(derived, explanation) => {
                self.prove_derived(head, derived, explanation)
            }
            Justification::Learnt(conflict, steps) => self.prove_learnt(id, *conflict, steps),
        }
    }

    /// Proves a literal, or with none `False`, from the facts of an explanation.
    fn prove_by_table(&self, literal: Option<Literal>, explanation: &Explanation) -> Result<Thm> {
        let l = self.l;
        l.labelled(LabelKind::Rewrite, name!("congruence"), || {
            let (a, b) = Literal::as_equality(literal);
            let equation = explanation
                .prover(l, &self.refutation.graph.table)
                .equal(a, b)?;
            match literal {
                Some(_) => l.truth_value_elim(equation),
                None => l.eq_mp(equation, l.truth()?),
            }
        })
    }

    /// Has a proof step justify its conclusion, and checks that this is the clause's first literal.
    fn prove_derived(
        &self,
        head: Option<Literal>,
        derived: &Derived,
        explanation: &Explanation,
    ) -> Result<Proved> {
        let (l, graph) = (self.l, self.refutation.graph);
        let mut prover = explanation.prover(l, &graph.table);
        let premises = derived.premises.iter().map(|&premise| match premise {
            Premise::Fact(fact) => Ok(l.assume(graph.statement(fact))),
            Premise::Equal(a, b) => prover.equal(a, b),
        });
        let premises: Vec<Thm> = l.labelled(LabelKind::Rewrite, name!("congruence"), || {
            premises.collect::<Result<_>>()
        })?;
        l.labelled(LabelKind::Step, derived.name, || {
            let theorem = to_literal(l, (derived.justify)(l, &premises)?)?;
            let proved = l.conclusion(theorem);
            let Some(head) = head.filter(|&head| graph.statement(head) == proved) else {
                return Err(l.mismatch(derived.name.as_str(), &[derived.conclusion, proved]));
            };
            // A conclusion that denies one of its own premises has that premise as a hypothesis.
            if derived.premises.contains(&Premise::Fact(!head))
                || explanation.facts().any(|fact| fact == !head)
            {
                return Ok((None, deny(l, self.signed(head), theorem)?));
            }
            Ok((Some(head), theorem))
        })
    }

    /// Replays the resolutions of a learnt clause, one cut each.
    fn prove_learnt(
        &mut self,
        id: ClauseId,
        conflict: ClauseId,
        steps: &[(Literal, ClauseId)],
    ) -> Result<Proved> {
        let (l, refutation) = (self.l, self.refutation);
        // A fact that needed no box is concluded, as it is by its reason.
        let concluded = match *refutation.clauses[id].literals {
            [fact] if refutation.is_propagation(Some(fact), conflict, steps) => Some(fact),
            _ => None,
        };
        let (kind, text) = match concluded {
            Some(_) => (LabelKind::Step, name!("propagation")),
            None => (LabelKind::Box, name!("closed")),
        };
        l.labelled(kind, text, || {
            let mut theorem = self.form(conflict, concluded)?;
            for &(fact, reason) in steps {
                theorem = l.cut(self.form(reason, Some(fact))?, theorem);
            }
            Ok((concluded, theorem))
        })
    }

    fn prove_connective(&self, literals: &[Literal]) -> Result<Thm> {
        let (l, whole) = (self.l, self.signed(literals[0]));
        let mut valuation = Valuation::new(
            l,
            literals[1..]
                .iter()
                .map(|&literal| self.signed(!literal))
                .collect(),
            &[],
        );
        valuation
            .inconsistency()
            .unwrap_or_else(|| valuation.refute(l.assume(whole.negated().term(l))))
    }

    /// `False` from the denials of the rule's disjuncts.
    fn prove_rule(&self, rule: &CompiledRule) -> Result<Thm> {
        let l = self.l;
        let source = match &rule.source {
            Source::Theorem(theorem) => l.normalized(theorem.cite(l)?)?,
            Source::Fact(fact) => l.assume(self.refutation.graph.statement(*fact)),
            Source::Case => return Err(l.mismatch("the proof of a case", &[])),
        };
        let refute = |literals: &mut dyn Iterator<Item = &Signed>| {
            let denials = literals.map(|literal| literal.negated()).collect();
            let mut valuation = Valuation::new(l, denials, &rule.opened);
            valuation
                .inconsistency()
                .unwrap_or_else(|| valuation.refute(source))
        };
        let literals: Vec<Signed> = rule
            .disjuncts
            .iter()
            .map(|disjunct| disjunct.signed)
            .collect();
        match (&rule.reshaping, literals.split_last()) {
            (Reshaping::Solved(original, subst), _) => {
                let solved = original
                    .iter()
                    .map(|literal| l.instantiate(literal.atom, subst))
                    .filter(|&atom| is_reflexive(l, atom));
                let sides = solved.filter_map(|equation| l.as_equation(equation));
                Ok(sides.fold(
                    l.inst(refute(&mut original.iter())?, subst),
                    |falsity, (side, _)| l.cut(l.refl(side), falsity),
                ))
            }
            (Reshaping::Quantified(variables, open), Some((&whole, others))) => {
                let mut falsity = refute(&mut others.iter().chain(open))?;
                let body = l.disj_all(
                    &open
                        .iter()
                        .map(|literal| literal.term(l))
                        .collect::<Vec<_>>(),
                );
                for &literal in open {
                    let absurd = l.not_elim(
                        l.assume(l.not(body)),
                        Valuation::new(l, vec![literal], &[]).prove(body)?,
                    )?;
                    falsity = l.cut(affirm(l, literal.negated(), absurd)?, falsity);
                }
                deny(
                    l,
                    whole,
                    l.normalized(l.generalize(variables, l.by_contradiction(body, falsity)?)?)?,
                )
            }
            _ => refute(&mut literals.iter()),
        }
    }

    fn prove_instance(&mut self, id: RuleId, subst: &Subst) -> Result<Thm> {
        let (l, rule) = (self.l, self.refutation.graph.index.rule(id));
        let general = match self.rules.get(&id) {
            Some(&general) => general,
            None => self.prove_rule(rule)?,
        };
        self.rules.insert(id, general);
        rule.disjuncts
            .iter()
            .try_fold(l.inst(general, subst), |theorem, disjunct| {
                let hypothesis = l.instantiate(disjunct.signed.negated().term(l), subst);
                Ok(l.cut(
                    l.convert(from_literal(l, l.normalize(hypothesis))?, hypothesis)?,
                    theorem,
                ))
            })
    }

    /// What an existential fact says of its witness, under the hypothesis that defines the witness.
    fn prove_witness(&mut self, fact: Literal, witness: Term) -> Result<Thm> {
        let l = self.l;
        let assumed = l.assume(self.refutation.graph.statement(fact));
        let existential = if fact.is_positive() {
            assumed
        } else {
            l.not_forall(assumed)?
        };
        let Formula::Exists(predicate) = l.formula(l.conclusion(existential)) else {
            return Err(l.mismatch("witness", &[l.conclusion(existential)]));
        };
        let choice = l.select(predicate);
        self.witnesses.push((witness, choice));
        let renamed = l.cong_arg(predicate, l.assume(l.equation(choice, witness)))?;
        to_literal(
            l,
            l.eq_mp(renamed, l.exists_select_unreduced(existential)?)?,
        )
    }
}
