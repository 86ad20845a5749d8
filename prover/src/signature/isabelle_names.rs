//! What the names of Isabelle's `Main` mean here, where the library keeps things in other theories.

use super::Signature;
use crate::logic::{ConstName, Name, name};
use crate::syntax::ast::Ident;

/// The constants of Isabelle's `Main` that are written by name, in alphabetical order.
const CONSTANTS: &str = include_str!("isabelle_constants.txt");

/// The same for the part of `Complex_Main` that is about real numbers.
#[rustfmt::skip]
pub(super) const REAL_CONSTANTS: &[&str] = &[
    "ceiling", "cos", "exp", "floor", "ln", "log", "of_rat", "of_real", "real", "real_of_int",
    "real_of_nat", "sin", "sqrt",
];

/// The theories that may qualify them.
#[rustfmt::skip]
const THEORIES: &[&str] = &[
    "Binomial", "Complete_Lattices", "Divides", "Equiv_Relations", "Fields", "Finite_Set", "Fun",
    "GCD", "Groups", "Groups_Big", "Groups_List", "HOL", "Hilbert_Choice", "Inductive", "Int",
    "Lattices", "Lattices_Big", "List", "Map", "Nat", "Num", "Option", "Order_Relation",
    "Orderings", "Parity", "Power", "Product_Type", "Relation", "Rings", "Set", "Set_Interval",
    "String", "Sum_Type", "Transitive_Closure", "Wellfounded",
];

/// In Isabelle these are not the constants that have the plain name.
#[rustfmt::skip]
const DISTINCT: &[&str] = &[
    "Finite_Set.fold", "List.bind", "List.insert", "List.member", "List.product", "List.union",
    "Map.empty", "Option.bind", "Set.bind", "Set.filter",
];

/// The constants of the first release's `Main` that Isabelle's lacks or hides.
#[rustfmt::skip]
const ONLY_OURS: &[&str] = &[
    "Times", "comparisons", "dict_of", "difference", "from_nat", "injective", "linorder", "member",
    "order", "surjective", "to_nat",
];

pub(crate) fn is_theory_of_main(name: &str) -> bool {
    THEORIES.contains(&name)
}

pub(crate) fn is_in_isabelle(name: &str) -> bool {
    CONSTANTS.split_whitespace().any(|known| known == name)
}

/// Whether the name is qualified by one of Isabelle's theories or classes.
fn has_isabelle_qualifier(name: &str) -> bool {
    let is_known = |(first, _): (&str, _)| {
        is_theory_of_main(first) || first == "Multiset" || first.ends_with("_class")
    };
    name.split_once('.').is_some_and(is_known)
}

impl Signature {
    /// The library's constant for a qualified name of Isabelle's that means nothing else here.
    pub(crate) fn isabelle_constant(&self, spelling: Name) -> Option<Name> {
        let text = spelling.as_str();
        if !has_isabelle_qualifier(text) || self.constant_spelt(spelling).is_some() {
            return None;
        }
        match spelling.base() {
            _ if DISTINCT.contains(&text) => None,
            "eq" => Some(name!("=")),
            "Eps" => Some(name!("select")),
            "implies" => Some(ConstName::Implies.name()),
            base => self.library_constant(Name::new(base)),
        }
    }

    pub(crate) fn isabelle_type(&self, spelling: Name) -> Option<Name> {
        match spelling.as_str() {
            "prop" => Some(name!("bool")),
            text if has_isabelle_qualifier(text) => {
                self.type_names.resolve_in_library(spelling.base().into())
            }
            _ => None,
        }
    }

    /// Whether an unknown name may be a constant that Isabelle has.
    pub(crate) fn may_be_isabelles(&self, name: &Ident) -> bool {
        name.name.contains('.') || is_in_isabelle(&name.name)
    }

    /// Whether this is the plain name of a library constant, and free for variables in Isabelle.
    pub(crate) fn is_only_ours(&self, spelling: Name, constant: Name) -> bool {
        constant.is_in_library() && ONLY_OURS.contains(&spelling.as_str())
    }
}
