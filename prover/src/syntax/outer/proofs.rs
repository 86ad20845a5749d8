//! Proofs: scripts are parsed, and proofs in other Isabelle styles are skimmed for hints.
//!
//! Skimming finds the exact end of a proof, so that a misspelt command after it is not swallowed.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use super::lexer::Kind;
use crate::syntax::ast::{
    Declaration, FactRef, Hints, Ident, Induction, InductionHint, InductionKind, Proof, ProofKind,
    Step, StepKind, Text,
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
    "@let",
    "@obtain",
    "@prop_induct",
    "@strong_induct",
    "@subgoal",
    "@unfold",
];

/// Methods that often close a proof on a line of their own: `by (induct x)⏎auto`.
const CLOSING_METHODS: &[&str] = &[
    "arith",
    "assumption",
    "auto",
    "auto2",
    "blast",
    "clarsimp",
    "fast",
    "fastforce",
    "force",
    "lexicographic_order",
    "linarith",
    "meson",
    "metis",
    "presburger",
    "simp",
    "simp_all",
];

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

    fn steps_until(&mut self, closer: &str) -> Result<Vec<Step>> {
        let mut steps = Vec::new();
        while !self.eat(closer) {
            steps.push(self.nested(|parser| parser.step(closer))?);
        }
        Ok(steps)
    }

    fn step(&mut self, closer: &str) -> Result<Step> {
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
            StepKind::Subgoal(_) => Some(self.steps_until("@endgoal")?),
            _ if self.eat("@with") => Some(self.steps_until("@end")?),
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

    fn foreign_proof(&mut self, using: &mut Vec<FactRef>) -> Result<ProofKind> {
        let mut hints = Hints::default();
        // Open `proof … qed` blocks, and the `subgoal`s outside them.
        let (mut blocks, mut subgoals) = (0, 0);
        let mut is_admitted = false;
        loop {
            let token = self.peek();
            let word = match token.kind {
                Kind::Command(Keyword::Ignored | Keyword::Value) | Kind::Quoted => "",
                Kind::Command(_) | Kind::End | Kind::Fault(_) => {
                    return Err(self.expected(if blocks > 0 {
                        "`qed`"
                    } else {
                        "`by` or `done`"
                    }));
                }
                _ => token.text,
            };
            if word == "@proof" && blocks == 0 && subgoals == 0 {
                self.advance();
                *using = hints.facts;
                return Ok(ProofKind::Script(self.steps_until("@qed")?));
            }
            self.skim(&mut hints)?;
            match word {
                "oops" => return Ok(ProofKind::Oops),
                "proof" => blocks += 1,
                "subgoal" if blocks == 0 => subgoals += 1,
                "by" => {
                    self.method(&mut hints)?;
                    self.closing_method(&mut hints)?;
                }
                "qed" if blocks > 0 => {
                    blocks -= 1;
                    self.closing_method(&mut hints)?;
                }
                _ => is_admitted |= word == "sorry",
            }
            if blocks == 0 && matches!(word, "by" | "qed" | "done" | "sorry" | "." | ".." | "@qed")
            {
                if subgoals == 0 {
                    return Ok(if is_admitted {
                        ProofKind::Sorry
                    } else {
                        ProofKind::Foreign(hints)
                    });
                }
                subgoals -= 1;
            }
        }
    }

    fn closing_method(&mut self, hints: &mut Hints) -> Result<()> {
        let token = self.peek();
        let is_name = token.kind == Kind::Word && CLOSING_METHODS.contains(&token.text);
        // Any other word is a method only if it is alone before the next command.
        let is_last = self.at_name()
            && token.kind == Kind::Word
            && (matches!(self.ahead(1).kind, Kind::Command(_)) || self.at_ahead(1, "+"));
        if is_name || is_last || self.at("(") {
            self.method(hints)
        } else {
            Ok(())
        }
    }

    fn method(&mut self, hints: &mut Hints) -> Result<()> {
        let mut depth = 0;
        loop {
            if self.at_command_end() || matches!(self.peek().kind, Kind::Fault(_)) {
                return Err(self.expected(if depth > 0 { "`)`" } else { "a proof method" }));
            }
            depth += i32::from(self.at("(")) - i32::from(self.at(")"));
            if depth > 0 {
                self.skim(hints)?;
            } else {
                self.advance();
                while self.eat("+") || self.eat("?") {}
                return Ok(());
            }
        }
    }

    /// Moves over one token, or over one phrase that holds a hint.
    fn skim(&mut self, hints: &mut Hints) -> Result<()> {
        let token = self.peek();
        let is_method = ["(", ",", ";", "|"].contains(&self.previous().text);
        if token.kind != Kind::Word || !self.at_name() {
            self.advance();
        } else if self.at_ahead(1, ":") {
            self.position += 2;
            if token.text == "del" {
                while self.at_name() && !self.at_ahead(1, ":") {
                    self.advance();
                }
            }
        } else if is_method
            && token.text == "relation"
            && matches!(self.ahead(1).kind, Kind::Quoted | Kind::Word)
        {
            self.advance();
            hints.relation = Some(self.take_text());
        } else if is_method && matches!(token.text, "induct" | "induction" | "induct_tac") {
            hints.inductions.push(self.induction_hint(false)?);
        } else if is_method && matches!(token.text, "cases" | "case_tac") {
            hints.inductions.push(self.induction_hint(true)?);
        } else {
            hints.facts.push(self.plain_fact());
            self.skim_attributes(hints);
        }
        Ok(())
    }

    fn plain_fact(&mut self) -> FactRef {
        FactRef {
            name: self.take_ident(),
            selection: self.open_selection(),
            attributes: Vec::new(),
        }
    }

    /// Moves over `[OF a, where ?x1.0 = t]` as a whole, so that nothing in it ends the proof.
    fn skim_attributes(&mut self, hints: &mut Hints) {
        let mut depth = i32::from(self.eat("["));
        while depth > 0 && !self.at_command_end() && !matches!(self.peek().kind, Kind::Fault(_)) {
            depth += i32::from(self.at("[")) - i32::from(self.at("]"));
            if self.peek().kind == Kind::Word {
                hints.facts.push(self.plain_fact());
            } else {
                self.advance();
            }
        }
    }

    /// A selection that only Isabelle can read, such as `(2-)`, counts as all the theorems.
    fn open_selection(&mut self) -> Vec<usize> {
        let position = self.position;
        self.selection().unwrap_or_else(|_| {
            self.position = position;
            Vec::new()
        })
    }

    fn induction_hint(&mut self, cases_only: bool) -> Result<InductionHint> {
        self.advance();
        let mut hint = InductionHint {
            cases_only,
            terms: vec![],
            arbitrary: vec![],
            rule: None,
        };
        let mut section = "";
        loop {
            if self.peek().kind == Kind::Word && self.at_ahead(1, ":") {
                section = self.advance().text;
                self.advance();
            } else if !self.at_name() {
                return Ok(hint);
            } else {
                match section {
                    "" => hint.terms.push(self.take_text()),
                    "arbitrary" => hint.arbitrary.push(self.take_ident()),
                    "rule" => hint.rule = Some(self.fact()?),
                    _ => self.position += 1,
                }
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
