//! What recursion through a container needs: `map` looks only at the elements, and each element is
//! smaller than the whole. A container gets these laws when a type is first nested in it.

use std::sync::Arc;

use super::super::family::Variant;
use super::super::nested::{Phrasing, Rule};
use super::super::registry::{Group, Shape, applied, numbered, rewrite};
use super::lifting::{Kind, Lifting};
use super::sets::{member_of, settle};
use super::{functions_on, images};
use crate::context::datatypes::{Container, Operation};
use crate::logic::{ConstName, Logic, Name, Result, Term, Thm, Type};
use crate::proof::{ProofError, Prover};
use crate::search::{Conditions, RuleKind};
use crate::syntax::Error;
use crate::theory::Theory;

/// A group of containers. The lists have an entry for each member.
struct Laws {
    group: Arc<Group>,
    containers: Vec<Container>,
    sizes: Vec<Operation>,
}

/// The two sides of the congruence rule.
struct Maps {
    kind: Kind,
    /// [`Lifting::known`], with the members first.
    sides: [Vec<(Type, Term)>; 2],
}

/// `∀z. z ∈ set value ⟶ body z`, for one of a container's sets.
fn for_elements(
    l: &Logic,
    set: &Operation,
    element: Type,
    value: Term,
    body: impl Fn(Term) -> Term,
) -> Term {
    let (z, set) = (
        l.fresh("z", element),
        applied(l, set.constant, &[], l.type_of(value)),
    );
    l.forall(&[z], l.implies(member_of(l, z, l.app(set, value)), body(z)))
}

impl Laws {
    fn shapes(&self) -> &[Shape] {
        self.group.family.own()
    }

    fn live(&self, l: &Logic) -> Vec<Type> {
        let parameters = self.shapes()[0].parameters(l);
        self.containers[0]
            .live
            .iter()
            .map(|&place| parameters[place])
            .collect()
    }

    /// Derives `claim` of each member's subject, by induction.
    fn induction(
        &self,
        prover: &Prover,
        claim: impl Fn(usize, Term) -> Term,
        prove: impl FnMut(Variant, &[Term], &[Thm]) -> Result<Thm, ProofError>,
    ) -> Result<Vec<Thm>, ProofError> {
        let (l, members) = (prover.logic, Vec::from_iter(0..self.shapes().len()));
        let motive =
            |(ty, shape): (usize, &Shape)| l.lambda(shape.subject(l), claim(ty, shape.subject(l)));
        let motives: Vec<Term> = self.shapes().iter().enumerate().map(motive).collect();
        Rule::new(
            l,
            &prover.context.datatypes,
            &self.group,
            &members,
            Phrasing::Sets,
        )
        .apply(prover, &motives, prove)
    }

    fn maps(&self, l: &Logic) -> Maps {
        let live = self.live(l);
        let images = images(l, &self.shapes()[0], &live);
        let side = |stem| {
            let functions = functions_on(l, stem, &images, |image| image);
            let members = (self.shapes().iter().zip(&self.containers)).map(|(shape, container)| {
                (
                    shape.ty,
                    applied(l, container.map.constant, &functions, shape.ty),
                )
            });
            members
                .chain(live.iter().copied().zip(functions.iter().copied()))
                .collect()
        };
        Maps {
            sides: ["f", "g"].map(side),
            kind: Kind::Map(images),
        }
    }

    /// That the two sides agree on the elements of a member's value.
    fn agreements(&self, l: &Logic, maps: &Maps, ty: usize, value: Term) -> Vec<Term> {
        let [left, right] = maps
            .sides
            .each_ref()
            .map(|side| &side[self.shapes().len()..]);
        let agreement = |(place, set): (usize, &Operation)| {
            let ((element, f), (_, g)) = (left[place], right[place]);
            for_elements(l, set, element, value, |z| {
                l.equation(l.app(f, z), l.app(g, z))
            })
        };
        let sets = self.containers[ty].sets.iter();
        sets.enumerate().map(agreement).collect()
    }

    /// `x = y ⟶ agreements y ⟶ map f x = map g y`.
    fn congruence(&self, l: &Logic, ty: usize) -> Term {
        let (maps, shape) = (self.maps(l), &self.shapes()[ty]);
        let (x, y) = (l.var("x", shape.ty), l.var("y", shape.ty));
        let same = l.equation(l.app(maps.sides[0][ty].1, x), l.app(maps.sides[1][ty].1, y));
        l.implies(
            l.equation(x, y),
            l.implies_all(&self.agreements(l, &maps, ty, y), same),
        )
    }

    fn derive_congruence(&self, prover: &Prover, ty: usize) -> Result<Thm, ProofError> {
        let (l, family) = (prover.logic, &self.group.family);
        let maps = self.maps(l);
        let mapped = |ty: usize, x| maps.sides.each_ref().map(|side| l.app(side[ty].1, x));
        let claim = |ty, x| {
            let [left, right] = mapped(ty, x);
            l.implies_all(&self.agreements(l, &maps, ty, x), l.equation(left, right))
        };
        let proved = self.induction(prover, claim, |variant, fields, hypotheses| {
            let value = family.construct(l, variant, fields);
            let agreements = self.agreements(l, &maps, variant.ty, value);
            let assumed = agreements.iter().map(|&agreement| l.assume(agreement));
            let facts: Vec<Thm> = assumed.chain(hypotheses.iter().copied()).collect();
            let equation = l.cite(self.containers[variant.ty].map.equations[variant.index]);
            let [left, right] = mapped(variant.ty, value).map(|side| rewrite(l, equation, side));
            let (left, right) = (left?, right?);
            let parts = fields
                .iter()
                .map(|&field| maps.agree_on(prover, &facts, field));
            let same = l.cong_args(
                l.head(l.sides(left)?.1),
                &parts.collect::<Result<Vec<_>, _>>()?,
            )?;
            Ok(l.discharge_all(&agreements, l.trans(l.trans(left, same)?, l.sym(right)?)?)?)
        })?;
        let shape = &self.shapes()[ty];
        let (x, y) = (l.var("x", shape.ty), l.var("y", shape.ty));
        let agreements = self.agreements(l, &maps, ty, y);
        let at_y = l.spec(l.generalize(&[shape.subject(l)], proved[ty])?, y)?;
        let at_y = l.mp_all(
            at_y,
            &agreements.iter().map(|&a| l.assume(a)).collect::<Vec<_>>(),
        )?;
        let moved = l.cong_arg(maps.sides[0][ty].1, l.assume(l.equation(x, y)))?;
        Ok(l.discharge(
            l.equation(x, y),
            l.discharge_all(&agreements, l.trans(moved, at_y)?)?,
        )?)
    }

    /// The variables for the size of each parameter.
    fn weights(&self, l: &Logic) -> Vec<Term> {
        let types = self.shapes()[0]
            .parameters(l)
            .into_iter()
            .map(|ty| l.fun(ty, l.nat()));
        numbered(l, "f", &types.collect::<Vec<_>>())
    }

    fn size(&self, l: &Logic, ty: usize, value: Term) -> Term {
        l.app(
            applied(
                l,
                self.sizes[ty].constant,
                &self.weights(l),
                self.shapes()[ty].ty,
            ),
            value,
        )
    }

    /// `∀z. z ∈ set value ⟶ f z < size f value`, for the set at this place.
    fn estimate(&self, l: &Logic, less: Term, ty: usize, set: usize, value: Term) -> Term {
        let container = &self.containers[ty];
        let weight = self.weights(l)[container.live[set]];
        for_elements(l, &container.sets[set], self.live(l)[set], value, |z| {
            l.apps(less, &[l.app(weight, z), self.size(l, ty, value)])
        })
    }

    /// States the estimate for one member and one set, and gives it to the search.
    fn state_estimate(
        self: &Arc<Self>,
        theory: &mut Theory,
        ty: usize,
        set: usize,
    ) -> Result<(), Error> {
        let (l, shape, this) = (theory.logic, &self.shapes()[ty], Arc::clone(self));
        let subject = shape.subject(l);
        let less = l.call(ConstName::Less, &[l.call(ConstName::NatDict, &[])?])?;
        let z = l.var("element", self.live(l)[set]);
        let (_, quantified) = (l.as_app(self.estimate(l, less, ty, set, subject)))
            .ok_or_else(|| l.mismatch("an estimate", &[]))?;
        let local = format!("{}.size_estimate", shape.name.base());
        let lemma = theory.lemma(&local, l.beta_app(quantified, z), move |prover| {
            let (l, family) = (prover.logic, &this.group.family);
            let claim = |ty, x| this.estimate(l, less, ty, set, x);
            let proved = this.induction(prover, claim, |variant, fields, hypotheses| {
                settle(
                    prover,
                    hypotheses,
                    claim(variant.ty, family.construct(l, variant, fields)),
                )
            })?;
            Ok(l.spec(proved[ty], z)?)
        });
        let conditions = Conditions {
            with_terms: vec![self.size(l, ty, subject)],
            ..Conditions::default()
        };
        let added = theory
            .context
            .rules
            .add_rule(l, &lemma.into(), RuleKind::Forward, &conditions);
        added.map_err(|error| {
            Error::new(
                theory.span,
                format!("the search cannot use {}: {error}", lemma.name),
            )
        })
    }
}

impl Maps {
    /// Proves that the two sides have the same image of `value`.
    fn agree_on(&self, prover: &Prover, facts: &[Thm], value: Term) -> Result<Thm, ProofError> {
        let (l, datatypes, ty) = (
            prover.logic,
            &prover.context.datatypes,
            prover.logic.type_of(value),
        );
        let [left, right] = self.sides.each_ref().map(|known| {
            Lifting {
                l,
                datatypes,
                kind: &self.kind,
                known,
            }
            .apply(value)
        });
        let (left, right) = (l.normalize(left?), l.normalize(right?));
        if left == right {
            return Ok(l.refl(left));
        }
        if let Some((domain, _)) = l.as_fun(ty) {
            let argument = l.fresh("a", domain);
            return Ok(l.abs_all(
                &[argument],
                self.agree_on(prover, facts, l.app(value, argument))?,
            )?);
        }
        let is_known = self.sides[0].iter().any(|&(known, _)| known == ty);
        let inner = l
            .type_parts(ty)
            .filter(|_| !is_known)
            .and_then(|(operator, arguments)| {
                let container = datatypes.containers.latest(l, operator)?;
                Some((container, container.congruence?, arguments))
            });
        let Some((container, congruence, arguments)) = inner else {
            return settle(prover, facts, l.equation(left, right));
        };
        let mut premises = vec![l.refl(value)];
        for (set, &place) in container.sets.iter().zip(&container.live) {
            let z = l.fresh("z", arguments[place]);
            let condition = member_of(l, z, l.app(applied(l, set.constant, &[], ty), value));
            let same = self.agree_on(prover, &[facts, &[l.assume(condition)]].concat(), z)?;
            premises.push(l.close(&[z], &[condition], same)?);
        }
        Ok(l.apply_to(l.cite(congruence), &premises, l.equation(left, right))?)
    }
}

/// Adds the operators in `ty` to `found`.
fn collect_operators(l: &Logic, ty: Type, found: &mut Vec<Name>) {
    if let Some((operator, arguments)) = l.type_parts(ty) {
        found.push(operator);
        arguments
            .into_iter()
            .for_each(|argument| collect_operators(l, argument, found));
    }
}

/// States the laws of a container's group and of the containers in its fields, unless they have them.
pub(in crate::packages::datatype) fn require(
    theory: &mut Theory,
    operator: Name,
) -> Result<(), Error> {
    let (l, datatypes) = (theory.logic, &theory.context.datatypes);
    let lacks_laws = datatypes
        .containers
        .latest(l, operator)
        .is_some_and(|c| c.congruence.is_none());
    let Some(group) = datatypes
        .get(l, operator)
        .filter(|_| lacks_laws)
        .map(|d| d.whole_group())
    else {
        return Ok(());
    };
    let names: Vec<Name> = group.family.own().iter().map(|shape| shape.name).collect();
    let laws = Arc::new(Laws {
        containers: names
            .iter()
            .filter_map(|&name| datatypes.containers.latest(l, name).cloned())
            .collect(),
        sizes: names
            .iter()
            .filter_map(|&name| datatypes.sizes.latest(l, name).cloned())
            .collect(),
        group,
    });
    let mut inner = Vec::new();
    laws.group
        .family
        .fields()
        .for_each(|field| collect_operators(l, field, &mut inner));
    for operator in inner
        .into_iter()
        .filter(|operator| !names.contains(operator))
    {
        require(theory, operator)?;
    }
    for (ty, &name) in names.iter().enumerate() {
        let (this, mut container) = (Arc::clone(&laws), laws.containers[ty].clone());
        let local = format!("{}.map_cong", name.base());
        let congruence = theory.lemma(&local, laws.congruence(l, ty), move |prover| {
            this.derive_congruence(prover, ty)
        });
        if let Some(map) = l.head_constant(container.map.constant) {
            theory.context.congruences.change(map, congruence);
        }
        if container.is_finitary {
            (0..container.sets.len()).try_for_each(|set| laws.state_estimate(theory, ty, set))?;
        }
        container.congruence = Some(congruence);
        theory.context.datatypes.containers.change(name, container);
    }
    Ok(())
}
