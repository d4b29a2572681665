//! The latest trials that got somewhere new, whether or not they came nearer to a branch.

use std::collections::VecDeque;
use std::sync::Arc;

use rand::RngExt;

use super::lead::{Lead, effort};
use crate::Random;

pub const MOST_LEADS: usize = 1024;
const ENTRANTS: usize = 3;

/// Each lead with the effort that it has had.
#[derive(Default)]
pub struct Corpus(VecDeque<(Arc<Lead>, u32)>);

impl Corpus {
    pub fn add(&mut self, lead: &Arc<Lead>) {
        if self.0.len() == MOST_LEADS {
            self.0.pop_front();
        }
        self.0.push_back((Arc::clone(lead), effort(lead.micros)));
    }

    pub fn any(&self, rng: &mut Random) -> Option<&Arc<Lead>> {
        self.0
            .get(rng.random_range(0..self.0.len().max(1)))
            .map(|entry| &entry.0)
    }

    /// Favours a lead that has had little effort, and charges it for one more trial.
    pub fn pick(&mut self, rng: &mut Random) -> Option<Arc<Lead>> {
        let entrants = (0..ENTRANTS.min(self.0.len())).map(|_| rng.random_range(0..self.0.len()));
        let at = entrants.min_by_key(|&at| self.0[at].1)?;
        let (lead, spent) = &mut self.0[at];
        *spent = spent.saturating_add(effort(lead.micros));
        Some(Arc::clone(lead))
    }

    /// Drops a lead whose variations are apt to run away.
    pub fn remove(&mut self, lead: &Arc<Lead>) {
        self.0.retain(|entry| !Arc::ptr_eq(&entry.0, lead));
    }
}
