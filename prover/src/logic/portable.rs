//! Writes values that hold terms and types as bytes that mean the same in any arena.
//!
//! A value carries its own table of nodes, numbered in order of first use. So equal values have equal
//! bytes and equal digests, whatever else their arenas hold.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use serde::de::{DeserializeOwned, Error as _};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Logic, Name, Term, TermKind, Type, TypeKind};

/// Stands for a value, but for the names of its bound variables.
pub(crate) type Digest = [u8; 16];

/// A value outside any arena.
pub(crate) struct Encoded {
    pub(crate) digest: Digest,
    pub(crate) bytes: Box<[u8]>,
}

/// The terms and types that stand directly in a value. The value holds their places in these lists.
#[derive(Default)]
struct Roots {
    terms: Vec<Term>,
    types: Vec<Type>,
}

thread_local! {
    // Serde passes no state to the fields of a value.
    static ROOTS: RefCell<Option<Roots>> = const { RefCell::new(None) };
}

const OUTSIDE: &str = "a term or a type is saved only through `logic::portable`";

/// Implements serde's traits for the values that `Roots` lists in this field.
macro_rules! by_place_in_roots {
    ($root:ty, $field:ident) => {
        impl Serialize for $root {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let place = ROOTS.with_borrow_mut(|roots| {
                    let list = &mut roots.as_mut()?.$field;
                    list.push(*self);
                    Some(list.len() as u32 - 1)
                });
                serializer.serialize_u32(place.ok_or_else(|| S::Error::custom(OUTSIDE))?)
            }
        }

        impl<'de> Deserialize<'de> for $root {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let place = u32::deserialize(deserializer)? as usize;
                let root = ROOTS.with_borrow(|roots| roots.as_ref()?.$field.get(place).copied());
                root.ok_or_else(|| D::Error::custom(OUTSIDE))
            }
        }
    };
}
by_place_in_roots!(Term, terms);
by_place_in_roots!(Type, types);

#[derive(Clone, Copy, Serialize, Deserialize)]
struct NameId(u32);
#[derive(Clone, Copy, Serialize, Deserialize)]
struct TypeId(u32);
#[derive(Clone, Copy, Serialize, Deserialize)]
struct TermId(u32);

#[derive(Serialize, Deserialize)]
enum TypeNode {
    Var(NameId),
    Fun(TypeId, TypeId),
    Operator(NameId),
    App(TypeId, TypeId),
}

#[derive(Serialize, Deserialize)]
enum TermNode {
    Bound(u32, TypeId),
    Var(NameId, TypeId),
    Const(NameId, TypeId),
    App(TermId, TermId),
    Abs(TypeId, TermId),
}

/// Each node comes after its parts.
#[derive(Default, Serialize, Deserialize)]
struct Nodes {
    names: Vec<Name>,
    types: Vec<TypeNode>,
    terms: Vec<TermNode>,
    type_roots: Vec<TypeId>,
    term_roots: Vec<TermId>,
}

/// The names to print for binders and fresh variables. They depend on what an arena met first, so
/// they come last and are no part of the digest.
type Hints = Vec<(TermId, Name)>;

impl Encoded {
    /// Fails on a value that holds a closure.
    pub(crate) fn of(logic: &Logic, value: &impl Serialize) -> Option<Self> {
        let outer = ROOTS.replace(Some(Roots::default()));
        let value = postcard::to_allocvec(value);
        let roots = ROOTS.replace(outer)?;
        let value = value.ok()?;

        let mut writer = Writer::new(logic);
        writer.nodes.type_roots = roots.types.iter().map(|&ty| writer.ty(ty)).collect();
        writer.nodes.term_roots = roots.terms.iter().map(|&t| writer.term(t)).collect();
        let bytes = postcard::to_allocvec(&(&writer.nodes, &value[..])).ok()?;
        let digest = *blake3::hash(&bytes).as_bytes().first_chunk()?;
        let bytes = postcard::to_extend(&writer.hints, bytes).ok()?.into();
        Some(Self { digest, bytes })
    }

    /// The value, with its terms and types made in `logic`. One that has none needs no arena.
    pub(crate) fn decode<T: DeserializeOwned>(&self, logic: Option<&Logic>) -> Option<T> {
        let (nodes, value, hints): (Nodes, &[u8], Hints) =
            postcard::from_bytes(&self.bytes).ok()?;
        let roots = match logic {
            Some(logic) => nodes.intern(logic, &hints)?,
            None => Roots::default(),
        };
        let outer = ROOTS.replace(Some(roots));
        let value = postcard::from_bytes(value).ok();
        ROOTS.set(outer);
        value
    }
}

impl Nodes {
    fn intern(&self, logic: &Logic, hints: &Hints) -> Option<Roots> {
        let name = |id: NameId| self.names.get(id.0 as usize).copied();
        let mut types: Vec<Type> = Vec::with_capacity(self.types.len());
        for node in &self.types {
            let ty = |id: TypeId| types.get(id.0 as usize).copied();
            types.push(logic.intern_type(match *node {
                TypeNode::Var(id) => TypeKind::Var(name(id)?),
                TypeNode::Fun(domain, range) => TypeKind::Fun(ty(domain)?, ty(range)?),
                TypeNode::Operator(id) => TypeKind::Operator(name(id)?),
                TypeNode::App(head, argument) => TypeKind::App(ty(head)?, ty(argument)?),
            }));
        }
        let ty = |id: TypeId| types.get(id.0 as usize).copied();
        let mut terms: Vec<Term> = Vec::with_capacity(self.terms.len());
        for node in &self.terms {
            let term = |id: TermId| terms.get(id.0 as usize).copied();
            terms.push(logic.intern(match *node {
                TermNode::Bound(index, of) => TermKind::Bound(index, ty(of)?),
                TermNode::Var(id, of) => TermKind::Var(name(id)?, ty(of)?),
                TermNode::Const(id, of) => TermKind::Const(name(id)?, ty(of)?),
                TermNode::App(function, argument) => {
                    TermKind::App(term(function)?, term(argument)?)
                }
                TermNode::Abs(of, body) => TermKind::Abs(ty(of)?, term(body)?),
            }));
        }
        let term = |id: TermId| terms.get(id.0 as usize).copied();
        for &(id, hint) in hints {
            logic.suggest_hint(term(id)?, hint);
        }
        Some(Roots {
            terms: self
                .term_roots
                .iter()
                .copied()
                .map(term)
                .collect::<Option<_>>()?,
            types: self
                .type_roots
                .iter()
                .copied()
                .map(ty)
                .collect::<Option<_>>()?,
        })
    }
}

struct Writer<'a> {
    logic: &'a Logic,
    nodes: Nodes,
    hints: Hints,
    names: FxHashMap<Name, NameId>,
    types: FxHashMap<Type, TypeId>,
    terms: FxHashMap<Term, TermId>,
}

impl<'a> Writer<'a> {
    fn new(logic: &'a Logic) -> Self {
        Self {
            logic,
            nodes: Nodes::default(),
            hints: Hints::default(),
            names: FxHashMap::default(),
            types: FxHashMap::default(),
            terms: FxHashMap::default(),
        }
    }

    fn name(&mut self, name: Name) -> NameId {
        *self.names.entry(name).or_insert_with(|| {
            self.nodes.names.push(name);
            NameId(self.nodes.names.len() as u32 - 1)
        })
    }

    fn ty(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.types.get(&ty) {
            return id;
        }
        let node = match self.logic.type_kind(ty) {
            TypeKind::Var(name) => TypeNode::Var(self.name(name)),
            TypeKind::Fun(domain, range) => TypeNode::Fun(self.ty(domain), self.ty(range)),
            TypeKind::Operator(name) => TypeNode::Operator(self.name(name)),
            TypeKind::App(head, argument) => TypeNode::App(self.ty(head), self.ty(argument)),
        };
        let id = TypeId(self.nodes.types.len() as u32);
        self.nodes.types.push(node);
        self.types.insert(ty, id);
        id
    }

    fn term(&mut self, term: Term) -> TermId {
        if let Some(&id) = self.terms.get(&term) {
            return id;
        }
        let kind = self.logic.kind(term);
        let node = match kind {
            TermKind::Bound(index, ty) => TermNode::Bound(index, self.ty(ty)),
            TermKind::Var(name, ty) => TermNode::Var(self.name(name), self.ty(ty)),
            TermKind::Const(name, ty) => TermNode::Const(self.name(name), self.ty(ty)),
            TermKind::App(function, argument) => {
                TermNode::App(self.term(function), self.term(argument))
            }
            TermKind::Abs(ty, body) => TermNode::Abs(self.ty(ty), self.term(body)),
        };
        let id = TermId(self.nodes.terms.len() as u32);
        self.nodes.terms.push(node);
        self.terms.insert(term, id);
        let has_hint = match kind {
            TermKind::Var(name, _) => self.logic.hint(term) != name,
            TermKind::Abs(..) => true,
            _ => false,
        };
        if has_hint {
            self.hints.push((id, self.logic.hint(term)));
        }
        id
    }
}
