//! Writes certificates by hand, right or wrong, and runs the checker on them.

use crate::terms::{Tm, Ty, connectives, constant, eq, var};
use boxwood_cert_format::{
    Block, Certificate, Declaration, Hash, Import, NameId, NewConstant, Sequent, Step, StepId,
    Tables, Term, TermId, Type, TypeDefinition, TypeId,
};
use boxwood_check::kernel::RuleError;
use boxwood_check::{Cause, Rejection, Theory};
use std::path::PathBuf;
use std::process::Command;

/// Adds an entry to a table, and gives its position.
pub fn push<T>(table: &mut Vec<T>, entry: T) -> u32 {
    table.push(entry);
    table.len() as u32 - 1
}

pub fn name(tables: &mut Tables, text: &str) -> NameId {
    NameId(push(&mut tables.names, text.into()))
}

pub fn ty(tables: &mut Tables, tree: &Ty) -> TypeId {
    let entry = match tree {
        Ty::Var(text) => Type::Var(name(tables, text)),
        Ty::Op(text, arguments) => Type::Op(
            name(tables, text),
            arguments.iter().map(|a| ty(tables, a)).collect(),
        ),
    };
    TypeId(push(&mut tables.types, entry))
}

pub fn term(tables: &mut Tables, tree: &Tm) -> TermId {
    let entry = match tree {
        Tm::Var(text, t) => Term::Var(name(tables, text), ty(tables, t)),
        Tm::Const(text, t) => Term::Const(name(tables, text), ty(tables, t)),
        Tm::Bound(index, t) => Term::Bound(*index, ty(tables, t)),
        Tm::App(f, x) => Term::App(term(tables, f), term(tables, x)),
        Tm::Abs(t, body) => Term::Abs(ty(tables, t), term(tables, body)),
    };
    TermId(push(&mut tables.terms, entry))
}

/// A theory in the making.
#[derive(Clone)]
pub struct Draft {
    pub name: String,
    pub imports: Vec<Import>,
    finished: Vec<Vec<u8>>,
    pub block: Block,
}

impl Draft {
    pub fn new(name: &str) -> Draft {
        Draft {
            name: name.into(),
            imports: Vec::new(),
            finished: Vec::new(),
            block: Block::default(),
        }
    }

    /// The theory `T`, with the standard connectives defined.
    pub fn with_connectives() -> Draft {
        let mut draft = Draft::new("T");
        for (name, body) in connectives() {
            draft.define(name, &body);
            draft.next_block();
        }
        draft
    }

    pub fn importing(mut self, other: &Draft) -> Draft {
        let (theory, hash) = (other.name.clone(), Hash::of(&other.bytes()));
        self.imports.push(Import { theory, hash });
        self
    }

    pub fn next_block(&mut self) {
        self.finished.push(std::mem::take(&mut self.block).encode());
    }

    pub fn step(&mut self, step: Step) -> StepId {
        StepId(push(&mut self.block.proof.steps, step))
    }

    /// A step that takes one term.
    pub fn on(&mut self, rule: fn(TermId) -> Step, tree: &Tm) -> StepId {
        let id = term(&mut self.block.proof.tables, tree);
        self.step(rule(id))
    }

    /// A step that takes one name.
    pub fn cite(&mut self, rule: fn(NameId) -> Step, text: &str) -> StepId {
        let id = name(&mut self.block.proof.tables, text);
        self.step(rule(id))
    }

    pub fn assume(&mut self, tree: &Tm) -> StepId {
        self.on(Step::Assume, tree)
    }

    pub fn abs(&mut self, variable: &Tm, premise: StepId) -> StepId {
        let id = term(&mut self.block.proof.tables, variable);
        self.step(Step::Abs(id, premise))
    }

    pub fn inst(&mut self, types: &[(&str, Ty)], terms: &[(Tm, Tm)], premise: StepId) -> StepId {
        let tables = &mut self.block.proof.tables;
        let types = types
            .iter()
            .map(|(a, t)| (name(tables, a), ty(tables, t)))
            .collect();
        let terms = terms
            .iter()
            .map(|(v, t)| (term(tables, v), term(tables, t)))
            .collect();
        self.step(Step::Inst(types, terms, premise))
    }

    pub fn declare(&mut self, make: impl FnOnce(&mut Tables) -> Declaration) {
        let interface = &mut self.block.interface;
        interface.declarations.push(make(&mut interface.tables));
    }

    /// Declares a theorem if there is a step, and otherwise an assumption.
    pub fn state(&mut self, short: &str, hypotheses: &[Tm], conclusion: &Tm, step: Option<StepId>) {
        let full = format!("{}.{short}", self.name);
        self.declare(|tables| {
            let sequent = Sequent {
                hypotheses: hypotheses.iter().map(|h| term(tables, h)).collect(),
                conclusion: term(tables, conclusion),
            };
            match step {
                Some(step) => Declaration::Theorem(name(tables, &full), sequent, step),
                None => Declaration::Assumption(name(tables, &full), sequent),
            }
        });
    }

    pub fn theorem(&mut self, short: &str, hypotheses: &[Tm], conclusion: &Tm, step: StepId) {
        self.state(short, hypotheses, conclusion, Some(step));
    }

    /// Declares `⊢ statement` without proof, and cites it.
    pub fn assumption(&mut self, short: &str, statement: &Tm) -> StepId {
        self.state(short, &[], statement, None);
        self.cite(Step::Theorem, &format!("{}.{short}", self.name))
    }

    /// Proves `⊢ tree = tree`, which is the shortest way to make a theorem about any term.
    pub fn reflexive(&mut self, short: &str, tree: &Tm) {
        let step = self.on(Step::Refl, tree);
        self.theorem(short, &[], &eq(tree, tree), step);
    }

    pub fn specify(&mut self, constants: &[(&str, &Tm)], statement: &Tm, premise: StepId) {
        self.declare(|tables| {
            let mut list = Vec::new();
            for (text, variable) in constants {
                let Tm::Var(variable, t) = variable else {
                    panic!("{variable:?} is not a variable")
                };
                list.push(NewConstant {
                    name: name(tables, text),
                    variable: name(tables, variable),
                    ty: ty(tables, t),
                });
            }
            Declaration::Constants(list, term(tables, statement), premise)
        });
    }

    pub fn define(&mut self, text: &str, body: &Tm) {
        let variable = var("defined", &body.ty());
        let premise = self.assume(&eq(&variable, body));
        self.specify(
            &[(text, &variable)],
            &eq(&constant(text, &body.ty()), body),
            premise,
        );
    }

    /// Defines the type `text`, with `text.abs` and `text.rep`.
    pub fn define_type(
        &mut self,
        text: &str,
        variables: &[&str],
        base: &Ty,
        predicate: &Tm,
        premise: StepId,
    ) {
        self.declare(|tables| {
            let definition = TypeDefinition {
                name: name(tables, text),
                variables: variables.iter().map(|a| name(tables, a)).collect(),
                base: ty(tables, base),
                abs: name(tables, &format!("{text}.abs")),
                rep: name(tables, &format!("{text}.rep")),
                predicate: term(tables, predicate),
            };
            Declaration::Type(definition, premise)
        });
    }

    pub fn parameter(&mut self, text: &str, t: &Ty) -> Tm {
        self.declare(|tables| Declaration::ConstantParameter(name(tables, text), ty(tables, t)));
        constant(text, t)
    }

    pub fn bytes(&self) -> Vec<u8> {
        let last = self.block.encode();
        let blocks = self.finished.iter().chain([&last]);
        let certificate = Certificate {
            theory: self.name.clone(),
            imports: self.imports.clone(),
            blocks: blocks.map(Vec::as_slice).collect(),
        };
        certificate.encode()
    }

    pub fn check(&self) -> Result<Theory, Rejection> {
        Theory::check(&self.bytes(), &[])
    }

    #[track_caller]
    pub fn assert_derives(&self, step: StepId, hypotheses: &[Tm], conclusion: &Tm) {
        let mut draft = self.clone();
        draft.theorem("derived", hypotheses, conclusion, step);
        if let Err(rejection) = draft.check() {
            panic!("{rejection}");
        }
    }

    #[track_caller]
    pub fn cause(&self) -> Cause {
        self.check()
            .err()
            .expect("the certificate is accepted")
            .cause()
            .clone()
    }

    #[track_caller]
    pub fn assert_breaks(&self, condition: RuleError) {
        assert_eq!(self.cause(), Cause::Rule(condition));
    }
}

/// A temporary folder of certificates.
pub struct Desk(tempfile::TempDir);

/// What a run of `boxwood-check` gave.
#[derive(Debug)]
pub struct Run {
    /// `None` if a signal ended it.
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

impl Run {
    #[track_caller]
    pub fn assert_fails(&self, status: i32, message: &str) {
        assert!(
            self.status == Some(status) && self.errors.contains(message),
            "{self:?}"
        );
    }

    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{self:?}");
        self.output
    }
}

impl Desk {
    pub fn with(drafts: &[&Draft]) -> Desk {
        let desk = Desk(tempfile::tempdir().unwrap());
        for draft in drafts {
            desk.write(&format!("{}.cert", draft.name), &draft.bytes());
        }
        desk
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    pub fn write(&self, file: &str, bytes: &[u8]) {
        std::fs::write(self.path(file), bytes).unwrap();
    }

    /// Runs the checker in the folder. On Linux it gets 768 MB of address space.
    pub fn run(&self, arguments: &[&str]) -> Run {
        let binary = env!("CARGO_BIN_EXE_boxwood-check");
        let mut command = Command::new(binary);
        if cfg!(target_os = "linux") {
            command = Command::new("sh");
            command.args(["-c", "ulimit -v 786432 && exec \"$0\" \"$@\"", binary]);
        }
        let output = command
            .args(arguments)
            .current_dir(self.0.path())
            .output()
            .unwrap();
        Run {
            status: output.status.code(),
            output: String::from_utf8(output.stdout).unwrap(),
            errors: String::from_utf8(output.stderr).unwrap(),
        }
    }
}
