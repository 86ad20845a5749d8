//! `instantiation` and `instance` for the classes `ord`, `order` and `linorder`.
//!
//! The operations on a type `t` are the constants `less_eq_t` and `less_t`, and its dictionary `t_dict`
//! pairs them. Text may use `≤` and `<` on `t` before the dictionary is defined, but no claim does.

use super::definition::{Equation, define, specify};
use super::infer::{Reader, Scope, defined_name};
use super::signature::{Class, Instance, Sort, Sorts};
use super::{ProofError, Prover, Theory, packages};
use crate::logic::{Lemma, Logic, Name, Term, Thm, Type, name};
use crate::search::RuleKind;
use crate::syntax::Error;
use crate::syntax::ast::{
    self, Arity, Binding, Command, CommandKind, Ident, Proof, ProofKind, Text,
};

const OPERATIONS: [&str; 2] = ["less_eq", "less"];

/// The type whose instance is being made.
#[derive(Clone)]
pub(super) struct Target {
    operator: Name,
    ty: Type,
    arguments: Vec<Sort>,
    sorts: Sorts,
    dictionary: Name,
}

impl Target {
    fn new(theory: &Theory, arity: &Arity) -> Result<Self, Error> {
        let (logic, signature) = (theory.logic, &theory.context.signature);
        let (operator, count) = signature.resolve_type(&arity.type_name)?;
        if count != arity.arguments.len() {
            let message = format!(
                "the type `{}` takes {count} arguments, but {} sorts are given",
                arity.type_name.name,
                arity.arguments.len()
            );
            return Err(Error::new(arity.type_name.span, message));
        }
        let (mut arguments, mut variables) = (Vec::new(), Vec::new());
        let mut sorts = Sorts::default();
        for (index, classes) in arity.arguments.iter().enumerate() {
            let variable = logic.type_var(match ('a'..='z').nth(index) {
                Some(letter) => Name::new(&format!("'{letter}")),
                None => Name::new(&format!("'a{index}")),
            });
            let sort = signature.read_sort(classes)?;
            sorts.add(variable, sort);
            variables.push(variable);
            arguments.push(sort);
        }
        let known = signature.instance(operator, Class::Ord);
        Ok(Self {
            operator,
            ty: match variables[..] {
                [domain, range] if operator == name!("fun") => logic.fun(domain, range),
                _ => logic.type_app(operator, &variables),
            },
            arguments,
            sorts,
            dictionary: known
                .and_then(|instance| instance.dictionary)
                .unwrap_or_else(|| theory.full_name(&format!("{}_dict", operator.base()))),
        })
    }

    fn instance(&self, class: Class) -> Instance {
        Instance {
            class,
            arguments: self.arguments.clone(),
            dictionary: Some(self.dictionary),
        }
    }

    /// `less_t` for `less`.
    fn own_name(&self, operation: &str) -> String {
        format!("{operation}_{}", self.operator.base())
    }

    /// The operation and the dictionary, if the term is `less_eq (t_dict …)` or `less (t_dict …)`.
    fn as_operation(&self, logic: &Logic, term: Term) -> Option<(&'static str, Term)> {
        let (function, dictionary) = logic.as_app(term)?;
        if logic.head_constant(dictionary) != Some(self.dictionary)
            || logic.as_app(function).is_some()
        {
            return None;
        }
        let operation = logic.head_constant(function)?.as_str();
        let operation = operation.strip_prefix("HOL.Orderings.")?;
        OPERATIONS
            .contains(&operation)
            .then_some((operation, dictionary))
    }

    /// `less_t` at the type of this dictionary, with the dictionaries of the type's arguments.
    fn own_operation(&self, theory: &Theory, operation: &str, dictionary: Term) -> Option<Term> {
        let logic = theory.logic;
        let name = theory.full_name(&self.own_name(operation));
        if !theory.context.signature.has_constant(name) {
            return None;
        }
        let element = *logic.type_parts(logic.type_of(dictionary))?.1.first()?;
        let (mut rest, _) = logic.strip_fun(logic.constant_type(name).ok()?);
        let wanted = rest.len().checked_sub(2)?;
        rest.truncate(wanted);
        // The operation may need the order of only some of the arguments.
        let mut subst = crate::logic::Subst::default();
        let general = logic.strip_fun(logic.constant_type(name).ok()?).0[wanted];
        if !logic.match_type(general, element, &mut subst) {
            return None;
        }
        let available = logic.strip_app(dictionary).1;
        let pick = |&ty: &Type| {
            let ty = logic.instantiate_type(ty, &subst.types);
            available.iter().copied().find(|&d| logic.type_of(d) == ty)
        };
        let arguments: Vec<Term> = rest.iter().map(pick).collect::<Option<_>>()?;
        let ty = logic.instantiate_type(logic.constant_type(name).ok()?, &subst.types);
        let term = logic.apps(logic.constant(name, ty), &arguments);
        (logic.type_of(term) == logic.funs(&[element, element], Type::BOOL)).then_some(term)
    }
}

/// Replaces `≤` and `<` on the type of an open instantiation by those of its operations that exist.
pub(super) fn with_own_operations(theory: &Theory, mut formula: Term) -> Term {
    let (logic, Some(target)) = (theory.logic, &theory.target) else {
        return formula;
    };
    logic.visit(formula, |part| {
        if let Some((operation, dictionary)) = target.as_operation(logic, part)
            && let Some(own) = target.own_operation(theory, operation, dictionary)
        {
            formula = logic.replace(formula, part, own);
        }
        true
    });
    formula
}

/// `instance t :: (s) c`, where `t` has its operations already.
pub(super) fn instance(theory: &mut Theory, arity: &Arity, proof: &Proof) -> Result<(), Error> {
    let sort = theory.context.signature.read_sort(&arity.sort)?;
    if sort.has(Class::Heap) {
        packages::heap_instance(theory, arity, proof)?;
    }
    if !sort.has(Class::Ord) {
        return Ok(());
    }
    let target = Target::new(theory, arity)?;
    let signature = &theory.context.signature;
    if signature.instance(target.operator, Class::Ord).is_none() {
        let message = format!(
            "`{}` has no `≤` and `<` yet; define them in an `instantiation`",
            arity.type_name.name
        );
        return Err(Error::new(arity.type_name.span, message));
    }
    prove_laws(theory, &target, sort, proof)
}

pub(super) fn instantiation(
    theory: &mut Theory,
    command: &ast::Instantiation,
) -> Result<(), Error> {
    let arity = &command.arity;
    let target = Target::new(theory, arity)?;
    let signature = &theory.context.signature;
    let is_new = signature.read_sort(&arity.sort)?.has(Class::Ord)
        && signature.instance(target.operator, Class::Ord).is_none();
    let mut rest: Vec<&Command> = command.body.iter().collect();
    if is_new {
        theory.target = Some(target.clone());
        let postponed = define_dictionary(theory, &target, &command.body);
        theory.target = None;
        rest = postponed?;
    }
    rest.into_iter().for_each(|command| theory.command(command));
    instance(theory, arity, &command.proof)?;
    command
        .rest
        .iter()
        .for_each(|command| theory.command(command));
    Ok(())
}

/// A definition written with `≤` or `<` on the left, to be restated once those exist.
struct Written<'a> {
    own: Lemma,
    formula: Term,
    binding: &'a Binding,
}

/// Runs the definitions of the body and defines the dictionary. Gives the other commands.
fn define_dictionary<'a>(
    theory: &mut Theory,
    target: &Target,
    body: &'a [Command],
) -> Result<Vec<&'a Command>, Error> {
    let logic = theory.logic;
    let parameters = target.sorts.dictionaries(logic, target.ty);
    let dict = logic.type_app(name!("HOL.Orderings.dict"), &[target.ty]);
    let domains: Vec<Type> = parameters.iter().map(|&d| logic.type_of(d)).collect();
    let ty = logic.funs(&domains, dict);
    let ident = Ident {
        name: target.dictionary.base().into(),
        span: theory.span,
    };
    let signature = &mut theory.context.signature;
    signature.new_constant_name(&ident)?;
    signature.declare_constant(logic, target.dictionary, ty, &Sorts::default(), None)?;
    signature.declare_instance(target.operator, target.instance(Class::Ord));
    logic.declare_constant(target.dictionary, ty);
    let dictionary = logic.apps(logic.constant(target.dictionary, ty), &parameters);

    let (mut written, mut postponed) = (Vec::new(), Vec::new());
    let operations =
        |theory: &Theory| OPERATIONS.map(|o| target.own_operation(theory, o, dictionary));
    for command in body {
        let count = theory.claims().len();
        match &command.kind {
            _ if operations(theory).iter().all(Option::is_some) => postponed.push(command),
            CommandKind::Definition(definition) => {
                match define_operation(theory, target, definition)? {
                    Some(definition) => written.push(definition),
                    None => theory.command(command),
                }
            }
            CommandKind::Function(_) | CommandKind::Inductive(_) | CommandKind::Syntax(_) => {
                theory.command(command);
            }
            _ => postponed.push(command),
        }
        let mut lemmas = theory.claims().skip(count).flat_map(|claim| claim.lemmas());
        if lemmas.any(|lemma| mentions(logic, lemma.statement, target.dictionary)) {
            let message = "this uses the order that is being defined before both `≤` and `<` exist";
            return Err(Error::new(command.span, message));
        }
    }

    let [Some(less_eq), Some(less)] = operations(theory) else {
        let missing = OPERATIONS[usize::from(operations(theory)[0].is_some())];
        let ty = theory
            .context
            .signature
            .print_type(logic, logic.funs(&[target.ty; 2], Type::BOOL));
        let message = format!(
            "the instantiation does not define `{}` of type {ty}",
            target.own_name(missing)
        );
        return Err(Error::new(theory.span, message));
    };
    let pair = logic.call(name!("HOL.Orderings.Dict"), &[less_eq, less])?;
    let pairing = specify(theory, target.dictionary, &parameters, pair);
    let mut bridges = Vec::new();
    for (operation, own) in OPERATIONS.into_iter().zip([less_eq, less]) {
        let (x, y) = (logic.var("x", target.ty), logic.var("y", target.ty));
        let class = logic.call(
            Name::new(&format!("HOL.Orderings.{operation}")),
            &[dictionary, x, y],
        )?;
        let statement = logic.equation(class, logic.apps(own, &[x, y]));
        let local = format!("{}.{operation}", target.dictionary.base());
        let bridge = theory.lemma(&local, statement, move |prover| {
            restate(
                prover,
                pairing,
                prover.logic.refl(prover.logic.apps(own, &[x, y])),
                statement,
            )
        });
        let name = logic.head_constant(own);
        if !written.iter().any(|w| name == defined(logic, w.own)) {
            bridges.push(bridge);
        }
    }
    // An operation defined under its own name is reached from `≤` or `<` through its bridge.
    for bridge in bridges {
        theory.add_rule(bridge, RuleKind::Rewrite, None)?;
    }
    for Written {
        own,
        formula,
        binding,
    } in written
    {
        let local = own.name.base();
        let lemma = theory.lemma(local, formula, move |prover| {
            restate(prover, pairing, prover.logic.cite(own), formula)
        });
        theory.bind(binding, &[lemma])?;
        theory.context.defaults.add_under(target.dictionary, lemma);
    }
    Ok(postponed)
}

fn defined(logic: &Logic, definition: Lemma) -> Option<Name> {
    logic.head_constant(logic.as_equation(definition.statement)?.0)
}

fn mentions(logic: &Logic, term: Term, constant: Name) -> bool {
    let mut found = false;
    logic.visit(term, |part| {
        found |= logic.head_constant(part) == Some(constant);
        !found
    });
    found
}

/// Proves `statement` from a theorem that has the type's own operations in place of `≤` and `<`.
fn restate(prover: &Prover, pairing: Lemma, own: Thm, statement: Term) -> Result<Thm, ProofError> {
    let logic = prover.logic;
    let equations = [
        logic.cite(pairing),
        logic.lemma(name!("HOL.Orderings.less_eq_Dict"))?,
        logic.lemma(name!("HOL.Orderings.less_Dict"))?,
    ];
    let unfolded = logic.simplify_conv(&equations, statement)?;
    Ok(logic.eq_mp_back(unfolded, logic.normalized(own)?)?)
}

/// Defines `less_t` or `less_eq_t`, if the left side of the definition is `a < b` or `a ≤ b`.
fn define_operation<'a>(
    theory: &mut Theory,
    target: &Target,
    definition: &'a ast::Definition,
) -> Result<Option<Written<'a>>, Error> {
    let (logic, text) = (theory.logic, &definition.clause.text);
    let head = defined_name(&theory.context.signature, text);
    if head.is_ok_and(|head| !OPERATIONS.contains(&head.name.as_str())) {
        return Ok(None);
    }
    let (formula, sorts) = read_at_target(theory, target, text)?;
    let left = logic.as_equation(formula).map_or(formula, |(left, _)| left);
    let (function, arguments) = logic.strip_app(left);
    let written = logic.apps(function, &arguments[..arguments.len().min(1)]);
    let Some((operation, _)) = target.as_operation(logic, written) else {
        let message = format!(
            "the left side must be `a ≤ b` or `a < b`, on the type `{}`",
            target.operator.base()
        );
        return Err(Error::new(text.span, message));
    };
    let name = Ident {
        name: target.own_name(operation).as_str().into(),
        span: text.span,
    };
    let head = logic.fresh(name.name.as_str(), logic.type_of(written));
    let own = with_own_operations(theory, logic.replace(formula, written, head));
    let equation = Equation::of(theory, head, own, text.span)?;
    Ok(Some(Written {
        own: define(theory, &name, &equation, &sorts, None)?,
        formula,
        binding: &definition.clause.binding,
    }))
}

/// Reads an equation for `≤` or `<`. Operands whose type nothing else decides get the target's.
fn read_at_target(theory: &Theory, target: &Target, text: &Text) -> Result<(Term, Sorts), Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let mut scope = Scope::default();
    let mut read = Reader::new(logic, signature, &scope)
        .formulas([text])
        .read()?;
    if let Some((left, _)) = logic.as_equation(read.terms[0])
        && let [dictionary, a, b] = logic.strip_app(left).1[..]
        && logic.head_constant(dictionary) != Some(target.dictionary)
    {
        scope.assume_sorts(&target.sorts);
        for operand in [a, b].into_iter().filter(|&operand| logic.is_var(operand)) {
            scope.fix(logic, logic.var(logic.hint(operand), target.ty));
        }
        read = Reader::new(logic, signature, &scope)
            .formulas([text])
            .read()?;
    }
    Ok((read.terms[0], read.sorts))
}

/// Proves `order t_dict` or `linorder t_dict`, and lets the search and type inference use it.
fn prove_laws(
    theory: &mut Theory,
    target: &Target,
    sort: Sort,
    proof: &Proof,
) -> Result<(), Error> {
    let (class, word) = match () {
        () if sort.has(Class::Linorder) => (Class::Linorder, "linorder"),
        () if sort.has(Class::Order) => (Class::Order, "order"),
        () => return Ok(()),
    };
    let logic = theory.logic;
    let general = logic.constant_type(target.dictionary)?;
    let parameters = target.sorts.dictionaries(logic, target.ty);
    if logic.strip_fun(general).0.len() != parameters.len() {
        let message = "the same arguments of the type must be ordered as in its first instance";
        return Err(Error::new(theory.span, message));
    }
    let dictionary = logic.apps(
        logic.constant(target.dictionary, {
            let domains: Vec<Type> = parameters.iter().map(|&d| logic.type_of(d)).collect();
            logic.funs(
                &domains,
                logic.type_app(name!("HOL.Orderings.dict"), &[target.ty]),
            )
        }),
        &parameters,
    );
    let laws = logic.call(Name::new(&format!("HOL.Orderings.{word}")), &[dictionary])?;
    let premises = target.sorts.premises(logic);
    let statement = logic.implies_all(&premises, laws);
    let proof = proof.clone();
    let derive = move |prover: &Prover| {
        let logic = prover.logic;
        let definitions = [
            logic.lemma(name!("HOL.Orderings.linorder_def"))?,
            logic.lemma(name!("HOL.Orderings.order_def"))?,
        ];
        let unfolded = logic.simplify_conv(&definitions, laws)?;
        let theorem = prove_each(prover, &premises, logic.sides(unfolded)?.1, &proof)?;
        Ok(logic.discharge_all(&premises, logic.eq_mp_back(unfolded, theorem)?)?)
    };
    let what = format!("`{}` is of class {word}", target.operator.base());
    theory.decide(|prover| match derive(prover) {
        Ok(_) => Ok(Vec::new()),
        Err(error) => Err(prover.refusal(error, &what)),
    })?;
    let local = format!("{}_{word}", target.operator.base());
    let lemma = theory.lemma(&local, statement, derive);
    theory.register_instance(lemma)?;
    let instance = target.instance(class);
    theory
        .context
        .signature
        .declare_instance(target.operator, instance);
    Ok(())
}

/// Proves the laws one by one, so that a failure names the law. A script is for all of them.
fn prove_each(
    prover: &Prover,
    premises: &[Term],
    laws: Term,
    proof: &Proof,
) -> Result<Thm, ProofError> {
    let logic = prover.logic;
    if let Some((first, second)) = logic.as_binary(Term::CONJ, laws)
        && !matches!(proof.kind, ProofKind::Script(_))
    {
        let first = prove_each(prover, premises, first, proof)?;
        return Ok(logic.conj_intro(first, prove_each(prover, premises, second, proof)?)?);
    }
    let theorem = prover.prove(&[], logic.implies_all(premises, laws), proof)?;
    let assumed: Vec<Thm> = premises.iter().map(|&p| logic.assume(p)).collect();
    Ok(logic.mp_all(theorem, &assumed)?)
}
