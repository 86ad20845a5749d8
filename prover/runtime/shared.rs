//! A counted pointer whose chains can be dropped at any length.
//!
//! Past a fixed depth, a drop puts its pointer on a list, which the outermost drop then works through.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

/// Nested drops that are allowed. They take a few dozen kilobytes of stack.
const MAX_DEPTH: usize = 100;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    static HAS_DEFERRED: Cell<bool> = const { Cell::new(false) };
    static DEFERRED: RefCell<Vec<Rc<dyn Any>>> = const { RefCell::new(Vec::new()) };
}

/// An immutable value on the heap, such as a recursive field of a datatype.
pub struct Shared<T: 'static>(Rc<Counted<T>>);

/// Fields are dropped in order, so the two marks surround the drop of the value.
struct Counted<T> {
    _enter: Enter,
    value: T,
    _leave: Leave,
}

struct Enter;

struct Leave;

impl Drop for Enter {
    #[inline]
    fn drop(&mut self) {
        DEPTH.set(DEPTH.get() + 1);
    }
}

impl Drop for Leave {
    #[inline]
    fn drop(&mut self) {
        if DEPTH.get() == 1 && HAS_DEFERRED.get() {
            drop_deferred();
        }
        DEPTH.set(DEPTH.get() - 1);
    }
}

#[cold]
fn drop_deferred() {
    while let Ok(Some(pointer)) = DEFERRED.try_with(|list| list.borrow_mut().pop()) {
        drop(pointer);
    }
    HAS_DEFERRED.set(false);
}

#[cold]
fn defer(pointer: Rc<dyn Any>) {
    // The list is gone while the thread ends, and the value is then dropped where it is.
    let is_listed = DEFERRED.try_with(|list| list.borrow_mut().push(pointer));
    HAS_DEFERRED.set(is_listed.is_ok());
}

impl<T> Shared<T> {
    /// Moves a value to the heap.
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Rc::new(Counted {
            _enter: Enter,
            value,
            _leave: Leave,
        }))
    }

    /// The value.
    #[inline]
    pub fn get(&self) -> &T {
        &self.0.value
    }

    #[inline]
    pub(super) fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

impl<T> Drop for Shared<T> {
    #[inline]
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 && DEPTH.get() >= MAX_DEPTH {
            defer(self.0.clone());
        }
    }
}

impl<T> Clone for Shared<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T: PartialEq> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for Shared<T> {}

impl<T: PartialOrd> PartialOrd for Shared<T> {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        self.get().partial_cmp(other.get())
    }
}

impl<T: Ord> Ord for Shared<T> {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.get().cmp(other.get())
    }
}

impl<T: fmt::Debug> fmt::Debug for Shared<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}

/// Compares the values of a type by their `address`.
macro_rules! compare_by_address {
    ($handle:ident) => {
        impl<T> PartialEq for $handle<T> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.address() == other.address()
            }
        }

        impl<T> Eq for $handle<T> {}

        impl<T> PartialOrd for $handle<T> {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<T> Ord for $handle<T> {
            fn cmp(&self, other: &Self) -> std::cmp::Ordering {
                self.address().cmp(&other.address())
            }
        }

        impl<T> std::fmt::Debug for $handle<T> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{}({:#x})", stringify!($handle), self.address())
            }
        }
    };
}

pub(super) use compare_by_address;
