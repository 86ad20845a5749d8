//! Translates the call of a constant: to a primitive, a constructor, a method, a field or a function.
//!
//! Dictionaries are dropped. A type has one of each kind, so the type says which is meant.

use super::equations::Definition;
use super::{Body, Result, Source, Translator, returned, type_variables};
use crate::codegen::ir::{Callee, Expr, FunctionId, Head, Purpose};
use crate::context::Variants;
use crate::evaluate::equations::Source as Lemmas;
use crate::logic::{ConstName, Name, Subst, Term, Type};
use crate::signature::Class;

impl Translator<'_> {
    pub(super) fn call(&mut self, term: Term, name: Name, runs: bool) -> Result<Expr> {
        let (logic, signature) = (self.logic, &self.context.signature);
        let (constant, all) = logic.strip_app(term);
        let count = all
            .iter()
            .take_while(|&&argument| logic.is_dictionary(argument))
            .count();
        let (dictionaries, arguments) = all.split_at(count);
        let is_implied = |&dictionary: &Term| {
            logic.is_var(dictionary)
                || signature.implied_dictionary(logic, logic.type_of(dictionary))
                    == Some(dictionary)
        };
        if !dictionaries.iter().all(is_implied) {
            let reason = format!(
                "`{}` is used with operations other than those of its type",
                name.base()
            );
            return Err(self.refuse(reason));
        }
        if let Some(equal) = self.restated(term, name, arguments)? {
            return self.result(equal);
        }
        let class = dictionaries
            .first()
            .and_then(|&first| Class::of_dictionary_type(logic, logic.type_of(first)));
        if let Some(expr) =
            self.primitive(term, (name, class.map(|(_, carrier)| carrier)), arguments)?
        {
            return Ok(expr);
        }
        if let Some(own) = signature.specialised(logic, name, logic.apps(constant, dictionaries)) {
            return self.result(self.apply(own, arguments));
        }
        if let Some((_, variant)) = Variants::of_value(logic, &self.context.datatypes, term) {
            return self.construction(term, variant);
        }
        if signature.constructor(name).is_some() {
            return self.partial_call(term);
        }
        if let Some((class, carrier)) = class
            && class.operations().contains(&name)
            && self.code_lemmas(constant, name).is_empty()
        {
            return self.class_operation(term, (class, carrier), runs);
        }
        // At a known type, a comprehension such as an interval may have a bound that it lacks in general.
        if name.is_in_library()
            && Lemmas::ForValues
                .lemmas(logic, self.context, constant, name)
                .is_empty()
            && let Some(predicate) = self.predicate_of(term)
            && let Ok(set) = logic.call(ConstName::Collect, &[predicate])
        {
            return self.value(logic.normalize(set));
        }
        let definition = self.definition(constant, name)?;
        let Some((own, further)) = arguments.split_at_checked(definition.clauses[0].patterns.len())
        else {
            return self.partial_call(term);
        };
        if let (Some(place), &[value]) = (self.selected_field(&definition), own)
            && let ty = self.type_of(value)?
            && matches!(ty.head, Head::Pair | Head::Data(_))
        {
            self.program.lemmas.push(definition.clauses[0].lemma);
            let field = Expr::Field(self.value(value)?.into(), ty, place);
            return self.applied(field, further, runs);
        }
        let mut instance = Subst::default();
        logic.match_term(definition.constant, constant, &mut instance);
        let is_command = returned(logic, logic.type_of(definition.clauses[0].right)).is_some();
        let function = self.function(name, definition)?;
        let parameters = self.records[function].type_parameters.iter();
        let types: Vec<Type> = parameters
            .map(|&ty| logic.instantiate_type(ty, &instance.types))
            .collect();
        let type_arguments = types.iter().map(|&ty| self.ty(ty)).collect::<Result<_>>()?;
        self.record().calls.push((function, types));
        let call = Expr::Call {
            callee: Callee::Function(function, type_arguments),
            operands: self.values(own)?,
            is_command,
        };
        self.applied(call, further, runs && !is_command)
    }

    /// The place of the field, if the definition only selects one from a type with one constructor.
    pub(super) fn selected_field(&self, definition: &Definition) -> Option<usize> {
        let logic = self.logic;
        let clause = definition
            .clauses
            .first()
            .filter(|clause| clause.guards.is_empty())?;
        let &[pattern] = &clause.patterns[..] else {
            return None;
        };
        let (variants, _) = Variants::of_value(logic, &self.context.datatypes, pattern)?;
        let (_, fields) = logic.strip_app(pattern);
        let are_variables = fields.iter().all(|&field| logic.is_var(field))
            && logic.free_vars(pattern).len() == fields.len();
        let place = fields.iter().position(|&field| field == clause.right)?;
        (variants.constructors.len() == 1 && are_variables).then_some(place)
    }

    fn function(&mut self, name: Name, definition: Definition) -> Result<FunctionId> {
        let (logic, Definition { constant, clauses }) = (self.logic, definition);
        if let Some(&known) = self.functions.get(&constant) {
            return Ok(known);
        }
        let parameter = |(place, &first): (usize, &Term)| {
            self.named_after(
                clauses.iter().map(|clause| clause.patterns[place]),
                logic.type_of(first),
            )
        };
        let source = Source {
            type_parameters: type_variables(logic, logic.type_of(constant)),
            parameters: clauses[0]
                .patterns
                .iter()
                .enumerate()
                .map(parameter)
                .collect(),
            result: logic.type_of(clauses[0].right),
            body: Body::Clauses(clauses),
        };
        let id = self.declare(name, Purpose::Equations, source)?;
        self.functions.insert(constant, id);
        Ok(id)
    }
}
