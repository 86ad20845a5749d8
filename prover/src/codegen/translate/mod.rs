//! Translates constants, with all that they call, into the intermediate language.
//!
//! A function's body comes from lemmas of the context, or is a primitive of the runtime. Anything else
//! is refused, with the chain of calls that leads to it.

mod calls;
mod cases;
mod classes;
mod commands;
mod equations;
mod patterns;
mod primitives;
mod quantifiers;
mod terms;
mod types;

use std::collections::VecDeque;
use std::fmt;

use la_arena::ArenaMap;
use rustc_hash::FxHashMap;

use super::ir::{
    DataId, Expr, Function, FunctionId, Program, Purpose, TraitId, Variable, VariableId,
};
use crate::context::Context;
use crate::logic::{Logic, Name, Subst, Term, Type, TypeKind, TypeName};
use crate::signature::Class;
use classes::Need;
use equations::Clause;

/// Why there is no code.
#[derive(Debug)]
pub(crate) struct Refusal {
    /// From what was asked for to the function that is at fault.
    chain: Vec<Name>,
    reason: String,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names: Vec<&str> = self.chain.iter().map(|name| name.base()).collect();
        names.dedup();
        match &names[..] {
            [] => write!(f, "the term cannot be run: {}", self.reason),
            [only] => write!(f, "`{only}` cannot be run: {}", self.reason),
            [first, .., last] => {
                let chain = names.join(" → ");
                write!(
                    f,
                    "`{first}` cannot be run: it leads to `{last}` ({chain}), and there {}",
                    self.reason
                )
            }
        }
    }
}

impl std::error::Error for Refusal {}

type Result<T> = std::result::Result<T, Refusal>;

/// The program whose entries are these constants, each at its most general type.
pub(crate) fn exports(logic: &Logic, context: &Context, constants: &[Name]) -> Result<Program> {
    let mut translator = Translator::new(logic, context);
    for &name in constants {
        let constant = context.signature.constant(logic, name);
        let constant =
            constant.ok_or_else(|| translator.refuse(format!("`{name}` is no constant")))?;
        let dictionary =
            |&(ty, kind): &(Type, Class)| context.signature.dictionary_for(logic, ty, kind);
        let dictionaries: Vec<Term> = constant
            .dictionaries
            .iter()
            .filter_map(dictionary)
            .collect();
        let types: Vec<Type> = dictionaries.iter().map(|&d| logic.type_of(d)).collect();
        let head = logic.constant(name, logic.funs(&types, constant.ty));
        let term = logic.normalize(logic.apps(constant.expansion.unwrap_or(head), &dictionaries));
        // A constant that gives a map, say, gives it as one value.
        let definition = translator.definition(head, name).ok();
        let arity = definition.map(|found| found.clauses[0].patterns.len());
        translator.declare_applied(
            name,
            Purpose::Entry,
            (term, arity),
            type_variables(logic, constant.ty),
        )?;
    }
    translator.finish()
}

/// The program whose one entry computes a closed term, or runs it if it is a command.
pub(crate) fn runnable(logic: &Logic, context: &Context, term: Term) -> Result<Program> {
    let mut translator = Translator::new(logic, context);
    let term = with_unit_for_other_types(logic, logic.normalize(term), &[]);
    let source = Source::new(Vec::new(), Body::Term(term), logic.type_of(term));
    translator.declare(Name::new(""), Purpose::Entry, source)?;
    translator.finish()
}

enum Body {
    Term(Term),
    Clauses(Vec<Clause>),
}

/// What a function is made from, in the logic's terms.
struct Source {
    type_parameters: Vec<Type>,
    parameters: Vec<Term>,
    body: Body,
    /// The type of the body. A function whose body is a command runs it.
    result: Type,
}

impl Source {
    fn new(parameters: Vec<Term>, body: Body, result: Type) -> Self {
        Self {
            type_parameters: Vec::new(),
            parameters,
            body,
            result,
        }
    }
}

/// What is known of a function besides its code.
#[derive(Default)]
struct Record {
    /// The function that first called it.
    caller: Option<FunctionId>,
    type_parameters: Vec<Type>,
    /// Each function that it calls, with the types for that one's parameters.
    calls: Vec<(FunctionId, Vec<Type>)>,
    /// What it needs of types, whether those are variables or not.
    needs: Vec<(Type, Need)>,
}

struct Translator<'a> {
    logic: &'a Logic,
    context: &'a Context,
    program: Program,
    records: ArenaMap<FunctionId, Record>,
    /// The functions whose bodies are still to be translated.
    pending: VecDeque<(FunctionId, Source)>,
    current: Option<FunctionId>,
    /// By the constant at the type of its equations.
    functions: FxHashMap<Term, FunctionId>,
    /// With the places of the parameters that the datatype keeps.
    datatypes: FxHashMap<Name, (DataId, Vec<usize>)>,
    traits: FxHashMap<Class, TraitId>,
    instances: FxHashMap<(Class, Name), Vec<FunctionId>>,
    variables: FxHashMap<Term, VariableId>,
}

impl<'a> Translator<'a> {
    fn new(logic: &'a Logic, context: &'a Context) -> Self {
        Self {
            logic,
            context,
            program: Program::default(),
            records: ArenaMap::default(),
            pending: VecDeque::new(),
            current: None,
            functions: FxHashMap::default(),
            datatypes: FxHashMap::default(),
            traits: FxHashMap::default(),
            instances: FxHashMap::default(),
            variables: FxHashMap::default(),
        }
    }

    fn refuse(&self, reason: String) -> Refusal {
        let callers = std::iter::successors(self.current, |&id| self.records[id].caller);
        let mut chain: Vec<Name> = callers.map(|id| self.program.functions[id].name).collect();
        chain.retain(|name| !name.as_str().is_empty());
        chain.reverse();
        Refusal { chain, reason }
    }

    fn print(&self, term: Term) -> String {
        self.context.signature.print(self.logic, term)
    }

    fn record(&mut self) -> &mut Record {
        let current = self
            .current
            .expect("terms are translated inside a function");
        &mut self.records[current]
    }

    /// The variable of the program for a variable of the logic.
    fn variable(&mut self, term: Term) -> Result<VariableId> {
        if let Some(&known) = self.variables.get(&term) {
            return Ok(known);
        }
        let (name, ty) = (self.logic.hint(term), self.ty(self.logic.type_of(term))?);
        let id = self.program.variables.alloc(Variable { name, ty });
        self.variables.insert(term, id);
        Ok(id)
    }

    /// Adds a function with its signature. Its body follows in [`Self::finish`].
    fn declare(&mut self, name: Name, purpose: Purpose, source: Source) -> Result<FunctionId> {
        let logic = self.logic;
        let type_name = |&ty: &Type| match logic.type_kind(ty) {
            TypeKind::Var(name) => Some(name),
            _ => None,
        };
        let id = self.program.functions.alloc(Function {
            name,
            purpose,
            type_parameters: source
                .type_parameters
                .iter()
                .filter_map(type_name)
                .collect(),
            bounds: Vec::new(),
            parameters: Vec::new(),
            result: types::unit(),
            body: Expr::Unit,
        });
        let record = Record {
            caller: self.current,
            type_parameters: source.type_parameters.clone(),
            ..Record::default()
        };
        self.records.insert(id, record);
        let caller = self.current.replace(id);
        let parameters = source
            .parameters
            .iter()
            .map(|&parameter| self.variable(parameter));
        let parameters = parameters.collect::<Result<_>>()?;
        let result = self.ty(returned(logic, source.result).unwrap_or(source.result))?;
        let function = &mut self.program.functions[id];
        (function.parameters, function.result) = (parameters, result);
        self.current = caller;
        self.pending.push_back((id, source));
        Ok(id)
    }

    /// Adds the function that applies a term to this many arguments, or else to all.
    fn declare_applied(
        &mut self,
        name: Name,
        purpose: Purpose,
        (term, arity): (Term, Option<usize>),
        type_parameters: Vec<Type>,
    ) -> Result<FunctionId> {
        let logic = self.logic;
        let (mut domains, _) = logic.strip_fun(logic.type_of(term));
        domains.truncate(arity.unwrap_or(usize::MAX));
        let parameters = logic.fresh_all("x", &domains);
        let body = logic.normalize(logic.apps(term, &parameters));
        let source = Source {
            type_parameters,
            ..Source::new(parameters, Body::Term(body), logic.type_of(body))
        };
        self.declare(name, purpose, source)
    }

    fn finish(mut self) -> Result<Program> {
        while !self.pending.is_empty() {
            while let Some((id, source)) = self.pending.pop_front() {
                self.current = Some(id);
                let term = match source.body {
                    Body::Term(term) => term,
                    Body::Clauses(clauses) => {
                        self.decision_tree(&source.parameters, clauses, source.result)?
                    }
                };
                let mut body = self.result(term)?;
                let function = &mut self.program.functions[id];
                body.loop_tail_calls(id, &function.parameters);
                function.body = body;
            }
            self.spread_needs()?;
        }
        self.record_bounds()?;
        Ok(self.program)
    }
}

/// What a command of this type returns, if it is the type of a command.
fn returned(logic: &Logic, ty: Type) -> Option<Type> {
    let (operator, arguments) = logic.type_parts(ty)?;
    (operator == TypeName::Heap.name()).then(|| arguments[0])
}

fn type_variables(logic: &Logic, ty: Type) -> Vec<Type> {
    let mut variables = Vec::new();
    logic.collect_type_vars(ty, &mut variables);
    variables
}

/// No caller decides a type variable that is not among `kept`, so any type will do for it.
fn with_unit_for_other_types(logic: &Logic, term: Term, kept: &[Type]) -> Term {
    let mut types = Subst::default();
    let others = logic
        .type_vars(term)
        .into_iter()
        .filter(|ty| !kept.contains(ty));
    let unit = logic.type_app(TypeName::Unit, &[]);
    types.types.extend(others.map(|ty| (ty, unit)));
    logic.instantiate(term, &types)
}
