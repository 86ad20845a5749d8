//! The rules of `syntax` declarations: their arguments may be phrases that are no terms.
//!
//! Those of Isabelle's own nonterminals join the grammar when a declaration first mentions one.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::grammar::{Grammar, Meaning, Production};
use super::translations::TranslationText;
use super::{Notation, TypeExpression, TypeName};
use crate::logic::Name;
use crate::syntax::MAX_PRIORITY;

/// A kind of phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Category {
    Term,
    /// What a binder binds: `x`, `x :: T`, `(a, b)` or `_`.
    Pattern,
    Named(Name),
}

/// One entry of `syntax`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct SyntaxRule {
    /// Without one, the rule copies its only argument.
    pub(crate) constant: Option<Name>,
    pub(crate) notation: Option<Notation>,
    /// Those of the arguments, and then that of the whole.
    pub(crate) categories: Vec<Category>,
}

/// A constant, a template, and the kinds of its arguments and of the whole.
type BuiltinRule = (&'static str, &'static str, &'static str);

/// By the nonterminals that bring them.
#[rustfmt::skip]
const FAMILIES: &[(&[&str], &[BuiltinRule])] = &[
    (&["args"], &[("", "_", "logic args"), ("_args", "_,_", "logic args args")]),
    (&["idts"], &[("", "_", "idt idts"), ("_idts", "_ _", "idt idts idts")]),
    (&["pttrns"], &[("", "_", "idt pttrns"), ("_pttrns", "_ _", "idt pttrns pttrns")]),
    (&["updbind", "updbinds"], &[
        ("_updbind", "_:=_", "logic logic updbind"),
        ("", "_", "updbind updbinds"),
        ("_updbinds", "_,_", "updbind updbinds updbinds"),
    ]),
    (&["lupdbind", "lupdbinds"], &[
        ("_lupdbind", "_:=_", "logic logic lupdbind"),
        ("", "_", "lupdbind lupdbinds"),
        ("_lupdbinds", "_,_", "lupdbind lupdbinds lupdbinds"),
    ]),
    (&["maplet", "maplets"], &[
        ("_maplet", "_↦_", "logic logic maplet"),
        ("", "_", "maplet maplets"),
        ("_Maplets", "_,_", "maplet maplets maplets"),
    ]),
    (&["letbind", "letbinds"], &[
        ("_bind", "_=_", "idt logic letbind"),
        ("", "_", "letbind letbinds"),
        ("_binds", "_;_", "letbind letbinds letbinds"),
    ]),
];

/// What Isabelle's own syntax constants mean, where a translation leaves one behind.
const BUILTIN_TRANSLATIONS: &[(&str, &str)] = &[
    ("_abs x t", "λx. t"),
    ("λ(_idts x y). t", "λx y. t"),
    ("λ(_pttrns x y). t", "λx y. t"),
    ("∀(_idts x y). t", "∀x y. t"),
    ("∃(_idts x y). t", "∃x y. t"),
    ("[_args x y]", "[x, y]"),
    ("{_args x y}", "{x, y}"),
    ("{#_args x y#}", "{#x, y#}"),
    ("(t, _args x y)", "(t, x, y)"),
    ("_list x", "[x]"),
    ("_Finset x", "{x}"),
    ("_Update f (_updbinds x y)", "_Update (_Update f x) y"),
    ("_Update f (_updbind x y)", "f(x := y)"),
    ("_LUpdate f (_lupdbinds x y)", "_LUpdate (_LUpdate f x) y"),
    ("_LUpdate f (_lupdbind x y)", "f[x := y]"),
    ("_MapUpd f (_Maplets x y)", "_MapUpd (_MapUpd f x) y"),
    ("_MapUpd f (_maplet x y)", "f(x ↦ y)"),
    ("_Let (_binds x y) t", "_Let x (_Let y t)"),
    ("_Let (_bind x y) t", "let x = y in t"),
];

fn builtin_category(name: &str) -> Option<Category> {
    let is_family = |family: &(&[&str], _)| family.0.contains(&name);
    match name {
        "id" | "id_position" | "idt" | "pttrn" => Some(Category::Pattern),
        _ => (FAMILIES.iter().any(is_family)).then(|| Category::Named(Name::new(name))),
    }
}

impl Grammar {
    pub(crate) fn add_nonterminal(&mut self, name: Name) {
        self.nonterminals.push(name);
    }

    pub(crate) fn is_syntax_constant(&self, name: Name) -> bool {
        self.syntax_constants.contains(&name)
    }

    /// The kinds of the first arguments of a type of `syntax`, and then that of the rest.
    pub(crate) fn categories(&self, mut ty: &TypeExpression, arity: usize) -> Vec<Category> {
        let category = |ty: &TypeExpression| match ty {
            TypeExpression::Apply(TypeName::Written(name), ..) => {
                match self.nonterminals.contains(name) {
                    true => Category::Named(*name),
                    false => builtin_category(name.as_str()).unwrap_or(Category::Term),
                }
            }
            _ => Category::Term,
        };
        let mut categories = Vec::new();
        while let TypeExpression::Function(domain, range) = ty
            && categories.len() < arity
        {
            categories.push(category(domain));
            ty = range;
        }
        categories.push(category(ty));
        categories
    }

    pub(crate) fn add_syntax(&mut self, rule: &SyntaxRule) {
        self.add_builtin_translations();
        self.syntax_constants.extend(rule.constant);
        let (Some(notation), [arguments @ .., result]) = (&rule.notation, &rule.categories[..])
        else {
            return;
        };
        for &category in &rule.categories {
            self.provide(category);
        }
        let production = Production {
            arguments: arguments.to_vec(),
            result: *result,
            ..Production::new(
                notation,
                Meaning::Constants(rule.constant.into_iter().collect()),
            )
        };
        self.add_general(production);
    }

    /// Adds the rules of one of Isabelle's nonterminals, unless they are there.
    fn provide(&mut self, category: Category) {
        let name = match category {
            Category::Term => return,
            Category::Pattern => return self.has_patterns = true,
            Category::Named(name) => name,
        };
        let family = FAMILIES.iter().find(|f| f.0.contains(&name.as_str()));
        let Some((names, rules)) = family.filter(|_| !self.nonterminals.contains(&name)) else {
            return;
        };
        (self.nonterminals).extend(names.iter().map(|name| Name::new(name)));
        for &(constant, template, kinds) in *rules {
            let category = |kind| builtin_category(kind).unwrap_or(Category::Term);
            self.add_syntax(&SyntaxRule {
                constant: (!constant.is_empty()).then(|| Name::new(constant)),
                notation: Some(Notation::builtin(template, &[], MAX_PRIORITY)),
                categories: kinds.split(' ').map(category).collect(),
            });
        }
    }

    pub(crate) fn add_builtin_translations(&mut self) {
        if !self.syntax_constants.is_empty() {
            return;
        }
        let texts = BUILTIN_TRANSLATIONS.iter().map(|rule| rule.0);
        let words =
            texts.flat_map(|text| text.split(|c: char| !(c.is_ascii_alphabetic() || c == '_')));
        let constants: Vec<Name> = words
            .filter(|w| w.starts_with('_'))
            .map(Name::new)
            .collect();
        self.syntax_constants.extend(constants);
        for (from, to) in BUILTIN_TRANSLATIONS {
            let text = TranslationText {
                from: (*from).to_owned(),
                to: (*to).to_owned(),
                constants: Vec::new(),
            };
            (self.builtin_translations).extend(self.read_translation(&text).map(Arc::new));
        }
    }
}
