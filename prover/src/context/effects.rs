//! What a command does to a context with its lemmas, as data. A locale repeats it for each instance.

use serde::{Deserialize, Serialize};

use super::{Annotation, ClasetChange, RuleMethod, RuleTopic, SimpChange};
use crate::logic::Name;
use crate::search::RuleKind;
use crate::steps::separation::Use;
use crate::syntax::ast::InductionKind;

/// A way in which a theorem can be registered.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Role {
    Rule(RuleKind),
    Induction(InductionKind),
    Separation(Use),
    Arithmetic,
    Unfolding,
    Instance,
    Specialisation,
    Congruence,
    /// `[code]`, or with `false` `[code del]`.
    Code(bool),
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Effect<Lemma> {
    Note {
        name: Name,
        lemmas: Vec<Lemma>,
    },
    Register {
        role: Role,
        lemma: Lemma,
        score: Option<u32>,
    },
    /// `[simp]` and its relatives, or with `is_added` false `[simp del]`.
    Default {
        lemma: Lemma,
        is_added: bool,
    },
    /// `[intro]` and its relatives.
    Classical {
        lemma: Lemma,
        change: ClasetChange,
    },
    Simp {
        lemma: Lemma,
        change: SimpChange,
    },
    /// Puts a lemma in a named collection, or takes it out.
    Collect {
        name: Name,
        lemma: Lemma,
        is_member: bool,
    },
    Annotate {
        lemma: Lemma,
        annotation: Annotation,
    },
    /// `[induct type]`, `[cases pred]` and their relatives.
    DefaultRule {
        lemma: Lemma,
        method: RuleMethod,
        topic: RuleTopic,
    },
    Define {
        constant: Name,
        equations: Vec<Lemma>,
    },
    /// Lets proofs in other styles use a function's equations unasked.
    DefaultEquations {
        constant: Name,
        equations: Vec<Lemma>,
    },
    /// The induction rules of a mutual definition, by member. They have the same cases, and each
    /// concludes its member's predicate. A proof that names one of `aliases` means these rules too.
    InductionGroup {
        kind: InductionKind,
        members: Vec<Name>,
        rules: Vec<Lemma>,
        aliases: Vec<Lemma>,
    },
}

impl<Lemma> Effect<Lemma> {
    /// The same effect with other lemmas.
    pub(crate) fn map<New>(self, mut image: impl FnMut(Lemma) -> New) -> Effect<New> {
        match self {
            Self::Note { name, lemmas } => Effect::Note {
                name,
                lemmas: lemmas.into_iter().map(image).collect(),
            },
            Self::Register { role, lemma, score } => Effect::Register {
                role,
                lemma: image(lemma),
                score,
            },
            Self::Default { lemma, is_added } => Effect::Default {
                lemma: image(lemma),
                is_added,
            },
            Self::Classical { lemma, change } => Effect::Classical {
                lemma: image(lemma),
                change,
            },
            Self::Simp { lemma, change } => Effect::Simp {
                lemma: image(lemma),
                change,
            },
            Self::Collect {
                name,
                lemma,
                is_member,
            } => Effect::Collect {
                name,
                lemma: image(lemma),
                is_member,
            },
            Self::Annotate { lemma, annotation } => Effect::Annotate {
                lemma: image(lemma),
                annotation,
            },
            Self::DefaultRule {
                lemma,
                method,
                topic,
            } => Effect::DefaultRule {
                lemma: image(lemma),
                method,
                topic,
            },
            Self::Define {
                constant,
                equations,
            } => Effect::Define {
                constant,
                equations: equations.into_iter().map(image).collect(),
            },
            Self::DefaultEquations {
                constant,
                equations,
            } => Effect::DefaultEquations {
                constant,
                equations: equations.into_iter().map(image).collect(),
            },
            Self::InductionGroup {
                kind,
                members,
                rules,
                aliases,
            } => Effect::InductionGroup {
                kind,
                members,
                rules: rules.into_iter().map(&mut image).collect(),
                aliases: aliases.into_iter().map(image).collect(),
            },
        }
    }
}
