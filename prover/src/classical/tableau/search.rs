//! The search of the tableau, after Paulson's "A generic tableau prover and its integration with Isabelle".
//!
//! Each function closes a branch and then all that wait after it, or else undoes what it did.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};

use super::branch::{Branch, Entry, EntryId, Extension, Formulas, Step};
use super::replay;
use super::terms::{Instance, Kind, Mark, Node, Terms, View};
use crate::classical::Claset;
use crate::classical::claset::{Head, Probe};
use crate::classical::rule::Rule;
use crate::context::Safety;
use crate::goals::{Failed, Goal, ProofTree, Result, TacticContext};
use crate::logic::MetaLayer;

/// The nodes that are made or visited in one unit of effort.
const WORK_PER_EFFORT: u64 = 24;

/// The steps of one proof. The search recurses as deep, and only safe rules that loop get there.
const MAX_STEPS: usize = 4_000;

/// Why the search comes back.
enum Return {
    Failure,
    /// The branches after the fork with this number fail however the one before them is closed.
    Cut(usize),
    Proof(ProofTree),
    Error(Failed),
}

impl From<Failed> for Return {
    fn from(failed: Failed) -> Self {
        Self::Error(failed)
    }
}

/// `Ok` says that the next alternative is to be tried.
type Attempt = std::result::Result<(), Return>;

/// The branches of a step that are still to be closed.
struct Fork<'a> {
    branch: &'a Branch,
    extensions: &'a [Extension],
    may_repeat: bool,
    /// Whether the new formulas wait behind the old ones.
    is_recursive: bool,
    /// From just before the branch that is being closed.
    mark: Mark,
    number: usize,
    outer: Option<&'a Fork<'a>>,
}

#[derive(Clone, Copy)]
struct Checkpoint {
    mark: Mark,
    steps: usize,
    entries: u32,
}

/// A rule, with what it is to be applied to.
#[derive(Clone)]
struct Candidate {
    rule: Rc<Rule>,
    formula: Node,
}

pub(super) struct Search<'a> {
    cx: &'a TacticContext<'a>,
    claset: &'a Claset,
    tree: &'a ProofTree,
    goal: &'a Goal,
    terms: Terms<'a>,
    /// The premises and the conclusion.
    formulas: Vec<Node>,
    steps: Vec<Step>,
    entries: u32,
    forks: usize,
    /// Whether a greater depth would have allowed another step.
    was_cut_off: bool,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        cx: &'a TacticContext<'a>,
        claset: &'a Claset,
        tree: &'a ProofTree,
        goal: &'a Goal,
    ) -> Self {
        let (terms, formulas) = Terms::of_goal(cx.logic, &Vec::from_iter(goal.formulas(cx.logic)));
        Self {
            cx,
            claset,
            tree,
            goal,
            terms,
            formulas,
            steps: Vec::new(),
            entries: 0,
            forks: 0,
            was_cut_off: false,
        }
    }

    pub(super) fn deepen(mut self, greatest: i32) -> Result<Option<ProofTree>> {
        let mut root = Branch::default();
        for (index, formula) in self.formulas.clone().into_iter().enumerate() {
            let is_goal = index == self.goal.premises.len();
            let formula = if is_goal {
                self.terms.not(formula)
            } else {
                formula
            };
            let entry = self.entry(formula, is_goal, true);
            root.fresh.insert(if is_goal { index } else { 0 }, entry);
        }
        let start = self.checkpoint();
        for depth in 0..=greatest {
            self.was_cut_off = false;
            match self.close(
                Branch {
                    depth,
                    ..root.clone()
                },
                None,
            ) {
                Err(Return::Proof(tree)) => return Ok(Some(tree)),
                Err(Return::Error(failed)) => return Err(failed),
                _ if self.was_cut_off => self.restore(start),
                _ => break,
            }
        }
        Ok(None)
    }

    fn entry(&mut self, formula: Node, is_goal: bool, may_repeat: bool) -> Entry {
        self.entries += 1;
        Entry {
            formula,
            id: EntryId(self.entries - 1),
            is_goal,
            may_repeat,
            is_spent: false,
        }
    }

    fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            mark: self.terms.mark(),
            steps: self.steps.len(),
            entries: self.entries,
        }
    }

    fn restore(&mut self, checkpoint: Checkpoint) {
        self.terms.undo(checkpoint.mark);
        self.steps.truncate(checkpoint.steps);
        self.entries = checkpoint.entries;
    }

    /// Runs one alternative, and undoes it if it fails.
    fn attempt(&mut self, alternative: impl FnOnce(&mut Self) -> Attempt) -> Attempt {
        let checkpoint = self.checkpoint();
        match alternative(self) {
            Ok(()) | Err(Return::Failure) => {
                self.restore(checkpoint);
                Ok(())
            }
            other => other,
        }
    }

    /// Runs the only alternative that is worth trying.
    fn commit(result: Attempt) -> Attempt {
        result.and(Err(Return::Failure))
    }

    fn close(&mut self, mut branch: Branch, fork: Option<&Fork>) -> Attempt {
        loop {
            let work = std::mem::take(&mut self.terms.work);
            self.cx.budget.spend(1 + work / WORK_PER_EFFORT);
            self.cx.budget.check().map_err(Failed::from)?;
            if self.steps.len() > MAX_STEPS {
                return Err(Failed::OutOfBudget.into());
            }
            if let Some(mut entry) = branch.fresh.pop() {
                entry.formula = self.terms.reduce(entry.formula);
                self.examine(&mut branch, entry, fork)?;
            } else if branch.deferred.is_empty() {
                return Ok(());
            } else if branch.depth <= 0 {
                self.was_cut_off = true;
                return Ok(());
            } else if let Some(entry) = branch.deferred.pop() {
                self.expand_unsafely(&branch, entry, fork)?;
                branch.literals.push(entry);
            }
        }
    }

    /// Goes on after a branch has been closed.
    fn resume(&mut self, fork: Option<&Fork>) -> Attempt {
        let Some(fork) = fork else {
            return match replay::replay(self.cx, self.tree, self.goal, &self.terms, &self.steps)? {
                Some(tree) => Err(Return::Proof(tree)),
                None => Ok(()),
            };
        };
        let is_independent = !self.terms.has_instantiated(fork.mark);
        match self.fork(
            fork.branch,
            fork.extensions,
            (fork.may_repeat, fork.is_recursive),
            fork.outer,
        ) {
            Ok(()) | Err(Return::Failure) if is_independent => Err(Return::Cut(fork.number)),
            result => result,
        }
    }

    /// Closes the branch under each extension in turn.
    fn fork(
        &mut self,
        branch: &Branch,
        extensions: &[Extension],
        (may_repeat, is_recursive): (bool, bool),
        outer: Option<&Fork>,
    ) -> Attempt {
        let Some((first, extensions)) = extensions.split_first() else {
            return self.resume(outer);
        };
        let mark = self.terms.mark();
        let mut extended = branch.clone();
        extended.insertion = if is_recursive {
            0
        } else {
            extended.deferred.len()
        };
        self.extend(&mut extended, first, may_repeat)?;
        if extensions.is_empty() {
            return self.close(extended, outer);
        }
        self.forks += 1;
        let fork = Fork {
            branch,
            extensions,
            may_repeat,
            is_recursive,
            mark,
            number: self.forks,
            outer,
        };
        match self.close(extended, Some(&fork)) {
            Err(Return::Cut(number)) if number == fork.number => Ok(()),
            result => result,
        }
    }

    fn extend(
        &mut self,
        branch: &mut Branch,
        extension: &Extension,
        mut may_repeat: bool,
    ) -> Attempt {
        let mut formulas: SmallVec<[(Node, bool); 8]> = SmallVec::new();
        match *extension {
            Extension::Formulas(ref added) => formulas.extend(added.iter().copied()),
            Extension::Witness(quantified, is_goal) => {
                may_repeat = true;
                let body = self.open(quantified)?;
                formulas.push((if is_goal { self.terms.not(body) } else { body }, is_goal));
            }
            Extension::Subgoal(mut rest, ref shape) => {
                for layer in shape.layers() {
                    rest = match (layer, self.terms.view(rest)) {
                        (MetaLayer::Assume(_), View::Implies(premise, rest)) => {
                            formulas.push((premise, false));
                            self.terms.reduce(rest)
                        }
                        (MetaLayer::Fix(_), View::Forall(_)) => {
                            may_repeat = true;
                            self.open(rest)?
                        }
                        _ => return Err(Return::Failure),
                    };
                }
                formulas.push((self.terms.not(rest), true));
            }
        }
        let place = branch.fresh.len();
        for (formula, is_goal) in formulas {
            let entry = self.entry(formula, is_goal, may_repeat);
            (branch.fresh).insert(if is_goal { branch.fresh.len() } else { place }, entry);
        }
        Ok(())
    }

    /// The body of a quantified formula at a new parameter.
    fn open(&mut self, quantified: Node) -> std::result::Result<Node, Return> {
        let ty = self.terms.bound_type(quantified).ok_or(Return::Failure)?;
        let parameter = self.terms.parameter(ty);
        self.steps.push(Step::Parameter(parameter));
        Ok(self
            .terms
            .apply(self.terms.arguments(quantified)[0], parameter))
    }

    /// What a formula in head normal form denies, in that form too.
    fn denied(&mut self, formula: Node) -> Option<Node> {
        match self.terms.view(formula) {
            View::Not(denied) => Some(self.terms.reduce(denied)),
            _ => None,
        }
    }

    /// Tries all that is safe with a new formula. If it returns `Ok`, the branch has it filed.
    fn examine(&mut self, branch: &mut Branch, entry: Entry, fork: Option<&Fork>) -> Attempt {
        let (view, denied) = (self.terms.view(entry.formula), self.denied(entry.formula));
        let inner = denied.map(|denied| self.terms.view(denied));
        match (view, inner) {
            (View::True, _) | (_, Some(View::False)) => return Ok(()),
            (View::False, _) | (_, Some(View::True)) => {
                self.steps.push(Step::Connective(entry.id));
                return Self::commit(self.resume(fork));
            }
            (View::Equal(left, right), _) if self.substitute(branch, entry, [left, right]) => {
                return Ok(());
            }
            _ => {}
        }
        self.try_closing(branch, entry, denied, fork)?;
        if entry.is_spent {
            branch.literals.push(entry);
            return Ok(());
        }
        let candidates = self.candidates(entry, denied)?;
        self.expand_safely(branch, entry, &candidates, fork)?;
        if let Some(extensions) = self.of_connective(entry.formula, view, denied.zip(inner)) {
            self.steps.push(Step::Connective(entry.id));
            return match &extensions[..] {
                [only] => self.extend(branch, only, entry.may_repeat),
                _ => Self::commit(self.fork(branch, &extensions, (entry.may_repeat, false), fork)),
            };
        }
        if matches!(
            (view, inner),
            (View::Forall(_), _) | (_, Some(View::Exists(_)))
        ) || candidates.iter().any(|c| c.rule.safety == Safety::Unsafe)
        {
            let place = branch.insertion.min(branch.deferred.len());
            branch.deferred.insert(place, entry);
        } else {
            branch.literals.push(entry);
        }
        Ok(())
    }

    /// The branches of a formula's connective. `denied` is what it denies, if it is a negation.
    fn of_connective(
        &mut self,
        formula: Node,
        view: View,
        denied: Option<(Node, View)>,
    ) -> Option<SmallVec<[Extension; 2]>> {
        let holds = |p| (p, false);
        let mut goal = |p| (self.terms.not(p), true);
        let branches: SmallVec<[Formulas; 2]> = match (view, denied) {
            (View::Exists(_), _) => return Some(smallvec![Extension::Witness(formula, false)]),
            (_, Some((all, View::Forall(_)))) => {
                return Some(smallvec![Extension::Witness(all, true)]);
            }
            (View::Conj(p, q), _) => smallvec![smallvec![holds(p), holds(q)]],
            (View::Disj(p, q), _) => smallvec![smallvec![holds(p)], smallvec![holds(q)]],
            (View::Implies(p, q), _) => smallvec![smallvec![holds(goal(p).0)], smallvec![holds(q)]],
            (View::Iff(p, q), _) => {
                smallvec![
                    smallvec![holds(p), holds(q)],
                    smallvec![holds(goal(p).0), holds(goal(q).0)]
                ]
            }
            (_, Some((_, View::Not(p)))) => smallvec![smallvec![holds(p)]],
            (_, Some((_, View::Conj(p, q)))) => smallvec![smallvec![goal(p)], smallvec![goal(q)]],
            (_, Some((_, View::Disj(p, q)))) => smallvec![smallvec![goal(p), holds(goal(q).0)]],
            (_, Some((_, View::Implies(p, q)))) => smallvec![smallvec![holds(p), goal(q)]],
            (_, Some((_, View::Iff(p, q)))) => {
                smallvec![smallvec![holds(p), goal(q)], smallvec![holds(q), goal(p)]]
            }
            _ => return None,
        };
        Some(branches.into_iter().map(Extension::Formulas).collect())
    }

    /// Closes the branch with the new formula, in each way. One that instantiates nothing is final.
    fn try_closing(
        &mut self,
        branch: &Branch,
        entry: Entry,
        denied: Option<Node>,
        fork: Option<&Fork>,
    ) -> Attempt {
        let mut ways: SmallVec<[(Step, Node, Node); 4]> = SmallVec::new();
        if let Some(View::Equal(a, b)) = denied.map(|d| self.terms.view(d)) {
            ways.push((Step::Connective(entry.id), a, b));
        }
        for other in branch.entries() {
            let formula = self.terms.reduce(other.formula);
            let (negation, denied, holding, formula) = match (denied, self.denied(formula)) {
                (Some(denied), None) => (entry.id, denied, other.id, formula),
                (None, Some(denied)) => (other.id, denied, entry.id, entry.formula),
                _ => continue,
            };
            if let (Kind::Constant(a, _), Kind::Constant(b, _)) =
                (self.terms.head(denied), self.terms.head(formula))
                && a != b
            {
                continue;
            }
            let clash = |is_flipped| Step::Clash {
                negation,
                formula: holding,
                is_flipped,
            };
            ways.push((clash(false), denied, formula));
            if let View::Equal(a, b) = self.terms.view(formula) {
                let turned = self.terms.add(Kind::App(self.terms.data(formula).head, b));
                let turned = self.terms.add(Kind::App(turned, a));
                ways.push((clash(true), denied, turned));
            }
        }
        self.terms.work += (branch.literals.len() + branch.deferred.len()) as u64;
        let mut instantiating: SmallVec<[(Step, Node, Node); 2]> = SmallVec::new();
        for (step, left, right) in ways {
            let mark = self.terms.mark();
            if self.terms.unify(left, right) {
                if !self.terms.has_instantiated(mark) {
                    self.steps.push(step);
                    return Self::commit(self.resume(fork));
                }
                instantiating.push((step, left, right));
            }
            self.terms.undo(mark);
        }
        for (step, left, right) in instantiating {
            self.attempt(|search| {
                search.terms.unify(left, right);
                search.steps.push(step);
                search.resume(fork)
            })?;
        }
        Ok(())
    }

    /// Replaces a variable that an equation defines, on the whole branch.
    fn substitute(&mut self, branch: &mut Branch, equation: Entry, sides: [Node; 2]) -> bool {
        let [left, right] = sides.map(|side| self.terms.reduce(side));
        // The younger variable goes, as fewer unknowns can stand for it.
        let youth = |side| match self.terms.kind(side) {
            Kind::Parameter(index) => Some(index + 1),
            Kind::Fixed(_) => Some(0),
            _ => None,
        };
        let is_flipped = youth(right) > youth(left);
        let (variable, value) = if is_flipped {
            (right, left)
        } else {
            (left, right)
        };
        let kind = self.terms.kind(variable);
        if youth(variable).is_none() || self.terms.may_occur(kind, value) {
            return false;
        }
        let (mut changed, mut renewed) = (Vec::new(), SmallVec::<[Entry; 8]>::new());
        let mut keeps = |search: &mut Self, entry: &Entry| {
            let formula = search.terms.replace(entry.formula, kind, 0, &|_, _| value);
            if formula != entry.formula {
                changed.push((entry.id, formula));
                let id = search.entry(formula, false, false).id;
                renewed.push(Entry {
                    formula,
                    id,
                    ..*entry
                });
            }
            formula == entry.formula
        };
        branch.literals.retain(|entry| keeps(self, entry));
        branch.deferred.retain(|entry| keeps(self, entry));
        branch.fresh.retain(|entry| keeps(self, entry));
        branch.fresh.extend(renewed);
        self.steps.push(Step::Substitution {
            equation: equation.id,
            is_flipped,
            changed,
        });
        true
    }

    fn probe(&mut self, formula: Node, is_intro: bool) -> Probe {
        let denied = self.denied(formula);
        let atom = denied.unwrap_or(formula);
        let arguments = self.terms.arguments(atom);
        Probe {
            is_intro,
            is_negated: denied.is_some(),
            head: self.head(atom),
            arguments: arguments.into_iter().map(|node| self.head(node)).collect(),
        }
    }

    fn head(&mut self, node: Node) -> Head {
        let node = self.terms.reduce(node);
        match self.terms.head(node) {
            Kind::Constant(name, _) => Head::Constant(name),
            Kind::Unknown(_) | Kind::Abs(..) => Head::Flexible,
            _ => Head::Rigid,
        }
    }

    /// The declared rules that may apply to a formula.
    fn candidates(
        &mut self,
        entry: Entry,
        denied: Option<Node>,
    ) -> Result<SmallVec<[Candidate; 4]>> {
        let (logic, mut candidates) = (self.cx.logic, SmallVec::new());
        let as_premise = (!entry.is_goal).then_some((entry.formula, false));
        for (formula, is_intro) in as_premise
            .into_iter()
            .chain(denied.map(|denied| (denied, true)))
        {
            let probe = self.probe(formula, is_intro);
            if probe.head == Head::Flexible {
                continue;
            }
            for rule in self.claset.fitting(self.cx, probe)?.iter() {
                // The library has a proper elim rule beside each that concludes something particular.
                if is_intro || !rule.is_from_library || rule.proves_anything(logic) {
                    let rule = Rc::clone(rule);
                    candidates.push(Candidate { rule, formula });
                }
            }
        }
        Ok(candidates)
    }

    /// The instance of a rule for its formula. A failure may leave bindings behind.
    fn unify_rule(&mut self, Candidate { rule, formula }: &Candidate) -> Option<Instance> {
        let (logic, fact) = (self.cx.logic, &rule.fact);
        let instance = self.terms.instance(fact);
        let principal = self.terms.copy(rule.principal, fact, &instance);
        if !self.terms.unify(principal, *formula) {
            return None;
        }
        if !fact.classes().is_empty() {
            let types = self.terms.types_of(fact, &instance);
            let holds = |&class| self.cx.may_hold(logic.instantiate(class, &types));
            fact.classes().iter().all(holds).then_some(())?;
        }
        Some(instance)
    }

    /// The branches of a rule that has been unified.
    fn of_rule(&mut self, entry: Entry, rule: &Rc<Rule>, instance: Instance) -> Vec<Extension> {
        let (terms, fact) = (&mut self.terms, &rule.fact);
        let conclusion = (!rule.is_intro).then(|| terms.copy(rule.conclusion, fact, &instance));
        let mut last = None;
        match conclusion {
            Some(thesis) if rule.proves_anything(self.cx.logic) => {
                terms.unify(thesis, Terms::FALSE);
            }
            Some(derived) => last = Some(Extension::Formulas(smallvec![(derived, false)])),
            None => {}
        }
        let subgoals = rule.subgoals.iter().map(|subgoal| {
            let formula = terms.copy(subgoal.term, fact, &instance);
            Extension::Subgoal(terms.reduce(formula), subgoal.shape.clone())
        });
        let extensions = subgoals.chain(last).collect();
        self.steps
            .push(Step::Rule(entry.id, Rc::clone(rule), instance));
        extensions
    }

    /// What a step costs that instantiates an unknown, where this many rules might have.
    fn price(alternatives: usize) -> i32 {
        1 + alternatives.max(1).ilog(4) as i32
    }

    /// Applies the safe rule that matches, or else each that unifies.
    fn expand_safely(
        &mut self,
        branch: &Branch,
        entry: Entry,
        candidates: &[Candidate],
        fork: Option<&Fork>,
    ) -> Attempt {
        let mut instantiating: SmallVec<[&Candidate; 4]> = SmallVec::new();
        for candidate in candidates.iter().filter(|c| c.rule.safety == Safety::Safe) {
            let mark = self.terms.mark();
            match self.unify_rule(candidate) {
                Some(instance) if !self.terms.has_instantiated(mark) => {
                    let extensions = self.of_rule(entry, &candidate.rule, instance);
                    let mut branch = branch.clone();
                    if !candidate.rule.is_from_library {
                        branch.literals.push(Entry {
                            is_spent: true,
                            ..entry
                        });
                    }
                    return Self::commit(self.fork(
                        &branch,
                        &extensions,
                        (entry.may_repeat, false),
                        fork,
                    ));
                }
                Some(_) => instantiating.push(candidate),
                None => {}
            }
            self.terms.undo(mark);
        }
        let depth = branch.depth - Self::price(instantiating.len());
        for candidate in instantiating {
            if depth < 0 && !candidate.rule.subgoals.is_empty() {
                self.was_cut_off = true;
                continue;
            }
            self.attempt(|search| {
                let instance = search.unify_rule(candidate).ok_or(Return::Failure)?;
                let extensions = search.of_rule(entry, &candidate.rule, instance);
                let branch = Branch {
                    depth,
                    ..branch.clone()
                };
                search.fork(&branch, &extensions, (entry.may_repeat, false), fork)
            })?;
        }
        Ok(())
    }

    /// Applies each unsafe rule to a deferred formula.
    fn expand_unsafely(
        &mut self,
        branch: &Branch,
        mut entry: Entry,
        fork: Option<&Fork>,
    ) -> Attempt {
        entry.formula = self.terms.reduce(entry.formula);
        let mut next = branch.clone();
        next.depth -= 1;
        match entry.may_repeat {
            true => next.deferred.insert(
                0,
                Entry {
                    is_goal: false,
                    ..entry
                },
            ),
            false => next.literals.push(Entry {
                is_spent: true,
                ..entry
            }),
        }
        let denied = self.denied(entry.formula);
        let mut candidates = self.candidates(entry, denied)?;
        candidates.retain(|candidate| candidate.rule.safety == Safety::Unsafe);
        let price = Self::price(candidates.len());
        for candidate in &candidates {
            self.attempt(|search| {
                let mark = search.terms.mark();
                let instance = search.unify_rule(candidate).ok_or(Return::Failure)?;
                let is_instantiating = search.terms.has_instantiated(mark);
                next.depth = branch.depth - if is_instantiating { price } else { 1 };
                let rule = &candidate.rule;
                if next.depth < 0 && !rule.subgoals.is_empty() {
                    search.was_cut_off = true;
                    return Ok(());
                }
                let extensions = search.of_rule(entry, rule, instance);
                search.fork(&next, &extensions, (false, rule.is_recursive), fork)
            })?;
        }
        next.depth = branch.depth - 1;
        match self.instantiate(entry, denied) {
            Some(instance) => Self::commit(self.fork(&next, &[instance], (false, false), fork)),
            None => Ok(()),
        }
    }

    /// The instance of a `∀` or a denied `∃`, with an unknown for each of its outer variables.
    fn instantiate(&mut self, entry: Entry, denied: Option<Node>) -> Option<Extension> {
        let (first, mut body) = (
            self.terms.unknowns.len() as u32,
            denied.unwrap_or(entry.formula),
        );
        while let (View::Forall(predicate), None) | (View::Exists(predicate), Some(_)) =
            (self.terms.view(body), denied)
        {
            let unknown = self.terms.unknown(self.terms.bound_type(body)?);
            body = self.terms.apply(predicate, unknown);
        }
        let unknowns = first..self.terms.unknowns.len() as u32;
        (!unknowns.is_empty()).then_some(())?;
        self.steps.push(Step::Instance(entry.id, unknowns));
        let formula = denied.map_or(body, |_| self.terms.not(body));
        Some(Extension::Formulas(smallvec![(formula, denied.is_some())]))
    }
}
