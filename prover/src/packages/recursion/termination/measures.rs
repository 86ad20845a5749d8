//! The measures of one function: terms over its arguments that may get smaller at a recursive call.
//!
//! An argument that is a tuple counts as its components.

use super::super::tuple::{Component, tuple};
use super::size::Depth;
use crate::context::{Context, Variants};
use crate::logic::exact::pairing;
use crate::logic::{ConstName, Formula, Lemma, Logic, Result, Term, Thm, Type, TypeName};
use crate::signature::Class;

#[derive(Clone)]
pub(super) struct Measure {
    /// A normal term over the variables of [`Measures`].
    pub(super) expression: Term,
    /// Equations that compute it on constructors, if the search does not know them.
    pub(super) equations: Vec<Lemma>,
    /// Whether it is an arbitrary constant, which compares with nothing but itself.
    pub(super) is_idle: bool,
}

impl Measure {
    pub(super) fn new(expression: Term) -> Self {
        Self::computed(expression, Vec::new())
    }

    pub(super) fn computed(expression: Term, equations: Vec<Lemma>) -> Self {
        Self {
            expression,
            equations,
            is_idle: false,
        }
    }

    pub(super) fn idle(constant: Term) -> Self {
        Self {
            is_idle: true,
            ..Self::new(constant)
        }
    }
}

pub(super) struct Measures<'a> {
    pub(super) logic: &'a Logic,
    pub(super) context: &'a Context,
    /// A variable for the tuple of all arguments.
    pub(super) whole: Term,
    /// A variable for each part of that tuple that is not a pair. It is named after its place, so
    /// functions with like arguments share their measures.
    pub(super) leaves: Vec<Term>,
    components: Vec<Component>,
}

impl<'a> Measures<'a> {
    pub(super) fn new(logic: &'a Logic, context: &'a Context, parameters: &[Term]) -> Result<Self> {
        let ty = logic.type_of(tuple(logic, parameters)?);
        let (components, leaves) = (Component::leaves(logic, ty).into_iter().enumerate())
            .map(|(place, (component, ty))| {
                (component, logic.var(format!("leaf#{place}").as_str(), ty))
            })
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

    /// Numbers, lengths and sizes, then those of the `distances` that fit the function, and last the
    /// unlikely ones: sizes with contents, and a sum.
    pub(super) fn numeric(&self, distances: &[Term]) -> Result<Vec<Measure>> {
        let (logic, signature) = (self.logic, &self.context.signature);
        let length = ConstName::Length.name();
        let mut measures = Vec::new();
        for &leaf in &self.leaves {
            if signature.has_constant(length)
                && let Ok(length) = logic.call(length, &[leaf])
            {
                measures.push(Measure::new(length));
            } else {
                measures.extend(self.size(leaf, Depth::Spine)?);
            }
        }
        let total = self.sum(&measures)?;
        let fitting = distances
            .iter()
            .filter(|&&distance| self.is_measure(distance));
        measures.extend(fitting.map(|&distance| Measure::new(distance)));
        for &leaf in &self.leaves {
            let deep = self.size(leaf, Depth::Contents)?;
            let spine = self.size(leaf, Depth::Spine)?.map(|m| m.expression);
            measures.extend(deep.filter(|deep| Some(deep.expression) != spine));
        }
        measures.extend(total);
        Ok(measures)
    }

    pub(super) fn is_integer(&self, term: Term) -> bool {
        self.logic.type_operator(self.logic.type_of(term)) == Some(TypeName::Int.name())
    }

    /// A class operation on `int`, applied to its operands.
    pub(super) fn on_integers(&self, operation: ConstName, operands: &[Term]) -> Result<Term> {
        let (logic, kind) = (self.logic, Class::Operation(operation.name()));
        let int = logic.type_app(TypeName::Int, &[]);
        let dictionary = self.context.signature.dictionary_for(logic, int, kind);
        logic.call(operation, &[dictionary.as_slice(), operands].concat())
    }

    fn is_measure(&self, expression: Term) -> bool {
        (self.logic.free_vars(expression).iter()).all(|v| self.leaves.contains(v))
    }

    /// Adds `Suc high - low` for each comparison of arguments in a condition that is `positive`
    /// or negated.
    pub(super) fn distances(
        &self,
        patterns: Term,
        condition: Term,
        positive: bool,
        distances: &mut Vec<Term>,
    ) -> Result<()> {
        let logic = self.logic;
        match logic.formula(condition) {
            Formula::Not(p) => return self.distances(patterns, p, !positive, distances),
            Formula::Conj(p, q) | Formula::Disj(p, q) => {
                self.distances(patterns, p, positive, distances)?;
                return self.distances(patterns, q, positive, distances);
            }
            _ => {}
        }
        let comparison = logic.as_call(ConstName::Less.name(), condition);
        let (low, high) =
            match comparison.or_else(|| logic.as_call(ConstName::LessEq.name(), condition)) {
                Some([_, a, b]) if positive => (a, b),
                Some([_, a, b]) => (b, a),
                None => return Ok(()),
            };
        let mut distance = if logic.type_of(low) == logic.nat() {
            let high = logic.call(ConstName::Suc, &[high])?;
            logic.call(ConstName::Minus, &[high, low])?
        } else if self.is_integer(low) {
            let one = self.on_integers(ConstName::One, &[])?;
            let high = self.on_integers(ConstName::ClassPlus, &[high, one])?;
            let distance = self.on_integers(ConstName::ClassMinus, &[high, low])?;
            logic.call(ConstName::NatOfInt, &[distance])?
        } else {
            return Ok(());
        };
        for (component, &leaf) in self.components.iter().zip(&self.leaves) {
            let (_, pattern) = logic.sides(component.reduce(logic, patterns)?)?;
            distance = logic.replace(distance, pattern, leaf);
        }
        if self.is_measure(distance) && !distances.contains(&distance) {
            distances.push(distance);
        }
        Ok(())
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
    pub(super) fn value(
        &self,
        measure: &Measure,
        arguments: Term,
        conditions: &[Term],
    ) -> Result<Thm> {
        let logic = self.logic;
        let (mut variables, mut values) = (vec![self.whole], vec![logic.refl(arguments)]);
        for (component, &leaf) in self.components.iter().zip(&self.leaves) {
            if logic.occurs(leaf, measure.expression) {
                let reduced = component.reduce(logic, arguments)?;
                let expanded = self.expand(logic.sides(reduced)?.1, conditions)?;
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
}
