//! Turns a claim and its proof into a block of a certificate.
//!
//! Every lemma of a claim is declared under its own name, proved or not. So the blocks that cite it
//! are the same either way.

use boxwood_cert_format::{
    self as format, Block, Declaration, Interface, NameId, NewConstant, Proof, Sequent, Step,
    StepId, TypeDefinition,
};

use super::steps::StepWriter;
use super::tables::{FreshNames, TableWriter};
use crate::logic::{Claim, Lemma, Logic, Term, TermKind, Thm};

/// The encoded block of a claim. Without a proof, all but an axiom becomes an assumption.
pub(crate) fn encode(logic: &Logic, claim: &Claim, proof: Option<Thm>) -> Vec<u8> {
    let mut fresh = FreshNames::of_statement(logic, claim.lemmas()[0].statement);
    if let Claim::Constants { constants, .. } = claim {
        fresh.add(logic, constants.iter().map(|&(_, variable)| variable));
    }
    let mut writer = BlockWriter {
        logic,
        tables: TableWriter::new(logic, fresh.clone()),
        steps: StepWriter::new(TableWriter::new(logic, fresh)),
        declarations: Vec::new(),
    };
    let last = match claim {
        Claim::Axiom(lemma) => {
            let axiom = Step::Axiom(writer.steps.tables.term(lemma.statement));
            Some(writer.steps.push(axiom))
        }
        _ => proof.map(|theorem| writer.steps.derive(&logic.inferences(), theorem)),
    };
    writer.declare(claim, last.unwrap_or(StepId(0)));
    let interface = Interface {
        tables: writer.tables.finish(),
        declarations: writer.declarations,
    };
    let proof = writer.steps.finish();
    match last {
        Some(_) => Block { interface, proof }.encode(),
        None => assume(interface),
    }
}

/// The encoded block that declares what `interface` does, with no proof.
pub(crate) fn assume(mut interface: Interface) -> Vec<u8> {
    let parameter = |name: NameId| {
        interface.tables.terms.iter().find_map(|term| match *term {
            format::Term::Const(found, ty) if found == name => {
                Some(Declaration::ConstantParameter(name, ty))
            }
            _ => None,
        })
    };
    let mut assumed = Vec::new();
    for declaration in interface.declarations {
        match declaration {
            Declaration::Theorem(name, sequent, _) => {
                assumed.push(Declaration::Assumption(name, sequent));
            }
            Declaration::Constants(constants, ..) => assumed.extend(
                (constants.iter()).map(|new| Declaration::ConstantParameter(new.name, new.ty)),
            ),
            Declaration::Type(new, _) => {
                let arity = new.variables.len() as u32;
                assumed.push(Declaration::TypeParameter(new.name, arity));
                assumed.extend([new.abs, new.rep].into_iter().filter_map(parameter));
            }
            unproved => assumed.push(unproved),
        }
    }
    interface.declarations = assumed;
    let proof = Proof::default();
    Block { interface, proof }.encode()
}

struct BlockWriter<'a> {
    logic: &'a Logic,
    tables: TableWriter<'a>,
    steps: StepWriter<'a>,
    declarations: Vec<Declaration>,
}

impl BlockWriter<'_> {
    /// Declares a claim whose proof ends at `last`.
    fn declare(&mut self, claim: &Claim, last: StepId) {
        let tables = &mut self.tables;
        match claim {
            Claim::Axiom(lemma) | Claim::Assumption(lemma) => self.theorem(*lemma, &[], last),
            Claim::Theorem { lemma, hypotheses } => self.theorem(*lemma, hypotheses, last),
            Claim::Constants { constants, lemma } => {
                let new = constants.iter().map(|&(name, variable)| NewConstant {
                    name: tables.name(name),
                    variable: tables.term_name(variable),
                    ty: tables.type_of(variable),
                });
                let declaration =
                    Declaration::Constants(new.collect(), tables.term(lemma.statement), last);
                self.declarations.push(declaration);
                let constant = self.steps.tables.name(constants[0].0);
                self.definition(*lemma, constant);
            }
            Claim::Type {
                name,
                parameters,
                abs,
                rep,
                abs_rep,
                rep_abs,
            } => {
                let predicate = predicate(self.logic, rep_abs.statement);
                let base = self.logic.strip_fun(self.logic.type_of(predicate)).0[0];
                let definition = TypeDefinition {
                    name: tables.name(*name),
                    variables: parameters.iter().map(|&ty| tables.type_name(ty)).collect(),
                    abs: tables.term_name(*abs),
                    rep: tables.term_name(*rep),
                    base: tables.ty(base),
                    predicate: tables.term(predicate),
                };
                self.declarations.push(Declaration::Type(definition, last));
                for (lemma, constant) in [(abs_rep, abs), (rep_abs, rep)] {
                    let constant = self.steps.tables.term_name(*constant);
                    self.definition(*lemma, constant);
                }
            }
        }
    }

    fn theorem(&mut self, lemma: Lemma, hypotheses: &[Term], step: StepId) {
        let tables = &mut self.tables;
        let sequent = Sequent {
            conclusion: tables.term(lemma.statement),
            hypotheses: hypotheses.iter().map(|&term| tables.term(term)).collect(),
        };
        let declaration = Declaration::Theorem(tables.name(lemma.name), sequent, step);
        self.declarations.push(declaration);
    }

    /// Names what the declaration of `constant` says.
    fn definition(&mut self, lemma: Lemma, constant: NameId) {
        let step = self.steps.push(Step::Definition(constant));
        self.theorem(lemma, &[], step);
    }
}

/// The `φ` of `… = (λr. φ r)`.
fn predicate(logic: &Logic, rep_abs: Term) -> Term {
    let applied = logic
        .as_equation(rep_abs)
        .and_then(|(_, right)| match logic.kind(right) {
            TermKind::Abs(_, body) => logic.as_app(body),
            _ => None,
        });
    applied.expect("`Claim::new_type` gives this form").0
}
