//! For each branch that is reached but not yet taken, the trials that came nearest to it.

use std::sync::Arc;

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::lead::Lead;
use crate::Random;
use crate::model::{Goal, Mark};

const LEADS_A_GOAL: usize = 4;
/// Of this many random goals, the one that has had the least effort is taken.
const ENTRANTS: usize = 3;

struct Open {
    goal: Goal,
    effort: u32,
    /// With their distances, the nearest first. Never empty.
    leads: Vec<(f64, Arc<Lead>)>,
}

/// Ordered by goal.
#[derive(Default)]
pub struct Frontier(Vec<Open>);

impl Frontier {
    pub fn note(&mut self, mark: &Mark, lead: &Arc<Lead>, news: bool) {
        match self.place(mark.goal) {
            _ if mark.distance == 0.0 => self.close(mark.goal),
            Ok(at) => self.0[at].add(mark.distance, lead, news),
            Err(at) => {
                let leads = vec![(mark.distance, Arc::clone(lead))];
                self.0.insert(
                    at,
                    Open {
                        goal: mark.goal,
                        effort: 0,
                        leads,
                    },
                );
            }
        }
    }

    pub fn close(&mut self, goal: Goal) {
        if let Ok(at) = self.place(goal) {
            self.0.remove(at);
        }
    }

    /// Drops a lead whose variations are apt to run away. A goal may so lose its last.
    pub fn remove(&mut self, lead: &Arc<Lead>) {
        self.0.retain_mut(|open| {
            open.leads.retain(|(_, each)| !Arc::ptr_eq(each, lead));
            !open.leads.is_empty()
        });
    }

    pub fn pick(&self, rng: &mut Random) -> Option<(Goal, &Arc<Lead>)> {
        let entrants = (0..ENTRANTS).filter_map(|_| self.0.choose(rng));
        let open = entrants.min_by_key(|open| open.effort)?;
        let lead = if rng.random() {
            open.leads.first()
        } else {
            open.leads.choose(rng)
        };
        Some((open.goal, &lead?.1))
    }

    pub fn charge(&mut self, goal: Goal, effort: u32) {
        if let Ok(at) = self.place(goal) {
            self.0[at].effort = self.0[at].effort.saturating_add(effort);
        }
    }

    fn place(&self, goal: Goal) -> Result<usize, usize> {
        self.0.binary_search_by_key(&goal, |open| open.goal)
    }
}

impl Open {
    /// Of equally near leads the first is the shortest, and the others are the newest.
    fn add(&mut self, distance: f64, lead: &Arc<Lead>, news: bool) {
        let (nearest, first) = &self.leads[0];
        let shorter = distance == *nearest && lead.sketch.bulk() < first.sketch.bulk();
        let at = if distance < *nearest {
            // Halved and not cleared, since a real number can come nearer for ever.
            self.effort /= 2;
            0
        } else if shorter {
            0
        } else if news {
            self.leads
                .partition_point(|other| other.0 < distance)
                .max(1)
        } else {
            return;
        };
        self.leads.insert(at, (distance, Arc::clone(lead)));
        self.leads.truncate(LEADS_A_GOAL);
    }
}
