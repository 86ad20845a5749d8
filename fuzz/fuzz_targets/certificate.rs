//! The decoder and replay never panic. The input is tried as a file, and with the checksum repaired
//! as the contents of one and as a block over the fixture's `HOL.Base`.
#![no_main]

use boxwood_cert_format::{Certificate, Hash, Import, MAGIC, VERSION};
use boxwood_check::Theory;
use std::sync::{Arc, LazyLock};

static BASE: LazyLock<[Arc<Theory>; 1]> = LazyLock::new(|| {
    let bytes = include_bytes!("../../checker/tests/fixtures/v1/HOL.Base.cert");
    [Arc::new(Theory::check(bytes, &[]).unwrap())]
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let front = [&MAGIC[..], &[VERSION], input].concat();
    let sealed = [&front[..], b"\xc4\x20", &Hash::of(&front).0].concat();
    let around = Certificate {
        theory: "Fixture".into(),
        imports: vec![Import {
            theory: BASE[0].name().into(),
            hash: BASE[0].hash(),
        }],
        blocks: vec![input],
    };
    for file in [input, &sealed, &around.encode()] {
        if let Err(rejection) = Theory::check(file, &*BASE) {
            assert!(!rejection.to_string().contains(char::is_control));
        }
    }
});
