//! Isabelle's symbols: escapes such as `\<forall>`, letters, subscripts, comments and cartouches.
//!
//! Every spelling of a symbol is normalised to one Unicode character before it is compared.

use std::borrow::Cow;

/// Sorted by name.
#[rustfmt::skip]
pub(crate) const ESCAPES: &[(&str, char)] = &[
    ("A", '𝒜'), ("AA", '𝔄'), ("And", '⋀'), ("B", 'ℬ'), ("BB", '𝔅'), ("C", '𝒞'), ("CC", 'ℭ'),
    ("Colon", '∷'), ("Coprod", '∐'), ("D", '𝒟'), ("DD", '𝔇'), ("Delta", 'Δ'), ("Down", '⇓'),
    ("E", 'ℰ'), ("EE", '𝔈'), ("F", 'ℱ'), ("FF", '𝔉'), ("G", '𝒢'), ("GG", '𝔊'), ("Gamma", 'Γ'),
    ("H", 'ℋ'), ("HH", 'ℌ'), ("I", 'ℐ'), ("II", 'ℑ'), ("Inter", '⋂'), ("J", '𝒥'), ("JJ", '𝔍'),
    ("Join", '⨝'), ("K", '𝒦'), ("KK", '𝔎'), ("L", 'ℒ'), ("LL", '𝔏'), ("Lambda", 'Λ'),
    ("Leftarrow", '⇐'), ("Leftrightarrow", '⇔'), ("Lleftarrow", '⇚'), ("Longleftarrow", '⟸'),
    ("Longleftrightarrow", '⟺'), ("Longrightarrow", '⟹'), ("M", 'ℳ'), ("MM", '𝔐'),
    ("Midarrow", '═'), ("N", '𝒩'), ("NN", '𝔑'), ("O", '𝒪'), ("OO", '𝔒'), ("Odot", '⨀'),
    ("Omega", 'Ω'), ("Oplus", '⨁'), ("Or", '⋁'), ("Otimes", '⨂'), ("P", '𝒫'), ("PP", '𝔓'),
    ("Phi", 'Φ'), ("Pi", 'Π'), ("Prod", '∏'), ("Psi", 'Ψ'), ("Q", '𝒬'), ("QQ", '𝔔'), ("R", 'ℛ'),
    ("RR", 'ℜ'), ("Rightarrow", '⇒'), ("Rrightarrow", '⇛'), ("S", '𝒮'), ("SS", '𝔖'), ("Sigma", 'Σ'),
    ("Sqinter", '⨅'), ("Squnion", '⨆'), ("Sum", '∑'), ("T", '𝒯'), ("TT", '𝔗'), ("TTurnstile", '⊫'),
    ("Theta", 'Θ'), ("Turnstile", '⊨'), ("U", '𝒰'), ("UU", '𝔘'), ("Union", '⋃'), ("Up", '⇑'),
    ("Updown", '⇕'), ("Uplus", '⨄'), ("Upsilon", 'Υ'), ("V", '𝒱'), ("VV", '𝔙'), ("W", '𝒲'),
    ("WW", '𝔚'), ("X", '𝒳'), ("XX", '𝔛'), ("Xi", 'Ξ'), ("Y", '𝒴'), ("YY", '𝔜'), ("Z", '𝒵'),
    ("ZZ", 'ℨ'), ("^bold", '❙'), ("^bsub", '⇘'), ("^bsup", '⇗'), ("^cancel", '⌦'), ("^esub", '⇙'),
    ("^esup", '⇖'), ("^here", '⌂'), ("^isub", '⇩'), ("^isup", '⇧'), ("^latex", '⎙'), ("^loc", '⌖'),
    ("^marker", '✐'), ("^sub", '⇩'), ("^sup", '⇧'), ("^undefined", '❖'), ("a", '𝖺'), ("aa", '𝔞'),
    ("acute", '´'), ("aleph", 'ℵ'), ("alpha", 'α'), ("amalg", '⨿'), ("and", '∧'), ("angle", '∠'),
    ("approx", '≈'), ("asymp", '≍'), ("b", '𝖻'), ("bar", '¦'), ("bb", '𝔟'), ("bbar", '‖'),
    ("beta", 'β'), ("bind", '⤜'), ("bool", '𝔹'), ("bottom", '⊥'), ("bowtie", '⋈'), ("box", '□'),
    ("bullet", '∙'), ("c", '𝖼'), ("cc", '𝔠'), ("cdot", '⋅'), ("cdots", '⋯'), ("cedilla", '¸'),
    ("cent", '¢'), ("checkmark", '✓'), ("chi", 'χ'), ("circ", '∘'), ("circle", '○'), ("close", '›'),
    ("clubsuit", '♣'), ("comment", '―'), ("complex", 'ℂ'), ("cong", '≅'), ("copyright", '©'),
    ("crossmark", '✗'), ("currency", '¤'), ("d", '𝖽'), ("dagger", '†'), ("dd", '𝔡'),
    ("ddagger", '‡'), ("degree", '°'), ("delta", 'δ'), ("diamond", '◇'), ("diamondop", '⋄'),
    ("diamondsuit", '♢'), ("dieresis", '¨'), ("div", '÷'), ("doteq", '≐'), ("dots", '…'),
    ("down", '↓'), ("downharpoonleft", '⇃'), ("downharpoonright", '⇂'), ("e", '𝖾'), ("ee", '𝔢'),
    ("eight", '𝟴'), ("emptyset", '∅'), ("epsilon", 'ε'), ("equiv", '≡'), ("eta", 'η'),
    ("euro", '€'), ("exclamdown", '¡'), ("exists", '∃'), ("f", '𝖿'), ("ff", '𝔣'), ("five", '𝟱'),
    ("flat", '♭'), ("forall", '∀'), ("four", '𝟰'), ("frown", '⌢'), ("g", '𝗀'), ("gamma", 'γ'),
    ("ge", '≥'), ("gg", '𝔤'), ("ggreater", '≫'), ("greaterapprox", '⪆'), ("greatersim", '≳'),
    ("guillemotleft", '«'), ("guillemotright", '»'), ("h", '𝗁'), ("heartsuit", '♡'), ("hh", '𝔥'),
    ("hole", '⌑'), ("hookleftarrow", '↩'), ("hookrightarrow", '↪'), ("hungarumlaut", '˝'),
    ("hyphen", '‐'), ("i", '𝗂'), ("ii", '𝔦'), ("in", '∈'), ("index", '‸'), ("infinity", '∞'),
    ("int", 'ℤ'), ("integral", '∫'), ("inter", '∩'), ("interleave", '⫴'), ("inverse", '¯'),
    ("iota", 'ι'), ("j", '𝗃'), ("jj", '𝔧'), ("k", '𝗄'), ("kappa", 'κ'), ("kk", '𝔨'), ("l", '𝗅'),
    ("lambda", 'λ'), ("langle", '⟨'), ("lblot", '⦗'), ("lbrace", '⦃'), ("lbrakk", '⟦'),
    ("lceil", '⌈'), ("le", '≤'), ("leadsto", '↝'), ("leftarrow", '←'), ("leftharpoondown", '↽'),
    ("leftharpoonup", '↼'), ("leftrightarrow", '↔'), ("lessapprox", '⪅'), ("lesssim", '≲'),
    ("lfloor", '⌊'), ("lhd", '⊲'), ("ll", '𝔩'), ("llangle", '⟪'), ("llceil", '⦉'), ("lless", '≪'),
    ("longleftarrow", '⟵'), ("longleftrightarrow", '⟷'), ("longlongleftarrow", '⤎'),
    ("longlonglongleftarrow", '⇠'), ("longlonglongrightarrow", '⇢'), ("longlongrightarrow", '⤏'),
    ("longmapsto", '⟼'), ("longrightarrow", '⟶'), ("lozenge", '◊'), ("lparr", '⦇'), ("m", '𝗆'),
    ("mapsto", '↦'), ("mho", '℧'), ("midarrow", '─'), ("minusplus", '∓'), ("mm", '𝔪'), ("mu", 'μ'),
    ("n", '𝗇'), ("nabla", '∇'), ("nat", 'ℕ'), ("natural", '♮'), ("nexists", '∄'), ("nine", '𝟵'),
    ("nn", '𝔫'), ("not", '¬'), ("noteq", '≠'), ("notin", '∉'), ("nu", 'ν'), ("o", '𝗈'),
    ("odot", '⊙'), ("ointegral", '∮'), ("omega", 'ω'), ("ominus", '⊖'), ("one", '𝟭'),
    ("onehalf", '½'), ("onequarter", '¼'), ("oo", '𝔬'), ("open", '‹'), ("oplus", '⊕'), ("or", '∨'),
    ("ordfeminine", 'ª'), ("ordmasculine", 'º'), ("oslash", '⊘'), ("otimes", '⊗'), ("p", '𝗉'),
    ("paragraph", '¶'), ("parallel", '∥'), ("partial", '∂'), ("phi", 'φ'), ("pi", 'π'),
    ("plusminus", '±'), ("pounds", '£'), ("pp", '𝔭'), ("prec", '≺'), ("preceq", '≼'),
    ("propto", '∝'), ("psi", 'ψ'), ("q", '𝗊'), ("qq", '𝔮'), ("questiondown", '¿'), ("r", '𝗋'),
    ("rangle", '⟩'), ("rat", 'ℚ'), ("rblot", '⦘'), ("rbrace", '⦄'), ("rbrakk", '⟧'), ("rceil", '⌉'),
    ("real", 'ℝ'), ("registered", '®'), ("restriction", '↾'), ("rfloor", '⌋'), ("rhd", '⊳'),
    ("rho", 'ρ'), ("rightarrow", '→'), ("rightharpoondown", '⇁'), ("rightharpoonup", '⇀'),
    ("rightleftharpoons", '⇌'), ("rparr", '⦈'), ("rr", '𝔯'), ("rrangle", '⟫'), ("rrceil", '⦊'),
    ("s", '𝗌'), ("section", '§'), ("setminus", '∖'), ("seven", '𝟳'), ("sharp", '♯'), ("sigma", 'σ'),
    ("sim", '∼'), ("simeq", '≃'), ("six", '𝟲'), ("smile", '⌣'), ("some", '϶'), ("spadesuit", '♠'),
    ("sqdot", '·'), ("sqinter", '⊓'), ("sqsubset", '⊏'), ("sqsubseteq", '⊑'), ("sqsupset", '⊐'),
    ("sqsupseteq", '⊒'), ("squnion", '⊔'), ("ss", '𝔰'), ("sslash", '⫽'), ("star", '⋆'),
    ("stileturn", '⊣'), ("subset", '⊂'), ("subseteq", '⊆'), ("succ", '≻'), ("succeq", '≽'),
    ("supset", '⊃'), ("supseteq", '⊇'), ("surd", '√'), ("t", '𝗍'), ("tau", 'τ'), ("then", '⪢'),
    ("theta", 'θ'), ("three", '𝟯'), ("threequarters", '¾'), ("times", '×'), ("top", '⊤'),
    ("triangle", '△'), ("triangleleft", '◃'), ("triangleq", '≜'), ("triangleright", '▹'),
    ("tt", '𝔱'), ("tturnstile", '⊩'), ("turnstile", '⊢'), ("two", '𝟮'), ("u", '𝗎'), ("union", '∪'),
    ("unlhd", '⊴'), ("unrhd", '⊵'), ("up", '↑'), ("updown", '↕'), ("upharpoonleft", '↿'),
    ("uplus", '⊎'), ("upsilon", 'υ'), ("uu", '𝔲'), ("v", '𝗏'), ("vv", '𝔳'), ("w", '𝗐'), ("wp", '℘'),
    ("wrong", '≀'), ("ww", '𝔴'), ("x", '𝗑'), ("xi", 'ξ'), ("xx", '𝔵'), ("y", '𝗒'), ("yen", '¥'),
    ("yy", '𝔶'), ("z", '𝗓'), ("zero", '𝟬'), ("zeta", 'ζ'), ("zz", '𝔷'),
];

/// The longest name in [`ESCAPES`], which bounds the search for the closing `>`.
const LONGEST_ESCAPE: usize = 22;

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
    if !matches!(symbol, '―' | '—' | '⌦' | '✐' | '⎙') {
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
