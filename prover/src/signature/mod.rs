//! What the names and notations of a theory mean: constants, types, datatypes and class instances.
//!
//! Its parts are tables of the store, so it is cheap to clone, and is merged and saved with them.

mod classes;
mod isabelle_names;
mod locales;
mod names;
mod notations;
mod print;
mod records;
mod refusals;
mod suspects;
mod types;

use std::sync::Arc;

use classes::Classes;
pub(crate) use classes::{
    Class, Instance, Sort, Sorts, Specialisation, is_class_premise, is_dictionary, type_witness,
};
pub(crate) use isabelle_names::{is_in_isabelle, is_theory_of_main};
pub(crate) use locales::{Alias, LOCAL_MARK, NotationEdit};
use names::NameSpace;
pub(crate) use notations::NotationChange;
use notations::Notations;
pub(crate) use records::Extension;
pub(crate) use refusals::{Blame, blame};
use serde::{Deserialize, Serialize};
pub(crate) use types::TypeBuilder;

use crate::logic::{ConstName, Logic, Name, Term, Type, base, name};
use crate::store::{AnyTable, Latest, Layers, Log, Table, TermFree};
use crate::syntax::ast::{Hiding, Ident, Mixfix};
use crate::syntax::inner::{Grammar, Notation};
use crate::syntax::warning::warn;
use crate::syntax::{Error, Span, nearest, suggestion};

type Result<T> = std::result::Result<T, Error>;

/// A constant or an abbreviation, as it is written in terms.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Constant {
    /// Without the dictionaries.
    pub(crate) ty: Type,
    pub(crate) sorts: Sorts,
    /// The dictionaries that come before the arguments: the type variable and the kind of each.
    pub(crate) dictionaries: Vec<(Type, Class)>,
    /// For an abbreviation, the function of dictionaries and arguments that it stands for.
    pub(crate) expansion: Option<Term>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct TypeInfo {
    parameters: Vec<Type>,
    /// What a synonym stands for.
    expansion: Option<Type>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct DatatypeInfo {
    pub(crate) name: Name,
    pub(crate) constructors: Vec<Name>,
    pub(crate) case_constant: Name,
}

/// How to print an abbreviation in place of what it stands for.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Folding {
    pub(crate) name: Name,
    /// The dictionaries and the arguments.
    pub(crate) parameters: Vec<Term>,
    pub(crate) body: Term,
}

impl TermFree for Arc<DatatypeInfo> {}

#[derive(Clone)]
pub(crate) struct Signature {
    theory: Name,
    notations: Notations,
    constants: Table<Latest<Constant>>,
    constant_names: NameSpace,
    /// The constants whose plain name means them only before an argument.
    applied_only: Table<Latest<()>>,
    /// By a constant whose name is overloaded: itself, and then the other meanings of that name.
    overloads: Table<Log<Name>>,
    /// By the head constant of the body.
    foldings: Table<Log<Folding>>,
    types: Table<Latest<TypeInfo>>,
    type_names: NameSpace,
    /// By type operator.
    datatypes: Table<Latest<Arc<DatatypeInfo>>>,
    /// The datatype of each constructor and case constant.
    owners: Table<Latest<Arc<DatatypeInfo>>>,
    /// Under one key, the imports that were not found.
    missing_imports: Table<Log<Name>>,
    /// Under one key, the functions that may be inserted to mend a type.
    coercions: Table<Log<Term>>,
    classes: Classes,
}

impl Signature {
    /// The signature at the start of a theory. The names of a later import shadow earlier ones.
    pub(crate) fn new(theory: Name, imports: &Layers) -> Self {
        Self {
            theory,
            notations: Notations::new(imports),
            constants: Table::new("constants", imports),
            constant_names: NameSpace::new("constant names", imports),
            applied_only: Table::new("applied only", imports),
            overloads: Table::new("overloads", imports),
            foldings: Table::new("foldings", imports),
            types: Table::new("types", imports),
            type_names: NameSpace::new("type names", imports),
            datatypes: Table::new("constructors of types", imports),
            owners: Table::new("constructor owners", imports),
            missing_imports: Table::new("missing imports", imports),
            coercions: Table::new("coercions", imports),
            classes: Classes::new(imports),
        }
    }

    /// Every table. One that is missing here would not reach an importer.
    pub(crate) fn tables(&self) -> Vec<&dyn AnyTable> {
        let own: [&dyn AnyTable; _] = [
            self.notations.table(),
            &self.constants,
            self.constant_names.table(),
            &self.applied_only,
            &self.overloads,
            &self.foldings,
            &self.types,
            self.type_names.table(),
            &self.datatypes,
            &self.owners,
            &self.coercions,
            &self.missing_imports,
        ];
        own.into_iter().chain(self.classes.tables()).collect()
    }

    /// The signature of `HOL.Base`.
    pub(crate) fn base(logic: &Logic) -> Self {
        let mut signature = Self::new(Name::new(base::THEORY), &Layers::default());
        signature.notations.change(NotationChange::Builtin);
        let (a, bool) = (logic.type_var("'a"), Type::BOOL);
        let (predicate, connective) = (logic.fun(a, bool), logic.funs(&[bool, bool], bool));
        let mapping = logic.fun(logic.fun(a, logic.type_var("'b")), bool);
        for (name, ty) in [
            (signature.qualified("injective"), mapping),
            (signature.qualified("surjective"), mapping),
            (signature.qualified("True"), bool),
            (signature.qualified("False"), bool),
            (ConstName::Not.name(), logic.fun(bool, bool)),
            (ConstName::Conj.name(), connective),
            (ConstName::Disj.name(), connective),
            (ConstName::Implies.name(), connective),
            (ConstName::All.name(), logic.fun(predicate, bool)),
            (ConstName::Ex.name(), logic.fun(predicate, bool)),
            (name!("="), logic.fun(a, predicate)),
            (name!("select"), logic.fun(predicate, a)),
        ] {
            signature.add_constant(logic, name, ty, &Sorts::default(), None);
        }
        let constant = name!("select");
        signature.hide_constant(constant, Hiding::All);
        signature.constant_names.alias("Eps".into(), constant);
        for name in ["bool", "ind"] {
            let info = TypeInfo {
                parameters: Vec::new(),
                expansion: None,
            };
            signature.set_type(name.into(), info);
        }
        signature
    }

    /// Goes on under the name of another theory.
    #[cfg(test)]
    pub(crate) fn enter_theory(&mut self, theory: Name) {
        self.theory = theory;
    }

    pub(crate) fn theory(&self) -> Name {
        self.theory
    }

    pub(crate) fn is_local(&self) -> bool {
        self.theory.as_str().contains(locales::LOCAL_MARK)
    }

    fn qualified(&self, name: &str) -> Name {
        Name::new(&[self.theory.as_str(), ".", name].concat())
    }

    fn set_type(&mut self, name: Name, info: TypeInfo) {
        self.types.change(name, info);
        self.type_names.declare(self.theory, name);
    }

    /// Declares a constant, or replaces what is known of it.
    pub(crate) fn set_constant(&mut self, name: Name, constant: Constant) {
        if !self.has_constant(name) {
            self.constant_names.declare(self.theory, name);
            let word = Name::new(name.base());
            if !name.is_in_library() && self.grammar().is_new_delimiter(word.as_str()) {
                self.notations.change(NotationChange::Release(word));
            }
        }
        self.constants.change(name, constant);
    }

    pub(crate) fn hide_constant(&mut self, constant: Name, hiding: Hiding) {
        match hiding {
            Hiding::All => self.constant_names.hide(constant),
            Hiding::Unqualified => self.constant_names.hide_unqualified(constant),
            Hiding::Unapplied => self.applied_only.change(constant, ()),
        }
    }

    /// Lets the name of `principal` mean `other` too, where only that has the right type.
    pub(crate) fn overload(&mut self, principal: Name, other: Name) {
        if !self.overloads.contains(principal) {
            self.overloads.change(principal, principal);
        }
        self.overloads.change(principal, other);
    }

    /// Makes the name and the notation of `generic` mean `variant` too, and no longer `generic` itself.
    pub(crate) fn add_variant(&mut self, generic: Name, variant: Name) {
        self.overloads.change(generic, variant);
        if let Some(notation) = self.grammar().notation(generic).cloned() {
            self.remove_notation(generic, notation.clone());
            self.add_notation(variant, notation.clone(), false);
            self.change_notation(NotationChange::Print(generic, notation));
        }
    }

    /// The meanings of a constant's name, starting with itself, or none if it is not overloaded.
    pub(crate) fn overloads<'a>(&'a self, logic: &'a Logic, constant: Name) -> &'a [Name] {
        self.overloads.all(logic, constant)
    }

    /// Makes the constant the newest meaning of its plain name.
    pub(crate) fn unhide_constant(&mut self, constant: Name) {
        self.constant_names
            .alias(Name::new(constant.base()), constant);
    }

    pub(crate) fn add_notation(&mut self, constant: Name, notation: Notation, input_only: bool) {
        self.notations.change(NotationChange::Add {
            constant,
            notation,
            input_only,
        });
    }

    pub(crate) fn change_notation(&mut self, change: NotationChange) {
        self.notations.change(change);
    }

    pub(crate) fn add_coercion(&mut self, coercion: Term) {
        self.coercions.change(name!("coercions"), coercion);
    }

    pub(crate) fn coercions<'a>(&'a self, logic: &'a Logic) -> &'a [Term] {
        self.coercions.all(logic, name!("coercions"))
    }

    pub(crate) fn remove_notation(&mut self, constant: Name, notation: Notation) {
        self.notations
            .change(NotationChange::Remove(constant, notation));
    }

    /// Prints the terms with this head as an abbreviation, where they fit it.
    pub(crate) fn add_folding(&mut self, head: Name, folding: Folding) {
        self.foldings.change(head, folding);
    }

    pub(crate) fn grammar(&self) -> &Grammar {
        self.notations.grammar()
    }

    /// The full name for a new constant of this theory.
    pub(crate) fn new_constant_name(&self, name: &Ident) -> Result<Name> {
        names::check_new(name)?;
        let full = self.qualified(&name.name);
        if self.has_constant(full) {
            let message = format!(
                "the constant `{}` is already defined in this theory",
                name.name
            );
            return Err(Error::new(name.span, message));
        }
        Ok(full)
    }

    /// Makes a constant known by its name and notation. `ty` leaves out the dictionaries.
    pub(crate) fn declare_constant(
        &mut self,
        logic: &Logic,
        name: Name,
        ty: Type,
        sorts: &Sorts,
        mixfix: Option<&Mixfix>,
    ) -> Result<()> {
        if let Some(mixfix) = mixfix {
            self.declare_notation(name, mixfix, false)?;
        }
        self.add_constant(logic, name, ty, sorts, None);
        Ok(())
    }

    /// Gives a constant the notation that a command has written.
    pub(crate) fn declare_notation(
        &mut self,
        constant: Name,
        mixfix: &Mixfix,
        input_only: bool,
    ) -> Result<()> {
        let notation = Notation::new(mixfix)?;
        self.warn_of_other_priorities(&notation, mixfix.span);
        self.add_notation(constant, notation, input_only);
        Ok(())
    }

    /// Warns of an operator that is declared at `span` and will not group as it says.
    pub(crate) fn warn_of_other_priorities(&self, notation: &Notation, span: Span) {
        if self.grammar().has_other_priorities(notation) {
            warn(
                span,
                "this notation exists with other priorities, so types decide how it groups",
            );
        }
    }

    pub(crate) fn add_constant(
        &mut self,
        logic: &Logic,
        name: Name,
        ty: Type,
        sorts: &Sorts,
        expansion: Option<Term>,
    ) {
        let sorts = sorts.within(logic, ty);
        let dictionaries = sorts.dictionary_kinds().into_vec();
        let constant = Constant {
            ty,
            sorts,
            dictionaries,
            expansion,
        };
        self.set_constant(name, constant);
    }

    /// Lets a constant be written `qualifier.name` too.
    pub(crate) fn qualify_constant(&mut self, constant: Name, qualifier: &str) {
        let local = format!("{qualifier}.{}", constant.base());
        let theory = self.theory.base();
        for spelling in [Name::new(&local), Name::new(&format!("{theory}.{local}"))] {
            self.constant_names.alias(spelling, constant);
        }
    }

    /// The full name of the constant or abbreviation that is written like this.
    pub(crate) fn resolve_constant(&self, spelling: &str) -> Option<Name> {
        self.constant_names.resolve(Name::new(spelling))
    }

    pub(crate) fn constant_spelt(&self, spelling: Name) -> Option<Name> {
        self.constant_names.resolve(spelling)
    }

    /// The library's constant with this plain name, even if a theory has hidden it with its own.
    pub(crate) fn library_constant(&self, spelling: Name) -> Option<Name> {
        self.constant_names.resolve_in_library(spelling)
    }

    /// Whether a name with no argument after it is left to variables, though it spells this constant.
    pub(crate) fn needs_argument(&self, spelling: &str, constant: Name) -> bool {
        spelling == constant.base() && self.applied_only.contains(constant)
    }

    /// "; did you mean …?" for a name that is neither a constant nor one of `variables`.
    pub(crate) fn suggest_constant(&self, spelling: &str, variables: &[Name]) -> String {
        self.constant_names.suggest(spelling, variables)
    }

    pub(crate) fn has_constant(&self, name: Name) -> bool {
        self.constants.contains(name)
    }

    pub(crate) fn constant<'a>(&'a self, logic: &'a Logic, name: Name) -> Option<&'a Constant> {
        self.constants.latest(logic, name)
    }

    /// Enables `case` on a type whose constructors and case constant have been declared.
    pub(crate) fn declare_datatype(&mut self, datatype: DatatypeInfo) {
        for &constructor in &datatype.constructors {
            self.qualify_constant(constructor, datatype.name.base());
        }
        let datatype = Arc::new(datatype);
        self.datatypes.change(datatype.name, Arc::clone(&datatype));
        for &constant in datatype
            .constructors
            .iter()
            .chain([&datatype.case_constant])
        {
            self.owners.change(constant, Arc::clone(&datatype));
        }
    }

    /// "; did you mean …?" for a pattern variable of type `ty` that resembles one of its constructors.
    pub(crate) fn suggest_constructor(&self, logic: &Logic, ty: Type, variable: &str) -> String {
        let datatype = logic
            .type_operator(ty)
            .and_then(|name| self.datatypes.peek_latest(name));
        let constructors = datatype.iter().flat_map(|datatype| &datatype.constructors);
        // A type has few constructors, so a name can be far from one and still point to it. But
        // a short name in lower case is an ordinary variable.
        let length = variable.chars().count();
        let tolerance = match variable.starts_with(char::is_uppercase) {
            true => length / 2,
            false => length / 3,
        };
        let names = constructors.map(|constructor| constructor.base());
        suggestion(&nearest(variable, names, tolerance))
    }

    /// The datatype of a constructor, and its place there.
    pub(crate) fn constructor(&self, name: Name) -> Option<(&DatatypeInfo, usize)> {
        let datatype = self.owners.peek_latest(name)?;
        Some((
            datatype,
            datatype
                .constructors
                .iter()
                .position(|&other| other == name)?,
        ))
    }
}
