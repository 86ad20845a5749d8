//! Tests a formula on small values.
//!
//! A counterexample is one on which the interpreter gave `False`, with no gap. Type variables stand
//! for small finite types, ordered by the numbers of their elements. It rests on definitions and the
//! library, and not on the user's other lemmas, which may be false too.

use serde::{Deserialize, Serialize};

use super::budget::{Budget, Interrupted, Stop};
use super::interpreter::{Gap, Machine, Print, Value, Wanted, not};
use crate::context::Context;
use crate::infer::statement::sorts_of;
use crate::logic::{ConstName, Formula, Logic, Term, TermKind, name};
use crate::logic::{Subst, Type, TypeName};
use crate::search::Limits;
use crate::signature::{Class, Sorts, is_class_premise};

/// The steps of a whole search, about a fifth of a second. A true formula uses them all.
const STEPS: u64 = 1_000_000;

/// The steps for one candidate, so that a recursion that never ends does not stop the search.
const STEPS_FOR_ONE: u64 = 60_000;

/// The candidates for one quantifier inside the formula. The values around it are small.
const BREADTH: usize = 200;

/// The sizes to try for the type variables. Most formulas that fail at all fail at the first.
const SIZES: [u32; 3] = [2, 3, 1];

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Counterexample {
    /// Whether it refutes only a step of the script, and not the lemma.
    pub(crate) of_step: bool,
    pub(crate) variables: Vec<Assignment>,
    /// The elements of the type variables, and for a triple the heap and the run.
    pub(crate) remarks: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Assignment {
    pub(crate) name: String,
    pub(crate) value: String,
}

/// The formula with fresh variables for the `∀` along `∀x. A ⟶ ∀y. …`, so that they are reported.
/// They join `variables`.
fn opened(logic: &Logic, formula: Term, variables: &mut Vec<Term>) -> Term {
    match logic.formula(formula) {
        Formula::Forall(predicate) if let Some((variable, body)) = logic.open(predicate) => {
            variables.push(variable);
            opened(logic, body, variables)
        }
        Formula::Implies(premise, rest) => logic.implies(premise, opened(logic, rest, variables)),
        _ => formula,
    }
}

/// The lemma with `int`, or else `nat`, for each type variable that has class operations and whose sort
/// that type has, and a remark on each. No finite type is at hand for such a variable.
fn at_numbers(logic: &Logic, context: &Context, mut lemma: Term) -> (Term, Vec<String>) {
    let (signature, mut remarks) = (&context.signature, Vec::new());
    for (variable, sort) in sorts_of(logic, lemma).iter() {
        let has_sort = |&ty: &Type| {
            sort.classes().any(Class::is_declared)
                && (signature.require_sort(logic, ty, sort, &mut Sorts::default())).is_ok()
        };
        let numbers = [logic.type_app(TypeName::Int, &[]), logic.nat()];
        let Some(ty) = numbers.into_iter().find(has_sort) else {
            continue;
        };
        let (mut premises, conclusion) = logic.strip_implies(lemma);
        premises.retain(|&p| !is_class_premise(logic, p) || logic.type_vars(p) != [variable]);
        let mut types = Subst::default();
        types.types.push((variable, ty));
        lemma = logic.instantiate(logic.implies_all(&premises, conclusion), &types);
        for free in logic.free_vars(lemma) {
            let kind = Class::of_dictionary_type(logic, logic.type_of(free));
            let kind = kind.filter(|&(_, carrier)| carrier == ty);
            if let Some(own) = kind.and_then(|(kind, _)| signature.dictionary_for(logic, ty, kind))
            {
                lemma = logic.replace(lemma, free, own);
            }
        }
        let [variable, ty] = [variable, ty].map(|ty| signature.print_type(logic, ty));
        remarks.push(format!("{variable} is the type {ty}"));
    }
    (lemma, remarks)
}

/// The candidate with numerals for its `Suc`s, and `_` for a hole that any value may fill.
fn readable(machine: &mut Machine, term: Term) -> Term {
    let logic = machine.logic;
    if logic.head_constant(term) == Some(ConstName::Suc.name())
        && let Ok(Value::Nat(number)) = machine.closed(term)
    {
        return logic.numeral(&number);
    }
    match logic.kind(term) {
        TermKind::App(f, a) => {
            let term = logic.app(readable(machine, f), readable(machine, a));
            super::integers::as_numeral(logic, term).unwrap_or(term)
        }
        TermKind::Abs(ty, body) => logic.binder(name!("_"), ty, readable(machine, body)),
        TermKind::Var(name, ty) if name.as_str().starts_with('_') => logic.var("_", ty),
        _ => term,
    }
}

impl Counterexample {
    /// Tests a lemma, and then the goal of its script at which the search stopped. The test has a
    /// budget of its own, and takes only the clock from `limits`.
    pub(crate) fn find(
        logic: &Logic,
        context: &Context,
        lemma: Term,
        step: Term,
        print: Print,
        limits: &Limits,
    ) -> Result<Option<Self>, Interrupted> {
        let found = Self::refute(logic, context, lemma, print, limits)?;
        if found.is_some() || step == logic.normalize(lemma) {
            return Ok(found);
        }
        let found = Self::refute(logic, context, step, print, limits)?;
        Ok(found.map(|found| Self {
            of_step: true,
            ..found
        }))
    }

    /// Values of the free variables for which the formula is false.
    fn refute(
        logic: &Logic,
        context: &Context,
        formula: Term,
        print: Print,
        limits: &Limits,
    ) -> Result<Option<Self>, Interrupted> {
        let (formula, mut remarks) = at_numbers(logic, context, formula);
        let mut variables = logic.free_vars(formula);
        let formula = opened(logic, formula, &mut variables);
        let sizes = if logic.has_type_vars(formula) {
            &SIZES[..]
        } else {
            &[0]
        };
        for &size in sizes {
            let budget = Budget::new(STEPS / sizes.len() as u64, limits);
            let mut machine = Machine::new(logic, context, budget, BREADTH);
            machine.elements = size;
            machine.follows_lemmas = false;
            match Self::search(&mut machine, formula, &variables, print) {
                Ok(None) | Err(Stop::Exhausted(_)) => {}
                Ok(Some(mut found)) => {
                    found.remarks.append(&mut remarks);
                    return Ok(Some(found));
                }
                Err(Stop::Interrupted) => return Err(Interrupted),
            }
        }
        Ok(None)
    }

    fn search(
        machine: &mut Machine,
        formula: Term,
        variables: &[Term],
        print: Print,
    ) -> Result<Option<Self>, Stop> {
        let logic = machine.logic;
        let is_order = |&variable: &Term| {
            let kind = Class::of_dictionary_type(logic, logic.type_of(variable));
            matches!(kind, Some((Class::Ord, ty)) if logic.type_parts(ty).is_none())
        };
        let (orders, variables): (Vec<Term>, Vec<Term>) =
            variables.iter().copied().partition(is_order);
        machine
            .variables
            .extend(orders.into_iter().map(|order| (order, Value::Order)));
        let function = logic.lambdas(&variables, formula);
        let types: Vec<_> = variables.iter().map(|&v| logic.type_of(v)).collect();
        let wanted = Wanted {
            count: 1,
            complete: true,
            breadth: usize::MAX,
            gaps: usize::MAX,
        };
        let found = machine.enumerate(&types, wanted, &mut |machine, values| {
            let reserve = machine.budget.left.saturating_sub(STEPS_FOR_ONE);
            machine.budget.left -= reserve;
            machine.execution = None;
            let result = machine.closed(function).and_then(|function| {
                (values.into_iter()).try_fold(function, |f, value| machine.apply(&f, value))
            });
            machine.budget.left += reserve;
            machine.spend(1)?;
            match result {
                Err(Stop::Exhausted(_)) => Ok(Err(Gap::Unspecified(formula))),
                result => Ok(not(result?.truth())),
            }
        })?;
        let Some(values) = found.unwrap_or_default().pop() else {
            return Ok(None);
        };
        machine.budget.left = STEPS_FOR_ONE;
        let assign = |(variable, value)| Assignment {
            name: print(variable),
            value: machine
                .context
                .signature
                .print(logic, readable(machine, value)),
        };
        Ok(Some(Self {
            of_step: false,
            variables: variables.into_iter().zip(values).map(assign).collect(),
            remarks: remarks(machine, formula),
        }))
    }

    /// One line for each variable and each remark.
    pub(crate) fn lines(&self) -> Vec<String> {
        let assignments = self.variables.iter();
        let lines = assignments.map(|Assignment { name, value }| format!("{name} = {value}"));
        let lines: Vec<String> = lines.chain(self.remarks.iter().cloned()).collect();
        if lines.is_empty() {
            vec!["it evaluates to False".to_owned()]
        } else {
            lines
        }
    }
}

fn remarks(machine: &mut Machine, formula: Term) -> Vec<String> {
    let (logic, signature) = (machine.logic, &machine.context.signature);
    let print = |term| signature.print(logic, term);
    let elements: Vec<String> = (0..machine.elements).map(|n| n.to_string()).collect();
    let is = |ty| {
        format!(
            "{} is the type {{{}}}",
            signature.print_type(logic, ty),
            elements.join(", ")
        )
    };
    let mut remarks: Vec<String> = logic.type_vars(formula).into_iter().map(is).collect();
    if let Some(execution) = machine.execution.take() {
        remarks.push(format!(
            "the heap is {}",
            machine.show_memory(&execution.before, &print)
        ));
        if let Some((ending, memory)) = &execution.ending {
            remarks.push(format!(
                "the run {}",
                machine.show_ending(ending, memory, &print)
            ));
        }
    }
    remarks
}
