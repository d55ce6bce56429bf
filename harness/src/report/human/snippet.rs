//! One finding, as a compiler would show it.

use std::io;

use conform_sdk::catalogue::Rule;

use super::page::{Page, Tone, width};
use crate::outcome::excerpt::{Excerpt, HEX_ROW};
use crate::outcome::{Finding, Turn};

pub fn diagnostic(
    page: &mut Page<'_>,
    path: &str,
    finding: &Finding,
    rule: Option<&Rule>,
) -> io::Result<()> {
    let heading = format!("{}[{}]", finding.severity, finding.rule);
    page.line(&[
        (finding.severity.into(), &heading),
        (Tone::Strong, ": "),
        (Tone::Strong, &finding.message),
    ])?;
    let snippet = Snippet::new(finding.excerpt.as_ref(), Some(finding));
    snippet.place(page, &finding.place(path))?;
    snippet.excerpt(page)?;
    if let Some(rule) = rule {
        snippet.rule(page, rule)?;
        snippet.remark(page, "fix", &rule.fix)?;
    }
    page.blank()
}

/// The lines under a heading, which share one gutter.
pub struct Snippet<'a> {
    excerpt: Option<&'a Excerpt>,
    finding: Option<&'a Finding>,
    gutter: usize,
}

impl<'a> Snippet<'a> {
    pub fn new(excerpt: Option<&'a Excerpt>, finding: Option<&'a Finding>) -> Self {
        let gutter = match excerpt {
            Some(Excerpt::Bytes { offset, .. }) => {
                offset.saturating_add(4 * HEX_ROW).to_string().len()
            }
            _ => finding.and_then(|finding| finding.line).map_or(1, |line| line.to_string().len()),
        };
        Self { excerpt, finding, gutter }
    }

    pub fn place(&self, page: &mut Page<'_>, place: &str) -> io::Result<()> {
        page.line(&[(Tone::Gutter, &format!("{:1$}--> ", "", self.gutter)), (Tone::Plain, place)])
    }

    pub fn rule(&self, page: &mut Page<'_>, rule: &Rule) -> io::Result<()> {
        self.remark(page, "rule", &rule.summary)?;
        self.remark(page, "spec", &rule.citation())?;
        rule.link().map_or(Ok(()), |link| self.remark(page, "link", link))
    }

    /// `= name: text`, with further lines of the text under the first.
    pub fn remark(&self, page: &mut Page<'_>, name: &str, text: &str) -> io::Result<()> {
        let mut lines = text.lines();
        let lead = format!("{:1$} = ", "", self.gutter);
        let (name, first) = (format!("{name}: "), lines.next().unwrap_or_default());
        page.line(&[(Tone::Gutter, &lead), (Tone::Strong, &name), (Tone::Plain, first)])?;
        let indent = format!("{:1$} | ", "", self.gutter);
        lines.try_for_each(|line| {
            page.line(&[
                (Tone::Gutter, &indent),
                (Tone::Plain, &" ".repeat(name.len())),
                (Tone::Plain, line),
            ])
        })
    }

    pub fn excerpt(&self, page: &mut Page<'_>) -> io::Result<()> {
        let Some(excerpt) = self.excerpt else { return Ok(()) };
        self.row(page, None, &[])?;
        match excerpt {
            Excerpt::Text { before, .. } if self.finding.is_none() => {
                before.lines().try_for_each(|line| self.row(page, None, &[(Tone::Plain, line)]))?;
            }
            Excerpt::Text { before, marked, after } => {
                let line = self.finding.and_then(|finding| finding.line);
                self.row(
                    page,
                    line,
                    &[(Tone::Plain, before), (self.tone(), marked), (Tone::Plain, after)],
                )?;
                self.carets(page, width(before), width(marked), true)?;
            }
            Excerpt::Bytes { offset, before, marked, after } => {
                let [before, marked, after] =
                    [before, marked, after].map(|part| hex::decode(part).unwrap_or_default());
                let mark = before.len()..before.len() + marked.len();
                self.hex_view(page, *offset, &[before, marked, after].concat(), mark)?;
            }
        }
        self.row(page, None, &[])
    }

    pub fn conversation(&self, page: &mut Page<'_>, turns: &[Turn]) -> io::Result<()> {
        if turns.is_empty() {
            return Ok(());
        }
        self.row(page, None, &[])?;
        for Turn { text, marked } in turns {
            let (tone, mark) = if *marked { (Tone::Error, "> ") } else { (Tone::Plain, "  ") };
            self.row(page, None, &[(tone, mark), (tone, text)])?;
        }
        self.row(page, None, &[])
    }

    /// Offsets are decimal, as in every other report.
    fn hex_view(
        &self,
        page: &mut Page<'_>,
        offset: u64,
        bytes: &[u8],
        mark: std::ops::Range<usize>,
    ) -> io::Result<()> {
        const ROW: usize = HEX_ROW as usize;
        let last_marked_row =
            mark.end.saturating_sub(1).max(mark.start).min(bytes.len().saturating_sub(1)) / ROW;
        for (index, row) in bytes.chunks(ROW).enumerate() {
            let within = |at: usize| at.saturating_sub(index * ROW).min(row.len());
            let (start, end) = (within(mark.start), within(mark.end));
            let digits =
                |part: &[u8]| part.iter().map(|byte| format!("{byte:02x} ")).collect::<String>();
            let printable =
                |byte: &u8| if byte.is_ascii_graphic() { char::from(*byte) } else { '.' };
            let letters = format!(
                "{:1$}{2}",
                "",
                3 * (ROW - row.len()) + 1,
                row.iter().map(printable).collect::<String>()
            );
            let spans = [
                (Tone::Plain, &*digits(&row[..start])),
                (self.tone(), &digits(&row[start..end])),
                (Tone::Plain, &digits(&row[end..])),
                (Tone::Faint, &letters),
            ];
            self.row(page, Some(offset.saturating_add((index * ROW) as u64)), &spans)?;
            if self.finding.is_some() && (start < end || index == last_marked_row) {
                self.carets(
                    page,
                    3 * start,
                    (3 * (end - start)).saturating_sub(1),
                    index == last_marked_row,
                )?;
            }
        }
        Ok(())
    }

    fn carets(
        &self,
        page: &mut Page<'_>,
        indent: usize,
        length: usize,
        labelled: bool,
    ) -> io::Result<()> {
        let label = self.finding.and_then(|finding| finding.label.as_ref()).filter(|_| labelled);
        let label = label.map(|label| format!(" {label}")).unwrap_or_default();
        let carets = format!("{:indent$}{}{label}", "", "^".repeat(length.max(1)));
        self.row(page, None, &[(self.tone(), &carets)])
    }

    fn row(
        &self,
        page: &mut Page<'_>,
        number: Option<u64>,
        spans: &[(Tone, &str)],
    ) -> io::Result<()> {
        let number = number.map(|number| number.to_string()).unwrap_or_default();
        let space = if spans.is_empty() { "" } else { " " };
        let gutter = format!("{number:>0$} |{space}", self.gutter);
        page.line(&[&[(Tone::Gutter, &*gutter)], spans].concat())
    }

    fn tone(&self) -> Tone {
        self.finding.map_or(Tone::Plain, |finding| finding.severity.into())
    }
}
