#![no_main]

/// pcap in each byte order, with microseconds or nanoseconds, and pcapng.
const MAGICS: [&[u8]; 5] = [
    b"\xd4\xc3\xb2\xa1",
    b"\x4d\x3c\xb2\xa1",
    b"\xa1\xb2\xc3\xd4",
    b"\xa1\xb2\x3c\x4d",
    b"\n\r\r\n",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> libfuzzer_sys::Corpus {
    conform_fuzz::starting_with(&MAGICS, bytes, |bytes| {
        conform_fuzz::DEBUG_ME.raw("debug-me", bytes)
    })
});
