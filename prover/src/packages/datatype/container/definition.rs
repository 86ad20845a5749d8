//! Defines one of `size`, `map`, `set` and `rel` on all the members of a group, by its equations.
//!
//! The equations go through a container's own function, as in `map (map_t f) xs`. The recursors
//! compute such calls along with the members' values, and an induction shows that they do.

use std::sync::Arc;

use super::super::equations::Equations;
use super::super::family::{Child, Induction, Variant};
use super::super::registry::{Datatypes, Group, Shape, applied, rewrite};
use super::lifting::{Kind, Lifting};
use super::sets::{same_members, set_type};
use crate::context::datatypes::Operation;
use crate::logic::exact::pairing;
use crate::logic::{Claim, Logic, Name, Result, Term, TermKind, Thm, Type};
use crate::proof::{ProofError, Prover};
use crate::theory::Theory;

pub(super) struct Definition {
    pub(super) group: Arc<Group>,
    pub(super) kind: Kind,
    /// The variables that the constants take before the value.
    pub(super) parameters: Vec<Term>,
    /// The function on each type parameter that matters.
    pub(super) given: Vec<(Type, Term)>,
}

/// A tuple of terms of one type, as `λs. s t₁ … tₙ`, so that normalisation takes it apart.
fn pack(l: &Logic, parts: &[Term]) -> Term {
    match *parts {
        [] => Term::TRUE,
        [only] => only,
        [first, ..] => {
            let ty = l.type_of(first);
            let selector = l.fresh("s", l.funs(&vec![ty; parts.len()], ty));
            l.lambda(selector, l.apps(selector, parts))
        }
    }
}

/// The part of type `ty` at `place`, of a tuple with `count` parts.
fn unpack(l: &Logic, tuple: Term, ty: Type, place: usize, count: usize) -> Term {
    if count == 1 {
        return tuple;
    }
    let parts = l.fresh_all("t", &vec![ty; count]);
    l.app(tuple, l.lambdas(&parts, parts[place]))
}

/// The proof of a definition. A *call* is a function on one of the family's types that mentions a
/// constant being defined. A container may have several calls, or none.
struct Proof<'a> {
    l: &'a Logic,
    prover: &'a Prover<'a>,
    group: &'a Group,
    lifting: Lifting<'a>,
    /// The variables that stand for the constants.
    unknowns: &'a [Term],
    /// For each type of the family.
    calls: Vec<Vec<Term>>,
}

impl Proof<'_> {
    /// `⊢ call (C fields) = t`, by the equations of the container that the call belongs to.
    fn unfold_container(&self, call: Term, variant: Variant, fields: &[Term]) -> Result<Thm> {
        let (l, datatypes, family) = (self.l, self.lifting.datatypes, &self.group.family);
        let (name, term) = (
            family.shapes[variant.ty].name,
            l.app(call, family.construct(l, variant, fields)),
        );
        let container = datatypes.containers.latest(l, name);
        let operation = match self.lifting.kind {
            Kind::Size(_) => datatypes.sizes.latest(l, name),
            Kind::Map(_) => container.map(|container| &container.map),
            Kind::Rel(_) => container.map(|container| &container.rel),
            Kind::Set(_) => None,
        };
        let operation = operation.ok_or_else(|| l.mismatch("a container", &[term]))?;
        let others = l.fresh_all("y", &l.strip_fun(l.type_of(term)).0);
        let equation = l.cite(operation.equations[variant.index]);
        l.abs_all(&others, rewrite(l, equation, l.apps(term, &others))?)
    }

    /// Whether a call on this type is given by [`Lifting::on_constructor`]. That of `set` on a
    /// container is a union, which has no equations of its own.
    fn is_lifted(&self, ty: usize) -> bool {
        ty < self.group.family.members || matches!(self.lifting.kind, Kind::Set(_))
    }

    /// The value of a call on a constructor.
    fn value(&self, call: Term, variant: Variant, fields: &[Term]) -> Result<Term> {
        if self.is_lifted(variant.ty) {
            return (self.lifting).on_constructor(
                &self.group.family.shapes[variant.ty],
                variant.index,
                fields,
            );
        }
        Ok(self
            .l
            .sides(self.unfold_container(call, variant, fields)?)?
            .1)
    }

    /// `⊢ call (C fields) = value` in normal form, on a container.
    fn unfold(&self, call: Term, variant: Variant, fields: &[Term]) -> Result<Thm, ProofError> {
        let l = self.l;
        let &Kind::Set(element) = self.lifting.kind else {
            return Ok(self.unfold_container(call, variant, fields)?);
        };
        let left = l.evaluate(call, &[self.group.family.construct(l, variant, fields)]);
        same_members(
            self.prover,
            element,
            left,
            l.normalize(self.value(call, variant, fields)?),
        )
    }

    /// Puts `replace(child, call, argument)` for each call on one of the children.
    fn replace_calls(
        &self,
        term: Term,
        children: &[Child],
        replace: &mut dyn FnMut(usize, Term, Term) -> Term,
    ) -> Term {
        let l = self.l;
        match l.kind(term) {
            TermKind::App(function, argument) => {
                let is_call = || {
                    self.unknowns
                        .iter()
                        .any(|&unknown| l.occurs(unknown, function))
                };
                let is_value = |child: &Child| {
                    child.field == l.head(argument) && l.type_of(child.value) == l.type_of(argument)
                };
                match children.iter().position(is_value).filter(|_| is_call()) {
                    Some(child) => replace(child, function, argument),
                    None => {
                        let function = self.replace_calls(function, children, replace);
                        l.app(function, self.replace_calls(argument, children, replace))
                    }
                }
            }
            TermKind::Abs(..) => l.open(term).map_or(term, |(variable, body)| {
                l.lambda(variable, self.replace_calls(body, children, replace))
            }),
            _ => term,
        }
    }

    /// Finds the calls on containers that the members' equations lead to.
    fn find_calls(&mut self) -> Result<()> {
        let (l, family) = (self.l, &self.group.family);
        let mut pending: Vec<(usize, Term)> = (0..family.members)
            .map(|ty| (ty, self.calls[ty][0]))
            .collect();
        while let Some((ty, call)) = pending.pop() {
            let mut found = Vec::new();
            for variant in family.variants().filter(|variant| variant.ty == ty) {
                let fields = family.fresh_fields(l, variant);
                let children = family.children(l, variant, &fields);
                self.replace_calls(
                    self.value(call, variant, &fields)?,
                    &children,
                    &mut |child, call, argument| {
                        found.push((children[child].ty, call));
                        l.app(call, argument)
                    },
                );
            }
            for (ty, call) in found {
                if !self.calls[ty].contains(&call) {
                    self.calls[ty].push(call);
                    pending.push((ty, call));
                }
            }
        }
        Ok(())
    }

    /// The tuple of all the calls on a value.
    fn results(&self, ty: usize, value: Term) -> Term {
        let calls = self.calls[ty].iter().map(|&call| self.l.app(call, value));
        pack(self.l, &calls.collect::<Vec<_>>())
    }

    /// The recursors' branch for a constructor.
    fn branch(&self, variant: Variant) -> Result<Term> {
        let (l, family) = (self.l, &self.group.family);
        let fields = family.fresh_fields(l, variant);
        let children = family.children(l, variant, &fields);
        let result = |child: &Child| {
            let tuple = l.lambdas(&child.arguments, self.results(child.ty, child.value));
            l.fresh("r", l.type_of(tuple))
        };
        let results: Vec<Term> = children.iter().map(result).collect();
        let mut recall = |child: usize, call, argument| {
            let (calls, ty) = (
                &self.calls[children[child].ty],
                l.type_of(l.app(call, argument)),
            );
            let place = calls
                .iter()
                .position(|&known| known == call)
                .unwrap_or_default();
            unpack(
                l,
                l.apps(results[child], &l.strip_app(argument).1),
                ty,
                place,
                calls.len(),
            )
        };
        let mut values = Vec::new();
        for &call in &self.calls[variant.ty] {
            values.push(self.replace_calls(
                self.value(call, variant, &fields)?,
                &children,
                &mut recall,
            ));
        }
        Ok(l.normalize(l.lambdas(&fields, l.lambdas(&results, pack(l, &values)))))
    }

    /// `⊢ values = function (C fields)`, where `values` packs those of the calls. `agreements` say of
    /// each child that the calls on it are what its type's function gives.
    fn fold(
        &self,
        function: Term,
        variant: Variant,
        fields: &[Term],
        agreements: &[Thm],
    ) -> Result<Thm> {
        let (l, family) = (self.l, &self.group.family);
        let branch = l.strip_app(function).1[family.number(variant)];
        let values = l.normalized(l.cong_args(l.apps(branch, fields), agreements)?)?;
        let equation = l.cite(self.group.recursors[variant.ty].equations[variant.index]);
        let unfolded = rewrite(
            l,
            equation,
            l.app(function, family.construct(l, variant, fields)),
        )?;
        l.trans(values, l.sym(unfolded)?)
    }

    /// `⊢ ∀x. results x = function x` for each type, from `definitions`, which say so of the members.
    fn agreement(&self, functions: &[Term], definitions: &[Thm]) -> Result<Vec<Thm>, ProofError> {
        let (l, family) = (self.l, &self.group.family);
        if !family.is_nested() {
            let pointwise = |(&definition, ty)| {
                let x = l.fresh("x", ty);
                l.generalize(&[x], l.cong_fun(definition, x)?)
            };
            return Ok(definitions
                .iter()
                .zip(family.types())
                .map(pointwise)
                .collect::<Result<_>>()?);
        }
        let motives = family.motives_by(l, |ty, x| {
            l.equation(self.results(ty, x), l.app(functions[ty], x))
        });
        Induction::of(l, self.group).everywhere(&motives, |case| {
            let (variant, fields) = (case.variant, &case.fields);
            if let Some(&definition) = definitions.get(variant.ty) {
                return Ok(l.cong_fun(definition, case.value)?);
            }
            let agree = |(child, &known): (&Child, &Thm)| {
                l.abs_all(&child.arguments, l.spec_all(known, &child.arguments)?)
            };
            let agreements = case.children.iter().zip(&case.hypotheses).map(agree);
            let folded = self.fold(
                functions[variant.ty],
                variant,
                fields,
                &agreements.collect::<Result<Vec<_>>>()?,
            )?;
            let (mut parts, mut unfolded) = (Vec::new(), Vec::new());
            for &call in &self.calls[variant.ty] {
                parts.push(l.fresh("t", l.type_of(l.app(call, case.value))));
                unfolded.push(self.unfold(call, variant, fields)?);
            }
            let packed = l.cong_args(l.lambdas(&parts, pack(l, &parts)), &unfolded)?;
            Ok(l.trans(l.normalized(packed)?, folded)?)
        })
    }

    /// Proves the specification of `equations`, under hypotheses that define the unknowns.
    fn specify(&self, equations: &Equations) -> Result<Thm, ProofError> {
        let (l, family, parameters) = (self.l, &self.group.family, &equations.branches);
        let variants: Vec<Variant> = family.variants().collect();
        let branches = variants
            .iter()
            .map(|&variant| self.branch(variant))
            .collect::<Result<Vec<_>>>()?;
        let functions: Vec<Term> = (self.group.recursors.iter().zip(family.types()))
            .map(|(recursor, ty)| applied(l, recursor.term, &branches, ty))
            .collect();
        let define = |(&unknown, &function)| {
            l.unfold(
                l.assume(l.equation(unknown, l.lambdas(parameters, function))),
                parameters,
            )
        };
        let definitions = self.unknowns.iter().zip(&functions).map(define);
        let agreement = self.agreement(&functions, &definitions.collect::<Result<Vec<_>>>()?)?;
        Ok(equations.specify(l, |number, variables| {
            let variant = variants[number];
            let (fields, others) = variables.split_at(family.field_types(variant).len());
            let agree = |child: &Child| {
                l.abs_all(&child.arguments, l.spec(agreement[child.ty], child.value)?)
            };
            let agreements = family
                .children(l, variant, fields)
                .iter()
                .map(agree)
                .collect::<Result<Vec<_>>>()?;
            let folded = self.fold(functions[variant.ty], variant, fields, &agreements)?;
            let defined = l.spec(agreement[variant.ty], family.construct(l, variant, fields))?;
            let equation = l.trans(defined, l.sym(folded)?)?;
            let equation = others
                .iter()
                .try_fold(equation, |equation, &y| l.cong_fun(equation, y))?;
            l.convert(equation, equations.statements[number])
        })?)
    }
}

impl Definition {
    /// The type of the constant for a member.
    pub(super) fn constant_type(&self, l: &Logic, member: Type) -> Type {
        let result = match &self.kind {
            Kind::Size(_) => l.nat(),
            Kind::Map(images) => l.instantiate_type(member, &images.types),
            Kind::Set(element) => set_type(l, *element),
            Kind::Rel(images) => l.fun(l.instantiate_type(member, &images.types), Type::BOOL),
        };
        let parameters: Vec<Type> = self.parameters.iter().map(|&f| l.type_of(f)).collect();
        l.funs(&parameters, l.fun(member, result))
    }

    /// [`Lifting::known`], with `heads` for the constants.
    pub(super) fn known(&self, l: &Logic, heads: &[Term]) -> Vec<(Type, Term)> {
        let members = self.group.family.own().iter().zip(heads);
        let members = members.map(|(shape, &head)| (shape.ty, l.apps(head, &self.parameters)));
        members.chain(self.given.iter().copied()).collect()
    }

    fn equations(&self, l: &Logic, datatypes: &Datatypes, heads: &[Term]) -> Result<Equations> {
        let (family, known) = (&self.group.family, self.known(l, heads));
        let lifting = Lifting {
            l,
            datatypes,
            kind: &self.kind,
            known: &known,
        };
        let (mut variables, mut statements) = (Vec::new(), Vec::new());
        for variant in family.own_variants() {
            let fields = family.variables(l, variant);
            let left = l.app(known[variant.ty].1, family.construct(l, variant, &fields));
            let right =
                lifting.on_constructor(&family.shapes[variant.ty], variant.index, &fields)?;
            let others = Vec::from_iter(
                l.as_fun(l.type_of(left))
                    .map(|(other, _)| l.var("y", other)),
            );
            statements.push(l.equation(l.apps(left, &others), l.evaluate(right, &others)));
            variables.push([fields, others].concat());
        }
        Ok(Equations {
            branches: self.parameters.clone(),
            fields: variables,
            statements,
        })
    }

    /// Specifies the constants `names`, one for each member. Their equations become the fact `local`.
    pub(super) fn specify(
        self,
        theory: &mut Theory,
        names: &[Name],
        local: &str,
    ) -> Result<Vec<Operation>> {
        let (l, group) = (theory.logic, Arc::clone(&self.group));
        let (mut unknowns, mut constants) = (Vec::new(), Vec::new());
        for (&name, shape) in names.iter().zip(group.family.own()) {
            let ty = self.constant_type(l, shape.ty);
            unknowns.push(l.var(name, ty));
            constants.push(l.constant(name, ty));
        }
        let open = self.equations(l, &theory.context.datatypes, &unknowns)?;
        let (mut stated, subst) = (open.clone(), pairing(&unknowns, &constants));
        for statement in &mut stated.statements {
            *statement = l.instantiate(*statement, &subst);
        }
        let name = theory.lemma_name(&format!("{local}.specification"));
        let specified = names
            .iter()
            .copied()
            .zip(unknowns.iter().copied())
            .collect();
        let claim = Claim::constants(l, specified, name, open.specification(l));
        let specification = claim.lemmas()[0];
        theory.claim(claim, move |prover| {
            let (l, family) = (prover.logic, &self.group.family);
            let known = self.known(l, &unknowns);
            let mut calls = vec![Vec::new(); family.shapes.len()];
            for (own, &(_, call)) in calls.iter_mut().zip(&known).take(family.members) {
                own.push(call);
            }
            let lifting = Lifting {
                l,
                datatypes: &prover.context.datatypes,
                kind: &self.kind,
                known: &known,
            };
            let mut proof = Proof {
                l,
                prover,
                group: &self.group,
                lifting,
                unknowns: &unknowns,
                calls,
            };
            proof.find_calls()?;
            proof.specify(&open)
        });
        let mut lemmas = stated
            .state(theory, local, move |l| Ok(l.cite(specification)))
            .into_iter();
        let operation = |(constant, shape): (Term, &Shape)| Operation {
            constant,
            equations: lemmas.by_ref().take(shape.constructors.len()).collect(),
        };
        Ok(constants
            .into_iter()
            .zip(group.family.own())
            .map(operation)
            .collect())
    }
}
