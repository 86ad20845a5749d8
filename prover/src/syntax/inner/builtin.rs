//! The grammar that every theory starts with: the connectives and the special forms.

use super::big_operators::BigOperator;
use super::grammar::{Grammar, Meaning};
use super::{BINDING_FORM, LAMBDA, Notation, RELATION, UPDATE};
use crate::logic::{ConstName, Name, TypeName, name};
use crate::syntax::MAX_PRIORITY;

/// Syntax that a template cannot describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Parentheses,
    List,
    Set,
    Multiset,
    Premises,
    Lambda,
    NotExists,
    If,
    Let,
    Case,
    Big(BigOperator),
    ListUpdate,
    FunctionUpdate,
    Record,
    RecordUpdate,
    TypeConstraint,
    Dictionary,
}

/// A notation with the first symbol can also be written with the second.
pub(super) const ASCII_SPELLINGS: &[(&str, &str)] = &[
    ("⟹", "==>"),
    ("⟶", "-->"),
    ("⟷", "<->"),
    ("≡", "=="),
    ("∧", "&"),
    ("∨", "|"),
    ("¬", "~"),
    ("≠", "~="),
    ("∀", "ALL"),
    ("∃", "EX"),
    ("∃!", "EX!"),
    ("⋀", "!!"),
    ("λ", "%"),
    ("⟦", "[|"),
    ("≤", "<="),
    ("≥", ">="),
    ("∈", ":"),
    ("∉", "~:"),
    ("∪", "Un"),
    ("∩", "Int"),
    ("∘", "o"),
    ("∈#", ":#"),
    ("∉#", "~:#"),
    ("⊆#", "<=#"),
    ("⊂#", "<#"),
    ("⊇#", ">=#"),
    ("∏", "PROD"),
    ("∑", "SUM"),
    ("⋃", "UN"),
    ("⤜", ">>="),
    ("⪢", ">>"),
    ("→", "->"),
    ("⊨", "|="),
    ("∃⇩A", "EXA"),
    ("⟹⇩A", "==>⇩A"),
    ("↦⇩r", "|->⇩r"),
    ("↦⇩a", "|->⇩a"),
];

/// The delimiters inside special forms.
const PUNCTUATION: &[&str] = &[
    ")", "]", "}", "#}", "⟧", "|]", "⇙", ",", ";", ".", ":=", "←", "<-", "⇒", "=>", "then", "else",
    "in", "of", "↦", "|->", "[↦]", "[|->]", "…", "...",
];

/// Old ways to write binders. They count only where a term starts, and no notation does.
pub(super) const OLD_BINDERS: &[(&str, &str)] = &[
    ("!", "∀"),
    ("?", "∃"),
    ("?!", "∃!"),
    ("@", "SOME"),
    ("϶", "SOME"),
];

/// The words of special forms that the first release left to theories. A constant takes them back.
pub(super) const NEW_WORDS: &[&str] = &["MAX", "MIN", "PROP", "Trueprop"];

/// `&&&`, which likewise gives way to a theory's own notation.
pub(super) fn meta_conjunction() -> Notation {
    Notation::builtin("_ &&& _", &[3, 2], 2)
}

impl Grammar {
    pub(crate) fn builtin() -> Grammar {
        let mut grammar = Grammar::default();
        grammar.add_connectives();
        grammar.add(ConstName::Conj.name(), &meta_conjunction(), true);
        grammar.add_forms();
        for &text in PUNCTUATION {
            grammar.reserve(Name::new(text)).is_inner = true;
        }
        for (text, _) in OLD_BINDERS {
            grammar.reserve(Name::new(text));
        }
        grammar.reserve(Name::new("|")).is_inner = true;
        for template in ["_ × _", "_ * _"] {
            let notation = Notation::builtin(template, &[21, 20], 20);
            grammar.add_type_operator(TypeName::Prod.name(), &notation);
        }
        grammar
    }

    fn add_connectives(&mut self) {
        for (constant, template, priorities, priority) in [
            (name!("="), "_ = _", &[RELATION, RELATION + 1][..], RELATION),
            (name!("="), "_ ⟷ _", &[26, 25], 25),
            (name!("="), "_ ≡ _", &[3, 3], 2),
            (ConstName::Not.name(), "¬ _", &[40], 40),
            (ConstName::Conj.name(), "_ ∧ _", &[36, 35], 35),
            (ConstName::Disj.name(), "_ ∨ _", &[31, 30], 30),
            (ConstName::Implies.name(), "_ ⟶ _", &[26, 25], 25),
            (ConstName::Implies.name(), "_ ⟹ _", &[2, 1], 1),
            (ConstName::Implies.name(), "_ =simp=> _", &[2, 1], 1),
        ] {
            self.add(
                constant,
                &Notation::builtin(template, priorities, priority),
                false,
            );
        }
        for (constant, template, priority) in [
            (ConstName::All.name(), "∀_", BINDING_FORM),
            (ConstName::All.name(), "⋀_", 0),
            (ConstName::Ex.name(), "∃_", BINDING_FORM),
            (name!("select"), "SOME _", BINDING_FORM),
        ] {
            let notation = Notation::builtin(template, &[priority], priority);
            self.add(
                constant,
                &Notation {
                    is_binder: true,
                    ..notation
                },
                false,
            );
        }
        for (template, left, meaning) in [
            ("_ ≠ _", RELATION, Meaning::Negated("=")),
            ("_ ∉ _", RELATION + 1, Meaning::Negated("∈")),
            ("_ ∉# _", RELATION + 1, Meaning::Negated("∈#")),
            ("_ > _", RELATION + 1, Meaning::Flipped("<")),
            ("_ ≥ _", RELATION + 1, Meaning::Flipped("≤")),
            ("_ ⊃ _", RELATION + 1, Meaning::Flipped("⊂")),
            ("_ ⊇ _", RELATION + 1, Meaning::Flipped("⊆")),
            ("_ ⊃# _", RELATION + 1, Meaning::Flipped("⊂#")),
            ("_ ⊇# _", RELATION + 1, Meaning::Flipped("⊆#")),
        ] {
            self.add_rule(
                &Notation::builtin(template, &[left, RELATION + 1], RELATION),
                &meaning,
            );
        }
    }

    fn add_forms(&mut self) {
        for (template, left, priority, form) in [
            ("'(", 0, MAX_PRIORITY, Form::Parentheses),
            ("[", 0, MAX_PRIORITY, Form::List),
            ("{", 0, MAX_PRIORITY, Form::Set),
            ("{#", 0, MAX_PRIORITY, Form::Multiset),
            ("⟦", 0, 1, Form::Premises),
            ("λ", 0, LAMBDA, Form::Lambda),
            ("∄", 0, BINDING_FORM, Form::NotExists),
            ("if", 0, BINDING_FORM, Form::If),
            ("let", 0, BINDING_FORM, Form::Let),
            ("case", 0, BINDING_FORM, Form::Case),
            ("∏", 0, BINDING_FORM, Form::Big(BigOperator::Product)),
            ("∑", 0, BINDING_FORM, Form::Big(BigOperator::Sum)),
            ("⋃", 0, MAX_PRIORITY, Form::Big(BigOperator::Union)),
            ("⋂", 0, MAX_PRIORITY, Form::Big(BigOperator::Intersection)),
            ("⨆", 0, MAX_PRIORITY, Form::Big(BigOperator::Supremum)),
            ("⨅", 0, MAX_PRIORITY, Form::Big(BigOperator::Infimum)),
            ("_[", UPDATE, UPDATE, Form::ListUpdate),
            ("_'(", UPDATE, UPDATE, Form::FunctionUpdate),
            ("_::", LAMBDA, LAMBDA, Form::TypeConstraint),
            ("_⇘", MAX_PRIORITY, MAX_PRIORITY, Form::Dictionary),
        ] {
            self.add_rule(
                &Notation::builtin(template, &[left], priority),
                &Meaning::Form(form),
            );
        }
    }
}
