//! Reads locale expressions. Each instance is read as its locale's template applied to the values, so
//! that their types are inferred together.

use std::sync::Arc;

use crate::context::Context;
use crate::context::locales::{Application, Locale, Parameter, Qualifier};
use crate::infer::{Reader, Scope};
use crate::logic::{Logic, Name, Subst, Term};
use crate::signature::Sorts;
use crate::syntax::ast::{Declaration, Expression, Ident, LocaleInstance, Text};
use crate::syntax::{Error, did_you_mean};

/// The library's locale `c_laws` stands in for the class `c` where a locale is due.
pub(crate) const CLASS_SUFFIX: &str = "_laws";

/// An instance with a text for each parameter.
pub(crate) struct Written {
    pub(crate) locale: Arc<Locale>,
    qualifier: Option<Qualifier>,
    /// One that is left out is the parameter's own name.
    pub(crate) values: Vec<Text>,
    /// Those parameters.
    pub(crate) implicit: Vec<(Ident, Parameter)>,
    keeps_notation: bool,
}

impl Written {
    pub(crate) fn all(
        logic: &Logic,
        context: &Context,
        expression: &Expression,
    ) -> Result<Vec<Self>, Error> {
        let instances = expression.instances.iter();
        instances
            .map(|one| Self::new(logic, context, one))
            .collect()
    }

    fn new(logic: &Logic, context: &Context, instance: &LocaleInstance) -> Result<Self, Error> {
        let locale = find(logic, context, &instance.locale)?;
        let parameters = &locale.specification.parameters;
        let names = parameters.iter().map(|p| logic.hint(p.variable));
        let names: Vec<&str> = names.map(Name::as_str).collect();
        let (mut values, mut implicit, span) = (Vec::new(), Vec::new(), instance.locale.span);
        for (index, given) in given_values(instance, &names)?.into_iter().enumerate() {
            let name = names[index];
            if given.is_none() {
                let name = name.into();
                implicit.push((Ident { name, span }, parameters[index].clone()));
            }
            let text = name.into();
            values.push(given.unwrap_or(Text { text, span }));
        }
        let qualifier = instance.qualifier.map(|(name, is_optional)| Qualifier {
            name: Name::new(&name.name),
            is_optional,
        });
        let renames = std::iter::zip(&values, names).any(|(value, name)| value.text.trim() != name);
        Ok(Self {
            keeps_notation: !renames && qualifier.is_none_or(|q| q.is_optional),
            locale,
            qualifier,
            values,
            implicit,
        })
    }

    /// `template` is the locale's template, applied to the dictionaries and the values.
    pub(crate) fn application(&self, logic: &Logic, template: Term) -> Application {
        let variables = self.locale.specification.variables(logic);
        let arguments = logic.strip_app(logic.normalize(template)).1;
        let mut values = Subst::default();
        for (variable, value) in variables.into_iter().zip(arguments) {
            values.bind(logic, variable, value);
        }
        Application {
            locale: Arc::clone(&self.locale),
            qualifier: self.qualifier,
            values,
            keeps_notation: self.keeps_notation,
        }
    }
}

/// The text that the instance has for each of these parameters.
fn given_values(instance: &LocaleInstance, names: &[&str]) -> Result<Vec<Option<Text>>, Error> {
    let locale = instance.locale.name;
    if instance.positional.len() > names.len() {
        let message = match names {
            [] => format!("the locale `{locale}` has no parameters"),
            _ => format!(
                "too many values: the parameters of `{locale}` are {}",
                names.join(", ")
            ),
        };
        return Err(Error::new(instance.locale.span, message));
    }
    let mut values = instance.positional.clone();
    values.resize(names.len(), None);
    for (name, text) in &instance.named {
        let refuse = |message| Err(Error::new(name.span, message));
        let Some(index) = names.iter().position(|known| name.name == *known) else {
            let hint = did_you_mean(&name.name, names.iter().copied());
            return refuse(format!(
                "`{}` is no parameter of `{locale}`{hint}",
                name.name
            ));
        };
        if values[index].replace(text.clone()).is_some() {
            return refuse(format!("`{}` has a value already", name.name));
        }
    }
    Ok(values)
}

/// The implicit parameters that `declared` lacks, each once, and then `declared`.
pub(crate) fn with_implicit<'w>(
    implicit: impl Iterator<Item = &'w Ident>,
    declared: &[Declaration],
) -> Vec<Declaration> {
    let mut variables: Vec<Declaration> = Vec::new();
    for &name in implicit {
        if !(variables.iter().chain(declared)).any(|known| known.name.name == name.name) {
            variables.push(Declaration {
                name,
                ty: None,
                mixfix: None,
            });
        }
    }
    [&variables, declared].concat()
}

/// The expression of an interpretation, as terms.
pub(crate) struct Instances {
    pub(crate) applications: Vec<Application>,
    /// Those after `for`, and the parameters that have no value.
    pub(crate) variables: Vec<Term>,
    pub(crate) sorts: Sorts,
}

/// Reads the expression of an interpretation. A value that is left out is the parameter or the
/// variable of that name, if one is fixed here. Any other is arbitrary.
pub(crate) fn read(
    logic: &Logic,
    context: &Context,
    scope: &Scope,
    expression: &Expression,
) -> Result<Instances, Error> {
    let written = Written::all(logic, context, expression)?;
    let enclosing = std::iter::successors(context.locales.local_theory(logic), |local| {
        local.enclosing.clone()
    });
    let fixed = enclosing.flat_map(|local| local.specification.written());
    let fixed: Vec<&str> = fixed.map(|v| logic.hint(v).as_str()).collect();
    let implicit = written
        .iter()
        .flat_map(|w| &w.implicit)
        .map(|(name, _)| name);
    let implicit = implicit.filter(|name| {
        !fixed.contains(&name.name.as_str()) && scope.lookup(Name::new(&name.name)).is_none()
    });
    let variables = with_implicit(implicit, &expression.variables);
    let mut reader = Reader::new(logic, &context.signature, scope).variables(&variables);
    for instance in &written {
        reader = reader.call(instance.locale.template(), &instance.values);
    }
    let read = reader.read()?;
    let application = |(instance, term): (&Written, Term)| instance.application(logic, term);
    let applications = written.iter().zip(read.terms).map(application).collect();
    Ok(Instances {
        applications,
        variables: read.variables,
        sorts: read.sorts,
    })
}

pub(crate) fn find(
    logic: &Logic,
    context: &Context,
    written: &Ident,
) -> Result<Arc<Locale>, Error> {
    let locales = &context.locales;
    let of_class = || {
        let laws = locales.get(logic, Name::new(&format!("{}{CLASS_SUFFIX}", written.name)));
        laws.filter(|locale| locale.name.is_in_library())
    };
    let found = locales
        .get(logic, Name::new(&written.name))
        .or_else(of_class);
    found.ok_or_else(|| {
        let known = locales.spellings().into_iter().map(Name::as_str);
        let hint = did_you_mean(&written.name, known);
        let message = format!("unknown locale `{}`{hint}", written.name);
        Error::new(written.span, message)
    })
}
