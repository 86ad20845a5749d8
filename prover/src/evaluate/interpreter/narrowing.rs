//! Enumeration by narrowing: a candidate starts as a hole, and a hole is filled, in every way, only
//! when the test asks for it.
//!
//! The ways of filling a hole cover its type. So a quantifier over infinitely many values is
//! decided whenever the test stops looking, as it does beyond `n` in `∀i<n`.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::machine::{Machine, Result};
use super::value::{Gap, Truth, Value};
use crate::context::Variants;
use crate::logic::{ConstName, Name, Term, Type, TypeKind, TypeName, name};

/// A quantifier whose body has no value for this many candidates is given up. What the body lacks is
/// then seldom to do with the candidate, and later ones only cost more.
const MAX_GAPS: usize = 16;

/// Terms that may have holes.
#[derive(Clone)]
struct Candidate {
    terms: Vec<Term>,
    /// How many holes it has had.
    holes: u32,
}

/// The fillings of a hole, by its type, its level and the number of holes before it, with the number
/// after it.
#[derive(Default)]
pub(crate) struct Fillings(FxHashMap<(Type, u32, u32), (Vec<Term>, u32)>);

/// What an enumeration looks for.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    /// It stops once it has this many.
    pub(crate) count: usize,
    /// Whether the holes that the test never asked for are filled too.
    pub(crate) complete: bool,
    /// The most candidates to try.
    pub(crate) breadth: usize,
    /// The most candidates for which the test may have no value.
    pub(crate) gaps: usize,
}

pub(crate) type Test<'t, 'a> = &'t mut dyn FnMut(&mut Machine<'a>, Vec<Value>) -> Result<Truth>;

/// The candidates that passed the test. If they are fewer than wanted, there are no others.
pub(crate) type Found = std::result::Result<Vec<Vec<Term>>, Gap>;

impl<'a> Machine<'a> {
    fn hole(&mut self, ty: Type, count: &mut u32) -> Term {
        let level = self.level;
        let variable = (self.logic).var(format!("_{level}.{count}").as_str(), ty);
        *count += 1;
        (self.variables).insert(variable, Value::Gap(Gap::Hole { level, variable }));
        variable
    }

    fn is_hole(&self, variable: Term) -> bool {
        matches!(self.variables.get(&variable), Some(Value::Gap(_)))
    }

    /// An element of a type variable. It prints as its number.
    pub(crate) fn element(&mut self, ty: Type, number: u32) -> Term {
        let element = self.logic.var(number.to_string().as_str(), ty);
        self.variables.insert(element, Value::Nat(number.into()));
        element
    }

    /// The ways of filling a hole of this type, simplest first. There are none if it is abstract.
    fn fillings(&mut self, ty: Type, count: &mut u32) -> Vec<Term> {
        let (logic, signature) = (self.logic, &self.context.signature);
        let build = |machine: &mut Self, count: &mut u32, name: Name, fields: &[Type]| {
            let constant = logic.constant(name, logic.funs(fields, ty));
            let holes: Vec<Term> = fields.iter().map(|&f| machine.hole(f, count)).collect();
            signature
                .has_constant(name)
                .then(|| logic.apps(constant, &holes))
        };
        if ty == Type::BOOL {
            return vec![Term::FALSE, Term::TRUE];
        }
        if let Some(variants) = Variants::of(logic, &self.context.datatypes, ty) {
            let shape =
                |&c: &Term| Some((logic.head_constant(c)?, logic.strip_fun(logic.type_of(c)).0));
            let mut shapes: Vec<_> = variants.constructors.iter().filter_map(shape).collect();
            let is_recursive = |field: &Type| logic.strip_fun(*field).1 == ty;
            // Filling each hole in the first way must come to an end, through other types too.
            let datatypes = &self.context.datatypes;
            let is_joint = |ty| {
                datatypes
                    .of_type(logic, ty)
                    .is_some_and(|d| d.group.is_some())
            };
            let arguments = logic.type_parts(ty).map_or(Vec::new(), |(_, all)| all);
            let may_cycle = is_joint(ty) || arguments.into_iter().any(is_joint);
            shapes.sort_by_cached_key(|(_, fields)| {
                let height = may_cycle.then(|| datatypes.least_height(logic, fields));
                (fields.iter().any(is_recursive), height, fields.len())
            });
            return (shapes
                .iter()
                .filter_map(|(c, fields)| build(self, count, *c, fields)))
            .collect();
        }
        let (empty, add) = match (
            logic.type_kind(ty),
            logic
                .type_operator(ty)
                .and_then(|name| name.try_into().ok()),
        ) {
            (TypeKind::Var(_), _) => {
                return (0..self.elements).map(|n| self.element(ty, n)).collect();
            }
            (TypeKind::Fun(domain, range), _) => {
                let constant = logic.binder(name!("_"), domain, self.hole(range, count));
                let updated = build(self, count, ConstName::FunUpd.name(), &[ty, domain, range]);
                return updated.map_or_else(Vec::new, |updated| vec![constant, updated]);
            }
            (_, Some(TypeName::Set)) => (ConstName::EmptySet.name(), ConstName::Insert.name()),
            (_, Some(TypeName::Multiset)) => {
                (ConstName::EmptyMset.name(), ConstName::AddMset.name())
            }
            _ => return Vec::new(),
        };
        let (_, mut fields) = logic.type_parts(ty).unwrap_or((empty, Vec::new()));
        fields.push(ty);
        let both = [
            build(self, count, empty, &[]),
            build(self, count, add, &fields),
        ];
        both.into_iter().collect::<Option<_>>().unwrap_or_default()
    }

    fn refinements(&mut self, candidate: &Candidate, hole: Term) -> Vec<Candidate> {
        let (logic, mut holes) = (self.logic, candidate.holes);
        let key = (logic.type_of(hole), self.level, holes);
        if !self.fillings.0.contains_key(&key) {
            let fillings = self.fillings(key.0, &mut holes);
            self.fillings.0.insert(key, (fillings, holes));
        }
        let (fillings, holes) = self.fillings.0[&key].clone();
        // Building a candidate costs about as much as evaluating it.
        let size: u32 = candidate.terms.iter().map(|&term| logic.size(term)).sum();
        self.budget.left =
            (self.budget.left).saturating_sub(u64::from(size) * fillings.len() as u64);
        let refine = |filling| Candidate {
            terms: (candidate
                .terms
                .iter()
                .map(|&t| logic.replace(t, hole, filling)))
            .collect(),
            holes,
        };
        fillings.into_iter().map(refine).collect()
    }

    /// Tries values of the types, smallest first.
    pub(crate) fn enumerate(
        &mut self,
        types: &[Type],
        wanted: Wanted,
        test: Test<'_, 'a>,
    ) -> Result<Found> {
        self.level += 1;
        let found = self.nested(|machine| machine.narrow(types, wanted, test));
        self.level -= 1;
        found
    }

    fn narrow(&mut self, types: &[Type], wanted: Wanted, test: Test<'_, 'a>) -> Result<Found> {
        let (logic, mut holes) = (self.logic, 0);
        let terms = types.iter().map(|&ty| self.hole(ty, &mut holes)).collect();
        let mut queue = VecDeque::from([Candidate { terms, holes }]);
        let (mut found, mut unknown, mut gaps) = (Vec::new(), None, 0);
        for _ in 0..wanted.breadth {
            let Some(candidate) = queue.pop_front() else {
                break;
            };
            let values = candidate.terms.iter().map(|&term| self.closed(term));
            let values = values.collect::<Result<_>>()?;
            match test(self, values)? {
                Ok(false) => {}
                Ok(true) => {
                    let mut open =
                        Vec::from_iter(candidate.terms.iter().flat_map(|&t| logic.free_vars(t)));
                    open.retain(|&variable| wanted.complete && self.is_hole(variable));
                    let filled = open.iter().map(|&hole| self.refinements(&candidate, hole));
                    match filled.into_iter().find(|filled| !filled.is_empty()) {
                        Some(filled) => filled.into_iter().rev().for_each(|c| queue.push_front(c)),
                        // A hole that is left stands for values that cannot be counted.
                        None if wanted.count > 1 && !open.is_empty() => {
                            return Ok(Err(Gap::Endless(logic.type_of(open[0]))));
                        }
                        None => found.push(candidate.terms),
                    }
                    if found.len() == wanted.count {
                        return Ok(Ok(found));
                    }
                }
                Err(Gap::Hole { level, variable }) if level == self.level => {
                    let refinements = self.refinements(&candidate, variable);
                    if refinements.is_empty() {
                        unknown.get_or_insert(Gap::Endless(logic.type_of(variable)));
                    }
                    queue.extend(refinements);
                }
                Err(outer @ Gap::Hole { .. }) => return Ok(Err(outer)),
                Err(gap) if gaps == wanted.gaps => return Ok(Err(unknown.unwrap_or(gap))),
                Err(gap) => (unknown, gaps) = (unknown.or(Some(gap)), gaps + 1),
            }
        }
        let endless = types.first().filter(|_| !queue.is_empty());
        Ok((unknown.or(endless.map(|&ty| Gap::Endless(ty)))).map_or(Ok(found), Err))
    }

    fn enumerate_one(
        &mut self,
        ty: Type,
        (count, complete): (usize, bool),
        test: &mut dyn FnMut(&mut Self, Value) -> Result<Truth>,
    ) -> Result<std::result::Result<Vec<Term>, Gap>> {
        let wanted = Wanted {
            count,
            complete,
            breadth: self.breadth,
            gaps: MAX_GAPS,
        };
        let found = self.enumerate(&[ty], wanted, &mut |m, mut values| {
            test(m, values.remove(0))
        })?;
        Ok(found.map(|found| found.concat()))
    }

    /// Whether some value of the type passes the test.
    pub(crate) fn exists(
        &mut self,
        ty: Type,
        test: &mut dyn FnMut(&mut Self, Value) -> Result<Truth>,
    ) -> Result<Truth> {
        Ok((self.enumerate_one(ty, (1, false), test)?).map(|found| !found.is_empty()))
    }

    /// Like [`Self::exists`], but the last test is of a value without holes.
    pub(crate) fn exists_complete(
        &mut self,
        ty: Type,
        test: &mut dyn FnMut(&mut Self, Value) -> Result<Truth>,
    ) -> Result<Truth> {
        Ok((self.enumerate_one(ty, (1, true), test)?).map(|found| !found.is_empty()))
    }

    /// The values that satisfy a predicate, up to `count`. Different terms may have one value.
    pub(crate) fn solutions(
        &mut self,
        predicate: &Value,
        count: usize,
    ) -> Result<std::result::Result<Vec<Term>, Gap>> {
        match self.domain(predicate) {
            Ok(ty) => self.enumerate_one(ty, (count, true), &mut |machine, value| {
                Ok(machine.apply(predicate, value)?.truth())
            }),
            Err(gap) => Ok(Err(gap)),
        }
    }

    /// The values that satisfy a predicate, each once, if they are finitely many.
    pub(crate) fn extension(
        &mut self,
        predicate: &Value,
    ) -> Result<std::result::Result<Vec<Term>, Gap>> {
        let terms = self.solutions(predicate, usize::MAX)?;
        // Only constructors, numerals and elements write each value in only one way.
        let (logic, signature) = (self.logic, &self.context.signature);
        let mut other = None;
        for &term in terms.iter().flatten() {
            logic.visit(term, |part| {
                let is_free = |c| signature.constructor(c).is_some();
                if logic.is_abs(part) || !logic.head_constant(part).is_none_or(is_free) {
                    other = Some(Gap::Endless(logic.type_of(term)));
                }
                other.is_none()
            });
        }
        Ok(other.map_or(terms, Err))
    }
}
