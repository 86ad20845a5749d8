//! The ways to extend the signature. Each keeps every model of what came before: no name is declared
//! twice, and a definition depends on nothing that its left side does not show.

use super::TermNode::{App, Const};
use super::{Kernel, Name, Result, RuleError::*, Term, Theorem, Type, TypeNode, require};
use foldhash::{HashMap, HashSet};

/// The names that a type definition introduces, and the arguments of the new operator.
pub struct NewType {
    pub name: Name,
    pub variables: Vec<Name>,
    pub abs: Name,
    pub rep: Name,
}

impl Kernel {
    /// Declares a type operator about which nothing is known.
    pub fn declare_type(&mut self, name: Name, arity: usize) -> Result<()> {
        require(self.arity(name).is_none(), Redeclared)?;
        self.arities.insert(name, arity);
        Ok(())
    }

    /// Declares a constant about which nothing is known, and gives it at its most general type.
    pub fn declare_constant(&mut self, name: Name, ty: Type) -> Result<Term> {
        require(self.constant_type(name).is_none(), Redeclared)?;
        self.constants.insert(name, ty);
        self.rebuild(Const(name, ty))
    }

    pub(crate) fn type_variables(&mut self, terms: &[Term]) -> Result<HashSet<Name>> {
        let (_, types) = self.parts(terms)?;
        let name = |ty| match *self.type_node(ty) {
            TypeNode::Var(name) => Some(name),
            TypeNode::Op(..) => None,
        };
        Ok(types.into_iter().filter_map(name).collect())
    }

    /// From `{v₁ = t₁, …, vₙ = tₙ} ⊢ P`, declares a constant `cᵢ` for each `vᵢ` and derives `⊢ P[cᵢ/vᵢ]`.
    ///
    /// Each `tᵢ` has no free variable, and no type variable that its type lacks. `P` has no free
    /// variable but the `vᵢ`.
    pub fn specify(&mut self, constants: &[(Name, Term)], premise: &Theorem) -> Result<Theorem> {
        let equations = premise.hypotheses().iter().map(|&h| self.as_equation(h));
        let mut witnesses: HashMap<Term, Term> = equations.collect::<Result<_>>()?;
        require(premise.hypotheses().len() == constants.len(), WrongPremise)?;
        let mut replacements = Vec::new();
        for &(name, variable) in constants {
            let witness = witnesses.remove(&variable).ok_or(WrongPremise)?;
            require(!self.has_free_variables(witness), FreeInDefinition)?;
            let shown = self.type_variables(&[variable])?;
            let confined = self.type_variables(&[witness])?.is_subset(&shown);
            require(confined, TypeVariableEscapes)?;
            let constant = self.declare_constant(name, self.type_of(variable))?;
            replacements.push((variable, constant));
        }
        let mut by = self.substitution(&[], &replacements)?;
        let statement = self.substitute(premise.conclusion(), &mut by)?;
        require(!self.has_free_variables(statement), FreeInDefinition)?;
        self.admit(Vec::new(), statement)
    }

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
        let listed: HashSet<Name> = new.variables.iter().copied().collect();
        require(listed.len() == new.variables.len(), ListedTwice)?;
        let found = self.type_variables(&[predicate])?;
        require(found == listed, TypeVariableEscapes)?;
        self.declare_type(new.name, listed.len())?;
        let [abs, rep] = self.morphism_types(new, self.type_of(witness))?;
        self.declare_constant(new.abs, abs)?;
        self.declare_constant(new.rep, rep)?;
        self.bijection(new, predicate)
    }

    /// The types of `abs` and `rep`.
    pub(crate) fn morphism_types(&mut self, new: &NewType, base: Type) -> Result<[Type; 2]> {
        let arguments = new.variables.iter().map(|&name| self.type_variable(name));
        let arguments = arguments.collect::<Result<Vec<_>>>()?;
        let ty = self.operator(new.name, &arguments)?;
        Ok([self.function(base, ty)?, self.function(ty, base)?])
    }

    /// Admits the two theorems of a type that was defined by `predicate`.
    pub(crate) fn bijection(&mut self, new: &NewType, predicate: Term) -> Result<[Theorem; 2]> {
        let (base, _) = self.as_function(self.type_of(predicate))?;
        let [abs, rep] = self.morphism_types(new, base)?;
        let (ty, _) = self.as_function(rep)?;
        let given = [
            ("abs", self.term(Const(new.abs, abs))?),
            ("rep", self.term(Const(new.rep, rep))?),
            ("a", self.variable("a", ty)?),
            ("r", self.variable("r", base)?),
            ("φ", predicate),
        ];
        let first = self.statement("= (λ a (@ abs (@ rep a))) (λ a a)", &given)?;
        let second = self.statement("= (λ r (= (@ rep (@ abs r)) r)) (λ r (@ φ r))", &given)?;
        Ok([self.admit(vec![], first)?, self.admit(vec![], second)?])
    }
}
