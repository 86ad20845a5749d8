//! The library is embedded as a folder, so Cargo has to be told that a new file in it is a change.

fn main() {
    println!("cargo::rerun-if-changed=library");
}
