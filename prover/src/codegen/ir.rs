//! The intermediate language: strict, typed, first-order in its calls, and with effects in evaluation order.
//!
//! Dictionaries, proofs and nested patterns are gone. Only `Let`, `Then` and `Loop` sequence effects, so
//! the operands of everything else may be evaluated in any order.

use la_arena::{Arena, Idx};
use num_bigint::BigInt;

use crate::logic::Name;

pub(super) type VariableId = Idx<Variable>;
pub(super) type FunctionId = Idx<Function>;
pub(super) type DataId = Idx<Data>;
pub(super) type TraitId = Idx<Trait>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Head {
    /// A type variable.
    Parameter(Name),
    Bool,
    Char,
    Nat,
    Int,
    Unit,
    Pair,
    List,
    Option,
    Set,
    Ref,
    Array,
    /// A command that returns `t` is a function from the unit type to `t`.
    Fun,
    Data(DataId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ty {
    pub(super) head: Head,
    pub(super) arguments: Vec<Ty>,
}

impl Ty {
    pub(super) fn new(head: Head, arguments: impl Into<Vec<Ty>>) -> Self {
        let arguments = arguments.into();
        Self { head, arguments }
    }

    pub(super) fn is_unit(&self) -> bool {
        self.head == Head::Unit
    }

    pub(super) fn mentions(&self, parameter: Name) -> bool {
        self.head == Head::Parameter(parameter)
            || self.arguments.iter().any(|ty| ty.mentions(parameter))
    }

    pub(super) fn instantiate(&self, parameters: &[Name], values: &[Ty]) -> Self {
        let is_this = |&name: &Name| self.head == Head::Parameter(name);
        match parameters.iter().position(is_this) {
            Some(place) => values[place].clone(),
            None => {
                let inside = |ty: &Ty| ty.instantiate(parameters, values);
                Self::new(self.head, Vec::from_iter(self.arguments.iter().map(inside)))
            }
        }
    }
}

/// A datatype or a record.
pub(super) struct Data {
    pub(super) name: Name,
    /// Those of its parameters that some field depends on.
    pub(super) parameters: Vec<Name>,
    pub(super) variants: Vec<Variant>,
    pub(super) is_record: bool,
}

pub(super) struct Variant {
    pub(super) name: Name,
    pub(super) fields: Vec<Field>,
}

pub(super) struct Field {
    pub(super) selector: Option<Name>,
    pub(super) ty: Ty,
}

/// The operations of one kind of dictionary.
pub(super) struct Trait {
    pub(super) name: Name,
    /// The type variable that stands for the instance.
    pub(super) carrier: Name,
    pub(super) methods: Vec<Method>,
}

pub(super) struct Method {
    pub(super) name: Name,
    pub(super) parameters: Vec<Ty>,
    pub(super) result: Ty,
}

pub(super) struct Instance {
    pub(super) of: TraitId,
    pub(super) ty: Ty,
    /// One for each method of the trait. They have the same type parameters.
    pub(super) methods: Vec<FunctionId>,
}

/// What a function needs of a type parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bound {
    /// Its values are compared for equality, or kept in a set.
    Comparable,
    Trait(TraitId),
}

pub(super) struct Variable {
    pub(super) name: Name,
    pub(super) ty: Ty,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// The equations of a constant.
    Equations,
    /// What is exported or run.
    Entry,
    /// An operation of an instance.
    Method,
}

pub(super) struct Function {
    pub(super) name: Name,
    pub(super) purpose: Purpose,
    pub(super) type_parameters: Vec<Name>,
    pub(super) bounds: Vec<(Name, Bound)>,
    pub(super) parameters: Vec<VariableId>,
    pub(super) result: Ty,
    pub(super) body: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Primitive {
    Not,
    Equal,
    Less,
    LessEq,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    Negate,
    IntOfNat,
    NatOfInt,
    CharOfBits,
    CharBit(usize),
    IsNone,
    IsEmpty,
    Length,
    Contains,
    Range,
    ToList,
    EmptySet,
    SetOfList,
    Insert,
    Union,
    Difference,
    Card,
    EmptyMap,
    Update,
    Keys,
    Values,
    Override,
    Restrict,
    NewRef,
    Get,
    /// Applies a closure to the contents of a reference where they lie.
    Read,
    Set,
    NewArray,
    UnsetArray,
    MakeArray,
    ArrayOfList,
}

#[derive(Clone, PartialEq)]
pub(super) enum Callee {
    Function(FunctionId, Vec<Ty>),
    /// The method of a trait at a type variable.
    Method(TraitId, usize, Ty),
    /// With the type of its result.
    Primitive(Primitive, Ty),
    /// The first operand is the function.
    Value,
}

#[derive(Clone, PartialEq)]
pub(super) enum Expr {
    Variable(VariableId),
    Unit,
    Bool(bool),
    Char(u8),
    Nat(BigInt),
    Int(BigInt),
    /// A list that is written out, with its type.
    List(Ty, Vec<Expr>),
    /// A constructor of this type, by number.
    Construct(Ty, usize, Vec<Expr>),
    /// A field of a value of this type, which has one constructor.
    Field(Box<Expr>, Ty, usize),
    Call {
        callee: Callee,
        operands: Vec<Expr>,
        is_command: bool,
    },
    Closure(VariableId, Box<Expr>),
    Let(VariableId, Box<Expr>, Box<Expr>),
    /// The first has the unit type.
    Then(Box<Expr>, Box<Expr>),
    /// Runs a command and drops its result.
    Ignore(Box<Expr>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Match(Box<Expr>, Ty, Vec<Arm>),
    Loop(Box<Loop>),
    /// Leaves the innermost loop with its state, which is this variable.
    Break(VariableId),
    /// Starts the function again with new values for these of its parameters.
    Again(Vec<(VariableId, Expr)>),
    Fail {
        ty: Ty,
        reason: String,
        is_command: bool,
    },
}

#[derive(Clone, PartialEq)]
pub(super) struct Arm {
    /// With none, the arm is the last and takes all other constructors.
    pub(super) variant: Option<usize>,
    pub(super) fields: Vec<VariableId>,
    pub(super) body: Expr,
}

/// The body gives the next state. The loop's value is the last.
#[derive(Clone, PartialEq)]
pub(super) struct Loop {
    pub(super) rounds: Rounds,
    pub(super) state: VariableId,
    pub(super) first: Expr,
    pub(super) body: Expr,
}

#[derive(Clone, PartialEq)]
pub(super) enum Rounds {
    /// The index, the lower bound and the upper bound.
    Up(VariableId, Expr, Expr),
    Down(VariableId, Expr, Expr),
    Each(VariableId, Expr),
    UntilBreak,
}

/// All that some entries need in order to run.
#[derive(Default)]
pub(crate) struct Program {
    pub(super) variables: Arena<Variable>,
    pub(super) functions: Arena<Function>,
    pub(super) datatypes: Arena<Data>,
    pub(super) traits: Arena<Trait>,
    pub(super) instances: Vec<Instance>,
    /// The full names of the lemmas that the code was made from.
    pub(crate) lemmas: Vec<Name>,
}

impl Program {
    /// The types of the fields of a constructor, for any type that `Match` takes apart.
    pub(super) fn fields(&self, ty: &Ty, variant: usize) -> Vec<Ty> {
        match (ty.head, variant) {
            (Head::Data(id), _) => {
                let data = &self.datatypes[id];
                let instance =
                    |field: &Field| field.ty.instantiate(&data.parameters, &ty.arguments);
                data.variants[variant].fields.iter().map(instance).collect()
            }
            (Head::List, 1) => vec![ty.arguments[0].clone(), ty.clone()],
            (Head::Pair, _) | (Head::Option, 1) => ty.arguments.clone(),
            _ => Vec::new(),
        }
    }

    /// Whether a value of the type may hold one of the wanted kind. Only the insides of the kinds that
    /// `is_open` accepts are looked at.
    pub(super) fn holds(&self, ty: &Ty, wanted: Head, is_open: impl Fn(Head) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![ty], Vec::new());
        while let Some(ty) = pending.pop() {
            if ty.head == wanted {
                return true;
            }
            if is_open(ty.head) {
                pending.extend(&ty.arguments);
            }
            if let Head::Data(id) = ty.head
                && !seen.contains(&id)
            {
                seen.push(id);
                let fields = self.datatypes[id].variants.iter().flat_map(|v| &v.fields);
                pending.extend(fields.map(|field| &field.ty));
            }
        }
        false
    }

    /// Whether values of the type can be compared, once those of its type variables can.
    pub(super) fn is_comparable(&self, ty: &Ty) -> bool {
        !self.holds(ty, Head::Fun, |head| {
            !matches!(head, Head::Ref | Head::Array)
        })
    }
}
