//! `transfer`: states a goal about types of `typedef` and `quotient_type` of their representations.
//!
//! It rewrites with the equations of `lift_definition`. For a subset it pushes `rep` down to the
//! variables, and for a quotient it pulls `abs` up from them. What it cannot move stays, so the new
//! goal is always equivalent to the old.

use super::{Invocation, Result, State};
use crate::goals::{Outcome, TacticContext};
use crate::logic::{
    self, ConstName, Formula, Lemma, LemmaName, Logic, MetaLayer, MetaShape, Proposition, Subst,
    Term, Thm, Type,
};
use crate::proof::lifted::{Instantiator, Kind, Lifted};
use crate::signature::Class;

pub(super) fn transfer(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    state.insert(cx, invocation.chained, 1)?;
    let (transfer, mut goal) = (Transfer { cx, logic }, state.goals[0].clone());
    let fixed: Vec<&str> = invocation
        .call
        .arguments("fixing")
        .filter_map(|a| Some(a.text()?.as_name().as_str()))
        .collect();
    let statement = goal.proposition(logic);
    let mut variables = logic.free_vars(statement.term);
    variables.retain(|&v| {
        transfer.lifted(logic.type_of(v)).is_some() && !fixed.contains(&logic.hint(v).as_str())
    });
    let named: Vec<_> = variables.iter().map(|&v| (logic.hint(v), v)).collect();
    let Proposition { term: old, shape } = statement.under(logic, &named, &[]);

    let equation = logic.bottom_up_conv(old, &mut |term| transfer.step(term))?;
    let new = logic.sides(equation)?.1;
    if new == old {
        return Ok(Vec::new());
    }
    variables.extend(
        std::mem::take(&mut goal.parameters)
            .into_iter()
            .map(|(_, v)| v),
    );
    let premises: Vec<Thm> = std::mem::take(&mut goal.premises)
        .iter()
        .map(|p| p.theorem)
        .collect();
    let general = logic.eq_mp_back(equation, logic.assume(new))?;
    let conclusion = logic.mp_all(
        logic.normalized(logic.spec_all(general, &variables)?)?,
        &premises,
    )?;
    let (mut tree, shape) = (state.tree.clone(), transfer.shape(old, new, &shape));
    let goals = tree.refine(logic, &goal, logic.discharge(new, conclusion)?, &[shape])?;
    Ok(vec![state.after(Outcome { tree, goals })])
}

#[derive(Clone, Copy)]
struct Transfer<'a> {
    cx: &'a TacticContext<'a>,
    logic: &'a Logic,
}

/// The equation that rewrites a term, if there is one.
type Step = logic::Result<Option<Thm>>;

impl<'a> Transfer<'a> {
    fn lemmas(self) -> Instantiator<'a> {
        Instantiator { cx: self.cx }
    }

    fn lifted(self, ty: Type) -> Option<Lifted> {
        Lifted::of(self.logic, self.cx.context, ty)
    }

    /// The shape of `new`, in which each transferred `⋀` over a subset is followed by the invariant.
    fn shape(self, mut old: Term, mut new: Term, shape: &MetaShape) -> MetaShape {
        let (logic, mut layers) = (self.logic, Vec::new());
        for layer in shape.layers() {
            layers.push(layer.clone());
            match (layer, logic.formula(old), logic.formula(new)) {
                (MetaLayer::Assume(inner), Formula::Implies(a, b), Formula::Implies(c, d)) => {
                    layers.pop();
                    layers.push(MetaLayer::Assume(self.shape(a, c, inner)));
                    (old, new) = (b, d);
                }
                (MetaLayer::Fix(_), Formula::Forall(p), Formula::Forall(q)) => {
                    let (from, to) = (logic.domain_of(p), logic.domain_of(q));
                    old = logic.beta_app(p, logic.fresh("x", from));
                    new = logic.beta_app(q, logic.fresh("x", to));
                    if from != to
                        && self
                            .lifted(from)
                            .is_some_and(|lifted| !lifted.is_quotient())
                        && let Some((_, rest)) = logic.as_implies(new)
                    {
                        layers.push(MetaLayer::Assume(MetaShape::ATOMIC));
                        new = rest;
                    }
                }
                _ => {}
            }
        }
        layers.into_iter().collect()
    }

    fn step(self, term: Term) -> Step {
        match self.logic.formula(term) {
            Formula::Forall(predicate) => self.quantifier(
                predicate,
                [LemmaName::AllAbstracted, LemmaName::AllRepresented],
            ),
            Formula::Exists(predicate) => self.quantifier(
                predicate,
                [LemmaName::ExAbstracted, LemmaName::ExRepresented],
            ),
            Formula::Equal(left, right) => self.equality(left, right),
            _ => self
                .conditional(term)?
                .map_or_else(|| self.call(term), |step| Ok(Some(step))),
        }
    }

    /// The lemmas are those for a quotient and for a subset.
    fn quantifier(self, predicate: Term, [abstracted, represented]: [LemmaName; 2]) -> Step {
        let (logic, ty) = (self.logic, self.logic.domain_of(predicate));
        let Some(lifted) = self.lifted(ty) else {
            return Ok(None);
        };
        let hint = logic.hint(predicate);
        let (a, x) = (logic.fresh(hint, ty), logic.fresh(hint, lifted.old(logic)));
        let morphisms = [("f", lifted.abs), ("g", lifted.rep)];
        let Kind::Subset {
            member,
            restored,
            predicate: invariant,
        } = lifted.kind
        else {
            let round_trip = self.lemmas().at(lifted, lifted.round_trip, &[a])?;
            let rule =
                logic.instance(abstracted, &[morphisms[0], morphisms[1], ("P", predicate)])?;
            return logic
                .mp(rule, logic.generalize(&[a], round_trip)?)
                .map(Some);
        };
        let body = logic.replace(logic.beta_app(predicate, a), logic.app(lifted.rep, a), x);
        if logic.occurs(a, body) {
            return Ok(None);
        }
        let holds = logic.evaluate(invariant, &[x]);
        let restored = self
            .lemmas()
            .restore(lifted, restored, x, logic.assume(holds))?;
        let laws = [
            logic.generalize(&[a], self.lemmas().member(lifted, member, a)?)?,
            logic.generalize(&[x], logic.discharge(holds, restored)?)?,
        ];
        let values = [
            morphisms[0],
            morphisms[1],
            ("I", invariant),
            ("P", logic.lambda(x, body)),
        ];
        logic
            .mp_all(logic.instance(represented, &values)?, &laws)
            .map(Some)
    }

    fn equality(self, left: Term, right: Term) -> Step {
        let Some(lifted) = self.lifted(self.logic.type_of(left)) else {
            return Ok(None);
        };
        if !lifted.is_quotient() {
            return self
                .logic
                .sym(self.lemmas().at(lifted, lifted.equal, &[left, right])?)
                .map(Some);
        }
        let values = self
            .argument_of(lifted.abs, left)
            .zip(self.argument_of(lifted.abs, right));
        values
            .map(|(x, y)| self.lemmas().at(lifted, lifted.equal, &[x, y]))
            .transpose()
    }

    fn argument_of(self, function: Term, term: Term) -> Option<Term> {
        let (head, argument) = self.logic.as_app(term)?;
        (head == function).then_some(argument)
    }

    /// The subset whose `rep` is applied here, and the argument.
    fn represented(self, term: Term) -> Option<(Lifted, Term)> {
        let (_, argument) = self.logic.as_app(term)?;
        let lifted = self
            .lifted(self.logic.type_of(argument))
            .filter(|lifted| !lifted.is_quotient())?;
        Some((lifted, self.argument_of(lifted.rep, term)?))
    }

    /// Moves `rep` into the branches of an `if`, or `abs` out of them.
    fn conditional(self, term: Term) -> Step {
        let logic = self.logic;
        let branches = |term| logic.as_call(ConstName::If.name(), term);
        let distribute = |f, [c, x, y]: [Term; 3]| {
            logic.instance(
                LemmaName::IfMorphism,
                &[("f", f), ("c", c), ("x", x), ("y", y)],
            )
        };
        if let Some((lifted, argument)) = self.represented(term)
            && let Some(parts) = branches(argument)
        {
            return distribute(lifted.rep, parts).map(Some);
        }
        if let Some([condition, first, second]) = branches(term)
            && let Some(lifted) = self
                .lifted(logic.type_of(term))
                .filter(|lifted| lifted.is_quotient())
            && let Some(x) = self.argument_of(lifted.abs, first)
            && let Some(y) = self.argument_of(lifted.abs, second)
        {
            return logic
                .sym(distribute(lifted.abs, [condition, x, y])?)
                .map(Some);
        }
        Ok(None)
    }

    /// Rewrites with the equation of a lifted constant. The term may lack its last arguments.
    fn call(self, term: Term) -> Step {
        let logic = self.logic;
        let subject = self
            .represented(term)
            .map_or(term, |(_, argument)| argument);
        let Some((lemma, left)) = self.equation_of(subject) else {
            return Ok(None);
        };
        let missing = logic
            .strip_app(left)
            .1
            .len()
            .saturating_sub(logic.strip_app(term).1.len());
        let (domains, mut subst) = (logic.strip_fun(logic.type_of(term)).0, Subst::default());
        let variables = logic.fresh_all("x", &domains[..missing.min(domains.len())]);
        if !logic.match_term(left, logic.apps(term, &variables), &mut subst) {
            return Ok(None);
        }
        // A type here may lack a class that the definition asked for.
        let Ok(equation) = self.lemmas().instance(lemma, &subst) else {
            return Ok(None);
        };
        logic
            .normalized(logic.abs_all(&variables, equation)?)
            .map(Some)
    }

    /// The lemma that moves the morphism past the head of a term, with its left side.
    fn equation_of(self, term: Term) -> Option<(Lemma, Term)> {
        let logic = self.logic;
        let unconditional = |lemma: Lemma| {
            let statement = crate::context::without_classes(logic, lemma.statement);
            Some((lemma, logic.as_equation(statement)?.0))
        };
        let abs_equation = self.fact(term, "abs_eq")?;
        let mut has_quotient = false;
        logic.visit(abs_equation.statement, |part| {
            has_quotient |= self
                .lifted(logic.type_of(part))
                .is_some_and(Lifted::is_quotient);
            !has_quotient
        });
        unconditional(if has_quotient {
            abs_equation
        } else {
            self.fact(term, "rep_eq")?
        })
    }

    /// The fact `c.suffix` of the constant at the head of a term. For `+` on `t`, `c` is `plus_t`.
    fn fact(self, term: Term, suffix: &str) -> Option<Lemma> {
        let (logic, constant) = (self.logic, self.logic.head_constant(term)?);
        let first = logic
            .strip_app(term)
            .1
            .first()
            .map(|&first| logic.type_of(first));
        let names = match first.and_then(|ty| Class::of_dictionary_type(logic, ty)) {
            Some((kind, carrier)) if kind.operations().contains(&constant) => {
                vec![format!(
                    "{}_{}",
                    constant.base(),
                    logic.type_operator(carrier)?.base()
                )]
            }
            _ if constant.is_in_library() => return None,
            _ => vec![constant.to_string(), constant.base().to_owned()],
        };
        let fact = |name: &String| {
            self.cx
                .context
                .facts
                .get(logic, &format!("{name}.{suffix}"))
        };
        names.iter().find_map(fact)?.first().copied()
    }
}
