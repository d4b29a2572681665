//! Which of the host's calls are worth a trial.

use std::collections::BTreeMap;

use crate::model::query::{Advice, SeenCall};
use crate::model::{Goal, Mark, Report, Signature};

const MOST_AT_ONCE: usize = 256;

/// It has an entry for each goal and each method at most.
#[derive(Default)]
pub struct Records {
    by_trials: BTreeMap<Goal, f64>,
    calls: BTreeMap<Signature, u64>,
}

impl Records {
    pub fn take(&mut self, reports: &[Report]) {
        for mark in reports.iter().flat_map(|report| &report.marks) {
            let nearest = self.by_trials.entry(mark.goal).or_insert(mark.distance);
            *nearest = nearest.min(mark.distance);
        }
    }

    /// For each find, the place of its test and then those of its calls.
    pub fn select(&mut self, tests: &[Vec<SeenCall>]) -> Advice {
        let mut finds = Vec::new();
        for (place, calls) in tests.iter().enumerate() {
            let chosen = calls.iter().filter(|call| {
                self.is_sampled(call.signature) || call.marks.iter().any(|mark| self.beats(mark))
            });
            let positions = chosen.map(|call| call.position);
            let find: Vec<usize> = [place].into_iter().chain(positions).collect();
            if find.len() > 1 && finds.len() < MOST_AT_ONCE {
                finds.push(find);
            }
        }
        finds
    }

    /// A method's 1st, 4th and 16th call and so on, since the first may have had nulls.
    fn is_sampled(&mut self, signature: Signature) -> bool {
        let count = self.calls.entry(signature).or_default();
        *count += 1;
        count.is_power_of_two() && count.ilog2().is_multiple_of(2)
    }

    /// Mutants are so many that they would crowd out the branches.
    fn beats(&self, mark: &Mark) -> bool {
        !mark.goal.is_mutant()
            && (self.by_trials.get(&mark.goal)).is_none_or(|&nearest| mark.distance < nearest)
    }
}
