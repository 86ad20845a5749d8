//! The place in a proof where a repair's lines go: the block of the innermost `@have` around the
//! failure, or else the proof itself.
//!
//! One function makes both the changed proof and the text for the user, so the two cannot differ.

use super::inductions::Scheme;
use super::repair::Repair;
use crate::logic::{Logic, Name, Term};
use crate::proof::Stuck;
use crate::session::diagnosis::open_statement;
use crate::session::report::Section;
use crate::syntax::Span;
use crate::syntax::ast::{
    FactRef, Hints, Ident, Induction, InductionHint, InductionKind, Proof, ProofKind, Step,
    StepKind, Text,
};

pub(super) struct Site<'a> {
    proof: &'a Proof,
    /// The index of each step on the way to the `@have`. It is empty for the proof itself.
    path: Vec<usize>,
    /// What is assumed and what is to be shown there. Inside a `@have` they are those of the failed
    /// search, which may be one case of an induction.
    pub(super) premises: Vec<Term>,
    pub(super) conclusion: Term,
}

/// A proof with a repair's lines in it, and how to tell the user to make it.
pub(super) struct Edited {
    pub(super) proof: Proof,
    pub(super) instructions: Vec<Section>,
}

impl<'a> Site<'a> {
    pub(super) fn find(
        logic: &Logic,
        proof: &'a Proof,
        statement: Term,
        stuck: &Stuck,
        failure: Span,
    ) -> Self {
        let path = match &proof.kind {
            ProofKind::Script(steps) => path_to_have(steps, failure).unwrap_or_default(),
            _ => Vec::new(),
        };
        let (premises, conclusion) = match path.is_empty() {
            true => open_statement(logic, statement),
            false => (stuck.facts.clone(), stuck.goal),
        };
        Self {
            proof,
            path,
            premises,
            conclusion,
        }
    }

    pub(super) fn is_foreign(&self) -> bool {
        matches!(self.proof.kind, ProofKind::Foreign(_))
    }

    pub(super) fn is_whole_proof(&self) -> bool {
        self.path.is_empty()
    }

    fn steps(&self) -> &'a [Step] {
        let ProofKind::Script(steps) = &self.proof.kind else {
            return &[];
        };
        let block =
            |steps: &'a [Step], &index: &usize| steps[index].block.as_deref().unwrap_or(&[]);
        self.path.iter().fold(steps, block)
    }

    /// The texts of the site's own induction that name its subjects and its arbitrary variables.
    pub(super) fn induction_variables(&self) -> Option<Vec<&'a str>> {
        let (subjects, arbitrary) = match &self.proof.kind {
            ProofKind::Foreign(hints) => {
                let hint = hints.inductions.iter().find(|hint| hint.is_rule())?;
                (&hint.terms[..], &hint.arbitrary)
            }
            _ => {
                let induction = self.steps().iter().find_map(as_induction)?;
                (
                    std::slice::from_ref(&induction.subject),
                    &induction.arbitrary,
                )
            }
        };
        let subjects = subjects.iter().map(|text| text.text.trim());
        Some(
            subjects
                .chain(arbitrary.iter().map(|v| v.name.as_str()))
                .collect(),
        )
    }

    pub(super) fn has_induction(&self) -> bool {
        self.induction_variables().is_some()
    }

    /// Whether a new induction fits: there is none, or only one that no other line is written for.
    pub(super) fn takes_new_induction(&self) -> bool {
        let is_tied = |step: &Step| {
            as_induction(step).is_some_and(|induction| {
                step.block.is_some() || induction.statement.is_some() || !self.is_whole_proof()
            })
        };
        !self.steps().iter().any(is_tied)
    }

    pub(super) fn edit(&self, repair: &Repair) -> Edited {
        let (mut proof, mut instructions) = (self.proof.clone(), Vec::new());
        let facts: Vec<FactRef> = repair
            .using
            .iter()
            .map(|fact| fact.reference.clone())
            .collect();
        if !facts.is_empty() {
            let names: Vec<String> = repair.using.iter().map(|fact| fact.name()).collect();
            let line = format!("using {}", names.join(" "));
            instructions.push(Section::new("put before the proof", vec![line]));
        }
        match &mut proof.kind {
            ProofKind::Foreign(hints) => {
                hints.facts.splice(0..0, facts);
                instructions.extend(edit_methods(hints, repair));
            }
            ProofKind::Script(steps) => {
                proof.using.splice(0..0, facts);
                instructions.extend(self.edit_script(steps, repair));
            }
            kind => {
                let mut steps = Vec::new();
                match edit_block(&mut steps, repair) {
                    Some(lines) => {
                        let script = format!("@proof {lines} @qed");
                        instructions
                            .push(Section::new("write in place of `by auto2`", vec![script]));
                        (*kind, proof.using) = (ProofKind::Script(steps), facts);
                    }
                    None if facts.is_empty() => {}
                    // `using a by auto2` is read as a proof in another style.
                    None => {
                        *kind = ProofKind::Foreign(Hints {
                            facts,
                            ..Hints::default()
                        });
                    }
                }
            }
        }
        Edited {
            proof,
            instructions,
        }
    }

    fn edit_script(&self, mut steps: &mut Vec<Step>, repair: &Repair) -> Option<Section> {
        let (mut place, mut has_block) = ("the script".to_owned(), true);
        for &index in &self.path {
            let step = &mut steps[index];
            if let StepKind::Have { statement, .. } = &step.kind {
                let words: Vec<&str> = statement.text.split_whitespace().collect();
                place = format!("`@have \"{}\"`", words.join(" "));
            }
            has_block = step.block.is_some();
            steps = step.block.get_or_insert_default();
        }
        let lines = edit_block(steps, repair)?;
        let (title, line) = match (self.has_induction(), has_block) {
            (true, _) => (format!("write the induction of {place} as"), lines),
            (false, true) if self.is_whole_proof() => (format!("begin {place} with"), lines),
            (false, true) => (format!("begin the block of {place} with"), lines),
            (false, false) => (format!("add after {place}"), format!("@with {lines} @end")),
        };
        Some(Section::new(title, vec![line]))
    }
}

fn path_to_have(steps: &[Step], failure: Span) -> Option<Vec<usize>> {
    steps.iter().enumerate().find_map(|(index, step)| {
        let inner = path_to_have(step.block.as_deref().unwrap_or_default(), failure);
        let mut path = inner.or_else(|| (step.span == failure).then(Vec::new))?;
        if !path.is_empty() || matches!(step.kind, StepKind::Have { .. }) {
            path.insert(0, index);
        }
        Some(path)
    })
}

fn as_induction(step: &Step) -> Option<&Induction> {
    match &step.kind {
        StepKind::Induct(induction) if !induction.kind.is_case_analysis() => Some(induction),
        _ => None,
    }
}

/// Puts the repair's lines in a block. Gives them as text, with the induction that they change or follow.
fn edit_block(steps: &mut Vec<Step>, repair: &Repair) -> Option<String> {
    if repair.scheme.is_none() && repair.arbitrary.is_empty() && repair.unfolded.is_empty() {
        return None;
    }
    let old = steps.iter().position(|step| as_induction(step).is_some());
    let mut induction = old.map(|index| steps.remove(index));
    let (mut added, mut lines) = (Vec::new(), Vec::new());
    if let Some(scheme) = &repair.scheme {
        if scheme.is_by_contradiction {
            added.push(step(StepKind::Contradiction));
            lines.push("@contradiction".to_owned());
        }
        induction = Some(step(StepKind::Induct(Induction {
            kind: scheme.kind,
            subject: text(&scheme.subject),
            arbitrary: Vec::new(),
            statement: None,
        })));
    }
    if let Some(StepKind::Induct(induction)) = induction.as_mut().map(|step| &mut step.kind) {
        induction
            .arbitrary
            .extend(repair.arbitrary.iter().map(ident));
        lines.push(induction_line(induction));
    }
    added.extend(induction);
    for call in &repair.unfolded {
        added.push(step(StepKind::Unfold(vec![text(call)])));
        lines.push(format!("@unfold \"{call}\""));
    }
    let start = old.unwrap_or(0);
    steps.splice(start..start, added);
    Some(lines.join(" "))
}

fn induction_line(induction: &Induction) -> String {
    let command = match induction.kind {
        InductionKind::Structural => "@induct",
        InductionKind::Function => "@fun_induct",
        InductionKind::Prop => "@prop_induct",
        InductionKind::CaseRule => "@case_induct",
        InductionKind::Cases => "@cases",
        InductionKind::Strong => "@strong_induct",
    };
    let mut words = vec![command.to_owned(), quoted(&induction.subject)];
    let statement = induction.statement.as_ref();
    words.extend(statement.map(|text| format!("for {}", quoted(text))));
    words.extend(list("arbitrary", &induction.arbitrary));
    words.join(" ")
}

/// Adds or changes the induction of a proof in another style.
fn edit_methods(hints: &mut Hints, repair: &Repair) -> Option<Section> {
    if repair.scheme.is_none() && repair.arbitrary.is_empty() {
        return None;
    }
    let old = hints.inductions.iter().position(InductionHint::is_rule);
    let own = old.map(|index| hints.inductions.remove(index));
    let mut hint = repair.scheme.as_ref().map(method).or(own)?;
    hint.arbitrary.extend(repair.arbitrary.iter().map(ident));
    let mut words = vec![
        if hint.cases_only {
            "cases"
        } else {
            "induction"
        }
        .to_owned(),
    ];
    words.extend(hint.terms.iter().map(quoted));
    words.extend(list("arbitrary:", &hint.arbitrary));
    words.extend(
        hint.rule
            .iter()
            .map(|rule| format!("rule: {}", rule.name.name)),
    );
    hints.inductions.insert(old.unwrap_or(0), hint);
    let method = words.join(" ");
    Some(match old {
        Some(_) => Section::new("write the induction as", vec![method]),
        None => Section::new("begin the proof with", vec![format!("apply ({method})")]),
    })
}

fn method(scheme: &Scheme) -> InductionHint {
    // The other rules find their subjects in the goal.
    let is_on_variable = matches!(
        scheme.kind,
        InductionKind::Structural | InductionKind::Strong | InductionKind::Cases
    );
    InductionHint {
        cases_only: scheme.kind.is_case_analysis(),
        is_coinduction: false,
        terms: Vec::from_iter(is_on_variable.then(|| text(&scheme.subject))),
        arbitrary: Vec::new(),
        rule: scheme.rule.map(|rule| fact_reference(rule, Vec::new())),
    }
}

/// `keyword a b`, unless there are no names.
fn list(keyword: &str, names: &[Ident]) -> Option<String> {
    let names: Vec<&str> = names.iter().map(|name| name.name.as_str()).collect();
    (!names.is_empty()).then(|| format!("{keyword} {}", names.join(" ")))
}

fn quoted(text: &Text) -> String {
    match text.text.chars().all(|c| c.is_ascii_alphanumeric()) {
        true => text.text.to_string(),
        false => format!("\"{}\"", text.text),
    }
}

fn step(kind: StepKind) -> Step {
    Step {
        kind,
        block: None,
        span: Span::default(),
    }
}

fn text(text: &str) -> Text {
    Text {
        text: text.into(),
        span: Span::default(),
    }
}

fn ident(name: &Name) -> Ident {
    Ident {
        name: name.as_str().into(),
        span: Span::default(),
    }
}

pub(super) fn fact_reference(name: &str, selection: Vec<usize>) -> FactRef {
    FactRef {
        selection,
        ..FactRef::named(ident(&Name::new(name)))
    }
}
