//! Tests of the term grammar, inference and the printer, over a signature with no logic under it.

mod classes;
mod errors;
mod grammar;
mod round_trip;

use super::{Inferred, Reader, Result, Scope};
use crate::logic::{Logic, Name, Term};
use crate::signature::{Class, DatatypeInfo, Instance, Signature, Sort, Sorts};
use crate::syntax::ast::{CommandKind, Declaration, Text};
use crate::syntax::{Source, Span, parse_theory};

/// Each section is a theory. `inductive` only declares a constant.
const VOCABULARY: &str = include_str!("vocabulary.txt");

struct Fixture {
    logic: Logic,
    signature: Signature,
    scope: Scope,
}

fn text(text: &str) -> Text {
    Text {
        text: text.into(),
        span: Span::new(0, text.len()),
    }
}

impl Fixture {
    fn new() -> Fixture {
        let logic = Logic::new();
        let signature = Signature::base(&logic);
        let mut fixture = Fixture {
            logic,
            signature,
            scope: Scope::default(),
        };
        fixture.extend(VOCABULARY).unwrap();
        fixture
    }

    fn extend(&mut self, commands: &str) -> Result<()> {
        let (file, errors) = parse_theory(&Source::new(&format!("theory T begin {commands} end")));
        assert_eq!(errors, []);
        for command in file.unwrap().commands {
            let (logic, signature) = (&self.logic, &mut self.signature);
            match command.kind {
                CommandKind::Heading { title, .. } => signature.enter_theory(Name::new(&title)),
                CommandKind::Syntax(command) => signature.apply(logic, &command)?,
                CommandKind::Inductive(inductive) => self.declare(&inductive.constant)?,
                CommandKind::TypeDef(typedef) => {
                    signature.declare_type(logic, &typedef.head)?;
                }
                CommandKind::Datatype(datatype) => self.declare_datatype(&datatype)?,
                CommandKind::Instance { arity, .. } => {
                    let name = signature.resolve_type(logic, &arity.type_name)?.0;
                    let arguments = arity.arguments.iter().map(|sort| signature.read_sort(sort));
                    let arguments: Vec<Sort> = arguments.collect::<Result<_>>()?;
                    for class in signature.read_sort(&arity.sort)?.classes() {
                        let dictionary =
                            (class == Class::Ord).then(|| Name::new(&format!("{name}_dict")));
                        let arguments = arguments.clone();
                        signature.declare_instance(
                            name,
                            Instance {
                                class,
                                arguments,
                                dictionary,
                            },
                        );
                    }
                }
                other => panic!("not a declaration: {other:?}"),
            }
        }
        Ok(())
    }

    fn declare(&mut self, constant: &Declaration) -> Result<()> {
        let name = self.signature.new_constant_name(&constant.name)?;
        let (ty, sorts) = self
            .signature
            .read_type(&self.logic, constant.ty.as_ref().unwrap())?;
        self.signature
            .declare_constant(&self.logic, name, ty, &sorts, constant.mixfix.as_ref())
    }

    fn declare_datatype(&mut self, datatype: &crate::syntax::ast::Datatype) -> Result<()> {
        let (logic, signature, sorts) = (&self.logic, &mut self.signature, Sorts::default());
        let (ty, result) = (
            signature.declare_type(logic, &datatype.head)?,
            logic.type_var("'z"),
        );
        let (mut constructors, mut domains) = (Vec::new(), Vec::new());
        for constructor in &datatype.constructors {
            let fields = constructor
                .fields
                .iter()
                .map(|field| Ok(signature.read_type(logic, &field.ty)?.0));
            let fields: Vec<_> = fields.collect::<Result<_>>()?;
            let (name, mixfix) = (
                signature.new_constant_name(&constructor.name)?,
                &constructor.mixfix,
            );
            signature.declare_constant(
                logic,
                name,
                logic.funs(&fields, ty),
                &sorts,
                mixfix.as_ref(),
            )?;
            constructors.push(name);
            domains.push(logic.funs(&fields, result));
        }
        domains.push(ty);
        let name = logic.type_operator(ty).unwrap();
        let case_constant = Name::new(
            &name
                .as_str()
                .replace(name.base(), &format!("case_{}", name.base())),
        );
        signature.declare_constant(
            logic,
            case_constant,
            logic.funs(&domains, result),
            &sorts,
            None,
        )?;
        signature.declare_datatype(DatatypeInfo {
            name,
            constructors,
            case_constant,
        });
        Ok(())
    }

    fn read(&self, source: &str) -> Result<Inferred> {
        Reader::new(&self.logic, &self.signature, &self.scope)
            .term(&text(source))
            .read()
    }

    fn term(&self, source: &str) -> Term {
        self.read(source)
            .unwrap_or_else(|error| panic!("{source}: {error:?}"))
            .terms[0]
    }

    fn print(&self, term: Term) -> String {
        self.signature.print(&self.logic, term)
    }

    /// The term with every application in parentheses, and no notation.
    fn sketch(&self, source: &str) -> String {
        self.logic.sketch(self.term(source))
    }

    #[track_caller]
    fn assert_same(&self, pairs: &[(&str, &str)]) {
        for (source, meaning) in pairs {
            assert_eq!(self.sketch(source), self.sketch(meaning), "{source}");
        }
    }
}
