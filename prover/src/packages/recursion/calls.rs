//! The recursive calls of a right side, each with the conditions under which it is reached, and the
//! proof that the right side depends on the functions at those calls only.
//!
//! Finding and proving take a term apart in the same way, so they meet each call in the same context.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::congruence::{CongruenceRule, GuardedEquation};
use super::definition::Definition;
use crate::context::{Context, Variants};
use crate::logic::exact::{mp_converting, pairing};
use crate::logic::{Formula, Lemma, LemmaName, Logic, Name, Result, Subst, Term, Thm};
use crate::syntax::Error;

/// Nobody writes this many calls in one equation. They come from `let`s that each use the one before
/// under a condition, and so double them.
const MAX_BASIC_CALLS: usize = 100;

/// Each call is a hypothesis of the induction rule, and needs a proof that it decreases.
const MAX_CALLS: usize = 2000;

/// How much a call may assume. Each assumption is a condition in the induction rule too, so a
/// definition has the basic contexts unless it needs more.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Contexts {
    /// Those of `case` and of the congruence rules outside the theory `Congruence`.
    Basic,
    /// Those of all rules, of `∧` and of `∨`. A call that an enclosing context has is not repeated.
    Extended,
}

/// The variables that are bound around a term, and the conditions under which it is reached.
#[derive(Clone, Default)]
pub(super) struct CallContext {
    pub(super) variables: Vec<Term>,
    pub(super) conditions: Vec<Term>,
}

impl CallContext {
    fn within(&self, variables: &[Term], conditions: &[Term]) -> Self {
        Self {
            variables: [&self.variables, variables].concat(),
            conditions: [&self.conditions, conditions].concat(),
        }
    }

    /// `∀variables. conditions ⟶ claim`.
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

/// A call of the group's function with this number. Its context has no variable that is not used.
#[derive(Clone)]
pub(super) struct Call {
    pub(super) function: usize,
    pub(super) arguments: Vec<Term>,
    pub(super) context: CallContext,
}

impl Call {
    /// Whether the other call mentions this one's result, and is reached only where this one is.
    pub(super) fn is_inside(&self, logic: &Logic, definition: &Definition, outer: &Self) -> bool {
        let term = logic.apps(
            definition.functions[self.function].variable,
            &self.arguments,
        );
        let (own, around) = (&self.context, &outer.context.conditions);
        outer
            .arguments
            .iter()
            .chain(around)
            .any(|&part| logic.occurs(term, part))
            && own.variables.is_empty()
            && own
                .conditions
                .iter()
                .all(|condition| around.contains(condition))
    }
}

/// How a term holds calls.
enum View {
    /// It has none.
    Plain,
    /// It is one, of the function with this number. The arguments may hold more.
    Call(usize),
    /// It is an abstraction, or it lacks arguments.
    Function,
    Case(Variants),
    Rule(Rc<CongruenceRule>),
    Application(Term, Term),
}

/// Takes the right sides of one definition apart.
pub(super) struct Calls<'a> {
    logic: &'a Logic,
    context: &'a Context,
    definition: &'a Definition,
    contexts: Contexts,
    rules: RefCell<FxHashMap<Lemma, Option<Rc<CongruenceRule>>>>,
}

/// Proves `conditions ⊢ g arguments = f arguments` for a call of `f`.
pub(super) type Agreement<'a> = &'a dyn Fn(&Call) -> Result<Thm>;

impl<'a> Calls<'a> {
    pub(super) fn new(
        logic: &'a Logic,
        context: &'a Context,
        definition: &'a Definition,
        contexts: Contexts,
    ) -> Self {
        Self {
            logic,
            context,
            definition,
            contexts,
            rules: RefCell::default(),
        }
    }

    /// The distinct calls of each case, inner ones first. Fails if a case has too many.
    pub(super) fn of_cases(&self) -> Result<Vec<Vec<Call>>, Error> {
        let limit = match self.contexts {
            Contexts::Basic => MAX_BASIC_CALLS,
            Contexts::Extended => MAX_CALLS,
        };
        let mut all = Vec::new();
        for case in &self.definition.cases {
            let mut finder = Finder {
                calls: self,
                walked: Vec::new(),
                found: Vec::new(),
                limit,
            };
            finder.enter(case.right, &CallContext::default())?;
            let mut found = finder.found;
            if found.len() > limit {
                let message = format!("this equation has more than {limit} recursive calls");
                return Err(Error::new(case.span, message));
            }
            let mut seen = FxHashSet::default();
            found.retain(|call| seen.insert(self.key(call)));
            all.push(found);
        }
        Ok(all)
    }

    /// `⊢ term[others/functions] = term`, given that they agree at `calls`, which are the term's.
    pub(super) fn congruence(
        &self,
        others: &[Term],
        term: Term,
        calls: &[Call],
        agree: Agreement,
    ) -> Result<Thm> {
        let renaming = pairing(&self.definition.variables(), others);
        let mut congruence = Congruence {
            calls: self,
            known: calls.iter().map(|call| self.key(call)).collect(),
            agree,
            proved: Vec::new(),
        };
        let sides = [self.logic.instantiate(term, &renaming), term];
        congruence.enter(sides, &CallContext::default())
    }

    /// A term that is the same for calls that differ only in the names of their variables.
    pub(super) fn key(&self, call: &Call) -> Term {
        let logic = self.logic;
        let term = logic.apps(
            self.definition.functions[call.function].variable,
            &call.arguments,
        );
        call.context.hypothesis(logic, logic.equation(term, term))
    }

    fn call(
        &self,
        function: usize,
        arguments: &[Term],
        variables: &[Term],
        conditions: &[Term],
    ) -> Call {
        let parts = || conditions.iter().chain(arguments);
        let is_used = |&v: &Term| parts().any(|&part| self.logic.occurs(v, part));
        Call {
            function,
            arguments: arguments.to_vec(),
            context: CallContext {
                variables: variables.iter().copied().filter(is_used).collect(),
                conditions: conditions.to_vec(),
            },
        }
    }

    fn has_call(&self, term: Term) -> bool {
        self.definition.mentions_function(self.logic, term)
    }

    fn view(&self, term: Term) -> View {
        let (logic, functions) = (self.logic, &self.definition.functions);
        if !self.has_call(term) {
            return View::Plain;
        }
        let Some((function, argument)) = logic.as_app(term) else {
            return View::Function;
        };
        let (head, arguments) = logic.strip_app(term);
        if let Some(index) = functions.iter().position(|f| f.variable == head) {
            match functions[index].parameters.len() {
                arity if arguments.len() == arity => return View::Call(index),
                arity if arguments.len() < arity => return View::Function,
                _ => {}
            }
        }
        if let Some(rule) = self.rule(term) {
            let arity = logic.strip_app(rule.left).1.len();
            if arguments.len() == arity && logic.match_term(rule.left, term, &mut Subst::default())
            {
                return View::Rule(rule);
            }
            let is_function = logic.as_fun(logic.type_of(term)).is_some();
            if arguments.len() < arity && is_function && self.contexts == Contexts::Extended {
                return View::Function;
            }
        }
        match Variants::of_case(logic, &self.context.datatypes, term) {
            Some(variants) => View::Case(variants),
            None => View::Application(function, argument),
        }
    }

    /// The congruence rule for the head of a term, if these contexts have one.
    fn rule(&self, term: Term) -> Option<Rc<CongruenceRule>> {
        let logic = self.logic;
        let registered = self
            .context
            .congruences
            .latest(logic, logic.head_constant(term)?)
            .copied();
        let lemma = match self.contexts {
            Contexts::Basic => registered.filter(|l| !is_in_reserve(l)),
            Contexts::Extended => registered.or_else(|| self.connective_rule(term)),
        }?;
        let read = || CongruenceRule::read(logic, lemma).map(Rc::new);
        self.rules
            .borrow_mut()
            .entry(lemma)
            .or_insert_with(read)
            .clone()
    }

    /// The rule that lets one operand of `∧` or `∨` assume the other, which holds no call.
    fn connective_rule(&self, term: Term) -> Option<Lemma> {
        let name = match self.logic.formula(term) {
            Formula::Conj(left, _) if !self.has_call(left) => LemmaName::ConjCong,
            Formula::Conj(_, right) if !self.has_call(right) => LemmaName::RevConjCong,
            Formula::Disj(left, _) if !self.has_call(left) => LemmaName::DisjCong,
            Formula::Disj(_, right) if !self.has_call(right) => LemmaName::RevDisjCong,
            _ => return None,
        };
        let facts = self.context.facts.get(self.logic, name.name().as_str());
        facts?.first().copied()
    }

    /// The values that make each pattern, a side of the rule, the term beside it.
    fn values(&self, pairs: &[(Term, Term)]) -> Result<Subst> {
        let mut values = Subst::default();
        for &(pattern, term) in pairs {
            if !self.logic.match_term(pattern, term, &mut values) {
                return Err(self.logic.mismatch("a congruence rule", &[pattern, term]));
            }
        }
        Ok(values)
    }

    /// What the rule's shared variables stand for in a term that its left side matches.
    fn shared_parts(&self, rule: &CongruenceRule, term: Term) -> Result<Vec<Term>> {
        let values = self.values(&[(rule.left, term)])?;
        Ok(rule.shared.iter().filter_map(|&v| values.get(v)).collect())
    }

    /// The premises of an instance of the rule, each with the part of its left side first.
    fn premises(&self, rule: &CongruenceRule, instance: Term) -> Result<Vec<GuardedEquation>> {
        let logic = self.logic;
        let open = |(premise, &is_reversed): (Term, &bool)| {
            let mut premise = GuardedEquation::open(logic, premise)
                .ok_or_else(|| logic.mismatch("a congruence rule", &[premise]))?;
            if is_reversed {
                premise.sides.reverse();
            }
            Ok(premise)
        };
        let (premises, _) = logic.strip_implies(instance);
        premises
            .into_iter()
            .zip(&rule.is_reversed)
            .map(open)
            .collect()
    }

    fn open(&self, function: Term) -> Result<(Term, Term)> {
        let logic = self.logic;
        (logic.open(function)).ok_or_else(|| logic.mismatch("extensionality", &[function]))
    }
}

/// Whether the rule belongs to the library's theory `Congruence`.
fn is_in_reserve(rule: &Lemma) -> bool {
    let theory = |name: Name| name.as_str().rsplit_once('.').map(|(theory, _)| theory);
    theory(rule.name) == theory(LemmaName::ConjCong.name())
}

/// Collects the calls of one right side.
struct Finder<'a> {
    calls: &'a Calls<'a>,
    /// For each open context, the terms walked in it. Unfolding `let` makes them recur.
    walked: Vec<FxHashSet<Term>>,
    found: Vec<Call>,
    /// The walk stops once it has found more.
    limit: usize,
}

impl Finder<'_> {
    /// Walks a term in a new context.
    fn enter(&mut self, term: Term, context: &CallContext) -> Result<()> {
        self.walked.push(FxHashSet::default());
        self.walk(term, context)?;
        self.walked.pop();
        Ok(())
    }

    /// Notes that the term is walked in the innermost context, and says whether that is needed.
    fn is_new(&mut self, term: Term) -> bool {
        let is_inherited = self.calls.contexts == Contexts::Extended
            && self.walked.iter().any(|terms| terms.contains(&term));
        !is_inherited && self.walked.last_mut().is_some_and(|own| own.insert(term))
    }

    fn walk(&mut self, term: Term, context: &CallContext) -> Result<()> {
        let (calls, logic) = (self.calls, self.calls.logic);
        if self.found.len() > self.limit || !self.is_new(term) {
            return Ok(());
        }
        match calls.view(term) {
            View::Plain => {}
            View::Call(function) => {
                let (_, arguments) = logic.strip_app(term);
                for &argument in &arguments {
                    self.walk(argument, context)?;
                }
                (self.found).push(calls.call(
                    function,
                    &arguments,
                    &context.variables,
                    &context.conditions,
                ));
            }
            View::Function => {
                let (variable, body) = calls.open(term)?;
                self.enter(body, &context.within(&[variable], &[]))?;
            }
            View::Case(variants) => {
                let (_, mut branches) = logic.strip_app(term);
                let scrutinee = branches.remove(variants.constructors.len());
                self.walk(scrutinee, context)?;
                for (index, branch) in branches.into_iter().enumerate() {
                    let fields = variants.fresh_fields(logic, index, branch);
                    let condition = variants.condition(logic, scrutinee, index, &fields);
                    let inner = context.within(&fields, &[condition]);
                    self.enter(logic.beta_apps(branch, &fields), &inner)?;
                }
            }
            View::Rule(rule) => self.walk_rule(&rule, term, context)?,
            View::Application(function, argument) => {
                self.walk(function, context)?;
                self.walk(argument, context)?;
            }
        }
        Ok(())
    }

    fn walk_rule(
        &mut self,
        rule: &CongruenceRule,
        term: Term,
        context: &CallContext,
    ) -> Result<()> {
        let (calls, logic) = (self.calls, self.calls.logic);
        for part in calls.shared_parts(rule, term)? {
            self.walk(part, context)?;
        }
        let values = calls.values(&[(rule.left, term), (rule.right, term)])?;
        let instance = logic.normalize(logic.instantiate(rule.lemma.statement, &values));
        for premise in calls.premises(rule, instance)? {
            let [_, part] = premise.sides;
            match premise.is_unguarded() {
                true => self.walk(part, context)?,
                false => self.enter(
                    part,
                    &context.within(&premise.variables, &premise.conditions),
                )?,
            }
        }
        Ok(())
    }
}

/// Proves that a right side stays the same when other functions take the place of the group's.
struct Congruence<'a> {
    calls: &'a Calls<'a>,
    /// The keys of the calls at which they agree.
    known: FxHashSet<Term>,
    agree: Agreement<'a>,
    /// For each open context, the equations proved in it, by their sides.
    proved: Vec<FxHashMap<[Term; 2], Thm>>,
}

impl Congruence<'_> {
    /// Proves the sides equal in a new context. The right one has the group's functions.
    fn enter(&mut self, sides: [Term; 2], context: &CallContext) -> Result<Thm> {
        self.proved.push(FxHashMap::default());
        let theorem = self.equal(sides, context);
        self.proved.pop();
        theorem
    }

    fn equal(&mut self, sides: [Term; 2], context: &CallContext) -> Result<Thm> {
        if let Some(&theorem) = self.proved.iter().find_map(|known| known.get(&sides)) {
            return Ok(theorem);
        }
        let theorem = self.equal_parts(sides, context)?;
        if let Some(innermost) = self.proved.last_mut() {
            innermost.insert(sides, theorem);
        }
        Ok(theorem)
    }

    fn equal_all(
        &mut self,
        lefts: &[Term],
        rights: &[Term],
        context: &CallContext,
    ) -> Result<Vec<Thm>> {
        let pairs = std::iter::zip(lefts, rights);
        pairs.map(|(&a, &b)| self.equal([a, b], context)).collect()
    }

    fn equal_parts(&mut self, [left, right]: [Term; 2], context: &CallContext) -> Result<Thm> {
        let (calls, logic) = (self.calls, self.calls.logic);
        let unexpected = || logic.mismatch("congruence", &[left, right]);
        // A rule may have put parts of the right side into the left.
        if left == right {
            return Ok(logic.refl(right));
        }
        match calls.view(right) {
            View::Plain => Err(unexpected()),
            View::Call(function) => {
                let ((g, others), (f, arguments)) = (logic.strip_app(left), logic.strip_app(right));
                let same_arguments =
                    logic.cong_args(g, &self.equal_all(&others, &arguments, context)?)?;
                if g == f {
                    return Ok(same_arguments);
                }
                let call = self.known_call(function, &arguments, context);
                logic.trans(same_arguments, (self.agree)(&call.ok_or_else(unexpected)?)?)
            }
            View::Function => {
                let (variable, body) = calls.open(right)?;
                let bodies = [logic.beta_app(left, variable), body];
                let equation = self.enter(bodies, &context.within(&[variable], &[]))?;
                logic.extensionality(variable, left, right, equation)
            }
            View::Case(variants) => {
                let (branches, other) = logic.as_app(left).ok_or_else(unexpected)?;
                let (_, scrutinee) = logic.as_app(right).ok_or_else(unexpected)?;
                let first = self.equal([other, scrutinee], context)?;
                let sides = [logic.app(branches, scrutinee), right];
                let equals = logic.head(logic.equation(left, right));
                let second = variants.relate(logic, equals, sides, |fields, known, bodies| {
                    self.enter(bodies, &context.within(fields, &[known]))
                })?;
                logic.trans(logic.cong_arg(branches, first)?, second)
            }
            View::Rule(rule) => {
                let shared = self.share_parts(&rule, [left, right], context)?;
                let sides = [logic.sides(shared)?.1, right];
                logic.trans(shared, self.by_rule(&rule, sides, context)?)
            }
            View::Application(function, argument) => {
                let (other_function, other_argument) = logic.as_app(left).ok_or_else(unexpected)?;
                logic.cong(
                    self.equal([other_function, function], context)?,
                    self.equal([other_argument, argument], context)?,
                )
            }
        }
    }

    /// The call as it was found: in this context, or in one around it.
    fn known_call(
        &self,
        function: usize,
        arguments: &[Term],
        context: &CallContext,
    ) -> Option<Call> {
        let under = |count| {
            (self.calls).call(
                function,
                arguments,
                &context.variables,
                &context.conditions[..count],
            )
        };
        let mut outwards = (0..=context.conditions.len()).rev().map(under);
        outwards.find(|call| self.known.contains(&self.calls.key(call)))
    }

    /// `⊢ left = t`, where `t` has the parts of `right` for the rule's shared variables.
    fn share_parts(
        &mut self,
        rule: &CongruenceRule,
        [left, right]: [Term; 2],
        context: &CallContext,
    ) -> Result<Thm> {
        let (calls, logic) = (self.calls, self.calls.logic);
        let (olds, news) = (
            calls.shared_parts(rule, left)?,
            calls.shared_parts(rule, right)?,
        );
        if olds == news {
            return Ok(logic.refl(left));
        }
        let template = logic.lambdas(&rule.shared, rule.left);
        let template = logic.instantiate(template, &calls.values(&[(rule.left, left)])?);
        logic.normalized(logic.cong_args(template, &self.equal_all(&olds, &news, context)?)?)
    }

    fn by_rule(
        &mut self,
        rule: &CongruenceRule,
        [left, right]: [Term; 2],
        context: &CallContext,
    ) -> Result<Thm> {
        let (calls, logic) = (self.calls, self.calls.logic);
        let values = calls.values(&[(rule.left, left), (rule.right, right)])?;
        let mut theorem = logic.normalized(logic.inst(logic.cite(rule.lemma), &values))?;
        let premises = calls.premises(rule, logic.conclusion(theorem))?;
        for (premise, &is_reversed) in premises.iter().zip(&rule.is_reversed) {
            let mut equation = match premise.is_unguarded() {
                true => self.equal(premise.sides, context)?,
                false => self.enter(
                    premise.sides,
                    &context.within(&premise.variables, &premise.conditions),
                )?,
            };
            if is_reversed {
                equation = logic.sym(equation)?;
            }
            theorem = mp_converting(logic, theorem, premise.close(logic, equation)?)?;
        }
        Ok(theorem)
    }
}
