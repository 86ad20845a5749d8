//! Stand-ins for the types of `search` and `theory::signature`, until those are published.

#[derive(Clone, Default)]
pub(crate) struct Signature;
#[derive(Clone, Default)]
pub(crate) struct Scope;
#[derive(Clone, Default)]
pub(crate) struct Rules;
#[derive(Clone, Default)]
pub(crate) struct Limits;
#[derive(Debug)]
pub(crate) struct Failure;
