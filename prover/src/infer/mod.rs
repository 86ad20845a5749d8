//! Type inference: from the text of terms to terms of the logic.
//!
//! Several texts are read together and share their free variables. Notation, overloading,
//! abbreviations, patterns and classes are all gone from the result.

mod abbreviations;
mod build;
mod clauses;
mod coercions;
mod defaults;
mod grammar_commands;
pub(crate) mod mentions;
mod new_names;
mod operations;
mod overloading;
mod patterns;
mod scope;
mod shapes;
pub(crate) mod statement;
mod syntax_commands;
mod terms;
#[cfg(test)]
mod tests;
mod unapplied;
mod unify;

use std::borrow::Cow;

pub(crate) use scope::Scope;
use terms::Inference;

use crate::logic::{ConstName, Logic, MetaShape, Name, Term, Type, name};
use crate::signature::{Signature, Sorts};
use crate::syntax::ast::{Declaration, Ident, Text};
use crate::syntax::inner::{Grammar, Node, NodeId, Notation, Tree, readings};
use crate::syntax::{Error, Span};

type Result<T> = std::result::Result<T, Error>;

/// Every reading is tried of a text with this many ambiguous places. Real texts have one or two.
const MAX_EXHAUSTIVE_CHOICES: usize = 6;

/// Of a text with more, this many places are tried one at a time.
const MAX_SINGLE_CHOICES: usize = 64;

/// The head of each command of a program, without qualifiers, in the order of the term.
pub(crate) type Commands = Vec<(Name, Span)>;

#[derive(Clone, Debug)]
pub(crate) struct Inferred {
    pub(crate) terms: Vec<Term>,
    /// The declared variables, in order.
    pub(crate) variables: Vec<Term>,
    /// Every type variable of the terms, with its sort.
    pub(crate) sorts: Sorts,
    /// For each text, the names of the variables along `∀x. A ⟶ ∀y. …`.
    pub(crate) binders: Vec<Vec<Name>>,
    /// For each text, the outer `⋀` and `⟹` that it has.
    pub(crate) shapes: Vec<MetaShape>,
    /// For each text, the places of the commands of its programs.
    pub(crate) commands: Vec<Commands>,
    /// With [`Reader::despite_refusals`], the first use of a refused definition.
    pub(crate) refusal: Option<Error>,
    /// The names of class operations that were more likely meant as variables.
    incidental: Vec<Name>,
    /// The free variables that have the name of a constant.
    unapplied: Vec<Name>,
}

/// Collects texts, and then infers their types together.
#[derive(Clone)]
pub(crate) struct Reader<'a> {
    logic: &'a Logic,
    signature: &'a Signature,
    scope: &'a Scope,
    variables: Vec<&'a Declaration>,
    calls: Vec<(Name, &'a [Text])>,
    texts: Vec<(&'a Text, Option<Type>)>,
    is_closed: bool,
    is_apart: bool,
    is_defining: bool,
    tolerates_refusals: bool,
    leaves_types_open: bool,
    coerces: bool,
    /// Whether numeric types that are left open stay so, and do not become `nat`.
    is_generic: bool,
    /// The names that are constants even with no argument.
    as_constants: Vec<Name>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(logic: &'a Logic, signature: &'a Signature, scope: &'a Scope) -> Self {
        Reader {
            logic,
            signature,
            scope,
            variables: Vec::new(),
            calls: Vec::new(),
            texts: Vec::new(),
            is_closed: false,
            is_apart: false,
            is_defining: false,
            tolerates_refusals: false,
            leaves_types_open: false,
            coerces: false,
            is_generic: false,
            as_constants: Vec::new(),
        }
    }

    /// New variables, which hide constants and the scope's names. Their notations can be used.
    pub(crate) fn variables(mut self, declarations: &'a [Declaration]) -> Self {
        self.variables.extend(declarations);
        self
    }

    /// Makes an unknown name an error, where it would be a new free variable.
    pub(crate) fn closed(mut self) -> Self {
        self.is_closed = true;
        self
    }

    /// Gives each text free variables of its own, as the equations of a function have.
    pub(crate) fn apart(mut self) -> Self {
        self.is_apart = true;
        self
    }

    /// Says that the texts are defining equations, so that their left sides hold patterns.
    pub(crate) fn defining(mut self) -> Self {
        self.is_defining = true;
        self
    }

    /// Reads the name of a refused definition as a variable, where it would be an error.
    pub(crate) fn despite_refusals(mut self) -> Self {
        self.tolerates_refusals = true;
        self
    }

    /// Makes unknowns of the types that the texts leave open, and of their dictionaries.
    pub(crate) fn leaving_types_open(mut self) -> Self {
        self.leaves_types_open = true;
        self
    }

    pub(crate) fn formulas(mut self, texts: impl IntoIterator<Item = &'a Text>) -> Self {
        self.texts
            .extend(texts.into_iter().map(|text| (text, Some(Type::BOOL))));
        self
    }

    /// The constant with this full name, applied to the texts. Calls come first among the results.
    pub(crate) fn call(mut self, constant: Name, arguments: &'a [Text]) -> Self {
        self.calls.push((constant, arguments));
        self
    }

    pub(crate) fn term(mut self, text: &'a Text) -> Self {
        self.texts.push((text, None));
        self
    }

    /// The unknown types in `ty` are inferred, and shared between the texts.
    pub(crate) fn typed(mut self, text: &'a Text, ty: Type) -> Self {
        self.texts.push((text, Some(ty)));
        self
    }

    pub(crate) fn read(&self) -> Result<Inferred> {
        let mut grammar = Cow::Borrowed(self.signature.grammar());
        for variable in &self.variables {
            if let Some(mixfix) = &variable.mixfix {
                let (name, notation) = (Name::new(&variable.name.name), Notation::new(mixfix)?);
                grammar.to_mut().add(name, &notation, true);
            }
        }
        let first = self.read_with(&grammar);
        if let Some(read) = self.with_unapplied_constants(&grammar, &first) {
            return Ok(read);
        }
        first.or_else(|error| {
            (self.with_coercions(&grammar))
                .or_else(|| self.without_new_notations(&grammar))
                .or_else(|| self.without_defaults(&grammar, &error))
                .ok_or(error)
        })
    }

    fn generic(mut self) -> Self {
        self.is_generic = true;
        self
    }

    /// Isabelle's reading of a text that is ill typed only because open types are `nat` here.
    fn without_defaults(&self, grammar: &Grammar, error: &Error) -> Option<Inferred> {
        let may_help = !self.is_generic && error.message.contains("nat");
        may_help.then(|| self.clone().generic().read_with(grammar).ok())?
    }

    fn with_coercions(&self, grammar: &Grammar) -> Option<Inferred> {
        let has_any = !self.signature.coercions(self.logic).is_empty();
        let coercing = has_any.then(|| Reader {
            coerces: true,
            ..self.clone()
        });
        coercing?.read_with(grammar).ok()
    }

    /// A well-typed one among all the readings that Isabelle's priorities allow.
    fn thorough_reading(
        &self,
        grammar: &Grammar,
        choices: &[u32],
        as_variables: &[Name],
    ) -> Option<Inferred> {
        let read = |tree: &mut Tree, reading: &[u32]| {
            let roots = self.parse(grammar, tree, reading)?;
            self.infer(tree, &roots, as_variables)
        };
        let may_differ = grammar.is_extended() || choices.len() > MAX_EXHAUSTIVE_CHOICES;
        may_differ.then(|| readings::search(read).ok())?
    }

    /// The usual reading if it is well typed, and otherwise the nearest one that is.
    fn read_with(&self, grammar: &Grammar) -> Result<Inferred> {
        let mut tree = Tree::default();
        let roots = self.parse(grammar, &mut tree, &[]);
        let arguments = roots.as_ref().map(|roots| self.new_arguments(&tree, roots));
        let arguments = arguments.unwrap_or_default();
        let first = roots.and_then(|roots| self.infer(&tree, &roots, &arguments));
        let first = first.map(|read| {
            self.with_strings_as_numbers(grammar, &tree, &arguments)
                .or_else(|| self.without_incidental(grammar, &read.incidental))
                .unwrap_or(read)
        });
        first.or_else(|error| {
            self.other_reading(grammar, &tree.choices, &arguments)
                .or_else(|| self.thorough_reading(grammar, &tree.choices, &arguments))
                .or_else(|| self.with_new_names_as_variables(grammar, &tree, &arguments))
                .ok_or(error)
        })
    }

    /// The first well-typed reading that differs from the usual one at some of the `choices`.
    fn other_reading(
        &self,
        grammar: &Grammar,
        choices: &[u32],
        as_variables: &[Name],
    ) -> Option<Inferred> {
        let read = |declined: Vec<u32>| self.reading(grammar, &declined, as_variables);
        subsets(choices).into_iter().find_map(read)
    }

    fn reading(
        &self,
        grammar: &Grammar,
        declined: &[u32],
        as_variables: &[Name],
    ) -> Option<Inferred> {
        let mut tree = Tree::default();
        let roots = self.parse(grammar, &mut tree, declined).ok()?;
        self.infer(&tree, &roots, as_variables).ok()
    }

    fn parse(&self, grammar: &Grammar, tree: &mut Tree, declined: &[u32]) -> Result<Vec<NodeId>> {
        let mut roots = Vec::new();
        for &(constant, arguments) in &self.calls {
            let arguments = arguments
                .iter()
                .map(|text| grammar.parse_term(text, tree, declined));
            let arguments: Vec<NodeId> = arguments.collect::<Result<_>>()?;
            roots.push(tree.call(constant, &arguments));
        }
        for (text, _) in &self.texts {
            roots.push(grammar.parse_term(text, tree, declined)?);
        }
        Ok(roots)
    }

    fn infer(&self, tree: &Tree, roots: &[NodeId], as_variables: &[Name]) -> Result<Inferred> {
        let mut inference = Inference::new(self, tree, as_variables);
        let variables = self
            .variables
            .iter()
            .map(|declaration| inference.declare(declaration));
        let variables: Vec<_> = variables.collect::<Result<_>>()?;
        let types = (self.calls.iter().map(|_| None)).chain(self.texts.iter().map(|&(_, ty)| ty));
        let terms = roots
            .iter()
            .zip(types)
            .map(|(&root, ty)| inference.root(root, ty));
        let terms: Result<Vec<_>> = terms.collect();
        let refusal = inference.refusal.take();
        match terms.and_then(|terms| inference.finish(&variables, &terms)) {
            Ok(inferred) => Ok(Inferred {
                binders: roots.iter().map(|&root| binder_names(tree, root)).collect(),
                shapes: roots
                    .iter()
                    .map(|&root| shapes::shape_of(tree, root))
                    .collect(),
                refusal,
                ..inferred
            }),
            // What else goes wrong may only follow from the refusal.
            Err(error) => Err(refusal.unwrap_or(error)),
        }
    }
}

/// The non-empty sets of choices to try, smallest first.
fn subsets<T: Copy>(choices: &[T]) -> Vec<Vec<T>> {
    if choices.len() > MAX_EXHAUSTIVE_CHOICES {
        let singles = choices
            .iter()
            .take(MAX_SINGLE_CHOICES)
            .map(|&choice| vec![choice]);
        return singles.chain([choices.to_vec()]).collect();
    }
    let subset = |mask: u32| {
        let chosen = choices
            .iter()
            .enumerate()
            .filter(|(bit, _)| mask >> bit & 1 == 1);
        chosen.map(|(_, &choice)| choice).collect::<Vec<T>>()
    };
    let mut subsets: Vec<Vec<T>> = (1..1 << choices.len()).map(subset).collect();
    subsets.sort_by_key(Vec::len);
    subsets
}

fn binder_names(tree: &Tree, mut formula: NodeId) -> Vec<Name> {
    let mut names = Vec::new();
    loop {
        if let Some([_, conclusion]) = tree.as_call(ConstName::Implies.name(), formula) {
            formula = conclusion;
        } else if let Node::Bind { term, .. } = tree[formula] {
            formula = term;
        } else if let Some([predicate]) = tree.as_call(ConstName::All.name(), formula)
            && let Node::Lambda(pattern, body) = tree[predicate]
            && let Node::Name(name) | Node::Fresh(name) = tree[tree.untyped(pattern)]
        {
            names.push(name);
            formula = body;
        } else {
            return names;
        }
    }
}

/// The constants that the head of an equation's left side may stand for.
pub(crate) fn left_head_constants(signature: &Signature, text: &Text) -> Vec<Name> {
    let mut tree = Tree::default();
    let equation = signature.grammar().parse_term(text, &mut tree, &[]).ok();
    let Some([left, _]) = equation.and_then(|root| tree.as_call(name!("="), root)) else {
        return Vec::new();
    };
    match tree[tree.untyped(tree.strip_apply(tree.untyped(left)).0)] {
        Node::Name(name) => Vec::from_iter(signature.constant_spelt(name)),
        Node::Notation(ref candidates) => candidates.to_vec(),
        Node::Number(ref value) => vec![defaults::numeral_constant(value)],
        _ => Vec::new(),
    }
}

/// The `f` of `f x = …`.
pub(crate) fn defined_name(signature: &Signature, text: &Text) -> Result<Ident> {
    let mut tree = Tree::default();
    let mut equation = signature.grammar().parse_term(text, &mut tree, &[])?;
    while let Some([_, conclusion]) = tree.as_call(ConstName::Implies.name(), equation) {
        equation = conclusion;
    }
    let Some([left, _]) = tree.as_call(name!("="), equation) else {
        let message = "expected an equation; a right side with `∧`, `∨` or `⟶` needs parentheses";
        return Err(Error::new(text.span, message));
    };
    let head = tree.untyped(tree.strip_apply(tree.untyped(left)).0);
    match tree[head] {
        Node::Name(name) => Ok(Ident {
            name: name.as_str().into(),
            span: tree.span(head),
        }),
        _ => Err(Error::new(
            tree.span(head),
            "the left side must start with the name being defined",
        )),
    }
}
