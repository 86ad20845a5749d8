//! "Did you mean": the known names that are a slip of the finger away from an unknown one.

/// More would be a list to read, not a hint.
const MAX_SUGGESTIONS: usize = 3;

/// A text to append to an error message: "; did you mean `a` or `b`?", or nothing.
pub(crate) fn did_you_mean<S: AsRef<str>>(
    word: &str,
    known: impl IntoIterator<Item = S>,
) -> String {
    suggestion(&near_misses(word, known))
}

/// The known names that are nearest to `word`, if they are near enough to be a slip.
pub(crate) fn near_misses<S: AsRef<str>>(word: &str, known: impl IntoIterator<Item = S>) -> Vec<S> {
    // One slip in three letters still leaves a word recognisable.
    nearest(word, known, (word.chars().count() / 3).min(3))
}

/// The known names that take the fewest edits, and at most `tolerance`. Case does not count.
pub(crate) fn nearest<S: AsRef<str>>(
    word: &str,
    known: impl IntoIterator<Item = S>,
    tolerance: usize,
) -> Vec<S> {
    let lower = word.to_lowercase();
    let mut close: Vec<(usize, S)> = Vec::new();
    for entry in known {
        let name = entry.as_ref();
        if name != word && name.len().abs_diff(word.len()) <= 2 * tolerance {
            let distance = strsim::osa_distance(&lower, &name.to_lowercase());
            if distance <= tolerance {
                close.push((distance, entry));
            }
        }
    }
    let best = close.iter().map(|entry| entry.0).min();
    close.retain(|entry| Some(entry.0) == best);
    let mut names: Vec<S> = close.into_iter().map(|entry| entry.1).collect();
    names.sort_by(|a, b| a.as_ref().cmp(b.as_ref()));
    names.dedup_by(|a, b| a.as_ref() == b.as_ref());
    names.truncate(MAX_SUGGESTIONS);
    names
}

/// "; did you mean `a` or `b`?", or nothing if there are no names.
pub(crate) fn suggestion<S: AsRef<str>>(names: &[S]) -> String {
    if names.is_empty() {
        return String::new();
    }
    let quoted = names.iter().map(|name| format!("`{}`", name.as_ref()));
    format!("; did you mean {}?", Vec::from_iter(quoted).join(" or "))
}
