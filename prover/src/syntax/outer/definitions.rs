//! The commands that define constants: by equations, or by introduction rules.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use super::lexer::{Kind, Token};
use crate::syntax::ast::{
    Clause, Command, CommandKind, Declaration, Definition, Function, FunctionKind, Inductive,
    InductiveRule, Inversion, Proof, ProofKind, Statements, Termination,
};
use crate::syntax::{Error, Span};

impl Parser<'_> {
    pub(super) fn definition(&mut self) -> Result<Definition> {
        let is_declared = ["::", "(", "where"]
            .iter()
            .any(|next| self.at_ahead(1, next));
        let constant = is_declared.then(|| self.declaration()).transpose()?;
        if is_declared || (self.peek().kind == Kind::Word && self.ahead(1).kind == Kind::Quoted) {
            self.position += usize::from(!is_declared);
            self.expect("where")?;
        }
        Ok(Definition {
            constant,
            clause: self.clause()?,
        })
    }

    fn clause(&mut self) -> Result<Clause> {
        Ok(Clause {
            binding: self.binding()?,
            text: self.text("a statement in quotes")?,
            variables: self.for_variables()?,
        })
    }

    /// `f :: T and g :: U`: the first constant of a group, and the others.
    fn group(&mut self) -> Result<(Declaration, Vec<Declaration>)> {
        let first = self.declaration()?;
        let mut others = Vec::new();
        while self.eat("and") {
            others.push(self.declaration()?);
        }
        Ok((first, others))
    }

    pub(super) fn function(&mut self, keyword: Keyword) -> Result<Function> {
        let (place, is_primrec) = (self.peek().span, self.previous().text == "primrec");
        let options = self.options()?;
        let (constant, others) = self.group()?;
        self.expect("where")?;
        let equations = self.separated("|", Self::clause)?;
        let mut compatibility = None;
        let kind = match (keyword, &options[..]) {
            (Keyword::Function, _) => {
                compatibility = Some(self.proof()).filter(|_| !options.contains(&"sequential"));
                FunctionKind::Function { termination: None }
            }
            (Keyword::PartialFunction, ["heap"]) => FunctionKind::PartialHeap,
            (Keyword::PartialFunction, ["option"]) => FunctionKind::PartialOption,
            (Keyword::PartialFunction, ["tailrec"]) => FunctionKind::TailRecursive,
            (Keyword::PartialFunction, _) => {
                let message = "expected the mode `(heap)`, `(option)` or `(tailrec)`";
                return Err(Error::new(place, message));
            }
            _ if is_primrec => FunctionKind::Primrec,
            _ => FunctionKind::Fun,
        };
        Ok(Function {
            kind,
            constant,
            others,
            equations,
            compatibility,
        })
    }

    /// Adds the proof to the last `function` that has none, unless it needs the commands since then.
    pub(super) fn termination(&mut self, commands: &mut Vec<Command>) -> Result<()> {
        let keyword = self.advance().span;
        self.target()?;
        let name = match self.at_proof() {
            true => None,
            false => Some(self.name("a proof")?.name),
        };
        let proof = self.proof();
        let is_meant = |command: &Command| {
            matches!(&command.kind, CommandKind::Function(function)
            if matches!(function.kind, FunctionKind::Function { termination: None })
                && name.is_none_or(|name| {
                    function.others.iter().chain([&function.constant]).any(|f| f.name.name == name)
                }))
        };
        let orphan = || {
            Error::new(
                keyword,
                "`termination` has no `function` before it that needs it",
            )
        };
        let place = commands.iter().rposition(is_meant).ok_or_else(orphan)?;
        let is_last = place + 1 == commands.len();
        let command = &mut commands[place];
        let is_late = !is_last && self.needs_what_precedes(command.span, keyword, &proof);
        let CommandKind::Function(function) = &mut command.kind else {
            return Err(orphan());
        };
        if is_late {
            let (function, span) = (function.constant.name, self.span_from(keyword));
            let kind = CommandKind::Termination(Termination { function, proof });
            commands.push(Command { kind, span });
            return Ok(());
        }
        if is_last {
            command.span = command.span.to(proof.span);
        }
        function.kind = FunctionKind::Function {
            termination: Some(proof),
        };
        Ok(())
    }

    /// Whether the text between a function and its `termination` is about the partial function, or has
    /// a lemma that the proof may use.
    fn needs_what_precedes(&self, function: Span, keyword: Span, proof: &Proof) -> bool {
        let ProofKind::Foreign(hints) = &proof.kind else {
            return false;
        };
        let between = self.tokens_within(function.end, keyword.start);
        let is_partial = |text: &str| {
            ["_dom", ".psimps", ".pinduct"]
                .iter()
                .any(|word| text.contains(word))
        };
        let is_usable = |pair: &[Token]| match (pair[0].text, pair[1].text) {
            ("lemma" | "lemmas" | "theorem", name) => {
                hints.facts.iter().any(|fact| fact.name.name == name)
            }
            (before, attribute) => before == "[" && attribute.ends_with("simp"),
        };
        between.iter().any(|token| is_partial(token.text))
            || (hints.relation.is_some() && between.windows(2).any(is_usable))
    }

    pub(super) fn inductive(&mut self) -> Result<Inductive> {
        let keyword = self.previous().text;
        let (constant, others) = self.group()?;
        let parameters = self.for_variables()?;
        let mut rules = Vec::new();
        if self.eat("where") {
            rules = self.separated("|", Self::rule)?;
        }
        let monos = if self.eat("monos") {
            self.facts()?
        } else {
            Vec::new()
        };
        Ok(Inductive {
            is_coinductive: keyword.starts_with("co"),
            defines_sets: keyword.ends_with("_set"),
            constant,
            others,
            parameters,
            rules,
            monos,
        })
    }

    fn for_variables(&mut self) -> Result<Vec<Declaration>> {
        match self.eat("for") {
            true => self.variables(),
            false => Ok(Vec::new()),
        }
    }

    /// `name: "B" if "A" for x`.
    fn rule(&mut self) -> Result<InductiveRule> {
        let Clause {
            binding,
            text,
            mut variables,
        } = self.clause()?;
        let mut premises = Vec::new();
        if self.eat("if") {
            premises = self
                .separated("and", |p| p.some_texts("a premise in quotes"))?
                .concat();
        }
        variables.extend(self.for_variables()?);
        Ok(InductiveRule {
            variables,
            binding,
            text,
            premises,
        })
    }

    pub(super) fn inversion(&mut self) -> Result<Inversion> {
        let as_equivalence = self.previous().text == "inductive_simps";
        let groups = self.separated("and", |parser| {
            Ok(Statements {
                binding: parser.binding()?,
                texts: parser.some_texts("a statement in quotes")?,
            })
        })?;
        Ok(Inversion {
            variables: self.for_variables()?,
            as_equivalence,
            groups,
        })
    }
}
