//! Turns values into terms and runs into words, for the user to read.

use super::constants::{Equality, Kind};
use super::heap::{Cell, Ending, Memory};
use super::machine::{Machine, Result};
use super::value::{Gap, Value};
use crate::evaluate::integers;
use crate::logic::{ConstName, Name, Term, Type, TypeKind};

/// Prints a term with the user's names and notation.
pub(crate) type Print<'a> = &'a dyn Fn(Term) -> String;

/// The elements of an array that are printed in a heap.
const SHOWN_ELEMENTS: usize = 100;

/// The symbols in the largest term that is printed. A binary digit counts as two.
const MAX_PRINTED: u32 = 400_000;

type Shown<T> = std::result::Result<T, Gap>;

impl Machine<'_> {
    /// A term with this value. A function has none, and is written `_`.
    pub(crate) fn term(&mut self, value: &Value, ty: Type) -> Result<Shown<Term>> {
        let logic = self.logic;
        self.spend(1)?;
        let data = match value {
            Value::Bool(truth) => return Ok(Ok(if *truth { Term::TRUE } else { Term::FALSE })),
            Value::Nat(number) => {
                self.spend(number.bits())?;
                return Ok(Ok(match (logic.type_kind(ty), u32::try_from(number)) {
                    (TypeKind::Var(_), Ok(number)) => self.element(ty, number),
                    _ => logic.numeral(number),
                }));
            }
            Value::Gap(_) | Value::AtLeast(_) => return Ok(Err(value.gap())),
            Value::Function(_) | Value::Order => return Ok(Ok(logic.var("_", ty))),
            Value::Array(_) => return self.list(value, ty),
            Value::Data(data) if data.meaning.name == ConstName::Cons.name() => {
                return self.list(value, ty);
            }
            Value::Data(data) => data,
        };
        let element = logic
            .type_parts(ty)
            .and_then(|(_, parts)| parts.first().copied());
        let (elements, empty, add) = match (&data.meaning.kind, element) {
            (Kind::Constructor(Equality::Members), Some(element)) => {
                let members = self.members(value)?;
                let members = self.all_terms(members, element)?;
                (
                    members,
                    ConstName::EmptySet.name(),
                    ConstName::Insert.name(),
                )
            }
            (Kind::Constructor(Equality::AnyOrder), Some(element)) => {
                let elements = self.all_terms(data.fields[0].elements(), element)?;
                (
                    elements,
                    ConstName::EmptyMset.name(),
                    ConstName::AddMset.name(),
                )
            }
            _ => {
                let (types, _) = logic.strip_fun(logic.type_of(data.meaning.constant));
                let fields = self.nested(|machine| machine.terms(data.fields.iter().zip(types)))?;
                let term = fields.map(|fields| logic.apps(data.meaning.constant, &fields));
                return Ok(term.map(|term| integers::as_numeral(logic, term).unwrap_or(term)));
            }
        };
        Ok(elements.map(|elements| self.collection(&elements, ty, empty, add)))
    }

    fn list(&mut self, list: &Value, ty: Type) -> Result<Shown<Term>> {
        let elements = self.all_terms(list.elements(), self.element_type(ty))?;
        let (nil, cons) = (ConstName::Nil.name(), ConstName::Cons.name());
        Ok(elements.map(|elements| self.collection(&elements, ty, nil, cons)))
    }

    pub(crate) fn element_type(&self, collection: Type) -> Type {
        let parameters = self.logic.type_parts(collection).map(|(_, types)| types);
        parameters
            .into_iter()
            .flatten()
            .next()
            .unwrap_or(collection)
    }

    /// `add e₁ (… (add eₙ empty))`.
    fn collection(&self, elements: &[Term], ty: Type, empty: Name, add: Name) -> Term {
        let logic = self.logic;
        let add = logic.constant(add, logic.funs(&[self.element_type(ty), ty], ty));
        (elements.iter()).rfold(logic.constant(empty, ty), |rest, &e| {
            logic.apps(add, &[e, rest])
        })
    }

    fn terms<'v>(
        &mut self,
        values: impl Iterator<Item = (&'v Value, Type)>,
    ) -> Result<Shown<Vec<Term>>> {
        let terms = values.map(|(value, ty)| self.term(value, ty));
        Ok(terms.collect::<Result<Vec<_>>>()?.into_iter().collect())
    }

    fn all_terms(&mut self, values: Shown<Vec<Value>>, ty: Type) -> Result<Shown<Vec<Term>>> {
        match values {
            Ok(values) => self.nested(|machine| machine.terms(values.iter().map(|v| (v, ty)))),
            Err(gap) => Ok(Err(gap)),
        }
    }

    /// The value in words, or why there is none.
    pub(crate) fn show_value(
        &mut self,
        value: &Value,
        ty: Type,
        print: Print,
    ) -> Result<std::result::Result<String, String>> {
        Ok(match self.term(value, ty)? {
            Ok(term) if self.logic.size(term) <= MAX_PRINTED => Ok(print(term)),
            Ok(_) => Err("the value is too large to print".to_owned()),
            Err(gap) => Err(self.show_gap(gap, print)),
        })
    }

    /// A value that may be partly unknown, as in a heap. A long array is cut short.
    fn show(&mut self, value: &Value, ty: Type, print: Print) -> String {
        if let Value::Array(array) = value
            && array.len() > SHOWN_ELEMENTS
        {
            let ty = self.element_type(ty);
            let first = array.elements().take(SHOWN_ELEMENTS);
            let first: Vec<String> = first.map(|e| self.show(e, ty, print)).collect();
            return format!(
                "[{}, … {} more]",
                first.join(", "),
                array.len() - first.len()
            );
        }
        match self.show_value(value, ty, print) {
            Ok(Ok(text)) => text,
            _ => "_".to_owned(),
        }
    }

    /// `0 ↦ [1, 2], 1 ↦ 5`.
    pub(crate) fn show_memory(&mut self, memory: &Memory, print: Print) -> String {
        let cells = memory.iter().enumerate();
        let cells: Vec<String> = cells
            .filter_map(|(place, cell)| {
                let Cell { ty, value } = cell.as_ref()?;
                Some(format!("{place} ↦ {}", self.show(value, *ty, print)))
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
                let result = self.show(&result.value, result.ty, print);
                let heap = self.show_memory(memory, print);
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
