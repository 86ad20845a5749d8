//! Prints statements so that the text determines the term.
//!
//! Free variables start with `?`, bound ones are numbered, and a declared name has a dot or is quoted.
//! A constant shows its type wherever its arguments do not. Notation belongs to the shape of a
//! definition, as `notation.txt` lists it, and never to a name.

use super::Audit;
use crate::kernel::{Name, Term, TermNode, Type, TypeNode};
use crate::rejection::{Result, escaped};
use crate::{limits::MAX_TEXT_BYTES, theory::Place};
use boxwood_cert_format::Hash;
use foldhash::HashMap;

/// The priority of application. Binders have 0, and operators lie between.
const APPLICATION: u32 = 1000;

/// A form, a symbol and a priority, as in `notation.txt`.
type Notation = (&'static str, &'static str, u32);

#[derive(Default)]
pub(super) struct Printer {
    /// The constants that have notation, each with its shape. No two have the same.
    notation: HashMap<Name, (Hash, Notation)>,
    /// For each text, the variables of this statement that want it, numbered from 1.
    variables: HashMap<String, HashMap<(Name, Option<Type>), usize>>,
    binders: Vec<String>,
    text: String,
}

impl Printer {
    /// Gives a constant the notation of its shape, if there is one and no other constant has it.
    pub(super) fn offer(&mut self, constant: Name, shape: Hash) {
        let (table, key) = (include_str!("notation.txt"), format!("\n{shape} "));
        if let Some((_, rest)) = table.split_once(&key)
            && let [form, symbol, priority] = Vec::from_iter(rest.split_whitespace().take(3))[..]
            && self.notation.values().all(|taken| taken.0 != shape)
        {
            let notation = (form, symbol, priority.parse().unwrap_or_default());
            self.notation.insert(constant, (shape, notation));
        }
    }
}

impl<'a> Audit<'a> {
    /// The heading of a declaration, its constants, its statements and their free variables.
    pub(super) fn describe(&mut self, place: Place<'a>) -> Result<String> {
        let ((constants, statements), terms) = (self.content(place)?, self.terms(place)?);
        self.printer.variables = HashMap::default();
        for constant in constants {
            if let TermNode::Const(name, ty) = self.kernel.node(constant) {
                self.put("\n    ")?.symbol(name)?.annotate(ty)?;
            }
            let (form, symbol, _) = self.spine(constant)?.1;
            self.put_if(!form.is_empty(), &format!("    ({form} {symbol})"))?;
        }
        for statement in statements {
            for &hypothesis in statement.hypotheses() {
                self.put("\n    if ")?.term(hypothesis, 0)?;
            }
            self.put("\n    ⊢ ")?.term(statement.conclusion(), 0)?;
        }
        for part in self.kernel.parts(&terms)?.0 {
            if let TermNode::Var(_, ty) = self.kernel.node(part) {
                self.put("\n    for ")?.term(part, 0)?.annotate(ty)?;
            }
        }
        if self.full() {
            self.printer.text = format!("\n    too large to print: over {MAX_TEXT_BYTES} bytes");
        }
        let (heading, theory) = (place.heading(), escaped(place.0.name()));
        let text = std::mem::take(&mut self.printer.text);
        Ok(format!("{heading} (in {theory}){text}\n"))
    }

    fn full(&self) -> bool {
        self.printer.text.len() > MAX_TEXT_BYTES
    }

    fn put(&mut self, text: &str) -> Result<&mut Self> {
        self.kernel.budget.work(text.len())?;
        self.printer.text += text;
        Ok(self)
    }

    fn put_if(&mut self, needed: bool, text: &str) -> Result<&mut Self> {
        self.put(if needed { text } else { "" })
    }

    /// Prints the name of a constant or a type operator.
    fn symbol(&mut self, name: Name) -> Result<&mut Self> {
        let text = escaped(self.kernel.text(name));
        let dotted = text.trim_end_matches('.').contains('.');
        let clear = dotted && text.starts_with(char::is_alphabetic) || text.starts_with('"');
        let quote = !clear && !name.is_built_in();
        self.put_if(quote, "\"")?.put(&text)?.put_if(quote, "\"")
    }

    /// Prints a variable, with a number if an earlier one has the same name.
    fn variable(&mut self, sigil: char, name: Name, ty: Option<Type>) -> Result<&mut Self> {
        let bare = escaped(self.kernel.text(name).trim_start_matches(sigil));
        let text = format!("{sigil}{bare}");
        let rivals = self.printer.variables.entry(text.clone()).or_default();
        let next = rivals.len() + 1;
        let number = *rivals.entry((name, ty)).or_insert(next);
        self.put(&text)?.put_if(number > 1, &format!("#{number}"))
    }

    fn annotate(&mut self, ty: Type) -> Result<&mut Self> {
        self.put(" :: ")?.ty(ty, false)
    }

    fn ty(&mut self, ty: Type, operand: bool) -> Result<&mut Self> {
        match self.kernel.type_node(ty).clone() {
            _ if self.full() => Ok(self),
            TypeNode::Var(name) => self.variable('\'', name, None),
            TypeNode::Op(Name::FUN, sides) => {
                self.put_if(operand, "(")?.ty(sides[0], true)?.put(" ⇒ ")?;
                self.ty(sides[1], false)?.put_if(operand, ")")
            }
            TypeNode::Op(name, arguments) => {
                let several = arguments.len() > 1;
                self.put_if(several, "(")?;
                for (index, &argument) in arguments.iter().enumerate() {
                    self.put_if(index > 0, ", ")?.ty(argument, !several)?;
                }
                self.put_if(several, ")")?;
                self.put_if(!arguments.is_empty(), " ")?.symbol(name)
            }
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
            TermNode::Const(Name::EQUALS, _) => Some(("infix", "=", 50)),
            TermNode::Const(name, _) => self.printer.notation.get(&name).map(|known| known.1),
            _ => None,
        };
        Ok((head, notation.unwrap_or_default(), arguments))
    }

    /// The value of a binary numeral, if it has at most `bits` digits.
    fn numeral(&mut self, term: Term, bits: u32) -> Result<Option<u128>> {
        let (_, (form, symbol, _), arguments) = self.spine(term)?;
        let digit = u128::from(symbol == "1");
        Ok(match (form, &arguments[..]) {
            ("zero", []) => Some(0),
            ("bit", &[rest]) if bits > 0 => self.numeral(rest, bits - 1)?.map(|n| 2 * n + digit),
            _ => None,
        })
    }

    /// Whether the types of so many arguments decide the type of a constant.
    fn decided(&mut self, name: Name, count: usize) -> Result<bool> {
        let mut rest = self.kernel.constant_type(name).unwrap_or(Type::BOOL);
        let mut shown = Vec::new();
        while let (Ok((from, to)), true) = (self.kernel.as_function(rest), shown.len() < count) {
            shown.push(self.kernel.variable("", from)?);
            rest = to;
        }
        let known = self.kernel.type_variables(&shown)?;
        let result = self.kernel.variable("", rest)?;
        Ok(self.kernel.type_variables(&[result])?.is_subset(&known))
    }

    /// Prints a term, in brackets if it binds less tightly than `context`.
    fn term(&mut self, term: Term, context: u32) -> Result<&mut Self> {
        if self.full() {
            return Ok(self);
        } else if let Some(value) = self.numeral(term, u128::BITS)? {
            return self.put(&value.to_string());
        }
        let (head, (form, symbol, priority), arguments) = self.spine(term)?;
        let last = self.kernel.node(*arguments.last().unwrap_or(&term));
        let loose = context > priority;
        match (form, &arguments[..], last) {
            ("binder", [_], TermNode::Abs(ty, body)) => self.binder(symbol, ty, body, context > 0),
            (_, [], TermNode::Abs(ty, body)) => self.binder("λ", ty, body, context > 0),
            ("cons", [_, _], _) => self.list(term, priority, loose),
            ("prefix", &[only], _) => {
                self.put_if(loose, "(")?.put(symbol)?.put(" ")?;
                self.term(only, APPLICATION)?.put_if(loose, ")")
            }
            ("infix" | "infixl" | "infixr", &[left, right], _) => {
                let side = |leaning| priority + u32::from(form != leaning);
                self.put_if(loose, "(")?.term(left, side("infixl"))?;
                self.put(" ")?.put(symbol)?.put(" ")?;
                self.term(right, side("infixr"))?.put_if(loose, ")")
            }
            _ => {
                let loose = context > APPLICATION && !arguments.is_empty();
                self.put_if(loose, "(")?.head(head, arguments.len())?;
                for argument in arguments {
                    self.put(" ")?.term(argument, APPLICATION + 1)?;
                }
                self.put_if(loose, ")")
            }
        }
    }

    /// Prints the head of an application to `count` arguments.
    fn head(&mut self, head: Term, count: usize) -> Result<&mut Self> {
        match self.kernel.node(head) {
            TermNode::Var(name, ty) => self.variable('?', name, Some(ty)),
            TermNode::Bound(index, _) => {
                let binders = &self.printer.binders;
                self.put(&binders[binders.len() - 1 - index as usize].clone())
            }
            TermNode::Const(name, ty) => {
                let decided = self.decided(name, count)?;
                match self.put_if(!decided, "(")?.spine(head)?.1 {
                    ("word", symbol, _) => self.put(symbol)?,
                    _ => self.symbol(name)?,
                };
                match decided {
                    true => Ok(self),
                    false => self.annotate(ty)?.put(")"),
                }
            }
            _ => self.term(head, APPLICATION),
        }
    }

    fn binder(&mut self, symbol: &str, ty: Type, body: Term, loose: bool) -> Result<&mut Self> {
        let letter = self.kernel.as_function(ty).map_or('x', |_| 'f');
        let name = format!("{letter}{}", self.printer.binders.len() + 1);
        self.put_if(loose, "(")?.put(symbol)?.put(&name)?;
        self.printer.binders.push(name);
        self.annotate(ty)?.put(". ")?.term(body, 0)?;
        self.printer.binders.pop();
        self.put_if(loose, ")")
    }

    /// Prints `[a, b]`, or `a # b # rest`.
    fn list(&mut self, mut rest: Term, priority: u32, loose: bool) -> Result<&mut Self> {
        let mut items = Vec::new();
        while let (_, ("cons", ..), parts) = self.spine(rest)?
            && let [item, tail] = parts[..]
        {
            items.push(item);
            rest = tail;
        }
        let ends = self.spine(rest)?.1.1 == "[]";
        let (separator, inner) = match ends {
            true => (", ", 0),
            false => (" # ", priority + 1),
        };
        self.put_if(ends, "[")?.put_if(loose && !ends, "(")?;
        for (index, item) in items.into_iter().enumerate() {
            self.put_if(index > 0, separator)?.term(item, inner)?;
        }
        match ends {
            true => self.put("]"),
            false => self.put(separator)?.term(rest, inner)?.put_if(loose, ")"),
        }
    }
}
