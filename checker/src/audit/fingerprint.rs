//! Hashes of a declaration and, transitively, of the definitions that it mentions.
//!
//! They do not depend on proofs, on the names of variables or on how the tables are laid out. Lock files
//! hold them, so every byte that is hashed here must stay as it is.

use super::Audit;
use crate::kernel::{Kernel, Name, Term, TermNode, Type, TypeNode};
use crate::limits::LISTING_BYTES_PER_UNIT;
use crate::reader::text;
use crate::rejection::Result;
use crate::theory::{Place, Space, declared_names};
use boxwood_cert_format::Hash;
use foldhash::HashMap;

#[derive(Clone, Copy)]
pub(super) struct Fingerprint {
    /// Leaves out the names of constants and types too. It decides most notation.
    pub(super) shape: Hash,
    /// Includes those names. It is what a lock file holds.
    pub(super) lock: Hash,
}

impl Fingerprint {
    /// Both hashes are that of `bytes`.
    fn of(bytes: &[u8]) -> Fingerprint {
        let hash = Hash::of(bytes);
        Fingerprint {
            shape: hash,
            lock: hash,
        }
    }

    /// The fingerprint of the name at `position` among those that this declaration introduces.
    fn member(self, position: usize) -> Fingerprint {
        let with_position = |hash: Hash| Hash::of(format!("{hash} {position}").as_bytes());
        Fingerprint {
            shape: with_position(self.shape),
            lock: with_position(self.lock),
        }
    }
}

impl<'a> Audit<'a> {
    pub(super) fn fingerprint(&mut self, place: Place<'a>) -> Result<Fingerprint> {
        let terms = self.terms(place)?;
        self.hash(place.kind().word(), &terms)
    }

    /// Records the fingerprints of the constants and types that a declaration introduces, and the
    /// notation that they earn.
    pub(super) fn record_definition(&mut self, place: Place<'a>) -> Result<()> {
        let mut members = Vec::new();
        for (space, id) in declared_names(place.declaration()) {
            let name = self.kernel.name(text(place.tables(), id)?)?;
            members.push((space, name));
        }
        // Within their own definition, they are known by their positions alone.
        let placeholder = Fingerprint::of(b"");
        for (position, &member) in members.iter().enumerate() {
            self.definitions
                .insert(member, placeholder.member(position));
        }
        let whole = self.fingerprint(place)?;
        for (position, &(space, name)) in members.iter().enumerate() {
            let fingerprint = whole.member(position);
            self.definitions.insert((space, name), fingerprint);
            if space == Space::Constant {
                self.notations.offer(name, fingerprint);
            }
        }
        self.record_selector(place)
    }

    /// Hashes a listing of the graph of `roots`, which starts with `heading`.
    pub(super) fn hash(&mut self, heading: &str, roots: &[Term]) -> Result<Fingerprint> {
        let (terms, types) = self.kernel.parts(roots)?;
        let mut listing = Listing {
            kernel: &self.kernel,
            definitions: &self.definitions,
            term_positions: terms.iter().copied().zip(0..).collect(),
            type_positions: types.iter().copied().zip(0..).collect(),
            structure: String::new(),
            names: String::new(),
        };
        listing.add_heading(heading, roots);
        for ty in types {
            listing.add_type(ty);
        }
        for term in terms {
            listing.add_term(term);
        }
        let Listing {
            structure, names, ..
        } = listing;
        self.kernel
            .budget
            .spend(structure.len() / LISTING_BYTES_PER_UNIT)?;
        Ok(Fingerprint {
            shape: Hash::of(structure.as_bytes()),
            lock: Hash::of((names + &structure).as_bytes()),
        })
    }
}

/// The text that is hashed: a line for each node of a graph, in which a node is known by its position.
struct Listing<'a> {
    kernel: &'a Kernel,
    definitions: &'a HashMap<(Space, Name), Fingerprint>,
    term_positions: HashMap<Term, u32>,
    type_positions: HashMap<Type, u32>,
    /// The lines of the nodes. A constant or a type operator appears as its shape.
    structure: String,
    /// For each such appearance, the hash of the name and the lock hash of the definition.
    names: String,
}

impl Listing<'_> {
    fn add_heading(&mut self, heading: &str, roots: &[Term]) {
        let roots: Vec<u32> = roots.iter().map(|root| self.term_positions[root]).collect();
        self.structure += &format!("{heading} {roots:?}\n");
    }

    fn add_type(&mut self, ty: Type) {
        let line = match self.kernel.type_node(ty) {
            TypeNode::Var(_) => "type variable\n".into(),
            TypeNode::Op(name, arguments) => {
                let shape = self.add_symbol(Space::Type, *name);
                let position = |argument| self.type_positions[argument];
                let arguments: Vec<u32> = arguments.iter().map(position).collect();
                format!("operator {shape} {arguments:?}\n")
            }
        };
        self.structure += &line;
    }

    fn add_term(&mut self, term: Term) {
        let line = match self.kernel.node(term) {
            TermNode::Var(_, ty) => format!("variable {}\n", self.type_positions[&ty]),
            TermNode::Const(name, ty) => {
                let shape = self.add_symbol(Space::Constant, name);
                format!("const {shape} {}\n", self.type_positions[&ty])
            }
            TermNode::Bound(index, ty) => format!("bound {index} {}\n", self.type_positions[&ty]),
            TermNode::App(function, argument) => {
                let function = self.term_positions[&function];
                let argument = self.term_positions[&argument];
                format!("application {function} {argument}\n")
            }
            TermNode::Abs(ty, body) => {
                let ty = self.type_positions[&ty];
                let body = self.term_positions[&body];
                format!("abstraction {ty} {body}\n")
            }
        };
        self.structure += &line;
    }

    /// Adds a constant or a type operator to `names`, and gives its shape.
    fn add_symbol(&mut self, space: Space, name: Name) -> Hash {
        let of_name = Fingerprint::of(self.kernel.text(name).as_bytes());
        // What is built in has no definition, and is known by its name.
        let definition = self.definitions.get(&(space, name)).unwrap_or(&of_name);
        self.names += &format!("{} {}\n", of_name.lock, definition.lock);
        definition.shape
    }
}
