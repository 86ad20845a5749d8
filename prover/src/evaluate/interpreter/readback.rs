//! Turns values into terms and runs into words, for the user to read.

use super::constants::{Equality, Kind};
use super::heap::{Cell, Ending, Memory};
use super::machine::{Machine, Result};
use super::value::{Gap, Value};
use crate::logic::{Term, Type, TypeKind, name};

/// Prints a term with the user's names and notation.
pub(crate) type Print<'a> = &'a dyn Fn(Term) -> String;

type Shown<T> = std::result::Result<T, Gap>;

impl Machine<'_> {
    /// A term with this value. A function has none, and is written `_`.
    pub(crate) fn term(&mut self, value: &Value, ty: Type) -> Result<Shown<Term>> {
        let logic = self.logic;
        let data = match value {
            Value::Bool(truth) => return Ok(Ok(if *truth { Term::TRUE } else { Term::FALSE })),
            Value::Nat(number) => {
                return Ok(Ok(match (logic.type_kind(ty), u32::try_from(number)) {
                    (TypeKind::Var(_), Ok(number)) => self.element(ty, number),
                    _ => logic.numeral(number),
                }));
            }
            Value::Gap(_) | Value::AtLeast(_) => return Ok(Err(value.gap())),
            Value::Function(_) | Value::Order => return Ok(Ok(logic.var("_", ty))),
            Value::Data(data) => data,
        };
        let element = logic
            .type_parts(ty)
            .and_then(|(_, parts)| parts.first().copied());
        let (elements, empty, add) = match (&data.meaning.kind, element) {
            (_, Some(element)) if data.meaning.name == name!("HOL.Set.Collect") => {
                let members = self.members(value)?;
                let members = self.evaluated(members, element)?;
                (members, name!("HOL.Set.empty"), name!("HOL.Set.insert"))
            }
            (Kind::Constructor(Equality::AnyOrder), Some(element)) => {
                let elements = match data.fields[0].elements() {
                    Ok(elements) => self.terms(elements.iter().map(|e| (e, element)))?,
                    Err(gap) => Err(gap),
                };
                (
                    elements,
                    name!("HOL.Multiset.empty_mset"),
                    name!("HOL.Multiset.add_mset"),
                )
            }
            _ => {
                let (types, _) = logic.strip_fun(logic.type_of(data.meaning.constant));
                let fields = self.nested(|machine| machine.terms(data.fields.iter().zip(types)))?;
                return Ok(fields.map(|fields| logic.apps(data.meaning.constant, &fields)));
            }
        };
        let add = |rest, &e: &Term| {
            let add = logic.constant(add, logic.funs(&[logic.type_of(e), ty], ty));
            logic.apps(add, &[e, rest])
        };
        Ok(elements.map(|elements| elements.iter().rfold(logic.constant(empty, ty), add)))
    }

    fn terms<'v>(
        &mut self,
        values: impl Iterator<Item = (&'v Value, Type)>,
    ) -> Result<Shown<Vec<Term>>> {
        let terms = values.map(|(value, ty)| self.term(value, ty));
        Ok(terms.collect::<Result<Vec<_>>>()?.into_iter().collect())
    }

    /// Candidates as the user would write them, with numerals for their `Suc`s.
    fn evaluated(&mut self, terms: Shown<Vec<Term>>, ty: Type) -> Result<Shown<Vec<Term>>> {
        let values = match terms {
            Ok(terms) => (terms.into_iter().map(|t| self.closed(t))).collect::<Result<Vec<_>>>()?,
            Err(gap) => return Ok(Err(gap)),
        };
        self.terms(values.iter().map(|value| (value, ty)))
    }

    /// A value that may be partly unknown, as in a heap.
    fn show(&mut self, cell: &Cell, print: Print) -> String {
        match self.term(&cell.value, cell.ty) {
            Ok(Ok(term)) => print(term),
            _ => "_".to_owned(),
        }
    }

    /// `0 ↦ [1, 2], 1 ↦ 5`.
    pub(crate) fn show_memory(&mut self, memory: &Memory, print: Print) -> String {
        let cells = memory.iter().enumerate();
        let cells: Vec<String> = cells
            .filter_map(|(place, cell)| {
                Some(format!("{place} ↦ {}", self.show(cell.as_ref()?, print)))
            })
            .collect();
        if cells.is_empty() {
            "empty".to_owned()
        } else {
            cells.join(", ")
        }
    }

    /// Ends the sentence "the run …".
    pub(crate) fn show_ending(&mut self, ending: &Ending, memory: &Memory, print: Print) -> String {
        match ending {
            Ending::Returned(result) => {
                let (result, heap) = (self.show(result, print), self.show_memory(memory, print));
                format!("returns {result} and leaves the heap {heap}")
            }
            Ending::Raised(message) => {
                let codes = message
                    .data()
                    .and_then(|literal| literal.fields[0].elements());
                let letter =
                    |code: &Value| char::from_u32(u32::try_from(code.number().least).ok()?);
                let text: String = codes.iter().flatten().filter_map(letter).collect();
                match text.as_str() {
                    "assert" => {
                        "fails: an index is out of range, or an `assert` is false".to_owned()
                    }
                    _ => format!("fails: it raises ''{text}''"),
                }
            }
            Ending::Unallocated(place) => {
                format!(
                    "fails: the address {} is not allocated",
                    place.number().least
                )
            }
        }
    }

    pub(crate) fn show_gap(&self, gap: Gap, print: Print) -> String {
        let (logic, signature) = (self.logic, &self.context.signature);
        match gap {
            Gap::Unspecified(term) if logic.is_var(term) => {
                format!("`{}` is a variable", print(term))
            }
            Gap::Unspecified(term) => match logic.head_constant(term).map(|name| name.base()) {
                Some("select") => "it depends on `undefined`, or on a choice by `SOME`".to_owned(),
                name => format!("no equation gives `{}` a value there", name.unwrap_or("_")),
            },
            Gap::Endless(ty) => {
                format!(
                    "it depends on too many values of type `{}`",
                    signature.print_type(logic, ty)
                )
            }
            Gap::Hole { .. } => "it depends on a bound variable".to_owned(),
        }
    }
}
