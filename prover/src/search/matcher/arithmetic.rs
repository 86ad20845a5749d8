//! Finishes a match whose patterns have arithmetic in them. It gives equations to check, and no match.

use super::Matcher;
use crate::logic::{ConstName, Subst, Term, name};
use crate::search::arithmetic::{Inverses, Solver};
use crate::search::scores;

impl Matcher<'_, '_> {
    /// The equations between the arithmetic patterns, at the best guess for their variables, and their nodes.
    pub(super) fn solve_arithmetic(&self) -> Option<Vec<Term>> {
        let (graph, l) = (self.graph, self.graph.logic);
        let mut known = self.bindings.substitution(self.rule);
        let mut unknowns = Vec::new();
        for &variable in &self.rule.variables[..self.rule.bound] {
            // The goal may have a variable of the same name.
            if known.get(variable).is_none() && l.type_of(variable) == l.nat() {
                let unknown = l.var(&*format!("#u{}", unknowns.len()), l.nat());
                known.terms.push((variable, unknown));
                unknowns.push(unknown);
            }
        }
        let divides = !graph
            .index
            .theory()
            .filed(l, name!("arithmetic"), ConstName::Divide.name())
            .is_empty();
        let solver = |inverses| Solver {
            logic: l,
            unknowns: &unknowns,
            inverses,
        };
        let (mut values, mut equations) = (Subst::default(), Vec::new());
        for &(pattern, node) in &self.unsolved {
            let pattern = l.normalize(l.instantiate(pattern, &known));
            let solve = |inverses, target| {
                let mut values = values.clone();
                solver(inverses).solve(pattern, graph.term(target), &mut values)?;
                Some(values)
            };
            let mut forms = graph.table.class(node).take(scores::SOLVED_FORMS);
            let last_resort = if divides {
                Inverses::Division
            } else {
                Inverses::Subtraction
            };
            values = forms
                .find_map(|form| solve(Inverses::None, form))
                .or_else(|| solve(last_resort, node))?;
            let solved = l.instantiate(pattern, &values);
            let is_open = unknowns.iter().any(|&unknown| l.occurs(unknown, solved));
            if !is_open
                && !graph
                    .find(solved)
                    .is_some_and(|own| graph.table.equal(own, node))
            {
                equations.push(l.equation(solved, graph.term(node)));
            }
        }
        Some(equations)
    }
}
