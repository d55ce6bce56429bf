#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform::fuzzing::format_file(bytes));
