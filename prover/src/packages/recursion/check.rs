//! Takes the formulas of a definition apart into equations, and refuses those that could not be sound.
//!
//! Each function is still a variable here, without dictionaries, and every right side is normal.

use super::definition::Equation;
use super::patterns::Names;
use super::{FunctionGroup, Matching};
use crate::context::{Context, Variants};
use crate::logic::{ConstName, Formula, Logic, Subst, Term, TermKind};
use crate::packages::Located;
use crate::packages::input::hidden_type;
use crate::syntax::Error;

/// A numeral in a pattern stands for that many `Suc`s, and each gives an equation of its own.
const MAX_NUMERAL_PATTERN: u32 = 64;

/// An equation as it was given.
pub(super) struct Written {
    pub(super) equation: Equation,
    /// Its patterns with `Suc` for numerals, unless it has conditions or a pattern that is not made
    /// of constructors and distinct variables.
    pub(super) constructor_patterns: Option<Vec<Term>>,
}

/// The group's equations, of which each function has at least one.
pub(super) fn equations(
    logic: &Logic,
    context: &Context,
    group: &FunctionGroup,
    dictionaries: &[Term],
) -> Result<Vec<Written>, Error> {
    let checker = Checker {
        logic,
        context,
        functions: group.functions.iter().map(|f| f.variable).collect(),
        dictionaries,
    };
    let mut arities = vec![None; group.functions.len()];
    let mut written = Vec::new();
    for (index, &given) in group.equations.iter().enumerate() {
        let fault = |message| Error::new(given.span, message);
        let equation = checker.take_apart(index, given).map_err(fault)?;
        let arity = *arities[equation.function].get_or_insert(equation.patterns.len());
        checker.check_arity(&equation, arity).map_err(fault)?;
        let constructor_patterns = match checker.constructor_patterns(&equation) {
            Err(message) if matches!(group.matching, Matching::Sequential) => {
                return Err(fault(message));
            }
            patterns => patterns.ok(),
        };
        checker.check_variables(&equation).map_err(fault)?;
        written.push(Written {
            equation,
            constructor_patterns,
        });
    }
    match arities.iter().position(Option::is_none) {
        None => Ok(written),
        Some(index) => {
            let name = &group.functions[index].name;
            Err(Error::new(
                name.span,
                format!("no equation is given for `{}`", name.local),
            ))
        }
    }
}

struct Checker<'a> {
    logic: &'a Logic,
    context: &'a Context,
    functions: Vec<Term>,
    dictionaries: &'a [Term],
}

impl Checker<'_> {
    fn show(&self, term: Term) -> String {
        self.context.signature.print(self.logic, term)
    }

    fn take_apart(&self, origin: usize, given: Located) -> Result<Equation, String> {
        let logic = self.logic;
        let formula = self.with_free_variables(given.term);
        let (conditions, conclusion) = logic.strip_implies(formula);
        let parts = logic.as_equation(conclusion).and_then(|(left, right)| {
            let (head, patterns) = logic.strip_app(left);
            let function = self.functions.iter().position(|&f| f == head)?;
            Some((function, patterns, right))
        });
        let Some((function, patterns, right)) = parts else {
            let forms = self
                .functions
                .iter()
                .map(|&f| format!("`{} … = …`", self.show(f)));
            let forms = forms.collect::<Vec<_>>().join(" or ");
            return Err(format!("expected an equation of the form {forms}"));
        };
        if let Some(hidden) = hidden_type(logic, self.functions[function], formula) {
            return Err(format!(
                "the type variable {} occurs in the equation but not in the type of `{}`",
                self.context.signature.print_type(logic, hidden),
                self.show(self.functions[function])
            ));
        }
        let normal = |terms: &[Term]| Vec::from_iter(terms.iter().map(|&t| logic.normalize(t)));
        let (patterns, conditions) = (normal(&patterns), normal(&conditions));
        let mut variables = Vec::new();
        for &part in patterns.iter().chain(&conditions) {
            logic.collect_free_vars(part, &mut variables);
        }
        variables.retain(|variable| !self.dictionaries.contains(variable));
        Ok(Equation {
            function,
            variables,
            conditions,
            patterns,
            right: logic.normalize(right),
            origin: Some(origin),
            span: given.span,
        })
    }

    /// The formula without outer quantifiers, and with a plain name for each `_`.
    fn with_free_variables(&self, mut formula: Term) -> Term {
        let logic = self.logic;
        let mut names = Names::new(logic, logic.free_vars(formula));
        while let Formula::Forall(predicate) = logic.formula(formula)
            && let Some((ty, _)) = logic.as_fun(logic.type_of(predicate))
        {
            formula = logic.beta_app(predicate, names.next(ty));
        }
        let is_wildcard = |&variable: &Term| match logic.kind(variable) {
            TermKind::Var(name, _) => name.as_str().starts_with(['_', '#']),
            _ => false,
        };
        let (_, conclusion) = logic.strip_implies(formula);
        let left = logic
            .as_equation(conclusion)
            .map_or(conclusion, |(left, _)| left);
        let wildcards = logic.free_vars(left).into_iter().filter(is_wildcard);
        let renaming: Vec<_> = (wildcards.map(|v| (v, names.next(logic.type_of(v))))).collect();
        logic.instantiate(formula, &Subst::of(&renaming))
    }

    /// `arity` is that of the function's first equation.
    fn check_arity(&self, equation: &Equation, arity: usize) -> Result<(), String> {
        let f = || self.show(self.functions[equation.function]);
        match equation.patterns.len() {
            0 => Err(format!("`{}` has no argument here: use `definition`", f())),
            count if count == arity => Ok(()),
            count => Err(format!(
                "`{}` has {count} argument(s) here, but {arity} in the first equation",
                f()
            )),
        }
    }

    /// Only the right side may call the functions, and it may bring in no other variable.
    fn check_variables(&self, equation: &Equation) -> Result<(), String> {
        let logic = self.logic;
        if let Some(&function) = self
            .functions
            .iter()
            .find(|f| equation.variables.contains(f))
        {
            let f = self.show(function);
            return Err(format!(
                "`{f}` may not occur in a pattern or in a condition"
            ));
        }
        let known = [&equation.variables, &self.functions, self.dictionaries].concat();
        match (logic.free_vars(equation.right).into_iter()).find(|v| !known.contains(v)) {
            Some(loose) => Err(format!(
                "the variable `{}` occurs on the right side but not on the left{}",
                self.show(loose),
                (self.context.signature).suggest_constant(logic.hint(loose).as_str(), &[])
            )),
            None => Ok(()),
        }
    }

    fn constructor_patterns(&self, equation: &Equation) -> Result<Vec<Term>, String> {
        if !equation.conditions.is_empty() {
            return Err(
                "a conditional equation needs `function`, without `(sequential)`; \
                        or use `if` on the right"
                    .into(),
            );
        }
        let mut bound = Vec::new();
        let patterns = equation.patterns.iter();
        patterns
            .map(|&term| self.pattern(term, &mut bound))
            .collect()
    }

    /// The pattern with `Suc` for its numerals. Its variables join `bound`.
    fn pattern(&self, term: Term, bound: &mut Vec<Term>) -> Result<Term, String> {
        let logic = self.logic;
        if logic.is_var(term) && !self.functions.contains(&term) {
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
        if let Some([inner, offset]) = logic.as_call(ConstName::Plus.name(), term)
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
        let suc = logic.constant(ConstName::Suc, logic.fun(logic.nat(), logic.nat()));
        Ok((0..count).fold(base, |so_far, _| logic.app(suc, so_far)))
    }
}
