//! Matching with higher-order patterns, in which only a rule's own variables and types get values.

use crate::goals::{Fact, TacticContext};
use crate::logic::{Logic, Subst, Term, TermKind, Type};

/// What is schematic in a rule.
#[derive(Clone, Default)]
pub(in crate::simplifier) struct Variables {
    pub(in crate::simplifier) terms: Vec<Term>,
    types: Vec<Type>,
    /// The class premises, which are hypotheses of the rule's theorem.
    pub(in crate::simplifier) classes: Vec<Term>,
}

impl Variables {
    pub(in crate::simplifier) fn of(fact: &Fact) -> Self {
        Self {
            terms: fact.variables().to_vec(),
            types: fact.types().to_vec(),
            classes: fact.classes().to_vec(),
        }
    }

    pub(super) fn has(&self, term: Term) -> bool {
        self.terms.contains(&term)
    }

    pub(super) fn occurring(&self, logic: &Logic, term: Term) -> Vec<Term> {
        let occurs = |&variable: &Term| logic.occurs(variable, term);
        self.terms.iter().copied().filter(occurs).collect()
    }

    /// Whether each of these that occurs in the term has a value.
    pub(in crate::simplifier) fn are_bound(
        &self,
        logic: &Logic,
        term: Term,
        subst: &Subst,
    ) -> bool {
        (self.terms.iter()).all(|&v| subst.get(v).is_some() || !logic.occurs(v, term))
    }

    /// Gives values to the dictionaries that have none, where their types are known.
    pub(in crate::simplifier) fn bind_dictionaries(&self, cx: &TacticContext, subst: &mut Subst) {
        let logic = cx.logic;
        for &variable in &self.terms {
            if subst.get(variable).is_none() && logic.is_dictionary(variable) {
                let ty = logic.instantiate_type(logic.type_of(variable), &subst.types);
                let value = cx.context.signature.implied_dictionary(logic, ty);
                subst.terms.extend(value.map(|value| (variable, value)));
            }
        }
    }

    /// Gives a variable of its own to each of those in the term that have no value. Its name is
    /// one that no text can spell, and the same each time, so that normal forms are found again.
    pub(in crate::simplifier) fn stand_ins(
        &self,
        logic: &Logic,
        term: Term,
        subst: &mut Subst,
    ) -> Self {
        let mut stand_ins = Self::default();
        for variable in self.occurring(logic, term) {
            if subst.get(variable).is_none() {
                let ty = logic.instantiate_type(logic.type_of(variable), &subst.types);
                let stand_in = logic.var(format!("open {}", subst.terms.len()).as_str(), ty);
                subst.terms.push((variable, stand_in));
                stand_ins.terms.push(stand_in);
            }
        }
        stand_ins
    }

    /// Makes unknowns of the variables and the types that have no value.
    pub(in crate::simplifier) fn leave_open(&self, logic: &Logic, subst: &mut Subst) {
        for &ty in &self.types {
            if subst.types.iter().all(|&(bound, _)| bound != ty) {
                subst.types.push((ty, logic.unknown_type()));
            }
        }
        for &variable in &self.terms {
            if subst.get(variable).is_none() {
                let ty = logic.instantiate_type(logic.type_of(variable), &subst.types);
                subst
                    .terms
                    .push((variable, logic.unknown(logic.hint(variable), ty)));
            }
        }
    }

    /// The substitution that takes the pattern to the term.
    pub(in crate::simplifier) fn matching(
        &self,
        logic: &Logic,
        pattern: Term,
        term: Term,
    ) -> Option<Subst> {
        let mut subst = Subst::default();
        self.extend(logic, pattern, term, &mut subst)
            .then_some(subst)
    }

    /// Extends a substitution to do so. A failure may leave values behind.
    pub(in crate::simplifier) fn extend(
        &self,
        logic: &Logic,
        pattern: Term,
        term: Term,
        subst: &mut Subst,
    ) -> bool {
        if self.terms.is_empty() && self.types.is_empty() {
            return pattern == term;
        }
        self.match_term(logic, pattern, term, subst)
            && (subst.types.iter()).all(|(ty, value)| ty == value || self.types.contains(ty))
    }

    fn match_type(&self, logic: &Logic, pattern: Type, ty: Type, subst: &mut Subst) -> bool {
        match self.types.is_empty() || !logic.is_polymorphic(pattern) {
            true => pattern == ty,
            false => logic.match_type(pattern, ty, subst),
        }
    }

    fn match_term(&self, logic: &Logic, pattern: Term, term: Term, subst: &mut Subst) -> bool {
        match logic.kind(pattern) {
            TermKind::Var(..) if self.has(pattern) => self.bind(logic, pattern, term, subst),
            TermKind::Var(..) => pattern == term,
            TermKind::Const(name, general) => {
                matches!(logic.kind(term), TermKind::Const(other, ty)
                    if name == other && self.match_type(logic, general, ty, subst))
            }
            TermKind::Bound(index, _) => {
                matches!(logic.kind(term), TermKind::Bound(other, _) if index == other)
            }
            TermKind::Abs(general, body) => logic.body_of(term).is_some_and(|(ty, other)| {
                self.match_type(logic, general, ty, subst)
                    && self.match_term(logic, body, other, subst)
            }),
            TermKind::App(..) if self.has(logic.head(pattern)) => {
                self.match_applied(logic, pattern, term, subst)
            }
            TermKind::App(..) => self.match_parts(logic, pattern, term, subst),
        }
    }

    fn match_parts(&self, logic: &Logic, pattern: Term, term: Term, subst: &mut Subst) -> bool {
        (logic.as_app(pattern).zip(logic.as_app(term))).is_some_and(|((f, a), (g, b))| {
            self.match_term(logic, f, g, subst) && self.match_term(logic, a, b, subst)
        })
    }

    fn bind(&self, logic: &Logic, variable: Term, value: Term, subst: &mut Subst) -> bool {
        if let Some(known) = subst.get(variable) {
            return known == value;
        }
        let fits = logic.is_closed(value)
            && self.match_type(logic, logic.type_of(variable), logic.type_of(value), subst);
        subst.terms.extend(fits.then_some((variable, value)));
        fits
    }

    /// Matches a variable that is applied to arguments.
    fn match_applied(&self, logic: &Logic, pattern: Term, term: Term, subst: &mut Subst) -> bool {
        if !self.match_type(logic, logic.type_of(pattern), logic.type_of(term), subst) {
            return false;
        }
        if self.are_bound(logic, pattern, subst) {
            return logic.normalize(logic.instantiate(pattern, subst)) == term;
        }
        let (variable, mut arguments) = logic.strip_app(pattern);
        if !(arguments.iter()).all(|&argument| matches!(logic.kind(argument), TermKind::Bound(..)))
        {
            return self.match_parts(logic, pattern, term, subst);
        }
        for argument in &mut arguments {
            *argument = logic.instantiate(*argument, subst);
        }
        (logic.abstract_bound(&arguments, term))
            .is_some_and(|value| self.bind(logic, variable, value, subst))
    }
}
