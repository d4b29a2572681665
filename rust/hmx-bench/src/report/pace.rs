//! How much work an arm does and how long it waits, as multiples of the baseline's.

use serde::Serialize;

use super::format;
use super::runs::Runs;
use crate::measure::{OUTSIDE_SECONDS, PEAK_MEGABYTES, STATEMENTS, SUITE_SIZE};
use crate::stats;

/// The suite's size is there because the time outside the search grows with it.
const FIGURES: [(&str, &str); 4] = [
    (STATEMENTS, "statements evaluated"),
    (OUTSIDE_SECONDS, "seconds outside the search"),
    (SUITE_SIZE, "tests in the suite"),
    (PEAK_MEGABYTES, "peak megabytes"),
];

/// One figure of one arm.
#[derive(Serialize)]
pub struct Pace {
    pub arm: String,
    pub figure: &'static str,
    /// The geometric mean of the classes' ratios.
    pub mean: String,
    pub lowest: String,
    pub highest: String,
    pub classes: Vec<OnClass>,
}

/// The medians on one class.
#[derive(Serialize)]
pub struct OnClass {
    class: String,
    baseline: String,
    arm: String,
    ratio: String,
}

/// Empty for results that do not count statements.
pub fn paces(runs: &Runs) -> Vec<Pace> {
    let column = |name| runs.columns.iter().position(|column| column.name == name);
    if column(STATEMENTS).is_none() {
        return Vec::new();
    }
    (1..runs.arms.len())
        .flat_map(|arm| {
            FIGURES
                .into_iter()
                .filter_map(move |(name, figure)| pace(runs, arm, column(name)?, figure))
        })
        .collect()
}

/// Over the classes where both medians are above zero, since the others have no ratio.
fn pace(runs: &Runs, arm: usize, column: usize, figure: &'static str) -> Option<Pace> {
    let median = |class, arm| {
        let sample = runs.sample(class, arm, column);
        Some(sample)
            .filter(|sample| !sample.is_empty())
            .map(stats::median)
            .filter(|median| *median > 0.0)
    };
    let medians: Vec<_> = (0..runs.classes.len())
        .filter_map(|class| Some((class, median(class, 0)?, median(class, arm)?)))
        .collect();
    let ratios = || medians.iter().map(|(_, baseline, own)| own / baseline);
    let lowest = ratios().reduce(f64::min)?;
    let logarithms: Vec<_> = ratios().map(f64::ln).collect();
    Some(Pace {
        arm: runs.arms[arm].clone(),
        figure,
        mean: times(stats::mean(&logarithms).exp()),
        lowest: times(lowest),
        highest: times(ratios().fold(lowest, f64::max)),
        classes: medians
            .iter()
            .map(|&(class, baseline, own)| OnClass {
                class: runs.classes[class].clone(),
                baseline: format::quantity(baseline),
                arm: format::quantity(own),
                ratio: times(own / baseline),
            })
            .collect(),
    })
}

fn times(ratio: f64) -> String {
    format!("{ratio:.2}x")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paces_of(columns: &str, rows: &str) -> Vec<Pace> {
        paces(&Runs::parse(&format!("class,arm,seed,status,branch,{columns}\n{rows}")).unwrap())
    }

    #[test]
    fn ratios_of_medians_get_a_geometric_mean() {
        let paces = paces_of(
            "statements,peak_megabytes",
            "A,off,1,ok,1,100,0\nA,on,1,ok,1,100,0\nA,on,2,ok,1,200,0\nA,on,3,ok,1,9000,0\n\
             B,off,1,ok,1,10,0\nB,on,1,ok,1,80,0\nC,off,1,ok,1,5,0\nC,on,1,failed,,,\n",
        );
        let [statements] = &paces[..] else {
            panic!("a memory of 0 is unknown, and has no ratio");
        };
        assert_eq!(
            [&statements.mean, &statements.lowest, &statements.highest],
            ["4.00x", "2.00x", "8.00x"]
        );
        assert_eq!(statements.classes.len(), 2);
    }

    #[test]
    fn older_results_have_no_pace() {
        assert!(paces_of("suite_size", "A,off,1,ok,1,3\nA,on,1,ok,1,4\n").is_empty());
    }
}
