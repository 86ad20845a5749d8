//! The commands that define types.

use super::{Ident, Mixfix, Proof, Text};

/// `('a, 'b::linorder) name`.
#[derive(Clone, Debug)]
pub(crate) struct TypeHead {
    pub(crate) parameters: Vec<TypeParameter>,
    pub(crate) name: Ident,
    pub(crate) mixfix: Option<Mixfix>,
}

#[derive(Clone, Debug)]
pub(crate) struct TypeParameter {
    /// With its quote: `'a`.
    pub(crate) name: Ident,
    pub(crate) sort: Vec<Ident>,
    /// In a datatype, the name of its set function: `elems: 'a`.
    pub(crate) set: Option<Ident>,
    /// In a datatype, `dead 'a`.
    pub(crate) is_dead: bool,
}

/// `typedef 'a t = "set" morphisms Rep Abs PROOF`.
#[derive(Clone, Debug)]
pub(crate) struct TypeDef {
    pub(crate) head: TypeHead,
    pub(crate) set: Text,
    pub(crate) morphisms: Option<(Ident, Ident)>,
    pub(crate) proof: Proof,
}

#[derive(Clone, Debug)]
pub(crate) struct Datatype {
    pub(crate) head: TypeHead,
    pub(crate) constructors: Vec<Constructor>,
    /// After `for`: the names of the map function and the relator.
    pub(crate) map: Option<Ident>,
    pub(crate) rel: Option<Ident>,
    /// After `where`: the values of selectors on constructors that lack them.
    pub(crate) defaults: Vec<Text>,
    /// The datatypes after `and`, which have no `others` themselves.
    pub(crate) others: Vec<Datatype>,
}

/// `is_C: C (selector: "type") type (mixfix)`.
#[derive(Clone, Debug)]
pub(crate) struct Constructor {
    pub(crate) discriminator: Option<Ident>,
    pub(crate) name: Ident,
    pub(crate) fields: Vec<Field>,
    pub(crate) mixfix: Option<Mixfix>,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub(crate) selector: Option<Ident>,
    pub(crate) ty: Text,
}
