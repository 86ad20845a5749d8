//! Notations that several constants share, such as `+`. The type picks the constant.
//!
//! An occurrence starts with the type that all its candidates have in common. Where the types
//! around it leave the choice open, `nat` is taken.

use smallvec::SmallVec;

use super::Result;
use super::terms::{Draft, DraftId, Inference};
use super::unify::{Instantiation, Ty};
use crate::logic::{Name, Type, TypeKind, name};
use crate::syntax::{Error, Span, is_new_constant};

#[derive(Clone, Copy)]
pub(super) struct Overloaded<'a> {
    draft: DraftId,
    ty: Ty,
    candidates: &'a [Name],
    span: Span,
    /// For an overloaded name such as `size`, the constant that it means when in doubt.
    principal: Option<Name>,
}

impl<'a> Inference<'a> {
    pub(super) fn notation(&mut self, candidates: &'a [Name], span: Span) -> Result<(DraftId, Ty)> {
        if let [only] = *candidates {
            return self.candidate(only, span);
        }
        let schemes = candidates
            .iter()
            .map(|&name| Some(self.signature.constant(self.logic, name)?.ty));
        let ty = match schemes.collect::<Option<SmallVec<[Type; 4]>>>() {
            Some(schemes) => self.types.generalise(&schemes, &mut Vec::new()),
            // One of them is being defined.
            None => self.types.unknown(),
        };
        let draft = self.draft(Draft::Undecided);
        self.overloaded.push(Overloaded {
            draft,
            ty,
            candidates,
            span,
            principal: None,
        });
        Ok((draft, ty))
    }

    /// A constant that is written by its name, or what else that name may mean.
    pub(super) fn named_constant(&mut self, constant: Name, span: Span) -> Result<(DraftId, Ty)> {
        let candidates = self.signature.overloads(self.logic, constant);
        if candidates.is_empty() {
            return self.constant(constant, span);
        }
        let read = self.notation(candidates, span)?;
        if let Some(occurrence) = self.overloaded.last_mut().filter(|_| candidates.len() > 1) {
            occurrence.principal = Some(constant);
        }
        Ok(read)
    }

    /// Records a free variable, if its name is that of an overloaded constant.
    pub(super) fn note_unapplied(&mut self, name: Name, (draft, ty): (DraftId, Ty), span: Span) {
        if let Some(constant) = self.signature.constant_spelt(name) {
            self.unapplied.push(Overloaded {
                draft,
                ty,
                candidates: self.signature.overloads(self.logic, constant),
                span,
                principal: Some(constant),
            });
        }
    }

    pub(super) fn unapplied_names(&self) -> Vec<Name> {
        let constants = self.unapplied.iter().filter_map(|each| each.principal);
        constants
            .map(|constant| Name::new(constant.base()))
            .collect()
    }

    /// Takes such a variable as the constant if its type is that of just one meaning: `map size ts`.
    fn resolve_unapplied(&mut self) -> Result<()> {
        for occurrence in std::mem::take(&mut self.unapplied) {
            let mut candidates = occurrence.candidates.iter().copied();
            let mut next = || candidates.find(|&name| self.suits(name, occurrence.ty));
            if let (Some(only), None) = (next(), next()) {
                self.choose(occurrence, only)?;
            }
        }
        Ok(())
    }

    /// A constant, or a declared variable with a notation.
    fn candidate(&mut self, name: Name, span: Span) -> Result<(DraftId, Ty)> {
        match self.declared_type(name).filter(|_| name != name!("select")) {
            Some(ty) => Ok((self.draft(Draft::Free(name, ty)), ty)),
            None if self.signature.has_constant(name) => self.constant(name, span),
            None => match self.signature.check_not_refused(name.base().into(), span) {
                Ok(()) => self.constant(name, span),
                Err(error) => self.refused(name.base().into(), error),
            },
        }
    }

    /// Whether the candidate can have the type. Nothing is solved by asking.
    fn suits(&mut self, name: Name, ty: Ty) -> bool {
        let (mark, constant) = (self.types.mark(), self.signature.constant(self.logic, name));
        let mut types = Instantiation::new();
        let own = match constant {
            Some(constant) => Some(self.types.instantiate(constant.ty, &mut types)),
            None => self.declared_type(name),
        };
        let suits = own.is_some_and(|own| self.types.unify(own, ty).is_ok())
            && types.iter().all(|&(variable, instance)| {
                let (Some(constant), Some(at)) = (constant, self.types.operator(instance)) else {
                    return true;
                };
                let sort =
                    (self.signature).sort_for_use(name, constant.sorts.get(variable), Some(at));
                (sort.classes()).all(|class| self.signature.instance(at, class).is_some())
            });
        self.types.undo(mark);
        suits
    }

    /// Whether the candidate is taken when in doubt: it works on `nat`, or on any type.
    fn is_default(&self, name: Name) -> bool {
        let first = self
            .signature
            .constant(self.logic, name)
            .and_then(|constant| self.logic.as_fun(constant.ty));
        first.is_some_and(|(domain, _)| {
            domain == self.logic.nat() || self.logic.type_parts(domain).is_none()
        })
    }

    /// The type of a constant with all its arguments.
    fn result_of(&self, name: Name) -> Option<Type> {
        let constant = self.signature.constant(self.logic, name)?;
        Some(self.logic.strip_fun(constant.ty).1)
    }

    /// The one to take of several candidates that suit.
    fn preferred(&self, mut suitable: SmallVec<[Name; 4]>) -> Name {
        let is_variable = |ty| matches!(self.logic.type_kind(ty), TypeKind::Var(_));
        // What a text meant before the library grew, it still means.
        if !suitable.iter().all(|&name| is_new_constant(name)) {
            suitable.retain(|name| !is_new_constant(*name));
        } else if (suitable.iter()).any(|&name| self.result_of(name).is_some_and(is_variable)) {
            // `f ^^ n` iterates a function, unless the types say that `f` is a relation.
            suitable.retain(|name| self.result_of(*name) != Some(Type::BOOL));
        }
        let default = suitable
            .iter()
            .copied()
            .rfind(|&name| self.is_default(name));
        default.unwrap_or(suitable[suitable.len() - 1])
    }

    pub(super) fn resolve_overloading(&mut self) -> Result<()> {
        let mut open = std::mem::take(&mut self.overloaded);
        // Names are settled first, since they fixed the types around them before they were overloaded.
        open.sort_by_key(|occurrence| occurrence.principal.is_none());
        let mut is_stuck = false;
        while !open.is_empty() {
            let (mut rest, before) = (Vec::new(), open.len());
            for occurrence in open {
                let Overloaded {
                    ty,
                    candidates,
                    principal,
                    ..
                } = occurrence;
                let suitable: SmallVec<[Name; 4]> = candidates
                    .iter()
                    .copied()
                    .filter(|&name| self.suits(name, ty))
                    .collect();
                let name = match suitable[..] {
                    [] => return Err(self.no_candidate(occurrence)),
                    [only] => only,
                    _ if std::mem::take(&mut is_stuck) => (principal
                        .filter(|name| suitable.contains(name)))
                    .unwrap_or_else(|| self.preferred(suitable)),
                    _ => {
                        rest.push(occurrence);
                        continue;
                    }
                };
                self.choose(occurrence, name)?;
            }
            // Numerals that become `nat` may settle what is left, but overloaded names go first.
            let has_names = rest.iter().any(|occurrence| occurrence.principal.is_some());
            is_stuck = rest.len() == before && (has_names || !self.apply_defaults());
            open = rest;
        }
        self.resolve_unapplied()
    }

    fn choose(&mut self, occurrence: Overloaded, name: Name) -> Result<()> {
        let (chosen, own) = self.candidate(name, occurrence.span)?;
        self.fit(own, occurrence.ty, occurrence.span)?;
        self.drafts[occurrence.draft.0] = self.drafts[chosen.0];
        Ok(())
    }

    /// Takes the class operation that is being defined, if the draft is a notation of it.
    pub(super) fn choose_defined_operation(&mut self, draft: DraftId) -> Result<()> {
        let place = (self.overloaded.iter()).position(|occurrence| occurrence.draft.0 == draft.0);
        if let Some(place) = place
            && let Some(&operation) =
                (self.overloaded[place].candidates.iter()).find(|&&c| self.is_being_defined(c))
        {
            let occurrence = self.overloaded.remove(place);
            self.choose(occurrence, operation)?;
        }
        Ok(())
    }

    #[cold]
    fn no_candidate(&mut self, occurrence: Overloaded) -> Error {
        let mut names = occurrence.candidates.iter();
        let refused = |&name| {
            let is_declared = self.declared_type(name).is_some();
            self.library(name, occurrence.span)
                .err()
                .filter(|_| !is_declared)
        };
        if let Some(error) = names.find_map(refused) {
            return error;
        }
        let constants = occurrence
            .candidates
            .iter()
            .filter_map(|&name| self.signature.constant(self.logic, name));
        let show = |ty| format!("`{}`", self.signature.print_type(self.logic, ty));
        let known = constants
            .map(|constant| show(constant.ty))
            .collect::<Vec<_>>()
            .join(" and ");
        let wanted = self.show(occurrence.ty);
        let message =
            format!("type error: this operator is used at `{wanted}`, but is defined at {known}");
        Error::new(occurrence.span, message)
    }
}
