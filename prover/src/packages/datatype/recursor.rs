//! Structural recursion: the direct-subterm relation is well founded, and so there is a recursor.

use std::sync::Arc;

use super::equations::Equations;
use super::registry::{Datatype, Recursor, Shape};
use crate::logic::{Claim, Lemma, Logic, Name, Result, Term, Thm, Type};
use crate::steps::constructors::{Branching, Member, RecursiveField, Subterms};
use crate::theory::Theory;

impl Shape {
    /// The ways for `y` to be a direct subterm of a constructor with these fields.
    fn places(&self, l: &Logic, y: Term, index: usize, fields: &[Term]) -> Vec<Term> {
        let place = |(field, arguments): (Term, Vec<Term>)| {
            l.exists(&arguments, l.equation(y, l.apps(field, &arguments)))
        };
        self.subterms(l, index, fields)
            .into_iter()
            .map(place)
            .collect()
    }

    /// That `y` is a direct subterm of `x`.
    fn is_subterm(&self, l: &Logic, y: Term, x: Term) -> Term {
        self.case_of(l, Type::BOOL, x, |index, fields| {
            l.disj_all(&self.places(l, y, index, fields))
        })
    }

    /// The type of the recursor.
    pub(super) fn recursor_type(&self, l: &Logic) -> Type {
        self.constructors
            .iter()
            .rfold(l.fun(self.ty, self.result), |rest, constructor| {
                let results = constructor
                    .fields
                    .iter()
                    .filter_map(|&field| Some(l.funs(&self.recursion(l, field)?, self.result)));
                let arguments: Vec<Type> =
                    constructor.fields.iter().copied().chain(results).collect();
                l.fun(l.funs(&arguments, self.result), rest)
            })
    }

    /// `branch` applied to the fields, and to the values of `function` on the recursive ones.
    fn recursive_call(
        &self,
        l: &Logic,
        branch: Term,
        function: Term,
        index: usize,
        fields: &[Term],
    ) -> Term {
        self.subterms(l, index, fields).into_iter().fold(
            l.apps(branch, fields),
            |call, (field, arguments)| {
                l.app(
                    call,
                    l.lambdas(&arguments, l.app(function, l.apps(field, &arguments))),
                )
            },
        )
    }

    fn recursor_equations(&self, l: &Logic, recursor: Term) -> Equations {
        let branches = self.branches(l, recursor);
        let function = l.apps(recursor, &branches);
        Equations::new(l, self, recursor, |index| {
            let fields = self.variables(l, 'x', index);
            let value = self.recursive_call(l, branches[index], function, index, &fields);
            l.equation(
                l.app(function, self.construct(l, self.ty, index, &fields)),
                value,
            )
        })
    }
}

impl Datatype {
    /// Describes the relation that the lemma `wellfounded` is about.
    pub(super) fn subterm_relation(&self, l: &Logic, wellfounded: Lemma) -> Subterms {
        let recursive = |(place, &field): (usize, &Type)| {
            let arity = self.shape.recursion(l, field)?.len();
            Some(RecursiveField { place, arity })
        };
        let branching = |(index, constructor): (usize, Name)| {
            let fields = self.constructors[index].fields.iter().enumerate();
            Branching {
                constructor,
                case: self.cases[index],
                fields: fields.filter_map(recursive).collect(),
            }
        };
        let constructors = self.constructor_names(l).into_iter().enumerate();
        let member = Member {
            ty: self.ty,
            embedding: l.lambda(self.subject(l), self.subject(l)),
            constructors: constructors.map(branching).collect(),
        };
        Subterms {
            wellfounded,
            members: vec![member],
            sum_cases: Vec::new(),
        }
    }

    fn well_foundedness(&self, l: &Logic, relation: Term) -> Result<Thm> {
        let (motive, [x, y]) = (
            l.fresh("P", l.fun(self.ty, Type::BOOL)),
            ["x", "y"].map(|v| l.fresh(v, self.ty)),
        );
        let below = l.forall(&[y], l.implies(self.is_subterm(l, y, x), l.app(motive, y)));
        let step = l.forall(&[x], l.implies(below, l.app(motive, x)));
        let holds = self.induction(l, motive, x, |case| {
            let (subterm, places) = (
                self.is_subterm(l, y, case.value),
                self.places(l, y, case.index, &case.fields),
            );
            let mut proofs = Vec::new();
            for (((_, arguments), &place), &hypothesis) in self
                .subterms(l, case.index, &case.fields)
                .iter()
                .zip(&places)
                .zip(&case.hypotheses)
            {
                proofs.push(l.obtain(
                    l.assume(place),
                    arguments.len(),
                    |arguments, equation| {
                        l.eq_mp_back(
                            l.cong_arg(motive, equation)?,
                            l.spec_all(hypothesis, arguments)?,
                        )
                    },
                )?);
            }
            let somewhere = l.eq_mp(self.reduce(l, case.index, subterm)?, l.assume(subterm))?;
            let at_y = l.disj_cases_all(somewhere, &places, &proofs, l.app(motive, y))?;
            l.mp(
                l.spec(l.assume(step), case.value)?,
                l.close(&[y], &[subterm], at_y)?,
            )
        })?;
        let principle = l.close(&[motive], &[step], l.generalize(&[x], holds)?)?;
        l.eq_mp_back(
            l.instance("HOL.Recursor.wfP_def", &[("R", relation)])?,
            principle,
        )
    }

    /// The body of the recursion, with `function` for the recursive calls.
    fn body(&self, l: &Logic, branches: &[Term], function: Term, x: Term) -> Term {
        self.case_of(l, self.result, x, |index, fields| {
            self.recursive_call(l, branches[index], function, index, fields)
        })
    }

    /// `⊢ ∃f. ∀x. f x = body f x`, because the body looks at `f` on direct subterms only.
    fn fixed_point(&self, l: &Logic, wellfounded: Lemma, branches: &[Term]) -> Result<Thm> {
        let [f, g] = ["f", "g"].map(|v| l.fresh(v, l.fun(self.ty, self.result)));
        let [x, y] = ["x", "y"].map(|v| l.fresh(v, self.ty));
        let agree = |x| {
            l.forall(
                &[y],
                l.implies(
                    self.is_subterm(l, y, x),
                    l.equation(l.app(f, y), l.app(g, y)),
                ),
            )
        };
        let same = l.equation(self.body(l, branches, f, x), self.body(l, branches, g, x));
        let local = self.induction(l, l.lambda(x, l.implies(agree(x), same)), x, |case| {
            let (index, agreement) = (case.index, agree(case.value));
            let mut results = Vec::new();
            for (place, (field, arguments)) in self
                .subterms(l, index, &case.fields)
                .into_iter()
                .enumerate()
            {
                let child = l.apps(field, &arguments);
                let places = self.places(l, child, index, &case.fields);
                let here = l.disj_pick(
                    &places,
                    place,
                    l.exists_intro(places[place], &arguments, l.refl(child))?,
                )?;
                let subterm = l.eq_mp_back(
                    self.reduce(l, index, self.is_subterm(l, child, case.value))?,
                    here,
                )?;
                results.push(l.abs_all(
                    &arguments,
                    l.mp(l.spec(l.assume(agreement), child)?, subterm)?,
                )?);
            }
            let calls = l.cong_args(l.apps(branches[index], &case.fields), &results)?;
            let reduce =
                |function| self.reduce(l, index, self.body(l, branches, function, case.value));
            l.discharge(
                agreement,
                l.trans(l.trans(reduce(f)?, calls)?, l.sym(reduce(g)?)?)?,
            )
        })?;
        let (_, relation) = l.strip_app(wellfounded.statement);
        let functional = l.lambdas(&[f, x], self.body(l, branches, f, x));
        let theorem = l.instance(
            "HOL.Recursor.wfP_recursion",
            &[("R", relation[0]), ("F", functional)],
        )?;
        l.mp_all(
            theorem,
            &[
                l.normalized(l.cite(wellfounded))?,
                l.close(&[f, g, x], &[], local)?,
            ],
        )
    }

    /// The equations of the variable `recursor`, under a hypothesis that defines it.
    fn recursion(&self, l: &Logic, wellfounded: Lemma, recursor: Term) -> Result<Thm> {
        let branches = self.branches(l, recursor);
        let exists = self.fixed_point(l, wellfounded, &branches)?;
        let (_, predicate) = l.strip_app(l.conclusion(exists));
        let value = l.lambdas(&branches, l.select(predicate[0]));
        let definition = l.unfold(l.assume(l.equation(recursor, value)), &branches)?;
        let chosen = l.convert(
            l.exists_select(exists)?,
            l.app(predicate[0], l.select(predicate[0])),
        )?;
        let fixed = l.normalized(l.eq_mp_back(l.cong_arg(predicate[0], definition)?, chosen)?)?;
        self.recursor_equations(l, recursor)
            .specify(l, |index, fields| {
                let unfolded = l.spec(fixed, self.construct(l, self.ty, index, fields))?;
                l.trans(unfolded, self.reduce(l, index, l.sides(unfolded)?.1)?)
            })
    }
}

/// States that the direct-subterm relation is well founded, and specifies the constant `term` as
/// the recursor.
pub(super) fn state(
    theory: &mut Theory,
    datatype: &Arc<Datatype>,
    term: Term,
) -> Result<(Lemma, Recursor)> {
    let (l, local) = (theory.logic, datatype.name.base());
    let [x, y] = ["x", "y"].map(|v| l.fresh(v, datatype.ty));
    let (this, relation) = (
        Arc::clone(datatype),
        l.normalize(l.lambdas(&[y, x], datatype.is_subterm(l, y, x))),
    );
    let statement = l.call("HOL.Recursor.wfP", &[relation])?;
    let wellfounded = theory.lemma(&format!("{local}.wellfounded"), statement, move |prover| {
        Ok(this.well_foundedness(prover.logic, relation)?)
    });

    let name = l
        .head_constant(term)
        .ok_or_else(|| l.mismatch("a recursor", &[term]))?;
    let variable = l.var(name, l.type_of(term));
    let property = datatype.recursor_equations(l, variable).specification(l);
    let claim = Claim::constants(
        l,
        vec![(name, variable)],
        theory.lemma_name(&format!("rec_{local}.specification")),
        property,
    );
    let (this, specification) = (Arc::clone(datatype), claim.lemmas()[0]);
    theory.claim(claim, move |prover| {
        Ok(this.recursion(prover.logic, wellfounded, variable)?)
    });

    let equations = datatype.recursor_equations(l, term);
    let statements = equations.statements.clone();
    let equation = equations.open(theory, &format!("{local}.rec_equations"), move |l| {
        Ok(l.cite(specification))
    });
    let equations = theory.lemmas(
        &format!("{local}.rec"),
        &statements,
        move |prover, index| Ok(equation(prover.logic, index)?),
    );
    Ok((wellfounded, Recursor { term, equations }))
}
