//! Parses proofs: `by auto2` and scripts here, and proofs in other Isabelle styles in [`foreign`].
//!
//! A proof with a syntax error is reported and counts as `sorry`, so its lemma is still stated.

mod citations;
mod foreign;
mod invariants;
mod methods;
mod plans;

pub(super) use plans::ISAR_WORDS;

use super::cursor::{Parser, Result};
use super::lexer::Kind;
use crate::syntax::ast::{
    Declaration, FactRef, Ident, Induction, InductionKind, Proof, ProofKind, Step, StepKind, Text,
};
use crate::syntax::symbols::normalise;
use crate::syntax::{Error, Span, did_you_mean};

const SCRIPT_WORDS: &[&str] = &[
    "@apply_induct_hyp",
    "@case",
    "@case_induct",
    "@cases",
    "@contradiction",
    "@fun_induct",
    "@have",
    "@induct",
    "@invariant",
    "@let",
    "@obtain",
    "@prop_induct",
    "@strong_induct",
    "@subgoal",
    "@unfold",
];

/// What an `@end` closes when it stands in place of the last `@endgoal`.
#[derive(Clone, Copy, PartialEq)]
enum EndOfSubgoal {
    /// The `@subgoal` and the `@with` block around it.
    ClosesBoth,
    /// Only the `@subgoal`: the script has an `@end` to spare for it.
    ClosesSubgoal,
}

impl Parser<'_> {
    pub(super) fn at_proof(&self) -> bool {
        let token = self.peek();
        token.kind != Kind::Quoted
            && matches!(
                token.text,
                "by" | "apply"
                    | "using"
                    | "unfolding"
                    | "proof"
                    | "subgoal"
                    | "supply"
                    | "including"
                    | "done"
                    | "sorry"
                    | "oops"
                    | "."
                    | ".."
                    | "@proof"
                    | "nitpick"
                    | "quickcheck"
                    | "sledgehammer"
            )
    }

    /// A faulty proof is reported and counts as `sorry`.
    pub(super) fn proof(&mut self) -> Proof {
        let first = if self.at_command_end() {
            self.previous()
        } else {
            self.peek()
        }
        .span;
        let mut using = Vec::new();
        let kind = self.proof_kind(&mut using).unwrap_or_else(|error| {
            self.recover(error);
            ProofKind::Sorry
        });
        Proof {
            kind,
            using,
            span: self.span_from(first),
        }
    }

    fn proof_kind(&mut self, using: &mut Vec<FactRef>) -> Result<ProofKind> {
        if self.at_command_end() {
            let message = "a proof is missing here, such as `by auto2` or `@proof … @qed`";
            return Err(Error::new(self.previous().span, message));
        }
        if !self.at_proof() {
            return Err(self.expected("a proof, such as `by auto2` or `@proof … @qed`"));
        }
        if self.at("by") && self.at_ahead(1, "auto2") {
            self.position += 2;
            self.eat("+");
            return Ok(ProofKind::Auto2);
        }
        self.foreign_proof(using)
    }

    /// The lines after `@proof`, and the `@qed`.
    fn script(&mut self) -> Result<Vec<Step>> {
        let tokens = (0..).map(|distance| self.ahead(distance));
        let words: Vec<&str> = tokens
            .take_while(|token| !matches!(token.kind, Kind::Command(_) | Kind::End))
            .filter(|token| token.kind == Kind::ScriptWord)
            .map(|token| token.text)
            .collect();
        let count = |wanted| words.iter().filter(|&&word| word == wanted).count();
        let ending = match count("@end") > count("@with") {
            true => EndOfSubgoal::ClosesSubgoal,
            false => EndOfSubgoal::ClosesBoth,
        };
        self.steps_until("@qed", ending)
    }

    fn steps_until(&mut self, closer: &str, ending: EndOfSubgoal) -> Result<Vec<Step>> {
        let mut steps = Vec::new();
        while !self.eat(closer) {
            if closer == "@endgoal" && self.at("@end") {
                if ending == EndOfSubgoal::ClosesSubgoal {
                    self.advance();
                }
                break;
            }
            steps.push(self.nested(|parser| parser.step(closer, ending))?);
        }
        Ok(steps)
    }

    fn step(&mut self, closer: &str, ending: EndOfSubgoal) -> Result<Step> {
        let first = self.peek();
        let word = if first.kind == Kind::ScriptWord {
            first.text
        } else {
            ""
        };
        if !SCRIPT_WORDS.contains(&word) && word != "@var_induct" {
            let mut error = self.expected(&format!("a script command or `{closer}`"));
            error.message += &did_you_mean(first.text, SCRIPT_WORDS);
            return Err(error);
        }
        self.advance();
        let kind = match word {
            "@have" => {
                let as_rule = self.eat("(");
                if as_rule {
                    self.expect("@rule")?;
                    self.expect(")")?;
                }
                StepKind::Have {
                    as_rule,
                    statement: self.text("a statement in quotes")?,
                }
            }
            "@case" => StepKind::Case(self.text("a statement in quotes")?),
            "@obtain" => self.obtain()?,
            "@let" => StepKind::Let(self.text_groups("`\"x = t\"`")?),
            "@contradiction" => StepKind::Contradiction,
            "@unfold" => StepKind::Unfold(self.text_groups("a term in quotes")?),
            "@invariant" => StepKind::Invariant(self.invariant()?),
            "@subgoal" => StepKind::Subgoal(self.text("a case such as `\"xs = x # ys\"`")?),
            "@apply_induct_hyp" => StepKind::ApplyInductHyp(self.texts()),
            "@fun_induct" => self.induction(InductionKind::Function)?,
            "@prop_induct" => self.induction(InductionKind::Prop)?,
            "@case_induct" => self.induction(InductionKind::CaseRule)?,
            "@cases" => self.induction(InductionKind::Cases)?,
            "@strong_induct" => self.induction(InductionKind::Strong)?,
            _ => self.induction(InductionKind::Structural)?,
        };
        let span = self.span_from(first.span);
        let block = match kind {
            StepKind::Subgoal(_) => Some(self.steps_until("@endgoal", ending)?),
            _ if self.eat("@with") => Some(self.steps_until("@end", ending)?),
            _ => None,
        };
        Ok(Step { kind, block, span })
    }

    fn text_groups(&mut self, what: &str) -> Result<Vec<Text>> {
        Ok(self
            .separated("and", |parser| parser.some_texts(what))?
            .concat())
    }

    fn obtain(&mut self) -> Result<StepKind> {
        let first = self.position;
        let mut variables = self.variables()?;
        let mut conditions = Vec::new();
        // `"x::'a"` and `"x∈S"`: the type or the bound is inside the quotes.
        for token in self
            .tokens_from(first)
            .iter()
            .filter(|token| token.kind == Kind::Quoted)
        {
            if let Some(name) = bounded_name(token.text)
                && let Some(variable) = variables.iter_mut().find(|v| v.name.span == token.inner)
            {
                variable.name.name = name.as_str().into();
                conditions.push(Text {
                    text: token.text.into(),
                    span: token.inner,
                });
            } else if let Some((name, ty)) = token.text.split_once("::")
                && let Some(variable) = variables.iter_mut().find(|v| v.name.span == token.inner)
            {
                let Span { start, end } = token.inner;
                let span = Span {
                    start,
                    end: start + name.len() as u32,
                };
                let name = Ident {
                    name: normalise(name.trim()).as_ref().into(),
                    span,
                };
                let ty = Text {
                    text: ty.into(),
                    span: Span {
                        start: span.end + 2,
                        end,
                    },
                };
                *variable = Declaration {
                    name,
                    ty: Some(ty),
                    mixfix: None,
                };
            }
        }
        self.expect("where")?;
        conditions.extend(self.text_groups("a statement in quotes")?);
        Ok(StepKind::Obtain {
            variables,
            conditions,
        })
    }

    fn induction(&mut self, kind: InductionKind) -> Result<StepKind> {
        let subject = self.text("a variable, or a term in quotes")?;
        let mut induction = Induction {
            kind,
            subject,
            arbitrary: Vec::new(),
            statement: None,
        };
        loop {
            if self.eat("arbitrary") {
                self.eat(":");
                induction.arbitrary.extend(self.names());
            } else if self.eat("for") {
                induction.statement = Some(self.text("a statement in quotes")?);
            } else {
                return Ok(StepKind::Induct(induction));
            }
        }
    }
}

/// The `x` of `x ∈ S`, `x < n` and the like.
fn bounded_name(text: &str) -> Option<String> {
    let text = normalise(text);
    let name = text[..text.find(['∈', '<', '≤', '>', '≥', '⊆'])?].trim();
    (!name.contains(':')).then(|| name.to_owned())
}
