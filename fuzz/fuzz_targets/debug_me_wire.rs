#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> libfuzzer_sys::Corpus {
    conform_fuzz::starting_with(&[b"GET ", b"HTTP/"], bytes, |bytes| {
        conform_fuzz::DEBUG_ME.raw("debug-me", bytes)
    })
});
