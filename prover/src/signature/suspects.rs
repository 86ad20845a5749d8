//! Free variables that were probably meant as constants.
//!
//! An unknown name in a statement is a variable, so a misspelt or missing constant makes a different
//! statement, most likely a false one. A counterexample to that would mislead.

use super::Signature;
use super::isabelle_names::{REAL_CONSTANTS, is_in_isabelle};
use crate::logic::{Logic, Name, Term, Type, name};
use crate::syntax::{near_misses, suggestion};

/// Isabelle gives every type `t` constants with these prefixes, as in `map_t`.
const PREFIXES_OF_TYPES: &[&str] = &[
    "Abs_", "Rep_", "case_", "map_", "pred_", "rec_", "rel_", "set_", "size_",
];

/// Likewise `f_dom` for a function, `x_update` for a field, and `Sp` for an inductive set.
const SUFFIXES_OF_CONSTANTS: &[&str] = &["_dom", "_update", "p"];

/// A function with a name this long is suspect even if the nearest constant has another type.
const DESCRIPTIVE_LENGTH: usize = 5;

impl Signature {
    pub(crate) fn miss_import(&mut self, import: Name) {
        self.missing_imports.change(name!("imports"), import);
    }

    /// The imports that this theory lacks, or that one of its imports does.
    pub(crate) fn missing_imports<'a>(&'a self, logic: &'a Logic) -> &'a [Name] {
        self.missing_imports.all(logic, name!("imports"))
    }

    /// Why a free variable was probably meant as a constant, if it was.
    pub(crate) fn suspect_variable(&self, logic: &Logic, variable: Term) -> Option<String> {
        let (name, ty) = (logic.hint(variable), logic.type_of(variable));
        if logic.is_dictionary(variable) {
            return None;
        }
        if let Some(refusal) = self.refused_origin(name) {
            return Some(format!("`{name}` is read as a variable: {refusal}"));
        }
        if self.is_isabelle_constant(name) {
            let reason = match self.constant_spelt(name) {
                Some(_) => "it is a constant in Isabelle, but is read as a variable here",
                None => "it is a constant of Isabelle's Main that is not defined here",
            };
            return Some(format!("`{name}` is a free variable: {reason}"));
        }
        if REAL_CONSTANTS.contains(&name.as_str()) && logic.as_fun(ty).is_some() {
            return Some(format!(
                "`{name}` is a free variable: there are no real numbers here"
            ));
        }
        if let [import, ..] = self.missing_imports(logic)
            && name.as_str().chars().count() > 2
        {
            return Some(format!(
                "`{name}` is read as a variable, but may belong to the missing import {import}"
            ));
        }
        let near = self.near_constants(logic, name, ty);
        (!near.is_empty()).then(|| {
            let suggestion = suggestion(&near);
            format!("`{name}` is no constant, so it is a variable{suggestion}")
        })
    }

    /// The refusal of this name, or of the definition that would have brought it along.
    fn refused_origin(&self, name: Name) -> Option<String> {
        let text = name.as_str();
        let constants = SUFFIXES_OF_CONSTANTS
            .iter()
            .filter_map(|suffix| text.strip_suffix(suffix))
            .filter(|stem| stem.len() > 1)
            .chain([text]);
        let types = PREFIXES_OF_TYPES
            .iter()
            .filter_map(|prefix| text.strip_prefix(prefix));
        let constants = constants.map(|stem| (Name::new(stem), &self.constant_names));
        let types = types.map(|stem| (Name::new(stem), &self.type_names));
        constants
            .chain(types)
            .find_map(|(stem, names)| Some(self.describe_refusal(stem, names.refusal(stem)?)))
    }

    fn is_isabelle_constant(&self, name: Name) -> bool {
        let text = name.as_str();
        let mut types = PREFIXES_OF_TYPES
            .iter()
            .filter_map(|prefix| text.strip_prefix(prefix));
        is_in_isabelle(text) || types.any(|ty| self.type_spelt(Name::new(ty)).is_some())
    }

    /// The spellings of the constants that a variable of this name and type may be a slip for.
    fn near_constants(&self, logic: &Logic, name: Name, ty: Type) -> Vec<&'static str> {
        let length = name.as_str().chars().count();
        let is_function = logic.as_fun(ty).is_some();
        let could_be_meant = |spelling: &&str| {
            let full = self.resolve_constant(spelling);
            full.and_then(|full| self.constant(logic, full))
                .is_some_and(|constant| {
                    (is_function && length >= DESCRIPTIVE_LENGTH)
                        || (is_function == logic.as_fun(constant.ty).is_some()
                            && are_alike(logic, ty, constant.ty))
                })
        };
        // One or two letters name a variable, whatever constant they are near to.
        if length < 3 {
            return Vec::new();
        }
        let spellings = self.constant_names.spellings().map(|known| known.as_str());
        let is_near = |known: &&str| !near_misses(name.as_str(), [*known]).is_empty();
        near_misses(
            name.as_str(),
            spellings.filter(is_near).filter(could_be_meant),
        )
    }
}

/// Whether the types agree wherever neither has a type variable.
fn are_alike(logic: &Logic, first: Type, second: Type) -> bool {
    match (logic.type_parts(first), logic.type_parts(second)) {
        (Some((operator, arguments)), Some((other, others))) => {
            operator == other
                && (arguments.iter().zip(&others)).all(|(&a, &b)| are_alike(logic, a, b))
        }
        _ => true,
    }
}
