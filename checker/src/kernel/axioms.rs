//! The three axioms, and the connectives in them.
//!
//! A term is an axiom if unfolding its constants and reducing it gives the statement built here from
//! `=` and `select` alone. Both operations preserve meaning, and no name is ever consulted.

use super::TermNode::{Abs, App, Const};
use super::{Kernel, Name, Result, RuleError, Term, Theorem, Type, require};
use crate::limits::MAX_UNFOLDING;
use foldhash::HashMap;

/// All that is taken without proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Axiom {
    /// `∀t. (λx. t x) = t`
    Extensionality,
    /// `∀p x. p x ⟶ p (select p)`
    Choice,
    /// `∃f :: ind ⇒ ind. (∀x y. f x = f y ⟶ x = y) ∧ ¬ (∀y. ∃x. y = f x)`
    Infinity,
}

/// Gives the theorem that defines a constant, if there is one.
pub type Definitions<'a> = dyn FnMut(&mut Kernel, Name) -> Option<Theorem> + 'a;

struct Unfolding<'a, 'b> {
    definitions: &'a mut Definitions<'b>,
    done: HashMap<Term, Term>,
    steps: usize,
}

impl Kernel {
    /// Derives `⊢ statement`, if that is one of the axioms or an instance of one at other types.
    pub fn axiom(
        &mut self,
        statement: Term,
        definitions: &mut Definitions,
    ) -> Result<(Axiom, Theorem)> {
        let theorem = self.admit(Vec::new(), statement)?;
        let normal = self.normal_form(statement, definitions)?;
        // `∀v. …` has become `(λv. …) = (λv. ⊤)`, which shows the type that `v` ranges over.
        let (left, _) = self.as_equation(normal).or(Err(RuleError::NotAnAxiom))?;
        let (range, _) = self
            .as_function(self.type_of(left))
            .or(Err(RuleError::NotAnAxiom))?;
        let (axiom, expected) = match self.as_function(range) {
            Ok((from, _)) if self.extensionality(from, range)? == normal => {
                (Axiom::Extensionality, normal)
            }
            Ok((from, Type::BOOL)) => (Axiom::Choice, self.choice(from, range)?),
            _ => (Axiom::Infinity, self.infinity()?),
        };
        require(normal == expected, RuleError::NotAnAxiom)?;
        Ok((axiom, theorem))
    }

    /// The β-normal form of a term with no free variables, with every constant unfolded.
    fn normal_form(&mut self, term: Term, definitions: &mut Definitions) -> Result<Term> {
        require(!self.has_free_variables(term), RuleError::NotAnAxiom)?;
        let (done, steps) = Default::default();
        self.unfold(
            term,
            &mut Unfolding {
                definitions,
                done,
                steps,
            },
        )
    }

    fn unfold(&mut self, term: Term, state: &mut Unfolding) -> Result<Term> {
        if let Some(&normal) = state.done.get(&term) {
            return Ok(normal);
        }
        state.steps += 1;
        require(state.steps <= MAX_UNFOLDING, RuleError::NotAnAxiom)?;
        let normal = match self.node(term) {
            Const(name, ty) if name != Name::EQUALS && name != Name::SELECT => {
                let definition = (state.definitions)(self, name).ok_or(RuleError::NotAnAxiom)?;
                let sides = self.as_equation(definition.conclusion());
                let (constant, body) = sides.or(Err(RuleError::NotAnAxiom))?;
                let general = self.type_of(constant);
                let plain = definition.hypotheses().is_empty() && !self.has_free_variables(body);
                require(
                    plain && self.node(constant) == Const(name, general),
                    RuleError::NotAnAxiom,
                )?;
                let body = self.specialise(body, general, ty)?;
                self.unfold(body, state)?
            }
            App(f, x) => {
                let (f, x) = (self.unfold(f, state)?, self.unfold(x, state)?);
                let mut result = self.apply(f, x)?;
                if let Abs(..) = self.node(f) {
                    result = self.contract(result)?;
                    result = self.unfold(result, state)?;
                }
                result
            }
            Abs(ty, _) => {
                // The only free variables are those made here, each under its own step's number.
                let fresh = self.variable(&state.steps.to_string(), ty)?;
                let redex = self.apply(term, fresh)?;
                let body = self.contract(redex)?;
                let body = self.unfold(body, state)?;
                self.lambda(fresh, body)?
            }
            _ => term,
        };
        state.done.extend([(term, normal), (normal, normal)]);
        Ok(normal)
    }

    fn extensionality(&mut self, from: Type, function: Type) -> Result<Term> {
        let (t, x) = (self.variable("t", function)?, self.variable("x", from)?);
        let t_x = self.apply(t, x)?;
        let expanded = self.lambda(x, t_x)?;
        let body = self.equation(expanded, t)?;
        self.forall(t, body)
    }

    fn choice(&mut self, ty: Type, predicate: Type) -> Result<Term> {
        let (p, x) = (self.variable("p", predicate)?, self.variable("x", ty)?);
        let select = self.function(predicate, ty)?;
        let select = self.term(Const(Name::SELECT, select))?;
        let chosen = self.apply(select, p)?;
        let (p_x, p_chosen) = (self.apply(p, x)?, self.apply(p, chosen)?);
        let body = self.implies(p_x, p_chosen)?;
        let body = self.forall(x, body)?;
        self.forall(p, body)
    }

    fn infinity(&mut self) -> Result<Term> {
        let ind = self.operator(Name::IND, &[])?;
        let map = self.function(ind, ind)?;
        let f = self.variable("f", map)?;
        let (x, y) = (self.variable("x", ind)?, self.variable("y", ind)?);
        let (f_x, f_y) = (self.apply(f, x)?, self.apply(f, y)?);
        let (same_image, same) = (self.equation(f_x, f_y)?, self.equation(x, y)?);
        let injective = self.implies(same_image, same)?;
        let injective = self.forall(y, injective)?;
        let injective = self.forall(x, injective)?;
        let surjective = self.equation(y, f_x)?;
        let surjective = self.exists(x, surjective)?;
        let surjective = self.forall(y, surjective)?;
        let not_surjective = self.not(surjective)?;
        let body = self.and(injective, not_surjective)?;
        self.exists(f, body)
    }

    /// `⊤` is `(λp. p) = (λp. p)`.
    fn truth(&mut self) -> Result<Term> {
        let p = self.variable("p", Type::BOOL)?;
        let identity = self.lambda(p, p)?;
        self.equation(identity, identity)
    }

    /// `∀v. body` is `(λv. body) = (λv. ⊤)`.
    fn forall(&mut self, v: Term, body: Term) -> Result<Term> {
        let truth = self.truth()?;
        let (left, right) = (self.lambda(v, body)?, self.lambda(v, truth)?);
        self.equation(left, right)
    }

    /// `p ∧ q` is `(λpair. pair p q) = (λpair. pair ⊤ ⊤)`. No caller has a variable called `pair`.
    fn and(&mut self, p: Term, q: Term) -> Result<Term> {
        let unary = self.function(Type::BOOL, Type::BOOL)?;
        let binary = self.function(Type::BOOL, unary)?;
        let (pair, truth) = (self.variable("pair", binary)?, self.truth()?);
        let mut paired = |first, second| {
            let partial = self.apply(pair, first)?;
            let body = self.apply(partial, second)?;
            self.lambda(pair, body)
        };
        let (left, right) = (paired(p, q)?, paired(truth, truth)?);
        self.equation(left, right)
    }

    /// `p ⟶ q` is `(p ∧ q) = p`.
    fn implies(&mut self, p: Term, q: Term) -> Result<Term> {
        let both = self.and(p, q)?;
        self.equation(both, p)
    }

    /// `∃v. body` is `∀goal. (∀v. body ⟶ goal) ⟶ goal`. No caller has a variable called `goal`.
    fn exists(&mut self, v: Term, body: Term) -> Result<Term> {
        let goal = self.variable("goal", Type::BOOL)?;
        let suffices = self.implies(body, goal)?;
        let always_suffices = self.forall(v, suffices)?;
        let follows = self.implies(always_suffices, goal)?;
        self.forall(goal, follows)
    }

    /// `¬ p` is `p ⟶ (∀q. q)`.
    fn not(&mut self, p: Term) -> Result<Term> {
        let q = self.variable("q", Type::BOOL)?;
        let falsity = self.forall(q, q)?;
        self.implies(p, falsity)
    }
}
