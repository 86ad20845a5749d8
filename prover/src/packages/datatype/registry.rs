//! The terms and rules of a datatype, and the two ways to use one in a derivation: induction, and
//! reduction of a case expression.

pub(crate) use crate::context::{Constructor, Datatype, Datatypes, Recursor, Shape};
use crate::logic::{Lemma, Logic, Name, Result, Subst, Term, Thm, Type};

impl Shape {
    pub(super) fn constructor_names(&self, l: &Logic) -> Vec<Name> {
        self.constructors
            .iter()
            .filter_map(|c| l.head_constant(c.term))
            .collect()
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

    /// The predicate of the induction rule.
    pub(super) fn motive(&self, l: &Logic) -> Term {
        l.var("P", l.fun(self.ty, Type::BOOL))
    }

    pub(super) fn induction_rule(&self, l: &Logic) -> Term {
        let motive = self.motive(l);
        l.implies_all(
            &self.induction_steps(l, motive),
            l.app(motive, self.subject(l)),
        )
    }

    /// The argument types of a field that yields the datatype itself: none for `t`, `[d]` for `d ⇒ t`.
    pub(super) fn recursion(&self, l: &Logic, field: Type) -> Option<Vec<Type>> {
        let (domains, range) = l.strip_fun(field);
        (range == self.ty).then_some(domains)
    }

    pub(super) fn is_recursive(&self, l: &Logic) -> bool {
        let mut fields = self.constructors.iter().flat_map(|c| &c.fields);
        fields.any(|&field| self.recursion(l, field).is_some())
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

    /// The recursive ones among a constructor's fields, each with fresh variables for its arguments.
    pub(super) fn subterms(
        &self,
        l: &Logic,
        index: usize,
        fields: &[Term],
    ) -> Vec<(Term, Vec<Term>)> {
        let recursive = |(&general, &field): (&Type, &Term)| {
            let count = self.recursion(l, general)?.len();
            Some((
                field,
                l.fresh_all("a", &l.strip_fun(l.type_of(field)).0[..count]),
            ))
        };
        self.constructors[index]
            .fields
            .iter()
            .zip(fields)
            .filter_map(recursive)
            .collect()
    }

    /// That `motive` holds of each recursive field.
    pub(super) fn hypotheses(
        &self,
        l: &Logic,
        motive: Term,
        index: usize,
        fields: &[Term],
    ) -> Vec<Term> {
        let holds = |(field, arguments): (Term, Vec<Term>)| {
            l.normalize(l.forall(&arguments, l.app(motive, l.apps(field, &arguments))))
        };
        self.subterms(l, index, fields)
            .into_iter()
            .map(holds)
            .collect()
    }

    /// The premises of the induction rule.
    pub(super) fn induction_steps(&self, l: &Logic, motive: Term) -> Vec<Term> {
        let step = |index| {
            let fields = self.variables(l, 'x', index);
            let conclusion = l.app(motive, self.construct(l, self.ty, index, &fields));
            l.forall(
                &fields,
                l.implies_all(&self.hypotheses(l, motive, index, &fields), conclusion),
            )
        };
        (0..self.constructors.len()).map(step).collect()
    }

    /// `f₁ … fₙ`, for the arguments that `function` takes before the scrutinee.
    pub(super) fn branches(&self, l: &Logic, function: Term) -> Vec<Term> {
        let (types, _) = l.strip_fun(l.type_of(function));
        let name = |number| match self.constructors.len() {
            1 => "f".to_owned(),
            _ => format!("f{number}"),
        };
        (1..=self.constructors.len())
            .zip(types)
            .map(|(number, ty)| l.var(name(number).as_str(), ty))
            .collect()
    }

    /// The equation of `case` for a constructor.
    pub(super) fn case_equation(&self, l: &Logic, index: usize) -> Term {
        let (branches, fields) = (self.branches(l, self.case), self.variables(l, 'x', index));
        let value = self.construct(l, self.ty, index, &fields);
        l.equation(
            l.app(l.apps(self.case, &branches), value),
            l.apps(branches[index], &fields),
        )
    }
}

/// One case of a structural induction.
pub(super) struct Case {
    pub(super) index: usize,
    /// Fresh variables.
    pub(super) fields: Vec<Term>,
    /// The constructor applied to them.
    pub(super) value: Term,
    /// [`Shape::hypotheses`].
    pub(super) hypotheses: Vec<Thm>,
}

/// The instance `term = t` of an equation that is known to match it, with `t` in normal form.
pub(super) fn rewrite(l: &Logic, equation: Thm, term: Term) -> Result<Thm> {
    l.rewrite_conv(equation, term)?
        .ok_or_else(|| l.mismatch("rewriting", &[l.conclusion(equation), term]))
}

impl Datatype {
    /// Derives `motive subject` in normal form, given that `prove` derives it in each case.
    pub(super) fn induction(
        &self,
        l: &Logic,
        motive: Term,
        subject: Term,
        mut prove: impl FnMut(&Case) -> Result<Thm>,
    ) -> Result<Thm> {
        let ty = l.type_of(subject);
        let mut subst = self.instance(l, ty);
        let (_, conclusion) = l.strip_implies(self.induct.statement);
        let (general, variable) = l
            .as_app(conclusion)
            .ok_or_else(|| l.mismatch("induction", &[conclusion]))?;
        subst.terms.extend([(general, motive), (variable, subject)]);
        let mut rule = l.normalized(l.inst(l.cite(self.induct), &subst))?;
        for (index, constructor) in self.constructors.iter().enumerate() {
            let field = |&field| l.fresh("x", l.instantiate_type(field, &subst.types));
            let fields: Vec<Term> = constructor.fields.iter().map(field).collect();
            let hypotheses = self.hypotheses(l, motive, index, &fields);
            let case = Case {
                index,
                value: self.construct(l, ty, index, &fields),
                hypotheses: hypotheses
                    .iter()
                    .map(|&hypothesis| l.assume(hypothesis))
                    .collect(),
                fields,
            };
            rule = l.mp(rule, l.close(&case.fields, &hypotheses, prove(&case)?)?)?;
        }
        Ok(rule)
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
