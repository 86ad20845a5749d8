//! Keeps a new name or notation in the library from breaking a theory that has it as a variable.
//!
//! Such a name is read as the constant wherever that makes sense. The names that both Isabelle and the
//! first release have are never variables, so misusing one of them stays a type error.

use super::terms::{Inference, UseId};
use super::{Inferred, Reader, subsets};
use crate::logic::{Name, Type, name};
use crate::signature::{Class, Sort, is_in_isabelle};
use crate::syntax::inner::{ALL_STRINGS, Grammar, NodeId, Tree};
use crate::syntax::is_new_constant;
use crate::syntax::warning::warn;

impl Reader<'_> {
    fn is_new_name(&self, name: Name) -> bool {
        !self.signature.theory().is_in_library()
            && !name.as_str().contains('.')
            && self.signature.constant_spelt(name).is_some_and(|full| {
                is_new_constant(full) || self.signature.is_only_ours(name, full)
            })
    }

    /// The new names that stand in the patterns of defining equations, where no constant can.
    pub(super) fn new_arguments(&self, tree: &Tree, equations: &[NodeId]) -> Vec<Name> {
        if !self.is_defining {
            return Vec::new();
        }
        let is_constructor = |name| {
            let full = self.signature.constant_spelt(name);
            full.is_some_and(|full| self.signature.constructor(full).is_some())
        };
        let left_side = |&equation: &NodeId| {
            let [left, _] = tree.as_call(name!("="), equation)?;
            let (_, arguments) = tree.strip_apply(tree.untyped(left));
            Some(arguments)
        };
        (equations.iter().filter_map(left_side).flatten())
            .flat_map(|pattern| tree.pattern_names(pattern))
            .filter(|&name| {
                (self.is_new_name(name) || self.as_constants.contains(&name))
                    && !is_constructor(name)
            })
            .collect()
    }

    /// The reading with the names of `incidental` operations as variables, if it is well typed.
    pub(super) fn without_incidental(
        &self,
        grammar: &Grammar,
        incidental: &[Name],
    ) -> Option<Inferred> {
        let may_be_variables = !self.is_defining
            && !self.is_closed
            && incidental.iter().all(|&name| self.is_new_name(name));
        (may_be_variables && !incidental.is_empty())
            .then(|| self.reading(grammar, &[], incidental))?
    }

    /// Strings were lists of numbers before the library had characters. They still are in a statement
    /// or a definition that leaves their type open.
    pub(super) fn with_strings_as_numbers(
        &self,
        grammar: &Grammar,
        tree: &Tree,
        arguments: &[Name],
    ) -> Option<Inferred> {
        let is_statement = self.texts.iter().any(|entry| entry.1 == Some(Type::BOOL));
        let has_character = self.texts.iter().any(|entry| entry.0.text.contains("CHR"));
        (tree.choices.contains(&ALL_STRINGS) && is_statement && !has_character)
            .then(|| self.reading(grammar, &[ALL_STRINGS], arguments))?
    }

    /// A reading without some of the library's new notations, whose words are then names.
    pub(super) fn without_new_notations(&self, grammar: &Grammar) -> Option<Inferred> {
        let texts = self.texts.iter();
        let mut words: Vec<Name> = texts
            .flat_map(|entry| grammar.new_delimiters(entry.0))
            .collect();
        words.sort_unstable();
        words.dedup();
        subsets(&words).into_iter().find_map(|released| {
            let mut grammar = grammar.clone();
            released
                .iter()
                .for_each(|word| grammar.release(word.as_str()));
            self.read_with(&grammar).ok()
        })
    }

    /// The well-typed reading that takes the fewest new names as variables, besides `arguments`.
    pub(super) fn with_new_names_as_variables(
        &self,
        grammar: &Grammar,
        tree: &Tree,
        arguments: &[Name],
    ) -> Option<Inferred> {
        let mut names: Vec<Name> = tree.names().collect();
        names.sort_unstable();
        names.dedup();
        names.retain(|&name| self.is_new_name(name) && !arguments.contains(&name));
        // Too many names for all their subsets are mostly Isabelle's, which are the last to be variables.
        let mut own = names.clone();
        own.retain(|name| !is_in_isabelle(name.as_str()));
        let mut tries = subsets(&names);
        let further = Vec::from_iter(subsets(&own).into_iter().filter(|set| !tries.contains(set)));
        tries.extend(further);
        tries.into_iter().find_map(|mut as_variables| {
            let is_single = as_variables.len() == 1;
            as_variables.extend(arguments);
            self.reading(grammar, &[], &as_variables)
                .or_else(|| self.other_reading(grammar, &tree.choices, &as_variables))
                .or_else(|| {
                    is_single
                        .then(|| self.thorough_reading(grammar, &tree.choices, &as_variables))?
                })
        })
    }
}

impl Inference<'_> {
    /// The new class operations that are written by name, only at type variables, and are the only
    /// reason for their class there. With no laws to go on, a statement hardly means the constant.
    pub(super) fn incidental_operations(&mut self) -> Vec<Name> {
        let mut operations: Vec<Name> = self
            .named
            .iter()
            .map(|&UseId(index)| self.uses[index].name)
            .collect();
        operations.retain(|&name| is_new_constant(name) && self.is_incidental(name));
        operations
            .into_iter()
            .map(|name| Name::new(name.base()))
            .collect()
    }

    fn is_incidental(&mut self, operation: Name) -> bool {
        let (class, mut carriers, mut reasons) =
            (Class::Operation(operation), Vec::new(), Vec::new());
        for (index, occurrence) in self.uses.iter_mut().enumerate() {
            let is_own =
                occurrence.name == operation && self.named.iter().any(|named| named.0 == index);
            for (variable, _) in occurrence
                .constant
                .sorts
                .iter()
                .filter(|entry| entry.1.has(class))
            {
                let ty = self.types.instantiate(variable, &mut occurrence.types);
                if is_own { &mut carriers } else { &mut reasons }.push(ty);
            }
        }
        let is_given = |sort: &Sort| sort.has(class);
        !carriers.is_empty()
            && reasons.is_empty()
            && !self.constraints.iter().any(|entry| is_given(&entry.1))
            && !self.scope.sorts.iter().any(|entry| is_given(entry.1))
            && !self.enclosing.is_some_and(is_given)
            && carriers.iter().all(|&ty| self.types.operator(ty).is_none())
    }

    pub(super) fn warn_of_new_names(&self) {
        let mut warned = Vec::new();
        for &(name, span) in &self.displaced {
            if !warned.contains(&name) {
                warned.push(name);
                let message = format!(
                    "`{name}` is read as a variable, since the library's constant `{name}` does not \
                     fit here; give the variable another name"
                );
                warn(span, message);
            }
        }
    }
}
