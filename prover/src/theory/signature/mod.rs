//! What the names and notations of a theory mean: constants, types, datatypes and class instances.
//!
//! A signature is the result of its log of changes. It is cheap to clone, and merging replays the
//! changes of the theories that it lacks, so a theory reached along two paths counts once.

mod classes;
mod commands;
mod names;
mod print;
mod types;

use std::sync::Arc;

pub(crate) use classes::{Class, Instance, Sort, Sorts, dictionary_type, is_dictionary};
use names::NameSpace;
pub(crate) use print::is_class_premise;
use rustc_hash::FxBuildHasher;
pub(super) use types::TypeBuilder;

use crate::logic::{Logic, Name, Term, Type, base};
use crate::syntax::ast::{Hiding, Ident, Mixfix};
use crate::syntax::inner::{Grammar, Notation};
use crate::syntax::{Error, library};

type Result<T> = std::result::Result<T, Error>;

type Map<Value> =
    imbl::GenericHashMap<Name, Value, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// Shorter names are meant as variables, though most are one letter away from some constant.
const SHORTEST_SUSPECT: usize = 4;

/// A constant or an abbreviation, as it is written in terms.
#[derive(Clone, Debug)]
pub(super) struct Constant {
    /// Without the dictionaries.
    pub(super) ty: Type,
    pub(super) sorts: Sorts,
    /// The type variables whose dictionaries come before the arguments.
    pub(super) dictionaries: Vec<Type>,
    /// For an abbreviation, the function of dictionaries and arguments that it stands for.
    pub(super) expansion: Option<Term>,
}

#[derive(Clone, Debug)]
struct TypeInfo {
    parameters: Vec<Type>,
    /// What a synonym stands for.
    expansion: Option<Type>,
}

#[derive(Clone, Debug)]
pub(crate) struct DatatypeInfo {
    pub(crate) name: Name,
    pub(crate) constructors: Vec<Name>,
    pub(crate) case_constant: Name,
}

/// How to print an abbreviation in place of what it stands for.
#[derive(Clone, Debug)]
struct Folding {
    name: Name,
    /// The dictionaries and the arguments.
    parameters: Vec<Term>,
    body: Term,
}

#[derive(Debug)]
enum Change {
    Constant(Name, Arc<Constant>),
    /// One more way to write a constant.
    Alias {
        spelling: Name,
        constant: Name,
    },
    Hide(Name, Hiding),
    Notation {
        constant: Name,
        notation: Notation,
        input_only: bool,
    },
    NoNotation(Name, Notation),
    Folding {
        head: Name,
        folding: Folding,
    },
    Type(Name, Arc<TypeInfo>),
    TypeNotation(Name, Notation),
    Datatype(Arc<DatatypeInfo>),
    Instance(Name, Instance),
}

#[derive(Clone)]
pub(crate) struct Signature {
    theory: Name,
    /// This theory and all that it imports.
    theories: Arc<Vec<Name>>,
    /// Each change with the theory that made it.
    log: imbl::Vector<(Name, Arc<Change>)>,
    grammar: Arc<Grammar>,
    constants: Map<Arc<Constant>>,
    constant_names: NameSpace,
    /// By the head constant of the body.
    foldings: Map<Vec<Folding>>,
    types: Map<Arc<TypeInfo>>,
    type_names: NameSpace,
    /// The datatype of each constructor and case constant.
    owners: Map<Arc<DatatypeInfo>>,
    instances: Map<Vec<Instance>>,
}

impl Signature {
    /// The signature of `HOL.Base`.
    pub(crate) fn new(logic: &Logic) -> Signature {
        let theory = Name::new(base::THEORY);
        let mut signature = Signature {
            theory,
            theories: Arc::new(vec![theory]),
            log: imbl::Vector::new(),
            grammar: Arc::new(Grammar::builtin()),
            constants: Map::default(),
            constant_names: NameSpace::default(),
            foldings: Map::default(),
            types: Map::default(),
            type_names: NameSpace::default(),
            owners: Map::default(),
            instances: Map::default(),
        };
        let (a, bool) = (logic.type_var("'a"), Type::BOOL);
        let (predicate, connective) = (logic.fun(a, bool), logic.funs(&[bool, bool], bool));
        let mapping = logic.fun(logic.fun(a, logic.type_var("'b")), bool);
        for (name, ty) in [
            (signature.qualified("injective"), mapping),
            (signature.qualified("surjective"), mapping),
            (signature.qualified("True"), bool),
            (signature.qualified("False"), bool),
            (library::not(), logic.fun(bool, bool)),
            (library::conj(), connective),
            (library::disj(), connective),
            (library::implies(), connective),
            (library::all(), logic.fun(predicate, bool)),
            (library::exists(), logic.fun(predicate, bool)),
            (library::equals(), logic.fun(a, predicate)),
            (library::select(), logic.fun(predicate, a)),
        ] {
            signature.add_constant(logic, name, ty, &Sorts::default(), None);
        }
        let constant = library::select();
        signature.record(Change::Hide(constant, Hiding::All));
        signature.record(Change::Alias {
            spelling: "Eps".into(),
            constant,
        });
        for name in ["bool", "ind"] {
            let info = TypeInfo {
                parameters: Vec::new(),
                expansion: None,
            };
            signature.record(Change::Type(name.into(), Arc::new(info)));
        }
        signature
    }

    /// Adds all that `other` has. Its names shadow those here.
    pub(crate) fn merge(&mut self, other: &Signature) {
        let missing: Vec<Name> = other
            .theories
            .iter()
            .copied()
            .filter(|theory| !self.theories.contains(theory))
            .collect();
        if other.theories.len() - missing.len() == self.theories.len() {
            *self = other.clone();
            return;
        }
        for (theory, change) in other.log.iter().filter(|entry| missing.contains(&entry.0)) {
            self.perform(*theory, change);
            self.log.push_back((*theory, Arc::clone(change)));
        }
        Arc::make_mut(&mut self.theories).extend(missing);
    }

    /// Starts a theory, after its imports have been merged.
    pub(crate) fn enter_theory(&mut self, theory: Name) {
        self.theory = theory;
        Arc::make_mut(&mut self.theories).push(theory);
    }

    fn qualified(&self, name: &str) -> Name {
        Name::new(&[self.theory.as_str(), ".", name].concat())
    }

    fn record(&mut self, change: Change) {
        self.perform(self.theory, &change);
        self.log.push_back((self.theory, Arc::new(change)));
    }

    fn perform(&mut self, theory: Name, change: &Change) {
        match *change {
            Change::Constant(name, ref constant) => {
                if self.constants.insert(name, Arc::clone(constant)).is_none() {
                    self.constant_names.declare(theory, name);
                }
            }
            Change::Alias { spelling, constant } => self.constant_names.alias(spelling, constant),
            Change::Hide(constant, hiding) => self.constant_names.hide(constant, hiding),
            Change::Notation {
                constant,
                ref notation,
                input_only,
            } => {
                Arc::make_mut(&mut self.grammar).add(constant, notation, input_only);
            }
            Change::NoNotation(constant, ref notation) => {
                Arc::make_mut(&mut self.grammar).remove(constant, notation);
            }
            Change::Folding { head, ref folding } => {
                self.foldings.entry(head).or_default().push(folding.clone());
            }
            Change::Type(name, ref info) => {
                self.types.insert(name, Arc::clone(info));
                self.type_names.declare(theory, name);
            }
            Change::TypeNotation(name, ref notation) => {
                Arc::make_mut(&mut self.grammar).add_type_operator(name, notation);
            }
            Change::Datatype(ref datatype) => {
                for &constant in datatype
                    .constructors
                    .iter()
                    .chain([&datatype.case_constant])
                {
                    self.owners.insert(constant, Arc::clone(datatype));
                }
            }
            Change::Instance(name, ref instance) => {
                self.instances
                    .entry(name)
                    .or_default()
                    .push(instance.clone());
            }
        }
    }

    pub(super) fn grammar(&self) -> &Grammar {
        &self.grammar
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
        let notation = mixfix.map(Notation::new).transpose()?;
        self.add_constant(logic, name, ty, sorts, None);
        if let Some(notation) = notation {
            self.record(Change::Notation {
                constant: name,
                notation,
                input_only: false,
            });
        }
        Ok(())
    }

    fn add_constant(
        &mut self,
        logic: &Logic,
        name: Name,
        ty: Type,
        sorts: &Sorts,
        expansion: Option<Term>,
    ) {
        let sorts = sorts.within(logic, ty);
        let dictionaries = sorts.ordered().collect();
        self.record(Change::Constant(
            name,
            Arc::new(Constant {
                ty,
                sorts,
                dictionaries,
                expansion,
            }),
        ));
    }

    /// Lets a constant be written `qualifier.name` too.
    pub(crate) fn qualify_constant(&mut self, constant: Name, qualifier: &str) {
        let local = format!("{qualifier}.{}", constant.base());
        let theory = self.theory.base();
        for spelling in [Name::new(&local), Name::new(&format!("{theory}.{local}"))] {
            self.record(Change::Alias { spelling, constant });
        }
    }

    /// The full name of the constant or abbreviation that is written like this.
    pub(crate) fn resolve_constant(&self, spelling: &str) -> Option<Name> {
        self.constant_names.resolve(Name::new(spelling))
    }

    pub(super) fn constant_spelt(&self, spelling: Name) -> Option<Name> {
        self.constant_names.resolve(spelling)
    }

    /// Whether a name with no argument after it is left to variables, though it spells this constant.
    pub(super) fn needs_argument(&self, spelling: &str, constant: Name) -> bool {
        self.constant_names.needs_argument(constant) && spelling == constant.base()
    }

    /// "; did you mean …?" for a name that is neither a constant nor one of `variables`.
    pub(crate) fn suggest_constant(&self, spelling: &str, variables: &[Name]) -> String {
        self.constant_names.suggest(spelling, variables)
    }

    /// A remark on each function variable of the term whose name is nearly that of a constant.
    /// A misspelt constant is read as a free variable, and only shows when its proof fails.
    pub(crate) fn suspect_variables(&self, logic: &Logic, term: Term) -> Vec<String> {
        let functions = logic
            .free_vars(term)
            .into_iter()
            .filter(|&variable| logic.as_fun(logic.type_of(variable)).is_some());
        let remark = |variable| {
            let name = logic.hint(variable).as_str();
            let suggestion = self.suggest_constant(name, &[]);
            let is_suspect = name.len() >= SHORTEST_SUSPECT && !suggestion.is_empty();
            is_suspect.then(|| format!("`{name}` is not defined, so it is a variable{suggestion}"))
        };
        functions.filter_map(remark).collect()
    }

    pub(crate) fn has_constant(&self, name: Name) -> bool {
        self.constants.contains_key(&name)
    }

    pub(super) fn constant(&self, name: Name) -> Option<&Constant> {
        self.constants.get(&name).map(Arc::as_ref)
    }

    /// Enables `case` on a type whose constructors and case constant have been declared.
    pub(crate) fn declare_datatype(&mut self, datatype: DatatypeInfo) {
        for &constructor in &datatype.constructors {
            self.qualify_constant(constructor, datatype.name.base());
        }
        self.record(Change::Datatype(Arc::new(datatype)));
    }

    /// The datatype of a constructor, and its place there.
    pub(crate) fn constructor(&self, name: Name) -> Option<(&DatatypeInfo, usize)> {
        let datatype = self.owners.get(&name)?;
        Some((
            datatype,
            datatype
                .constructors
                .iter()
                .position(|&other| other == name)?,
        ))
    }
}
