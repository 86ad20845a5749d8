//! The terms and rules of one datatype, and the two ways to use it in a derivation: induction, and
//! reduction of a case expression.

use std::sync::Arc;

use super::family::{Case, Induction};
pub(crate) use crate::context::datatypes::{Family, Group};
pub(crate) use crate::context::{Constructor, Datatype, Datatypes, Recursor, Shape};
use crate::logic::{ConstName, Lemma, Logic, Name, Result, Subst, Term, Thm, Type, name};

impl Shape {
    pub(super) fn constructor_names(&self, l: &Logic) -> Vec<Name> {
        self.constructors
            .iter()
            .filter_map(|c| l.head_constant(c.term))
            .collect()
    }

    /// The names of the cases of its rules.
    pub(super) fn case_names(&self, l: &Logic) -> Vec<Name> {
        let name = |constructor: Name| match constructor == ConstName::Zero.name() {
            true => name!("0"),
            false => Name::new(constructor.base()),
        };
        self.constructor_names(l).into_iter().map(name).collect()
    }

    pub(super) fn case_name(&self, l: &Logic) -> Name {
        l.head_constant(self.case).unwrap_or(self.name)
    }

    pub(super) fn parameters(&self, l: &Logic) -> Vec<Type> {
        l.type_parts(self.ty)
            .map_or_else(Vec::new, |(_, parameters)| parameters)
    }

    /// The variable that is named after the type.
    pub(super) fn subject(&self, l: &Logic) -> Term {
        l.var(self.name.base(), self.ty)
    }

    /// The argument types of a field that yields the datatype itself: none for `t`, `[d]` for `d ⇒ t`.
    pub(super) fn recursion(&self, l: &Logic, field: Type) -> Option<Vec<Type>> {
        let (domains, range) = l.strip_fun(field);
        (range == self.ty).then_some(domains)
    }

    /// The shape at other values of its type variables.
    pub(super) fn instantiate(&self, l: &Logic, subst: &Subst) -> Self {
        let instance = |ty| l.instantiate_type(ty, &subst.types);
        let constructor = |general: &Constructor| Constructor {
            term: l.instantiate(general.term, subst),
            fields: general.fields.iter().copied().map(instance).collect(),
        };
        Self {
            name: self.name,
            ty: instance(self.ty),
            constructors: self.constructors.iter().map(constructor).collect(),
            case: l.instantiate(self.case, subst),
            result: instance(self.result),
        }
    }

    /// Variables for the fields of a constructor, named as Isabelle names them: `x21`, `x22`.
    pub(super) fn variables(&self, l: &Logic, letter: char, index: usize) -> Vec<Term> {
        let (fields, number) = (&self.constructors[index].fields, index + 1);
        let name = |place: usize| match (self.constructors.len(), fields.len()) {
            (1, 1) => letter.to_string(),
            (1, _) => format!("{letter}{place}"),
            (_, 1) => format!("{letter}{number}"),
            (..10, _) => format!("{letter}{number}{place}"),
            _ => format!("{letter}{number}_{place}"),
        };
        (1..)
            .zip(fields)
            .map(|(place, &ty)| l.var(name(place).as_str(), ty))
            .collect()
    }

    /// A constructor applied to fields, at the instance `ty` of the datatype.
    pub(super) fn construct(&self, l: &Logic, ty: Type, index: usize, fields: &[Term]) -> Term {
        l.apps(
            l.instantiate(self.constructors[index].term, &self.instance(l, ty)),
            fields,
        )
    }

    /// The values of the parameters in `ty`.
    pub(super) fn instance(&self, l: &Logic, ty: Type) -> Subst {
        let mut subst = Subst::default();
        l.match_type(self.ty, ty, &mut subst);
        subst
    }

    /// `function`, which is `case` or the recursor, from the instance `ty` to `result`.
    pub(super) fn at(&self, l: &Logic, function: Term, ty: Type, result: Type) -> Term {
        let mut subst = self.instance(l, ty);
        subst.types.push((self.result, result));
        l.instantiate(function, &subst)
    }

    /// The case expression whose branch for each constructor has the body `branch(index, fields)`.
    pub(super) fn case_of(
        &self,
        l: &Logic,
        result: Type,
        scrutinee: Term,
        branch: impl Fn(usize, &[Term]) -> Term,
    ) -> Term {
        let case = self.constructors.iter().enumerate().fold(
            self.at(l, self.case, self.ty, result),
            |case, (index, constructor)| {
                let fields = l.fresh_all("x", &constructor.fields);
                l.app(case, l.lambdas(&fields, branch(index, &fields)))
            },
        );
        l.normalize(l.app(case, scrutinee))
    }

    /// Variables for the branches of `case`.
    pub(super) fn branches(&self, l: &Logic) -> Vec<Term> {
        let (types, _) = l.strip_fun(l.type_of(self.case));
        numbered(l, "f", &types[..self.constructors.len()])
    }

    /// The equation of `case` for a constructor.
    pub(super) fn case_equation(&self, l: &Logic, index: usize) -> Term {
        let (branches, fields) = (self.branches(l), self.variables(l, 'x', index));
        let value = self.construct(l, self.ty, index, &fields);
        l.equation(
            l.app(l.apps(self.case, &branches), value),
            l.apps(branches[index], &fields),
        )
    }
}

/// The variables `f1`, `f2` and so on for the stem `f`, or just `f` if there is one.
pub(super) fn numbered(l: &Logic, stem: &str, types: &[Type]) -> Vec<Term> {
    let variable = |(number, &ty): (usize, &Type)| match types.len() {
        1 => l.var(stem, ty),
        _ => l.var(format!("{stem}{number}").as_str(), ty),
    };
    (1..).zip(types).map(variable).collect()
}

/// The constant applied to `arguments`, at the instance that takes a value of type `subject` next.
pub(super) fn applied(l: &Logic, constant: Term, arguments: &[Term], subject: Type) -> Term {
    let (domains, _) = l.strip_fun(l.type_of(constant));
    let types = arguments.iter().map(|&argument| l.type_of(argument));
    let mut subst = Subst::default();
    for (general, ty) in domains.into_iter().zip(types.chain([subject])) {
        l.match_type(general, ty, &mut subst);
    }
    l.apps(l.instantiate(constant, &subst), arguments)
}

/// The instance `term = t` of an equation that is known to match it, with `t` in normal form.
pub(super) fn rewrite(l: &Logic, equation: Thm, term: Term) -> Result<Thm> {
    l.rewrite_conv(equation, term)?
        .ok_or_else(|| l.mismatch("rewriting", &[l.conclusion(equation), term]))
}

impl Datatype {
    /// The group of the datatype, which may be itself alone.
    pub(super) fn whole_group(&self) -> Arc<Group> {
        self.group.clone().unwrap_or_else(|| {
            let (term, equations) = self.primitive();
            Arc::new(Group {
                family: Family::single(self.shape.clone(), self.cases.clone()),
                induct: self.induct,
                recursors: vec![Recursor {
                    term,
                    equations: equations.to_vec(),
                }],
            })
        })
    }

    /// Derives `motive subject` in normal form, given that `prove` derives it in each case. Of the
    /// other types of a group, the hypotheses say nothing.
    pub(super) fn induction(
        &self,
        l: &Logic,
        motive: Term,
        subject: Term,
        mut prove: impl FnMut(&Case) -> Result<Thm>,
    ) -> Result<Thm> {
        let (group, types) = (
            self.whole_group(),
            self.instance(l, l.type_of(subject)).types,
        );
        let own =
            (group.family.position(self.ty)).ok_or_else(|| l.mismatch("induction", &[subject]))?;
        let other = |shape: &Shape| l.fresh("x", l.instantiate_type(shape.ty, &types));
        let mut subjects: Vec<Term> = group.family.shapes.iter().map(other).collect();
        let mut motives: Vec<Term> = subjects.iter().map(|&x| l.lambda(x, Term::TRUE)).collect();
        (motives[own], subjects[own]) = (motive, subject);
        let proved = Induction::of(l, &group).at(&motives, &subjects, |case| {
            if case.variant.ty == own {
                prove(case)
            } else {
                l.truth()
            }
        })?;
        Ok(proved[own])
    }

    /// `⊢ term = t`, for a case expression on the constructor `index`.
    pub(super) fn reduce(&self, l: &Logic, index: usize, term: Term) -> Result<Thm> {
        rewrite(l, l.cite(self.cases[index]), term)
    }

    /// The recursor. That of a type without recursion is its case constant.
    pub(super) fn primitive(&self) -> (Term, &[Lemma]) {
        match &self.recursor {
            Some(recursor) => (recursor.term, &recursor.equations),
            None => (self.case, &self.cases),
        }
    }
}
