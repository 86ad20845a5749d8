//! The subsets of the carrier that a family's constructors generate, one for each of its types.
//!
//! Proofs treat the subsets and the representation's constructors as variables, and put the terms in
//! at the very end.

use super::layout::Layout;
use super::representation::{Representation, Stored};
use crate::logic::{Logic, MetaShape, Result, Subst, Term, Thm, Type};
use crate::packages::inductive::{IntroRule, Least, RuleSet};

pub(super) struct Subsets {
    pub(super) layout: Layout,
    pub(super) representation: Representation,
    /// Variables for the representation's constructors.
    pub(super) nodes: Vec<Term>,
    /// Variables for the subsets.
    pub(super) variables: Vec<Term>,
    /// The subsets as closed terms.
    pub(super) predicates: Vec<Term>,
    generated: RuleSet,
}

impl Subsets {
    pub(super) fn new(l: &Logic, layout: Layout) -> Result<Self> {
        let family = &layout.family;
        let representation = Representation::new(l, family.shapes[0].name, &layout.stored)?;
        let sets = vec![l.fun(representation.carrier, Type::BOOL); family.shapes.len()];
        let (holes, variables) = (l.fresh_all("Q", &sets), l.fresh_all("member", &sets));
        let nodes: Vec<Term> = (representation.constructors.iter())
            .map(|&c| l.fresh("node", l.type_of(c)))
            .collect();
        let mut rules = Vec::new();
        for (number, variant) in family.variants().enumerate() {
            let codes = l.fresh_all("y", &representation.fields[number]);
            let children = family.children(l, variant, &codes).into_iter();
            let premises = children
                .map(|child| l.forall(&child.arguments, l.app(holes[child.ty], child.value)));
            let premises: Vec<Term> = premises.collect();
            rules.push(IntroRule {
                predicate: variant.ty,
                shapes: premises.iter().map(|&p| MetaShape::of_rule(l, p)).collect(),
                premises,
                arguments: vec![l.apps(nodes[number], &codes)],
                variables: codes,
            });
        }
        let generated = RuleSet {
            holes,
            rules,
            laws: Vec::new(),
        };
        let values: Vec<_> = nodes
            .iter()
            .copied()
            .zip(representation.constructors.iter().copied())
            .collect();
        let predicates = (Least::values(l, &generated).into_iter())
            .map(|value| l.instantiate(value, &Subst::of(&values)))
            .collect();
        Ok(Self {
            layout,
            representation,
            nodes,
            variables,
            predicates,
            generated,
        })
    }

    pub(super) fn least<'a>(&'a self, l: &'a Logic) -> Result<Least<'a>> {
        let values = self.variables.iter().zip(Least::values(l, &self.generated));
        let definitions = values.map(|(&variable, value)| l.assume(l.equation(variable, value)));
        Least::define(l, &self.generated, &definitions.collect::<Vec<_>>())
    }

    /// Puts closed terms for the variables, and so removes the hypotheses that define them.
    pub(super) fn make_concrete(&self, l: &Logic, more: &[(Term, Term)], theorem: Thm) -> Thm {
        let variables = self.variables.iter().chain(&self.nodes).copied();
        let terms = self
            .predicates
            .iter()
            .chain(&self.representation.constructors);
        let mut values: Vec<_> = variables.zip(terms.copied()).collect();
        values.extend(more);
        let concrete = l.inst(theorem, &Subst::of(&values));
        (values.iter()).fold(concrete, |theorem, &(_, value)| {
            l.cut(l.refl(value), theorem)
        })
    }

    /// That the subset of the type `ty` holds something.
    pub(super) fn witness(&self, l: &Logic, ty: usize) -> Result<Thm> {
        let (family, least) = (&self.layout.family, self.least(l)?);
        let mut known: Vec<Option<(Term, Thm)>> = vec![None; family.shapes.len()];
        let unexpected = || l.mismatch("a witness", &[]);
        for &variant in &self.layout.witnesses {
            let number = family.number(variant);
            let (mut codes, mut premises) = (Vec::new(), Vec::new());
            for (stored, &field) in self.layout.stored[number]
                .iter()
                .zip(family.field_types(variant))
            {
                match stored {
                    Stored::Plain(ty) => codes.push(l.arbitrary(*ty)),
                    Stored::Recursive(domains) => {
                        let child = family.recursion(l, field).and_then(|(_, ty)| known[ty]);
                        let (value, holds) = child.ok_or_else(unexpected)?;
                        let arguments = l.fresh_all("a", domains);
                        codes.push(l.lambdas(&arguments, value));
                        premises.push(l.close(&arguments, &[], holds)?);
                    }
                }
            }
            let holds = l.mp_all(least.intro(number, &codes)?, &premises)?;
            known[variant.ty] = Some((l.apps(self.nodes[number], &codes), holds));
        }
        Ok(self.make_concrete(l, &[], known[ty].ok_or_else(unexpected)?.1))
    }
}
