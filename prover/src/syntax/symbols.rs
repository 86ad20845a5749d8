//! Isabelle's symbols: escapes such as `\<forall>`, letters, subscripts, comments and cartouches.
//!
//! Every spelling of a symbol is normalised to one Unicode character before it is compared.

use std::borrow::Cow;

/// Sorted by name.
#[rustfmt::skip]
pub(crate) const ESCAPES: &[(&str, char)] = &[
    ("A", '𝒜'), ("And", '⋀'), ("B", 'ℬ'), ("C", '𝒞'), ("Colon", '∷'), ("Coprod", '∐'), ("D", '𝒟'),
    ("Delta", 'Δ'), ("Down", '⇓'), ("E", 'ℰ'), ("F", 'ℱ'), ("G", '𝒢'), ("Gamma", 'Γ'), ("H", 'ℋ'),
    ("I", 'ℐ'), ("Inter", '⋂'), ("J", '𝒥'), ("Join", '⨝'), ("K", '𝒦'), ("L", 'ℒ'), ("Lambda", 'Λ'),
    ("Leftarrow", '⇐'), ("Leftrightarrow", '⇔'), ("Longleftarrow", '⟸'),
    ("Longleftrightarrow", '⟺'), ("Longrightarrow", '⟹'), ("M", 'ℳ'), ("N", '𝒩'), ("O", '𝒪'),
    ("Odot", '⨀'), ("Omega", 'Ω'), ("Oplus", '⨁'), ("Or", '⋁'), ("Otimes", '⨂'), ("P", '𝒫'),
    ("Phi", 'Φ'), ("Pi", 'Π'), ("Prod", '∏'), ("Psi", 'Ψ'), ("Q", '𝒬'), ("R", 'ℛ'),
    ("Rightarrow", '⇒'), ("Rrightarrow", '⇛'), ("S", '𝒮'), ("Sigma", 'Σ'), ("Sqinter", '⨅'),
    ("Squnion", '⨆'), ("Sum", '∑'), ("T", '𝒯'), ("TTurnstile", '⊫'), ("Theta", 'Θ'),
    ("Turnstile", '⊨'), ("U", '𝒰'), ("Union", '⋃'), ("Up", '⇑'), ("Uplus", '⨄'), ("Upsilon", 'Υ'),
    ("V", '𝒱'), ("W", '𝒲'), ("X", '𝒳'), ("Xi", 'Ξ'), ("Y", '𝒴'), ("Z", '𝒵'), ("^bold", '❙'),
    ("^bsub", '⇘'), ("^bsup", '⇗'), ("^cancel", '⌦'), ("^esub", '⇙'), ("^esup", '⇖'),
    ("^isub", '⇩'), ("^isup", '⇧'), ("^marker", '✐'), ("^sub", '⇩'), ("^sup", '⇧'), ("a", '𝖺'),
    ("aleph", 'ℵ'), ("alpha", 'α'), ("and", '∧'), ("angle", '∠'), ("approx", '≈'), ("asymp", '≍'),
    ("b", '𝖻'), ("bar", '¦'), ("beta", 'β'), ("bind", '⤜'), ("bool", '𝔹'), ("bottom", '⊥'),
    ("bowtie", '⋈'), ("box", '□'), ("bullet", '∙'), ("c", '𝖼'), ("cdot", '⋅'), ("cdots", '⋯'),
    ("chi", 'χ'), ("circ", '∘'), ("close", '›'), ("comment", '―'), ("complex", 'ℂ'), ("cong", '≅'),
    ("d", '𝖽'), ("dagger", '†'), ("ddagger", '‡'), ("degree", '°'), ("delta", 'δ'),
    ("diamond", '◇'), ("diamondop", '⋄'), ("div", '÷'), ("doteq", '≐'), ("dots", '…'),
    ("down", '↓'), ("e", '𝖾'), ("emptyset", '∅'), ("epsilon", 'ε'), ("equiv", '≡'), ("eta", 'η'),
    ("exists", '∃'), ("f", '𝖿'), ("flat", '♭'), ("forall", '∀'), ("frown", '⌢'), ("g", '𝗀'),
    ("gamma", 'γ'), ("ge", '≥'), ("ggreater", '≫'), ("greatersim", '≳'), ("guillemotleft", '«'),
    ("guillemotright", '»'), ("h", '𝗁'), ("hole", '⌑'), ("hookleftarrow", '↩'),
    ("hookrightarrow", '↪'), ("i", '𝗂'), ("in", '∈'), ("infinity", '∞'), ("int", 'ℤ'),
    ("integral", '∫'), ("inter", '∩'), ("inverse", '¯'), ("iota", 'ι'), ("j", '𝗃'), ("k", '𝗄'),
    ("kappa", 'κ'), ("l", '𝗅'), ("lambda", 'λ'), ("langle", '⟨'), ("lbrace", '⦃'), ("lbrakk", '⟦'),
    ("lceil", '⌈'), ("le", '≤'), ("leadsto", '↝'), ("leftarrow", '←'), ("leftharpoonup", '↼'),
    ("leftrightarrow", '↔'), ("lesssim", '≲'), ("lfloor", '⌊'), ("lhd", '⊲'), ("llangle", '⟪'),
    ("lless", '≪'), ("longleftarrow", '⟵'), ("longleftrightarrow", '⟷'), ("longmapsto", '⟼'),
    ("longrightarrow", '⟶'), ("lozenge", '◊'), ("lparr", '⦇'), ("m", '𝗆'), ("mapsto", '↦'),
    ("mu", 'μ'), ("n", '𝗇'), ("nabla", '∇'), ("nat", 'ℕ'), ("natural", '♮'), ("nexists", '∄'),
    ("not", '¬'), ("noteq", '≠'), ("notin", '∉'), ("nu", 'ν'), ("o", '𝗈'), ("odot", '⊙'),
    ("omega", 'ω'), ("ominus", '⊖'), ("one", '𝟭'), ("open", '‹'), ("oplus", '⊕'), ("or", '∨'),
    ("oslash", '⊘'), ("otimes", '⊗'), ("p", '𝗉'), ("parallel", '∥'), ("partial", '∂'), ("phi", 'φ'),
    ("pi", 'π'), ("plusminus", '±'), ("prec", '≺'), ("preceq", '≼'), ("propto", '∝'), ("psi", 'ψ'),
    ("q", '𝗊'), ("r", '𝗋'), ("rangle", '⟩'), ("rat", 'ℚ'), ("rbrace", '⦄'), ("rbrakk", '⟧'),
    ("rceil", '⌉'), ("real", 'ℝ'), ("restriction", '↾'), ("rfloor", '⌋'), ("rhd", '⊳'),
    ("rho", 'ρ'), ("rightarrow", '→'), ("rightharpoonup", '⇀'), ("rightleftharpoons", '⇌'),
    ("rparr", '⦈'), ("rrangle", '⟫'), ("s", '𝗌'), ("section", '§'), ("setminus", '∖'),
    ("sharp", '♯'), ("sigma", 'σ'), ("sim", '∼'), ("simeq", '≃'), ("smile", '⌣'), ("sqdot", '·'),
    ("sqinter", '⊓'), ("sqsubset", '⊏'), ("sqsubseteq", '⊑'), ("sqsupset", '⊐'),
    ("sqsupseteq", '⊒'), ("squnion", '⊔'), ("star", '⋆'), ("stileturn", '⊣'), ("subset", '⊂'),
    ("subseteq", '⊆'), ("succ", '≻'), ("succeq", '≽'), ("supset", '⊃'), ("supseteq", '⊇'),
    ("surd", '√'), ("t", '𝗍'), ("tau", 'τ'), ("then", '⪢'), ("theta", 'θ'), ("times", '×'),
    ("top", '⊤'), ("triangle", '△'), ("triangleleft", '◃'), ("triangleq", '≜'),
    ("triangleright", '▹'), ("tturnstile", '⊩'), ("turnstile", '⊢'), ("two", '𝟮'), ("u", '𝗎'),
    ("union", '∪'), ("unlhd", '⊴'), ("unrhd", '⊵'), ("up", '↑'), ("updown", '↕'), ("uplus", '⊎'),
    ("upsilon", 'υ'), ("v", '𝗏'), ("w", '𝗐'), ("wrong", '≀'), ("x", '𝗑'), ("xi", 'ξ'), ("y", '𝗒'),
    ("z", '𝗓'), ("zero", '𝟬'), ("zeta", 'ζ'),
];

/// The longest name in [`ESCAPES`], which bounds the search for the closing `>`.
const LONGEST_ESCAPE: usize = 18;

pub(super) const SUBSCRIPT: char = '⇩';

/// The symbol that `text` starts with, and its length in bytes.
#[inline]
pub(crate) fn first_symbol(text: &str) -> Option<(char, usize)> {
    match *text.as_bytes().first()? {
        byte if byte.is_ascii() && byte != b'\\' => Some((char::from(byte), 1)),
        _ => first_special_symbol(text),
    }
}

fn first_special_symbol(text: &str) -> Option<(char, usize)> {
    let first = text.chars().next()?;
    let symbol = match first {
        '\\' => return Some(escape(text).unwrap_or((first, 1))),
        // What word processors and PDF viewers put in place of the usual character.
        '−' => '-',
        '\u{2329}' | '\u{3008}' => '⟨',
        '\u{232A}' | '\u{3009}' => '⟩',
        'µ' => 'μ',
        '\u{FEFF}' | '\u{200B}' | '\u{2060}' => ' ',
        _ if first.is_whitespace() => ' ',
        _ => first,
    };
    Some((symbol, first.len_utf8()))
}

fn escape(text: &str) -> Option<(char, usize)> {
    let rest = text.strip_prefix("\\<")?;
    let length = rest
        .bytes()
        .take(LONGEST_ESCAPE + 1)
        .position(|byte| byte == b'>')?;
    let index = ESCAPES
        .binary_search_by_key(&&rest[..length], |entry| entry.0)
        .ok()?;
    Some((ESCAPES[index].1, length + 3))
}

/// The character that a Unicode subscript stands for: `₁` is `⇩1`.
fn lowered(symbol: char) -> Option<char> {
    Some(match symbol {
        '₀'..='₉' => char::from(b'0' + (symbol as u32 - '₀' as u32) as u8),
        'ₐ' => 'a',
        'ᵢ' => 'i',
        'ⱼ' => 'j',
        'ₖ' => 'k',
        'ₘ' => 'm',
        'ₙ' => 'n',
        'ᵣ' => 'r',
        'ₜ' => 't',
        _ => return None,
    })
}

fn is_normal(text: &str) -> bool {
    text.char_indices().all(|(at, c)| {
        (c.is_ascii() && c != '\\')
            || (lowered(c).is_none() && first_symbol(&text[at..]).is_some_and(|(s, _)| s == c))
    })
}

/// A text with one spelling for each symbol, and the way back to its places.
pub(super) struct Normalised<'a> {
    pub(super) text: Cow<'a, str>,
    /// For each byte and for the end, its offset in the original. Empty if nothing changed.
    origins: Vec<u32>,
}

impl<'a> Normalised<'a> {
    pub(super) fn new(original: &'a str) -> Self {
        if is_normal(original) {
            return Normalised {
                text: Cow::Borrowed(original),
                origins: Vec::new(),
            };
        }
        let (mut text, mut origins, mut at) = (String::new(), Vec::new(), 0);
        while let Some((symbol, length)) = first_symbol(&original[at..]) {
            match lowered(symbol) {
                Some(plain) => text.extend([SUBSCRIPT, plain]),
                None => text.push(symbol),
            }
            origins.resize(text.len(), at as u32);
            at += length;
        }
        origins.push(at as u32);
        Normalised {
            text: Cow::Owned(text),
            origins,
        }
    }

    pub(super) fn origin(&self, offset: usize) -> usize {
        self.origins
            .get(offset)
            .map_or(offset, |&origin| origin as usize)
    }
}

pub(crate) fn normalise(text: &str) -> Cow<'_, str> {
    Normalised::new(text).text
}

pub(super) fn is_letter(symbol: char) -> bool {
    // Arrows and mathematical operators are common, and the Unicode tables are slow.
    !matches!(symbol, 'λ' | '\u{2190}'..='\u{22FF}' | '\u{27C0}'..='\u{27FF}')
        && symbol.is_alphabetic()
}

pub(super) fn continues_name(symbol: char) -> bool {
    is_letter(symbol)
        || matches!(symbol, '0'..='9' | '_' | '\'' | '₀'..='₉' | '\u{300}'..='\u{36F}')
}

/// The length of the name, possibly qualified, that `text` starts with. Zero if there is none.
pub(crate) fn name_length(text: &str) -> usize {
    if !first_symbol(text).is_some_and(|(symbol, _)| is_letter(symbol)) {
        return 0;
    }
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let mut at = text.bytes().take_while(is_plain).count();
    while let Some((symbol, length)) = first_symbol(&text[at..]) {
        let next = || first_symbol(&text[at + length..]).map(|(next, _)| next);
        let inside = match symbol {
            SUBSCRIPT => next().is_some_and(continues_name),
            '.' => next().is_some_and(is_letter),
            _ => continues_name(symbol),
        };
        if !inside {
            break;
        }
        at += length;
    }
    at
}

pub(super) fn digits_length(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length of the nested comment that `text` starts with, if it is closed.
pub(crate) fn comment_length(text: &str) -> Option<usize> {
    let (bytes, mut depth, mut at) = (text.as_bytes(), 0, 0);
    while at + 1 < bytes.len() {
        match &bytes[at..at + 2] {
            b"(*" => depth += 1,
            b"*)" if depth == 1 => return Some(at + 2),
            b"*)" => depth -= 1,
            _ => {
                at += 1;
                continue;
            }
        }
        at += 2;
    }
    None
}

/// Where the contents of the cartouche that `text` starts with end, and where it ends itself.
pub(crate) fn cartouche_end(text: &str) -> Option<(usize, usize)> {
    let (mut depth, mut at) = (0, 0);
    loop {
        let (symbol, length) = first_symbol(&text[at..])?;
        match symbol {
            '‹' => depth += 1,
            '›' if depth == 1 => return Some((at, at + length)),
            '›' => depth -= 1,
            _ if depth == 0 => return None,
            _ => {}
        }
        at += length;
    }
}

/// The length of the remark `― ‹…›` that `text` starts with.
#[inline]
pub(super) fn remark_length(text: &str) -> Option<usize> {
    let (symbol, mut at) = first_symbol(text)?;
    if !matches!(symbol, '―' | '—' | '⌦' | '✐') {
        return None;
    }
    while let Some((_, length)) = first_symbol(&text[at..]).filter(|(s, _)| s.is_whitespace()) {
        at += length;
    }
    Some(at + cartouche_end(&text[at..])?.1)
}

pub(super) fn is_curly_quote(symbol: char) -> bool {
    matches!(symbol, '“' | '”' | '„' | '‘' | '’')
}

pub(super) fn curly_quote_message(symbol: char) -> String {
    let straight = if matches!(symbol, '‘' | '’') {
        '\''
    } else {
        '"'
    };
    format!("`{symbol}` is a curly quote; write the straight quote `{straight}` instead")
}

/// Whether the text is one name with no qualifier.
pub(crate) fn is_plain_name(text: &str) -> bool {
    !text.is_empty() && name_length(text) == text.len() && !text.contains('.')
}
