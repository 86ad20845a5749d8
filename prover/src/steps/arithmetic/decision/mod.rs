//! The decision procedures: difference logic, simplex with branch and bound, and the linear facts about
//! products and operators that feed them. Each conclusion comes with evidence.

pub(super) mod branch_and_bound;
pub(super) mod if_terms;
pub(super) mod operator_rules;
pub(super) mod products;
pub(super) mod simplex;
pub(super) mod solver;
