//! Rust names for those of a theory: in Rust's cases, in ASCII, never a keyword, and never two alike.

use rustc_hash::FxHashSet;

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum extern \
    false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return \
    static struct trait true try type typeof unsafe unsized use virtual where while yield";

/// The keywords that cannot be raw identifiers.
const PATH_KEYWORDS: [&str; 4] = ["crate", "self", "super", "Self"];

/// The names of `α` to `ω`, in the order of Unicode.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron \
    pi rho sigma sigma tau upsilon phi chi psi omega";

/// The words of a name. They end at `_`, at a prime, and before a capital that follows a small letter.
fn words(name: &str) -> Vec<String> {
    let (mut text, mut previous) = (String::new(), '_');
    for letter in name.trim_start_matches('\'').chars() {
        let small = letter.to_lowercase().next().unwrap_or(letter);
        let greek = (u32::from(small).checked_sub('α'.into()))
            .and_then(|place| GREEK.split(' ').nth(place as usize));
        match letter {
            'A'..='Z' if previous.is_ascii_lowercase() => text.extend([' ', letter]),
            _ if letter.is_ascii_alphanumeric() => text.push(letter),
            '\'' => text += " prime ",
            '⇩' => {}
            _ if let Some(greek) = greek => text += &format!(" {greek} "),
            _ if letter.is_alphanumeric() => text += &format!(" u{:x} ", u32::from(letter)),
            _ => text.push(' '),
        }
        previous = letter;
    }
    let mut words: Vec<String> = text.split_whitespace().map(str::to_owned).collect();
    if words
        .first()
        .is_none_or(|first| first.starts_with(|c: char| c.is_ascii_digit()))
    {
        words.insert(0, "x".to_owned());
    }
    words
}

pub(super) fn snake_case(name: &str) -> String {
    words(name).join("_").to_ascii_lowercase()
}

pub(super) fn camel_case(name: &str) -> String {
    let capitalised = |mut word: String| {
        word[..1].make_ascii_uppercase();
        word
    };
    words(name).into_iter().map(capitalised).collect()
}

pub(super) fn is_keyword(name: &str) -> bool {
    KEYWORDS.split_whitespace().any(|keyword| keyword == name) || PATH_KEYWORDS.contains(&name)
}

/// The first of `name`, `name2`, … that is not taken, as an identifier.
pub(super) fn unused(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let first = (!PATH_KEYWORDS.contains(&name)).then(|| match is_keyword(name) {
        true => format!("r#{name}"),
        false => name.to_owned(),
    });
    let mut candidates = first
        .into_iter()
        .chain((2..).map(|number| format!("{name}{number}")));
    candidates
        .find(|candidate| !is_taken(candidate))
        .expect("finitely many names are taken")
}

/// The names that are in use in one of Rust's namespaces.
#[derive(Default)]
pub(super) struct Namespace(FxHashSet<String>);

impl Namespace {
    pub(super) fn claim(&mut self, name: &str) -> String {
        let name = unused(name, |candidate| self.contains(candidate));
        self.0.insert(name.clone());
        name
    }

    pub(super) fn contains(&self, name: &str) -> bool {
        self.0.contains(name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_legal_and_distinct() {
        let mut names = Namespace::default();
        let given = [
            "insertSort",
            "insert_sort",
            "f'",
            "ufa_α",
            "x⇩1",
            "match",
            "match",
            "self",
            "_",
        ];
        assert_eq!(
            given.map(|name| names.claim(&snake_case(name))),
            [
                "insert_sort",
                "insert_sort2",
                "f_prime",
                "ufa_alpha",
                "x1",
                "r#match",
                "match2",
                "self2",
                "x"
            ]
        );
        assert_eq!(
            ["rb_tree", "'a", "UF"].map(camel_case),
            ["RbTree", "A", "UF"]
        );
    }
}
