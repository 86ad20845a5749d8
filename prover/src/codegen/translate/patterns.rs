//! Turns equations with nested patterns into one term of `case` and `if`, which tests each value once.
//!
//! A pattern `set xs` fits every set, since only finite sets are values. A closed term or a repeated
//! variable in a pattern becomes a test for equality.

use super::equations::Clause;
use super::{Result, Translator};
use crate::context::Variants;
use crate::logic::{ConstName, Logic, Name, Subst, Term, Type, TypeName, name};

/// Stands where no equation applies. No theory can spell this name.
pub(super) fn no_equation() -> Name {
    name!("no equation")
}

/// Lists the members of a set. No theory can spell this name.
pub(super) fn members() -> Name {
    name!("members of")
}

pub(super) fn members_of(logic: &Logic, set: Term) -> Term {
    let ty = logic.type_of(set);
    let element = logic
        .type_parts(ty)
        .map(|(_, element)| element)
        .unwrap_or_default();
    let list = logic.type_app(TypeName::List, &element);
    logic.app(logic.constant(members(), logic.fun(ty, list)), set)
}

/// A clause that is partly matched.
#[derive(Clone)]
struct Row {
    lemma: Name,
    /// Each value that is still to be matched, with its pattern.
    tests: Vec<(Term, Term)>,
    guards: Vec<Term>,
    right: Term,
    /// The variables of the clause that have no value yet.
    unbound: Vec<Term>,
}

impl Translator<'_> {
    pub(super) fn is_pattern(&self, term: Term) -> bool {
        let logic = self.logic;
        let is_closed = || {
            logic
                .free_vars(term)
                .into_iter()
                .all(|v| logic.is_dictionary(v))
        };
        let has_patterns = || {
            logic
                .strip_app(term)
                .1
                .into_iter()
                .all(|field| self.is_pattern(field))
        };
        logic.is_var(term) || (self.is_construction(term) && has_patterns()) || is_closed()
    }

    fn is_construction(&self, term: Term) -> bool {
        self.logic
            .as_call::<1>(ConstName::SetOfList.name(), term)
            .is_some()
            || Variants::of_value(self.logic, &self.context.datatypes, term).is_some()
    }

    pub(super) fn decision_tree(
        &mut self,
        parameters: &[Term],
        clauses: Vec<Clause>,
        result: Type,
    ) -> Result<Term> {
        let logic = self.logic;
        let row = |clause: Clause| Row {
            lemma: clause.lemma,
            unbound: clause
                .patterns
                .iter()
                .flat_map(|&pattern| logic.free_vars(pattern))
                .collect(),
            tests: parameters.iter().copied().zip(clause.patterns).collect(),
            guards: clause.guards,
            right: clause.right,
        };
        let tree = self.choose(clauses.into_iter().map(row).collect(), result);
        tree.map(|tree| logic.normalize(tree))
            .map_err(|error| self.refuse(error.to_string()))
    }

    /// Binds the patterns that are variables, and makes guards of those that are no constructions.
    fn simplified(&self, mut row: Row) -> Row {
        let logic = self.logic;
        while let Some(place) =
            (row.tests.iter()).position(|&(_, pattern)| !self.is_construction(pattern))
        {
            let (value, pattern) = row.tests.remove(place);
            if !row.unbound.contains(&pattern) {
                let test = match pattern {
                    Term::TRUE => value,
                    Term::FALSE => logic.not(value),
                    _ => logic.equation(value, pattern),
                };
                row.guards.insert(0, test);
                continue;
            }
            row.unbound.retain(|&variable| variable != pattern);
            let subst = Subst::of(&[(pattern, value)]);
            let patterns = row.tests.iter_mut().map(|(_, pattern)| pattern);
            for term in patterns.chain(&mut row.guards).chain([&mut row.right]) {
                *term = logic.instantiate(*term, &subst);
            }
        }
        row
    }

    fn choose(&mut self, rows: Vec<Row>, result: Type) -> crate::logic::Result<Term> {
        let logic = self.logic;
        let mut rows: Vec<Row> = rows.into_iter().map(|row| self.simplified(row)).collect();
        let Some(first) = rows.first() else {
            return Ok(logic.constant(no_equation(), result));
        };
        let Some(&(value, _)) = first.tests.first() else {
            let Row {
                lemma,
                guards,
                right,
                ..
            } = rows.remove(0);
            self.program.lemmas.push(lemma);
            return match guards.is_empty() {
                true => Ok(right),
                false => logic.call(
                    ConstName::If,
                    &[logic.conj_all(&guards), right, self.choose(rows, result)?],
                ),
            };
        };
        let Some(variants) = Variants::of(logic, &self.context.datatypes, logic.type_of(value))
        else {
            let list = members_of(logic, value);
            let (fields, rows) = self.specialised(&rows, value, None, &[logic.type_of(list)]);
            let rest = logic.lambdas(&fields, self.choose(rows, result)?);
            return logic.call(ConstName::Let, &[list, rest]);
        };
        let mut branches = Vec::new();
        for (index, &constructor) in variants.constructors.iter().enumerate() {
            let types = variants.field_types(logic, index);
            let (fields, rows) = self.specialised(&rows, value, Some(constructor), &types);
            branches.push(logic.lambdas(&fields, self.choose(rows, result)?));
        }
        variants.case(logic, &branches, value)
    }

    /// Variables for the fields of a value with this constructor, and the rows that may then apply.
    fn specialised(
        &self,
        rows: &[Row],
        value: Term,
        constructor: Option<Term>,
        types: &[Type],
    ) -> (Vec<Term>, Vec<Row>) {
        let logic = self.logic;
        let pattern_of =
            |row: &Row| Some(row.tests.iter().find(|&&(tested, _)| tested == value)?.1);
        let fits =
            |pattern| constructor.is_none_or(|constructor| logic.head(pattern) == constructor);
        let patterns = rows
            .iter()
            .filter_map(pattern_of)
            .filter(|&pattern| fits(pattern));
        let patterns: Vec<_> = patterns.map(|pattern| logic.strip_app(pattern).1).collect();
        let field =
            |(place, &ty)| self.named_after(patterns.iter().map(|fields| fields[place]), ty);
        let fields: Vec<Term> = types.iter().enumerate().map(field).collect();
        let mut rows = rows.to_vec();
        rows.retain(|row| pattern_of(row).is_none_or(fits));
        for row in &mut rows {
            if let Some(place) = row.tests.iter().position(|&(tested, _)| tested == value) {
                let (_, patterns) = logic.strip_app(row.tests[place].1);
                row.tests
                    .splice(place..=place, fields.iter().copied().zip(patterns));
            }
        }
        (fields, rows)
    }

    /// A fresh variable for a value that has these patterns, named like a variable among them.
    pub(super) fn named_after(
        &self,
        patterns: impl Iterator<Item = Term> + Clone,
        ty: Type,
    ) -> Term {
        let logic = self.logic;
        let is_named =
            |&term: &Term| logic.is_var(term) && !logic.hint(term).as_str().starts_with('_');
        let last_fields = patterns
            .clone()
            .filter_map(|pattern| Some(logic.as_app(pattern)?.1));
        let mut recursive = last_fields.filter(|&field| logic.type_of(field) == ty);
        let variable = patterns
            .clone()
            .find(is_named)
            .or_else(|| recursive.find(is_named));
        logic.fresh(
            variable.map_or(name!("x"), |variable| logic.hint(variable)),
            ty,
        )
    }
}
