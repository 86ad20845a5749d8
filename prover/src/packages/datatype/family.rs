//! The terms of a family of types, and induction over all its types at once.
//!
//! A field is recursive if it is of one of the family's types, or is a function to one.

use super::registry::{Family, Group, Shape, numbered, rewrite};
use crate::logic::{Lemma, Logic, LogicError, Result, Term, Thm, Type};
use crate::theory::Theory;

/// A constructor of a family.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Variant {
    /// The place of its type in the family.
    pub(super) ty: usize,
    /// Its place in that type.
    pub(super) index: usize,
}

/// A recursive field.
pub(super) struct Child {
    /// Its place among the constructor's fields.
    pub(super) place: usize,
    pub(super) field: Term,
    /// Fresh variables for its arguments, if it is a function.
    pub(super) arguments: Vec<Term>,
    /// The field applied to them.
    pub(super) value: Term,
    /// The place of the value's type in the family.
    pub(super) ty: usize,
}

impl Family {
    pub(super) fn single(shape: Shape, cases: Vec<Lemma>) -> Self {
        Self {
            shapes: vec![shape],
            members: 1,
            cases: vec![cases],
        }
    }

    /// Whether it is neither mutual nor nested.
    pub(super) fn is_single(&self) -> bool {
        self.shapes.len() == 1
    }

    pub(super) fn is_nested(&self) -> bool {
        self.shapes.len() > self.members
    }

    /// The shapes of the members.
    pub(super) fn own(&self) -> &[Shape] {
        &self.shapes[..self.members]
    }

    /// The containers as a family of their own, in which the members are plain fields.
    pub(super) fn containers(&self) -> Self {
        Self {
            shapes: self.shapes[self.members..].to_vec(),
            members: 0,
            cases: self.cases[self.members..].to_vec(),
        }
    }

    /// The prefix of the facts about the whole family: `a_b` for `a` and `b`.
    pub(super) fn name(&self) -> String {
        let names: Vec<&str> = self.own().iter().map(|shape| shape.name.base()).collect();
        names.join("_")
    }

    pub(super) fn types(&self) -> Vec<Type> {
        self.shapes.iter().map(|shape| shape.ty).collect()
    }

    pub(super) fn position(&self, ty: Type) -> Option<usize> {
        self.shapes.iter().position(|shape| shape.ty == ty)
    }

    /// For a recursive field, the types of its arguments and the place of the type that it gives.
    pub(super) fn recursion(&self, l: &Logic, field: Type) -> Option<(Vec<Type>, usize)> {
        let (domains, range) = l.strip_fun(field);
        Some((domains, self.position(range)?))
    }

    pub(super) fn variants(&self) -> impl Iterator<Item = Variant> {
        self.shapes.iter().enumerate().flat_map(|(ty, shape)| {
            (0..shape.constructors.len()).map(move |index| Variant { ty, index })
        })
    }

    /// The constructors of the members. They come first in [`Self::variants`].
    pub(super) fn own_variants(&self) -> impl Iterator<Item = Variant> {
        self.variants()
            .take_while(|variant| variant.ty < self.members)
    }

    /// The place of a constructor in [`Self::variants`].
    pub(super) fn number(&self, variant: Variant) -> usize {
        let earlier = self.shapes[..variant.ty].iter();
        earlier.map(|shape| shape.constructors.len()).sum::<usize>() + variant.index
    }

    /// The types of all fields of all constructors.
    pub(super) fn fields(&self) -> impl Iterator<Item = Type> {
        self.variants()
            .flat_map(|variant| self.field_types(variant))
            .copied()
    }

    pub(super) fn field_types(&self, variant: Variant) -> &[Type] {
        &self.shapes[variant.ty].constructors[variant.index].fields
    }

    pub(super) fn fresh_fields(&self, l: &Logic, variant: Variant) -> Vec<Term> {
        l.fresh_all("x", self.field_types(variant))
    }

    /// The variables that statements use for a constructor's fields.
    pub(super) fn variables(&self, l: &Logic, variant: Variant) -> Vec<Term> {
        self.shapes[variant.ty].variables(l, 'x', variant.index)
    }

    pub(super) fn construct(&self, l: &Logic, variant: Variant, fields: &[Term]) -> Term {
        l.apps(
            self.shapes[variant.ty].constructors[variant.index].term,
            fields,
        )
    }

    /// `⊢ term = t`, for a case expression on this constructor.
    pub(super) fn reduce(&self, l: &Logic, variant: Variant, term: Term) -> Result<Thm> {
        rewrite(l, l.cite(self.cases[variant.ty][variant.index]), term)
    }

    /// The recursive ones among a constructor's fields, which may be at an instance of the family.
    pub(super) fn children(&self, l: &Logic, variant: Variant, fields: &[Term]) -> Vec<Child> {
        let child = |(place, (&general, &field)): (usize, (&Type, &Term))| {
            let (domains, ty) = self.recursion(l, general)?;
            let arguments = l.fresh_all("a", &l.strip_fun(l.type_of(field)).0[..domains.len()]);
            Some(Child {
                place,
                field,
                value: l.apps(field, &arguments),
                arguments,
                ty,
            })
        };
        let fields = self.field_types(variant).iter().zip(fields);
        fields.enumerate().filter_map(child).collect()
    }

    /// The predicates of the induction rule.
    pub(super) fn motives(&self, l: &Logic) -> Vec<Term> {
        let predicate = |shape: &Shape| l.fun(shape.ty, Type::BOOL);
        numbered(
            l,
            "P",
            &self.shapes.iter().map(predicate).collect::<Vec<_>>(),
        )
    }

    /// For each type, the predicate that says `body` of its place and a value.
    pub(super) fn motives_by(&self, l: &Logic, body: impl Fn(usize, Term) -> Term) -> Vec<Term> {
        let motive = |(ty, shape): (usize, &Shape)| {
            let x = l.fresh("x", shape.ty);
            l.normalize(l.lambda(x, body(ty, x)))
        };
        self.shapes.iter().enumerate().map(motive).collect()
    }

    /// The variables in the conclusion of the induction rule.
    pub(super) fn subjects(&self, l: &Logic) -> Vec<Term> {
        let subject = |(ty, shape): (usize, &Shape)| match ty < self.members {
            true => shape.subject(l),
            false => l.var(format!("{}{ty}", shape.name.base()).as_str(), shape.ty),
        };
        self.shapes.iter().enumerate().map(subject).collect()
    }

    /// That the motives hold of the recursive fields.
    pub(super) fn hypotheses(
        &self,
        l: &Logic,
        motives: &[Term],
        variant: Variant,
        fields: &[Term],
    ) -> Vec<Term> {
        let holds = |child: Child| {
            l.normalize(l.forall(&child.arguments, l.app(motives[child.ty], child.value)))
        };
        self.children(l, variant, fields)
            .into_iter()
            .map(holds)
            .collect()
    }

    /// The premises of the induction rule.
    pub(super) fn steps(&self, l: &Logic, motives: &[Term]) -> Vec<Term> {
        let step = |variant: Variant| {
            let fields = self.variables(l, variant);
            let conclusion = l.app(motives[variant.ty], self.construct(l, variant, &fields));
            let hypotheses = self.hypotheses(l, motives, variant, &fields);
            l.forall(&fields, l.implies_all(&hypotheses, conclusion))
        };
        self.variants().map(step).collect()
    }

    pub(super) fn induction_rule(&self, l: &Logic) -> Term {
        let motives = self.motives(l);
        let holds = motives
            .iter()
            .zip(self.subjects(l))
            .map(|(&motive, x)| l.app(motive, x));
        l.implies_all(
            &self.steps(l, &motives),
            l.conj_all(&holds.collect::<Vec<_>>()),
        )
    }

    /// From `premises ⟶ p₁ ∧ … ∧ pₙ`, states `premises ⟶ pᵢ` as the fact `suffix` of each member.
    pub(super) fn state_parts(&self, theory: &mut Theory, suffix: &str, all: Lemma) -> Vec<Lemma> {
        let (l, count) = (theory.logic, self.members);
        if count == 1 {
            return vec![all];
        }
        let (premises, conclusion) = l.strip_implies(all.statement);
        let parts = self.own().iter().zip(l.conjuncts(conclusion)).enumerate();
        let state = |(member, (shape, part)): (usize, (&Shape, Term))| {
            let (local, premises) = (format!("{}.{suffix}", shape.name.base()), premises.clone());
            theory.lemma(&local, l.implies_all(&premises, part), move |prover| {
                let l = prover.logic;
                let assumed: Vec<Thm> = premises.iter().map(|&p| l.assume(p)).collect();
                let parts = l.conj_parts(l.mp_all(l.cite(all), &assumed)?, count)?;
                Ok(l.discharge_all(&premises, parts[member])?)
            })
        };
        parts.map(state).collect()
    }
}

/// One case of a structural induction.
pub(super) struct Case {
    pub(super) variant: Variant,
    /// Fresh variables.
    pub(super) fields: Vec<Term>,
    /// The constructor applied to them.
    pub(super) value: Term,
    pub(super) children: Vec<Child>,
    /// One for each child.
    pub(super) hypotheses: Vec<Thm>,
}

impl Case {
    /// The hypothesis about a field, if that is recursive.
    pub(super) fn hypothesis(&self, field: Term) -> Option<Thm> {
        let place = self
            .children
            .iter()
            .position(|child| child.field == field)?;
        Some(self.hypotheses[place])
    }
}

/// A family, with a proof of its [`Family::induction_rule`].
#[derive(Clone, Copy)]
pub(super) struct Induction<'a> {
    pub(super) l: &'a Logic,
    pub(super) family: &'a Family,
    pub(super) rule: Thm,
}

impl<'a> Induction<'a> {
    pub(super) fn of(l: &'a Logic, group: &'a Group) -> Self {
        Self {
            l,
            family: &group.family,
            rule: l.cite(group.induct),
        }
    }

    /// Derives `motive subject` in normal form for each type, given that `prove` derives the motive in
    /// each case. The subjects may be at an instance of the family.
    pub(super) fn at<E: From<LogicError>>(
        &self,
        motives: &[Term],
        subjects: &[Term],
        mut prove: impl FnMut(&Case) -> Result<Thm, E>,
    ) -> Result<Vec<Thm>, E> {
        let (l, family) = (self.l, self.family);
        let mut subst = family.shapes[0].instance(l, l.type_of(subjects[0]));
        let types = subst.clone();
        subst
            .terms
            .extend(family.motives(l).into_iter().zip(motives.iter().copied()));
        subst
            .terms
            .extend(family.subjects(l).into_iter().zip(subjects.iter().copied()));
        let mut rule = l.normalized(l.inst(self.rule, &subst))?;
        for variant in family.variants() {
            let field = |&field| l.fresh("x", l.instantiate_type(field, &types.types));
            let fields: Vec<Term> = family.field_types(variant).iter().map(field).collect();
            let hypotheses = family.hypotheses(l, motives, variant, &fields);
            let constructor = l.instantiate(family.construct(l, variant, &[]), &types);
            let case = Case {
                variant,
                value: l.apps(constructor, &fields),
                children: family.children(l, variant, &fields),
                hypotheses: hypotheses.iter().map(|&h| l.assume(h)).collect(),
                fields,
            };
            rule = l.mp(rule, l.close(&case.fields, &hypotheses, prove(&case)?)?)?;
        }
        Ok(l.conj_parts(rule, motives.len())?)
    }

    /// Like [`Self::at`], but derives `∀x. motive x`.
    pub(super) fn everywhere<E: From<LogicError>>(
        &self,
        motives: &[Term],
        prove: impl FnMut(&Case) -> Result<Thm, E>,
    ) -> Result<Vec<Thm>, E> {
        let l = self.l;
        let fresh = |&motive: &Term| l.fresh("x", l.strip_fun(l.type_of(motive)).0[0]);
        let subjects: Vec<Term> = motives.iter().map(fresh).collect();
        let proved = self
            .at(motives, &subjects, prove)?
            .into_iter()
            .zip(&subjects);
        Ok(proved
            .map(|(holds, &x)| l.close(&[x], &[], holds))
            .collect::<Result<_>>()?)
    }
}
