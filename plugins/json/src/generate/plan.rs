//! Plans the documents that test a schema: one that each keyword decides, and valid ones that
//! reach each branch and boundary.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use conform_sdk::generate::Dice;
use serde_json::Value;

use super::model::{Evaluator, Graph, KeywordId, Kind, NodeId, SiteId, View};
use super::route::{Contrast, Route, Routes};
use super::solve::{Need, Solver};
use super::{evidence, targets};

/// The steps that a whole plan may take, and one search.
const PLAN_FUEL: usize = 400_000_000;
const SEARCH_FUEL: usize = 400_000;
/// How many full searches one keyword may use up, and how many routes to it are tried.
const SEARCHES: usize = 6;
const ROUTES: usize = 48;
/// How many of the members and items that a keyword evaluates are tried.
const EVALUATED: usize = 8;
/// How many targets a valid document takes, and how many it may refuse before it is closed.
const PACKED: usize = 16;
const REFUSED: usize = 8;
/// The documents that keywords decide are fitted into so many cases, if they can be.
const SHORT_RUN: usize = 1000;
/// A bound on the memory of a plan, in bytes of its documents.
const LARGEST: usize = 24 << 20;

/// Documents in the order in which to try them.
pub struct Plan {
    /// No two are the same.
    pub documents: Vec<Document>,
    /// The keywords that could decide a verdict, whether or not a document shows it.
    pub sites: Vec<SiteId>,
}

/// A document on whose verdict validators agree.
pub struct Document {
    /// Its content.
    pub value: Value,
    /// Its verdict.
    pub is_valid: bool,
    /// The keyword that it was made for, if it was made for one.
    pub aim: Option<SiteId>,
    /// Keywords without which its verdict would be the opposite. Each is listed by one document.
    pub shows: Vec<SiteId>,
    /// What it was made to meet.
    pub(super) needs: Vec<Need>,
}

struct Planner<'a> {
    graph: &'a Graph,
    routes: &'a Routes<'a>,
    confirms: &'a dyn Fn(&Value, bool) -> bool,
    documents: Vec<Document>,
    /// The index of each document, by its text.
    texts: HashMap<String, usize>,
    size: usize,
    is_shown: Vec<bool>,
    has_optional: bool,
    fuel: usize,
    /// What is left for the keyword in hand.
    allowance: usize,
    /// It remembers what it has solved for that keyword.
    solver: Solver<'a, 'static>,
}

/// Something for a valid document to reach.
struct Target {
    node: NodeId,
    needs: Vec<Need>,
}

impl Plan {
    pub(super) fn new(graph: &Graph, confirms: &dyn Fn(&Value, bool) -> bool) -> Self {
        let routes = &Routes::new(graph);
        let mut planner = Planner {
            graph,
            routes,
            confirms,
            documents: Vec::new(),
            texts: HashMap::new(),
            size: 0,
            is_shown: vec![false; graph.sites.len()],
            has_optional: graph.keywords.iter().any(|keyword| keyword.is_optional),
            fuel: PLAN_FUEL,
            allowance: SEARCH_FUEL,
            solver: Solver::new(graph, Dice::new(&[]), 0),
        };
        let active = routes.reachable.iter().flat_map(|node| graph.active(*node, View::WHOLE));
        let keywords = Vec::from_iter(active.map(|(id, _)| id));
        let mut breakable = keywords.clone();
        breakable
            .retain(|id| graph.keywords[*id].site.is_some() && !graph.keywords[*id].is_optional);
        // A document that an assertion decides is decided by the keywords around it too.
        let (assertions, applicators): (Vec<_>, Vec<_>) =
            breakable.iter().partition(|id| evidence::is_assertion(&graph.keywords[**id].kind));

        planner.attempt(vec![Need::passes(Graph::ROOT, View::WHOLE)], None);
        planner.each(&assertions, 2, Planner::show);
        planner.cover(&keywords);
        planner.each(&Vec::from_iter(applicators.into_iter().rev()), 2, Planner::show);
        planner.each(&breakable, 1, Planner::break_further);
        // The schema `false` has no keyword.
        if planner.documents.is_empty() {
            planner.allowance = SEARCH_FUEL;
            planner.attempt(vec![Need::fails(Graph::ROOT, View::WHOLE)], None);
        }

        let mut met = HashSet::new();
        breakable.retain(|id| !allows_anything(graph, *id));
        let mut sites = Vec::from_iter(breakable.iter().filter_map(|id| graph.keywords[*id].site));
        sites.extend(planner.documents.iter().flat_map(|document| &document.shows));
        sites.retain(|site| met.insert(*site));
        Self { documents: in_order(planner.documents, graph), sites }
    }
}

/// Whether it is as idle as `"additionalProperties": true`, which is no news to report.
fn allows_anything(graph: &Graph, id: KeywordId) -> bool {
    let kind = &graph.keywords[id].kind;
    let is_empty = |node: &NodeId| graph.active(*node, View::LENIENT).next().is_none();
    !evidence::is_assertion(kind)
        && !matches!(kind, Kind::Not(_) | Kind::OneOf(_) | Kind::Contains { .. })
        && kind.children().iter().all(is_empty)
}

impl Planner<'_> {
    /// Works on each keyword, with one part in `parts` of the fuel that is left for them all.
    fn each(&mut self, keywords: &[KeywordId], parts: usize, work: fn(&mut Self, KeywordId)) {
        let kept = self.fuel - self.fuel / parts;
        for (done, &id) in keywords.iter().enumerate() {
            // Most take little, so each may have many times its share.
            let left = self.fuel.saturating_sub(kept);
            self.allowance =
                (left / (keywords.len() - done).div_ceil(16)).min(SEARCHES * SEARCH_FUEL);
            self.solver.forget();
            work(self, id);
        }
    }

    /// Looks for a document whose verdict this keyword decides, unless there is one already.
    fn show(&mut self, id: KeywordId) {
        let keyword = &self.graph.keywords[id];
        let Some(site) = keyword.site.filter(|site| !self.is_shown[*site]) else { return };
        let (node, whole) = (keyword.node, View::WHOLE);
        let (cut, lenient) = (whole.without(site), View::LENIENT.without(site));
        let failing = |id, view| Need::Keyword { id, passes: false, view };
        let broken = match keyword.kind {
            Kind::If(_) => {
                let branches =
                    self.graph.active(node, whole).filter(|(_, it)| it.depends_on == Some(site));
                Need::Either(branches.map(|(id, _)| vec![failing(id, whole)]).collect())
            }
            _ => failing(id, whole),
        };
        let usual = (vec![broken.clone(), Need::passes(node, cut)], [cut, whole]);
        let mut differences = vec![usual.clone()];
        // Without `properties`, for one, `additionalProperties` refuses more.
        for (shielded, _) in
            self.graph.active(node, cut).filter(|(_, it)| evidence::shields(keyword, it))
        {
            differences
                .push((vec![failing(shielded, cut), Need::passes(node, whole)], [whole, cut]));
        }
        if self.has_optional {
            // It may not be possible to break the keyword and keep to a `format` beside it.
            differences.push((vec![broken, Need::passes(node, lenient)], [lenient, whole]));
        }
        // Each kind of difference has a share, so that a hopeless one cannot starve the others.
        let share = self.allowance / (differences.len() + usize::from(self.graph.has_unevaluated));
        for (needs, contrast) in differences {
            self.allowance = share;
            if self.search(&needs).is_some() && self.pass_on(site, node, &needs, contrast) {
                return;
            }
        }
        // It may also decide by the members and items that are evaluated because of it.
        if self.graph.has_unevaluated {
            let parts = self.routes.evaluated_through(id).take(EVALUATED);
            let used =
                parts.map(|part| ([part, vec![Need::passes(node, whole)]].concat(), [whole, cut]));
            self.allowance = share;
            for (needs, contrast) in used.chain([usual]) {
                let lists = self
                    .routes
                    .to(node, 4)
                    .flat_map(|route| self.routes.marking(&route, node, needs.clone(), contrast));
                if Vec::from_iter(lists).into_iter().any(|needs| self.attempt(needs, Some(site))) {
                    return;
                }
            }
        }
    }

    /// Tries the routes to a node, for a document whose verdict a difference there decides.
    fn pass_on(&mut self, site: SiteId, node: NodeId, needs: &[Need], contrast: Contrast) -> bool {
        for route in self.routes.to(node, ROUTES) {
            let turns = self.routes.turns(&route);
            let all = Some(&turns[..]).filter(|turns| turns.len() > 1);
            for turns in [&[][..]].into_iter().chain(turns.chunks(1)).chain(all) {
                if self.allowance == 0 {
                    return false;
                }
                if self.attempt(
                    self.routes.deciding(&route, needs.into(), contrast, turns),
                    Some(site),
                ) {
                    return true;
                }
            }
        }
        false
    }

    fn break_further(&mut self, id: KeywordId) {
        let keyword = &self.graph.keywords[id];
        let Some(site) = keyword.site.filter(|site| self.is_shown[*site]) else { return };
        let contrast = [View::WHOLE.without(site), View::WHOLE];
        for mut needs in targets::failing(self.graph, id) {
            needs.push(Need::Keyword { id, passes: false, view: View::WHOLE });
            needs.push(Need::passes(keyword.node, contrast[0]));
            if self.search(&needs).is_some() {
                self.routes.to(keyword.node, 4).any(|route| {
                    self.attempt(
                        self.routes.deciding(&route, needs.clone(), contrast, &[]),
                        Some(site),
                    )
                });
            }
        }
    }

    /// Makes valid documents that reach the branches and boundaries of these keywords.
    fn cover(&mut self, keywords: &[KeywordId]) {
        let (graph, kept) = (self.graph, self.fuel / 2);
        let mut open = Vec::new();
        for &id in keywords {
            let (node, wanted) =
                (graph.keywords[id].node, targets::passing(graph, self.routes, id));
            if wanted.is_empty() || self.fuel <= kept {
                continue;
            }
            let routes = self.routes;
            let is_usable = |route: &Route| {
                let Some(needs) = routes.reaching(route, Vec::new()) else { return false };
                self.allowance = SEARCH_FUEL;
                self.search(&valid_with(&needs)).is_some()
            };
            if let Some(route) = routes.to(node, 4).find(is_usable) {
                let reaching =
                    wanted.into_iter().filter_map(|needs| routes.reaching(&route, needs));
                open.extend(reaching.map(|needs| Target { node, needs }));
            }
        }
        while !open.is_empty() && self.fuel > kept && self.size < LARGEST / 2 {
            self.solver.forget();
            self.pack(&mut open);
        }
    }

    /// Makes one valid document for the first of the open targets, and as many more as fit.
    fn pack(&mut self, open: &mut Vec<Target>) {
        let (mut needs, mut nodes, mut refused, mut best) = (Vec::new(), Vec::new(), 0, None);
        open.retain(|target| {
            if nodes.len() == PACKED || refused == REFUSED || nodes.contains(&target.node) {
                return true;
            }
            self.allowance = SEARCH_FUEL;
            let Some(value) = self.search(&valid_with(&[&needs[..], &target.needs].concat()))
            else {
                refused += 1;
                return !nodes.is_empty();
            };
            needs.extend_from_slice(&target.needs);
            nodes.push(target.node);
            best = Some(value);
            false
        });
        let Some(value) = best else { return };
        let mut judge = Evaluator::new(self.graph, 4 * SEARCH_FUEL);
        // Any number meets the wish to be near a limit, so that target needs a turn of its own.
        let is_bounded = |node| {
            self.graph
                .active(node, View::WHOLE)
                .any(|(_, it)| matches!(it.kind, Kind::Bound { .. }))
        };
        open.retain(|it| !Need::are_met(&it.needs, &value, &mut judge) || is_bounded(it.node));
        self.fuel = self.fuel.saturating_sub(4 * SEARCH_FUEL - judge.fuel);
        self.keep(value, Vec::new(), None);
    }

    /// Whether these needs gave a document that `aim` decides.
    fn attempt(&mut self, needs: Vec<Need>, aim: Option<SiteId>) -> bool {
        self.search(&needs).is_some_and(|value| self.keep(value, needs, aim))
    }

    fn search(&mut self, needs: &[Need]) -> Option<Value> {
        let fuel = self.allowance.min(SEARCH_FUEL).min(self.fuel);
        self.solver.judge.fuel = fuel;
        let value = self.solver.solve(needs);
        // Setting up a search is work too.
        let spent = fuel - self.solver.judge.fuel + 64;
        (self.fuel, self.allowance) =
            (self.fuel.saturating_sub(spent), self.allowance.saturating_sub(spent));
        value
    }

    /// Adds a document to the plan, if its verdict is sure and `aim` decides it.
    fn keep(&mut self, value: Value, needs: Vec<Need>, aim: Option<SiteId>) -> bool {
        let fuel = 8 * SEARCH_FUEL;
        let mut judge = Evaluator::new(self.graph, fuel);
        let verdict = evidence::verdict(&value, &mut judge);
        let is_on_target = aim.is_none_or(|site| evidence::is_deciding(site, &value, &mut judge));
        let is_new = |site: SiteId| is_on_target && !self.is_shown[site] && Some(site) != aim;
        let others = evidence::deciding(&value, is_new, &mut judge).into_iter().map(|it| it.0);
        let mut shows = Vec::from_iter(aim.into_iter().chain(others));
        self.fuel = self.fuel.saturating_sub(fuel - judge.fuel);
        let Some(is_valid) = verdict.filter(|_| is_on_target) else { return false };
        let text = value.to_string();
        if let Some(known) = self.texts.get(&text) {
            shows.retain(|site| !std::mem::replace(&mut self.is_shown[*site], true));
            self.documents[*known].shows.extend(shows);
            return true;
        }
        if self.size + text.len() > LARGEST || !(self.confirms)(&value, is_valid) {
            return false;
        }
        self.size += text.len();
        self.texts.insert(text, self.documents.len());
        shows.retain(|site| !std::mem::replace(&mut self.is_shown[*site], true));
        self.documents.push(Document { value, is_valid, aim, shows, needs });
        true
    }
}

fn valid_with(needs: &[Need]) -> Vec<Need> {
    [needs, &[Need::passes(Graph::ROOT, View::WHOLE)]].concat()
}

/// A valid document comes first. Then come those that show keywords: one for each kind of keyword,
/// then those that show the most. Other valid documents are spread among them as far as a short run
/// has room, and the rest follow.
fn in_order(mut documents: Vec<Document>, graph: &Graph) -> Vec<Document> {
    let first =
        documents.iter().position(|document| document.is_valid).map(|at| documents.remove(at));
    let (mut showing, rest): (Vec<_>, Vec<_>) =
        documents.into_iter().partition(|it| !it.shows.is_empty());
    let (valid, invalid): (Vec<_>, Vec<_>) = rest.into_iter().partition(|it| it.is_valid);
    let mut kinds = HashSet::new();
    showing.sort_by_cached_key(|document| {
        let kind = document.aim.and_then(|site| graph.sites[site].rsplit('/').next());
        (!kinds.insert(kind), Reverse(document.shows.len()))
    });
    let room = (SHORT_RUN - 1).saturating_sub(showing.len()).max(SHORT_RUN / 100);
    let (count, mixed) = (showing.len(), room.min(valid.len()).min(showing.len() / 2));
    let (mut ordered, mut valid) = (Vec::from_iter(first), valid.into_iter());
    for (at, document) in showing.into_iter().enumerate() {
        ordered.push(document);
        ordered.extend(valid.by_ref().take((at + 1) * mixed / count - at * mixed / count));
    }
    for document in invalid {
        ordered.push(document);
        ordered.extend(valid.next());
    }
    ordered.extend(valid);
    ordered
}
