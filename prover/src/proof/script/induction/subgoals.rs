//! Gives each case of an induction its script.
//!
//! A case first runs the lines of the `@with` block that are outside every `@subgoal`. It then runs its
//! own `@subgoal` or, if it has none, the lines that follow the induction.

use crate::infer::{Reader, Scope};
use crate::logic::{Logic, Name, Subst, Term, TermKind, Thm};
use crate::proof::ProofError;
use crate::proof::script::Goal;
use crate::syntax::ast::{Step, StepKind, Text};
use crate::syntax::{Error, Span};

struct Subgoal<'s> {
    /// The two sides of each `x = pattern`. The pattern's variables are only names, and its types
    /// mean nothing.
    equations: Vec<(Term, Term)>,
    steps: &'s [Step],
    span: Span,
}

pub(super) struct Scripts<'s> {
    common: Vec<Step>,
    subgoals: Vec<Subgoal<'s>>,
    rest: &'s [Step],
    /// The induction command.
    pub(super) span: Span,
}

/// The script of one case.
pub(super) struct Script {
    steps: Vec<Step>,
    /// Whether the lines were written for all cases at once, and so may not suit this one.
    shared: bool,
    /// What the script calls the parts of the case. A later entry hides an earlier one.
    names: Vec<(Name, Term)>,
    span: Option<Span>,
}

impl<'s> Scripts<'s> {
    pub(super) fn none(span: Span) -> Self {
        Self {
            common: Vec::new(),
            subgoals: Vec::new(),
            rest: &[],
            span,
        }
    }

    pub(super) fn read(
        goal: &Goal,
        block: &'s [Step],
        rest: &'s [Step],
        span: Span,
    ) -> Result<Self, Error> {
        let (logic, signature) = (goal.prover.logic, &goal.prover.context.signature);
        let mut scripts = Self {
            rest,
            ..Self::none(span)
        };
        for step in block {
            let StepKind::Subgoal(text) = &step.kind else {
                scripts.common.push(step.clone());
                continue;
            };
            let mut equations = Vec::new();
            for (left, pattern) in split_equations(text)? {
                // The names in a pattern are new, whatever they mean outside.
                let scope = Scope::default();
                let read = Reader::new(logic, signature, &scope)
                    .term(&pattern)
                    .read()?;
                equations.push((goal.term(&left)?, read.terms[0]));
            }
            scripts.subgoals.push(Subgoal {
                equations,
                steps: step.block.as_deref().unwrap_or_default(),
                span: step.span,
            });
        }
        Ok(scripts)
    }

    /// The script of each case, given what the case puts for each subject and arbitrary variable.
    pub(super) fn assign(
        &self,
        goal: &Goal,
        subjects: &[Term],
        cases: &[Vec<Term>],
    ) -> Result<Vec<Script>, Error> {
        let mut scripts: Vec<Option<Script>> = cases.iter().map(|_| None).collect();
        for subgoal in &self.subgoals {
            let open = (0..cases.len()).filter(|&index| scripts[index].is_none());
            let fits = |index: usize| Some((index, subgoal.names(goal, subjects, &cases[index])?));
            // The best fit is the case in which the fewest pattern variables stand for compound terms.
            let compound_parts = |(_, names): &(usize, Vec<(Name, Term)>)| {
                let is_compound = |(_, part): &&(Name, Term)| !goal.prover.logic.is_var(*part);
                names.iter().filter(is_compound).count()
            };
            let (index, names) = (open.filter_map(fits).min_by_key(compound_parts))
                .ok_or_else(|| subgoal.no_such_case(goal, subjects, cases))?;
            scripts[index] = Some(Script {
                steps: [&self.common, subgoal.steps].concat(),
                shared: false,
                names,
                span: Some(subgoal.span),
            });
        }
        let without_subgoal = || Script {
            steps: [&self.common, self.rest].concat(),
            shared: cases.len() > 1,
            names: Vec::new(),
            span: (cases.len() > 1).then_some(self.span),
        };
        Ok((scripts
            .into_iter()
            .map(|s| s.unwrap_or_else(without_subgoal)))
        .collect())
    }
}

/// The sides of each equation in `x = p` or `(x = p, y = q)`. They are read one by one, since a
/// name on the right may have another type than on the left.
fn split_equations(text: &Text) -> Result<Vec<(Text, Text)>, Error> {
    let offset = text.span.start as usize;
    let part = |start: usize, end: usize| Text {
        text: text.text[start..end].into(),
        span: Span::new(offset + start, offset + end),
    };
    let depths = text.text.char_indices().scan(0i32, |depth, (place, c)| {
        *depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        Some((place, c, *depth))
    });
    let symbols: Vec<_> = depths.filter(|(_, c, _)| !c.is_whitespace()).collect();
    let (inner, level, mut start, end) = match &symbols[..] {
        [(open, '(', _), inner @ .., (close, ')', 0)] if inner.iter().all(|s| s.2 > 0) => {
            (inner, 1, open + 1, *close)
        }
        all => (all, 0, 0, text.text.len()),
    };
    let (mut equations, mut equals) = (Vec::new(), None);
    let outer = inner.iter().filter(|s| s.2 == level).map(|s| (s.0, s.1));
    for (place, symbol) in outer.chain([(end, ',')]) {
        match (symbol, equals) {
            ('=', None) => equals = Some(place),
            (',', Some(middle)) => {
                equations.push((part(start, middle), part(middle + 1, place)));
                (start, equals) = (place + 1, None);
            }
            (',', None) => {
                let forms = "`x = pattern` or `(x = pattern, y = pattern)`";
                return Err(Error::new(
                    text.span,
                    format!("`@subgoal` takes the form {forms}"),
                ));
            }
            _ => {}
        }
    }
    Ok(equations)
}

/// Matches a written pattern with a term, ignoring types, and collects what its variables name.
fn match_untyped(
    logic: &Logic,
    written: Term,
    actual: Term,
    names: &mut Vec<(Name, Term)>,
) -> bool {
    match (logic.kind(written), logic.kind(actual)) {
        (TermKind::Var(name, _), _) => {
            names.push((name, actual));
            true
        }
        (TermKind::Const(a, _), TermKind::Const(b, _)) => a == b,
        (TermKind::App(f, a), TermKind::App(g, b)) => {
            match_untyped(logic, f, g, names) && match_untyped(logic, a, b, names)
        }
        _ => false,
    }
}

impl Subgoal<'_> {
    /// The names that the subgoal gives, if it fits the case.
    fn names(&self, goal: &Goal, subjects: &[Term], case: &[Term]) -> Option<Vec<(Name, Term)>> {
        let logic = goal.prover.logic;
        let mut names = Vec::new();
        for &(left, written) in &self.equations {
            let place = subjects.iter().position(|&subject| subject == left)?;
            match_untyped(logic, written, case[place], &mut names).then_some(())?;
        }
        Some(names)
    }

    fn no_such_case(&self, goal: &Goal, subjects: &[Term], cases: &[Vec<Term>]) -> Error {
        /// Enough to show what the cases look like.
        const SHOWN: usize = 8;
        let (logic, signature) = (goal.prover.logic, &goal.prover.context.signature);
        let show = |case: &Vec<Term>| {
            let equation = |(&x, &pattern)| signature.print(logic, logic.equation(x, pattern));
            let equations: Vec<String> = subjects.iter().zip(case).map(equation).collect();
            format!("`{}`", equations.join(", "))
        };
        let mut shown: Vec<String> = cases.iter().take(SHOWN).map(show).collect();
        shown.extend((cases.len() > SHOWN).then(|| "…".to_owned()));
        let message = format!("this fits no open case; the cases are {}", shown.join(", "));
        Error::new(self.span, message)
    }
}

impl Script {
    /// Calls a part of the case by a name, unless the `@subgoal` gives that name to another.
    pub(super) fn name_by_default(&mut self, name: Name, part: Term) {
        self.names.insert(0, (name, part));
    }

    /// Brings the names into scope. Gives the renaming that makes each of the case's `new` variables
    /// print as it is called, which the caller applies to the case.
    pub(super) fn name_variables(&self, goal: &mut Goal, new: &[Term]) -> Subst {
        let logic = goal.prover.logic;
        let mut renaming = Subst::default();
        for &(name, part) in self.names.iter().rev() {
            if new.contains(&part) && renaming.get(part).is_none() {
                let variable = logic.fresh(name, logic.type_of(part));
                renaming.terms.push((part, variable));
            }
        }
        for &(name, part) in &self.names {
            goal.name(name.as_str(), logic.instantiate(part, &renaming));
        }
        renaming
    }

    /// Whether the script names the instances of a strong induction's hypothesis itself.
    pub(super) fn applies_hypothesis(&self) -> bool {
        fn any(steps: &[Step]) -> bool {
            steps.iter().any(|step| {
                matches!(step.kind, StepKind::ApplyInductHyp(_))
                    || step.block.as_deref().is_some_and(any)
            })
        }
        any(&self.steps)
    }

    pub(super) fn run(&self, mut goal: Goal) -> Result<Thm, ProofError> {
        goal.span = self.span.unwrap_or(goal.span);
        if !self.shared || self.steps.is_empty() {
            return goal.solve(&self.steps);
        }
        match goal.clone().solve(&self.steps) {
            Err(failure @ ProofError::Search { .. }) => goal.search().or(Err(failure)),
            result => result,
        }
    }
}
