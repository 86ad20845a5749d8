//! The first pass: names are resolved and types unified, from the outside in.
//!
//! Each node is checked against the type that its place calls for, so an error points at the
//! smallest part that does not fit. The result is a draft, which becomes a term once types are final.

use rustc_hash::FxHashMap;

use super::abbreviations::generic_name;
use super::clauses::Clause;
use super::coercions::Coercible;
use super::defaults::Numeral;
use super::overloading::Overloaded;
use super::unify::{Clash, Instantiation, Ty, Unifier};
use super::{Reader, Result, Scope};
use crate::logic::{ConstName, Logic, Name, Term, Type};
use crate::signature::{Class, Constant, Signature, Sort, TypeBuilder};
use crate::syntax::ast::Declaration;
use crate::syntax::inner::{Node, NodeId, Tree, TypeExpression};
use crate::syntax::{Error, Span};

#[derive(Clone, Copy, Debug)]
pub(super) struct DraftId(pub(super) usize);

#[derive(Clone, Copy, Debug)]
pub(super) struct BinderId(pub(super) usize);

#[derive(Clone, Copy, Debug)]
pub(super) struct UseId(pub(super) usize);

#[derive(Clone, Copy, Debug)]
pub(super) enum Draft {
    Finished(Term),
    /// A polymorphic term of the scope, by its place in [`Inference::instances`].
    Instance(usize),
    Free(Name, Ty),
    Bound(BinderId),
    Constant(UseId),
    /// A notation or a numeral, which is replaced when its type is known.
    Undecided,
    Dictionary(Ty, Span),
    App(DraftId, DraftId),
    Abs(BinderId, DraftId),
    /// The last draft, in which the variable stands for the one before.
    Alias(BinderId, DraftId, DraftId),
}

/// One occurrence of a constant.
pub(super) struct Use<'a> {
    pub(super) name: Name,
    pub(super) constant: &'a Constant,
    pub(super) ty: Ty,
    pub(super) types: Instantiation,
    /// The first dictionary, if it is written.
    pub(super) dictionary: Option<DraftId>,
    /// What it means inside an instantiation.
    pub(super) meaning: Option<Term>,
    pub(super) span: Span,
}

/// How a bound variable is referred to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Name(Name),
    Fresh(NodeId),
}

pub(super) struct Inference<'a> {
    pub(super) logic: &'a Logic,
    pub(super) signature: &'a Signature,
    pub(super) scope: &'a Scope,
    pub(super) tree: &'a Tree,
    is_closed: bool,
    is_apart: bool,
    pub(super) is_generic: bool,
    tolerates_refusals: bool,
    /// The first use of a refused definition.
    pub(super) refusal: Option<Error>,
    /// The names that are variables, though the library has constants that are written so.
    as_variables: &'a [Name],
    as_constants: Vec<Name>,
    pub(super) types: Unifier<'a>,
    pub(super) drafts: Vec<Draft>,
    /// The name and type of each bound variable.
    pub(super) binders: Vec<(Name, Ty)>,
    pub(super) instances: Vec<(Term, Instantiation)>,
    /// What stands for the unknown types of the caller.
    given: Instantiation,
    /// The functions that may be inserted, and the arguments that may need one.
    pub(super) coercions: &'a [Term],
    pub(super) coercible: Vec<Coercible>,
    pub(super) uses: Vec<Use<'a>>,
    pub(super) overloaded: Vec<Overloaded<'a>>,
    /// The variables that are spelt like an overloaded constant, such as `size` with no argument.
    pub(super) unapplied: Vec<Overloaded<'a>>,
    pub(super) numerals: Vec<Numeral<'a>>,
    /// The sort of `'a`, in the body of a class.
    pub(super) enclosing: Option<&'a Sort>,
    /// The sorts that are written.
    pub(super) constraints: Vec<(Ty, Sort, Span)>,
    pub(super) bound: FxHashMap<Key, BinderId>,
    /// What each binding in `bound` has hidden.
    pub(super) hidden: Vec<(Key, Option<BinderId>)>,
    pub(super) declared: Vec<(Name, Ty)>,
    free: FxHashMap<Name, Ty>,
    wildcards: usize,
    /// The places of the drafts that are variables of the scope or declared, such as recursive calls.
    pub(super) calls: FxHashMap<usize, Span>,
    /// Each place where a variable is written.
    pub(super) written: Vec<(Span, Name, Ty)>,
    /// The uses of constants that are written by their plain names.
    pub(super) named: Vec<UseId>,
    /// Each place where one of `as_variables` has been read as a free variable.
    pub(super) displaced: Vec<(Name, Span)>,
    /// The clauses of each `case`.
    pub(super) cases: Vec<Vec<Clause>>,
    /// The variables of binders that have the name of a constructor.
    pub(super) named_as_constructors: Vec<(BinderId, Span)>,
}

impl TypeBuilder for Inference<'_> {
    type Type = Ty;

    fn variable(&mut self, name: Option<Name>, sort: Sort, span: Span) -> Result<Ty> {
        let ty = match name.map(|name| self.logic.type_var(name)) {
            Some(variable) => self.fixed_type(variable),
            None => self.types.unknown(),
        };
        if !sort.is_empty() {
            self.constraints.push((ty, sort, span));
        }
        Ok(ty)
    }

    fn function(&mut self, domain: Ty, range: Ty) -> Ty {
        self.types.fun(domain, range)
    }

    fn instance(&mut self, scheme: Type, arguments: Vec<(Type, Ty)>) -> Ty {
        self.types.instantiate(scheme, &mut arguments.into())
    }
}

impl<'a> Inference<'a> {
    pub(super) fn new(reader: &Reader<'a>, tree: &'a Tree, as_variables: &'a [Name]) -> Self {
        let Reader {
            logic,
            signature,
            scope,
            is_closed,
            ..
        } = *reader;
        let mut taken = scope.type_variables.clone();
        taken.extend(signature.shadowed_type_variables(logic));
        taken.extend(scope.sorts.iter().map(|entry| entry.0));
        scope
            .operations
            .iter()
            .for_each(|operation| logic.collect_type_vars(operation.at, &mut taken));
        let enclosing = signature.enclosing_class();
        if enclosing.is_some() {
            logic.collect_type_vars(logic.type_var("'a"), &mut taken);
        }
        let mut types = Unifier::new(logic, taken, 3 * tree.size());
        types.leaves_open = reader.leaves_types_open;
        Inference {
            logic,
            signature,
            scope,
            tree,
            is_closed,
            is_apart: reader.is_apart,
            is_generic: reader.is_generic,
            tolerates_refusals: reader.tolerates_refusals,
            refusal: None,
            as_variables,
            as_constants: reader.as_constants.clone(),
            types,
            instances: Vec::new(),
            coercions: if reader.coerces {
                signature.coercions(logic)
            } else {
                &[]
            },
            coercible: Vec::new(),
            given: Instantiation::new(),
            drafts: Vec::with_capacity(tree.size()),
            binders: Vec::new(),
            uses: Vec::with_capacity(tree.size() / 4),
            overloaded: Vec::new(),
            unapplied: Vec::new(),
            numerals: Vec::new(),
            enclosing,
            constraints: Vec::new(),
            bound: FxHashMap::default(),
            hidden: Vec::new(),
            declared: Vec::new(),
            free: FxHashMap::default(),
            wildcards: 0,
            calls: FxHashMap::default(),
            written: Vec::new(),
            named: Vec::new(),
            displaced: Vec::new(),
            cases: Vec::new(),
            named_as_constructors: Vec::new(),
        }
    }

    pub(super) fn draft(&mut self, draft: Draft) -> DraftId {
        self.drafts.push(draft);
        DraftId(self.drafts.len() - 1)
    }

    pub(super) fn fixed_type(&mut self, ty: Type) -> Ty {
        self.logic.collect_type_vars(ty, &mut self.types.variables);
        self.types.known(ty)
    }

    /// A type of the caller's, whose unknowns may be solved.
    fn given_type(&mut self, ty: Type) -> Ty {
        if !self.logic.type_has_unknowns(ty) {
            return self.fixed_type(ty);
        }
        let mut variables = Vec::new();
        self.logic.collect_type_vars(ty, &mut variables);
        for variable in variables {
            if !self.logic.is_unknown_type(variable) {
                let fixed = self.fixed_type(variable);
                self.given.push((variable, fixed));
            }
        }
        self.types.instantiate(ty, &mut self.given)
    }

    pub(super) fn written_type(&mut self, expression: &TypeExpression, span: Span) -> Result<Ty> {
        self.signature
            .build_type(self.logic, expression, span, self)
    }

    pub(super) fn declare(&mut self, declaration: &Declaration) -> Result<DraftId> {
        let name = Name::new(&declaration.name.name);
        if self.declared_type(name).is_some() {
            return Err(Error::new(
                declaration.name.span,
                format!("`{name}` is declared twice"),
            ));
        }
        let ty = match &declaration.ty {
            Some(text) => {
                self.written_type(&self.signature.grammar().parse_type(text)?, text.span)?
            }
            None => self.types.unknown(),
        };
        self.declared.push((name, ty));
        self.written.push((declaration.name.span, name, ty));
        Ok(self.draft(Draft::Free(name, ty)))
    }

    pub(super) fn declared_type(&self, name: Name) -> Option<Ty> {
        self.declared
            .iter()
            .find(|entry| entry.0 == name)
            .map(|entry| entry.1)
    }

    pub(super) fn root(&mut self, node: NodeId, ty: Option<Type>) -> Result<DraftId> {
        if self.is_apart {
            self.free.clear();
        }
        let expected = match ty {
            Some(ty) => self.given_type(ty),
            None => self.types.unknown(),
        };
        let draft = self.check(node, expected)?;
        if !self.scope.operations.is_empty() {
            self.place_defined_operation(draft)?;
        }
        Ok(draft)
    }

    pub(super) fn check(&mut self, node: NodeId, expected: Ty) -> Result<DraftId> {
        let tree = self.tree;
        match tree[node] {
            Node::Lambda(pattern, body) => self.lambda(node, pattern, body, expected),
            Node::Bind {
                pattern,
                value,
                term,
            } => self.bind(pattern, value, term, expected),
            Node::Case(scrutinee, ref branches) => self.case(node, scrutinee, branches, expected),
            Node::Generator {
                pattern,
                total,
                partial,
            } => match self.can_fail(pattern) {
                true => self.check(partial, expected),
                false => self.check(total, expected),
            },
            _ => {
                let (draft, found) = self.infer(node)?;
                self.fit(found, expected, tree.span(node))?;
                Ok(draft)
            }
        }
    }

    pub(super) fn infer(&mut self, node: NodeId) -> Result<(DraftId, Ty)> {
        let (tree, span) = (self.tree, self.tree.span(node));
        match tree[node] {
            Node::Apply(function, argument) => {
                let (head, ty) = match tree[function] {
                    Node::Name(name) => self.name(name, true, tree.span(function))?,
                    _ => self.infer(function)?,
                };
                let Some((domain, range)) = self.types.as_fun(ty) else {
                    return Err(self.not_a_function(function, argument, ty));
                };
                let argument = self.argument(argument, domain)?;
                Ok((self.draft(Draft::App(head, argument)), range))
            }
            Node::Typed(term, ref written) => {
                let ty = self.written_type(written, span)?;
                Ok((self.check(term, ty)?, ty))
            }
            Node::Lambda(..) | Node::Bind { .. } | Node::Case(..) | Node::Generator { .. } => {
                let ty = self.types.unknown();
                Ok((self.check(node, ty)?, ty))
            }
            _ => self.leaf(node, span),
        }
    }

    // Kept apart so that the frames of the recursion stay small.
    #[inline(never)]
    fn leaf(&mut self, node: NodeId, span: Span) -> Result<(DraftId, Ty)> {
        let tree = self.tree;
        match tree[node] {
            Node::Name(name) => self.name(name, false, span),
            Node::Schematic(name) if self.scope.is_for_proofs => self.schematic(name, span),
            Node::Schematic(name) => Ok(self.local(name).unwrap_or_else(|| self.free(name))),
            Node::Wildcard if !self.is_closed => {
                self.wildcards += 1;
                Ok(self.free(Name::new(&format!("_{}", self.wildcards))))
            }
            Node::Number(ref value) => self.numeral(value, span),
            Node::Library(name) => self.constant(name, span),
            Node::LibraryNamed(name) => match self.signature.library_constant(name) {
                Some(full) => self.constant(full, span),
                None => Err(missing_import(name, "Main", span)),
            },
            Node::Notation(ref candidates) => self.notation(candidates, span),
            Node::WithDictionary(constant, dictionary) => {
                self.with_dictionary(constant, dictionary)
            }
            Node::Dictionary(ref written) => {
                let ty = self.written_type(written, span)?;
                self.constraints.push((ty, Sort::of(Class::Ord), span));
                Ok((
                    self.draft(Draft::Dictionary(ty, span)),
                    self.dictionary_type(Class::Ord, ty),
                ))
            }
            _ => self
                .bound(Key::Fresh(node))
                .ok_or_else(|| Error::new(span, "`_` has no meaning here")),
        }
    }

    fn bound(&mut self, key: Key) -> Option<(DraftId, Ty)> {
        let binder = *self.bound.get(&key)?;
        Some((self.draft(Draft::Bound(binder)), self.binders[binder.0].1))
    }

    fn schematic(&mut self, name: Name, span: Span) -> Result<(DraftId, Ty)> {
        let name = Name::new(&format!("?{name}"));
        match self.local(name) {
            Some(found) => Ok(found),
            None if self.is_closed => Err(Error::new(span, format!("`{name}` is not bound here"))),
            None => Ok(self.free(name)),
        }
    }

    fn finished(&mut self, term: Term) -> (DraftId, Ty) {
        let open = self.scope.open_variables(term);
        if !open.is_empty() {
            let instance = |&variable: &Type| match open.contains(&variable) {
                true => (variable, self.types.unknown()),
                false => (variable, self.types.known(variable)),
            };
            let mut types = self.logic.type_vars(term).iter().map(instance).collect();
            let ty = self.types.instantiate(self.logic.type_of(term), &mut types);
            self.instances.push((term, types));
            return (self.draft(Draft::Instance(self.instances.len() - 1)), ty);
        }
        (
            self.draft(Draft::Finished(term)),
            self.types.known(self.logic.type_of(term)),
        )
    }

    fn local(&mut self, name: Name) -> Option<(DraftId, Ty)> {
        match self.declared_type(name) {
            Some(ty) => Some((self.draft(Draft::Free(name, ty)), ty)),
            None => self.scope.lookup(name).map(|term| self.finished(term)),
        }
    }

    fn free(&mut self, name: Name) -> (DraftId, Ty) {
        let ty = *self
            .free
            .entry(name)
            .or_insert_with(|| self.types.unknown());
        (self.draft(Draft::Free(name, ty)), ty)
    }

    #[inline(never)]
    fn name(&mut self, name: Name, is_applied: bool, span: Span) -> Result<(DraftId, Ty)> {
        if let Some(variable) = self.bound(Key::Name(name)) {
            self.written.push((span, name, variable.1));
            return Ok(variable);
        }
        if let Some(variable) = self.local(name) {
            self.calls.insert(variable.0.0, span);
            self.written.push((span, name, variable.1));
            return Ok(variable);
        }
        if let Err(error) = self.signature.check_not_refused(name, span) {
            return self.refused(name, error);
        }
        if let Some(constant) = self.signature.constant_spelt(name)
            && (is_applied
                || self.as_constants.contains(&name)
                || !self.signature.needs_argument(name.as_str(), constant))
            && !self.as_variables.contains(&name)
        {
            let read = self.named_constant(constant, span)?;
            if let Draft::Constant(occurrence) = self.drafts[read.0.0]
                && name.as_str() == constant.base()
            {
                self.named.push(occurrence);
            }
            return Ok(read);
        }
        if let Some(constant) = self.signature.isabelle_constant(name) {
            return self.named_constant(constant, span);
        }
        if !self.is_closed && !name.as_str().contains('.') {
            let variable = self.free(name);
            self.written.push((span, name, variable.1));
            if self.as_variables.contains(&name) && !self.as_constants.contains(&name) {
                self.displaced.push((name, span));
            } else {
                self.note_unapplied(name, variable, span);
            }
            return Ok(variable);
        }
        if name.as_str() == "..." {
            return Err(Error::new(span, "`…` has no fact before it to refer to"));
        }
        self.signature
            .check_not_refused(Name::new(name.base()), span)?;
        let bound = self.hidden.iter().filter_map(|entry| match entry.0 {
            Key::Name(name) => Some(name),
            Key::Fresh(_) => None,
        });
        let declared = self.declared.iter().map(|entry| entry.0);
        let variables: Vec<Name> = bound.chain(declared).chain(self.scope.names()).collect();
        let suggestion = self.signature.suggest_constant(name.as_str(), &variables);
        Err(Error::new(
            span,
            format!("unknown name `{name}`{suggestion}"),
        ))
    }

    /// A variable in place of a refused constant. That may have had another type at each use.
    pub(super) fn refused(&mut self, name: Name, error: Error) -> Result<(DraftId, Ty)> {
        if !self.tolerates_refusals {
            return Err(error);
        }
        self.refusal.get_or_insert(error);
        let ty = self.types.unknown();
        Ok((self.draft(Draft::Free(name, ty)), ty))
    }

    pub(super) fn library(&self, name: Name, span: Span) -> Result<&'a Constant> {
        if let Some(constant) = self.signature.constant(self.logic, name) {
            return Ok(constant);
        }
        if self.signature.grammar().is_syntax_constant(name) {
            let message = format!("no translation applies to this use of the syntax `{name}`");
            return Err(Error::new(span, message));
        }
        // A refused definition keeps its notation.
        self.signature
            .check_not_refused(Name::new(name.base()), span)?;
        let theory = if name == ConstName::Bind.name() {
            "SepAuto"
        } else {
            "Main"
        };
        Err(missing_import(name, theory, span))
    }

    pub(super) fn constant(&mut self, name: Name, span: Span) -> Result<(DraftId, Ty)> {
        let generic = self.is_generic.then(|| generic_name(name));
        let name = generic
            .filter(|&generic| self.signature.has_constant(generic))
            .unwrap_or(name);
        let constant = self.library(name, span)?;
        let mut types = Instantiation::new();
        let ty = self.types.instantiate(constant.ty, &mut types);
        self.uses.push(Use {
            name,
            constant,
            ty,
            types,
            dictionary: None,
            meaning: None,
            span,
        });
        Ok((self.draft(Draft::Constant(UseId(self.uses.len() - 1))), ty))
    }

    fn dictionary_type(&mut self, kind: Class, ty: Ty) -> Ty {
        let parameter = self.logic.type_var("'a");
        self.instance(
            kind.dictionary_type(self.logic, parameter),
            vec![(parameter, ty)],
        )
    }

    fn with_dictionary(&mut self, constant: NodeId, dictionary: NodeId) -> Result<(DraftId, Ty)> {
        let (draft, ty) = self.infer(constant)?;
        if let Draft::Constant(UseId(index)) = self.drafts[draft.0]
            && let Some(&(variable, kind)) = self.uses[index].constant.dictionaries.first()
        {
            let carrier = self
                .types
                .instantiate(variable, &mut self.uses[index].types);
            let expected = self.dictionary_type(kind, carrier);
            self.uses[index].dictionary = Some(self.check(dictionary, expected)?);
            return Ok((draft, ty));
        }
        Err(Error::new(
            self.tree.span(constant),
            "this is not a constant that takes a dictionary",
        ))
    }

    /// Only for errors, since it ends the inference of the type.
    pub(super) fn show(&mut self, ty: Ty) -> String {
        self.signature.print_type(self.logic, self.types.settle(ty))
    }

    pub(super) fn fit(&mut self, found: Ty, expected: Ty, span: Span) -> Result<()> {
        self.types
            .unify(found, expected)
            .map_err(|clash| self.mismatch(clash, found, expected, span))
    }

    #[cold]
    fn mismatch(&mut self, clash: Clash, found: Ty, expected: Ty, span: Span) -> Error {
        if clash == Clash::TooLarge {
            return Error::new(span, "the type of this is too large");
        }
        let is_function = |this: &Self, ty| this.types.operator(ty) == Some(Name::new("fun"));
        let advice = match clash {
            Clash::Circular => "; no type can contain itself",
            _ if is_function(self, found) && !is_function(self, expected) => {
                "; is an argument missing?"
            }
            _ => "",
        };
        let (found, expected) = (self.show(found), self.show(expected));
        Error::new(
            span,
            format!("type error: this has type `{found}`, but `{expected}` is expected{advice}"),
        )
    }

    #[cold]
    fn not_a_function(&mut self, function: NodeId, argument: NodeId, ty: Ty) -> Error {
        let (head, earlier) = self.tree.strip_apply(function);
        let (ty, count) = (self.show(ty), earlier.len());
        let message = match self.tree[head] {
            Node::Name(name) if count == 0 => {
                format!("`{name}` has type `{ty}` and takes no argument")
            }
            Node::Name(name) => {
                format!("too many arguments: `{name}` takes {count}, and gives `{ty}`")
            }
            _ => format!("this is an argument of something of type `{ty}`, which is no function"),
        };
        Error::new(self.tree.span(argument), format!("type error: {message}"))
    }
}

fn missing_import(constant: Name, theory: &str, span: Span) -> Error {
    let message = format!("this needs `{constant}`, which is not defined here; import `{theory}`");
    Error::new(span, message)
}
