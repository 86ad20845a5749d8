//! Numerals, and the types that inference leaves open under class operations.
//!
//! In the body of a class such a type is `'a`. Elsewhere an arithmetic one is `nat`, unless the text
//! asks for a class of its own there.

use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::Result;
use super::terms::{Draft, DraftId, Inference};
use super::unify::Ty;
use crate::logic::{ConstName, Name, TypeName, name};
use crate::signature::{Class, Sort};
use crate::syntax::{Error, Span};

/// A numeral whose type may not be known yet.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    pub(super) draft: DraftId,
    value: &'a BigUint,
    pub(super) ty: Ty,
    span: Span,
}

impl Numeral<'_> {
    pub(super) fn constant(&self) -> Name {
        numeral_constant(self.value)
    }
}

/// What a numeral is at a type other than `nat`: `zero`, `one`, or `of_nat` of a `nat`.
pub(super) fn numeral_constant(value: &BigUint) -> Name {
    match value.bits() {
        0 => ConstName::OperationsZero.into(),
        1 => ConstName::One.into(),
        _ => ConstName::OfNat.into(),
    }
}

impl<'a> Inference<'a> {
    pub(super) fn numeral(&mut self, value: &'a BigUint, span: Span) -> Result<(DraftId, Ty)> {
        let numeral = Numeral {
            draft: self.draft(Draft::Undecided),
            value,
            ty: self.types.unknown(),
            span,
        };
        if !self.signature.has_constant(numeral.constant()) {
            self.nat_numeral(numeral)?;
        } else {
            self.numerals.push(numeral);
        }
        Ok((numeral.draft, numeral.ty))
    }

    fn nat_numeral(&mut self, numeral: Numeral) -> Result<()> {
        let digit = match numeral.value.bits() {
            0 => ConstName::Zero,
            _ => ConstName::Bit1,
        };
        self.library(digit.name(), numeral.span)?;
        self.drafts[numeral.draft.0] = Draft::Finished(self.logic.numeral(numeral.value));
        let nat = self.types.known(self.logic.nat());
        self.fit(nat, numeral.ty, numeral.span)
    }

    /// Makes a term of each numeral, now that its type has been decided.
    pub(super) fn resolve_numerals(&mut self) -> Result<()> {
        for numeral in std::mem::take(&mut self.numerals) {
            let constant = self.library(numeral.constant(), numeral.span)?;
            // At a type with no numerals, the clash with `nat` is the error that is easiest to read.
            let is_nat_meant = self.types.operator(numeral.ty).is_some_and(|operator| {
                let mut kinds = constant.dictionaries.iter();
                operator == TypeName::Nat.name()
                    || kinds.all(|&(_, kind)| self.signature.instance(operator, kind).is_none())
            });
            if is_nat_meant {
                self.nat_numeral(numeral)?;
                continue;
            }
            let (mut draft, mut ty) = self.constant(numeral.constant(), numeral.span)?;
            if numeral.value.bits() > 1 {
                let natural = self.draft(Draft::Finished(self.logic.numeral(numeral.value)));
                draft = self.draft(Draft::App(draft, natural));
                let function = self.types.as_fun(ty);
                (_, ty) =
                    function.ok_or_else(|| Error::new(numeral.span, "`of_nat` is no function"))?;
            }
            self.fit(ty, numeral.ty, numeral.span)?;
            self.drafts[numeral.draft.0] = self.drafts[draft.0];
        }
        Ok(())
    }

    /// Each type that a constant or a numeral constrains and that is still unknown.
    fn open_constraints(&mut self) -> Vec<(Ty, &'a Sort, Name)> {
        let mut open = Vec::new();
        for occurrence in &mut self.uses {
            for (variable, sort) in occurrence.constant.sorts.iter() {
                let ty = self.types.instantiate(variable, &mut occurrence.types);
                open.push((ty, sort, occurrence.name));
            }
        }
        for numeral in &self.numerals {
            let constant = self.signature.constant(self.logic, numeral.constant());
            let sorts = constant.into_iter().flat_map(|found| found.sorts.iter());
            open.extend(sorts.map(|(_, sort)| (numeral.ty, sort, numeral.constant())));
        }
        open.retain(|entry| self.types.is_unknown(entry.0));
        open
    }

    /// Gives open types their defaults, and says whether there was any.
    pub(super) fn apply_defaults(&mut self) -> bool {
        if self.types.leaves_open {
            return false;
        }
        let (signature, open) = (self.signature, self.open_constraints());
        let mut defaults = Vec::new();
        if let Some(enclosing) = self.enclosing {
            let fits = |sort: &Sort| {
                sort.classes()
                    .all(|class| signature.entails(enclosing, class))
            };
            let own = open.iter().filter(|entry| fits(entry.1));
            let fixed = signature.fixed_type(self.logic, name!("'a"));
            let carrier = fixed.unwrap_or_else(|| self.logic.type_var("'a"));
            defaults.extend(own.map(|entry| (entry.0, carrier)));
        }
        let mut generic = self.kept_generic(&open);
        if self.is_generic {
            generic.extend(open.iter().map(|entry| self.types.root(entry.0)));
        }
        for &(ty, _, constant) in &open {
            if signature.is_arithmetic(self.logic, constant)
                && !generic.contains(&self.types.root(ty))
            {
                defaults.push((ty, self.logic.nat()));
            }
        }
        let numerals = self.numerals.iter().map(|numeral| numeral.ty);
        let numerals = numerals.filter(|&ty| self.types.is_unknown(ty));
        let numerals = numerals.filter(|&ty| !generic.contains(&self.types.root(ty)));
        defaults.extend(numerals.map(|ty| (ty, self.logic.nat())));
        for &(ty, default) in &defaults {
            if self.types.is_unknown(ty) {
                self.types.assign(ty, default);
            }
        }
        !defaults.is_empty()
    }

    /// The unknowns that must not become `nat`: it lacks one of their classes, or the user has
    /// written a class for them, here or in the type of a constant.
    fn kept_generic(&self, open: &[(Ty, &Sort, Name)]) -> FxHashSet<Ty> {
        let lacks = |class| {
            self.signature
                .instance(TypeName::Nat.name(), class)
                .is_none()
        };
        let inferred =
            (open.iter()).map(|&(ty, sort, constant)| (ty, sort, !constant.is_in_library()));
        let written = self
            .constraints
            .iter()
            .map(|(ty, sort, _)| (*ty, sort, true));
        inferred
            .chain(written)
            .filter(|&(_, sort, is_written)| {
                let mut declared = sort.classes().filter(|&class| Class::is_declared(class));
                declared.any(|class| is_written || lacks(class))
            })
            .map(|(ty, ..)| self.types.root(ty))
            .collect()
    }
}
