//! Precedence climbing over the grammar's rules.
//!
//! Rules that start alike are tried in turn. What was read between delimiters is then remembered,
//! so that no amount of nesting makes the tries multiply.

use std::sync::Arc;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::builtin::{Form, OLD_BINDERS};
use super::chart::Chart;
use super::grammar::{Grammar, Meaning, Production};
use super::lexer::{self, Kind, Token};
use super::readings::{self, Ambiguity, THOROUGH};
use super::{
    ALL_STRINGS, APPLICATION, LAMBDA, MAX_DEPTH, Node, NodeId, Piece, Tree, TypeExpression, UPDATE,
};
use crate::logic::{ConstName, Name, name};
use crate::syntax::ast::Text;
use crate::syntax::symbols::Normalised;
use crate::syntax::{Error, MAX_PRIORITY, Span};

pub(super) type Result<T> = std::result::Result<T, Error>;

/// A numeral is as deep as it has binary digits, so this keeps it within [`MAX_DEPTH`].
const MAX_DIGITS: usize = 5_000;

impl Grammar {
    /// Adds the term to `tree`. At each place in `declined`, the other reading is taken.
    pub(crate) fn parse_term(
        &self,
        text: &Text,
        tree: &mut Tree,
        declined: &[u32],
    ) -> Result<NodeId> {
        let term = self.parse_untranslated(text, tree, declined, false)?;
        if tree.height(term) > MAX_DEPTH {
            return Err(too_deep(text.span));
        }
        self.translate(tree, term)
    }

    /// Adds a side of a translation to `tree`.
    pub(crate) fn parse_pattern(&self, text: &Text, tree: &mut Tree) -> Result<NodeId> {
        self.parse_untranslated(text, tree, &[], true)
    }

    fn parse_untranslated(
        &self,
        text: &Text,
        tree: &mut Tree,
        declined: &[u32],
        is_pattern: bool,
    ) -> Result<NodeId> {
        let read = |tree: &mut Tree, declined: &[u32]| {
            self.parse(text, tree, declined, |parser| {
                parser.is_pattern = is_pattern;
                parser.enclosed(None)
            })
        };
        if declined.contains(&THOROUGH) {
            return read(tree, declined);
        }
        let thoroughly = |tree: &mut Tree| {
            let attempt = |tree: &mut Tree, keys: &[u32]| read(tree, keys).map(|_| keys.to_vec());
            let keys = readings::search(attempt)?;
            read(tree, &[&keys, declined].concat())
        };
        if self.is_contested(text)
            && let Ok(term) = thoroughly(tree)
        {
            return Ok(term);
        }
        let choices = tree.choices.len();
        read(tree, declined).or_else(|error| {
            let has_readings = self.is_extended() || tree.choices.len() > choices;
            if !has_readings || declined.iter().any(|&place| place != ALL_STRINGS) {
                return Err(error);
            }
            thoroughly(tree).map_err(|other| furthest(Some(other), error))
        })
    }

    /// Whether the text has a symbol that was declared with several priorities.
    fn is_contested(&self, text: &Text) -> bool {
        if self.general.is_empty() {
            return false;
        }
        let normal = Normalised::new(&text.text);
        let tokens = lexer::tokens(self, &normal, 0).unwrap_or_default();
        let mut delimiters = tokens.iter().filter_map(Token::delimiter);
        delimiters.any(|delimiter| delimiter.is_contested)
    }

    pub(crate) fn parse_type(&self, text: &Text) -> Result<TypeExpression> {
        self.parse(text, &mut Tree::default(), &[], |parser| {
            parser.type_expression(0)
        })
    }

    fn parse<T>(
        &self,
        text: &Text,
        tree: &mut Tree,
        declined: &[u32],
        phrase: impl FnOnce(&mut Parser) -> Result<T>,
    ) -> Result<T> {
        let normal = Normalised::new(&text.text);
        let tokens = lexer::tokens(self, &normal, text.span.start as usize)?;
        tree.reserve(2 * tokens.len());
        let is_meta = |token: &&Token| {
            matches!(
                token.text,
                "⟹" | "==>" | "=simp=>" | "⋀" | "!!" | "⟦" | "[|"
            )
        };
        (tree.meta_places).extend(tokens.iter().filter(is_meta).map(|token| token.span.start));
        let mut parser = Parser {
            grammar: self,
            tokens,
            position: 0,
            tree,
            declined,
            depth: 0,
            tries: 0,
            remembered: FxHashMap::default(),
            chart: declined.contains(&THOROUGH).then(Chart::default),
            is_pattern: false,
        };
        let result = phrase(&mut parser)?;
        match parser.peek().kind {
            Kind::End => Ok(result),
            _ => {
                let failure = parser.chart.take().and_then(|chart| chart.failure);
                Err(furthest(
                    failure,
                    parser.expected("an operator or the closing quote"),
                ))
            }
        }
    }
}

fn too_deep(span: Span) -> Error {
    Error::new(
        span,
        format!("this is nested deeper than the limit of {MAX_DEPTH} levels"),
    )
}

/// What the surroundings ask of a term.
#[derive(Clone, Copy)]
pub(super) struct Context {
    /// The least priority of an operator that belongs to the term.
    pub(super) least: u16,
    /// The priority of the phrase that the term ends, if it ends one.
    outer: Option<u16>,
    /// An operator that is a delimiter here: the `>` of `<P>`, the `:=` of `xs[i := x]`.
    pub(super) stop: Option<Name>,
}

impl Context {
    /// For the last argument of a phrase of priority `outer`.
    pub(super) fn last_argument(self, least: u16, outer: u16) -> Context {
        // Only a proposition can have `⟹` or `≡` in an operand.
        let lowest = if outer < LAMBDA { 0 } else { LAMBDA };
        Context {
            least: least.max(lowest),
            outer: Some(outer),
            stop: self.stop,
        }
    }

    pub(super) fn at_least(least: u16) -> Context {
        Context {
            least,
            outer: None,
            stop: None,
        }
    }
}

/// Where a term starts, and the operator at which it stops.
type Start = (usize, Option<Name>);

pub(super) struct Parser<'a> {
    pub(super) grammar: &'a Grammar,
    /// Ends with `Kind::End`.
    pub(super) tokens: Vec<Token<'a>>,
    pub(super) position: usize,
    pub(super) tree: &'a mut Tree,
    declined: &'a [u32],
    depth: u32,
    /// How many readings under way may be abandoned.
    tries: u32,
    /// The term at each start, and the position after it.
    remembered: FxHashMap<Start, Result<(NodeId, usize)>>,
    /// It has one if it is thorough.
    pub(super) chart: Option<Chart<'a>>,
    /// Whether the text is a side of a translation.
    pub(super) is_pattern: bool,
}

impl<'a> Parser<'a> {
    pub(super) fn peek(&self) -> &Token<'a> {
        &self.tokens[self.position]
    }

    pub(super) fn ahead(&self, distance: usize) -> &Token<'a> {
        &self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub(super) fn advance(&mut self) -> Token<'a> {
        let token = *self.peek();
        self.position += usize::from(!matches!(token.kind, Kind::End));
        token
    }

    pub(super) fn at(&self, text: &str) -> bool {
        self.peek().is(text)
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        self.position += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{text}`")))
        }
    }

    /// For a symbol and its ASCII spelling.
    pub(super) fn expect_either(&mut self, symbol: &str, ascii: &str) -> Result<()> {
        if self.eat(ascii) {
            Ok(())
        } else {
            self.expect(symbol)
        }
    }

    #[cold]
    pub(super) fn expected(&self, what: &str) -> Error {
        let token = self.peek();
        let mut message = match token.kind {
            Kind::End => format!("expected {what}, but the text ends here"),
            _ => format!("expected {what}, found `{}`", token.text),
        };
        if let Some(delimiter) = token.delimiter().filter(|_| what != "a term") {
            if delimiter.infix().is_some() && !self.at("|") {
                message = format!(
                    "`{}` cannot follow this operand; add parentheses",
                    token.text
                );
            } else if !delimiter.prefix.is_empty() {
                message += "; as an argument, it needs parentheses";
            }
        }
        Error::new(token.span, message)
    }

    pub(super) fn span_from(&self, first: Span) -> Span {
        first.to(self.tokens[self.position.saturating_sub(1)].span)
    }

    pub(super) fn deeper<T>(&mut self, phrase: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_DEPTH {
            return Err(too_deep(self.peek().span));
        }
        self.depth += 1;
        let result = phrase(self);
        self.depth -= 1;
        result
    }

    /// Reads a phrase, or fails and stays in place.
    pub(super) fn attempt<T>(&mut self, phrase: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let position = self.position;
        self.tries += 1;
        let result = phrase(self);
        self.tries -= 1;
        if result.is_err() {
            self.position = position;
        }
        result
    }

    /// Records that the next token has two readings, and says whether to take the second.
    pub(super) fn declines(&mut self) -> bool {
        self.declines_at(self.peek().span.start)
    }

    pub(super) fn declines_at(&mut self, place: u32) -> bool {
        if self.chart.is_some() && place != ALL_STRINGS {
            return self.choose(place, self.peek().span, 2) == 1;
        }
        if !self.tree.choices.contains(&place) {
            self.tree.choices.push(place);
        }
        self.declined.contains(&place)
    }

    /// Records that a phrase has `count` readings, and says which to take.
    pub(super) fn choose(&mut self, key: u32, span: Span, count: usize) -> usize {
        let known = &mut self.tree.ambiguities;
        if count > 1 && known.iter().all(|ambiguity| ambiguity.key != key) {
            known.push(Ambiguity { key, span, count });
        }
        let listed = self.declined.iter().filter(|&&listed| listed == key);
        listed.count().min(count - 1)
    }

    /// A term with a delimiter after it, so that any priority will do.
    pub(super) fn enclosed(&mut self, closer: Option<Name>) -> Result<NodeId> {
        let stop = closer.filter(|closer| self.grammar.is_operator(closer.as_str()));
        let key = (self.position, stop);
        if let Some(result) = self.remembered.get(&key) {
            let term;
            (term, self.position) = result.clone()?;
            return Ok(term);
        }
        let result = self.term(Context {
            least: 0,
            outer: None,
            stop,
        });
        if self.tries > 0 {
            self.remembered
                .insert(key, result.clone().map(|term| (term, self.position)));
        }
        result
    }

    pub(super) fn term(&mut self, context: Context) -> Result<NodeId> {
        if self.chart.is_some() {
            return self.charted_term(context);
        }
        self.deeper(|parser| {
            let first = parser.peek().span;
            let (mut term, mut priority) = parser.operand(context)?;
            while let Some(longer) = parser.extend(term, priority, first, context)? {
                (term, priority) = longer;
            }
            Ok(term)
        })
    }

    /// A name, a literal, or a phrase that starts with a delimiter. Unlike in Isabelle it may have
    /// too low a priority, as in `A ∧ ∀x. P x`: there is only one way to read that.
    pub(super) fn operand(&mut self, context: Context) -> Result<(NodeId, u16)> {
        let token = *self.peek();
        let node = match token.kind {
            Kind::Name => match self.word_form()? {
                Some(term) => return Ok((term, MAX_PRIORITY)),
                None => Node::Name(Name::new(token.text)),
            },
            Kind::Schematic => Node::Schematic(Name::new(token.text)),
            Kind::Wildcard => Node::Wildcard,
            Kind::Number => Node::Number(number(&token)?),
            Kind::String => return Ok((self.string()?, MAX_PRIORITY)),
            Kind::Delimiter(delimiter) if !delimiter.prefix.is_empty() => {
                return self.first_of(&delimiter.prefix, token.span, context);
            }
            _ if token.is_ellipsis() => Node::Name(name!("...")),
            _ => return self.old_binder(context),
        };
        self.position += 1;
        Ok((self.tree.add(node, token.span), MAX_PRIORITY))
    }

    /// `! x. P`, `? x. P` and the like.
    #[cold]
    fn old_binder(&mut self, context: Context) -> Result<(NodeId, u16)> {
        let (grammar, token) = (self.grammar, *self.peek());
        let modern = OLD_BINDERS.iter().find(|pair| token.is(pair.0));
        let rule = modern.and_then(|pair| grammar.delimiter(pair.1)?.prefix.first());
        let read = rule.map(|rule| self.attempt(|p| p.rule(rule, None, token.span, context)));
        read.and_then(Result::ok)
            .ok_or_else(|| self.expected("a term"))
    }

    /// `left` with the operator or the argument after it, if there is one that belongs to it.
    fn extend(
        &mut self,
        left: NodeId,
        priority: u16,
        first: Span,
        context: Context,
    ) -> Result<Option<(NodeId, u16)>> {
        let token = *self.peek();
        let takes_argument = context.least <= APPLICATION && priority >= UPDATE;
        let delimiter = match token.kind {
            Kind::End | Kind::TypeVariable => return Ok(None),
            Kind::Delimiter(delimiter) if !token.is_ellipsis() || !delimiter.postfix.is_empty() => {
                delimiter
            }
            _ if takes_argument => return self.application(left, first, context).map(Some),
            _ => return Ok(None),
        };
        if context.stop == Some(delimiter.text) || (token.text == "|" && self.bar_separates()) {
            return Ok(None);
        }
        let is_argument = takes_argument
            && delimiter.infix().is_none()
            && delimiter
                .prefix
                .iter()
                .any(|rule| rule.notation.priority == MAX_PRIORITY);
        let mut failure = None;
        for (index, rule) in delimiter.postfix.iter().enumerate() {
            if !self.fits(rule, priority, context) {
                continue;
            }
            let read = |parser: &mut Self| parser.rule(rule, Some(left), first, context);
            let is_last = index + 1 == delimiter.postfix.len();
            if is_last && failure.is_none() && (!is_argument || token.holds_update) {
                return read(self).map(Some);
            }
            match self.attempt(read) {
                Ok(longer) => return Ok(Some(longer)),
                Err(error) => failure = Some(furthest(failure, error)),
            }
        }
        if is_argument {
            match self.application(left, first, context) {
                Ok(longer) => return Ok(Some(longer)),
                Err(error) => failure = Some(furthest(failure, error)),
            }
        }
        failure.map_or(Ok(None), Err)
    }

    /// Whether a rule may take an operand of this priority here.
    fn fits(&mut self, rule: &Production, priority: u16, context: Context) -> bool {
        let left = rule.left.unwrap_or(0);
        if rule.notation.priority < context.least || priority < left {
            return false;
        }
        match rule.meaning {
            Meaning::Form(Form::ListUpdate) => self.peek().holds_update,
            // With references, `f (p := x)` may also be `f` applied to an assignment.
            Meaning::Form(Form::FunctionUpdate) => {
                let bracket = *self.peek();
                bracket.holds_maplet
                    || (bracket.holds_update
                        && !(self.grammar.is_operator(":=") && self.declines()))
            }
            Meaning::Form(Form::RecordUpdate) => self.at_record_update(),
            Meaning::Form(_) => true,
            // In `f M⟨x⟩` the left operand may also be the whole of `f M`.
            _ => !(context.outer.is_some_and(|outer| left <= outer) && self.declines()),
        }
    }

    fn application(
        &mut self,
        function: NodeId,
        first: Span,
        context: Context,
    ) -> Result<(NodeId, u16)> {
        let argument = self.term(context.last_argument(MAX_PRIORITY, APPLICATION))?;
        let span = self.span_from(first);
        Ok((
            self.tree.add(Node::Apply(function, argument), span),
            APPLICATION,
        ))
    }

    fn first_of(
        &mut self,
        rules: &[Arc<Production>],
        first: Span,
        context: Context,
    ) -> Result<(NodeId, u16)> {
        if let [rule] = rules {
            return self.rule(rule, None, first, context);
        }
        let mut failure = None;
        for rule in rules {
            match self.attempt(|parser| parser.rule(rule, None, first, context)) {
                Ok(phrase) => return Ok(phrase),
                Err(error) => failure = Some(furthest(failure, error)),
            }
        }
        Err(failure.unwrap_or_else(|| self.expected("a term")))
    }

    /// Reads a rule from its first delimiter on.
    pub(super) fn rule(
        &mut self,
        rule: &Production,
        left: Option<NodeId>,
        first: Span,
        context: Context,
    ) -> Result<(NodeId, u16)> {
        let symbol = self.advance().span;
        let priority = rule.notation.priority;
        let term = match (&rule.meaning, left) {
            (&Meaning::Form(form), Some(left)) => return self.postfix_form(form, left, first),
            (&Meaning::Form(form), None) => self.prefix_form(form, symbol, context)?,
            (Meaning::Constants(constants), _) if rule.notation.is_binder => {
                let quantifier = Node::Notation(constants.clone());
                let least = if let [Piece::Argument(least)] = rule.rest[..] {
                    least
                } else {
                    0
                };
                self.binder(&quantifier, symbol, context.last_argument(least, priority))?
            }
            _ => {
                let mut arguments: smallvec::SmallVec<[NodeId; 4]> = left.into_iter().collect();
                for (index, &piece) in rule.rest.iter().enumerate() {
                    match (piece, rule.rest.get(index + 1)) {
                        (Piece::Argument(_), Some(&Piece::Delimiter(closer))) => {
                            arguments.push(self.enclosed(Some(closer))?);
                        }
                        (Piece::Argument(_), Some(_)) => {
                            arguments.push(self.term(Context::at_least(MAX_PRIORITY))?);
                        }
                        (Piece::Argument(least), None) => {
                            arguments.push(self.term(context.last_argument(least, priority))?);
                        }
                        (Piece::Delimiter(text), _) => self.expect(text.as_str())?,
                        (Piece::Space, _) => {}
                    }
                }
                self.apply_meaning(&rule.meaning, symbol, &arguments, self.span_from(first))?
            }
        };
        Ok((term, priority))
    }

    /// What an operator at `symbol` makes of its operands.
    pub(super) fn apply_meaning(
        &mut self,
        meaning: &Meaning,
        symbol: Span,
        operands: &[NodeId],
        span: Span,
    ) -> Result<NodeId> {
        let grammar = self.grammar;
        let base = |text| {
            let missing =
                || format!("this needs `{text}`, which is not defined; is an import missing?");
            grammar
                .infix(text)
                .map(|rule| &rule.meaning)
                .ok_or_else(|| Error::new(symbol, missing()))
        };
        match (meaning, operands) {
            (Meaning::Constants(constants), _) => {
                let head = self.tree.add(Node::Notation(constants.clone()), symbol);
                Ok(self.apply(head, operands, span))
            }
            (&Meaning::Indexed(constant, position), _) => {
                let operands = self.index_first(operands, position, symbol)?;
                let head = self.tree.add(Node::Notation(constant[..].into()), symbol);
                Ok(self.apply(head, &operands, span))
            }
            (Meaning::Flipped(text), &[left, right]) => {
                self.apply_meaning(base(text)?, symbol, &[right, left], span)
            }
            (Meaning::Negated(text), _) => {
                let positive = self.apply_meaning(base(text)?, symbol, operands, span)?;
                Ok(self.call(ConstName::Not, &[positive], span))
            }
            _ => Err(Error::new(symbol, "this is not an operator")),
        }
    }

    pub(super) fn apply(&mut self, function: NodeId, arguments: &[NodeId], span: Span) -> NodeId {
        arguments.iter().fold(function, |head, &next| {
            self.tree.add(Node::Apply(head, next), span)
        })
    }

    pub(super) fn call(
        &mut self,
        constant: impl Into<Name>,
        arguments: &[NodeId],
        span: Span,
    ) -> NodeId {
        let head = self.tree.add(Node::Library(constant.into()), span);
        self.apply(head, arguments, span)
    }

    /// Applies the library's constant with this plain name, whichever theory defines it.
    pub(super) fn call_named(
        &mut self,
        constant: &str,
        arguments: &[NodeId],
        span: Span,
    ) -> NodeId {
        let head = self.tree.add(Node::LibraryNamed(Name::new(constant)), span);
        self.apply(head, arguments, span)
    }
}

fn number(token: &Token) -> Result<BigUint> {
    let (radix, digits) = lexer::radix(token.text);
    let value = (token.text.len() <= MAX_DIGITS)
        .then(|| BigUint::parse_bytes(digits.as_bytes(), radix))
        .flatten();
    value.ok_or_else(|| {
        Error::new(
            token.span,
            format!("a numeral may have {MAX_DIGITS} digits at most"),
        )
    })
}

/// Of two readings that fail, the one that got further has the better explanation.
pub(super) fn furthest(earlier: Option<Error>, later: Error) -> Error {
    earlier
        .filter(|earlier| earlier.span.start > later.span.start)
        .unwrap_or(later)
}
