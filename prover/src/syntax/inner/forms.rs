//! The special forms that bind variables or start with a word: quantifiers, `λ`, `if`, `let`,
//! `case` and `do`. Each becomes an application of library constants.

use super::big_operators::BigOperator;
use super::builtin::Form;
use super::grammar::Meaning;
use super::lexer::Kind;
use super::parser::{Context, Parser, Result, furthest};
use super::{BINDING_FORM, LAMBDA, Node, NodeId, RELATION, TypeExpression, UPDATE};
use crate::logic::{ConstName, Name, name};
use crate::syntax::{Error, MAX_PRIORITY, Span};

enum Statement {
    Run(NodeId),
    /// A pattern and a command.
    Bind(NodeId, NodeId),
    Let(NodeId, NodeId),
}

fn is_quantifier(node: &Node, constant: Name) -> bool {
    match node {
        Node::Notation(names) => names[..] == [constant],
        Node::Library(name) => *name == constant,
        _ => false,
    }
}

impl Parser<'_> {
    /// Reads a form from just after its first delimiter, which is at `first`.
    pub(super) fn prefix_form(
        &mut self,
        form: Form,
        first: Span,
        context: Context,
    ) -> Result<NodeId> {
        let body = context.last_argument(BINDING_FORM, BINDING_FORM);
        match form {
            Form::List => self.list(first),
            Form::Set => self.set(first),
            Form::Multiset => self.multiset(first),
            Form::Record => self.record(first),
            Form::Premises => self.premises(first, context),
            Form::Lambda if self.at_clauses() => {
                let branches = self.branches(context)?;
                Ok(self.case_function(branches, self.span_from(first)))
            }
            Form::Lambda => {
                let patterns = self.binder_patterns()?;
                self.expect(".")?;
                let body = self.term(context.last_argument(LAMBDA, LAMBDA))?;
                let span = self.span_from(first);
                Ok(patterns
                    .iter()
                    .rfold(body, |body, &pattern| self.lambda(pattern, body, span)))
            }
            Form::NotExists => {
                let exists = self.binder(&Node::Library(ConstName::Ex.name()), first, body)?;
                Ok(self.call(ConstName::Not, &[exists], self.span_from(first)))
            }
            Form::If => {
                let condition = self.enclosed(None)?;
                self.expect("then")?;
                let yes = self.enclosed(None)?;
                self.expect("else")?;
                let parts = [condition, yes, self.term(body)?];
                Ok(self.call(ConstName::If, &parts, self.span_from(first)))
            }
            Form::Let => self.let_in(first, body),
            Form::Case => self.case(first, context),
            Form::Big(operator) => self.big_operator(operator, first, body),
            _ => self.parentheses(first),
        }
    }

    pub(super) fn postfix_form(
        &mut self,
        form: Form,
        left: NodeId,
        first: Span,
    ) -> Result<(NodeId, u16)> {
        let (node, priority) = match form {
            Form::ListUpdate => return self.updates(ConstName::ListUpdate, "]", left, first),
            Form::FunctionUpdate => {
                return self.updates(ConstName::FunUpd, ")", left, first);
            }
            Form::RecordUpdate => return self.record_updates(left, first),
            Form::Dictionary => {
                let dictionary = self.enclosed(None)?;
                self.expect("⇙")?;
                (Node::WithDictionary(left, dictionary), MAX_PRIORITY)
            }
            // An operator may follow, as in `x::nat = y`, but no argument.
            _ => (
                Node::Typed(left, Box::new(self.type_expression(0)?)),
                UPDATE - 1,
            ),
        };
        Ok((self.tree.add(node, self.span_from(first)), priority))
    }

    /// The forms whose first word is not reserved, so that it can still name a variable.
    pub(super) fn word_form(&mut self) -> Result<Option<NodeId>> {
        let (word, first) = (self.peek().text, self.peek().span);
        match word {
            _ if self.grammar.released_words.contains(&word) => Ok(None),
            "do" if self.ahead(1).is("{") => {
                self.position += 2;
                self.do_block().map(Some)
            }
            "CONST" | "XCONST" if self.is_pattern => {
                let name = Name::new(self.ahead(1).text);
                self.tree.marked.push(name);
                self.marked()
            }
            "PROP" | "Trueprop" => self.marked(),
            "CHR" => self.character_literal(),
            "TYPE" | "DICT" if self.ahead(1).is("(") => {
                self.position += 2;
                let ty = Box::new(self.type_expression(0)?);
                self.expect(")")?;
                let span = self.span_from(first);
                let node = if word == "DICT" {
                    Node::Dictionary(ty)
                } else {
                    let any = Box::new(TypeExpression::Variable(None, Vec::new()));
                    let witness = self.call(ConstName::TypeWitness, &[], span);
                    Node::Typed(witness, Box::new(TypeExpression::Function(ty, any)))
                };
                Ok(Some(self.tree.add(node, span)))
            }
            _ if let Some(operator) = BigOperator::of_word(word) => {
                self.worded_big_operator(operator)
            }
            "op" if self
                .ahead(1)
                .delimiter()
                .is_some_and(|next| next.infix().is_some()) =>
            {
                let has_operand = match self.ahead(2).kind {
                    Kind::Delimiter(delimiter) => !delimiter.prefix.is_empty(),
                    kind => !matches!(kind, Kind::End),
                };
                // `op = x` compares a variable, unless that is ill typed.
                if has_operand && !self.declines() {
                    return Ok(None);
                }
                self.position += 1;
                self.section()
            }
            _ => Ok(None),
        }
    }

    /// The operand after a word that only says what kind of thing it is.
    fn marked(&mut self) -> Result<Option<NodeId>> {
        let next = self.ahead(1);
        if !(matches!(next.kind, Kind::Name | Kind::Schematic) || next.is("(")) {
            return Ok(None);
        }
        self.position += 1;
        let operand = self.deeper(|parser| parser.operand(Context::at_least(MAX_PRIORITY)))?;
        Ok(Some(operand.0))
    }

    /// The next token as a function, if it is an infix operator.
    pub(super) fn section(&mut self) -> Result<Option<NodeId>> {
        let Some(rule) = self.peek().delimiter().and_then(|found| found.infix()) else {
            return Ok(None);
        };
        let span = self.advance().span;
        if let Meaning::Constants(_) = rule.meaning {
            return self.apply_meaning(&rule.meaning, span, &[], span).map(Some);
        }
        let operands = [name!("x"), name!("y")].map(|hint| self.tree.add(Node::Fresh(hint), span));
        let body = self.apply_meaning(&rule.meaning, span, &operands, span)?;
        Ok(Some(operands.iter().rfold(body, |body, &operand| {
            self.lambda(operand, body, span)
        })))
    }

    pub(super) fn lambda(&mut self, pattern: NodeId, body: NodeId, span: Span) -> NodeId {
        self.tree.add(Node::Lambda(pattern, body), span)
    }

    /// `x`, `_`, `(a, b)` or `(x::nat)`, and a type after it.
    pub(super) fn binder_pattern(&mut self) -> Result<NodeId> {
        let first = self.peek().span;
        let pattern = match self.peek().kind {
            Kind::Name | Kind::Wildcard => {
                let word = self.advance().text;
                let node = if word == "_" {
                    Node::Wildcard
                } else {
                    Node::Name(Name::new(word))
                };
                self.tree.add(node, first)
            }
            _ if self.at("(") => {
                self.position += 1;
                self.parentheses(first)?
            }
            _ => return Err(self.expected_variable()),
        };
        if self.eat("::") {
            return Ok(self.postfix_form(Form::TypeConstraint, pattern, first)?.0);
        }
        Ok(pattern)
    }

    fn expected_variable(&self) -> Error {
        let token = self.peek();
        let message = match token.kind {
            Kind::Delimiter(_) if token.text.starts_with(char::is_alphabetic) => {
                format!(
                    "`{}` is reserved by a notation, and cannot name a variable",
                    token.text
                )
            }
            Kind::End => "expected a variable, but the text ends here".into(),
            _ => format!("expected a variable, found `{}`", token.text),
        };
        Error::new(token.span, message)
    }

    pub(super) fn binder_patterns(&mut self) -> Result<Vec<NodeId>> {
        let mut patterns = vec![self.binder_pattern()?];
        while matches!(self.peek().kind, Kind::Name | Kind::Wildcard) || self.at("(") {
            patterns.push(self.binder_pattern()?);
        }
        Ok(patterns)
    }

    /// `x y. body` or `x∈A. body`, after the quantifier.
    pub(super) fn binder(
        &mut self,
        quantifier: &Node,
        first: Span,
        body: Context,
    ) -> Result<NodeId> {
        let patterns = self.binder_patterns()?;
        let relation = self
            .peek()
            .delimiter()
            .and_then(|delimiter| delimiter.infix());
        // In Isabelle, `∀x∈A. P` is `Ball A (λx. P)`. Every other bound is under its binder.
        let is_range_outside = ["∈", ":", "∈#", ":#"].iter().any(|symbol| self.at(symbol))
            && (is_quantifier(quantifier, ConstName::All.name())
                || is_quantifier(quantifier, ConstName::Ex.name()));
        let bound = match relation.filter(|rule| rule.notation.priority == RELATION) {
            Some(rule) => Some((rule, self.advance().span, self.enclosed(None)?)),
            None => None,
        };
        self.expect(".")?;
        let mut term = self.term(body)?;
        let span = self.span_from(first);
        let connective = if is_quantifier(quantifier, ConstName::All.name()) {
            ConstName::Implies.name()
        } else {
            ConstName::Conj.name()
        };
        for &pattern in patterns.iter().rev() {
            let predicate = match bound {
                Some((rule, symbol, mut bound)) => {
                    let variable = self.variable_for(pattern);
                    let place = self.tree.span(pattern).to(self.tree.span(bound));
                    if !is_range_outside {
                        bound = self.in_scope(pattern, variable, bound);
                    }
                    let guard =
                        self.apply_meaning(&rule.meaning, symbol, &[variable, bound], place)?;
                    self.guarded(connective, variable, guard, pattern, term)
                }
                None => self.lambda(pattern, term, span),
            };
            let quantifier = self.tree.add(quantifier.clone(), first);
            term = self.apply(quantifier, &[predicate], span);
        }
        Ok(term)
    }

    /// A variable for the whole of a pattern, which captures no name.
    pub(super) fn variable_for(&mut self, pattern: NodeId) -> NodeId {
        let hint = match self.tree[self.tree.untyped(pattern)] {
            Node::Name(name) => name,
            _ => name!("p"),
        };
        self.tree.add(Node::Fresh(hint), self.tree.span(pattern))
    }

    /// `term`, in which the pattern's names stand for the parts of `value`.
    pub(super) fn in_scope(&mut self, pattern: NodeId, value: NodeId, term: NodeId) -> NodeId {
        let names = self.tree.pattern_names(pattern);
        if !names.iter().any(|&name| self.tree.has_free(term, name)) {
            return term;
        }
        let node = Node::Bind {
            pattern,
            value,
            term,
        };
        self.tree.add(node, self.tree.span(term))
    }

    /// `λvariable. guard CONNECTIVE term`, where the pattern's names are known in `term` alone.
    pub(super) fn guarded(
        &mut self,
        connective: Name,
        variable: NodeId,
        guard: NodeId,
        pattern: NodeId,
        term: NodeId,
    ) -> NodeId {
        let span = self.tree.span(term);
        let bound = self.tree.add(
            Node::Bind {
                pattern,
                value: variable,
                term,
            },
            span,
        );
        let body = self.call(connective, &[guard, bound], span);
        self.lambda(variable, body, self.tree.span(pattern).to(span))
    }

    fn premises(&mut self, first: Span, context: Context) -> Result<NodeId> {
        let premises = self.separated(";")?;
        self.expect_either("⟧", "|]")?;
        self.expect_either("⟹", "==>")?;
        let conclusion = self.term(context.last_argument(1, 1))?;
        let span = self.span_from(first);
        let imply = |rest, &premise| self.call(ConstName::Implies, &[premise, rest], span);
        Ok(premises.iter().rfold(conclusion, imply))
    }

    /// `pattern = value`.
    fn let_binding(&mut self) -> Result<(NodeId, NodeId)> {
        let first = self.peek().span;
        let mut pattern = self.term(Context::at_least(RELATION + 1))?;
        if self.eat("::") {
            pattern = self.postfix_form(Form::TypeConstraint, pattern, first)?.0;
        }
        self.expect("=")?;
        Ok((pattern, self.enclosed(None)?))
    }

    fn let_term(&mut self, pattern: NodeId, value: NodeId, body: NodeId, span: Span) -> NodeId {
        let function = self.lambda(pattern, body, span);
        self.call(ConstName::Let, &[value, function], span)
    }

    fn let_in(&mut self, first: Span, body: Context) -> Result<NodeId> {
        let mut bindings = vec![self.let_binding()?];
        while self.eat(";") {
            bindings.push(self.let_binding()?);
        }
        self.expect("in")?;
        let body = self.term(body)?;
        let span = self.span_from(first);
        Ok(bindings.iter().rfold(body, |body, &(left, value)| {
            self.let_term(left, value, body, span)
        }))
    }

    fn case(&mut self, first: Span, context: Context) -> Result<NodeId> {
        let scrutinee = self.enclosed(None)?;
        self.expect("of")?;
        let branches = self.branches(context)?;
        Ok(self
            .tree
            .add(Node::Case(scrutinee, branches), self.span_from(first)))
    }

    /// `λx. case x of …`.
    pub(super) fn case_function(&mut self, branches: Vec<(NodeId, NodeId)>, span: Span) -> NodeId {
        let variable = self.tree.add(Node::Fresh(name!("x")), span);
        let body = self.tree.add(Node::Case(variable, branches), span);
        self.lambda(variable, body, span)
    }

    /// Whether `pattern ⇒` comes next, and not `x y.` or `x :: type.`.
    fn at_clauses(&self) -> bool {
        let mut token = self.peek();
        while !matches!(token.kind, Kind::End) && !token.is(".") && !token.is("::") {
            if token.is("⇒") || token.is("=>") {
                return true;
            }
            token = &self.tokens[token.closer as usize + 1];
        }
        false
    }

    /// Whether a `⇒` has come before, inside the same brackets.
    fn is_in_branch(&self) -> bool {
        let mut depth = 0;
        for token in self.tokens[..self.position].iter().rev() {
            depth += token.delimiter().map_or(0, |delimiter| delimiter.depth);
            if depth > 0 {
                break;
            } else if depth == 0 && (token.is("⇒") || token.is("=>")) {
                return true;
            }
        }
        false
    }

    /// `pattern ⇒ body | …`.
    fn branches(&mut self, context: Context) -> Result<Vec<(NodeId, NodeId)>> {
        let (mut branches, is_nested) = (Vec::new(), self.is_in_branch());
        // A `case` at the end of a branch may leave the next clause to the one around it.
        while branches.is_empty()
            || (self.at("|") && !(is_nested && self.declines()) && self.eat("|"))
        {
            // A theory may have the arrow as an operator of its own.
            let arrow = self.tokens[self.position..]
                .iter()
                .find(|token| token.is("⇒") || token.is("=>"));
            let pattern = self.enclosed(arrow.map(|token| Name::new(token.text)))?;
            self.expect_either("⇒", "=>")?;
            branches.push((pattern, self.term(context.last_argument(LAMBDA, 0))?));
        }
        Ok(branches)
    }

    /// Whether this `|` starts a branch of `case` or the variables of `{t | x. P}`, and is no `∨`.
    pub(super) fn bar_separates(&self) -> bool {
        let (mut index, mut only_variables) = (self.position + 1, true);
        loop {
            let token = &self.tokens[index];
            match token.kind {
                Kind::End => return false,
                Kind::Delimiter(delimiter) => match token.text {
                    "⇒" | "=>" => return true,
                    "." | "::" => return only_variables,
                    "∈#" | ":#" if only_variables && self.is_in_multiset() => return true,
                    "|" | "case" => return false,
                    _ if delimiter.depth < 0 => return false,
                    text => only_variables &= text == "(",
                },
                _ => {}
            }
            index = token.closer as usize + 1;
        }
    }

    /// Whether the innermost bracket around the next token is `{#`.
    fn is_in_multiset(&self) -> bool {
        let mut before = self.tokens[..self.position].iter();
        let opener = before.rfind(|token| token.closer as usize > self.position);
        opener.is_some_and(|opener| opener.is("{#"))
    }

    fn statement(&mut self) -> Result<Statement> {
        if self.at("let") {
            return self
                .attempt(|parser| parser.enclosed(None))
                .map(Statement::Run)
                .or_else(|as_term| {
                    self.position += 1;
                    let (pattern, value) = self.let_binding()?;
                    if self.at(";") {
                        return Ok(Statement::Let(pattern, value));
                    }
                    Err(furthest(Some(as_term), self.expected("`;` or `in`")))
                });
        }
        let term = self.enclosed(None)?;
        if self.eat("←") || self.eat("<-") {
            return Ok(Statement::Bind(term, self.enclosed(None)?));
        }
        Ok(Statement::Run(term))
    }

    fn do_block(&mut self) -> Result<NodeId> {
        let mut statements = vec![(self.peek().span, self.statement()?)];
        while self.eat(";") && !self.at("}") {
            statements.push((self.peek().span, self.statement()?));
        }
        if !self.at("}") {
            return Err(self.expected("`;` or `}`"));
        }
        let Some((_, Statement::Run(mut rest))) = statements.pop() else {
            let message = "a do-block must end with a command that binds nothing; is a `;` or a `return` missing?";
            return Err(Error::new(self.peek().span, message));
        };
        self.position += 1;
        for (first, statement) in statements.into_iter().rev() {
            let span = self.span_from(first);
            let (pattern, command) = match statement {
                Statement::Run(command) => (self.tree.add(Node::Wildcard, first), command),
                Statement::Bind(pattern, command) => (pattern, command),
                Statement::Let(pattern, value) => {
                    rest = self.let_term(pattern, value, rest, span);
                    continue;
                }
            };
            let continuation = self.lambda(pattern, rest, span);
            rest = match self.grammar.infix("⤜") {
                Some(rule) if !rule.constants().contains(&ConstName::Bind.name()) => {
                    self.apply_meaning(&rule.meaning, first, &[command, continuation], span)?
                }
                _ => self.call(ConstName::Bind, &[command, continuation], span),
            };
        }
        Ok(rest)
    }
}
