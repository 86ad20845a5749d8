//! Structural recursion: the direct-subterm relation is well founded, and so there are recursors.
//!
//! The relation is on the sum of a family's types, and the recursion goes to the sum of their results.

use std::sync::Arc;

use super::declare;
use super::equations::Equations;
use super::family::{Case, Child, Induction, Variant};
use super::registry::{Datatypes, Family, Recursor, numbered};
use crate::logic::{Claim, ConstName, Lemma, LemmaName, Logic, Name, Result, Term, Thm, Type};
use crate::packages::NewName;
use crate::packages::recursion::sum::Sum;
use crate::steps::constructors::{Branching, Member, RecursiveField, Subterms};
use crate::syntax::Error;
use crate::theory::Theory;

fn sum_of(l: &Logic, datatypes: &Datatypes, types: &[Type]) -> Result<Sum> {
    Sum::new(l, datatypes, types).ok_or_else(|| l.mismatch("a sum", &[]))
}

/// Functions on the sum of a family's types.
struct Inputs<'a> {
    l: &'a Logic,
    family: &'a Family,
    sum: Sum,
}

impl<'a> Inputs<'a> {
    fn new(l: &'a Logic, datatypes: &Datatypes, family: &'a Family) -> Result<Self> {
        Ok(Self {
            l,
            family,
            sum: sum_of(l, datatypes, &family.types())?,
        })
    }

    /// For each type, the function that is `branch` on each constructor.
    fn by_cases(&self, result: Type, branch: impl Fn(Variant, &[Term]) -> Term) -> Vec<Term> {
        self.family.motives_by(self.l, |ty, x| {
            let shape = &self.family.shapes[ty];
            shape.case_of(self.l, result, x, |index, fields| {
                branch(Variant { ty, index }, fields)
            })
        })
    }

    /// `⊢ join functions (inject (C fields)) = branch fields`, for functions from [`Self::by_cases`].
    fn reduce(&self, functions: &[Term], variant: Variant, fields: &[Term]) -> Result<Thm> {
        let (l, value) = (self.l, self.family.construct(self.l, variant, fields));
        let selected = l.normalized(self.sum.select(l, functions, variant.ty, value)?)?;
        l.trans(
            selected,
            self.family.reduce(l, variant, l.sides(selected)?.1)?,
        )
    }

    fn embed(&self, child: &Child) -> Term {
        self.sum.inject(self.l, child.ty, child.value)
    }

    /// The ways for `y` to be a direct subterm of a constructor with these fields.
    fn places(&self, y: Term, variant: Variant, fields: &[Term]) -> Vec<Term> {
        let l = self.l;
        let place = |child: &Child| {
            l.normalize(l.exists(&child.arguments, l.equation(y, self.embed(child))))
        };
        self.family
            .children(l, variant, fields)
            .iter()
            .map(place)
            .collect()
    }

    /// For each type, the predicate of having `y` as a direct subterm.
    fn parents(&self, y: Term) -> Vec<Term> {
        self.by_cases(Type::BOOL, |variant, fields| {
            self.l.disj_all(&self.places(y, variant, fields))
        })
    }

    /// `λy x.` that `y` is a direct subterm of `x`.
    fn relation(&self) -> Result<Term> {
        let y = self.l.fresh("y", self.sum.ty);
        Ok(self
            .l
            .normalize(self.l.lambda(y, self.sum.join(self.l, &self.parents(y))?)))
    }

    /// Describes the relation that the lemma `wellfounded` is about.
    fn describe(&self, wellfounded: Lemma) -> Subterms {
        let (l, family) = (self.l, self.family);
        let recursive = |(place, &field): (usize, &Type)| {
            let (domains, member) = family.recursion(l, field)?;
            Some(RecursiveField {
                place,
                arity: domains.len(),
                member,
            })
        };
        let member = |(ty, embedding): (usize, Term)| {
            let shape = &family.shapes[ty];
            let branching = |(index, constructor): (usize, Name)| {
                let fields = shape.constructors[index].fields.iter().enumerate();
                Branching {
                    constructor,
                    case: family.cases[ty][index],
                    fields: fields.filter_map(recursive).collect(),
                }
            };
            let constructors = shape.constructor_names(l).into_iter().enumerate();
            Member {
                ty: shape.ty,
                embedding,
                constructors: constructors.map(branching).collect(),
            }
        };
        let embeddings = family.motives_by(l, |ty, x| self.sum.inject(l, ty, x));
        Subterms {
            wellfounded,
            members: embeddings.into_iter().enumerate().map(member).collect(),
            sum_cases: self.sum.case_equations(),
        }
    }
}

/// The proofs about recursion over a family.
pub(super) struct Recursion<'a> {
    l: &'a Logic,
    datatypes: &'a Datatypes,
    induction: Induction<'a>,
    inputs: Inputs<'a>,
    relation: Term,
}

/// The body of a recursion: each constructor's branch takes its fields, and then the results on the
/// recursive ones.
struct Body<'a> {
    l: &'a Logic,
    inputs: &'a Inputs<'a>,
    outputs: Sum,
    /// Variables.
    branches: &'a [Term],
}

impl Body<'_> {
    fn branch(&self, variant: Variant, fields: &[Term]) -> Term {
        self.l
            .apps(self.branches[self.inputs.family.number(variant)], fields)
    }

    /// The body on each type, with `function` for the recursive calls.
    fn functions(&self, function: Term) -> Result<Vec<Term>> {
        let (l, inputs) = (self.l, self.inputs);
        let calls = self.components(function)?;
        Ok(inputs.by_cases(self.outputs.ty, |variant, fields| {
            let step = recursive_step(
                l,
                inputs.family,
                self.branch(variant, fields),
                &calls,
                variant,
                fields,
            );
            self.outputs.inject(l, variant.ty, step)
        }))
    }

    /// The function on each type that a function between the sums stands for.
    fn components(&self, function: Term) -> Result<Vec<Term>> {
        let l = self.l;
        let component = |(ty, domain)| {
            let x = l.fresh("x", domain);
            let result = l.app(function, self.inputs.sum.inject(l, ty, x));
            Ok(l.normalize(l.lambda(x, self.outputs.project(l, ty, result)?)))
        };
        self.inputs
            .family
            .types()
            .into_iter()
            .enumerate()
            .map(component)
            .collect()
    }
}

/// `partial`, a branch with its fields, applied to the values of `functions` on the recursive fields.
fn recursive_step(
    l: &Logic,
    family: &Family,
    partial: Term,
    functions: &[Term],
    variant: Variant,
    fields: &[Term],
) -> Term {
    let result =
        |child: Child| l.lambdas(&child.arguments, l.app(functions[child.ty], child.value));
    let results: Vec<Term> = family
        .children(l, variant, fields)
        .into_iter()
        .map(result)
        .collect();
    l.apps(partial, &results)
}

/// Functions that obey the equations of a recursion.
pub(super) struct Solution<'a> {
    body: Body<'a>,
    /// The body on each type, calling the fixed point.
    functions: Vec<Term>,
    /// `∀x. f x = body f x`, for the function `f` between the sums.
    fixed: Thm,
    /// One for each type. The branches are their only free variables.
    pub(super) values: Vec<Term>,
}

impl Solution<'_> {
    /// `⊢ f (C fields) = branch fields (f children)`, from `fᵢ = values[i]` for each type.
    pub(super) fn equation(
        &self,
        definitions: &[Thm],
        variant: Variant,
        fields: &[Term],
    ) -> Result<Thm> {
        let Body {
            l, inputs, outputs, ..
        } = &self.body;
        let unfold = |ty: usize, x| l.normalized(l.cong_fun(definitions[ty], x)?);
        let fold =
            |child: &Child| l.abs_all(&child.arguments, l.sym(unfold(child.ty, child.value)?)?);
        let children = inputs.family.children(l, variant, fields);
        let results = children.iter().map(fold).collect::<Result<Vec<_>>>()?;
        let folded = l.cong_args(self.body.branch(variant, fields), &results)?;

        let value = inputs.family.construct(l, variant, fields);
        let stepped = l.spec(self.fixed, inputs.sum.inject(l, variant.ty, value))?;
        let stepped = l.trans(stepped, inputs.reduce(&self.functions, variant, fields)?)?;
        let projected = l.trans(
            outputs.project_cong(l, variant.ty, stepped)?,
            outputs.project_inject(l, variant.ty, l.sides(folded)?.0)?,
        )?;
        l.trans(l.trans(unfold(variant.ty, value)?, projected)?, folded)
    }
}

impl<'a> Recursion<'a> {
    pub(super) fn new(induction: Induction<'a>, datatypes: &'a Datatypes) -> Result<Self> {
        let inputs = Inputs::new(induction.l, datatypes, induction.family)?;
        Ok(Self {
            l: induction.l,
            datatypes,
            induction,
            relation: inputs.relation()?,
            inputs,
        })
    }

    /// Derives `∀x. motive x` on the sum, by induction.
    fn everywhere(&self, motive: Term, prove: impl FnMut(&Case) -> Result<Thm>) -> Result<Thm> {
        let (l, sum) = (self.l, &self.inputs.sum);
        let motives =
            (self.inputs.family).motives_by(l, |ty, x| l.app(motive, sum.inject(l, ty, x)));
        sum.by_cases(l, motive, &self.induction.everywhere(&motives, prove)?)
    }

    /// `⊢ wfP relation`.
    pub(super) fn well_foundedness(&self) -> Result<Thm> {
        let (l, inputs) = (self.l, &self.inputs);
        let motive = l.fresh("P", l.fun(inputs.sum.ty, Type::BOOL));
        let [x, y] = ["x", "y"].map(|v| l.fresh(v, inputs.sum.ty));
        let below = l.forall(
            &[y],
            l.implies(l.evaluate(self.relation, &[y, x]), l.app(motive, y)),
        );
        let (step, parents) = (
            l.forall(&[x], l.implies(below, l.app(motive, x))),
            inputs.parents(y),
        );
        let holds = self.everywhere(motive, |case| {
            let places = inputs.places(y, case.variant, &case.fields);
            let mut proofs = Vec::new();
            for ((child, &place), &hypothesis) in
                case.children.iter().zip(&places).zip(&case.hypotheses)
            {
                proofs.push(l.obtain(
                    l.assume(place),
                    child.arguments.len(),
                    |arguments, equation| {
                        l.eq_mp_back(
                            l.cong_arg(motive, equation)?,
                            l.spec_all(hypothesis, arguments)?,
                        )
                    },
                )?);
            }
            let unfolded = inputs.reduce(&parents, case.variant, &case.fields)?;
            let (subterm, _) = l.sides(unfolded)?;
            let somewhere = l.eq_mp(unfolded, l.assume(subterm))?;
            let at_y = l.disj_cases_all(somewhere, &places, &proofs, l.app(motive, y))?;
            let whole = inputs.sum.inject(l, case.variant.ty, case.value);
            l.mp(
                l.spec(l.assume(step), whole)?,
                l.close(&[y], &[subterm], at_y)?,
            )
        })?;
        let definition = l.instance(LemmaName::WfPDef, &[("R", self.relation)])?;
        l.eq_mp_back(definition, l.close(&[motive], &[step], holds)?)
    }

    /// `⊢ ∃f. ∀x. f x = body f x`, because the body looks at `f` on direct subterms only.
    fn fixed_point(&self, wellfounded: Thm, body: &Body) -> Result<Thm> {
        let (l, inputs) = (self.l, &self.inputs);
        let [f, g] = ["f", "g"].map(|v| l.fresh(v, l.fun(inputs.sum.ty, body.outputs.ty)));
        let [x, y] = ["x", "y"].map(|v| l.fresh(v, inputs.sum.ty));
        let agree = |x| {
            let same = l.equation(l.app(f, y), l.app(g, y));
            l.forall(&[y], l.implies(l.evaluate(self.relation, &[y, x]), same))
        };
        let (with_f, with_g) = (body.functions(f)?, body.functions(g)?);
        let (left, right) = (inputs.sum.join(l, &with_f)?, inputs.sum.join(l, &with_g)?);
        let same = l.equation(l.app(left, x), l.app(right, x));
        let local = self.everywhere(l.lambda(x, l.implies(agree(x), same)), |case| {
            let (variant, fields) = (case.variant, &case.fields);
            let agreement = agree(inputs.sum.inject(l, variant.ty, case.value));
            let mut results = Vec::new();
            for (number, child) in case.children.iter().enumerate() {
                let part = inputs.embed(child);
                let places = inputs.places(part, variant, fields);
                let here = l.exists_intro(places[number], &child.arguments, l.refl(part))?;
                let unfolded = inputs.reduce(&inputs.parents(part), variant, fields)?;
                let subterm = l.eq_mp_back(unfolded, l.disj_pick(&places, number, here)?)?;
                let agreed = l.mp(l.spec(l.assume(agreement), part)?, subterm)?;
                results.push(l.abs_all(
                    &child.arguments,
                    body.outputs.project_cong(l, child.ty, agreed)?,
                )?);
            }
            let calls = l.cong_args(body.branch(variant, fields), &results)?;
            let calls = body.outputs.inject_cong(l, variant.ty, calls)?;
            let first = l.trans(inputs.reduce(&with_f, variant, fields)?, calls)?;
            l.discharge(
                agreement,
                l.trans(first, l.sym(inputs.reduce(&with_g, variant, fields)?)?)?,
            )
        })?;
        let values = [("R", self.relation), ("F", l.lambda(f, left))];
        let theorem = l.instance(LemmaName::WfPRecursion, &values)?;
        l.mp_all(
            theorem,
            &[l.normalized(wellfounded)?, l.close(&[f, g], &[], local)?],
        )
    }

    /// Solves the recursion with these variables for branches, and with a result type for each type.
    pub(super) fn solve<'b>(
        &'b self,
        wellfounded: Thm,
        branches: &'b [Term],
        results: &[Type],
    ) -> Result<Solution<'b>> {
        let l = self.l;
        let body = Body {
            l,
            inputs: &self.inputs,
            outputs: sum_of(l, self.datatypes, results)?,
            branches,
        };
        let exists = self.fixed_point(wellfounded, &body)?;
        let function = l.select(l.strip_app(l.conclusion(exists)).1[0]);
        Ok(Solution {
            functions: body.functions(function)?,
            fixed: l.normalized(l.exists_select(exists)?)?,
            values: body.components(function)?,
            body,
        })
    }
}

/// The types that the recursors are built from.
struct Signature {
    /// A type variable for each type of the family.
    results: Vec<Type>,
    /// A variable for each constructor.
    branches: Vec<Term>,
}

impl Signature {
    fn new(l: &Logic, family: &Family) -> Self {
        let (first, parameters) = (family.shapes[0].result, family.shapes[0].parameters(l));
        let others = (2..).map(|number| l.type_var(format!("'r{number}").as_str()));
        let others = others.filter(|variable| !parameters.contains(variable));
        let results: Vec<Type> = std::iter::once(first)
            .chain(others)
            .take(family.shapes.len())
            .collect();
        let branch = |variant: Variant| {
            let fields = family.field_types(variant);
            let recursive = fields
                .iter()
                .filter_map(|&field| family.recursion(l, field));
            let recursive: Vec<Type> = recursive
                .map(|(domains, ty)| l.funs(&domains, results[ty]))
                .collect();
            l.funs(fields, l.funs(&recursive, results[variant.ty]))
        };
        let branches = numbered(l, "f", &family.variants().map(branch).collect::<Vec<_>>());
        Self { results, branches }
    }

    fn recursor_type(&self, l: &Logic, family: &Family, ty: usize) -> Type {
        let branches: Vec<Type> = self.branches.iter().map(|&f| l.type_of(f)).collect();
        l.funs(&branches, l.fun(family.shapes[ty].ty, self.results[ty]))
    }

    fn equations(&self, l: &Logic, family: &Family, recursors: &[Term]) -> Equations {
        let functions: Vec<Term> = recursors
            .iter()
            .map(|&r| l.apps(r, &self.branches))
            .collect();
        let statement = |(variant, &branch): (Variant, &Term)| {
            let fields = family.variables(l, variant);
            let left = l.app(functions[variant.ty], family.construct(l, variant, &fields));
            l.equation(
                left,
                recursive_step(
                    l,
                    family,
                    l.apps(branch, &fields),
                    &functions,
                    variant,
                    &fields,
                ),
            )
        };
        Equations {
            branches: self.branches.clone(),
            fields: family
                .variants()
                .map(|variant| family.variables(l, variant))
                .collect(),
            statements: family
                .variants()
                .zip(&self.branches)
                .map(statement)
                .collect(),
        }
    }

    /// The equations of the variables `recursors`, under hypotheses that define them.
    fn derive(&self, recursion: &Recursion, wellfounded: Lemma, recursors: &[Term]) -> Result<Thm> {
        let (l, family) = (recursion.l, recursion.inputs.family);
        let solution = recursion.solve(l.cite(wellfounded), &self.branches, &self.results)?;
        let define = |(&recursor, &value)| {
            let hypothesis = l.equation(recursor, l.lambdas(&self.branches, value));
            l.unfold(l.assume(hypothesis), &self.branches)
        };
        let definitions = recursors.iter().zip(&solution.values).map(define);
        let definitions = definitions.collect::<Result<Vec<_>>>()?;
        let variants: Vec<Variant> = family.variants().collect();
        (self.equations(l, family, recursors)).specify(l, |number, fields| {
            solution.equation(&definitions, variants[number], fields)
        })
    }
}

/// The constant for the recursor on one type. Those of a nested family are not Isabelle's `rec_t`,
/// so terms cannot name them.
fn declare_recursor(
    theory: &mut Theory,
    family: &Family,
    ty: usize,
    signature: &Signature,
) -> Result<Term, Error> {
    let (l, name) = (theory.logic, family.shapes[ty].name);
    let recursor_type = signature.recursor_type(l, family, ty);
    if family.is_nested() {
        let full = theory.full_name(&format!(
            "{}.type.rec{}",
            family.shapes[0].name.base(),
            ty + 1
        ));
        return Ok(l.constant(full, recursor_type));
    }
    let local = NewName::plain(&format!("rec_{}", name.base()), theory.span);
    declare(theory, name, &local, recursor_type)
}

/// States that the direct-subterm relation is well founded, and specifies a recursor for each type.
pub(super) fn state(
    theory: &mut Theory,
    family: &Family,
    induct: Lemma,
) -> Result<(Subterms, Vec<Recursor>), Error> {
    let (l, local, shared) = (theory.logic, family.name(), Arc::new(family.clone()));
    let inputs = Inputs::new(l, &theory.context.datatypes, family)?;
    let statement = l.call(ConstName::WfP, &[inputs.relation()?])?;
    let this = Arc::clone(&shared);
    let wellfounded = theory.lemma(&format!("{local}.wellfounded"), statement, move |prover| {
        let l = prover.logic;
        let induction = Induction {
            l,
            family: &this,
            rule: l.cite(induct),
        };
        Ok(Recursion::new(induction, &prover.context.datatypes)?.well_foundedness()?)
    });

    let (signature, mut terms, mut constants) = (Signature::new(l, family), Vec::new(), Vec::new());
    for ty in 0..family.shapes.len() {
        let term = declare_recursor(theory, family, ty, &signature)?;
        let name = (l.head_constant(term)).ok_or_else(|| l.mismatch("a recursor", &[term]))?;
        constants.push((name, l.var(name, l.type_of(term))));
        terms.push(term);
    }
    let variables: Vec<Term> = constants.iter().map(|&(_, variable)| variable).collect();
    let property = signature.equations(l, family, &variables).specification(l);
    let claim = Claim::constants(
        l,
        constants,
        theory.lemma_name(&format!("rec_{local}.specification")),
        property,
    );
    let (specification, equations) = (claim.lemmas()[0], signature.equations(l, family, &terms));
    theory.claim(claim, move |prover| {
        let l = prover.logic;
        let induction = Induction {
            l,
            family: &shared,
            rule: l.cite(induct),
        };
        let recursion = Recursion::new(induction, &prover.context.datatypes)?;
        Ok(signature.derive(&recursion, wellfounded, &variables)?)
    });

    let suffix = if family.is_nested() {
        "unfolded_rec"
    } else {
        "rec"
    };
    let lemmas = equations.state(theory, &format!("{local}.{suffix}"), move |l| {
        Ok(l.cite(specification))
    });
    let (mut lemmas, mut recursors) = (lemmas.into_iter(), Vec::new());
    for (ty, (term, shape)) in terms.into_iter().zip(&family.shapes).enumerate() {
        let equations: Vec<Lemma> = lemmas.by_ref().take(shape.constructors.len()).collect();
        if family.members > 1 && ty < family.members {
            theory.note(&format!("{}.{suffix}", shape.name.base()), &equations);
        }
        recursors.push(Recursor { term, equations });
    }
    Ok((inputs.describe(wellfounded), recursors))
}
