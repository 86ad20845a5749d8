//! Sets, which are `set xs` or `Collect P`, and binders with a plain bound such as `∀x∈A` or `∃i<n`.
//!
//! These are computed by going through the members. Anything else is left to narrowing.

use std::rc::Rc;

use smallvec::smallvec;

use super::constants::Meaning;
use super::machine::{Machine, Result};
use super::value::{Data, Environment, Function, Gap, Truth, Value, Values, and, not};
use crate::evaluate::equations::library_head;
use crate::logic::{ConstName, Formula, Term, TermKind, Type, TypeName};

/// Values, or the gap that hides some of them.
type Listing = std::result::Result<Vec<Value>, Gap>;

/// The values of a bound variable that can matter, and the formula to evaluate at each.
struct Bounded {
    candidates: Box<dyn Iterator<Item = Value>>,
    formula: Term,
    environment: Environment,
}

/// The field of a set.
enum Set<'v> {
    Listed(&'v Value),
    Collect(&'v Value),
}

impl<'v> Set<'v> {
    fn of(set: &'v Value) -> std::result::Result<Self, Gap> {
        let data = set.data()?;
        Ok(match data.meaning.name == ConstName::Collect.name() {
            true => Self::Collect(&data.fields[0]),
            false => Self::Listed(&data.fields[0]),
        })
    }
}

impl Machine<'_> {
    pub(super) fn contains(&mut self, set: &Value, member: &Value) -> Result<Truth> {
        let mut rest = match Set::of(set) {
            Ok(Set::Listed(list)) => list.clone(),
            Ok(Set::Collect(predicate)) => {
                return Ok(self.apply(predicate, member.clone())?.truth());
            }
            Err(gap) => return Ok(Err(gap)),
        };
        let mut absent = Ok(true);
        while !matches!(absent, Ok(false)) {
            match rest.open().as_ref().map(|(_, fields)| &fields[..]) {
                Ok([head, tail]) => {
                    absent = and(absent, not(self.equal(member, head)?));
                    rest = tail.clone();
                }
                Ok(_) => break,
                Err(&gap) => return Ok(not(and(absent, Err(gap)))),
            }
        }
        Ok(not(absent))
    }

    /// The members of a finite set, perhaps with repetitions.
    pub(super) fn listing(&mut self, set: &Value) -> Result<Listing> {
        let predicate = match Set::of(set) {
            Ok(Set::Listed(list)) => return self.elements_of(list),
            Ok(Set::Collect(predicate)) => predicate,
            Err(gap) => return Ok(Err(gap)),
        };
        let mut members = Vec::new();
        let Some(bounded) = self.bounded(predicate, false)? else {
            return match self.extension(predicate)? {
                Ok(terms) => Ok(Ok(terms
                    .iter()
                    .map(|&t| self.closed(t))
                    .collect::<Result<_>>()?)),
                Err(gap) => Ok(Err(gap)),
            };
        };
        for candidate in bounded.candidates {
            match self.holds_at(bounded.formula, &bounded.environment, candidate.clone())? {
                Ok(true) => members.push(candidate),
                Ok(false) => {}
                Err(gap) => return Ok(Err(gap)),
            }
        }
        Ok(Ok(members))
    }

    fn elements_of(&mut self, list: &Value) -> Result<Listing> {
        let elements = list.elements();
        self.spend(elements.as_ref().map_or(0, Vec::len) as u64)?;
        Ok(elements)
    }

    /// The members of a finite set, each once, and in order if they are numbers or datatypes.
    pub(super) fn members(&mut self, set: &Value) -> Result<Listing> {
        let mut listed = match self.listing(set)? {
            Ok(listed) => listed,
            gap => return Ok(gap),
        };
        if listed.iter().all(Value::is_plain) {
            listed.sort_by(Value::compare);
            listed.dedup_by(|a, b| a.compare(b).is_eq());
            return Ok(Ok(listed));
        }
        let mut members: Vec<Value> = Vec::new();
        for candidate in listed {
            let mut is_new = Ok(true);
            for member in &members {
                is_new = and(is_new, not(self.equal(&candidate, member)?));
            }
            match is_new {
                Ok(true) => members.push(candidate),
                Ok(false) => {}
                Err(gap) => return Ok(Err(gap)),
            }
        }
        Ok(Ok(members))
    }

    pub(super) fn same_members(&mut self, a: &Value, b: &Value) -> Result<Truth> {
        if let (Ok(Set::Collect(p)), Ok(Set::Collect(q))) = (Set::of(a), Set::of(b))
            && self.bounded(p, false)?.is_none()
        {
            return self.equal(p, q);
        }
        let included = self.is_subset(a, b)?;
        self.and_then(included, |machine| machine.is_subset(b, a))
    }

    fn is_subset(&mut self, a: &Value, b: &Value) -> Result<Truth> {
        let listing = match Set::of(a) {
            Ok(Set::Collect(predicate)) if self.bounded(predicate, false)?.is_none() => {
                let ty = match self.domain(predicate) {
                    Ok(ty) => ty,
                    Err(gap) => return Ok(Err(gap)),
                };
                return Ok(not(self.exists(ty, &mut |machine, x| {
                    let is_member = machine.contains(a, &x)?;
                    machine.and_then(is_member, |machine| Ok(not(machine.contains(b, &x)?)))
                })?));
            }
            _ => self.listing(a)?,
        };
        match listing {
            Ok(members) => self.all(members, |machine, member| machine.contains(b, &member)),
            Err(gap) => Ok(Err(gap)),
        }
    }

    fn all(
        &mut self,
        values: impl IntoIterator<Item = Value>,
        mut test: impl FnMut(&mut Self, Value) -> Result<Truth>,
    ) -> Result<Truth> {
        let mut all = Ok(true);
        for value in values {
            all = and(all, test(self, value)?);
            if matches!(all, Ok(false)) {
                break;
            }
        }
        Ok(all)
    }

    pub(super) fn quantify(&mut self, universal: bool, predicate: &Value) -> Result<Truth> {
        let sign = |truth| if universal { truth } else { not(truth) };
        let all = match self.bounded(predicate, universal)? {
            Some(Bounded {
                candidates,
                formula,
                environment,
            }) => self.all(candidates, |m, x| {
                Ok(sign(m.holds_at(formula, &environment, x)?))
            })?,
            None => not(self.exists_argument(predicate, &mut |_, p| Ok(not(sign(p.truth()))))?),
        };
        Ok(sign(all))
    }

    fn holds_at(&mut self, formula: Term, environment: &Environment, x: Value) -> Result<Truth> {
        self.nested(|machine| Ok(machine.evaluate(formula, &environment.with(x))?.truth()))
    }

    /// Reads a predicate as `λx. bound ⟶ …` if it is `universal`, and else as `λx. bound ∧ …`.
    fn bounded(&mut self, predicate: &Value, universal: bool) -> Result<Option<Bounded>> {
        let logic = self.logic;
        let Value::Function(function) = predicate else {
            return Ok(None);
        };
        let Function::Closure {
            lambda,
            environment,
        } = &**function
        else {
            return Ok(None);
        };
        let TermKind::Abs(_, body) = logic.kind(*lambda) else {
            return Ok(None);
        };
        let conditions = match universal {
            true => logic.strip_implies(body).0,
            false => vec![body],
        };
        for condition in conditions.into_iter().flat_map(|c| logic.conjuncts(c)) {
            let Some(candidates) = self.candidates(condition, environment)? else {
                continue;
            };
            // The candidates satisfy their bound, which may be costly to evaluate again.
            let formula = match logic.formula(body) {
                Formula::Implies(first, rest) | Formula::Conj(first, rest)
                    if first == condition =>
                {
                    rest
                }
                _ => body,
            };
            return Ok(Some(Bounded {
                candidates,
                formula,
                environment: environment.clone(),
            }));
        }
        Ok(None)
    }

    /// Just the values of the innermost variable `x` that satisfy `x ∈ A`, `x < n` or `x ≤ n`.
    fn candidates(
        &mut self,
        condition: Term,
        environment: &Environment,
    ) -> Result<Option<Box<dyn Iterator<Item = Value>>>> {
        let logic = self.logic;
        let (relation, arguments) = (library_head(logic, condition), logic.strip_app(condition).1);
        let (Some(ConstName::Member | ConstName::Less | ConstName::LessEq), [order @ .., x, limit]) =
            (relation, &arguments[..])
        else {
            return Ok(None);
        };
        if !matches!(logic.kind(*x), TermKind::Bound(0, _)) || logic.uses_bound(*limit, 0) {
            return Ok(None);
        }
        let environment = environment.with(Value::Gap(Gap::Unspecified(*x)));
        let limit = self.evaluate(*limit, &environment)?;
        let [order] = *order else {
            let members = self.cheap_listing(&limit)?;
            return Ok(members.map(|members| Box::new(members.into_iter()) as _));
        };
        let (Value::Order, Value::Nat(limit)) = (self.evaluate(order, &environment)?, limit) else {
            return Ok(None);
        };
        let end = limit + u32::from(relation == Some(ConstName::LessEq));
        let numbers = (0u64..).map(Into::into).take_while(move |n| *n < end);
        Ok(Some(Box::new(numbers.map(Value::Nat))))
    }

    /// The members of a set, unless that would start an enumeration inside another one.
    fn cheap_listing(&mut self, set: &Value) -> Result<Option<Vec<Value>>> {
        match Set::of(set) {
            Ok(Set::Collect(_)) if self.level > 0 => Ok(None),
            _ => Ok(self.listing(set)?.ok()),
        }
    }

    /// Writes the sets among the arguments as `set xs`, for the constants that need their members.
    pub(super) fn list_arguments(&mut self, meaning: &Meaning, values: &mut Values) -> Result<()> {
        let needs_members = [
            ConstName::Image.name(),
            ConstName::BigUnion.name(),
            ConstName::SetTimes.name(),
            ConstName::Min.name(),
            ConstName::Max.name(),
            ConstName::Sum.name(),
            ConstName::Prod.name(),
        ];
        if !needs_members.contains(&meaning.name) {
            return Ok(());
        }
        let logic = self.logic;
        for (value, ty) in values
            .iter_mut()
            .zip(logic.strip_fun(logic.type_of(meaning.constant)).0)
        {
            if logic.type_operator(ty) == Some(TypeName::Set.name())
                && matches!(Set::of(value), Ok(Set::Collect(_)))
                && let Some(members) = self.cheap_listing(value)?
            {
                *value = self.set_of(members, ty);
            }
        }
        Ok(())
    }

    /// `set members`, of the type `ty`.
    fn set_of(&mut self, members: Vec<Value>, ty: Type) -> Value {
        let (logic, element) = (self.logic, self.element_type(ty));
        let list = logic.type_app(TypeName::List, &[element]);
        let mut constructor = |name, ty| {
            let meaning = self.meaning(logic.constant(name, ty), name);
            move |fields| {
                let meaning = Rc::clone(&meaning);
                Value::Data(Rc::new(Data { meaning, fields }))
            }
        };
        let nil = constructor(ConstName::Nil.name(), list);
        let cons = constructor(ConstName::Cons.name(), logic.funs(&[element, list], list));
        let set = constructor(ConstName::SetOfList.name(), logic.fun(list, ty));
        let members =
            (members.into_iter()).rfold(nil(smallvec![]), |rest, x| cons(smallvec![x, rest]));
        set(smallvec![members])
    }
}
