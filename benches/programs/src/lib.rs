//! Each program twice: as `boxwood codegen` writes it, and in plain Rust.
//!
//! The two get the same seeded input, and must give the same checksum.

mod plain;

use plain::{arrays, dijkstra, red_black, union_find::UnionFind};
use verified::{Array, Nat};

/// Prepares the input of a size. What it returns is the part that is timed.
pub type Version = fn(usize) -> Box<dyn FnMut() -> u64>;

pub struct Program {
    pub name: &'static str,
    /// The smaller of its two sizes.
    pub size: usize,
    pub generated: Version,
    pub plain: Version,
}

impl Program {
    pub fn sizes(&self) -> [usize; 2] {
        [self.size, 10 * self.size]
    }

    pub fn versions(&self) -> [(&'static str, Version); 2] {
        [("generated", self.generated), ("plain", self.plain)]
    }
}

/// Numbers below a bound, from a linear congruential generator.
fn random(seed: u64, bound: usize) -> impl FnMut() -> u64 {
    let mut state = seed;
    move || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        ((state >> 32) * bound as u64) >> 32
    }
}

fn vector(length: usize, mut element: impl FnMut() -> u64) -> Vec<u64> {
    (0..length).map(|_| element()).collect()
}

fn array(length: usize, mut element: impl FnMut() -> u64) -> Array<Nat> {
    let array = Array::unset(&nat(length));
    (0..length).for_each(|index| array.set(&nat(index), Nat::new(element())));
    array
}

fn nat(number: usize) -> Nat {
    Nat::new(number as u64)
}

fn word(number: &Nat) -> u64 {
    number.try_into().expect("the results are small")
}

fn multiples_of_three() -> impl FnMut() -> u64 {
    let mut last = 0;
    move || {
        last += 3;
        last
    }
}

fn generated_sort(n: usize, sort: fn(&Array<Nat>)) -> Box<dyn FnMut() -> u64> {
    Box::new(move || {
        let a = array(n, random(1, 1 << 30));
        sort(&a);
        word(&a.get(&nat(n / 3)))
    })
}

fn plain_sort(n: usize, sort: fn(&mut [u64])) -> Box<dyn FnMut() -> u64> {
    Box::new(move || {
        let mut a = vector(n, random(1, 1 << 30));
        sort(&mut a);
        a[n / 3]
    })
}

pub const PROGRAMS: &[Program] = &[
    Program {
        name: "quicksort",
        size: 50_000,
        generated: |n| generated_sort(n, verified::quicksort_array),
        plain: |n| plain_sort(n, arrays::quicksort),
    },
    Program {
        name: "heapsort",
        size: 50_000,
        generated: |n| generated_sort(n, verified::heapsort),
        plain: |n| plain_sort(n, arrays::heapsort),
    },
    Program {
        name: "merge_sort",
        size: 50_000,
        generated: |n| generated_sort(n, verified::merge_sort),
        plain: |n| plain_sort(n, arrays::merge_sort),
    },
    Program {
        name: "binary_search",
        size: 50_000,
        generated: |n| {
            let a = array(n, multiples_of_three());
            Box::new(move || {
                let mut key = random(2, 3 * n);
                (0..n)
                    .map(|_| word(&verified::lower_bound(&a, Nat::new(key()))))
                    .sum()
            })
        },
        plain: |n| {
            let a = vector(n, multiples_of_three());
            Box::new(move || {
                let mut key = random(2, 3 * n);
                (0..n).map(|_| arrays::lower_bound(&a, key()) as u64).sum()
            })
        },
    },
    Program {
        name: "edit_distance",
        size: 400,
        generated: |n| {
            let [a, b] = [3, 4].map(|seed| array(n, random(seed, 4)));
            Box::new(move || word(&verified::edit_distance(&a, &b)))
        },
        plain: |n| {
            let [a, b] = [3, 4].map(|seed| vector(n, random(seed, 4)));
            Box::new(move || arrays::edit_distance(&a, &b) as u64)
        },
    },
    Program {
        name: "union_find",
        size: 50_000,
        generated: |n| {
            Box::new(move || {
                let (forest, mut next) = (verified::uf_init(nat(n)), random(5, n));
                let round = |_| {
                    verified::uf_union(&forest, next(), next());
                    u64::from(verified::uf_related(&forest, next(), next()))
                };
                (0..n).map(round).sum()
            })
        },
        plain: |n| {
            Box::new(move || {
                let (mut forest, mut next) = (UnionFind::new(n), random(5, n));
                let round = |_| {
                    forest.union(next() as usize, next() as usize);
                    u64::from(forest.related(next() as usize, next() as usize))
                };
                (0..n).map(round).sum()
            })
        },
    },
    Program {
        name: "red_black_tree",
        size: 20_000,
        generated: |n| {
            Box::new(move || {
                let mut key = random(6, 2 * n);
                let tree = (0..n).fold(None, |tree, i| {
                    verified::insert_impl(Nat::new(key()), nat(i), tree)
                });
                let found =
                    (0..n).filter_map(|_| verified::lookup_impl(tree.clone(), Nat::new(key())));
                found.map(|value| word(&value)).sum()
            })
        },
        plain: |n| {
            Box::new(move || {
                let mut key = random(6, 2 * n);
                let tree = (0..n).fold(None, |tree, i| red_black::insert(tree, key(), i as u64));
                (0..n).filter_map(|_| red_black::lookup(&tree, key())).sum()
            })
        },
    },
    Program {
        name: "dijkstra",
        size: 200,
        generated: |n| {
            let weights = array(n * n, random(7, 1 << 20));
            Box::new(move || {
                verified::dijkstra_impl(nat(n), &weights)
                    .iter()
                    .map(|d| word(&d))
                    .sum()
            })
        },
        plain: |n| {
            let weights = vector(n * n, random(7, 1 << 20));
            Box::new(move || dijkstra::distances(n, &weights).iter().sum())
        },
    },
];
