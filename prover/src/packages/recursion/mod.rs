//! Functions defined by equations: `fun`, `primrec`, `function` and `partial_function (heap)`.
//!
//! Each constant is specified by its equations. The value that shows them consistent stays inside
//! the proof: a decision tree, under a recursor or a least fixed point if it calls itself.

mod calls;
mod domain;
mod equations;
mod fixpoint;
mod induction;
mod measures;
mod monotone;
mod patterns;
mod size;
mod specify;
mod subterm;
mod termination;
mod tree;
mod tuple;

use std::sync::Arc;

use domain::Domain;
use equations::Definition;
use induction::Induction;
use monotone::Monotone;
use specify::{Part, Specification};
use termination::{Given, Termination};

use crate::infer::{Reader, Scope};
use crate::logic::{Lemma, Name, Term, Type, name};
use crate::syntax::Error;
use crate::syntax::ast::{Function, FunctionKind, Ident, Proof, ProofKind};
use crate::theory::Theory;

pub(crate) fn function(theory: &mut Theory, source: &Function) -> Result<(), Error> {
    let name = (theory.context.signature).new_constant_name(&source.constant.name)?;
    let definition = Arc::new(Definition::read(theory, source)?);
    let mut command = Command {
        theory,
        source,
        name,
        definition,
    };
    let equations = match &source.kind {
        FunctionKind::Fun => command.total(None),
        FunctionKind::Function { termination, .. } => match termination {
            Some(proof) => command.total(Some(proof)),
            None => command.partial(),
        },
        FunctionKind::PartialHeap => command.procedure(),
    }?;
    command.finish(&equations)
}

struct Command<'a, 'b> {
    theory: &'a mut Theory<'b>,
    source: &'a Function,
    name: Name,
    definition: Arc<Definition>,
}

impl<'a> Command<'a, '_> {
    /// The name as it was written.
    fn local(&self) -> &'a str {
        self.source.constant.name.name.as_str()
    }

    fn fact(&self, suffix: &str) -> String {
        format!("{}.{suffix}", self.local())
    }

    fn refuse<T>(&self, message: impl Into<String>) -> Result<T, Error> {
        Err(Error::new(self.source.constant.name.span, message))
    }

    fn require(&self, lemma: &str, import: &str) -> Result<(), Error> {
        match self.theory.context.facts.get(self.theory.logic, lemma) {
            Some(_) => Ok(()),
            None => self.refuse(format!("this definition needs the theory `{import}`")),
        }
    }

    /// The function with the equations that were written.
    fn specification(&self) -> Specification {
        let definition = &self.definition;
        let part = |case: &equations::Equation| Part {
            variables: case.variables.clone(),
            statement: definition.statement(self.theory.logic, case),
        };
        Specification {
            constants: vec![(self.name, definition.function)],
            dictionaries: definition.dictionaries.clone(),
            parts: definition.stated().map(part).collect(),
        }
    }

    /// The relation that a termination proof names, if it does.
    fn given(&self, proof: &Proof) -> Result<Option<Given>, Error> {
        let logic = self.theory.logic;
        let text = match &proof.kind {
            ProofKind::Sorry | ProofKind::Oops => {
                let message = "a function cannot be defined without its termination proof";
                return Err(Error::new(proof.span, message));
            }
            ProofKind::Foreign(hints) => hints.relation.as_ref(),
            ProofKind::Auto2 | ProofKind::Script(_) => None,
        };
        let Some(text) = text else {
            return Ok(None);
        };
        self.require("HOL.Measure.wf_wfP", "Main")?;
        let all = tuple::tuple(logic, &self.definition.parameters)?;
        let pair = logic.type_of(tuple::tuple(logic, &[all, all])?);
        let mut scope = Scope::default();
        scope.assume_sorts(&self.definition.sorts);
        let inferred = Reader::new(logic, &self.theory.context.signature, &scope)
            .typed(text, logic.type_app(name!("HOL.Set.set"), &[pair]))
            .read()?;
        let relation = logic.normalize(inferred.terms[0]);
        let mut variables = logic.free_vars(relation).into_iter();
        if let Some(loose) = variables.find(|v| !self.definition.dictionaries.contains(v)) {
            let message = format!("unknown variable `{}` in the relation", logic.hint(loose));
            return Err(Error::new(text.span, message));
        }
        Ok(Some(Given {
            relation,
            proof: proof.clone(),
        }))
    }

    /// Finds out why the function terminates. Gives the answer of [`Termination::find`], and the
    /// class premises that it needs.
    fn measures(&mut self, given: Option<&Given>) -> Result<(Vec<u32>, Vec<Term>), Error> {
        let (logic, definition) = (self.theory.logic, &self.definition);
        let mut classes = definition.sorts.premises(logic);
        classes
            .retain(|&premise| (definition.dictionaries.iter()).any(|&d| logic.occurs(d, premise)));
        let mut answer = self.theory.decide(|prover| {
            let calls = definition.calls(prover.logic, prover.context)?;
            let termination = Termination::new(prover, definition, &calls, given, &classes)?;
            let measures = termination.find()?;
            Ok([measures, vec![termination.used_classes().into()]].concat())
        })?;
        if answer.pop() != Some(1) {
            classes.clear();
        }
        Ok((answer, classes))
    }

    /// Claims the induction rule, once termination is certain, and gives its class premises.
    fn induction_rule(&mut self, proof: Option<&Proof>) -> Result<(Lemma, Vec<Term>), Error> {
        let (logic, definition) = (self.theory.logic, Arc::clone(&self.definition));
        let calls = definition.calls(logic, &self.theory.context)?;
        let (mut given, mut answer, mut classes) = (None, Vec::new(), Vec::new());
        if definition.is_recursive(logic) {
            self.require("HOL.Wellfounded.settled_intro", "Main")?;
            given = proof.map(|proof| self.given(proof)).transpose()?.flatten();
            (answer, classes) = self.measures(given.as_ref())?;
        }
        let statement = Induction::new(logic, &definition, &calls, None).statement()?;
        let nested = logic.occurs(definition.function, statement);
        let local = self.fact(if nested { "termination" } else { "induct" });
        let (statement, premises) = (logic.implies_all(&classes, statement), classes.clone());
        let rule = self.theory.lemma(&local, statement, move |prover| {
            let logic = prover.logic;
            let calls = definition.calls(logic, prover.context)?;
            let induction = Induction::new(logic, &definition, &calls, None);
            if !definition.is_recursive(logic) {
                return Ok(induction.prove_by_cases()?);
            }
            let termination =
                Termination::new(prover, &definition, &calls, given.as_ref(), &premises)?;
            let (wellfounded, decreasing) = termination.prove(&answer)?;
            Ok(logic.discharge_all(&premises, induction.prove(wellfounded, &decreasing)?)?)
        });
        Ok((rule, classes))
    }

    /// A function that terminates. If that rests on an order's laws, so do its equations.
    fn total(&mut self, proof: Option<&Proof>) -> Result<Vec<Lemma>, Error> {
        let (logic, definition) = (self.theory.logic, Arc::clone(&self.definition));
        let (rule, classes) = self.induction_rule(proof)?;
        let mut specification = self.specification();
        for part in &mut specification.parts {
            part.statement = logic.implies_all(&classes, part.statement);
        }
        let (interpretation, count) = (
            specification.interpretation(logic),
            specification.parts.len(),
        );
        let mut property = specification.claim(self.theory, self.local(), move |prover| {
            let (logic, parameters) = (prover.logic, &definition.parameters);
            let reductions = fixpoint::reductions(logic, &definition)?;
            let (value, unfolded) = if definition.is_recursive(logic) {
                let calls = definition.calls(logic, prover.context)?;
                let induction = Induction::new(logic, &definition, &calls, None);
                let assumed: Vec<_> = classes.iter().map(|&c| logic.assume(c)).collect();
                let rule = (&induction, logic.mp_all(logic.cite(rule), &assumed)?);
                fixpoint::recursive(logic, prover.context, &definition, rule, &reductions)?
            } else {
                let value = logic.lambdas(parameters, definition.tree.body);
                let equation = logic.assume(logic.equation(definition.function, value));
                (value, logic.unfold(equation, parameters)?)
            };
            let equations = fixpoint::equations(logic, &definition, unfolded, &reductions)?;
            let guarded = |equation| logic.discharge_all(&classes, equation);
            let equations = equations.into_iter().map(guarded);
            Ok((vec![value], equations.collect::<Result<_, _>>()?))
        });
        if logic.occurs(self.definition.function, rule.statement) {
            let statement = logic.instantiate(rule.statement, &interpretation);
            (self.theory).lemma(&self.fact("induct"), statement, move |prover| {
                Ok(prover.logic.inst(prover.logic.cite(rule), &interpretation))
            });
        }
        Ok(property.take(self.theory, &self.fact("simps"), count))
    }

    /// A function whose equations hold on its domain.
    fn partial(&mut self) -> Result<Vec<Lemma>, Error> {
        self.require("HOL.Wellfounded.settled_intro", "Main")?;
        let (logic, definition) = (self.theory.logic, Arc::clone(&self.definition));
        let domain_name = self.theory.context.signature.new_constant_name(&Ident {
            name: format!("{}_dom", self.local()).as_str().into(),
            span: self.source.constant.name.span,
        })?;
        let all = tuple::tuple(logic, &definition.parameters)?;
        let ty = logic.fun(logic.type_of(all), Type::BOOL);
        let variable = logic.var("D#", ty);
        let calls = definition.calls(logic, &self.theory.context)?;
        let induction = Induction::new(logic, &definition, &calls, Some(variable));
        let domain = Domain {
            logic,
            definition: &definition,
            calls: &calls,
            variable,
        };
        let mut specification = self.specification();
        let count = specification.parts.len();
        specification.constants.push((domain_name, variable));
        for (part, case) in specification.parts.iter_mut().zip(definition.stated()) {
            let guard = Vec::from_iter(induction.guard(&case.patterns)?);
            part.statement = logic.implies_all(&guard, part.statement);
        }
        for (case, statement) in definition.cases.iter().zip(domain.rules(variable)?) {
            let variables = case.variables.clone();
            specification.parts.push(Part {
                variables,
                statement,
            });
        }
        specification.parts.push(Part {
            variables: [&[induction.predicate], &induction.subjects[..]].concat(),
            statement: induction.statement()?,
        });
        let shared = Arc::clone(&definition);
        let mut property = specification.claim(self.theory, self.local(), move |prover| {
            Ok(domain::solve(
                prover.logic,
                prover.context,
                &shared,
                variable,
            )?)
        });
        let equations = property.take(self.theory, &self.fact("psimps"), count);
        property.take(self.theory, &self.fact("domintros"), definition.cases.len());
        property.take(self.theory, &self.fact("pinduct"), 1);
        (self.theory.context.signature).declare_constant(
            logic,
            domain_name,
            ty,
            &definition.sorts,
            None,
        )?;
        Ok(equations)
    }

    /// A procedure that may not return.
    fn procedure(&mut self) -> Result<Vec<Lemma>, Error> {
        self.require("HOL.Heap_Monad.fixpoint_unfold", "SepAuto")?;
        let (logic, definition) = (self.theory.logic, Arc::clone(&self.definition));
        let context = &self.theory.context;
        let result = logic.type_of(definition.tree.body);
        if logic.type_operator(result) != Some(name!("HOL.Heap_Monad.Heap")) {
            let found = context.signature.print_type(logic, result);
            return self.refuse(format!(
                "the equation must be of a `Heap` type, not `{found}`"
            ));
        }
        let monotone = Monotone {
            logic,
            context,
            definition: &definition,
        };
        for case in definition.stated() {
            if let Some(command) = monotone.offender(case.right) {
                let (f, command) = (self.local(), context.signature.print(logic, command));
                let message = format!(
                    "the body is not shown to be monotone in `{command}`: `{f}` may only be \
                     called as a command, under `do`, `if`, `case` and `let`"
                );
                return Err(Error::new(case.span, message));
            }
        }
        let specification = self.specification();
        let count = specification.parts.len();
        let mut property = specification.claim(self.theory, self.local(), move |prover| {
            let (logic, definition) = (prover.logic, &*definition);
            let monotone = Monotone {
                logic,
                context: prover.context,
                definition,
            };
            let (value, unfolded) = monotone.fixpoint()?;
            let reductions = fixpoint::reductions(logic, definition)?;
            let equations = fixpoint::equations(logic, definition, unfolded, &reductions)?;
            Ok((vec![value], equations))
        });
        Ok(property.take(self.theory, &self.fact("simps"), count))
    }

    /// Makes the constant known, and gives each written equation's name and attributes to its parts.
    fn finish(&mut self, equations: &[Lemma]) -> Result<(), Error> {
        let (logic, definition) = (self.theory.logic, &self.definition);
        self.theory.context.signature.declare_constant(
            logic,
            self.name,
            logic.type_of(definition.function),
            &definition.sorts,
            self.source.constant.mixfix.as_ref(),
        )?;
        self.theory.register_equations(self.name, equations);
        let origins = definition.stated().filter_map(|case| case.origin);
        let commands = origins.map(|origin| &definition.commands[origin]);
        self.theory.record_commands(Some(self.name), commands);
        for (index, clause) in self.source.equations.iter().enumerate() {
            let parts: Vec<Lemma> = std::iter::zip(definition.stated(), equations)
                .filter_map(|(case, &lemma)| (case.origin == Some(index)).then_some(lemma))
                .collect();
            self.theory.bind(&clause.binding, &parts)?;
        }
        Ok(())
    }
}
