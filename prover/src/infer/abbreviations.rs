//! Abbreviations, which are expanded as they are read.
//!
//! A definition that leaves a numeric type open is on `nat`. It also gets a nameless abbreviation for
//! its generic form, which stands for it in the texts that need another type.

use super::{Reader, Result, Scope, defined_name};
use crate::logic::{Logic, Name, Term};
use crate::signature::{Folding, Signature};
use crate::syntax::Error;
use crate::syntax::ast::{Declaration, Definition, Text};

/// The name of a constant's generic form. No text can spell it.
pub(super) fn generic_name(constant: Name) -> Name {
    Name::new(&format!("{constant}⋆"))
}

impl Signature {
    /// The constant that an equation defines, and then its variables.
    pub(super) fn declarations(
        &self,
        constant: Option<&Declaration>,
        equation: &Text,
        variables: &[Declaration],
    ) -> Result<Vec<Declaration>> {
        let constant = match constant {
            Some(declaration) => declaration.clone(),
            None => Declaration {
                name: defined_name(self, equation)?,
                ty: None,
                mixfix: None,
            },
        };
        Ok([&[constant], variables].concat())
    }

    /// Adds the generic form of a definition that has just been made.
    pub(crate) fn keep_definition_generic(&mut self, logic: &Logic, definition: &Definition) {
        let (constant, clause) = (definition.constant.as_ref(), &definition.clause);
        if let Ok(declarations) = self.declarations(constant, &clause.text, &clause.variables) {
            self.keep_generic(logic, &declarations, &clause.text);
        }
    }

    pub(super) fn keep_generic(
        &mut self,
        logic: &Logic,
        declarations: &[Declaration],
        text: &Text,
    ) {
        let (declaration, theory) = (&declarations[0], self.theory());
        let name = Name::new(&format!("{theory}.{}", declaration.name.name));
        let is_open = (declaration.ty.as_ref()).is_none_or(|ty| ty.words().any(|word| word == "_"));
        let may_differ = is_open && !theory.is_in_library() && !self.is_local();
        let Some(own) = may_differ
            .then(|| self.constant(logic, name))
            .flatten()
            .map(|own| own.ty)
        else {
            return;
        };
        let scope = Scope::default();
        let reader = Reader::new(logic, self, &scope).variables(declarations);
        let Ok(read) = reader.defining().generic().formulas([text]).read() else {
            return;
        };
        let (head, ty) = (read.variables[0], logic.type_of(read.variables[0]));
        let mut parameters = read.sorts.dictionaries(logic, ty);
        if ty != own
            && let Ok(body) = self.abbreviated(logic, head, read.terms[0], &mut parameters)
        {
            let expansion = Some(logic.lambdas(&parameters, body));
            self.add_constant(logic, generic_name(name), ty, &read.sorts, expansion);
        }
    }

    /// `declarations` has the constant first.
    pub(super) fn abbreviate(
        &mut self,
        logic: &Logic,
        declarations: &[Declaration],
        text: &Text,
        input_only: bool,
    ) -> Result<()> {
        let declaration = &declarations[0];
        let name = self.new_constant_name(&declaration.name)?;
        let scope = Scope::default();
        let reader = Reader::new(logic, self, &scope)
            .variables(declarations)
            .defining();
        let read = reader.formulas([text]).read()?;
        let (head, ty) = (read.variables[0], logic.type_of(read.variables[0]));
        let mut parameters = read.sorts.dictionaries(logic, ty);
        let body = self
            .abbreviated(logic, head, read.terms[0], &mut parameters)
            .map_err(|message| Error::new(text.span, message))?;
        self.add_constant(
            logic,
            name,
            ty,
            &read.sorts,
            Some(logic.lambdas(&parameters, body)),
        );
        if let Some(mixfix) = &declaration.mixfix {
            self.declare_notation(name, mixfix, input_only)?;
        }
        let body = logic.normalize(body);
        if let Some(head) = logic.head_constant(body).filter(|_| !input_only) {
            let folding = Folding {
                name,
                parameters,
                body,
            };
            self.add_folding(head, folding);
        }
        Ok(())
    }

    /// The right side of `head x₁ … xₙ = body`. The variables are added to `parameters`.
    fn abbreviated(
        &self,
        logic: &Logic,
        head: Term,
        equation: Term,
        parameters: &mut Vec<Term>,
    ) -> std::result::Result<Term, String> {
        let show = |term| self.print(logic, term);
        let sides = logic
            .as_equation(equation)
            .filter(|&(left, _)| logic.head(left) == head);
        let (left, body) =
            sides.ok_or_else(|| format!("expected an equation `{} x y ≡ …`", show(head)))?;
        for argument in logic.strip_app(left).1 {
            // A binder writes its argument `P` as `λx. P x`.
            let argument = logic.normalize(argument);
            if !logic.is_var(argument) || parameters.contains(&argument) {
                return Err(format!(
                    "the argument `{}` must be a variable of its own",
                    show(argument)
                ));
            }
            parameters.push(argument);
        }
        match logic
            .free_vars(body)
            .into_iter()
            .find(|free| !parameters.contains(free))
        {
            Some(free) if free == head => return Err("an abbreviation cannot be recursive".into()),
            Some(free) => {
                let suggestion = self.suggest_constant(&show(free), &[]);
                return Err(format!(
                    "`{}` is not defined, and is no argument{suggestion}",
                    show(free)
                ));
            }
            None => {}
        }
        let visible = logic.type_vars(head);
        match logic
            .type_vars(body)
            .into_iter()
            .find(|variable| !visible.contains(variable))
        {
            Some(hidden) => Err(format!(
                "the type variable `{}` does not occur in the type of `{}`",
                self.print_type(logic, hidden),
                show(head)
            )),
            None => Ok(body),
        }
    }
}
