//! What the documents of a plan should cover, keyword by keyword.

use super::model::{Graph, KeywordId, Kind, Types, View};
use super::route::Routes;
use super::solve::{Need, ways_to_fail};

/// The plan takes so many of an `enum`'s values, from both ends. Random documents take any.
const MOST_LISTED: usize = 32;
/// A larger size is left out of the valid documents, which hold many targets each.
const LARGEST: usize = 4096;

/// The branches and boundaries of a keyword, as needs of a valid value.
pub fn passing(graph: &Graph, routes: &Routes<'_>, id: KeywordId) -> Vec<Vec<Need>> {
    let sized = |of, size| vec![Need::Type(of), Need::Size(size, size)];
    match graph.keywords[id].kind {
        Kind::Type { types, .. } => {
            let each = types.each().filter(|one| *one != types).map(|one| vec![Need::Type(one)]);
            let empty = (types & (Types::STRING | Types::ARRAY | Types::OBJECT)).each();
            each.chain(empty.map(|of| sized(of, 0))).collect()
        }
        Kind::Enum(ref values) => {
            let is_near_an_end = |at: usize| at.min(values.len() - 1 - at) < MOST_LISTED / 2;
            let listed = values.iter().enumerate().filter(|(at, _)| is_near_an_end(*at));
            listed.map(|(_, value)| vec![Need::is(value)]).collect()
        }
        Kind::Bound { .. } => vec![vec![Need::Type(Types::NUMBER), Need::NumberNear(id)]],
        Kind::MultipleOf(_) => vec![vec![Need::Type(Types::NUMBER), Need::is_not(&0.into())]],
        Kind::Size { of, least, most } => {
            let limit = if least > 0 { least } else { most };
            Vec::from_iter((limit <= LARGEST).then(|| sized(of, limit)))
        }
        Kind::Pattern(_) | Kind::Format(_) => {
            vec![vec![Need::Type(Types::STRING), Need::Size(1, usize::MAX)]]
        }
        Kind::Unique => vec![vec![Need::Type(Types::ARRAY), Need::Size(2, usize::MAX)]],
        Kind::Contains { node, least, most, .. } => {
            let limit = if most == usize::MAX { least } else { most };
            let count = Need::Count { node, view: View::WHOLE, least: limit, most: limit };
            vec![vec![Need::Type(Types::ARRAY), count]]
        }
        Kind::If(node) => {
            [Need::passes, Need::fails].map(|need| vec![need(node, View::WHOLE)]).into()
        }
        Kind::AllOf(_) => Vec::new(),
        _ => routes.uses(id).collect(),
    }
}

/// Further ways to fail a keyword, each of which a program might miss while it catches the others.
pub fn failing(graph: &Graph, id: KeywordId) -> Vec<Vec<Need>> {
    let kind = &graph.keywords[id].kind;
    let ways = || ways_to_fail(graph, id, View::WHOLE).into_iter();
    match kind {
        Kind::Required(_) | Kind::Dependencies(_) | Kind::OneOf(_) => ways().collect(),
        // The schema `false` has no keyword that would get a turn.
        Kind::Properties(_) | Kind::PatternProperties(_) | Kind::PrefixItems(_) => {
            let is_false = |node| {
                graph.active(node, View::WHOLE).any(|(_, it)| matches!(it.kind, Kind::Never))
            };
            ways()
                .zip(kind.children())
                .filter(|(_, node)| is_false(*node))
                .map(|(way, _)| way)
                .collect()
        }
        Kind::Size { least: 2.., .. } => vec![vec![Need::Size(0, 0)]],
        // A program may round a number, or keep only its low bits.
        Kind::Bound { limit, is_upper, .. } => {
            let wrapped = limit
                .as_i64()
                .and_then(|it| it.checked_add(if *is_upper { 1 << 32 } else { -(1 << 32) }));
            let wrapped = wrapped.map(|number| vec![Need::is(&number.into())]);
            [vec![Need::Type(Types::INTEGER)]].into_iter().chain(wrapped).collect()
        }
        Kind::Type { types, .. } if *types & Types::NUMBER == Types::INTEGER => {
            vec![vec![Need::Type(Types::FRACTION)]]
        }
        _ => Vec::new(),
    }
}
