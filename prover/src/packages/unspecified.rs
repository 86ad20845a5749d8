//! Constants and types of which nothing is known: `consts` and `typedecl`.
//!
//! Both are definitions, so they assume nothing. A constant is specified by `c = c`, and a type is the
//! subset that such a constant picks from a large one.

use super::typedef::NewType;
use crate::logic::{Claim, Name, Term, Type};
use crate::syntax::Error;
use crate::theory::Theory;

pub(crate) fn constant(theory: &mut Theory, name: Name, ty: Type) -> Term {
    let logic = theory.logic;
    let unknown = logic.fresh(name.base(), ty);
    let lemma = theory.lemma_name(&format!("{}.specification", name.base()));
    let property = logic.equation(unknown, unknown);
    let claim = Claim::constants(logic, vec![(name, unknown)], lemma, property);
    theory.claim(claim, move |prover| {
        let logic = prover.logic;
        let value = logic.assume(logic.equation(unknown, logic.arbitrary(ty)));
        Ok(logic.trans(value, logic.sym(value)?)?)
    });
    logic.constant(name, ty)
}

/// `ty` is the new operator, applied to distinct type variables.
pub(crate) fn new_type(theory: &mut Theory, ty: Type) -> Result<(), Error> {
    let logic = theory.logic;
    let (name, mut factors) = logic.type_parts(ty).expect("it is no variable");
    factors.push(logic.type_app("ind", &[]));
    let base = logic.funs(&factors, Type::BOOL);
    let own = |part: &str| Name::new(&format!("{name}.{part}"));
    let members = constant(theory, own("members"), logic.fun(base, Type::BOOL));
    // With one more value, the subset cannot be empty.
    let (x, some) = (logic.var("x", base), logic.arbitrary(base));
    let predicate = logic.lambda(
        x,
        logic.disj(logic.app(members, x), logic.equation(x, some)),
    );
    NewType::claim(
        theory,
        ty,
        [own("abs"), own("rep")],
        predicate,
        move |logic| {
            let holds = logic.disj_right(logic.app(members, some), logic.refl(some))?;
            logic.eq_mp_back(logic.beta(logic.app(predicate, some))?, holds)
        },
    )?;
    Ok(())
}
