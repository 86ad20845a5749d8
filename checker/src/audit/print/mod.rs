//! Prints statements so that the text determines the term.
//!
//! Free variables start with `?`, bound ones are numbered, and a declared name has a dot or is quoted.
//! A constant shows its type wherever its arguments do not.

mod dictionaries;
mod literals;
mod terms;
mod types;

use super::Audit;
use super::notation::Notations;
use super::selectors::Selectors;
use crate::escape::escaped;
use crate::kernel::{Kernel, Name, Term, TermNode, Theorem, Type};
use crate::limits::MAX_TEXT_BYTES;
use crate::rejection::Result;
use crate::theory::Place;
use foldhash::{HashMap, HashSet};
use terms::LOOSEST;

impl<'a> Audit<'a> {
    /// The heading of a declaration, its constants, its statements and their free variables.
    pub(super) fn describe(&mut self, place: Place<'a>) -> Result<String> {
        let content = self.content(place)?;
        let terms = self.terms(place)?;
        let mut printer = Printer::new(&mut self.kernel, &self.notations, &self.selectors);
        printer.find_implied_variables(&terms)?;
        for constant in content.constants {
            printer.declared_constant(constant)?;
        }
        for statement in &content.statements {
            printer.statement(statement)?;
        }
        printer.free_variables(&terms)?;
        let heading = place.heading();
        let theory = escaped(place.theory.name());
        let lines = printer.into_text();
        Ok(format!("{heading} (in {theory}){lines}\n"))
    }
}

/// A free variable or a type variable.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Variable {
    Free(Name, Type),
    Type(Name),
}

/// Prints the lines under the heading of one declaration.
struct Printer<'a> {
    kernel: &'a mut Kernel,
    notations: &'a Notations,
    selectors: &'a Selectors,
    /// The variables that a symbol may take as its dictionary without showing it.
    implied: HashSet<Term>,
    /// Those of them that some symbol has taken so far.
    behind_symbols: HashSet<Term>,
    /// For each spelling, the variables so far that have it, numbered from 1.
    spellings: HashMap<String, HashMap<Variable, usize>>,
    /// The names of the bound variables around the current subterm, outermost first.
    binders: Vec<String>,
    text: String,
}

impl<'a> Printer<'a> {
    fn new(kernel: &'a mut Kernel, notations: &'a Notations, selectors: &'a Selectors) -> Self {
        Printer {
            kernel,
            notations,
            selectors,
            implied: HashSet::default(),
            behind_symbols: HashSet::default(),
            spellings: HashMap::default(),
            binders: Vec::new(),
            text: String::new(),
        }
    }

    /// All that was printed, or a note if it is incomplete.
    fn into_text(self) -> String {
        if self.is_full() {
            return format!("\n    too large to print: over {MAX_TEXT_BYTES} bytes");
        }
        self.text
    }

    /// Prints a line with a constant's name and type, and its notation if it has one.
    fn declared_constant(&mut self, constant: Term) -> Result<()> {
        let TermNode::Const(name, ty) = self.kernel.node(constant) else {
            return Ok(());
        };
        self.put("\n    ")?;
        self.declared_name(name)?;
        self.annotation(ty)?;
        if let Some(notation) = self.notations.of(name) {
            self.put(&format!(
                "    ({} {})",
                notation.form.word(),
                notation.symbol
            ))?;
        }
        Ok(())
    }

    /// Prints a line for each hypothesis, and one for the conclusion.
    fn statement(&mut self, statement: &Theorem) -> Result<()> {
        for &hypothesis in statement.hypotheses() {
            self.put("\n    if ")?;
            self.term(hypothesis, LOOSEST)?;
        }
        self.put("\n    ⊢ ")?;
        self.term(statement.conclusion(), LOOSEST)
    }

    /// Prints a line with the type of each free variable of `terms`.
    fn free_variables(&mut self, terms: &[Term]) -> Result<()> {
        let (subterms, _) = self.kernel.parts(terms)?;
        for subterm in subterms {
            if let TermNode::Var(_, ty) = self.kernel.node(subterm) {
                self.put("\n    for ")?;
                self.term(subterm, LOOSEST)?;
                self.annotation(ty)?;
                self.put_if(
                    self.behind_symbols.contains(&subterm),
                    "    (implied by symbols)",
                )?;
            }
        }
        Ok(())
    }

    /// Prints the name of a constant or a type operator, in quotes if it could be taken for a bound
    /// variable or a numeral.
    fn declared_name(&mut self, name: Name) -> Result<()> {
        let text = escaped(self.kernel.text(name));
        let is_quoted = text.starts_with('"');
        let has_inner_dot = text.trim_end_matches('.').contains('.');
        let is_qualified = has_inner_dot && text.starts_with(char::is_alphabetic);
        if is_quoted || is_qualified || name.is_built_in() {
            self.put(&text)
        } else {
            self.put(&format!("\"{text}\""))
        }
    }

    /// Prints a variable, with a number if an earlier one is spelt the same.
    fn variable(&mut self, variable: Variable) -> Result<()> {
        let (sigil, name) = match variable {
            Variable::Free(name, _) => ('?', name),
            Variable::Type(name) => ('\'', name),
        };
        let bare = escaped(self.kernel.text(name).trim_start_matches(sigil));
        let spelling = format!("{sigil}{bare}");
        self.put(&spelling)?;
        let namesakes = self.spellings.entry(spelling).or_default();
        let next_number = namesakes.len() + 1;
        let number = *namesakes.entry(variable).or_insert(next_number);
        if number > 1 {
            self.put(&format!("#{number}"))?;
        }
        Ok(())
    }

    /// Once the text is full, no further term or type is entered.
    fn is_full(&self) -> bool {
        self.text.len() > MAX_TEXT_BYTES
    }

    fn put(&mut self, text: &str) -> Result<()> {
        self.kernel.budget.spend(text.len())?;
        self.text += text;
        Ok(())
    }

    fn put_if(&mut self, needed: bool, text: &str) -> Result<()> {
        if needed { self.put(text) } else { Ok(()) }
    }
}
