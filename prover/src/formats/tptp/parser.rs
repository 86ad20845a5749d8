//! Reads the FOF and CNF of one TPTP file straight into terms.
//!
//! Symbols become free variables over one type of individuals. The `tptp` crate is not used because
//! it gives no place for an error and no bound on nesting.

use super::lexer::{Kind, Lexer, Token};
use crate::logic::{Logic, Term, Type};
use crate::syntax::{Error, Span};

/// How deep a formula may nest, and how many operands one connective may join. Later stages recurse.
const MAX_DEPTH: usize = 10_000;

/// An item at the top level of a file.
pub(super) enum Input<'a> {
    Formula(Annotated),
    /// A formula that is not selected, of which only the parentheses were read.
    Skipped,
    Include {
        file: Token<'a>,
        /// The names to take, if not all.
        selection: Option<Vec<Token<'a>>>,
    },
}

pub(super) struct Annotated {
    pub(super) name: String,
    pub(super) role: Role,
    pub(super) formula: Term,
    pub(super) span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Axiom,
    Conjecture,
    NegatedConjecture,
}

pub(super) struct Parser<'a> {
    logic: &'a Logic,
    individual: Type,
    lexer: Lexer<'a>,
    token: Token<'a>,
    /// The variables in scope. In a clause, each new one joins them.
    scope: Vec<Term>,
    in_clause: bool,
    depth: usize,
    /// The names in double quotes, in order of first use.
    pub(super) distinct_objects: Vec<Term>,
}

type Result<T> = std::result::Result<T, Error>;

impl<'a> Parser<'a> {
    pub(super) fn new(logic: &'a Logic, text: &'a str) -> Result<Self> {
        let mut lexer = Lexer::new(text);
        Ok(Self {
            logic,
            individual: logic.type_var("'i"),
            token: lexer.next()?,
            lexer,
            scope: Vec::new(),
            in_clause: false,
            depth: 0,
            distinct_objects: Vec::new(),
        })
    }

    /// The next formula or directive of the file. `selects` is asked about the name of a formula.
    pub(super) fn input(
        &mut self,
        selects: impl FnOnce(&str) -> bool,
    ) -> Result<Option<Input<'a>>> {
        let keyword = self.token;
        match keyword.text {
            _ if keyword.kind == Kind::End => return Ok(None),
            "include" | "fof" | "cnf" | "tff" | "thf" | "tcf" | "tpi" => self.advance()?,
            _ => return Err(self.expected("fof, cnf or include")),
        };
        self.expect("(")?;
        let name = self.name()?;
        let input = match keyword.text {
            "include" => self.include(name)?,
            _ if !selects(name.unquoted()) => {
                self.skip_to_closing_parenthesis()?;
                Input::Skipped
            }
            "fof" | "cnf" => Input::Formula(self.annotated(name, keyword.text == "cnf")?),
            dialect => {
                let message = format!("{dialect} is not supported, only fof and cnf");
                return Err(Error::new(keyword.span, message));
            }
        };
        self.expect(")")?;
        self.expect(".")?;
        Ok(Some(input))
    }

    fn include(&mut self, file: Token<'a>) -> Result<Input<'a>> {
        let mut selection = None;
        if self.eat(",")? && !self.eat("*")? {
            self.expect("[")?;
            selection = Some(match self.eat("]")? {
                true => Vec::new(),
                false => self.list("]", Self::name)?,
            });
        }
        Ok(Input::Include { file, selection })
    }

    fn annotated(&mut self, name: Token, in_clause: bool) -> Result<Annotated> {
        self.expect(",")?;
        let role = match self.token.text {
            "conjecture" | "question" => Role::Conjecture,
            "negated_conjecture" => Role::NegatedConjecture,
            "axiom" | "hypothesis" | "definition" | "assumption" | "lemma" | "theorem"
            | "corollary" | "plain" => Role::Axiom,
            _ => return Err(self.expected("a role, such as axiom or conjecture")),
        };
        self.advance()?;
        self.expect(",")?;
        self.in_clause = in_clause;
        let body = self.formula()?;
        let formula = self.logic.forall(&std::mem::take(&mut self.scope), body);
        if self.eat(",")? {
            self.skip_to_closing_parenthesis()?;
        }
        Ok(Annotated {
            name: name.unquoted().to_owned(),
            role,
            formula,
            span: name.span,
        })
    }

    fn skip_to_closing_parenthesis(&mut self) -> Result<()> {
        let mut open = 0usize;
        loop {
            match self.token.text {
                ")" if open == 0 => return Ok(()),
                "." | "" => return Err(self.expected("`)`")),
                "(" => open += 1,
                ")" => open -= 1,
                _ => {}
            }
            self.advance()?;
        }
    }

    fn formula(&mut self) -> Result<Term> {
        let (l, left) = (self.logic, self.unitary_formula()?);
        let connective = self.token;
        let formula = match connective.text {
            "&" | "|" => {
                let mut parts = vec![left];
                while self.eat(connective.text)? {
                    self.check_depth(self.depth + parts.len())?;
                    parts.push(self.unitary_formula()?);
                }
                match connective.text {
                    "&" => l.conj_all(&parts),
                    _ => l.disj_all(&parts),
                }
            }
            text if is_binary(text) => {
                self.advance()?;
                let right = self.unitary_formula()?;
                match text {
                    "=>" => l.implies(left, right),
                    "<=" => l.implies(right, left),
                    "<=>" => l.equation(left, right),
                    "<~>" => l.not(l.equation(left, right)),
                    "~|" => l.not(l.disj(left, right)),
                    _ => l.not(l.conj(left, right)),
                }
            }
            _ => return Ok(left),
        };
        if is_binary(self.token.text) {
            let (first, second) = (connective.text, self.token.text);
            let message = format!("`{second}` after `{first}` needs parentheses");
            return Err(Error::new(self.token.span, message));
        }
        Ok(formula)
    }

    /// A formula with no binary connective outside parentheses.
    fn unitary_formula(&mut self) -> Result<Term> {
        self.nested(|parser| {
            if parser.eat("~")? {
                Ok(parser.logic.not(parser.unitary_formula()?))
            } else if parser.eat("(")? {
                let formula = parser.formula()?;
                parser.expect(")")?;
                Ok(formula)
            } else if matches!(parser.token.text, "!" | "?") && !parser.in_clause {
                parser.quantified()
            } else {
                parser.atom()
            }
        })
    }

    fn quantified(&mut self) -> Result<Term> {
        let (quantifier, outer) = (self.advance()?, self.scope.len());
        self.expect("[")?;
        let variables = self.list("]", |parser| match parser.token.kind {
            Kind::Variable => Ok(parser.logic.var(parser.advance()?.text, parser.individual)),
            _ => Err(parser.expected("a variable")),
        })?;
        self.expect(":")?;
        self.scope.extend(&variables);
        self.check_depth(self.scope.len())?;
        let body = self.unitary_formula()?;
        self.scope.truncate(outer);
        Ok(match quantifier.text {
            "!" => self.logic.forall(&variables, body),
            _ => self.logic.exists(&variables, body),
        })
    }

    fn atom(&mut self) -> Result<Term> {
        for (word, value) in [("$true", Term::TRUE), ("$false", Term::FALSE)] {
            if self.eat(word)? {
                return Ok(value);
            }
        }
        let (head, arguments) = self.application("a formula")?;
        if matches!(self.token.text, "=" | "!=") {
            let left = self.apply(head, &arguments, self.individual)?;
            let (sign, right) = (self.advance()?, self.term()?);
            let equation = self.logic.equation(left, right);
            return Ok(match sign.text {
                "=" => equation,
                _ => self.logic.not(equation),
            });
        }
        if head.kind != Kind::Word {
            let message = format!("{} is a term, where a formula is expected", head.text);
            return Err(Error::new(head.span, message));
        }
        self.apply(head, &arguments, Type::BOOL)
    }

    fn term(&mut self) -> Result<Term> {
        let (head, arguments) = self.nested(|parser| parser.application("a term"))?;
        self.apply(head, &arguments, self.individual)
    }

    fn application(&mut self, what: &str) -> Result<(Token<'a>, Vec<Term>)> {
        if matches!(self.token.kind, Kind::Symbol | Kind::End) {
            return Err(self.expected(what));
        }
        let head = self.advance()?;
        if head.kind == Kind::Word && self.eat("(")? {
            return Ok((head, self.list(")", Self::term)?));
        }
        Ok((head, Vec::new()))
    }

    /// Applies a symbol. In a clause, a new variable joins the scope.
    fn apply(&mut self, head: Token, arguments: &[Term], result: Type) -> Result<Term> {
        let (l, name) = (self.logic, head.text);
        let symbol = l.var(
            name,
            l.funs(&vec![self.individual; arguments.len()], result),
        );
        let refuse = |why| Err(Error::new(head.span, format!("{name} {why}")));
        match head.kind {
            Kind::Variable if self.scope.contains(&symbol) => {}
            Kind::Variable if self.in_clause => self.scope.push(symbol),
            Kind::Variable => return refuse("is not bound by a quantifier"),
            Kind::DistinctObject if !self.distinct_objects.contains(&symbol) => {
                self.distinct_objects.push(symbol)
            }
            Kind::Word if name.starts_with('$') => return refuse("is not supported here"),
            _ => {}
        }
        Ok(l.apps(symbol, arguments))
    }

    fn name(&mut self) -> Result<Token<'a>> {
        match self.token.kind {
            Kind::Word | Kind::Number => self.advance(),
            _ => Err(self.expected("a name")),
        }
    }

    /// One or more items with commas between them, and the closing bracket.
    fn list<T>(&mut self, close: &str, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",")? {
            self.check_depth(self.depth + items.len())?;
            items.push(item(self)?);
        }
        self.expect(close)?;
        Ok(items)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        self.check_depth(self.depth)?;
        let result = parse(self);
        self.depth -= 1;
        result
    }

    fn check_depth(&self, depth: usize) -> Result<()> {
        if depth > MAX_DEPTH {
            let message = format!("the formula is nested beyond the limit of {MAX_DEPTH}");
            return Err(Error::new(self.token.span, message));
        }
        Ok(())
    }

    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    fn eat(&mut self, text: &str) -> Result<bool> {
        let found = self.token.text == text;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        match self.eat(text)? {
            true => Ok(()),
            false => Err(self.expected(&format!("`{text}`"))),
        }
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.token.kind {
            Kind::End => "the end of the file".to_owned(),
            _ => format!("`{}`", self.token.text),
        };
        Error::new(self.token.span, format!("expected {what}, found {found}"))
    }
}

fn is_binary(text: &str) -> bool {
    matches!(text, "&" | "|" | "=>" | "<=" | "<=>" | "<~>" | "~|" | "~&")
}
