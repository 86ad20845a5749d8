//! Skims a proof in another Isabelle style for hints: names, inductions and a termination relation.
//!
//! Skimming finds the exact end of the proof, so that a misspelt command after it is not swallowed.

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
