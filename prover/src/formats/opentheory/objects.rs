//! The stack and the objects of the article machine.
//!
//! An object is a small value that can be copied. Lists live in one vector of cells, so that neither
//! sharing nor dropping them recurses.

use super::import::Fault;
use boxwood_cert_format::StepId;
use boxwood_check::kernel::{Name, Term, Type};

/// How many items of lists any article may read. Lists are shared, so without a limit a short article
/// could ask for any amount of work, and for a certificate of any size.
const BASE_LIST_ITEMS: usize = 1 << 20;
/// How many more it may read for each of its bytes. The standard library's read less than 0.1.
const LIST_ITEMS_PER_BYTE: usize = 4;

#[derive(Clone, Copy)]
pub(super) enum Object {
    Number(i64),
    Name(Name),
    /// The position of the first cell.
    List(Option<usize>),
    TypeOperator(Name),
    Type(Type),
    Constant(Name),
    Variable(Term),
    Term(Term),
    Theorem(StepId),
}

/// Defines a method that gives the contents of one kind of object, and refuses the other kinds.
macro_rules! accessors {
    ($($method:ident: $variant:ident($contents:ty), $expected:literal;)*) => {
        impl Object {
            $(pub(super) fn $method(self) -> Result<$contents, Fault> {
                match self {
                    Object::$variant(contents) => Ok(contents),
                    _ => Err(Fault::Expected($expected)),
                }
            })*
        }
    };
}

accessors! {
    number: Number(i64), "a number";
    name: Name(Name), "a name";
    list: List(Option<usize>), "a list";
    type_operator: TypeOperator(Name), "a type operator";
    ty: Type(Type), "a type";
    constant: Constant(Name), "a constant";
    variable: Variable(Term), "a variable";
    term: Term(Term), "a term";
    theorem: Theorem(StepId), "a theorem";
}

pub(super) struct Stack {
    objects: Vec<Object>,
    cells: Vec<(Object, Option<usize>)>,
    /// How many more items of lists may be read.
    allowance: usize,
}

impl Stack {
    /// The empty stack, for an article of `size` bytes.
    pub(super) fn new(size: usize) -> Stack {
        Stack {
            objects: Vec::new(),
            cells: Vec::new(),
            allowance: BASE_LIST_ITEMS + LIST_ITEMS_PER_BYTE * size,
        }
    }

    pub(super) fn push(&mut self, object: Object) {
        self.objects.push(object);
    }

    pub(super) fn pop(&mut self) -> Result<Object, Fault> {
        self.objects.pop().ok_or(Fault::EmptyStack)
    }

    pub(super) fn cons(&mut self, head: Object, tail: Object) -> Result<Object, Fault> {
        self.cells.push((head, tail.list()?));
        Ok(Object::List(Some(self.cells.len() - 1)))
    }

    /// The head and the tail of a list.
    pub(super) fn split(&self, list: Object) -> Result<(Object, Object), Fault> {
        let first = list
            .list()?
            .ok_or(Fault::Expected("a list that is not empty"))?;
        let (head, tail) = self.cells[first];
        Ok((head, Object::List(tail)))
    }

    /// The items of a list, each taken by `read`.
    pub(super) fn items<T>(
        &mut self,
        list: Object,
        read: impl Fn(Object) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        let (mut items, mut next) = (Vec::new(), list.list()?);
        while let Some(cell) = next {
            self.allowance = self.allowance.checked_sub(1).ok_or(Fault::TooManyItems)?;
            items.push(read(self.cells[cell].0)?);
            next = self.cells[cell].1;
        }
        Ok(items)
    }

    /// Pops a list, and takes each of its items by `read`.
    pub(super) fn pop_list<T>(
        &mut self,
        read: impl Fn(Object) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        let list = self.pop()?;
        self.items(list, read)
    }

    /// The items of a list of two.
    pub(super) fn pair(&mut self, list: Object) -> Result<[Object; 2], Fault> {
        let items = self.items(list, Ok)?.try_into();
        items.or(Err(Fault::Expected("a list of two")))
    }

    /// The items of a list of pairs.
    pub(super) fn pairs<A, B>(
        &mut self,
        list: Object,
        first: fn(Object) -> Result<A, Fault>,
        second: fn(Object) -> Result<B, Fault>,
    ) -> Result<Vec<(A, B)>, Fault> {
        let items = self.items(list, Ok)?;
        let read = |item| {
            let [a, b] = self.pair(item)?;
            Ok((first(a)?, second(b)?))
        };
        items.into_iter().map(read).collect()
    }
}
