//! The traits of a proof step written in Rust.
//!
//! A step's state lives as long as the search, but what it hears holds only in the box that it heard
//! it in. Closing that box takes the nodes and facts back, and the step hears of them again if they return.

use smallvec::SmallVec;

use super::{Literal, Node, Note, Search};
use crate::logic::{Logic, Name, Result, Term, Thm, Type};

/// A proof procedure. It costs nothing in a search that never meets its constants or types.
pub trait ProofStep: Send + Sync {
    /// The name under which reports show the step, and by which `del_prfstep` removes it.
    fn name(&self) -> &str;

    /// The step hears of the terms that have one of these constants at their head, unless they are
    /// functions.
    fn constants(&self) -> Vec<Name>;

    /// The step hears of the equations between terms of these type operators.
    fn types(&self) -> Vec<Name> {
        Vec::new()
    }

    /// The step hears of every relevant term of these type operators, through [`StepState::on_typed`].
    fn term_types(&self) -> Vec<Name> {
        Vec::new()
    }

    /// The constants whose terms the step equates with others of a different form, such as `+`.
    /// Triggers avoid them.
    fn interprets(&self) -> Vec<Name> {
        Vec::new()
    }

    /// Terms of a type, one of [`ProofStep::types`], on which a quantified fact is worth trying although
    /// the goal does not mention them.
    fn examples(&self, _logic: &Logic, _ty: Type) -> Vec<Term> {
        Vec::new()
    }

    /// The state for one search.
    fn start(&self, logic: &Logic) -> Result<Box<dyn StepState>>;
}

/// The part of a [`ProofStep`] that follows one search. An error from a callback ends the search.
#[allow(unused_variables)]
pub trait StepState {
    /// A node is now in the rewrite table, after its parts. It may be only in a branch not taken, or in
    /// a literal not yet decided.
    fn on_node(&mut self, search: &mut Search, node: Node) -> Result<()> {
        Ok(())
    }

    /// A node is now relevant: the facts of the open boxes mention it, and rules are matched against it.
    fn on_term(&mut self, search: &mut Search, node: Node) -> Result<()> {
        Ok(())
    }

    /// A term of one of [`ProofStep::term_types`] is now relevant, whatever its head.
    fn on_typed(&mut self, search: &mut Search, node: Node) -> Result<()> {
        Ok(())
    }

    /// An application is now relevant, and the step watches the class of its last argument. It may be
    /// the application of a function to only some of its arguments.
    fn on_use(&mut self, search: &mut Search, application: Node) -> Result<()> {
        Ok(())
    }

    /// A formula in the rewrite table now has a value. It need not be relevant.
    fn on_fact(&mut self, search: &mut Search, fact: Literal) -> Result<()> {
        Ok(())
    }

    /// Two nodes given to [`Search::watch`] are now equal. `kept` represents their class from here on.
    fn on_merge(&mut self, search: &mut Search, kept: Node, lost: Node) -> Result<()> {
        Ok(())
    }

    /// Since the last such call the step has heard something, or a class that it watches has grown, and
    /// nothing else is pending. This is the place for work that is better done in batches.
    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        Ok(())
    }

    /// The item queued by [`Search::wake`] has come up. It comes up again if the box that it came up in
    /// closes while the one that it was queued in stays open.
    fn on_wake(&mut self, search: &mut Search, token: usize) -> Result<()> {
        Ok(())
    }

    /// A box opens inside the open ones. A step that starts late hears this once for each open box.
    fn open_box(&mut self) {}

    /// All but the outermost `depth` boxes have closed. The step must forget what it heard in them.
    fn close_boxes(&mut self, depth: usize) {}

    /// What the step can say about a search that has failed.
    fn report(&self, search: &Search) -> Vec<Note> {
        Vec::new()
    }
}

/// Something that holds in the open boxes.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[non_exhaustive]
pub enum Premise {
    /// A true literal. Its theorem is [`Search::statement`].
    Fact(Literal),
    /// Two equal nodes. Its theorem is the equation from the first term to the second.
    Equal(Node, Node),
}

/// Proves a conclusion from a theorem for each premise.
pub(crate) type Justify = dyn Fn(&Logic, &[Thm]) -> Result<Thm>;

/// A step's conclusion, with the means to prove it later.
pub(crate) struct Derived {
    pub(crate) name: Name,
    pub(crate) premises: SmallVec<[Premise; 4]>,
    pub(crate) conclusion: Term,
    pub(crate) justify: Box<Justify>,
}
