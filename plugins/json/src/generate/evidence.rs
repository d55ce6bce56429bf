//! What a document shows: the keywords without which its verdict would be the opposite.

use std::collections::HashSet;

use serde_json::Value;

use super::model::{Evaluator, Graph, Keyword, Kind, SiteId, Verdict, View, Visit};

/// Whether the document is valid, if every validator would say the same.
pub fn verdict(value: &Value, judge: &mut Evaluator<'_>) -> Option<bool> {
    let verdict = judge.node(Graph::ROOT, value, View::WHOLE);
    (verdict != Verdict::Disputed).then_some(verdict == Verdict::Pass)
}

pub fn is_deciding(site: SiteId, value: &Value, judge: &mut Evaluator<'_>) -> bool {
    let [whole, cut] = [View::LENIENT, View::LENIENT.without(site)]
        .map(|view| judge.node(Graph::ROOT, value, view));
    whole != Verdict::Disputed && cut == !whole
}

/// Those of the wanted sites that decide the document's verdict, each once.
pub fn deciding(
    value: &Value,
    is_wanted: impl Fn(SiteId) -> bool,
    judge: &mut Evaluator<'_>,
) -> Vec<(SiteId, Visit)> {
    judge.trace = Some(Vec::new());
    let opposite = !judge.node(Graph::ROOT, value, View::LENIENT);
    let (graph, mut met) = (judge.graph, HashSet::new());
    let mut found = Vec::new();
    for visit in judge.trace.take().unwrap_or_default() {
        let keyword = &graph.keywords[visit.keyword];
        let has_effect = visit.verdict == Verdict::Fail || may_matter(keyword, graph);
        let own = keyword.site.filter(|_| has_effect);
        let above = keyword.depends_on.filter(|_| has_effect);
        for site in
            own.into_iter().chain(above).filter(|site| is_wanted(*site) && met.insert(*site))
        {
            let verdict = judge.node(Graph::ROOT, value, View::LENIENT.without(site));
            if verdict == opposite && verdict != Verdict::Disputed {
                found.push((site, visit));
            }
        }
    }
    found
}

/// The sites that decide a document's verdict, from the inside out, after the one keyword that
/// makes it invalid. If each of several would do, as in the branches of an `anyOf`, that is the
/// innermost keyword that holds them all.
pub fn culprit_first(value: &Value, judge: &mut Evaluator<'_>) -> Vec<SiteId> {
    let (graph, found) = (judge.graph, deciding(value, |_| true, judge));
    let is_own =
        |(site, visit): &&(SiteId, Visit)| graph.keywords[visit.keyword].site == Some(*site);
    let failed =
        Vec::from_iter(found.iter().filter(is_own).filter(|it| it.1.verdict == Verdict::Fail));
    let mut assertions =
        failed.iter().filter(|it| is_assertion(&graph.keywords[it.1.keyword].kind));
    // A keyword comes after those inside it, so the last is the outermost.
    let holds_the_rest =
        |at: &usize| failed[..*at].iter().all(|it| it.1.depth > failed[*at].1.depth);
    let culprit = match (assertions.next(), assertions.next()) {
        (Some((site, _)), None) => Some(*site),
        _ => (0..failed.len()).rev().take_while(holds_the_rest).last().map(|at| failed[at].0),
    };
    let mut sites = Vec::from_iter(found.iter().map(|(site, _)| *site));
    sites.sort_by_key(|site| Some(*site) != culprit);
    sites
}

/// Whether it can decide a verdict though it passes.
fn may_matter(keyword: &Keyword, graph: &Graph) -> bool {
    let mut siblings = graph.nodes[keyword.node].keywords.iter().map(|id| &graph.keywords[*id]);
    !is_assertion(&keyword.kind)
        && (graph.has_unevaluated || siblings.any(|other| shields(keyword, other)))
}

/// Whether a keyword keeps a sibling from applying to some values.
pub fn shields(keyword: &Keyword, sibling: &Keyword) -> bool {
    match (&keyword.kind, &sibling.kind) {
        (Kind::Properties(_) | Kind::PatternProperties(_), Kind::AdditionalProperties(_)) => true,
        _ => sibling.hidden_by.is_some() && sibling.hidden_by == keyword.site,
    }
}

/// Whether it judges a value by itself, with no subschema.
pub fn is_assertion(kind: &Kind) -> bool {
    matches!(
        kind,
        Kind::Never
            | Kind::Type { .. }
            | Kind::Enum(_)
            | Kind::Bound { .. }
            | Kind::MultipleOf(_)
            | Kind::Size { .. }
            | Kind::Pattern(_)
            | Kind::Format(_)
            | Kind::Required(_)
            | Kind::Unique
    )
}
