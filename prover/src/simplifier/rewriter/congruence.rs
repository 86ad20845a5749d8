//! Simplifies the parts of a term: all of them, or as a congruence rule says.
//!
//! `∀x∈A. P` is `∀x. x ∈ A ⟶ P` here. Rules for that form are tried before the membership is rewritten.

use super::{Change, Rewriter};
use crate::goals::Result;
use crate::logic::{ConstName, Formula, LemmaName, Logic, Subst, Term, TermKind, Thm, name};
use crate::simplifier::procedures::is_numeral;
use crate::simplifier::rules::Congruence;
use crate::simplifier::simpset::Parts;

/// Their function argument was almost surely written with its variable, as in `∀x. P x`.
const BINDERS: [ConstName; 7] = [
    ConstName::All,
    ConstName::Ex,
    ConstName::Ex1,
    ConstName::The,
    ConstName::Collect,
    ConstName::Sum,
    ConstName::Prod,
];

/// The connective, the membership and the body of a bounded quantifier, with its variable loose.
fn as_bounded(logic: &Logic, term: Term) -> Option<(Term, Term, Term)> {
    let (connective, predicate) = match logic.formula(term) {
        Formula::Forall(predicate) => (Term::IMPLIES, predicate),
        Formula::Exists(predicate) => (Term::CONJ, predicate),
        _ => return None,
    };
    let TermKind::Abs(_, body) = logic.kind(predicate) else {
        return None;
    };
    let (membership, rest) = logic.as_binary(connective, body)?;
    let [element, set] = logic.as_call(ConstName::Member.name(), membership)?;
    (matches!(logic.kind(element), TermKind::Bound(0, _)) && logic.is_closed(set))
        .then_some((connective, set, rest))
}

impl Rewriter<'_> {
    pub(super) fn parts(&mut self, term: Term) -> Result<Change> {
        let logic = self.logic;
        match logic.kind(term) {
            TermKind::Abs(..) => return self.function_body(term),
            TermKind::App(..) if !is_numeral(logic, term) => {}
            _ if self.expands_functions && logic.as_fun(logic.type_of(term)).is_some() => {
                return self.function_body(term);
            }
            _ => return Ok(None),
        }
        if self.expands_functions && logic.as_fun(logic.type_of(term)).is_some() {
            return self.function_body(term);
        }
        if self.simpset.has_defaults {
            if let Some((premise, conclusion)) = logic.as_implies(term) {
                return self.guarded(Term::IMPLIES, premise, conclusion);
            }
            if let Some((Term::CONJ, ..)) = as_bounded(logic, term) {
                return self.bounded_existential(term);
            }
        }
        let (head, arguments) = logic.strip_app(term);
        let about = self.simpset.head(self.cx, head)?;
        let (mut function, mut change, mut done) = (head, None, 0);
        let mut marked: &[bool] = &[];
        match &about.parts {
            Parts::All => {}
            Parts::Marked(marks) => marked = marks,
            Parts::ByRule(rules) => {
                for rule in rules.iter().filter(|rule| rule.arity <= arguments.len()) {
                    let prefix = self.without_arguments(term, arguments.len() - rule.arity);
                    if let Some(found) = self.by_congruence(rule, prefix)? {
                        (function, change, done) = (prefix, found, rule.arity);
                        break;
                    }
                }
            }
        }
        // A case constant that lacks its scrutinee has its branches simplified.
        if arguments.len() < marked.len() {
            marked = &[];
        }
        for (place, &argument) in arguments.iter().enumerate().skip(done) {
            let inner = if marked.get(place) == Some(&false) {
                None
            } else if self.is_contracted_body(head, argument) {
                self.function_body(argument)?
            } else {
                self.normalise(argument)?
            };
            change = self.application(function, change, argument, inner)?;
            function = self.without_arguments(term, arguments.len() - place - 1);
        }
        Ok(change)
    }

    /// Whether the argument is the body of a binder, which has lost its variable to eta-contraction.
    pub(in crate::simplifier) fn is_contracted_body(&self, function: Term, argument: Term) -> bool {
        let logic = self.logic;
        logic.as_fun(logic.type_of(argument)).is_some()
            && !logic.is_abs(argument)
            && logic.head_constant(function).is_some_and(|name| {
                name == name!("select") || BINDERS.iter().any(|binder| binder.name() == name)
            })
    }

    /// The change of an application, from those of its two parts.
    pub(in crate::simplifier) fn application(
        &self,
        function: Term,
        outer: Change,
        argument: Term,
        inner: Change,
    ) -> Result<Change> {
        let logic = self.logic;
        if outer.is_none() && inner.is_none() {
            return Ok(None);
        }
        let outer = outer.unwrap_or_else(|| logic.refl(function));
        Ok(Some(logic.cong(
            outer,
            inner.unwrap_or_else(|| logic.refl(argument)),
        )?))
    }

    fn function_body(&mut self, function: Term) -> Result<Change> {
        self.under_binder(function, |this, variable, body| {
            let change = this.normalise(body)?;
            this.abstracted(variable, change)
        })
    }

    /// Simplifies `guard ⟶ body` or `guard ∧ body`, the body under the guard.
    fn guarded(&mut self, connective: Term, guard: Term, body: Term) -> Result<Change> {
        let outer = self.normalise(guard)?;
        let assumed = self.result(guard, outer)?;
        let (inner, is_used) = match assumed {
            Term::FALSE => (None, false),
            _ => self.assuming(self.logic.assume(assumed), |this| this.normalise(body))?,
        };
        self.under_guard(connective, (guard, outer), (body, inner), is_used)
    }

    /// Joins the change of a guard and that of a body, which may rest on the new guard.
    pub(super) fn under_guard(
        &self,
        connective: Term,
        (guard, outer): (Term, Change),
        (body, inner): (Term, Change),
        is_used: bool,
    ) -> Result<Change> {
        let logic = self.logic;
        let function = logic.app(connective, guard);
        let left = self.application(connective, None, guard, outer)?;
        let Some(inner) = inner.filter(|_| is_used) else {
            return self.application(function, left, body, inner);
        };
        let lemma = match connective {
            Term::IMPLIES => LemmaName::SimpUnderPremise,
            _ => LemmaName::SimpUnderConjunct,
        };
        let conditional = logic.discharge(self.result(guard, outer)?, inner)?;
        let right = self.law(lemma, &[], &[conditional])?;
        self.then(self.application(function, left, body, None)?, Some(right))
    }

    fn bounded_existential(&mut self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let Some((quantifier, predicate)) = logic.as_app(term) else {
            return Ok(None);
        };
        let inner = self.under_binder(predicate, |this, variable, body| {
            let Some((guard, rest)) = logic.as_binary(Term::CONJ, body) else {
                return Ok(None);
            };
            let parts = this.guarded(Term::CONJ, guard, rest)?;
            let whole = this.normalise(this.result(body, parts)?)?;
            this.abstracted(variable, this.then(parts, whole)?)
        })?;
        self.application(quantifier, None, predicate, inner)
    }

    /// One step on a bounded quantifier: in its set, or by a rule for the whole.
    pub(super) fn bounded_quantifier(&mut self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let (Some((connective, set, _)), Some((quantifier, predicate))) =
            (as_bounded(logic, term), logic.as_app(term))
        else {
            return Ok(None);
        };
        let Some(new_set) = self.normalise(set)? else {
            return self.rewrite_top(term);
        };
        let inner = self.under_binder(predicate, |this, variable, body| {
            let Some((membership, rest)) = logic.as_binary(connective, body) else {
                return Ok(None);
            };
            let membership = logic.cong_arg(this.without_arguments(membership, 1), new_set)?;
            let body = logic.cong_fun(logic.cong_arg(connective, membership)?, rest)?;
            this.abstracted(variable, Some(body))
        })?;
        self.application(quantifier, None, predicate, inner)
    }

    /// Nothing if the rule does not apply.
    fn by_congruence(&mut self, rule: &Congruence, term: Term) -> Result<Option<Change>> {
        let logic = self.logic;
        let Some(mut subst) = rule.variables.matching(logic, rule.left, term) else {
            return Ok(None);
        };
        rule.variables.bind_dictionaries(self.cx, &mut subst);
        let mut proofs = Vec::new();
        for &premise in &rule.premises {
            let instance = logic.normalize(logic.instantiate(premise, &subst));
            match self.congruence_premise(rule, instance, &mut subst)? {
                Some(proof) => proofs.push(proof),
                None => return Ok(None),
            }
        }
        let theorem = self.discharged(
            rule.theorem,
            &rule.variables,
            &rule.premises,
            &proofs,
            &subst,
        )?;
        Ok(theorem.map(|theorem| {
            self.right(theorem)
                .is_ok_and(|result| result != term)
                .then_some(theorem)
        }))
    }

    /// Proves a premise. An equation with an open right side gives that the normal form of the left.
    fn congruence_premise(
        &mut self,
        rule: &Congruence,
        premise: Term,
        subst: &mut Subst,
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        match logic.formula(premise) {
            Formula::Forall(predicate) => self.under_binder(predicate, |this, variable, body| {
                let proof = this.congruence_premise(rule, body, subst)?;
                Ok(proof
                    .map(|proof| logic.generalize(&[variable], proof))
                    .transpose()?)
            }),
            Formula::Implies(guard, rest) => {
                let assumed = match self.normalise(guard)? {
                    Some(change) => logic.eq_mp(change, logic.assume(guard))?,
                    None => logic.assume(guard),
                };
                let (proof, _) =
                    self.assuming(assumed, |this| this.congruence_premise(rule, rest, subst))?;
                Ok(proof
                    .map(|proof| logic.discharge(guard, proof))
                    .transpose()?)
            }
            Formula::Equal(left, right) | Formula::Iff(left, right) => {
                let (head, parameters) = logic.strip_app(right);
                let name = |term| crate::simplifier::rules::head_name(logic, term);
                let mut variables = rule.variables.terms.iter();
                let Some(&open) = variables.find(|&&variable| name(variable) == name(head)) else {
                    return self.prove(premise);
                };
                let change = self.normalise(left)?;
                let value = logic.lambdas(&parameters, self.result(left, change)?);
                subst.bind(logic, open, logic.normalize(value));
                Ok(Some(change.unwrap_or_else(|| logic.refl(left))))
            }
            _ => self.prove(premise),
        }
    }
}
