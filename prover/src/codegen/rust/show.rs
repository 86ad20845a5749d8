//! Prints the functions that write the result of `boxwood run`, one for each type in it.

use super::Printer;
use super::code::{braces, string_literal};
use crate::codegen::ir::{DataId, Head, Ty};

/// The types that need a function. Each is named after its place here.
pub(super) struct Writers<'a> {
    printer: &'a Printer<'a>,
    types: Vec<Ty>,
}

fn word(text: &str) -> String {
    format!("out.word({});", string_literal(text))
}

impl<'a> Writers<'a> {
    /// The name of the function for this type, and the text of all that it needs.
    pub(super) fn for_type(printer: &'a Printer<'a>, ty: &Ty) -> (String, Vec<String>) {
        let types = Vec::new();
        let mut writers = Self { printer, types };
        let (name, mut functions) = (writers.name(ty), Vec::new());
        while let Some(ty) = writers.types.get(functions.len()).cloned() {
            let (name, written) = (writers.name(&ty), printer.ty(&ty));
            let body = braces(writers.statements(&ty));
            functions.push(format!(
                "fn {name}(out: &mut show::Output, value: &{written}, is_argument: bool) {body}"
            ));
        }
        (name, functions)
    }

    fn name(&mut self, ty: &Ty) -> String {
        if !self.types.contains(ty) {
            self.types.push(ty.clone());
        }
        format!(
            "show{}",
            self.types.iter().take_while(|&known| known != ty).count()
        )
    }

    fn statements(&mut self, ty: &Ty) -> Vec<String> {
        let mut inner = |place: usize| self.name(&ty.arguments[place]);
        let items = |brackets, item| {
            format!("out.sequence({brackets}, value.iter(), |out, item| {item}(out, item, false));")
        };
        vec![match ty.head {
            Head::Bool => r#"out.word(if *value { "True" } else { "False" });"#.to_owned(),
            Head::Char => "out.character(*value, is_argument);".to_owned(),
            Head::Nat | Head::Int => "out.number(value, is_argument);".to_owned(),
            Head::Unit => word("()"),
            Head::List if ty.arguments[0].head == Head::Char => "out.string(value);".to_owned(),
            Head::List => items(r#"["[", "]"]"#, inner(0)),
            Head::Set => items(r#"["{", "}"]"#, inner(0)),
            Head::Ref => format!("out.reference(value, is_argument, {});", inner(0)),
            Head::Array => format!("out.array(value, {});", inner(0)),
            Head::Fun if ty.arguments[1].head == Head::Option => {
                format!(
                    "out.map(value, {}, {});",
                    inner(0),
                    self.name(&ty.arguments[1].arguments[0])
                )
            }
            Head::Fun | Head::Parameter(_) => word("_"),
            Head::Pair => return self.tuple(ty),
            Head::Option => {
                let some =
                    self.application("Some", &[("field".to_owned(), ty.arguments[0].clone())]);
                format!(
                    "match value {}",
                    braces([
                        format!("None => {}", braces([word("None")])),
                        format!("Some(field) => {some}")
                    ])
                )
            }
            Head::Data(id) if self.printer.program.datatypes[id].is_record => {
                return self.record(ty);
            }
            Head::Data(id) => self.datatype(ty, id),
        }]
    }

    fn tuple(&mut self, mut ty: &Ty) -> Vec<String> {
        let (mut statements, mut place) = (vec![word("(")], "value".to_owned());
        while ty.head == Head::Pair {
            statements.push(format!(
                "{}(out, &{place}.0, false);",
                self.name(&ty.arguments[0])
            ));
            statements.push(word(", "));
            (ty, place) = (&ty.arguments[1], place + ".1");
        }
        statements.extend([
            format!("{}(out, &{place}, false);", self.name(ty)),
            word(")"),
        ]);
        statements
    }

    /// The fields of a record, and then those of the records that extend it.
    fn record(&mut self, ty: &Ty) -> Vec<String> {
        let (program, mut statements) = (self.printer.program, Vec::new());
        let (mut ty, mut place) = (ty.clone(), "value".to_owned());
        while let Head::Data(id) = ty.head
            && program.datatypes[id].is_record
        {
            let (names, mut types) = (&self.printer.datatypes[id].fields, program.fields(&ty, 0));
            ty = types.pop().unwrap_or(Ty::new(Head::Unit, []));
            for ((field, name), ty) in program.datatypes[id].variants[0]
                .fields
                .iter()
                .zip(names)
                .zip(&types)
            {
                let separator = if statements.is_empty() { "⦇" } else { ", " };
                statements.push(word(&format!(
                    "{separator}{} = ",
                    field.selector.map_or("", |name| name.base())
                )));
                statements.push(format!("{}(out, &{place}.{name}, false);", self.name(ty)));
            }
            place = format!("{place}.{}", names[types.len()]);
        }
        if !ty.is_unit() {
            statements.extend([
                word(", … = "),
                format!("{}(out, &{place}, false);", self.name(&ty)),
            ]);
        }
        statements.push(word("⦈"));
        statements
    }

    fn datatype(&mut self, ty: &Ty, id: DataId) -> String {
        let printer = self.printer;
        let arms = printer.program.datatypes[id]
            .variants
            .iter()
            .enumerate()
            .map(|(number, variant)| {
                let names =
                    Vec::from_iter((0..variant.fields.len()).map(|place| format!("field{place}")));
                let field = |(place, field_type)| {
                    let suffix = if printer.is_shared(ty, number, place) {
                        ".get()"
                    } else {
                        ""
                    };
                    (format!("{}{suffix}", names[place]), field_type)
                };
                let fields = Vec::from_iter(
                    printer
                        .program
                        .fields(ty, number)
                        .into_iter()
                        .enumerate()
                        .map(field),
                );
                let pattern = printer.constructed(printer.head(ty.head), id, number, &names);
                format!(
                    "{pattern} => {}",
                    self.application(variant.name.base(), &fields)
                )
            });
        format!("match value {}", braces(arms))
    }

    /// The block that writes a constructor with these fields.
    fn application(&mut self, constructor: &str, fields: &[(String, Ty)]) -> String {
        let mut statements = vec![word(constructor)];
        for (value, ty) in fields {
            statements.extend([word(" "), format!("{}(out, {value}, true);", self.name(ty))]);
        }
        match fields {
            [] => braces(statements),
            _ => braces([format!(
                "out.enclosed(is_argument, |out| {});",
                braces(statements)
            )]),
        }
    }
}
