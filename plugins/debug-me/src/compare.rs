//! The `with` option and the `compare` operation: checks other records of the input's session, and
//! says how they differ from it.

use std::io::{self, Write};

use conform_sdk::text::count;
use conform_sdk::{Context, Error, Finding, Result, rule};
use serde_json::{Value, json};

use crate::escape::{escape_bytes, quote_data};
use crate::evidence::Evidence;
use crate::histories::{self, Lacked};
use crate::message::Action;
use crate::openpgp::Trust;
use crate::session::{Chained, Content, Record, Session};

/// How many of the messages that one record lacks are printed.
const LISTED: usize = 20;
const INPUT: &str = "the first file";

/// The records that `with` names.
pub struct Others<'a>(Vec<(String, Evidence<'a>)>);

pub struct Comparison<'a> {
    /// The input comes first in each list.
    names: Vec<String>,
    sessions: Vec<&'a Session<'a>>,
    lacked: Vec<Vec<Lacked<'a>>>,
    conflicts: Vec<String>,
}

impl<'a> Others<'a> {
    /// Also lets each record, `input` too, settle what another cannot verify by itself.
    pub fn read(input: &mut Evidence, trust: Option<&Trust>, cx: &Context<'_>) -> Result<Self> {
        let read = |file: conform_sdk::FileArg| {
            let name = format!("`{}`", escape_bytes(file.name.as_bytes()));
            let evidence = Evidence::read(&file.bytes[..], None, None, cx)
                .and_then(|evidence| evidence.only_session().map(drop).map(|()| evidence));
            let mut evidence = evidence.map_err(|cause| named(&name, &cause))?;
            // It may show that the user accepted someone of whom the input says nothing.
            trust.iter().for_each(|trust| _ = evidence.sessions[0].check_admissions(trust));
            Ok((name, evidence))
        };
        let mut others = cx.args().files("with").map(read).collect::<Result<Vec<_>>>()?;
        let mut lent = Vec::from_iter(others.iter_mut().map(|(_, it)| &mut it.sessions[0]));
        while let Some(one) = lent.pop() {
            for other in &mut lent {
                one.restore_from(other);
                other.restore_from(one);
            }
            one.restore_from(&input.sessions[0]);
            input.sessions[0].restore_from(one);
        }
        Ok(Self(others))
    }

    /// Refuses a comparison that found no error, and yet holds a record that cannot be verified.
    pub fn ensure_decided(&self, input: &Evidence) -> Result<()> {
        input.ensure_decided()?;
        let mut others = self.0.iter().filter(|_| input.first_error().is_none());
        others.try_for_each(|(name, it)| it.ensure_decided().map_err(|cause| named(name, &cause)))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Reports the differences as findings of `input`.
    pub fn compare(&'a self, input: &'a Session<'a>) -> Result<Comparison<'a>> {
        let (mut names, mut sessions) = (vec![INPUT.to_owned()], vec![input]);
        for (name, evidence) in &self.0 {
            let session = evidence.only_session()?;
            let key = sessions.iter().find_map(|earlier| earlier.users_key());
            if key.zip(session.users_key()).is_some_and(|(key, own)| key != own) {
                return Err(Error::refused(format!(
                    "{name} is of another session: its user's key differs"
                )));
            }
            if let Some(Finding { rule, message, line, .. }) = evidence.first_error() {
                let place = line.map(|line| format!(" at line {line}")).unwrap_or_default();
                let message = format!("{name} is not valid: it breaks {rule}{place}: {message}");
                input.reporter.add(Finding::new(rule!("debug-me.compare.invalid"), message));
            }
            names.push(name.clone());
            sessions.push(session);
        }
        let lacked = histories::lacked(&sessions);
        let mut comparison = Comparison { names, sessions, lacked, conflicts: Vec::new() };
        comparison.report();
        Ok(comparison)
    }
}

impl Comparison<'_> {
    fn report(&mut self) {
        let reporter = &self.sessions[0].reporter;
        for (first, second) in (1..self.sessions.len())
            .flat_map(|second| (0..second).map(move |first| (first, second)))
        {
            let conflict = histories::conflict(
                self.sessions[first],
                self.sessions[second],
                &self.names[second],
            );
            let Some((place, finding)) = conflict else { continue };
            let text = format!("at {place} of {}: {}", self.names[first], finding.message);
            self.conflicts.push(text.clone());
            // A finding's place would be taken for one in the input.
            reporter.add(if first == 0 { finding } else { Finding::new(finding.rule, text) });
        }
        for (name, lacked) in self.names.iter().zip(&self.lacked) {
            let Some((holder, first)) = lacked.first() else { continue };
            let (number, holder) = (count(lacked.len(), "message"), &self.names[*holder]);
            let message =
                format!("{name} lacks {number}, the first at {} of {holder}", first.place);
            reporter.add(Finding::new(rule!("debug-me.compare.lacks"), message));
        }
    }

    pub fn show(&self, output: &mut dyn Write) -> io::Result<Value> {
        self.conflicts.iter().try_for_each(|conflict| writeln!(output, "{conflict}"))?;
        if self.conflicts.is_empty() {
            let is_in_doubt = |it: &&Session| {
                it.unchecked > 0 || it.undecided().is_some() || it.reporter.first_error().is_some()
            };
            let doubt = self.sessions.iter().any(is_in_doubt);
            let doubt = if doubt { ", as far as they can be verified" } else { "" };
            writeln!(output, "the {} records agree on one history{doubt}", self.names.len())?;
        }
        let mut records = Vec::new();
        for ((name, session), lacked) in self.names.iter().zip(&self.sessions).zip(&self.lacked) {
            let mut held = count(session.records.len(), "message");
            if session.unchecked > 0 {
                held += &format!(" ({} not checked)", session.unchecked);
            }
            match lacked.len() {
                0 => writeln!(output, "{name} has {held}, and all that the others have")?,
                number => writeln!(output, "{name} has {held}, and lacks {number}:")?,
            }
            for (holder, record) in lacked.iter().take(LISTED) {
                let author = self.sessions[*holder].author(record).map(ToString::to_string);
                let (place, holder, what) = (record.place, &self.names[*holder], describe(record));
                writeln!(
                    output,
                    "  {place} of {holder}: {what} from {}",
                    author.unwrap_or_default()
                )?;
            }
            if lacked.len() > LISTED {
                writeln!(output, "  and {} more", lacked.len() - LISTED)?;
            }
            records.push(json!({"messages": session.records.len(), "lacks": lacked.len()}));
        }
        Ok(json!({"conflicts": self.conflicts.len(), "records": records}))
    }
}

fn named(name: &str, cause: &Error) -> Error {
    Error::refused(format!("{name}: {cause}"))
}

fn describe(record: &Record) -> String {
    match (&record.content, record.action()) {
        (Content::Activity(Chained { payload, .. }) | Content::Unplaced(_, payload), _) => {
            format!("{} {}", payload.name(), quote_data(payload.data()))
        }
        (_, Some(Action::Chat { text, .. })) => format!("ChatMessage {}", quote_data(text)),
        (_, action) => action.map_or("", Action::name).into(),
    }
}
