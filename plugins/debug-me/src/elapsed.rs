//! The text that an elapsed time is hashed as: what Haskell's `show` makes of a `Double`.
//! This implements the rule `debug-me.hash.elapsed`.

pub fn text(seconds: f64) -> String {
    if seconds.is_nan() {
        return "NaN".into();
    }
    let sign = if seconds.is_sign_negative() { "-" } else { "" };
    if seconds.is_infinite() {
        return format!("{sign}Infinity");
    }
    let Decimal { digits, exponent } = Decimal::shortest(seconds.abs());
    let point_after = |count: usize| {
        let (whole, fraction) = digits.split_at(count.min(digits.len()));
        format!("{sign}{whole:0<count$}.{fraction:0<1}")
    };
    match exponent {
        -1 => format!("{sign}0.{digits}"),
        0..=6 => point_after(exponent as usize + 1),
        _ => format!("{}e{exponent}", point_after(1)),
    }
}

/// Significant digits, and the power of ten of the first.
struct Decimal {
    digits: String,
    exponent: i32,
}

impl Decimal {
    /// Rust's shortest digits may lie halfway to the next value, which Haskell's never do.
    fn shortest(value: f64) -> Self {
        let shortest = Self::parse(&format!("{value:e}"));
        if !shortest.is_halfway() {
            return shortest;
        }
        (shortest.digits.len()..17)
            .map(|decimals| format!("{value:.decimals$e}"))
            .filter(|text| text.parse() == Ok(value))
            .map(|text| Self::parse(&text))
            .find(|longer| !longer.is_halfway())
            .unwrap_or(shortest)
    }

    fn parse(scientific: &str) -> Self {
        let (mantissa, exponent) = scientific.split_once('e').unwrap_or((scientific, "0"));
        Self { digits: mantissa.replace('.', ""), exponent: exponent.parse().unwrap_or(0) }
    }

    /// Whether this lies exactly between two doubles, so that it needs one more mantissa bit than
    /// they have. Only a whole number can do so and still have fewer digits than its neighbours.
    fn is_halfway(&self) -> bool {
        let odd_part = || {
            let zeros = u32::try_from(self.exponent + 1 - self.digits.len() as i32).ok()?;
            let value = self.digits.parse::<u128>().ok()?.checked_mul(5u128.checked_pow(zeros)?)?;
            value.checked_shr(value.trailing_zeros())
        };
        odd_part().is_some_and(|odd| odd.ilog2() == f64::MANTISSA_DIGITS)
    }
}

#[cfg(test)]
mod tests {
    /// The expected texts are those that debug-me 1.20220324 hashes.
    #[test]
    fn matches_haskell() {
        let cases = [
            (0.0, "0.0"),
            (0.1, "0.1"),
            (0.09999999999999999, "9.999999999999999e-2"),
            (0.01, "1.0e-2"),
            (1.0, "1.0"),
            (120.0, "120.0"),
            (9999999.0, "9999999.0"),
            (9999999.999999998, "9999999.999999998"),
            (1e7, "1.0e7"),
            (12345678.9, "1.23456789e7"),
            (-1.5, "-1.5"),
            (-0.01, "-1.0e-2"),
            (5e-324, "5.0e-324"),
            (1e23, "9.999999999999999e22"),
            (1.0 / 33554432.0, "2.9802322387695313e-8"),
            (f64::INFINITY, "Infinity"),
            (f64::NAN, "NaN"),
        ];
        for (seconds, expected) in cases {
            assert_eq!(super::text(seconds), expected);
        }
    }
}
