//! A test, and the mutants that no test before it was seen to kill.

use std::collections::BTreeSet;

use crate::model::query::{Done, Observation};

const MOST_FACTS: usize = 6;

/// Every third number stands for an outcome of a comparison. A test that has it behaves differently
/// from one that has not, which is worth less than a kill.
pub fn is_turn(mutant: usize) -> bool {
    mutant % 3 == 2
}

pub struct Candidate {
    pub is_in_suite: bool,
    pub seen: Observation,
    /// The further facts that some of its kills need.
    pub facts: Vec<usize>,
    /// The kills that the suite would gain by it.
    pub gain: BTreeSet<usize>,
}

impl Candidate {
    pub fn new(is_in_suite: bool, seen: Observation) -> Self {
        Self {
            is_in_suite,
            seen,
            facts: Vec::new(),
            gain: BTreeSet::new(),
        }
    }

    pub fn is_fit(&self) -> bool {
        self.seen.is_whole && (self.is_in_suite || !self.seen.threw)
    }

    /// Returns whether the mutant is now this test's to kill.
    pub fn claim(&mut self, mutant: usize, meeting: &Done) -> bool {
        match meeting {
            Done::Killed if self.is_in_suite => return true,
            Done::Killed => {}
            Done::Told(by) if by.iter().any(|fact| self.facts.contains(fact)) => {}
            Done::Told(by) if !by.is_empty() && self.facts.len() < MOST_FACTS => {
                self.facts.push(by[0]);
            }
            _ => return false,
        }
        self.gain.insert(mutant);
        true
    }

    pub fn kills_any(&self) -> bool {
        self.gain.iter().any(|&mutant| !is_turn(mutant))
    }

    /// The statements that it would add.
    pub fn cost(&self) -> usize {
        if self.is_in_suite {
            0
        } else {
            self.seen.statements
        }
    }

    /// Its kills, or where it has none its turns.
    pub fn gain_for_cost(&self) -> f64 {
        let kills = self.gain.iter().filter(|&&mutant| !is_turn(mutant)).count();
        (if kills > 0 { kills } else { self.gain.len() }) as f64 / self.cost().max(1) as f64
    }
}
