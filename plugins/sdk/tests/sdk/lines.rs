use std::io::{self, Read};

use conform_sdk::{Error, LineChunks};

/// Each line as its number, offset and text, and the error that ended them.
fn lines(reader: impl Read, limit: usize, chunk_size: usize) -> (Vec<String>, Option<Error>) {
    let (mut lines, mut error) = (Vec::new(), None);
    for chunk in LineChunks::new(reader, limit).chunk_size(chunk_size) {
        let Some(chunk) = chunk.map_err(|found| assert!(error.replace(found).is_none())).ok()
        else {
            continue;
        };
        for line in chunk.lines() {
            let end = if line.terminated { "$" } else { "" };
            lines.push(format!(
                "{}@{} {}{end}",
                line.number,
                line.offset,
                line.bytes.escape_ascii()
            ));
        }
    }
    (lines, error)
}

struct Fails;

impl Read for Fails {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::other("cut"))
    }
}

#[test]
fn lines_are_the_same_in_chunks_of_any_size() {
    for size in 1..16 {
        let (found, error) = lines(&b"ab\r\n\nlonger\nend"[..], 6, size);
        assert_eq!(found, [r"1@0 ab\r$", "2@4 $", "3@5 longer$", "4@12 end"]);
        assert_eq!(error, None);
    }
    assert_eq!(lines(io::empty(), 6, 4), (Vec::new(), None));
}

#[test]
fn a_line_past_the_limit_is_refused_after_those_before_it() {
    for size in 1..16 {
        let refusal = Error::refused("line 2 passes the limit of 6 bytes");
        assert_eq!(
            lines(&b"ab\nseven77\nend\n"[..], 6, size),
            (vec!["1@0 ab$".into()], Some(refusal.clone()))
        );
        assert_eq!(lines(b"ab\n".chain(io::repeat(b'x')), 6, size).1, Some(refusal));
    }
}

#[test]
fn a_failed_read_gives_the_whole_lines_and_never_the_cut_one() {
    for size in 1..16 {
        assert_eq!(
            lines(b"ab\ncd".chain(Fails), 100, size),
            (vec!["1@0 ab$".into()], Some(Error::refused("cut")))
        );
    }
}
