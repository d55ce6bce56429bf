//! The parts of a web_connectivity record that several checks read.

use crate::address;
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts::{self, Observations};
use crate::url::Url;

/// The failures that say that a name does not exist.
pub const NO_SUCH_NAME: [&str; 2] = ["dns_nxdomain_error", "android_dns_cache_no_data"];

/// The two implementations in today's engine. Other versions judged differently.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Algorithm {
    /// 0.4.x
    V4,
    /// 0.5.28
    V5,
}

impl Algorithm {
    pub fn of(record: &Measurement<'_>) -> Option<Self> {
        if record.is_go_between([0, 4, 0], [0, 4, 3]) {
            Some(Self::V4)
        } else {
            record.is_go_between([0, 5, 28], [0, 5, 28]).then_some(Self::V5)
        }
    }
}

pub struct Facts<'a, 'r> {
    pub record: &'r Measurement<'a>,
    pub algorithm: Option<Algorithm>,
    pub seen: Observations<'a>,
    /// The last request made, which is listed first, and its response.
    pub last: View<'a>,
    pub response: View<'a>,
    pub control: View<'a>,
    /// The control's own request.
    pub control_page: View<'a>,
    pub control_failure: View<'a>,
}

impl<'a, 'r> Facts<'a, 'r> {
    pub fn of(record: &'r Measurement<'a>) -> Self {
        let algorithm = Algorithm::of(record);
        let seen = Observations::of(record.keys);
        let [control, control_failure] = record.keys.pick(["control", "control_failure"]);
        let (last, control_page) = (seen.requests.first(), control.get("http_request"));
        let response = last.get("response");
        Self { record, algorithm, seen, last, response, control, control_page, control_failure }
    }

    pub fn key(&self, name: &str) -> View<'a> {
        self.record.keys.get(name)
    }

    /// The status codes of the probe and of the control, if both got a response.
    pub fn codes(&self) -> Option<(f64, f64)> {
        let own = self.response.get("code").number()?;
        let control = self.control_page.get("status_code").number()?;
        (own > 0.0 && control > 0.0).then_some((own, control))
    }

    pub fn ended_in_https(&self) -> bool {
        parts::failed(self.last) == Some(false)
            && parts::url_of(self.last).is_some_and(|url| url.starts_with("https://"))
    }

    pub fn input_is_address(&self) -> bool {
        let input = self.record.input.text().unwrap_or_default();
        Url::parse(&input).is_some_and(|url| address::parse(url.host).is_some())
    }
}

/// Whether a query went to the system's resolver, whose answers alone decide 0.5's verdict.
pub fn is_classic(query: View<'_>) -> bool {
    query.get("engine").is_any(&["getaddrinfo", "golang_net_resolver"])
}

pub fn has_tag(step: View<'_>, tag: &str) -> bool {
    step.get("tags").items().any(|own| own.is(tag))
}
