//! The names of classes, and which classes follow from which.
//!
//! The subclass relation has no cycle, so a sort has one least set of laws that gives all the others.

use super::{Class, Sort};
use crate::logic::{Logic, Name, TypeName, name};
use crate::signature::refusals::Refusal;
use crate::signature::{Result, Signature, names};
use crate::syntax::ast::Ident;
use crate::syntax::{Error, did_you_mean};

/// The classes that the library defines by hand.
const BUILT_IN: [(&str, Class); 5] = [
    ("ord", Class::Ord),
    ("order", Class::Order),
    ("linorder", Class::Linorder),
    ("heap", Class::Heap),
    ("countable", Class::Heap),
];

/// Every type is in these.
const UNIVERSAL: [&str; 3] = ["type", "equal", "typerep"];

impl Signature {
    /// The full name for a new class of this theory.
    pub(crate) fn new_class_name(&self, name: &Ident) -> Result<Name> {
        names::check_new(name)?;
        let full = self.qualified(&name.name);
        if self.classes.sorts.contains(full) {
            let message = format!(
                "the class `{}` is already defined in this theory",
                name.name
            );
            return Err(Error::new(name.span, message));
        }
        Ok(full)
    }

    pub(crate) fn declare_class(&mut self, name: Name, sort: Sort) {
        self.classes.names.declare(self.theory, name);
        self.classes.sorts.change(name, sort);
    }

    /// Makes a use of the operation ask for its whole class. It still takes only its own dictionary.
    pub(crate) fn restrict_operation(&mut self, logic: &Logic, operation: Name, class: &Sort) {
        if let Some(mut constant) = self.constant(logic, operation).cloned() {
            constant.sorts.add(logic.type_var("'a"), class);
            self.set_constant(operation, constant);
        }
    }

    /// What a use of a constant asks of a type with this operator, where it is declared with `sort`.
    /// A type has an operation before it has the laws, while its instance is being made.
    pub(crate) fn sort_for_use(&self, constant: Name, sort: &Sort, operator: Option<Name>) -> Sort {
        let own = Class::Operation(constant);
        match operator {
            Some(operator) if sort.has(own) && self.instance(operator, own).is_some() => {
                Sort::of(own)
            }
            _ => sort.clone(),
        }
    }

    /// Records that the laws of `superclass` follow from those of `class`.
    pub(crate) fn declare_superclass(&mut self, class: Class, superclass: Class) {
        if let Some(predicate) = class.predicate() {
            self.classes.superclasses.change(predicate, superclass);
        }
    }

    /// Whether every type of the sort is in the class.
    pub(crate) fn entails(&self, sort: &Sort, class: Class) -> bool {
        sort.has(class) || sort.laws().any(|own| self.is_subclass(own, class))
    }

    /// Whether the laws of `superclass` are among those of `class`, which may be the same.
    pub(crate) fn is_subclass(&self, class: Class, superclass: Class) -> bool {
        if class == superclass || class.has_dictionary() || superclass.has_dictionary() {
            return class == superclass;
        }
        let (mut reached, mut next) = (vec![class], 0);
        while let Some(&class) = reached.get(next) {
            let declared = class
                .predicate()
                .map(|p| self.classes.superclasses.peek_all(p));
            let built_in = (class == Class::Linorder).then_some(&Class::Order);
            for &above in declared.unwrap_or_default().iter().chain(built_in) {
                if above == superclass {
                    return true;
                } else if !reached.contains(&above) {
                    reached.push(above);
                }
            }
            next += 1;
        }
        false
    }

    /// The sort without the laws that follow from its others.
    pub(crate) fn least_sort(&self, mut sort: Sort) -> Sort {
        let laws: Vec<Class> = sort.laws().collect();
        let follows =
            |class| (laws.iter()).any(|&law| law != class && self.is_subclass(law, class));
        sort.retain(|class| !follows(class));
        sort
    }

    pub(crate) fn read_sort(&self, classes: &[Ident]) -> Result<Sort> {
        let mut sort = Sort::default();
        for class in classes {
            sort.extend(&self.read_class(class)?);
        }
        Ok(self.least_sort(sort))
    }

    fn read_class(&self, written: &Ident) -> Result<Sort> {
        let spelling = Name::new(&written.name);
        let fail = |message| Err(Error::new(written.span, message));
        if let Some(refusal) = self.classes.names.refusal(spelling) {
            return fail(format!(
                "the class {}",
                self.describe_refusal(spelling, refusal)
            ));
        }
        // The library's theories are not divided as Isabelle's are, so a qualifier is only a hint.
        let name = spelling.base();
        let full = [spelling, Name::new(name)].map(|s| self.classes.names.resolve(s));
        if let Some(sort) = full[0]
            .or(full[1])
            .and_then(|full| self.classes.sorts.peek_latest(full))
        {
            return Ok(sort.clone());
        }
        if UNIVERSAL.contains(&name) {
            return Ok(Sort::default());
        }
        let Some(&(_, class)) = BUILT_IN.iter().find(|entry| entry.0 == name) else {
            let known = self.classes.names.spellings().map(|known| known.as_str());
            let suggestion = did_you_mean(name, known.chain(BUILT_IN.map(|entry| entry.0)));
            return fail(format!("unknown class `{name}`{suggestion}"));
        };
        let is_defined = match class.predicate() {
            Some(predicate) => self.has_constant(predicate),
            None => self.types.contains(TypeName::Dict.name()),
        };
        if !is_defined {
            return fail(format!(
                "the class `{name}` is not defined here; import `Main`"
            ));
        }
        Ok(Sort::of(class))
    }

    pub(in crate::signature) fn refuse_class(&mut self, name: &Ident, refusal: Refusal) {
        if !self.classes.sorts.contains(self.qualified(&name.name)) {
            self.classes.names.refuse(Name::new(&name.name), refusal);
        }
    }

    /// The sort of `'a`, if this is inside the body of a class.
    pub(crate) fn enclosing_class(&self) -> Option<&Sort> {
        self.classes.enclosing.peek_latest(name!("sort"))?.as_ref()
    }

    pub(crate) fn set_enclosing_class(&mut self, sort: Option<Sort>) {
        self.classes.enclosing.change(name!("sort"), sort);
    }
}
