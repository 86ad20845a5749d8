//! Translates types. The library's basic types have forms of their own, and datatypes are declared as met.

use super::{Result, Translator, returned};
use crate::codegen::ir::{Data, DataId, Field, Head, Ty, Variant};
use crate::context::Datatype;
use crate::evaluate::equations::Equation;
use crate::logic::{Name, Term, Type, TypeKind, TypeName};

pub(super) fn unit() -> Ty {
    Ty::new(Head::Unit, [])
}

fn built_in(operator: Name) -> Option<Head> {
    Some(match TypeName::try_from(operator).ok()? {
        TypeName::Array => Head::Array,
        TypeName::Char => Head::Char,
        TypeName::Int => Head::Int,
        TypeName::List => Head::List,
        TypeName::Nat => Head::Nat,
        TypeName::Option => Head::Option,
        TypeName::Prod => Head::Pair,
        TypeName::Ref => Head::Ref,
        TypeName::Set => Head::Set,
        TypeName::Unit => Head::Unit,
        _ => return None,
    })
}

impl<'a> Translator<'a> {
    pub(super) fn type_of(&mut self, term: Term) -> Result<Ty> {
        self.ty(self.logic.type_of(term))
    }

    pub(super) fn ty(&mut self, ty: Type) -> Result<Ty> {
        let logic = self.logic;
        if let Some(result) = returned(logic, ty) {
            return Ok(Ty::new(Head::Fun, [unit(), self.ty(result)?]));
        }
        let (head, arguments) = match (logic.type_kind(ty), logic.type_parts(ty)) {
            _ if ty == Type::BOOL => (Head::Bool, Vec::new()),
            (TypeKind::Var(name), _) => (Head::Parameter(name), Vec::new()),
            (TypeKind::Fun(domain, range), _) => (Head::Fun, vec![domain, range]),
            (_, Some((operator, arguments))) if let Some(head) = built_in(operator) => {
                (head, arguments)
            }
            (_, Some((_, arguments))) if let Some(datatype) = self.datatype_of(ty) => {
                let (id, kept) = self.data(datatype)?;
                (
                    Head::Data(id),
                    kept.iter().map(|&place| arguments[place]).collect(),
                )
            }
            _ => {
                let ty = self.context.signature.print_type(logic, ty);
                return Err(self.refuse(format!(
                    "the type `{ty}` is no datatype, so its values have no form"
                )));
            }
        };
        let arguments = arguments.into_iter().map(|argument| self.ty(argument));
        Ok(Ty::new(head, arguments.collect::<Result<Vec<_>>>()?))
    }

    fn datatype_of(&self, ty: Type) -> Option<&'a Datatype> {
        self.context
            .datatypes
            .of_type(self.logic, ty)
            .map(|datatype| &**datatype)
    }

    fn data(&mut self, datatype: &Datatype) -> Result<(DataId, Vec<usize>)> {
        if let Some(known) = self.datatypes.get(&datatype.name) {
            return Ok(known.clone());
        }
        let logic = self.logic;
        let (_, parameters) = logic
            .type_parts(datatype.ty)
            .unwrap_or((datatype.name, Vec::new()));
        let is_kept = |&place: &usize| self.keeps(datatype, place, &mut Vec::new());
        let kept: Vec<usize> = (0..parameters.len()).filter(is_kept).collect();
        let name_of = |&place: &usize| match logic.type_kind(parameters[place]) {
            TypeKind::Var(name) => Some(name),
            _ => None,
        };
        let record = self
            .context
            .signature
            .grammar()
            .records()
            .with_extension(datatype.name);
        let id = self.program.datatypes.alloc(Data {
            name: record.map_or(datatype.name, |record| record.name),
            parameters: kept.iter().filter_map(name_of).collect(),
            variants: Vec::new(),
            is_record: record.is_some(),
        });
        self.datatypes.insert(datatype.name, (id, kept.clone()));
        for constructor in &datatype.constructors {
            let mut fields = Vec::new();
            for (place, &ty) in constructor.fields.iter().enumerate() {
                let selector = match record {
                    Some(record) => Some(record.fields.get(place).unwrap_or(&record.more).selector),
                    None => self.selector(datatype, constructor.term, place),
                };
                fields.push(Field {
                    selector,
                    ty: self.ty(ty)?,
                });
            }
            let name = logic
                .head_constant(constructor.term)
                .unwrap_or(datatype.name);
            self.program.datatypes[id]
                .variants
                .push(Variant { name, fields });
        }
        Ok((id, kept))
    }

    /// Whether some field of a datatype depends on this parameter. Rust allows no other parameters.
    fn keeps(&self, datatype: &Datatype, place: usize, seen: &mut Vec<(Name, usize)>) -> bool {
        if seen.contains(&(datatype.name, place)) {
            return false;
        }
        seen.push((datatype.name, place));
        let parameter = self
            .logic
            .type_parts(datatype.ty)
            .map(|(_, all)| all[place]);
        let mut fields = datatype
            .constructors
            .iter()
            .flat_map(|constructor| &constructor.fields);
        parameter.is_some_and(|parameter| fields.any(|&field| self.depends(field, parameter, seen)))
    }

    fn depends(&self, ty: Type, parameter: Type, seen: &mut Vec<(Name, usize)>) -> bool {
        let (logic, mut arguments) = (self.logic, Vec::new());
        let mut declared = None;
        if let Some((domain, range)) = logic.as_fun(ty) {
            arguments = vec![domain, range];
        } else if let Some((operator, parts)) = logic.type_parts(ty) {
            arguments = parts;
            declared = self
                .datatype_of(ty)
                .filter(|_| built_in(operator).is_none());
        }
        ty == parameter
            || arguments.into_iter().enumerate().any(|(place, argument)| {
                self.depends(argument, parameter, seen)
                    && declared
                        .is_none_or(|datatype| self.keeps(datatype, place, &mut seen.clone()))
            })
    }

    /// The selector that the `datatype` command gave a field.
    fn selector(&self, datatype: &Datatype, constructor: Term, place: usize) -> Option<Name> {
        let logic = self.logic;
        let equations = self
            .context
            .facts
            .get(logic, &format!("{}.sel", datatype.name))?;
        equations.iter().find_map(|lemma| {
            let Equation { left, right, .. } = Equation::of(logic, lemma.statement);
            let (selector, value) = logic.as_app(left)?;
            let is_field = logic.head_constant(value) == logic.head_constant(constructor)
                && logic.strip_app(value).1.get(place) == Some(&right);
            logic.head_constant(selector).filter(|_| is_field)
        })
    }
}
