//! The rules of one call of the simplifier: those of the context, with what the call adds and deletes.
//!
//! What has been worked out from them is kept, and is shared by clones until one of them changes.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::procedures::Procedure;
use super::rewriter::Normal;
use super::rules::{Congruence, Rewrite, Split, head_name, rewrites};
use super::splitter::Target;
use crate::context::{Declared, Generic, SimpChange};
use crate::goals::{Fact, Result, TacticContext};
use crate::logic::{Name, Subst, Term, Thm, name};

/// When a rule was declared. Those of a call come after all of the context's.
pub(super) type Age = u64;
const FIRST_OF_CALL: Age = 1 << 32;

/// A rule that the call has added.
struct Added<Rule> {
    rule: Rc<Rule>,
    /// The statement of its fact, by which it is deleted.
    source: Term,
    age: Age,
}

impl<Rule> Clone for Added<Rule> {
    fn clone(&self) -> Self {
        let rule = Rc::clone(&self.rule);
        Self { rule, ..*self }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Simpset {
    /// Whether the context's rules count, and the built-in procedures and congruences.
    pub(super) has_defaults: bool,
    rewrites: Vec<Added<Rewrite>>,
    splits: Vec<Added<Split>>,
    /// Later ones count. Nothing stands for a rule that was deleted.
    congruences: Vec<(Name, Option<Rc<Congruence>>)>,
    /// The statements of the context's rules that were deleted.
    deleted: Vec<Term>,
    deleted_splits: Vec<Term>,
    declarations: Age,
    /// Whether the cases of a split conclusion become goals of their own, as with `split!`.
    pub(crate) separates_cases: bool,
    pub(super) known: Rc<Known>,
}

#[derive(Default)]
pub(super) struct Known {
    heads: RefCell<FxHashMap<Name, Rc<Head>>>,
    matches: RefCell<FxHashMap<Term, Rc<[Match]>>>,
    /// Normal forms that rest on no premise: as they are, and with functions expanded.
    pub(super) normal: [RefCell<FxHashMap<Term, Normal>>; 2],
    pub(super) targets: RefCell<FxHashMap<Term, Rc<[Target]>>>,
}

/// The rules of the lemmas that a proof has met, by their names.
#[derive(Default)]
struct Compiled {
    rewrites: RefCell<FxHashMap<Name, Rc<[Added<Rewrite>]>>>,
    generics: RefCell<FxHashMap<Name, Option<Generic>>>,
}

/// How the arguments of a constant are simplified.
pub(super) enum Parts {
    All,
    /// Of the first arguments, just those that are marked.
    Marked(Vec<bool>),
    ByRule(Vec<Rc<Congruence>>),
}

/// All that a simpset says about terms with one head.
pub(super) struct Head {
    /// A bit for each number of arguments that a left side has.
    arities: u64,
    pub(super) parts: Parts,
    pub(super) splits: Vec<(Age, Rc<Split>)>,
    pub(super) procedure: Procedure,
}

impl Head {
    pub(super) fn has_rules(&self, arity: usize) -> bool {
        self.arities & arity_bit(arity) != 0
    }
}

fn arity_bit(arity: usize) -> u64 {
    1 << arity.min(63)
}

/// A rule whose left side matches a term.
pub(super) struct Match {
    pub(super) rule: Rc<Rewrite>,
    pub(super) subst: Subst,
    age: Age,
    /// The instance, once it is known, if the rule has no condition.
    pub(super) instance: Cell<Option<Thm>>,
}

impl Simpset {
    /// No rule, no procedure and no splitting.
    pub(crate) fn empty() -> Self {
        Self::default()
    }

    pub(crate) fn of_context() -> Self {
        Self {
            has_defaults: true,
            ..Self::default()
        }
    }

    /// The same rules, with nothing remembered.
    pub(super) fn anew(&self) -> Self {
        let known = Rc::default();
        Self {
            known,
            ..self.clone()
        }
    }

    pub(crate) fn of_rules(cx: &TacticContext, rules: &[Fact]) -> Result<Self> {
        let mut simpset = Self::empty();
        for rule in rules {
            simpset.declare(cx, SimpChange::Add, rule)?;
        }
        Ok(simpset)
    }

    /// A fact that has not the form of such a rule is ignored.
    pub(crate) fn declare(
        &mut self,
        cx: &TacticContext,
        change: SimpChange,
        fact: &Fact,
    ) -> Result<()> {
        let (logic, source) = (cx.logic, fact.term(cx.logic));
        self.known = Rc::default();
        self.declarations += 1;
        let age = FIRST_OF_CALL + self.declarations;
        match change {
            SimpChange::Add => {
                let rules = match fact.origin {
                    Some(lemma) => rules_of_lemma(cx, lemma.name)?,
                    None => rules_of_fact(cx, fact, name!("fact"))?,
                };
                let aged = |added: &Added<Rewrite>| Added {
                    age,
                    ..added.clone()
                };
                self.rewrites.extend(rules.iter().map(aged));
            }
            SimpChange::Delete => {
                self.rewrites.retain(|added| added.source != source);
                self.deleted.push(source);
            }
            SimpChange::Split => {
                let added = |rule| Added { rule, source, age };
                self.splits
                    .extend(splits_of(cx, fact)?.into_iter().map(added));
            }
            SimpChange::DeleteSplit => {
                self.splits.retain(|added| added.source != source);
                self.deleted_splits.push(source);
            }
            SimpChange::Cong | SimpChange::DeleteCong => {
                for variant in cx.variants(fact)? {
                    if let Some(rule) = Congruence::new(logic, &variant)? {
                        let head = rule.head;
                        self.congruences
                            .push((head, (change == SimpChange::Cong).then(|| Rc::new(rule))));
                    }
                }
            }
        }
        Ok(())
    }

    /// The keys under which the context has rules for a constant, each with the number of
    /// dictionaries that come before the arguments there.
    fn keys(&self, cx: &TacticContext, name: Name) -> Vec<(Name, usize)> {
        if !self.has_defaults {
            return Vec::new();
        }
        let generic = cx.context.simp_rules.generic(name);
        let generic = generic.map(|generic| (generic.constant, generic.dictionaries));
        [(name, 0)].into_iter().chain(generic).collect()
    }

    pub(super) fn head(&self, cx: &TacticContext, head: Term) -> Result<Rc<Head>> {
        let name = head_name(cx.logic, head);
        if let Some(known) = self.known.heads.borrow().get(&name) {
            return Ok(Rc::clone(known));
        }
        let procedure = match self.has_defaults {
            true => Procedure::of(cx, head),
            false => Procedure::None,
        };
        let (mut arities, mut splits, mut congruence) = (0, Vec::new(), None);
        let keys = (!cx.logic.is_var(head)).then(|| self.keys(cx, name));
        for (key, dictionaries) in keys.into_iter().flatten() {
            let Some(rules) = cx.context.simp_rules.about(key) else {
                continue;
            };
            for arity in rules
                .arities()
                .filter_map(|all| all.checked_sub(dictionaries))
            {
                arities |= arity_bit(arity);
            }
            for split in &rules.splits {
                let fact = cx.lemma(split.lemma)?;
                if !self.deleted_splits.contains(&fact.term(cx.logic)) {
                    let aged = |rule| (Age::from(split.position), rule);
                    splits.extend(splits_of(cx, &fact)?.into_iter().map(aged));
                }
            }
            congruence = congruence.or(rules.congruence);
        }
        for Added { rule, .. } in &self.rewrites {
            arities |= match rule.head {
                Some(head) if head == name => arity_bit(rule.arity),
                Some(_) => 0,
                None => u64::MAX,
            };
        }
        splits.extend(
            self.splits
                .iter()
                .map(|added| (added.age, Rc::clone(&added.rule))),
        );
        splits.retain(|(_, split)| split.head == name);
        let found = Rc::new(Head {
            arities,
            parts: self.parts(cx, name, congruence, &procedure)?,
            splits,
            procedure,
        });
        self.known
            .heads
            .borrow_mut()
            .insert(name, Rc::clone(&found));
        Ok(found)
    }

    fn parts(
        &self,
        cx: &TacticContext,
        head: Name,
        declared: Option<Name>,
        procedure: &Procedure,
    ) -> Result<Parts> {
        let own = self
            .congruences
            .iter()
            .rev()
            .filter(|(name, _)| *name == head);
        let is_changed = own.clone().next().is_some();
        let mut rules: Vec<Rc<Congruence>> = own.map_while(|(_, rule)| rule.clone()).collect();
        if let Some(lemma) = declared.filter(|_| !is_changed) {
            for variant in cx.variants(&cx.lemma(lemma)?)? {
                rules.extend(Congruence::new(cx.logic, &variant)?.map(Rc::new));
            }
            rules.retain(|rule| rule.head == head);
        }
        Ok(match (rules.first(), procedure) {
            (Some(first), _) => {
                (first.simplified.clone()).map_or(Parts::ByRule(rules), Parts::Marked)
            }
            (None, Procedure::Case(datatype)) if !is_changed => {
                let branches = datatype.constructors.iter().map(|_| false);
                Parts::Marked(branches.chain([true]).collect())
            }
            (None, _) => Parts::All,
        })
    }

    /// The rules that match a term, in the order in which they are tried: those without conditions
    /// first, then the more general, then the older.
    pub(super) fn matches(&self, cx: &TacticContext, term: Term) -> Result<Rc<[Match]>> {
        if let Some(known) = self.known.matches.borrow().get(&term) {
            return Ok(Rc::clone(known));
        }
        let logic = cx.logic;
        let (head, arguments) = logic.strip_app(term);
        let (name, mut found) = (head_name(logic, head), Vec::new());
        let mut consider = |rule: &Rc<Rewrite>, age| {
            if rule
                .head
                .is_none_or(|head| head == name && rule.arity == arguments.len())
            {
                cx.budget.spend(1);
                let subst = rule.variables.matching(logic, rule.left, term);
                found.extend(subst.map(|subst| Match {
                    rule: Rc::clone(rule),
                    subst,
                    age,
                    instance: Cell::new(None),
                }));
            }
        };
        for declared in self.candidates(cx, term) {
            for added in rules_of_lemma(cx, declared.lemma)?.iter() {
                if !self.deleted.contains(&added.source) {
                    consider(&added.rule, Age::from(declared.position));
                }
            }
        }
        for added in &self.rewrites {
            consider(&added.rule, added.age);
        }
        found.sort_by_key(|found| (found.rule.priority(), found.age));
        let found: Rc<[Match]> = found.into();
        self.known
            .matches
            .borrow_mut()
            .insert(term, Rc::clone(&found));
        Ok(found)
    }

    /// The context's lemmas that may match.
    fn candidates(&self, cx: &TacticContext, term: Term) -> Vec<Declared> {
        let (logic, table) = (cx.logic, &cx.context.simp_rules);
        let (head, mut arguments) = logic.strip_app(term);
        let mut found = Vec::new();
        if logic.is_var(head) {
            return found;
        }
        arguments.extend(logic.is_abs(term).then_some(term));
        let compiled = cx.memory.shared::<Compiled>();
        let generic = |own| {
            *(compiled.generics.borrow_mut().entry(own)).or_insert_with(|| table.generic(own))
        };
        for (key, dictionaries) in self.keys(cx, head_name(logic, head)) {
            if let Some(rules) = table.about(key) {
                rules.candidates(logic, dictionaries, &arguments, &generic, &mut found);
            }
        }
        found
    }
}

fn rules_of_lemma(cx: &TacticContext, lemma: Name) -> Result<Rc<[Added<Rewrite>]>> {
    let compiled = cx.memory.shared::<Compiled>();
    if let Some(known) = compiled.rewrites.borrow().get(&lemma) {
        return Ok(Rc::clone(known));
    }
    let rules = rules_of_fact(cx, &cx.lemma(lemma)?, lemma)?;
    compiled
        .rewrites
        .borrow_mut()
        .insert(lemma, Rc::clone(&rules));
    Ok(rules)
}

fn rules_of_fact(cx: &TacticContext, fact: &Fact, label: Name) -> Result<Rc<[Added<Rewrite>]>> {
    let (source, age, mut all) = (fact.term(cx.logic), 0, Vec::new());
    for variant in cx.variants(fact)? {
        let rules = rewrites(cx.logic, &variant, label)?;
        all.extend(rules.into_iter().map(|rule| Added { rule, source, age }));
    }
    Ok(all.into())
}

fn splits_of(cx: &TacticContext, fact: &Fact) -> Result<Vec<Rc<Split>>> {
    let mut splits = Vec::new();
    for variant in cx.variants(fact)? {
        splits.extend(Split::new(cx.logic, &variant)?.map(Rc::new));
    }
    Ok(splits)
}
