//! The move that fills a test with leads, so that the host evaluates them and mutates around them.

use std::sync::Arc;

use rand::RngExt;

use crate::extended::memory::lead::Lead;
use crate::extended::values::Maker;
use crate::model::draft::Draft;

const MOST_LEADS: usize = 12;
/// What the leads of one test may cost as trials. In the host's test they take about twice that.
const BUDGET: f64 = 4_000.0;
/// No lead but the first takes a test past this. The host's work grows with its length squared.
const MOST_STATEMENTS: usize = 60;
/// One statement in this many is left to the host's mutation, which alone brings in new methods.
const SPARE_SHARE: usize = 6;

/// What is left of one test for further leads.
pub struct Room {
    statements: usize,
    micros: f64,
    is_empty: bool,
    /// An exception ends a test, so one lead at most may throw.
    is_ended: bool,
}

impl Room {
    pub fn new(longest: usize) -> Self {
        Self {
            statements: (longest - longest / SPARE_SHARE).min(MOST_STATEMENTS),
            micros: BUDGET,
            is_empty: true,
            is_ended: false,
        }
    }

    /// The first lead may have the whole test.
    pub fn admits(&mut self, lead: &Lead) -> bool {
        let (statements, micros) = (lead.sketch.steps.len(), f64::from(lead.micros));
        let fits = self.is_empty
            || (statements <= self.statements
                && micros <= self.micros
                && !(lead.threw && self.is_ended));
        if fits {
            *self = Self {
                statements: self.statements.saturating_sub(statements),
                micros: self.micros - micros,
                is_empty: false,
                is_ended: self.is_ended || lead.threw,
            };
        }
        fits
    }
}

pub fn aim(draft: &mut Draft, maker: &mut Maker) -> Option<()> {
    let (memory, rng) = (maker.memory(), &mut *maker.rng);
    let mut room = Room::new(maker.settings.max_statements);
    let leads = (0..MOST_LEADS).filter_map(|_| {
        let nearest = memory.frontier.pick(rng).filter(|_| rng.random());
        nearest
            .map(|(_, lead)| lead)
            .or_else(|| memory.corpus.any(rng))
    });
    fill(
        draft,
        leads.filter(|lead| room.admits(lead)).cloned().collect(),
    )
}

/// Makes the draft these leads and nothing else.
pub fn fill(draft: &mut Draft, mut leads: Vec<Arc<Lead>>) -> Option<()> {
    leads.sort_by_key(|lead| lead.threw);
    draft.order.clear();
    leads.iter().for_each(|lead| lead.sketch.write(draft));
    leads.first().map(|_| ())
}
