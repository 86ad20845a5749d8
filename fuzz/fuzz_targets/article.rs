//! See `boxwood::fuzzing::article`.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| boxwood::fuzzing::article(input));
