//! The delimiters of terms and types, each with the rules in which it is the first delimiter.
//!
//! Notations that are written alike share one rule, whose constants are told apart by type. The
//! rules that the quick parser cannot follow are kept apart, as general ones.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::builtin::{ASCII_SPELLINGS, NEW_WORDS, meta_conjunction};
pub(super) use super::production::{Meaning, Production};
use super::record_table::Records;
use super::translations::{PrintedForm, Translation};
use super::{Notation, Piece, STRUCTURE, lexer};
use crate::logic::{ConstName, Name, name};
use crate::syntax::ast::Text;
use crate::syntax::symbols::Normalised;

#[derive(Clone, Copy, Debug)]
pub(super) struct TypeOperator {
    pub(super) name: Name,
    pub(super) right: u16,
    pub(super) priority: u16,
}

#[derive(Clone, Debug)]
pub(super) struct Delimiter {
    pub(super) text: Name,
    /// How many brackets it opens; negative if it closes them.
    pub(super) depth: i32,
    /// The rules that start with it, in the order in which they are tried.
    pub(super) prefix: Vec<Arc<Production>>,
    /// The rules that have it after an argument, likewise.
    pub(super) postfix: Vec<Arc<Production>>,
    pub(super) type_operator: Option<TypeOperator>,
    /// Whether it separates or closes the parts of some phrase.
    pub(super) is_inner: bool,
    /// Whether a general rule starts with it.
    pub(super) opens_general: bool,
    /// Whether it is the first delimiter of notations that look alike and differ in their priorities.
    pub(super) is_contested: bool,
    /// How many rules mention it. With none, a word such as `o` is a name again.
    uses: u32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Grammar {
    /// By first character, longest first.
    delimiters: FxHashMap<char, Vec<Delimiter>>,
    /// How constants and type operators are printed.
    notations: FxHashMap<Name, Arc<Notation>>,
    type_notations: FxHashMap<Name, Arc<Notation>>,
    /// The notations of types that are not infix.
    pub(super) type_rules: Vec<(Name, Arc<Notation>)>,
    pub(super) records: Records,
    pub(super) general: Vec<Arc<Production>>,
    /// Whether a general rule has a pattern among its arguments.
    pub(super) has_patterns: bool,
    pub(super) nonterminals: Vec<Name>,
    pub(super) syntax_constants: FxHashSet<Name>,
    pub(super) translations: Vec<Arc<Translation>>,
    pub(super) builtin_translations: Vec<Arc<Translation>>,
    pub(super) printed_forms: FxHashMap<Name, Arc<PrintedForm>>,
    /// Those of [`NEW_WORDS`] that a theory has taken for constants.
    pub(super) released_words: Vec<&'static str>,
    /// Whether a theory outside the library has added a notation.
    is_extended: bool,
}

impl Grammar {
    /// Gives a constant a notation. It is printed with the first one that is not `input_only`.
    pub(crate) fn add(&mut self, constant: Name, notation: &Notation, input_only: bool) {
        if let Some(indexed) = notation.indexed() {
            return self.add_indexed(constant, indexed, input_only);
        }
        let meaning = Meaning::Constants([constant].into_iter().collect());
        let is_users =
            !constant.is_in_library() && constant != name!("=") && constant != name!("select");
        if is_users {
            self.is_extended = true;
            if notation.delimiters().any(|text| text.as_str() == "&&&") {
                self.remove(ConstName::Conj.name(), &meta_conjunction());
            }
            self.remove_new_rules(|rule| {
                rule.notation.looks_like(notation) && !rule.notation.groups_like(notation)
            });
        }
        if notation.is_quick() {
            self.add_rule(notation, &meaning);
            if is_users && !notation.is_binder {
                self.regroup(constant, notation);
            }
        } else {
            self.add_general(Production::new(notation, meaning));
        }
        if !input_only && notation.pieces != [Piece::Delimiter(Name::new(STRUCTURE))] {
            self.notations
                .entry(constant)
                .or_insert_with(|| Arc::new(notation.clone()));
        }
    }

    /// Prints the constant with this notation from now on.
    pub(crate) fn print_as(&mut self, constant: Name, notation: &Notation) {
        self.is_extended = true;
        if notation.indexed().is_none() {
            self.printed_forms.remove(&constant);
            self.notations.insert(constant, Arc::new(notation.clone()));
        }
    }

    /// Whether the thorough parser may find a reading that the quick one does not.
    pub(crate) fn is_extended(&self) -> bool {
        self.is_extended
    }

    /// Gives the constant a rule of its own, if the one that it shares has other priorities.
    fn regroup(&mut self, constant: Name, notation: &Notation) {
        for spelling in spellings(notation) {
            let rules = self.rules_mut(&spelling);
            let Some(index) = position(rules, &spelling) else {
                continue;
            };
            if !rules[index].notation.groups_like(&spelling) {
                Arc::make_mut(&mut rules[index]).regrouped.push(constant);
                let meaning = Meaning::Constants([constant].into_iter().collect());
                let rule = Production::new(&spelling, meaning);
                if let Some(first) = rule.first_delimiter() {
                    self.delimiter_mut(first).is_contested = true;
                }
                self.add_general(rule);
            }
        }
    }

    pub(super) fn add_general(&mut self, rule: Production) {
        self.is_extended = true;
        self.reserve_all(&rule.notation);
        if let Some(first) = rule.first_delimiter().filter(|_| !rule.is_open_left()) {
            self.delimiter_mut(first).opens_general = true;
        }
        self.general.push(Arc::new(rule));
    }

    fn reserve_all(&mut self, notation: &Notation) {
        for (index, text) in notation.delimiters().enumerate() {
            self.reserve(text).is_inner |= index > 0;
        }
    }

    /// The constants that are written with this notation.
    pub(crate) fn constants_with(&self, notation: &Notation) -> Vec<Name> {
        let first = notation.delimiters().next();
        let first = first.and_then(|text| self.delimiter(text.as_str()));
        let rules = first.iter().flat_map(|d| d.prefix.iter().chain(&d.postfix));
        let alike = rules.filter(|rule| rule.notation.looks_like(notation));
        alike.flat_map(|rule| rule.constants()).copied().collect()
    }

    pub(crate) fn remove(&mut self, constant: Name, notation: &Notation) {
        if let Some(indexed) = notation.indexed() {
            self.remove(constant, &indexed.explicit);
            self.remove(constant, &indexed.implicit);
            self.printed_forms.remove(&constant);
        }
        let is_it = |rule: &mut Arc<Production>| {
            rule.constants() == [constant] && rule.notation.looks_like(notation)
        };
        for _ in 0..self.general.extract_if(.., is_it).count() {
            (notation.delimiters()).for_each(|text| self.delimiter_mut(text).uses -= 1);
        }
        for spelling in spellings(notation).into_iter().filter(Notation::is_quick) {
            let rules = self.rules_mut(&spelling);
            let Some(index) = position(rules, &spelling) else {
                continue;
            };
            if let Meaning::Constants(candidates) = &mut Arc::make_mut(&mut rules[index]).meaning {
                candidates.retain(|candidate| *candidate != constant);
                if candidates.is_empty() {
                    rules.remove(index);
                    spelling
                        .delimiters()
                        .for_each(|text| self.delimiter_mut(text).uses -= 1);
                }
            }
        }
        if self
            .notation(constant)
            .is_some_and(|printed| printed.looks_like(notation))
        {
            self.notations.remove(&constant);
        }
    }

    /// Takes `own` out of each rule that also has `generic`. It is still printed as before.
    pub(crate) fn yield_to(&mut self, own: Name, generic: Name) {
        let all = self.delimiters.values_mut().flatten();
        for rule in all.flat_map(|found| found.prefix.iter_mut().chain(&mut found.postfix)) {
            let is_shared =
                matches!(&rule.meaning, Meaning::Constants(all) if all.contains(&generic));
            if is_shared && let Meaning::Constants(all) = &mut Arc::make_mut(rule).meaning {
                all.retain(|candidate| *candidate != own);
            }
        }
    }

    /// Whether only new notations of the library start with this word or symbol.
    pub(crate) fn is_new_delimiter(&self, text: &str) -> bool {
        NEW_WORDS.contains(&text) || self.delimiter(text).is_some_and(Delimiter::is_new)
    }

    /// The delimiters in the text with which only new notations of the library start.
    pub(crate) fn new_delimiters(&self, text: &Text) -> Vec<Name> {
        let normal = Normalised::new(&text.text);
        let tokens = lexer::tokens(self, &normal, 0).unwrap_or_default();
        let delimiters = tokens.iter().filter_map(|token| token.delimiter());
        let new = delimiters.filter(|delimiter| delimiter.is_new());
        new.map(|delimiter| delimiter.text).collect()
    }

    /// Removes the library's new notations that start with this word or symbol.
    pub(crate) fn release(&mut self, text: &str) {
        self.released_words
            .extend(NEW_WORDS.iter().find(|&&word| word == text));
        self.remove_new_rules(|rule| rule.first_delimiter() == Some(Name::new(text)));
    }

    fn remove_new_rules(&mut self, is_unwanted: impl Fn(&Production) -> bool) {
        let all = self.delimiters.values().flatten();
        let rules = all.flat_map(|delimiter| delimiter.prefix.iter().chain(&delimiter.postfix));
        let unwanted = rules.filter(|rule| is_unwanted(rule) && rule.is_new());
        for rule in Vec::from_iter(unwanted.cloned()) {
            if let Meaning::Constants(constants) = &rule.meaning {
                for &constant in constants {
                    self.remove(constant, &rule.notation);
                }
            }
        }
    }

    /// Gives a type operator a notation. It is printed with its first.
    pub(crate) fn add_type_operator(&mut self, name: Name, notation: &Notation) {
        let shared = Arc::new(notation.clone());
        if let Some((_, symbol, right)) = notation.as_infix() {
            let priority = notation.priority;
            self.reserve(symbol).type_operator = Some(TypeOperator {
                name,
                right,
                priority,
            });
        } else {
            self.reserve_all(notation);
            self.type_rules.push((name, Arc::clone(&shared)));
        }
        self.type_notations.entry(name).or_insert(shared);
    }

    pub(crate) fn remove_type_operator(&mut self, name: Name, notation: &Notation) {
        (self.type_rules).retain(|rule| rule.0 != name || !rule.1.looks_like(notation));
        if let Some((_, symbol, _)) = notation.as_infix() {
            let operator = &mut self.delimiter_mut(symbol).type_operator;
            operator.take_if(|operator| operator.name == name);
        }
        if (self.type_notation(name)).is_some_and(|printed| printed.looks_like(notation)) {
            self.type_notations.remove(&name);
        }
    }

    pub(crate) fn notation(&self, constant: Name) -> Option<&Notation> {
        self.notations.get(&constant).map(Arc::as_ref)
    }

    pub(crate) fn type_notation(&self, name: Name) -> Option<&Notation> {
        self.type_notations.get(&name).map(Arc::as_ref)
    }

    /// Whether an infix operator with the same symbol exists and groups differently.
    pub(crate) fn has_other_priorities(&self, notation: &Notation) -> bool {
        let rule = (notation.as_infix()).and_then(|(_, symbol, _)| self.infix(symbol.as_str()));
        let rule = rule.filter(|rule| !rule.notation.groups_like(&meta_conjunction()));
        rule.is_some_and(|rule| !rule.is_new() && !rule.notation.groups_like(notation))
    }

    /// Whether the word is a delimiter, and so no name.
    pub(crate) fn is_reserved(&self, word: &str) -> bool {
        self.delimiter(word).is_some()
    }

    pub(crate) fn is_infix(&self, symbol: &str) -> bool {
        self.infix(symbol).is_some()
    }

    /// The longest delimiter that `text` starts with.
    pub(super) fn longest_delimiter(&self, text: &str) -> Option<&Delimiter> {
        let candidates = self.delimiters.get(&text.chars().next()?)?;
        candidates
            .iter()
            .find(|found| found.uses > 0 && text.starts_with(found.text.as_str()))
    }

    pub(super) fn delimiter(&self, text: &str) -> Option<&Delimiter> {
        self.longest_delimiter(text)
            .filter(|found| found.text.as_str() == text)
    }

    /// Whether a rule starts with the symbol, so that it could go on with a term before it.
    pub(super) fn is_operator(&self, symbol: &str) -> bool {
        self.delimiter(symbol)
            .is_some_and(|delimiter| !(delimiter.postfix.is_empty() && delimiter.prefix.is_empty()))
    }

    pub(super) fn infix(&self, symbol: &str) -> Option<&Production> {
        self.delimiter(symbol)?.infix()
    }

    pub(super) fn add_rule(&mut self, notation: &Notation, meaning: &Meaning) {
        for spelling in spellings(notation) {
            let rules = self.rules_mut(&spelling);
            if let (Some(index), Meaning::Constants(new)) = (position(rules, &spelling), meaning)
                && let Meaning::Constants(old) = &mut Arc::make_mut(&mut rules[index]).meaning
            {
                old.retain(|candidate| !new.contains(candidate));
                old.extend_from_slice(new);
                continue;
            }
            let rule = Production::new(&spelling, meaning.clone());
            // A rule must not be hidden by one that is a prefix of it, nor by a built-in form.
            let is_builtin = |rule: &Production| !matches!(rule.meaning, Meaning::Constants(_));
            let place = rules
                .iter()
                .position(|other| is_builtin(other) || other.rest.len() < rule.rest.len());
            rules.insert(place.unwrap_or(rules.len()), Arc::new(rule));
            self.reserve_all(&spelling);
        }
    }

    pub(super) fn reserve(&mut self, text: Name) -> &mut Delimiter {
        let delimiter = self.delimiter_mut(text);
        delimiter.uses += 1;
        delimiter
    }

    /// The list in which a rule with this notation belongs.
    fn rules_mut(&mut self, notation: &Notation) -> &mut Vec<Arc<Production>> {
        let first = notation
            .delimiters()
            .next()
            .expect("a notation has a delimiter");
        let delimiter = self.delimiter_mut(first);
        match notation.symbols().next() {
            Some(Piece::Argument(_)) => &mut delimiter.postfix,
            _ => &mut delimiter.prefix,
        }
    }

    fn delimiter_mut(&mut self, text: Name) -> &mut Delimiter {
        let symbols = text.as_str();
        let list = self
            .delimiters
            .entry(symbols.chars().next().unwrap_or(' '))
            .or_default();
        let index = list
            .iter()
            .position(|found| found.text == text)
            .unwrap_or_else(|| {
                let count =
                    |brackets: &str| symbols.matches(|c| brackets.contains(c)).count() as i32;
                let depth = count("([{⟨⟦⦇⦃⟪⇘") - count(")]}⟩⟧⦈⦄⟫⇙");
                let (prefix, postfix) = (Vec::new(), Vec::new());
                let index = list.partition_point(|found| found.text.as_str().len() > symbols.len());
                let type_operator = None;
                list.insert(
                    index,
                    Delimiter {
                        text,
                        depth,
                        prefix,
                        postfix,
                        type_operator,
                        is_inner: false,
                        opens_general: false,
                        is_contested: false,
                        uses: 0,
                    },
                );
                index
            });
        &mut list[index]
    }
}

impl Delimiter {
    fn is_new(&self) -> bool {
        let mut rules = self.prefix.iter().chain(&self.postfix).peekable();
        rules.peek().is_some() && rules.all(|rule| rule.is_new())
    }

    pub(super) fn infix(&self) -> Option<&Production> {
        self.postfix
            .iter()
            .map(Arc::as_ref)
            .find(|rule| rule.is_infix())
    }
}

fn position(rules: &[Arc<Production>], notation: &Notation) -> Option<usize> {
    rules
        .iter()
        .position(|rule| rule.notation.looks_like(notation))
}

/// The notation, and its ASCII form if it has one.
fn spellings(notation: &Notation) -> Vec<Notation> {
    let mut ascii = notation.clone();
    for piece in &mut ascii.pieces {
        if let Piece::Delimiter(text) = piece
            && let Some((_, plain)) = ASCII_SPELLINGS.iter().find(|pair| pair.0 == text.as_str())
        {
            *text = Name::new(plain);
        }
    }
    if ascii.pieces == notation.pieces {
        vec![ascii]
    } else {
        vec![notation.clone(), ascii]
    }
}
