//! Estimates the number of paths through a program, following the calls that would be inlined.
//!
//! Counts stop at one more than [`MAX_SEPARATE_PATHS`], since only passing it matters.

use rustc_hash::FxHashMap;

use crate::logic::{ConstName, Name, Term, TermKind, TypeName};
use crate::steps::separation::limits::MAX_SEPARATE_PATHS;
use crate::steps::separation::matching::view::View;
use crate::steps::separation::rules::heap_rule::conclusions;
use crate::steps::separation::rules::registry::DEFINITIONS;

const MANY: u32 = MAX_SEPARATE_PATHS + 1;

pub(super) struct Counter<'a> {
    view: &'a View<'a>,
    procedures: FxHashMap<Name, u32>,
}

impl<'a> Counter<'a> {
    pub(super) fn new(view: &'a View<'a>) -> Self {
        Self {
            view,
            procedures: FxHashMap::default(),
        }
    }

    /// The paths through the commands that wait for a result.
    pub(super) fn of_continuation(&mut self, mut rest: Term) -> u32 {
        let mut paths = 1;
        while let Some([next, later]) = self.view.logic.as_call(ConstName::Sequel.name(), rest) {
            paths = MANY.min(paths * self.of_command(next));
            rest = later;
        }
        paths
    }

    /// The paths through a command, which may be under binders.
    pub(super) fn of_command(&mut self, mut command: Term) -> u32 {
        let (logic, mut paths) = (self.view.logic, 1);
        while paths < MANY {
            if let TermKind::Abs(_, body) = logic.kind(command) {
                command = body;
            } else if let Some([first, rest]) = logic.as_call(ConstName::Bind.name(), command) {
                paths *= self.of_command(first);
                command = rest;
            } else {
                paths *= self.of_call(command);
                break;
            }
        }
        paths.min(MANY)
    }

    fn of_call(&mut self, call: Term) -> u32 {
        let (view, logic) = (self.view, self.view.logic);
        let is_program = |term| {
            logic.type_operator(logic.strip_fun(logic.type_of(term)).1)
                == Some(TypeName::Heap.name())
        };
        let Some(head) = logic.head_constant(call) else {
            return 1;
        };
        if head == ConstName::Raise.name() {
            return 0;
        }
        if !view.is_control(head) && view.is_specified(call) {
            return 1;
        }
        let programs = logic
            .strip_app(call)
            .1
            .into_iter()
            .filter(|&argument| is_program(argument));
        let counts: Vec<u32> = programs.map(|program| self.of_command(program)).collect();
        if view.is_control(head) {
            return counts.into_iter().sum();
        }
        let own = self.of_procedure(head);
        counts
            .into_iter()
            .fold(own, |paths, count| MANY.min(paths * count))
    }

    fn of_procedure(&mut self, procedure: Name) -> u32 {
        if let Some(&paths) = self.procedures.get(&procedure) {
            return paths;
        }
        // A recursive call is inlined once for each element of a list that is written out.
        self.procedures.insert(procedure, MANY);
        let (logic, mut paths) = (self.view.logic, 0);
        for equation in self.view.search.filed(*DEFINITIONS, procedure) {
            for conclusion in conclusions(logic, equation.statement()) {
                paths += logic
                    .as_equation(conclusion)
                    .map_or(0, |(_, body)| self.of_command(body));
            }
        }
        let paths = paths.clamp(1, MANY);
        self.procedures.insert(procedure, paths);
        paths
    }
}
