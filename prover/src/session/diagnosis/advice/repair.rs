//! A repair: facts to register before a lemma and lines to add to its proof, and how it is worded.
//!
//! Each of its parts can be dropped alone, which is how a repair that works is cut down.

use super::inductions::Scheme;
use super::registrations::Registration;
use super::site::Site;
use crate::logic::{Lemma, Name};
use crate::session::report::Section;
use crate::syntax::ast::InductionKind;

#[derive(Clone, Default)]
pub(super) struct Repair {
    pub(super) registrations: Vec<Registration>,
    /// Facts for the proof to name. Their attributes play no part.
    pub(super) using: Vec<Registration>,
    /// The induction to add, or to put in place of the proof's own.
    pub(super) scheme: Option<Scheme>,
    /// Further arbitrary variables for that induction, or else for the proof's own.
    pub(super) arbitrary: Vec<Name>,
    /// The terms for `@unfold`, as they are written.
    pub(super) unfolded: Vec<String>,
}

/// Something that a repair may be able to do without.
#[derive(Clone, Copy)]
pub(super) enum Part {
    /// The hypothesis of a structural induction. Without it, a case analysis is left.
    InductionHypothesis,
    Arbitrary(usize),
    Unfolded(usize),
    Registration(usize),
    Using(usize),
}

impl Repair {
    pub(super) fn is_empty(&self) -> bool {
        self.scheme.is_none() && self.parts().is_empty()
    }

    pub(super) fn parts(&self) -> Vec<Part> {
        (self.scheme.iter().map(|_| Part::InductionHypothesis))
            .chain((0..self.arbitrary.len()).map(Part::Arbitrary))
            .chain((0..self.unfolded.len()).map(Part::Unfolded))
            .chain((0..self.registrations.len()).map(Part::Registration))
            .chain((0..self.using.len()).map(Part::Using))
            .collect()
    }

    pub(super) fn without(&self, part: Part) -> Option<Self> {
        let mut rest = self.clone();
        match part {
            Part::InductionHypothesis => {
                let is_plain = |scheme: &&mut Scheme| {
                    scheme.kind == InductionKind::Structural && self.arbitrary.is_empty()
                };
                rest.scheme.as_mut().filter(is_plain)?.kind = InductionKind::Cases;
            }
            Part::Arbitrary(index) => _ = rest.arbitrary.remove(index),
            Part::Unfolded(index) => _ = rest.unfolded.remove(index),
            Part::Registration(index) => _ = rest.registrations.remove(index),
            Part::Using(index) => _ = rest.using.remove(index),
        }
        Some(rest)
    }

    /// The repair with only those facts that have a wanted lemma.
    pub(super) fn keeping(&self, is_wanted: impl Fn(&Lemma) -> bool) -> Self {
        let mut rest = self.clone();
        for facts in [&mut rest.registrations, &mut rest.using] {
            facts.retain(|fact| fact.lemmas.iter().any(&is_wanted));
        }
        rest
    }

    /// The lemmas that it uses and that no definition gave.
    pub(super) fn stated_lemmas(&self) -> impl Iterator<Item = Lemma> {
        let facts = self.registrations.iter().chain(&self.using);
        let stated = facts.filter(|fact| fact.defines.is_none());
        stated.flat_map(|fact| fact.lemmas.iter().copied())
    }

    /// What the proof lacked, a sentence for each part.
    pub(super) fn causes(&self, site: &Site) -> Vec<String> {
        let mut causes: Vec<String> = self.registrations.iter().map(Registration::cause).collect();
        causes.dedup();
        let needs = |what: &str| format!("the proof needs {what}");
        causes
            .extend((self.using.iter()).map(|fact| needs(&format!("the fact `{}`", fact.name()))));
        causes.extend(self.scheme.as_ref().map(|scheme| {
            let what = match scheme.kind {
                InductionKind::Cases | InductionKind::CaseRule => "a case analysis",
                _ if site.has_induction() => "a different induction,",
                _ => "an induction",
            };
            needs(&format!("{what} on `{}`", scheme.subject))
        }));
        let general = |name| format!("the induction hypothesis must hold for every `{name}`");
        causes.extend(self.arbitrary.iter().map(general));
        let unfolded = self.unfolded.iter();
        causes.extend(unfolded.map(|call| needs(&format!("`{call}` unfolded"))));
        causes
    }

    /// The lines to write, under headings that say where. It is for a repair that has been run.
    pub(super) fn instructions(&self, site: &Site) -> Vec<Section> {
        let mut sections = Vec::new();
        if !self.registrations.is_empty() {
            let lines = self.registrations.iter().map(Registration::declaration);
            sections.push(Section::new("add before the lemma", lines.collect()));
        }
        sections.extend(site.edit(self).instructions);
        for section in &mut sections {
            section.title += " (tested)";
        }
        sections
    }
}
