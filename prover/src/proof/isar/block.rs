//! Runs the commands between `proof` and `qed`.
//!
//! Each `show` closes the first open goal that its result fits. One that fits none is kept for the end,
//! since the methods here may have left other goals than Isabelle's.

use std::rc::Rc;

use super::export::{Assumed, export, generalise_types};
use super::statements::{alternative_rule, conclusion_of};
use super::{Claims, Result, at, calculation};
use crate::context::CaseTags;
use crate::goals::{self, Fact, Mode, TacticContext, by_premises, resolve};
use crate::logic::{Logic, MetaLayer, MetaShape, Name, Proposition, Subst, Term, Type, name};
use crate::proof::attributes;
use crate::proof::methods::{Case, Runner, State};
use crate::proof::scope::ProofScope;
use crate::syntax::ast::{
    Alternative, CaseUse, Clauses, Declaration, FactRef, IsarCommand, IsarKind, Plan,
};
use crate::syntax::{Error, Span};

/// Runs the body of a proof on its goals, and gives the results that fitted none.
pub(super) fn run(
    runner: &Runner,
    scope: ProofScope,
    state: &mut State,
    body: &[IsarCommand],
) -> Result<Vec<Fact>> {
    let logic = runner.prover.logic;
    let mut block = Block {
        runner,
        logic,
        outer: scope.clone(),
        state,
        unmatched: Vec::new(),
        assumed: Vec::new(),
        scope,
        chained: Vec::new(),
        calculation: None,
        span: Span::default(),
    };
    block.commands(body)?;
    Ok(block.unmatched)
}

struct Block<'a> {
    runner: &'a Runner<'a>,
    logic: &'a Logic,
    /// The scope of the goals.
    outer: ProofScope,
    state: &'a mut State,
    unmatched: Vec<Fact>,
    /// Since `proof` or the last `next`.
    assumed: Vec<Assumed>,
    scope: ProofScope,
    chained: Vec<Fact>,
    calculation: Option<Vec<Fact>>,
    /// The command that is running.
    span: Span,
}

impl Block<'_> {
    fn commands(&mut self, commands: &[IsarCommand]) -> Result<()> {
        let (start, mark) = (self.scope.clone(), self.assumed.len());
        for command in commands {
            self.span = command.span;
            if let IsarKind::Next = command.kind {
                (self.scope, self.calculation) = (start.clone(), None);
                self.assumed.truncate(mark);
            } else {
                self.command(&command.kind)?;
            }
        }
        Ok(())
    }

    fn command(&mut self, kind: &IsarKind) -> Result<()> {
        let (runner, logic) = (self.runner, self.logic);
        match kind {
            IsarKind::Next => {}
            IsarKind::Fix(declarations) => {
                for declaration in declarations {
                    self.assumed
                        .push(Assumed::Fixed(self.scope.fix(logic, declaration)));
                }
            }
            IsarKind::Assume(clause) => runner.with(|cx| self.assume(cx, clause))?,
            IsarKind::Define(variables, clause) => {
                runner.with(|cx| self.define(cx, variables, clause))?
            }
            IsarKind::Let(bindings) => runner.with(|cx| {
                for (patterns, text) in bindings {
                    let value = self.scope.term(cx, text)?;
                    patterns
                        .iter()
                        .try_for_each(|pattern| self.scope.match_pattern(cx, pattern, value))?;
                }
                Ok::<_, super::PlanError>(())
            })?,
            IsarKind::Note(notes) => {
                let mut all = Vec::new();
                for noted in notes {
                    all.extend(runner.with(|cx| self.scope.note_references(cx, noted))?);
                }
                self.scope.note(Some(name!("this")), &all);
            }
            IsarKind::Chain { facts, with_this } => {
                let mut all = runner.with(|cx| self.scope.facts_or_warn(cx, facts));
                if *with_this {
                    all.extend(self.this());
                }
                self.chain(all);
            }
            IsarKind::Have(clause, plan) => drop(self.have(clause, plan)?),
            IsarKind::Show(clause, plan) => {
                for fact in self.have(clause, plan)? {
                    self.show(&fact)?;
                }
            }
            IsarKind::Obtain(alternative, plan) => self.obtain(alternative, plan)?,
            IsarKind::Consider(alternatives, plan) => self.consider(alternatives, plan)?,
            IsarKind::Case(case) => runner.with(|cx| self.case(cx, case))?,
            IsarKind::Block(commands) => self.inner_block(commands)?,
            IsarKind::Also(rules) => self.also(rules)?,
            IsarKind::Moreover => self.moreover(),
            IsarKind::Finally(rules) => {
                self.also(rules)?;
                self.conclude_calculation();
            }
            IsarKind::Ultimately => {
                self.moreover();
                self.conclude_calculation();
            }
            IsarKind::ApplyEnd(method) => {
                let state = self.state.clone();
                // If it fails, the end of the proof makes up for it.
                let _ = runner.run(
                    std::slice::from_ref(method),
                    (&self.scope, &[]),
                    state,
                    &mut |next| {
                        *self.state = next;
                        true
                    },
                );
            }
            IsarKind::Interpret(expression, plan) => {
                let chained = std::mem::take(&mut self.chained);
                let facts =
                    super::interpret::run(runner, &mut self.scope, expression, &chained, plan)?;
                self.establish(&facts);
            }
        }
        Ok(())
    }

    fn this(&self) -> Vec<Fact> {
        self.scope.local(name!("this")).unwrap_or_default().to_vec()
    }

    /// Makes the facts `this`, and the last argument of the last one `...`.
    fn establish(&mut self, facts: &[Fact]) {
        let logic = self.logic;
        self.scope.note(Some(name!("this")), facts);
        if let Some(last) = facts.last().filter(|fact| fact.variables().is_empty()) {
            let opened = last.proposition(logic).open(logic);
            let variables = opened.parameters.iter().map(|&(_, variable)| variable);
            if let Some((_, argument)) = logic.as_app(opened.conclusion) {
                let used: Vec<Term> = variables
                    .filter(|&variable| logic.occurs(variable, argument))
                    .collect();
                self.scope.abbreviate(
                    logic,
                    name!("..."),
                    logic.normalize(logic.lambdas(&used, argument)),
                );
            }
            self.scope.abbreviate(
                logic,
                name!("?this"),
                conclusion_of(logic, &last.proposition(logic)),
            );
        }
    }

    fn chain(&mut self, facts: Vec<Fact>) {
        self.scope.note(Some(name!("this")), &facts);
        self.chained = facts;
    }

    /// Reads a clause in `inner`, which gets its variables. Gives those, its premises and its statements.
    fn read_clause(&mut self, cx: &TacticContext, clause: &Clauses) -> Result<(ProofScope, Read)> {
        let mut inner = self.scope.clone();
        let mut read = inner.statements(cx, &clause.variables, clause.texts())?;
        inner.match_patterns(cx, &clause.patterns, clause.texts().zip(&read.propositions));
        if clause.variables.is_empty() {
            self.scope = inner.clone();
        }
        let count = clause.premises.iter().map(|group| group.texts.len()).sum();
        let statements = read.propositions.split_off(count);
        Ok((
            inner,
            Read {
                variables: read.variables,
                premises: read.propositions,
                statements,
            },
        ))
    }

    fn assume(&mut self, cx: &TacticContext, clause: &Clauses) -> Result<()> {
        let propositions = self.read_clause(cx, clause)?.1.closed(self.logic);
        let facts = propositions
            .iter()
            .map(|one| Fact::assume(self.logic, one))
            .collect();
        self.assumed
            .extend(propositions.into_iter().map(Assumed::Premise));
        let facts = self.scope.note_groups(cx, &clause.groups, facts)?;
        self.establish(&facts);
        Ok(())
    }

    fn define(
        &mut self,
        cx: &TacticContext,
        declarations: &[Declaration],
        clause: &Clauses,
    ) -> Result<()> {
        let logic = self.logic;
        let fixed: Vec<_> = declarations
            .iter()
            .map(|one| self.scope.fix(logic, one))
            .collect();
        let mut facts = Vec::new();
        for proposition in self.read_clause(cx, clause)?.1.closed(logic) {
            let opened = proposition.open(logic);
            let wrong = || {
                Error::new(
                    self.span,
                    "a definition has the form `f x y = t`, with `f` not in `t`",
                )
            };
            let (left, right) = logic.as_equation(opened.conclusion).ok_or_else(wrong)?;
            let (variable, arguments) = logic.strip_app(left);
            let own = fixed.iter().find(|one| one.variable() == Some(variable));
            let own = own
                .filter(|_| {
                    !logic.occurs(variable, right) && arguments.iter().all(|&a| logic.is_var(a))
                })
                .ok_or_else(wrong)?;
            let value = logic.normalize(logic.lambdas(&arguments, right));
            let equation = logic.assume(logic.equation(variable, value));
            let applied = arguments.iter().try_fold(equation, |equation, &argument| {
                logic.cong_fun(equation, argument)
            })?;
            let theorem =
                logic.normalized(logic.generalize(&arguments, logic.normalized(applied)?)?)?;
            let fact = Fact::new(
                theorem,
                arguments
                    .iter()
                    .map(|&a| MetaLayer::Fix(logic.hint(a)))
                    .collect(),
            );
            self.scope.note(
                Some(Name::new(&format!("{}_def", own.name()))),
                std::slice::from_ref(&fact),
            );
            self.assumed.push(Assumed::Defined { variable, value });
            facts.push(fact);
        }
        let facts = self.scope.note_groups(cx, &clause.groups, facts)?;
        self.establish(&facts);
        Ok(())
    }

    /// Proves a clause and notes its facts. Gives them as they are stated.
    fn have(&mut self, clause: &Clauses, plan: &Plan) -> Result<Vec<Fact>> {
        let (runner, logic) = (self.runner, self.logic);
        let (mut inner, read) = runner.with(|cx| self.read_clause(cx, clause))?;
        if !read.premises.is_empty() {
            let premises = read
                .premises
                .iter()
                .map(|premise| Fact::assume(logic, premise))
                .collect();
            let premises = runner.with(|cx| inner.note_groups(cx, &clause.premises, premises))?;
            inner.note(Some(name!("that")), &premises);
        }
        let chained = std::mem::take(&mut self.chained);
        let claims = Claims {
            goals: &read.statements,
            inserted: &[],
            chained: &chained,
        };
        let theorems = super::prove(runner, &inner, &claims, plan)?;
        let variables = read
            .variables
            .iter()
            .map(|&(name, variable)| Assumed::Variable(name, variable));
        let assumed: Vec<_> = variables
            .chain(read.premises.into_iter().map(Assumed::Premise))
            .collect();
        let (mut facts, fixed) = (Vec::new(), self.scope.type_variables(logic));
        for (theorem, statement) in theorems.into_iter().zip(read.statements) {
            let fact = export(
                logic,
                &assumed,
                &Fact::new(theorem, statement.shape),
                self.span,
            )?;
            facts.push(generalise_types(logic, fact, &fixed));
        }
        let noted = runner.with(|cx| self.scope.note_groups(cx, &clause.groups, facts.clone()))?;
        self.establish(&noted);
        Ok(facts)
    }

    fn show(&mut self, fact: &Fact) -> Result<()> {
        let logic = self.logic;
        let exported = export(logic, &self.assumed, fact, self.span)?;
        let rule = generalise_types(logic, exported, &self.outer.type_variables(logic));
        match self.runner.with(|cx| without_goal(cx, self.state, &rule)) {
            Ok(Some(state)) => *self.state = state,
            Err(failed @ goals::Failed::Logic(_)) => return Err(at(self.span)(failed)),
            _ => self.unmatched.push(rule),
        }
        Ok(())
    }

    /// Proves that one of the alternatives holds, as `⋀thesis. alternatives ⟹ thesis`. Gives the scope
    /// and the reading of each.
    fn alternatives(
        &mut self,
        alternatives: &[Alternative],
        plan: &Plan,
    ) -> Result<(Fact, Vec<(ProofScope, crate::proof::scope::Read)>)> {
        let (runner, logic) = (self.runner, self.logic);
        let thesis = logic.fresh("thesis", Type::BOOL);
        let (mut inner, mut readings, mut that) = (self.scope.clone(), Vec::new(), Vec::new());
        for alternative in alternatives {
            let (mut scope, conditions) = (self.scope.clone(), &alternative.conditions);
            let read = runner.with(|cx| {
                let read = scope.statements(cx, &alternative.variables, conditions.texts())?;
                scope.match_patterns(
                    cx,
                    &conditions.patterns,
                    conditions.texts().zip(&read.propositions),
                );
                Ok::<_, Error>(read)
            })?;
            that.push(Fact::assume(
                logic,
                &alternative_rule(logic, &read.variables, &read.propositions, thesis),
            ));
            inner.note(
                alternative.name.map(|name| Name::new(&name.name)),
                &that[that.len() - 1..],
            );
            readings.push((scope, read));
        }
        inner.bind(logic, name!("thesis"), thesis);
        inner.note_that(&that);
        let chained = std::mem::take(&mut self.chained);
        let claims = Claims {
            goals: &[Proposition::atomic(thesis)],
            inserted: &that,
            chained: &chained,
        };
        let theorem = super::prove(runner, &inner, &claims, plan)?[0];
        let mut assumed = vec![Assumed::Variable(name!("thesis"), thesis)];
        assumed.extend(
            that.iter()
                .map(|rule| Assumed::Premise(rule.proposition(logic))),
        );
        Ok((
            export(logic, &assumed, &Fact::atomic(theorem), self.span)?,
            readings,
        ))
    }

    fn obtain(&mut self, alternative: &Alternative, plan: &Plan) -> Result<()> {
        let logic = self.logic;
        let (rule, mut readings) = self.alternatives(std::slice::from_ref(alternative), plan)?;
        let (scope, read) = readings.remove(0);
        self.scope = scope;
        self.assumed.push(Assumed::Obtained {
            rule: rule.theorem,
            variables: read.variables,
            conditions: read
                .propositions
                .iter()
                .map(|condition| condition.term)
                .collect(),
        });
        let facts = read
            .propositions
            .iter()
            .map(|condition| Fact::assume(logic, condition))
            .collect();
        let facts = self.runner.with(|cx| {
            self.scope
                .note_groups(cx, &alternative.conditions.groups, facts)
        })?;
        self.establish(&facts);
        Ok(())
    }

    fn consider(&mut self, alternatives: &[Alternative], plan: &Plan) -> Result<()> {
        let (mut rule, _) = self.alternatives(alternatives, plan)?;
        let name = |(index, alternative): (usize, &Alternative)| match alternative.name {
            Some(name) => Name::new(&name.name),
            None => Name::new(&(index + 1).to_string()),
        };
        let names = alternatives.iter().enumerate().map(name).collect();
        rule.cases = Some(Rc::new(CaseTags {
            names,
            consumes: Some(0),
            ..CaseTags::default()
        }));
        self.scope.note(Some(name!("this")), &[rule]);
        Ok(())
    }

    fn case(&mut self, cx: &TacticContext, written: &CaseUse) -> Result<()> {
        let logic = self.logic;
        let unknown = || {
            Error::new(
                written.name.span,
                format!("there is no case `{}` here", written.name.name),
            )
        };
        let case = self
            .scope
            .case(&written.name.name)
            .ok_or_else(unknown)?
            .clone();
        if let Some(extra) = written
            .parameters
            .iter()
            .skip(case.parameters.len())
            .flatten()
            .next()
        {
            let message = format!(
                "the case `{}` has only {} parameters",
                case.name,
                case.parameters.len()
            );
            return Err(Error::new(extra.span, message).into());
        }
        let mut subst = Subst::default();
        for (index, &(usual, parameter)) in case.parameters.iter().enumerate() {
            let given = written.parameters.get(index).copied().flatten();
            let name = given.map_or(usual, |name| Name::new(&name.name));
            let variable = logic.fresh(
                name.as_str().trim_end_matches('_'),
                logic.type_of(parameter),
            );
            subst.terms.push((parameter, variable));
            self.scope.bind(logic, name, variable);
            self.assumed
                .push(Assumed::Variable(logic.hint(variable), variable));
        }
        let case = instantiated(logic, &case, &subst);
        for &(name, term) in &case.bindings {
            self.scope.bind(logic, name, term);
        }
        self.scope.add_cases(&case.nested);
        let label = written.binding.name.unwrap_or(written.name);
        let facts: Vec<Fact> = case
            .assumptions
            .iter()
            .map(|(_, one)| Fact::assume(logic, one))
            .collect();
        let mut groups = vec![name!("hyps"), name!("IH"), name!("prems")];
        groups.extend(
            case.assumptions
                .iter()
                .map(|&(group, _)| group)
                .filter(|group| !group.as_str().is_empty()),
        );
        groups.sort();
        groups.dedup();
        for group in groups {
            let members = facts
                .iter()
                .zip(&case.assumptions)
                .filter(|(_, (own, _))| *own == group);
            let members: Vec<Fact> = members.map(|(fact, _)| fact.clone()).collect();
            let name = Name::new(&format!("{}.{group}", label.name));
            // A nested case adds its premises to the hypotheses of the case around it.
            if !members.is_empty() || self.scope.local(name).is_none() {
                self.scope.note(Some(name), &members);
            }
        }
        self.assumed.extend(
            case.assumptions
                .into_iter()
                .map(|(_, one)| Assumed::Premise(one)),
        );
        let mut binding = written.binding.clone();
        binding.name = Some(label);
        let facts = self.scope.note_bound(cx, &binding, facts)?;
        self.establish(&facts);
        Ok(())
    }

    /// `{ … }`, whose last facts come out of it.
    fn inner_block(&mut self, commands: &[IsarCommand]) -> Result<()> {
        let (logic, span) = (self.logic, self.span);
        let (scope, mark, calculation) = (
            self.scope.clone(),
            self.assumed.len(),
            self.calculation.take(),
        );
        self.commands(commands)?;
        let (assumed, fixed) = (self.assumed.split_off(mark), scope.type_variables(logic));
        let mut facts = Vec::new();
        for fact in self.this() {
            // A block that only shows a goal may end in a fact about what it obtained.
            facts.extend(
                export(logic, &assumed, &fact, span)
                    .ok()
                    .map(|fact| generalise_types(logic, fact, &fixed)),
            );
        }
        (self.scope, self.calculation) = (scope, calculation);
        self.establish(&facts);
        Ok(())
    }

    fn set_calculation(&mut self, facts: Vec<Fact>) {
        self.scope.note(Some(name!("calculation")), &facts);
        self.calculation = Some(facts);
    }

    fn moreover(&mut self) {
        let all = [self.calculation.take().unwrap_or_default(), self.this()].concat();
        self.set_calculation(all);
    }

    /// If no rule joins the facts, all are kept, and the step that uses them may still go through.
    fn also(&mut self, named: &[FactRef]) -> Result<()> {
        let joined = self.calculation.as_ref().map(|calculation| {
            self.runner.with(|cx| {
                let rules = || match named {
                    [] => attributes::collection(cx, &self.scope, "trans"),
                    _ => self.scope.facts_or_warn(cx, named),
                };
                calculation::extend(cx, rules, calculation, &self.this())
            })
        });
        match joined.transpose().map_err(at(self.span))?.flatten() {
            Some(fact) => self.set_calculation(vec![fact]),
            None => self.moreover(),
        }
        Ok(())
    }

    fn conclude_calculation(&mut self) {
        let facts = self.calculation.take().unwrap_or_default();
        self.establish(&facts);
        self.chained = facts;
    }
}

/// A clause `statements if premises for variables`.
struct Read {
    variables: Vec<(Name, Term)>,
    premises: Vec<Proposition>,
    statements: Vec<Proposition>,
}

impl Read {
    /// Each statement under the premises, and those of the variables that it has.
    fn closed(&self, logic: &Logic) -> Vec<Proposition> {
        let close = |statement: &Proposition| {
            let open = statement.under(logic, &[], &self.premises);
            let mut variables = self.variables.clone();
            variables.retain(|&(_, variable)| logic.occurs(variable, open.term));
            open.under(logic, &variables, &[])
        };
        self.statements.iter().map(close).collect()
    }
}

fn instantiated(logic: &Logic, case: &Case, subst: &Subst) -> Case {
    let image = |term| logic.instantiate(term, subst);
    let assumption = |(group, one): &(Name, Proposition)| {
        (
            *group,
            Proposition {
                term: image(one.term),
                shape: one.shape.clone(),
            },
        )
    };
    Case {
        name: case.name,
        parameters: case.parameters.clone(),
        assumptions: case.assumptions.iter().map(assumption).collect(),
        bindings: case
            .bindings
            .iter()
            .map(|&(name, term)| (name, image(term)))
            .collect(),
        nested: case
            .nested
            .iter()
            .map(|inner| instantiated(logic, inner, subst))
            .collect(),
    }
}

/// The state without the first goal that the rule proves from that goal's premises.
fn without_goal(cx: &TacticContext, state: &State, rule: &Fact) -> goals::Result<Option<State>> {
    let state = state.clone().resolved(cx);
    let rule = rule.as_rule(cx.logic)?;
    // A premise that is itself a rule is most often one of the goal's, word for word.
    let whole: MetaShape = rule
        .shape
        .premises()
        .map(|_| MetaLayer::Assume(MetaShape::ATOMIC))
        .collect();
    let mut readings = vec![rule.derived(rule.theorem, whole)];
    readings.extend((readings[0].shape != rule.shape).then_some(rule));
    for reading in &readings {
        for (index, goal) in state.goals.iter().enumerate() {
            for outcome in resolve(cx, &state.tree, goal, reading, Mode::Intro)? {
                if let Some(tree) = by_premises(cx, outcome)? {
                    let mut next = State {
                        tree,
                        ..state.clone()
                    };
                    next.goals.remove(index);
                    next.conjoined = 0;
                    return Ok(Some(next));
                }
            }
        }
    }
    Ok(None)
}
