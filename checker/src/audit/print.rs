//! Prints statements so that the text determines the term.
//!
//! Free variables start with `?`, bound ones are numbered, and a declared name has a dot or is quoted.
//! A constant shows its type wherever its arguments do not. Notation belongs to the shape of a
//! definition, as `notation.txt` lists it, and never to a name.

use super::Audit;
use crate::kernel::{Kernel, Name, Term, TermNode, Type, TypeNode};
use crate::limits::MAX_TEXT_BYTES;
use crate::rejection::{Result, escaped};
use crate::theory::Place;
use foldhash::HashMap;

/// The priority of application. Binders have 0, and operators lie between.
const APPLICATION: u32 = 1000;

/// A form (a word of `notation.txt`), a symbol and a priority.
type Notation = (&'static str, &'static str, u32);

struct Printer<'a> {
    kernel: &'a mut Kernel,
    notation: HashMap<Name, Notation>,
    /// The text of each free variable and type variable.
    labels: HashMap<(Name, Option<Type>), String>,
    /// How many variables have claimed each text.
    claims: HashMap<String, usize>,
    binders: Vec<String>,
    text: String,
}

impl<'a> Audit<'a> {
    /// The heading of a declaration, its constants, its statements and their free variables.
    pub(super) fn describe(&mut self, place: Place<'a>) -> Result<String> {
        let content = self.content(place)?;
        let terms = self.terms(place)?;
        let (parts, _) = self.kernel.parts(&terms)?;
        let mut notation = HashMap::from_iter([(Name::EQUALS, ("infix", "=", 50))]);
        notation.extend(include_str!("notation.txt").lines().filter_map(|line| {
            let [shape, form, symbol, priority, _] = *line.split_whitespace().collect::<Vec<_>>()
            else {
                return None;
            };
            Some((
                *self.first.get(shape)?,
                (form, symbol, priority.parse().ok()?),
            ))
        }));
        let (kernel, text) = (&mut self.kernel, place.heading());
        let (labels, claims, binders) = Default::default();
        let mut printer = Printer {
            kernel,
            notation,
            labels,
            claims,
            binders,
            text,
        };
        for constant in content.constants {
            printer.typed(constant, "\n    ")?;
        }
        for statement in content.statements {
            for &hypothesis in statement.hypotheses() {
                printer.put("\n    if ")?.term(hypothesis, 0)?;
            }
            printer.put("\n    ⊢ ")?.term(statement.conclusion(), 0)?;
        }
        for part in parts {
            if let TermNode::Var(..) = printer.kernel.node(part) {
                printer.typed(part, "\n    for ")?;
            }
        }
        if printer.full() {
            printer.text = format!(
                "{}\n    too large to print: over {MAX_TEXT_BYTES} bytes",
                place.heading()
            );
        }
        Ok(printer.text + "\n")
    }
}

impl Printer<'_> {
    fn full(&self) -> bool {
        self.text.len() > MAX_TEXT_BYTES
    }

    fn put(&mut self, text: &str) -> Result<&mut Self> {
        self.kernel.budget.work(text.len())?;
        self.text += text;
        Ok(self)
    }

    /// Prints the name of a constant or a type operator.
    fn symbol(&mut self, name: Name) -> Result<&mut Self> {
        let text = escaped(self.kernel.text(name));
        let dotted =
            text.starts_with(char::is_alphabetic) && text.trim_end_matches('.').contains('.');
        let clear = dotted || name.is_built_in() || text.starts_with('"');
        self.put(&if clear { text } else { format!("\"{text}\"") })
    }

    /// Prints a variable, with a number if another has the same name.
    fn variable(&mut self, sigil: char, name: Name, ty: Option<Type>) -> Result<&mut Self> {
        let label = self.labels.entry((name, ty)).or_insert_with(|| {
            let text = escaped(self.kernel.text(name).trim_start_matches(sigil));
            let claims = self.claims.entry(format!("{sigil}{text}")).or_default();
            *claims += 1;
            match claims {
                1 => format!("{sigil}{text}"),
                _ => format!("{sigil}{text}#{claims}"),
            }
        });
        let label = label.clone();
        self.put(&label)
    }

    /// Prints `before`, and then a variable or a constant with its type.
    fn typed(&mut self, atom: Term, before: &str) -> Result<&mut Self> {
        self.put(before)?;
        match self.kernel.node(atom) {
            TermNode::Const(name, _) => {
                if let (Some(&(_, symbol, _)), "\n    ") = (self.notation.get(&name), before) {
                    self.put(&format!("({symbol}) is "))?;
                }
                self.symbol(name)?
            }
            _ => self.term(atom, 0)?,
        };
        let ty = self.kernel.type_of(atom);
        self.put(" :: ")?.ty(ty, false)
    }

    fn ty(&mut self, ty: Type, operand: bool) -> Result<&mut Self> {
        match self.kernel.type_node(ty).clone() {
            _ if self.full() => Ok(self),
            TypeNode::Var(name) => self.variable('\'', name, None),
            TypeNode::Op(Name::FUN, _) if operand => self.put("(")?.ty(ty, false)?.put(")"),
            TypeNode::Op(Name::FUN, sides) => {
                self.ty(sides[0], true)?.put(" ⇒ ")?.ty(sides[1], false)
            }
            TypeNode::Op(name, arguments) => match *arguments {
                [] => self.symbol(name),
                [only] => self.ty(only, true)?.put(" ")?.symbol(name),
                _ => {
                    for (index, &argument) in arguments.iter().enumerate() {
                        self.put(if index == 0 { "(" } else { ", " })?
                            .ty(argument, false)?;
                    }
                    self.put(") ")?.symbol(name)
                }
            },
        }
    }

    /// The head of a term, its notation, and its arguments.
    fn spine(&mut self, mut head: Term) -> Result<(Term, Notation, Vec<Term>)> {
        let mut arguments = Vec::new();
        while let TermNode::App(function, argument) = self.kernel.node(head) {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        self.kernel.budget.work(arguments.len())?;
        let notation = match self.kernel.node(head) {
            TermNode::Const(name, _) => self.notation.get(&name).copied(),
            _ => None,
        };
        Ok((head, notation.unwrap_or_default(), arguments))
    }

    /// The value of a binary numeral, if it has at most `bits` digits.
    fn numeral(&mut self, term: Term, bits: u32) -> Result<Option<u128>> {
        let (_, (form, symbol, _), arguments) = self.spine(term)?;
        Ok(match (form, &arguments[..]) {
            ("zero", []) => Some(0),
            ("bit", &[rest]) if bits > 0 => {
                let rest = self.numeral(rest, bits - 1)?;
                rest.map(|n| 2 * n + u128::from(symbol == "bit1"))
            }
            _ => None,
        })
    }

    /// Whether the types of so many arguments decide the type of a constant.
    fn decided(&mut self, name: Name, count: usize) -> Result<bool> {
        let (mut rest, mut shown) = (self.kernel.constant_type(name), Vec::new());
        while let Some(Ok((from, to))) = rest.map(|ty| self.kernel.as_function(ty))
            && shown.len() < count
        {
            shown.push(self.kernel.variable("", from)?);
            rest = Some(to);
        }
        let known = self.kernel.type_variables(&shown)?;
        let result = self.kernel.variable("", rest.unwrap_or(Type::BOOL))?;
        Ok(self.kernel.type_variables(&[result])?.is_subset(&known))
    }

    /// Prints a term, in brackets if it binds less tightly than `context`.
    fn term(&mut self, term: Term, context: u32) -> Result<&mut Self> {
        if self.full() {
            return Ok(self);
        }
        if let Some(value) = self.numeral(term, u128::BITS)? {
            return self.put(&value.to_string());
        }
        let (head, (form, symbol, priority), arguments) = self.spine(term)?;
        let (mut items, mut tail) = (Vec::new(), term);
        while let (_, ("cons", ..), parts) = self.spine(tail)?
            && let [item, rest] = parts[..]
        {
            items.push(item);
            tail = rest;
        }
        let abstraction = |term| match self.kernel.node(term) {
            TermNode::Abs(ty, body) => Some((ty, body)),
            _ => None,
        };
        let binder = match (form, &arguments[..]) {
            ("binder", &[only]) => abstraction(only).map(|parts| (symbol, parts)),
            _ => abstraction(term).map(|parts| ("λ", parts)),
        };
        match (form, &arguments[..], binder) {
            (_, _, Some((symbol, (ty, body)))) => self.bracket(context > 0, |p| {
                let letter = p.kernel.as_function(ty).map_or('x', |_| 'f');
                let name = format!("{letter}{}", p.binders.len() + 1);
                p.put(&format!("{symbol}{name} :: "))?
                    .ty(ty, false)?
                    .put(". ")?;
                p.binders.push(name);
                p.term(body, 0)?.binders.pop();
                Ok(p)
            }),
            ("cons", [_, _], _) if self.spine(tail)?.1.1 == "[]" => {
                for (index, item) in items.into_iter().enumerate() {
                    self.put(if index == 0 { "[" } else { ", " })?
                        .term(item, 0)?;
                }
                self.put("]")
            }
            ("cons", [_, _], _) => self.bracket(context > priority, |p| {
                for item in items {
                    p.term(item, priority + 1)?.put(&format!(" {symbol} "))?;
                }
                p.term(tail, priority)
            }),
            ("prefix", &[only], _) => self.bracket(context > priority, |p| {
                p.put(symbol)?.put(" ")?.term(only, APPLICATION)
            }),
            ("infix" | "infixl" | "infixr", &[left, right], _) => {
                self.bracket(context > priority, |p| {
                    let [before, after] =
                        ["infixl", "infixr"].map(|f| priority + u32::from(form != f));
                    p.term(left, before)?
                        .put(&format!(" {symbol} "))?
                        .term(right, after)
                })
            }
            _ => self.bracket(context > APPLICATION && !arguments.is_empty(), |p| {
                match p.kernel.node(head) {
                    TermNode::Var(name, ty) => p.variable('?', name, Some(ty))?,
                    TermNode::Bound(index, _) => {
                        p.put(&p.binders[p.binders.len() - 1 - index as usize].clone())?
                    }
                    TermNode::Const(name, ty) => {
                        let decided = p.decided(name, arguments.len())?;
                        p.bracket(!decided, |p| {
                            if form == "word" {
                                p.put(symbol)?
                            } else {
                                p.symbol(name)?
                            };
                            if decided {
                                Ok(p)
                            } else {
                                p.put(" :: ")?.ty(ty, false)
                            }
                        })?
                    }
                    _ => p.term(head, APPLICATION)?,
                };
                arguments
                    .iter()
                    .try_fold(p, |p, &a| p.put(" ")?.term(a, APPLICATION + 1))
            }),
        }
    }

    fn bracket(
        &mut self,
        needed: bool,
        inside: impl FnOnce(&mut Self) -> Result<&mut Self>,
    ) -> Result<&mut Self> {
        let (open, close) = if needed { ("(", ")") } else { ("", "") };
        inside(self.put(open)?)?.put(close)
    }
}
