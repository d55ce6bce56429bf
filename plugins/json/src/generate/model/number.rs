//! Arithmetic on JSON numbers. `None` means that validators would not all give the same answer.

use std::cmp::Ordering;

use serde_json::Number;

/// From here on, a double cannot hold every whole number.
const INEXACT: f64 = (1u64 << 53) as f64;

/// The number, if it is whole and was read exactly.
pub fn whole(number: &Number) -> Option<i128> {
    let float = || number.as_f64().filter(|it| it.fract() == 0.0 && it.abs() < INEXACT);
    number.as_i128().or_else(|| float().map(|it| it as i128))
}

pub fn compare(left: &Number, right: &Number) -> Option<Ordering> {
    if let (Some(left), Some(right)) = (whole(left), whole(right)) {
        return Some(left.cmp(&right));
    }
    let (left, right) = (left.as_f64()?, right.as_f64()?);
    // Either may have been rounded when it was read, which some validators do not do.
    if left == right && left.abs() >= INEXACT { None } else { left.partial_cmp(&right) }
}

/// Some validators divide doubles and some divide decimals, so both must give the same answer.
pub fn is_multiple(number: &Number, divisor: &Number) -> Option<bool> {
    if let (Some(number), Some(divisor)) = (whole(number), divisor.as_i128()) {
        return Some(number.checked_rem(divisor)? == 0);
    }
    let quotient = number.as_f64()? / divisor.as_f64()?;
    let ((number, number_power), (divisor, divisor_power)) = (decimal(number)?, decimal(divisor)?);
    let power = number_power.min(divisor_power);
    let scaled =
        |digits: i128, own: i32| digits.checked_mul(10i128.checked_pow(own.abs_diff(power))?);
    let is_exact = scaled(number, number_power)?.checked_rem(scaled(divisor, divisor_power)?)? == 0;
    // Others allow a small error.
    let error = (quotient - quotient.round()).abs();
    (if is_exact { error == 0.0 } else { error > 1e-4 }).then_some(is_exact)
}

/// The digits, and the power of ten that they are multiplied by.
fn decimal(number: &Number) -> Option<(i128, i32)> {
    let text = format!("{:e}", number.as_f64()?);
    let (digits, power) = text.split_once('e')?;
    let places = digits.split_once('.').map_or(0, |(_, places)| places.len());
    Some((digits.replace('.', "").parse().ok()?, power.parse::<i32>().ok()? - places as i32))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_multiple_counts_only_if_doubles_and_decimals_agree() {
        let number = |text: &str| text.parse::<Number>().unwrap();
        // In Python, 0.3 / 0.1 is 2.9999999999999996 and 0.5 / 0.1 is 5.0.
        for (value, divisor, expected) in [
            ("0.3", "0.1", None),
            ("0.5", "0.1", Some(true)),
            ("0.25", "0.1", Some(false)),
            ("9007199254740993", "2", Some(false)),
            ("1e308", "0.5", None),
        ] {
            assert_eq!(is_multiple(&number(value), &number(divisor)), expected, "{value}");
        }
    }
}
