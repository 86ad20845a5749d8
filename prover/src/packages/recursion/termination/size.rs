//! Sizes as measures. A type that holds a mutual or nested datatype is measured by `size`.
//!
//! Any other size is written with a recursor: that of a number is its magnitude, and a constructor
//! with fields counts one.

use super::measures::{Measure, Measures};
use crate::logic::{ConstName, Lemma, Result, Term};
use crate::packages::datatype::nested_size;

/// What counts towards a size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    /// The datatype's own constructors.
    Spine,
    /// The sizes of the other fields too.
    Contents,
}

impl Measures<'_> {
    pub(super) fn size(&self, term: Term, depth: Depth) -> Result<Option<Measure>> {
        let mut equations = Vec::new();
        let size = self.weigh(term, depth, &mut equations)?;
        Ok(size.map(|size| Measure::computed(self.logic.normalize(size), equations)))
    }

    /// The sum of several numeric measures.
    pub(super) fn sum(&self, measures: &[Measure]) -> Result<Option<Measure>> {
        let [first, rest @ ..] = measures else {
            return Ok(None);
        };
        let mut sum = first.clone();
        for measure in rest {
            sum.expression = self.plus(sum.expression, measure.expression)?;
            sum.equations.extend(&measure.equations);
        }
        Ok((!rest.is_empty()).then_some(sum))
    }

    fn plus(&self, a: Term, b: Term) -> Result<Term> {
        self.logic.call(ConstName::Plus, &[a, b])
    }

    /// The size of a term, if its type has one. `equations` receives what computes it.
    fn weigh(&self, term: Term, depth: Depth, equations: &mut Vec<Lemma>) -> Result<Option<Term>> {
        let (logic, ty) = (self.logic, self.logic.type_of(term));
        if ty == logic.nat() {
            return Ok(Some(term));
        }
        if self.is_integer(term) {
            let magnitude = self.on_integers(ConstName::ClassAbs, &[term])?;
            return logic.call(ConstName::NatOfInt, &[magnitude]).map(Some);
        }
        let Some(variants) = self.variants(ty) else {
            return Ok(None);
        };
        if (depth == Depth::Contents || variants.datatype.group.is_some())
            && let Some(size) = nested_size(logic, &self.context.datatypes, ty)
        {
            return Ok(Some(logic.app(size, term)));
        }
        let (eliminator, laws) = match &variants.datatype.recursor {
            Some(recursor) => (recursor.term, &recursor.equations),
            None if depth == Depth::Contents => (variants.datatype.case, &variants.datatype.cases),
            None => return Ok(None),
        };
        let mut arguments = Vec::new();
        for index in 0..variants.constructors.len() {
            let fields = variants.fresh_fields(logic, index, term);
            let mut sum = logic.numeral(&u32::from(!fields.is_empty()).into());
            let mut results = Vec::new();
            for &field in &fields {
                let (domains, range) = logic.strip_fun(logic.type_of(field));
                let part = if range == ty {
                    let result = logic.fresh("n", logic.funs(&domains, logic.nat()));
                    results.push(result);
                    domains.is_empty().then_some(result)
                } else if depth == Depth::Contents {
                    self.weigh(field, depth, equations)?
                } else {
                    None
                };
                sum = part.map_or(Ok(sum), |part| self.plus(sum, part))?;
            }
            arguments.push(logic.lambdas(&[fields, results].concat(), sum));
        }
        arguments.push(term);
        equations.extend(laws);
        let eliminator = logic.head_constant(eliminator);
        (eliminator.map(|name| logic.call(name, &arguments))).transpose()
    }
}
