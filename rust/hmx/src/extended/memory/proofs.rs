//! Trials that covered goals which the host's tests do not cover yet.

use std::collections::{BTreeSet, VecDeque};
use std::sync::Arc;

use super::lead::Lead;
use crate::model::{Goal, Mark};

/// The host mutates every offspring, which spoils some. Others depend on state that is gone.
const MOST_TRIES: u32 = 8;

struct Proof {
    lead: Arc<Lead>,
    goals: Vec<Goal>,
    tries: u32,
}

/// No two proofs are for one goal, which bounds them.
#[derive(Default)]
pub struct Proofs {
    queue: VecDeque<Proof>,
    goals: BTreeSet<Goal>,
}

impl Proofs {
    /// Returns whether it covered a goal that has no proof yet.
    pub fn add(&mut self, lead: &Arc<Lead>, marks: &[Mark]) -> bool {
        let covered = marks.iter().filter(|mark| mark.distance == 0.0);
        let goals: Vec<Goal> = covered
            .map(|mark| mark.goal)
            .filter(|&goal| self.goals.insert(goal))
            .collect();
        if goals.is_empty() {
            return false;
        }
        // A branch opens the way to further goals, so it goes first.
        let urgent = goals.iter().any(|goal| goal.decision().is_some());
        let proof = Proof {
            lead: Arc::clone(lead),
            goals,
            tries: 0,
        };
        self.queue
            .insert(if urgent { 0 } else { self.queue.len() }, proof);
        true
    }

    /// Forgets the goals that the host's tests now cover.
    pub fn settle(&mut self, covered: &[Goal]) {
        if covered
            .iter()
            .filter(|goal| self.goals.remove(goal))
            .count()
            > 0
        {
            self.queue.retain_mut(|proof| {
                proof.goals.retain(|goal| self.goals.contains(goal));
                !proof.goals.is_empty()
            });
        }
    }

    pub fn is_empty(&self) -> bool {
        self.queue.is_empty()
    }

    /// The first leads that `fits` accepts. Each goes to the back, or is given up.
    pub fn take(&mut self, mut fits: impl FnMut(&Lead) -> bool) -> Vec<Arc<Lead>> {
        let (taken, rest): (VecDeque<_>, _) =
            self.queue.drain(..).partition(|proof| fits(&proof.lead));
        self.queue = rest;
        let mut leads = Vec::new();
        for mut proof in taken {
            leads.push(Arc::clone(&proof.lead));
            proof.tries += 1;
            if proof.tries < MOST_TRIES {
                self.queue.push_back(proof);
            } else {
                self.goals.retain(|goal| !proof.goals.contains(goal));
            }
        }
        leads
    }
}
