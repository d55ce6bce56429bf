//! Remembers recent signature checks. A GPG key comes again in every session of its owner, and a
//! fuzzer asks about the same signatures over and over.

use std::hash::{DefaultHasher, Hasher};
use std::sync::{Mutex, PoisonError};

const SLOTS: usize = 8192;
/// A 4096-bit RSA key fits with its signature. With [`SLOTS`], this bounds the memory.
const LONGEST_QUESTION: usize = 1200;

/// The question in full, so that no collision can pass one verdict for another, and its verdict.
type Slot = Mutex<(Vec<u8>, bool)>;

/// The verdict of `verify`, which must depend on nothing but `parts`.
pub fn remembered(parts: &[&[u8]], verify: impl FnOnce() -> bool) -> bool {
    static TABLE: [Slot; SLOTS] = [const { Mutex::new((Vec::new(), false)) }; SLOTS];
    let length = parts.iter().map(|part| size_of::<usize>() + part.len()).sum();
    if !(1..=LONGEST_QUESTION).contains(&length) {
        return verify();
    }
    let mut question = Vec::with_capacity(length);
    for part in parts {
        question.extend(part.len().to_le_bytes());
        question.extend(*part);
    }
    let mut hasher = DefaultHasher::new();
    hasher.write(&question);
    let slot = &TABLE[hasher.finish() as usize % SLOTS];
    let lock = || slot.lock().unwrap_or_else(PoisonError::into_inner);
    let known = Some(lock()).filter(|slot| slot.0 == question).map(|slot| slot.1);
    known.unwrap_or_else(|| {
        let verdict = verify();
        *lock() = (question, verdict);
        verdict
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_question_gets_the_verdict_of_another() {
        for _ in 0..2 {
            for number in 0..3 * SLOTS {
                let is_right = number % 3 == 0;
                assert_eq!(remembered(&[b"test", &number.to_le_bytes()], || is_right), is_right);
            }
        }
        assert!(remembered(&[b"split", b"here"], || true));
        assert!(!remembered(&[b"splith", b"ere"], || false));
    }
}
