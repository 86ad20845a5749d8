//! Recognising and printing the terms that have built-in syntax.

use super::Printer;
use crate::logic::{ConstName, Name, Term, Type, name};
use crate::signature::DatatypeInfo;
use crate::syntax::MAX_PRIORITY;
use crate::syntax::inner::{BINDING_FORM, RELATION, UPDATE};

pub(super) enum Form<'a> {
    Items(&'static str, Vec<Term>, &'static str),
    /// An operator that is not a constant's own notation, with the priorities of both sides.
    Infix(Term, &'static str, Term, [u16; 3]),
    /// The target, the three delimiters, the place and the value.
    Update(Term, [&'static str; 3], [Term; 2]),
    If([Term; 3]),
    Let(Term, Term),
    Do(Term),
    Lambda(Term),
    Case(&'a DatatypeInfo, Vec<Term>, Term),
    Collect(Term),
    /// `∑` or `∏`, the function and the set.
    Big(&'static str, Term, Term),
    Witness(Type),
}

impl<'a> Printer<'a> {
    /// The items of `add a (add b empty)`.
    fn items(&self, add: Name, empty: Name, mut rest: Term) -> Option<Vec<Term>> {
        let mut items = Vec::new();
        while let Some([item, tail]) = self.logic.as_call(add, rest) {
            items.push(item);
            rest = tail;
        }
        self.logic.as_call::<0>(empty, rest).map(|_| items)
    }

    /// The form of a constant with its first arguments, and how many of them it takes.
    pub(super) fn special_form(
        &self,
        name: Name,
        head: Term,
        arguments: &[Term],
    ) -> Option<(Form<'a>, usize)> {
        let logic = self.logic;
        let whole = |count| logic.apps(head, &arguments[..count]);
        for (add, empty, open, close) in [
            (ConstName::Cons.name(), ConstName::Nil.name(), "[", "]"),
            (
                ConstName::Insert.name(),
                ConstName::EmptySet.name(),
                "{",
                "}",
            ),
            (
                ConstName::AddMset.name(),
                ConstName::EmptyMset.name(),
                "{#",
                "#}",
            ),
        ] {
            if name == empty {
                let close = if open == "{#" { "}" } else { close };
                return Some((Form::Items(open, Vec::new(), close), 0));
            } else if name == add && arguments.len() == 2 {
                return Some((
                    Form::Items(open, self.items(add, empty, whole(2))?, close),
                    2,
                ));
            }
        }
        Some(match *arguments {
            [] if name == ConstName::Unity.name() => (Form::Items("(", Vec::new(), ")"), 0),
            [] if name == ConstName::TypeWitness.name() => {
                (Form::Witness(logic.as_fun(logic.type_of(head))?.0), 0)
            }
            [first, mut rest] if name == ConstName::Pair.name() => {
                let mut items = vec![first];
                while let Some([item, tail]) = logic.as_call(name, rest) {
                    items.push(item);
                    rest = tail;
                }
                items.push(rest);
                (Form::Items("(", items, ")"), 2)
            }
            [left, right] if head == Term::IFF => {
                (Form::Infix(left, " ⟷ ", right, [26, 26, 25]), 2)
            }
            [positive] if head == Term::NOT => (self.negated_operator(positive)?, 1),
            [a, b, c, ..] if name == ConstName::If.name() => (Form::If([a, b, c]), 3),
            [value, function, ..] if name == ConstName::Let.name() => {
                (Form::Let(value, function), 2)
            }
            [_, _] if name == ConstName::Bind.name() => (Form::Do(whole(2)), 2),
            [_] if name == ConstName::CaseProd.name() => (Form::Lambda(whole(1)), 1),
            [predicate] if name == ConstName::Collect.name() => (Form::Collect(predicate), 1),
            [_, _, function, set] if logic.is_abs(function) && name == ConstName::Sum.name() => {
                (Form::Big("∑", function, set), 4)
            }
            [_, _, function, set] if logic.is_abs(function) && name == ConstName::Prod.name() => {
                (Form::Big("∏", function, set), 4)
            }
            [list, index, value] if name == ConstName::ListUpdate.name() => {
                (Form::Update(list, ["[", " := ", "]"], [index, value]), 3)
            }
            [function, point, value, ..] if name == ConstName::FunUpd.name() => {
                let some = self.signature.library_constant(name!("Some"));
                let form = match some.and_then(|some| logic.as_call(some, value)) {
                    Some([value]) => Form::Update(function, ["(", " ↦ ", ")"], [point, value]),
                    None => Form::Update(function, ["(", " := ", ")"], [point, value]),
                };
                (form, 3)
            }
            _ => {
                let datatype = self
                    .signature
                    .owners
                    .peek_latest(name)
                    .filter(|found| found.case_constant == name)?;
                let count = datatype.constructors.len();
                let scrutinee = *arguments.get(count)?;
                (
                    Form::Case(datatype, arguments[..count].to_vec(), scrutinee),
                    count + 1,
                )
            }
        })
    }

    fn negated_operator(&self, positive: Term) -> Option<Form<'a>> {
        let (head, arguments) = self.logic.strip_app(positive);
        let notation = self
            .signature
            .grammar()
            .notation(self.logic.head_constant(head)?)?;
        let symbol = match notation.as_infix()?.1.as_str() {
            "=" => " ≠ ",
            "∈" => " ∉ ",
            "∈#" => " ∉# ",
            _ => return None,
        };
        let [left, right] = arguments[..] else {
            return None;
        };
        Some(Form::Infix(
            left,
            symbol,
            right,
            [RELATION + 1, RELATION + 1, RELATION],
        ))
    }

    pub(super) fn form(&mut self, form: Form, least: u16) {
        let priority = match form {
            Form::Lambda(function) => return self.lambda(function, least),
            Form::Infix(.., [_, _, priority]) => priority,
            Form::Update(..) => UPDATE,
            Form::If(_) | Form::Let(..) | Form::Case(..) | Form::Big(..) => BINDING_FORM,
            // A block needs no parentheses here, but in Isabelle it does.
            Form::Do(_) => UPDATE,
            _ => MAX_PRIORITY,
        };
        self.phrase(priority, least, |this| match form {
            Form::Items(open, items, close) => {
                this.put(open);
                for (index, &item) in items.iter().enumerate() {
                    this.put(if index == 0 { "" } else { ", " });
                    this.term(item, 0);
                }
                this.put(close);
            }
            Form::Infix(left, symbol, right, [before, after, _]) => {
                this.sequence(&[("", left, before), (symbol, right, after)]);
            }
            Form::Update(target, [open, arrow, close], [place, value]) => {
                this.sequence(&[
                    ("", target, MAX_PRIORITY),
                    (open, place, 0),
                    (arrow, value, 0),
                ]);
                this.put(close);
            }
            Form::If([condition, yes, no]) => {
                this.sequence(&[
                    ("if ", condition, 0),
                    (" then ", yes, 0),
                    (" else ", no, BINDING_FORM),
                ]);
            }
            Form::Let(value, function) => this.let_in(value, function),
            Form::Do(block) => this.do_block(block),
            Form::Lambda(function) => this.lambda(function, 0),
            Form::Case(datatype, branches, scrutinee) => this.case(datatype, &branches, scrutinee),
            Form::Collect(predicate) => this.scoped(|this| {
                this.put("{");
                let body = this.pattern(predicate, false);
                this.sequence(&[(". ", body, 0)]);
                this.put("}");
            }),
            Form::Big(symbol, function, set) => this.big_operator(symbol, function, set),
            Form::Witness(ty) => this.put(&format!(
                "TYPE({})",
                this.signature.print_type(this.logic, ty)
            )),
        });
    }

    /// `∑x∈A. t`. The set is outside the variable's scope, so it is written first and then moved.
    fn big_operator(&mut self, symbol: &str, function: Term, set: Term) {
        let start = self.text.len();
        self.term(set, RELATION + 1);
        let range = self.text.split_off(start);
        self.scoped(|this| {
            this.put(symbol);
            let body = this.pattern(function, false);
            this.sequence(&[(&format!("∈{range}. "), body, BINDING_FORM)]);
        });
    }

    /// Terms, each with the text before it and its least priority.
    fn sequence(&mut self, parts: &[(&str, Term, u16)]) {
        for &(before, term, least) in parts {
            self.put(before);
            self.term(term, least);
        }
    }

    /// Writes `''text''` if the term is a list of character codes.
    pub(super) fn string(&mut self, term: Term) -> bool {
        let symbol = |code| char::from_u32(self.logic.as_numeral(code)?.try_into().ok()?);
        let codes = self.items(ConstName::Cons.name(), ConstName::Nil.name(), term);
        let text: Option<String> = codes.and_then(|codes| codes.into_iter().map(symbol).collect());
        text.map(|text| self.put(&format!("''{text}''"))).is_some()
    }
}
