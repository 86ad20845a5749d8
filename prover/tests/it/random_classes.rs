//! Random hierarchies of classes. A law must be usable exactly at the sorts and the types that
//! inherit it, and the certificate must check.

use std::fmt::Write;

use quickcheck::Gen;

use crate::harness::prove_in;

const CLASSES: usize = 5;
const HIERARCHIES: u64 = 3;

/// For each class, itself and the classes above it. Each has some earlier ones as superclasses.
fn hierarchy(random: &mut Gen, text: &mut String) -> Vec<Vec<usize>> {
    let mut ancestors: Vec<Vec<usize>> = Vec::new();
    for class in 0..CLASSES {
        let parents =
            Vec::from_iter((0..class).filter(|_| *random.choose(&[true, false]).unwrap()));
        let header = String::from_iter(parents.iter().map(|parent| format!("c{parent} + ")));
        writeln!(
            text,
            r#"class c{class} = {header}base + fixes f{class} :: "'a ⇒ 'a"
               assumes law{class} [rewrite]: "f{class} (f{class} x) = x" and mark{class} [resolve]: "marked {class} x""#
        )
        .unwrap();
        let mut above =
            Vec::from_iter(parents.iter().flat_map(|&parent| ancestors[parent].clone()));
        above.push(class);
        above.sort_unstable();
        above.dedup();
        ancestors.push(above);
    }
    ancestors
}

#[test]
fn laws_reach_subclasses_and_instances_and_no_further() {
    for seed in 0..HIERARCHIES {
        let mut text = "class base = fixes marked :: \"nat ⇒ 'a ⇒ bool\"\n".to_owned();
        let ancestors = hierarchy(&mut Gen::from_size_and_seed(10, seed), &mut text);
        for (class, above) in ancestors.iter().enumerate() {
            for other in 0..CLASSES {
                let verdict = if above.contains(&other) { "ok" } else { "no" };
                let statement = format!("marked {other} (x::'a::c{class})");
                writeln!(
                    text,
                    "lemma {verdict}_{class}_{other}: \"{statement}\" by auto2"
                )
                .unwrap();
            }
        }
        let (last, above) = (CLASSES - 1, &ancestors[CLASSES - 1]);
        writeln!(text, "instantiation list :: (c{last}) c{last} begin").unwrap();
        text += "definition \"marked n xs ⟷ (∀x∈set xs. marked n x)\"\n";
        for class in above {
            writeln!(text, "definition \"f{class} xs = rev xs\"").unwrap();
        }
        text += "instance by auto end\n";
        for class in above {
            let statement = format!("f{class} (f{class} xss) = (xss :: 'a::c{last} list list)");
            writeln!(text, "lemma ok_list_{class}: \"{statement}\" by auto2").unwrap();
        }
        prove_in("Main", &text).assert_as_named();
    }
}
