//! What was proved: statements, the definitions under them, and their fingerprints.
//!
//! Everything here is read from the interfaces of checked theories, into one kernel for each theory.

mod print;
mod show;

pub use show::show;

use crate::folder::Folder;
use crate::kernel::{Kernel, Name, Term, TermNode, Theorem, TypeNode};
use crate::limits::on_large_stack;
use crate::reader::{Reader, learn_constant};
use crate::rejection::{Result, escaped};
use crate::theory::{Place, Scope, Space, Theory, closure, declared};
use boxwood_cert_format::{Declaration, Hash};
use foldhash::HashMap;
use std::{slice, sync::Arc};

/// What a declaration says.
struct Content {
    /// The constants that it introduces, at their most general types.
    constants: Vec<Term>,
    statements: Vec<Theorem>,
}

/// Two hashes of a declaration and, transitively, of the definitions that it mentions. Neither
/// depends on proofs, on the names of variables or on how the tables are laid out.
#[derive(Clone, Copy)]
struct Fingerprint {
    /// Leaves out the names of constants and types too. It decides notation.
    shape: Hash,
    /// What a lock file holds.
    pin: Hash,
}

struct Audit<'a> {
    kernel: Kernel,
    scope: &'a Scope<'a>,
    readers: HashMap<(Hash, usize), Reader<'a>>,
    /// The fingerprint of each constant and type.
    definitions: HashMap<(Space, Name), Fingerprint>,
    /// The first constant of each shape. Only that one gets the shape's notation.
    first: HashMap<String, Name>,
}

/// Runs `job` with the definitions of `theory` and its imports read.
fn audit<T: Send>(
    folder: &Folder,
    theory: &Arc<Theory>,
    job: impl FnOnce(&mut Audit) -> Result<T> + Send,
) -> Result<T> {
    let theories = closure(slice::from_ref(theory));
    let size = theories.iter().map(|t| folder.bytes(t).len()).sum();
    on_large_stack(|| {
        let (kernel, scope) = (Kernel::new(size)?, &Scope::of(slice::from_ref(theory))?);
        let (readers, definitions, first) = Default::default();
        let mut audit = Audit {
            kernel,
            scope,
            readers,
            definitions,
            first,
        };
        for place in theories.into_iter().flat_map(Theory::places) {
            audit.define(place)?;
        }
        job(&mut audit)
    })?
}

/// The escaped name and the fingerprint of each theorem of `theory`: the lines of a lock file.
pub fn fingerprints(folder: &Folder, theory: &Arc<Theory>) -> Result<Vec<(String, Hash)>> {
    let is_theorem = |place: &Place| matches!(place.declaration(), Declaration::Theorem(..));
    audit(folder, theory, |audit| {
        let line = |place: Place| {
            Ok((
                escaped(place.name()),
                audit
                    .fingerprint(audit.scope.find(Space::Theorem, place.name())?)?
                    .pin,
            ))
        };
        theory.places().filter(is_theorem).map(line).collect()
    })
}

/// The hash by which the table of notation knows a constant that is in scope in `theory`.
pub fn shape(folder: &Folder, theory: &Arc<Theory>, constant: &str) -> Result<Hash> {
    audit(folder, theory, |audit| {
        audit.scope.find(Space::Constant, constant)?;
        let name = audit.kernel.name(constant)?;
        Ok(audit.definitions[&(Space::Constant, name)].shape)
    })
}

impl<'a> Audit<'a> {
    fn content(&mut self, place: Place<'a>) -> Result<Content> {
        let reader = self.readers.entry((place.0.hash(), place.1));
        let reader = reader.or_insert_with(|| Reader::new(self.scope, place.tables()));
        let (kernel, mut constants) = (&mut self.kernel, Vec::new());
        for (space, id) in declared(place.declaration()) {
            if space == Space::Constant {
                let name = reader.name(kernel, id)?;
                learn_constant(kernel, self.scope, name)?;
                let general = kernel
                    .constant_type(name)
                    .map(|ty| TermNode::Const(name, ty));
                constants.extend(general.map(|node| kernel.term(node)).transpose()?);
            }
        }
        let statements = reader.statements(kernel, place.declaration())?;
        Ok(Content {
            constants,
            statements,
        })
    }

    /// The terms of a declaration, in an order that depends only on what they are.
    fn terms(&mut self, place: Place<'a>) -> Result<Vec<Term>> {
        let content = self.content(place)?;
        let mut terms = content.constants;
        for statement in content.statements {
            let (conclusion, mut hypotheses) = (statement.conclusion(), Vec::new());
            for &hypothesis in statement.hypotheses() {
                hypotheses.push((self.hash("", &[conclusion, hypothesis])?.pin, hypothesis));
            }
            hypotheses.sort();
            terms.push(conclusion);
            terms.extend(hypotheses.iter().map(|(_, hypothesis)| hypothesis));
        }
        Ok(terms)
    }

    fn fingerprint(&mut self, place: Place<'a>) -> Result<Fingerprint> {
        let terms = self.terms(place)?;
        let kind = format!("{} {}", place.kind(), declared(place.declaration()).len());
        self.hash(&kind, &terms)
    }

    /// Records the fingerprints of the constants and types that a declaration introduces.
    fn define(&mut self, place: Place<'a>) -> Result<()> {
        let names = declared(place.declaration());
        if let Some((Space::Theorem, _)) = names.first() {
            return Ok(());
        }
        let whole = self.fingerprint(place)?;
        for (index, (space, id)) in names.into_iter().enumerate() {
            let name = self.kernel.name(crate::reader::name(place.tables(), id)?)?;
            let part = |hash| Hash::of(format!("{hash} {index}").as_bytes());
            let (shape, pin) = (part(whole.shape), part(whole.pin));
            self.definitions
                .insert((space, name), Fingerprint { shape, pin });
            self.first.entry(shape.to_string()).or_insert(name);
        }
        Ok(())
    }

    /// Hashes a listing of the graph of `roots`, in which a node is known by its position.
    fn hash(&mut self, kind: &str, roots: &[Term]) -> Result<Fingerprint> {
        let (terms, types) = self.kernel.parts(roots)?;
        let term: HashMap<_, _> = terms.iter().zip(0..).collect();
        let ty: HashMap<_, _> = types.iter().zip(0..).collect();
        let roots: Vec<u32> = roots.iter().map(|root| term[root]).collect();
        let (mut shape, mut names) = (format!("{kind} {roots:?}\n"), String::new());
        let mut symbol = |space, name| {
            let text = Hash::of(self.kernel.text(name).as_bytes());
            let known = self.definitions.get(&(space, name));
            names += &format!("{text} {}\n", known.map_or(text, |known| known.pin));
            match known {
                Some(known) => known.shape.to_string(),
                None if name.is_built_in() => text.to_string(),
                None => "new".into(),
            }
        };
        for node in &types {
            shape += &match self.kernel.type_node(*node) {
                TypeNode::Var(_) => "type variable\n".into(),
                TypeNode::Op(name, arguments) => {
                    let arguments: Vec<u32> = arguments.iter().map(|a| ty[a]).collect();
                    format!("operator {} {arguments:?}\n", symbol(Space::Type, *name))
                }
            };
        }
        for node in &terms {
            shape += &match self.kernel.node(*node) {
                TermNode::Var(_, t) => format!("variable {}\n", ty[&t]),
                TermNode::Const(c, t) => {
                    format!("constant {} {}\n", symbol(Space::Constant, c), ty[&t])
                }
                TermNode::Bound(index, t) => format!("bound {index} {}\n", ty[&t]),
                TermNode::App(f, x) => format!("application {} {}\n", term[&f], term[&x]),
                TermNode::Abs(t, body) => format!("abstraction {} {}\n", ty[&t], term[&body]),
            };
        }
        self.kernel.budget.work(shape.len() / 4)?;
        let [shape, pin] = [&shape, &(names + &shape)].map(|text| Hash::of(text.as_bytes()));
        Ok(Fingerprint { shape, pin })
    }
}
