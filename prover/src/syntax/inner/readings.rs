//! The search for a reading that works, among those that the thorough parser finds.
//!
//! A reading is a list of keys: an ambiguity takes its next alternative each time that its key is
//! listed. The search changes what is nearest to the error, and follows the reading that gets furthest.

use rustc_hash::FxHashSet;

use super::Tree;
use crate::syntax::{Error, Span};

/// Stands among the places of a reading for the use of the thorough parser. No token is there.
pub(super) const THOROUGH: u32 = u32::MAX - 1;

/// A wrong choice takes a few tries to mend, and a long statement has a dozen of them.
const MAX_READINGS: usize = 150;

/// A phrase that can be read in several ways.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ambiguity {
    pub(super) key: u32,
    pub(super) span: Span,
    pub(super) count: usize,
}

/// A change to a reading that failed. The least is tried first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// How far the phrase that it changes is from the error.
    is_remote: bool,
    progress: std::cmp::Reverse<u32>,
    changes: usize,
    distance: u32,
    reading: Vec<u32>,
}

/// What `attempt` makes of the first reading that it accepts, or else the error that got furthest.
/// It is given an empty tree and a reading, for [`super::Grammar::parse_term`].
pub(crate) fn search<T>(
    mut attempt: impl FnMut(&mut Tree, &[u32]) -> Result<T, Error>,
) -> Result<T, Error> {
    let (mut reading, mut waiting) = (vec![THOROUGH], Vec::<Candidate>::new());
    let (mut seen, mut best) = (FxHashSet::default(), None::<Error>);
    let mut tries = 0;
    loop {
        let mut tree = Tree::default();
        let error = match attempt(&mut tree, &reading) {
            Ok(found) => return Ok(found),
            Err(error) => error,
        };
        for ambiguity in &tree.ambiguities {
            let taken = reading.iter().filter(|&&key| key == ambiguity.key).count();
            let mut next = reading.clone();
            for _ in taken + 1..ambiguity.count {
                next.push(ambiguity.key);
                next.sort_unstable();
                if seen.insert(next.clone()) {
                    waiting.push(candidate(next.clone(), ambiguity.span, error.span));
                }
            }
        }
        let error = (best.take())
            .filter(|best| best.span.start >= error.span.start)
            .unwrap_or(error);
        tries += 1;
        match (0..waiting.len()).min_by_key(|&index| &waiting[index]) {
            Some(index) if tries < MAX_READINGS => reading = waiting.swap_remove(index).reading,
            _ => return Err(error),
        }
        best = Some(error);
    }
}

fn candidate(reading: Vec<u32>, phrase: Span, error: Span) -> Candidate {
    let gap = (phrase.start.saturating_sub(error.end)).max(error.start.saturating_sub(phrase.end));
    Candidate {
        is_remote: gap > 1,
        progress: std::cmp::Reverse(error.start),
        changes: reading.len(),
        distance: gap + (phrase.end - phrase.start),
        reading,
    }
}
