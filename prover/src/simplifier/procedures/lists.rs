//! Cancels the ends of two lists in an equation. Rules cannot, since appends are bracketed to the right.

use crate::goals::Result;
use crate::logic::{ConstName, LemmaName, Logic, Term, Thm};
use crate::simplifier::rewriter::{Change, Rewriter};

fn is_nil(logic: &Logic, list: Term) -> bool {
    logic.as_call::<0>(ConstName::Nil.name(), list).is_some()
}

fn is_singleton(logic: &Logic, list: Term) -> bool {
    (logic.as_call(ConstName::Cons.name(), list)).is_some_and(|[_, tail]| is_nil(logic, tail))
}

/// The list without its first element or its first part, and the lemma for putting that back.
fn rest(logic: &Logic, list: Term) -> Option<(Term, LemmaName)> {
    match logic.as_call(ConstName::Cons.name(), list) {
        Some([_, tail]) => (!is_nil(logic, tail)).then_some((tail, LemmaName::SimpEndCons)),
        None => (logic.as_call(ConstName::Append.name(), list))
            .map(|[_, second]| (second, LemmaName::SimpEndAppend)),
    }
}

fn end(logic: &Logic, mut list: Term) -> Term {
    while let Some((shorter, _)) = rest(logic, list) {
        list = shorter;
    }
    list
}

impl Rewriter<'_> {
    pub(super) fn equal_ends(&self, left: Term, right: Term) -> Result<Change> {
        let logic = self.logic;
        let ends = [left, right].map(|list| end(logic, list));
        let lemma = match ends {
            _ if ends == [left, right] => return Ok(None),
            [a, b] if is_singleton(logic, a) && is_singleton(logic, b) => {
                LemmaName::SimpLastElements
            }
            [a, b] if a == b && !is_nil(logic, a) => LemmaName::SimpSameEnds,
            _ => return Ok(None),
        };
        self.law(
            lemma,
            &[],
            &[self.before_end(left)?, self.before_end(right)?],
        )
        .map(Some)
    }

    /// `⊢ list = start @ end`.
    fn before_end(&self, list: Term) -> Result<Thm> {
        match rest(self.logic, list) {
            Some((shorter, lemma)) => self.law(lemma, &[list], &[self.before_end(shorter)?]),
            None => self.law(LemmaName::SimpEndWhole, &[list], &[]),
        }
    }
}
