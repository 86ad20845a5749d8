//! `partial_function (heap)`: the least fixed point of a body that is monotone by its shape.
//!
//! A body is monotone if it calls the function only as a command: under `do`, `if`, `case` and `let`.

use super::definition::{Definition, Function};
use super::fixpoint::{Functional, Unfolded};
use super::tuple::{Component, tuple};
use crate::context::{Context, Variants};
use crate::logic::exact::{mp_converting, pairing};
use crate::logic::{Logic, Name, Result, Subst, Term, Thm, name};

fn below() -> Name {
    name!("HOL.Heap_Monad.below")
}

/// The forms of a command that keep it monotone.
enum Form {
    /// It does not mention the function.
    Plain,
    Call,
    Bind(Term, Term),
    If(Term, Term, Term),
    Let(Term, Term),
    Case(Variants),
}

pub(super) struct Monotone<'a> {
    logic: &'a Logic,
    context: &'a Context,
    definition: &'a Definition,
    function: &'a Function,
}

impl<'a> Monotone<'a> {
    /// The definition has one function.
    pub(super) fn new(logic: &'a Logic, context: &'a Context, definition: &'a Definition) -> Self {
        Self {
            logic,
            context,
            definition,
            function: &definition.functions[0],
        }
    }

    fn form(&self, command: Term) -> Option<Form> {
        let (logic, f) = (self.logic, self.function.variable);
        let plain = |term| !logic.occurs(f, term);
        let (head, arguments) = logic.strip_app(command);
        if plain(command) {
            Some(Form::Plain)
        } else if head == f {
            let whole = arguments.len() == self.function.parameters.len();
            (whole && arguments.into_iter().all(plain)).then_some(Form::Call)
        } else if let Some([first, rest]) = logic.as_call(name!("HOL.Heap_Monad.bind"), command) {
            Some(Form::Bind(first, rest))
        } else if let Some([c, a, b]) = logic.as_call(name!("HOL.Logic.If"), command) {
            plain(c).then_some(Form::If(c, a, b))
        } else if let Some([value, rest]) = logic.as_call(name!("HOL.Logic.Let"), command) {
            plain(value).then_some(Form::Let(value, rest))
        } else {
            let variants = Variants::of_case(logic, &self.context.datatypes, command)?;
            plain(*arguments.last()?).then_some(Form::Case(variants))
        }
    }

    /// A command inside this one that uses the function in some other way.
    pub(super) fn offender(&self, command: Term) -> Option<Term> {
        let logic = self.logic;
        let under = |function| self.offender(logic.open(function)?.1);
        match self.form(command) {
            None => Some(command),
            Some(Form::Plain | Form::Call) => None,
            Some(Form::Bind(first, rest)) => self.offender(first).or_else(|| under(rest)),
            Some(Form::If(_, a, b)) => self.offender(a).or_else(|| self.offender(b)),
            Some(Form::Let(_, rest)) => under(rest),
            Some(Form::Case(variants)) => {
                let (_, branches) = logic.strip_app(command);
                (0..variants.constructors.len()).find_map(|index| {
                    let fields = variants.fresh_fields(logic, index, branches[index]);
                    self.offender(logic.beta_apps(branches[index], &fields))
                })
            }
        }
    }

    /// `⊢ below command command[other/f]`, from `⊢ below (f parameters) (other parameters)`.
    fn prove(&self, command: Term, other: Term, calls: Thm) -> Result<Thm> {
        let logic = self.logic;
        let changed = |term| logic.replace(term, self.function.variable, other);
        let goal = logic.call(below(), &[command, changed(command)])?;
        let relation = logic.head(goal);
        let under = |function| {
            let (variable, body) = (logic.open(function))
                .ok_or_else(|| logic.mismatch("monotonicity", &[function]))?;
            logic.generalize(&[variable], self.prove(body, other, calls)?)
        };
        let by = |lemma: &str, values: &[(&str, Term)], premises: &[Thm]| {
            let rule = logic.instance(lemma, values)?;
            let proved = (premises.iter()).try_fold(rule, |r, &p| mp_converting(logic, r, p))?;
            logic.convert(proved, goal)
        };
        match self.form(command) {
            None => Err(logic.mismatch("monotonicity", &[command])),
            Some(Form::Plain) => by("HOL.Heap_Monad.below_refl", &[("c", command)], &[]),
            Some(Form::Call) => {
                let values = pairing(&self.function.parameters, &logic.strip_app(command).1);
                Ok(logic.inst(calls, &values))
            }
            Some(Form::Bind(c, f)) => by(
                "HOL.Heap_Monad.below_bind",
                &[("c", c), ("d", changed(c)), ("f", f), ("g", changed(f))],
                &[self.prove(c, other, calls)?, under(f)?],
            ),
            Some(Form::If(c, x, y)) => by(
                "HOL.Wellfounded.if_related",
                &[
                    ("R", relation),
                    ("c", c),
                    ("x", x),
                    ("u", changed(x)),
                    ("y", y),
                    ("v", changed(y)),
                ],
                &[self.prove(x, other, calls)?, self.prove(y, other, calls)?],
            ),
            Some(Form::Let(a, f)) => by(
                "HOL.Wellfounded.let_related",
                &[("R", relation), ("a", a), ("f", f), ("g", changed(f))],
                &[under(f)?],
            ),
            Some(Form::Case(variants)) => {
                let sides = [command, changed(command)];
                variants.relate(logic, relation, sides, |_, _, [body, _]| {
                    self.prove(body, other, calls)
                })
            }
        }
    }

    /// Solves the function's equation.
    pub(super) fn fixpoint(&self) -> Result<Unfolded> {
        let (logic, definition) = (self.logic, self.definition);
        let (f, parameters) = (self.function.variable, &self.function.parameters);
        let functional = Functional::new(logic, definition, name!("HOL.Heap_Monad.fixpoint"))?;
        let all = tuple(logic, parameters)?;
        let [g, h] = [(); 2].map(|()| logic.fresh("g", logic.type_of(functional.fixpoint)));
        let other = logic.fresh("f", logic.type_of(f));
        let p = logic.fresh("p", logic.type_of(all));
        let at_p = logic.call(below(), &[logic.app(g, p), logic.app(h, p)])?;
        let (relation, ordered) = (logic.head(at_p), logic.forall(&[p], at_p));

        let sides = [functional.call(0, f, g)?, functional.call(0, other, h)?];
        let calls = logic.eq_mp_back(
            logic.cong_args(relation, &sides)?,
            logic.spec(logic.assume(ordered), all)?,
        )?;
        let sides = [
            functional.unfold(0, &[f], g),
            functional.unfold(0, &[other], h),
        ];
        let mut bodies = logic.eq_mp_back(
            logic.cong_args(relation, &sides)?,
            self.prove(self.function.body(), other, calls)?,
        )?;
        for (function, value) in [(f, g), (other, h)] {
            bodies = functional.eliminate(&[function], value, bodies)?;
        }
        let everywhere = logic.generalize(&[p], self.at_any_tuple(bodies, p)?)?;
        let monotone = logic.generalize(&[g, h], logic.discharge(ordered, everywhere)?)?;
        let values = [("F", functional.variable), ("x", all)];
        let rule = logic.instance("HOL.Heap_Monad.fixpoint_unfold", &values)?;
        functional.solve(&[mp_converting(logic, rule, monotone)?])
    }

    /// From a theorem about the tuple of the parameters, derives it about the variable `p`.
    fn at_any_tuple(&self, theorem: Thm, p: Term) -> Result<Thm> {
        let (logic, parameters) = (self.logic, &self.function.parameters);
        let template = logic.replace(logic.conclusion(theorem), tuple(logic, parameters)?, p);
        let parts = (Component::arguments(parameters.len()).iter())
            .map(|argument| argument.of(logic, p))
            .collect::<Result<Vec<_>>>()?;
        let collapse = logic.lemma("HOL.Wellfounded.pair_collapse")?;
        let whole = logic.simplify_conv(&[collapse], tuple(logic, &parts)?)?;
        let values: Subst = pairing(parameters, &parts);
        logic.eq_mp(
            crate::logic::exact::inside(logic, p, template, whole)?,
            logic.inst(theorem, &values),
        )
    }
}
