//! A subject's faulty versions, and what an experiment needs to try its suites on them.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};

use super::{Checker, Experiment, syntax};

/// With these an arm writes no suite that JUnit 4 can run in EvoSuite's sandbox.
const UNFIT_OPTIONS: [(&str, &str); 4] = [
    ("junit_tests", "false"),
    ("no_runtime_dependency", "true"),
    ("test_format", "JUNIT3"),
    ("test_format", "JUNIT5"),
];

/// By name, the jars and folders that go in front of a subject's class path.
pub type Bugs = BTreeMap<String, Vec<PathBuf>>;

impl Checker<'_> {
    pub(super) fn bugs(&self, subject: &syntax::Subject) -> Result<Bugs> {
        let mut bugs = Bugs::new();
        for (name, entries) in &subject.bugs {
            if name.is_empty() || name.contains(|c: char| c.is_whitespace() || c.is_control()) {
                return Err(self.refuse(entries, "a bug's name is one word, such as rounds-down"));
            } else if entries.get_ref().is_empty() {
                let cure = "name the jars or folders with its faulty classes";
                return Err(self.refuse(entries, format!("the bug `{name}` is empty; {cure}")));
            }
            let paths = entries
                .get_ref()
                .iter()
                .map(|entry| self.folder.join(entry));
            bugs.insert(name.clone(), paths.collect());
        }
        Ok(bugs)
    }
}

impl Experiment {
    pub(super) fn check_suites_for_bugs(&self) -> Result<()> {
        if self.subjects.iter().all(|subject| subject.bugs.is_empty()) {
            return Ok(());
        }
        ensure!(
            !self.search_only,
            "`search_only` writes no suite that could catch a bug; remove it, or the `bugs`"
        );
        for arm in &self.arms {
            if let Some((key, value)) = UNFIT_OPTIONS
                .iter()
                .find(|(key, value)| arm.sets(key, value))
            {
                bail!(
                    "arm `{}`: bugs are tried with JUnit 4 suites in EvoSuite's sandbox; remove {key} = {value}, or the `bugs`",
                    arm.name
                );
            }
        }
        Ok(())
    }
}
