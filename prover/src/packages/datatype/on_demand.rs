//! The laws of a datatype that few proofs need. Each is stated just before the first command that
//! cites it, so that no other theory pays for it. All hold by one induction and simplification.

use std::sync::Arc;

use super::container::require_laws;
use super::registry::{Datatype, applied, numbered};
use crate::context::CaseRule;
use crate::context::datatypes::{Container, Operation};
use crate::logic::{ConstName, Lemma, Logic, Result, Term, Type};
use crate::packages::rewriting::by_simplification;
use crate::syntax::Error;
use crate::syntax::ast::Ident;
use crate::theory::Theory;

/// The statements of one fact, if the datatype has it.
type Statements = fn(&Laws) -> Option<Vec<Term>>;

fn statements_of(suffix: &str) -> Option<Statements> {
    Some(match suffix {
        "case_cong" => |laws| laws.case_cong(),
        "case_cong_weak" | "weak_case_cong" => |laws| laws.case_cong_weak(),
        "case_distrib" => |laws| laws.case_distrib(),
        "case_eq_if" => |laws| laws.case_eq_if(),
        "exhaust_sel" => |laws| laws.exhaust_sel(),
        "map_comp" => |laws| laws.map_comp(),
        "map_id" => |laws| laws.map_id(|l, ty| l.constant(ConstName::Id, l.fun(ty, ty))),
        "map_ident" => |laws| laws.map_id(|l, ty| l.binder("x".into(), ty, l.bound(0, ty))),
        "set_map" => |laws| laws.set_map(),
        _ => return None,
    })
}

struct Laws<'a> {
    l: &'a Logic,
    datatype: &'a Datatype,
    /// None for a mutual or nested type, whose laws need more than one induction.
    container: Option<&'a Container>,
    /// The fact `.collapse`.
    collapse: &'a [Lemma],
    /// The variable of the induction.
    subject: Term,
}

impl Laws<'_> {
    fn case(&self, branches: &[Term], value: Term) -> Term {
        self.l.app(
            applied(self.l, self.datatype.case, branches, self.datatype.ty),
            value,
        )
    }

    fn case_cong_weak(&self) -> Option<Vec<Term>> {
        let (l, branches) = (self.l, self.datatype.branches(self.l));
        let other = l.var("y", self.datatype.ty);
        let same = l.equation(
            self.case(&branches, other),
            self.case(&branches, self.subject),
        );
        Some(vec![l.implies(l.equation(other, self.subject), same)])
    }

    fn case_cong(&self) -> Option<Vec<Term>> {
        let (l, old) = (self.l, self.datatype.branches(self.l));
        let new = numbered(
            l,
            "g",
            &old.iter().map(|&f| l.type_of(f)).collect::<Vec<_>>(),
        );
        let other = l.var("y", self.datatype.ty);
        let mut premises = vec![l.equation(other, self.subject)];
        for index in 0..old.len() {
            let fields = self.datatype.variables(l, 'x', index);
            let is_case = l.equation(self.subject, self.datatype.pattern(l, 'x', index));
            let agree = l.equation(l.apps(old[index], &fields), l.apps(new[index], &fields));
            premises.push(l.forall(&fields, l.implies(is_case, agree)));
        }
        let same = l.equation(self.case(&old, other), self.case(&new, self.subject));
        Some(vec![l.implies_all(&premises, same)])
    }

    fn case_distrib(&self) -> Option<Vec<Term>> {
        let (l, branches) = (self.l, self.datatype.branches(self.l));
        let outer = l.var("h", l.fun(self.datatype.result, l.type_var("'result")));
        let inside = |(index, &branch): (usize, &Term)| {
            let fields = self.datatype.variables(l, 'x', index);
            l.lambdas(&fields, l.app(outer, l.apps(branch, &fields)))
        };
        let moved: Vec<Term> = branches.iter().enumerate().map(inside).collect();
        Some(vec![l.equation(
            l.app(outer, self.case(&branches, self.subject)),
            self.case(&moved, self.subject),
        )])
    }

    /// For each constructor, its test, if it needs one, and its application to the selectors.
    fn rebuilt(&self) -> Option<Vec<(Option<Term>, Term)>> {
        let l = self.l;
        let of = |constructor: Term| {
            let collapsing = self.collapse.iter().find_map(|lemma| {
                let (tests, equation) = l.strip_implies(lemma.statement);
                let (value, whole) = l.as_equation(equation)?;
                let own = |term| l.replace(term, whole, self.subject);
                (l.head(value) == constructor)
                    .then(|| (tests.first().copied().map(own), own(value)))
            });
            let is_constant = l.type_of(constructor) == self.datatype.ty;
            collapsing.or_else(|| {
                is_constant.then(|| (Some(l.equation(self.subject, constructor)), constructor))
            })
        };
        self.datatype
            .constructors
            .iter()
            .map(|constructor| of(constructor.term))
            .collect()
    }

    fn exhaust_sel(&self) -> Option<Vec<Term>> {
        let (l, thesis) = (self.l, self.l.var("P", Type::BOOL));
        let case = |(_, value)| l.implies(l.equation(self.subject, value), thesis);
        Some(vec![l.implies_all(
            &self.rebuilt()?.into_iter().map(case).collect::<Vec<_>>(),
            thesis,
        )])
    }

    fn case_eq_if(&self) -> Option<Vec<Term>> {
        let (l, branches) = (self.l, self.datatype.branches(self.l));
        let arms = self.rebuilt()?.into_iter().zip(&branches);
        let mut arms =
            arms.map(|((test, value), &branch)| (test, l.apps(branch, &l.strip_app(value).1)));
        let (_, last) = arms.next_back()?;
        let choice = arms.try_rfold(last, |rest, (test, arm)| {
            l.call(ConstName::If, &[test?, arm, rest]).ok()
        })?;
        Some(vec![l.equation(self.case(&branches, self.subject), choice)])
    }

    fn live(&self) -> Option<Vec<Type>> {
        let parameters = self.datatype.parameters(self.l);
        Some(
            self.container?
                .live
                .iter()
                .map(|&place| parameters[place])
                .collect(),
        )
    }

    /// A function called `stem` from each of the types to a new type variable.
    fn functions(&self, stem: &str, types: &[Type]) -> Vec<Term> {
        let l = self.l;
        let function =
            |(number, &ty)| l.fun(ty, l.type_var(format!("'{stem}_image{number}").as_str()));
        numbered(l, stem, &(1..).zip(types).map(function).collect::<Vec<_>>())
    }

    fn map(&self, functions: &[Term], value: Term) -> Option<Term> {
        let map = applied(
            self.l,
            self.container?.map.constant,
            functions,
            self.l.type_of(value),
        );
        Some(self.l.app(map, value))
    }

    fn map_id(&self, identity: fn(&Logic, Type) -> Term) -> Option<Vec<Term>> {
        let identities: Vec<Term> = self
            .live()?
            .into_iter()
            .map(|ty| identity(self.l, ty))
            .collect();
        Some(vec![self.l.equation(
            self.map(&identities, self.subject)?,
            self.subject,
        )])
    }

    fn map_comp(&self) -> Option<Vec<Term>> {
        let (l, inner) = (self.l, self.functions("f", &self.live()?));
        let images = inner.iter().map(|&f| Some(l.as_fun(l.type_of(f))?.1));
        let outer = self.functions("g", &images.collect::<Option<Vec<_>>>()?);
        let both = std::iter::zip(&outer, &inner).map(|(&g, &f)| l.call(ConstName::Comp, &[g, f]));
        let at_once = self.map(&both.collect::<Result<Vec<_>>>().ok()?, self.subject)?;
        Some(vec![l.equation(
            self.map(&outer, self.map(&inner, self.subject)?)?,
            at_once,
        )])
    }

    fn set_map(&self) -> Option<Vec<Term>> {
        let (l, functions) = (self.l, self.functions("f", &self.live()?));
        let mapped = self.map(&functions, self.subject)?;
        let law = |(set, &function): (&Operation, &Term)| {
            let of = |value| l.app(applied(l, set.constant, &[], l.type_of(value)), value);
            Some(
                l.equation(
                    of(mapped),
                    l.call(ConstName::Image, &[function, of(self.subject)])
                        .ok()?,
                ),
            )
        };
        self.container?
            .sets
            .iter()
            .zip(&functions)
            .map(law)
            .collect()
    }
}

/// States the laws that the text of the running command names, and that do not exist yet.
pub(crate) fn state_cited(theory: &mut Theory) -> Result<(), Error> {
    if theory.context.theory.is_in_library() {
        return Ok(());
    }
    let text = &theory.source.text()[theory.span.range()];
    for word in text.split(|c: char| !(c.is_alphanumeric() || "_'.".contains(c))) {
        if let Some((written, suffix)) = word.rsplit_once('.')
            && (suffix == "map_cong" || statements_of(suffix).is_some())
            && theory.context.facts.get(theory.logic, word).is_none()
            && let written = (Ident {
                name: written.into(),
                span: theory.span,
            })
            && let Ok((operator, _)) = theory
                .context
                .signature
                .resolve_type(theory.logic, &written)
            && let Some(datatype) = theory
                .context
                .datatypes
                .get(theory.logic, operator)
                .cloned()
        {
            match statements_of(suffix) {
                Some(statements) => state(theory, datatype, suffix, statements),
                None => require_laws(theory, operator)?,
            }
        }
    }
    Ok(())
}

fn state(theory: &mut Theory, datatype: Arc<Datatype>, suffix: &str, statements: Statements) {
    let (l, context, local) = (theory.logic, &theory.context, datatype.name.base());
    let subject = l.var("v", datatype.ty);
    let laws = Laws {
        l,
        datatype: &datatype,
        container: (context.datatypes.containers.latest(l, datatype.name))
            .filter(|_| datatype.group.is_none()),
        collapse: context
            .facts
            .get(l, &format!("{local}.collapse"))
            .unwrap_or_default(),
        subject,
    };
    let Some(statements) = statements(&laws) else {
        return;
    };
    let (rule, motives) = (CaseRule::named(datatype.case_names(l)), statements.clone());
    let lemmas = theory.lemmas(
        &format!("{local}.{suffix}"),
        &statements,
        move |prover, index| {
            let (l, motive) = (prover.logic, prover.logic.lambda(subject, motives[index]));
            Ok(datatype.induction(l, motive, subject, |case| {
                let goal = l.evaluate(motive, &[case.value]);
                let proof = by_simplification(prover, &[], &[], &case.hypotheses, goal);
                (proof.or_else(|| prover.auto(&case.hypotheses, goal).ok()))
                    .ok_or_else(|| l.mismatch("a law of a datatype", &[goal]))
            })?)
        },
    );
    if suffix == "exhaust_sel" {
        theory.describe_rule(lemmas[0], &rule);
    }
}
