//! Substitution, and putting binders on and taking them off.
//!
//! What is substituted has no loose index, so nothing is ever captured, renamed or shifted. Every
//! traversal remembers its results, so it costs the size of the graph and not that of the tree.

use super::TermNode::{Abs, App, Bound, Const, Var};
use super::{Kernel, Name, Result, RuleError::*, Summary, Term, Type, TypeNode, require};
use foldhash::{HashMap, HashMapExt};

/// Room for the results of substituting in a typical lemma, which saves growing the table.
const TYPICAL_SIZE: usize = 48;

/// Replaces type variables, and then free variables at their new types.
#[derive(Default)]
pub(super) struct Substitution {
    /// The Bloom filter of everything replaced.
    domain: u64,
    /// The images of type variables, and of the types met so far.
    types: super::types::Images,
    variables: HashMap<Term, Term>,
    done: HashMap<Term, Term>,
}

impl Kernel {
    pub(super) fn substitution(
        &mut self,
        types: &[(Name, Type)],
        terms: &[(Term, Term)],
    ) -> Result<Substitution> {
        let mut result = Substitution::default();
        result.done.reserve(TYPICAL_SIZE);
        result.variables.reserve(terms.len());
        for &(name, image) in types {
            result.domain |= Summary::type_bit(name);
            let earlier = result.types.insert(self.type_variable(name)?, image);
            require(earlier.is_none(), ListedTwice)?;
        }
        for &(variable, image) in terms {
            result.domain |= Summary::free_bit(self.variable_name(variable)?);
            self.require_closed(image)?;
            let agree = self.type_of(variable) == self.type_of(image);
            require(agree, TypeMismatch)?;
            let earlier = result.variables.insert(variable, image);
            require(earlier.is_none(), ListedTwice)?;
        }
        Ok(result)
    }

    fn substitute_type(&mut self, ty: Type, by: &mut Substitution) -> Result<Type> {
        if self.type_summary(ty).variables & by.domain == 0 {
            return Ok(ty);
        }
        if let Some(&image) = by.types.get(&ty) {
            return Ok(image);
        }
        let TypeNode::Op(name, arguments) = self.type_node(ty) else {
            return Ok(ty);
        };
        let (name, mut arguments) = (*name, arguments.to_vec());
        for argument in &mut arguments {
            *argument = self.substitute_type(*argument, by)?;
        }
        let image = self.operator(name, &arguments)?;
        Ok(*by.types.entry(ty).or_insert(image))
    }

    pub(super) fn substitute(&mut self, term: Term, by: &mut Substitution) -> Result<Term> {
        if self.summary(term).variables & by.domain == 0 {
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
        let mut image = self.rebuild(node)?;
        if let Var(..) = node {
            image = *by.variables.get(&image).unwrap_or(&image);
        }
        Ok(*by.done.entry(term).or_insert(image))
    }

    /// Rebuilds `term`, which lies under `depth` binders, from the top. Where `image` gives a result
    /// for a subterm and its depth, the traversal takes it and goes no deeper.
    fn map(
        &mut self,
        (term, depth): (Term, u32),
        done: &mut HashMap<(Term, u32), Term>,
        image: &impl Fn(&mut Kernel, Term, u32) -> Option<Result<Term>>,
    ) -> Result<Term> {
        if let Some(result) = image(self, term, depth) {
            return result;
        }
        if let Some(&result) = done.get(&(term, depth)) {
            return Ok(result);
        }
        let node = self.node(term);
        let mut below = |term, depth| self.map((term, depth), done, image);
        let node = match node {
            App(f, x) => App(below(f, depth)?, below(x, depth)?),
            Abs(ty, body) => Abs(ty, below(body, depth + 1)?),
            leaf => leaf,
        };
        self.budget.scratch(done.len())?;
        Ok(*done.entry((term, depth)).or_insert(self.rebuild(node)?))
    }

    /// Checks that the indices which a binder of type `ty` around `body` would bind have that type, and
    /// puts `by` in their place if it is given.
    pub(super) fn replace_index(&mut self, ty: Type, body: Term, by: Option<Term>) -> Result<Term> {
        let lacks = |s: Summary, i: u32| s.loose <= i || (s.indices >> i.min(31)) & 1 == 0;
        let image = |kernel: &mut Kernel, term, depth| match kernel.node(term) {
            Bound(index, found) if index == depth && found != ty => Some(Err(TypeMismatch)),
            Bound(index, _) if index == depth => Some(Ok(by.unwrap_or(term))),
            _ => lacks(kernel.summary(term), depth).then_some(Ok(term)),
        };
        self.map((body, 0), &mut HashMap::with_capacity(TYPICAL_SIZE), &image)
    }

    /// `λvariable. body`.
    pub fn lambda(&mut self, variable: Term, body: Term) -> Result<Term> {
        self.require_closed(body)?;
        let bound = self.bind(variable, body)?;
        self.rebuild(Abs(self.type_of(variable), bound))
    }

    /// Turns `variable` into the index of a binder around `body`.
    pub(super) fn bind(&mut self, variable: Term, body: Term) -> Result<Term> {
        let bit = Summary::free_bit(self.variable_name(variable)?);
        let image = |kernel: &mut Kernel, term, depth| {
            if term == variable {
                return Some(kernel.rebuild(Bound(depth, kernel.type_of(variable))));
            }
            (kernel.summary(term).variables & bit == 0).then_some(Ok(term))
        };
        self.map((body, 0), &mut HashMap::with_capacity(TYPICAL_SIZE), &image)
    }

    /// `t[u/v]`, for `λv. t` and `u`, which have fitting types and no loose index.
    pub(super) fn open(&mut self, function: Term, argument: Term) -> Result<Term> {
        let Abs(ty, body) = self.node(function) else {
            return Err(NotARedex);
        };
        self.replace_index(ty, body, Some(argument))
    }

    /// Applies to `term` the type substitution that takes `general` to `instance`.
    pub(super) fn specialise(&mut self, term: Term, general: Type, instance: Type) -> Result<Term> {
        let mut by = Substitution::default();
        (by.domain, by.types) = (!Summary::FREE, self.match_type(general, instance)?);
        self.substitute(term, &mut by)
    }
}
