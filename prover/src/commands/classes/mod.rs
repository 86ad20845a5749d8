//! `class`, `subclass`, `instantiation` and `instance`.
//!
//! All of them come down to definitions and lemmas; [`crate::signature::Class`] says which. Type
//! inference and the search rely on an instance or a subclass only once its lemma has been claimed.

mod declaration;
mod instantiation;
mod operations;
mod restatement;
mod rules;

pub(super) use declaration::class;
pub(super) use instantiation::{instance, instantiation};

use crate::logic::Proposition;
use crate::proof::Obligation;
use crate::signature::{Sort, Sorts};
use crate::syntax::Error;
use crate::syntax::ast::{Ident, Subclass};
use crate::theory::Theory;

/// From now on `'a` is a type of this class. Gives the class that was open before.
pub(super) fn enter(theory: &mut Theory, class: &Ident) -> Result<Option<Sort>, Error> {
    let signature = &mut theory.context.signature;
    let (sort, outer) = (
        signature.read_sort(&[*class])?,
        signature.enclosing_class().cloned(),
    );
    signature.set_enclosing_class(Some(sort));
    Ok(outer)
}

pub(super) fn subclass(theory: &mut Theory, command: &Subclass) -> Result<(), Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let refuse = |message: String| Err(Error::new(command.superclass.span, message));
    let sort: Sort = match (command.class, signature.enclosing_class()) {
        (Some(class), _) => signature.read_sort(&[class])?,
        (None, Some(enclosing)) => enclosing.clone(),
        (None, None) => return refuse("`subclass` stands in the body of a class".into()),
    };
    let (written, above) = (
        command.superclass.name,
        signature.read_sort(&[command.superclass])?,
    );
    if let Some(missing) = above.dictionaries().find(|&kind| !sort.has(kind)) {
        let operation = missing.operations()[0].base();
        return refuse(format!(
            "`{written}` has the operation `{operation}`, which this class lacks"
        ));
    }
    let Some(superclass) = above.laws().find(|&laws| !signature.entails(&sort, laws)) else {
        return Ok(());
    };
    let Some(class) = sort.laws().next() else {
        return refuse(format!(
            "a class with no laws cannot have those of `{written}`"
        ));
    };
    if signature.is_subclass(superclass, class) {
        let class = class.name();
        return refuse(format!(
            "`{written}` is a subclass of `{class}` already, so this makes a cycle"
        ));
    }
    let (variable, mut assumed) = (logic.type_var("'a"), Sorts::default());
    assumed.add(variable, &sort);
    let obligation = Obligation {
        conditions: assumed.premises(logic),
        formulas: Vec::from_iter(
            signature
                .laws_of(logic, variable, superclass)
                .map(Proposition::atomic),
        ),
        proof: command.proof.clone(),
    };
    let local = format!("{}.{}_axioms", class.name(), superclass.name());
    let what = format!("`{}` is a subclass of `{written}`", class.name());
    let lemma = theory.discharge(&local, &obligation, &what)?;
    rules::add_superclass(theory, class, superclass, lemma)
}
