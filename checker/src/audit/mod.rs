//! What was proved: statements, the definitions under them, and their fingerprints.
//!
//! Everything here is read from the interfaces of checked theories, into one kernel for each theory.

mod print;
mod show;

pub use show::show;

use crate::kernel::{Kernel, Name, Term, TermNode, Theorem, TypeNode};
use crate::reader::{Reader, learn_constant, name};
use crate::rejection::{Result, escaped};
use crate::theory::{Place, Scope, Space, Space::Constant, Theory, closure, declared};
use crate::{folder::Folder, limits::on_large_stack};
use boxwood_cert_format::Hash;
use foldhash::HashMap;
use std::{collections::BTreeSet, slice, sync::Arc};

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
    printer: print::Printer,
}

type Job<'a, T> = dyn Fn(&mut Audit) -> Result<T> + Sync + 'a;

/// Runs `job` with the definitions of `theory` and its imports read.
fn audit<T: Send>(folder: &Folder, theory: &Arc<Theory>, job: &Job<T>) -> Result<T> {
    let theories = closure(slice::from_ref(theory));
    let size = theories.iter().map(|t| folder.bytes(t).len()).sum();
    on_large_stack(|| {
        let mut audit = Audit {
            kernel: Kernel::new(size)?,
            scope: &Scope::of(slice::from_ref(theory))?,
            readers: HashMap::default(),
            definitions: HashMap::default(),
            printer: print::Printer::default(),
        };
        let places = theories.into_iter().flat_map(Theory::places);
        for place in places.filter(|p| !matches!(p.kind(), "theorem" | "assumption")) {
            audit.define(place)?;
        }
        job(&mut audit)
    })?
}

/// The escaped name and the fingerprint of each theorem of `theory`: the lines of a lock file.
pub fn fingerprints(folder: &Folder, theory: &Arc<Theory>) -> Result<Vec<(String, Hash)>> {
    audit(folder, theory, &|audit| {
        let mut lines = Vec::new();
        for place in theory.places().filter(|place| place.kind() == "theorem") {
            let place = audit.scope.find(Space::Theorem, place.name())?;
            lines.push((escaped(place.name()), audit.fingerprint(place)?.pin));
        }
        Ok(lines)
    })
}

/// The hash by which the table of notation knows a constant that is in scope in `theory`.
pub fn shape(folder: &Folder, theory: &Arc<Theory>, constant: &str) -> Result<Hash> {
    audit(folder, theory, &|audit| {
        audit.scope.find(Constant, constant)?;
        let name = audit.kernel.name(constant)?;
        Ok(audit.definitions[&(Constant, name)].shape)
    })
}

impl<'a> Audit<'a> {
    /// The constants that a declaration introduces, at their most general types, and what it states.
    fn content(&mut self, place: Place<'a>) -> Result<(Vec<Term>, Vec<Theorem>)> {
        let reader = self.readers.entry((place.0.hash(), place.1));
        let reader = reader.or_insert_with(|| Reader::new(self.scope, place.tables()));
        let (kernel, mut constants) = (&mut self.kernel, Vec::new());
        for (space, id) in declared(place.declaration()) {
            if space == Constant {
                let name = reader.name(kernel, id)?;
                let general = learn_constant(kernel, self.scope, name)?;
                constants.push(kernel.term(TermNode::Const(name, general))?);
            }
        }
        Ok((constants, reader.statements(kernel, place.declaration())?))
    }

    /// The terms of a declaration, in an order that depends only on what they are.
    fn terms(&mut self, place: Place<'a>) -> Result<Vec<Term>> {
        let (mut terms, statements) = self.content(place)?;
        for statement in statements {
            let (conclusion, mut hypotheses) = (statement.conclusion(), BTreeSet::new());
            for &hypothesis in statement.hypotheses() {
                // Hypotheses that differ only in their variables are told apart by those names.
                let parts = self.kernel.parts(&[hypothesis])?.0.into_iter();
                let names = parts.flat_map(|part| self.kernel.variable_name(part));
                let names = Vec::from_iter(names.map(|name| self.kernel.text(name).to_owned()));
                let pin = self.hash("", &[conclusion, hypothesis])?.pin;
                hypotheses.insert((pin, names, hypothesis));
            }
            terms.push(conclusion);
            terms.extend(hypotheses.iter().map(|(.., hypothesis)| hypothesis));
        }
        Ok(terms)
    }

    fn fingerprint(&mut self, place: Place<'a>) -> Result<Fingerprint> {
        let terms = self.terms(place)?;
        self.hash(place.kind(), &terms)
    }

    /// Records the fingerprints of the constants and types that a declaration introduces.
    fn define(&mut self, place: Place<'a>) -> Result<()> {
        // Within their own definition, they are known by their positions alone.
        let unknown = Hash::of(b"");
        self.record(place, unknown, unknown)?;
        let whole = self.fingerprint(place)?;
        self.record(place, whole.shape, whole.pin)
    }

    fn record(&mut self, place: Place, shape: Hash, pin: Hash) -> Result<()> {
        for (index, (space, id)) in declared(place.declaration()).into_iter().enumerate() {
            let key = (space, self.kernel.name(name(place.tables(), id)?)?);
            let [shape, pin] = [shape, pin].map(|h| Hash::of(format!("{h} {index}").as_bytes()));
            self.definitions.insert(key, Fingerprint { shape, pin });
            self.printer.offer(key.1, shape);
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
            known.map_or(text, |known| known.shape)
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
                TermNode::Const(c, t) => format!("const {} {}\n", symbol(Constant, c), ty[&t]),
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
