//! Proves the ancestors of the empty clause, each as the disjunction of its literals.
//!
//! A clause is proved by denying its literals, and going through those of its parents.

use super::clause::{Clause, ClauseId, Derivation, Literals, Site, signed};
use super::unification::{Bank, Unifier, Variables};
use crate::goals::{Failed, Result};
use crate::logic::{Formula, Logic, Subst, Term, Thm, exact};

/// The literals of a stored clause in the variables of a bank.
pub(super) fn in_bank(logic: &Logic, names: &Variables, literals: &[Term], bank: Bank) -> Literals {
    let mut renaming = Unifier::default();
    match bank {
        Bank::First => literals.into(),
        Bank::Second => literals
            .iter()
            .map(|&literal| renaming.apply(logic, names, bank, literal))
            .collect(),
    }
}

/// `definitions` are those of the Skolem functions, oldest first.
pub(super) fn replay(
    logic: &Logic,
    names: &Variables,
    clauses: &[Clause],
    definitions: &[Term],
    empty: ClauseId,
) -> Result<Thm> {
    let mut replay = Replay {
        logic,
        names,
        clauses,
        theorems: vec![None; clauses.len()],
        used: Vec::new(),
    };
    let mut theorem = replay.theorem(empty)?;
    for &definition in definitions.iter().rev().filter(|d| replay.used.contains(d)) {
        let (function, choice) = logic.as_equation(definition).ok_or(Failed::NoResult)?;
        theorem = exact::eliminate(logic, function, choice, theorem);
    }
    Ok(theorem)
}

struct Replay<'a> {
    logic: &'a Logic,
    names: &'a Variables,
    clauses: &'a [Clause],
    theorems: Vec<Option<Thm>>,
    used: Vec<Term>,
}

/// An instance of a clause, with the number of its literals.
type Disjunction = (Thm, usize);

impl Replay<'_> {
    fn theorem(&mut self, id: ClauseId) -> Result<Thm> {
        if let Some(known) = self.theorems[id.0] {
            return Ok(known);
        }
        let (logic, clause) = (self.logic, &self.clauses[id.0]);
        let whole = logic.disj_all(&clause.literals);
        let denials = Denials::of(logic, whole, &clause.literals)?;
        let absurd = match clause.derivation {
            Derivation::Input(fact) => denials.refute(fact)?,
            Derivation::Instance(parent, ref unifier) => {
                let instance = self.instance(parent, Bank::First, &mut unifier.clone())?;
                denials.cases(instance, 0, &|literal| denials.refute(literal))?
            }
            Derivation::Specialisation(site, variable) => {
                let parent = self.unchanged(site)?;
                denials.cases(parent, site.literal, &|general| {
                    denials.refute(specialise(logic, general, variable)?)
                })?
            }
            Derivation::Witness(site, witness, definition) => {
                self.used.push(definition);
                let parent = self.unchanged(site)?;
                denials.cases(parent, site.literal, &|some| {
                    denials.refute(choose(logic, some, witness, definition)?)
                })?
            }
            Derivation::Truth(site, formula, holds) => {
                let parent = self.unchanged(site)?;
                let known = denials.decide(formula, holds)?;
                let value = if holds {
                    logic.eq_true(known)?
                } else {
                    logic.eq_false(known)?
                };
                denials.cases(parent, site.literal, &|literal| {
                    let replaced = exact::inside(logic, formula, logic.conclusion(literal), value)?;
                    denials.refute(logic.eq_mp(replaced, literal)?)
                })?
            }
            Derivation::Resolution([first, second], ref unifier) => {
                let [left, right] = self.instances([first, second], unifier)?;
                denials.cases(left, first.literal, &|a| {
                    denials.cases(right, second.literal, &|b| clash(logic, a, b))
                })?
            }
            Derivation::Rewriting {
                equation,
                is_flipped,
                target,
                ref unifier,
            } => {
                let [source, into] = self.instances([equation, target], unifier)?;
                denials.cases(source, equation.literal, &|equation| {
                    let equation = if is_flipped {
                        logic.sym(equation)?
                    } else {
                        equation
                    };
                    denials.cases(into, target.literal, &|literal| {
                        let rewritten = exact::inside(
                            logic,
                            logic.sides(equation)?.0,
                            logic.conclusion(literal),
                            equation,
                        )?;
                        denials.refute(logic.normalized(logic.eq_mp(rewritten, literal)?)?)
                    })
                })?
            }
        };
        let theorem = match clause.literals.is_empty() {
            true => absurd,
            false => logic.by_contradiction(whole, absurd)?,
        };
        self.theorems[id.0] = Some(theorem);
        Ok(theorem)
    }

    fn unchanged(&mut self, site: Site) -> Result<Disjunction> {
        Ok((
            self.theorem(site.clause)?,
            self.clauses[site.clause.0].literals.len(),
        ))
    }

    fn instances(
        &mut self,
        [first, second]: [Site; 2],
        unifier: &Unifier,
    ) -> Result<[Disjunction; 2]> {
        let unifier = &mut unifier.clone();
        Ok([
            self.instance(first.clause, first.bank, unifier)?,
            self.instance(second.clause, second.bank, unifier)?,
        ])
    }

    fn instance(&mut self, id: ClauseId, bank: Bank, unifier: &mut Unifier) -> Result<Disjunction> {
        let (logic, literals) = (self.logic, &self.clauses[id.0].literals);
        let variables = |literals: &[Term]| {
            let all = logic.free_vars(logic.disj_all(literals)).into_iter();
            all.filter(|&variable| logic.has_unknowns(variable))
        };
        let mut subst = Subst::default();
        for (own, twin) in
            variables(literals).zip(variables(&in_bank(logic, self.names, literals, bank)))
        {
            subst
                .terms
                .push((own, unifier.apply(logic, self.names, Bank::First, twin)));
        }
        Ok((
            logic.normalized(logic.inst(self.theorem(id)?, &subst))?,
            literals.len(),
        ))
    }
}

/// A `∀` or a denied `∃` at a variable.
fn specialise(logic: &Logic, general: Thm, variable: Term) -> Result<Thm> {
    let Some(existential) = logic.as_not(logic.conclusion(general)) else {
        return Ok(logic.normalized(logic.spec(general, variable)?)?);
    };
    let (_, predicate) = logic.as_app(existential).ok_or(Failed::NoResult)?;
    let body = logic.normalize(logic.beta_app(predicate, variable));
    let witnessed = logic.exists_intro(existential, &[variable], logic.assume(body))?;
    Ok(logic.not_intro(body, logic.not_elim(general, witnessed)?)?)
}

/// An `∃` or a denied `∀` at a Skolem term, under the definition of its function.
fn choose(logic: &Logic, some: Thm, witness: Term, definition: Term) -> Result<Thm> {
    let existential = match logic.as_not(logic.conclusion(some)) {
        Some(_) => logic.not_forall(some)?,
        None => some,
    };
    let (_, predicate) = logic
        .as_app(logic.conclusion(existential))
        .ok_or(Failed::NoResult)?;
    let unfolded = logic.unfold(logic.assume(definition), &logic.strip_app(witness).1)?;
    let chosen = logic.exists_select_unreduced(existential)?;
    Ok(logic.normalized(logic.eq_mp_back(logic.cong_arg(predicate, unfolded)?, chosen)?)?)
}

/// `False`, from a literal and its opposite.
fn clash(logic: &Logic, first: Thm, second: Thm) -> Result<Thm> {
    let [a, b] = [first, second].map(|literal| logic.conclusion(literal));
    let is_first_denied = logic.as_not(b) != Some(a) && !signed(logic, a).0;
    let (negation, holding) = if is_first_denied {
        (first, second)
    } else {
        (second, first)
    };
    let is_same = logic.as_not(logic.conclusion(negation)) == Some(logic.conclusion(holding));
    Ok(logic.not_elim(
        negation,
        if is_same {
            holding
        } else {
            logic.sym(holding)?
        },
    )?)
}

/// The denial of each literal of the clause that is being proved.
struct Denials<'a> {
    logic: &'a Logic,
    theorems: Vec<Thm>,
}

impl<'a> Denials<'a> {
    fn of(logic: &'a Logic, whole: Term, literals: &[Term]) -> Result<Self> {
        let denial = |(index, &literal): (usize, &Term)| {
            let either = logic.disj_pick(literals, index, logic.assume(literal))?;
            logic.not_intro(
                literal,
                logic.not_elim(logic.assume(logic.not(whole)), either)?,
            )
        };
        let theorems = literals
            .iter()
            .enumerate()
            .map(denial)
            .collect::<crate::logic::Result<_>>()?;
        Ok(Self { logic, theorems })
    }

    /// `False`, from a disjunction. `special` refutes the literal at `place`.
    fn cases(
        &self,
        (theorem, count): Disjunction,
        place: usize,
        special: &dyn Fn(Thm) -> Result<Thm>,
    ) -> Result<Thm> {
        let logic = self.logic;
        let first = |literal| {
            if place == 0 {
                special(literal)
            } else {
                self.refute(literal)
            }
        };
        match logic.formula(logic.conclusion(theorem)) {
            Formula::Disj(p, rest) if count > 1 => {
                let others = self.cases(
                    (logic.assume(rest), count - 1),
                    place.wrapping_sub(1),
                    special,
                )?;
                Ok(logic.disj_cases(theorem, first(logic.assume(p))?, others)?)
            }
            _ => first(theorem),
        }
    }

    /// `False`, from a formula that the denials make false.
    fn refute(&self, theorem: Thm) -> Result<Thm> {
        let negation = self.decide(self.logic.conclusion(theorem), false)?;
        Ok(self.logic.not_elim(negation, theorem)?)
    }

    /// The formula or its negation, from the denials and the laws of the connectives.
    fn decide(&self, formula: Term, holds: bool) -> Result<Thm> {
        let logic = self.logic;
        let known = |formula| {
            self.theorems
                .iter()
                .copied()
                .find(|&denial| logic.conclusion(denial) == logic.not(formula))
        };
        let directly = |formula| match holds {
            true => known(logic.not(formula)).map(|twice| {
                logic.by_contradiction(
                    formula,
                    logic.not_elim(twice, logic.assume(logic.not(formula)))?,
                )
            }),
            false => known(formula).map(Ok),
        };
        if let Some(theorem) = directly(formula) {
            return Ok(theorem?);
        }
        let assumed = || logic.assume(formula);
        let absurd = match (logic.formula(formula), holds) {
            (Formula::Atom, true) if formula == Term::TRUE => return Ok(logic.truth()?),
            (Formula::Atom, false) if formula == Term::FALSE => assumed(),
            (Formula::Equal(a, b) | Formula::Iff(a, b), true) if a == b => return Ok(logic.refl(a)),
            (Formula::Equal(a, b) | Formula::Iff(a, b), _)
                if let Some(turned) = directly(logic.equation(b, a)) =>
            {
                match holds {
                    true => return Ok(logic.sym(turned?)?),
                    false => logic.not_elim(turned?, logic.sym(assumed())?)?,
                }
            }
            (Formula::Not(p), true) => return self.decide(p, false),
            (Formula::Not(p), false) => logic.not_elim(assumed(), self.decide(p, true)?)?,
            (Formula::Conj(p, q), true) => {
                return Ok(logic.conj_intro(self.decide(p, true)?, self.decide(q, true)?)?);
            }
            (Formula::Conj(..), false) => (self.refute(logic.conj_left(assumed())?))
                .or_else(|_| self.refute(logic.conj_right(assumed())?))?,
            (Formula::Disj(p, q), true) => {
                return Ok(match self.decide(p, true) {
                    Ok(left) => logic.disj_left(left, q)?,
                    Err(_) => logic.disj_right(p, self.decide(q, true)?)?,
                });
            }
            (Formula::Disj(p, q), false) => logic.disj_cases(
                assumed(),
                self.refute(logic.assume(p))?,
                self.refute(logic.assume(q))?,
            )?,
            (Formula::Implies(p, q), true) => {
                let absurdly =
                    |_| Ok::<_, Failed>(logic.false_elim(self.refute(logic.assume(p))?, q)?);
                return Ok(logic.discharge(p, self.decide(q, true).or_else(absurdly)?)?);
            }
            (Formula::Implies(p, _), false) => {
                self.refute(logic.mp(assumed(), self.decide(p, true)?)?)?
            }
            (Formula::Iff(p, q), true) => {
                let [back, forth] = [(q, p), (p, q)].map(|(a, b)| {
                    Ok::<_, Failed>(
                        logic.mp(self.decide(logic.implies(a, b), true)?, logic.assume(a))?,
                    )
                });
                return Ok(logic.deduct_antisym(back?, forth?));
            }
            (Formula::Iff(p, q), false) => match self.decide(p, true) {
                Ok(left) => self.refute(logic.eq_mp(assumed(), left)?)?,
                Err(_) => self.refute(logic.eq_mp_back(assumed(), self.decide(q, true)?)?)?,
            },
            _ => return Err(Failed::NoResult),
        };
        Ok(logic.not_intro(formula, absurd)?)
    }
}
