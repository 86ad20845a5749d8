//! What a declaration introduces and states, as terms of the audit's kernel.

use super::Audit;
use crate::kernel::{RuleError, Term, TermNode, Theorem};
use crate::reader::{Reader, admit_statements, load_constant};
use crate::rejection::Result;
use crate::theory::{Place, Space, declared_names};
use boxwood_cert_format::Hash;

pub(super) struct Content {
    /// The constants that the declaration introduces, at their most general types.
    pub(super) constants: Vec<Term>,
    pub(super) statements: Vec<Theorem>,
}

/// Orders the hypotheses of a statement, by the first field in which they differ.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct HypothesisKey {
    /// The hash of the conclusion and the hypothesis together.
    hash: Hash,
    /// Tells apart hypotheses that differ only in their free variables.
    variable_names: Vec<String>,
    hypothesis: Term,
}

impl<'a> Audit<'a> {
    pub(super) fn content(&mut self, place: Place<'a>) -> Result<Content> {
        let kernel = &mut self.kernel;
        let reader = self.readers.entry((place.theory.hash(), place.block));
        let reader = reader.or_insert_with(|| Reader::new(self.scope, place.tables()));
        let mut constants = Vec::new();
        for (space, id) in declared_names(place.declaration()) {
            if space == Space::Constant {
                let name = reader.name(kernel, id)?;
                load_constant(kernel, self.scope, name)?;
                let general = kernel.constant_type(name).ok_or(RuleError::Undeclared)?;
                constants.push(kernel.term(TermNode::Const(name, general))?);
            }
        }
        let statements = admit_statements(kernel, reader, place)?;
        Ok(Content {
            constants,
            statements,
        })
    }

    /// The terms of a declaration: its constants, and then each conclusion with its hypotheses.
    pub(super) fn terms(&mut self, place: Place<'a>) -> Result<Vec<Term>> {
        let content = self.content(place)?;
        let mut terms = content.constants;
        for statement in &content.statements {
            terms.push(statement.conclusion());
            terms.extend(self.ordered_hypotheses(statement)?);
        }
        Ok(terms)
    }

    /// The hypotheses in an order that depends on what they are. The kernel's own order depends on
    /// when it first met them.
    fn ordered_hypotheses(&mut self, statement: &Theorem) -> Result<Vec<Term>> {
        let mut keys = Vec::new();
        for &hypothesis in statement.hypotheses() {
            let variable_names = self.variable_names(hypothesis)?;
            let fingerprint = self.hash("", &[statement.conclusion(), hypothesis])?;
            keys.push(HypothesisKey {
                hash: fingerprint.lock,
                variable_names,
                hypothesis,
            });
        }
        keys.sort();
        Ok(keys.into_iter().map(|key| key.hypothesis).collect())
    }

    /// The names of the free variables of a term, from left to right.
    fn variable_names(&mut self, term: Term) -> Result<Vec<String>> {
        let (subterms, _) = self.kernel.parts(&[term])?;
        let mut names = Vec::new();
        for subterm in subterms {
            if let TermNode::Var(name, _) = self.kernel.node(subterm) {
                names.push(self.kernel.text(name).to_owned());
            }
        }
        Ok(names)
    }
}
