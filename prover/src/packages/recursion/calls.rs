//! The recursive calls of a right side, each with the conditions under which it is reached, and the
//! proof that the right side depends on the function at those calls only.
//!
//! Finding and proving walk a term in the same way, so they meet each call in the same context.

use rustc_hash::{FxHashMap, FxHashSet};

use super::equations::Definition;
use crate::context::Context;
use crate::context::Variants;
use crate::logic::exact::mp_converting;
use crate::logic::{Formula, Lemma, Logic, Result, Subst, Term, Thm};

/// A call `f arguments`, reached when the conditions hold, for any values of the variables.
#[derive(Clone, Default)]
pub(super) struct Call {
    pub(super) variables: Vec<Term>,
    pub(super) conditions: Vec<Term>,
    pub(super) arguments: Vec<Term>,
}

impl Call {
    /// Takes apart a premise `∀zs. conditions ⟶ l = r` of a congruence rule.
    fn open(logic: &Logic, mut premise: Term) -> Option<(Self, [Term; 2])> {
        let mut context = Self::default();
        while let Formula::Forall(predicate) = logic.formula(premise) {
            let (variable, body) = logic.open(predicate)?;
            context.variables.push(variable);
            premise = body;
        }
        let (conditions, equation) = logic.strip_implies(premise);
        context.conditions = conditions;
        Some((context, logic.as_equation(equation)?.into()))
    }

    fn within(&self, variables: &[Term], conditions: &[Term]) -> Self {
        Self {
            variables: [&self.variables, variables].concat(),
            conditions: [&self.conditions, conditions].concat(),
            arguments: Vec::new(),
        }
    }

    /// The call at these arguments, without the variables that it does not mention.
    fn at(&self, logic: &Logic, arguments: &[Term]) -> Self {
        let parts = || self.conditions.iter().chain(arguments);
        let used = |&v: &Term| parts().any(|&part| logic.occurs(v, part));
        Self {
            variables: self.variables.iter().copied().filter(used).collect(),
            conditions: self.conditions.clone(),
            arguments: arguments.to_vec(),
        }
    }

    /// The induction hypothesis `∀variables. conditions ⟶ claim`.
    pub(super) fn hypothesis(&self, logic: &Logic, claim: Term) -> Term {
        logic.forall(&self.variables, logic.implies_all(&self.conditions, claim))
    }

    /// From that hypothesis, derives `conditions ⊢ claim`.
    pub(super) fn enter(&self, logic: &Logic, hypothesis: Thm) -> Result<Thm> {
        let conditions: Vec<Thm> = self.conditions.iter().map(|&c| logic.assume(c)).collect();
        logic.mp_all(logic.spec_all(hypothesis, &self.variables)?, &conditions)
    }

    /// From `conditions ⊢ claim`, derives that hypothesis.
    pub(super) fn leave(&self, logic: &Logic, claim: Thm) -> Result<Thm> {
        logic.generalize(
            &self.variables,
            logic.discharge_all(&self.conditions, claim)?,
        )
    }
}

/// How a term holds calls.
enum View {
    /// It has none.
    Plain,
    /// It is one. The arguments may hold more.
    Call,
    /// It is an abstraction, or the function with too few arguments.
    Function,
    Case(Variants),
    Rule(Lemma),
    Application(Term, Term),
}

pub(super) struct Calls<'a> {
    logic: &'a Logic,
    context: &'a Context,
    function: Term,
    arity: usize,
}

/// The equations that have been proved in one context, by their sides.
type Proved = FxHashMap<[Term; 2], Thm>;

/// Proves `conditions ⊢ g arguments = f arguments` for a call.
pub(super) type Agreement<'a> = &'a dyn Fn(&Call) -> Result<Thm>;

impl<'a> Calls<'a> {
    pub(super) fn new(logic: &'a Logic, context: &'a Context, definition: &Definition) -> Self {
        Self {
            logic,
            context,
            function: definition.function,
            arity: definition.parameters.len(),
        }
    }

    fn view(&self, term: Term) -> View {
        let logic = self.logic;
        if !logic.occurs(self.function, term) {
            return View::Plain;
        }
        let (head, arguments) = logic.strip_app(term);
        let is_call = head == self.function;
        let Some((function, argument)) = logic.as_app(term) else {
            return View::Function;
        };
        let fits = |rule: &&Lemma| {
            let (_, conclusion) = logic.strip_implies(rule.statement);
            let sides = logic.as_equation(conclusion);
            sides.is_some_and(|(left, _)| logic.strip_app(left).1.len() == arguments.len())
        };
        let rule =
            (logic.head_constant(head)).and_then(|c| self.context.congruences.latest(logic, c));
        if is_call && arguments.len() == self.arity {
            View::Call
        } else if is_call && arguments.len() < self.arity {
            View::Function
        } else if let Some(&rule) = rule.filter(fits) {
            View::Rule(rule)
        } else if let Some(variants) = Variants::of_case(logic, &self.context.datatypes, term) {
            View::Case(variants)
        } else {
            View::Application(function, argument)
        }
    }

    /// The values that make `left = right` the conclusion of a congruence rule.
    fn rule_values(&self, rule: Lemma, left: Term, right: Term) -> Result<Subst> {
        let logic = self.logic;
        let (_, conclusion) = logic.strip_implies(rule.statement);
        let mut subst = Subst::default();
        if logic.match_term(conclusion, logic.equation(left, right), &mut subst) {
            Ok(subst)
        } else {
            Err(logic.mismatch("a congruence rule", &[rule.statement, right]))
        }
    }

    fn premises(&self, instance: Term) -> Result<Vec<(Call, [Term; 2])>> {
        let logic = self.logic;
        let open = |premise| {
            Call::open(logic, premise).ok_or_else(|| logic.mismatch("a congruence", &[premise]))
        };
        let (premises, _) = logic.strip_implies(instance);
        premises.into_iter().map(open).collect()
    }

    fn open(&self, function: Term) -> Result<(Term, Term)> {
        let logic = self.logic;
        (logic.open(function)).ok_or_else(|| logic.mismatch("extensionality", &[function]))
    }

    /// The distinct calls in a normal term, inner ones first.
    pub(super) fn find(&self, term: Term) -> Result<Vec<Call>> {
        let logic = self.logic;
        let mut calls = Vec::new();
        self.collect(term, &Call::default(), &mut calls)?;
        let mut seen = FxHashSet::default();
        calls.retain(|call: &Call| {
            let call_term = logic.apps(self.function, &call.arguments);
            seen.insert(call.hypothesis(logic, logic.equation(call_term, call_term)))
        });
        Ok(calls)
    }

    fn collect(&self, term: Term, context: &Call, calls: &mut Vec<Call>) -> Result<()> {
        self.collect_once(term, context, calls, &mut FxHashSet::default())
    }

    /// Unfolding `let` shares terms, so each is walked once in a context.
    fn collect_once(
        &self,
        term: Term,
        context: &Call,
        calls: &mut Vec<Call>,
        seen: &mut FxHashSet<Term>,
    ) -> Result<()> {
        let logic = self.logic;
        if !seen.insert(term) {
            return Ok(());
        }
        match self.view(term) {
            View::Plain => {}
            View::Call => {
                let (_, arguments) = logic.strip_app(term);
                for &argument in &arguments {
                    self.collect_once(argument, context, calls, seen)?;
                }
                calls.push(context.at(logic, &arguments));
            }
            View::Function => {
                let (variable, body) = self.open(term)?;
                self.collect(body, &context.within(&[variable], &[]), calls)?;
            }
            View::Case(variants) => {
                let (_, mut branches) = logic.strip_app(term);
                let scrutinee = branches.remove(variants.constructors.len());
                self.collect(scrutinee, context, calls)?;
                for (index, branch) in branches.into_iter().enumerate() {
                    let fields = variants.fresh_fields(logic, index, branch);
                    let condition = variants.condition(logic, scrutinee, index, &fields);
                    let inner = context.within(&fields, &[condition]);
                    self.collect(logic.beta_apps(branch, &fields), &inner, calls)?;
                }
            }
            View::Rule(rule) => {
                let values = self.rule_values(rule, term, term)?;
                let instance = logic.normalize(logic.instantiate(rule.statement, &values));
                for (added, [_, part]) in self.premises(instance)? {
                    let inner = context.within(&added.variables, &added.conditions);
                    self.collect(part, &inner, calls)?;
                }
            }
            View::Application(function, argument) => {
                self.collect_once(function, context, calls, seen)?;
                self.collect_once(argument, context, calls, seen)?;
            }
        }
        Ok(())
    }

    /// `⊢ term[g/f] = term`, given that `g` agrees with `f` at each call.
    pub(super) fn congruence(&self, g: Term, term: Term, agree: Agreement) -> Result<Thm> {
        let other = self.logic.replace(term, self.function, g);
        self.equal([other, term], &Call::default(), agree)
    }

    fn equal(&self, sides: [Term; 2], context: &Call, agree: Agreement) -> Result<Thm> {
        self.equal_once(sides, context, agree, &mut Proved::default())
    }

    fn equal_once(
        &self,
        sides: [Term; 2],
        context: &Call,
        agree: Agreement,
        proved: &mut Proved,
    ) -> Result<Thm> {
        if let Some(&theorem) = proved.get(&sides) {
            return Ok(theorem);
        }
        let theorem = self.equal_parts(sides, context, agree, proved)?;
        proved.insert(sides, theorem);
        Ok(theorem)
    }

    fn equal_parts(
        &self,
        [left, right]: [Term; 2],
        context: &Call,
        agree: Agreement,
        proved: &mut Proved,
    ) -> Result<Thm> {
        let logic = self.logic;
        let parts =
            |term| (logic.as_app(term)).ok_or_else(|| logic.mismatch("congruence", &[term]));
        match self.view(right) {
            // A rule may have put parts of the right side into the left.
            _ if left == right => Ok(logic.refl(right)),
            View::Plain => Err(logic.mismatch("congruence", &[left, right])),
            View::Call => {
                let ((g, others), (_, arguments)) = (logic.strip_app(left), logic.strip_app(right));
                let inner = std::iter::zip(others, arguments.iter().copied())
                    .map(|pair| self.equal_once(pair.into(), context, agree, proved))
                    .collect::<Result<Vec<_>>>()?;
                let same_arguments = logic.cong_args(g, &inner)?;
                if g == self.function {
                    return Ok(same_arguments);
                }
                logic.trans(same_arguments, agree(&context.at(logic, &arguments))?)
            }
            View::Function => {
                let (variable, body) = self.open(right)?;
                let bodies = [logic.beta_app(left, variable), body];
                let equation = self.equal(bodies, &context.within(&[variable], &[]), agree)?;
                logic.extensionality(variable, left, right, equation)
            }
            View::Case(variants) => {
                let ((branches, other), (_, scrutinee)) = (parts(left)?, parts(right)?);
                let first = self.equal([other, scrutinee], context, agree)?;
                let sides = [logic.app(branches, scrutinee), right];
                let equals = logic.head(logic.equation(left, right));
                let second = variants.relate(logic, equals, sides, |fields, known, bodies| {
                    self.equal(bodies, &context.within(fields, &[known]), agree)
                })?;
                logic.trans(logic.cong_arg(branches, first)?, second)
            }
            View::Rule(rule) => {
                let values = self.rule_values(rule, left, right)?;
                let mut theorem = logic.normalized(logic.inst(logic.cite(rule), &values))?;
                for (added, sides) in self.premises(logic.conclusion(theorem))? {
                    let inner = context.within(&added.variables, &added.conditions);
                    let premise = added.leave(logic, self.equal(sides, &inner, agree)?)?;
                    theorem = mp_converting(logic, theorem, premise)?;
                }
                Ok(theorem)
            }
            View::Application(function, argument) => {
                let (other_function, other_argument) = parts(left)?;
                logic.cong(
                    self.equal_once([other_function, function], context, agree, proved)?,
                    self.equal_once([other_argument, argument], context, agree, proved)?,
                )
            }
        }
    }
}
