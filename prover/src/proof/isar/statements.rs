//! What comes with a statement: the names of its facts, its patterns, `?thesis`, and the form of
//! `obtain`. Also the start of a lemma's proof.

use super::{Claims, Result};
use crate::goals::{Bindings, Fact, TacticContext, unify};
use crate::infer::statement::scope_of;
use crate::logic::{Logic, MetaLayer, MetaShape, Name, Proposition, Term, Thm, name};
use crate::proof::methods::Runner;
use crate::proof::scope::{ProofScope, Style, with_unknowns};
use crate::proof::{Prover, attributes};
use crate::signature::Class;
use crate::syntax::Error;
use crate::syntax::ast::{Attribute, Binding, Ident, Noted, Plan, Statements, TermPattern, Text};

impl ProofScope {
    /// Gives facts the attributes and the name of a binding.
    pub(super) fn note_bound(
        &mut self,
        cx: &TacticContext,
        binding: &Binding,
        mut facts: Vec<Fact>,
    ) -> Result<Vec<Fact>> {
        for attribute in &binding.attributes {
            match attributes::derives(attribute) || attributes::annotates(attribute) {
                true => {
                    facts =
                        attributes::derive_all(cx, self, std::slice::from_ref(attribute), facts)?
                }
                false => self.declare(attribute, &facts),
            }
        }
        self.note(binding.name.map(|name| Name::new(&name.name)), &facts);
        Ok(facts)
    }

    /// `note`, whose references may declare their facts too.
    pub(super) fn note_references(
        &mut self,
        cx: &TacticContext,
        noted: &Noted,
    ) -> Result<Vec<Fact>> {
        let mut all = Vec::new();
        for reference in &noted.facts {
            let facts = self.facts_or_warn(cx, [reference]);
            for attribute in &reference.attributes {
                if !attributes::derives(attribute) && !attributes::annotates(attribute) {
                    self.declare(attribute, &facts);
                }
            }
            all.extend(facts);
        }
        self.note_bound(cx, &noted.binding, all)
    }

    /// Notes one fact for each text of the groups, and gives them all as their attributes leave them.
    pub(super) fn note_groups(
        &mut self,
        cx: &TacticContext,
        groups: &[Statements],
        facts: Vec<Fact>,
    ) -> Result<Vec<Fact>> {
        let (mut facts, mut all) = (facts.into_iter(), Vec::new());
        for group in groups {
            let own = facts.by_ref().take(group.texts.len()).collect();
            all.extend(self.note_bound(cx, &group.binding, own)?);
        }
        Ok(all)
    }

    /// Binds the `?x` of a pattern to the parts of a term.
    pub(super) fn match_pattern(
        &mut self,
        cx: &TacticContext,
        pattern: &Text,
        term: Term,
    ) -> Result<()> {
        let logic = cx.logic;
        let read = self.read(cx, &[(pattern, Some(logic.type_of(term)))], Style::Pattern)?;
        let (patterns, names) = with_unknowns(logic, &read.terms);
        let unifiers = unify(cx, &Bindings::default(), &[(patterns[0], term)]);
        let bindings = unifiers
            .first()
            .ok_or_else(|| Error::new(pattern.span, "this pattern does not match"))?;
        for (name, unknown) in names
            .into_iter()
            .filter(|(name, _)| name.as_str().starts_with('?'))
        {
            self.abbreviate(logic, name, bindings.resolve(cx, unknown));
        }
        Ok(())
    }

    /// Matches each pattern with the statement that it follows. One that fails binds nothing, and is
    /// blamed only where its names are used.
    pub(super) fn match_patterns<'t>(
        &mut self,
        cx: &TacticContext,
        patterns: &[TermPattern],
        statements: impl Iterator<Item = (&'t Text, &'t Proposition)>,
    ) {
        for (text, statement) in statements {
            for pattern in patterns
                .iter()
                .filter(|pattern| pattern.subject == text.span)
            {
                if self
                    .match_pattern(cx, &pattern.pattern, statement.term)
                    .is_err()
                {
                    let _ = self.match_pattern(
                        cx,
                        &pattern.pattern,
                        conclusion_of(cx.logic, statement),
                    );
                }
            }
        }
    }

    /// Notes `that`, which `rule` may then use unasked.
    pub(super) fn note_that(&mut self, facts: &[Fact]) {
        let span = crate::syntax::Span::default();
        let attribute = Attribute {
            name: Ident {
                name: "intro".into(),
                span,
            },
            arguments: vec![Text {
                text: "?".into(),
                span,
            }],
            sections: Vec::new(),
        };
        self.declare(&attribute, facts);
        self.note(Some(name!("that")), facts);
    }
}

/// The conclusion of a proposition, as a function of the parameters in it.
pub(super) fn conclusion_of(logic: &Logic, proposition: &Proposition) -> Term {
    let opened = proposition.open(logic);
    let variables = opened.parameters.iter().map(|&(_, variable)| variable);
    let used: Vec<Term> = variables
        .filter(|&variable| logic.occurs(variable, opened.conclusion))
        .collect();
    logic.normalize(logic.lambdas(&used, opened.conclusion))
}

pub(super) fn bind_thesis(logic: &Logic, scope: &mut ProofScope, goals: &[Proposition]) {
    if let Some(last) = goals.last() {
        scope.bind(logic, name!("?thesis"), conclusion_of(logic, last));
    }
}

/// `⋀variables. conditions ⟹ thesis`.
pub(crate) fn alternative_rule(
    logic: &Logic,
    variables: &[(Name, Term)],
    conditions: &[Proposition],
    thesis: Term,
) -> Proposition {
    Proposition::atomic(thesis).under(logic, variables, conditions)
}

/// A lemma's statement as its text divides it.
#[derive(Clone)]
pub(crate) struct Header {
    /// The groups of `assumes`, of `defines` and of `if`, in the order of `assumptions`.
    pub(crate) groups: Vec<Statements>,
    pub(crate) assumptions: Vec<Proposition>,
    /// The places among the groups of those that are definitions.
    pub(crate) defines: Vec<usize>,
    /// How many of the last groups follow `if`.
    pub(crate) conditions: usize,
    pub(crate) notes: Vec<Noted>,
    /// The alternatives of `obtains`, with their names. They are premises after the assumptions.
    pub(crate) alternatives: Vec<(Option<Name>, Proposition)>,
    pub(crate) goals: Vec<Proposition>,
    /// The texts of the goals, if there are any.
    pub(crate) shown: Vec<Text>,
    pub(crate) patterns: Vec<TermPattern>,
}

impl Header {
    pub(crate) fn premises(&self) -> impl Iterator<Item = &Proposition> {
        self.assumptions
            .iter()
            .chain(self.alternatives.iter().map(|(_, rule)| rule))
    }

    /// The places among the assumptions of those that `defines` gave.
    pub(crate) fn definitions(&self) -> Vec<usize> {
        let groups = self.groups.iter().enumerate();
        let owners = groups.flat_map(|(index, group)| group.texts.iter().map(move |_| index));
        let places = owners
            .enumerate()
            .filter(|(_, group)| self.defines.contains(group));
        places.map(|(place, _)| place).collect()
    }

    /// The shape of the statement for the goal at `index`.
    pub(crate) fn shape(&self, index: usize) -> MetaShape {
        let premises = self
            .premises()
            .map(|premise| MetaLayer::Assume(premise.shape.clone()));
        self.goals[index].shape.under(premises)
    }

    /// The same header in normal form. A statement stays as it was read, since locks hold it so.
    fn normalized(&self, logic: &Logic) -> Self {
        let mut header = self.clone();
        let alternatives = header.alternatives.iter_mut().map(|(_, rule)| rule);
        for part in header
            .assumptions
            .iter_mut()
            .chain(&mut header.goals)
            .chain(alternatives)
        {
            part.term = logic.normalize(part.term);
        }
        header
    }

    /// Proves the statement for the goal at `index`. The plan proves all the goals together.
    pub(crate) fn prove(
        &self,
        prover: &Prover,
        statement: Term,
        fixes: &[Term],
        index: usize,
        plan: &Plan,
    ) -> Result<Thm> {
        let (logic, header) = (prover.logic, self.normalized(prover.logic));
        let mut premises = logic.strip_implies(statement).0;
        let count = premises
            .iter()
            .take_while(|&&premise| Class::of_formula(logic, premise).is_some())
            .count();
        premises.truncate(count);
        let runner = Runner::new(
            prover,
            premises.iter().map(|&class| logic.assume(class)).collect(),
        );

        let all = header.premises().chain(&header.goals).map(|part| part.term);
        let whole = logic.implies_all(&premises, logic.conj_all(&all.collect::<Vec<_>>()));
        let mut scope = ProofScope::new(scope_of(logic, whole));
        // No text can name it, but its type variables are the lemma's.
        for ty in logic.type_vars(whole) {
            scope.bind(logic, name!(""), logic.var("", ty));
        }
        for &variable in fixes {
            scope.bind(logic, logic.hint(variable), variable);
        }
        let inserted = runner.with(|cx| header.enter(cx, &mut scope))?;
        let claims = Claims {
            goals: &header.goals,
            inserted: &inserted,
            chained: &[],
        };
        let theorem = super::prove(&runner, &scope, &claims, plan)?[index];
        premises.extend(header.premises().map(|premise| premise.term));
        Ok(logic.convert(logic.discharge_all(&premises, theorem)?, statement)?)
    }

    /// Brings the assumptions into scope, and gives those of `obtains`.
    fn enter(&self, cx: &TacticContext, scope: &mut ProofScope) -> Result<Vec<Fact>> {
        let logic = cx.logic;
        let texts = self
            .groups
            .iter()
            .flat_map(|group| &group.texts)
            .chain(&self.shown);
        scope.match_patterns(
            cx,
            &self.patterns,
            texts.zip(self.assumptions.iter().chain(&self.goals)),
        );
        let mut facts = self
            .assumptions
            .iter()
            .map(|assumption| Fact::assume(logic, assumption));
        let (mut assumed, mut conditions) = (Vec::new(), Vec::new());
        for (index, group) in self.groups.iter().enumerate() {
            let own = facts.by_ref().take(group.texts.len()).collect();
            let own = scope.note_bound(cx, &group.binding, own)?;
            if self.defines.contains(&index) {
                for fact in &own {
                    let left = logic.as_equation(conclusion_of(logic, &fact.proposition(logic)));
                    let name = left.map(|(left, _)| {
                        Name::new(&format!("{}_def", logic.hint(logic.head(left))))
                    });
                    scope.note(name, std::slice::from_ref(fact));
                }
            }
            match index + self.conditions >= self.groups.len() {
                true => conditions.extend(own),
                false => assumed.extend(own),
            }
        }
        scope.note(Some(name!("assms")), &assumed);
        scope.note(Some(name!("that")), &conditions);
        for noted in &self.notes {
            scope.note_references(cx, noted)?;
        }
        let mut alternatives = Vec::new();
        for (name, rule) in &self.alternatives {
            alternatives.push(Fact::assume(logic, rule));
            scope.note(*name, &alternatives[alternatives.len() - 1..]);
        }
        if !alternatives.is_empty() {
            scope.note_that(&alternatives);
        }
        Ok(alternatives)
    }
}
