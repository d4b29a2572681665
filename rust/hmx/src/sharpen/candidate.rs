//! A test, and the mutants that no test before it was seen to kill.

use std::collections::BTreeSet;

use crate::model::query::{Done, Observation};

const MOST_CHAINS: usize = 3;

pub struct Candidate {
    pub is_in_suite: bool,
    pub seen: Observation,
    /// The getter chains that some of its kills need.
    pub chains: Vec<usize>,
    /// The kills that the suite would gain by it.
    pub gain: BTreeSet<usize>,
}

impl Candidate {
    pub fn new(is_in_suite: bool, seen: Observation) -> Self {
        Self {
            is_in_suite,
            seen,
            chains: Vec::new(),
            gain: BTreeSet::new(),
        }
    }

    /// A trial may ask a mock what it has no answer for, and a written test would end there.
    pub fn is_fit(&self) -> bool {
        self.seen.is_whole && (self.is_in_suite || !(self.seen.threw || self.seen.outgrew_mocks))
    }

    /// Returns whether the mutant is now this test's to kill.
    pub fn claim(&mut self, mutant: usize, meeting: &Done) -> bool {
        match meeting {
            Done::Killed if self.is_in_suite => return true,
            Done::Killed => {}
            Done::Told(by) if by.iter().any(|chain| self.chains.contains(chain)) => {}
            Done::Told(by) if !by.is_empty() && self.chains.len() < MOST_CHAINS => {
                self.chains.push(by[0]);
            }
            _ => return false,
        }
        self.gain.insert(mutant);
        true
    }

    /// The statements that it would add.
    pub fn cost(&self) -> usize {
        let chains = self
            .chains
            .iter()
            .filter_map(|&at| self.seen.chains.get(at));
        let own = if self.is_in_suite {
            0
        } else {
            self.seen.statements
        };
        chains.fold(own, |cost, &chain| cost.saturating_add(chain))
    }

    pub fn gain_for_cost(&self) -> f64 {
        self.gain.len() as f64 / self.cost().max(1) as f64
    }
}
