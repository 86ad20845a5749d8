//! Prints the primitives, as operators and as calls of the runtime.

use super::body::{Access, Body};
use super::code::{Code, Precedence, commas};
use crate::codegen::ir::{Callee, Expr, Primitive, Ty};

/// A literal as a machine word, which the operators of the runtime take on their right.
fn word(expr: &Expr) -> Option<Code> {
    let (Expr::Nat(value) | Expr::Int(value)) = expr else {
        return None;
    };
    i64::try_from(value)
        .ok()
        .map(|word| Code::new(Precedence::Prefix, word.to_string()))
}

impl Body<'_> {
    pub(super) fn primitive(
        &mut self,
        primitive: Primitive,
        result: &Ty,
        operands: &[Expr],
    ) -> Code {
        use Primitive::*;
        let path = self.printer.path(result);
        match primitive {
            Not => self.negation(&operands[0]),
            Equal | Less | LessEq => self.comparison(primitive, operands, false),
            Add => self.arithmetic("+", Precedence::Sum, operands),
            Subtract => self.arithmetic("-", Precedence::Sum, operands),
            Multiply => self.arithmetic("*", Precedence::Product, operands),
            Divide => self.arithmetic("/", Precedence::Product, operands),
            Modulo => self.arithmetic("%", Precedence::Product, operands),
            Negate => self.owned(&operands[0]).prefixed("-"),
            CharOfBits => {
                let bits = Vec::from_iter(operands.iter().map(|bit| self.owned(bit)));
                Code::atom(format!("runtime::character([{}])", commas(bits)))
            }
            CharBit(place) => Code::atom(format!(
                "runtime::character_bit({}, {place})",
                self.owned(&operands[0])
            )),
            Power => self.method("pow", operands, 0),
            IntOfNat => self.method("to_int", operands, 0),
            NatOfInt => self.method("to_nat", operands, 0),
            IsNone => self.method("is_none", operands, 0),
            IsEmpty => self.method("is_empty", operands, 0),
            Length => self.method("length", operands, 0),
            Contains => self.method("contains", operands, 0),
            ToList => self.method("to_list", operands, 0),
            Insert => self.method("with", operands, 1),
            Union => self.method("union", operands, 0),
            Difference => self.method("difference", operands, 0),
            Card => self.method("size", operands, 0),
            Update => self.method("update", operands, 2),
            Keys => self.method("keys", operands, 0),
            Values => self.method("values", operands, 0),
            Override => self.method("overridden", operands, 0),
            Restrict => self.method("restricted", operands, 0),
            Get => self.method("get", operands, 0),
            Read => self.read(&operands[0], &operands[1]),
            Set => self.method("set", operands, 1),
            Range => Code::call("List::range", &self.arguments(operands, 0)),
            SetOfList => Code::call("Set::of_list", &self.arguments(operands, 0)),
            NewRef => Code::call("Ref::new", &self.arguments(operands, 1)),
            NewArray => Code::call("Array::new", &self.arguments(operands, 1)),
            MakeArray => Code::call("Array::make", &self.arguments(operands, 0)),
            ArrayOfList => self.array_of_list(operands),
            UnsetArray => Code::call(&format!("{path}::unset"), &self.arguments(operands, 0)),
            EmptySet => Code::call(&format!("{path}::new"), &[]),
            EmptyMap => Code::call(&format!("{path}::empty"), &[]),
        }
    }

    /// The operands, borrowed but for the last `owned`.
    fn arguments(&mut self, operands: &[Expr], owned: usize) -> Vec<Code> {
        let argument = |(place, operand)| match place + owned < operands.len() {
            true => self.borrowed(operand),
            false => self.owned(operand),
        };
        operands.iter().enumerate().map(argument).collect()
    }

    fn method(&mut self, name: &str, operands: &[Expr], owned: usize) -> Code {
        self.receiver(&operands[0])
            .method(name, &self.arguments(&operands[1..], owned))
    }

    fn read(&mut self, reference: &Expr, select: &Expr) -> Code {
        let Expr::Closure(contents, part) = select else {
            unreachable!("a reference is read by a closure")
        };
        let select = self.scoped(|body| {
            let contents = body.declare(*contents, Access::Borrowed, part);
            Code::atom(format!("|{contents}| {}", body.owned(part)))
        });
        self.receiver(reference).method("read", &[select])
    }

    /// A range goes into an array without a list, which would take several times the array's memory.
    fn array_of_list(&mut self, operands: &[Expr]) -> Code {
        match &operands[0] {
            Expr::Call {
                callee: Callee::Primitive(Primitive::Range, _),
                operands,
                ..
            } => Code::call("Array::range", &self.arguments(operands, 0)),
            _ => Code::call("Array::of_list", &self.arguments(operands, 0)),
        }
    }

    fn arithmetic(&mut self, operator: &str, precedence: Precedence, operands: &[Expr]) -> Code {
        let mut operand = |expr| match self.place(expr) {
            (code, Access::Movable) => code,
            (code, access) => Self::borrowed_place(code, access),
        };
        let (left, right) = match (word(&operands[0]), operator) {
            (Some(_), "+" | "*") => (&operands[1], &operands[0]),
            _ => (&operands[0], &operands[1]),
        };
        operand(left).infix(
            operator,
            precedence,
            &word(right).unwrap_or_else(|| operand(right)),
        )
    }

    fn comparison(&mut self, primitive: Primitive, operands: &[Expr], is_denied: bool) -> Code {
        let mut operand = |expr| match self.place(expr) {
            (code, Access::Movable | Access::Kept) => code,
            (code, access) => Self::borrowed_place(code, access).prefixed("*"),
        };
        let [operator, mirrored] = match (primitive, is_denied) {
            (Primitive::Less, false) => ["<", ">"],
            (Primitive::Less, true) => [">=", "<="],
            (Primitive::LessEq, false) => ["<=", ">="],
            (Primitive::LessEq, true) => [">", "<"],
            (_, false) => ["==", "=="],
            (_, true) => ["!=", "!="],
        };
        let (left, operator, right) = match word(&operands[0]) {
            Some(_) => (&operands[1], mirrored, &operands[0]),
            None => (&operands[0], operator, &operands[1]),
        };
        operand(left).infix(
            operator,
            Precedence::Comparison,
            &word(right).unwrap_or_else(|| operand(right)),
        )
    }

    pub(super) fn negation(&mut self, test: &Expr) -> Code {
        let Expr::Call {
            callee: Callee::Primitive(primitive, _),
            operands,
            ..
        } = test
        else {
            return self.owned(test).prefixed("!");
        };
        match primitive {
            Primitive::Not => self.owned(&operands[0]),
            Primitive::IsNone => self.method("is_some", operands, 0),
            Primitive::Equal | Primitive::Less | Primitive::LessEq => {
                self.comparison(*primitive, operands, true)
            }
            _ => self.owned(test).prefixed("!"),
        }
    }
}
