//! One page that needs no network. The verdict and the matrix are plain HTML; the entries, of
//! which there may be very many, are data that the page's script shows a screenful at a time.

mod entries;
mod scores;

use std::io::Write;

use anyhow::Result;
use askama::Template;
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use super::human::{self, Table, shown};
use super::json;
use super::matrix::Matrix;
use super::notice::Notice;
use crate::outcome::Report;
use scores::Score;

const STYLE: &str = include_str!("../../../templates/report.css");
const SCRIPT: &str = include_str!("../../../templates/report.js");
/// Past this many, the banner and the table of totals are truncated. The list of entries is
/// complete.
const MOST_FAULTS: usize = 5;
const MOST_ROWS: usize = 200;

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    report: &'a Report,
    verdict: &'static str,
    totals: String,
    /// Reasons for failure that are neither findings nor cases.
    faults: Vec<String>,
    scores: Vec<Score>,
    breakdown: Table,
    matrix: Matrix<'a>,
    entries: String,
}

pub fn write(report: &Report, out: &mut dyn Write) -> Result<()> {
    let [_, breakdown] = human::tables(report);
    let matrix = Matrix::of(report);
    let faults = Notice::all(report).filter(|notice| !notice.is_deviation());
    let page = Page {
        report,
        verdict: human::verdict(report).1,
        totals: human::totals(report),
        faults: faults.map(|notice| fault(&notice)).collect(),
        scores: Score::all(report),
        breakdown,
        entries: json::for_page(&entries::all(report, &matrix))?,
        matrix,
    };
    Ok(page.write_into(out)?)
}

impl Page<'_> {
    /// Nothing may load, and nothing may run but our own script, which cannot write markup.
    fn policy() -> String {
        let hash = |text| format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text)));
        format!(
            "default-src 'none'; style-src {}; script-src {}; base-uri 'none'; \
             form-action 'none'; require-trusted-types-for 'script'",
            hash(STYLE),
            hash(SCRIPT)
        )
    }
}

fn fault(notice: &Notice<'_>) -> String {
    let path = notice.path().map(|path| format!("{path}: "));
    shown(&(path.unwrap_or_default() + &notice.message()))
}
