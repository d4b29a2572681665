//! A sketch that has run, with what it compared.

use crate::extended::parts::sketch::Sketch;
use crate::model::Comparison;

/// About what any trial costs, in microseconds. Effort is counted in these.
const USUAL_COST: u32 = 200;

#[derive(Debug)]
pub struct Lead {
    pub sketch: Sketch,
    /// In the order in which they were made.
    pub comparisons: Vec<Comparison>,
    /// Whether its last step threw. No other did.
    pub threw: bool,
    pub micros: u32,
}

/// So that one trial that got stuck does not starve its goal for the rest of the search.
const MOST_EFFORT: u32 = 100;

/// What a trial of this cost counts as, in usual trials.
pub fn effort(micros: u32) -> u32 {
    (1 + micros / USUAL_COST).min(MOST_EFFORT)
}
