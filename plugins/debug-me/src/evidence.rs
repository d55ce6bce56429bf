//! Reads an input of any kind into the sessions that it holds.

use std::io::Read;

use conform_sdk::{Context, Descriptor, Error, Finding, Meter, Reporter, Result};

use crate::session::{self, Session};
use crate::{capture, detect, histories, limits, log, wire};

/// The kinds of input, which an adapter may decline.
pub const KINDS: [&str; 3] = [LOG, STREAM, CAPTURE];
const LOG: &str = "log";
const STREAM: &str = "stream";
pub const CAPTURE: &str = "capture";

/// A log or a stream holds one session. A packet capture holds a view of one for each connection.
pub struct Evidence<'a> {
    /// The fullest view of each session. There is at least one.
    pub sessions: Vec<Session<'a>>,
    pub other_views: Vec<Session<'a>>,
    /// How many lines or frames hold them.
    pub records: usize,
}

impl<'a> Evidence<'a> {
    /// Reports to `listener`, if there is one.
    pub fn read(
        mut input: impl Read + Send,
        peer: Option<&[u8]>,
        listener: Option<&'a Context<'a>>,
        cx: &Context<'_>,
    ) -> Result<Self> {
        let reporter = || {
            session::graded(listener.map_or(Reporter::silent(), |cx| Reporter::new(cx).sorted()))
        };
        let head = head(&mut input)?;
        let kind = match (capture::is_capture(&head), wire::is_wire(&head)) {
            (true, _) => CAPTURE,
            (false, true) => STREAM,
            (false, false) => LOG,
        };
        listener.iter().for_each(|cx| cx.fact(Descriptor::KIND, kind));
        let (views, records) = if kind == STREAM {
            let stream = whole(head, input, limits::STREAM, cx)?;
            let checked = wire::check(&stream, peer, reporter(), cx)?;
            (vec![checked.session], checked.frames)
        } else if peer.is_some() {
            return Err(Error::refused("`peer` goes only with a wire stream"));
        } else if kind == CAPTURE {
            let capture = whole(head, input, limits::CAPTURE, cx)?;
            limits::enforce(capture.len(), limits::CAPTURE, "bytes in a packet capture")?;
            capture::check(&capture, &reporter, cx)?
        } else if detect::is_mail(&head) {
            let cause = "this is the server's mail: save the attached log, and check that file";
            return Err(Error::refused(cause));
        } else {
            let (session, messages) = log::check(&head, input, reporter(), cx)?;
            (vec![session], messages)
        };
        Ok(Self::of(views, records))
    }

    fn of(mut views: Vec<Session<'a>>, records: usize) -> Self {
        views.sort_by_key(|view| {
            std::cmp::Reverse((view.users_key().is_some(), view.records.len()))
        });
        let mut evidence = Self { sessions: Vec::new(), other_views: Vec::new(), records };
        for view in views {
            let key = view.users_key();
            match evidence.sessions.iter().find(|it| key.is_none() || it.users_key() == key) {
                Some(fullest) => {
                    let conflict = histories::conflict(fullest, &view, "another connection");
                    fullest.reporter.extend(conflict.map(|(_, finding)| finding));
                    evidence.other_views.push(view);
                }
                None => evidence.sessions.push(view),
            }
        }
        evidence
    }

    pub fn only_session(&self) -> Result<&Session<'a>> {
        match &self.sessions[..] {
            [session] => Ok(session),
            all => Err(Error::refused(format!(
                "the capture holds {} sessions, expected one",
                all.len()
            ))),
        }
    }

    pub fn first_error(&self) -> Option<&Finding> {
        self.views().find_map(|view| view.reporter.first_error())
    }

    /// Refuses an input that has no error, and yet cannot be called valid.
    pub fn ensure_decided(&self) -> Result<()> {
        match self.views().find_map(|view| view.undecided()) {
            Some(cause) if self.first_error().is_none() => {
                Err(Error::refused(format!("this cannot be verified: {cause}")))
            }
            _ => Ok(()),
        }
    }

    fn views(&self) -> impl Iterator<Item = &Session<'a>> {
        self.sessions.iter().chain(&self.other_views)
    }
}

/// Enough of an input to tell its kind.
pub fn head(input: impl Read) -> Result<Vec<u8>> {
    let mut head = Vec::new();
    input.take(detect::MAIL_PREFIX as u64).read_to_end(&mut head)?;
    Ok(head)
}

/// All of an input, or enough to show that it passes `limit`.
pub fn whole(
    mut head: Vec<u8>,
    rest: impl Read,
    limit: usize,
    cx: &Context<'_>,
) -> Result<Vec<u8>> {
    // The buffer grows by doubling.
    Meter::new(cx, 2).watch(rest).take(limit as u64).read_to_end(&mut head)?;
    head.shrink_to_fit();
    cx.reserve(head.len()).map(|()| head)
}
