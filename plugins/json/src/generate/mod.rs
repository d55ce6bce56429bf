//! Makes documents from a JSON Schema: valid ones, and ones that break exactly one keyword.
//!
//! A keyword's *site* is its place in the schema. A document *shows* a site if its verdict would be
//! the opposite without that keyword. The [`Plan`] looks for such a document for every site: it
//! takes a route from the root to the site, states what a document needs for nothing else on that
//! route to decide the verdict, and has the solver find a value that meets those needs.

mod evidence;
mod model;
mod plan;
mod route;
mod simplify;
mod solve;
mod targets;

use conform_sdk::Result;
use conform_sdk::generate::Dice;
use serde_json::Value;

use crate::schema::{Resources, Schema};
use model::{Evaluator, Graph, View};
pub use plan::{Document, Plan};
pub use simplify::simpler;
use solve::{Need, Solver};

/// The steps that one random document may take, or one judgement of a document.
const FUEL: usize = 400_000;

/// A schema, ready to make documents from.
pub struct Generator {
    graph: Graph,
    keeps_to_examples: bool,
}

impl Generator {
    /// It refuses only a schema that is too large.
    pub fn new(schema: &Schema) -> Result<Self> {
        Ok(Self { graph: Graph::load(schema.resources())?, keeps_to_examples: false })
    }

    /// For a schema that is known to be sound, and refers to no file.
    pub fn of_value(schema: Value) -> Result<Self> {
        Ok(Self { graph: Graph::load(&Resources::of_value(schema)?)?, keeps_to_examples: false })
    }

    /// Has random values taken from their `examples`, for a schema that leaves much unsaid.
    #[must_use]
    pub fn keeping_to_examples(self) -> Self {
        Self { keeps_to_examples: true, ..self }
    }

    /// The same for the same schema, every time. A document is left out unless `confirms` agrees
    /// with its verdict, which is `true` for valid.
    pub fn plan(&self, confirms: &dyn Fn(&Value, bool) -> bool) -> Plan {
        Plan::new(&self.graph, confirms)
    }

    /// The place of a site, such as `#/properties/port/maximum`.
    pub fn place(&self, site: usize) -> &str {
        &self.graph.sites[site]
    }

    /// A random valid document.
    pub fn valid(&self, dice: &mut Dice<'_>) -> Option<Value> {
        self.random(&[Need::passes(Graph::ROOT, View::WHOLE)], true, dice)
    }

    /// A random document that is made for the same keyword as this one, and has its verdict.
    pub fn like(&self, planned: &Document, dice: &mut Dice<'_>) -> Option<Value> {
        match &planned.needs[..] {
            [] => self.valid(dice),
            needs => self.random(needs, planned.is_valid, dice),
        }
    }

    /// Whether a document is valid, or `None` if validators may differ on it.
    pub fn verdict(&self, value: &Value) -> Option<bool> {
        evidence::verdict(value, &mut Evaluator::new(&self.graph, 16 * FUEL))
    }

    /// The sites that a document shows. The first is the one that is most to blame, if it is invalid.
    pub fn shown(&self, value: &Value) -> Vec<usize> {
        evidence::culprit_first(value, &mut Evaluator::new(&self.graph, 8 * FUEL))
    }

    fn random(&self, needs: &[Need], is_valid: bool, dice: &mut Dice<'_>) -> Option<Value> {
        let mut solver = Solver::new(&self.graph, std::mem::replace(dice, Dice::new(&[])), FUEL);
        solver.keeps_to_examples = self.keeps_to_examples;
        let value = solver.solve(needs);
        *dice = solver.dice;
        let value = value?;
        (self.verdict(&value) == Some(is_valid)).then_some(value)
    }
}
