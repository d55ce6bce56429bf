#![no_main]

// Only streams, so that no time goes to logs. A crash file is then a whole input as it stands.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> libfuzzer_sys::Corpus {
    if !bytes.starts_with(b"GET ") && !bytes.starts_with(b"HTTP/") {
        return libfuzzer_sys::Corpus::Reject;
    }
    conform_fuzz::FORMATS.raw("debug-me", bytes);
    libfuzzer_sys::Corpus::Keep
});
