//! Builds and inspects expressions of the intermediate language.
//!
//! The constructors here drop what is pure and unused, and delay a `let` that only one branch needs. The
//! logic is total, so a value that it leaves open must not stop a run that never looks at it.

use super::ir::{Arm, Callee, Expr, FunctionId, Primitive, Rounds, Ty, VariableId};

impl Rounds {
    pub(super) fn operands(&self) -> Vec<&Expr> {
        match self {
            Self::Up(_, low, high) | Self::Down(_, low, high) => vec![low, high],
            Self::Each(_, list) => vec![list],
            Self::UntilBreak => Vec::new(),
        }
    }
}

impl Expr {
    pub(super) fn primitive(primitive: Primitive, result: Ty, operands: Vec<Self>) -> Self {
        Self::Call {
            callee: Callee::Primitive(primitive, result),
            operands,
            is_command: false,
        }
    }

    pub(super) fn branch(test: Self, if_true: Self, if_false: Self) -> Self {
        match (test, if_true, if_false) {
            (Self::Bool(true), taken, _) | (Self::Bool(false), _, taken) => taken,
            (test, Self::Bool(true), Self::Bool(false)) => test,
            (test, Self::Unit, Self::Unit) if test.is_pure() => Self::Unit,
            (test, if_true, if_false) => Self::If(test.into(), if_true.into(), if_false.into()),
        }
    }

    pub(super) fn choice(value: Self, ty: Ty, mut arms: Vec<Arm>) -> Self {
        let is_blind = |arm: &Arm| arm.fields.iter().all(|&field| arm.body.uses(field) == 0);
        match &mut arms[..] {
            [only] if is_blind(only) => std::mem::replace(&mut only.body, Self::Unit),
            _ => Self::Match(value.into(), ty, arms),
        }
    }

    /// `let variable = value in body`.
    pub(super) fn bind(variable: VariableId, value: Self, mut body: Self) -> Self {
        if body == Self::Variable(variable) {
            return value;
        }
        if body.uses(variable) == 0 {
            return value.ignored().then(body);
        }
        match body.only_branch_with(variable).filter(|_| value.is_pure()) {
            Some(branch) => {
                *branch = Self::bind(variable, value, std::mem::replace(branch, Self::Unit));
                body
            }
            None => Self::Let(variable, value.into(), body.into()),
        }
    }

    /// Runs this expression, which has the unit type, and then the next.
    pub(super) fn then(self, next: Self) -> Self {
        match next {
            _ if self.is_pure() => next,
            Self::Unit => self,
            _ => Self::Then(self.into(), next.into()),
        }
    }

    /// An expression of the unit type with the same effects.
    pub(super) fn ignored(self) -> Self {
        match self {
            _ if self.is_pure() => Self::Unit,
            Self::Let(variable, value, body) => Self::bind(variable, *value, body.ignored()),
            Self::Then(first, next) => first.then(next.ignored()),
            Self::If(test, if_true, if_false) => {
                Self::branch(*test, if_true.ignored(), if_false.ignored())
            }
            Self::Match(value, ty, arms) => {
                let ignored = |arm: Arm| Arm {
                    body: arm.body.ignored(),
                    ..arm
                };
                Self::choice(*value, ty, arms.into_iter().map(ignored).collect())
            }
            command => Self::Ignore(command.into()),
        }
    }

    /// The one branch that has all the uses of a variable, if there is such a choice on the way to them.
    fn only_branch_with(&mut self, variable: VariableId) -> Option<&mut Self> {
        let mut branches: Vec<&mut Self> = match self {
            Self::Let(_, first, next) | Self::Then(first, next) if first.uses(variable) == 0 => {
                return next.only_branch_with(variable);
            }
            Self::If(test, if_true, if_false) if test.uses(variable) == 0 => {
                vec![if_true, if_false]
            }
            Self::Match(value, _, arms) if value.uses(variable) == 0 => match &mut arms[..] {
                [only] => return only.body.only_branch_with(variable),
                arms => arms.iter_mut().map(|arm| &mut arm.body).collect(),
            },
            _ => return None,
        };
        branches.retain(|branch| branch.uses(variable) > 0);
        branches.pop().filter(|_| branches.is_empty())
    }

    pub(super) fn children(&self) -> Vec<&Self> {
        match self {
            Self::List(_, operands)
            | Self::Construct(_, _, operands)
            | Self::Call { operands, .. } => operands.iter().collect(),
            Self::Field(inner, ..) | Self::Closure(_, inner) | Self::Ignore(inner) => vec![inner],
            Self::Let(_, first, next) | Self::Then(first, next) => vec![first, next],
            Self::If(test, if_true, if_false) => vec![test, if_true, if_false],
            Self::Match(value, _, arms) => std::iter::once(&**value)
                .chain(arms.iter().map(|arm| &arm.body))
                .collect(),
            Self::Loop(inner) => {
                [inner.rounds.operands(), vec![&inner.first, &inner.body]].concat()
            }
            Self::Again(values) => values.iter().map(|(_, value)| value).collect(),
            Self::Variable(_)
            | Self::Unit
            | Self::Bool(_)
            | Self::Char(_)
            | Self::Nat(_)
            | Self::Int(_)
            | Self::Break(_)
            | Self::Fail { .. } => Vec::new(),
        }
    }

    /// Calls `visit` on this expression and on all those inside it.
    pub(super) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        self.children()
            .into_iter()
            .for_each(|child| child.walk(visit));
    }

    /// Whether it can be left out if its value is not needed.
    pub(super) fn is_pure(&self) -> bool {
        match self {
            Self::Call { is_command, .. } | Self::Fail { is_command, .. } if *is_command => false,
            Self::Loop(_) | Self::Break(_) | Self::Again(_) => false,
            Self::Closure(..) => true,
            _ => self.children().into_iter().all(Self::is_pure),
        }
    }

    /// Whether it names a value that exists already.
    pub(super) fn is_place(&self) -> bool {
        match self {
            Self::Field(inner, ..) => inner.is_place(),
            _ => matches!(self, Self::Variable(_)),
        }
    }

    /// How often one evaluation may use a variable. A use in a closure or a loop counts twice.
    pub(super) fn uses(&self, variable: VariableId) -> usize {
        let uses = |inner: &Self| inner.uses(variable);
        match self {
            Self::Variable(found) | Self::Break(found) => usize::from(*found == variable),
            Self::If(test, if_true, if_false) => uses(test) + uses(if_true).max(uses(if_false)),
            Self::Match(value, _, arms) => {
                uses(value) + arms.iter().map(|arm| uses(&arm.body)).max().unwrap_or(0)
            }
            Self::Closure(_, body) => 2 * uses(body).min(1),
            Self::Loop(inner) => {
                let outside = inner.rounds.operands().into_iter().chain([&inner.first]);
                outside.map(uses).sum::<usize>() + 2 * uses(&inner.body).min(1)
            }
            _ => self.children().into_iter().map(uses).sum(),
        }
    }

    /// Makes an `Again` of each tail call of the function that has these parameters.
    pub(super) fn loop_tail_calls(&mut self, function: FunctionId, parameters: &[VariableId]) {
        match self {
            Self::Call {
                callee: Callee::Function(callee, _),
                operands,
                ..
            } if *callee == function => {
                let values = parameters.iter().copied().zip(std::mem::take(operands));
                let is_new = |(parameter, value): &_| {
                    ![Self::Variable(*parameter), Self::Unit].contains(value)
                };
                *self = Self::Again(values.filter(is_new).collect());
            }
            Self::Let(_, _, last) | Self::Then(_, last) => {
                last.loop_tail_calls(function, parameters)
            }
            Self::If(_, if_true, if_false) => {
                if_true.loop_tail_calls(function, parameters);
                if_false.loop_tail_calls(function, parameters);
            }
            Self::Match(_, _, arms) => {
                for arm in arms {
                    arm.body.loop_tail_calls(function, parameters);
                }
            }
            _ => {}
        }
    }

    /// For each `Again` in a function's body, the parameters that it changes.
    pub(super) fn restarts(&self) -> Vec<Vec<VariableId>> {
        let mut restarts = Vec::new();
        self.walk(&mut |part| {
            if let Self::Again(values) = part {
                restarts.push(values.iter().map(|&(parameter, _)| parameter).collect());
            }
        });
        restarts
    }

    /// The functions that it calls, not counting the calls in its closures.
    pub(super) fn callees(&self) -> Vec<FunctionId> {
        let mut callees = Vec::new();
        let mut pending = vec![self];
        while let Some(part) = pending.pop() {
            match part {
                Self::Closure(..) => continue,
                Self::Call {
                    callee: Callee::Function(callee, _),
                    ..
                } => callees.push(*callee),
                _ => {}
            }
            pending.extend(part.children());
        }
        callees
    }
}
