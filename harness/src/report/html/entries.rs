//! The page's list: an entry for each case, finding, input and skipped file, ready to be shown.

use conform_sdk::catalogue::Rule;
use serde::Serialize;

use crate::outcome::excerpt::Excerpt;
use crate::outcome::{Case, Failure, Input, InputVerdict, Report, Skipped};
use crate::report::human::shown;
use crate::report::matrix::{Matrix, rules_of};
use crate::report::notice::Notice;
use crate::report::remarks;
use crate::support::words::count;

#[derive(Default, Serialize)]
pub struct Entry {
    status: String,
    title: String,
    /// The implementation, or the place in the input.
    #[serde(skip_serializing_if = "String::is_empty")]
    subject: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    message: String,
    /// How many findings or cases it stands for, unless one.
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<u64>,
    format: Option<String>,
    /// Its place in the matrix.
    rules: Vec<String>,
    column: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    excerpt: Option<Excerpt>,
    /// What the marked part of the excerpt is.
    #[serde(skip_serializing_if = "Option::is_none")]
    caption: Option<String>,
    /// Where, what was expected there, and what was found.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    comparisons: Vec<[String; 3]>,
    /// Each is a name, a text, and perhaps an address that the text links to.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    remarks: Vec<Vec<String>>,
}

pub fn all(report: &Report, matrix: &Matrix<'_>) -> Vec<Entry> {
    let mut entries = Vec::from_iter(Notice::of_job(report).map(|n| Entry::of_notice(report, &n)));
    for (index, input) in report.inputs().iter().enumerate() {
        let notices = Notice::of_input(input).filter(Notice::is_deviation);
        let findings = notices.map(|notice| Entry::of_notice(report, &notice));
        entries.extend([Entry::of_input(input)].into_iter().chain(findings).map(|entry| Entry {
            format: input.format.as_deref().map(shown),
            column: Some(matrix.column_of_input(index)),
            ..entry
        }));
    }
    let skipped = report.skipped.iter().flat_map(Skipped::items);
    entries.extend(skipped.map(|(name, reason, _)| Entry::new("skipped", &name, reason)));
    entries.extend(report.cases().iter().map(|case| Entry::of_case(report, case)));
    entries
}

impl Entry {
    fn new(status: impl ToString, title: &str, message: &str) -> Self {
        let (title, message) = (shown(title), shown(message));
        Self { status: status.to_string(), title, message, ..Self::default() }
    }

    fn of_input(input: &Input) -> Self {
        let status = match input.verdict {
            InputVerdict::Valid => "valid",
            InputVerdict::Invalid => "invalid",
            InputVerdict::Error => "not-checked",
        };
        let mut entry = Self::new(status, &input.path, input.error.as_deref().unwrap_or_default());
        entry.subject = shown(input.format.as_deref().unwrap_or_default());
        remarks::of_input(input).iter().for_each(|(name, text)| entry.remark(name, text));
        entry
    }

    fn of_notice(report: &Report, notice: &Notice<'_>) -> Self {
        let status = match notice {
            Notice::Problem(_) => "not-done".into(),
            Notice::StaleBaseline(_) => "stale-baseline".into(),
            _ if notice.known().is_some() => "known-failure".into(),
            _ => notice.severity().to_string(),
        };
        let mut entry = Self::new(status, notice.rule(), &notice.message());
        entry.subject = shown(notice.path().unwrap_or_default());
        entry.weight = Some(notice.weight()).filter(|weight| *weight != 1);
        entry.rules = vec![shown(notice.rule())];
        entry.remark("known", notice.known().unwrap_or_default());
        if let Notice::Finding(input, finding) = notice {
            entry.subject = shown(&finding.place(&input.path));
            entry.excerpt = finding.excerpt.as_ref().map(escaped);
            entry.caption = finding.label.as_deref().map(shown);
            let kind = input.group_by.as_deref().unwrap_or("group");
            entry.remark(kind, finding.group.as_deref().unwrap_or_default());
        }
        if let Some(rule) = report.rule(notice.rule()) {
            entry.remark("rule", &rule.summary);
            entry.cite(rule);
            entry.remark("fix", &rule.fix);
        }
        entry
    }

    fn of_case(report: &Report, case: &Case) -> Self {
        let mut entry = Self {
            subject: shown(&case.implementation),
            weight: case.count,
            format: Some(shown(&case.format)),
            rules: rules_of(case).map(shown).collect(),
            column: Matrix::column_of_case(report, case),
            ..Self::new(case.status(), &case.id, case.message.as_deref().unwrap_or_default())
        };
        entry.remark("known", case.known.as_deref().unwrap_or_default());
        if let Some(failure) = &case.failure {
            entry.compare(failure);
            entry.explain(report, case, failure);
        }
        entry
    }

    fn compare(&mut self, failure: &Failure) {
        self.excerpt = failure.input.as_ref().map(escaped);
        self.caption = failure
            .finding
            .as_ref()
            .map(|finding| shown(&format!("{}: {}", finding.place("input"), finding.message)));
        let side = |value: &Option<String>| lines(value.as_deref().unwrap_or("nothing"));
        self.comparisons = match &failure.differences[..] {
            [] => vec![[String::new(), lines(&failure.expected), lines(&failure.actual)]],
            differences => differences
                .iter()
                .map(|at| [shown(&at.pointer), side(&at.expected), side(&at.actual)])
                .collect(),
        };
    }

    fn explain(&mut self, report: &Report, case: &Case, failure: &Failure) {
        self.remark("about", &failure.about);
        for rule in case.rules.iter().filter_map(|id| report.rule(id)) {
            self.remark("rule", &format!("{}: {}", rule.id, rule.summary));
            self.cite(rule);
        }
        self.remark(
            "vector",
            &failure.source.as_ref().map(|source| source.pointer(case)).unwrap_or_default(),
        );
        self.remark("operation", &format!("{}, under the {} profile", case.op, case.profile));
        self.remark("seen", &case.count.map(|times| count(times, "time")).unwrap_or_default());
        if failure.flaky {
            self.remark("flaky", "It did not happen again on the same input.");
        }
        self.remark("conversation", &failure.transcript());
        self.remark("input", failure.further_input());
        self.remark("also as", &Vec::from_iter(failure.also.iter().cloned()).join("\n"));
        self.remark("stderr", &failure.stderr);
    }

    fn cite(&mut self, rule: &Rule) {
        let parts = ["spec".into(), shown(&rule.citation())].into_iter();
        self.remarks.push(parts.chain(rule.link().map(String::from)).collect());
    }

    fn remark(&mut self, name: &str, text: &str) {
        if !text.is_empty() {
            self.remarks.push(vec![shown(name), lines(text.trim_end())]);
        }
    }
}

fn escaped(excerpt: &Excerpt) -> Excerpt {
    match excerpt {
        Excerpt::Text { before, marked, after } => {
            Excerpt::Text { before: lines(before), marked: shown(marked), after: shown(after) }
        }
        bytes => bytes.clone(),
    }
}

/// Escapes all but the line feeds.
fn lines(text: &str) -> String {
    Vec::from_iter(text.split('\n').map(shown)).join("\n")
}
