//! Theorems, each with the kernel inference that derived it.
//!
//! Only conclusions are kept. The checker computes the hypotheses and enforces their side conditions.

use std::cell::Ref;

use rustc_hash::FxHashMap;

use crate::logic::{Lemma, Logic, Name, Result, Subst, Term, Type};

/// A theorem of the [`Logic`] that made it. Its premises have smaller indices.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Thm(u32);

impl Thm {
    /// Its place in [`Logic::inferences`].
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A kernel rule with its premises.
#[derive(Clone, Debug)]
pub(crate) enum KernelRule {
    Refl(Term),
    Sym(Thm),
    Trans(Thm, Thm),
    Cong(Thm, Thm),
    Abs(Term, Thm),
    Beta(Term),
    Assume(Term),
    EqMp(Thm, Thm),
    DeductAntisym(Thm, Thm),
    /// The first theorem proves a hypothesis of the second.
    Cut(Thm, Thm),
    Instantiate(Thm, Box<Instantiation>),
    /// An earlier theorem, by its full name.
    Lemma(Name),
}

/// A substitution as the kernel takes it: each variable is at its instantiated type.
#[derive(Clone, Debug)]
pub(crate) struct Instantiation {
    pub(crate) types: Box<[(Type, Type)]>,
    pub(crate) terms: Box<[(Term, Term)]>,
}

/// The kind of search step that a group of inferences came from.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum LabelKind {
    /// Equalities from the rewrite table.
    Rewrite,
    /// An instance of a rule, found by E-matching.
    Match,
    /// The closing of a box.
    Box,
    /// A proof step.
    Step,
    /// A line of a script.
    Script,
}

/// Says where inferences came from. It is for people, and carries no authority.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Label {
    pub(crate) kind: LabelKind,
    pub(crate) text: Name,
}

#[derive(Clone, Debug)]
pub(crate) struct Inference {
    pub(crate) conclusion: Term,
    pub(crate) rule: KernelRule,
    pub(crate) label: Option<Label>,
}

#[derive(Default)]
pub(in crate::logic) struct Derivations {
    inferences: Vec<Inference>,
    label: Option<Label>,
    /// Memoises the rules that have no premises, so that each instance is recorded once.
    pub(in crate::logic) lemmas: FxHashMap<Name, Thm>,
    assumed: FxHashMap<Term, Thm>,
    reflexive: FxHashMap<Term, Thm>,
}

impl Logic {
    fn infer(&self, conclusion: Term, rule: KernelRule) -> Thm {
        let label = self.derivations.borrow().label;
        self.record(Inference {
            conclusion,
            rule,
            label,
        })
    }

    pub(super) fn record(&self, inference: Inference) -> Thm {
        let inferences = &mut self.derivations.borrow_mut().inferences;
        inferences.push(inference);
        Thm(inferences.len() as u32 - 1)
    }

    /// Every inference made so far, whether or not a proof uses it.
    pub(crate) fn inferences(&self) -> Ref<'_, [Inference]> {
        Ref::map(self.derivations.borrow(), |derivations| {
            &derivations.inferences[..]
        })
    }

    /// Runs `derive`, and labels the inferences that it makes outside any inner label.
    pub(crate) fn labelled<T>(
        &self,
        kind: LabelKind,
        text: impl Into<Name>,
        derive: impl FnOnce() -> T,
    ) -> T {
        let outer = self.derivations.borrow_mut().label.replace(Label {
            kind,
            text: text.into(),
        });
        let result = derive();
        self.derivations.borrow_mut().label = outer;
        result
    }

    /// The conclusion of a theorem.
    #[inline]
    pub fn conclusion(&self, theorem: Thm) -> Term {
        self.derivations.borrow().inferences[theorem.index()].conclusion
    }

    /// The two sides of a theorem that is an equation.
    pub fn sides(&self, theorem: Thm) -> Result<(Term, Term)> {
        let conclusion = self.conclusion(theorem);
        self.as_equation(conclusion)
            .ok_or_else(|| self.mismatch("a rule for equations", &[conclusion]))
    }

    /// The lemma with this full name, such as `HOL.List.nth_append`.
    pub fn lemma(&self, name: impl Into<Name>) -> Result<Thm> {
        let name = name.into();
        if let Some(&theorem) = self.derivations.borrow().lemmas.get(&name) {
            return Ok(theorem);
        }
        Ok(self.cite(self.find_lemma(name)?))
    }

    /// A lemma as a theorem of this proof.
    pub(crate) fn cite(&self, lemma: Lemma) -> Thm {
        if let Some(&theorem) = self.derivations.borrow().lemmas.get(&lemma.name) {
            return theorem;
        }
        let theorem = self.infer(lemma.statement, KernelRule::Lemma(lemma.name));
        self.derivations
            .borrow_mut()
            .lemmas
            .insert(lemma.name, theorem);
        theorem
    }

    /// `⊢ t = t`.
    pub fn refl(&self, term: Term) -> Thm {
        if let Some(&theorem) = self.derivations.borrow().reflexive.get(&term) {
            return theorem;
        }
        let theorem = self.infer(self.equation(term, term), KernelRule::Refl(term));
        self.derivations
            .borrow_mut()
            .reflexive
            .insert(term, theorem);
        theorem
    }

    /// `p ⊢ p`.
    pub fn assume(&self, p: Term) -> Thm {
        if let Some(&theorem) = self.derivations.borrow().assumed.get(&p) {
            return theorem;
        }
        let theorem = self.infer(p, KernelRule::Assume(p));
        self.derivations.borrow_mut().assumed.insert(p, theorem);
        theorem
    }

    /// From `a = b`, derives `b = a`.
    pub fn sym(&self, equation: Thm) -> Result<Thm> {
        let (a, b) = self.sides(equation)?;
        Ok(if a == b {
            equation
        } else {
            self.infer(self.equation(b, a), KernelRule::Sym(equation))
        })
    }

    /// From `a = b` and `b = c`, derives `a = c`.
    pub fn trans(&self, left: Thm, right: Thm) -> Result<Thm> {
        let ((a, b), (middle, c)) = (self.sides(left)?, self.sides(right)?);
        match () {
            () if b != middle => Err(self.mismatch("trans", &[b, middle])),
            () if a == b => Ok(right),
            () if b == c => Ok(left),
            () => Ok(self.infer(self.equation(a, c), KernelRule::Trans(left, right))),
        }
    }

    /// From `f = g` and `a = b`, derives `f a = g b`.
    pub fn cong(&self, functions: Thm, arguments: Thm) -> Result<Thm> {
        let ((f, g), (a, b)) = (self.sides(functions)?, self.sides(arguments)?);
        if self
            .as_fun(self.type_of(f))
            .is_none_or(|(domain, _)| domain != self.type_of(a))
        {
            return Err(self.mismatch("congruence", &[f, a]));
        }
        let (left, right) = (self.app(f, a), self.app(g, b));
        if left == right {
            return Ok(self.refl(left));
        }
        Ok(self.infer(
            self.equation(left, right),
            KernelRule::Cong(functions, arguments),
        ))
    }

    /// From `a = b`, derives `(λv. a) = (λv. b)`. No hypothesis may have `v` free.
    pub fn abs(&self, variable: Term, equation: Thm) -> Result<Thm> {
        let (a, b) = self.sides(equation)?;
        if !self.is_var(variable) {
            return Err(self.mismatch("abstraction", &[variable]));
        }
        let conclusion = self.equation(self.lambda(variable, a), self.lambda(variable, b));
        Ok(self.infer(conclusion, KernelRule::Abs(variable, equation)))
    }

    /// `⊢ (λx. b) a = b[a/x]`.
    pub fn beta(&self, redex: Term) -> Result<Thm> {
        match self.as_app(redex) {
            Some((function, argument)) if self.is_abs(function) => Ok(self.infer(
                self.equation(redex, self.beta_app(function, argument)),
                KernelRule::Beta(redex),
            )),
            _ => Err(self.mismatch("beta", &[redex])),
        }
    }

    /// From `p = q` and `p`, derives `q`.
    pub fn eq_mp(&self, equation: Thm, premise: Thm) -> Result<Thm> {
        let (p, q) = self.sides(equation)?;
        if p != self.conclusion(premise) {
            return Err(self.mismatch("eq_mp", &[p, self.conclusion(premise)]));
        }
        Ok(if p == q {
            premise
        } else {
            self.infer(q, KernelRule::EqMp(equation, premise))
        })
    }

    /// From `Γ ⊢ p` and `Δ ⊢ q`, derives `(Γ - q) ∪ (Δ - p) ⊢ p = q`.
    pub fn deduct_antisym(&self, left: Thm, right: Thm) -> Thm {
        let conclusion = self.equation(self.conclusion(left), self.conclusion(right));
        self.infer(conclusion, KernelRule::DeductAntisym(left, right))
    }

    /// From `Γ ⊢ p` and `Δ ⊢ q`, derives `Γ ∪ (Δ - p) ⊢ q`.
    pub fn cut(&self, proof: Thm, user: Thm) -> Thm {
        if matches!(self.inferences()[proof.index()].rule, KernelRule::Assume(_)) {
            return user;
        }
        self.infer(self.conclusion(user), KernelRule::Cut(proof, user))
    }

    /// Substitutes in a theorem, in its hypotheses too. The result is not normalised.
    pub fn inst(&self, theorem: Thm, subst: &Subst) -> Thm {
        let types: Box<[_]> = subst
            .types
            .iter()
            .copied()
            .filter(|(variable, value)| variable != value)
            .collect();
        let retype = Subst {
            types: types[..].into(),
            ..Subst::default()
        };
        // Two variables may become one at their new types, and the kernel takes each once.
        let mut terms: Vec<(Term, Term)> = Vec::with_capacity(subst.terms.len());
        for &(variable, value) in &subst.terms {
            let pair = (self.instantiate(variable, &retype), value);
            if pair.0 != value && !terms.contains(&pair) {
                terms.push(pair);
            }
        }
        let terms = terms.into_boxed_slice();
        if types.is_empty() && terms.is_empty() {
            return theorem;
        }
        debug_assert!(
            terms.iter().all(
                |&(variable, value)| self.type_of(variable) == self.type_of(value)
                    && self.is_closed(value)
            ),
            "ill-typed instantiation of {}",
            self.sketch(self.conclusion(theorem))
        );
        let conclusion = self.instantiate(self.conclusion(theorem), subst);
        self.infer(
            conclusion,
            KernelRule::Instantiate(theorem, Box::new(Instantiation { types, terms })),
        )
    }
}
