//! `run.json`: the result of one run. A run is finished exactly when this file exists.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use crate::{files, measure};

pub const FILE: &str = "run.json";

#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct RunId {
    pub class: String,
    pub arm: String,
    pub seed: i64,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Ok,
    Failed,
    Timeout,
}

#[derive(Serialize, Deserialize)]
pub struct Record {
    pub run: RunId,
    pub status: Status,
    /// Why it is not ok, or why a bug could not be judged.
    pub reason: String,
    pub attempts: u32,
    /// Wall-clock time of the last attempt.
    pub seconds: f64,
    pub measured: Measured,
}

/// Empty unless the run is ok.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Measured {
    pub numbers: BTreeMap<String, f64>,
    pub operators: String,
    /// Coverage by milliseconds into the search.
    pub timeline: BTreeMap<u64, f64>,
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub caught_bugs: BTreeSet<String>,
}

impl Record {
    /// The record in a run's folder, if the run is finished.
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        let path = folder.join(FILE);
        path.exists()
            .then(|| files::read_json(&path).context("delete this run's folder to repeat the run"))
            .transpose()
    }

    /// The value for a column of `runs.csv`.
    pub fn number(&self, column: &str) -> Option<f64> {
        if column == measure::OUTSIDE_SECONDS {
            let outside = self.seconds - self.number(measure::SEARCH_SECONDS)?;
            return Some((outside.max(0.0) * 10.0).round() / 10.0);
        }
        self.measured.numbers.get(column).copied()
    }

    pub fn is_ok(&self) -> bool {
        self.status == Status::Ok
    }
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Failed => "failed",
            Self::Timeout => "timeout",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_time_outside_the_search_needs_the_time_of_the_search() {
        let outside = |numbers: &str| {
            let text = format!(
                r#"{{"run": {{"class": "A", "arm": "b", "seed": 1}}, "status": "ok", "reason": "",
                "attempts": 1, "seconds": 50.5,
                "measured": {{"numbers": {{{numbers}}}, "operators": "", "timeline": {{}}}}}}"#
            );
            let record: Record = serde_json::from_str(&text).unwrap();
            record.number(measure::OUTSIDE_SECONDS)
        };
        assert_eq!(outside(r#""search_seconds": 30.21"#), Some(20.3));
        assert_eq!(outside(""), None);
    }

    /// Otherwise a resumed run and a fresh one with equal coverage would no longer tie.
    #[test]
    fn coverage_survives_json_to_the_last_bit() {
        for covered in 0..=473 {
            let coverage = f64::from(covered) / 473.0;
            assert_eq!(
                serde_json::from_str::<f64>(&serde_json::to_string(&coverage).unwrap()).unwrap(),
                coverage
            );
        }
    }
}
