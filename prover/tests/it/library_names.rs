//! The table of the library's names, `src/logic/library/table.rs`, against the library's certificates.

use std::collections::HashSet;

use boxwood_cert_format::{Block, Certificate, Declaration, NameId};

use crate::harness::{Project, workspace};

macro_rules! names {
    ($(#[$doc:meta])* enum $kind:ident { $($variant:ident = $text:literal,)* }) => {
        struct $kind;

        impl $kind {
            const TEXTS: &[&str] = &[$($text,)*];
        }
    };
}

include!("../../src/logic/library/table.rs");

#[derive(Default)]
struct Declared {
    types: HashSet<String>,
    constants: HashSet<String>,
    lemmas: HashSet<String>,
}

impl Declared {
    fn add(&mut self, block: &[u8]) {
        let interface = Block::decode_interface(block).unwrap();
        let text = |name: NameId| interface.tables.names[name.0 as usize].clone();
        for declaration in &interface.declarations {
            match declaration {
                Declaration::Theorem(name, ..) | Declaration::Assumption(name, _) => {
                    // A fact with several statements is declared as `name(1)`, `name(2)` and so on.
                    let name = text(*name);
                    self.lemmas
                        .extend(name.strip_suffix("(1)").map(str::to_owned));
                    self.lemmas.insert(name);
                }
                Declaration::Constants(constants, ..) => {
                    let names = constants.iter().map(|constant| text(constant.name));
                    self.constants.extend(names);
                }
                Declaration::Type(definition, _) => {
                    self.types.insert(text(definition.name));
                    self.constants
                        .extend([text(definition.abs), text(definition.rep)]);
                }
                Declaration::ConstantParameter(..) | Declaration::TypeParameter(..) => {
                    panic!("the library has a parameter: {declaration:?}")
                }
            }
        }
    }
}

#[test]
fn the_library_declares_each_name_of_the_table() {
    let project = Project::new();
    let library = workspace().join("prover/library");
    assert_eq!(project.prove(&[library.to_str().unwrap()]).exit, 0);
    let mut declared = Declared::default();
    for file in boxwood_check::certificates_in(&project.path().join("certs")).unwrap() {
        let bytes = std::fs::read(file).unwrap();
        for block in Certificate::decode(&bytes).unwrap().0.blocks {
            declared.add(block);
        }
    }
    for (kind, texts, declared) in [
        ("type", TypeName::TEXTS, &declared.types),
        ("constant", ConstName::TEXTS, &declared.constants),
        ("lemma", LemmaName::TEXTS, &declared.lemmas),
    ] {
        let missing = texts.iter().filter(|text| !declared.contains(**text));
        let missing: Vec<_> = missing.collect();
        assert!(missing.is_empty(), "the library has no {kind} {missing:?}");
    }
}

#[test]
fn no_other_source_file_spells_a_name_of_the_library() {
    let spells_name = |line: &str| {
        let mut literals = line.split("\"HOL.").skip(1);
        literals.any(|rest| {
            rest.split('"')
                .next()
                .is_some_and(|name| name.contains('.'))
        })
    };
    assert!(spells_name(r#"call("HOL.List.map")"#) && !spells_name(r#"theory("HOL.Base")"#));
    let mut found = Vec::new();
    for (path, text) in crate::layers::sources() {
        let is_test = path.to_string_lossy().contains("tests");
        if !is_test && !path.ends_with("library/table.rs") {
            let lines = text.lines().filter(|line| spells_name(line));
            found.extend(lines.map(|line| format!("{}: {}", path.display(), line.trim())));
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}
