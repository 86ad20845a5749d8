//! Reads the header of a locale or a `context`: its imports, parameters and assumptions.
//!
//! Their types are inferred together. Only if the assumptions use what an import defines are the
//! imports read first, which fixes the types of their parameters.

use crate::context::locales::{Parameter, Specification};
use crate::infer::statement::sorts_of;
use crate::infer::{Inferred, Reader, Scope};
use crate::logic::{Name, Term};
use crate::packages::locale::{self, Header};
use crate::proof::locale_expression::{Written, with_implicit};
use crate::signature::{Sorts, is_dictionary};
use crate::syntax::Error;
use crate::syntax::ast::{self, Declaration, Text};
use crate::syntax::inner::Notation;
use crate::theory::Theory;

pub(super) fn read(theory: &mut Theory, header: &ast::Header) -> Result<Header, Error> {
    let imports = Written::all(theory.logic, &theory.context, &header.imports)?;
    let inherited = imported_parameters(header, &imports)?;
    let texts = header.assumes.iter().flat_map(|group| &group.texts);
    let texts: Vec<&Text> = texts.collect();
    let defined = imports.iter().map(|import| import.locale.name);
    let defined: Vec<Name> = defined.flat_map(|l| locale::names_of(theory, l)).collect();
    let is_defined = |word: &str| defined.iter().any(|name| name.base() == word);
    let uses_names = texts.iter().any(|text| text.words().any(is_defined));
    let all = [&inherited[..], &header.fixes].concat();
    if !uses_names {
        let together = read_together(theory, &imports, &all, &texts);
        // The texts may still use the notation of an import's constant.
        if together.is_ok() || defined.is_empty() {
            return together;
        }
    }
    let imported = read_together(theory, &imports, &inherited, &[])?;
    let outside = theory.context.clone();
    let extended = read_inside(theory, imported, &header.fixes, &texts);
    theory.context = outside;
    extended
}

fn imported_parameters(
    header: &ast::Header,
    imports: &[Written],
) -> Result<Vec<Declaration>, Error> {
    let implicit = imports.iter().flat_map(|import| &import.implicit);
    let mut variables = with_implicit(implicit.map(|(name, _)| name), &header.imports.variables);
    for constraint in &header.constrains {
        let name = constraint.name;
        let Some(variable) = variables.iter_mut().find(|v| v.name.name == name.name) else {
            let message = format!("`{}` is no parameter of an import", name.name);
            return Err(Error::new(name.span, message));
        };
        variable.ty.clone_from(&constraint.ty);
    }
    Ok(variables)
}

fn read_together(
    theory: &Theory,
    imports: &[Written],
    variables: &[Declaration],
    assumptions: &[&Text],
) -> Result<Header, Error> {
    let (logic, mut signature) = (theory.logic, theory.context.signature.clone());
    let mut inherited: Vec<(Name, Notation)> = Vec::new();
    for (name, parameter) in imports.iter().flat_map(|import| &import.implicit) {
        let name = Name::new(&name.name);
        if let Some(notation) = &parameter.notation
            && inherited.iter().all(|(known, _)| *known != name)
        {
            signature.add_notation(name, notation.clone(), true);
            inherited.push((name, notation.clone()));
        }
    }
    let scope = Scope::default();
    let mut reader = Reader::new(logic, &signature, &scope)
        .variables(variables)
        .apart();
    for import in imports {
        reader = reader.call(import.locale.template(), &import.values);
    }
    let Inferred {
        terms,
        variables: fixed,
        sorts,
        shapes,
        ..
    } = reader.formulas(assumptions.iter().copied()).read()?;
    let (templates, assumptions) = terms.split_at(imports.len());
    let mut applications = Vec::new();
    for (import, &template) in imports.iter().zip(templates) {
        let is_loose = |v: &Term| !fixed.contains(v) && !is_dictionary(logic, *v);
        if let Some(loose) = logic.free_vars(template).into_iter().find(is_loose) {
            let name = logic.hint(loose);
            let message =
                format!("`{name}` is not defined; to make it a parameter, add `for {name}`");
            return Err(Error::new(import.values[0].span, message));
        }
        applications.push(import.application(logic, template));
    }
    let mut occurring = Sorts::default();
    for variable in fixed
        .iter()
        .chain(&terms)
        .flat_map(|&term| logic.type_vars(term))
    {
        occurring.add(variable, sorts.get(variable));
    }
    let mut parameters = parameters(variables, &fixed)?;
    for parameter in parameters.iter_mut().filter(|p| p.notation.is_none()) {
        let found = inherited
            .iter()
            .find(|(name, _)| *name == logic.hint(parameter.variable));
        parameter.notation = found.map(|(_, notation)| notation.clone());
    }
    Ok(Header {
        specification: Specification {
            sorts: occurring,
            parameters,
            assumptions: Vec::new(),
        },
        imports: applications,
        assumptions: assumptions.to_vec(),
        shapes: shapes[imports.len()..].to_vec(),
    })
}

fn parameters(declarations: &[Declaration], variables: &[Term]) -> Result<Vec<Parameter>, Error> {
    let parameter = |(declaration, &variable): (&Declaration, &Term)| {
        let notation = declaration.mixfix.as_ref().map(Notation::new).transpose()?;
        Ok(Parameter { variable, notation })
    };
    declarations.iter().zip(variables).map(parameter).collect()
}

/// Adds to `header` what is read in a local theory with its imports. That one is left open.
fn read_inside(
    theory: &mut Theory,
    mut header: Header,
    fixes: &[Declaration],
    assumptions: &[&Text],
) -> Result<Header, Error> {
    let logic = theory.logic;
    let imported = header.specification.written();
    let is_imported = |name: &str| imported.iter().any(|&v| logic.hint(v).as_str() == name);
    if let Some(twice) = fixes.iter().find(|fixed| is_imported(&fixed.name.name)) {
        let message = format!("`{}` is declared twice", twice.name.name);
        return Err(Error::new(twice.name.span, message));
    }
    let local = theory.open_local(None, header.specification.clone())?;
    for import in &header.imports {
        locale::activate_syntax(theory, &import.then(logic, &local.fixing()))?;
    }
    let read = Reader::new(logic, &theory.context.signature, &Scope::default())
        .variables(fixes)
        .apart()
        .formulas(assumptions.iter().copied())
        .read()?;
    let terms = [read.variables, read.terms, read.sorts.premises(logic)].concat();
    let general = local.generalize(logic, &theory.context.locales, &terms);
    let (variables, rest) = general.split_at(fixes.len());
    let (assumptions, classes) = rest.split_at(assumptions.len());
    let specification = &mut header.specification;
    let whole = logic.implies_all(
        classes,
        logic.forall(variables, logic.conj_all(assumptions)),
    );
    let sorts = sorts_of(logic, whole);
    for variable in logic.type_vars(whole) {
        specification.sorts.add(variable, sorts.get(variable));
    }
    specification
        .parameters
        .extend(parameters(fixes, variables)?);
    header.shapes = read.shapes;
    header.assumptions = assumptions.to_vec();
    Ok(header)
}
