//! The bugs that each arm's suites caught.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::Result;
use serde::Serialize;

use super::format;
use super::runs::{Runs, Verdict};
use crate::console::count;
use crate::spreadsheet::{self, protect};

/// Of the seeds on which an arm tried a bug, those on which any of its suites caught it.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Score {
    caught: usize,
    seeds: usize,
}

#[derive(Serialize)]
pub struct Bug<'a> {
    name: &'a str,
    /// By arm.
    scores: Vec<Score>,
}

pub fn bugs(runs: &Runs) -> Vec<Bug<'_>> {
    let mut by_name = BTreeMap::<&str, Vec<&Verdict>>::new();
    for verdict in &runs.verdicts {
        by_name.entry(&verdict.bug).or_default().push(verdict);
    }
    let score = |verdicts: &[&Verdict], arm: &String| {
        let seeds = |only_caught: bool| {
            let own = verdicts.iter().filter(|verdict| verdict.arm == *arm);
            let counted = own.filter(|verdict| verdict.is_caught || !only_caught);
            counted
                .map(|verdict| &verdict.seed)
                .collect::<BTreeSet<_>>()
                .len()
        };
        Score {
            caught: seeds(true),
            seeds: seeds(false),
        }
    };
    let bugs = by_name.into_iter().map(|(name, verdicts)| Bug {
        name,
        scores: runs.arms.iter().map(|arm| score(&verdicts, arm)).collect(),
    });
    bugs.collect()
}

/// A sentence for each arm that tried any.
pub fn totals(runs: &Runs, bugs: &[Bug]) -> Vec<String> {
    let total = |(arm, name): (usize, &String)| {
        let scores = bugs.iter().map(|bug| bug.scores[arm]);
        let tried: Vec<_> = scores.filter(|score| score.seeds > 0).collect();
        let mean: f64 = (tried.iter())
            .map(|score| score.caught as f64 / score.seeds as f64)
            .sum();
        (!tried.is_empty()).then(|| {
            format!(
                "{name} catches {mean:.1} of {} with one seed ({}), {} with every seed and {} with any.",
                count(tried.len(), "bug"),
                format::percent(mean / tried.len() as f64),
                tried.iter().filter(|score| score.caught == score.seeds).count(),
                tried.iter().filter(|score| score.caught > 0).count(),
            )
        })
    };
    runs.arms.iter().enumerate().filter_map(total).collect()
}

pub fn write(path: &Path, runs: &Runs, bugs: &[Bug]) -> Result<()> {
    let rows = bugs.iter().flat_map(|bug| {
        let scores = runs.arms.iter().zip(&bug.scores);
        scores
            .filter(|(_, score)| score.seeds > 0)
            .map(|(arm, score)| {
                let counts = [score.caught, score.seeds].map(|number| number.to_string());
                [[protect(bug.name), protect(arm)], counts].concat()
            })
    });
    spreadsheet::write(path, &["bug", "arm", "caught", "seeds"], rows)
}
