//! Terms and types as text, in the notation of a signature.
//!
//! The text reads back as the same term, up to normal form and the types that inference finds.
//! Dictionaries and class premises are left out, as they are in the source.

mod binders;
mod records;
mod special;
mod strings;
mod translations;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Signature, is_class_premise};
use crate::logic::{ConstName, Logic, Name, Subst, Term, TermKind, Type, TypeKind, name};
use crate::syntax::inner::{APPLICATION, Notation, Piece};
use crate::syntax::{MAX_PRIORITY, symbols};

/// A shared term may be exponentially long when written out. Nobody reads more than this.
const MAX_LENGTH: usize = 100_000;

impl Signature {
    pub(crate) fn print(&self, logic: &Logic, mut term: Term) -> String {
        while let Some((premise, rest)) = logic.as_implies(term)
            && is_class_premise(logic, premise)
        {
            term = rest;
        }
        let mut printer = Printer {
            signature: self,
            logic,
            text: String::new(),
            bound: Vec::new(),
            used: FxHashSet::default(),
            renamed: FxHashMap::default(),
        };
        printer.name_free_variables(term);
        printer.term(term, 0);
        printer.text
    }

    pub(crate) fn print_type(&self, logic: &Logic, ty: Type) -> String {
        let mut text = String::new();
        self.write_type(logic, ty, 0, &mut text);
        text
    }

    fn write_type(&self, logic: &Logic, ty: Type, least: u16, text: &mut String) {
        let parts = (self.as_record_type(logic, ty)).or_else(|| logic.type_parts(ty));
        let Some((name, arguments)) = parts.filter(|_| text.len() < MAX_LENGTH) else {
            return text.push_str(match logic.type_kind(ty) {
                TypeKind::Var(name) => name.as_str(),
                _ => "…",
            });
        };
        let infix = match self.grammar().type_notation(name) {
            _ if logic.as_fun(ty).is_some() => Some(((1, Name::new("⇒"), 0), 0)),
            notation => notation.and_then(|found| Some((found.as_infix()?, found.priority))),
        };
        if let Some(notation) = self
            .grammar()
            .type_notation(name)
            .filter(|_| infix.is_none())
        {
            let mut arguments = arguments.iter();
            text.push_str(if notation.priority < least { "(" } else { "" });
            for &piece in &notation.pieces {
                match piece {
                    Piece::Delimiter(symbol) => text.push_str(symbol.as_str()),
                    Piece::Space => text.push(' '),
                    Piece::Argument(least) => {
                        if let Some(&argument) = arguments.next() {
                            self.write_type(logic, argument, least, text);
                        }
                    }
                }
            }
            return text.push_str(if notation.priority < least { ")" } else { "" });
        }
        match (infix, &arguments[..]) {
            (Some(((left, symbol, right), priority)), &[first, second]) => {
                text.push_str(if priority < least { "(" } else { "" });
                self.write_type(logic, first, left, text);
                text.extend([" ", symbol.as_str(), " "]);
                self.write_type(logic, second, right, text);
                return text.push_str(if priority < least { ")" } else { "" });
            }
            (_, []) => {}
            (_, &[only]) => {
                self.write_type(logic, only, MAX_PRIORITY, text);
                text.push(' ');
            }
            _ => {
                for (index, &argument) in arguments.iter().enumerate() {
                    text.push_str(if index == 0 { "(" } else { ", " });
                    self.write_type(logic, argument, 0, text);
                }
                text.push_str(") ");
            }
        }
        text.push_str(self.type_names.shortest(name, |_| false));
    }
}

struct Printer<'a> {
    signature: &'a Signature,
    logic: &'a Logic,
    text: String,
    /// A free variable for each binder around the current place, innermost last.
    bound: Vec<Term>,
    /// The names of those and of the free variables.
    used: FxHashSet<Name>,
    /// What the variables that the prover made up are called.
    renamed: FxHashMap<Name, Name>,
}

impl Printer<'_> {
    fn name_free_variables(&mut self, term: Term) {
        let mut made_up = Vec::new();
        for variable in self.logic.free_vars(term) {
            match (self.logic.kind(variable), self.logic.hint(variable)) {
                (TermKind::Var(name, _), hint) if name != hint => made_up.push((name, hint)),
                (_, name) => drop(self.used.insert(name)),
            }
        }
        for (name, hint) in made_up {
            let shown = self.new_name(hint);
            self.renamed.insert(name, shown);
        }
    }

    /// Takes a name like `hint` that is not in use.
    fn new_name(&mut self, hint: Name) -> Name {
        let hint = Some(hint.as_str())
            .filter(|hint| symbols::is_plain_name(hint))
            .unwrap_or("x");
        let mut name = Name::new(hint);
        // Counting from the depth finds a free number at once, however many `x` there are.
        let mut suffixes = std::iter::once("'".to_owned())
            .chain((self.bound.len()..).map(|number| number.to_string()));
        while self.signature.grammar().is_reserved(name.as_str()) || !self.used.insert(name) {
            name = Name::new(&format!("{hint}{}", suffixes.next().unwrap_or_default()));
        }
        name
    }

    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Writes a phrase, in parentheses if its priority is below `least`.
    fn phrase(&mut self, priority: u16, least: u16, write: impl FnOnce(&mut Self)) {
        self.put(if priority < least { "(" } else { "" });
        write(self);
        self.put(if priority < least { ")" } else { "" });
    }

    fn term(&mut self, term: Term, least: u16) {
        if self.text.len() > MAX_LENGTH {
            return self.put("…");
        }
        if let Some(value) = self.logic.as_numeral(term) {
            return self.put(&value.to_string());
        }
        let (head, arguments) = self.logic.strip_app(term);
        match self.logic.kind(head) {
            TermKind::Const(name, _) => match self.fold(name, term) {
                Some((abbreviation, arguments)) => self.constant(abbreviation, &arguments, least),
                None => self.constant_or_form(name, head, &arguments, least),
            },
            TermKind::Var(name, _) => self.applied(&arguments, least, |this, _| {
                this.put(this.renamed.get(&name).unwrap_or(&name).as_str())
            }),
            TermKind::Bound(index, _) => self.applied(&arguments, least, |this, _| {
                match this.bound.iter().rev().nth(index as usize) {
                    Some(&variable) => this.term(variable, 0),
                    None => this.put(&format!("${index}")),
                }
            }),
            _ => self.applied(&arguments, least, |this, least| this.lambda(head, least)),
        }
    }

    /// Writes a head, which is told its least priority, and arguments after it.
    fn applied(&mut self, arguments: &[Term], least: u16, head: impl FnOnce(&mut Self, u16)) {
        if arguments.is_empty() {
            return head(self, least);
        }
        self.phrase(APPLICATION, least, |this| {
            head(this, MAX_PRIORITY);
            for &argument in arguments {
                this.put(if this.text.ends_with('↑') { "" } else { " " });
                this.term(argument, MAX_PRIORITY);
            }
        });
    }

    /// The newest abbreviation that stands for the term, with its arguments.
    fn fold(&self, head: Name, term: Term) -> Option<(Name, Vec<Term>)> {
        let logic = self.logic;
        // The numeral `2` at `int` is also `int 2`.
        let digits = logic.as_app(term).map(|(_, digits)| digits);
        if digits.is_some_and(|digits| self.generic_numeral(head, &[digits]).is_some()) {
            return None;
        }
        let foldings =
            Some(self.signature.foldings.all(logic, head)).filter(|all| !all.is_empty())?;
        let mut closed = term;
        for &variable in self.bound.iter().rev() {
            if logic.is_closed(closed) {
                break;
            }
            closed = logic.beta_app(
                logic.binder(head, logic.type_of(variable), closed),
                variable,
            );
        }
        let closed = Some(logic.normalize(closed)).filter(|&closed| logic.is_closed(closed))?;
        foldings.iter().rev().find_map(|folding| {
            let mut subst = Subst::default();
            logic
                .match_term(folding.body, closed, &mut subst)
                .then_some(())?;
            let arguments = folding
                .parameters
                .iter()
                .map(|&parameter| subst.get(parameter));
            let arguments: Vec<Term> = arguments.collect::<Option<_>>()?;
            // Folding `f x` into `g (λx. f x)` would never end.
            let is_smaller = |&argument: &Term| logic.size(argument) < logic.size(closed);
            arguments
                .iter()
                .all(is_smaller)
                .then_some((folding.name, arguments))
        })
    }

    fn constant_or_form(&mut self, name: Name, head: Term, arguments: &[Term], least: u16) {
        if let Some(literal) = self.text_literal(name, arguments) {
            return self.put(&literal);
        }
        if let Some(form) = self.record_form(name, arguments) {
            return self.record(form, least);
        }
        match self.special_form(name, head, arguments) {
            Some((form, used)) => {
                self.applied(&arguments[used..], least, |this, least| {
                    this.form(form, least)
                });
            }
            None => self.constant(name, arguments, least),
        }
    }

    /// Whether this is the dictionary that inference would insert.
    fn is_implied(&self, dictionary: Term) -> bool {
        let ty = self.logic.type_of(dictionary);
        self.signature.implied_dictionary(self.logic, ty) == Some(dictionary)
    }

    fn constant(&mut self, name: Name, arguments: &[Term], least: u16) {
        let signature = self.signature;
        let hidden = signature
            .constant(self.logic, name)
            .map_or(0, |constant| constant.dictionaries.len());
        let (dictionaries, arguments) = arguments.split_at(hidden.min(arguments.len()));
        let explicit = dictionaries
            .first()
            .copied()
            .filter(|&first| !self.is_implied(first));
        if let Some(numeral) = self
            .generic_numeral(name, arguments)
            .filter(|_| explicit.is_none())
        {
            return self.put(&numeral);
        }
        if let Some(form) = signature.grammar().printed_form(name)
            && let Some((inside, after)) = arguments.split_at_checked(form.arity)
        {
            return self.applied(after, least, |this, least| {
                this.translated(form, inside, least)
            });
        }
        match signature
            .grammar()
            .notation(name)
            .filter(|_| explicit.is_none())
        {
            Some(notation) if notation.is_binder && !arguments.is_empty() => {
                let binder =
                    |this: &mut Self, least| this.binder(name, notation, arguments[0], least);
                self.applied(&arguments[1..], least, binder);
            }
            Some(notation) if !notation.is_binder && notation.arity() <= arguments.len() => {
                let (inside, after) = arguments.split_at(notation.arity());
                self.applied(after, least, |this, least| {
                    this.notation(name, notation, inside, least)
                });
            }
            notation => self.applied(arguments, least, |this, _| {
                if let Some((_, symbol, _)) = notation.and_then(Notation::as_infix) {
                    return this.put(&format!("({symbol})"));
                }
                let taken = |word: &str| {
                    (arguments.is_empty() && signature.needs_argument(word, name))
                        || this.used.contains(&Name::new(word))
                        || signature.grammar().is_reserved(word)
                };
                let is_select = name == name!("select");
                this.put(if is_select {
                    "Eps"
                } else {
                    signature
                        .constant_names
                        .shortest(this.generic_of(name), taken)
                });
                if let Some(dictionary) = explicit {
                    this.put("⇘");
                    this.term(dictionary, 0);
                    this.put("⇙");
                }
            }),
        }
    }

    /// The generic constant that has taken over the plain name of this one, or else this one.
    fn generic_of(&self, constant: Name) -> Name {
        let generic = self.signature.library_constant(Name::new(constant.base()));
        let has_taken_over = |&generic: &Name| {
            constant.is_in_library() && self.signature.is_arithmetic(self.logic, generic)
        };
        generic.filter(has_taken_over).unwrap_or(constant)
    }

    /// The digits of a numeral at a type other than `nat`. `arguments` follow the dictionaries.
    fn generic_numeral(&self, constant: Name, arguments: &[Term]) -> Option<String> {
        match (ConstName::try_from(constant).ok()?, arguments) {
            (ConstName::OperationsZero, []) => Some("0".to_owned()),
            (ConstName::One, []) => Some("1".to_owned()),
            (ConstName::OfNat, &[natural]) => {
                let value = self.logic.as_numeral(natural)?;
                (value.bits() > 1).then(|| value.to_string())
            }
            _ => None,
        }
    }

    fn notation(&mut self, constant: Name, notation: &Notation, arguments: &[Term], least: u16) {
        let pieces = &notation.pieces;
        // After a function, the `<` of `<P> c <Q>` would be read as a comparison.
        let is_argument = !matches!(pieces[0], Piece::Delimiter(first) if self.signature.grammar().is_infix(first.as_str()));
        let priority = notation.priority.min(if is_argument {
            MAX_PRIORITY
        } else {
            APPLICATION
        });
        self.phrase(priority, least, |this| {
            let mut arguments = arguments.iter();
            for (index, piece) in pieces.iter().enumerate() {
                let priority = match *piece {
                    Piece::Argument(priority) => priority,
                    Piece::Delimiter(text) => {
                        this.delimiter(text.as_str());
                        continue;
                    }
                    Piece::Space => {
                        this.put(" ");
                        continue;
                    }
                };
                let Some(&argument) = arguments.next() else {
                    break;
                };
                let start = this.text.len();
                // An argument at either end must not reach out of the phrase.
                let is_open = index == 0 || index + 1 == pieces.len();
                if !(constant.base() == "STR" && this.string(argument)) {
                    this.term(
                        argument,
                        if is_open {
                            priority.max(notation.priority)
                        } else {
                            priority
                        },
                    );
                }
                this.separate(start);
            }
        });
    }

    fn delimiter(&mut self, text: &str) {
        let start = self.text.len();
        self.put(text);
        self.separate(start);
    }

    /// Puts a space at `at` if the tokens on its two sides would be read as one.
    fn separate(&mut self, at: usize) {
        let (before, after) = self.text.split_at(at);
        let (Some(last), Some(next)) = (before.chars().next_back(), after.chars().next()) else {
            return;
        };
        let is_word = |symbol: char| symbol.is_alphanumeric() || symbol == '_' || symbol == '\'';
        if (is_word(last) && is_word(next))
            || self
                .signature
                .grammar()
                .is_reserved(&format!("{last}{next}"))
        {
            self.text.insert(at, ' ');
        }
    }
}
