//! The few fixed layouts of UTC time that records use, to and from Unix seconds.

pub const HOUR: i64 = 3600;
pub const DAY: i64 = 24 * HOUR;

// In a layout, `Y`, `M`, `D`, `h`, `m` and `s` stand for digits, and all else for itself.
pub const TIME: &str = "YYYY-MM-DD hh:mm:ss";
pub const DATE: &str = "YYYY-MM-DD";
/// The start of a report's id or file name.
pub const STAMP: &str = "YYYYMMDDThhmmssZ";

/// Which of the year, month, day, hour, minute and second a letter of a layout stands for.
fn field(letter: u8) -> Option<usize> {
    b"YMDhms".iter().position(|&known| known == letter)
}

/// The seconds since 1970, if `text` is exactly a real time in `layout`.
#[inline(always)] // So that the layout is a constant.
pub fn parse(text: &str, layout: &str) -> Option<i64> {
    if text.len() != layout.len() {
        return None;
    }
    let mut fields = [0; 6];
    for (byte, wanted) in text.bytes().zip(layout.bytes()) {
        match field(wanted) {
            Some(at) if byte.is_ascii_digit() => {
                fields[at] = fields[at] * 10 + i64::from(byte - b'0')
            }
            None if byte == wanted => {}
            _ => return None,
        }
    }
    seconds_of(fields)
}

fn seconds_of([year, month, day, hour, minute, second]: [i64; 6]) -> Option<i64> {
    let real = year > 0 && (1..=12).contains(&month) && hour < 24 && minute < 60 && second < 60;
    (real && (1..=days_in(year, month)).contains(&day))
        .then(|| (days_before(year, month) + day - 1) * DAY + hour * HOUR + minute * 60 + second)
}

/// Writes a time from 1970 to 9999 in `layout`.
pub fn format(seconds: i64, layout: &str) -> String {
    let (days, rest) = (seconds / DAY, seconds % DAY);
    let year =
        (1970..=1970 + days / 365).rfind(|&year| days_before(year, 1) <= days).unwrap_or(1970);
    let month = (1..=12).rfind(|&month| days_before(year, month) <= days).unwrap_or(1);
    let day = days - days_before(year, month) + 1;
    let mut fields = [year, month, day, rest / HOUR, rest / 60 % 60, rest % 60];
    let mut text = layout.as_bytes().to_vec();
    for byte in text.iter_mut().rev() {
        if let Some(at) = field(*byte) {
            *byte = b'0' + (fields[at] % 10) as u8;
            fields[at] /= 10;
        }
    }
    text.into_iter().map(char::from).collect()
}

fn days_in(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + leap_years_to(year) - leap_years_to(year - 1),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// The days from 1970 to the first of a month.
fn days_before(year: i64, month: i64) -> i64 {
    let years = 365 * (year - 1970) + leap_years_to(year - 1) - leap_years_to(1969);
    years + (1..month).map(|earlier| days_in(year, earlier)).sum::<i64>()
}

fn leap_years_to(year: i64) -> i64 {
    year / 4 - year / 100 + year / 400
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_gnu_date() {
        for (seconds, text) in [
            (0, "1970-01-01 00:00:00"),
            (951_868_799, "2000-02-29 23:59:59"),
            (1_353_423_650, "2012-11-20 15:00:50"),
            (4_107_542_400, "2100-03-01 00:00:00"),
            (253_402_300_799, "9999-12-31 23:59:59"),
        ] {
            assert_eq!(parse(text, TIME), Some(seconds));
            assert_eq!(format(seconds, TIME), text);
        }
    }
}
