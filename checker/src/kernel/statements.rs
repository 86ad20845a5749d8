//! Builds the few statements that the kernel itself holds, from text in prefix form.
//!
//! `= a b`, `@ f x` and `λ v t` are an equation, an application and an abstraction. Brackets are for
//! the eye. A connective stands for its definition, with its arguments in place of `1` and `2`.

use super::{Kernel, Result, Term, Type};

impl Kernel {
    /// The term that `text` describes, in which the words of `given` stand for their terms.
    ///
    /// The connectives bind `p` and `g`, so those are free in nothing that is given.
    pub(super) fn statement(&mut self, text: &str, given: &[(&str, Term)]) -> Result<Term> {
        let mut stack = Vec::new();
        for word in text.rsplit([' ', '(', ')']).filter(|word| !word.is_empty()) {
            let mut pop = || stack.pop().expect("the statements are well formed");
            let mut binary = |text| self.statement(text, &[("1", pop()), ("2", pop())]);
            let term = match word {
                "∀" => binary("= (λ 1 2) (λ 1 ⊤)"),
                "∧" => binary("= (λ g (@ @ g 1 2)) (λ g (@ @ g ⊤ ⊤))"),
                "⟶" => binary("= (∧ 1 2) 1"),
                "∃" => binary("∀ p (⟶ (∀ 1 (⟶ 2 p)) p)"),
                "¬" => self.statement("⟶ 1 (∀ p p)", &[("1", pop())]),
                "⊤" => self.statement("= (λ p p) (λ p p)", &[]),
                "=" => self.equation(pop(), pop()),
                "@" => self.apply(pop(), pop()),
                "λ" => self.lambda(pop(), pop()),
                "p" => self.variable("p", Type::BOOL),
                "g" => {
                    let unary = self.function(Type::BOOL, Type::BOOL)?;
                    let binary = self.function(Type::BOOL, unary)?;
                    self.variable("g", binary)
                }
                _ => Ok(given.iter().find(|g| g.0 == word).expect("it is given").1),
            };
            stack.push(term?);
        }
        Ok(stack[0])
    }
}
