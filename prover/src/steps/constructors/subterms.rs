//! The well-founded relation of being a field of a value, for a recursive datatype or for a group of
//! mutual ones and the containers that they are nested in. Termination and acyclicity both rest on it.
//!
//! The relation of a group is on the sum of its types, so each value is embedded there first.

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, LemmaName, Logic, Name, Result, Subst, Term, Thm, Type};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Subterms {
    /// `wfP (λy x. case x of … | C zs ⇒ y = z₁ ∨ (∃a. y = z₂ a) ∨ … | …)`.
    pub(crate) wellfounded: Lemma,
    pub(crate) members: Vec<Member>,
    /// The case equations of the sum type. A single datatype needs none.
    pub(crate) sum_cases: Vec<Lemma>,
}

/// One type of the group, at the group's own parameters.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Member {
    pub(crate) ty: Type,
    /// The function into the sum, or the identity.
    pub(crate) embedding: Term,
    pub(crate) constructors: Vec<Branching>,
}

/// Where a constructor holds values of the group's types.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Branching {
    pub(crate) constructor: Name,
    /// `case f₁ … fₙ (C xs) = f xs`.
    pub(crate) case: Lemma,
    pub(crate) fields: Vec<RecursiveField>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct RecursiveField {
    pub(crate) place: usize,
    /// How many arguments the field takes before it gives a value.
    pub(crate) arity: usize,
    /// The member that the value belongs to.
    pub(crate) member: usize,
}

impl Subterms {
    /// The first member with this constructor. The containers, which may share theirs, come last.
    pub(super) fn owner(&self, constructor: Name) -> Option<usize> {
        (0..self.members.len()).find(|&member| self.branching(member, constructor).is_some())
    }

    pub(super) fn branching(&self, member: usize, constructor: Name) -> Option<&Branching> {
        let mut own = self.members[member].constructors.iter();
        own.find(|branching| branching.constructor == constructor)
    }

    /// The relation at the instance `ty` of one of the members.
    pub(crate) fn at<'a>(&'a self, logic: &'a Logic, ty: Type) -> Option<SubtermOrder<'a>> {
        let types = self.members.iter().find_map(|member| {
            let mut types = Subst::default();
            logic.match_type(member.ty, ty, &mut types).then_some(types)
        })?;
        let (_, relation) = logic.as_app(self.wellfounded.statement)?;
        Some(SubtermOrder {
            logic,
            subterms: self,
            relation: logic.normalize(logic.instantiate(relation, &types)),
            types,
        })
    }
}

/// [`Subterms`] at one instance of the parameters. Its methods take values that are not embedded.
pub(crate) struct SubtermOrder<'a> {
    logic: &'a Logic,
    subterms: &'a Subterms,
    types: Subst,
    pub(crate) relation: Term,
}

impl SubtermOrder<'_> {
    /// Two containers may be one type at this instance. Its values then belong to the first.
    pub(super) fn member(&self, value: Term) -> Option<usize> {
        let (logic, ty) = (self.logic, self.logic.type_of(value));
        let mut members = self.subterms.members.iter();
        members.position(|member| logic.instantiate_type(member.ty, &self.types.types) == ty)
    }

    /// The value in the type of the relation.
    pub(crate) fn embed(&self, value: Term) -> Result<Term> {
        let logic = self.logic;
        let member = (self.member(value)).ok_or_else(|| logic.mismatch("a subterm", &[value]))?;
        let embedding = self.subterms.members[member].embedding;
        Ok(logic.evaluate(logic.instantiate(embedding, &self.types), &[value]))
    }

    /// The inverse of [`Self::embed`].
    pub(crate) fn extract(&self, embedded: Term) -> Option<Term> {
        let operand = |&term: &Term| Some(self.logic.as_app(term)?.1);
        let is_inverse =
            |&term: &Term| self.member(term).is_some() && self.embed(term) == Ok(embedded);
        std::iter::successors(Some(embedded), operand).find(is_inverse)
    }

    /// `⊢ wfP relation`.
    pub(crate) fn wellfounded(&self) -> Result<Thm> {
        let general = self.logic.cite(self.subterms.wellfounded);
        self.logic.normalized(self.logic.inst(general, &self.types))
    }

    /// That `child` is a field of `whole`, in normal form.
    pub(crate) fn is_field(&self, child: Term, whole: Term) -> Result<Term> {
        let ends = [self.embed(child)?, self.embed(whole)?];
        Ok(self.logic.evaluate(self.relation, &ends))
    }

    /// Proves [`Self::is_field`], where `whole` has a constructor at its head and `child` is its
    /// recursive field number `index`, applied to arguments if that is a function.
    pub(super) fn field(&self, index: usize, child: Term, whole: Term) -> Result<Thm> {
        let (logic, claim) = (self.logic, self.is_field(child, whole)?);
        let unexpected = || logic.mismatch("a subterm", &[claim]);
        let branching = self.branching(whole).ok_or_else(unexpected)?;
        let mut unfolded = logic.refl(claim);
        while let Some(step) = self.open_sum(logic.sides(unfolded)?.1, whole)? {
            unfolded = logic.trans(unfolded, step)?;
        }
        let branch = logic.rewrite_conv(logic.cite(branching.case), logic.sides(unfolded)?.1)?;
        let unfolded = logic.trans(unfolded, branch.ok_or_else(unexpected)?)?;

        let places = logic.operands(Term::DISJ, logic.sides(unfolded)?.1);
        let (_, arguments) = logic.strip_app(child);
        let witnesses = &arguments[arguments.len() - branching.fields[index].arity..];
        let here = logic.exists_intro(places[index], witnesses, logic.refl(self.embed(child)?))?;
        logic.eq_mp_back(unfolded, logic.disj_pick(&places, index, here)?)
    }

    fn branching(&self, whole: Term) -> Option<&Branching> {
        self.subterms
            .branching(self.member(whole)?, self.logic.head_constant(whole)?)
    }

    /// Reduces a case expression on the embedding of `whole`, which may itself be of a sum type.
    fn open_sum(&self, term: Term, whole: Term) -> Result<Option<Thm>> {
        if self
            .logic
            .as_app(term)
            .is_some_and(|(_, scrutinee)| scrutinee == whole)
        {
            return Ok(None);
        }
        let reduce = |&case| {
            self.logic
                .rewrite_conv(self.logic.cite(case), term)
                .transpose()
        };
        self.subterms.sum_cases.iter().find_map(reduce).transpose()
    }

    /// Derives `tranclp relation part whole` from `step`, that `child` is a field of `whole`, and from
    /// `below`, that `part` is inside `child`. Without `below`, `part` is `child`.
    pub(crate) fn extend(
        &self,
        below: Option<Thm>,
        step: Thm,
        [part, child, whole]: [Term; 3],
    ) -> Result<Thm> {
        let logic = self.logic;
        let mut values = vec![
            ("R", self.relation),
            ("y", self.embed(child)?),
            ("x", self.embed(whole)?),
        ];
        let Some(below) = below else {
            let rule = logic.instance(LemmaName::TranclpBase, &values)?;
            return logic.mp(rule, step);
        };
        values.push(("z", self.embed(part)?));
        let rule = logic.instance(LemmaName::TranclpStep, &values)?;
        logic.mp_all(rule, &[below, step])
    }

    /// `⊢ tranclp relation part whole`, if `part` is written inside `whole` under constructors.
    pub(crate) fn inside(&self, part: Term, whole: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        let Some(branching) = self.branching(whole) else {
            return Ok(None);
        };
        let (_, fields) = logic.strip_app(whole);
        for (index, recursive) in branching.fields.iter().enumerate() {
            let field = fields[recursive.place];
            let function = (0..recursive.arity).try_fold(part, |t, _| Some(logic.as_app(t)?.0));
            let (child, below) = if function == Some(field) {
                (part, None)
            } else if recursive.arity == 0
                && logic.occurs(part, field)
                && let Some(below) = self.inside(part, field)?
            {
                (field, Some(below))
            } else {
                continue;
            };
            if self.member(child) != Some(recursive.member) {
                continue;
            }
            let step = self.field(index, child, whole)?;
            return self.extend(below, step, [part, child, whole]).map(Some);
        }
        Ok(None)
    }
}
