//! Runs sections against a script. Times are milliseconds from the start.

use std::ops::ControlFlow;

use conform_sdk::{Error, Result};

use super::steps::{Script, Step};
use super::study::{Section, Trigger};
use crate::condition::Registers;
use crate::field::Field;

/// The most tokens that one simulation evaluates.
const WORK_LIMIT: usize = 100_000_000;

pub struct Outcome<'a> {
    /// One for each section that started.
    pub runs: Vec<Run<'a>>,
    pub sections_not_reached: usize,
    /// How many of the user's steps were left when the study ended.
    pub steps_not_played: usize,
}

pub struct Run<'a> {
    pub section: &'a Section,
    pub start: u64,
    /// When it ended, or when the steps ran out.
    pub stop: u64,
    pub ended: bool,
    pub registers: Registers,
    pub events: Vec<Event<'a>>,
}

/// A submission, or a timer whose condition was true.
pub struct Event<'a> {
    pub time: u64,
    /// Whether the submission was right. A timer has none.
    pub right: Option<bool>,
    pub registers: Registers,
    pub fired: Vec<&'a Trigger>,
}

pub struct Player {
    /// Whether the script is the default one, whose unplayed steps are of no interest.
    is_default: bool,
    script: Script,
    now: u64,
    work: usize,
}

/// The timers that are still running, and when each is next due.
type Timers<'a> = Vec<(u64, &'a Trigger)>;

impl Player {
    pub fn new(script: Option<Script>) -> Self {
        let is_default = script.is_none();
        Self { is_default, script: script.unwrap_or_else(Script::default_steps), now: 0, work: 0 }
    }

    pub fn play(mut self, sections: &[Section]) -> Result<Outcome<'_>> {
        let mut runs: Vec<Run<'_>> = Vec::new();
        for section in sections {
            if runs.last().is_some_and(|run| !run.ended) {
                break;
            }
            runs.push(self.section(section)?);
        }
        let steps_not_played = if self.is_default { 0 } else { self.script.remaining() };
        Ok(Outcome { sections_not_reached: sections.len() - runs.len(), runs, steps_not_played })
    }

    fn section<'a>(&mut self, section: &'a Section) -> Result<Run<'a>> {
        let (start, registers) = (self.now, Registers::default());
        let mut run = Run { section, start, stop: start, ended: false, registers, events: vec![] };
        let timed = |trigger: &'a Trigger| Some((start.saturating_add(trigger.interval?), trigger));
        let mut timers: Timers<'a> = section.triggers.iter().filter_map(timed).collect();
        run.ended = loop {
            if self.work > WORK_LIMIT {
                let reason = format!("the simulation passes the limit of {WORK_LIMIT} tokens");
                return Err(Error::Refused(reason));
            }
            // A timer that has overflowed is due without any time passing.
            if self.wait(0, &mut timers, &mut run).is_break() {
                break true;
            }
            let flow = match self.script.take() {
                Some(Step::Submit { right }) => self.submit(right, &mut run),
                Some(Step::Wait { milliseconds }) => self.wait(milliseconds, &mut timers, &mut run),
                None => break false,
            };
            if flow.is_break() {
                break true;
            }
        };
        run.stop = self.now;
        Ok(run)
    }

    /// Implements `manifest.run.registers` and `manifest.run.order`. Breaks if the section ends.
    fn submit(&mut self, right: bool, run: &mut Run<'_>) -> ControlFlow<()> {
        let [all, rights, right_run, wrongs, wrong_run] = run.registers;
        run.registers = if right {
            [all + 1, rights + 1, right_run + 1, wrongs, 0]
        } else {
            [all + 1, rights, 0, wrongs + 1, wrong_run + 1]
        };
        let registers = run.registers;
        let mut event = Event { time: self.now, right: Some(right), registers, fired: Vec::new() };
        let mut untimed = run.section.triggers.iter().filter(|trigger| trigger.interval.is_none());
        let flow = untimed.try_for_each(|trigger| {
            if !self.holds(trigger, &registers) {
                return ControlFlow::Continue(());
            }
            event.fired.push(trigger);
            if trigger.field == Field::End {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        run.events.push(event);
        flow
    }

    /// Implements `manifest.run.timer`. Breaks if the section ends, and leaves the rest of the wait
    /// to the next section.
    ///
    /// The registers cannot change meanwhile, so each timer is tested once however long the wait.
    fn wait<'a>(
        &mut self,
        duration: u64,
        timers: &mut Timers<'a>,
        run: &mut Run<'a>,
    ) -> ControlFlow<()> {
        let until = self.now + duration;
        let mut due: Timers<'a> = timers.extract_if(.., |(time, _)| *time <= until).collect();
        due.sort_by_key(|&(time, trigger)| (time, std::cmp::Reverse(trigger.field)));
        for (time, trigger) in due {
            if !self.holds(trigger, &run.registers) {
                timers.push((next_due(time, trigger.interval.unwrap_or(0), until), trigger));
                continue;
            }
            let registers = run.registers;
            run.events.push(Event { time, right: None, registers, fired: vec![trigger] });
            if trigger.field == Field::End {
                self.now = time;
                if time < until {
                    self.script.resume_with(Step::Wait { milliseconds: until - time });
                }
                return ControlFlow::Break(());
            }
        }
        self.now = until;
        ControlFlow::Continue(())
    }

    fn holds(&mut self, trigger: &Trigger, registers: &Registers) -> bool {
        self.work += trigger.expression.token_count();
        trigger.expression.evaluate(registers).is_true()
    }
}

/// The first time after `until` at which a timer that was due at `due` goes off again.
fn next_due(due: u64, interval: u64, until: u64) -> u64 {
    match (until - due).checked_div(interval) {
        Some(missed) => due + (missed + 1) * interval,
        None => until,
    }
}
