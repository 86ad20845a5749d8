//! Translates constructors and `case`. Numbers and characters have no constructors at run time, so
//! theirs become arithmetic and tests.

use super::terms::test;
use super::{Result, Translator};
use crate::codegen::ir::{Arm, Expr, Head, Primitive, Ty};
use crate::context::Variants;
use crate::evaluate::equations::case_constructors;
use crate::logic::{ConstName, Term};

impl Translator<'_> {
    pub(super) fn is_case(&self, constant: Term) -> bool {
        case_constructors(self.logic, self.context, constant).is_some()
    }

    /// A constructor with all its arguments.
    pub(super) fn construction(&mut self, term: Term, variant: usize) -> Result<Expr> {
        let logic = self.logic;
        let ty = self.type_of(term)?;
        if ty.head == Head::List {
            return self.list(term, ty);
        }
        let fields = self.values(&logic.strip_app(term).1)?;
        let operation = |primitive, operands| Expr::primitive(primitive, ty.clone(), operands);
        Ok(match (ty.head, variant) {
            (Head::Nat, _) => match &fields[..] {
                [Expr::Nat(number)] => Expr::Nat(number + 1),
                _ => operation(Primitive::Add, [fields, vec![Expr::Nat(1.into())]].concat()),
            },
            (Head::Int, 0) => operation(Primitive::IntOfNat, fields),
            (Head::Int, _) => {
                let magnitude = operation(Primitive::IntOfNat, fields);
                operation(Primitive::Subtract, vec![Expr::Int((-1).into()), magnitude])
            }
            (Head::Char, _) => {
                let shift_in = |high: u8, bit: &Expr| match bit {
                    Expr::Bool(bit) => Some(2 * high + u8::from(*bit)),
                    _ => None,
                };
                let code = fields.iter().try_rfold(0, shift_in);
                code.map_or_else(|| operation(Primitive::CharOfBits, fields), Expr::Char)
            }
            (Head::Ref | Head::Array, _) => return Err(self.no_addresses()),
            _ => Expr::Construct(ty, variant, fields),
        })
    }

    fn no_addresses(&self) -> super::Refusal {
        self.refuse("the address of a reference or an array is used as a number".to_owned())
    }

    fn list(&mut self, mut term: Term, ty: Ty) -> Result<Expr> {
        let (logic, mut elements) = (self.logic, Vec::new());
        while let Some([first, rest]) = logic.as_call(ConstName::Cons.name(), term) {
            elements.push(self.value(first)?);
            term = rest;
        }
        if logic.head_constant(term) == Some(ConstName::Nil.name()) {
            return Ok(Expr::List(ty, elements));
        }
        let cons = |rest, first| Expr::Construct(ty.clone(), 1, vec![first, rest]);
        Ok(elements.into_iter().rfold(self.value(term)?, cons))
    }

    pub(super) fn case(&mut self, term: Term) -> Result<Expr> {
        let logic = self.logic;
        let (head, arguments) = logic.strip_app(term);
        let count = case_constructors(logic, self.context, head).map_or(0, |all| all.len());
        let Some((branches, [scrutinee, further @ ..])) = arguments.split_at_checked(count) else {
            return self.closure(term);
        };
        let Some(variants) =
            Variants::of(logic, &self.context.datatypes, logic.type_of(*scrutinee))
        else {
            return Err(self.refuse(format!("`{}` is no datatype's `case`", self.print(head))));
        };
        let mut opened = Vec::new();
        for (index, &branch) in branches.iter().enumerate() {
            let fields = variants.fresh_fields(logic, index, branch);
            opened.push((self.apply(branch, &[&fields, further].concat()), fields));
        }
        if let Some((_, index)) = Variants::of_value(logic, &self.context.datatypes, *scrutinee) {
            let (body, fields) = &opened[index];
            let values = self.values(&logic.strip_app(*scrutinee).1)?;
            return self.with_fields(fields, values, *body);
        }
        let (ty, value) = (self.type_of(*scrutinee)?, self.value(*scrutinee)?);
        match ty.head {
            Head::Ref | Head::Array => Err(self.no_addresses()),
            Head::Unit => self.result(opened[0].0),
            Head::Bool => {
                let place = usize::from(variants.constructors[0] != Term::TRUE);
                Ok(Expr::branch(
                    value,
                    self.result(opened[place].0)?,
                    self.result(opened[1 - place].0)?,
                ))
            }
            Head::Nat | Head::Int | Head::Char if value.is_place() => {
                self.scalar_case(&value, &ty, &opened)
            }
            Head::Nat | Head::Int | Head::Char => {
                let variable = self.variable(logic.fresh("x", logic.type_of(*scrutinee)))?;
                let body = self.scalar_case(&Expr::Variable(variable), &ty, &opened)?;
                Ok(Expr::bind(variable, value, body))
            }
            _ => Ok(Expr::choice(value, ty, self.arms(&opened)?)),
        }
    }

    /// The arms for these bodies and fields. A body that several have, without their fields, comes once.
    fn arms(&mut self, opened: &[(Term, Vec<Term>)]) -> Result<Vec<Arm>> {
        let logic = self.logic;
        let count = |wanted: Term| opened.iter().filter(|(body, _)| *body == wanted).count();
        let bodies = opened.iter().map(|&(body, _)| body);
        let common = bodies
            .filter(|&body| count(body) > 1)
            .max_by_key(|&body| (count(body), logic.size(body)));
        let mut arms = Vec::new();
        for (index, (body, fields)) in opened.iter().enumerate() {
            if Some(*body) != common {
                let fields = fields
                    .iter()
                    .map(|&field| self.variable(field))
                    .collect::<Result<_>>()?;
                let (variant, body) = (Some(index), self.result(*body)?);
                arms.push(Arm {
                    variant,
                    fields,
                    body,
                });
            }
        }
        if let Some(body) = common {
            let (variant, fields, body) = (None, Vec::new(), self.result(body)?);
            arms.push(Arm {
                variant,
                fields,
                body,
            });
        }
        Ok(arms)
    }

    fn with_fields(&mut self, fields: &[Term], values: Vec<Expr>, body: Term) -> Result<Expr> {
        let fields = fields
            .iter()
            .map(|&field| self.variable(field))
            .collect::<Result<Vec<_>>>()?;
        let bind = |body, (field, value)| Expr::bind(field, value, body);
        Ok(fields
            .into_iter()
            .zip(values)
            .rfold(self.result(body)?, bind))
    }

    fn scalar_case(&mut self, value: &Expr, ty: &Ty, opened: &[(Term, Vec<Term>)]) -> Result<Expr> {
        let operation = |primitive, operands| Expr::primitive(primitive, ty.clone(), operands);
        let to_nat = |int| Expr::primitive(Primitive::NatOfInt, Ty::new(Head::Nat, []), vec![int]);
        let (is_first, values) = match ty.head {
            Head::Nat => {
                let before = operation(
                    Primitive::Subtract,
                    vec![value.clone(), Expr::Nat(1.into())],
                );
                let is_zero = test(Primitive::Equal, vec![value.clone(), Expr::Nat(0.into())]);
                (is_zero, [Vec::new(), vec![before]])
            }
            Head::Int => {
                let mirrored = operation(
                    Primitive::Subtract,
                    vec![Expr::Int((-1).into()), value.clone()],
                );
                let is_nonnegative =
                    test(Primitive::LessEq, vec![Expr::Int(0.into()), value.clone()]);
                (
                    is_nonnegative,
                    [vec![to_nat(value.clone())], vec![to_nat(mirrored)]],
                )
            }
            _ => {
                let (body, fields) = &opened[0];
                let bit = |place| test(Primitive::CharBit(place), vec![value.clone()]);
                return self.with_fields(fields, (0..fields.len()).map(bit).collect(), *body);
            }
        };
        let [first, second] = values;
        let first = self.with_fields(&opened[0].1, first, opened[0].0)?;
        let second = self.with_fields(&opened[1].1, second, opened[1].0)?;
        Ok(Expr::branch(is_first, first, second))
    }
}
