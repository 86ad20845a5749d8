//! What a theory adds to the logic. Each claim, with its proof, is one block of a certificate.

use serde::{Deserialize, Serialize};

use super::{Logic, Name, Subst, Term, Type};

/// A named theorem. Its free variables and type variables may be instantiated.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub(crate) struct Lemma {
    /// The full name, which no other lemma of the run has.
    pub(crate) name: Name,
    pub(crate) statement: Term,
}

/// One addition to the logic. It can be stated before its proof is known.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Claim {
    /// One of the three axioms. It has no proof.
    Axiom(Lemma),
    /// A statement of an `axiomatization`. It has no proof, and what rests on it is conditional.
    Assumption(Lemma),
    /// The proof is of the statement. Only the lemmas behind the derived rules have hypotheses.
    Theorem { lemma: Lemma, hypotheses: Vec<Term> },
    /// Constants by specification. Each is named with the variable `vᵢ` that stands for it in the
    /// proof, which is of `v₁ = t₁, …, vₙ = tₙ ⊢ P`. The lemma is `P` with the constants put in.
    Constants {
        constants: Vec<(Name, Term)>,
        lemma: Lemma,
    },
    /// A type. The proof is of `⊢ φ t`, with `φ` closed and not reduced.
    Type {
        name: Name,
        /// The type variables of `φ`, in the order of the operator's arguments.
        parameters: Vec<Type>,
        abs: Term,
        rep: Term,
        /// `⊢ (λa. abs (rep a)) = (λa. a)`.
        abs_rep: Lemma,
        /// `⊢ (λr. rep (abs r) = r) = (λr. φ r)`.
        rep_abs: Lemma,
    },
}

impl Claim {
    /// The claim of a lemma with no hypotheses.
    pub(crate) fn theorem(lemma: Lemma) -> Self {
        Self::Theorem {
            lemma,
            hypotheses: Vec::new(),
        }
    }

    /// Specifies constants by `property`, in which the given variables stand for them.
    pub(crate) fn constants(
        logic: &Logic,
        constants: Vec<(Name, Term)>,
        lemma: Name,
        property: Term,
    ) -> Self {
        let terms = constants
            .iter()
            .map(|&(name, v)| (v, logic.constant(name, logic.type_of(v))))
            .collect();
        let statement = logic.instantiate(
            property,
            &Subst {
                terms,
                ..Subst::default()
            },
        );
        Self::Constants {
            constants,
            lemma: Lemma {
                name: lemma,
                statement,
            },
        }
    }

    /// Defines the type `name` as the values that satisfy `predicate`. The two lemmas are called
    /// `name.abs_rep` and `name.rep_abs`.
    pub(crate) fn new_type(
        logic: &Logic,
        name: Name,
        parameters: Vec<Type>,
        [abs, rep]: [Name; 2],
        predicate: Term,
    ) -> Self {
        let old = logic
            .as_fun(logic.type_of(predicate))
            .map_or(Type::BOOL, |(domain, _)| domain);
        let new = logic.type_app(name, &parameters);
        let (abs, rep) = (
            logic.constant(abs, logic.fun(old, new)),
            logic.constant(rep, logic.fun(new, old)),
        );
        let (a, r) = (logic.var("a", new), logic.var("r", old));
        let lemma = |suffix: &str, variable, left, right| Lemma {
            name: Name::new(&format!("{name}.{suffix}")),
            statement: logic.equation(logic.lambda(variable, left), logic.lambda(variable, right)),
        };
        let round_trip = logic.equation(logic.app(rep, logic.app(abs, r)), r);
        Self::Type {
            name,
            parameters,
            abs,
            rep,
            abs_rep: lemma("abs_rep", a, logic.app(abs, logic.app(rep, a)), a),
            rep_abs: lemma("rep_abs", r, round_trip, logic.app(predicate, r)),
        }
    }

    /// The lemmas that the claim adds.
    pub(crate) fn lemmas(&self) -> Vec<Lemma> {
        match *self {
            Self::Axiom(lemma)
            | Self::Assumption(lemma)
            | Self::Theorem { lemma, .. }
            | Self::Constants { lemma, .. } => {
                vec![lemma]
            }
            Self::Type {
                abs_rep, rep_abs, ..
            } => vec![abs_rep, rep_abs],
        }
    }

    /// The constants that the claim adds, each with its type.
    pub(crate) fn new_constants(&self, logic: &Logic) -> Vec<(Name, Type)> {
        match self {
            Self::Constants { constants, .. } => (constants.iter())
                .map(|&(name, variable)| (name, logic.type_of(variable)))
                .collect(),
            Self::Type { abs, rep, .. } => [*abs, *rep]
                .into_iter()
                .filter_map(|term| Some((logic.head_constant(term)?, logic.type_of(term))))
                .collect(),
            Self::Axiom(_) | Self::Assumption(_) | Self::Theorem { .. } => Vec::new(),
        }
    }

    /// Makes the claim's constants and lemmas known to `logic` by their full names.
    pub(crate) fn declare(&self, logic: &Logic) {
        for (name, ty) in self.new_constants(logic) {
            logic.declare_constant(name, ty);
        }
        for lemma in self.lemmas() {
            logic.declare_lemma(lemma);
        }
    }
}
