//! The columns of `runs.csv` that `run` writes and `report` understands.

/// One of the paper's four measures, each a fraction.
#[derive(Debug, PartialEq)]
pub struct Measure {
    pub column: &'static str,
    pub title: &'static str,
    /// EvoSuite's name for it as a search goal.
    pub criterion: &'static str,
    /// EvoSuite's name for it in `statistics.csv`.
    pub variable: &'static str,
}

pub const BRANCH: Measure = Measure {
    column: "branch",
    title: "Branch coverage",
    criterion: "BRANCH",
    variable: "BranchCoverage",
};
pub const LINE: Measure = Measure {
    column: "line",
    title: "Line coverage",
    criterion: "LINE",
    variable: "LineCoverage",
};
pub const WEAK_MUTATION: Measure = Measure {
    column: "weak_mutation",
    title: "Weak mutation score",
    criterion: "WEAKMUTATION",
    variable: "WeakMutationScore",
};
pub const STRONG_MUTATION: Measure = Measure {
    column: "strong_mutation",
    title: "Strong mutation score",
    criterion: "STRONGMUTATION",
    // Not `MutationScore`: assertion generation overwrites that with a figure of its own.
    variable: "MutationCoverageBitString",
};
pub const ALL: [&Measure; 4] = [&BRANCH, &LINE, &WEAK_MUTATION, &STRONG_MUTATION];

pub fn by_column(column: &str) -> Option<&'static Measure> {
    ALL.into_iter().find(|measure| measure.column == column)
}

/// HMX's counters by operator; the one counter that is text.
pub const OPERATORS: &str = "hmx_operators";

/// The names of a subject's bugs that a run's suite caught, and of the others, between spaces.
pub const CAUGHT_BUGS: &str = "caught_bugs";
pub const MISSED_BUGS: &str = "missed_bugs";

pub const GENERATIONS: &str = "generations";
pub const SUITE_SIZE: &str = "suite_size";
pub const HMX_FAILURES: &str = "hmx_failures";

/// What every run records besides the measures: the column, and EvoSuite's output variable.
pub const COUNTERS: [(&str, &str); 10] = [
    (GENERATIONS, "Generations"),
    ("tests_executed", "Tests_Executed"),
    (SUITE_SIZE, "Size"),
    ("suite_length", "Length"),
    ("hmx_crossovers", "hmx_crossovers"),
    ("hmx_values_changed", "hmx_values_changed"),
    ("hmx_skipped", "hmx_skipped"),
    (HMX_FAILURES, HMX_FAILURES),
    ("hmx_time_share", "hmx_time_share"),
    (OPERATORS, OPERATORS),
];

pub const STATEMENTS: &str = "statements";
pub const SEARCH_SECONDS: &str = "search_seconds";
pub const PEAK_MEGABYTES: &str = "peak_megabytes";
/// The run's time less the search's. It is worked out, not recorded.
pub const OUTSIDE_SECONDS: &str = "outside_seconds";

/// Like [`COUNTERS`], but older results lack them.
pub const PACE: [(&str, &str); 7] = [
    (STATEMENTS, "Statements_Executed"),
    ("startup_seconds", "hmx_startup_seconds"),
    (SEARCH_SECONDS, "hmx_search_seconds"),
    ("minimization_seconds", "hmx_minimization_seconds"),
    ("assertion_seconds", "hmx_assertion_seconds"),
    ("check_seconds", "hmx_check_seconds"),
    (PEAK_MEGABYTES, "hmx_peak_megabytes"),
];

/// The column for coverage so many milliseconds into the search.
pub fn timeline_column(milliseconds: u64) -> String {
    format!("coverage_at_{}s", milliseconds as f64 / 1000.0)
}

/// The seconds that a timeline column stands for.
pub fn timeline_seconds(column: &str) -> Option<f64> {
    let seconds: f64 = column
        .strip_prefix("coverage_at_")?
        .strip_suffix('s')?
        .parse()
        .ok()?;
    (seconds.is_finite() && seconds >= 0.0).then_some(seconds)
}
