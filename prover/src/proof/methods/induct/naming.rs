//! Makes the cases that `case` invokes, from the obligations of a rule's premises.

use super::normal_form::{Obligation, Reduced};
use super::outline::{Origin, Parameter};
use crate::goals::Fact;
use crate::logic::{Name, Proposition, Term, name};
use crate::proof::methods::Case;

/// How the assumptions of a case are grouped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    /// In no groups. Nor is `?case` bound, so that it keeps its meaning in an enclosing induction.
    Cases,
    /// In no groups.
    Coinduct,
    /// As `hyps` and `prems`.
    Induct,
    /// As `hyps`, `IH` and `prems`.
    Induction,
}

impl Style {
    fn group(self, origin: Origin) -> Name {
        match (self, origin) {
            (Self::Cases | Self::Coinduct, _) => name!(""),
            (_, Origin::Goal) => name!("prems"),
            (Self::Induction, Origin::InductionHypothesis) => name!("IH"),
            _ => name!("hyps"),
        }
    }

    /// The part of an obligation that has such origins.
    fn case(self, name: Name, obligation: &Obligation, has: impl Fn(Origin) -> bool) -> Case {
        // The rule's parameters are hidden unless the user names them.
        let parameter = |parameter: &Parameter| -> (Name, Term) {
            match parameter.origin {
                Origin::Goal => (parameter.name, parameter.variable),
                _ => (
                    Name::new(&format!("{}_", parameter.name)),
                    parameter.variable,
                ),
            }
        };
        let assumption =
            |(origin, premise): &(Origin, Proposition)| (self.group(*origin), premise.clone());
        let parameters = obligation.parameters.iter().filter(|p| has(p.origin));
        let premises = obligation
            .premises
            .iter()
            .filter(|(origin, _)| has(*origin));
        let binds = self != Self::Cases && has(Origin::Goal);
        Case {
            name,
            parameters: parameters.map(parameter).collect(),
            assumptions: premises.map(assumption).collect(),
            bindings: Vec::from_iter(binds.then(|| (name!("?case"), obligation.conclusion))),
            nested: Vec::new(),
        }
    }

    fn of_premise(self, name: Name, obligations: &[Obligation]) -> Option<Case> {
        let first = obligations.first()?;
        if obligations.len() == 1 {
            return Some(self.case(name, first, |_| true));
        }
        let mut case = self.case(name, first, |origin| origin != Origin::Goal);
        for (index, obligation) in obligations.iter().enumerate() {
            let inner = self.case(number(index), obligation, |origin| origin == Origin::Goal);
            let binding = Name::new(&format!("?case{}", inner.name));
            case.bindings.push((binding, obligation.conclusion));
            case.nested.push(inner);
        }
        Some(case)
    }

    /// The cases of the premises of a rule that were not consumed.
    pub(super) fn cases(self, rule: &Fact, premises: &[Reduced]) -> Vec<Case> {
        let mut cases = Vec::new();
        // As in Isabelle, solving an equation loses the name `IH`.
        let is_simplified = premises.iter().any(|premise| premise.is_simplified);
        let style = match self {
            Self::Induction if is_simplified => Self::Induct,
            _ => self,
        };
        let names = rule.cases.as_ref().map_or(&[][..], |tags| &tags.names);
        let names = &names[names.len().saturating_sub(premises.len())..];
        for (index, premise) in premises.iter().enumerate() {
            let own = names.get(index).copied();
            // Most ways of deriving a rule leave it with numbers for names in Isabelle.
            let is_numbered = own.is_none() || rule.origin.is_none();
            let numeric = Some(number(index)).filter(|n| is_numbered && !names.contains(n));
            for name in own.into_iter().chain(numeric) {
                cases.extend(style.of_premise(name, &premise.obligations));
            }
        }
        cases
    }
}

fn number(index: usize) -> Name {
    Name::new(&(index + 1).to_string())
}
