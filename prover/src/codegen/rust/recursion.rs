//! Finds the functions that are called, and those that call each other and so may need a deep stack.

use la_arena::ArenaMap;
use rustc_hash::FxHashSet;

use crate::codegen::ir::{Callee, Expr, FunctionId, Program, Purpose};

pub(super) struct Recursion {
    /// What each function calls, directly or not. Tail calls of itself and calls in closures do not count.
    reached: ArenaMap<FunctionId, FxHashSet<FunctionId>>,
    used: FxHashSet<FunctionId>,
}

fn reachable(
    mut pending: Vec<FunctionId>,
    callees: impl Fn(FunctionId) -> Vec<FunctionId>,
) -> FxHashSet<FunctionId> {
    let mut found = FxHashSet::default();
    while let Some(function) = pending.pop() {
        if found.insert(function) {
            pending.extend(callees(function));
        }
    }
    found
}

impl Recursion {
    pub(super) fn of(program: &Program) -> Self {
        let functions = || program.functions.iter();
        let direct: ArenaMap<_, _> = functions()
            .map(|(id, function)| (id, function.body.callees()))
            .collect();
        let mentioned = |id: FunctionId| {
            let mut found = Vec::new();
            program.functions[id].body.walk(&mut |part| {
                if let Expr::Call {
                    callee: Callee::Function(callee, _),
                    ..
                } = part
                {
                    found.push(*callee);
                }
            });
            found
        };
        let roots = functions().filter(|(_, function)| function.purpose != Purpose::Equations);
        let reached_from = |id| reachable(Vec::clone(&direct[id]), |callee| direct[callee].clone());
        Self {
            reached: functions().map(|(id, _)| (id, reached_from(id))).collect(),
            used: reachable(roots.map(|(id, _)| id).collect(), mentioned),
        }
    }

    /// A call whose value is not needed has been dropped, and may have been the only one.
    pub(super) fn is_used(&self, function: FunctionId) -> bool {
        self.used.contains(&function)
    }

    pub(super) fn are_mutual(&self, first: FunctionId, second: FunctionId) -> bool {
        self.reached[first].contains(&second) && self.reached[second].contains(&first)
    }

    pub(super) fn is_recursive(&self, function: FunctionId) -> bool {
        self.are_mutual(function, function)
    }
}
