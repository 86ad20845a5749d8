//! A table gives the same entries from memory and from an archive, and says what was read of it.

use std::sync::Arc;

use super::{Archive, ArchiveWriter, Dependencies, Layer, Layers, Log, Table};
use crate::logic::reads::Recording;
use crate::logic::{Logic, Name, Term, Type};

type Terms = Table<Log<Term>>;

fn table(imports: &Layers) -> Terms {
    Table::new("terms", imports)
}

/// `λx. f x y`, named so.
fn term(logic: &Logic, y: &str) -> Term {
    let (x, y) = (logic.var("x", Type::BOOL), logic.var(y, Type::BOOL));
    let f = logic.var("f", logic.funs(&[Type::BOOL; 2], Type::BOOL));
    logic.lambda(x, logic.apps(f, &[x, y]))
}

/// A theory that adds, under each key, the term of each name.
fn theory(logic: &Logic, name: &str, imports: &Layers, changes: &[(&str, &str)]) -> Layers {
    let mut terms = table(imports);
    for &(key, y) in changes {
        terms.change(Name::new(key), term(logic, y));
    }
    imports.with(Arc::new(Layer::of(Name::new(name), &[&terms])))
}

fn saved(logic: &Logic, layers: &Layers, damage: impl FnOnce(&mut Vec<u8>)) -> Option<Layers> {
    let (layer, mut archive) = (layers.iter().next_back()?, ArchiveWriter::default());
    layer.save(logic, &mut archive)?;
    let (file, mut bytes) = (
        tempfile::NamedTempFile::new().unwrap(),
        archive.finish().concat(),
    );
    damage(&mut bytes);
    std::fs::write(&file, bytes).unwrap();
    let layer = Layer::load(layer.theory(), Archive::open(file.path())?)?;
    Some(Layers::default().with(Arc::new(layer)))
}

#[test]
fn a_theory_that_is_reached_twice_counts_once() {
    let logic = Logic::new();
    let shared = theory(&logic, "Shared", &Layers::default(), &[("k", "a")]);
    let left = theory(&logic, "Left", &shared, &[("k", "b")]);
    let right = theory(&logic, "Right", &shared, &[("k", "c"), ("other", "d")]);
    let both = table(&left.union(&right));
    assert_eq!(
        both.all(&logic, "k".into()),
        ["a", "b", "c"].map(|y| term(&logic, y))
    );
    assert_eq!(both.keys(), ["k", "other"].map(Name::new));
}

#[test]
fn a_saved_term_is_the_same_term_in_every_arena_that_loads_it() {
    let first = Logic::new();
    let layers = theory(&first, "T", &Layers::default(), &[("k", "a")]);
    let terms = table(&saved(&first, &layers, |_| ()).unwrap());

    let mut run = Logic::new();
    let early = run.snapshot();
    // A proof loads the entry before the run does, and another after it, over the older snapshot.
    let (before, after) = (early.open(), early.open());
    term(&after, "moves the indices");
    for logic in [&before, &run, &after] {
        assert_eq!(terms.all(logic, "k".into()), [term(logic, "a")]);
    }
    let late = run.snapshot().open();
    assert_eq!(terms.all(&late, "k".into()), [term(&late, "a")]);
}

#[test]
fn no_damaged_byte_of_an_archive_goes_unnoticed() {
    let logic = Logic::new();
    let layers = theory(&logic, "T", &Layers::default(), &[("k", "a")]);
    let mut length = 0;
    saved(&logic, &layers, |bytes| length = bytes.len()).unwrap();
    for place in 0..length {
        if let Some(damaged) = saved(&logic, &layers, |bytes| bytes[place] ^= 4) {
            assert_eq!(table(&damaged).all(&logic, "k".into()), [], "byte {place}");
            assert!(damaged.iter().all(Layer::is_damaged), "byte {place}");
        }
    }
}

#[test]
fn dependencies_cover_the_entries_that_were_read_and_their_order() {
    let logic = Logic::new();
    let fingerprint = |changes: &[(&str, &str)]| {
        let terms = table(&theory(&logic, "T", &Layers::default(), changes));
        let _recording = Recording::start();
        for key in ["k", "l", "absent"] {
            terms.get(&logic, key.into());
        }
        Dependencies::so_far(&logic, &[&terms])
            .unwrap()
            .fingerprint()
    };
    let original = fingerprint(&[("k", "a"), ("l", "b")]);
    assert_eq!(
        original,
        fingerprint(&[("unread", "c"), ("k", "a"), ("l", "b")])
    );
    assert_ne!(original, fingerprint(&[("k", "a"), ("l", "c")]));
    assert_ne!(original, fingerprint(&[("l", "b"), ("k", "a")]));
    assert_ne!(
        original,
        fingerprint(&[("k", "a"), ("l", "b"), ("absent", "c")])
    );
}

#[test]
fn listing_a_table_depends_on_all_of_it() {
    let (logic, terms) = (Logic::new(), table(&Layers::default()));
    let _recording = Recording::start();
    terms.keys();
    assert!(Dependencies::so_far(&logic, &[&terms]).is_none());
}
