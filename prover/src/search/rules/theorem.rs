//! Theorems that outlive a proof: a lemma, or a consequence that is derived from it on each use.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name, Result, Term, Thm};

/// A way from one theorem to another. It is data, so that it can be saved with a context.
#[typetag::serde]
pub(crate) trait Derivation: Send + Sync {
    fn derive(&self, logic: &Logic, source: Thm) -> Result<Thm>;
}

type Derive = dyn Fn(&Logic, Thm) -> Result<Thm> + Send + Sync;

#[derive(Clone, Serialize, Deserialize)]
enum Method {
    Data(Arc<dyn Derivation>),
    #[serde(skip)]
    Closure(Arc<Derive>),
}

/// A lemma, or something that follows from one. Any proof can cite it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Theorem {
    origin: Lemma,
    /// The consequences on the way from the lemma, each with the way to it.
    consequences: Vec<(Term, Method)>,
}

impl From<Lemma> for Theorem {
    fn from(origin: Lemma) -> Self {
        Self {
            origin,
            consequences: Vec::new(),
        }
    }
}

impl Theorem {
    /// The full name of the lemma that it comes from. Removing that lemma's steps removes its own.
    pub fn name(&self) -> Name {
        self.origin.name
    }

    /// What it states. The free variables and type variables may be instantiated.
    pub fn statement(&self) -> Term {
        let last = self.consequences.last();
        last.map_or(self.origin.statement, |&(statement, _)| statement)
    }

    /// The theorem inside one proof.
    pub fn cite(&self, logic: &Logic) -> Result<Thm> {
        let mut theorem = logic.cite(self.origin);
        for (statement, method) in &self.consequences {
            let derived = match method {
                Method::Data(derivation) => derivation.derive(logic, theorem),
                Method::Closure(derive) => derive(logic, theorem),
            };
            theorem = logic.convert(derived?, *statement)?;
        }
        Ok(theorem)
    }

    /// A consequence, which `derive` proves from this theorem whenever a proof needs it.
    pub fn derive(
        &self,
        statement: Term,
        derive: impl Fn(&Logic, Thm) -> Result<Thm> + Send + Sync + 'static,
    ) -> Self {
        self.extended(statement, Method::Closure(Arc::new(derive)))
    }

    /// [`Self::derive`] for a theorem that is to be registered, and so saved.
    pub(crate) fn consequence(&self, statement: Term, how: impl Derivation + 'static) -> Self {
        self.extended(statement, Method::Data(Arc::new(how)))
    }

    fn extended(&self, statement: Term, method: Method) -> Self {
        let mut theorem = self.clone();
        theorem.consequences.push((statement, method));
        theorem
    }
}
