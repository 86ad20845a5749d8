//! Substitution for type variables and free variables.
//!
//! What is substituted has no loose index, so nothing is ever captured, renamed or shifted. A
//! substitution remembers its results, so it costs the size of the graph and not that of the tree.

use super::RuleError::{ListedTwice, TypeMismatch};
use super::TermNode::{Abs, App, Bound, Const, Var};
use super::summary::Filter;
use super::{Kernel, Name, Result, Term, Type, TypeNode, require};
use crate::limits::TYPICAL_TRAVERSAL;
use foldhash::{HashMap, HashMapExt};

/// Replaces type variables, and then free variables at their new types.
#[derive(Default)]
pub(super) struct Substitution {
    /// Everything that is replaced.
    domain: Filter,
    /// The images of type variables, and of the other types met so far.
    types: HashMap<Type, Type>,
    /// The images of free variables.
    variables: HashMap<Term, Term>,
    /// The images of the terms met so far.
    done: HashMap<Term, Term>,
}

impl Kernel {
    /// The substitution that takes the first of each pair to the second.
    pub(super) fn substitution(
        &mut self,
        types: &[(Name, Type)],
        terms: &[(Term, Term)],
    ) -> Result<Substitution> {
        let mut substitution = Substitution {
            domain: Filter::default(),
            types: HashMap::new(),
            variables: HashMap::with_capacity(terms.len()),
            done: HashMap::with_capacity(TYPICAL_TRAVERSAL),
        };
        for &(name, image) in types {
            self.add_type_image(&mut substitution, name, image)?;
        }
        for &(variable, image) in terms {
            self.add_term_image(&mut substitution, variable, image)?;
        }
        Ok(substitution)
    }

    fn add_type_image(&mut self, to: &mut Substitution, name: Name, image: Type) -> Result<()> {
        let variable = self.type_variable(name)?;
        to.domain.add(Filter::type_variable(name));
        let earlier_image = to.types.insert(variable, image);
        require(earlier_image.is_none(), ListedTwice)
    }

    fn add_term_image(&self, to: &mut Substitution, variable: Term, image: Term) -> Result<()> {
        let name = self.variable_name(variable)?;
        self.require_no_loose_index(image)?;
        require(self.type_of(image) == self.type_of(variable), TypeMismatch)?;
        to.domain.add(Filter::free_variable(name));
        let earlier_image = to.variables.insert(variable, image);
        require(earlier_image.is_none(), ListedTwice)
    }

    /// The substitution for type variables that takes `general` to `instance`.
    pub(super) fn matching_substitution(
        &mut self,
        general: Type,
        instance: Type,
    ) -> Result<Substitution> {
        Ok(Substitution {
            domain: Filter::ALL_TYPE_VARIABLES,
            types: self.match_type(general, instance)?,
            ..Substitution::default()
        })
    }

    fn substitute_type(&mut self, ty: Type, by: &mut Substitution) -> Result<Type> {
        if !self.type_summary(ty).may_mention(by.domain) {
            return Ok(ty);
        }
        if let Some(&image) = by.types.get(&ty) {
            return Ok(image);
        }
        let TypeNode::Op(name, ref arguments) = *self.type_node(ty) else {
            // A type variable that has no image.
            return Ok(ty);
        };
        let mut arguments = arguments.to_vec();
        for argument in &mut arguments {
            *argument = self.substitute_type(*argument, by)?;
        }
        let image = self.operator(name, &arguments)?;
        by.types.insert(ty, image);
        Ok(image)
    }

    /// Applies a substitution. It changes all types alike, so a constant stays at an instance of its
    /// type, and an index keeps the type of its binder.
    pub(super) fn substitute(&mut self, term: Term, by: &mut Substitution) -> Result<Term> {
        if !self.summary(term).may_mention(by.domain) {
            return Ok(term);
        }
        if let Some(&image) = by.done.get(&term) {
            return Ok(image);
        }
        let node = match self.node(term) {
            Var(name, ty) => Var(name, self.substitute_type(ty, by)?),
            Const(name, ty) => Const(name, self.substitute_type(ty, by)?),
            Bound(index, ty) => Bound(index, self.substitute_type(ty, by)?),
            App(f, x) => App(self.substitute(f, by)?, self.substitute(x, by)?),
            Abs(ty, body) => Abs(self.substitute_type(ty, by)?, self.substitute(body, by)?),
        };
        let rebuilt = self.intern_term(node)?;
        let image = match node {
            // A free variable is looked up at its new type.
            Var(..) => by.variables.get(&rebuilt).copied().unwrap_or(rebuilt),
            _ => rebuilt,
        };
        by.done.insert(term, image);
        Ok(image)
    }
}
