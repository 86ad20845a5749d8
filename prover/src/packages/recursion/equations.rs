//! Reads the equations of a definition, refuses those that could not be sound, and splits them.
//!
//! The function is still a variable here, without dictionaries, and every right side is normal.

use super::calls::{Call, Calls};
use super::patterns::{MAX_CASES, Shape, Splitter};
use super::tree::Tree;
use crate::context::Context;
use crate::context::Variants;
use crate::infer::Reader;
use crate::logic::{Logic, Name, Subst, Term, Type, name};
use crate::signature::Sorts;
use crate::syntax::ast::Function;
use crate::syntax::{Error, Span};
use crate::theory::Theory;
use crate::theory::target::{scope_for, with_own_operations};

/// A numeral in a pattern stands for that many `Suc`s, and each gives an equation of its own.
const MAX_NUMERAL_PATTERN: u32 = 64;

#[derive(Clone)]
pub(super) struct Equation {
    pub(super) patterns: Vec<Term>,
    pub(super) right: Term,
    /// The variables of the patterns, from left to right.
    pub(super) variables: Vec<Term>,
    /// The number of the equation that was written. The missing patterns have none.
    pub(super) origin: Option<usize>,
    pub(super) span: Span,
}

pub(super) struct Definition {
    /// The variable that stands for the function, and has its name.
    pub(super) function: Term,
    pub(super) sorts: Sorts,
    /// The dictionaries that the constant takes first. No call changes them.
    pub(super) dictionaries: Vec<Term>,
    pub(super) parameters: Vec<Term>,
    pub(super) tree: Tree,
    /// The split equations. They leave out no argument, and agree where they overlap.
    pub(super) cases: Vec<Equation>,
    /// For each equation that was written.
    pub(super) commands: Vec<crate::infer::Commands>,
}

impl Definition {
    pub(super) fn read(theory: &Theory, source: &Function) -> Result<Self, Error> {
        let (logic, context) = (theory.logic, &theory.context);
        let scope = scope_for(theory, &source.constant);
        let inferred = Reader::new(logic, &context.signature, &scope)
            .variables(std::slice::from_ref(&source.constant))
            .apart()
            .formulas(source.equations.iter().map(|clause| &clause.text))
            .read()?;
        let function = inferred.variables[0];
        let checker = Checker {
            logic,
            context,
            function,
            dictionaries: inferred.sorts.dictionaries(logic, logic.type_of(function)),
        };
        let mut written: Vec<Equation> = Vec::new();
        for (index, (clause, &term)) in source.equations.iter().zip(&inferred.terms).enumerate() {
            let span = clause.text.span;
            let arity = written.first().map(|first| first.patterns.len());
            let (patterns, right) = checker
                .equation(with_own_operations(theory, function, term), arity)
                .map_err(|message| Error::new(span, message))?;
            written.push(Equation::new(logic, patterns, right, Some(index), span));
        }
        let span = source.constant.name.span;
        let first = (written.first()).ok_or_else(|| Error::new(span, "no equation is given"))?;
        let parameter = |(index, &p)| logic.var(format!("x#{index}").as_str(), logic.type_of(p));
        let parameters: Vec<Term> = first.patterns.iter().enumerate().map(parameter).collect();
        let mut names = Names::new(logic, Vec::new());
        let anything = (parameters.iter().map(|&p| names.next(logic.type_of(p)))).collect();
        let undefined = logic.constant(name!("HOL.Logic.undefined"), logic.type_of(first.right));
        written.push(Equation::new(logic, anything, undefined, None, span));
        let too_large = || {
            let advice = "move some of the patterns into `case` expressions";
            Error::new(
                span,
                format!("the patterns split into more than {MAX_CASES} cases: {advice}"),
            )
        };
        Ok(Self {
            function,
            sorts: inferred.sorts,
            commands: inferred.commands,
            dictionaries: checker.dictionaries,
            cases: split(logic, context, &written).ok_or_else(too_large)?,
            tree: Tree::new(logic, &context.datatypes, &parameters, &written)
                .ok_or_else(too_large)?,
            parameters,
        })
    }

    /// The split equations that come from written ones.
    pub(super) fn stated(&self) -> impl Iterator<Item = &Equation> {
        self.cases.iter().filter(|case| case.origin.is_some())
    }

    /// `f patterns = right`.
    pub(super) fn statement(&self, logic: &Logic, equation: &Equation) -> Term {
        logic.equation(
            logic.apps(self.function, &equation.patterns),
            equation.right,
        )
    }

    pub(super) fn is_recursive(&self, logic: &Logic) -> bool {
        logic.occurs(self.function, self.tree.body)
    }

    /// The recursive calls of each case.
    pub(super) fn calls(
        &self,
        logic: &Logic,
        context: &Context,
    ) -> crate::logic::Result<Vec<Vec<Call>>> {
        let finder = Calls::new(logic, context, self);
        self.cases.iter().map(|e| finder.find(e.right)).collect()
    }
}

impl Equation {
    fn new(
        logic: &Logic,
        patterns: Vec<Term>,
        right: Term,
        origin: Option<usize>,
        span: Span,
    ) -> Self {
        let mut variables = Vec::new();
        for &pattern in &patterns {
            logic.collect_free_vars(pattern, &mut variables);
        }
        Self {
            patterns,
            right,
            variables,
            origin,
            span,
        }
    }
}

/// Gives the names `v`, `v1`, `v2` and so on, leaving out those that are taken.
struct Names<'a> {
    logic: &'a Logic,
    taken: Vec<Name>,
    count: usize,
}

impl<'a> Names<'a> {
    fn new(logic: &'a Logic, variables: Vec<Term>) -> Self {
        Self {
            logic,
            taken: variables.into_iter().map(|v| logic.hint(v)).collect(),
            count: 0,
        }
    }

    fn next(&mut self, ty: Type) -> Term {
        loop {
            let name = match self.count {
                0 => name!("v"),
                count => Name::new(&format!("v{count}")),
            };
            self.count += 1;
            if !self.taken.contains(&name) {
                return self.logic.var(name, ty);
            }
        }
    }
}

fn split(logic: &Logic, context: &Context, written: &[Equation]) -> Option<Vec<Equation>> {
    let splitter = Splitter {
        logic,
        datatypes: &context.datatypes,
    };
    let (mut earlier, mut cases) = (Vec::new(), Vec::new());
    for equation in written {
        let row: Vec<Shape> = (equation.patterns.iter())
            .map(|&pattern| Shape::of(logic, pattern))
            .collect();
        for shapes in splitter.split(&row, &earlier, MAX_CASES.checked_sub(cases.len())?)? {
            let mut taken = equation.variables.clone();
            logic.collect_free_vars(equation.right, &mut taken);
            let (mut names, mut values) = (Names::new(logic, taken), Vec::new());
            let patterns = std::iter::zip(&shapes, &equation.patterns)
                .map(|(s, &p)| s.refine(logic, Some(p), &mut values, &mut |ty| names.next(ty)))
                .collect();
            let right = logic.instantiate(equation.right, &Subst::of(&values));
            let (origin, span) = (equation.origin, equation.span);
            cases.push(Equation::new(logic, patterns, right, origin, span));
        }
        earlier.push(row);
    }
    Some(cases)
}

struct Checker<'a> {
    logic: &'a Logic,
    context: &'a Context,
    function: Term,
    dictionaries: Vec<Term>,
}

impl Checker<'_> {
    fn show(&self, term: Term) -> String {
        self.context.signature.print(self.logic, term)
    }

    /// The patterns and the right side of an equation, which has `arity` arguments if that is given.
    fn equation(&self, term: Term, arity: Option<usize>) -> Result<(Vec<Term>, Term), String> {
        let logic = self.logic;
        let f = self.show(self.function);
        let term = self.with_free_variables(term);
        if logic.as_implies(term).is_some() {
            return Err("conditional equations are not supported: use `if` on the right".into());
        }
        let sides = logic.as_equation(term);
        let Some((left, right)) = sides.filter(|&(left, _)| logic.head(left) == self.function)
        else {
            return Err(format!("expected an equation of the form `{f} … = …`"));
        };
        let (_, arguments) = logic.strip_app(left);
        match arity {
            _ if arguments.is_empty() => {
                return Err(format!("`{f}` has no argument here: use `definition`"));
            }
            Some(arity) if arity != arguments.len() => {
                let count = arguments.len();
                return Err(format!(
                    "`{f}` has {count} argument(s) here, but {arity} in the first equation"
                ));
            }
            _ => {}
        }
        let mut bound = Vec::new();
        let patterns = (arguments.iter())
            .map(|&argument| self.pattern(argument, &mut bound))
            .collect::<Result<Vec<_>, _>>()?;
        bound.push(self.function);
        bound.extend(&self.dictionaries);
        let right = logic.normalize(right);
        self.check_types(term)?;
        match logic.free_vars(right).iter().find(|v| !bound.contains(v)) {
            Some(&loose) => Err(format!(
                "the variable `{}` occurs on the right side but not on the left{}",
                self.show(loose),
                (self.context.signature).suggest_constant(logic.hint(loose).as_str(), &[])
            )),
            None => Ok((patterns, right)),
        }
    }

    /// The equation without outer quantifiers, and with a plain name for each `_`.
    fn with_free_variables(&self, mut term: Term) -> Term {
        let logic = self.logic;
        let mut names = Names::new(logic, logic.free_vars(term));
        while let crate::logic::Formula::Forall(predicate) = logic.formula(term)
            && let Some((ty, _)) = logic.as_fun(logic.type_of(predicate))
        {
            term = logic.beta_app(predicate, names.next(ty));
        }
        let is_wildcard = |&v: &Term| matches!(logic.kind(v), crate::logic::TermKind::Var(name, _) if name.as_str().starts_with(['_', '#']));
        let left = logic.as_equation(term).map_or(term, |(left, _)| left);
        let wildcards = logic.free_vars(left).into_iter().filter(is_wildcard);
        let renaming: Vec<_> = (wildcards.map(|v| (v, names.next(logic.type_of(v))))).collect();
        logic.instantiate(term, &Subst::of(&renaming))
    }

    /// A type variable that the constant's type does not fix would give it several values at once.
    fn check_types(&self, equation: Term) -> Result<(), String> {
        let logic = self.logic;
        let fixed = logic.type_vars(self.function);
        match (logic.type_vars(equation).iter()).find(|ty| !fixed.contains(ty)) {
            Some(&ty) => Err(format!(
                "the type variable {} occurs in the equation but not in the type of `{}`",
                self.context.signature.print_type(logic, ty),
                self.show(self.function)
            )),
            None => Ok(()),
        }
    }

    /// The pattern with `Suc` for its numerals. Its variables join `bound`.
    fn pattern(&self, term: Term, bound: &mut Vec<Term>) -> Result<Term, String> {
        let logic = self.logic;
        if logic.is_var(term) && term != self.function {
            if bound.contains(&term) {
                let name = self.show(term);
                return Err(format!(
                    "the variable `{name}` occurs twice in the patterns"
                ));
            }
            bound.push(term);
            return Ok(term);
        }
        if let Some(value) = logic.as_numeral(term) {
            return self.successors(&value, logic.numeral(&0u32.into()));
        }
        if let Some([inner, offset]) = logic.as_call(name!("HOL.Arith.plus"), term)
            && let Some(value) = logic.as_numeral(offset)
        {
            return self.successors(&value, self.pattern(inner, bound)?);
        }
        if Variants::of_value(logic, &self.context.datatypes, term).is_none() {
            return Err(format!(
                "`{}` is not a pattern: only constructors, numerals and variables may stand there",
                self.show(term)
            ));
        }
        let (constructor, fields) = logic.strip_app(term);
        fields.iter().try_fold(constructor, |so_far, &field| {
            Ok(logic.app(so_far, self.pattern(field, bound)?))
        })
    }

    fn successors(&self, count: &num_bigint::BigUint, base: Term) -> Result<Term, String> {
        let logic = self.logic;
        let count = u32::try_from(count).ok();
        let count = count.filter(|&n| n <= MAX_NUMERAL_PATTERN).ok_or_else(|| {
            format!("a numeral in a pattern may be at most {MAX_NUMERAL_PATTERN}: use `if`")
        })?;
        let suc = logic.constant(name!("HOL.Nat.Suc"), logic.fun(logic.nat(), logic.nat()));
        Ok((0..count).fold(base, |so_far, _| logic.app(suc, so_far)))
    }
}
