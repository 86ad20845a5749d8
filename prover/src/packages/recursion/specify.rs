//! Introduces constants by specification, with their equations and rules as the property, and
//! takes that property apart into lemmas.
//!
//! Until here each constant is a variable without dictionaries, and the dictionaries are free.

use super::definition::Definition;
use crate::logic::{Claim, Lemma, Logic, Name, Result, Subst, Term, Thm, Type};
use crate::packages::rewriting::substitute;
use crate::proof::{ProofError, Prover};
use crate::theory::Theory;

/// A proof that cites a conjunction holds all of it, so a longer one is halved first. That keeps
/// the certificate from growing with the square of the number of equations.
const MAX_CONJUNCTS: usize = 6;

/// A statement that holds for all values of these variables, and of the dictionaries.
#[derive(Clone)]
pub(super) struct Part {
    pub(super) variables: Vec<Term>,
    pub(super) statement: Term,
}

/// A constant that is being specified.
#[derive(Clone)]
pub(super) struct Unknown {
    pub(super) name: Name,
    /// What stands for the constant applied to its dictionaries.
    pub(super) variable: Term,
    pub(super) dictionaries: Vec<Term>,
}

impl Unknown {
    fn ty(&self, logic: &Logic) -> Type {
        logic.type_of(logic.lambdas(&self.dictionaries, self.variable))
    }

    /// The variable that stands for the constant alone.
    fn placeholder(&self, logic: &Logic) -> Term {
        logic.var(self.name, self.ty(logic))
    }
}

pub(super) struct Specification {
    pub(super) constants: Vec<Unknown>,
    /// Those of all the constants.
    pub(super) dictionaries: Vec<Term>,
    pub(super) parts: Vec<Part>,
}

/// A value for each constant's variable, which may mention the earlier ones, and a proof of each
/// part from the hypotheses `variable = value`.
pub(super) type Solution = (Vec<Term>, Vec<Thm>);

impl Specification {
    /// Replaces each variable by what `head` makes of its constant, at the dictionaries.
    fn heads(&self, logic: &Logic, head: impl Fn(&Unknown) -> Term) -> Subst {
        let pair = |c: &Unknown| (c.variable, logic.apps(head(c), &c.dictionaries));
        Subst::of(&self.constants.iter().map(pair).collect::<Vec<_>>())
    }

    /// Puts the constants for their variables.
    pub(super) fn interpretation(&self, logic: &Logic) -> Subst {
        self.heads(logic, |c| logic.constant(c.name, c.ty(logic)))
    }

    fn closing(&self, part: &Part) -> Vec<Term> {
        [&self.dictionaries[..], &part.variables].concat()
    }

    /// Derives each `variable = value`, with placeholders for the variables, from the hypotheses
    /// `placeholder = closed term` that the kernel's rule asks for.
    fn close_values(&self, logic: &Logic, values: &[Term]) -> Result<Vec<Thm>> {
        // For each constant so far, its variable and `placeholder dictionaries = closed value`.
        let mut solved: Vec<(Term, Thm)> = Vec::new();
        let mut hypotheses = Vec::new();
        for (constant, &value) in self.constants.iter().zip(values) {
            let used = solved.iter().filter(|&&(v, _)| logic.occurs(v, value));
            let (variables, equations): (Vec<Term>, Vec<Thm>) = used.copied().unzip();
            let closing = substitute(logic, &variables, value, &equations)?;
            let closed = logic.lambdas(&constant.dictionaries, logic.sides(closing)?.1);
            // A locale looks this hypothesis up in the derivation.
            let given =
                logic.assume_traceably(logic.equation(constant.placeholder(logic), closed))?;
            let equation = logic.unfold(given, &constant.dictionaries)?;
            solved.push((constant.variable, equation));
            hypotheses.push(logic.trans(equation, logic.sym(closing)?)?);
        }
        Ok(hypotheses)
    }

    /// Proves the property of the placeholders.
    fn prove(&self, logic: &Logic, (values, theorems): Solution) -> Result<Thm> {
        let unknowns = self.heads(logic, |c| c.placeholder(logic));
        let hypotheses = self.close_values(logic, &values)?;
        let mut parts = Vec::new();
        for (part, theorem) in self.parts.iter().zip(theorems) {
            let theorem = logic.inst(logic.convert(theorem, part.statement)?, &unknowns);
            let theorem = (hypotheses.iter()).fold(theorem, |t, &h| logic.cut(h, t));
            parts.push(logic.generalize(&self.closing(part), theorem)?);
        }
        logic.conj_intro_all(&parts)
    }

    /// Claims the constants, with the property called `{local}.spec`.
    pub(super) fn claim(
        self,
        theory: &mut Theory,
        local: &str,
        solve: impl Fn(&Prover) -> Result<Solution, ProofError> + Send + Sync + 'static,
    ) -> Property {
        let logic = theory.logic;
        let close = |subst: &Subst| -> Vec<Term> {
            let close =
                |p: &Part| logic.forall(&self.closing(p), logic.instantiate(p.statement, subst));
            self.parts.iter().map(close).collect()
        };
        let property = logic.conj_all(&close(&self.heads(logic, |c| c.placeholder(logic))));
        let interpretation = self.interpretation(logic);
        let conjuncts = close(&interpretation);
        let open = |part: &Part| Part {
            variables: self.closing(part),
            statement: logic.instantiate(part.statement, &interpretation),
        };
        let parts = self.parts.iter().map(open).collect();
        let constants = (self
            .constants
            .iter()
            .map(|c| (c.name, c.placeholder(logic))))
        .collect();
        let name = theory.lemma_name(&format!("{local}.spec"));
        theory.claim(
            Claim::constants(logic, constants, name, property),
            move |prover| Ok(self.prove(prover.logic, solve(prover)?)?),
        );
        let whole = Lemma {
            name,
            statement: logic.conj_all(&conjuncts),
        };
        let mut places = Vec::new();
        halve(theory, local, (whole, 0), &conjuncts, &mut places);
        Property { parts, places }
    }
}

/// A conjunct of a lemma: its number, and how many there are.
#[derive(Clone, Copy)]
struct Place {
    lemma: Lemma,
    index: usize,
    count: usize,
}

/// Finds a place for each of `parts`, the conjuncts of `lemma`, which begin at number `first` of
/// the whole property.
fn halve(
    theory: &mut Theory,
    local: &str,
    (lemma, first): (Lemma, usize),
    parts: &[Term],
    places: &mut Vec<Place>,
) {
    let count = parts.len();
    if count <= MAX_CONJUNCTS {
        places.extend((0..count).map(|index| Place {
            lemma,
            index,
            count,
        }));
        return;
    }
    for (start, end) in [(0, count / 2), (count / 2, count)] {
        let numbers = format!("{}-{}", first + start + 1, first + end);
        let half = Lemma {
            name: theory.lemma_name(&format!("{local}.spec({numbers})")),
            statement: theory.logic.conj_all(&parts[start..end]),
        };
        theory.claim(Claim::theorem(half), move |prover| {
            let logic = prover.logic;
            let all = logic.conj_parts(logic.cite(lemma), count)?;
            Ok(logic.conj_intro_all(&all[start..end])?)
        });
        halve(
            theory,
            local,
            (half, first + start),
            &parts[start..end],
            places,
        );
    }
}

/// The parts of a specification that has been claimed, now about the constants.
pub(super) struct Property {
    parts: Vec<Part>,
    places: Vec<Place>,
}

impl Property {
    /// Claims the next parts as the equations of each function, under a name such as `f.simps`.
    pub(super) fn take_equations(
        &mut self,
        theory: &mut Theory,
        definition: &Definition,
        suffix: &str,
    ) -> Vec<Vec<Lemma>> {
        let mut equations = Vec::new();
        for (index, function) in definition.functions.iter().enumerate() {
            let own = definition
                .stated()
                .filter(|(_, case)| case.function == index);
            let local = format!("{}.{suffix}", function.constant.base());
            equations.push(self.take(theory, &local, own.count()));
        }
        if equations.len() > 1 {
            theory.note(
                &format!("{}.{suffix}", definition.name),
                &equations.concat(),
            );
        }
        equations
    }

    /// Claims the next `count` parts as the fact `local`, with their variables free.
    pub(super) fn take(&mut self, theory: &mut Theory, local: &str, count: usize) -> Vec<Lemma> {
        let parts: Vec<Part> = self.parts.drain(..count).collect();
        let places: Vec<Place> = self.places.drain(..count).collect();
        let statements: Vec<Term> = parts.iter().map(|part| part.statement).collect();
        theory.lemmas(local, &statements, move |prover, number| {
            let (logic, place) = (prover.logic, places[number]);
            let all = logic.conj_parts(logic.cite(place.lemma), place.count)?;
            Ok(logic.spec_all(all[place.index], &parts[number].variables)?)
        })
    }
}
