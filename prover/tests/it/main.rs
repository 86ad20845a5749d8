//! The prover's integration tests. They are modules of one binary, which is linked once.

automod::dir!("tests/it");
