#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> libfuzzer_sys::Corpus {
    conform_fuzz::starting_with(&[b"PK"], bytes, conform::fuzzing::archive)
});
