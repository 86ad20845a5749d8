//! What the text of a proof can name at some point: variables, abbreviations, facts and cases.

use std::cell::OnceCell;
use std::rc::Rc;

use super::attributes;
use super::methods::Case;
use crate::goals::{Fact, Goal, Mode, ProofTree, TacticContext, by_premises, could_unify, resolve};
use crate::infer::{Inferred, Reader, Scope};
use crate::logic::{Logic, Name, Proposition, Subst, Term, Type};
use crate::syntax::ast::{Attribute, Declaration, FactRef, Text};
use crate::syntax::symbols::normalise;
use crate::syntax::{Error, warning};

/// The steps for a quoted fact that no local one gives, such as an assumption of the locale.
const LITERAL_STEPS: u64 = 500;

/// A variable of `fix`. It gets its type where it is first used, which may be in an inner block.
pub(crate) struct Fixed {
    declaration: Declaration,
    /// The variable at an unknown type. It is made at once, so that it is older than what follows.
    untyped: Term,
    variable: OnceCell<Term>,
}

impl Fixed {
    pub(crate) fn name(&self) -> Name {
        Name::new(&self.declaration.name.name)
    }

    pub(crate) fn variable(&self) -> Option<Term> {
        self.variable.get().copied()
    }

    fn settle(&self, logic: &Logic, ty: Type) -> Term {
        let mut subst = Subst::default();
        subst.types.push((logic.type_of(self.untyped), ty));
        *self
            .variable
            .get_or_init(|| logic.instantiate(self.untyped, &subst))
    }
}

#[derive(Clone)]
pub(crate) struct ProofScope {
    terms: Scope,
    /// These hide `terms`.
    fixed: Vec<Rc<Fixed>>,
    /// Oldest first. Facts with no name are here too, since they can be quoted.
    facts: imbl::Vector<(Option<Name>, Rc<[Fact]>)>,
    cases: Rc<[Case]>,
    declared: Rc<[(Attribute, Fact)]>,
}

impl Default for ProofScope {
    fn default() -> Self {
        Self::new(Scope::default())
    }
}

/// Texts that were read together.
pub(crate) struct Read {
    /// The declared variables, now fresh ones.
    pub(crate) variables: Vec<(Name, Term)>,
    pub(crate) propositions: Vec<Proposition>,
}

impl ProofScope {
    pub(crate) fn new(terms: Scope) -> Self {
        Self {
            terms: terms.for_proofs(),
            fixed: Vec::new(),
            facts: imbl::Vector::new(),
            cases: Rc::default(),
            declared: Rc::default(),
        }
    }

    // ---- Terms ----

    pub(crate) fn bind(&mut self, logic: &Logic, name: Name, term: Term) {
        self.fixed.retain(|fixed| fixed.name() != name);
        self.terms.bind(logic, name, term);
    }

    /// Binds `?name` or `...`.
    pub(crate) fn abbreviate(&mut self, logic: &Logic, name: Name, term: Term) {
        self.terms = self.settled(logic);
        self.terms.abbreviate(logic, name, term);
    }

    pub(crate) fn fix(&mut self, logic: &Logic, declaration: &Declaration) -> Rc<Fixed> {
        let fixed = Rc::new(Fixed {
            declaration: declaration.clone(),
            untyped: logic.fresh(declaration.name.name.as_str(), logic.unknown_type()),
            variable: OnceCell::new(),
        });
        self.fixed.retain(|other| other.name() != fixed.name());
        self.fixed.push(Rc::clone(&fixed));
        fixed
    }

    /// The scope of a `_tac` method, which sees the goal's parameters.
    pub(crate) fn with_parameters(&self, logic: &Logic, goal: &Goal) -> Self {
        let mut scope = self.clone();
        for &(name, variable) in &goal.parameters {
            scope.bind(logic, name, variable);
        }
        scope
    }

    pub(crate) fn variable(&self, name: Name) -> Option<Term> {
        match self.fixed.iter().find(|fixed| fixed.name() == name) {
            Some(fixed) => fixed.variable(),
            None => self.terms.lookup(name),
        }
    }

    /// The scope for inference, with the fixed variables that have their types.
    fn settled(&self, logic: &Logic) -> Scope {
        let mut scope = self.terms.clone();
        for fixed in &self.fixed {
            if let Some(variable) = fixed
                .variable()
                .filter(|&v| scope.lookup(fixed.name()) != Some(v))
            {
                scope.bind(logic, fixed.name(), variable);
            }
        }
        scope
    }

    /// The scope of a script of auto2's at this point.
    pub(crate) fn for_scripts(&self, logic: &Logic) -> Scope {
        self.settled(logic)
    }

    pub(crate) fn type_variables(&self, logic: &Logic) -> Vec<Type> {
        self.settled(logic).type_variables().to_vec()
    }

    /// Reads texts together, each at its type if it has one. The terms are in normal form.
    pub(crate) fn read(
        &self,
        cx: &TacticContext,
        texts: &[(&Text, Option<Type>)],
        style: Style,
    ) -> Result<Inferred, Error> {
        let logic = cx.logic;
        let is_written = |fixed: &&Rc<Fixed>| {
            let name = fixed.declaration.name.name.as_str();
            fixed.variable().is_none()
                && (fixed.declaration.mixfix.is_some()
                    || texts
                        .iter()
                        .any(|(text, _)| normalise(&text.text).contains(name)))
        };
        let waiting: Vec<&Rc<Fixed>> = self.fixed.iter().filter(is_written).collect();
        let declarations: Vec<Declaration> = waiting
            .iter()
            .map(|fixed| fixed.declaration.clone())
            .collect();
        let read = |declarations: &[Declaration]| {
            let mut scope = self.settled(logic);
            if style == Style::Pattern {
                scope = scope.without_schematics();
            }
            let mut reader =
                Reader::new(logic, &cx.context.signature, &scope).variables(declarations);
            if style != Style::Statement {
                reader = reader.leaving_types_open();
            }
            for &(text, ty) in texts {
                reader = match ty {
                    Some(ty) => reader.typed(text, ty),
                    None => reader.term(text),
                };
            }
            reader.read()
        };
        let mut inferred = read(&declarations)?;
        let (mut subst, mut unused) = (Subst::default(), Vec::new());
        for (fixed, &variable) in waiting.iter().zip(&inferred.variables) {
            let ty = logic.type_of(variable);
            match inferred
                .terms
                .iter()
                .any(|&term| logic.occurs(variable, term))
                && !logic.type_has_unknowns(ty)
            {
                true => subst.terms.push((variable, fixed.settle(logic, ty))),
                false => unused.push(fixed.declaration.clone()),
            }
        }
        // An abbreviation may hold an older variable of the same name.
        if (subst.terms.iter())
            .any(|&(variable, _)| self.terms.lookup(logic.hint(variable)).is_some())
        {
            (inferred, subst) = (read(&unused)?, Subst::default());
        }
        for term in &mut inferred.terms {
            *term = logic.normalize(logic.instantiate(*term, &subst));
        }
        Ok(inferred)
    }

    pub(crate) fn term(&self, cx: &TacticContext, text: &Text) -> Result<Term, Error> {
        Ok(self.read(cx, &[(text, None)], Style::Statement)?.terms[0])
    }

    /// Reads terms of these types, which may have unknowns. Each `_` becomes an unknown.
    pub(crate) fn instances(
        &self,
        cx: &TacticContext,
        texts: &[(&Text, Option<Type>)],
    ) -> Result<Vec<Term>, Error> {
        let read = self.read(cx, texts, Style::Instance)?;
        Ok(with_unknowns(cx.logic, &read.terms).0)
    }

    /// Reads statements about new variables, which come into scope. So does any undeclared one.
    pub(crate) fn statements<'t>(
        &mut self,
        cx: &TacticContext,
        declarations: &[Declaration],
        texts: impl IntoIterator<Item = &'t Text>,
    ) -> Result<Read, Error> {
        let logic = cx.logic;
        let fixed: Vec<_> = declarations
            .iter()
            .map(|one| self.fix(logic, one))
            .collect();
        let texts: Vec<_> = texts
            .into_iter()
            .map(|text| (text, Some(Type::BOOL)))
            .collect();
        let read = self.read(cx, &texts, Style::Statement)?;
        for (&term, (text, _)) in read.terms.iter().zip(&texts) {
            for variable in logic.free_vars(term) {
                let name = logic.hint(variable);
                if name.as_str().starts_with('?') {
                    return Err(Error::new(text.span, format!("`{name}` is not bound here")));
                }
                if logic.var(name, logic.type_of(variable)) == variable
                    && self.variable(name).is_none()
                {
                    self.terms.bind(logic, name, variable);
                }
            }
        }
        let proposition = |(term, shape)| Proposition { term, shape };
        Ok(Read {
            variables: (fixed.iter())
                .filter_map(|one| Some((one.name(), one.variable()?)))
                .collect(),
            propositions: read
                .terms
                .into_iter()
                .zip(read.shapes)
                .map(proposition)
                .collect(),
        })
    }

    // ---- Facts ----

    pub(crate) fn note(&mut self, name: Option<Name>, facts: &[Fact]) {
        self.facts.push_back((name, facts.into()));
    }

    pub(crate) fn local(&self, name: Name) -> Option<&[Fact]> {
        let mut newest_first = self.facts.iter().rev();
        newest_first
            .find(|(known, _)| *known == Some(name))
            .map(|(_, facts)| &facts[..])
    }

    /// The local facts, newest first. One may come more than once.
    pub(crate) fn locals(&self) -> impl Iterator<Item = &Fact> {
        self.facts.iter().rev().flat_map(|(_, facts)| facts.iter())
    }

    /// The facts of a reference, as its attributes have left them.
    pub(crate) fn facts(
        &self,
        cx: &TacticContext,
        reference: &FactRef,
    ) -> Result<Vec<Fact>, Error> {
        let (name, span) = (reference.name.name.as_str(), reference.name.span);
        let local = self.local(Name::new(name.strip_prefix("local.").unwrap_or(name)));
        let facts = match (
            local,
            cx.context.lemmas_named(cx.logic, name),
            &reference.literal,
        ) {
            (Some(facts), ..) => reference.select(facts)?,
            (_, Some(lemmas), _) => {
                let cited = reference
                    .select(lemmas)?
                    .into_iter()
                    .map(|lemma| cx.cite(lemma));
                cited
                    .collect::<Result<_, _>>()
                    .map_err(|failed| attributes::unusable(span, name, &failed))?
            }
            (_, _, Some(text)) => vec![self.quoted(cx, text)?],
            _ => return Err(cx.context.facts.unknown(reference)),
        };
        attributes::derive_all(cx, self, &reference.attributes, facts)
    }

    /// The facts of the references. One that is unknown or faulty gets a warning and is left out,
    /// since the goal may not need it.
    pub(crate) fn facts_or_warn<'r>(
        &self,
        cx: &TacticContext,
        references: impl IntoIterator<Item = &'r FactRef>,
    ) -> Vec<Fact> {
        let facts = |reference: &FactRef| {
            self.facts(cx, reference).unwrap_or_else(|error| {
                warning::warn(error.span, error.message);
                self.ingredients(cx, reference)
            })
        };
        references.into_iter().flat_map(facts).collect()
    }

    /// The facts that a reference would have been made of. The search may do the same with them.
    fn ingredients(&self, cx: &TacticContext, reference: &FactRef) -> Vec<Fact> {
        if reference.attributes.is_empty() {
            return Vec::new();
        }
        let plain = FactRef {
            attributes: Vec::new(),
            ..reference.clone()
        };
        let inner = (reference.attributes.iter()).flat_map(attributes::facts_in);
        let found = [&plain]
            .into_iter()
            .chain(inner)
            .filter_map(|part| self.facts(cx, part).ok());
        found.flatten().collect()
    }

    /// The fact with this statement.
    fn quoted(&self, cx: &TacticContext, text: &Text) -> Result<Fact, Error> {
        let logic = cx.logic;
        let read = self.read(cx, &[(text, Some(Type::BOOL))], Style::Instance)?;
        let wanted = Proposition {
            term: with_unknowns(logic, &read.terms).0[0],
            shape: read.shapes[0].clone(),
        };
        if let Some(same) = self
            .locals()
            .find(|fact| fact.term(logic) == wanted.term && fact.schematic.is_none())
        {
            return Ok(Fact::new(same.theorem, wanted.shape));
        }
        let is_near = |fact: &&Fact| {
            !fact.shape.is_atomic()
                || could_unify(logic, fact.term(logic), wanted.term, fact.variables())
        };
        let in_locale = cx.context.local_lemmas(logic, wanted.term);
        let in_locale: Vec<Fact> = in_locale
            .into_iter()
            .filter_map(|lemma| cx.cite(lemma).ok())
            .collect();
        let found = self
            .locals()
            .chain(&in_locale)
            .filter(is_near)
            .find_map(|fact| instance_of(cx, fact, &wanted));
        let by_search = || {
            let theorem = cx.saturate(&[], wanted.term, LITERAL_STEPS)?;
            Some(Fact::new(theorem, wanted.shape.clone()))
        };
        (found.or_else(by_search))
            .ok_or_else(|| Error::new(text.span, "no fact here has this statement"))
    }

    /// The facts that the proof has given to methods by `[simp]`, `[intro]` and the like, in order.
    pub(crate) fn declared(&self) -> &[(Attribute, Fact)] {
        &self.declared
    }

    pub(crate) fn declare(&mut self, attribute: &Attribute, facts: &[Fact]) {
        let new = facts.iter().map(|fact| (attribute.clone(), fact.clone()));
        self.declared = self.declared.iter().cloned().chain(new).collect();
    }

    // ---- Cases ----

    pub(crate) fn add_cases(&mut self, cases: &[Case]) {
        if !cases.is_empty() {
            self.cases = [&self.cases[..], cases].concat().into();
        }
    }

    pub(crate) fn case(&self, name: &str) -> Option<&Case> {
        self.cases.iter().rfind(|case| case.name.as_str() == name)
    }
}

/// How texts are read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    /// A type that is left open is a new type variable.
    Statement,
    /// It is an unknown.
    Instance,
    /// So too, and each `?x` is new.
    Pattern,
}

/// The terms with an unknown for each `_` and each `?x`, and the names with their unknowns.
pub(crate) fn with_unknowns(logic: &Logic, terms: &[Term]) -> (Vec<Term>, Vec<(Name, Term)>) {
    let mut variables = Vec::new();
    terms
        .iter()
        .for_each(|&term| logic.collect_free_vars(term, &mut variables));
    let (mut subst, mut names) = (Subst::default(), Vec::new());
    for variable in variables {
        let (name, ty) = (logic.hint(variable), logic.type_of(variable));
        if name.as_str().starts_with(['?', '_']) && logic.var(name, ty) == variable {
            let unknown = logic.unknown(Name::new(name.as_str().trim_start_matches('?')), ty);
            subst.terms.push((variable, unknown));
            names.push((name, unknown));
        }
    }
    (
        terms
            .iter()
            .map(|&term| logic.instantiate(term, &subst))
            .collect(),
        names,
    )
}

/// The instance of a fact that is `wanted`.
fn instance_of(cx: &TacticContext, fact: &Fact, wanted: &Proposition) -> Option<Fact> {
    let mut tree = ProofTree::default();
    let root = tree.root(wanted.term);
    let goal = tree.enter(cx.logic, root.clone(), &wanted.shape).ok()?;
    let outcomes = resolve(cx, &tree, &goal, fact, Mode::Intro).ok()?;
    let tree = outcomes
        .into_iter()
        .find_map(|outcome| by_premises(cx, outcome).ok()?)?;
    Some(Fact::new(
        tree.theorem(cx, &root).ok()?,
        wanted.shape.clone(),
    ))
}
