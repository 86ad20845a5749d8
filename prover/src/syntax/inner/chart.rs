//! The thorough parser: it finds every reading that Isabelle's priorities allow, for any template.
//!
//! It lists the phrases that start at each token, each with all its derivations, and then builds one
//! tree. Where it has to pick, it records an ambiguity. The special forms are its leaves.

use std::cmp::Reverse;
use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::builtin::Form;
use super::grammar::{Meaning, Production};
use super::lexer::Kind;
use super::nonterminals::Category;
use super::parser::{Context, Parser, Result, furthest};
use super::{APPLICATION, LAMBDA, Node, NodeId, Piece};
use crate::logic::{ConstName, Name};
use crate::syntax::{Error, MAX_PRIORITY, Span};

/// The work is cubic in the number of operators between two brackets. No real term comes near this.
const MAX_DERIVATIONS: usize = 500_000;

/// Set in the keys of the chart's ambiguities, and in no place of a file.
const KEY_MARK: u32 = 1 << 31;

#[derive(Clone, Copy, PartialEq, Eq)]
struct PhraseId(usize);

/// What matters about a phrase to the rules that may take it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Shape {
    start: usize,
    end: usize,
    priority: u16,
    category: Category,
    role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Role {
    Plain,
    /// `f x`, which may take a further argument.
    Application,
    /// Made by `⟹`, `⋀` or `≡`, and so no operand of anything else.
    Proposition,
}

type Parts = SmallVec<[PhraseId; 4]>;

#[derive(Clone)]
enum Derivation<'a> {
    Leaf(NodeId),
    Application(PhraseId, PhraseId),
    /// With the place of its first delimiter.
    Rule(&'a Production, Span, Parts),
}

struct Phrase<'a> {
    shape: Shape,
    derivations: Vec<Derivation<'a>>,
    node: Option<NodeId>,
}

#[derive(Default)]
pub(super) struct Chart<'a> {
    phrases: Vec<Phrase<'a>>,
    by_shape: FxHashMap<Shape, PhraseId>,
    /// The phrases that start at a token, once all are known.
    starting: FxHashMap<usize, Rc<[PhraseId]>>,
    derivations: usize,
    /// Of all that went wrong, what got furthest.
    pub(super) failure: Option<Error>,
}

/// A rule that has been matched up to a token.
#[derive(Clone)]
struct Partial {
    at: usize,
    parts: Parts,
    symbol: Option<Span>,
}

impl<'a> Parser<'a> {
    fn chart(&mut self) -> &mut Chart<'a> {
        self.chart.get_or_insert_default()
    }

    fn shape(&mut self, phrase: PhraseId) -> Shape {
        self.chart().phrases[phrase.0].shape
    }

    fn note_failure(&mut self, error: Error) {
        let chart = self.chart();
        chart.failure = Some(furthest(chart.failure.take(), error));
    }

    /// A term for a special form: the longest, or else one that ends at a separator.
    pub(super) fn charted_term(&mut self, context: Context) -> Result<NodeId> {
        let start = self.position;
        let mut found: Vec<(usize, PhraseId)> = Vec::new();
        for &phrase in self.phrases_at(start)?.iter() {
            let shape = self.shape(phrase);
            let least = match shape.role {
                Role::Proposition => context.least,
                _ if context.least < LAMBDA => 0,
                _ => context.least,
            };
            if shape.category == Category::Term && shape.priority >= least {
                found.push((shape.end, phrase));
            }
        }
        self.position = start;
        let next = |end: usize| self.tokens[end].delimiter();
        let is_stop = |end| next(end).is_some_and(|next| Some(next.text) == context.stop);
        found.sort_by_key(|&(end, _)| match is_stop(end) {
            true => (0, end, Reverse(0)),
            false => (1, 0, Reverse(end)),
        });
        let Some(&(best, _)) = found.first() else {
            let failure = self.chart().failure.clone();
            return Err(furthest(failure, self.expected("a term")));
        };
        found.retain(|&(end, _)| end == best || next(end).is_some_and(|next| next.is_inner));
        let key = (self.tokens[start].span.start, context.least, context.stop);
        let span = self.between(start, best);
        let (end, phrase) = found[self.choose(key_of(key), span, found.len())];
        let node = self.build(phrase)?;
        self.position = end;
        Ok(node)
    }

    fn between(&self, start: usize, end: usize) -> Span {
        self.tokens[start].span.to(self.tokens[end - 1].span)
    }

    fn phrases_at(&mut self, start: usize) -> Result<Rc<[PhraseId]>> {
        if let Some(known) = self.chart().starting.get(&start) {
            return Ok(Rc::clone(known));
        }
        let phrases = self.deeper(|parser| {
            let (mut waiting, mut done) = (Vec::new(), Vec::new());
            parser.first_phrases(start, &mut waiting)?;
            // A phrase is complete once all shorter ones have been extended.
            while let Some(index) =
                (0..waiting.len()).min_by_key(|&index| parser.shape(waiting[index]).end)
            {
                let phrase = waiting.remove(index);
                parser.longer_phrases(phrase, &mut waiting)?;
                done.push(phrase);
            }
            Ok(Rc::<[PhraseId]>::from(done))
        })?;
        self.chart().starting.insert(start, Rc::clone(&phrases));
        Ok(phrases)
    }

    fn add(&mut self, shape: Shape, derivation: Derivation<'a>, new: &mut Vec<PhraseId>) {
        let chart = self.chart();
        chart.derivations += 1;
        match chart.by_shape.get(&shape) {
            // A second way to copy a phrase adds no reading, and might close a cycle.
            Some(_) if matches!(derivation, Derivation::Rule(rule, ..) if rule.is_chain()) => {}
            Some(known) => chart.phrases[known.0].derivations.push(derivation),
            None => {
                let id = PhraseId(chart.phrases.len());
                chart.by_shape.insert(shape, id);
                chart.phrases.push(Phrase {
                    shape,
                    derivations: vec![derivation],
                    node: None,
                });
                new.push(id);
            }
        }
    }

    /// Adds what the parser has just read from `start` on, if it succeeded.
    fn add_leaf(
        &mut self,
        (start, category, role): (usize, Category, Role),
        read: Result<(NodeId, u16)>,
        new: &mut Vec<PhraseId>,
    ) {
        match read {
            Ok((node, priority)) => {
                let shape = Shape {
                    start,
                    end: self.position,
                    priority,
                    category,
                    role,
                };
                self.add(shape, Derivation::Leaf(node), new);
            }
            Err(error) => self.note_failure(error),
        }
    }

    /// The phrases that do not start with another.
    fn first_phrases(&mut self, start: usize, new: &mut Vec<PhraseId>) -> Result<()> {
        let (grammar, token, free) = (self.grammar, self.tokens[start], Context::at_least(0));
        let rules = token.delimiter().map_or(&[][..], |first| &first.prefix);
        if rules.is_empty() {
            self.position = start;
            let atom = self.operand(free);
            self.add_leaf((start, Category::Term, Role::Plain), atom, new);
        }
        if grammar.has_patterns
            && (matches!(token.kind, Kind::Name | Kind::Wildcard) || token.is("("))
        {
            self.position = start;
            if let Ok(pattern) = self.binder_pattern() {
                let read = Ok((pattern, MAX_PRIORITY));
                self.add_leaf((start, Category::Pattern, Role::Plain), read, new);
            }
        }
        let partial = Partial {
            at: start,
            parts: Parts::new(),
            symbol: None,
        };
        let opens = token.delimiter().is_some_and(|first| first.opens_general);
        let general = (grammar.general.iter()).filter(|rule| opens && !rule.is_open_left());
        for rule in rules.iter().chain(general) {
            if rule.is_form() {
                self.position = start;
                let form = self.rule(rule, None, token.span, free);
                self.add_leaf((start, Category::Term, role_of(rule)), form, new);
            } else {
                self.match_rule(rule, start, partial.clone(), new)?;
            }
        }
        Ok(())
    }

    /// The phrases that start with `left`.
    fn longer_phrases(&mut self, left: PhraseId, new: &mut Vec<PhraseId>) -> Result<()> {
        let (grammar, shape) = (self.grammar, self.shape(left));
        let next = self.tokens[shape.end];
        let rules = next.delimiter().map_or(&[][..], |next| &next.postfix);
        let general = grammar.general.iter().filter(|rule| rule.is_open_left());
        for rule in rules.iter().chain(general) {
            if !accepts(rule, 0, rule.left.unwrap_or(0), shape) {
                continue;
            }
            self.position = shape.end;
            if let Meaning::Form(form) = rule.meaning {
                self.postfix_leaf(rule, form, left, new);
            } else if !(is_disjunction(rule) && next.text == "|" && self.bar_separates()) {
                let partial = Partial {
                    at: shape.end,
                    parts: Parts::from_slice(&[left]),
                    symbol: None,
                };
                self.match_rule(rule, shape.start, partial, new)?;
            }
        }
        let is_function = shape.priority == MAX_PRIORITY || shape.role == Role::Application;
        if shape.category == Category::Term && is_function && self.may_start_term(shape.end) {
            for &argument in self.phrases_at(shape.end)?.iter() {
                let found = self.shape(argument);
                if found.category == Category::Term && found.priority == MAX_PRIORITY {
                    let whole = Shape {
                        end: found.end,
                        priority: APPLICATION,
                        role: Role::Application,
                        ..shape
                    };
                    self.add(whole, Derivation::Application(left, argument), new);
                }
            }
        }
        Ok(())
    }

    fn may_start_term(&self, at: usize) -> bool {
        let token = self.tokens[at];
        match token.delimiter() {
            Some(first) => !first.prefix.is_empty() || first.opens_general || token.is_ellipsis(),
            None => !matches!(token.kind, Kind::End | Kind::TypeVariable),
        }
    }

    /// An update or a type constraint after `left`.
    fn postfix_leaf(
        &mut self,
        rule: &Production,
        form: Form,
        left: PhraseId,
        new: &mut Vec<PhraseId>,
    ) {
        let (shape, bracket) = (self.shape(left), *self.peek());
        let fits = match form {
            Form::ListUpdate => bracket.holds_update,
            Form::FunctionUpdate => bracket.holds_update || bracket.holds_maplet,
            Form::RecordUpdate => self.at_record_update(),
            _ => true,
        };
        if fits {
            let first = self.tokens[shape.start].span;
            let read = self.build(left).and_then(|target| {
                self.position = shape.end + 1;
                self.postfix_form(form, target, first)
            });
            let read = read.map(|(node, _)| (node, rule.notation.priority));
            self.add_leaf((shape.start, Category::Term, Role::Plain), read, new);
        }
    }

    /// Matches what is left of a template in all ways.
    fn match_rule(
        &mut self,
        rule: &'a Production,
        start: usize,
        matched: Partial,
        new: &mut Vec<PhraseId>,
    ) -> Result<()> {
        if rule.is_displaced() {
            return Ok(());
        }
        let mut argument = matched.parts.len();
        let mut partials = vec![matched];
        for piece in rule.notation.symbols().skip(argument) {
            let mut longer = Vec::new();
            for mut partial in partials {
                let token = self.tokens[partial.at];
                match piece {
                    Piece::Delimiter(text) if token.is(text.as_str()) => {
                        partial.at += 1;
                        partial.symbol.get_or_insert(token.span);
                        longer.push(partial);
                    }
                    Piece::Argument(least) if !matches!(token.kind, Kind::End) => {
                        for &phrase in self.phrases_at(partial.at)?.iter() {
                            let shape = self.shape(phrase);
                            if accepts(rule, argument, least, shape) {
                                let mut partial = partial.clone();
                                partial.at = shape.end;
                                partial.parts.push(phrase);
                                longer.push(partial);
                            }
                        }
                    }
                    _ => {}
                }
            }
            argument += usize::from(matches!(piece, Piece::Argument(_)));
            self.chart().derivations += longer.len();
            if self.chart().derivations > MAX_DERIVATIONS {
                let message = "this has too many readings; add parentheses";
                return Err(Error::new(self.tokens[start].span, message));
            }
            partials = longer;
        }
        for partial in partials {
            let priority = match partial.parts[..] {
                [only] if rule.is_chain() => self.shape(only).priority,
                _ => rule.notation.priority,
            };
            let shape = Shape {
                start,
                end: partial.at,
                priority,
                category: rule.result,
                role: role_of(rule),
            };
            let symbol = partial.symbol.unwrap_or(self.tokens[start].span);
            self.add(shape, Derivation::Rule(rule, symbol, partial.parts), new);
        }
        Ok(())
    }

    fn build(&mut self, id: PhraseId) -> Result<NodeId> {
        let phrase = &mut self.chart().phrases[id.0];
        if let Some(node) = phrase.node {
            return Ok(node);
        }
        // A long template seldom fits by chance, so it is tried first.
        phrase
            .derivations
            .sort_by_key(|derivation| match derivation {
                Derivation::Rule(rule, ..) => Reverse(rule.rest.len()),
                _ => Reverse(usize::MAX),
            });
        let (shape, count) = (phrase.shape, phrase.derivations.len());
        let span = self.between(shape.start, shape.end);
        let chosen = self.choose(key_of((span.start, shape)), span, count);
        let node = match self.chart().phrases[id.0].derivations[chosen].clone() {
            Derivation::Leaf(node) => node,
            Derivation::Application(function, argument) => {
                let node = Node::Apply(self.build_part(function)?, self.build_part(argument)?);
                self.tree.add(node, span)
            }
            Derivation::Rule(rule, symbol, parts) => {
                let parts = parts.iter().map(|&part| self.build_part(part));
                let parts: SmallVec<[NodeId; 4]> = parts.collect::<Result<_>>()?;
                match rule.strict_meaning() {
                    Some(meaning) => self.apply_meaning(&meaning, symbol, &parts, span)?,
                    None => parts[0],
                }
            }
        };
        self.chart().phrases[id.0].node = Some(node);
        Ok(node)
    }

    fn build_part(&mut self, id: PhraseId) -> Result<NodeId> {
        self.deeper(|parser| parser.build(id))
    }
}

fn key_of(identity: impl std::hash::Hash) -> u32 {
    // The two highest keys stand for other choices.
    (FxBuildHasher.hash_one(identity) as u32 | KEY_MARK) & !2
}

fn role_of(rule: &Production) -> Role {
    match rule.is_meta() {
        true => Role::Proposition,
        false => Role::Plain,
    }
}

fn is_disjunction(rule: &Production) -> bool {
    let is_it = |name: &Name| *name == ConstName::Disj.name();
    matches!(&rule.meaning, Meaning::Constants(all) if all.iter().any(is_it))
}

/// Whether a phrase may be this argument of a rule. Any formula is a proposition, whatever its priority.
fn accepts(rule: &Production, argument: usize, least: u16, shape: Shape) -> bool {
    let wanted = rule.arguments.get(argument).copied();
    shape.category == wanted.unwrap_or(Category::Term)
        && match (rule.is_meta(), shape.role) {
            (false, Role::Proposition) => false,
            (true, Role::Plain) if least < LAMBDA => true,
            _ => shape.priority >= least,
        }
}
