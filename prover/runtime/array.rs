//! The arrays of the heap. A clone is the same array.
//!
//! An array of numbers holds machine words, and keeps the few numbers that are no words aside.

use std::any::{Any, TypeId};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::iter::repeat_n;
use std::rc::Rc;

use super::shared::{Shared, compare_by_address};
use super::{Fun, Int, List, Nat, Value, fail};

/// The word of an element that is kept aside, or has no value yet.
const ASIDE: i64 = super::number::MARK;

const UNSET: &str = "an element of an array is read that is still `undefined`";

/// A mutable array of fixed length. Two are equal if they are the same array.
#[derive(Clone)]
pub struct Array<T: 'static>(Store<T>);

#[derive(Clone)]
enum Store<T: 'static> {
    Numbers(Numbers),
    Others(Shared<RefCell<Box<[Option<T>]>>>),
}

#[derive(Clone)]
struct Numbers {
    words: Rc<[Cell<i64>]>,
    aside: Rc<RefCell<BTreeMap<usize, Int>>>,
}

impl Numbers {
    #[inline(always)]
    fn get(&self, index: usize) -> Int {
        match self.words[index].get() {
            ASIDE => self.get_aside(index),
            word => Int::new(word),
        }
    }

    #[cold]
    fn get_aside(&self, index: usize) -> Int {
        let number = self.aside.borrow().get(&index).cloned();
        number.unwrap_or_else(|| fail(UNSET))
    }

    /// A number that was aside stays there until another takes its place, which saves a test here.
    #[inline(always)]
    fn set(&self, index: usize, number: Int) {
        match number.into_word() {
            Ok(word) => self.words[index].set(word),
            Err(number) => self.set_aside(index, number),
        }
    }

    #[cold]
    fn set_aside(&self, index: usize, number: Int) {
        self.words[index].set(ASIDE);
        self.aside.borrow_mut().insert(index, number);
    }
}

#[inline(always)]
fn is<T: 'static, U: 'static>() -> bool {
    TypeId::of::<T>() == TypeId::of::<U>()
}

#[inline(always)]
fn is_number<T: 'static>() -> bool {
    is::<T, Nat>() || is::<T, Int>()
}

/// Gives a value under another name of its type. The compiler removes the test.
#[inline(always)]
fn same<T: 'static, U: 'static>(value: T) -> U {
    let slot: &mut dyn Any = &mut Some(value);
    let value = slot.downcast_mut().and_then(Option::take);
    value.expect("the types were compared")
}

impl<T: Value> Array<T> {
    /// An array whose elements must be written before they are read.
    pub fn unset(length: &Nat) -> Self {
        let length = length.index();
        Self(match is_number::<T>() {
            true => Store::Numbers(Numbers {
                words: repeat_n(Cell::new(ASIDE), length).collect(),
                aside: Rc::default(),
            }),
            false => Store::Others(Shared::new(RefCell::new(repeat_n(None, length).collect()))),
        })
    }

    /// An array with the same value in each place.
    pub fn new(length: &Nat, value: T) -> Self {
        Self::filled(length, repeat_n(value, length.index()))
    }

    /// An array with the values of a function from 0 on.
    pub fn make(length: &Nat, element: &Fun<Nat, T>) -> Self {
        let indices = Nat::new(0).up_to(length);
        Self::filled(length, indices.map(|index| element.call(index)))
    }

    /// An array with the elements of a list.
    pub fn of_list(list: &List<T>) -> Self {
        Self::filled(&list.length(), list.iter().cloned())
    }

    fn filled(length: &Nat, values: impl Iterator<Item = T>) -> Self {
        let array = Self::unset(length);
        for (index, value) in values.enumerate() {
            array.set(&Nat::of_length(index), value);
        }
        array
    }

    /// The number of elements.
    #[inline(always)]
    pub fn length(&self) -> Nat {
        Nat::of_length(match &self.0 {
            Store::Numbers(numbers) => numbers.words.len(),
            Store::Others(others) => others.get().borrow().len(),
        })
    }

    /// An element. It panics if the index is out of range.
    #[inline(always)]
    pub fn get(&self, index: &Nat) -> T {
        match &self.0 {
            Store::Numbers(numbers) if is::<T, Nat>() => same(Nat(numbers.get(index.index()))),
            Store::Numbers(numbers) if is::<T, Int>() => same(numbers.get(index.index())),
            Store::Others(others) if !is_number::<T>() => {
                let value = others.get().borrow()[index.index()].clone();
                value.unwrap_or_else(|| fail(UNSET))
            }
            _ => unreachable!("the type of the elements decides the store"),
        }
    }

    /// Replaces an element. It panics if the index is out of range.
    #[inline(always)]
    pub fn set(&self, index: &Nat, value: T) {
        let index = index.index();
        match &self.0 {
            Store::Numbers(numbers) if is::<T, Nat>() => {
                numbers.set(index, same::<T, Nat>(value).0)
            }
            Store::Numbers(numbers) if is::<T, Int>() => numbers.set(index, same(value)),
            Store::Others(others) if !is_number::<T>() => {
                others.get().borrow_mut()[index] = Some(value);
            }
            _ => unreachable!("the type of the elements decides the store"),
        }
    }

    /// The elements, each read when it is reached.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = T> {
        (0..self.length().index()).map(|index| self.get(&Nat::of_length(index)))
    }

    /// As [`Self::iter`], with `None` for an element that has not been written yet.
    pub fn elements(&self) -> impl Iterator<Item = Option<T>> {
        let is_set = |index: usize| match &self.0 {
            Store::Numbers(Numbers { words, aside }) => {
                words[index].get() != ASIDE || aside.borrow().contains_key(&index)
            }
            Store::Others(others) => others.get().borrow()[index].is_some(),
        };
        (0..self.length().index())
            .map(move |index| is_set(index).then(|| self.get(&Nat::of_length(index))))
    }

    /// The elements as they are now.
    pub fn to_vec(&self) -> Vec<T> {
        self.iter().collect()
    }

    /// The elements as they are now, in a list.
    pub fn to_list(&self) -> List<T> {
        self.iter()
            .rfold(List::new(), |rest, value| List::cons(value, rest))
    }
}

impl Array<Nat> {
    /// An array of the numbers from `start` up to `end`, which is left out.
    pub fn range(start: &Nat, end: &Nat) -> Self {
        Self::filled(&(end - start), start.up_to(end))
    }
}

impl<T> Array<T> {
    /// A number that no other live reference or array has.
    pub fn address(&self) -> usize {
        match &self.0 {
            Store::Numbers(numbers) => Rc::as_ptr(&numbers.aside).addr(),
            Store::Others(others) => others.address(),
        }
    }
}

impl<T: Value, U: Clone + Into<T>> From<&[U]> for Array<T> {
    fn from(values: &[U]) -> Self {
        Self::filled(
            &Nat::of_length(values.len()),
            values.iter().cloned().map(U::into),
        )
    }
}

impl<T: Value, U: Clone + Into<T>, const N: usize> From<[U; N]> for Array<T> {
    fn from(values: [U; N]) -> Self {
        Self::from(&values[..])
    }
}

impl<T: Value> FromIterator<T> for Array<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let values = Vec::from_iter(values);
        Self::filled(&Nat::of_length(values.len()), values.into_iter())
    }
}

compare_by_address!(Array);
