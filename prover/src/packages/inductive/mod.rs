//! The `inductive` command. The constant is specified by its rules and by being the least that
//! obeys them.

mod least;
mod monotone;

use std::sync::Arc;

pub(crate) use least::{Least, Predicate, Rule};

use crate::infer::{Reader, Scope};
use crate::logic::{Claim, Formula, Lemma, Logic, Result, Term, Thm, Type};
use crate::syntax::Error;
use crate::syntax::ast::{Clause, Inductive};
use crate::theory::Theory;

/// A variable called `name`, with primes added until none of `taken` has that name.
fn variant(l: &Logic, name: &str, ty: Type, taken: &[Term]) -> Term {
    let mut name = name.to_owned();
    while taken.iter().any(|&other| l.hint(other).as_str() == name) {
        name.push('\'');
    }
    l.var(name.as_str(), ty)
}

/// Reads rules about `applied`, the variable for the constant applied to its parameters.
struct RuleReader<'a> {
    theory: &'a Theory<'a>,
    applied: Term,
    hole: Term,
    /// The dictionaries and the parameters.
    fixed: &'a [Term],
}

impl RuleReader<'_> {
    fn read(&self, clause: &Clause, statement: Term) -> Result<Rule, Error> {
        let (l, head) = (self.theory.logic, self.theory.logic.head(self.applied));
        let fault = |what: &str| Error::new(clause.text.span, format!("`{}` {what}", l.hint(head)));
        let mut rest = l.replace(l.normalize(statement), self.applied, self.hole);
        if l.occurs(head, rest) {
            return Err(fault(
                "must always be applied to its parameters, in their order",
            ));
        }
        let own = l.type_vars(head);
        if let Some(&hidden) = l
            .type_vars(rest)
            .iter()
            .find(|variable| !own.contains(variable))
        {
            let hidden = self.theory.context.signature.print_type(l, hidden);
            return Err(fault(&format!(
                "has a rule with the type variable {hidden}, which is not in its type"
            )));
        }
        let (mut known, mut premises) = ([self.fixed, &[self.hole]].concat(), Vec::new());
        l.collect_free_vars(rest, &mut known);
        loop {
            match l.formula(rest) {
                Formula::Implies(premise, conclusion) => {
                    premises.push(premise);
                    rest = conclusion;
                }
                Formula::Forall(predicate) => {
                    let variable = variant(
                        l,
                        l.hint(predicate).as_str(),
                        l.strip_fun(l.type_of(predicate)).0[0],
                        &known,
                    );
                    known.push(variable);
                    rest = l.beta_app(predicate, variable);
                }
                _ => break,
            }
        }
        let (conclusion, arguments) = l.strip_app(rest);
        if conclusion != self.hole {
            return Err(fault("must be the conclusion of each of its rules"));
        }
        let rule = Rule {
            variables: known.split_off(self.fixed.len() + 1),
            premises,
            arguments: arguments.to_vec(),
        };
        rule.check(l, self.hole)
            .map_err(|occurrence| fault(&occurrence.to_string()))?;
        Ok(rule)
    }
}

/// An inductive predicate that has a constant.
struct Defined {
    definition: Predicate,
    /// The dictionaries and the parameters.
    fixed: Vec<Term>,
    /// The constant applied to them.
    predicate: Term,
    specification: Lemma,
}

impl Defined {
    fn least<'a>(&'a self, l: &'a Logic) -> Result<Least<'a>> {
        self.definition.recall(
            l,
            self.predicate,
            l.spec_all(l.cite(self.specification), &self.fixed)?,
        )
    }

    /// A variable that no rule has.
    fn variable(&self, l: &Logic, name: &str, ty: Type) -> Term {
        let rules = self
            .definition
            .rules
            .iter()
            .flat_map(|rule| &rule.variables);
        variant(
            l,
            name,
            ty,
            &rules.chain(&self.fixed).copied().collect::<Vec<_>>(),
        )
    }

    /// Variables for the predicate's arguments: `x`, or `x1`, `x2` and so on.
    fn arguments(&self, l: &Logic, letter: &str) -> Vec<Term> {
        match l.strip_fun(l.type_of(self.predicate)).0[..] {
            [ty] => vec![self.variable(l, letter, ty)],
            ref types => (1..)
                .zip(types)
                .map(|(number, &ty)| self.variable(l, &format!("{letter}{number}"), ty))
                .collect(),
        }
    }

    /// That the arguments are those of a rule, and then the rule's premises.
    fn conditions(&self, l: &Logic, rule: &Rule, arguments: &[Term]) -> Vec<Term> {
        let equations = arguments
            .iter()
            .zip(&rule.arguments)
            .map(|(&a, &b)| l.equation(a, b));
        equations
            .chain(self.definition.premises(l, rule, self.predicate))
            .collect()
    }

    /// Derives `goal` from the predicate at `arguments`, given that `prove` derives it from the
    /// conditions of each rule.
    fn by_cases(
        &self,
        l: &Logic,
        arguments: &[Term],
        goal: Term,
        prove: impl Fn(usize, &[Thm]) -> Result<Thm>,
    ) -> Result<Thm> {
        let others: Vec<Term> = arguments
            .iter()
            .map(|&a| l.fresh("b", l.type_of(a)))
            .collect();
        let same = |values: &[Term]| -> Vec<Term> {
            arguments
                .iter()
                .zip(values)
                .map(|(&a, &b)| l.equation(a, b))
                .collect()
        };
        let motive = l.lambdas(&others, l.implies_all(&same(&others), goal));
        let holds = l.assume(l.apps(self.predicate, arguments));
        let conditional = self.least(l)?.induct(motive, arguments, holds, |case| {
            let equations = same(&case.rule.arguments);
            let conditions: Vec<Thm> = equations
                .iter()
                .map(|&e| l.assume(e))
                .chain(case.premises.iter().copied())
                .collect();
            l.discharge_all(&equations, prove(case.index, &conditions)?)
        })?;
        l.mp_all(
            conditional,
            &arguments.iter().map(|&a| l.refl(a)).collect::<Vec<_>>(),
        )
    }

    fn state_induct(self: &Arc<Self>, theory: &mut Theory, local: &str) -> Lemma {
        let (l, this) = (theory.logic, Arc::clone(self));
        let (motive, arguments) = (
            self.variable(l, "P", l.type_of(self.predicate)),
            self.arguments(l, "x"),
        );
        let step = |rule: &Rule| {
            let assumptions = self.definition.assumptions(l, rule, self.predicate, motive);
            l.forall(
                &rule.variables,
                l.implies_all(&assumptions, l.apps(motive, &rule.arguments)),
            )
        };
        let mut premises = vec![l.apps(self.predicate, &arguments)];
        premises.extend(self.definition.rules.iter().map(step));
        let statement = l.implies_all(&premises, l.apps(motive, &arguments));
        theory.lemma(&format!("{local}.induct"), statement, move |prover| {
            let l = prover.logic;
            let holds =
                this.least(l)?
                    .induct(motive, &arguments, l.assume(premises[0]), |case| {
                        l.mp_all(
                            l.spec_all(l.assume(premises[case.index + 1]), &case.rule.variables)?,
                            &case.assumptions,
                        )
                    })?;
            Ok(l.discharge_all(&premises, holds)?)
        })
    }

    fn state_cases(self: &Arc<Self>, theory: &mut Theory, local: &str) -> Lemma {
        let (l, this) = (theory.logic, Arc::clone(self));
        let (goal, arguments) = (self.variable(l, "P", Type::BOOL), self.arguments(l, "a"));
        let case = |rule: &Rule| {
            l.forall(
                &rule.variables,
                l.implies_all(&self.conditions(l, rule, &arguments), goal),
            )
        };
        let mut premises = vec![l.apps(self.predicate, &arguments)];
        premises.extend(self.definition.rules.iter().map(case));
        theory.lemma(
            &format!("{local}.cases"),
            l.implies_all(&premises, goal),
            move |prover| {
                let l = prover.logic;
                let holds = this.by_cases(l, &arguments, goal, |index, conditions| {
                    let case = l.spec_all(
                        l.assume(premises[index + 1]),
                        &this.definition.rules[index].variables,
                    )?;
                    l.mp_all(case, conditions)
                })?;
                Ok(l.discharge_all(&premises, holds)?)
            },
        )
    }

    /// The predicate holds exactly when one of the rules gives it.
    fn state_simps(self: &Arc<Self>, theory: &mut Theory, local: &str) {
        let (l, this, arguments) = (
            theory.logic,
            Arc::clone(self),
            self.arguments(theory.logic, "a"),
        );
        let way = |rule: &Rule| {
            l.exists(
                &rule.variables,
                l.conj_all(&self.conditions(l, rule, &arguments)),
            )
        };
        let ways: Vec<Term> = self.definition.rules.iter().map(way).collect();
        let (holds, some_way) = (l.apps(self.predicate, &arguments), l.disj_all(&ways));
        theory.lemma(
            &format!("{local}.simps"),
            l.equation(holds, some_way),
            move |prover| {
                let (l, rules) = (prover.logic, &this.definition.rules);
                let ways: Vec<Term> = ways.iter().map(|&way| l.normalize(way)).collect();
                let unfolded =
                    this.by_cases(l, &arguments, l.disj_all(&ways), |index, conditions| {
                        let way = l.exists_intro(
                            ways[index],
                            &rules[index].variables,
                            l.conj_intro_all(conditions)?,
                        )?;
                        l.disj_pick(&ways, index, way)
                    })?;
                let least = this.least(l)?;
                let fold = |(index, rule): (usize, &Rule)| {
                    l.obtain(
                        l.assume(ways[index]),
                        rule.variables.len(),
                        |values, conditions| {
                            let conditions =
                                l.conj_parts(conditions, arguments.len() + rule.premises.len())?;
                            let (equations, premises) = conditions.split_at(arguments.len());
                            l.eq_mp_back(
                                l.cong_args(this.predicate, equations)?,
                                l.mp_all(least.intro(index, values)?, premises)?,
                            )
                        },
                    )
                };
                let folded = rules
                    .iter()
                    .enumerate()
                    .map(fold)
                    .collect::<Result<Vec<_>>>()?;
                let folded =
                    l.disj_cases_all(l.assume(l.disj_all(&ways)), &ways, &folded, holds)?;
                Ok(l.deduct_antisym(folded, unfolded))
            },
        );
    }
}

/// The `inductive` command.
pub(crate) fn inductive(theory: &mut Theory, inductive: &Inductive) -> Result<(), Error> {
    let (l, name, scope) = (theory.logic, inductive.constant.name, Scope::default());
    let declarations = [
        std::slice::from_ref(&inductive.constant),
        &inductive.parameters,
    ]
    .concat();
    let read = Reader::new(l, &theory.context.signature, &scope)
        .variables(&declarations)
        .formulas(inductive.rules.iter().map(|rule| &rule.text))
        .read()?;
    let (head, parameters) = (read.variables[0], &read.variables[1..]);
    let (domains, range) = l.strip_fun(l.type_of(head));
    if range != Type::BOOL {
        return Err(Error::new(
            name.span,
            format!(
                "`{}` must be a predicate: its result type is not bool",
                name.name
            ),
        ));
    }
    if !domains.starts_with(&parameters.iter().map(|&p| l.type_of(p)).collect::<Vec<_>>()) {
        return Err(Error::new(
            name.span,
            format!(
                "the parameters after `for` must be the first arguments of `{}`",
                name.name
            ),
        ));
    }
    let fixed = [&read.sorts.dictionaries(l, l.type_of(head))[..], parameters].concat();
    let applied = l.apps(head, parameters);
    let hole = l.fresh("P", l.type_of(applied));
    let reader = RuleReader {
        theory,
        applied,
        hole,
        fixed: &fixed,
    };
    let rules = inductive
        .rules
        .iter()
        .zip(&read.terms)
        .map(|(clause, &statement)| reader.read(clause, statement));
    let definition = Predicate {
        hole,
        rules: rules.collect::<Result<_, _>>()?,
    };

    let signature = &mut theory.context.signature;
    let full = signature.new_constant_name(&name)?;
    signature.declare_constant(
        l,
        full,
        l.type_of(head),
        &read.sorts,
        inductive.constant.mixfix.as_ref(),
    )?;
    let ty = l.funs(
        &fixed.iter().map(|&v| l.type_of(v)).collect::<Vec<_>>(),
        l.type_of(hole),
    );
    let (variable, specification) = (
        l.var(full, ty),
        theory.lemma_name(&format!("{}.specification", name.name)),
    );
    let property = l.forall(
        &fixed,
        definition.specification(l, l.apps(variable, &fixed)),
    );
    let claim = Claim::constants(l, vec![(full, variable)], specification, property);
    let defined = Arc::new(Defined {
        definition,
        predicate: l.apps(l.constant(full, ty), &fixed),
        fixed,
        specification: claim.lemmas()[0],
    });
    let this = Arc::clone(&defined);
    theory.claim(claim, move |prover| {
        let l = prover.logic;
        let value = l.lambdas(&this.fixed, this.definition.value(l));
        let unfolded = l.unfold(l.assume(l.equation(variable, value)), &this.fixed)?;
        Ok(l.generalize(
            &this.fixed,
            this.definition.define(l, unfolded)?.specification()?,
        )?)
    });

    let (local, this) = (name.name.as_str(), Arc::clone(&defined));
    let statement = |rule| defined.definition.statement(l, rule, defined.predicate);
    let statements: Vec<Term> = defined.definition.rules.iter().map(statement).collect();
    let intros = theory.lemmas(
        &format!("{local}.intros"),
        &statements,
        move |prover, index| {
            Ok(this
                .least(prover.logic)?
                .intro(index, &this.definition.rules[index].variables)?)
        },
    );
    defined.state_induct(theory, local);
    defined.state_cases(theory, local);
    defined.state_simps(theory, local);
    for (clause, intro) in inductive.rules.iter().zip(intros) {
        if let Some(rule) = clause.binding.name {
            theory.note(&format!("{local}.{}", rule.name), &[intro]);
        }
        theory.bind(&clause.binding, &[intro])?;
    }
    Ok(())
}
