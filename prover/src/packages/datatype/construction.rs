//! Carves a datatype out of its representation, and specifies its constructors and case constant
//! by the induction rule and the case equations. Everything else follows from those.
//!
//! The proofs treat the representation's terms as variables, and put the terms in at the very end.

use std::sync::Arc;

use super::equations::Equations;
use super::phantom::Transport;
use super::registry::Shape;
use super::representation::{Representation, Stored};
use crate::logic::{Claim, Lemma, Logic, Name, Result, Subst, Term, Thm, Type};
use crate::packages::inductive::{IntroRule, Least, RuleSet};
use crate::packages::typedef::NewType;
use crate::theory::Theory;

/// The subset of the carrier that the constructors generate.
struct Subset {
    stored: Vec<Vec<Stored>>,
    representation: Representation,
    /// Variables for the representation's constructors.
    nodes: Vec<Term>,
    /// The variable for the subset.
    member: Term,
    generated: RuleSet,
    /// The subset as a closed term.
    predicate: Term,
}

impl Subset {
    fn new(l: &Logic, name: Name, stored: Vec<Vec<Stored>>) -> Result<Self> {
        let representation = Representation::new(l, name, &stored)?;
        let set = l.fun(representation.carrier, Type::BOOL);
        let (hole, member) = (l.fresh("Q", set), l.fresh("member", set));
        let nodes: Vec<Term> = representation
            .constructors
            .iter()
            .map(|&c| l.fresh("node", l.type_of(c)))
            .collect();
        let rule = |index: usize| {
            let variables = l.fresh_all("y", &representation.fields[index]);
            let premise = |(field, &variable): (&Stored, &Term)| match field {
                Stored::Plain(_) => None,
                Stored::Recursive(domains) => {
                    let arguments = l.fresh_all("a", domains);
                    Some(l.forall(&arguments, l.app(hole, l.apps(variable, &arguments))))
                }
            };
            IntroRule {
                predicate: 0,
                premises: stored[index]
                    .iter()
                    .zip(&variables)
                    .filter_map(premise)
                    .collect(),
                arguments: vec![l.apps(nodes[index], &variables)],
                variables,
            }
        };
        let generated = RuleSet {
            holes: vec![hole],
            rules: (0..stored.len()).map(rule).collect(),
        };
        let values: Vec<_> = nodes
            .iter()
            .copied()
            .zip(representation.constructors.iter().copied())
            .collect();
        let predicate = l.instantiate(Least::values(l, &generated)[0], &Subst::of(&values));
        Ok(Self {
            stored,
            representation,
            nodes,
            member,
            generated,
            predicate,
        })
    }

    fn least<'a>(&'a self, l: &'a Logic) -> Result<Least<'a>> {
        let definition = l.equation(self.member, Least::values(l, &self.generated)[0]);
        Least::define(l, &self.generated, &[l.assume(definition)])
    }

    /// Puts closed terms for the variables, and so removes the hypotheses that define them.
    fn make_concrete(&self, l: &Logic, more: &[(Term, Term)], theorem: Thm) -> Thm {
        let mut values = vec![(self.member, self.predicate)];
        values.extend(
            self.nodes
                .iter()
                .copied()
                .zip(self.representation.constructors.iter().copied()),
        );
        values.extend(more);
        values.iter().fold(
            l.inst(theorem, &Subst::of(&values)),
            |theorem, &(_, value)| l.cut(l.refl(value), theorem),
        )
    }

    /// The subset holds the constructor `index`, which has no recursive field.
    fn witness(&self, l: &Logic, index: usize) -> Result<Thm> {
        let fields: Vec<Term> = self.representation.fields[index]
            .iter()
            .map(|&ty| l.arbitrary(ty))
            .collect();
        Ok(self.make_concrete(l, &[], self.least(l)?.intro(index, &fields)?))
    }
}

/// The proof of the specification.
struct Construction<'a> {
    l: &'a Logic,
    shape: &'a Shape,
    subset: &'a Subset,
    new: &'a NewType,
    transport: Transport<'a>,
    least: Least<'a>,
    /// `∀r. (rep (abs r) = r) = member r`, as a hypothesis.
    membership: Thm,
}

/// `λarguments. outer (function arguments)`, in normal form.
fn lift(l: &Logic, outer: Term, function: Term, domains: &[Type]) -> Term {
    let arguments = l.fresh_all("a", domains);
    l.normalize(l.lambdas(&arguments, l.app(outer, l.apps(function, &arguments))))
}

impl Construction<'_> {
    /// A field's type after erasure.
    fn erased(&self, stored: &Stored) -> Type {
        match stored {
            Stored::Plain(ty) => *ty,
            Stored::Recursive(domains) => self.l.funs(domains, self.shape.ty),
        }
    }

    fn encode(&self, stored: &Stored, field: Term) -> Result<Term> {
        let erased = self.transport.carry(field, self.erased(stored))?;
        Ok(match stored {
            Stored::Plain(_) => erased,
            Stored::Recursive(domains) => lift(self.l, self.new.rep, erased, domains),
        })
    }

    fn decode(&self, stored: &Stored, code: Term, ty: Type) -> Result<Term> {
        match stored {
            Stored::Plain(_) => self.transport.carry(code, ty),
            Stored::Recursive(domains) => self
                .transport
                .carry(lift(self.l, self.new.abs, code, domains), ty),
        }
    }

    fn encode_all(&self, index: usize, fields: &[Term]) -> Result<Vec<Term>> {
        self.subset.stored[index]
            .iter()
            .zip(fields)
            .map(|(stored, &field)| self.encode(stored, field))
            .collect()
    }

    fn decode_all(&self, index: usize, codes: &[Term]) -> Result<Vec<Term>> {
        let fields = self.subset.stored[index]
            .iter()
            .zip(&self.shape.constructors[index].fields);
        fields
            .zip(codes)
            .map(|((stored, &ty), &code)| self.decode(stored, code, ty))
            .collect()
    }

    /// `⊢ decode (encode field) = field`.
    fn decode_encode(&self, stored: &Stored, field: Term) -> Result<Thm> {
        let (l, erased) = (self.l, self.erased(stored));
        let transported = self.transport.round_trip(field, erased)?;
        let Stored::Recursive(domains) = stored else {
            return Ok(transported);
        };
        let (arguments, any) = (l.fresh_all("a", domains), l.fresh("x", erased));
        let child = l.evaluate(self.transport.carry(field, erased)?, &arguments);
        let inner = l.abs_all(&arguments, self.new.abs_rep(l, child)?)?;
        let back = l.lambda(any, self.transport.carry(any, l.type_of(field))?);
        l.trans(l.normalized(l.cong_arg(back, inner)?)?, transported)
    }

    /// From `member r`, derives `rep (abs r) = r`.
    fn rep_abs(&self, member: Thm) -> Result<Thm> {
        let l = self.l;
        let (_, arguments) = l.strip_app(l.conclusion(member));
        l.eq_mp_back(l.spec_all(self.membership, &arguments)?, member)
    }

    /// `⊢ member (rep x)`.
    fn rep_member(&self, x: Term) -> Result<Thm> {
        let (l, rep) = (self.l, self.new.rep);
        l.eq_mp(
            l.spec(self.membership, l.app(rep, x))?,
            l.cong_arg(rep, self.new.abs_rep(l, x)?)?,
        )
    }

    /// `⊢ encode (decode code) = code`, for a recursive field whose values are all members.
    fn encode_decode(&self, domains: &[Type], code: Term, ty: Type, members: Thm) -> Result<Thm> {
        let l = self.l;
        let erased = lift(l, self.new.abs, code, domains);
        let (arguments, any) = (l.fresh_all("a", domains), l.fresh("x", l.type_of(erased)));
        let represent = l.lambda(any, lift(l, self.new.rep, any, domains));
        let outer = l.normalized(l.cong_arg(represent, self.transport.round_trip(erased, ty)?)?)?;
        l.trans(
            outer,
            l.abs_all(&arguments, self.rep_abs(l.spec_all(members, &arguments)?)?)?,
        )
    }

    /// `C fields = abs (node (encode fields))`, from the hypothesis that defines `C`.
    fn unfold_constructor(&self, index: usize, fields: &[Term]) -> Result<Thm> {
        let (l, constructor) = (self.l, &self.shape.constructors[index]);
        let variables = l.fresh_all("x", &constructor.fields);
        let node = l.apps(
            self.subset.nodes[index],
            &self.encode_all(index, &variables)?,
        );
        let value = l.lambdas(&variables, l.app(self.new.abs, node));
        l.normalized(l.unfold(l.assume(l.equation(constructor.term, value)), fields)?)
    }

    /// `∀P. steps ⟶ (∀x. P x)`.
    fn induction(&self) -> Result<Thm> {
        let (l, shape, new) = (self.l, self.shape, self.new);
        let (motive, x) = (shape.motive(l), l.fresh("x", shape.ty));
        let steps = shape.induction_steps(l, motive);
        let on_codes = lift(l, motive, new.abs, &[self.subset.representation.carrier]);
        let inclusion = self.least.induct(&[on_codes], |case| {
            let (index, codes) = (case.index, &case.rule.variables);
            let fields = self.decode_all(index, codes)?;
            let mut step = l.normalized(l.spec_all(l.assume(steps[index]), &fields)?)?;
            let (mut known, mut restored) = (case.assumptions.chunks(2), Vec::new());
            for ((stored, &code), &field) in
                self.subset.stored[index].iter().zip(codes).zip(&fields)
            {
                let ty = l.type_of(field);
                let Stored::Recursive(domains) = stored else {
                    restored.push(self.transport.round_trip(code, ty)?);
                    continue;
                };
                let Some(&[members, hypothesis]) = known.next() else {
                    return Err(l.mismatch("induction", &[field]));
                };
                restored.push(self.encode_decode(domains, code, ty, members)?);
                let arguments = l.fresh_all("a", &l.strip_fun(ty).0);
                let carry = |(&argument, &domain)| self.transport.carry(argument, domain);
                let erased = arguments
                    .iter()
                    .zip(domains)
                    .map(carry)
                    .collect::<Result<Vec<_>>>()?;
                step = l.mp(
                    step,
                    l.close(&arguments, &[], l.spec_all(hypothesis, &erased)?)?,
                )?;
            }
            let node = l.cong_arg(new.abs, l.cong_args(self.subset.nodes[index], &restored)?)?;
            let value = l.trans(self.unfold_constructor(index, &fields)?, node)?;
            l.eq_mp(l.cong_arg(motive, value)?, step)
        })?;
        let holds = inclusion.apply(0, &[l.app(new.rep, x)], self.rep_member(x)?)?;
        let holds = l.eq_mp(l.cong_arg(motive, new.abs_rep(l, x)?)?, holds)?;
        l.generalize(
            &[motive],
            l.discharge_all(&steps, l.generalize(&[x], holds)?)?,
        )
    }

    /// `⊢ rep (C fields) = node (encode fields)`.
    fn represent(&self, index: usize, fields: &[Term]) -> Result<Thm> {
        let l = self.l;
        let mut member = self.least.intro(index, &self.encode_all(index, fields)?)?;
        for (stored, &field) in self.subset.stored[index].iter().zip(fields) {
            if let Stored::Recursive(domains) = stored {
                let arguments = l.fresh_all("a", domains);
                let child = l.evaluate(
                    self.transport.carry(field, self.erased(stored))?,
                    &arguments,
                );
                member = l.mp(member, l.close(&arguments, &[], self.rep_member(child)?)?)?;
            }
        }
        l.trans(
            l.cong_arg(self.new.rep, self.unfold_constructor(index, fields)?)?,
            self.rep_abs(member)?,
        )
    }

    /// The case equations, from `view`, which defines a variable.
    fn case_equations(&self, view: Thm) -> Result<Thm> {
        let (l, shape, representation) = (self.l, self.shape, &self.subset.representation);
        let (branches, x) = (shape.branches(l, shape.case), l.fresh("x", shape.ty));
        let (variables, mut decoders) = (representation.branches(l, shape.result), Vec::new());
        for (index, types) in representation.fields.iter().enumerate() {
            let codes = l.fresh_all("y", types);
            decoders.push(l.normalize(l.lambdas(
                &codes,
                l.apps(branches[index], &self.decode_all(index, &codes)?),
            )));
        }
        let dispatch = l.apps(l.sides(view)?.0, &decoders);
        let value = l.lambdas(
            &branches,
            l.lambda(x, l.app(dispatch, l.app(self.new.rep, x))),
        );
        let definition = l.unfold(l.assume(l.equation(shape.case, value)), &branches)?;
        let view = l.unfold(view, &variables)?;
        Equations::of_case(l, shape).specify(l, |index, fields| {
            let node = self.subset.nodes[index];
            let unfolded = l.unfold(definition, &[shape.construct(l, shape.ty, index, fields)])?;
            let on_node = l.trans(
                unfolded,
                l.cong_arg(dispatch, self.represent(index, fields)?)?,
            )?;

            let codes = l.fresh_all("y", &representation.fields[index]);
            let definitions = [
                view,
                l.assume(l.equation(node, representation.constructors[index])),
            ];
            let general = representation.view_equation(l, index, definitions, &codes)?;
            let mut subst = Subst::default();
            subst
                .terms
                .extend(variables.iter().copied().zip(decoders.iter().copied()));
            subst
                .terms
                .extend(codes.into_iter().zip(self.encode_all(index, fields)?));
            let chosen = l.normalized(l.trans(on_node, l.inst(general, &subst))?)?;

            let restored = self.subset.stored[index]
                .iter()
                .zip(fields)
                .map(|(stored, &field)| self.decode_encode(stored, field));
            let restored = l.cong_args(branches[index], &restored.collect::<Result<Vec<_>>>()?)?;
            l.trans(chosen, restored)
        })
    }

    fn prove(&self) -> Result<Thm> {
        let l = self.l;
        let value = self.subset.representation.view(l, self.shape.result)?;
        let view = l.fresh("view", l.type_of(value));
        let both = l.conj_intro(
            self.induction()?,
            self.case_equations(l.assume(l.equation(view, value)))?,
        )?;
        let code = l.fresh("r", self.subset.representation.carrier);
        let membership = l.generalize(&[code], self.new.rep_abs(l, code)?)?;
        Ok(l.cut(
            membership,
            self.subset.make_concrete(l, &[(view, value)], both),
        ))
    }
}

/// What the constants are specified by.
fn specification(l: &Logic, shape: &Shape) -> Term {
    let (motive, x) = (shape.motive(l), l.var("x", shape.ty));
    let induction = l.implies_all(
        &shape.induction_steps(l, motive),
        l.forall(&[x], l.app(motive, x)),
    );
    l.conj(
        l.forall(&[motive], induction),
        Equations::of_case(l, shape).specification(l),
    )
}

/// Defines the type and the constants of `shape`, and gives their specification:
/// `(∀P. steps ⟶ (∀x. P x)) ∧ (∀fs. (∀xs. case fs (C₁ xs) = f₁ xs) ∧ …)`.
/// The constructor `base` has no recursive field.
pub(super) fn construct(
    theory: &mut Theory,
    shape: &Shape,
    stored: Vec<Vec<Stored>>,
    base: usize,
) -> Result<Lemma> {
    let (l, local) = (theory.logic, shape.name.base());
    let subset = Arc::new(Subset::new(l, shape.name, stored)?);
    let morphisms =
        ["abs", "rep"].map(|morphism| theory.full_name(&format!("{local}.type.{morphism}")));
    let inhabited = Arc::clone(&subset);
    let new = NewType::claim(theory, shape.ty, morphisms, subset.predicate, move |l| {
        inhabited.witness(l, base)
    })?;

    let (mut open, mut constants) = (shape.clone(), Vec::new());
    for term in open
        .constructors
        .iter_mut()
        .map(|c| &mut c.term)
        .chain([&mut open.case])
    {
        let name = l
            .head_constant(*term)
            .ok_or_else(|| l.mismatch("a datatype", &[*term]))?;
        *term = l.var(name, l.type_of(*term));
        constants.push((name, *term));
    }
    let name = theory.lemma_name(&format!("{local}.specification"));
    let claim = Claim::constants(l, constants, name, specification(l, &open));
    theory.claim(claim, move |prover| {
        let (l, code) = (
            prover.logic,
            prover.logic.var("r", subset.representation.carrier),
        );
        let round_trip = l.equation(l.app(new.rep, l.app(new.abs, code)), code);
        let construction = Construction {
            l,
            shape: &open,
            subset: &subset,
            new: &new,
            transport: Transport {
                logic: l,
                datatypes: &prover.context.datatypes,
            },
            least: subset.least(l)?,
            membership: l
                .assume(l.forall(&[code], l.equation(round_trip, l.app(subset.member, code)))),
        };
        Ok(construction.prove()?)
    });
    l.find_lemma(name)
}
