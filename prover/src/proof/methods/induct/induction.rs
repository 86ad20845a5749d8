//! `induct` and `induction`. Each rule of a mutual group proves some of the goals, and all of them
//! share the cases.

use super::application::{
    align, conclude, consume, consumed_count, first_fit, positions, replace, solve,
};
use super::arguments::{self, Subject, Subjects};
use super::motive::{Definition, Target, abstraction};
use super::naming::Style;
use super::normal_form::{Reduced, reduce};
use super::outline::{Layer, Motive, Origin, Outline};
use crate::context::RuleMethod;
use crate::goals::{self, Bindings, Fact, Failed, Goal, RuleInstance, TacticContext};
use crate::logic::{Logic, Name, Proposition, Term};
use crate::proof::methods::{Invocation, Result, State};

struct Induction<'a> {
    cx: &'a TacticContext<'a>,
    state: &'a State,
    /// How many of the first goals are proved together.
    count: usize,
    subjects: Subjects,
    arbitrary: Vec<Vec<(Name, Term)>>,
    taking: Vec<Option<Subject>>,
    facts: &'a [Fact],
    simplifies: bool,
    style: Style,
}

/// One rule, and the goals that its conclusion proves.
struct Claim {
    instance: RuleInstance,
    majors: usize,
    targets: Vec<Target>,
    definitions: Vec<Definition>,
    outline: Outline,
}

pub(in crate::proof::methods) fn induct(
    invocation: &Invocation,
    state: State,
) -> Result<Vec<State>> {
    let (cx, method) = (invocation.cx, RuleMethod::Induct);
    let induction = Induction {
        cx,
        state: &state,
        count: state.conjoined.clamp(1, state.goals.len()),
        subjects: arguments::subjects(invocation, invocation.scope, "")?,
        arbitrary: arguments::arbitrary(invocation),
        taking: arguments::subjects(invocation, invocation.scope, "taking")?.concat(),
        facts: invocation.chained,
        simplifies: !invocation.call.has_option("no_simp"),
        style: match invocation.call.name.name.as_str() {
            "induction" => Style::Induction,
            _ => Style::Induct,
        },
    };
    let next = match arguments::named_rules(invocation, method)? {
        Some(rules) if rules.len() > 1 && rules.len() <= induction.count => {
            Some(induction.apply(&rules, None)?)
        }
        Some(rules) => induction.apply_one_of(&rules, None)?,
        None => induction.by_default()?,
    };
    Ok(Vec::from_iter(next))
}

impl Induction<'_> {
    fn apply_one_of(&self, rules: &[Fact], namesake: Option<Term>) -> goals::Result<Option<State>> {
        first_fit(self.cx, rules, |rule| {
            self.apply(std::slice::from_ref(rule), namesake)
        })
    }

    /// By the rule of the first fact, or else by those of the subjects' types.
    fn by_default(&self) -> Result<Option<State>> {
        let (cx, method) = (self.cx, RuleMethod::Induct);
        let premises = if self.subjects.is_empty() {
            &self.state.goals[0].premises[..]
        } else {
            &[]
        };
        if let Some(fact) = self.facts.first().or(premises.first()) {
            let rules = arguments::rules_for_formula(cx, method, fact.term(cx.logic))?;
            if let Some(next) = self.apply_one_of(&rules, None)? {
                return Ok(Some(next));
            }
        }
        let mut choices = Vec::new();
        for part in &self.subjects {
            let Some(Some(last)) = part.last() else {
                return Ok(None);
            };
            choices.push(arguments::rules_for_type(cx, method, last.term)?);
        }
        if let ([rules], [Some(subject)]) = (&choices[..], &self.subjects.concat()[..]) {
            return Ok(self.apply_one_of(rules, (!subject.is_defined).then_some(subject.term))?);
        }
        let rules: Option<Vec<Fact>> = choices.iter().map(|all| all.first().cloned()).collect();
        let rules = rules.filter(|rules| (1..=self.count).contains(&rules.len()));
        Ok(rules.map(|rules| self.apply(&rules, None)).transpose()?)
    }

    /// Shares the goals out among the rules. Where there are more goals, those in a row that are
    /// about the same thing go together.
    fn share_out(&self, rules: usize) -> Vec<Vec<Goal>> {
        let (logic, goals) = (self.cx.logic, &self.state.goals[..self.count]);
        let topic = |goal: &Goal| goal.premises.first().map(|p| logic.head(p.term(logic)));
        let mut shares = vec![vec![goals[0].clone()]];
        for (index, goal) in goals.iter().enumerate().skip(1) {
            let current = shares.len() - 1;
            let mut subjects = self
                .subjects
                .get(current)
                .into_iter()
                .flatten()
                .flatten()
                .peekable();
            let is_alike = match subjects.peek() {
                Some(_) => subjects.all(|s| goal.formulas(logic).any(|f| logic.occurs(s.term, f))),
                None => topic(goal) == topic(&goals[index - 1]),
            };
            let waiting = rules - shares.len();
            if waiting == 0 || (is_alike && goals.len() - index > waiting) {
                shares[current].push(goal.clone());
            } else {
                shares.push(vec![goal.clone()]);
            }
        }
        shares
    }

    /// `namesake` is the variable after which the parameters of its type are named.
    fn apply(&self, rules: &[Fact], namesake: Option<Term>) -> goals::Result<State> {
        let (cx, logic) = (self.cx, self.cx.logic);
        let (mut tree, mut bindings) = (self.state.tree.clone(), self.state.tree.bindings.clone());
        if rules.len() < self.subjects.len() {
            return Err(Failed::NoResult);
        }
        let mut claims: Vec<Claim> = Vec::new();
        for (index, (rule, goals)) in rules.iter().zip(self.share_out(rules.len())).enumerate() {
            let mut claim = self.claim(rule, index, goals, rules.len() > 1, &mut bindings)?;
            if let Some(first) = claims.first() {
                solve(cx, &mut bindings, &first.common_unknowns(logic, &claim))?;
            }
            self.bind_motive(&mut claim, index, &mut bindings)?;
            claims.push(claim);
        }
        self.bind_remaining(&claims[0], &mut bindings)?;
        let cases = self.cases(&claims, namesake, &bindings)?;

        let (mut proved, mut classes) = (Vec::new(), Vec::new());
        for claim in claims {
            let applied = claim.instance.instantiated(cx, &bindings)?;
            classes.extend(applied.classes);
            let count = claim.targets.len();
            for (index, target) in claim.targets.into_iter().enumerate() {
                let all = conclude(
                    logic,
                    logic.mp_all(applied.theorem, &target.majors)?,
                    &cases,
                )?;
                let own = logic.conj_parts(all, count)?[index];
                proved.push(target.conclude(logic, own, &claim.definitions)?);
            }
        }
        let mut goals = replace(logic, &mut tree, proved, &cases, classes)?;
        goals.extend_from_slice(&self.state.goals[self.count..]);
        Ok(State {
            tree,
            goals,
            cases: self.style.cases(&rules[0], &cases),
            conjoined: 0,
        })
    }

    /// Instantiates a rule by its subjects, and proves its major premises.
    fn claim(
        &self,
        rule: &Fact,
        index: usize,
        goals: Vec<Goal>,
        is_mutual: bool,
        bindings: &mut Bindings,
    ) -> goals::Result<Claim> {
        let (cx, logic) = (self.cx, self.cx.logic);
        let instance = RuleInstance::new(logic, rule)?;
        solve(cx, bindings, &self.given(&instance, index)?)?;
        let majors = consumed_count(logic, rule, &instance);
        let from_facts = if is_mutual {
            0
        } else {
            majors.min(self.facts.len())
        };
        let (consumed, others) = self.facts.split_at(from_facts);
        let mut targets = Vec::new();
        for mut goal in goals {
            let mut proofs = Vec::new();
            for (premise, fact) in instance.premises.iter().zip(consumed) {
                proofs.push(consume(cx, bindings, premise.term, fact)?);
            }
            goals::insert(cx, &mut goal, others)?;
            for premise in &instance.premises[from_facts..majors] {
                let mut fits = |own: &Fact| solve(cx, bindings, &[(premise.term, own.term(logic))]);
                let place = goal.premises.iter().position(|own| fits(own).is_ok());
                proofs.push(goal.premises.remove(place.ok_or(Failed::NoResult)?).theorem);
            }
            targets.push(Target::new(goal, proofs));
        }
        Ok(Claim {
            instance,
            majors,
            targets,
            definitions: Vec::new(),
            outline: Outline::default(),
        })
    }

    /// The subjects go with the last variables of the conclusion.
    fn given(&self, instance: &RuleInstance, index: usize) -> goals::Result<Vec<(Term, Term)>> {
        let subjects = self.subjects.get(index).map_or(&[][..], Vec::as_slice);
        let unknowns = positions(self.cx.logic, instance.conclusion);
        align(
            &unknowns[unknowns.len().saturating_sub(subjects.len())..],
            subjects,
        )
    }

    /// Makes the conclusion of the rule say that its goals hold.
    fn bind_motive(
        &self,
        claim: &mut Claim,
        index: usize,
        bindings: &mut Bindings,
    ) -> goals::Result<()> {
        let (cx, logic) = (self.cx, self.cx.logic);
        let (head, arguments) = logic.strip_app(claim.instance.conclusion);
        let is_open = logic.as_unknown(head).is_some();
        let given = self.given(&claim.instance, index)?;
        let named = self.subjects.get(index).into_iter().flatten().flatten();
        let defined = std::iter::zip(&given, named).filter(|(_, subject)| subject.is_defined);
        let defined: Vec<Term> = defined.map(|(&(unknown, _), _)| unknown).collect();
        let mut subjects: Vec<(Term, Option<Term>)> = Vec::new();
        if is_open {
            guess_subjects(cx, &arguments, &claim.targets[0].goal, bindings);
            for &argument in &arguments {
                let subject = bindings.resolve(cx, argument);
                let own =
                    (defined.contains(&argument)).then(|| logic.fresh("x", logic.type_of(subject)));
                claim.definitions.extend(own.map(|own| (own, subject)));
                subjects.push((subject, own));
            }
        }
        let mut inducted = Vec::new();
        for &(subject, _) in subjects.iter().filter(|(_, own)| own.is_none()) {
            logic.collect_free_vars(subject, &mut inducted);
        }
        let equation = match self.simplifies {
            true => Layer::Equation,
            false => Layer::Assume(Outline::default(), Origin::Goal),
        };
        let arbitrary = self.arbitrary.get(index).map_or(&[][..], Vec::as_slice);
        let (mut formulas, mut outlines) = (Vec::new(), Vec::new());
        for target in &mut claim.targets {
            target.generalise(logic, arbitrary, &inducted, &claim.definitions);
            formulas.push(target.formula(logic, &claim.definitions));
            outlines.push(target.outline(&equation, claim.definitions.len()));
        }
        match outlines.len() {
            1 => claim.outline = outlines.remove(0),
            _ => claim.outline.conjuncts = outlines,
        }
        let value = abstraction(logic, &subjects, logic.conj_all(&formulas));
        solve(
            cx,
            bindings,
            &[(
                if is_open {
                    head
                } else {
                    claim.instance.conclusion
                },
                value,
            )],
        )
    }

    /// Gives the values after `taking:` to the unknowns that are left. The predicate of a mutual
    /// rule that no goal is about holds everywhere.
    fn bind_remaining(&self, claim: &Claim, bindings: &mut Bindings) -> goals::Result<()> {
        let (cx, logic) = (self.cx, self.cx.logic);
        let mut unknowns = Vec::new();
        for premise in claim.cases() {
            logic.collect_free_vars(premise.term, &mut unknowns);
        }
        unknowns.retain(|&unknown| {
            logic.as_unknown(bindings.resolve(cx, unknown)).is_some()
                && !logic.is_dictionary(unknown)
        });
        solve(cx, bindings, &align(&unknowns, &self.taking)?)?;
        for premise in claim.cases() {
            let head = logic.head(premise.open(logic).conclusion);
            let value = bindings.resolve(cx, head);
            if unknowns.contains(&head) && logic.as_unknown(value).is_some() {
                let arguments = logic.fresh_all("x", &logic.strip_fun(logic.type_of(value)).0);
                solve(
                    cx,
                    bindings,
                    &[(value, logic.lambdas(&arguments, Term::TRUE))],
                )?;
            }
        }
        Ok(())
    }

    fn cases(
        &self,
        claims: &[Claim],
        namesake: Option<Term>,
        bindings: &Bindings,
    ) -> goals::Result<Vec<Reduced>> {
        let (cx, logic, first) = (self.cx, self.cx.logic, &claims[0]);
        let motive = |claim: &Claim| -> Option<Motive> {
            let head = logic.head(claim.instance.conclusion);
            let pairs = first.common_unknowns(logic, claim);
            let (own, _) = pairs.into_iter().find(|&(_, other)| other == head)?;
            Some((logic.as_unknown(own)?, claim.outline.clone()))
        };
        let motives: Vec<Motive> = claims.iter().filter_map(motive).collect();
        let mut cases = Vec::new();
        for premise in first.cases() {
            let mut outline = Outline::of_case(logic, premise.term, &premise.shape, &motives);
            let term = bindings.resolve(cx, premise.term);
            if let Some(variable) = namesake {
                let shape = premise.shape.clone();
                outline.rename(&names_after(logic, variable, &Proposition { term, shape }));
            }
            cases.push(reduce(cx, term, &outline)?);
        }
        Ok(cases)
    }
}

impl Claim {
    fn cases(&self) -> &[Proposition] {
        &self.instance.premises[self.majors..]
    }

    /// The unknowns of two rules of a group that stand for the same variable of their cases.
    fn common_unknowns(&self, logic: &Logic, other: &Self) -> Vec<(Term, Term)> {
        let pair = |&(variable, unknown): &(Term, Term)| {
            let is_in_case = self.cases().iter().any(|p| logic.occurs(unknown, p.term));
            Some((unknown, other.instance.renaming.get(variable)?)).filter(|_| is_in_case)
        };
        self.instance
            .renaming
            .terms
            .iter()
            .filter_map(pair)
            .collect()
    }
}

/// Takes the first variables of the goal that fit for the subjects that nothing has determined.
fn guess_subjects(cx: &TacticContext, arguments: &[Term], goal: &Goal, bindings: &mut Bindings) {
    let logic = cx.logic;
    let mut variables = Vec::new();
    goal.formulas(logic)
        .for_each(|formula| logic.collect_free_vars(formula, &mut variables));
    for &argument in arguments {
        if logic.as_unknown(bindings.resolve(cx, argument)).is_none() {
            continue;
        }
        let taken: Vec<Term> = arguments.iter().map(|&a| bindings.resolve(cx, a)).collect();
        for &variable in variables
            .iter()
            .filter(|&&v| !taken.contains(&v) && !logic.is_dictionary(v))
        {
            if solve(cx, bindings, &[(argument, variable)]).is_ok() {
                break;
            }
        }
    }
}

/// The names of a case's parameters, with the variable's name for those of its type: `t1 x t2`.
fn names_after(logic: &Logic, variable: Term, case: &Proposition) -> Vec<Name> {
    let (own, operator) = (
        logic.hint(variable),
        logic.type_operator(logic.type_of(variable)),
    );
    let name = |&(name, parameter): &(Name, Term)| {
        if logic.type_operator(logic.type_of(parameter)) == operator {
            own
        } else {
            name
        }
    };
    let mut names: Vec<Name> = case.open(logic).parameters.iter().map(name).collect();
    if names.iter().filter(|&&name| name == own).count() > 1 {
        for (number, name) in (1..).zip(names.iter_mut().filter(|name| **name == own)) {
            *name = Name::new(&format!("{own}{number}"));
        }
    }
    names
}
