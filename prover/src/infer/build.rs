//! The second pass: with all types final, sorts are collected and drafts become terms.
//!
//! Dictionaries are inserted and abbreviations expanded here.

use smallvec::SmallVec;

use super::terms::{Draft, DraftId, Inference, UseId};
use super::unify::Ty;
use super::{Inferred, Result};
use crate::infer::Commands;
use crate::infer::mentions::{self, Mention};
use crate::logic::{Subst, Term, Terms, Type, TypeName};
use crate::signature::{Class, Sort, Sorts};
use crate::syntax::warning::warn;
use crate::syntax::{Error, Span};

/// Nested `case` copies its branches, so a short text can stand for an enormous term.
const MAX_TERM_SIZE: usize = 10_000_000;

#[derive(Clone, Copy)]
enum Binding {
    /// Under this many other binders.
    Level(u32),
    Alias(DraftId),
}

struct Builder<'i, 'a> {
    inference: &'i mut Inference<'a>,
    /// By binder. An entry is set before the body that uses it is built.
    bindings: Vec<Binding>,
    size: usize,
    commands: Commands,
}

impl Inference<'_> {
    /// All of the result but the names of binders and the refusal.
    pub(super) fn finish(mut self, variables: &[DraftId], terms: &[DraftId]) -> Result<Inferred> {
        let unapplied = self.unapplied_names();
        self.solve_coercions()?;
        self.resolve_overloading()?;
        self.apply_defaults();
        self.resolve_numerals()?;
        self.resolve_operations()?;
        self.insert_coercions();
        let incidental = self.incidental_operations();
        // Unknowns are named in the order of the variables that have them.
        for index in 0..self.drafts.len() {
            if let Draft::Free(_, ty) = self.drafts[index] {
                self.types.settle(ty);
            }
        }
        let needed = self.needed_sorts()?;
        let bindings = vec![Binding::Level(0); self.binders.len()];
        let mut builder = Builder {
            inference: &mut self,
            bindings,
            size: 0,
            commands: Vec::new(),
        };
        let mut build = |&draft: &DraftId| {
            Ok((
                builder.term(draft, 0)?,
                std::mem::take(&mut builder.commands),
            ))
        };
        let (variables, _): (_, Vec<_>) =
            variables.iter().map(&mut build).collect::<Result<_>>()?;
        let (mut terms, commands): (Vec<Term>, _) =
            terms.iter().map(build).collect::<Result<_>>()?;
        if self.types.leaves_open {
            self.open_dictionaries(&mut terms);
        }
        let mut sorts = Sorts::default();
        for &variable in &self.types.variables {
            let mut sort = self.given_sort(variable);
            sort.extend(needed.get(variable));
            sorts.add(variable, &self.signature.least_sort(sort));
        }
        self.warn_of_patterns();
        self.warn_of_new_names();
        mentions::add(|| self.mentions());
        Ok(Inferred {
            terms,
            variables,
            sorts,
            binders: Vec::new(),
            shapes: Vec::new(),
            commands,
            refusal: None,
            incidental,
            unapplied,
        })
    }

    /// Makes an unknown of each dictionary whose type is still to be found.
    fn open_dictionaries(&self, terms: &mut [Term]) {
        let (logic, mut pairs) = (self.logic, Vec::<(Term, Term)>::new());
        for variable in terms.iter().flat_map(|&term| logic.free_vars(term)) {
            let ty = logic.type_of(variable);
            if logic.type_has_unknowns(ty)
                && logic.is_dictionary(variable)
                && logic.as_unknown(variable).is_none()
                && pairs.iter().all(|pair| pair.0 != variable)
            {
                pairs.push((variable, logic.unknown(logic.hint(variable), ty)));
            }
        }
        for term in terms.iter_mut().filter(|_| !pairs.is_empty()) {
            *term = logic.instantiate(*term, &Subst::of(&pairs));
        }
    }

    /// What the scope and the enclosing class say of a type variable.
    fn given_sort(&self, variable: Type) -> Sort {
        let mut sort = self.scope.sorts.get(variable).clone();
        if let Some(enclosing) = self
            .enclosing
            .filter(|_| variable == self.logic.type_var("'a"))
        {
            sort.extend(enclosing);
        }
        sort
    }

    fn mentions(&mut self) -> Vec<Mention> {
        let constants = (self.uses.iter()).map(|used| ((used.span, used.name, used.ty), true));
        let variables = self.written.iter().map(|&written| (written, false));
        let mention = |((span, name, ty), is_constant)| Mention {
            span,
            name,
            is_constant,
            ty: (self.signature).print_type(self.logic, self.types.settle(ty)),
        };
        constants.chain(variables).map(mention).collect()
    }

    fn needed_sorts(&mut self) -> Result<Sorts> {
        let mut constraints = std::mem::take(&mut self.constraints);
        for occurrence in self
            .uses
            .iter_mut()
            .filter(|occurrence| occurrence.meaning.is_none())
        {
            let constant = occurrence.constant;
            let written = occurrence.dictionary.and(constant.dictionaries.first());
            let written = written.map(|entry| entry.0);
            for (variable, sort) in constant
                .sorts
                .iter()
                .filter(|entry| Some(entry.0) != written)
            {
                let ty = self.types.instantiate(variable, &mut occurrence.types);
                let sort =
                    (self.signature).sort_for_use(occurrence.name, sort, self.types.operator(ty));
                constraints.push((ty, sort, occurrence.span));
            }
        }
        let mut sorts = Sorts::default();
        for (ty, sort, span) in constraints {
            self.require(ty, &sort, span, &mut sorts)?;
        }
        Ok(sorts)
    }

    fn require(&mut self, ty: Ty, sort: &Sort, span: Span, sorts: &mut Sorts) -> Result<()> {
        let ty = self.types.settle(ty);
        let required = self.signature.require_sort(self.logic, ty, sort, sorts);
        required.map_err(|(part, class)| self.not_in_class(part, class, span))?;
        for (variable, _) in self.scope.sorts.iter() {
            let (fixed, needed) = (self.given_sort(variable), sorts.get(variable));
            let mut classes = needed.laws().chain(needed.dictionaries());
            if let Some(class) = classes.find(|&class| !self.signature.entails(&fixed, class)) {
                let mut error = self.not_in_class(variable, class, span);
                let name = self.signature.print_type(self.logic, variable);
                error.message +=
                    &format!("; write `{name}::{}` where it is introduced", class.name());
                return Err(error);
            }
        }
        Ok(())
    }

    fn not_in_class(&self, ty: Type, class: Class, span: Span) -> Error {
        let ty = self.signature.print_type(self.logic, ty);
        Error::new(
            span,
            format!("type error: `{ty}` is not of class `{}`", class.name()),
        )
    }

    fn dictionary(&mut self, kind: Class, ty: Ty, span: Span) -> Result<Term> {
        let (operator, ty) = (self.types.operator(ty), self.types.settle(ty));
        if let Some([first, other]) =
            operator.and_then(|at| self.signature.rival_dictionaries(at, kind))
        {
            warn(
                span,
                format!("the instances `{first}` and `{other}` overlap; the first is taken"),
            );
        }
        self.signature
            .dictionary_for(self.logic, ty, kind)
            .ok_or_else(|| self.not_in_class(ty, kind, span))
    }
}

impl Builder<'_, '_> {
    fn term(&mut self, mut head: DraftId, depth: u32) -> Result<Term> {
        let logic = self.inference.logic;
        self.size += 1;
        if self.size > MAX_TERM_SIZE {
            let span = self
                .inference
                .uses
                .first()
                .map_or(Span::default(), |first| first.span);
            return Err(Error::new(
                span,
                "this term is too large once its patterns are compiled",
            ));
        }
        let mut drafts: SmallVec<[DraftId; 4]> = SmallVec::new();
        while let Draft::App(function, argument) = self.inference.drafts[head.0] {
            drafts.push(argument);
            head = function;
        }
        let (function, is_expanded) = self.head(head, depth)?;
        self.note_command(head, function);
        let mut arguments = Terms::new();
        for &draft in drafts.iter().rev() {
            arguments.push(self.term(draft, depth)?);
        }
        Ok(match is_expanded {
            true => logic.normalize(logic.beta_apps(function, &arguments)),
            false => logic.apps(function, &arguments),
        })
    }

    /// Notes the place of a constant or a declared variable that yields a program.
    fn note_command(&mut self, head: DraftId, function: Term) {
        let logic = self.inference.logic;
        let (name, span) = match self.inference.drafts[head.0] {
            Draft::Constant(UseId(index)) => (
                self.inference.uses[index].name,
                self.inference.uses[index].span,
            ),
            Draft::Free(name, _) => match self.inference.calls.get(&head.0) {
                Some(&span) => (name, span),
                None => return,
            },
            _ => return,
        };
        let (_, result) = logic.strip_fun(logic.type_of(function));
        if logic.type_operator(result) == Some(TypeName::Heap.name()) {
            self.commands.push((name.base().into(), span));
        }
    }

    /// The term, and whether it is what an abbreviation stands for.
    fn head(&mut self, draft: DraftId, depth: u32) -> Result<(Term, bool)> {
        let logic = self.inference.logic;
        let term = match self.inference.drafts[draft.0] {
            Draft::Finished(term) => return Ok((term, logic.is_abs(term))),
            Draft::Instance(index) => {
                let (term, types) = self.inference.instances[index].clone();
                let term = logic.instantiate(term, &self.settled(&types));
                return Ok((term, logic.is_abs(term)));
            }
            Draft::Constant(occurrence) => return self.constant(occurrence, depth),
            Draft::Free(name, ty) => logic.var(name, self.inference.types.settle(ty)),
            Draft::Bound(binder) => match self.bindings[binder.0] {
                Binding::Alias(value) => self.term(value, depth)?,
                Binding::Level(level) => {
                    let ty = self.inference.binders[binder.0].1;
                    logic.bound(depth - 1 - level, self.inference.types.settle(ty))
                }
            },
            Draft::Dictionary(ty, span) => self.inference.dictionary(Class::Ord, ty, span)?,
            Draft::Abs(binder, body) => {
                let (hint, ty) = self.inference.binders[binder.0];
                let ty = self.inference.types.settle(ty);
                self.bindings[binder.0] = Binding::Level(depth);
                logic.binder(hint, ty, self.term(body, depth + 1)?)
            }
            Draft::Alias(binder, value, body) => {
                self.bindings[binder.0] = Binding::Alias(value);
                self.term(body, depth)?
            }
            Draft::App(..) => self.term(draft, depth)?,
            Draft::Undecided => unreachable!("overloading is resolved before terms are built"),
        };
        Ok((term, false))
    }

    fn settled(&mut self, types: &[(Type, Ty)]) -> Subst {
        let settle = |&(variable, ty): &(Type, Ty)| (variable, self.inference.types.settle(ty));
        Subst {
            types: types.iter().map(settle).collect(),
            ..Subst::default()
        }
    }

    #[inline(never)]
    fn constant(&mut self, UseId(index): UseId, depth: u32) -> Result<(Term, bool)> {
        let logic = self.inference.logic;
        let occurrence = &self.inference.uses[index];
        if let Some(meaning) = occurrence.meaning {
            return Ok((meaning, logic.is_abs(meaning)));
        }
        let (name, constant, span) = (occurrence.name, occurrence.constant, occurrence.span);
        let (mut written, ty) = (occurrence.dictionary, occurrence.ty);
        let ty = self.inference.types.settle(ty);
        if constant.dictionaries.is_empty() && constant.expansion.is_none() {
            return Ok((logic.constant(name, ty), false));
        }
        let mut types = self.inference.uses[index].types.clone();
        let (mut dictionaries, mut domains) = (Terms::new(), SmallVec::<[Type; 2]>::new());
        for &(variable, kind) in &constant.dictionaries {
            let carrier = self.inference.types.instantiate(variable, &mut types);
            let dictionary = match written.take() {
                Some(draft) => self.term(draft, depth)?,
                None => self.inference.dictionary(kind, carrier, span)?,
            };
            domains.push(logic.type_of(dictionary));
            dictionaries.push(dictionary);
        }
        let Some(expansion) = constant.expansion else {
            let generic = logic.apps(
                logic.constant(name, logic.funs(&domains, ty)),
                &dictionaries,
            );
            let own = self.inference.signature.specialised(logic, name, generic);
            return Ok(own.map_or((generic, false), |own| (own, logic.is_abs(own))));
        };
        let subst = self.settled(&types);
        let expanded = logic.beta_apps(logic.instantiate(expansion, &subst), &dictionaries);
        Ok((
            self.inference.signature.with_own_constants(logic, expanded),
            true,
        ))
    }
}
