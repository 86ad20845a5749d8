//! Lemmas that attributes make of others, as in `lemmas b = a [OF c, simplified]`.
//!
//! The attributes run once to find the statement, and again as its proof.

use super::Theory;
use crate::context::{Annotation, Context};
use crate::goals::{Fact, Memory, TacticContext};
use crate::logic::{Lemma, Logic, Name, Subst, Term, Thm, Type};
use crate::proof::ProofError;
use crate::proof::attributes::derive_all;
use crate::proof::scope::ProofScope;
use crate::search::Limits;
use crate::syntax::ast::{Argument, Attribute, FactRef, Ident, Section, Text};
use crate::syntax::{Error, Span};

impl Theory<'_> {
    /// Claims what the attributes make of a lemma.
    pub(super) fn derive(
        &mut self,
        attributes: &[Attribute],
        lemma: Lemma,
    ) -> Result<Lemma, Error> {
        let (fact, theorem) = derive(self.logic, &self.context, &self.limits(), attributes, lemma)?;
        let local = format!("{}.{}", lemma.name.base(), attributes[0].name.name);
        let attributes = attributes.to_vec();
        let derived = self.unnamed_lemma(&local, self.logic.conclusion(theorem), move |prover| {
            let result = derive(
                prover.logic,
                prover.context,
                &prover.limits(),
                &attributes,
                lemma,
            );
            result
                .map(|(_, theorem)| theorem)
                .map_err(ProofError::Input)
        });
        self.annotate_like(derived, &fact);
        Ok(derived)
    }

    /// The lemma with the premises at these places, which define variables, solved by unfolding those.
    /// If they are no such definitions, it stays as it is.
    pub(crate) fn without_definitions(&mut self, lemma: Lemma, places: &[usize]) -> Lemma {
        let span = self.span;
        let ident = |name: &str| Ident {
            name: name.into(),
            span,
        };
        let argument = |place| match places.contains(&place) {
            true => Argument::Item {
                text: Text {
                    text: "".into(),
                    span,
                },
                fact: FactRef::named(ident("HOL.refl")),
            },
            false => Argument::Skip,
        };
        let arguments = (0..places.last().map_or(0, |last| last + 1))
            .map(argument)
            .collect();
        let attribute = Attribute {
            name: ident("OF"),
            arguments: Vec::new(),
            sections: vec![Section {
                key: String::new(),
                arguments,
            }],
        };
        self.derive(&[attribute], lemma).unwrap_or(lemma)
    }

    /// Applies attributes that leave the statement as it is.
    pub(super) fn annotate_in_place(
        &mut self,
        attributes: &[Attribute],
        lemma: Lemma,
    ) -> Result<(), Error> {
        let (fact, _) = derive(self.logic, &self.context, &self.limits(), attributes, lemma)?;
        self.annotate_like(lemma, &fact);
        Ok(())
    }

    fn annotate_like(&mut self, lemma: Lemma, fact: &Fact) {
        self.set_shape(lemma, &fact.shape);
        if let Some(tags) = &fact.cases {
            self.annotate(lemma, Annotation::CaseNames(tags.names.clone()));
            tags.consumes
                .inspect(|&count| self.annotate(lemma, Annotation::Consumes(count)));
            if tags.constraints > 0 {
                self.annotate(lemma, Annotation::Constraints(tags.constraints));
            }
        }
    }
}

/// The derived fact, and its theorem as a lemma states it.
fn derive(
    logic: &Logic,
    context: &Context,
    limits: &Limits,
    attributes: &[Attribute],
    lemma: Lemma,
) -> Result<(Fact, Thm), Error> {
    let memory = Memory::default();
    let cx = TacticContext::new(logic, context, &memory, limits);
    let fact = cx
        .cite(lemma)
        .map_err(|_| Error::new(Span::default(), "the lemma cannot be cited"))?;
    let fact = derive_all(&cx, &ProofScope::default(), attributes, vec![fact])?.remove(0);
    let theorem = logic.discharge_all(fact.classes(), fact.theorem)?;
    let naming = plain_names(logic, context, logic.conclusion(theorem));
    Ok((fact, logic.inst(theorem, &naming)))
}

/// Gives the unknowns and fresh variables of a statement names that a text could have given them.
fn plain_names(logic: &Logic, context: &Context, statement: Term) -> Subst {
    let mut subst = Subst::default();
    let types = logic.type_vars(statement);
    let shadowed: Vec<Type> = context
        .signature
        .shadowed_type_variables(logic)
        .into_iter()
        .collect();
    let letters = ('a'..='z')
        .map(String::from)
        .chain((1..).map(|number| format!("a{number}")));
    let unused = letters.map(|letter| logic.type_var(format!("'{letter}").as_str()));
    let unused = unused.filter(|ty| !types.contains(ty) && !shadowed.contains(ty));
    (subst.types).extend(
        types
            .iter()
            .copied()
            .filter(|&ty| logic.is_unknown_type(ty))
            .zip(unused),
    );
    let is_plain =
        |&variable: &Term| logic.var(logic.hint(variable), logic.type_of(variable)) == variable;
    let (plain, others): (Vec<Term>, Vec<Term>) =
        logic.free_vars(statement).into_iter().partition(is_plain);
    let mut taken: Vec<Name> = plain
        .into_iter()
        .map(|variable| logic.hint(variable))
        .collect();
    for variable in others {
        let ty = logic.instantiate_type(logic.type_of(variable), &subst.types);
        let hint = logic.hint(variable);
        let numbered = (1..).map(|number| Name::new(&format!("{hint}{number}")));
        let name = [hint]
            .into_iter()
            .chain(numbered)
            .find(|name| !taken.contains(name))
            .unwrap_or(hint);
        taken.push(name);
        let value = context.signature.implied_dictionary(logic, ty);
        subst
            .terms
            .push((variable, value.unwrap_or_else(|| logic.var(name, ty))));
    }
    subst
}
