//! Measures: what may get smaller at each recursive call, and the proofs that it does.
//!
//! The candidates depend only on the definition and its context, so a number identifies one.

use super::calls::Call;
use super::equations::Definition;
use super::size::Depth;
use super::tuple::{Component, tuple};
use crate::context::Context;
use crate::context::Variants;
use crate::logic::exact::{fresh_like, pairing};
use crate::logic::{Formula, Lemma, Logic, Result, Subst, Term, Thm, Type, name};

/// The well-founded relation in which a measure decreases.
#[derive(Clone)]
pub(super) enum Order {
    /// Being a proper part of a value. The relation of a field to its value is given.
    Subterm(Term),
    /// `<` on `nat`.
    Less,
    /// The user's relation.
    Given(Term),
}

#[derive(Clone)]
pub(super) struct Measure {
    /// A normal term over the leaves of [`Measures`].
    pub(super) expression: Term,
    pub(super) order: Order,
    /// Equations that compute it on constructors, if the search does not know them.
    pub(super) equations: Vec<Lemma>,
}

/// The measures of one definition.
pub(super) struct Measures<'a> {
    pub(super) logic: &'a Logic,
    pub(super) context: &'a Context,
    /// A variable for the tuple of all arguments.
    pub(super) whole: Term,
    /// A variable for each part of that tuple that is not a pair.
    leaves: Vec<Term>,
    components: Vec<Component>,
}

impl<'a> Measures<'a> {
    pub(super) fn new(
        logic: &'a Logic,
        context: &'a Context,
        definition: &Definition,
    ) -> Result<Self> {
        let ty = logic.type_of(tuple(logic, &definition.parameters)?);
        let (components, leaves) = (Component::leaves(logic, ty).into_iter())
            .map(|(component, ty)| (component, logic.fresh("x", ty)))
            .unzip();
        Ok(Self {
            logic,
            context,
            whole: logic.fresh("x", ty),
            leaves,
            components,
        })
    }

    pub(super) fn variants(&self, ty: Type) -> Option<Variants> {
        Variants::of(self.logic, &self.context.datatypes, ty)
    }

    /// Each argument of a recursive datatype, in the order of its parts.
    pub(super) fn structural(&self) -> Vec<Measure> {
        let logic = self.logic;
        let measure = |&leaf: &Term| {
            let datatype = self.variants(logic.type_of(leaf))?.datatype;
            let (_, relation) = logic.as_app(datatype.wellfounded?.statement)?;
            let mut types = Subst::default();
            logic.match_type(datatype.ty, logic.type_of(leaf), &mut types);
            let relation = logic.normalize(logic.instantiate(relation, &types));
            Some(Measure::new(leaf, Order::Subterm(relation)))
        };
        self.leaves.iter().filter_map(measure).collect()
    }

    /// Numbers, lengths and sizes, the distance to each bound that guards a call, and last the
    /// unlikely ones: sizes with contents, and a sum. There are none before arithmetic.
    pub(super) fn numeric(&self, calls: &[(Term, &Call)]) -> Result<Vec<Measure>> {
        let logic = self.logic;
        let signature = &self.context.signature;
        if self
            .context
            .facts
            .get(logic, "HOL.Arith.less_induct")
            .is_none()
        {
            return Ok(Vec::new());
        }
        let length = name!("HOL.List.length");
        let mut measures = Vec::new();
        for &leaf in &self.leaves {
            if signature.has_constant(length)
                && let Ok(length) = logic.call(length, &[leaf])
            {
                measures.push(Measure::new(length, Order::Less));
            } else {
                measures.extend(self.size(leaf, Depth::Spine)?);
            }
        }
        let total = self.sum(&measures)?;
        for &(patterns, call) in calls {
            for &condition in &call.conditions {
                self.distances(patterns, condition, true, &mut measures)?;
            }
        }
        for &leaf in &self.leaves {
            let deep = self.size(leaf, Depth::Contents)?;
            let spine = self.size(leaf, Depth::Spine)?.map(|m| m.expression);
            measures.extend(deep.filter(|deep| Some(deep.expression) != spine));
        }
        measures.extend(total);
        Ok(measures)
    }

    /// Adds `Suc high - low` for each comparison of arguments in a condition that is `positive`
    /// or negated.
    fn distances(
        &self,
        patterns: Term,
        condition: Term,
        positive: bool,
        measures: &mut Vec<Measure>,
    ) -> Result<()> {
        let logic = self.logic;
        match logic.formula(condition) {
            Formula::Not(p) => return self.distances(patterns, p, !positive, measures),
            Formula::Conj(p, q) | Formula::Disj(p, q) => {
                self.distances(patterns, p, positive, measures)?;
                return self.distances(patterns, q, positive, measures);
            }
            _ => {}
        }
        let comparison = logic.as_call(name!("HOL.Orderings.less"), condition);
        let (low, high) =
            match comparison.or_else(|| logic.as_call(name!("HOL.Orderings.less_eq"), condition)) {
                Some([_, a, _]) if logic.type_of(a) != logic.nat() => return Ok(()),
                Some([_, a, b]) if positive => (a, b),
                Some([_, a, b]) => (b, a),
                None => return Ok(()),
            };
        let high = logic.call(name!("HOL.Nat.Suc"), &[high])?;
        let mut distance = logic.call(name!("HOL.Arith.minus"), &[high, low])?;
        for (component, &leaf) in self.components.iter().zip(&self.leaves) {
            let (_, pattern) = logic.sides(component.reduce(logic, patterns)?)?;
            distance = logic.replace(distance, pattern, leaf);
        }
        if (logic.free_vars(distance).iter()).all(|v| self.leaves.contains(v))
            && measures.iter().all(|known| known.expression != distance)
        {
            measures.push(Measure::new(distance, Order::Less));
        }
        Ok(())
    }

    /// The user's relation, a set of pairs. `measure m` is read as `m` under `<`.
    pub(super) fn given(&self, relation: Term) -> Result<Measure> {
        let logic = self.logic;
        let mut equations = Vec::new();
        if let Some(pairs) = self
            .context
            .datatypes
            .get(logic, name!("HOL.Product_Type.prod"))
        {
            equations.extend(&pairs.cases);
        }
        let (expression, order) = match logic.as_call(name!("HOL.Measure.measure"), relation) {
            Some([function]) => (logic.app(function, self.whole), Order::Less),
            None => (self.whole, Order::Given(relation)),
        };
        Ok(Measure {
            expression: logic.normalize(expression),
            order,
            equations,
        })
    }

    /// The measure as a function of the tuple of arguments.
    pub(super) fn function(&self, measure: &Measure) -> Result<Term> {
        let logic = self.logic;
        let parts = (self.components.iter())
            .map(|component| component.of(logic, self.whole))
            .collect::<Result<Vec<_>>>()?;
        let body = logic.instantiate(measure.expression, &pairing(&self.leaves, &parts));
        Ok(logic.normalize(logic.lambda(self.whole, body)))
    }

    /// `conditions ⊢ function(measure) arguments = value`, with the left side in normal form. What
    /// the conditions say of constructors is put into the value.
    pub(super) fn value(&self, measure: &Measure, arguments: Term, call: &Call) -> Result<Thm> {
        let logic = self.logic;
        let (mut variables, mut values) = (vec![self.whole], vec![logic.refl(arguments)]);
        for (component, &leaf) in self.components.iter().zip(&self.leaves) {
            if logic.occurs(leaf, measure.expression) {
                let reduced = component.reduce(logic, arguments)?;
                let expanded = self.expand(logic.sides(reduced)?.1, &call.conditions)?;
                variables.push(leaf);
                values.push(logic.trans(reduced, expanded)?);
            }
        }
        let value = match values[..] {
            [_, value] if logic.is_var(measure.expression) => value,
            _ => {
                let function = logic.lambdas(&variables, measure.expression);
                logic.normalized(logic.cong_args(function, &values)?)?
            }
        };
        if measure.equations.is_empty() {
            return Ok(value);
        }
        let equations: Vec<Thm> = measure.equations.iter().map(|&e| logic.cite(e)).collect();
        logic.trans(
            value,
            logic.simplify_conv(&equations, logic.sides(value)?.1)?,
        )
    }

    /// `conditions ⊢ term = t`, by the conditions `e = C …` at the top and under constructors. Each
    /// is used once on a path, since they may be circular.
    fn expand(&self, term: Term, conditions: &[Term]) -> Result<Thm> {
        let logic = self.logic;
        let is_value = |t| Variants::of_value(logic, &self.context.datatypes, t).is_some();
        if is_value(term) {
            let (constructor, fields) = logic.strip_app(term);
            let fields = (fields.iter())
                .map(|&field| self.expand(field, conditions))
                .collect::<Result<Vec<_>>>()?;
            return logic.cong_args(constructor, &fields);
        }
        for (index, &condition) in conditions.iter().enumerate() {
            if let Some((left, value)) = logic.as_equation(condition)
                && left == term
                && is_value(value)
            {
                let others = [&conditions[..index], &conditions[index + 1..]].concat();
                return logic.trans(logic.assume(condition), self.expand(value, &others)?);
            }
        }
        Ok(logic.refl(term))
    }

    /// The relation of the order, in normal form.
    pub(super) fn relation(&self, order: &Order) -> Result<Term> {
        let logic = self.logic;
        match *order {
            Order::Subterm(field) => logic.call(name!("HOL.Wellfounded.tranclp"), &[field]),
            Order::Less => {
                let dictionary = name!("HOL.Arith.nat_dict");
                logic.call(name!("HOL.Orderings.less"), &[logic.call(dictionary, &[])?])
            }
            Order::Given(set) => {
                let ends = fresh_like(logic, &[self.whole, self.whole]);
                let member = logic.call(name!("HOL.Set.member"), &[tuple(logic, &ends)?, set])?;
                Ok(logic.lambdas(&ends, member))
            }
        }
    }

    /// `⊢ wfP relation(order)`. For the user's relation, `prove` is asked for `wf R`.
    pub(super) fn wellfounded<E: From<crate::logic::LogicError>>(
        &self,
        measure: &Measure,
        prove: impl FnOnce(Term) -> Result<Thm, E>,
    ) -> Result<Thm, E> {
        let logic = self.logic;
        Ok(match measure.order {
            Order::Subterm(field) => {
                let ty = logic.type_of(measure.expression);
                let lemma = self.variants(ty).and_then(|v| v.datatype.wellfounded);
                let lemma = lemma.ok_or_else(|| logic.mismatch("a subterm order", &[field]))?;
                let goal = logic.call(name!("HOL.Recursor.wfP"), &[field])?;
                let fields = logic.apply_to(logic.cite(lemma), &[], goal)?;
                logic.apply(logic.lemma("HOL.Wellfounded.wfP_tranclp")?, &[fields])?
            }
            Order::Less => {
                let n = logic.fresh("n", logic.nat());
                let p = logic.fresh("P", logic.fun(logic.nat(), Type::BOOL));
                let rule = logic.instance("HOL.Arith.less_induct", &[("P", p), ("n", n)])?;
                let (steps, _) = logic.strip_implies(logic.conclusion(rule));
                let assumed: Vec<Thm> = steps.iter().map(|&step| logic.assume(step)).collect();
                let everywhere = logic.generalize(&[n], logic.mp_all(rule, &assumed)?)?;
                let relation = self.relation(&Order::Less)?;
                let definition = logic.instance("HOL.Recursor.wfP_def", &[("R", relation)])?;
                logic.eq_mp_back(definition, logic.close(&[p], &steps, everywhere)?)?
            }
            Order::Given(set) => {
                let wf = prove(logic.call(name!("HOL.Measure.wf"), &[set])?)?;
                logic.apply(logic.lemma("HOL.Measure.wf_wfP")?, &[wf])?
            }
        })
    }
}

impl Measure {
    pub(super) fn new(expression: Term, order: Order) -> Self {
        Self {
            expression,
            order,
            equations: Vec::new(),
        }
    }
}
