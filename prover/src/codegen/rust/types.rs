//! Prints types, datatypes and traits.
//!
//! A datatype with one constructor is a struct, and any other an enum. A field that could hold its own
//! datatype is `Shared`, so a value has a fixed size and is cheap to clone.

use super::Printer;
use super::code::{angles, braces, commas};
use super::names::{Namespace, camel_case, snake_case};
use crate::codegen::ir::{Bound, Data, DataId, Head, Trait, TraitId, Ty};
use crate::logic::Name;

/// What Rust calls the parts of a datatype.
pub(super) struct DataNames {
    pub(super) name: String,
    pub(super) variants: Vec<String>,
    /// Those of the first constructor, which are used if it is the only one.
    pub(super) fields: Vec<String>,
}

impl DataNames {
    pub(super) fn new(data: &Data, types: &mut Namespace) -> Self {
        let (mut variants, mut fields) = (Namespace::default(), Namespace::default());
        let field = |(place, selector): (usize, Option<Name>)| {
            fields.claim(&selector.map_or(format!("field{}", place + 1), |name| {
                snake_case(name.base())
            }))
        };
        let selectors = data.variants[0].fields.iter().map(|field| field.selector);
        Self {
            name: types.claim(&camel_case(data.name.base())),
            variants: (data.variants.iter())
                .map(|variant| variants.claim(&camel_case(variant.name.base())))
                .collect(),
            fields: selectors.enumerate().map(field).collect(),
        }
    }
}

impl Printer<'_> {
    /// The name of a type without its arguments.
    pub(super) fn head(&self, head: Head) -> &str {
        match head {
            Head::Parameter(name) => &self.type_parameters[&name],
            Head::Data(id) => &self.datatypes[id].name,
            Head::Bool => "bool",
            Head::Char => "u8",
            Head::Nat => "Nat",
            Head::Int => "Int",
            Head::Unit => "()",
            Head::Pair => "",
            Head::List => "List",
            Head::Option => "Option",
            Head::Set => "Set",
            Head::Ref => "Ref",
            Head::Array => "Array",
            Head::Fun => "Fun",
        }
    }

    pub(super) fn ty(&self, ty: &Ty) -> String {
        let arguments = ty.arguments.iter().map(|argument| self.ty(argument));
        match ty.head {
            Head::Pair => format!("({})", commas(arguments)),
            head => format!("{}{}", self.head(head), angles(arguments)),
        }
    }

    /// `::<A, B>`, or nothing for no types.
    pub(super) fn turbofish(&self, types: &[Ty]) -> String {
        let separator = if types.is_empty() { "" } else { "::" };
        format!("{separator}{}", angles(types.iter().map(|ty| self.ty(ty))))
    }

    /// The type as the start of a path in an expression.
    pub(super) fn path(&self, ty: &Ty) -> String {
        format!("{}{}", self.head(ty.head), self.turbofish(&ty.arguments))
    }

    pub(super) fn returns(&self, result: &Ty) -> String {
        match result.is_unit() {
            true => String::new(),
            false => format!(" -> {}", self.ty(result)),
        }
    }

    pub(super) fn generics(&self, parameters: &[Name], bounds: &[(Name, Bound)]) -> String {
        angles(parameters.iter().map(|parameter| {
            let mut names = vec!["Value"];
            for (_, bound) in bounds.iter().filter(|(bounded, _)| bounded == parameter) {
                let name = match *bound {
                    Bound::Comparable => "Ord",
                    Bound::Trait(id) => &self.traits[id],
                };
                if !names.contains(&name) {
                    names.push(name);
                }
            }
            format!("{}: {}", self.type_parameters[parameter], names.join(" + "))
        }))
    }

    pub(super) fn is_copy(&self, ty: &Ty) -> bool {
        match ty.head {
            Head::Bool | Head::Char | Head::Unit => true,
            Head::Pair | Head::Option => ty.arguments.iter().all(|argument| self.is_copy(argument)),
            Head::Data(id) => (self.program.datatypes[id].variants.iter())
                .all(|variant| variant.fields.is_empty()),
            _ => false,
        }
    }

    /// Whether a field of a constructor is kept in a `Shared`.
    pub(super) fn is_shared(&self, ty: &Ty, variant: usize, place: usize) -> bool {
        let Head::Data(id) = ty.head else {
            return false;
        };
        let field = &self.program.datatypes[id].variants[variant].fields[place].ty;
        let is_inline = |head| matches!(head, Head::Pair | Head::Option | Head::Data(_));
        self.program.holds(field, ty.head, is_inline)
    }

    pub(super) fn is_struct(&self, id: DataId) -> bool {
        self.program.datatypes[id].variants.len() == 1
    }

    /// A constructor with its fields, as an expression or a pattern. `path` names the datatype.
    pub(super) fn constructed(
        &self,
        path: &str,
        id: DataId,
        variant: usize,
        fields: &[String],
    ) -> String {
        let names = &self.datatypes[id];
        let field = |(name, value): (&String, &String)| match name == value {
            true => name.clone(),
            false => format!("{name}: {value}"),
        };
        match (self.is_struct(id), fields) {
            (true, []) => format!("{path} {{}}"),
            (true, _) => format!(
                "{path} {{ {} }}",
                commas(names.fields.iter().zip(fields).map(field))
            ),
            (false, []) => format!("{path}::{}", names.variants[variant]),
            (false, _) => format!("{path}::{}({})", names.variants[variant], commas(fields)),
        }
    }

    pub(super) fn datatype(&self, id: DataId, data: &Data) -> String {
        let parameter = |&name: &Name| Ty::new(Head::Parameter(name), []);
        let ty = Ty::new(
            Head::Data(id),
            Vec::from_iter(data.parameters.iter().map(parameter)),
        );
        let field = |variant: usize, place: usize| {
            let written = self.ty(&data.variants[variant].fields[place].ty);
            match self.is_shared(&ty, variant, place) {
                true => format!("Shared<{written}>"),
                false => written,
            }
        };
        let (names, mut lines) = (&self.datatypes[id], Vec::new());
        if self.is_struct(id) {
            for (place, name) in names.fields.iter().enumerate() {
                lines.push(format!("pub {name}: {},", field(0, place)));
            }
        } else {
            for (variant, name) in names.variants.iter().enumerate() {
                let fields = commas(
                    (0..data.variants[variant].fields.len()).map(|place| field(variant, place)),
                );
                lines.push(if fields.is_empty() {
                    format!("{name},")
                } else {
                    format!("{name}({fields}),")
                });
            }
        }
        let copy = if self.is_copy(&ty) { ", Copy" } else { "" };
        let comparisons = if self.program.is_comparable(&ty) {
            ", PartialEq, Eq, PartialOrd, Ord"
        } else {
            ""
        };
        format!(
            "/// The {} `{}`.\n#[derive(Clone{copy}, Debug{comparisons})]\npub {} {}{} {}",
            if data.is_record { "record" } else { "datatype" },
            data.name.base(),
            if self.is_struct(id) { "struct" } else { "enum" },
            names.name,
            self.generics(&data.parameters, &[]),
            braces(lines),
        )
    }

    pub(super) fn method_name(&self, id: TraitId, place: usize) -> String {
        let name = self.program.traits[id].methods[place].name;
        Namespace::default().claim(&snake_case(name.base()))
    }

    pub(super) fn class(&self, id: TraitId, class: &Trait) -> String {
        let methods = class.methods.iter().enumerate().map(|(place, method)| {
            let parameter = |(place, ty)| format!("x{}: &{}", place + 1, self.ty(ty));
            format!(
                "/// The operation `{}`.\nfn {}({}){};",
                method.name.base(),
                self.method_name(id, place),
                commas(method.parameters.iter().enumerate().map(parameter)),
                self.returns(&method.result),
            )
        });
        format!(
            "/// Operations of a class. The theorems hold for a type that also obeys its laws.\npub trait {}: Value {}",
            self.traits[id],
            braces(methods),
        )
    }
}
