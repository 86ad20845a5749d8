//! The theory `HOL.Base`: the connectives, the three axioms and the lemmas behind the derived rules.
//!
//! It comes before the parser and the search, so it is the one theory that is written in Rust. Each
//! lemma uses only derived rules whose own lemmas stand above it.

use super::{Claim, Lemma, Logic, Name, Result, Term, Thm, Type};

/// The full name of the theory.
pub(crate) const THEORY: &str = "HOL.Base";

const P: Term = Term::P;
const Q: Term = Term::Q;
const R: Term = Term::R;

/// Declares the theory in a new arena, and gives each claim with its proof. Axioms have none.
pub(crate) fn build(logic: &Logic) -> Result<Vec<(Claim, Option<Thm>)>> {
    let a = logic.type_var("'a");
    let mut base = Base {
        l: logic,
        claims: Vec::new(),
        f: logic.var("f", logic.fun(a, Type::BOOL)),
        x: logic.var("x", a),
    };
    base.conjunction_and_implication()?;
    base.quantifiers()?;
    base.negation_and_disjunction()?;
    base.axioms()?;
    base.classical_logic()?;
    Ok(base.claims)
}

struct Base<'a> {
    l: &'a Logic,
    claims: Vec<(Claim, Option<Thm>)>,
    /// The predicate and its argument in the lemmas about quantifiers.
    f: Term,
    x: Term,
}

fn full(name: &str) -> Name {
    Name::new(&format!("{THEORY}.{name}"))
}

impl Base<'_> {
    fn add(&mut self, claim: Claim, proof: Option<Thm>) {
        claim.declare(self.l);
        self.claims.push((claim, proof));
    }

    fn lemma(&mut self, name: &str, hypotheses: &[Term], proof: Thm) {
        let lemma = Lemma {
            name: full(name),
            statement: self.l.conclusion(proof),
        };
        self.add(
            Claim::Theorem {
                lemma,
                hypotheses: hypotheses.to_vec(),
            },
            Some(proof),
        );
    }

    fn axiom(&mut self, name: &str, statement: Term) -> Thm {
        let lemma = Lemma {
            name: full(name),
            statement,
        };
        self.add(Claim::Axiom(lemma), None);
        self.l.cite(lemma)
    }

    /// Defines `name` as `λparameters. body`, and gives `⊢ name parameters = body`.
    fn define(&mut self, name: &str, parameters: &[Term], body: Term) -> Result<Thm> {
        let l = self.l;
        let value = l.lambdas(parameters, body);
        let variable = l.var(name, l.type_of(value));
        let (equation, definition) = (l.equation(variable, value), full(&format!("{name}_def")));
        self.add(
            Claim::constants(l, vec![(full(name), variable)], definition, equation),
            Some(l.assume(equation)),
        );
        parameters
            .iter()
            .try_fold(l.lemma(definition)?, |equation, &parameter| {
                let applied = l.cong_fun(equation, parameter)?;
                l.trans(applied, l.beta(l.sides(applied)?.1)?)
            })
    }

    fn conjunction_and_implication(&mut self) -> Result<()> {
        let l = self.l;
        let identity = l.lambda(P, P);
        let true_def = self.define("True", &[], l.equation(identity, identity))?;
        self.lemma("truth", &[], l.eq_mp_back(true_def, l.refl(identity))?);

        let g = l.var("g", l.type_of(Term::CONJ));
        let pair = |p, q| l.lambda(g, l.apps(g, &[p, q]));
        let conj_def = self.define(
            "conj",
            &[P, Q],
            l.equation(pair(P, Q), pair(Term::TRUE, Term::TRUE)),
        )?;
        let both = l.cong_args(g, &[l.eq_true(l.assume(P))?, l.eq_true(l.assume(Q))?])?;
        self.lemma(
            "conj_intro",
            &[P, Q],
            l.eq_mp_back(conj_def, l.abs(g, both)?)?,
        );
        let pairs = l.eq_mp(conj_def, l.assume(l.conj(P, Q)))?;
        for (name, part) in [("conj_left", P), ("conj_right", Q)] {
            let selected = l.normalized(l.cong_fun(pairs, l.lambdas(&[P, Q], part))?)?;
            self.lemma(name, &[l.conj(P, Q)], l.truth_value_elim(selected)?);
        }

        let implies_def = self.define("implies", &[P, Q], l.equation(l.conj(P, Q), P))?;
        self.lemma("implies_fold", &[], l.sym(implies_def)?);
        let unfolded = l.eq_mp(implies_def, l.assume(l.implies(P, Q)))?;
        self.lemma(
            "mp",
            &[l.implies(P, Q), P],
            l.conj_right(l.eq_mp_back(unfolded, l.assume(P))?)?,
        );
        Ok(())
    }

    fn quantifiers(&mut self) -> Result<()> {
        let (l, f, x) = (self.l, self.f, self.x);
        let fx = l.app(f, x);
        let all_def = self.define("All", &[f], l.equation(f, l.lambda(x, Term::TRUE)))?;
        let (all, _) = l.sides(all_def)?;
        self.lemma("all_fold", &[], l.sym(all_def)?);
        let at_x = l.cong_fun(l.eq_mp(all_def, l.assume(all))?, x)?;
        self.lemma("spec", &[all], l.truth_value_elim(l.normalized(at_x)?)?);

        let bound = l.forall(&[x], l.implies(fx, Q));
        let ex_def = self.define("Ex", &[f], l.forall(&[Q], l.implies(bound, Q)))?;
        let q = l.mp(l.spec(l.assume(bound), x)?, l.assume(fx))?;
        self.lemma(
            "exists_intro",
            &[fx],
            l.eq_mp_back(ex_def, l.generalize(&[Q], l.discharge(bound, q)?)?)?,
        );

        let chosen = l.app(f, l.select(f));
        let choice = self.axiom("choice", l.forall(&[f, x], l.implies(fx, chosen)));
        let (exists, _) = l.sides(ex_def)?;
        let eliminate = l.spec(l.eq_mp(ex_def, l.assume(exists))?, chosen)?;
        self.lemma(
            "exists_select",
            &[exists],
            l.mp(eliminate, l.spec(choice, f)?)?,
        );
        self.lemma(
            "someI_ex",
            &[],
            l.discharge(exists, l.exists_select(l.assume(exists))?)?,
        );
        Ok(())
    }

    fn negation_and_disjunction(&mut self) -> Result<()> {
        let l = self.l;
        let false_def = self.define("False", &[], l.forall(&[P], P))?;
        let anything = l.spec(l.eq_mp(false_def, l.assume(Term::FALSE))?, P)?;
        self.lemma("false_elim", &[Term::FALSE], anything);

        let not_def = self.define("Not", &[P], l.implies(P, Term::FALSE))?;
        let absurd = l.mp(l.eq_mp(not_def, l.assume(l.not(P)))?, l.assume(P))?;
        self.lemma("not_elim", &[l.not(P), P], absurd);
        let is_false = l.assume(l.equation(P, Term::FALSE));
        let negation = l.eq_mp_back(not_def, l.discharge(P, l.eq_mp(is_false, l.assume(P))?)?)?;
        self.lemma(
            "not_fold",
            &[],
            l.deduct_antisym(l.deduct_antisym(anything, absurd), negation),
        );

        let cases = [l.implies(P, R), l.implies(Q, R)];
        let disj_def = self.define("disj", &[P, Q], l.forall(&[R], l.implies_all(&cases, R)))?;
        for (name, part, case) in [("disj_left", P, cases[0]), ("disj_right", Q, cases[1])] {
            let r = l.mp(l.assume(case), l.assume(part))?;
            self.lemma(
                name,
                &[part],
                l.eq_mp_back(disj_def, l.generalize(&[R], l.discharge_all(&cases, r)?)?)?,
            );
        }
        let either = l.disj(P, Q);
        let eliminate = l.spec(l.eq_mp(disj_def, l.assume(either))?, R)?;
        self.lemma(
            "disj_cases",
            &[either, cases[0], cases[1]],
            l.mp_all(eliminate, &cases.map(|case| l.assume(case)))?,
        );
        let other = l.disj_cases(l.assume(either), l.false_elim(absurd, Q)?, l.assume(Q))?;
        self.lemma("disj_syllogism", &[either, l.not(P)], other);
        Ok(())
    }

    fn axioms(&mut self) -> Result<()> {
        let (l, x) = (self.l, self.x);
        let (a, b) = (l.type_of(x), l.type_var("'b"));
        let f = l.var("f", l.fun(a, b));
        let fx = l.app(f, x);
        let extensionality = self.axiom(
            "extensionality",
            l.forall(&[f], l.equation(l.lambda(x, fx), f)),
        );
        self.lemma("eta", &[], l.spec(extensionality, f)?);
        let g = l.var("g", l.type_of(f));
        let agree = l.forall(&[x], l.equation(fx, l.app(g, x)));
        let same = l.extensionality(x, f, g, l.spec(l.assume(agree), x)?)?;
        self.lemma("ext", &[], l.discharge(agree, same)?);

        let (y, z) = (l.var("y", a), l.var("z", b));
        self.define(
            "injective",
            &[f],
            l.forall(
                &[x, y],
                l.implies(l.equation(fx, l.app(f, y)), l.equation(x, y)),
            ),
        )?;
        self.define(
            "surjective",
            &[f],
            l.forall(&[z], l.exists(&[x], l.equation(z, fx))),
        )?;
        let ind = l.type_app("ind", &[]);
        let next = l.var("f", l.fun(ind, ind));
        let endless = l.conj(
            l.call(full("injective"), &[next])?,
            l.not(l.call(full("surjective"), &[next])?),
        );
        self.axiom("infinity", l.exists(&[next], endless));
        Ok(())
    }

    /// Diaconescu's argument: choose `u` with `u ∨ p` and `v` with `¬ v ∨ p`. If `p` holds then the two
    /// predicates are equal, and so are `u` and `v`.
    fn excluded_middle(&self) -> Result<Thm> {
        let l = self.l;
        let (first, second) = (l.disj(Q, P), l.disj(l.not(Q), P));
        let choose = |body, witness, holds| {
            l.exists_select(l.exists_intro(
                l.exists(&[Q], body),
                &[witness],
                l.disj_left(holds, P)?,
            )?)
        };
        let u_or_p = choose(first, Term::TRUE, l.truth()?)?;
        let not_v_or_p = choose(
            second,
            Term::FALSE,
            l.truth_value_elim(l.refl(Term::FALSE))?,
        )?;
        let (u, v) = (l.select(l.lambda(Q, first)), l.select(l.lambda(Q, second)));
        let alike = l.deduct_antisym(
            l.disj_right(Q, l.assume(P))?,
            l.disj_right(l.not(Q), l.assume(P))?,
        );
        let same = l.cong_arg(l.head(u), l.abs(Q, alike)?)?;
        let not_p = l.not_intro(
            P,
            l.not_elim(l.assume(l.not(v)), l.eq_mp(same, l.assume(u))?)?,
        )?;
        let from_p = l.disj_left(l.assume(P), l.not(P))?;
        l.disj_cases(
            u_or_p,
            l.disj_cases(not_v_or_p, l.disj_right(P, not_p)?, from_p)?,
            from_p,
        )
    }

    fn classical_logic(&mut self) -> Result<()> {
        let (l, f, x) = (self.l, self.f, self.x);
        self.lemma("excluded_middle", &[], self.excluded_middle()?);

        let not_p = l.not(P);
        let refuted = l.eq_mp(l.assume(l.equation(not_p, Term::FALSE)), l.assume(not_p))?;
        let forward = l.cases(P, l.assume(P), l.false_elim(refuted, P)?)?;
        let backward =
            l.eq_false(l.not_intro(not_p, l.not_elim(l.assume(not_p), l.assume(P))?)?)?;
        self.lemma("classical", &[], l.deduct_antisym(backward, forward));

        let fx = l.app(f, x);
        let (not_all, counterexample) = (
            l.not(l.normalize(l.forall(&[x], fx))),
            l.exists(&[x], l.not(fx)),
        );
        let found = l.exists_intro(counterexample, &[x], l.assume(l.not(fx)))?;
        let holds = l.by_contradiction(fx, l.not_elim(l.assume(l.not(counterexample)), found)?)?;
        let absurd = l.not_elim(l.assume(not_all), l.normalized(l.generalize(&[x], holds)?)?)?;
        self.lemma(
            "not_all",
            &[not_all],
            l.by_contradiction(counterexample, absurd)?,
        );
        Ok(())
    }
}
