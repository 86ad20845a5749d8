//! Proposes facts to register for a failed proof: definitions and lemmas that bear on its goal.
//!
//! Every lookup goes through the context's tables, so cached advice is dropped when a new fact could
//! change it.

use super::site::fact_reference;
use crate::context::{Context, collect_constants};
use crate::logic::{ConstName, Lemma, Logic, Name, Term, TypeName};
use crate::proof::script::is_known_to_search;
use crate::proof::{StatedLemma, Stuck};
use crate::search::Conditions;
use crate::signature::is_class_premise;
use crate::syntax::ast::{FactRef, ProofKind};
use crate::theory::roles::{self, ROLES};

/// How many constants are looked at, nearest to the goal first.
const MAX_CONSTANTS: usize = 60;

/// How many of the newest lemmas about one constant are looked at.
const MAX_LEMMAS_PER_CONSTANT: usize = 100;

/// How many lemmas are tried at once. With more, the needed one is lost among them.
const MAX_LEMMAS: usize = 16;

/// A fact, and an attribute that it lacks.
#[derive(Clone)]
pub(super) struct Registration {
    pub(super) reference: FactRef,
    pub(super) lemmas: Vec<Lemma>,
    /// The constant whose definition gave the fact. A stated lemma has none.
    pub(super) defines: Option<Name>,
    attribute: &'static str,
    has_other_attribute: bool,
}

impl Registration {
    /// Does what its declaration does. Says whether that is accepted.
    pub(super) fn register(&self, logic: &Logic, context: &mut Context) -> bool {
        let entry = ROLES.iter().find(|entry| entry.attribute == self.attribute);
        let plain = Conditions::default();
        entry.is_some_and(|entry| {
            let act =
                |&lemma: &Lemma| roles::act(logic, context, entry.role, &lemma.into(), &plain);
            self.lemmas.iter().map(act).all(|result| result.is_ok())
        })
    }

    /// Whether it defines a constant of the formula.
    pub(super) fn is_about(&self, logic: &Logic, formula: Term) -> bool {
        (self.defines).is_some_and(|constant| constants_of(logic, formula).contains(&constant))
    }

    /// The fact as a theory writes it, such as `total.simps(1,3)`.
    pub(super) fn name(&self) -> String {
        let FactRef {
            name, selection, ..
        } = &self.reference;
        let numbers: Vec<String> = selection.iter().map(usize::to_string).collect();
        match numbers.is_empty() {
            true => name.name.to_string(),
            false => format!("{}({})", name.name, numbers.join(",")),
        }
    }

    pub(super) fn cause(&self) -> String {
        let name = self.name();
        match self.has_other_attribute {
            true => format!("`{name}` is not registered as a `{}` rule", self.attribute),
            false => format!("`{name}` is not registered"),
        }
    }

    pub(super) fn declaration(&self) -> String {
        format!("declare {} [{}]", self.name(), self.attribute)
    }
}

/// What could be registered, the likeliest first.
pub(super) struct Candidates {
    /// The equations and introduction rules of the user's constants.
    pub(super) definitions: Vec<Registration>,
    pub(super) own_lemmas: Vec<Registration>,
    /// The `simps` of inductive predicates. They may loop, so a case analysis is better advice.
    pub(super) inversions: Vec<Registration>,
    /// With the library's definitions. Most were left unregistered for a reason, so they are tried apart.
    pub(super) library_lemmas: Vec<Registration>,
}

impl Candidates {
    pub(super) fn find(
        logic: &Logic,
        context: &Context,
        lemma: &StatedLemma,
        stuck: &Stuck,
    ) -> Self {
        let mut in_goal = constants_of(logic, stuck.goal);
        for &formula in stuck.facts.iter().chain(&lemma.statements) {
            collect_constants(logic, formula, &mut in_goal);
        }
        in_goal.truncate(MAX_CONSTANTS);
        let finder = Finder {
            logic,
            context,
            has_defaults: matches!(lemma.proof.kind, ProofKind::Foreign(_)),
        };
        let relevant = finder.reachable(&in_goal);
        let (library, own): (Vec<Name>, Vec<Name>) =
            relevant.iter().partition(|c| c.is_in_library());

        let mut lemmas = finder.lemmas_about(&relevant);
        // An earlier lemma with the same statement is most likely an earlier attempt.
        lemmas.retain(|earlier| !lemma.statements.contains(&earlier.statement));
        lemmas.retain(|&earlier| !is_known_to_search(earlier));
        let outside = |lemma: &Lemma, known: &[Name]| {
            let constants = constants_of(logic, lemma.statement);
            constants.iter().filter(|c| !known.contains(c)).count()
        };
        lemmas.sort_by_cached_key(|lemma| (finder.is_registered(*lemma), outside(lemma, &in_goal)));
        let (mut of_library, of_user): (Vec<Lemma>, Vec<Lemma>) = lemmas
            .into_iter()
            .partition(|lemma| lemma.name.is_in_library());
        of_library.retain(|lemma| !finder.is_registered(*lemma) && outside(lemma, &relevant) == 0);

        let mut library_lemmas = finder.stated(&of_library);
        library_lemmas.extend(
            library
                .iter()
                .flat_map(|&constant| finder.equations(constant)),
        );
        let definition =
            |&constant: &Name| [finder.equations(constant), finder.intros(constant)].concat();
        Self {
            definitions: own.iter().flat_map(definition).collect(),
            own_lemmas: finder.stated(&of_user),
            inversions: own.iter().filter_map(|&p| finder.inversion(p)).collect(),
            library_lemmas,
        }
    }
}

struct Finder<'a> {
    logic: &'a Logic,
    context: &'a Context,
    /// Whether the proof is in another style, and so has the equations of functions unasked.
    has_defaults: bool,
}

impl Finder<'_> {
    /// The constants, and those that the user's definitions and lemmas lead to from them.
    fn reachable(&self, start: &[Name]) -> Vec<Name> {
        let (logic, mut constants) = (self.logic, start.to_vec());
        let mut next = 0;
        while constants.len() < MAX_CONSTANTS
            && let Some(&constant) = constants.get(next)
        {
            if !constant.is_in_library() {
                let equations = self
                    .context
                    .equations
                    .get(logic, constant)
                    .unwrap_or_default();
                let defining = equations
                    .iter()
                    .chain(self.fact(constant, "intros"))
                    .copied();
                let stated = self.context.facts.about(logic, constant).take(MAX_LEMMAS);
                for lemma in defining.chain(stated) {
                    collect_constants(logic, lemma.statement, &mut constants);
                }
            }
            next += 1;
        }
        constants.truncate(MAX_CONSTANTS);
        constants
    }

    fn lemmas_about(&self, constants: &[Name]) -> Vec<Lemma> {
        let mut lemmas = Vec::new();
        for &constant in constants {
            let about = self.context.facts.about(self.logic, constant);
            for lemma in about.take(MAX_LEMMAS_PER_CONSTANT) {
                if !lemmas.contains(&lemma) {
                    lemmas.push(lemma);
                }
            }
        }
        lemmas
    }

    fn fact(&self, constant: Name, suffix: &str) -> &[Lemma] {
        let name = format!("{constant}.{suffix}");
        self.context
            .facts
            .get(self.logic, &name)
            .unwrap_or_default()
    }

    /// The attributes that a lemma has. Being there for `@unfold` is none.
    fn attributes(&self, lemma: Lemma) -> Vec<&'static str> {
        let mut attributes = self.context.rules.describe(self.logic, lemma.name);
        attributes.retain(|&attribute| attribute != "unfold");
        attributes
    }

    fn is_registered(&self, lemma: Lemma) -> bool {
        !self.attributes(lemma).is_empty()
    }

    /// The equations of a constant that are not registered, and that can be.
    fn equations(&self, constant: Name) -> Vec<Registration> {
        let logic = self.logic;
        let all = self
            .context
            .equations
            .get(logic, constant)
            .unwrap_or_default();
        let is_default = |equation| {
            self.context
                .defaults
                .under(logic, constant)
                .contains(&equation)
        };
        let mut missing = all.to_vec();
        missing.retain(|&e| !(self.has_defaults && is_default(e)));
        missing.retain(|&equation| !unfolds_forever(logic, equation));
        missing.retain(|&equation| !self.is_registered(equation));
        let Some(left) = missing.first().and_then(|&first| left_side(logic, first)) else {
            return Vec::new();
        };
        let attribute = match logic
            .type_operator(logic.type_of(left))
            .map(TypeName::try_from)
        {
            // Symbolic execution unfolds a procedure by itself.
            Some(Ok(TypeName::Heap)) => return Vec::new(),
            Some(Ok(TypeName::Assn)) => "rewrite_ent",
            _ => "rewrite",
        };
        Vec::from_iter(self.registration(&missing, attribute, Some(constant)))
    }

    /// The introduction rules of an inductive predicate that are not registered.
    fn intros(&self, predicate: Name) -> Vec<Registration> {
        let rules = self.fact(predicate, "intros").iter();
        let missing = rules.filter(|&&rule| !self.is_registered(rule));
        let directions = |&rule: &Lemma| {
            let attributes: &[&str] = match has_premises(self.logic, rule) {
                true => &["backward", "forward"],
                false => &["resolve"],
            };
            let register = move |&attribute| self.registration(&[rule], attribute, Some(predicate));
            attributes.iter().filter_map(register)
        };
        missing.flat_map(directions).collect()
    }

    /// `p.simps`, which gives the cases of an inductive predicate wherever it is assumed.
    fn inversion(&self, predicate: Name) -> Option<Registration> {
        self.fact(predicate, "intros").first()?;
        self.registration(self.fact(predicate, "simps"), "rewrite", Some(predicate))
    }

    /// Each attribute that suits one of the first lemmas, and that it lacks.
    fn stated(&self, lemmas: &[Lemma]) -> Vec<Registration> {
        let directions = |&lemma: &Lemma| {
            let attributes = suitable_attributes(self.logic, lemma).into_iter();
            attributes.filter_map(move |attribute| self.registration(&[lemma], attribute, None))
        };
        lemmas
            .iter()
            .take(MAX_LEMMAS)
            .flat_map(directions)
            .collect()
    }

    /// For those of the lemmas that share a name with the first. There is none if the first has the
    /// attribute, if the name is hidden, or if the declaration would be refused.
    fn registration(
        &self,
        lemmas: &[Lemma],
        attribute: &'static str,
        defines: Option<Name>,
    ) -> Option<Registration> {
        let first = *lemmas.first()?;
        let attributes = self.attributes(first);
        let (name, all) = self.context.facts.shortest_name(self.logic, first)?;
        let numbered = (1..).zip(all.iter().copied());
        let (mut selection, lemmas): (Vec<usize>, Vec<Lemma>) =
            numbered.filter(|(_, lemma)| lemmas.contains(lemma)).unzip();
        if selection.len() == all.len() {
            selection.clear();
        }
        let registration = Registration {
            reference: fact_reference(name, selection),
            lemmas,
            defines,
            attribute,
            has_other_attribute: !attributes.is_empty(),
        };
        let is_accepted = || registration.register(self.logic, &mut self.context.clone());
        (!attributes.contains(&attribute) && is_accepted()).then_some(registration)
    }
}

/// The attributes that the shape of a lemma suggests, the most usual first.
fn suitable_attributes(logic: &Logic, lemma: Lemma) -> Vec<&'static str> {
    let conclusion = logic.strip_implies(lemma.statement).1;
    let mut attributes = Vec::new();
    match logic.head_constant(conclusion).map(ConstName::try_from) {
        Some(Ok(ConstName::HoareTriple)) => return vec!["hoare_triple"],
        Some(Ok(ConstName::Entails)) => return vec!["forward_ent", "entail_matcher"],
        _ => {}
    }
    if let Some((left, right)) = logic.as_equation(conclusion) {
        if logic.type_operator(logic.type_of(left)) == Some(TypeName::Assn.name()) {
            return vec!["rewrite_ent"];
        }
        let is_pattern = |side| logic.head_constant(side).is_some() && logic.as_app(side).is_some();
        attributes.extend(logic.head_constant(left).map(|_| "rewrite"));
        attributes.extend(is_pattern(right).then_some("rewrite_back"));
    }
    if has_premises(logic, lemma) {
        attributes.extend(["forward", "backward"]);
    }
    if logic.as_equation(conclusion).is_none() {
        attributes.extend(["resolve", "forward_arg", "forward_arg1"]);
    }
    attributes
}

fn has_premises(logic: &Logic, lemma: Lemma) -> bool {
    let (premises, _) = logic.strip_implies(lemma.statement);
    premises
        .iter()
        .any(|&premise| !is_class_premise(logic, premise))
}

fn constants_of(logic: &Logic, formula: Term) -> Vec<Name> {
    let mut constants = Vec::new();
    collect_constants(logic, formula, &mut constants);
    constants
}

pub(super) fn left_side(logic: &Logic, equation: Lemma) -> Option<Term> {
    Some(
        logic
            .as_equation(logic.strip_implies(equation.statement).1)?
            .0,
    )
}

/// Whether an equation is recursive and has only variables on its left, so that it matches its own result.
pub(super) fn unfolds_forever(logic: &Logic, equation: Lemma) -> bool {
    let conclusion = logic.strip_implies(equation.statement).1;
    logic.as_equation(conclusion).is_some_and(|(left, right)| {
        let (function, arguments) = logic.strip_app(left);
        arguments.iter().all(|&argument| logic.is_var(argument)) && logic.occurs(function, right)
    })
}
