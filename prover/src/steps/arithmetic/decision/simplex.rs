//! The simplex method over the rationals, with bounds that can be taken back (Dutertre and de Moura).
//!
//! Rows have integer coefficients. A variable outside the basis has an integer value within its
//! bounds, so each basic value is one fraction, with its row's denominator.

use la_arena::{Arena, ArenaMap, Idx};
use rustc_hash::FxHashMap;

use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::{Combination, Linear, Monomial, Part};
use crate::steps::arithmetic::algebra::polynomial::Polynomials;
use crate::steps::arithmetic::limits::BIT_PAIRS_PER_FUEL;
use crate::steps::arithmetic::proof::evidence::Evidence;

/// A variable of the tableau: a monomial, or a combination of them that has a bound.
type Column = Idx<Variable>;

#[derive(Clone)]
struct Bound {
    value: Int,
    /// Nothing for the lower bound that each natural monomial starts with.
    evidence: Option<Evidence>,
}

struct Variable {
    /// What it stands for. The first coefficient is positive.
    part: Part,
    /// The lower and the upper bound.
    bounds: [Option<Bound>; 2],
    /// Its row, if it is basic. If not, its value counts.
    row: Option<usize>,
    value: Int,
}

/// `denominator * basic = entries`, and the value of that.
struct Row {
    basic: Column,
    denominator: Int,
    entries: Combination<Column>,
    numerator: Int,
}

impl Row {
    /// Puts the other row's right side in place of its basic variable.
    fn substitute(&mut self, other: &Row) {
        let Some(coefficient) = self.entries.coefficient(other.basic) else {
            return;
        };
        let removal = Combination::single(other.basic, -&other.denominator);
        let zero_sum = other.entries.mix(&Int::ONE, &Int::ONE, &removal);
        self.entries = self.entries.mix(&other.denominator, coefficient, &zero_sum);
        self.denominator = &self.denominator * &other.denominator;
        let divisor = self.entries.gcd(&self.denominator);
        if !divisor.is_one() {
            self.entries = self.entries.map(|c| c.div_floor(&divisor));
            self.denominator = self.denominator.div_floor(&divisor);
        }
    }

    fn evaluate(&mut self, variables: &Arena<Variable>) {
        self.numerator = self.entries.iter().fold(Int::ZERO, |sum, (column, c)| {
            &sum + &(c * &variables[*column].value)
        });
    }
}

/// How a search for rational values ended.
pub(crate) enum Feasibility {
    Feasible,
    /// With evidence of `False`.
    Infeasible(Evidence),
    OutOfFuel,
}

#[derive(Default)]
pub(crate) struct Simplex {
    variables: Arena<Variable>,
    columns: FxHashMap<Part, Column>,
    monomials: ArenaMap<Monomial, Column>,
    /// Columns whose rows were swept away.
    unused: Vec<Column>,
    rows: Vec<Row>,
    /// Each bound that was replaced, and whether it was an upper one.
    trail: Vec<(Column, bool, Option<Bound>)>,
}

impl Simplex {
    pub(crate) fn size(&self) -> usize {
        self.variables.len()
    }

    pub(crate) fn rows(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn mark(&self) -> usize {
        self.trail.len()
    }

    pub(crate) fn undo(&mut self, mark: usize) {
        for (column, upper, old) in self.trail.drain(mark..).rev() {
            self.variables[column].bounds[usize::from(upper)] = old;
        }
    }

    /// Drops the rows that no longer constrain anything. That of a monomial still gives its value.
    pub(crate) fn sweep(&mut self) {
        for place in (0..self.rows.len()).rev() {
            let column = self.rows[place].basic;
            let variable = &mut self.variables[column];
            if variable.part.len() > 1 && variable.bounds.iter().all(Option::is_none) {
                variable.row = None;
                self.columns.remove(&variable.part);
                self.unused.push(column);
                self.rows.swap_remove(place);
                if let Some(moved) = self.rows.get(place) {
                    self.variables[moved.basic].row = Some(place);
                }
            }
        }
    }

    fn add_variable(&mut self, part: Part, lower: Option<Bound>) -> Column {
        let variable = Variable {
            part,
            bounds: [lower, None],
            row: None,
            value: Int::ZERO,
        };
        if let Some(column) = self.unused.pop() {
            self.variables[column] = variable;
            return column;
        }
        self.variables.alloc(variable)
    }

    fn monomial_column(&mut self, polynomials: &Polynomials, monomial: Monomial) -> Column {
        if let Some(&column) = self.monomials.get(monomial) {
            return column;
        }
        let lower = polynomials.is_natural(monomial).then_some(Bound {
            value: Int::ZERO,
            evidence: None,
        });
        let column = self.add_variable(Part::single(monomial, Int::ONE), lower);
        self.monomials.insert(monomial, column);
        column
    }

    fn column(&mut self, polynomials: &Polynomials, part: Part) -> Column {
        if let [(monomial, Int::Small(1))] = part[..] {
            return self.monomial_column(polynomials, monomial);
        }
        if let Some(&column) = self.columns.get(&part) {
            return column;
        }
        let mut entries = Combination::default();
        for (monomial, c) in part.iter() {
            entries = entries.mix(
                &Int::ONE,
                c,
                &Combination::single(self.monomial_column(polynomials, *monomial), Int::ONE),
            );
        }
        let basic = self.add_variable(part.clone(), None);
        self.columns.insert(part, basic);
        let mut row = Row {
            basic,
            denominator: Int::ONE,
            entries: entries.clone(),
            numerator: Int::ZERO,
        };
        for place in entries
            .iter()
            .filter_map(|(column, _)| self.variables[*column].row)
        {
            row.substitute(&self.rows[place]);
        }
        row.evaluate(&self.variables);
        self.variables[basic].row = Some(self.rows.len());
        self.rows.push(row);
        basic
    }

    /// Requires the form to be at most zero. Its coefficients are coprime, unless it has none.
    /// The error is evidence of `False`.
    pub(crate) fn require(
        &mut self,
        polynomials: &Polynomials,
        form: &Linear,
        evidence: &Evidence,
    ) -> Result<(), Evidence> {
        let Some((_, first)) = form.part.first() else {
            let holds = !form.constant.is_positive();
            return if holds {
                Ok(())
            } else {
                Err(Evidence::cycle([evidence.clone()]))
            };
        };
        let upper = first.is_positive();
        let (column, value) = if upper {
            (self.column(polynomials, form.part.clone()), -&form.constant)
        } else {
            (
                self.column(polynomials, form.part.map(|c| -c)),
                form.constant.clone(),
            )
        };
        let excludes = |other: &Int| {
            if upper {
                *other > value
            } else {
                *other < value
            }
        };
        let variable = &mut self.variables[column];
        if let Some(opposite) = &variable.bounds[usize::from(!upper)]
            && excludes(&opposite.value)
        {
            return Err(Evidence::cycle(
                opposite.evidence.iter().chain([evidence]).cloned(),
            ));
        }
        let bound = &mut variable.bounds[usize::from(upper)];
        if bound.as_ref().is_none_or(|old| excludes(&old.value)) {
            let old = bound.replace(Bound {
                value: value.clone(),
                evidence: Some(evidence.clone()),
            });
            self.trail.push((column, upper, old));
            if variable.row.is_none() && excludes(&variable.value) {
                let change = &value - &variable.value;
                variable.value = value;
                for row in &mut self.rows {
                    if let Some(c) = row.entries.coefficient(column) {
                        row.numerator = &row.numerator + &(c * &change);
                    }
                }
            }
        }
        Ok(())
    }

    /// The bound that a row's basic variable breaks, and whether it is the upper one.
    fn broken(&self, row: &Row) -> Option<(&Bound, bool)> {
        let scaled = |bound: &Bound| &bound.value * &row.denominator;
        match &self.variables[row.basic].bounds {
            [Some(lower), _] if row.numerator < scaled(lower) => Some((lower, false)),
            [_, Some(upper)] if row.numerator > scaled(upper) => Some((upper, true)),
            _ => None,
        }
    }

    /// Pivots by Bland's rule until every bound holds. A pivot burns one unit of fuel, and more on big numbers.
    pub(crate) fn check(&mut self, fuel: &mut usize) -> Feasibility {
        loop {
            let broken = self
                .rows
                .iter()
                .enumerate()
                .filter_map(|(place, row)| Some((place, row, self.broken(row)?)));
            let Some((place, row, (bound, too_high))) = broken.min_by_key(|(_, row, _)| row.basic)
            else {
                return Feasibility::Feasible;
            };
            // The bound that keeps an entry from moving the row the right way.
            let blocking = |(column, c): &(Column, Int)| {
                let variable = &self.variables[*column];
                let bound = variable.bounds[usize::from(c.is_positive() != too_high)].as_ref();
                bound.filter(|bound| bound.value == variable.value)
            };
            let Some((entering, c)) = row
                .entries
                .iter()
                .find(|entry| blocking(entry).is_none())
                .cloned()
            else {
                let others = row
                    .entries
                    .iter()
                    .filter_map(|entry| Some((entry.1.abs(), blocking(entry)?)));
                let bounds = others.chain([(row.denominator.clone(), bound)]);
                let summands =
                    bounds.filter_map(|(factor, bound)| Some((factor, bound.evidence.clone()?)));
                return Feasibility::Infeasible(Evidence::absurd(summands.collect()));
            };
            if *fuel == 0 {
                return Feasibility::OutOfFuel;
            }
            let bit_pairs = self.pivot(place, entering, &c, bound.value.clone());
            *fuel = fuel.saturating_sub(1 + (bit_pairs / BIT_PAIRS_PER_FUEL) as usize);
        }
    }

    /// Solves the row for `entering`, which has coefficient `c`, and gives its basic variable the value.
    /// Returns about how many pairs of bits it multiplied in big numbers.
    fn pivot(&mut self, place: usize, entering: Column, c: &Int, value: Int) -> u64 {
        let old = &self.rows[place];
        let leaving = old.basic;
        let sign = Int::from(if c.is_positive() { 1 } else { -1 });
        let swap = Combination::single(leaving, old.denominator.clone()).mix(
            &Int::ONE,
            c,
            &Combination::single(entering, Int::ONE),
        );
        let mut new = Row {
            basic: entering,
            denominator: c.abs(),
            entries: swap.mix(&sign, &-&sign, &old.entries),
            numerator: Int::ZERO,
        };
        self.variables[leaving].row = None;
        self.variables[leaving].value = value;
        self.variables[entering].row = Some(place);
        new.evaluate(&self.variables);
        let bits = new.entries.big_bits().max(new.numerator.big_bits());
        let mut entries = new.entries.len();
        for row in &mut self.rows {
            if row.basic != leaving && row.entries.coefficient(entering).is_some() {
                entries += row.entries.len();
                row.substitute(&new);
                row.evaluate(&self.variables);
            }
        }
        self.rows[place] = new;
        bits * bits * entries as u64
    }

    /// If some monomial has a fractional value, a form that is strictly between zero and one now.
    /// The `plain` one bounds that monomial. The other is the split behind Gomory's cut, which
    /// also settles unbounded problems such as `2x = n ∧ n = 2y + 1`.
    pub(crate) fn fractional(&self, plain: bool) -> Option<Linear> {
        let is_monomial = |row: &Row| self.variables[row.basic].part.len() == 1;
        let fractional = self
            .rows
            .iter()
            .filter(|row| !row.numerator.is_multiple_of(&row.denominator) && is_monomial(row));
        let row = fractional.min_by_key(|row| (row.entries.len(), row.basic))?;
        let mut part = self.variables[row.basic].part.clone();
        let mut value = row.numerator.div_floor(&row.denominator);
        if !plain {
            let twice = &row.denominator + &row.denominator;
            for (column, c) in row.entries.iter() {
                let variable = &self.variables[*column];
                // An entry that equations hold in place has no effect on the split.
                if !matches!(&variable.bounds, [Some(lower), Some(upper)] if lower.value == upper.value)
                {
                    let nearest = (&(c + c) + &row.denominator).div_floor(&twice);
                    part = part.mix(&Int::ONE, &-&nearest, &variable.part);
                    value = &value - &(&nearest * &variable.value);
                }
            }
        }
        Some(Linear {
            part,
            constant: -&value,
        })
    }

    /// The value of a form, once no monomial is fractional.
    pub(crate) fn value(&self, form: &Linear) -> Int {
        form.part
            .iter()
            .fold(form.constant.clone(), |sum, (monomial, c)| {
                let Some(column) = self.monomials.get(*monomial) else {
                    return sum;
                };
                let variable = &self.variables[*column];
                match variable.row.map(|place| &self.rows[place]) {
                    Some(row) => &sum + &(c * &row.numerator.div_floor(&row.denominator)),
                    None => &sum + &(c * &variable.value),
                }
            })
    }
}
