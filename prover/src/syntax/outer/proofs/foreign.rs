//! Reads a proof in another Isabelle style twice: as a plan, and for hints to the search, which are
//! its names, its inductions and a termination relation.
//!
//! Skimming finds the exact end of the proof, so that a misspelt command after it is not swallowed.

use std::sync::Arc;

use crate::syntax::ast::{FactRef, Hints, InductionHint, ProofKind};
use crate::syntax::outer::cursor::{Parser, Result};
use crate::syntax::outer::keywords::Keyword;
use crate::syntax::outer::lexer::Kind;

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
    /// A script may follow `using` and `unfolding`, whose facts then go to `using`.
    pub(super) fn foreign_proof(&mut self, using: &mut Vec<FactRef>) -> Result<ProofKind> {
        let start = self.position;
        let plan = self.outermost_plan();
        let end = std::mem::replace(&mut self.position, start);
        let mut kind = self.skimmed_proof(using);
        if plan.is_ok() {
            self.position = end;
            kind = kind.or_else(|_| Ok(ProofKind::Foreign(Hints::default())));
        }
        if let Ok(ProofKind::Foreign(hints)) = &mut kind {
            hints.plan = Some(plan.map(Arc::new));
        }
        kind
    }

    fn skimmed_proof(&mut self, using: &mut Vec<FactRef>) -> Result<ProofKind> {
        let (mut hints, start) = (Hints::default(), self.position);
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
                let cited = self.citations(start);
                *using = hints.facts;
                using.retain(|word| cited.iter().any(|fact| fact.name == word.name));
                self.advance();
                return Ok(ProofKind::Script(self.script()?));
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
                    hints.cited = self.citations(start);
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

    /// Whether a method comes next. After a whole proof, a word may be a misspelt command instead.
    pub(super) fn at_closing_method(&self, is_outermost: bool) -> bool {
        let token = self.peek();
        let is_word = token.kind == Kind::Word && self.at_name();
        let is_alone = matches!(self.ahead(1).kind, Kind::Command(_)) || self.at_ahead(1, "+");
        self.at("(")
            || (is_word && (!is_outermost || is_alone || CLOSING_METHODS.contains(&token.text)))
    }

    fn closing_method(&mut self, hints: &mut Hints) -> Result<()> {
        match self.at_closing_method(true) {
            true => self.method(hints),
            false => Ok(()),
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
                if matches!(self.advance().text, "coinduct" | "coinduction") {
                    hints.inductions.push(InductionHint {
                        is_coinduction: true,
                        ..InductionHint::default()
                    });
                }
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
        } else if is_method
            && matches!(
                token.text,
                "induct" | "induction" | "induct_tac" | "coinduct" | "coinduction"
            )
        {
            hints.inductions.push(self.induction_hint(false)?);
        } else if is_method && matches!(token.text, "cases" | "case_tac") {
            hints.inductions.push(self.induction_hint(true)?);
        } else {
            hints.facts.push(self.plain_fact());
            self.skim_attributes(hints);
        }
        Ok(())
    }

    /// A faulty selection counts as all the theorems.
    fn plain_fact(&mut self) -> FactRef {
        let mut fact = FactRef::named(self.take_ident());
        let position = self.position;
        if self.select(&mut fact).is_err() {
            self.position = position;
        }
        fact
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

    fn induction_hint(&mut self, cases_only: bool) -> Result<InductionHint> {
        let mut hint = InductionHint {
            cases_only,
            is_coinduction: self.advance().text.starts_with("co"),
            ..InductionHint::default()
        };
        let mut section = "";
        loop {
            if self.peek().kind == Kind::Word && self.at_ahead(1, ":") {
                section = self.advance().text;
                self.advance();
            } else if self.at("and") {
                // A simultaneous induction lists terms or variables for each statement.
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
