//! What counts as new: which trials are news, and which of the host's calls are worth a trial.

use std::collections::BTreeMap;

use crate::model::query::{Advice, SeenCall, Turn};
use crate::model::{Goal, Mark, Signature};

const MOST_AT_ONCE: usize = 256;
/// A goal that trials cover, and the host's tests still do not, is offered again this often.
const REMINDER: u64 = 256;
/// A turn that is taken more often is new again from each of these counts.
const COUNTS: [u32; 7] = [2, 3, 4, 5, 6, 8, 16];

struct Record {
    nearest: f64,
    /// Since the first that did.
    covering_trials: u64,
}

/// It has an entry for each goal, turn and method at most.
pub struct Records {
    by_trials: BTreeMap<Goal, Record>,
    /// By turn, a bit for each class of counts that a trial has had.
    turns: Vec<u8>,
    calls: BTreeMap<Signature, u64>,
}

impl Default for Records {
    fn default() -> Self {
        Self {
            by_trials: BTreeMap::new(),
            turns: vec![0; 1 << Turn::BITS],
            calls: BTreeMap::new(),
        }
    }
}

impl Records {
    /// Keeps a trial's records, and returns whether it set any.
    pub fn is_news(&mut self, marks: &[Mark], turns: &[(Turn, u32)]) -> bool {
        let mut news = false;
        for &(turn, count) in turns {
            let class = 1 << COUNTS.partition_point(|&least| least <= count);
            let seen = &mut self.turns[usize::from(turn)];
            news |= *seen & class == 0;
            *seen |= class;
        }
        for mark in marks {
            let record = self.by_trials.entry(mark.goal).or_insert(Record {
                nearest: f64::INFINITY,
                covering_trials: 0,
            });
            if mark.distance < record.nearest {
                record.nearest = mark.distance;
                news = true;
            } else if mark.distance == 0.0 {
                record.covering_trials += 1;
                news |= record.covering_trials.is_multiple_of(REMINDER);
            }
        }
        news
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
            && (self.by_trials.get(&mark.goal)).is_none_or(|record| mark.distance < record.nearest)
    }
}
