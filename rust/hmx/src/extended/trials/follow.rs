//! Trials that go on from where another has just got to.
//!
//! A change often leads to a comparison that the code did not make before, or spoils one that held.
//! Meeting that one next keeps what passed one check while working on the next.

use std::sync::Arc;

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::{Attempt, SOLVE};
use crate::Random;
use crate::extended::choice::Used;
use crate::extended::memory::lead::Lead;
use crate::extended::parts::variant::Variant;
use crate::extended::solve::numbers::Slope;
use crate::extended::solve::{Wish, solve};
use crate::extended::values::Maker;
use crate::extended::variations::mocks;
use crate::model::{Comparison, Goal};

/// How many trials in a row may follow each other without news.
pub const CHANCES: u32 = 3;
/// How many of its new comparisons a trial that brought news gets follow-ups for.
const AFTER_NEWS: usize = 4;

enum Task {
    /// Meet this one of the lead's comparisons.
    Solve(usize),
    /// Answer this one of the lead's questions.
    Answer(usize),
    /// Take the next step along a slope, whose last step was that lead.
    Slope(Slope, Arc<Lead>),
}

pub struct FollowUp {
    lead: Arc<Lead>,
    task: Task,
    goal: Option<Goal>,
    chances: u32,
}

pub fn after(attempt: Attempt, lead: &Arc<Lead>, news: bool, rng: &mut Random) -> Vec<FollowUp> {
    let goal = attempt.goal;
    let mut follow_ups = Vec::new();
    let (count, chances) = match (news, attempt.chances) {
        (true, _) => (AFTER_NEWS, 1),
        (_, 0) => (0, 0),
        (_, chances) => (1, chances - 1),
    };
    let before = attempt
        .parent
        .as_ref()
        .map_or(&[][..], |parent| &parent.comparisons);
    let changed = if count > 0 {
        changed(before, &lead.comparisons)
    } else {
        Vec::new()
    };
    for _ in 0..count.min(changed.len() * 2) {
        let weight = |&(_, weight): &(usize, u32)| weight;
        follow_ups.extend(
            changed
                .choose_weighted(rng, weight)
                .ok()
                .map(|&(at, _)| FollowUp {
                    lead: Arc::clone(lead),
                    task: Task::Solve(at),
                    goal,
                    chances,
                }),
        );
    }
    for _ in 0..count.min(lead.questions.len() * 2) {
        follow_ups.push(FollowUp {
            lead: Arc::clone(lead),
            task: Task::Answer(rng.random_range(0..lead.questions.len())),
            goal,
            chances,
        });
    }
    if let (Some(slope), Some(parent)) = (attempt.slope, attempt.parent) {
        follow_ups.push(FollowUp {
            lead: parent,
            task: Task::Slope(slope, Arc::clone(lead)),
            goal,
            chances: 0,
        });
    }
    follow_ups
}

/// The comparisons that are new and unmet, each with a weight. It is higher at a site that was not
/// reached before or held before, and for the last of all.
fn changed(before: &[Comparison], now: &[Comparison]) -> Vec<(usize, u32)> {
    let mut before: Vec<&Comparison> = before.iter().collect();
    before.sort_by_key(|each| each.site);
    let weigh = |(at, comparison): (usize, &Comparison)| {
        let start = before.partition_point(|each| each.site < comparison.site);
        let mut earlier = before[start..]
            .iter()
            .take_while(|each| each.site == comparison.site);
        if comparison.is_tie() || earlier.clone().any(|each| *each == comparison) {
            return None;
        }
        let is_telling = earlier.all(|each| each.is_tie());
        Some((
            at,
            1 + 6 * u32::from(is_telling) + 3 * u32::from(at + 1 == now.len()),
        ))
    };
    now.iter().enumerate().filter_map(weigh).collect()
}

impl FollowUp {
    pub fn is_of(&self, lead: &Arc<Lead>) -> bool {
        Arc::ptr_eq(&self.lead, lead)
    }

    pub fn attempt(self, mut maker: Maker) -> Option<Attempt> {
        let mut variant = Variant::new(&self.lead.sketch);
        let all = &self.lead.comparisons[..];
        let slope = match &self.task {
            Task::Solve(at) => {
                let wish = Wish {
                    comparison: &all[*at],
                    all,
                };
                let is_met = maker.rng.random_ratio(7, 8)
                    && variant
                        .attempt(|variant| solve(variant, wish, &mut maker))
                        .is_some();
                maker.used.extend(is_met.then_some(Used::Variation(SOLVE)));
                if is_met {
                    None
                } else {
                    Some(Slope::start(&mut variant, wish, &mut maker)?)
                }
            }
            Task::Answer(at) => {
                mocks::settle(&mut variant, &self.lead.questions[*at], &mut maker)?;
                None
            }
            Task::Slope(slope, last) => {
                let wish = Wish {
                    comparison: all.first()?,
                    all,
                };
                Some(slope.proceed(&last.comparisons, &mut variant, wish, &mut maker)?)
            }
        };
        Some(Attempt {
            sketch: variant.finish(),
            parent: Some(self.lead),
            goal: self.goal,
            used: maker.used,
            slope,
            chances: self.chances,
        })
    }
}
