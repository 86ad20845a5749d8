//! "Did you mean": the known names that are a slip of the finger away from an unknown one.

/// More would be a list to read, not a hint.
const MAX_SUGGESTIONS: usize = 3;

/// A text to append to an error message: "; did you mean `a` or `b`?", or nothing.
pub(crate) fn did_you_mean<S: AsRef<str>>(
    word: &str,
    known: impl IntoIterator<Item = S>,
) -> String {
    // One slip in three letters still leaves a word recognisable.
    let tolerance = (word.chars().count() / 3).min(3);
    let lower = word.to_lowercase();
    let mut close: Vec<(usize, String)> = Vec::new();
    for name in known {
        let name = name.as_ref();
        if name != word && name.len().abs_diff(word.len()) <= 2 * tolerance {
            let distance = strsim::osa_distance(&lower, &name.to_lowercase());
            if distance <= tolerance {
                close.push((distance, format!("`{name}`")));
            }
        }
    }
    close.sort();
    close.dedup();
    let Some(&(best, _)) = close.first() else {
        return String::new();
    };
    let nearest = close
        .iter()
        .filter(|entry| entry.0 == best)
        .take(MAX_SUGGESTIONS);
    let names: Vec<&str> = nearest.map(|entry| entry.1.as_str()).collect();
    format!("; did you mean {}?", names.join(" or "))
}
