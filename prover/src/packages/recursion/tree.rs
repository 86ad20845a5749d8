//! The decision tree of a function: one term that obeys all its equations, and the proofs that it
//! does and that the equations leave out no argument.
//!
//! A variable of the tree is named after its place in the arguments, so equal subtrees are one term.

use rustc_hash::FxHashMap;

use super::definition::{Equation, ProveCase};
use crate::context::{Datatypes, Variants};
use crate::logic::{Logic, Result, Subst, Term, Thm};

/// The most leaves of a tree: a few for each of the most equations that splitting may give.
const MAX_LEAVES: usize = 10 * super::patterns::MAX_CASES;

pub(super) struct Tree {
    /// The nested case expression, over the parameters and the fields of the splits above.
    pub(super) body: Term,
    split: Option<Split>,
}

struct Split {
    variable: Term,
    variants: Variants,
    /// For each constructor, its fields and what follows.
    branches: Vec<(Vec<Term>, Tree)>,
}

/// The variables for the fields of the value of `variable`.
fn fields(logic: &Logic, variable: Term, constructor: Term) -> Vec<Term> {
    let (types, _) = logic.strip_fun(logic.type_of(constructor));
    let (outer, tag) = (logic.hint(variable), logic.head_constant(constructor));
    let tag = tag.map_or("", |name| name.base());
    let field = |(index, ty)| logic.var(format!("{outer}#{tag}{index}").as_str(), ty);
    types.into_iter().enumerate().map(field).collect()
}

/// The tests, each a variable of the tree and a pattern, that an equation has yet to pass.
#[derive(Clone)]
struct Row {
    tests: Vec<(Term, Term)>,
    right: Term,
}

impl Row {
    /// Puts tests of `variables` against `patterns` at `place`. A variable pattern is no test.
    fn expect(&mut self, logic: &Logic, place: usize, variables: &[Term], patterns: &[Term]) {
        let pairs = variables.iter().copied().zip(patterns.iter().copied());
        let (named, tests): (Vec<_>, Vec<_>) = pairs.partition(|&(_, p)| logic.is_var(p));
        self.tests.splice(place..place, tests);
        let renaming: Vec<_> = named.into_iter().map(|(v, p)| (p, v)).collect();
        self.right = logic.instantiate(self.right, &Subst::of(&renaming));
    }
}

struct Builder<'a> {
    logic: &'a Logic,
    datatypes: &'a Datatypes,
    leaves: usize,
}

impl Builder<'_> {
    fn build(&mut self, rows: &[Row]) -> Option<Tree> {
        let logic = self.logic;
        let first = rows.first()?;
        let Some(&(variable, _)) = first.tests.first() else {
            self.leaves += 1;
            return (self.leaves <= MAX_LEAVES).then_some(Tree {
                body: first.right,
                split: None,
            });
        };
        let variants = Variants::of(logic, self.datatypes, logic.type_of(variable))?;
        let (mut branches, mut functions) = (Vec::new(), Vec::new());
        for &constructor in &variants.constructors {
            let fields = fields(logic, variable, constructor);
            let narrow = |row: &Row| {
                let mut row = row.clone();
                if let Some(place) = row.tests.iter().position(|&(v, _)| v == variable) {
                    let (head, patterns) = logic.strip_app(row.tests.remove(place).1);
                    (head == constructor).then_some(())?;
                    row.expect(logic, place, &fields, &patterns);
                }
                Some(row)
            };
            let tree = self.build(&rows.iter().filter_map(narrow).collect::<Vec<_>>())?;
            functions.push(logic.lambdas(&fields, tree.body));
            branches.push((fields, tree));
        }
        Some(Tree {
            body: variants.case(logic, &functions, variable).ok()?,
            split: Some(Split {
                variable,
                variants,
                branches,
            }),
        })
    }
}

/// The steps from a split into its branches that one proof has made, by the split and the branch.
pub(super) type Selections = FxHashMap<(Term, usize), Thm>;

/// The values that the branches taken give to variables of the tree, as `(v, C fields)`.
type Known = Vec<(Term, Term)>;

fn lookup(known: &Known, variable: Term) -> Option<Term> {
    known.iter().find(|(v, _)| *v == variable).map(|&(_, t)| t)
}

impl Tree {
    /// The tree in which the first equation that matches counts. They must leave out no argument.
    /// There is none if it would be too large.
    pub(super) fn new(
        logic: &Logic,
        datatypes: &Datatypes,
        parameters: &[Term],
        equations: &[&Equation],
    ) -> Option<Self> {
        let row = |equation: &&Equation| {
            let mut row = Row {
                tests: Vec::new(),
                right: equation.right,
            };
            row.expect(logic, 0, parameters, &equation.patterns);
            row
        };
        let mut builder = Builder {
            logic,
            datatypes,
            leaves: 0,
        };
        builder.build(&equations.iter().map(row).collect::<Vec<_>>())
    }

    /// `⊢ body[patterns/parameters] = right`, for an equation that no earlier one overlaps.
    pub(super) fn equation(
        &self,
        logic: &Logic,
        parameters: &[Term],
        equation: &Equation,
        selections: &mut Selections,
    ) -> Result<Thm> {
        let mut pending: Known = std::iter::zip(parameters, &equation.patterns)
            .map(|(&variable, &pattern)| (variable, pattern))
            .collect();
        let (mut values, mut known, mut matched) = (Subst::default(), Known::new(), Vec::new());
        while let Some((variable, pattern)) = pending.pop() {
            values.terms.push((variable, pattern));
            if !logic.is_var(pattern) {
                let (constructor, patterns) = logic.strip_app(pattern);
                let fields = fields(logic, variable, constructor);
                known.push((variable, logic.apps(constructor, &fields)));
                pending.extend(fields.into_iter().zip(patterns));
                matched.push(pattern);
            }
        }
        let reduced = logic.inst(self.reduce(logic, &known, selections)?, &values);
        Ok((matched.into_iter()).fold(reduced, |theorem, t| logic.cut(logic.refl(t), theorem)))
    }

    /// `known ⊢ body = leaf`, where every leaf that `known` allows is the same.
    fn reduce(&self, logic: &Logic, known: &Known, selections: &mut Selections) -> Result<Thm> {
        let Some(split) = &self.split else {
            return Ok(logic.refl(self.body));
        };
        let taken = lookup(known, split.variable).map(|value| logic.head(value));
        let mut proved = Vec::new();
        for (index, (fields, tree)) in split.branches.iter().enumerate() {
            if taken.is_some_and(|taken| taken != split.variants.constructors[index]) {
                continue;
            }
            let step = match selections.get(&(self.body, index)) {
                Some(&step) => step,
                None => split.variants.select(logic, self.body, index, fields)?,
            };
            selections.insert((self.body, index), step);
            let theorem = logic.trans(step, tree.reduce(logic, known, selections)?)?;
            if taken.is_some() {
                return Ok(theorem);
            }
            proved.push((fields.clone(), theorem));
        }
        split.variants.exhaust(logic, split.variable, &proved)
    }

    /// Proves one formula by cases, with one for each of the numbered equations.
    pub(super) fn by_cases(
        &self,
        logic: &Logic,
        parameters: &[Term],
        equations: &[(usize, &Equation)],
        prove: ProveCase,
    ) -> Result<Thm> {
        Cover {
            logic,
            parameters,
            equations,
            known: Known::new(),
            prove,
        }
        .walk(self)
    }
}

struct Cover<'a, 'p> {
    logic: &'a Logic,
    parameters: &'a [Term],
    equations: &'a [(usize, &'a Equation)],
    known: Known,
    prove: ProveCase<'p>,
}

impl Cover<'_, '_> {
    fn walk(&mut self, tree: &Tree) -> Result<Thm> {
        let logic = self.logic;
        let applies =
            |(_, equation): &&(usize, &Equation)| self.matches(self.parameters, &equation.patterns);
        if let Some(&(index, equation)) = self.equations.iter().find(applies) {
            let mut values = Subst::default();
            let equalities = self.equalities(self.parameters, &equation.patterns, &mut values)?;
            return (self.prove)(index, &values, &equalities);
        }
        let split = (tree.split.as_ref()).ok_or_else(|| logic.mismatch("cases", &[tree.body]))?;
        let mut proved = Vec::new();
        for ((fields, tree), &c) in split.branches.iter().zip(&split.variants.constructors) {
            self.known.push((split.variable, logic.apps(c, fields)));
            proved.push((fields.clone(), self.walk(tree)?));
            self.known.pop();
        }
        split.variants.exhaust(logic, split.variable, &proved)
    }

    fn matches(&self, variables: &[Term], patterns: &[Term]) -> bool {
        let logic = self.logic;
        variables.iter().zip(patterns).all(|(&variable, &pattern)| {
            logic.is_var(pattern)
                || lookup(&self.known, variable).is_some_and(|value| {
                    let (value, pattern) = (logic.strip_app(value), logic.strip_app(pattern));
                    value.0 == pattern.0 && self.matches(&value.1, &pattern.1)
                })
        })
    }

    fn equalities(
        &self,
        variables: &[Term],
        patterns: &[Term],
        values: &mut Subst,
    ) -> Result<Vec<Thm>> {
        let logic = self.logic;
        let equality = |(&variable, &pattern)| match lookup(&self.known, variable) {
            Some(value) if !logic.is_var(pattern) => {
                let (constructor, fields) = logic.strip_app(value);
                let inner = self.equalities(&fields, &logic.strip_app(pattern).1, values)?;
                let outer = logic.assume(logic.equation(variable, value));
                logic.trans(outer, logic.cong_args(constructor, &inner)?)
            }
            _ => {
                values.terms.push((pattern, variable));
                Ok(logic.refl(variable))
            }
        };
        variables.iter().zip(patterns).map(equality).collect()
    }
}
