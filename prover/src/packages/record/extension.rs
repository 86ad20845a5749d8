//! The types of a new record, and the datatype `r_ext` under them.
//!
//! A record without a parent has that datatype's selectors as its own. For any other they stay hidden.

use super::layout::{Layout, Level};
use super::{MORE, NewRecord, fact};
use crate::logic::{ConstName, Lemma, Logic, Name, Term, Type, TypeName};
use crate::packages::NewName;
use crate::packages::datatype::{self, NewConstructor, NewDatatype, NewField};
use crate::packages::input::check_parameters;
use crate::syntax::Error;
use crate::syntax::ast::{Hiding, Ident, TypeHead, TypeParameter};
use crate::theory::Theory;

pub(super) struct Types {
    /// The parameters that the new fields mention, which are those of `r_ext`.
    arguments: Vec<Type>,
    /// The type variable of `more`.
    more: Type,
    extension: Type,
}

/// `name` with as many primes as it needs to be new.
fn variant(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = name.to_owned();
    while is_taken(&name) {
        name.push('\'');
    }
    name
}

fn unit(l: &Logic) -> Type {
    l.type_app(TypeName::Unit, &[])
}

impl Types {
    /// Declares `r`, `r_scheme` and `r_ext`.
    pub(super) fn declare(
        theory: &mut Theory,
        source: &NewRecord,
        parent: &Layout,
    ) -> Result<Self, Error> {
        let (l, head) = (theory.logic, source.head);
        let ident = |name: &str| Ident {
            name: name.into(),
            span: head.name.span,
        };
        let variable = |parameter: &TypeParameter| l.type_var(parameter.name.name.as_str());
        let is_parameter = |name: &str| head.parameters.iter().any(|p| p.name.name == name);
        let more = TypeParameter {
            set: None,
            is_dead: false,
            name: ident(&variant("'z", is_parameter)),
            sort: Vec::new(),
        };
        let open_head = |suffix: &str, parameters: &[TypeParameter]| TypeHead {
            parameters: [parameters, std::slice::from_ref(&more)].concat(),
            name: ident(&format!("{}_{suffix}", head.name.name)),
            mixfix: None,
        };

        let mut mentioned = Vec::new();
        for field in &source.fields {
            l.collect_type_vars(field.ty, &mut mentioned);
        }
        let mut used = head.parameters.clone();
        used.retain(|parameter| mentioned.contains(&variable(parameter)));
        let arguments: Vec<Type> = used.iter().map(variable).collect();
        let extension_head = open_head("ext", &used);
        let operator = theory.full_name(&extension_head.name.name);
        let nest = |more| parent.ty(l, l.type_app(operator, &[&arguments[..], &[more]].concat()));

        let signature = &mut theory.context.signature;
        signature.declare_record_synonym(l, head, nest(unit(l)))?;
        signature.declare_record_synonym(
            l,
            &open_head("scheme", &head.parameters),
            nest(variable(&more)),
        )?;
        let extension = signature.declare_type(l, &extension_head)?;

        let parameters: Vec<Type> = head.parameters.iter().map(variable).collect();
        let written = l.type_app(theory.full_name(&head.name.name), &parameters);
        let fields = source.fields.iter().map(|field| (field.ty, field.span));
        for (ty, span) in source.parent.into_iter().chain(fields) {
            let mut variables = Vec::new();
            l.collect_type_vars(ty, &mut variables);
            check_parameters(theory, written, &variables, span)?;
        }
        Ok(Self {
            arguments,
            more: variable(&more),
            extension,
        })
    }
}

/// A record whose datatype exists, with the variables in which its theorems are stated.
#[derive(Clone)]
pub(super) struct Record {
    pub(super) layout: Layout,
    pub(super) parent: Layout,
    /// A variable for each part, named after it.
    pub(super) parts: Vec<Term>,
    /// The datatype's selectors, each with its equation.
    pub(super) projections: Vec<(Name, Lemma)>,
}

impl Record {
    /// `r.name`, for a fact or a constant of this record.
    pub(super) fn local(&self, name: &str) -> String {
        format!("{}.{name}", self.layout.last().record.base())
    }

    pub(super) fn is_root(&self) -> bool {
        self.parent.levels().is_empty()
    }

    /// The number of inherited fields.
    pub(super) fn inherited(&self) -> usize {
        self.parent.fields().count()
    }

    /// The variables of the fields.
    pub(super) fn fields(&self) -> &[Term] {
        &self.parts[..self.parts.len() - 1]
    }

    /// The variable of `more`.
    pub(super) fn more(&self) -> Term {
        self.parts[self.parts.len() - 1]
    }

    /// A variable that is none of the parts.
    pub(super) fn variable(&self, l: &Logic, name: &str, ty: Type) -> Term {
        new_variable(l, &self.parts, name, ty)
    }

    /// A variable of the type `r_scheme`.
    pub(super) fn open_variable(&self, l: &Logic, name: &str) -> Term {
        self.variable(l, name, self.layout.ty(l, l.type_of(self.more())))
    }

    /// A variable of the type `r`.
    pub(super) fn closed_variable(&self, l: &Logic) -> Term {
        self.variable(l, "r", self.layout.ty(l, unit(l)))
    }

    /// The literal of type `r` with these fields.
    pub(super) fn closed_literal(&self, l: &Logic, fields: &[Term]) -> Term {
        self.layout.literal(l, &[fields, &[unity(l)]].concat())
    }

    /// The parts of a term of the type `r_scheme`, by their selectors.
    pub(super) fn select_parts(&self, l: &Logic, record: Term) -> Vec<Term> {
        self.layout.select_parts(l, record, l.type_of(self.more()))
    }

    /// The value of type `r_ext` inside a term of the type `r_scheme`.
    pub(super) fn select_extension(&self, l: &Logic, record: Term) -> Term {
        let ty = self.layout.last().ty(l, l.type_of(self.more()));
        self.parent.select_more(l, record, ty)
    }
}

pub(super) fn unity(l: &Logic) -> Term {
    l.constant(ConstName::Unity, unit(l))
}

fn new_variable(l: &Logic, taken: &[Term], name: &str, ty: Type) -> Term {
    let name = variant(name, |name| {
        taken.iter().any(|&other| l.hint(other).as_str() == name)
    });
    l.var(name.as_str(), ty)
}

fn datatype_of(source: &NewRecord, types: &Types) -> NewDatatype<'static> {
    let span = source.head.name.span;
    let field = |field: &super::NewField| NewField {
        selector: Some(match source.parent {
            None => field.name.clone(),
            Some(_) => NewName::plain(field.name.local.as_str(), field.name.span),
        }),
        ty: field.ty,
        span: field.span,
    };
    let more = NewField {
        selector: Some(NewName::plain(MORE, span)),
        ty: types.more,
        span,
    };
    let constructor = NewConstructor {
        name: NewName::plain(&format!("{}_ext", source.head.name.name), span),
        discriminator: None,
        fields: source.fields.iter().map(field).chain([more]).collect(),
    };
    NewDatatype {
        ty: types.extension,
        span,
        constructors: vec![constructor],
        defaults: Vec::new(),
        names: datatype::ContainerNames::default(),
    }
}

/// Defines the datatype, and has the search split each of its terms into fields.
pub(super) fn define(
    theory: &mut Theory,
    source: &NewRecord,
    parent: &Layout,
    types: &Types,
) -> Result<Record, Error> {
    let (l, local) = (theory.logic, source.head.name.name.as_str());
    let (record, operator) = (
        theory.full_name(local),
        theory.full_name(&format!("{local}_ext")),
    );
    datatype::define(theory, &[datatype_of(source, types)])?;
    datatype::set_simple(theory, operator, true)?;

    let malformed = || l.mismatch("the datatype of a record", &[]);
    let datatype = theory.context.datatypes.get(l, operator);
    let constructor = datatype.and_then(|datatype| l.head_constant(datatype.constructors[0].term));
    let constructor = constructor.ok_or_else(malformed)?;
    let projection =
        |lemma: Lemma| Some((l.head_constant(l.as_equation(lemma.statement)?.0)?, lemma));
    let projections = fact(theory, operator, "sel")?.into_iter().map(projection);
    let projections: Vec<(Name, Lemma)> =
        projections.collect::<Option<_>>().ok_or_else(malformed)?;

    let (signature, mut selectors) = (&mut theory.context.signature, Vec::new());
    signature.qualify_constant(constructor, local);
    for &(projection, _) in &projections {
        if source.parent.is_none() {
            signature.qualify_constant(projection, local);
            selectors.push(projection);
        } else {
            signature.hide_constant(projection, Hiding::Unqualified);
            selectors.push(Name::new(&format!("{record}.{}", projection.base())));
        }
    }
    let layout = parent.extended(Level {
        record,
        operator,
        arguments: types.arguments.clone(),
        constructor,
        fields: source.fields.iter().map(|field| field.ty).collect(),
        selectors,
    });
    let mut parts = Vec::new();
    let fields = layout.fields().map(|(selector, ty)| (selector.base(), ty));
    for (name, ty) in fields.chain([(MORE, types.more)]) {
        parts.push(new_variable(l, &parts, name, ty));
    }
    Ok(Record {
        layout,
        parent: parent.clone(),
        parts,
        projections,
    })
}
