//! Holds several records of one session against each other.
//!
//! Each writer sees the messages in its own order, and may stop early. But the output and the
//! accepted input are each one sequence, which every record must follow.

use std::collections::{HashMap, HashSet};

use conform_sdk::{Finding, rule};

use crate::escape::quote_data;
use crate::hash::{self, Digest};
use crate::message::Key;
use crate::place::{Field, Place};
use crate::session::{Chained, Content, Fate, Record, Session};

/// What makes a message the same in two records: its signer, and the hash of what they signed.
type Identity = (Key, Digest);

/// A message that one record lacks, and the index of the first that has it.
pub type Lacked<'a> = (usize, &'a Record);

/// The first place where the user's signed messages in `other` tell another history.
pub fn conflict(own: &Session, other: &Session, name: &str) -> Option<(Place, Finding)> {
    let forks =
        [("shows", output as fn(&_) -> _), ("accepts", accepted_input)].map(|(verb, sequence)| {
            let (ours, theirs) = fork(own, sequence(own), other, sequence(other))?;
            let data = |session: &Session, at: usize| {
                quote_data(session.activity_at(at).map_or(&[], |it| it.payload.data()))
            };
            let (found, rival, place) =
                (data(own, ours), data(other, theirs), other.records[theirs].place);
            Some((ours, format!("the user {verb} {found} here, but {rival} at {place} of {name}")))
        });
    let (index, cause) =
        forks.into_iter().flatten().min().or_else(|| contrary_answer(own, other, name))?;
    let message = format!("two histories are signed with the user's key: {cause}");
    let record = &own.records[index];
    Some((
        record.place,
        record.finding(Field::Content, rule!("debug-me.compare.conflict"), message),
    ))
}

/// For each session, the authentic messages that only others have.
pub fn lacked<'a>(sessions: &[&'a Session]) -> Vec<Vec<Lacked<'a>>> {
    let identities = |session: &'a Session| {
        session.records.iter().filter_map(move |record| Some((identity(session, record)?, record)))
    };
    let lacked_by = |session: &&'a Session| {
        let mut known = HashSet::<_>::from_iter(identities(session).map(|(identity, _)| identity));
        let all = sessions
            .iter()
            .enumerate()
            .flat_map(|(at, it)| identities(it).map(move |found| (at, found)));
        all.filter(|(_, (identity, _))| known.insert(*identity))
            .map(|(at, (_, record))| (at, record))
            .collect()
    };
    sessions.iter().map(lacked_by).collect()
}

fn identity(session: &Session, record: &Record) -> Option<Identity> {
    let hash = match &record.content {
        Content::Activity(activity) => session.hash_of(activity.id),
        Content::Unplaced(id, _) => session.hash_of(*id),
        Content::Control(action) => hash::control(action),
        _ => return None,
    };
    Some((session.author(record)?.key, hash))
}

fn output(session: &Session) -> Vec<usize> {
    Vec::from_iter((0..session.records.len()).filter(|&at| session.records[at].seen().is_some()))
}

fn accepted_input(session: &Session) -> Vec<usize> {
    let turn = |at: usize| match session.records[at].fate() {
        Some(Fate::Accepted { turn, .. }) => Some((turn, at)),
        _ => None,
    };
    let mut accepted = Vec::from_iter((0..session.records.len()).filter_map(turn));
    accepted.sort_unstable();
    accepted.into_iter().map(|(_, at)| at).collect()
}

/// Two different records that follow the same one, in the two sequences.
fn fork(
    own: &Session,
    ours: Vec<usize>,
    other: &Session,
    theirs: Vec<usize>,
) -> Option<(usize, usize)> {
    let theirs: HashMap<_, _> =
        steps(other, &theirs).map(|(before, hash, at)| (before, (hash, at))).collect();
    steps(own, &ours).find_map(|(before, hash, at)| {
        theirs.get(&before).filter(|(rival, _)| *rival != hash).map(|(_, rival)| (at, *rival))
    })
}

/// The hash before each of a sequence, its own, and its record. What follows a gap is left out.
fn steps(
    session: &Session,
    sequence: &[usize],
) -> impl Iterator<Item = (Option<Digest>, Digest, usize)> {
    let mut before = None;
    sequence.iter().filter_map(move |&at| {
        let activity = session.activity_at(at)?;
        let hash = session.hash_of(activity.id);
        let before = before.replace(hash);
        (!follows_gap(session, activity)).then_some((before, hash, at))
    })
}

fn follows_gap(session: &Session, activity: &Chained) -> bool {
    let lacks = |link: Option<_>| link.is_some_and(|id| session.find(id).is_none());
    let named = activity.links.activity.and_then(|id| session.activity(id));
    [activity]
        .into_iter()
        .chain(named)
        .any(|it| lacks(it.links.activity) || lacks(it.links.entered))
}

/// Input that one record has rejected, and the other accepted without its being sent again.
fn contrary_answer(own: &Session, other: &Session, name: &str) -> Option<(usize, String)> {
    own.records.iter().enumerate().find_map(|(index, record)| {
        let entered = record.entered()?;
        let rival = &other.records[other.find(other.id_of(&own.hash_of(entered.id))?)?];
        let (ours, theirs) = match (entered.fate, rival.fate()?) {
            (Fate::Accepted { .. }, Fate::Rejected { .. }) => ("accepts", "rejects"),
            (Fate::Rejected { .. }, Fate::Accepted { .. }) => ("rejects", "accepts"),
            _ => return None,
        };
        Some((
            index,
            format!("the user {ours} this input, but {theirs} it at {} of {name}", rival.place),
        ))
    })
}
