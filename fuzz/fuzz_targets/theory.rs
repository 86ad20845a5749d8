//! See `boxwood::fuzzing::theory`.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| boxwood::fuzzing::theory(input));
