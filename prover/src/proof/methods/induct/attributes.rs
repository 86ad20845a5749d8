//! The attributes that make one rule for induction or cases of another: `split_format`,
//! `case_product` and `params`. The result keeps the names of its cases.

use std::rc::Rc;

use super::application::{consumed_count, solve};
use crate::context::CaseTags;
use crate::goals::{
    Bindings, Fact, Failed, Result, RuleInstance, Schematic, TacticContext, collect_unknowns,
};
use crate::logic::{
    self, ConstName, Formula, LemmaName, Logic, MetaLayer, MetaShape, Name, Proposition, Subst,
    Term, Thm, Type, TypeName, name,
};
use crate::syntax::ast::Attribute;

fn halves(logic: &Logic, ty: Type) -> Option<[Type; 2]> {
    let (operator, arguments) = logic.type_parts(ty)?;
    (operator == TypeName::Prod.name()).then(|| [arguments[0], arguments[1]])
}

/// The components of a tuple, by projections.
fn projections(logic: &Logic, tuple: Term) -> logic::Result<Vec<Term>> {
    if halves(logic, logic.type_of(tuple)).is_none() {
        return Ok(vec![tuple]);
    }
    let side = |projection| projections(logic, logic.call(projection, &[tuple])?);
    Ok([side(ConstName::Fst)?, side(ConstName::Snd)?].concat())
}

/// A tuple of new variables, which are called after `stem` and join `made`.
fn new_tuple(logic: &Logic, stem: Name, ty: Type, made: &mut Vec<Term>) -> logic::Result<Term> {
    let Some([first, second]) = halves(logic, ty) else {
        let suffix = ('a'..='z').nth(made.len()).unwrap_or('z');
        made.push(logic.fresh(format!("{stem}{suffix}").as_str(), ty));
        return Ok(made[made.len() - 1]);
    };
    let parts = [
        new_tuple(logic, stem, first, made)?,
        new_tuple(logic, stem, second, made)?,
    ];
    logic.call(ConstName::Pair, &parts)
}

/// Values for the rule's predicates that take tuples, and for the variables that are those tuples.
fn currying(logic: &Logic, rule: &Fact) -> logic::Result<Subst> {
    let (mut calls, mut subst) = (Vec::new(), Subst::default());
    logic.visit(rule.term(logic), |part| {
        let is_call = rule.variables().contains(&logic.head(part));
        calls.extend(is_call.then(|| logic.strip_app(part)));
        !is_call
    });
    let is_tuple = |&term: &Term| halves(logic, logic.type_of(term)).is_some();
    for (head, arguments) in calls {
        for &argument in arguments
            .iter()
            .filter(|a| is_tuple(a) && rule.variables().contains(a))
        {
            if subst.get(argument).is_none() {
                let tuple = new_tuple(
                    logic,
                    logic.hint(argument),
                    logic.type_of(argument),
                    &mut Vec::new(),
                )?;
                subst.terms.push((argument, tuple));
            }
        }
        if arguments.iter().any(is_tuple) && subst.get(head).is_none() {
            let tuples = logic::exact::fresh_like(logic, &arguments);
            let parts = tuples.iter().map(|&tuple| projections(logic, tuple));
            let parts = parts.collect::<logic::Result<Vec<_>>>()?.concat();
            let types: Vec<Type> = parts.iter().map(|&part| logic.type_of(part)).collect();
            let curried = logic.fresh(
                logic.hint(head),
                logic.funs(&types, logic.type_of(logic.apps(head, &tuples))),
            );
            subst
                .terms
                .push((head, logic.lambdas(&tuples, logic.apps(curried, &parts))));
        }
    }
    Ok(subst)
}

/// `formula = ` the same with two parameters for each one that is a pair. Gives its layers too.
fn split_parameters(
    logic: &Logic,
    formula: Term,
    layers: &[MetaLayer],
) -> logic::Result<(Thm, Vec<MetaLayer>)> {
    let (first, equation, mut rest) = match (layers, logic.formula(formula)) {
        ([MetaLayer::Assume(shape), layers @ ..], Formula::Implies(premise, conclusion)) => {
            let (left, shape) = split_parameters(logic, premise, shape.layers())?;
            let (right, rest) = split_parameters(logic, conclusion, layers)?;
            let equation = logic.cong_args(logic.head(formula), &[left, right])?;
            (
                MetaLayer::Assume(shape.into_iter().collect()),
                equation,
                rest,
            )
        }
        ([MetaLayer::Fix(_), layers @ ..], Formula::Forall(predicate))
            if halves(logic, logic.domain_of(predicate)).is_some() =>
        {
            let split = logic.instance(LemmaName::SplitPairedAll, &[("P", predicate)])?;
            let layers = [&[name!("a"), name!("b")].map(MetaLayer::Fix), layers].concat();
            let (inner, layers) = split_parameters(logic, logic.sides(split)?.1, &layers)?;
            return Ok((logic.trans(split, inner)?, layers));
        }
        ([first @ MetaLayer::Fix(name), layers @ ..], Formula::Forall(predicate)) => {
            let variable = logic.fresh(*name, logic.domain_of(predicate));
            let (body, rest) =
                split_parameters(logic, logic.beta_app(predicate, variable), layers)?;
            (
                first.clone(),
                logic.cong_arg(logic.head(formula), logic.abs_all(&[variable], body)?)?,
                rest,
            )
        }
        _ => return Ok((logic.refl(formula), Vec::new())),
    };
    rest.insert(0, first);
    Ok((equation, rest))
}

/// `split_format (complete)`: the rule's predicates and parameters take the components of tuples.
pub(crate) fn split_format(logic: &Logic, fact: &Fact) -> Result<Fact> {
    let rule = fact.as_rule(logic)?;
    let subst = currying(logic, &rule)?;
    let curried = logic.normalized(logic.inst(rule.theorem, &subst))?;
    let (split, layers) = split_parameters(logic, logic.conclusion(curried), rule.shape.layers())?;
    let theorem = logic.eq_mp(split, curried)?;
    let projections = [
        logic.lemma(LemmaName::FstPair)?,
        logic.lemma(LemmaName::SndPair)?,
    ];
    let theorem = logic.eq_mp(
        logic.simplify_conv(&projections, logic.conclusion(theorem))?,
        theorem,
    )?;
    let mut variables = rule.variables().to_vec();
    (subst.terms.iter()).for_each(|&(_, value)| logic.collect_free_vars(value, &mut variables));
    let schematic = Schematic {
        variables,
        types: rule.types().to_vec(),
        classes: rule.classes().to_vec(),
    };
    Ok(rule
        .derived(theorem, layers.into_iter().collect())
        .with_schematic(logic, schematic))
}

/// `params`: new names for the first parameters of each premise.
pub(crate) fn with_parameter_names(
    logic: &Logic,
    fact: &Fact,
    attribute: &Attribute,
) -> Result<Fact> {
    let lists = attribute.arguments.split(|word| &*word.text == "and");
    let names: Vec<Vec<Name>> = lists
        .map(|list| list.iter().map(|word| word.as_name()).collect())
        .collect();
    let rule = fact.as_rule(logic)?;
    let renamed = |(index, premise): (usize, &MetaShape)| {
        let mut names = names.get(index).into_iter().flatten();
        let layer = |layer: &MetaLayer| match layer {
            MetaLayer::Fix(old) => MetaLayer::Fix(*names.next().unwrap_or(old)),
            other => other.clone(),
        };
        MetaLayer::Assume(premise.layers().iter().map(layer).collect())
    };
    let shape = rule.shape.premises().enumerate().map(renamed).collect();
    Ok(rule.derived(rule.theorem, shape))
}

/// One of the two rules of a product.
struct Factor {
    /// With its major premises assumed.
    theorem: Thm,
    classes: Vec<Term>,
    majors: Vec<Proposition>,
    cases: Vec<Proposition>,
    names: Vec<String>,
}

impl Factor {
    fn new(cx: &TacticContext, rule: &Fact, thesis: Term) -> Result<Self> {
        let (logic, mut bindings) = (cx.logic, Bindings::default());
        let instance = RuleInstance::new(logic, rule)?;
        solve(cx, &mut bindings, &[(instance.conclusion, thesis)])?;
        let applied = instance.instantiated(cx, &bindings)?;
        let resolved = |premise: &Proposition| Proposition {
            term: bindings.resolve(cx, premise.term),
            shape: premise.shape.clone(),
        };
        let mut majors: Vec<Proposition> = instance.premises.iter().map(resolved).collect();
        let cases = majors.split_off(consumed_count(logic, rule, &instance));
        let name = |index: usize| {
            let own = rule.cases.as_ref().and_then(|tags| tags.names.get(index));
            own.map_or_else(|| (index + 1).to_string(), Name::to_string)
        };
        Ok(Self {
            theorem: logic.mp_all(applied.theorem, &assumed(logic, &majors))?,
            classes: applied.classes,
            names: (0..cases.len()).map(name).collect(),
            majors,
            cases,
        })
    }

    /// Derives the thesis, which `prove` derives from the parameters and the premises of each case.
    fn analyse(
        &self,
        logic: &Logic,
        mut prove: impl FnMut(&[(Name, Term)], &[Proposition]) -> Result<Thm>,
    ) -> Result<Thm> {
        let mut theorem = self.theorem;
        for case in &self.cases {
            let opened = case.open(logic);
            let variables: Vec<Term> = opened
                .parameters
                .iter()
                .map(|&(_, variable)| variable)
                .collect();
            let proof = prove(&opened.parameters, &opened.premises)?;
            let closed = logic.close(&variables, &terms(&opened.premises), proof)?;
            theorem = logic.mp(theorem, closed).map_err(|_| Failed::NoResult)?;
        }
        Ok(theorem)
    }
}

fn terms(propositions: &[Proposition]) -> Vec<Term> {
    propositions
        .iter()
        .map(|proposition| proposition.term)
        .collect()
}

fn assumed(logic: &Logic, propositions: &[Proposition]) -> Vec<Thm> {
    propositions
        .iter()
        .map(|proposition| logic.assume(proposition.term))
        .collect()
}

/// `case_product`: the rule with a case `A_B` for each case `A` of the first and `B` of the second.
pub(crate) fn case_product(cx: &TacticContext, first: &Fact, second: &Fact) -> Result<Fact> {
    let logic = cx.logic;
    let thesis = logic.unknown(name!("P"), Type::BOOL);
    let (first, second) = (
        Factor::new(cx, first, thesis)?,
        Factor::new(cx, second, thesis)?,
    );
    let mut premises = [&first.majors[..], &second.majors].concat();
    let consumes = Some(premises.len());
    let proved = first.analyse(logic, |outer, known| {
        second.analyse(logic, |inner, more| {
            let (parameters, known) = ([outer, inner].concat(), [known, more].concat());
            let case = Proposition::atomic(thesis).under(logic, &parameters, &known);
            let values: Vec<Term> = parameters.iter().map(|&(_, variable)| variable).collect();
            let instance = logic.spec_all(logic.assume(case.term), &values)?;
            premises.push(case);
            Ok(logic.mp_all(instance, &assumed(logic, &known))?)
        })
    })?;
    let theorem = logic.discharge_all(&terms(&premises), proved)?;
    let mut schematic = Schematic {
        classes: [first.classes, second.classes].concat(),
        ..Schematic::default()
    };
    collect_unknowns(
        logic,
        logic.conclusion(theorem),
        &mut schematic.variables,
        &mut schematic.types,
    );
    let pairs = (first.names.iter()).flat_map(|a| {
        second
            .names
            .iter()
            .map(move |b| Name::new(&format!("{a}_{b}")))
    });
    let tags = CaseTags {
        names: pairs.collect(),
        consumes,
        constraints: 0,
    };
    let shape = premises
        .into_iter()
        .map(|premise| MetaLayer::Assume(premise.shape));
    let mut product = Fact::new(theorem, shape.collect()).with_schematic(logic, schematic);
    product.cases = Some(Rc::new(tags));
    Ok(product)
}
