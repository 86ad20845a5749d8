//! The three axioms.
//!
//! A term is an axiom if unfolding its constants and reducing it gives a statement built here from
//! `=` and `select` alone. Both operations preserve meaning, and no name is ever consulted.

use super::RuleError::NotAnAxiom;
use super::{Definitions, Kernel, Name, Result, Term, TermNode, Theorem, Type, require};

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

/// The variables that the axioms bind: `f :: from ⇒ to`, and `x` and `y` of the type `from`.
#[derive(Clone, Copy)]
struct Variables {
    f: Term,
    x: Term,
    y: Term,
}

/// Recognising the axioms.
impl Kernel {
    /// Derives `⊢ claim`, if that is one of the axioms, at any types.
    pub fn axiom(&mut self, claim: Term, known: &mut Definitions) -> Result<(Axiom, Theorem)> {
        // This checks that the claim is a proposition. The theorem is dropped unless the rest passes.
        let theorem = self.admit(Vec::new(), claim)?;
        require(!self.has_free_variables(claim), NotAnAxiom)?;
        let normal_form = self.normal_form(claim, known)?;
        let axiom = self.recognise(normal_form)?;
        Ok((axiom, theorem))
    }

    /// Which axiom has exactly this normal form.
    fn recognise(&mut self, normal_form: Term) -> Result<Axiom> {
        let ind = self.operator(Name::IND, &[])?;
        // Extensionality and choice start with `∀f`, which shows the type of `f`. Infinity starts with
        // `∀p :: bool` once `∃` is written out. A wrong guess here can only make the comparisons fail.
        let quantified = self.quantified_type(normal_form)?;
        let (from, to) = self.as_function(quantified).unwrap_or((ind, ind));
        let variables = self.axiom_variables(from, to)?;

        if normal_form == self.extensionality(variables)? {
            return Ok(Axiom::Extensionality);
        }
        let f_is_a_predicate = to == Type::BOOL;
        if f_is_a_predicate && normal_form == self.choice(variables)? {
            return Ok(Axiom::Choice);
        }
        let f_is_on_individuals = from == ind && to == ind;
        if f_is_on_individuals && normal_form == self.infinity(variables)? {
            return Ok(Axiom::Infinity);
        }
        Err(NotAnAxiom)
    }

    /// The type of `v` in `(λv. A) = (λv. ⊤)`, the normal form of `∀v. A`.
    fn quantified_type(&self, normal_form: Term) -> Result<Type> {
        let (predicate, _) = self.as_equation(normal_form).or(Err(NotAnAxiom))?;
        let predicate_type = self.type_of(predicate);
        let (quantified, _) = self.as_function(predicate_type).or(Err(NotAnAxiom))?;
        Ok(quantified)
    }

    fn axiom_variables(&mut self, from: Type, to: Type) -> Result<Variables> {
        let function = self.function(from, to)?;
        Ok(Variables {
            f: self.variable("f", function)?,
            x: self.variable("x", from)?,
            y: self.variable("y", from)?,
        })
    }
}

/// The statements of the axioms.
impl Kernel {
    /// `∀f. (λx. f x) = f`.
    fn extensionality(&mut self, Variables { f, x, .. }: Variables) -> Result<Term> {
        let f_x = self.apply(f, x)?;
        let expanded = self.lambda(x, f_x)?;
        let equation = self.equation(expanded, f)?;
        self.forall(f, equation)
    }

    /// `∀f. ∀x. f x ⟶ f (select f)`.
    fn choice(&mut self, Variables { f, x, .. }: Variables) -> Result<Term> {
        let select_type = self.function(self.type_of(f), self.type_of(x))?;
        let select = self.term(TermNode::Const(Name::SELECT, select_type))?;
        let chosen = self.apply(select, f)?;
        let f_chosen = self.apply(f, chosen)?;
        let f_x = self.apply(f, x)?;
        let implication = self.implies(f_x, f_chosen)?;
        let for_all_x = self.forall(x, implication)?;
        self.forall(f, for_all_x)
    }

    /// `∃f. f is injective ∧ ¬ f is surjective`.
    fn infinity(&mut self, variables: Variables) -> Result<Term> {
        let surjective = self.surjective(variables)?;
        let not_surjective = self.not(surjective)?;
        let injective = self.injective(variables)?;
        let both = self.and(injective, not_surjective)?;
        self.exists(variables.f, both)
    }

    /// `∀x. ∀y. f x = f y ⟶ x = y`.
    fn injective(&mut self, Variables { f, x, y }: Variables) -> Result<Term> {
        let same_argument = self.equation(x, y)?;
        let f_x = self.apply(f, x)?;
        let f_y = self.apply(f, y)?;
        let same_image = self.equation(f_x, f_y)?;
        let implication = self.implies(same_image, same_argument)?;
        let for_all_y = self.forall(y, implication)?;
        self.forall(x, for_all_y)
    }

    /// `∀y. ∃x. y = f x`.
    fn surjective(&mut self, Variables { f, x, y }: Variables) -> Result<Term> {
        let f_x = self.apply(f, x)?;
        let is_image = self.equation(y, f_x)?;
        let has_preimage = self.exists(x, is_image)?;
        self.forall(y, has_preimage)
    }
}
