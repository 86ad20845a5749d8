//! Recursion through phantom parameters, as in `'a node ref option`.
//!
//! Such a field is stored with the datatype erased from its type. Two types that differ only in
//! phantom arguments are in bijection, by taking a value apart and building it again.

use super::registry::{Datatype, Datatypes, rewrite};
use crate::logic::{Logic, Name, Result, Term, Thm, Type};

/// Whether some part of `ty` passes the test.
pub(super) fn mentions(l: &Logic, ty: Type, test: &dyn Fn(Type) -> bool) -> bool {
    test(ty)
        || l.type_parts(ty)
            .is_some_and(|(_, arguments)| arguments.iter().any(|&a| mentions(l, a, test)))
}

/// Whether one of the type operators occurs in `ty`.
pub(super) fn mentions_operator(l: &Logic, operators: &[Name], ty: Type) -> bool {
    mentions(l, ty, &|part| has_operator(l, operators, part))
}

pub(super) fn has_operator(l: &Logic, operators: &[Name], ty: Type) -> bool {
    l.type_operator(ty)
        .is_some_and(|operator| operators.contains(&operator))
}

impl Datatypes {
    /// `ty` with `bool` for each phantom argument in which a part passes the test.
    fn erase_where(&self, l: &Logic, ty: Type, test: &dyn Fn(Type) -> bool) -> Type {
        if let Some((domain, range)) = l.as_fun(ty) {
            return l.fun(
                self.erase_where(l, domain, test),
                self.erase_where(l, range, test),
            );
        }
        let Some((operator, mut arguments)) = l.type_parts(ty) else {
            return ty;
        };
        for (place, argument) in arguments.iter_mut().enumerate() {
            let phantom = self
                .get(l, operator)
                .is_some_and(|datatype| datatype.phantom[place]);
            *argument = if phantom && mentions(l, *argument, test) {
                Type::BOOL
            } else {
                self.erase_where(l, *argument, test)
            };
        }
        l.type_app(operator, &arguments)
    }

    /// `ty` with `bool` for each phantom argument in which one of the type operators occurs.
    pub(super) fn erase(&self, l: &Logic, operators: &[Name], ty: Type) -> Type {
        self.erase_where(l, ty, &|part| has_operator(l, operators, part))
    }

    /// Whether the type variable occurs in `ty` outside phantom arguments.
    pub(super) fn depends_on(&self, l: &Logic, variable: Type, ty: Type) -> bool {
        let test = |part| part == variable;
        mentions(l, self.erase_where(l, ty, &test), &test)
    }
}

/// The bijections between types that differ only in phantom arguments.
#[derive(Clone, Copy)]
pub(super) struct Transport<'a> {
    pub(super) logic: &'a Logic,
    pub(super) datatypes: &'a Datatypes,
}

impl<'a> Transport<'a> {
    fn datatype(self, ty: Type) -> Result<&'a Datatype> {
        let l = self.logic;
        let datatype = self.datatypes.of_type(l, ty);
        datatype
            .map(|d| &**d)
            .ok_or_else(|| l.mismatch("transport", &[l.arbitrary(ty)]))
    }

    /// The types of a constructor's fields at the instance `ty`.
    fn fields(self, datatype: &Datatype, index: usize, ty: Type) -> Vec<Type> {
        let types = datatype.instance(self.logic, ty).types;
        datatype.constructors[index]
            .fields
            .iter()
            .map(|&field| self.logic.instantiate_type(field, &types))
            .collect()
    }

    /// A type on the way from `from` to `to` whose values cannot be taken apart, if there is one.
    pub(super) fn obstacle(self, from: Type, to: Type) -> Option<Type> {
        let l = self.logic;
        if from == to {
            return None;
        }
        if let (Some((a, b)), Some((c, d))) = (l.as_fun(from), l.as_fun(to)) {
            return self.obstacle(a, c).or_else(|| self.obstacle(b, d));
        }
        let Some(datatype) = self
            .datatypes
            .of_type(l, from)
            .filter(|d| d.group.is_none())
        else {
            return Some(from);
        };
        let stored = |field| match datatype.recursion(l, field) {
            Some(domains) => l.funs(&domains, Type::BOOL),
            None => field,
        };
        let (source, target) = (
            datatype.instance(l, from).types,
            datatype.instance(l, to).types,
        );
        let mut fields = datatype
            .constructors
            .iter()
            .flat_map(|c| &c.fields)
            .map(|&field| stored(field));
        fields.find_map(|field| {
            self.obstacle(
                l.instantiate_type(field, &source),
                l.instantiate_type(field, &target),
            )
        })
    }

    /// The image of a normal `value` in the type `to`, in normal form.
    pub(super) fn carry(self, value: Term, to: Type) -> Result<Term> {
        let (l, from) = (self.logic, self.logic.type_of(value));
        if from == to {
            return Ok(value);
        }
        if let (Some((source, _)), Some((domain, range))) = (l.as_fun(from), l.as_fun(to)) {
            let argument = l.fresh("a", domain);
            let result = self.carry(l.evaluate(value, &[self.carry(argument, source)?]), range)?;
            return Ok(l.normalize(l.lambda(argument, result)));
        }
        let datatype = self.datatype(from)?;
        let mut function = datatype.at(l, datatype.primitive().0, from, to);
        for (index, constructor) in datatype.constructors.iter().enumerate() {
            let fields = l.fresh_all("x", &self.fields(datatype, index, from));
            let (mut results, mut images) = (Vec::new(), Vec::new());
            for ((&field, &general), target) in fields
                .iter()
                .zip(&constructor.fields)
                .zip(self.fields(datatype, index, to))
            {
                let mut source = field;
                if datatype.recursion(l, general).is_some() {
                    source = l.fresh("r", l.funs(&l.strip_fun(l.type_of(field)).0, to));
                    results.push(source);
                }
                images.push(self.carry(source, target)?);
            }
            let body = datatype.construct(l, to, index, &images);
            function = l.app(function, l.lambdas(&fields, l.lambdas(&results, body)));
        }
        Ok(l.normalize(l.app(function, value)))
    }

    /// `⊢ back (there value) = value`, for the way through the type `via`.
    pub(super) fn round_trip(self, value: Term, via: Type) -> Result<Thm> {
        self.round_trip_with(value, via, &[])
    }

    /// `known` has the recursive fields of an enclosing induction, with their hypotheses.
    fn round_trip_with(self, value: Term, via: Type, known: &[(Term, Thm)]) -> Result<Thm> {
        let (l, ty) = (self.logic, self.logic.type_of(value));
        if ty == via {
            return Ok(l.refl(value));
        }
        if let (Some((domain, _)), Some((via_domain, via_range))) = (l.as_fun(ty), l.as_fun(via)) {
            let argument = l.fresh("a", domain);
            let returned = self.round_trip(argument, via_domain)?;
            let inner = l.normalized(l.cong_arg(value, returned)?)?;
            let outer = self.round_trip_with(l.sides(inner)?.0, via_range, known)?;
            return l.abs_all(&[argument], l.trans(outer, inner)?);
        }
        let (head, arguments) = l.strip_app(value);
        if let Some(&(_, hypothesis)) = known.iter().find(|(field, _)| *field == head) {
            return l.normalized(l.spec_all(hypothesis, &arguments)?);
        }
        let (datatype, subject) = (self.datatype(ty)?, l.fresh("x", ty));
        let returned = self.carry(self.carry(subject, via)?, ty)?;
        let motive = l.lambda(subject, l.equation(returned, subject));
        datatype.induction(l, motive, value, |case| {
            let equation = l.cite(datatype.primitive().1[case.variant.index]);
            let there = rewrite(l, equation, self.carry(case.value, via)?)?;
            let (back, _) = l
                .as_app(returned)
                .ok_or_else(|| l.mismatch("transport", &[returned]))?;
            let moved = l.cong_arg(back, there)?;
            let rebuilt = l.trans(moved, rewrite(l, equation, l.sides(moved)?.1)?)?;
            let known: Vec<_> = (case.children.iter())
                .map(|child| child.field)
                .zip(case.hypotheses.iter().copied())
                .collect();
            let fields = case
                .fields
                .iter()
                .zip(self.fields(datatype, case.variant.index, via));
            let fields = fields.map(|(&field, via)| self.round_trip_with(field, via, &known));
            l.trans(
                rebuilt,
                l.cong_args(l.head(case.value), &fields.collect::<Result<Vec<_>>>()?)?,
            )
        })
    }
}
