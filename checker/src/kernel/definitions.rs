//! The two principles of definition: of constants by specification, and of a type by a predicate.
//!
//! Every model of what came before extends to what they add, because the names are new and a definition
//! depends on no variable or type variable that the defined thing does not show.

use super::RuleError::{FreeInDefinition, ListedTwice, TypeVariableEscapes, WrongPremise};
use super::TermNode::{App, Const};
use super::{Kernel, Name, Result, Term, Theorem, Type, require};
use foldhash::{HashMap, HashSet};

/// The names that a type definition introduces, and the arguments of the new operator.
pub struct NewType {
    /// The type operator.
    pub name: Name,
    /// The type variables that it is applied to, in order.
    pub variables: Vec<Name>,
    /// The constant that maps the base type to the new type.
    pub abs: Name,
    /// The constant that maps the new type to the base type.
    pub rep: Name,
}

/// The types of the two constants of a type definition.
pub(crate) struct MorphismTypes {
    pub(crate) abs: Type,
    pub(crate) rep: Type,
}

/// Constants.
impl Kernel {
    /// From `{v₁ = t₁, …, vₙ = tₙ} ⊢ P`, declares a constant `cᵢ` for each `vᵢ` and derives `⊢ P[cᵢ/vᵢ]`.
    ///
    /// Each witness `tᵢ` has no free variable, and no type variable that its type lacks. `P` has no
    /// free variable but the `vᵢ`.
    pub fn specify(&mut self, constants: &[(Name, Term)], premise: &Theorem) -> Result<Theorem> {
        let mut witnesses = self.witnesses(premise)?;
        // Each constant uses up a hypothesis of its own below. With this, no hypothesis is left over.
        let counts_agree = premise.hypotheses().len() == constants.len();
        require(counts_agree, WrongPremise)?;

        let mut replacements = Vec::new();
        for &(name, variable) in constants {
            let witness = witnesses.remove(&variable).ok_or(WrongPremise)?;
            self.require_witness(variable, witness)?;
            let constant = self.declare_constant(name, self.type_of(variable))?;
            replacements.push((variable, constant));
        }

        // This also checks that each `vᵢ` is a variable.
        let mut substitution = self.substitution(&[], &replacements)?;
        let statement = self.substitute(premise.conclusion(), &mut substitution)?;
        require(!self.has_free_variables(statement), FreeInDefinition)?;
        self.admit(Vec::new(), statement)
    }

    /// Maps `v` to `t` for each hypothesis `v = t`. Fails if a hypothesis is not an equation.
    fn witnesses(&self, premise: &Theorem) -> Result<HashMap<Term, Term>> {
        let mut witnesses = HashMap::default();
        for &hypothesis in premise.hypotheses() {
            let (variable, witness) = self.as_equation(hypothesis)?;
            witnesses.insert(variable, witness);
        }
        Ok(witnesses)
    }

    /// Checks that the value of `witness` depends on nothing but the type of `variable`.
    fn require_witness(&mut self, variable: Term, witness: Term) -> Result<()> {
        require(!self.has_free_variables(witness), FreeInDefinition)?;
        let in_type = self.type_variables(&[variable])?;
        let in_witness = self.type_variables(&[witness])?;
        require(in_witness.is_subset(&in_type), TypeVariableEscapes)
    }
}

/// Types.
impl Kernel {
    /// From `⊢ φ t`, declares a type with `abs` and `rep`, and derives `⊢ (λa. abs (rep a)) = λa. a`
    /// and `⊢ (λr. rep (abs r) = r) = λr. φ r`.
    ///
    /// `φ` has no free variable, and its type variables are exactly the arguments of the new type.
    pub fn define_type(&mut self, new: &NewType, premise: &Theorem) -> Result<[Theorem; 2]> {
        require(premise.hypotheses().is_empty(), WrongPremise)?;
        let App(predicate, witness) = self.node(premise.conclusion()) else {
            return Err(WrongPremise);
        };
        require(!self.has_free_variables(predicate), FreeInDefinition)?;
        self.require_type_variables(predicate, &new.variables)?;

        self.declare_type(new.name, new.variables.len())?;
        let types = self.morphism_types(new, self.type_of(witness))?;
        self.declare_constant(new.abs, types.abs)?;
        self.declare_constant(new.rep, types.rep)?;
        self.admit_bijection(new, predicate)
    }

    /// Checks that `listed` has each type variable of `predicate` once, and no other.
    fn require_type_variables(&mut self, predicate: Term, listed: &[Name]) -> Result<()> {
        let distinct: HashSet<Name> = listed.iter().copied().collect();
        require(distinct.len() == listed.len(), ListedTwice)?;
        let in_predicate = self.type_variables(&[predicate])?;
        require(in_predicate == distinct, TypeVariableEscapes)
    }

    /// `abs :: base ⇒ τ` and `rep :: τ ⇒ base`, where `τ` is the new operator applied to its variables.
    pub(crate) fn morphism_types(&mut self, new: &NewType, base: Type) -> Result<MorphismTypes> {
        let mut arguments = Vec::new();
        for &name in &new.variables {
            arguments.push(self.type_variable(name)?);
        }
        let defined = self.operator(new.name, &arguments)?;
        Ok(MorphismTypes {
            abs: self.function(base, defined)?,
            rep: self.function(defined, base)?,
        })
    }

    /// Admits the theorem of `abs` and that of `rep`. The caller answers for it that
    /// [`Kernel::define_type`] has accepted `new` with this predicate, in this kernel or an earlier one.
    pub(crate) fn admit_bijection(
        &mut self,
        new: &NewType,
        predicate: Term,
    ) -> Result<[Theorem; 2]> {
        let (base, _) = self.as_function(self.type_of(predicate))?;
        let types = self.morphism_types(new, base)?;
        let (defined, _) = self.as_function(types.rep)?;
        let abs = self.term(Const(new.abs, types.abs))?;
        let rep = self.term(Const(new.rep, types.rep))?;
        let a = self.variable("a", defined)?;
        let r = self.variable("r", base)?;
        let abs_statement = self.abs_statement(abs, rep, a)?;
        let rep_statement = self.rep_statement(abs, rep, r, predicate)?;
        let abs_theorem = self.admit(Vec::new(), abs_statement)?;
        let rep_theorem = self.admit(Vec::new(), rep_statement)?;
        Ok([abs_theorem, rep_theorem])
    }

    /// `(λa. abs (rep a)) = (λa. a)`.
    fn abs_statement(&mut self, abs: Term, rep: Term, a: Term) -> Result<Term> {
        let identity = self.lambda(a, a)?;
        let rep_a = self.apply(rep, a)?;
        let abs_rep_a = self.apply(abs, rep_a)?;
        let round_trip = self.lambda(a, abs_rep_a)?;
        self.equation(round_trip, identity)
    }

    /// `(λr. rep (abs r) = r) = (λr. predicate r)`.
    fn rep_statement(&mut self, abs: Term, rep: Term, r: Term, predicate: Term) -> Result<Term> {
        let predicate_r = self.apply(predicate, r)?;
        let satisfies_predicate = self.lambda(r, predicate_r)?;
        let abs_r = self.apply(abs, r)?;
        let rep_abs_r = self.apply(rep, abs_r)?;
        let r_returns = self.equation(rep_abs_r, r)?;
        let survives_round_trip = self.lambda(r, r_returns)?;
        self.equation(survives_round_trip, satisfies_predicate)
    }
}
