//! An explanation as a tree of plain text, from which both the terminal's form and the page are made.

use crate::logic::{Logic, Term};
use crate::search::{Account, Ground, Line};
use crate::session::failure::Printer;
use crate::session::report::Failure;
use crate::verifier::render::short_name;

pub(super) struct Branch {
    pub(super) claim: String,
    pub(super) reason: String,
    pub(super) details: Vec<String>,
    pub(super) branches: Vec<Branch>,
}

impl Branch {
    pub(super) fn new(claim: String, reason: String) -> Self {
        Self {
            claim,
            reason,
            details: Vec::new(),
            branches: Vec::new(),
        }
    }

    pub(super) fn text(&self) -> String {
        let (mut text, mut pending) = (String::new(), vec![(self, 0)]);
        while let Some((branch, depth)) = pending.pop() {
            let indent = "  ".repeat(depth);
            let reason = if branch.reason.is_empty() {
                String::new()
            } else {
                format!("   [{}]", branch.reason)
            };
            text += &format!("{indent}{}{reason}\n", branch.claim);
            text.extend(
                branch
                    .details
                    .iter()
                    .map(|detail| format!("{indent}    {detail}\n")),
            );
            pending.extend(branch.branches.iter().rev().map(|inner| (inner, depth + 1)));
        }
        text
    }
}

pub(super) fn goal(logic: &Logic, printer: &Printer, account: &Account) -> Branch {
    let branches = account
        .lines
        .iter()
        .map(|inner| line(logic, printer, inner))
        .collect();
    Branch {
        branches,
        ..Branch::new(
            format!("goal {}", printer.print(account.goal)),
            "by contradiction".to_owned(),
        )
    }
}

fn line(logic: &Logic, printer: &Printer, told: &Line) -> Branch {
    let join = |terms: &[Term], between| {
        terms
            .iter()
            .map(|&term| printer.print(term))
            .collect::<Vec<_>>()
            .join(between)
    };
    let (mut details, mut branches) = (Vec::new(), Vec::new());
    let reason =
        match &told.ground {
            Ground::Given => "given".to_owned(),
            Ground::Connective => "connective".to_owned(),
            Ground::Witness => "witness".to_owned(),
            Ground::Congruence => "equalities".to_owned(),
            Ground::Step(name) => format!("step {name}"),
            Ground::Recalled(number) => format!("box {number}, above"),
            Ground::Rule(name, values) => {
                // Class dictionaries are hidden wherever terms are printed.
                let shown = values
                    .iter()
                    .filter(|&&(_, value)| !logic.is_dictionary(value));
                let values: Vec<String> = shown
                    .map(|&(variable, value)| {
                        format!("{} := {}", logic.hint(variable), printer.print(value))
                    })
                    .collect();
                details.extend((!values.is_empty()).then(|| format!("with {}", values.join(", "))));
                name.map_or("instance".to_owned(), |name| {
                    format!("rule {}", short_name(name))
                })
            }
            Ground::Closed {
                number,
                assumptions,
                lines,
            } => {
                branches.extend(assumptions.iter().map(|&assumption| {
                    Branch::new(printer.print(assumption), "assumed".to_owned())
                }));
                branches.extend(lines.iter().map(|inner| line(logic, printer, inner)));
                format!("box {number} closes")
            }
        };
    details.extend(
        (!told.premises.is_empty()).then(|| format!("from {}", join(&told.premises, ";  "))),
    );
    details.extend(
        told.chains
            .iter()
            .map(|chain| format!("as {}", join(chain, " = "))),
    );
    Branch {
        claim: printer.print(told.fact),
        reason,
        details,
        branches,
    }
}

pub(super) fn failure(failure: &Failure, place: String) -> Branch {
    let section = |section: &crate::session::report::Section| Branch {
        branches: section
            .lines
            .iter()
            .map(|line| Branch::new(line.clone(), String::new()))
            .collect(),
        ..Branch::new(section.title.clone(), String::new())
    };
    Branch {
        branches: failure.sections.iter().map(section).collect(),
        ..Branch::new(failure.message.clone(), place)
    }
}
