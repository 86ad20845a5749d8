//! Finds the names in a foreign proof that stand where Isabelle takes only a fact.
//!
//! A warning rests on each of them, so a word in a place that is not understood is left out, and so
//! are the labels that the lemma and its proof give themselves.

use ustr::Ustr;

use crate::syntax::ast::{FactRef, Ident};
use crate::syntax::outer::cursor::Parser;
use crate::syntax::outer::keywords::Keyword;
use crate::syntax::outer::lexer::{Kind, Token};
use crate::syntax::symbols::normalise;

/// The commands of a proof that facts follow.
const BEFORE_FACTS: &[&str] = &["from", "note", "supply", "unfolding", "using", "with"];

/// The commands of a proof that methods follow.
const BEFORE_METHODS: &[&str] = &["apply", "apply_end", "by", "proof", "qed"];

/// The other words that end a list of facts.
#[rustfmt::skip]
const OTHER_COMMANDS: &[&str] = &[
    "also", "assume", "back", "case", "consider", "def", "defer", "define", "done", "finally", "fix",
    "for", "guess", "have", "hence", "include", "including", "interpret", "let", "moreover", "next",
    "nitpick", "obtain", "oops", "prefer", "presume", "quickcheck", "show", "sledgehammer", "sorry",
    "subgoal", "then", "thus", "try", "try0", "ultimately", "write",
];

/// The methods whose arguments are facts.
#[rustfmt::skip]
const METHODS_ON_FACTS: &[&str] = &[
    "cut_tac", "drule", "drule_tac", "elim", "erule", "erule_tac", "fact", "fold", "frule",
    "frule_tac", "insert", "intro", "meson", "metis", "rule", "rule_tac", "simplesubst", "smt",
    "subst", "unfold", "use",
];

/// The words that facts follow, after a colon, among the arguments of a method.
const SECTIONS_OF_FACTS: &[&str] = &[
    "add", "cong", "del", "dest", "elim", "flip", "iff", "intro", "only", "rule", "simp", "split",
];

/// The sections that may have another word before them, as in `simp add:`.
const SECOND_WORDS: &[&str] = &["add", "del", "flip", "only"];

/// The attributes whose arguments are facts.
const ATTRIBUTES_ON_FACTS: &[&str] = &["OF", "THEN", "folded", "simplified", "unfolded"];

/// The facts that Isabelle names by itself within a proof. They may follow the name of a case.
const IMPLICIT_LABELS: &[&str] = &[
    "IH",
    "assms",
    "calculation",
    "hyps",
    "method_facts",
    "nothing",
    "prems",
    "that",
    "this",
];

/// What the next word is.
#[derive(Clone, Copy, PartialEq)]
enum Expected {
    Fact,
    Method,
    Attribute,
    Other,
}

/// An open `(` of methods or `[` of attributes.
struct Bracket {
    /// What follows a separator inside it.
    item: Expected,
    /// What follows its end.
    after: Expected,
}

impl Parser<'_> {
    /// The facts that the proof names, from the token at `start` up to here.
    pub(super) fn citations(&self, start: usize) -> Vec<FactRef> {
        let tokens = self.tokens_from(0);
        let starts_command = |token: &Token| match token.kind {
            Kind::Command(keyword) => !matches!(keyword, Keyword::Ignored | Keyword::Value),
            _ => false,
        };
        let command = tokens[..start].iter().rposition(starts_command);
        let labels = labels(&tokens[command.unwrap_or(start)..]);
        let is_local = |name: &str| {
            let mut parts = name.split('.');
            let first = parts.next().unwrap_or(name);
            labels.iter().any(|label| label == first)
                || IMPLICIT_LABELS.contains(&parts.next_back().unwrap_or(first))
        };
        let mut scanner = Scanner {
            rest: &tokens[start..],
            expected: Expected::Other,
            brackets: Vec::new(),
            found: Vec::new(),
        };
        scanner.run();
        scanner.found.retain(|fact| !is_local(&fact.name.name));
        scanner.found
    }
}

/// The text of the token at `index`, unless it is quoted or missing.
fn plain<'a>(tokens: &[Token<'a>], index: usize) -> &'a str {
    let token = tokens.get(index).filter(|token| token.kind != Kind::Quoted);
    token.map_or("", |token| token.text)
}

/// How many tokens the bracket at the start of `tokens` spans. It is 0 if there is none.
fn bracket_length(tokens: &[Token], open: &str, close: &str) -> usize {
    if plain(tokens, 0) != open {
        return 0;
    }
    let mut depth = 0;
    let closes = |index: &usize| {
        let text = plain(tokens, *index);
        depth += i32::from(text == open) - i32::from(text == close);
        depth == 0
    };
    let last = (0..tokens.len()).find(closes);
    last.map_or(tokens.len(), |last| last + 1)
}

/// The local names of facts in a command: `h:`, `note h =`, `case (C x)`, `define x` and the like.
fn labels(command: &[Token]) -> Vec<String> {
    let mut labels = Vec::new();
    // The lemma's own name, which follows the keyword, is no label.
    for (index, token) in command.iter().enumerate().skip(2) {
        if token.kind != Kind::Word {
            continue;
        }
        let (name, rest) = (normalise(token.text), &command[index + 1..]);
        let next = plain(rest, bracket_length(rest, "[", "]"));
        match (plain(command, index - 2), plain(command, index - 1)) {
            (_, "define" | "def") => labels.push(format!("{name}_def")),
            (_, "case" | "premises") | ("case", "(") => labels.push(name.into_owned()),
            _ if matches!(next, ":" | "=") => labels.push(name.into_owned()),
            _ => {}
        }
    }
    labels
}

struct Scanner<'t, 'a> {
    rest: &'t [Token<'a>],
    expected: Expected,
    /// Outermost first.
    brackets: Vec<Bracket>,
    found: Vec<FactRef>,
}

impl Scanner<'_, '_> {
    fn run(&mut self) {
        while let Some((&token, rest)) = self.rest.split_first() {
            // Any other parenthesis holds options, a selection or a pattern.
            let skipped = bracket_length(self.rest, "(", ")");
            if skipped > 0 && self.expected != Expected::Method {
                self.rest = &self.rest[skipped..];
                continue;
            }
            self.rest = rest;
            match token.kind {
                Kind::Word if self.brackets.is_empty() => self.outer_word(token),
                Kind::Word => self.inner_word(token),
                Kind::Symbol => self.symbol(token.text),
                Kind::Command(_) | Kind::ScriptWord => self.expected = Expected::Other,
                _ => {}
            }
        }
    }

    fn symbol(&mut self, symbol: &str) {
        match (symbol, self.brackets.last()) {
            ("(", _) => self.open(Expected::Method),
            ("[", _) => self.open(Expected::Attribute),
            (")" | "]", Some(bracket)) => {
                self.expected = bracket.after;
                self.brackets.pop();
            }
            ("," | ";" | "|", Some(bracket)) => self.expected = bracket.item,
            ("." | ".." | "{" | "}", None) | ("?", Some(_)) => self.expected = Expected::Other,
            _ => {}
        }
    }

    fn open(&mut self, item: Expected) {
        let after = std::mem::replace(&mut self.expected, item);
        self.brackets.push(Bracket { item, after });
    }

    /// A word outside all methods and attributes.
    fn outer_word(&mut self, token: Token) {
        match token.text {
            word if BEFORE_FACTS.contains(&word) => self.expected = Expected::Fact,
            word if BEFORE_METHODS.contains(&word) => self.expected = Expected::Method,
            word if OTHER_COMMANDS.contains(&word) => self.expected = Expected::Other,
            _ if self.expected == Expected::Fact => self.cite(token),
            _ => {}
        }
    }

    /// A word inside a method or an attribute.
    fn inner_word(&mut self, token: Token) {
        let facts_after = |words: &[&str]| match words.contains(&token.text) {
            true => Expected::Fact,
            false => Expected::Other,
        };
        let next = (plain(self.rest, 0), plain(self.rest, 1));
        self.expected = match (self.expected, next) {
            (Expected::Method, _) => facts_after(METHODS_ON_FACTS),
            (Expected::Attribute, _) => facts_after(ATTRIBUTES_ON_FACTS),
            (_, (":", _)) => facts_after(SECTIONS_OF_FACTS),
            (_, ("!" | "?", ":")) => {
                self.rest = &self.rest[2..];
                facts_after(SECTIONS_OF_FACTS)
            }
            (_, (second, ":"))
                if SECOND_WORDS.contains(&second) && SECTIONS_OF_FACTS.contains(&token.text) =>
            {
                Expected::Other
            }
            // `rule_tac x = t in fact`, and `use fact in method`.
            (_, ("=", _)) => Expected::Other,
            (Expected::Other, _) => facts_after(&["in"]),
            (Expected::Fact, _) if token.text == "in" => Expected::Method,
            (Expected::Fact, _) if token.text == "for" => Expected::Other,
            (Expected::Fact, _) => {
                self.cite(token);
                Expected::Fact
            }
        };
    }

    /// Of a selection such as `(1, 3-5)`, only the numbers that are written are kept.
    fn cite(&mut self, token: Token) {
        if token.text == "and" {
            return;
        }
        let selection = self.rest[..bracket_length(self.rest, "(", ")")].iter();
        self.found.push(FactRef {
            selection: selection.filter_map(|n| n.text.parse().ok()).collect(),
            ..FactRef::named(Ident {
                name: Ustr::from(&normalise(token.text)),
                span: token.inner,
            })
        });
    }
}
