//! Runs commands, and tests Hoare triples and entailments on heaps built from their left sides.
//!
//! A test can refute a triple but never confirm one, since it tries few frames. An address below the
//! heap's limit that the precondition does not own belongs to the frame, and nothing is known of it.

use super::machine::{Machine, Result};
use super::value::{Data, Gap, Truth, Value, not};
use crate::logic::{ConstName, Term, Type};

/// A precondition's addresses are tried from 0 up. A larger one comes from a numeral, and would only
/// make the frame huge.
const MAX_ADDRESS: usize = 1 << 12;

#[derive(Clone)]
pub(crate) struct Cell {
    pub(crate) ty: Type,
    pub(crate) value: Value,
}

/// The cells by address, up to the heap's limit. Those of the frame are `None`.
pub(crate) type Memory = Vec<Option<Cell>>;

/// How a run ends.
#[derive(Clone)]
pub(crate) enum Ending {
    Returned(Cell),
    /// With the message of `raise`, as a list of characters.
    Raised(Value),
    Unallocated(Value),
}

/// What refuted a triple, or, with no ending, an entailment.
pub(crate) struct Execution {
    pub(crate) before: Memory,
    pub(crate) ending: Option<(Ending, Memory)>,
}

type Partial<T> = std::result::Result<T, Gap>;

/// Whether a heap of the precondition is as it should be.
type Check<'c, 'a> = &'c mut dyn FnMut(&mut Machine<'a>, &Memory) -> Result<Truth>;

/// The constructor of a command or an assertion, and its fields.
fn parts(data: &Data) -> (std::result::Result<ConstName, ()>, &[Value]) {
    (data.meaning.name.try_into(), &data.fields)
}

fn address(value: &Value) -> Partial<usize> {
    match value {
        Value::Nat(number) => Ok(usize::try_from(number).unwrap_or(usize::MAX)),
        other => Err(other.gap()),
    }
}

impl<'a> Machine<'a> {
    /// The type of a constructor's last field.
    fn last_field(&self, data: &Data) -> Type {
        let (fields, _) = self
            .logic
            .strip_fun(self.logic.type_of(data.meaning.constant));
        fields.last().copied().unwrap_or(Type::BOOL)
    }

    /// The type of what a command returns.
    fn returned(&self, command: &Data) -> Type {
        let (_, ty) = self
            .logic
            .strip_fun(self.logic.type_of(command.meaning.constant));
        let parts = self.logic.type_parts(ty);
        parts
            .and_then(|(_, parts)| parts.first().copied())
            .unwrap_or(ty)
    }

    pub(crate) fn run(&mut self, command: &Value, memory: &mut Memory) -> Result<Partial<Ending>> {
        let (mut command, mut continuations) = (command.clone(), Vec::new());
        loop {
            self.spend(1)?;
            let data = match command.data() {
                Ok(data) => data,
                Err(gap) => return Ok(Err(gap)),
            };
            if let (Ok(ConstName::Bind), [first, rest]) = parts(data) {
                continuations.push(rest.clone());
                command = first.clone();
                continue;
            }
            match (self.primitive(data, memory)?, continuations.pop()) {
                (Ok(Ending::Returned(result)), Some(rest)) => {
                    command = self.apply(&rest, result.value)?
                }
                (ending, _) => return Ok(ending),
            }
        }
    }

    fn primitive(&mut self, command: &Data, memory: &mut Memory) -> Result<Partial<Ending>> {
        let (ty, unknown) = (
            self.returned(command),
            Gap::Unspecified(command.meaning.constant),
        );
        let stored_type = self.last_field(command);
        let cell = |value: &Value| Cell {
            ty: stored_type,
            value: value.clone(),
        };
        let value = match parts(command) {
            (Ok(ConstName::Return), [value]) => value.clone(),
            (Ok(ConstName::Raise), [message]) => return Ok(Ok(Ending::Raised(message.clone()))),
            (Ok(ConstName::Alloc), [value]) => {
                memory.push(Some(cell(&self.indexed(value)?)));
                Value::Nat((memory.len() - 1).into())
            }
            (_, [place, stored @ ..]) => {
                match (address(place).map(|a| memory.get_mut(a)), stored) {
                    (Err(gap), _) => return Ok(Err(gap)),
                    (Ok(None), _) => return Ok(Ok(Ending::Unallocated(place.clone()))),
                    (Ok(Some(Some(old))), []) if old.ty == ty => old.value.clone(),
                    (Ok(Some(_)), []) => Value::Gap(unknown),
                    (Ok(Some(Some(old))), [value]) => {
                        *old = cell(value);
                        self.closed(self.logic.constant(ConstName::Unity, ty))?
                    }
                    (Ok(Some(_)), _) => return Ok(Err(unknown)),
                }
            }
            _ => return Ok(Err(unknown)),
        };
        Ok(Ok(Ending::Returned(Cell { ty, value })))
    }

    /// `False` if `check` fails on some heap of the precondition, and otherwise a gap.
    pub(crate) fn refute_from(
        &mut self,
        relation: Term,
        before: &Value,
        check: Check<'_, 'a>,
    ) -> Result<Value> {
        Ok(
            match self.violation(vec![before.clone()], Memory::new(), check)? {
                Ok(true) => Value::Bool(false),
                Ok(false) => Value::Gap(Gap::Unspecified(relation)),
                Err(gap) => Value::Gap(gap),
            },
        )
    }

    /// Whether `check` fails on `memory` extended by the cells of the `pending` assertions.
    fn violation(
        &mut self,
        mut pending: Vec<Value>,
        mut memory: Memory,
        check: Check<'_, 'a>,
    ) -> Result<Truth> {
        while let Some(assertion) = pending.pop() {
            self.spend(1)?;
            let data = match assertion.data() {
                Ok(data) => data,
                Err(gap) => return Ok(Err(gap)),
            };
            match parts(data) {
                (Ok(ConstName::Emp | ConstName::AssnTrue), _) => {}
                (Ok(ConstName::Star), [left, right]) => {
                    pending.extend([right.clone(), left.clone()])
                }
                (Ok(ConstName::PureAssn), [condition]) if matches!(condition.truth(), Ok(true)) => {
                }
                (Ok(ConstName::PureAssn), [condition]) => return Ok(condition.truth()),
                (Ok(ConstName::Cell), [place, value]) => match address(place) {
                    Ok(place)
                        if place < MAX_ADDRESS && memory.get(place).is_none_or(Option::is_none) =>
                    {
                        memory.resize(memory.len().max(place + 1), None);
                        let (ty, value) = (self.last_field(data), value.clone());
                        memory[place] = Some(Cell { ty, value });
                    }
                    other => return Ok(other.map(|_| false)),
                },
                (Ok(ConstName::ExAssn), [body]) => {
                    return match self.domain(body) {
                        Ok(ty) => self.exists_complete(ty, &mut |machine, witness| {
                            let pending = [&pending[..], &[machine.apply(body, witness)?]].concat();
                            machine.violation(pending, memory.clone(), check)
                        }),
                        Err(gap) => Ok(Err(gap)),
                    };
                }
                (Ok(ConstName::AssnFalse), _) => return Ok(Ok(false)),
                _ => return Ok(Err(Gap::Unspecified(data.meaning.constant))),
            }
        }
        Ok(not(check(self, &memory)?))
    }

    /// Whether the command, run from `before`, ends in a heap of the postcondition.
    pub(crate) fn satisfies(
        &mut self,
        command: &Value,
        after: &Value,
        before: &Memory,
    ) -> Result<Truth> {
        let mut memory = before.clone();
        let ending = match self.run(command, &mut memory)? {
            Ok(ending) => ending,
            Err(gap) => return Ok(Err(gap)),
        };
        let holds = match &ending {
            Ending::Returned(result) => {
                let assertion = self.apply(after, result.value.clone())?;
                self.describes(vec![assertion], memory.clone(), false)?
            }
            _ => Ok(false),
        };
        self.record(holds, before, Some((ending, memory)))
    }

    pub(crate) fn entails(&mut self, assertion: &Value, memory: &Memory) -> Result<Truth> {
        let holds = self.describes(vec![assertion.clone()], memory.clone(), false)?;
        self.record(holds, memory, None)
    }

    fn record(
        &mut self,
        holds: Truth,
        before: &Memory,
        ending: Option<(Ending, Memory)>,
    ) -> Result<Truth> {
        if matches!(holds, Ok(false)) {
            let before = before.clone();
            self.execution = Some(Execution { before, ending });
        }
        Ok(holds)
    }

    /// Whether the assertions together describe the cells: all, or with `garbage` some.
    fn describes(
        &mut self,
        mut pending: Vec<Value>,
        mut memory: Memory,
        garbage: bool,
    ) -> Result<Truth> {
        let Some(assertion) = pending.pop() else {
            return Ok(Ok(garbage || memory.iter().all(Option::is_none)));
        };
        // What a part with a gap would own is left over as if it were garbage.
        let (holds, garbage) = match assertion.data() {
            Err(gap) => (Err(gap), true),
            Ok(data) => match parts(data) {
                (Ok(ConstName::Emp), _) => (Ok(true), garbage),
                (Ok(ConstName::AssnTrue), _) => (Ok(true), true),
                (Ok(ConstName::PureAssn), [condition]) => (condition.truth(), garbage),
                (Ok(ConstName::Star), [left, right]) => {
                    pending.extend([right.clone(), left.clone()]);
                    (Ok(true), garbage)
                }
                (Ok(ConstName::Cell), [place, value]) => match address(place) {
                    Err(gap) if may_be_below(place, memory.len()) => (Err(gap), true),
                    place => match place.ok().and_then(|place| memory.get_mut(place)?.take()) {
                        Some(cell) if cell.ty == self.last_field(data) => {
                            (self.equal(value, &cell.value)?, garbage)
                        }
                        Some(_) => (Err(Gap::Unspecified(data.meaning.constant)), garbage),
                        None => (Ok(false), garbage),
                    },
                },
                (Ok(ConstName::ExAssn), [body]) => {
                    return self.exists_argument(body, &mut |machine, instance| {
                        let pending = [&pending[..], &[instance]].concat();
                        machine.describes(pending, memory.clone(), garbage)
                    });
                }
                (Ok(ConstName::AssnFalse), _) => (Ok(false), garbage),
                _ => (Err(Gap::Unspecified(data.meaning.constant)), true),
            },
        };
        self.and_then(holds, |m| {
            m.nested(|m| m.describes(pending, memory, garbage))
        })
    }
}

fn may_be_below(number: &Value, limit: usize) -> bool {
    number.number().least < limit.into()
}
