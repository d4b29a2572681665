//! For each branch that is reached but not yet taken, the calls that came nearest to it.
//!
//! The host keeps whole tests for this, and cannot tell which of a test's calls mattered.

use std::sync::Arc;

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::costs::{ALLOWANCE, Costs};
use super::recipe::Recipe;
use crate::Random;
use crate::model::{Branch, Find};

/// The host holds a copy of each, so this bounds its memory too.
pub const MOST_FINDS: usize = 1024;
const LEADS_A_BRANCH: usize = 4;
/// Of this many random branches, the one that has had the least effort is taken.
const ENTRANTS: usize = 4;

pub struct Lead {
    /// The host's branch distance.
    pub distance: f64,
    pub recipe: Arc<Recipe>,
}

struct Goal {
    branch: Branch,
    tries: u32,
    /// The nearest first, and of equals the newest.
    leads: Vec<Lead>,
}

#[derive(Default)]
pub struct Frontier {
    /// Ordered by branch.
    goals: Vec<Goal>,
    /// The oldest first.
    finds: Vec<Arc<Find>>,
}

impl Frontier {
    /// Returns the numbers of the finds, new or old, that no lead needs any longer.
    pub fn take(&mut self, finds: &[Find]) -> Vec<usize> {
        if finds.is_empty() {
            return Vec::new();
        }
        for find in finds {
            let find = Arc::new(find.clone());
            for marks in find.marks.chunk_by(|a, b| a.call == b.call) {
                let recipe = Recipe::new(&find, marks[0].call).map(Arc::new);
                for mark in marks {
                    self.note(mark.branch, mark.distance, recipe.as_ref());
                }
            }
            self.finds.push(find);
        }
        let mut forgotten = self.sweep();
        while self.finds.len() > MOST_FINDS {
            self.drop_oldest();
            forgotten.append(&mut self.sweep());
        }
        forgotten
    }

    pub fn pick(&self, costs: &Costs, rng: &mut Random) -> Option<(Branch, &Lead)> {
        let effort = |goal: &Goal| {
            f64::from(goal.tries + 1) * (1.0 + goal.leads[0].recipe.cost(costs) / ALLOWANCE)
        };
        let (_, goal) = (0..ENTRANTS)
            .filter_map(|_| self.goals.choose(rng))
            .map(|goal| (effort(goal), goal))
            .min_by(|a, b| a.0.total_cmp(&b.0))?;
        let lead = if rng.random() {
            goal.leads.first()
        } else {
            goal.leads.choose(rng)
        };
        Some((goal.branch, lead?))
    }

    pub fn count_try(&mut self, branch: Branch) {
        if let Ok(at) = self.place(branch) {
            self.goals[at].tries += 1;
        }
    }

    fn note(&mut self, branch: Branch, distance: f64, recipe: Option<&Arc<Recipe>>) {
        let lead = recipe.map(|recipe| Lead {
            distance,
            recipe: Arc::clone(recipe),
        });
        match (self.place(branch), lead.filter(|_| distance > 0.0)) {
            (Ok(at), _) if distance == 0.0 => drop(self.goals.remove(at)),
            (Ok(at), Some(lead)) => self.goals[at].add(lead),
            (Err(at), Some(lead)) => {
                let goal = Goal {
                    branch,
                    tries: 0,
                    leads: vec![lead],
                };
                self.goals.insert(at, goal);
            }
            (_, None) => {}
        }
    }

    fn place(&self, branch: Branch) -> Result<usize, usize> {
        self.goals.binary_search_by_key(&branch, |goal| goal.branch)
    }

    fn sweep(&mut self) -> Vec<usize> {
        let unused = self
            .finds
            .extract_if(.., |find| Arc::strong_count(find) == 1);
        unused.map(|find| find.number).collect()
    }

    fn drop_oldest(&mut self) {
        self.goals.retain_mut(|goal| {
            goal.leads
                .retain(|lead| !Arc::ptr_eq(&lead.recipe.find, &self.finds[0]));
            !goal.leads.is_empty()
        });
    }
}

impl Goal {
    fn add(&mut self, lead: Lead) {
        // Halved and not cleared, since a real number can come nearer for ever.
        if lead.distance < self.leads[0].distance {
            self.tries /= 2;
        }
        let at = self
            .leads
            .partition_point(|other| other.distance < lead.distance);
        self.leads.insert(at, lead);
        self.leads.truncate(LEADS_A_BRANCH);
    }
}
