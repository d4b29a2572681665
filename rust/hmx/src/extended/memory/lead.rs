//! A sketch that has run, with what it compared.

use crate::extended::parts::sketch::Sketch;
use crate::model::{Comparison, Index, Question};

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
    /// As in its report.
    pub nulls: u32,
    pub questions: Vec<Question>,
}

impl Lead {
    pub fn gave_null(&self, step: Index) -> bool {
        is_among(step, self.nulls)
    }
}

pub fn is_among(step: Index, bits: u32) -> bool {
    step < u32::BITS as usize && bits >> step & 1 == 1
}

/// So that one trial that got stuck does not starve its goal for the rest of the search.
const MOST_EFFORT: u32 = 100;

/// What a trial of this cost counts as, in usual trials.
pub fn effort(micros: u32) -> u32 {
    (1 + micros / USUAL_COST).min(MOST_EFFORT)
}
