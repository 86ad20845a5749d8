//! Attributes: `[rewrite]` after a name, `declare`, and the options in `[[…]]`.
//!
//! Those of auto2 do what their `setup` functions do. Isabelle's give a lemma to its methods, or make
//! another of it.

use super::Theory;
use super::roles::{ROLES, register};
use crate::context::{Annotation, ClasetChange, Effect, Role, RuleMethod, RuleTopic, SimpChange};
use crate::logic::{Lemma, Name};
use crate::proof::attributes::{annotates, derives};
use crate::search::Conditions;
use crate::syntax::ast::{Attribute, Binding, FactRef, Noted};
use crate::syntax::{Error, did_you_mean, warning};

/// Attributes that give a lemma to `simp`, `auto` or `blast`.
const DEFAULTS: &[&str] = &["simp", "intro", "dest", "elim", "iff"];

/// Attributes for tools that do not exist here.
#[rustfmt::skip]
const WITHOUT_EFFECT: &[&str] = &[
    "arith_split", "atomize", "case_conclusion", "code", "code_abbrev", "code_post", "code_pred_def",
    "code_pred_inline", "code_pred_intro", "code_pred_simp", "code_unfold", "consumes", "defn",
    "divide_simps", "induct_simp", "measure_function", "mono_set", "nitpick_def", "nitpick_psimp",
    "nitpick_simp", "nitpick_unfold", "no_atp", "no_vars", "partial_function_mono", "presburger",
    "quickcheck_simp", "refl", "relator_eq", "rulify", "sep_proc", "standard", "transfer_rule",
];

/// Whether the lemmas that attributes act on were stated by the same command.
#[derive(Clone, Copy, PartialEq)]
enum Source {
    Stated,
    /// What is said of these goes to copies, since they have other names too.
    Cited,
}

fn rule_method(attribute: &str) -> Option<RuleMethod> {
    match attribute {
        "induct" => Some(RuleMethod::Induct),
        "cases" => Some(RuleMethod::Cases),
        "coinduct" => Some(RuleMethod::Coinduct),
        _ => None,
    }
}

fn is_role(attribute: &Attribute) -> bool {
    ROLES
        .iter()
        .any(|entry| attribute.name.name == entry.attribute)
}

impl Theory<'_> {
    /// The lemmas of a reference, after its attributes have acted.
    pub(crate) fn facts(&mut self, reference: &FactRef) -> Result<Vec<Lemma>, Error> {
        if reference.attributes.iter().any(is_role) {
            return self.facts_for_search(reference);
        }
        let lemmas = self.context.lemmas_named(self.logic, &reference.name.name);
        let lemmas =
            reference.select(lemmas.ok_or_else(|| self.context.facts.unknown(reference))?)?;
        self.apply_attributes(&reference.attributes, &lemmas, Source::Cited)
    }

    /// [`Self::facts`], for lemmas that are to be rules of the search.
    pub(crate) fn facts_for_search(&mut self, reference: &FactRef) -> Result<Vec<Lemma>, Error> {
        let lemmas = match self
            .context
            .facts
            .first_meaning(self.logic, &reference.name.name)
        {
            Some(lemmas) => reference.select(lemmas)?,
            None => self.context.facts.resolve(self.logic, reference)?,
        };
        self.apply_attributes(&reference.attributes, &lemmas, Source::Cited)
    }

    pub(crate) fn all_facts(&mut self, references: &[FactRef]) -> Result<Vec<Lemma>, Error> {
        let lists = references.iter().map(|reference| self.facts(reference));
        Ok(lists.collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// Gives lemmas the attributes of a binding, and its name if it has one.
    pub(crate) fn bind(&mut self, binding: &Binding, lemmas: &[Lemma]) -> Result<(), Error> {
        self.bind_from(Source::Stated, binding, lemmas)
    }

    /// `lemmas name [attributes] = facts`.
    pub(crate) fn note_references(&mut self, noted: &Noted) -> Result<(), Error> {
        let mut lemmas = Vec::new();
        for reference in &noted.facts {
            lemmas.extend(match noted.binding.attributes.iter().any(is_role) {
                true => self.facts_for_search(reference)?,
                false => self.facts(reference)?,
            });
        }
        self.bind_from(Source::Cited, &noted.binding, &lemmas)
    }

    fn bind_from(
        &mut self,
        source: Source,
        binding: &Binding,
        lemmas: &[Lemma],
    ) -> Result<(), Error> {
        let lemmas = self.apply_attributes(&binding.attributes, lemmas, source)?;
        if let Some(name) = binding.name {
            self.note(&name.name, &lemmas);
        }
        Ok(())
    }

    /// Applies the attributes in order, and gives the lemmas as they have left them.
    fn apply_attributes(
        &mut self,
        attributes: &[Attribute],
        lemmas: &[Lemma],
        mut source: Source,
    ) -> Result<Vec<Lemma>, Error> {
        let mut lemmas = lemmas.to_vec();
        let changes = |attribute: &Attribute| derives(attribute) || annotates(attribute);
        for run in attributes.chunk_by(|a, b| changes(a) && changes(b)) {
            if !changes(&run[0]) {
                lemmas
                    .iter()
                    .try_for_each(|&lemma| self.declare(&run[0], lemma))?;
                continue;
            }
            let results: Vec<_> = lemmas
                .iter()
                .map(|&lemma| self.changed(run, lemma, source))
                .collect();
            match results.iter().find_map(|result| result.as_ref().err()) {
                // The statement still stands, and later proofs may do without its other form.
                Some(error) if source == Source::Stated && run[0].name.name != "symmetric" => {
                    warning::warn(
                        error.span,
                        format!("{}, so the lemma stays as stated", error.message),
                    );
                }
                Some(error) if results.iter().all(Result::is_err) => return Err(error.clone()),
                _ => lemmas = results.into_iter().flatten().collect(),
            }
            source = Source::Stated;
        }
        Ok(lemmas)
    }

    fn changed(
        &mut self,
        attributes: &[Attribute],
        lemma: Lemma,
        source: Source,
    ) -> Result<Lemma, Error> {
        if let [only] = attributes
            && only.name.name == "symmetric"
        {
            let refusal = |_| {
                Error::new(
                    only.name.span,
                    format!("`{}` is not an equation", lemma.name.base()),
                )
            };
            return self
                .symmetric(lemma)
                .map_or_else(|| self.derive(attributes, lemma).map_err(refusal), Ok);
        }
        if source == Source::Cited || attributes.iter().any(derives) {
            return self.derive(attributes, lemma);
        }
        self.annotate_in_place(attributes, lemma).map(|()| lemma)
    }

    /// `[induct type: t]` and its relatives. A rule for a predicate consumes a fact, unless it says otherwise.
    fn declare_default_rule(&mut self, lemma: Lemma, method: RuleMethod, attribute: &Attribute) {
        if attribute
            .arguments
            .first()
            .is_some_and(|word| &*word.text == "type")
        {
            return self.set_default_rule(lemma, method, RuleTopic::Type);
        }
        let annotated = self.context.annotations.of(self.logic, lemma);
        if annotated.is_none_or(|known| known.cases.consumes.is_none()) {
            self.annotate(lemma, Annotation::Consumes(1));
        }
        self.set_default_rule(lemma, method, RuleTopic::Predicate);
    }

    /// Gives a lemma to the search, to a method or to a collection.
    fn declare(&mut self, attribute: &Attribute, lemma: Lemma) -> Result<(), Error> {
        let (name, span) = (attribute.name.name.as_str(), attribute.name.span);
        if let Some(entry) = ROLES.iter().find(|entry| entry.attribute == name) {
            if let Some(argument) = attribute.arguments.first() {
                return Err(Error::new(
                    argument.span,
                    format!("`{name}` takes no argument"),
                ));
            }
            register(self, entry, &lemma.into(), &Conditions::default(), span)?;
            let (role, score) = (entry.role, None);
            self.record(Effect::Register { role, lemma, score });
            return Ok(());
        }
        let is_added = !attribute.has("del");
        if let Some(method) = rule_method(name) {
            if is_added {
                self.declare_default_rule(lemma, method, attribute);
            }
            return Ok(());
        }
        if name == "code" && (attribute.arguments.is_empty() || !is_added) {
            let (role, score) = (Role::Code(is_added), None);
            self.perform(Effect::Register { role, lemma, score })?;
        }
        // The library says itself which of its lemmas the search should use.
        if DEFAULTS.contains(&name) && !self.context.theory.is_in_library() {
            self.perform(Effect::Default { lemma, is_added })?;
        }
        let simp = SimpChange::of_attribute(name, !is_added);
        simp.inspect(|&change| self.declare_simp(change, lemma));
        let classical = ClasetChange::from_words(&attribute.words());
        if let Some(change) = classical {
            self.perform(Effect::Classical { lemma, change })?;
        }
        if self.context.collections.exists(Name::new(name)) {
            let (name, is_member) = (Name::new(name), is_added);
            self.perform(Effect::Collect {
                name,
                lemma,
                is_member,
            })?;
        } else if simp.is_none()
            && classical.is_none()
            && !DEFAULTS.contains(&name)
            && !WITHOUT_EFFECT.contains(&name)
        {
            let known = ROLES.iter().map(|entry| entry.attribute);
            let hint = did_you_mean(name, known.chain(DEFAULTS.iter().copied()));
            return Err(Error::new(
                span,
                format!("unknown attribute `{name}`{hint}"),
            ));
        }
        Ok(())
    }

    /// The lemma with the sides of its equation, or of its inequation, exchanged.
    fn symmetric(&mut self, lemma: Lemma) -> Option<Lemma> {
        let logic = self.logic;
        let (premises, conclusion) = logic.strip_implies(lemma.statement);
        let denied = logic.as_not(conclusion);
        let (left, right) = logic.as_equation(denied.unwrap_or(conclusion))?;
        let turned = logic.equation(right, left);
        let statement = denied.map_or(turned, |_| logic.not(turned));
        let statement = logic.implies_all(&premises, statement);
        let local = format!("{}.symmetric", lemma.name.base());
        let shape = self.context.shape_of(logic, lemma);
        let turned = self.lemma(&local, statement, move |prover| {
            let logic = prover.logic;
            let assumed: Vec<_> = premises.iter().map(|&p| logic.assume(p)).collect();
            let theorem = logic.mp_all(logic.cite(lemma), &assumed)?;
            let theorem = match denied {
                None => logic.sym(theorem)?,
                Some(_) => {
                    let falsity = logic.not_elim(theorem, logic.sym(logic.assume(turned))?)?;
                    logic.not_intro(turned, falsity)?
                }
            };
            Ok(logic.discharge_all(&premises, theorem)?)
        });
        self.set_shape(turned, &shape);
        Some(turned)
    }
}
