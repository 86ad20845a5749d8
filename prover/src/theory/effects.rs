//! Gives lemmas their names and their uses. Inside a locale, each such effect becomes an element.

use super::{Theory, roles};
use crate::context::{
    Annotation, CaseRule, ClasetChange, Effect, Role, RuleMethod, RuleTopic, SimpChange,
};
use crate::logic::{Lemma, MetaShape, Name, name};
use crate::search::Conditions;
use crate::syntax::Error;
use crate::syntax::ast::InductionKind;

impl Theory<'_> {
    /// Changes the context, and the open local theory's elements.
    pub(crate) fn perform(&mut self, effect: Effect<Lemma>) -> Result<(), Error> {
        self.apply(effect.clone())?;
        self.record(effect);
        Ok(())
    }

    /// Changes the context alone. Only a registration can fail.
    pub(crate) fn apply(&mut self, effect: Effect<Lemma>) -> Result<(), Error> {
        let (logic, context) = (self.logic, &mut self.context);
        match effect {
            Effect::Note { name, lemmas } => {
                context.facts.note(name.as_str(), &lemmas);
                if context.enclosing.is_some() {
                    context.add_local_lemmas(&lemmas);
                }
            }
            Effect::Register { role, lemma, score } => {
                let conditions = Conditions {
                    score,
                    ..Conditions::default()
                };
                roles::act(logic, context, role, &lemma.into(), &conditions)
                    .map_err(|why| Error::new(self.span, why))?;
            }
            Effect::Default { lemma, is_added } => match is_added {
                true => context.defaults.add(logic, lemma),
                false => context.defaults.remove(logic, lemma),
            },
            Effect::Classical { lemma, change } => context.change_claset(logic, lemma, change),
            Effect::Simp { lemma, change } => context.simp_rules.declare(logic, change, lemma),
            Effect::Collect {
                name,
                lemma,
                is_member,
            } => context.collections.set(name, lemma, is_member),
            Effect::Annotate { lemma, annotation } => context.annotations.add(lemma, annotation),
            Effect::DefaultRule {
                lemma,
                method,
                topic,
            } => {
                context.inductions.add_default(logic, lemma, method, topic);
            }
            Effect::Define {
                constant,
                equations,
            } => {
                context.equations.define(constant, &equations);
                for equation in equations {
                    (context.rules).file(name!("unfold"), constant, equation.into());
                }
            }
            Effect::DefaultEquations {
                constant,
                equations,
            } => {
                for equation in equations {
                    context.defaults.add_under(constant, equation);
                }
            }
            Effect::InductionGroup {
                kind,
                members,
                rules,
                aliases,
            } => {
                context
                    .inductions
                    .add_group(kind, &members, &rules, &aliases);
                // The search cannot tell from a member's own equations that it is recursive.
                for (member, rule) in members.into_iter().zip(rules) {
                    context.rules.file(name!("mutual"), member, rule.into());
                }
            }
        }
        Ok(())
    }

    fn perform_infallible(&mut self, effect: Effect<Lemma>) {
        self.perform(effect).expect("it is no registration");
    }

    /// Gives lemmas a name, such as `tree.simps`.
    pub(crate) fn note(&mut self, local: &str, lemmas: &[Lemma]) {
        self.perform_infallible(Effect::Note {
            name: Name::new(local),
            lemmas: lemmas.to_vec(),
        });
    }

    /// Changes the simplifier's default rules.
    pub(crate) fn declare_simp(&mut self, change: SimpChange, lemma: Lemma) {
        self.perform_infallible(Effect::Simp { lemma, change });
    }

    pub(crate) fn declare_classical(&mut self, change: ClasetChange, lemma: Lemma) {
        self.perform_infallible(Effect::Classical { lemma, change });
    }

    pub(crate) fn annotate(&mut self, lemma: Lemma, annotation: Annotation) {
        self.perform_infallible(Effect::Annotate { lemma, annotation });
    }

    /// Says which connectives of a lemma, after its class premises, are `⋀` and `⟹`.
    pub(crate) fn set_shape(&mut self, lemma: Lemma, shape: &MetaShape) {
        if *shape != self.context.shape_of(self.logic, lemma) {
            self.annotate(lemma, Annotation::of_shape(self.logic, lemma, shape));
        }
    }

    pub(crate) fn describe_rule(&mut self, lemma: Lemma, rule: &CaseRule) {
        if let Some(shape) = &rule.shape {
            self.set_shape(lemma, shape);
        }
        if !rule.names.is_empty() {
            self.annotate(lemma, Annotation::CaseNames(rule.names.clone()));
        }
        if rule.consumes > 0 {
            self.annotate(lemma, Annotation::Consumes(rule.consumes));
        }
        if rule.constraints > 0 {
            self.annotate(lemma, Annotation::Constraints(rule.constraints));
        }
    }

    /// Makes a rule the one that a method takes for its type or for its predicate.
    pub(crate) fn set_default_rule(&mut self, lemma: Lemma, method: RuleMethod, topic: RuleTopic) {
        self.perform_infallible(Effect::DefaultRule {
            lemma,
            method,
            topic,
        });
    }

    pub(crate) fn add_role(&mut self, role: Role, lemma: Lemma) -> Result<(), Error> {
        let score = None;
        self.perform(Effect::Register { role, lemma, score })
    }

    /// Records the induction rules of a definition, if it has several members.
    pub(crate) fn register_induction_group(
        &mut self,
        kind: InductionKind,
        members: &[Name],
        rules: &[Lemma],
        aliases: &[Lemma],
    ) {
        if members.len() > 1 {
            self.perform_infallible(Effect::InductionGroup {
                kind,
                members: members.to_vec(),
                rules: rules.to_vec(),
                aliases: aliases.to_vec(),
            });
        }
    }

    /// Records the equations that unfold a constant, for `@unfold` and for Hoare triples.
    pub(crate) fn register_definition(&mut self, constant: Name, equations: &[Lemma]) {
        self.perform_infallible(Effect::Define {
            constant,
            equations: equations.to_vec(),
        });
    }

    /// Records the equations of a function, which proofs in other styles also use unasked.
    pub(crate) fn register_equations(&mut self, constant: Name, equations: &[Lemma]) {
        self.register_definition(constant, equations);
        // The library says itself which of its equations the search should use.
        if !constant.is_in_library() {
            for &equation in equations {
                self.declare_simp(SimpChange::Add, equation);
            }
            self.perform_infallible(Effect::DefaultEquations {
                constant,
                equations: equations.to_vec(),
            });
        }
    }
}
