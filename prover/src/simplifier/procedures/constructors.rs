//! The laws of every datatype: constructors are distinct and injective, and a case selects its branch.

use std::sync::Arc;

use crate::context::Datatype;
use crate::goals::{Result, TacticContext};
use crate::logic::{LabelKind, Name, Term, exact, name};
use crate::simplifier::rewriter::{Change, Rewriter};
use crate::steps::constructors::Laws;

/// The datatype whose case constant this is.
pub(super) fn datatype_of_case(cx: &TacticContext, constant: Name) -> Option<Arc<Datatype>> {
    let logic = cx.logic;
    if !constant.base().starts_with("case_") {
        return None;
    }
    let (domains, _) = logic.strip_fun(logic.constant_type(constant).ok()?);
    let datatype = cx.context.datatypes.of_type(logic, *domains.last()?)?;
    (logic.head_constant(datatype.case) == Some(constant)).then(|| Arc::clone(datatype))
}

impl<'a> Rewriter<'a> {
    /// The laws of the term's type, and the place of the constructor that the term applies.
    fn constructor(&self, term: Term) -> Option<(&'a Laws, usize)> {
        let (cx, logic) = (self.cx, self.logic);
        let head = logic.head_constant(term)?;
        let operator = logic.type_operator(logic.type_of(term))?;
        let laws = cx.context.datatypes.laws.latest(logic, operator)?;
        Some((laws, laws.position(head)?))
    }

    pub(super) fn is_constructed(&self, term: Term) -> bool {
        self.constructor(term).is_some()
    }

    pub(super) fn equal_constructors(&self, term: Term, left: Term, right: Term) -> Result<Change> {
        let logic = self.logic;
        let both = logic
            .head_constant(right)
            .and_then(|_| self.constructor(left).zip(self.constructor(right)));
        let Some(((laws, first), (_, second))) = both else {
            return Ok(None);
        };
        let step = logic.labelled(LabelKind::Rewrite, name!("constructors"), || {
            if first != second {
                return logic
                    .eq_false(laws.distinction(logic, [first, second], term)?)
                    .map(Some);
            }
            let inject = laws.constructors[first].inject;
            inject.map_or(Ok(None), |lemma| {
                logic.rewrite_conv(logic.cite(lemma), term)
            })
        });
        Ok(step?)
    }

    pub(super) fn case_of_constructor(
        &mut self,
        datatype: &Datatype,
        term: Term,
        arguments: &[Term],
    ) -> Result<Change> {
        let (logic, count) = (self.logic, datatype.constructors.len());
        let Some((&scrutinee, rest)) = arguments.get(count..).and_then(<[Term]>::split_first)
        else {
            return Ok(None);
        };
        let mut case = self.without_arguments(term, rest.len());
        let mut expansion = None;
        if let Some(successor) = self.as_successor(scrutinee, 1)? {
            expansion = Some(logic.cong_arg(self.without_arguments(case, 1), successor)?);
            case = self.result(case, expansion)?;
        }
        let head = logic
            .as_app(case)
            .and_then(|(_, value)| logic.head_constant(value));
        let mut constructors = datatype.constructors.iter();
        let Some(index) = constructors.position(|c| logic.head_constant(c.term) == head) else {
            return Ok(None);
        };
        let selected = logic.labelled(LabelKind::Rewrite, datatype.cases[index].name, || {
            let selected = exact::at(logic, datatype.cases[index], case)?;
            logic.reduce_right(selected, datatype.constructors[index].fields.len())
        })?;
        let step = self.then(expansion, Some(selected))?;
        step.map(|step| self.applied(step, rest)).transpose()
    }
}
