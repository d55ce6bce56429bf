//! Ed25519 verification in two halves, with exactly the verdicts of `ed25519_dalek`'s `verify`.
//!
//! A signature `(R, s)` holds when `[s]B - R = [k]A`, where `k` hashes `R`, the key `A` and the
//! text. The left side needs neither key nor text, so any thread can work it out ahead. That
//! leaves one multiplication for each guess at a signer or at omitted hashes. All arithmetic is
//! `curve25519_dalek`'s, and nothing is batched or probabilistic.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use curve25519_dalek::constants::ED25519_BASEPOINT_POINT;
use curve25519_dalek::edwards::{CompressedEdwardsY, EdwardsPoint};
use curve25519_dalek::scalar::Scalar;
use curve25519_dalek::traits::Identity;
use sha2::{Digest, Sha512};

use crate::message::Key;

/// After this many multiplications, a table of a point's multiples has paid for itself.
const USES_BEFORE_TABLE: usize = 512;
/// A table reads the 253 bits of a reduced scalar as digits, and takes 7.5 MB.
const DIGIT_BITS: usize = 11;
const DIGITS: usize = 253usize.div_ceil(DIGIT_BITS);
const RADIX: usize = 1 << DIGIT_BITS;

static BASE: Multiplier = Multiplier::new(ED25519_BASEPOINT_POINT);

/// The half of a verification that depends on the signature alone.
pub struct Claim {
    r: CompressedEdwardsY,
    left_side: EdwardsPoint,
}

impl Claim {
    /// `None` for a signature that verifies under no key.
    pub fn new(signature: &[u8]) -> Option<Self> {
        let (r, s) = signature.split_first_chunk()?;
        let s = Scalar::from_canonical_bytes(s.try_into().ok()?).into_option()?;
        let r = CompressedEdwardsY(*r);
        let left_side = BASE.times(&s, EdwardsPoint::mul_base) - decompress_canonical(&r)?;
        Some(Self { r, left_side })
    }
}

/// A point has a second encoding only where `y` is within a byte of 0 or of the field's prime.
fn decompress_canonical(encoded: &CompressedEdwardsY) -> Option<EdwardsPoint> {
    let point = encoded.decompress()?;
    let middle = &encoded.0[1..31];
    let may_be_alias = middle == [0; 30] || middle == [0xFF; 30];
    (!may_be_alias || point.compress() == *encoded).then_some(point)
}

pub struct Verifier {
    key: Key,
    multiplier: Multiplier,
}

impl Verifier {
    /// `None` if `key` is not a point of the curve.
    pub fn new(key: &Key) -> Option<Self> {
        Some(Self {
            key: *key,
            multiplier: Multiplier::new(CompressedEdwardsY(*key).decompress()?),
        })
    }

    /// Whether anyone can make signatures that this key verifies.
    pub fn is_weak(&self) -> bool {
        self.multiplier.point.is_small_order()
    }

    pub fn verifies(&self, claim: &Claim, text: &[u8]) -> bool {
        let hash = Sha512::new().chain_update(claim.r.0).chain_update(self.key).chain_update(text);
        let k = Scalar::from_bytes_mod_order_wide(&hash.finalize().into());
        let point = &self.multiplier.point;
        let directly =
            |k: &Scalar| EdwardsPoint::vartime_double_scalar_mul_basepoint(k, point, &Scalar::ZERO);
        self.multiplier.times(&k, directly) == claim.left_side
    }

    /// Frees the memory that frequent use has taken.
    pub fn rest(&mut self) {
        self.multiplier = Multiplier::new(self.multiplier.point);
    }
}

/// Multiplies one point by many public scalars.
struct Multiplier {
    point: EdwardsPoint,
    uses: AtomicUsize,
    /// For each digit of a scalar, the multiple of the point that each of its values stands for.
    table: OnceLock<Vec<EdwardsPoint>>,
}

impl Multiplier {
    const fn new(point: EdwardsPoint) -> Self {
        Self { point, uses: AtomicUsize::new(0), table: OnceLock::new() }
    }

    fn times(&self, scalar: &Scalar, directly: impl Fn(&Scalar) -> EdwardsPoint) -> EdwardsPoint {
        if self.table.get().is_none()
            && self.uses.fetch_add(1, Ordering::Relaxed) < USES_BEFORE_TABLE
        {
            return directly(scalar);
        }
        let table = self.table.get_or_init(|| self.multiples());
        // Copying all terms first lets their cache misses overlap.
        let terms: [_; DIGITS] = std::array::from_fn(|at| table[at * RADIX + digit(scalar, at)]);
        terms[1..].iter().fold(terms[0], |sum, term| sum + term)
    }

    fn multiples(&self) -> Vec<EdwardsPoint> {
        let mut table = Vec::with_capacity(DIGITS * RADIX);
        let mut unit = self.point;
        for _ in 0..DIGITS {
            let mut multiple = EdwardsPoint::identity();
            for _ in 0..RADIX {
                table.push(multiple);
                multiple += unit;
            }
            unit = multiple;
        }
        table
    }
}

fn digit(scalar: &Scalar, position: usize) -> usize {
    let first_bit = position * DIGIT_BITS;
    let bytes = scalar.as_bytes()[first_bit / 8..].iter().take(3).rev();
    (bytes.fold(0, |bits, byte| bits << 8 | usize::from(*byte)) >> (first_bit % 8)) % RADIX
}

#[cfg(test)]
mod tests {
    use curve25519_dalek::constants::EIGHT_TORSION;
    use ed25519_dalek::{Signature, Signer, SigningKey, Verifier as _, VerifyingKey};

    use super::*;

    /// Compares with the library, with and without a table, and gives the verdict.
    fn agree(key: &Key, cases: &[([u8; 64], Vec<u8>)]) -> Vec<bool> {
        let library = VerifyingKey::from_bytes(key).unwrap();
        let (mut fresh, busy) = (Verifier::new(key).unwrap(), Verifier::new(key).unwrap());
        busy.multiplier.uses.store(USES_BEFORE_TABLE, Ordering::Relaxed);
        let compare = |(signature, text): &([u8; 64], Vec<u8>)| {
            let expected = library.verify(text, &Signature::from_bytes(signature)).is_ok();
            fresh.rest();
            for verifier in [&fresh, &busy] {
                let ours = Claim::new(signature).is_some_and(|c| verifier.verifies(&c, text));
                assert_eq!(ours, expected, "{key:?} {signature:?} {text:?}");
            }
            expected
        };
        cases.iter().map(compare).collect()
    }

    fn join(r: [u8; 32], s: [u8; 32]) -> [u8; 64] {
        [r, s].concat().try_into().unwrap()
    }

    #[test]
    fn agrees_on_honest_and_damaged_signatures() {
        let key = SigningKey::from_bytes(&[7; 32]);
        let case = |bit: usize| {
            let text = bit.to_string().into_bytes();
            let mut signature = key.sign(&text).to_bytes();
            let honest = (signature, text.clone());
            signature[bit / 8] ^= 1 << (bit % 8);
            [honest, (signature, text)]
        };
        let cases: Vec<_> = (0..512).flat_map(case).collect();
        assert_eq!(agree(key.verifying_key().as_bytes(), &cases), [true, false].repeat(512));
    }

    /// These are the signatures on which batch verification departs from single verification.
    #[test]
    fn agrees_where_key_and_nonce_have_small_order_parts() {
        let (secret, nonce) = (Scalar::from(12345u32), Scalar::from(678u32));
        for key_torsion in EIGHT_TORSION {
            let key = (EdwardsPoint::mul_base(&secret) + key_torsion).compress().0;
            let case = |index: u8| {
                let r = EdwardsPoint::mul_base(&nonce) + EIGHT_TORSION[usize::from(index % 8)];
                let hash = Sha512::digest([&r.compress().0[..], &key, &[index]].concat());
                let s = nonce + Scalar::from_bytes_mod_order_wide(&hash.into()) * secret;
                (join(r.compress().0, s.to_bytes()), vec![index])
            };
            let verdicts = agree(&key, &(0..64).map(case).collect::<Vec<_>>());
            assert!(verdicts.contains(&true) && verdicts.contains(&false));
        }
    }

    #[test]
    fn a_table_covers_the_largest_scalar() {
        BASE.uses.store(USES_BEFORE_TABLE, Ordering::Relaxed);
        assert_eq!(BASE.times(&-Scalar::ONE, |_| unreachable!()), -ED25519_BASEPOINT_POINT);
    }

    #[test]
    fn agrees_on_second_encodings() {
        let identity = EdwardsPoint::identity().compress().0;
        let (mut negative_zero, mut prime_plus_one) = (identity, [0xFF; 32]);
        negative_zero[31] = 0x80;
        (prime_plus_one[0], prime_plus_one[31]) = (0xEE, 0x7F);
        let mut group_order = (-Scalar::ONE).to_bytes();
        group_order[0] += 1;
        let signatures = [
            join(identity, [0; 32]),
            join(negative_zero, [0; 32]),
            join(prime_plus_one, [0; 32]),
            join(identity, group_order),
        ];
        let cases = signatures.map(|signature| (signature, Vec::new()));
        assert_eq!(agree(&identity, &cases), [true, false, false, false]);
    }
}
