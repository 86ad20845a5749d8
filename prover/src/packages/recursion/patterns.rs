//! Overlapping patterns. An equation counts only where no earlier one does, so it is split into
//! equations for the rest, in the way and in the order that Isabelle splits it.

use rustc_hash::FxHashMap;

use super::definition::Equation;
use crate::context::{Datatypes, Variants};
use crate::logic::{Logic, Name, Subst, Term, Type, name};

/// The most equations that splitting may give. The largest case study needs about a hundred.
pub(super) const MAX_CASES: usize = 2000;

/// The equations that count, given that the first to match does. They agree where they overlap.
/// There is no answer if they are more than [`MAX_CASES`].
pub(super) fn split(
    logic: &Logic,
    datatypes: &Datatypes,
    written: &[Equation],
) -> Option<Vec<Equation>> {
    let splitter = Splitter { logic, datatypes };
    let mut earlier: FxHashMap<usize, Vec<Vec<Shape>>> = FxHashMap::default();
    let mut cases = Vec::new();
    for equation in written {
        let earlier = earlier.entry(equation.function).or_default();
        let row = equation
            .patterns
            .iter()
            .map(|&pattern| Shape::of(logic, pattern));
        let row: Vec<Shape> = row.collect();
        for shapes in splitter.split(&row, earlier, MAX_CASES.checked_sub(cases.len())?)? {
            cases.push(specialise(logic, equation, &shapes));
        }
        earlier.push(row);
    }
    Some(cases)
}

/// The instance of an equation whose patterns have these shapes.
fn specialise(logic: &Logic, equation: &Equation, shapes: &[Shape]) -> Equation {
    let mut taken = equation.variables.clone();
    logic.collect_free_vars(equation.right, &mut taken);
    let (mut names, mut values) = (Names::new(logic, taken), Vec::new());
    let patterns: Vec<Term> = std::iter::zip(shapes, &equation.patterns)
        .map(|(s, &p)| s.refine(logic, Some(p), &mut values, &mut |ty| names.next(ty)))
        .collect();
    let mut variables = Vec::new();
    for &pattern in &patterns {
        logic.collect_free_vars(pattern, &mut variables);
    }
    Equation {
        variables,
        patterns,
        right: logic.instantiate(equation.right, &Subst::of(&values)),
        ..equation.clone()
    }
}

/// Gives the names `v`, `v1`, `v2` and so on, leaving out those that are taken.
pub(super) struct Names<'a> {
    logic: &'a Logic,
    taken: Vec<Name>,
    count: usize,
}

impl<'a> Names<'a> {
    pub(super) fn new(logic: &'a Logic, variables: Vec<Term>) -> Self {
        Self {
            logic,
            taken: variables.into_iter().map(|v| logic.hint(v)).collect(),
            count: 0,
        }
    }

    pub(super) fn next(&mut self, ty: Type) -> Term {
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

/// A pattern without the names of its variables.
#[derive(Clone, PartialEq, Eq)]
enum Shape {
    Any(Type),
    Constructor(Term, Vec<Shape>),
}

impl Shape {
    /// The shape of a term made of constructors and variables.
    fn of(logic: &Logic, pattern: Term) -> Self {
        if logic.is_var(pattern) {
            return Self::Any(logic.type_of(pattern));
        }
        let (head, fields) = logic.strip_app(pattern);
        Self::Constructor(head, fields.iter().map(|&f| Self::of(logic, f)).collect())
    }

    /// The pattern of this shape that is an instance of `original`. `values` receives what each
    /// variable of `original` becomes, and `new` names the variables that are added.
    fn refine(
        &self,
        logic: &Logic,
        original: Option<Term>,
        values: &mut Vec<(Term, Term)>,
        new: &mut dyn FnMut(Type) -> Term,
    ) -> Term {
        let (constructor, fields) = match self {
            Self::Any(ty) => return original.unwrap_or_else(|| new(*ty)),
            Self::Constructor(constructor, fields) => (*constructor, fields),
        };
        let originals = original.map(|o| logic.strip_app(o).1).unwrap_or_default();
        let mut pattern = constructor;
        for (index, field) in fields.iter().enumerate() {
            let field = field.refine(logic, originals.get(index).copied(), values, new);
            pattern = logic.app(pattern, field);
        }
        values.extend(original.filter(|&o| logic.is_var(o)).map(|o| (o, pattern)));
        pattern
    }
}

fn overlap(a: &[Shape], b: &[Shape]) -> bool {
    a.iter().zip(b).all(|pair| match pair {
        (Shape::Constructor(c, a), Shape::Constructor(d, b)) => c == d && overlap(a, b),
        _ => true,
    })
}

fn covers(general: &[Shape], special: &[Shape]) -> bool {
    general.iter().zip(special).all(|pair| match pair {
        (Shape::Any(_), _) => true,
        (Shape::Constructor(c, a), Shape::Constructor(d, b)) => c == d && covers(a, b),
        (Shape::Constructor(..), Shape::Any(_)) => false,
    })
}

struct Splitter<'a> {
    logic: &'a Logic,
    datatypes: &'a Datatypes,
}

impl Splitter<'_> {
    /// Rows that together match what `row` matches and no earlier row does. They may overlap, but
    /// none covers another. There is no answer if they are more than `limit`.
    fn split(
        &self,
        row: &[Shape],
        earlier: &[Vec<Shape>],
        limit: usize,
    ) -> Option<Vec<Vec<Shape>>> {
        let mut rows = vec![row.to_vec()];
        for taken in earlier {
            let mut rest: Vec<Vec<Shape>> = Vec::new();
            for row in rows {
                let parts = if overlap(&row, taken) {
                    self.subtract(&row, taken)
                } else {
                    vec![row]
                };
                for part in parts {
                    if !rest.iter().any(|kept| covers(kept, &part)) {
                        rest.retain(|kept| !covers(&part, kept));
                        rest.push(part);
                    }
                }
                if rest.len() > limit {
                    return None;
                }
            }
            rows = rest;
        }
        Some(rows)
    }

    /// Every way of making `row` clash with `taken` at one place.
    fn subtract(&self, row: &[Shape], taken: &[Shape]) -> Vec<Vec<Shape>> {
        let mut rows = Vec::new();
        for (index, (shape, taken)) in row.iter().zip(taken).enumerate() {
            for other in self.subtract_one(shape, taken) {
                let mut row = row.to_vec();
                row[index] = other;
                rows.push(row);
            }
        }
        rows
    }

    fn subtract_one(&self, shape: &Shape, taken: &Shape) -> Vec<Shape> {
        match (shape, taken) {
            (_, Shape::Any(_)) => Vec::new(),
            (Shape::Constructor(c, fields), Shape::Constructor(d, taken)) if c == d => {
                let rows = self.subtract(fields, taken).into_iter();
                rows.map(|fields| Shape::Constructor(*c, fields)).collect()
            }
            (Shape::Constructor(..), _) => vec![shape.clone()],
            (Shape::Any(ty), _) => {
                let Some(variants) = Variants::of(self.logic, self.datatypes, *ty) else {
                    return Vec::new();
                };
                let each = |(index, &constructor)| {
                    let fields = variants.field_types(self.logic, index).into_iter();
                    let shape = Shape::Constructor(constructor, fields.map(Shape::Any).collect());
                    self.subtract_one(&shape, taken)
                };
                let constructors = variants.constructors.iter().enumerate();
                constructors.flat_map(each).collect()
            }
        }
    }
}
