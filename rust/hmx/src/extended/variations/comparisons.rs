//! The variations that meet one of the lead's comparisons.

use rand::RngExt;
use rand::seq::IteratorRandom;

use super::Aim;
use crate::extended::parts::variant::Variant;
use crate::extended::solve::numbers::Slope;
use crate::extended::solve::{self, Wish};
use crate::model::Goal;

/// A call mostly ends, or turns away from a branch, for one of its last few comparisons.
const LATE: usize = 6;

pub fn solve(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    solve::solve(variant, choose(aim)?, &mut aim.maker)
}

pub fn slope(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    aim.slope = Some(Slope::start(variant, choose(aim)?, &mut aim.maker)?);
    Some(())
}

/// Favours what led up to the decision that is aimed at, and then what came last.
fn choose<'a>(aim: &mut Aim<'a>) -> Option<Wish<'a>> {
    let (all, rng) = (&aim.lead.comparisons[..], &mut *aim.maker.rng);
    let decision = aim
        .goal
        .and_then(Goal::decision)
        .filter(|_| rng.random_ratio(2, 3));
    let at = (0..all.len())
        .filter(|&at| Some(all[at].decision) == decision)
        .choose(rng);
    let range = match at {
        Some(at) if rng.random_ratio(2, 3) => at..at + 1,
        Some(at) => at.saturating_sub(LATE)..at + 1,
        None if rng.random() => all.len().saturating_sub(LATE)..all.len(),
        None => 0..all.len(),
    };
    Some(Wish {
        comparison: all[range].iter().choose(rng)?,
        all,
    })
}
