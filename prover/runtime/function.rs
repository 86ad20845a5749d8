//! Functions as values. A command of the heap is a function of `()`.
//!
//! Updates go into a search tree in front of the function, so a map is looked up in logarithmic time.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use super::tree::Tree;
use super::{Set, Shared, Value, fail};

/// A function of one argument. With an `Option` for a result, it may be a finite map.
#[derive(Clone)]
pub struct Fun<A: 'static, B: 'static>(Shared<Rc<dyn Callable<A, B>>>);

trait Callable<A, B>: Any {
    fn call(&self, argument: A) -> B;
}

struct Closure<F>(F);

impl<A, B, F: Fn(A) -> B + 'static> Callable<A, B> for Closure<F> {
    fn call(&self, argument: A) -> B {
        (self.0)(argument)
    }
}

/// The map with no key.
struct Nowhere;

impl<A, B> Callable<A, Option<B>> for Nowhere {
    fn call(&self, _: A) -> Option<B> {
        None
    }
}

struct Updated<A: 'static, B: 'static> {
    entries: Tree<A, B>,
    elsewhere: Fun<A, B>,
}

impl<A: Value + Ord, B: Value> Callable<A, B> for Updated<A, B> {
    fn call(&self, argument: A) -> B {
        match self.entries.get(&argument) {
            Some(value) => value.clone(),
            None => self.elsewhere.call(argument),
        }
    }
}

impl<A: Value, B: Value> Fun<A, B> {
    /// A Rust closure as a value.
    pub fn new(function: impl Fn(A) -> B + 'static) -> Self {
        Self::of(Closure(function))
    }

    /// Applies the function.
    #[inline]
    pub fn call(&self, argument: A) -> B {
        self.0.get().call(argument)
    }

    /// The function that differs from this one at one argument.
    pub fn update(&self, key: A, value: B) -> Self
    where
        A: Ord,
    {
        let (entries, elsewhere) = self.parts();
        Self::of(Updated {
            entries: entries.with((key, value)),
            elsewhere: elsewhere.clone(),
        })
    }

    fn of(callable: impl Callable<A, B>) -> Self {
        Self(Shared::new(Rc::new(callable)))
    }

    fn as_any(&self) -> &dyn Any {
        &**self.0.get()
    }

    /// The updates, and the function that they were made to.
    fn parts(&self) -> (Tree<A, B>, &Self) {
        match self.as_any().downcast_ref::<Updated<A, B>>() {
            Some(updated) => (updated.entries.clone(), &updated.elsewhere),
            None => (Tree::EMPTY, self),
        }
    }
}

impl<A: Value, B: Value, C: Value> Fun<A, Fun<B, C>> {
    /// A Rust closure of two arguments as a value.
    pub fn curried(function: impl Fn(A, B) -> C + 'static) -> Self {
        let function = Rc::new(function);
        Self::new(move |first: A| {
            let function = Rc::clone(&function);
            Fun::new(move |second| function(first.clone(), second))
        })
    }
}

impl<A: Value, B: Value> Fun<A, Option<B>> {
    /// The map with no key.
    pub fn empty() -> Self {
        Self::of(Nowhere)
    }

    /// The keys with their values, in rising order, if the map was built by updates of the empty one.
    pub fn entries(&self) -> Option<Vec<(A, B)>> {
        let (entries, elsewhere) = self.parts();
        let present = |(key, value): &(A, Option<B>)| Some((key.clone(), value.clone()?));
        (elsewhere.as_any().is::<Nowhere>()).then(|| entries.iter().filter_map(present).collect())
    }

    fn known_entries(&self) -> impl Iterator<Item = (A, B)> {
        let entries = self.entries();
        let unknown =
            || fail("the keys of a map are needed that was not built by updates of the empty one");
        entries.unwrap_or_else(unknown).into_iter()
    }

    /// The values. It panics if [`Self::entries`] has none.
    pub fn values(&self) -> Set<B>
    where
        B: Ord,
    {
        self.known_entries().map(|(_, value)| value).collect()
    }
}

impl<A: Value + Ord, B: Value> Fun<A, Option<B>> {
    /// The keys. It panics if [`Self::entries`] has none.
    pub fn keys(&self) -> Set<A> {
        self.known_entries().map(|(key, _)| key).collect()
    }

    /// The map that looks in `other` first, and then in this one.
    pub fn overridden(&self, other: &Self) -> Self {
        let (this, other) = (self.clone(), other.clone());
        match other.entries() {
            Some(entries) => {
                (entries.into_iter()).fold(this, |map, (key, value)| map.update(key, Some(value)))
            }
            None => Self::new(move |key: A| other.call(key.clone()).or_else(|| this.call(key))),
        }
    }

    /// The map with only these keys.
    pub fn restricted(&self, keys: &Set<A>) -> Self {
        let entry = |key: &A| Some((key.clone(), self.call(key.clone())?));
        keys.iter().filter_map(entry).collect()
    }
}

impl<A: Value + Ord, B: Value> FromIterator<(A, B)> for Fun<A, Option<B>> {
    fn from_iter<I: IntoIterator<Item = (A, B)>>(entries: I) -> Self {
        (entries.into_iter()).fold(Self::empty(), |map, (key, value)| {
            map.update(key, Some(value))
        })
    }
}

impl<A, B> fmt::Debug for Fun<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Fun")
    }
}
