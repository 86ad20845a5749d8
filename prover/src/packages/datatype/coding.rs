//! How the values of a family's types are coded in its carrier, and the proofs that containers are
//! coded faithfully.
//!
//! A member's `rep` comes from its type definition. That of a container is defined by recursion.

use super::family::{Case, Induction, Variant};
use super::nested::container_induction;
use super::phantom::Transport;
use super::recursor::Recursion;
use super::registry::Family;
use super::subset::Subsets;
use crate::context::Variants;
use crate::logic::exact::pairing;
use crate::logic::{LemmaName, Logic, Result, Term, Thm, Type};
use crate::packages::inductive::Least;

/// `λarguments. outer (function arguments)`, in normal form.
pub(super) fn lift(l: &Logic, outer: Term, function: Term, domains: &[Type]) -> Term {
    let arguments = l.fresh_all("a", domains);
    l.normalize(l.lambdas(&arguments, l.app(outer, l.apps(function, &arguments))))
}

/// The case constant of the representation at one result type, as a variable.
pub(super) struct View {
    pub(super) variable: Term,
    pub(super) value: Term,
    branches: Vec<Term>,
    /// The definition, applied to the branches.
    unfolded: Thm,
}

impl View {
    pub(super) fn new(l: &Logic, subsets: &Subsets, result: Type) -> Result<Self> {
        let value = subsets.representation.view(l, result)?;
        let variable = l.fresh("view", l.type_of(value));
        let branches = subsets.representation.branches(l, result);
        let unfolded = l.unfold(l.assume(l.equation(variable, value)), &branches)?;
        Ok(Self {
            variable,
            value,
            branches,
            unfolded,
        })
    }

    /// `⊢ view branches (node codes) = branch codes` in normal form, for the constructor `number`.
    pub(super) fn reduce(
        &self,
        l: &Logic,
        subsets: &Subsets,
        branches: &[Term],
        number: usize,
        codes: &[Term],
    ) -> Result<Thm> {
        let representation = &subsets.representation;
        let node = l.assume(l.equation(subsets.nodes[number], representation.constructors[number]));
        let variables = l.fresh_all("y", &representation.fields[number]);
        let general = representation.view_equation(l, number, [self.unfolded, node], &variables)?;
        let subst = pairing(
            &[&self.branches[..], &variables].concat(),
            &[branches, codes].concat(),
        );
        l.normalized(l.inst(general, &subst))
    }
}

/// The lists have an entry for each type, though the containers' theorems are added late.
pub(super) struct Coding<'a> {
    pub(super) l: &'a Logic,
    pub(super) family: &'a Family,
    pub(super) subsets: &'a Subsets,
    pub(super) transport: Transport<'a>,
    pub(super) least: Least<'a>,
    /// Those of the containers are variables.
    pub(super) abs: Vec<Term>,
    pub(super) rep: Vec<Term>,
    /// `∀x. abs (rep x) = x`.
    pub(super) inverse: Vec<Thm>,
    /// `∀x. member (rep x)`.
    pub(super) inside: Vec<Thm>,
}

/// What [`Coding::add_containers`] leaves to its caller.
#[derive(Default)]
pub(super) struct CodedContainers {
    /// For each of their constructors, `∀xs. rep (C xs) = node (encode xs)`.
    pub(super) equations: Vec<Thm>,
    /// The variables with their values. A value may mention the variables after it.
    pub(super) definitions: Vec<(Term, Term)>,
}

impl Coding<'_> {
    pub(super) fn code_types(&self, variant: Variant) -> &[Type] {
        &self.subsets.representation.fields[self.family.number(variant)]
    }

    pub(super) fn node(&self, variant: Variant) -> Term {
        self.subsets.nodes[self.family.number(variant)]
    }

    /// The type of a field once its values are coded, and before its phantom arguments are erased.
    pub(super) fn raw_type(&self, field: Type) -> Type {
        let recursion = self.family.recursion(self.l, field);
        recursion.map_or(field, |(domains, _)| {
            self.l.funs(&domains, self.subsets.representation.carrier)
        })
    }

    /// Applies one of `functions` to the values of `term`, if a field of this type is recursive.
    fn through(&self, functions: &[Term], field: Type, term: Term) -> Term {
        let recursion = self.family.recursion(self.l, field);
        recursion.map_or(term, |(domains, ty)| {
            lift(self.l, functions[ty], term, &domains)
        })
    }

    fn raw(&self, field: Term) -> Term {
        self.through(&self.rep, self.l.type_of(field), field)
    }

    pub(super) fn encode(&self, variant: Variant, fields: &[Term]) -> Result<Vec<Term>> {
        let encode = |(&field, &code)| self.transport.carry(self.raw(field), code);
        fields
            .iter()
            .zip(self.code_types(variant))
            .map(encode)
            .collect()
    }

    pub(super) fn decode(&self, variant: Variant, codes: &[Term]) -> Result<Vec<Term>> {
        let decode = |(&code, &field)| {
            let raw = self.transport.carry(code, self.raw_type(field))?;
            Ok(self.through(&self.abs, field, raw))
        };
        codes
            .iter()
            .zip(self.family.field_types(variant))
            .map(decode)
            .collect()
    }

    /// From `a = b`, derives the equation between their images in the type `to`.
    pub(super) fn carry_equation(&self, equation: Thm, to: Type) -> Result<Thm> {
        let l = self.l;
        let any = l.fresh("x", l.type_of(l.sides(equation)?.0));
        l.normalized(l.cong_arg(l.lambda(any, self.transport.carry(any, to)?), equation)?)
    }

    /// `⊢ decode (encode field) = field`, for a variable whose code has the type `code`.
    pub(super) fn decode_encode(&self, field: Term, code: Type) -> Result<Thm> {
        let (l, field_type) = (self.l, self.l.type_of(field));
        let transported = self.transport.round_trip(self.raw(field), code)?;
        let Some((domains, ty)) = self.family.recursion(l, field_type) else {
            return Ok(transported);
        };
        let (arguments, any) = (
            l.fresh_all("a", &domains),
            l.fresh("x", self.raw_type(field_type)),
        );
        let back = l.lambda(any, lift(l, self.abs[ty], any, &domains));
        let restored = l.spec(self.inverse[ty], l.apps(field, &arguments))?;
        l.trans(
            l.normalized(l.cong_arg(back, transported)?)?,
            l.abs_all(&arguments, restored)?,
        )
    }

    /// `⊢ member (node (encode fields))`. The fields are variables. For those of a container's type,
    /// `case` has the hypotheses, unless the containers are coded already.
    pub(super) fn node_inside(
        &self,
        variant: Variant,
        fields: &[Term],
        case: Option<&Case>,
    ) -> Result<Thm> {
        let (l, codes) = (self.l, self.encode(variant, fields)?);
        let mut holds = self.least.intro(self.family.number(variant), &codes)?;
        for child in self.family.children(l, variant, &codes) {
            let coded = l.normalize(child.value);
            let (_, value) = l
                .as_app(coded)
                .ok_or_else(|| l.mismatch("a code", &[coded]))?;
            let inside = match case.and_then(|case| case.hypothesis(fields[child.place])) {
                Some(hypothesis) => l.spec_all(hypothesis, &l.strip_app(value).1)?,
                None => l.spec(self.inside[child.ty], value)?,
            };
            holds = l.mp(holds, l.close(&child.arguments, &[], inside)?)?;
        }
        Ok(holds)
    }

    /// A constructor of [`Family::containers`], in the whole family.
    fn outer(&self, variant: Variant) -> Variant {
        Variant {
            ty: self.family.members + variant.ty,
            ..variant
        }
    }

    /// Defines the containers' `rep` by recursion.
    fn define_rep(&self, induction: Induction) -> Result<CodedContainers> {
        let (l, containers) = (self.l, induction.family);
        let results = vec![self.subsets.representation.carrier; containers.shapes.len()];
        let mut steps = Vec::new();
        for variant in containers.variants() {
            let (fields, outer) = (containers.fresh_fields(l, variant), self.outer(variant));
            let (mut codes, mut variables) = (self.encode(outer, &fields)?, fields.clone());
            for child in containers.children(l, variant, &fields) {
                let result = l.fresh("r", self.raw_type(l.type_of(child.field)));
                codes[child.place] = self
                    .transport
                    .carry(result, l.type_of(codes[child.place]))?;
                variables.push(result);
            }
            steps.push(l.normalize(l.lambdas(&variables, l.apps(self.node(outer), &codes))));
        }
        let branches: Vec<Term> = steps
            .iter()
            .map(|&step| l.fresh("f", l.type_of(step)))
            .collect();
        let recursion = Recursion::new(induction, self.transport.datatypes)?;
        let solution = recursion.solve(recursion.well_foundedness()?, &branches, &results)?;
        let functions = self.rep[self.family.members..].iter().zip(&solution.values);
        let definitions: Vec<Thm> = (functions.clone())
            .map(|(&rep, &value)| l.assume(l.equation(rep, value)))
            .collect();
        let (subst, mut equations) = (pairing(&branches, &steps), Vec::new());
        for variant in containers.variants() {
            let fields = containers.fresh_fields(l, variant);
            let equation = l.inst(solution.equation(&definitions, variant, &fields)?, &subst);
            equations.push(l.generalize(&fields, l.normalized(equation)?)?);
        }
        let definitions = functions.map(|(&rep, &value)| (rep, l.instantiate(value, &subst)));
        Ok(CodedContainers {
            equations,
            definitions: definitions.collect(),
        })
    }

    /// From the equality of the codes of `other` and of the case's field at `place`, derives theirs.
    fn same_field(&self, case: &Case, place: usize, other: Term, codes: Thm) -> Result<Thm> {
        let (l, field) = (self.l, case.fields[place]);
        let (field_type, code) = (
            l.type_of(field),
            self.code_types(self.outer(case.variant))[place],
        );
        let [left, right] = [other, field].map(|x| self.transport.round_trip(self.raw(x), code));
        let carried = self.carry_equation(codes, self.raw_type(field_type))?;
        let raw = l.trans(l.trans(l.sym(left?)?, carried)?, right?)?;
        let Some((domains, ty)) = self.family.recursion(l, field_type) else {
            return Ok(raw);
        };
        let arguments = l.fresh_all("a", &domains);
        let pointwise = arguments
            .iter()
            .try_fold(raw, |equation, &a| l.cong_fun(equation, a))?;
        let pointwise = l.normalized(pointwise)?;
        let [y, x] = [other, field].map(|function| l.apps(function, &arguments));
        let same = match case.hypothesis(field) {
            Some(hypothesis) => l.mp(l.spec(l.spec_all(hypothesis, &arguments)?, y)?, pointwise)?,
            None => {
                let decoded = l.cong_arg(self.abs[ty], pointwise)?;
                let from = l.sym(l.spec(self.inverse[ty], y)?)?;
                l.trans(l.trans(from, decoded)?, l.spec(self.inverse[ty], x)?)?
            }
        };
        l.abs_all(&arguments, same)
    }

    /// From `node (encode others) = node (encode fields)`, where the constructor on the left is the
    /// one at `index` and the one on the right is the case's, derives that the values are equal.
    fn same_value(
        &self,
        view: &View,
        case: &Case,
        index: usize,
        others: &[Term],
        nodes: Thm,
    ) -> Result<Thm> {
        let (l, family, right) = (self.l, self.family, self.outer(case.variant));
        let left = Variant { index, ..right };
        let codes = self.encode(left, others)?;
        let branch = |variant: Variant| {
            let found = l.fresh_all("y", self.code_types(variant));
            if variant != left {
                return l.lambdas(&found, Term::FALSE);
            }
            let same = codes.iter().zip(&found).map(|(&a, &b)| l.equation(a, b));
            l.normalize(l.lambdas(&found, l.conj_all(&same.collect::<Vec<_>>())))
        };
        let branches: Vec<Term> = family.variants().map(branch).collect();
        let reduce = |variant, codes: &[Term]| {
            view.reduce(l, self.subsets, &branches, family.number(variant), codes)
        };
        let viewed = l.cong_arg(l.apps(view.variable, &branches), nodes)?;
        let viewed = l.trans(l.sym(reduce(left, &codes)?)?, viewed)?;
        let viewed = l.trans(viewed, reduce(right, &self.encode(right, &case.fields)?)?)?;
        let reflexive: Vec<Thm> = codes.iter().map(|&code| l.refl(code)).collect();
        let observed = l.eq_mp(viewed, l.conj_intro_all(&reflexive)?)?;
        if left != right {
            return l.false_elim(
                observed,
                l.equation(family.construct(l, left, others), case.value),
            );
        }
        let parts = l
            .conj_parts(observed, others.len())?
            .into_iter()
            .enumerate();
        let fields = parts.map(|(place, codes)| self.same_field(case, place, others[place], codes));
        l.cong_args(l.head(case.value), &fields.collect::<Result<Vec<_>>>()?)
    }

    /// `∀x y. rep y = rep x ⟶ y = x`, for each container.
    fn injectivity(
        &self,
        induction: Induction,
        view: &View,
        equations: &[Thm],
    ) -> Result<Vec<Thm>> {
        let (l, containers, rep) = (self.l, induction.family, &self.rep[self.family.members..]);
        let same_code = |ty: usize, y, x| l.equation(l.app(rep[ty], y), l.app(rep[ty], x));
        let determined = containers.motives_by(l, |ty, x| {
            let y = l.fresh("y", l.type_of(x));
            l.forall(&[y], l.implies(same_code(ty, y, x), l.equation(y, x)))
        });
        let unfold =
            |variant, fields: &[Term]| l.spec_all(equations[containers.number(variant)], fields);
        induction.everywhere(&determined, |case| {
            let (ty, y) = (case.variant.ty, l.fresh("y", l.type_of(case.value)));
            let same = same_code(ty, y, case.value);
            let coded = l.trans(l.assume(same), unfold(case.variant, &case.fields)?)?;
            let mut branches = Vec::new();
            for variant in containers.variants().filter(|variant| variant.ty == ty) {
                let others = containers.fresh_fields(l, variant);
                let is_other = l.assume(l.equation(y, containers.construct(l, variant, &others)));
                let node = l.trans(l.cong_arg(rep[ty], is_other)?, unfold(variant, &others)?)?;
                let nodes = l.trans(l.sym(node)?, coded)?;
                let equal = self.same_value(view, case, variant.index, &others, nodes)?;
                branches.push((others, l.trans(is_other, equal)?));
            }
            let variants = Variants::of(l, self.transport.datatypes, l.type_of(y));
            let variants = variants.ok_or_else(|| l.mismatch("a container", &[y]))?;
            l.close(&[y], &[same], variants.exhaust(l, y, &branches)?)
        })
    }

    /// Extends the coding from the members to the containers. `view` gives truth values.
    pub(super) fn add_containers(&mut self, view: &View) -> Result<CodedContainers> {
        let (l, members, containers) = (self.l, self.family.members, self.family.containers());
        let carrier = self.subsets.representation.carrier;
        for shape in &containers.shapes {
            self.abs.push(l.fresh("abs", l.fun(carrier, shape.ty)));
            self.rep.push(l.fresh("rep", l.fun(shape.ty, carrier)));
        }
        let rule = container_induction(l, self.transport.datatypes, &containers)?;
        let induction = Induction {
            l,
            family: &containers,
            rule,
        };
        let mut coded = self.define_rep(induction)?;

        let subsets = &self.subsets.variables[members..];
        let is_inside = containers.motives_by(l, |ty, x| {
            l.app(subsets[ty], l.app(self.rep[members + ty], x))
        });
        let inside = induction.everywhere(&is_inside, |case| {
            let unfolded = l.spec_all(
                coded.equations[containers.number(case.variant)],
                &case.fields,
            )?;
            let holds = self.node_inside(self.outer(case.variant), &case.fields, Some(case))?;
            l.eq_mp_back(l.cong_arg(subsets[case.variant.ty], unfolded)?, holds)
        })?;
        self.inside.extend(inside);

        for (ty, injective) in
            (members..).zip(self.injectivity(induction, view, &coded.equations)?)
        {
            let (abs, rep) = (self.abs[ty], self.rep[ty]);
            let (x, code) = (
                l.fresh("x", self.family.shapes[ty].ty),
                l.fresh("r", carrier),
            );
            let value = l.lambda(code, l.select(l.lambda(x, l.equation(l.app(rep, x), code))));
            let law = l.instance(LemmaName::LeftInverse, &[("f", rep), ("g", abs), ("a", x)])?;
            let inverse = l.mp_all(law, &[injective, l.assume(l.equation(abs, value))])?;
            self.inverse.push(l.generalize(&[x], inverse)?);
            coded.definitions.insert(0, (abs, value));
        }
        Ok(coded)
    }
}
