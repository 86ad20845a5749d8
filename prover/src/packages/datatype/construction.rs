//! Carves a family's datatypes out of its carrier, and specifies their constructors and case constants
//! by the induction rule and the case equations. Everything else follows from those.

use std::sync::Arc;

use super::coding::{CodedContainers, Coding, View};
use super::equations::Equations;
use super::family::Variant;
use super::layout::Layout;
use super::phantom::Transport;
use super::registry::{Datatypes, Family};
use super::subset::Subsets;
use crate::logic::exact::eliminate;
use crate::logic::{Claim, Lemma, Logic, Result, Term, Thm, Type};
use crate::packages::typedef::NewType;
use crate::theory::Theory;

/// The proof of the specification, once all the types are coded.
struct Construction<'a> {
    l: &'a Logic,
    coding: Coding<'a>,
    /// For each constructor, `∀xs. rep (C xs) = node (encode xs)`.
    codes: Vec<Thm>,
}

/// `⊢ ∀xs. rep (C xs) = node (encode xs)` for a member, from the hypothesis that defines `C`.
/// `membership` is `∀r. (rep (abs r) = r) = member r`.
fn represent(coding: &Coding, variant: Variant, membership: Thm) -> Result<Thm> {
    let (l, family) = (coding.l, coding.family);
    let fields = family.fresh_fields(l, variant);
    let node = l.apps(coding.node(variant), &coding.encode(variant, &fields)?);
    let value = l.lambdas(&fields, l.app(coding.abs[variant.ty], node));
    let definition = l.assume(l.equation(family.construct(l, variant, &[]), value));
    let unfolded = l.cong_arg(coding.rep[variant.ty], l.unfold(definition, &fields)?)?;
    let restored = l.eq_mp_back(
        l.spec(membership, node)?,
        coding.node_inside(variant, &fields, None)?,
    )?;
    l.generalize(&fields, l.trans(unfolded, restored)?)
}

impl Construction<'_> {
    /// `⊢ rep (C fields) = node (encode fields)`, in normal form.
    fn code(&self, variant: Variant, fields: &[Term]) -> Result<Thm> {
        let general = self.codes[self.coding.family.number(variant)];
        self.l.normalized(self.l.spec_all(general, fields)?)
    }

    /// `⊢ rep (abs n) = n ∧ P (abs n)` for the node `n` with these codes, from the step of the
    /// induction rule and from the same of each child.
    fn induction_case(
        &self,
        variant: Variant,
        codes: &[Term],
        motive: Term,
        step: Term,
        children: &[Thm],
    ) -> Result<Thm> {
        let (l, coding, family) = (self.l, &self.coding, self.coding.family);
        let fields = coding.decode(variant, codes)?;
        let mut step = l.normalized(l.spec_all(l.assume(step), &fields)?)?;
        let (mut children, mut restored) = (children.iter(), Vec::new());
        for (&code, &field) in codes.iter().zip(family.field_types(variant)) {
            let raw_type = coding.raw_type(field);
            let returned = coding.transport.round_trip(code, raw_type)?;
            let Some((domains, _)) = family.recursion(l, field) else {
                restored.push(returned);
                continue;
            };
            let &known = children
                .next()
                .ok_or_else(|| l.mismatch("induction", &[code]))?;
            let arguments = l.fresh_all("a", &domains);
            let child = l.evaluate(coding.transport.carry(code, raw_type)?, &arguments);
            let both = l.spec_all(known, &l.strip_app(child).1)?;
            step = l.mp(step, l.close(&arguments, &[], l.conj_right(both)?)?)?;
            let raw = l.abs_all(&arguments, l.conj_left(both)?)?;
            restored.push(l.trans(coding.carry_equation(raw, l.type_of(code))?, returned)?);
        }
        let coded = l.trans(
            self.code(variant, &fields)?,
            l.cong_args(coding.node(variant), &restored)?,
        )?;
        let inverse = l.spec(
            coding.inverse[variant.ty],
            family.construct(l, variant, &fields),
        )?;
        let value = l.trans(l.sym(inverse)?, l.cong_arg(coding.abs[variant.ty], coded)?)?;
        let is_code = l.trans(l.sym(l.cong_arg(coding.rep[variant.ty], value)?)?, coded)?;
        l.conj_intro(is_code, l.eq_mp(l.cong_arg(motive, value)?, step)?)
    }

    /// `∀P₁ … Pₙ. steps ⟶ (∀x. P₁ x) ∧ …`.
    fn induction(&self) -> Result<Thm> {
        let (l, coding, family) = (self.l, &self.coding, self.coding.family);
        let (motives, variants) = (family.motives(l), family.variants().collect::<Vec<_>>());
        let steps = family.steps(l, &motives);
        let on_codes = |ty: usize| {
            let code = l.fresh("r", coding.subsets.representation.carrier);
            let value = l.app(coding.abs[ty], code);
            let is_code = l.equation(l.app(coding.rep[ty], value), code);
            l.lambda(code, l.conj(is_code, l.app(motives[ty], value)))
        };
        let on_codes: Vec<Term> = (0..motives.len()).map(on_codes).collect();
        let inclusions = coding.least.induct(&on_codes, |case| {
            // Each child gives two assumptions: that it is in its subset, and then the motive.
            let children: Vec<Thm> = case
                .assumptions
                .iter()
                .skip(1)
                .step_by(2)
                .copied()
                .collect();
            let (variant, step) = (variants[case.index], steps[case.index]);
            self.induction_case(
                variant,
                &case.rule.variables,
                motives[variant.ty],
                step,
                &children,
            )
        })?;
        let mut parts = Vec::new();
        for (ty, shape) in family.shapes.iter().enumerate() {
            let x = l.fresh("x", shape.ty);
            let both = inclusions.apply(
                ty,
                &[l.app(coding.rep[ty], x)],
                l.spec(coding.inside[ty], x)?,
            )?;
            let same = l.cong_arg(motives[ty], l.spec(coding.inverse[ty], x)?)?;
            parts.push(l.generalize(&[x], l.eq_mp(same, l.conj_right(both)?)?)?);
        }
        l.generalize(
            &motives,
            l.discharge_all(&steps, l.conj_intro_all(&parts)?)?,
        )
    }

    /// The case equations of a member.
    fn case_equations(&self, ty: usize, view: &View) -> Result<Thm> {
        let (l, coding, family) = (self.l, &self.coding, self.coding.family);
        let shape = &family.shapes[ty];
        let (branches, x, mut decoders) = (shape.branches(l), l.fresh("x", shape.ty), Vec::new());
        for variant in family.variants() {
            let codes = l.fresh_all("y", coding.code_types(variant));
            let result = match variant.ty == ty {
                true => l.apps(branches[variant.index], &coding.decode(variant, &codes)?),
                false => l.arbitrary(shape.result),
            };
            decoders.push(l.normalize(l.lambdas(&codes, result)));
        }
        let dispatch = l.apps(view.variable, &decoders);
        let value = l.lambdas(
            &branches,
            l.lambda(x, l.app(dispatch, l.app(coding.rep[ty], x))),
        );
        let definition = l.unfold(l.assume(l.equation(shape.case, value)), &branches)?;
        Equations::of_case(l, shape).specify(l, |index, fields| {
            let variant = Variant { ty, index };
            let unfolded = l.unfold(definition, &[family.construct(l, variant, fields)])?;
            let on_node = l.trans(unfolded, l.cong_arg(dispatch, self.code(variant, fields)?)?)?;
            let codes = coding.encode(variant, fields)?;
            let chosen =
                view.reduce(l, coding.subsets, &decoders, family.number(variant), &codes)?;
            let restored = (fields.iter().zip(coding.code_types(variant)))
                .map(|(&field, &code)| coding.decode_encode(field, code));
            let restored = l.cong_args(branches[index], &restored.collect::<Result<Vec<_>>>()?)?;
            l.trans(l.trans(on_node, chosen)?, restored)
        })
    }
}

/// Proves the [`specification`] of `family`, whose constants are variables.
fn prove(
    l: &Logic,
    datatypes: &Datatypes,
    family: &Family,
    subsets: &Subsets,
    types: &[NewType],
) -> Result<Thm> {
    let mut coding = Coding {
        l,
        family,
        subsets,
        transport: Transport {
            logic: l,
            datatypes,
        },
        least: subsets.least(l)?,
        abs: types.iter().map(|new| new.abs).collect(),
        rep: types.iter().map(|new| new.rep).collect(),
        inverse: Vec::new(),
        inside: Vec::new(),
    };
    // These speak of the subsets as variables, so they are hypotheses until the end.
    let (mut memberships, code) = (Vec::new(), l.fresh("r", subsets.representation.carrier));
    for ((new, shape), &subset) in types.iter().zip(family.own()).zip(&subsets.variables) {
        let is_code = l.equation(l.app(new.rep, l.app(new.abs, code)), code);
        let membership = l.assume(l.forall(&[code], l.equation(is_code, l.app(subset, code))));
        let x = l.fresh("x", shape.ty);
        let inverse = new.abs_rep(l, x)?;
        let inside = l.eq_mp(
            l.spec(membership, l.app(new.rep, x))?,
            l.cong_arg(new.rep, inverse)?,
        )?;
        coding.inverse.push(l.generalize(&[x], inverse)?);
        coding.inside.push(l.generalize(&[x], inside)?);
        memberships.push(membership);
    }
    let mut views = vec![View::new(l, subsets, family.shapes[0].result)?];
    let mut containers = CodedContainers::default();
    if family.is_nested() {
        views.push(View::new(l, subsets, Type::BOOL)?);
        containers = coding.add_containers(&views[1])?;
    }
    let codes =
        (family.own_variants()).map(|variant| represent(&coding, variant, memberships[variant.ty]));
    let mut codes = codes.collect::<Result<Vec<_>>>()?;
    codes.extend(containers.equations);

    let construction = Construction { l, coding, codes };
    let cases = (0..family.members).map(|ty| construction.case_equations(ty, &views[0]));
    let cases = l.conj_intro_all(&cases.collect::<Result<Vec<_>>>()?)?;
    let mut theorem = l.conj_intro(construction.induction()?, cases)?;
    for (variable, value) in containers.definitions {
        theorem = eliminate(l, variable, value, theorem);
    }
    let views: Vec<_> = views
        .iter()
        .map(|view| (view.variable, view.value))
        .collect();
    types
        .iter()
        .try_fold(subsets.make_concrete(l, &views, theorem), |theorem, new| {
            Ok(l.cut(l.generalize(&[code], new.rep_abs(l, code)?)?, theorem))
        })
}

/// What the constants are specified by: the induction rule, and each member's case equations.
fn specification(l: &Logic, family: &Family) -> Term {
    let motives = family.motives(l);
    let everywhere = |(&motive, ty)| {
        let x = l.var("x", ty);
        l.forall(&[x], l.app(motive, x))
    };
    let conclusions: Vec<Term> = motives.iter().zip(family.types()).map(everywhere).collect();
    let induction = l.implies_all(&family.steps(l, &motives), l.conj_all(&conclusions));
    let cases = (family.own().iter()).map(|shape| Equations::of_case(l, shape).specification(l));
    l.conj(
        l.forall(&motives, induction),
        l.conj_all(&cases.collect::<Vec<_>>()),
    )
}

/// Defines the types and the constants of the members, and gives their [`specification`].
pub(super) fn construct(theory: &mut Theory, layout: Layout) -> Result<Lemma> {
    let (l, mut open) = (theory.logic, layout.family.clone());
    let subsets = Arc::new(Subsets::new(l, layout)?);
    let (mut types, mut constants) = (Vec::new(), Vec::new());
    for (ty, shape) in open.shapes[..open.members].iter_mut().enumerate() {
        let local = shape.name.base();
        let morphisms =
            ["abs", "rep"].map(|morphism| theory.full_name(&format!("{local}.type.{morphism}")));
        let (inhabited, predicate) = (Arc::clone(&subsets), subsets.predicates[ty]);
        types.push(NewType::claim(
            theory,
            shape.ty,
            morphisms,
            predicate,
            move |l| inhabited.witness(l, ty),
        )?);
        let constructors = shape.constructors.iter_mut().map(|c| &mut c.term);
        for term in constructors.chain([&mut shape.case]) {
            let name =
                (l.head_constant(*term)).ok_or_else(|| l.mismatch("a datatype", &[*term]))?;
            *term = l.var(name, l.type_of(*term));
            constants.push((name, *term));
        }
    }
    let name = theory.lemma_name(&format!("{}.specification", open.name()));
    let claim = Claim::constants(l, constants, name, specification(l, &open));
    theory.claim(claim, move |prover| {
        Ok(prove(
            prover.logic,
            &prover.context.datatypes,
            &open,
            &subsets,
            &types,
        )?)
    });
    l.find_lemma(name)
}
