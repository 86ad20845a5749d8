//! Parses apply scripts and structured proofs into plans.

use super::methods::implied;
use crate::syntax::ast::{
    Binding, CaseUse, Clauses, Declaration, Ending, FactRef, Ident, IsarCommand, IsarKind, Noted,
    Plan, Refinement, Statements, Subgoal, Text,
};
use crate::syntax::outer::cursor::{Parser, Result};
use crate::syntax::outer::keywords::Keyword;
use crate::syntax::outer::lexer::Kind;

/// The most goals that `prefer` may count.
const MAX_GOAL: usize = 100_000;

/// The words that start a command inside a proof, where they are no names.
#[rustfmt::skip]
pub(in crate::syntax::outer) const ISAR_WORDS: &[&str] = &[
    "also", "apply_end", "assume", "back", "case", "consider", "def", "defer", "define", "finally", "fix", "from",
    "guess", "have", "hence", "interpret", "let", "moreover", "next", "note", "obtain", "prefer", "presume", "show",
    "then", "thus", "ultimately", "with",
];

impl Parser<'_> {
    /// The proof of a lemma or of another command, up to its last token.
    pub(super) fn outermost_plan(&mut self) -> Result<Plan> {
        let was_in_proof = std::mem::replace(&mut self.is_in_proof, true);
        let plan = self.plan(true);
        self.is_in_proof = was_in_proof;
        plan
    }

    fn inner_plan(&mut self) -> Result<Plan> {
        self.nested(|parser| parser.plan(false))
    }

    fn plan(&mut self, is_outermost: bool) -> Result<Plan> {
        let mut refinements = Vec::new();
        while let Some(refinement) = self.refinement()? {
            refinements.push(refinement);
        }
        let mut first = self.peek().span;
        let ending = if self.eat("by") {
            let mut methods = vec![self.closed_method()?];
            if self.at_closing_method(is_outermost) {
                methods.push(self.closed_method()?);
            }
            Ending::By(methods)
        } else if self.eat(".") {
            Ending::By(vec![implied("this", first)])
        } else if self.eat("..") {
            Ending::By(vec![implied("standard", first)])
        } else if self.eat("done") {
            Ending::Done
        } else if self.eat("sorry") {
            Ending::Sorry
        } else if !is_outermost && self.eat("@proof") {
            Ending::Script(self.script()?)
        } else if self.eat("proof") {
            let initial = match self.at("-") || self.at_closing_method(false) {
                true => self.closed_method()?,
                false => implied("standard", first),
            };
            let body = self.isar_commands("qed")?;
            first = self.previous().span;
            let terminal = self
                .at_closing_method(is_outermost)
                .then(|| self.closed_method());
            Ending::Block {
                initial: Box::new(initial),
                body,
                terminal: terminal.transpose()?.map(Box::new),
            }
        } else {
            return Err(self.expected("a proof, such as `by auto`"));
        };
        Ok(Plan {
            refinements,
            ending,
            end: self.span_from(first),
        })
    }

    fn refinement(&mut self) -> Result<Option<Refinement>> {
        let goal = |parser: &mut Self| match parser.peek().kind {
            Kind::Number => parser.number("a goal's number", MAX_GOAL),
            _ => Ok(1),
        };
        Ok(Some(if self.eat("apply") {
            Refinement::Apply(self.closed_method()?)
        } else if self.eat("using") {
            Refinement::Using(self.proof_facts()?)
        } else if self.eat("unfolding") {
            Refinement::Unfolding(self.proof_facts()?)
        } else if self.eat("supply") {
            Refinement::Supply(self.separated("and", Self::noted)?)
        } else if self.eat("including") {
            self.names();
            Refinement::Using(Vec::new())
        } else if self.eat("defer") {
            Refinement::Defer(goal(self)?)
        } else if self.eat("prefer") {
            Refinement::Prefer(goal(self)?)
        } else if self.eat("back") {
            Refinement::Back
        } else if self.eat("subgoal") {
            Refinement::Subgoal(Box::new(self.subgoal()?))
        } else {
            return Ok(None);
        }))
    }

    fn subgoal(&mut self) -> Result<Subgoal> {
        let label = |parser: &mut Self| -> Result<Binding> {
            let name = (parser.at_name() && !parser.at("premises")).then(|| parser.take_ident());
            Ok(Binding {
                name,
                attributes: parser.attributes()?,
            })
        };
        label(self)?;
        let premises = self.eat("premises").then(|| label(self)).transpose()?;
        let (mut parameters, mut from_end) = (Vec::new(), false);
        if self.eat("for") {
            from_end = self.eat("…") || self.eat("\\<dots>") || (self.eat("..") && self.eat("."));
            parameters = self.optional_names();
        }
        Ok(Subgoal {
            premises,
            parameters,
            from_end,
            proof: self.inner_plan()?,
        })
    }

    fn optional_names(&mut self) -> Vec<Option<Ident>> {
        let name = || match self.eat("_") {
            true => Some(None),
            false => self.at_name().then(|| Some(self.take_ident())),
        };
        std::iter::from_fn(name).collect()
    }

    /// Facts with `and` between their groups.
    fn proof_facts(&mut self) -> Result<Vec<FactRef>> {
        Ok(self.separated("and", Self::fact_group)?.concat())
    }

    /// At least one fact, or an option in `[[…]]`, which changes nothing.
    fn fact_group(&mut self) -> Result<Vec<FactRef>> {
        let (start, mut facts) = (self.position, Vec::new());
        loop {
            if self.at("[") && self.at_ahead(1, "[") {
                self.advance();
                self.attributes()?;
                self.expect("]")?;
            } else if self.at_fact() || self.position == start {
                facts.push(self.fact()?);
            } else {
                return Ok(facts);
            }
        }
    }

    /// `name [attributes] = facts`, where the part up to `=` may be missing.
    pub(in crate::syntax::outer) fn noted(&mut self) -> Result<Noted> {
        let start = self.position;
        let name = self.at_fact().then(|| self.fact_name());
        let binding = match self.attributes() {
            Ok(attributes) if self.eat("=") => Binding { name, attributes },
            _ => {
                self.position = start;
                Binding::default()
            }
        };
        Ok(Noted {
            binding,
            facts: self.fact_group()?,
        })
    }

    fn isar_commands(&mut self, closer: &str) -> Result<Vec<IsarCommand>> {
        let mut commands = Vec::new();
        while !self.eat(closer) {
            let first = self.peek().span;
            let is_chained = self.at("hence") || self.at("thus");
            if is_chained {
                let kind = IsarKind::Chain {
                    facts: Vec::new(),
                    with_this: true,
                };
                commands.push(IsarCommand { kind, span: first });
            }
            let mut end = None;
            let kind = self.isar_command(closer, &mut |parser| {
                end = Some(parser.previous().span);
                parser.inner_plan()
            })?;
            let span = first.to(end.unwrap_or(self.previous().span));
            commands.push(IsarCommand { kind, span });
        }
        Ok(commands)
    }

    fn isar_command(
        &mut self,
        closer: &str,
        proof: &mut dyn FnMut(&mut Self) -> Result<Plan>,
    ) -> Result<IsarKind> {
        let token = self.peek();
        let is_declare = token.kind == Kind::Command(Keyword::Declare);
        let is_command = token.kind == Kind::Word && ISAR_WORDS.contains(&token.text);
        if !is_command && !is_declare && !self.at("{") {
            return Err(self.expected(&format!("a step of the proof or `{closer}`")));
        }
        self.advance();
        Ok(match token.text {
            "{" => IsarKind::Block(self.nested(|parser| parser.isar_commands("}"))?),
            "fix" => IsarKind::Fix(self.variables()?),
            "assume" | "presume" => IsarKind::Assume(self.clauses()?),
            "define" => {
                let variables = self.variables()?;
                self.expect("where")?;
                IsarKind::Define(variables, self.clauses()?)
            }
            "def" => self.old_definitions()?,
            "let" => IsarKind::Let(self.separated("and", Self::let_binding)?),
            "note" | "declare" => IsarKind::Note(self.separated("and", Self::noted)?),
            "then" => IsarKind::Chain {
                facts: Vec::new(),
                with_this: true,
            },
            "from" | "with" => IsarKind::Chain {
                facts: self.proof_facts()?,
                with_this: token.text == "with",
            },
            "have" | "hence" => IsarKind::Have(self.clauses()?, proof(self)?),
            "show" | "thus" => IsarKind::Show(self.clauses()?, proof(self)?),
            "obtain" => IsarKind::Obtain(self.alternative()?, proof(self)?),
            "consider" => IsarKind::Consider(self.separated("|", Self::alternative)?, proof(self)?),
            "case" => IsarKind::Case(self.case_use()?),
            "next" => IsarKind::Next,
            "also" => IsarKind::Also(self.calculation_rules()?),
            "finally" => IsarKind::Finally(self.calculation_rules()?),
            "moreover" => IsarKind::Moreover,
            "ultimately" => IsarKind::Ultimately,
            "apply_end" => IsarKind::ApplyEnd(self.closed_method()?),
            "interpret" => IsarKind::Interpret(Box::new(self.expression()?), proof(self)?),
            _ => {
                self.position -= 1;
                return Err(self.expected("a step whose result the text states"));
            }
        })
    }

    fn calculation_rules(&mut self) -> Result<Vec<FactRef>> {
        if !self.eat("(") {
            return Ok(Vec::new());
        }
        let rules = self.proof_facts()?;
        self.expect(")")?;
        Ok(rules)
    }

    fn let_binding(&mut self) -> Result<(Vec<Text>, Text)> {
        let term = |parser: &mut Self| {
            parser
                .argument_text()
                .ok_or_else(|| parser.expected("a term"))
        };
        let patterns = self.separated("and", term)?;
        self.expect("=")?;
        Ok((patterns, term(self)?))
    }

    /// `def name: x ≡ "t"`, which is `define x where name: "x ≡ t"`.
    fn old_definitions(&mut self) -> Result<IsarKind> {
        let (mut variables, mut clause) = (Vec::<Declaration>::new(), Clauses::default());
        loop {
            let binding = self.binding()?;
            let variable = self.declaration()?;
            if !(self.eat("≡") || self.eat("\\<equiv>") || (self.eat("=") && self.eat("="))) {
                return Err(self.expected("`≡`"));
            }
            let value = self
                .argument_text()
                .ok_or_else(|| self.expected("a term"))?;
            // The value keeps its place in the file.
            let prefix = format!("{}≡", variable.name.name);
            let mut span = value.span;
            span.start = span.start.saturating_sub(prefix.len() as u32);
            let texts = vec![Text {
                text: format!("{prefix} {}", value.text).into(),
                span,
            }];
            variables.push(variable);
            clause.groups.push(Statements { binding, texts });
            if !self.eat("and") {
                return Ok(IsarKind::Define(variables, clause));
            }
        }
    }

    fn case_use(&mut self) -> Result<CaseUse> {
        let start = self.position;
        let mut binding = self.binding().unwrap_or_else(|_| {
            self.position = start;
            Binding::default()
        });
        let has_parameters = self.eat("(");
        let name = match self.peek().kind {
            Kind::Word | Kind::Number | Kind::Quoted => self.take_ident(),
            _ => return Err(self.expected("the name of a case")),
        };
        let mut parameters = Vec::new();
        if has_parameters {
            parameters = self.optional_names();
            self.expect(")")?;
        }
        binding.attributes.extend(self.attributes()?);
        Ok(CaseUse {
            binding,
            name,
            parameters,
        })
    }
}
