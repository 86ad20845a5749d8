//! The rules of `translations`, which rewrite a parsed term before any name in it is resolved.
//!
//! As in Isabelle, a term is rewritten at its top, then in its parts, then at its top again.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::grammar::Grammar;
use super::parser::Result;
use super::{Node, NodeId, Notation, Tree};
use crate::logic::Name;
use crate::syntax::ast::Text;
use crate::syntax::{Error, Span};

/// Rules may loop. A list with this many elements would be too deep anyway.
const MAX_REWRITES: usize = 5_000;

/// A rule as it is saved.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct TranslationText {
    pub(crate) from: String,
    pub(crate) to: String,
    /// The names that are constants, with their full names. The others are variables.
    pub(crate) constants: Vec<(Name, Name)>,
}

/// How a constant is printed in the syntax that is translated to it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct PrintedForm {
    pub(crate) notation: Notation,
    /// What stands for each argument of the notation.
    pub(crate) slots: Vec<Slot>,
    /// How many arguments of the constant it covers.
    pub(crate) arity: usize,
}

/// An argument of a constant, or a part of one that is a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Slot {
    Argument(usize),
    Variable(usize),
    Body(usize),
}

#[derive(Debug)]
pub(super) struct Translation {
    text: TranslationText,
    tree: Tree,
    from: NodeId,
    to: NodeId,
}

/// A variable of a rule. One that the parser made up is known by its node.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Variable {
    Named(Name),
    Fresh(NodeId),
}

type Bindings = FxHashMap<Variable, NodeId>;

impl Grammar {
    pub(crate) fn add_translation(&mut self, text: &TranslationText) {
        (self.translations).extend(self.read_translation(text).map(Arc::new));
    }

    pub(crate) fn print_in_form(&mut self, constant: Name, form: &PrintedForm) {
        self.printed_forms.insert(constant, Arc::new(form.clone()));
    }

    pub(crate) fn printed_form(&self, constant: Name) -> Option<&PrintedForm> {
        self.printed_forms.get(&constant).map(Arc::as_ref)
    }

    /// The newest notation of a syntax constant.
    pub(crate) fn syntax_notation(&self, constant: Name) -> Option<&Notation> {
        let rule = (self.general.iter()).rfind(|rule| rule.constants() == [constant]);
        rule.map(|rule| &rule.notation)
    }

    pub(crate) fn remove_translation(&mut self, text: &TranslationText) {
        let words = |text: &str| text.split_whitespace().collect::<String>();
        let sides = |text: &TranslationText| (words(&text.from), words(&text.to));
        (self.translations).retain(|rule| sides(&rule.text) != sides(text));
    }

    /// The rule, if it can be read here. Another import may have taken its notation away.
    pub(super) fn read_translation(&self, text: &TranslationText) -> Option<Translation> {
        let mut tree = Tree::default();
        let mut side = |side: &str| {
            let (text, span) = (side.into(), Span::default());
            self.parse_pattern(&Text { text, span }, &mut tree).ok()
        };
        let (from, to) = (side(&text.from)?, side(&text.to)?);
        Some(Translation {
            text: text.clone(),
            tree,
            from,
            to,
        })
    }

    pub(super) fn translate(&self, tree: &mut Tree, term: NodeId) -> Result<NodeId> {
        if self.syntax_constants.is_empty() {
            return Ok(term);
        }
        let mut rewriter = Rewriter {
            grammar: self,
            tree,
            done: FxHashMap::default(),
            rewrites: 0,
        };
        rewriter.normalise(term)
    }
}

struct Rewriter<'a> {
    grammar: &'a Grammar,
    tree: &'a mut Tree,
    done: FxHashMap<NodeId, NodeId>,
    rewrites: usize,
}

impl Rewriter<'_> {
    fn normalise(&mut self, term: NodeId) -> Result<NodeId> {
        if let Some(&known) = self.done.get(&term) {
            return Ok(known);
        }
        let mut current = term;
        loop {
            while let Some(next) = self.rewrite(current)? {
                current = next;
            }
            let (mut node, mut is_changed) = (self.tree[current].clone(), false);
            for part in node.parts_mut() {
                let before = *part;
                *part = self.normalise(before)?;
                is_changed |= *part != before;
            }
            if !is_changed {
                break;
            }
            current = self.tree.add(node, self.tree.span(current));
        }
        self.done.extend([(term, current), (current, current)]);
        Ok(current)
    }

    /// One step at the top.
    fn rewrite(&mut self, term: NodeId) -> Result<Option<NodeId>> {
        let (grammar, span) = (self.grammar, self.tree.span(term));
        for rule in (grammar.translations.iter()).chain(&grammar.builtin_translations) {
            let mut bindings = Bindings::default();
            if self.matches(rule, rule.from, term, &mut bindings) {
                self.rewrites += 1;
                if self.rewrites > MAX_REWRITES {
                    return Err(Error::new(span, "the translations of this do not end"));
                }
                return Ok(Some(self.instance(rule, rule.to, &mut bindings, span)));
            }
        }
        Ok(None)
    }

    /// The full name of a constant of the rule.
    fn constant(&self, rule: &Translation, name: Name) -> Option<Name> {
        let listed = rule.text.constants.iter().find(|entry| entry.0 == name);
        (listed.map(|entry| entry.1)).or(self.grammar.is_syntax_constant(name).then_some(name))
    }

    /// Whether the node is one way to write this constant.
    fn spells(&self, term: NodeId, full: Name) -> bool {
        match &self.tree[term] {
            Node::Name(name) | Node::LibraryNamed(name) => {
                let rest = full.as_str().strip_suffix(name.as_str());
                rest.is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
            }
            Node::Library(name) => *name == full,
            Node::Notation(candidates) => candidates.contains(&full),
            _ => false,
        }
    }

    fn matches(
        &self,
        rule: &Translation,
        left: NodeId,
        term: NodeId,
        found: &mut Bindings,
    ) -> bool {
        let mut bind = |variable| *found.entry(variable).or_insert(term) == term;
        match (&rule.tree[left], &self.tree[term]) {
            (&Node::Name(name), _) => match self.constant(rule, name) {
                Some(full) => self.spells(term, full),
                None => bind(Variable::Named(name)),
            },
            (Node::Fresh(_), Node::Fresh(_)) => bind(Variable::Fresh(left)),
            (&Node::Library(full), _) => self.spells(term, full),
            (Node::Notation(all), _) => all.iter().any(|&full| self.spells(term, full)),
            (Node::LibraryNamed(one), Node::LibraryNamed(other)) => one == other,
            (Node::Number(one), Node::Number(other)) => one == other,
            (one, other) if std::mem::discriminant(one) == std::mem::discriminant(other) => {
                let (mut one, mut other) = (one.clone(), other.clone());
                let (lefts, terms) = (one.parts_mut(), other.parts_mut());
                lefts.len() == terms.len()
                    && std::iter::zip(lefts, terms).all(|(l, t)| self.matches(rule, *l, *t, found))
            }
            _ => false,
        }
    }

    fn instance(
        &mut self,
        rule: &Translation,
        right: NodeId,
        found: &mut Bindings,
        span: Span,
    ) -> NodeId {
        let mut node = rule.tree[right].clone();
        match node {
            Node::Name(name) => {
                match (self.constant(rule, name), found.get(&Variable::Named(name))) {
                    (Some(full), _) => node = Node::Notation([full].into_iter().collect()),
                    (None, Some(&value)) => return value,
                    (None, None) => {}
                }
            }
            Node::Fresh(_) => {
                let fresh = found.entry(Variable::Fresh(right));
                return *fresh.or_insert_with(|| self.tree.add(node, span));
            }
            _ => {
                for part in node.parts_mut() {
                    *part = self.instance(rule, *part, found, span);
                }
            }
        }
        self.tree.add(node, span)
    }
}
