//! Introduces constants by specification, with their equations and rules as the property, and
//! takes that property apart into lemmas.
//!
//! Until here each constant is a variable without dictionaries, and the dictionaries are free.

use crate::logic::exact::inside;
use crate::logic::{Claim, Lemma, Logic, Name, Result, Subst, Term, Thm};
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

#[derive(Clone)]
pub(super) struct Specification {
    /// Each constant with the variable that stands for it.
    pub(super) constants: Vec<(Name, Term)>,
    pub(super) dictionaries: Vec<Term>,
    pub(super) parts: Vec<Part>,
}

/// A value for each constant's variable, which may mention the earlier ones, and a proof of each
/// part from the hypotheses `variable = value`.
pub(super) type Solution = (Vec<Term>, Vec<Thm>);

impl Specification {
    /// The variable for a constant with its dictionaries.
    fn unknown(&self, logic: &Logic, (name, variable): (Name, Term)) -> Term {
        let ty = logic.type_of(logic.lambdas(&self.dictionaries, variable));
        logic.var(name, ty)
    }

    /// Replaces each variable by what `head` makes of its constant, at the dictionaries.
    fn heads(&self, logic: &Logic, head: impl Fn((Name, Term)) -> Term) -> Subst {
        let pair = |&c: &(Name, Term)| (c.1, logic.apps(head(c), &self.dictionaries));
        Subst::of(&self.constants.iter().map(pair).collect::<Vec<_>>())
    }

    /// Puts the constants for their variables.
    pub(super) fn interpretation(&self, logic: &Logic) -> Subst {
        self.heads(logic, |c| {
            logic.constant(c.0, logic.type_of(self.unknown(logic, c)))
        })
    }

    fn closing(&self, part: &Part) -> Vec<Term> {
        [&self.dictionaries[..], &part.variables].concat()
    }

    /// Proves the property from the hypotheses `unknown = closed term`.
    fn prove(&self, logic: &Logic, (values, theorems): Solution) -> Result<Thm> {
        let unknowns = self.heads(logic, |c| self.unknown(logic, c));
        // For each constant so far, its variable and `unknown dictionaries = value`.
        let mut solved: Vec<(Term, Thm)> = Vec::new();
        let mut hypotheses = Vec::new();
        for (&constant, &value) in self.constants.iter().zip(&values) {
            let (mut closed, mut renamed) = (value, logic.refl(value));
            for &(earlier, equation) in solved.iter().filter(|s| logic.occurs(s.0, value)) {
                renamed = inside(logic, earlier, value, logic.sym(equation)?)?;
                closed = logic.sides(renamed)?.0;
            }
            let closed = logic.lambdas(&self.dictionaries, closed);
            let given = logic.assume(logic.equation(self.unknown(logic, constant), closed));
            let equation = logic.unfold(given, &self.dictionaries)?;
            solved.push((constant.1, equation));
            hypotheses.push(logic.trans(equation, renamed)?);
        }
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
        let property = logic.conj_all(&close(&self.heads(logic, |c| self.unknown(logic, c))));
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
            .map(|&c| (c.0, self.unknown(logic, c))))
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
