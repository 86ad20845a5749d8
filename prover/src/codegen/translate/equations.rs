//! Chooses the equations by which a constant is computed, and brings them to one number of arguments.
//!
//! They are all lemmas, and their class premises follow from the constant's sorts. So a bad choice
//! among them can lose a value, but never give a wrong one.

use super::{Result, Translator, returned, type_variables, with_unit_for_other_types};
use crate::evaluate::equations::{Equation, Source, defining_equations};
use crate::logic::{Lemma, Name, Subst, Term, Type};
use crate::signature::{Class, Sorts};

/// `guards ⟶ c patterns = right`, without the dictionaries.
#[derive(Clone)]
pub(super) struct Clause {
    pub(super) lemma: Name,
    pub(super) patterns: Vec<Term>,
    pub(super) guards: Vec<Term>,
    pub(super) right: Term,
}

/// Equations with the same number of patterns. The first that applies is used.
pub(super) struct Definition {
    /// The constant, at the type that the equations are about.
    pub(super) constant: Term,
    pub(super) clauses: Vec<Clause>,
}

/// Where equations are looked for if no `[code]` lemma fits. The first source that has any is used.
const SOURCES: [Source; 4] = [
    Source::ForValues,
    Source::Unfolding,
    Source::Definition,
    Source::Datatype,
];

impl Translator<'_> {
    /// The `[code]` lemmas that are about a constant at this type.
    pub(super) fn code_lemmas(&self, constant: Term, name: Name) -> Vec<Lemma> {
        let declared = self.context.code.equations(self.logic, name).into_iter();
        declared
            .filter(|&lemma| self.instance_for(lemma, constant).is_some())
            .collect()
    }

    pub(super) fn definition(&self, constant: Term, name: Name) -> Result<Definition> {
        let (logic, context) = (self.logic, self.context);
        let declared = self.code_lemmas(constant, name);
        if let Some(&first) = declared.first() {
            let general = self.subject(first);
            let clause = |&lemma: &Lemma| {
                let misfit = |why| format!("the `[code]` lemma `{}` {why}", lemma.name.base());
                self.clause(lemma, general)
                    .map_err(|why| self.refuse(misfit(why)))
            };
            let fitting = self.code_lemmas(general, name);
            return Ok(self.aligned(general, fitting.iter().map(clause).collect::<Result<_>>()?));
        }
        for source in SOURCES {
            let found = source.lemmas(logic, context, constant, name).into_iter();
            let mut lemmas: Vec<Lemma> = found.map(|(lemma, _)| lemma).collect();
            // The evaluators fall back on the definition for sets that are not listed, and here all are.
            if source == Source::ForValues && lemmas.len() > 1 {
                lemmas.retain(|lemma| lemma.name.as_str() != format!("{name}_def"));
            }
            if source == Source::Unfolding {
                let defining = defining_equations(logic, context, name);
                lemmas.retain(|lemma| lemma.name.is_in_library() || defining.contains(lemma));
            }
            let is_usable = |&&lemma: &&Lemma| self.clause(lemma, self.subject(lemma)).is_ok();
            if let Some(&first) = lemmas.iter().find(is_usable) {
                let general = self.subject(first);
                let clauses = lemmas
                    .iter()
                    .filter_map(|&lemma| self.clause(lemma, general).ok());
                return Ok(self.aligned(general, clauses.collect()));
            }
        }
        let hint = match name.as_str().ends_with("_dom") {
            true => {
                "; the equations of a `function` hold only on its domain until its termination is proved"
            }
            false => "",
        };
        Err(self.refuse(format!(
            "`{}` has no equation to compute it by{hint}",
            name.base()
        )))
    }

    /// The constant that an equation is about, at its type there.
    fn subject(&self, lemma: Lemma) -> Term {
        self.logic
            .head(Equation::of(self.logic, lemma.statement).left)
    }

    fn instance_for(&self, lemma: Lemma, constant: Term) -> Option<Subst> {
        let mut types = Subst::default();
        (self
            .logic
            .match_term(self.subject(lemma), constant, &mut types))
        .then_some(types)
    }

    /// The instance of a lemma for the constant at this type, or why it is no code equation.
    fn clause(&self, lemma: Lemma, constant: Term) -> std::result::Result<Clause, &'static str> {
        let logic = self.logic;
        let types =
            (self.instance_for(lemma, constant)).ok_or("is about the constant at another type")?;
        let statement = logic.normalize(logic.instantiate(lemma.statement, &types));
        let kept = type_variables(logic, logic.type_of(constant));
        let Equation {
            premises,
            left,
            right,
        } = Equation::of(logic, with_unit_for_other_types(logic, statement, &kept));
        let mut patterns = logic.strip_app(left).1.to_vec();
        patterns.retain(|&pattern| !logic.is_dictionary(pattern));
        if !patterns.iter().all(|&pattern| self.is_pattern(pattern)) {
            return Err(
                "has an argument on its left side that is not made of constructors and variables",
            );
        }
        let (sorts, mut guards) = (self.sorts_of(constant, left), Vec::new());
        for premise in premises {
            match Class::of_formula(logic, premise) {
                None => guards.push(premise),
                Some((class, ty))
                    if self.context.signature.is_in_class(logic, ty, class, &sorts) => {}
                Some(_) => {
                    return Err("holds only in a class that the constant's type does not ask for");
                }
            }
        }
        let is_bound = |variable| logic.is_dictionary(variable) || logic.occurs(variable, left);
        if !logic
            .free_vars(logic.implies_all(&guards, logic.equation(right, right)))
            .into_iter()
            .all(is_bound)
        {
            return Err("has a variable that is not on its left side");
        }
        Ok(Clause {
            lemma: lemma.name,
            patterns,
            guards,
            right,
        })
    }

    /// The classes that any well-typed call gives the type variables of this instance of a constant.
    fn sorts_of(&self, constant: Term, call: Term) -> Sorts {
        let (logic, signature) = (self.logic, &self.context.signature);
        let (mut sorts, mut types) = (Sorts::default(), Subst::default());
        let declared = logic
            .head_constant(constant)
            .and_then(|name| signature.constant(logic, name));
        let mut dictionaries = logic.strip_app(call).1.to_vec();
        dictionaries.retain(|&argument| logic.is_dictionary(argument));
        let ty = logic.type_of(logic.apps(constant, &dictionaries));
        if let Some(declared) = declared.filter(|found| logic.match_type(found.ty, ty, &mut types))
        {
            for (variable, sort) in declared.sorts.iter() {
                let ty = logic.instantiate_type(variable, &types.types);
                // A type that lacks a class adds nothing, and the premise for it then fails.
                let _ = signature.require_sort(logic, ty, sort.clone(), &mut sorts);
            }
        }
        sorts
    }

    /// Gives all the clauses as many patterns as the longest has. A procedure gets all its arguments.
    fn aligned(&self, constant: Term, mut clauses: Vec<Clause>) -> Definition {
        let logic = self.logic;
        let most = clauses.iter().map(|clause| clause.patterns.len()).max();
        for clause in &mut clauses {
            let (_, result): (_, Type) = logic.strip_fun(logic.type_of(clause.right));
            while (Some(clause.patterns.len()) < most || returned(logic, result).is_some())
                && let Some((variable, body)) = logic.open(clause.right)
            {
                clause.patterns.push(variable);
                clause.right = logic.normalize(body);
            }
        }
        Definition { constant, clauses }
    }
}
