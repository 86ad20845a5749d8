//! The three axioms.
//!
//! A term is an axiom if unfolding its constants and reducing it gives a statement built here from
//! `=` and `select` alone. Both operations preserve meaning, and no name is ever consulted.

use super::TermNode::{Abs, App, Const};
use super::{Kernel, Name, Result, RuleError::NotAnAxiom, Term, Theorem, Type, require};
use crate::limits::MAX_UNFOLDING;
use foldhash::HashMap;

/// All that is taken without proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Axiom {
    /// `∀f. (λx. f x) = f`
    Extensionality,
    /// `∀f x. f x ⟶ f (select f)`
    Choice,
    /// `∃f :: ind ⇒ ind. (∀x y. f x = f y ⟶ x = y) ∧ ¬ (∀y. ∃x. y = f x)`
    Infinity,
}

const EXTENSIONALITY: &str = "∀ f (= (λ x (@ f x)) f)";
const CHOICE: &str = "∀ f (∀ x (⟶ (@ f x) (@ f (@ select f))))";
const INFINITY: &str = "∃ f (∧ (∀ x ∀ y (⟶ (= @ f x @ f y) (= x y))) (¬ ∀ y ∃ x (= y @ f x)))";

/// Gives the theorem that defines a constant, if there is one.
pub type Definitions<'a> = dyn FnMut(&mut Kernel, Name) -> Option<Theorem> + 'a;

/// The normal forms found so far, and how many have been sought.
type Progress = (HashMap<Term, Term>, usize);

impl Kernel {
    /// Derives `⊢ claim`, if that is one of the axioms, at any types.
    pub fn axiom(&mut self, claim: Term, known: &mut Definitions) -> Result<(Axiom, Theorem)> {
        let theorem = self.admit(Vec::new(), claim)?;
        require(!self.has_free_variables(claim), NotAnAxiom)?;
        let normal = self.unfold(claim, known, &mut Progress::default())?;
        // `∀v. …` has become `(λv. …) = (λv. ⊤)`, which shows the type of `v`. In the first two
        // axioms, that is the type of `f`.
        let (left, _) = self.as_equation(normal).or(Err(NotAnAxiom))?;
        let (range, _) = self.as_function(self.type_of(left)).or(Err(NotAnAxiom))?;
        let ind = self.operator(Name::IND, &[])?;
        let (from, to) = self.as_function(range).unwrap_or((ind, ind));
        let (function, predicate) = (self.function(from, to)?, self.function(from, Type::BOOL)?);
        let select = self.function(predicate, from)?;
        let given = [
            ("f", self.variable("f", function)?),
            ("x", self.variable("x", from)?),
            ("y", self.variable("y", from)?),
            ("select", self.term(Const(Name::SELECT, select))?),
        ];
        let axiom = match to {
            _ if normal == self.statement(EXTENSIONALITY, &given)? => Axiom::Extensionality,
            Type::BOOL if normal == self.statement(CHOICE, &given)? => Axiom::Choice,
            _ if range == Type::BOOL && normal == self.statement(INFINITY, &given)? => {
                Axiom::Infinity
            }
            _ => return Err(NotAnAxiom),
        };
        Ok((axiom, theorem))
    }

    /// The β-normal form of a term, with each constant replaced by the right side of `⊢ c = body`.
    fn unfold(&mut self, term: Term, known: &mut Definitions, done: &mut Progress) -> Result<Term> {
        if let Some(&normal) = done.0.get(&term) {
            return Ok(normal);
        }
        done.1 += 1;
        require(done.1 <= MAX_UNFOLDING, NotAnAxiom)?;
        let normal = match self.node(term) {
            Const(name, ty) if name != Name::EQUALS && name != Name::SELECT => {
                let theorem = known(self, name).ok_or(NotAnAxiom)?;
                let (left, body) = self.as_equation(theorem.conclusion()).or(Err(NotAnAxiom))?;
                let general = self.type_of(left);
                let plain = theorem.hypotheses().is_empty() && !self.has_free_variables(body);
                require(plain && self.node(left) == Const(name, general), NotAnAxiom)?;
                let body = self.specialise(body, general, ty)?;
                self.unfold(body, known, done)?
            }
            App(f, x) => {
                let (f, x) = (self.unfold(f, known, done)?, self.unfold(x, known, done)?);
                if let Abs(..) = self.node(f) {
                    let contracted = self.open(f, x)?;
                    self.unfold(contracted, known, done)?
                } else {
                    self.apply(f, x)?
                }
            }
            Abs(ty, _) => {
                // The only free variables are those made here, each under a number of its own.
                let fresh = self.variable(&done.1.to_string(), ty)?;
                let body = self.open(term, fresh)?;
                let body = self.unfold(body, known, done)?;
                self.lambda(fresh, body)?
            }
            _ => term,
        };
        done.0.extend([(term, normal), (normal, normal)]);
        Ok(normal)
    }
}
