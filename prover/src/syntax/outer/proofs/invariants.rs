//! Parses the script line `@invariant "…"`, with its `decreases "…"`.

use super::super::cursor::{Parser, Result};
use crate::logic::Name;
use crate::syntax::ast::Invariant;

impl Parser<'_> {
    pub(super) fn invariant(&mut self) -> Result<Invariant> {
        let assertion = self.text("an invariant in quotes")?;
        let measure = match self.eat("decreases") {
            true => Some(self.text("a measure in quotes")?),
            false => None,
        };
        let [parameters, witnesses] = leading_binders(&assertion.text);
        Ok(Invariant {
            assertion,
            measure,
            parameters,
            witnesses,
        })
    }
}

/// The names that the binders at the start of a text introduce, as in `λi (a, b). ∃⇩Axs ys. …`: first
/// those of `λ`, then those of `∃⇩A`. A tuple pattern has none. Terms do not keep these names.
fn leading_binders(text: &str) -> [Vec<Option<Name>>; 2] {
    let mut rest = text;
    [&["λ", "%"][..], &["∃⇩A"]].map(|binders| {
        let mut names = Vec::new();
        loop {
            let start = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '(');
            let after = binders.iter().find_map(|binder| start.strip_prefix(binder));
            let Some((patterns, body)) = after.and_then(|after| after.split_once('.')) else {
                return names;
            };
            names.extend(pattern_names(patterns));
            rest = body;
        }
    })
}

/// One entry for each of the patterns `x (y :: t) (a, b) z :: t`.
fn pattern_names(patterns: &str) -> Vec<Option<Name>> {
    let is_letter = |c: char| c.is_alphanumeric() || "_'⇩".contains(c);
    let (mut names, mut rest) = (Vec::new(), patterns.trim_start());
    while rest.starts_with(|c| is_letter(c) || c == '(') {
        let mut depth = 0;
        let is_end = |c| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            depth == 0 && !is_letter(c)
        };
        let end = rest.find(is_end).unwrap_or(rest.len());
        let (pattern, tail) = rest.split_at(end);
        let name = pattern.split("::").next().unwrap_or_default();
        let name = name.trim_start_matches('(').trim();
        names.push((name != "_" && name.chars().all(is_letter)).then(|| Name::new(name)));
        rest = tail.trim_start_matches(')').trim_start();
    }
    names
}
