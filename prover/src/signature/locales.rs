//! The names and notation of local theories, and the abbreviations that their instances bring.

use serde::{Deserialize, Serialize};

use super::{Folding, Instance, NotationChange, Signature, Sort, Sorts, TypeInfo, is_dictionary};
use crate::logic::{Logic, Name, Subst, Term, Type};
use crate::syntax::inner::Notation;
use crate::syntax::{Error, Span};

/// Stands in the name of every local theory, and of no other.
pub(crate) const LOCAL_MARK: char = '°';

/// `notation`, or with `is_added` false `no_notation`.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct NotationEdit {
    /// A way to write the constant.
    pub(crate) constant: Name,
    notation: Notation,
    is_added: bool,
    input_only: bool,
}

/// A type or a constant, by its full name, that is to get more spellings.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Alias {
    Type(Name),
    Constant(Name),
}

impl Alias {
    pub(crate) fn base(self) -> Name {
        let (Self::Type(full) | Self::Constant(full)) = self;
        Name::new(full.base())
    }
}

/// A constant or an abbreviation that a command has declared.
pub(crate) struct NewName {
    pub(crate) name: Name,
    /// What the name is read as, with dictionary variables.
    pub(crate) meaning: Term,
    pub(crate) classes: Vec<Term>,
    pub(crate) is_printed: bool,
}

impl Signature {
    /// From now on, new names are qualified by `name`.
    pub(crate) fn enter_local_theory(&mut self, name: Name) {
        debug_assert!(name.as_str().contains(LOCAL_MARK));
        self.theory = name;
    }

    /// Makes the type variable with the base name of `ty` mean that type, which has this sort.
    pub(crate) fn fix_type(&mut self, logic: &Logic, ty: Type, sort: &Sort, dictionaries: &[Name]) {
        let Some(operator) = logic.type_operator(ty) else {
            return;
        };
        let info = TypeInfo {
            parameters: Vec::new(),
            expansion: None,
        };
        self.set_type(operator, info);
        let mut dictionaries = dictionaries.iter().copied();
        for class in sort.classes() {
            let instance = Instance {
                class,
                arguments: Vec::new(),
                dictionary: class
                    .has_dictionary()
                    .then(|| dictionaries.next())
                    .flatten(),
            };
            self.declare_instance(operator, instance);
        }
    }

    /// The type that a local theory has fixed for the type variable of this name.
    pub(crate) fn fixed_type(&self, logic: &Logic, variable: Name) -> Option<Type> {
        self.theory.as_str().contains(LOCAL_MARK).then_some(())?;
        Some(logic.type_app(self.type_spelt(variable)?, &[]))
    }

    pub(super) fn check_fixed_sort(
        &self,
        logic: &Logic,
        ty: Type,
        sort: Sort,
        span: Span,
    ) -> super::Result<()> {
        let required = self.require_sort(logic, ty, sort, &mut Sorts::default());
        required.map_err(|_| {
            let name = self.print_type(logic, ty);
            Error::new(
                span,
                format!("`{name}` is fixed here; write its sort where it is introduced"),
            )
        })
    }

    /// The type variables that inference must not make up, since they would print as fixed types.
    pub(crate) fn shadowed_type_variables(&self, logic: &Logic) -> Vec<Type> {
        if !self.theory.as_str().contains(LOCAL_MARK) {
            return Vec::new();
        }
        let names = ('a'..='z').map(|letter| Name::new(&format!("'{letter}")));
        let fixed = names.filter(|&name| self.type_spelt(name).is_some());
        fixed.map(|name| logic.type_var(name)).collect()
    }

    pub(crate) fn fix_constant(
        &mut self,
        logic: &Logic,
        name: Name,
        constant: Term,
        notation: Option<&Notation>,
    ) {
        let ty = logic.type_of(constant);
        self.add_constant(logic, name, ty, &Sorts::default(), None);
        if let Some(notation) = notation {
            self.add_notation(name, notation.clone(), false);
        }
    }

    pub(crate) fn alias_constant(&mut self, spelling: Name, constant: Name) {
        self.constant_names.alias(spelling, constant);
    }

    pub(crate) fn add_alias(&mut self, spelling: &str, alias: Alias) {
        match alias {
            Alias::Type(full) => self.type_names.alias(Name::new(spelling), full),
            Alias::Constant(full) => self.constant_names.alias(Name::new(spelling), full),
        }
    }

    /// The types and constants that are new since `before`, and that their plain names mean.
    pub(crate) fn aliases_since(&self, before: &Signature) -> Vec<Alias> {
        let types = self.types.changes_since(&before.types).into_iter();
        let constants = self
            .constants
            .changes_since(&before.constants)
            .into_iter()
            .map(|(name, _)| name);
        let visible = constants.filter(|&name| self.resolve_constant(name.base()) == Some(name));
        types
            .map(|(name, _)| Alias::Type(name))
            .chain(visible.map(Alias::Constant))
            .collect()
    }

    pub(crate) fn constants_since(&self, logic: &Logic, before: &Signature) -> Vec<NewName> {
        let foldings = self.foldings.changes_since(&before.foldings);
        let changes = self.constants.changes_since(&before.constants);
        let describe = |(name, constant): (Name, &super::Constant)| {
            let dictionaries = constant.sorts.dictionaries(logic, constant.ty);
            let types: Vec<Type> = dictionaries.iter().map(|&d| logic.type_of(d)).collect();
            let itself = || logic.constant(name, logic.funs(&types, constant.ty));
            NewName {
                name,
                meaning: logic.beta_apps(constant.expansion.unwrap_or_else(itself), &dictionaries),
                classes: constant.sorts.premises(logic),
                is_printed: constant.expansion.is_none()
                    || foldings.iter().any(|(_, folding)| folding.name == name),
            }
        };
        changes.into_iter().map(describe).collect()
    }

    pub(crate) fn notation_since(&self, before: &Signature) -> Vec<NotationEdit> {
        let edit = |change: &NotationChange| match change {
            NotationChange::Add {
                constant,
                notation,
                input_only,
            } => Some(NotationEdit {
                constant: *constant,
                notation: notation.clone(),
                is_added: true,
                input_only: *input_only,
            }),
            NotationChange::Remove(constant, notation) => Some(NotationEdit {
                constant: *constant,
                notation: notation.clone(),
                is_added: false,
                input_only: false,
            }),
            _ => None,
        };
        let changes = self.notations.changes_since(&before.notations);
        changes.into_iter().filter_map(edit).collect()
    }

    pub(crate) fn edit_notation(&mut self, edit: &NotationEdit) {
        let Some(constant) = self.constant_spelt(edit.constant) else {
            return;
        };
        match edit.is_added {
            true => self.add_notation(constant, edit.notation.clone(), edit.input_only),
            false => self.remove_notation(constant, edit.notation.clone()),
        }
    }

    /// Makes `name leading` mean `body`, whose other free variables are dictionaries. If the body
    /// has a type variable that the name's type would lack, there is no such name, and this says so.
    pub(crate) fn name_term(
        &mut self,
        logic: &Logic,
        name: Name,
        (leading, body): (&[Term], Term),
        sorts: &Sorts,
        is_printed: bool,
    ) -> bool {
        let function = logic.lambdas(leading, body);
        let (ty, mut visible) = (logic.type_of(function), Vec::new());
        logic.collect_type_vars(ty, &mut visible);
        if !logic.type_vars(body).iter().all(|v| visible.contains(v)) {
            return false;
        }
        let dictionaries = sorts.dictionaries(logic, ty);
        let function = with_dictionaries(logic, function, &dictionaries);
        let expansion = logic.normalize(logic.lambdas(&dictionaries, function));
        let is_itself = expansion == logic.constant(name, logic.type_of(expansion));
        self.add_constant(logic, name, ty, sorts, (!is_itself).then_some(expansion));

        let (mut parameters, mut body) = (dictionaries, function);
        while logic.is_abs(body)
            && let Some((variable, inner)) = logic.open(body)
        {
            parameters.push(variable);
            body = inner;
        }
        let body = logic.normalize(body);
        if let Some(head) = logic.head_constant(body)
            && is_printed
            && head != name
        {
            let folding = Folding {
                name,
                parameters,
                body,
            };
            self.add_folding(head, folding);
        }
        true
    }
}

/// Replaces each dictionary variable by the one of its type. Renaming a type variable does not
/// rename its dictionary.
fn with_dictionaries(logic: &Logic, term: Term, dictionaries: &[Term]) -> Term {
    let canonical = |variable: Term| {
        let is_same = |other: &&Term| logic.type_of(**other) == logic.type_of(variable);
        Some((variable, *dictionaries.iter().find(is_same)?))
    };
    let variables = logic.free_vars(term).into_iter();
    let variables = variables.filter(|&variable| is_dictionary(logic, variable));
    let pairs: Vec<(Term, Term)> = variables.filter_map(canonical).collect();
    logic.instantiate(term, &Subst::of(&pairs))
}
