//! Formulas that can be written both as a Boxwood lemma and as an SMT-LIB script with the same meaning.

use std::collections::BTreeSet;

use crate::Problem;

#[derive(Clone)]
pub(crate) enum Formula {
    Individual(String),
    Proposition(String),
    Natural(String),
    Numeral(usize),
    /// A function of one individual, and its argument.
    Function(&'static str, Box<Formula>),
    Predicate(&'static str, Vec<Formula>),
    /// An operator's spelling in a theory and in SMT-LIB, and its operands.
    Infix(&'static str, &'static str, Vec<Formula>),
    Not(Box<Formula>),
    ForAll(Vec<String>, Box<Formula>),
}

use Formula::*;

impl Formula {
    fn theory(&self) -> String {
        let join = |parts: &[Formula], with| {
            parts
                .iter()
                .map(Self::theory)
                .collect::<Vec<_>>()
                .join(with)
        };
        match self {
            Individual(name) | Proposition(name) | Natural(name) => name.clone(),
            Numeral(value) => value.to_string(),
            Function(name, argument) => format!("({name} {})", argument.theory()),
            Predicate(name, arguments) => format!("({name} {})", join(arguments, " ")),
            Infix(symbol, _, operands) => format!("({})", join(operands, symbol)),
            Not(operand) => format!("(¬ {})", operand.theory()),
            ForAll(names, body) => format!("(∀{}. {})", names.join(" "), body.theory()),
        }
    }

    /// Adds the declarations that it needs to `needs`.
    fn smt(&self, needs: &mut BTreeSet<String>) -> String {
        let mut call = |name: &str, arguments: &[Formula], result: Option<&str>| {
            let sorts = vec!["I"; arguments.len()].join(" ");
            needs.extend(result.map(|result| format!("(declare-fun {name} ({sorts}) {result})")));
            let arguments: Vec<_> = arguments.iter().map(|a| a.smt(needs)).collect();
            match arguments.is_empty() {
                true => name.to_owned(),
                false => format!("({name} {})", arguments.join(" ")),
            }
        };
        match self {
            Individual(name) => call(name, &[], Some("I")),
            Proposition(name) => call(name, &[], Some("Bool")),
            Natural(name) => {
                needs.insert(format!(
                    "(declare-fun {name} () Int) (assert (>= {name} 0))"
                ));
                name.clone()
            }
            Numeral(value) => value.to_string(),
            Function(name, argument) => call(name, std::slice::from_ref(argument), Some("I")),
            Predicate(name, arguments) => call(name, arguments, Some("Bool")),
            Infix(_, symbol, operands) => call(symbol, operands, None),
            Not(operand) => call("not", std::slice::from_ref(operand), None),
            ForAll(names, body) => {
                let binders: String = names.iter().map(|name| format!("({name} I)")).collect();
                format!("(forall ({binders}) {})", body.smt(needs))
            }
        }
    }
}

/// The problem that the premises imply the conclusion, in the SMT-LIB logic `logic`.
pub(crate) fn entailment(
    imports: &'static str,
    logic: &str,
    premises: &[Formula],
    conclusion: Formula,
) -> Problem {
    let parts: Vec<_> = premises
        .iter()
        .chain([&conclusion])
        .map(Formula::theory)
        .collect();
    let mut needs = BTreeSet::new();
    let denial = Not(Box::new(conclusion));
    let assert = |formula: &Formula| format!("(assert {})\n", formula.smt(&mut needs));
    let assertions: String = premises.iter().chain([&denial]).map(assert).collect();
    let declarations = Vec::from_iter(needs).join("\n");
    Problem {
        imports,
        commands: format!("lemma goal: \"{}\" by auto2", parts.join(" ⟹\n  ")),
        smt: Some(format!(
            "(set-option :produce-proofs true)\n(set-logic {logic})\n(declare-sort I 0)\n\
             {declarations}\n{assertions}(check-sat)\n(get-proof)\n"
        )),
    }
}
