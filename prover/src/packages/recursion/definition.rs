//! A group of functions, ready for its proofs: the cases, and for each function one term that obeys
//! its own.
//!
//! The cases leave out no argument, and agree where they overlap.

use super::calls::{Call, Calls, Contexts};
use super::check::{self, Written};
use super::guarded::Guarded;
use super::patterns::{self, MAX_CASES, Names};
use super::specify::{Part, Specification, Unknown};
use super::sum::Sum;
use super::tree::{Selections, Tree};
use super::tuple::{spread, spread_conv, tuple};
use super::{FunctionGroup, Matching, overlap};
use crate::context::{Context, InductionRules};
use crate::logic::exact::chain;
use crate::logic::{ConstName, Lemma, Logic, Name, Result, Subst, Term, Thm, Type, TypeName};
use crate::packages::input::{group_name, qualify_group};
use crate::signature::Sorts;
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// `∀variables. conditions ⟶ f patterns = right`.
#[derive(Clone)]
pub(super) struct Equation {
    /// The place of `f` in its group.
    pub(super) function: usize,
    /// Those of the patterns from left to right, and then those of the conditions.
    pub(super) variables: Vec<Term>,
    pub(super) conditions: Vec<Term>,
    pub(super) patterns: Vec<Term>,
    pub(super) right: Term,
    /// The number of the equation that was written. The missing patterns have none.
    pub(super) origin: Option<usize>,
    pub(super) span: Span,
}

impl Equation {
    pub(super) fn assume_conditions(&self, logic: &Logic) -> Vec<Thm> {
        self.conditions.iter().map(|&c| logic.assume(c)).collect()
    }
}

/// Proves a formula in one case. It is given the number of the case, values for its variables, and
/// for each parameter the theorem that it equals its pattern at those values. It may assume the
/// case's conditions there.
pub(super) type ProveCase<'a> = &'a mut dyn FnMut(usize, &Subst, &[Thm]) -> Result<Thm>;

/// How the body of a function chooses among its cases.
enum Dispatch {
    Tree(Tree),
    Guarded(Guarded),
}

pub(super) struct Function {
    pub(super) constant: Name,
    /// What stands for the constant applied to its dictionaries, and has its name.
    pub(super) variable: Term,
    pub(super) parameters: Vec<Term>,
    dispatch: Dispatch,
}

impl Function {
    /// The function's value at its parameters.
    pub(super) fn body(&self) -> Term {
        match &self.dispatch {
            Dispatch::Tree(tree) => tree.body,
            Dispatch::Guarded(guarded) => guarded.body,
        }
    }
}

pub(super) struct Definition {
    /// The prefix of the facts about the whole group.
    pub(super) name: String,
    pub(super) span: Span,
    pub(super) functions: Vec<Function>,
    pub(super) sorts: Sorts,
    /// The dictionaries that the constants take first. No call changes them.
    pub(super) dictionaries: Vec<Term>,
    /// Whether the proofs assume [`Self::class_laws`]. If so, each theorem has them as premises.
    pub(super) needs_classes: bool,
    pub(super) cases: Vec<Equation>,
    /// How many equations were written.
    pub(super) written: usize,
    pub(super) contexts: Contexts,
    /// The sum of the functions' tuples of arguments, and that of their results.
    pub(super) inputs: Sum,
    pub(super) outputs: Sum,
}

impl Definition {
    pub(super) fn new(theory: &mut Theory, group: &FunctionGroup) -> Result<Self, Error> {
        let (logic, first) = (theory.logic, &group.functions[0]);
        let constants = qualify_group(theory, &group.functions)?;
        let dictionaries = (group.sorts).dictionaries(logic, logic.type_of(first.variable));
        let laws = class_laws(logic, &group.sorts, &dictionaries);
        let written = check::equations(logic, &theory.context, group, &dictionaries)?;
        let (cases, dispatches) = match (with_constructor_patterns(&written), &group.matching) {
            (None, Matching::Compatible(tactic)) => {
                let cases: Vec<Equation> = written.into_iter().map(|w| w.equation).collect();
                let mut dispatches = Vec::new();
                for (index, function) in group.functions.iter().enumerate() {
                    let own = of_function(&cases, index);
                    let parameters = parameters(logic, own[0]);
                    let guarded = Guarded::new(theory, function, &parameters, &own, &laws, tactic)?;
                    dispatches.push(Dispatch::Guarded(guarded));
                }
                (cases, dispatches)
            }
            (equations, _) => sequential(theory, group, equations.unwrap_or_default(), &laws)?,
        };

        let function = |(index, dispatch): (usize, Dispatch)| Function {
            constant: constants[index],
            variable: group.functions[index].variable,
            parameters: parameters(logic, of_function(&cases, index)[0]),
            dispatch,
        };
        let functions: Vec<Function> = dispatches.into_iter().enumerate().map(function).collect();
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        for function in &functions {
            inputs.push(tuple_type(logic, &function.parameters));
            outputs.push(logic.type_of(function.body()));
        }
        let sum = |types: &[Type]| {
            let missing =
                || Error::new(first.name.span, "mutual recursion needs the theory `Main`");
            Sum::new(logic, &theory.context.datatypes, types).ok_or_else(missing)
        };
        let assumes_classes =
            |f: &Function| matches!(&f.dispatch, Dispatch::Guarded(g) if g.assumes_classes());
        Ok(Self {
            name: group_name(&group.functions),
            span: first.name.span,
            needs_classes: functions.iter().any(assumes_classes),
            functions,
            sorts: group.sorts.clone(),
            dictionaries,
            cases,
            written: group.equations.len(),
            contexts: Contexts::Basic,
            inputs: sum(&inputs)?,
            outputs: sum(&outputs)?,
        })
    }

    /// The variables that stand for the functions.
    pub(super) fn variables(&self) -> Vec<Term> {
        self.functions.iter().map(|f| f.variable).collect()
    }

    pub(super) fn mentions_function(&self, logic: &Logic, term: Term) -> bool {
        self.functions
            .iter()
            .any(|f| logic.occurs(f.variable, term))
    }

    pub(super) fn is_recursive(&self, logic: &Logic) -> bool {
        (self.functions.iter()).any(|f| self.mentions_function(logic, f.body()))
    }

    /// What the classes of the type variables say of the dictionaries.
    pub(super) fn class_laws(&self, logic: &Logic) -> Vec<Term> {
        class_laws(logic, &self.sorts, &self.dictionaries)
    }

    /// The class premises of each theorem about the group.
    pub(super) fn class_premises(&self, logic: &Logic) -> Vec<Term> {
        match self.needs_classes {
            true => self.class_laws(logic),
            false => Vec::new(),
        }
    }

    /// The cases that come from written equations, function by function, each with its number.
    pub(super) fn stated(&self) -> impl Iterator<Item = (usize, &Equation)> {
        let all = (0..self.functions.len()).flat_map(|function| self.cases_of(function));
        all.filter(|(_, case)| case.origin.is_some())
    }

    /// Each function's constant, with the number of the written equation behind each stated one.
    pub(super) fn origins(&self) -> Vec<(Name, Vec<usize>)> {
        let own = |(index, function): (usize, &Function)| {
            (
                function.constant,
                self.cases_of(index)
                    .filter_map(|(_, case)| case.origin)
                    .collect(),
            )
        };
        self.functions.iter().enumerate().map(own).collect()
    }

    pub(super) fn cases_of(&self, function: usize) -> impl Iterator<Item = (usize, &Equation)> {
        (self.cases.iter().enumerate()).filter(move |(_, case)| case.function == function)
    }

    /// The recursive calls of each case.
    pub(super) fn calls(&self, logic: &Logic, context: &Context) -> Result<Vec<Vec<Call>>, Error> {
        Calls::new(logic, context, self, self.contexts).of_cases()
    }

    /// `conditions ⊢ body[patterns/parameters] = right`, for each case.
    pub(super) fn reductions(&self, logic: &Logic) -> Result<Vec<Thm>> {
        let mut selections = Selections::default();
        let mut reduce = |(index, case): (usize, &Equation)| {
            let function = &self.functions[case.function];
            match &function.dispatch {
                Dispatch::Tree(tree) => {
                    tree.equation(logic, &function.parameters, case, &mut selections)
                }
                Dispatch::Guarded(guarded) => {
                    let earlier = self.cases_of(case.function).take_while(|&(i, _)| i < index);
                    guarded.equation(logic, earlier.count())
                }
            }
        };
        self.cases.iter().enumerate().map(&mut reduce).collect()
    }

    /// Proves one formula about the parameters of a function, by its cases.
    pub(super) fn by_cases(&self, logic: &Logic, index: usize, prove: ProveCase) -> Result<Thm> {
        let (function, cases) = (&self.functions[index], Vec::from_iter(self.cases_of(index)));
        match &function.dispatch {
            Dispatch::Tree(tree) => tree.by_cases(logic, &function.parameters, &cases, prove),
            Dispatch::Guarded(guarded) => guarded.by_cases(logic, &mut |place, values, equal| {
                prove(cases[place].0, values, equal)
            }),
        }
    }

    /// The arguments of a function, as one value of [`Self::inputs`].
    pub(super) fn input(&self, logic: &Logic, function: usize, arguments: &[Term]) -> Result<Term> {
        Ok(self
            .inputs
            .inject(logic, function, tuple(logic, arguments)?))
    }

    fn on_tuples(&self, logic: &Logic, heads: &[Term]) -> Result<Vec<Term>> {
        let on_tuple = |(function, &head): (&Function, &Term)| {
            let p = logic.fresh("p", tuple_type(logic, &function.parameters));
            Ok(logic.lambda(p, spread(logic, head, function.parameters.len(), p)?))
        };
        self.functions.iter().zip(heads).map(on_tuple).collect()
    }

    /// The function on [`Self::inputs`] that passes each function's arguments to its head.
    pub(super) fn uncurry(&self, logic: &Logic, heads: &[Term]) -> Result<Term> {
        self.inputs.join(logic, &self.on_tuples(logic, heads)?)
    }

    /// `⊢ uncurry heads (input function arguments) = heads[function] arguments`.
    pub(super) fn uncurry_conv(
        &self,
        logic: &Logic,
        heads: &[Term],
        function: usize,
        arguments: &[Term],
    ) -> Result<Thm> {
        let (branches, all) = (self.on_tuples(logic, heads)?, tuple(logic, arguments)?);
        let rest = [
            logic.beta(logic.app(branches[function], all))?,
            spread_conv(logic, heads[function], arguments)?,
        ];
        chain(
            logic,
            self.inputs.select(logic, &branches, function, all)?,
            &rest,
        )
    }

    /// Lets an induction on any one function use the rules, which are by function.
    pub(super) fn register_induction(&self, theory: &mut Theory, rules: &[Lemma]) {
        let constants: Vec<Name> = self.functions.iter().map(|f| f.constant).collect();
        theory.register_induction_group(InductionRules::ON_FUNCTIONS, &constants, rules, &[]);
    }

    /// The constant `name`, for which `variable` stands.
    pub(super) fn unknown(&self, logic: &Logic, name: Name, variable: Term) -> Unknown {
        Unknown {
            name,
            variable,
            dictionaries: self.sorts.dictionaries(logic, logic.type_of(variable)),
        }
    }

    /// The premises of a case's equation. With a domain, the last is that the patterns are in it.
    pub(super) fn premises(
        &self,
        logic: &Logic,
        case: &Equation,
        domain: Option<Term>,
    ) -> Result<Vec<Term>> {
        let mut premises = [self.class_premises(logic), case.conditions.clone()].concat();
        if let Some(domain) = domain {
            premises.push(logic.app(domain, self.input(logic, case.function, &case.patterns)?));
        }
        Ok(premises)
    }

    /// The functions with the equations that were written.
    pub(super) fn specification(
        &self,
        logic: &Logic,
        domain: Option<Term>,
    ) -> Result<Specification> {
        let mut parts = Vec::new();
        for (_, case) in self.stated() {
            let premises = self.premises(logic, case, domain)?;
            let left = logic.apps(self.functions[case.function].variable, &case.patterns);
            parts.push(Part {
                variables: case.variables.clone(),
                statement: logic.implies_all(&premises, logic.equation(left, case.right)),
            });
        }
        let unknown = |f: &Function| self.unknown(logic, f.constant, f.variable);
        Ok(Specification {
            constants: self.functions.iter().map(unknown).collect(),
            dictionaries: self.dictionaries.clone(),
            parts,
        })
    }
}

fn class_laws(logic: &Logic, sorts: &Sorts, dictionaries: &[Term]) -> Vec<Term> {
    let mut laws = sorts.premises(logic);
    laws.retain(|&law| dictionaries.iter().any(|&d| logic.occurs(d, law)));
    laws
}

fn of_function(equations: &[Equation], function: usize) -> Vec<&Equation> {
    equations
        .iter()
        .filter(|e| e.function == function)
        .collect()
}

/// The variables for the arguments of an equation's function. No text can spell their names.
fn parameters(logic: &Logic, equation: &Equation) -> Vec<Term> {
    let parameter = |(index, &p)| logic.var(format!("x#{index}").as_str(), logic.type_of(p));
    equation
        .patterns
        .iter()
        .enumerate()
        .map(parameter)
        .collect()
}

/// The type of [`tuple`]. A function of several arguments may be older than the constant `Pair`.
fn tuple_type(logic: &Logic, terms: &[Term]) -> Type {
    let pair = |right, left| logic.type_app(TypeName::Prod, &[left, right]);
    let types = terms.iter().rev().map(|&term| logic.type_of(term));
    types.reduce(pair).unwrap_or(Type::BOOL)
}

/// The equations, if all of them have constructor patterns.
fn with_constructor_patterns(written: &[Written]) -> Option<Vec<Equation>> {
    let plain = |written: &Written| {
        Some(Equation {
            patterns: written.constructor_patterns.clone()?,
            ..written.equation.clone()
        })
    };
    written.iter().map(plain).collect()
}

/// The cases and the decision trees of equations that are read in order.
fn sequential(
    theory: &mut Theory,
    group: &FunctionGroup,
    mut equations: Vec<Equation>,
    class_laws: &[Term],
) -> Result<(Vec<Equation>, Vec<Dispatch>), Error> {
    let (logic, datatypes) = (theory.logic, &theory.context.datatypes);
    let count = equations.len();
    for (index, function) in group.functions.iter().enumerate() {
        let first = of_function(&equations, index)[0];
        equations.push(catch_all(logic, first, function.name.span));
    }
    let too_large = || {
        let advice = "move some of the patterns into `case` expressions";
        let message = format!("the patterns split into more than {MAX_CASES} cases: {advice}");
        Error::new(group.functions[0].name.span, message)
    };
    let cases = patterns::split(logic, datatypes, &equations).ok_or_else(too_large)?;
    let tree = |index| {
        let own = of_function(&equations, index);
        Tree::new(logic, datatypes, &parameters(logic, own[0]), &own).map(Dispatch::Tree)
    };
    let trees = (0..group.functions.len()).map(tree).collect::<Option<_>>();
    let trees = trees.ok_or_else(too_large)?;
    overlap::warn_of(theory, group, &equations[..count], &cases, class_laws)?;
    Ok((cases, trees))
}

/// The equation `f _ … _ = undefined`, for the function of `model`.
fn catch_all(logic: &Logic, model: &Equation, span: Span) -> Equation {
    let mut names = Names::new(logic, Vec::new());
    let variables: Vec<Term> =
        (model.patterns.iter().map(|&p| names.next(logic.type_of(p)))).collect();
    Equation {
        function: model.function,
        patterns: variables.clone(),
        variables,
        conditions: Vec::new(),
        right: logic.constant(ConstName::Undefined, logic.type_of(model.right)),
        origin: None,
        span,
    }
}
