//! The induction rules of mutual and nested datatypes, as users see them: with a predicate for each
//! member only, and hypotheses about the members that a container holds.

use std::sync::Arc;

use super::container::{member_of, settle};
use super::family::{Induction, Variant};
use super::registry::{Datatypes, Family, Group, applied, numbered};
use crate::context::{CaseRule, InductionRules, RuleMethod, RuleTopic, Variants};
use crate::logic::{Lemma, Logic, Result, Subst, Term, Thm, Type};
use crate::proof::{ProofError, Prover};
use crate::theory::Theory;

/// Derives the induction rule of a family of containers, from the rule of each of them.
pub(super) fn container_induction(
    l: &Logic,
    datatypes: &Datatypes,
    family: &Family,
) -> Result<Thm> {
    let motives = family.motives(l);
    let mut proof = ContainerInduction {
        l,
        datatypes,
        family,
        steps: family.steps(l, &motives),
        known: vec![None; motives.len()],
        motives,
    };
    let subjects = family.subjects(l).into_iter().enumerate();
    let parts = subjects.map(|(ty, subject)| l.spec(proof.everywhere(ty)?, subject));
    let parts = parts.collect::<Result<Vec<_>>>()?;
    l.discharge_all(&proof.steps, l.conj_intro_all(&parts)?)
}

struct ContainerInduction<'a> {
    l: &'a Logic,
    datatypes: &'a Datatypes,
    family: &'a Family,
    motives: Vec<Term>,
    steps: Vec<Term>,
    known: Vec<Option<Thm>>,
}

impl ContainerInduction<'_> {
    /// `steps ⊢ ∀x. P x`. A field for which the container's own rule has no hypothesis is built from
    /// its arguments and older containers, so the recursion ends.
    fn everywhere(&mut self, ty: usize) -> Result<Thm> {
        if let Some(known) = self.known[ty] {
            return Ok(known);
        }
        let (l, family, instance) = (self.l, self.family, self.family.shapes[ty].ty);
        let unexpected = || l.mismatch("a container", &[l.arbitrary(instance)]);
        let datatype = self.datatypes.of_type(l, instance).ok_or_else(unexpected)?;
        let (group, subst) = (datatype.whole_group(), datatype.instance(l, instance));
        let types = group
            .family
            .types()
            .into_iter()
            .map(|ty| l.instantiate_type(ty, &subst.types));
        let (places, motives): (Vec<_>, Vec<_>) = types
            .map(|ty| {
                let (place, trivial) =
                    (family.position(ty), l.lambda(l.fresh("x", ty), Term::TRUE));
                (place, place.map_or(trivial, |place| self.motives[place]))
            })
            .unzip();
        let proved = Induction::of(l, &group).everywhere(&motives, |case| {
            let Some(ty) = places[case.variant.ty] else {
                return l.truth();
            };
            let variant = Variant { ty, ..case.variant };
            let mut step =
                l.spec_all(l.assume(self.steps[family.number(variant)]), &case.fields)?;
            for child in family.children(l, variant, &case.fields) {
                let holds = match case.hypothesis(child.field) {
                    Some(hypothesis) => hypothesis,
                    None => l.close(
                        &child.arguments,
                        &[],
                        l.spec(self.everywhere(child.ty)?, child.value)?,
                    )?,
                };
                step = l.mp(step, holds)?;
            }
            Ok(step)
        })?;
        for (place, theorem) in places.into_iter().zip(proved) {
            if let Some(place) = place {
                self.known[place] = Some(theorem);
            }
        }
        self.known[ty].ok_or_else(unexpected)
    }
}

/// How a hypothesis says that a container holds a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phrasing {
    /// `y ∈ set x`, as in Isabelle.
    Sets,
    /// `x = Some y` if the container is not recursive. A goal seldom mentions its `set`, and the
    /// search would wait for that.
    Constructors,
}

/// An induction rule for some members of a group.
pub(super) struct Rule<'a> {
    l: &'a Logic,
    datatypes: &'a Datatypes,
    group: &'a Group,
    phrasing: Phrasing,
    /// The places of those members, and a predicate for each.
    motives: Vec<(usize, Term)>,
}

impl<'a> Rule<'a> {
    pub(super) fn new(
        l: &'a Logic,
        datatypes: &'a Datatypes,
        group: &'a Group,
        members: &[usize],
        phrasing: Phrasing,
    ) -> Self {
        let predicate = |&ty: &usize| l.fun(group.family.shapes[ty].ty, Type::BOOL);
        let predicates = numbered(l, "P", &members.iter().map(predicate).collect::<Vec<_>>());
        Self {
            l,
            datatypes,
            group,
            phrasing,
            motives: members.iter().copied().zip(predicates).collect(),
        }
    }

    fn motive(&self, ty: usize) -> Option<Term> {
        Some(self.motives.iter().find(|&&(member, _)| member == ty)?.1)
    }

    /// That the predicates hold in `value`: one formula for each way down to a member.
    fn within(&self, value: Term) -> Vec<Term> {
        let (l, family, ty) = (self.l, &self.group.family, self.l.type_of(value));
        let Some((domains, place)) = family.recursion(l, ty) else {
            return Vec::new();
        };
        let under = |variables: &[Term], conditions: &[Term], inner: Term| -> Vec<Term> {
            let guard =
                |formula| l.normalize(l.forall(variables, l.implies_all(conditions, formula)));
            self.within(inner).into_iter().map(guard).collect()
        };
        if !domains.is_empty() {
            let arguments = l.fresh_all("a", &domains);
            return under(&arguments, &[], l.apps(value, &arguments));
        }
        if place < family.members {
            return Vec::from_iter(self.motive(place).map(|motive| l.app(motive, value)));
        }
        let (shape, mut formulas) = (&family.shapes[place], Vec::new());
        let is_flat =
            Variants::of(l, self.datatypes, ty).is_some_and(|v| v.datatype.subterms.is_none());
        if self.phrasing == Phrasing::Constructors && is_flat {
            for constructor in &shape.constructors {
                let fields = l.fresh_all("y", &constructor.fields);
                let condition = l.equation(value, l.apps(constructor.term, &fields));
                formulas.extend(
                    fields
                        .iter()
                        .flat_map(|&field| under(&fields, &[condition], field)),
                );
            }
        } else if let Some(container) = self.datatypes.containers.latest(l, shape.name) {
            for (set, &parameter) in container.sets.iter().zip(&container.live) {
                let element = l.fresh("y", shape.parameters(l)[parameter]);
                let condition =
                    member_of(l, element, l.app(applied(l, set.constant, &[], ty), value));
                formulas.extend(under(&[element], &[condition], element));
            }
        }
        formulas
    }

    fn variants(&self) -> impl Iterator<Item = Variant> {
        (self.group.family.variants()).filter(|variant| self.motive(variant.ty).is_some())
    }

    fn hypotheses(&self, fields: &[Term]) -> Vec<Term> {
        fields
            .iter()
            .flat_map(|&field| self.within(field))
            .collect()
    }

    fn step(&self, variant: Variant) -> Term {
        let (l, family) = (self.l, &self.group.family);
        let fields = family.variables(l, variant);
        let conclusion = l.conj_all(&self.within(family.construct(l, variant, &fields)));
        l.forall(
            &fields,
            l.implies_all(&self.hypotheses(&fields), conclusion),
        )
    }

    fn steps(&self) -> Vec<Term> {
        self.variants().map(|variant| self.step(variant)).collect()
    }

    fn statement(&self) -> Term {
        let (l, shapes) = (self.l, &self.group.family.shapes);
        let holds = (self.motives.iter()).map(|&(ty, motive)| l.app(motive, shapes[ty].subject(l)));
        l.implies_all(&self.steps(), l.conj_all(&holds.collect::<Vec<_>>()))
    }

    /// Proves [`Self::statement`] by the group's own rule, with [`Self::within`] for its predicates.
    fn derive(&self, prover: &Prover) -> Result<Thm, ProofError> {
        let (l, family) = (self.l, &self.group.family);
        let motives = family.motives_by(l, |_, x| l.conj_all(&self.within(x)));
        let induction = Induction::of(l, self.group);
        let proved = induction.at(
            &motives,
            &family.subjects(l),
            |case| -> Result<Thm, ProofError> {
                let mut known = Vec::new();
                for (child, &hypothesis) in case.children.iter().zip(&case.hypotheses) {
                    let all = l.spec_all(hypothesis, &child.arguments)?;
                    for part in l.conj_parts(all, self.within(child.value).len())? {
                        known.push(l.close(&child.arguments, &[], part)?);
                    }
                }
                if self.motive(case.variant.ty).is_some() {
                    let step = l.spec_all(l.assume(self.step(case.variant)), &case.fields)?;
                    return Ok(l.mp_all(step, &known)?);
                }
                let parts = self
                    .within(case.value)
                    .into_iter()
                    .map(|goal| settle(prover, &known, goal));
                Ok(l.conj_intro_all(&parts.collect::<Result<Vec<_>, _>>()?)?)
            },
        )?;
        let parts: Vec<Thm> = self.motives.iter().map(|&(ty, _)| proved[ty]).collect();
        Ok(l.discharge_all(&self.steps(), l.conj_intro_all(&parts)?)?)
    }

    /// Derives `motive subject` for each of the rule's members, about its [`Family::subjects`].
    /// `prove` derives the motive of a constructor with these fields, from the hypotheses.
    pub(super) fn apply(
        &self,
        prover: &Prover,
        motives: &[Term],
        mut prove: impl FnMut(Variant, &[Term], &[Thm]) -> Result<Thm, ProofError>,
    ) -> Result<Vec<Thm>, ProofError> {
        let l = self.l;
        let values = self
            .motives
            .iter()
            .zip(motives)
            .map(|(&(_, p), &motive)| (p, motive));
        let subst = Subst::of(&values.collect::<Vec<_>>());
        let mut rule = l.normalized(l.inst(self.derive(prover)?, &subst))?;
        for variant in self.variants() {
            let fields = self.group.family.fresh_fields(l, variant);
            let hypotheses: Vec<Term> = (self.hypotheses(&fields).into_iter())
                .map(|hypothesis| l.normalize(l.instantiate(hypothesis, &subst)))
                .collect();
            let assumed: Vec<Thm> = hypotheses.iter().map(|&h| l.assume(h)).collect();
            rule = l.mp(
                rule,
                l.close(&fields, &hypotheses, prove(variant, &fields, &assumed)?)?,
            )?;
        }
        Ok(l.conj_parts(rule, motives.len())?)
    }
}

/// States a [`Rule`] as the fact `local`, unless it is the same as `known`.
fn state_rule(
    theory: &mut Theory,
    group: &Arc<Group>,
    local: &str,
    members: Vec<usize>,
    phrasing: Phrasing,
    known: Lemma,
) -> Lemma {
    let statement = Rule::new(
        theory.logic,
        &theory.context.datatypes,
        group,
        &members,
        phrasing,
    )
    .statement();
    if statement == known.statement {
        return known;
    }
    let group = Arc::clone(group);
    theory.lemma(local, statement, move |prover| {
        Rule::new(
            prover.logic,
            &prover.context.datatypes,
            &group,
            &members,
            phrasing,
        )
        .derive(prover)
    })
}

/// States `.induct` for the group and for each member. Gives the rule that a proof gets for each
/// member if it names none, which is about that member alone.
pub(super) fn state_induction(theory: &mut Theory, group: &Arc<Group>) -> Vec<Lemma> {
    let (family, name) = (&group.family, group.family.name());
    let names = family
        .own()
        .iter()
        .flat_map(|shape| shape.case_names(theory.logic));
    let rule = CaseRule::named(names.collect());
    let make_default = |theory: &mut Theory, lemma| {
        theory.describe_rule(lemma, &rule);
        theory.set_default_rule(lemma, RuleMethod::Induct, RuleTopic::Type);
    };
    if family.is_single() {
        make_default(theory, group.induct);
        return vec![group.induct];
    }
    let members = (0..family.members).collect();
    let joint = state_rule(
        theory,
        group,
        &format!("{name}.induct"),
        members,
        Phrasing::Sets,
        group.induct,
    );
    let parts = family.state_parts(theory, "induct", joint);
    theory.note(&format!("{name}.inducts"), &parts);
    theory.describe_rule(joint, &rule);
    parts.iter().for_each(|&part| make_default(theory, part));
    let own_rule = |member: usize| {
        let local = format!("{}.own_induct", family.shapes[member].name.base());
        state_rule(
            theory,
            group,
            &local,
            vec![member],
            Phrasing::Constructors,
            joint,
        )
    };
    let own_rules: Vec<Lemma> = (0..family.members).map(own_rule).collect();
    let types: Vec<_> = family.shapes[..family.members]
        .iter()
        .map(|shape| shape.name)
        .collect();
    let aliases = [&[joint], &own_rules[..]].concat();
    theory.register_induction_group(InductionRules::ON_TYPES, &types, &parts, &aliases);
    own_rules
}
