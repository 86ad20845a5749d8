//! `lift_definition`: a constant on new types, from a term on those that represent them.
//!
//! It is `c x = abs (t (rep x))`. The user shows that `t` keeps the invariants of subsets, and respects
//! the relations of quotients.

use crate::infer::statement::sorts_of;
use crate::logic::exact::at;
use crate::logic::{Lemma, Logic, Proposition, Result as Derived, Term, Thm, Type};
use crate::packages::definition::{self, Equation};
use crate::packages::{Located, NewName};
use crate::proof::Obligation;
use crate::proof::lifted::{Instantiator, Kind, Lifted};
use crate::proof::methods::Runner;
use crate::signature::Sorts;
use crate::syntax::ast::Proof;
use crate::syntax::{Error, Span};
use crate::theory::Theory;
use crate::theory::target::with_own_operations;

/// An argument or the result.
#[derive(Clone, Copy)]
struct Position {
    ty: Type,
    lifted: Option<Lifted>,
}

impl Position {
    fn old(self, logic: &Logic) -> Type {
        self.lifted.map_or(self.ty, |lifted| lifted.old(logic))
    }

    fn kind(self) -> Option<Kind> {
        self.lifted.map(|lifted| lifted.kind)
    }

    fn is_quotient(self) -> bool {
        self.lifted.is_some_and(Lifted::is_quotient)
    }

    fn abs(self, logic: &Logic, term: Term) -> Term {
        self.lifted
            .map_or(term, |lifted| logic.app(lifted.abs, term))
    }

    fn rep(self, logic: &Logic, term: Term) -> Term {
        self.lifted
            .map_or(term, |lifted| logic.app(lifted.rep, term))
    }
}

/// The type of a constant to be lifted.
#[derive(Clone)]
pub(crate) struct Signature {
    arguments: Vec<Position>,
    result: Position,
}

impl Signature {
    /// Adds the sorts that the new types ask for to `sorts`.
    pub(crate) fn of(
        theory: &Theory,
        ty: Type,
        sorts: &mut Sorts,
        span: Span,
    ) -> Result<Self, Error> {
        let (logic, context) = (theory.logic, &theory.context);
        let position = |ty| Position {
            ty,
            lifted: Lifted::of(logic, context, ty),
        };
        let (arguments, result) = logic.strip_fun(ty);
        let signature = Self {
            arguments: arguments.into_iter().map(position).collect(),
            result: position(result),
        };
        for lifted in signature.positions().filter_map(|position| position.lifted) {
            let general = logic.strip_implies(lifted.round_trip.statement);
            let needed = sorts_of(logic, lifted.round_trip.statement);
            let parameters = |ty| logic.type_parts(ty).map_or(Vec::new(), |(_, all)| all);
            let own = logic
                .as_equation(general.1)
                .map_or(ty, |(_, a)| logic.type_of(a));
            let given = logic.strip_fun(logic.type_of(lifted.rep)).0[0];
            for (variable, argument) in parameters(own).into_iter().zip(parameters(given)) {
                context
                    .signature
                    .require_sort(logic, argument, needed.get(variable), sorts)
                    .map_err(|(ty, class)| {
                        let ty = context.signature.print_type(logic, ty);
                        Error::new(span, format!("`{ty}` is not of class `{}`", class.name()))
                    })?;
            }
        }
        Ok(signature)
    }

    fn positions(&self) -> impl Iterator<Item = Position> {
        self.arguments.iter().copied().chain([self.result])
    }

    /// The type of the term that is lifted.
    pub(crate) fn representation(&self, logic: &Logic) -> Type {
        let arguments: Vec<Type> = self.arguments.iter().map(|a| a.old(logic)).collect();
        logic.funs(&arguments, self.result.old(logic))
    }

    /// A variable for each argument, of the type that `ty` gives it.
    fn variables(&self, logic: &Logic, stem: &str, ty: impl Fn(Position) -> Type) -> Vec<Term> {
        let variable =
            |(index, &position)| logic.var(format!("{stem}{}", index + 1).as_str(), ty(position));
        self.arguments.iter().enumerate().map(variable).collect()
    }

    fn has_quotient_argument(&self) -> bool {
        self.arguments.iter().any(|argument| argument.is_quotient())
    }
}

/// A constant that has been defined, and what the user has shown of its term.
#[derive(Clone)]
struct Lift {
    signature: Signature,
    value: Term,
    definition: Lemma,
    /// There is none if nothing had to be shown.
    respect: Option<Lemma>,
}

pub(crate) fn define(
    theory: &mut Theory,
    name: &NewName,
    signature: &Signature,
    value: Located,
    sorts: &Sorts,
    proof: &Proof,
) -> Result<(), Error> {
    let logic = theory.logic;
    let parameters = signature.variables(logic, "x", |position| position.ty);
    let head = logic.fresh(
        name.local,
        logic.type_of(logic.lambdas(&parameters, logic.arbitrary(signature.result.ty))),
    );
    let (term, span) = (with_own_operations(theory, head, value.term), value.span);
    let represented: Vec<Term> = (signature.arguments.iter().zip(&parameters))
        .map(|(a, &x)| a.rep(logic, x))
        .collect();
    let body = signature
        .result
        .abs(logic, logic.evaluate(term, &represented));
    let equation = Equation {
        head,
        parameters,
        body,
        span,
    };
    let definition = definition::define(theory, name, &equation, sorts)?;

    let conditions = sorts.premises(logic);
    let respect = respect(logic, signature, term).map(|formula| {
        let obligation = Obligation {
            conditions: conditions.clone(),
            formulas: vec![formula],
            proof: proof.clone(),
        };
        let what = format!("`{}` is well defined", name.local);
        theory.discharge(&format!("{}.rsp", name.local), &obligation, &what)
    });
    let lift = Lift {
        signature: signature.clone(),
        value: term,
        definition,
        respect: respect.transpose()?,
    };
    if !signature.result.is_quotient() {
        let statement = lift.rep_equation(logic);
        lift.state(
            theory,
            &format!("{}.rep_eq", name.local),
            &conditions,
            statement,
            Lift::prove_rep_equation,
        );
    }
    let statement = lift.abs_equation(logic);
    lift.state(
        theory,
        &format!("{}.abs_eq", name.local),
        &conditions,
        statement,
        Lift::prove_abs_equation,
    );
    Ok(())
}

/// What must be shown of the term, if anything. An argument has two variables if it is a quotient.
fn respect(logic: &Logic, signature: &Signature, value: Term) -> Option<Proposition> {
    let lefts = signature.variables(logic, "x", |position| position.old(logic));
    let mut rights = signature.variables(logic, "y", |position| position.old(logic));
    let (mut bound, mut premises) = (Vec::new(), Vec::new());
    for ((argument, &x), y) in signature.arguments.iter().zip(&lefts).zip(&mut rights) {
        bound.push(x);
        match argument.kind() {
            Some(Kind::Quotient { relation }) => {
                bound.push(*y);
                premises.push(logic.evaluate(relation, &[x, *y]));
                continue;
            }
            Some(Kind::Subset { predicate, .. }) => premises.push(logic.evaluate(predicate, &[x])),
            None => {}
        }
        *y = x;
    }
    let [left, right] = [lefts, rights].map(|arguments| logic.evaluate(value, &arguments));
    let conclusion = match (signature.result.kind(), signature.has_quotient_argument()) {
        (Some(Kind::Subset { predicate, .. }), false) => logic.evaluate(predicate, &[left]),
        (Some(Kind::Subset { predicate, .. }), true) => logic.conj(
            logic.evaluate(predicate, &[left]),
            logic.equation(left, right),
        ),
        (_, false) => return None,
        (Some(Kind::Quotient { relation }), true) => logic.evaluate(relation, &[left, right]),
        (None, true) => logic.equation(left, right),
    };
    let parameters: Vec<_> = bound.into_iter().map(|x| (logic.hint(x), x)).collect();
    let premises: Vec<_> = premises.into_iter().map(Proposition::atomic).collect();
    Some(Proposition::atomic(conclusion).under(logic, &parameters, &premises))
}

type Prove = fn(&Lift, Instantiator) -> Derived<Thm>;

impl Lift {
    fn state(
        &self,
        theory: &mut Theory,
        local: &str,
        conditions: &[Term],
        statement: Term,
        prove: Prove,
    ) {
        let (lift, conditions) = (self.clone(), conditions.to_vec());
        theory.lemma(
            local,
            theory.logic.implies_all(&conditions, statement),
            move |prover| {
                let logic = prover.logic;
                let classes: Vec<Thm> = conditions.iter().map(|&c| logic.assume(c)).collect();
                let theorem =
                    Runner::new(prover, classes).with(|cx| prove(&lift, Instantiator { cx }))?;
                Ok(logic.discharge_all(&conditions, theorem)?)
            },
        );
    }

    /// The constant, with its dictionaries, applied to these arguments.
    fn call(&self, logic: &Logic, arguments: &[Term]) -> Term {
        let (left, _) = logic
            .as_equation(self.definition.statement)
            .expect("it is a definition");
        let (head, all) = logic.strip_app(left);
        logic.apps(
            logic.apps(head, &all[..all.len() - arguments.len()]),
            arguments,
        )
    }

    fn each(&self, values: &[Term], image: impl Fn(Position, Term) -> Term) -> Vec<Term> {
        self.signature
            .arguments
            .iter()
            .zip(values)
            .map(|(&position, &value)| image(position, value))
            .collect()
    }

    /// What the user has shown, for these values and premises.
    fn respected(&self, lemmas: Instantiator, values: &[Term], premises: &[Thm]) -> Derived<Thm> {
        let logic = lemmas.cx.logic;
        let lemma = self
            .respect
            .ok_or_else(|| logic.mismatch("a lifted term", &[self.value]))?;
        let general = logic.mp_all(logic.cite(lemma), lemmas.cx.memory.class_premises())?;
        logic.mp_all(
            logic.normalized(logic.spec_all(general, values)?)?,
            premises,
        )
    }

    /// `rep (c x) = t (rep x)`.
    fn rep_equation(&self, logic: &Logic) -> Term {
        let xs = self.signature.variables(logic, "x", |position| position.ty);
        let right = logic.evaluate(self.value, &self.each(&xs, |a, x| a.rep(logic, x)));
        logic.equation(
            self.signature.result.rep(logic, self.call(logic, &xs)),
            right,
        )
    }

    fn prove_rep_equation(&self, lemmas: Instantiator) -> Derived<Thm> {
        let (logic, unfolded) = (lemmas.cx.logic, lemmas.cx.logic.cite(self.definition));
        let (Some(result), Some(Kind::Subset { restored, .. })) =
            (self.signature.result.lifted, self.signature.result.kind())
        else {
            return Ok(unfolded);
        };
        let xs = self.signature.variables(logic, "x", |position| position.ty);
        let (represented, mut values, mut premises) = (
            self.each(&xs, |a, x| a.rep(logic, x)),
            Vec::new(),
            Vec::new(),
        );
        for ((argument, &x), &old) in self.signature.arguments.iter().zip(&xs).zip(&represented) {
            values.push(old);
            match argument.lifted.map(|lifted| (lifted, lifted.kind)) {
                Some((lifted, Kind::Subset { member, .. })) => {
                    premises.push(lemmas.member(lifted, member, x)?)
                }
                Some((lifted, Kind::Quotient { .. })) => {
                    values.push(old);
                    let equal = lemmas.at(lifted, lifted.equal, &[old, old])?;
                    premises.push(logic.eq_mp(equal, logic.refl(logic.app(lifted.abs, old)))?);
                }
                None => {}
            }
        }
        let mut holds = self.respected(lemmas, &values, &premises)?;
        if self.signature.has_quotient_argument() {
            holds = logic.conj_left(holds)?;
        }
        let restored = lemmas.restore(
            result,
            restored,
            logic.evaluate(self.value, &represented),
            holds,
        )?;
        logic.trans(logic.cong_arg(result.rep, unfolded)?, restored)
    }

    /// The invariants of those of the old values that stand for members of subsets.
    fn invariants(&self, logic: &Logic, xs: &[Term]) -> Vec<Term> {
        let invariant = |(argument, &x): (&Position, &Term)| match argument.kind()? {
            Kind::Subset { predicate, .. } => Some(logic.evaluate(predicate, &[x])),
            Kind::Quotient { .. } => None,
        };
        self.signature
            .arguments
            .iter()
            .zip(xs)
            .filter_map(invariant)
            .collect()
    }

    /// `c (abs x) = abs (t x)`, under the invariants.
    fn abs_equation(&self, logic: &Logic) -> Term {
        let xs = self
            .signature
            .variables(logic, "x", |position| position.old(logic));
        let left = self.call(logic, &self.each(&xs, |a, x| a.abs(logic, x)));
        let right = self
            .signature
            .result
            .abs(logic, logic.evaluate(self.value, &xs));
        logic.implies_all(&self.invariants(logic, &xs), logic.equation(left, right))
    }

    fn prove_abs_equation(&self, lemmas: Instantiator) -> Derived<Thm> {
        let logic = lemmas.cx.logic;
        let xs = self
            .signature
            .variables(logic, "x", |position| position.old(logic));
        // First the members of subsets are restored. Those of quotients are only related to the old.
        let (mut steps, mut values, mut premises) = (Vec::new(), Vec::new(), Vec::new());
        for (argument, &x) in self.signature.arguments.iter().zip(&xs) {
            match argument.lifted.map(|lifted| (lifted, lifted.kind)) {
                Some((
                    lifted,
                    Kind::Subset {
                        restored,
                        predicate,
                        ..
                    },
                )) => {
                    let holds = logic.assume(logic.evaluate(predicate, &[x]));
                    steps.push(lemmas.restore(lifted, restored, x, holds)?);
                    premises.push(holds);
                }
                Some((lifted, Kind::Quotient { .. })) => {
                    let class = logic.app(lifted.abs, x);
                    let chosen = logic.app(lifted.rep, class);
                    let equal = lemmas.at(lifted, lifted.equal, &[chosen, x])?;
                    premises
                        .push(logic.eq_mp(equal, lemmas.at(lifted, lifted.round_trip, &[class])?)?);
                    steps.push(logic.refl(chosen));
                    values.push(chosen);
                }
                None => steps.push(logic.refl(x)),
            }
            values.push(x);
        }
        let call = self.call(logic, &self.each(&xs, |a, x| a.abs(logic, x)));
        let unfolded = logic.normalized(at(logic, self.definition, call)?)?;
        let restored = logic.normalized(logic.cong_args(self.value, &steps)?)?;
        let mut equation = logic.trans(unfolded, self.abstracted(logic, restored)?)?;
        if self.signature.has_quotient_argument() {
            let respected = self.respected(lemmas, &values, &premises)?;
            let same = match self.signature.result.lifted {
                Some(result) if result.is_quotient() => {
                    let sides = [logic.sides(restored)?.1, logic.evaluate(self.value, &xs)];
                    logic.eq_mp_back(lemmas.at(result, result.equal, &sides)?, respected)?
                }
                Some(_) => self.abstracted(logic, logic.conj_right(respected)?)?,
                None => respected,
            };
            equation = logic.trans(equation, same)?;
        }
        logic.discharge_all(&self.invariants(logic, &xs), equation)
    }

    /// An equation between old results, as one between the new.
    fn abstracted(&self, logic: &Logic, equation: Thm) -> Derived<Thm> {
        self.signature
            .result
            .lifted
            .map_or(Ok(equation), |result| logic.cong_arg(result.abs, equation))
    }
}
