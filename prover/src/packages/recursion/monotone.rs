//! `partial_function`: the least fixed point of a body that is monotone by its shape.
//!
//! A call may be the result of the body, under `if`, `case` and `let`. It may also stand wherever
//! one of the mode's rules allows, such as before `⤜`.

use super::Mode;
use super::definition::{Definition, Function};
use super::fixpoint::{Functional, Unfolded};
use super::tuple::{Component, tuple};
use crate::context::{Context, Variants};
use crate::logic::exact::{inside, mp_converting, pairing};
use crate::logic::{ConstName, Formula, Lemma, LemmaName, Logic, Result, Subst, Term, Thm, Type};

impl Mode {
    /// The value of type `ty` that stands for no result. A procedure has no single one.
    fn bottom(self, logic: &Logic, ty: Type) -> Option<Term> {
        match self {
            Self::Heap => None,
            Self::Option => Some(logic.constant(ConstName::OptionNone, ty)),
            Self::TailRecursive => Some(logic.constant(ConstName::Undefined, ty)),
        }
    }

    /// That `right` agrees with `left` wherever that has a result.
    fn below(self, logic: &Logic, left: Term, right: Term) -> Result<Term> {
        match self.bottom(logic, logic.type_of(left)) {
            None => logic.call(ConstName::Below, &[left, right]),
            Some(bottom) => logic.call(ConstName::FlatOrd, &[bottom, left, right]),
        }
    }

    /// Lemmas `(∀zs. below a b) ⟶ … ⟶ below l r`.
    fn rules(self, logic: &Logic, context: &Context) -> Vec<Lemma> {
        let facts: &[LemmaName] = match self {
            Self::Heap => &[
                LemmaName::BelowBind,
                LemmaName::BelowForDown,
                LemmaName::BelowForEach,
                LemmaName::BelowForLoop,
                LemmaName::BelowForUntil,
            ],
            Self::Option => &[LemmaName::OptionMonotone],
            Self::TailRecursive => &[],
        };
        let lemmas = |fact: &LemmaName| context.facts.get(logic, fact.name().as_str());
        facts.iter().filter_map(lemmas).flatten().copied().collect()
    }
}

/// The forms of a term that keep it monotone.
enum Form {
    /// It does not mention the function.
    Plain,
    Call,
    If(Term, Term, Term),
    Let(Term, Term),
    Case(Variants),
    /// One of the mode's rules applies, with these values.
    Rule(Lemma, Subst),
}

pub(super) struct Monotone<'a> {
    pub(super) logic: &'a Logic,
    context: &'a Context,
    pub(super) definition: &'a Definition,
    pub(super) function: &'a Function,
    mode: Mode,
    rules: Vec<Lemma>,
    /// A variable for a function that is above the one being defined.
    pub(super) other: Term,
}

impl<'a> Monotone<'a> {
    /// The definition has one function, whose result suits the mode.
    pub(super) fn new(
        logic: &'a Logic,
        context: &'a Context,
        definition: &'a Definition,
        mode: Mode,
    ) -> Self {
        let function = &definition.functions[0];
        Self {
            logic,
            context,
            definition,
            function,
            mode,
            rules: mode.rules(logic, context),
            other: logic.fresh("f", logic.type_of(function.variable)),
        }
    }

    fn changed(&self, term: Term) -> Term {
        self.logic.replace(term, self.function.variable, self.other)
    }

    fn goal(&self, term: Term) -> Result<Term> {
        self.mode.below(self.logic, term, self.changed(term))
    }

    fn form(&self, term: Term) -> Option<Form> {
        let (logic, f) = (self.logic, self.function.variable);
        let plain = |term| !logic.occurs(f, term);
        let (head, arguments) = logic.strip_app(term);
        if plain(term) {
            Some(Form::Plain)
        } else if head == f {
            let is_whole = arguments.len() == self.function.parameters.len();
            (is_whole && arguments.into_iter().all(plain)).then_some(Form::Call)
        } else if let Some([c, a, b]) = logic.as_call(ConstName::If.name(), term) {
            plain(c).then_some(Form::If(c, a, b))
        } else if let Some([value, rest]) = logic.as_call(ConstName::Let.name(), term) {
            plain(value).then_some(Form::Let(value, rest))
        } else if let Some(variants) = Variants::of_case(logic, &self.context.datatypes, term)
            && plain(*arguments.last()?)
        {
            Some(Form::Case(variants))
        } else {
            let goal = logic.normalize(self.goal(term).ok()?);
            self.rules.iter().find_map(|&rule| {
                let (_, conclusion) = logic.strip_implies(logic.normalize(rule.statement));
                let mut values = Subst::default();
                (logic.match_term(conclusion, goal, &mut values))
                    .then_some(Form::Rule(rule, values))
            })
        }
    }

    /// The variables and the `a` of each premise `∀zs. below a b` in an instance of a rule.
    fn parts(&self, rule: Lemma, values: &Subst) -> Vec<(Vec<Term>, Term)> {
        let logic = self.logic;
        let open = |mut premise| {
            let mut variables = Vec::new();
            while let Formula::Forall(predicate) = logic.formula(premise) {
                let (variable, body) = logic.open(predicate)?;
                variables.push(variable);
                premise = body;
            }
            Some((variables, logic.as_app(logic.as_app(premise)?.0)?.1))
        };
        let (premises, _) =
            logic.strip_implies(logic.normalize(logic.instantiate(rule.statement, values)));
        premises.into_iter().filter_map(open).collect()
    }

    /// A part of the term that uses the function in some other way.
    pub(super) fn offender(&self, term: Term) -> Option<Term> {
        let logic = self.logic;
        match self.form(term) {
            None => Some(term),
            Some(Form::Plain | Form::Call) => None,
            Some(Form::If(_, a, b)) => self.offender(a).or_else(|| self.offender(b)),
            Some(Form::Let(_, rest)) => self.offender(logic.open(rest)?.1),
            Some(Form::Case(variants)) => {
                let (_, branches) = logic.strip_app(term);
                (0..variants.constructors.len()).find_map(|index| {
                    let fields = variants.fresh_fields(logic, index, branches[index]);
                    self.offender(logic.beta_apps(branches[index], &fields))
                })
            }
            Some(Form::Rule(rule, values)) => {
                let mut parts = self.parts(rule, &values).into_iter();
                parts.find_map(|(_, part)| self.offender(part))
            }
        }
    }

    /// `⊢ below term term[other/f]`, from `⊢ below (f parameters) (other parameters)`.
    fn prove(&self, term: Term, calls: Thm) -> Result<Thm> {
        let (logic, goal) = (self.logic, self.goal(term)?);
        let unexpected = || logic.mismatch("monotonicity", &[term]);
        let relation = self.relation(term)?;
        let by = |rule, premises: &[Thm]| {
            let proved = (premises.iter()).try_fold(rule, |r, &p| mp_converting(logic, r, p))?;
            logic.convert(proved, goal)
        };
        match self.form(term).ok_or_else(unexpected)? {
            Form::Plain => match self.mode.bottom(logic, logic.type_of(term)) {
                None => by(logic.instance(LemmaName::BelowRefl, &[("c", term)])?, &[]),
                Some(b) => by(
                    logic.instance(LemmaName::FlatOrdRefl, &[("b", b), ("c", term)])?,
                    &[],
                ),
            },
            Form::Call => Ok(logic.inst(
                calls,
                &pairing(&self.function.parameters, &logic.strip_app(term).1),
            )),
            Form::If(c, x, y) => {
                let values = [
                    ("R", relation),
                    ("c", c),
                    ("x", x),
                    ("u", self.changed(x)),
                    ("y", y),
                    ("v", self.changed(y)),
                ];
                let branches = [self.prove(x, calls)?, self.prove(y, calls)?];
                by(logic.instance(LemmaName::IfRelated, &values)?, &branches)
            }
            Form::Let(a, f) => {
                let values = [("R", relation), ("a", a), ("f", f), ("g", self.changed(f))];
                let (variable, body) = logic.open(f).ok_or_else(unexpected)?;
                let body = logic.generalize(&[variable], self.prove(body, calls)?)?;
                by(logic.instance(LemmaName::LetRelated, &values)?, &[body])
            }
            Form::Case(variants) => {
                let sides = [term, self.changed(term)];
                variants.relate(logic, relation, sides, |_, _, [body, _]| {
                    self.prove(body, calls)
                })
            }
            Form::Rule(rule, values) => {
                let mut premises = Vec::new();
                for (variables, part) in self.parts(rule, &values) {
                    premises.push(logic.generalize(&variables, self.prove(part, calls)?)?);
                }
                by(
                    logic.normalized(logic.inst(logic.cite(rule), &values))?,
                    &premises,
                )
            }
        }
    }

    /// The mode's order, on the type of `term`.
    fn relation(&self, term: Term) -> Result<Term> {
        let (logic, applied) = (self.logic, self.mode.below(self.logic, term, term)?);
        let (head, arguments) = logic.strip_app(applied);
        Ok(logic.apps(head, &arguments[..arguments.len() - 2]))
    }

    pub(super) fn functional(&self) -> Result<Functional<'a>> {
        let (logic, definition) = (self.logic, self.definition);
        match self.mode.bottom(logic, definition.outputs.ty) {
            None => Functional::new(logic, definition, |f| logic.call(ConstName::Fixpoint, &[f])),
            Some(b) => Functional::new(logic, definition, |f| {
                logic.call(ConstName::FlatFixpoint, &[b, f])
            }),
        }
    }

    /// Solves the function's equation.
    pub(super) fn fixpoint(&self, functional: &Functional) -> Result<Unfolded> {
        let (logic, f, other) = (self.logic, self.function.variable, self.other);
        let all = tuple(logic, &self.function.parameters)?;
        let [g, h] = [(); 2].map(|()| logic.fresh("g", logic.type_of(functional.fixpoint)));
        let p = logic.fresh("p", logic.type_of(all));
        let ordered = logic.forall(
            &[p],
            self.mode.below(logic, logic.app(g, p), logic.app(h, p))?,
        );
        let relation = self.relation(self.function.body())?;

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
            self.prove(self.function.body(), calls)?,
        )?;
        for (function, value) in [(f, g), (other, h)] {
            bodies = functional.eliminate(&[function], value, bodies)?;
        }
        let monotone = logic.generalize(
            &[g, h],
            logic.discharge(ordered, self.for_all_tuples(bodies)?)?,
        )?;
        let mut values = vec![("F", functional.variable), ("x", all)];
        let bottom = self.mode.bottom(logic, self.definition.outputs.ty);
        values.extend(bottom.map(|bottom| ("b", bottom)));
        let rule = match bottom {
            None => logic.instance(LemmaName::FixpointUnfold, &values)?,
            Some(_) => logic.instance(LemmaName::FlatFixpointUnfold, &values)?,
        };
        functional.solve(&[mp_converting(logic, rule, monotone)?])
    }

    /// From a theorem about the tuple of the parameters, derives it for all values of that type.
    pub(super) fn for_all_tuples(&self, theorem: Thm) -> Result<Thm> {
        let (logic, parameters) = (self.logic, &self.function.parameters);
        let p = logic.fresh("p", self.definition.inputs.ty);
        let template = logic.replace(logic.conclusion(theorem), tuple(logic, parameters)?, p);
        let parts = (Component::arguments(parameters.len()).iter())
            .map(|argument| argument.of(logic, p))
            .collect::<Result<Vec<_>>>()?;
        let collapse = logic.lemma(LemmaName::PairCollapse)?;
        let whole = logic.simplify_conv(&[collapse], tuple(logic, &parts)?)?;
        let at_parts = logic.inst(theorem, &pairing(parameters, &parts));
        logic.generalize(
            &[p],
            logic.eq_mp(inside(logic, p, template, whole)?, at_parts)?,
        )
    }
}
