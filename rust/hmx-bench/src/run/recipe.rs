//! Translates an arm of an experiment into EvoSuite's options.

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use crate::experiment::{Arm, Experiment, Options};
use crate::measure::{self, BRANCH, COUNTERS, PACE, STRONG_MUTATION};

const TIMELINE_POINTS: u64 = 20;
/// Those of EvoSuite's default search goals that are also measures.
const DEFAULT_CRITERIA: &str = "BRANCH:LINE:WEAKMUTATION";

/// What all runs of an arm share.
pub struct Recipe {
    pub arguments: Vec<String>,
    pub expected: Expected,
}

/// What a run's `statistics.csv` must hold.
#[derive(Clone, Serialize, Deserialize)]
pub struct Expected {
    /// The column of `runs.csv`, and the output variable that fills it.
    pub columns: Vec<(String, String)>,
    pub timeline: String,
    pub timeline_interval_ms: u64,
}

impl Recipe {
    pub fn new(experiment: &Experiment, arm: &Arm) -> Result<Self> {
        let mut options = defaults(experiment);
        options.extend(arm.options.clone());

        let criteria = options
            .get("criterion")
            .map_or(DEFAULT_CRITERIA, String::as_str)
            .to_uppercase();
        let is_goal = |measure: &measure::Measure| {
            criteria
                .split(':')
                .any(|name| name.trim() == measure.criterion)
        };
        // EvoSuite reports its search goals anyway. Any other measure costs a pass over the final suite.
        let analysed: Vec<_> = experiment
            .measures
            .iter()
            .filter(|measure| !is_goal(measure))
            .map(|measure| measure.criterion)
            .collect();
        if !analysed.is_empty() {
            options.insert("analysis_criteria".to_owned(), analysed.join(","));
        }

        let measures = experiment
            .measures
            .iter()
            .map(|measure| (measure.column, measure.variable));
        let interval = options["timeline_interval"]
            .parse()
            .ok()
            .filter(|interval| *interval > 0);
        let expected = Expected {
            columns: measures
                .chain(COUNTERS)
                .chain(PACE)
                .map(|(column, variable)| (column.to_owned(), variable.to_owned()))
                .collect(),
            timeline: if is_goal(&BRANCH) {
                "BranchCoverageTimeline"
            } else {
                "CoverageTimeline"
            }
            .to_owned(),
            timeline_interval_ms: interval.with_context(|| {
                format!(
                    "arm `{}`: `timeline_interval` is a whole number of milliseconds",
                    arm.name
                )
            })?,
        };
        let variables: Vec<_> = expected
            .columns
            .iter()
            .map(|(_, variable)| variable.as_str())
            .chain([expected.timeline.as_str()])
            .collect();
        options.insert("output_variables".to_owned(), variables.join(","));

        let options = options
            .iter()
            .map(|(key, value)| format!("-D{key}={value}"));
        Ok(Self {
            arguments: arm.arguments.iter().cloned().chain(options).collect(),
            expected,
        })
    }
}

/// The options that an experiment may override.
fn defaults(experiment: &Experiment) -> Options {
    let mut options = vec![
        ("search_budget", experiment.budget.to_string()),
        // Bounds the search, and the timeline, when `search_budget` counts something other than seconds.
        ("global_timeout", experiment.budget.to_string()),
        (
            "timeline_interval",
            (experiment.budget * 1000 / TIMELINE_POINTS).to_string(),
        ),
        ("show_progress", false.to_string()),
    ];
    if experiment.search_only {
        options.extend(
            ["minimize", "inline", "assertions", "junit_tests"].map(|key| (key, false.to_string())),
        );
    }
    if experiment.measures.contains(&&STRONG_MUTATION) {
        // The analysis has no phase of its own, and the master kills a client that outstays the slack.
        options.push(("extra_timeout", 600.to_string()));
    }
    options
        .into_iter()
        .map(|(key, value)| (key.to_owned(), value))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn arguments(settings: &str) -> Vec<String> {
        let text = format!(
            "budget = 10\nseeds = 1\n{settings}\n[[arm]]\nname = 'a'\n[[subject]]\nclasses = ['B']\nclasspath = ['.']"
        );
        let experiment = Experiment::parse(&text, "".as_ref()).unwrap();
        Recipe::new(&experiment, &experiment.arms[0])
            .unwrap()
            .arguments
    }

    fn value(settings: &str, key: &str) -> Option<String> {
        arguments(settings)
            .iter()
            .find_map(|word| word.strip_prefix(&format!("-D{key}=")).map(str::to_owned))
    }

    #[test]
    fn only_measures_that_are_no_search_goal_are_analysed() {
        assert_eq!(value("", "analysis_criteria").unwrap(), "STRONGMUTATION");
        assert_eq!(value("search_only = true", "analysis_criteria"), None);
        assert_eq!(
            value(
                "search_only = true\noptions.criterion = 'cbranch:line'",
                "analysis_criteria"
            )
            .unwrap(),
            "BRANCH,WEAKMUTATION"
        );
    }

    #[test]
    fn a_count_budget_keeps_the_seconds_as_its_bound() {
        let settings = "options = { stopping_condition = 'MaxTests', search_budget = 5000 }";
        assert_eq!(value(settings, "search_budget").unwrap(), "5000");
        assert_eq!(value(settings, "global_timeout").unwrap(), "10");
    }
}
