//! Which of a subject's bugs a run's suite catches.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::attempt::{TESTS, ensure_room};
use super::process::{self, End};
use super::stop::Stop;
use crate::classpath;
use crate::files::{self, cannot_write};

const LOGS: &str = "bugs";
const SECONDS_A_STEP: u64 = 300;

/// Those of `java.lang`. They show that a version has other members, not that it behaves otherwise.
const LINKAGE_ERRORS: [&str; 8] = [
    "AbstractMethodError",
    "IllegalAccessError",
    "IncompatibleClassChangeError",
    "InstantiationError",
    "NoClassDefFoundError",
    "NoSuchFieldError",
    "NoSuchMethodError",
    "VerifyError",
];

/// How to run a suite on a subject's own code, and on each faulty version.
#[derive(Serialize, Deserialize)]
pub struct BugCheck {
    /// Starts a JVM with the agent, and as confined as the search.
    pub java: Vec<String>,
    pub javac: PathBuf,
    /// EvoSuite's jar has JUnit 4 too.
    pub host: String,
    pub classpath: String,
    /// By name, what goes in front of that class path.
    pub bugs: BTreeMap<String, String>,
}

#[derive(Default)]
pub struct Findings {
    pub caught: BTreeSet<String>,
    /// Why a bug could not be judged, and so counts as missed.
    pub remarks: Vec<String>,
}

impl BugCheck {
    pub fn longest_seconds(&self) -> u64 {
        SECONDS_A_STEP * (self.bugs.len() as u64 + 2)
    }

    /// None if it was stopped.
    pub fn run(&self, folder: &Path, stop: &Stop) -> Result<Option<Findings>> {
        let logs = folder.join(LOGS);
        let classes = logs.join("classes");
        files::create_folder(&classes)?;
        let execution = Execution {
            check: self,
            folder,
            logs: &logs,
            classes: files::utf8(&classes)?,
            stop,
        };
        let findings = execution.try_all()?;
        ensure_room(folder, "")?;
        fs::remove_dir_all(&classes).map_err(|error| cannot_write(&classes, error))?;
        Ok((!stop.requested()).then_some(findings))
    }
}

struct Execution<'a> {
    check: &'a BugCheck,
    folder: &'a Path,
    logs: &'a Path,
    classes: &'a str,
    stop: &'a Stop,
}

impl Execution<'_> {
    fn try_all(&self) -> Result<Findings> {
        let mut findings = Findings::default();
        let tests = self.folder.join(TESTS);
        let sources = if tests.is_dir() {
            classpath::files_under(&tests)?
        } else {
            Vec::new()
        };
        let suites: Vec<_> = (sources.iter())
            .filter_map(|source| source.strip_suffix(".java"))
            .filter(|name| !name.ends_with("_scaffolding"))
            .map(|name| name.replace('/', "."))
            .collect();
        let own = if !suites.is_empty() && self.compile(&sources)? {
            self.failures(&suites, None, "own.log")?
        } else {
            None
        };
        let Some(own) = own else {
            let remark = format!("no suite ran on the subject's own code; see {LOGS}/");
            findings.remarks.push(remark);
            return Ok(findings);
        };
        for (place, (name, faulty)) in self.check.bugs.iter().enumerate() {
            let log = format!("{}.log", place + 1);
            match self.failures(&suites, Some(faulty), &log)? {
                Some(failures) if catches(&own, &failures) => {
                    findings.caught.insert(name.clone());
                }
                Some(_) => {}
                None => (findings.remarks)
                    .push(format!("the suite broke down on {name}; see {LOGS}/{log}")),
            }
        }
        Ok(findings)
    }

    fn compile(&self, sources: &[String]) -> Result<bool> {
        let check = self.check;
        let libraries = format!("{}:{}", check.classpath, check.host);
        let mut command = vec![files::utf8(&check.javac)?.to_owned()];
        let flags = ["-J-XX:TieredStopAtLevel=1", "-proc:none", "-nowarn"];
        let places = ["-d", self.classes, "-cp", &libraries];
        command.extend(flags.into_iter().chain(places).map(str::to_owned));
        command.extend(sources.iter().map(|source| format!("{TESTS}/{source}")));
        let end = self.execute(&command, "javac.log")?;
        Ok(matches!(end, End::Exited(status) if status.success()))
    }

    /// None if the suite did not run to its end.
    fn failures(
        &self,
        suites: &[String],
        faulty: Option<&str>,
        log: &str,
    ) -> Result<Option<Failures>> {
        let check = self.check;
        // EvoSuite comes first, as in the search.
        let entries = [
            Some(self.classes),
            Some(&check.host),
            faulty,
            Some(&check.classpath),
        ];
        let classpath = entries.into_iter().flatten().collect::<Vec<_>>().join(":");
        let runner = [
            "-cp".to_owned(),
            classpath,
            "org.junit.runner.JUnitCore".to_owned(),
        ];
        self.execute(&[&check.java[..], &runner, suites].concat(), log)?;
        let output = fs::read(self.logs.join(log))?;
        Ok(read_failures(&String::from_utf8_lossy(&output)))
    }

    fn execute(&self, words: &[String], log: &str) -> Result<End> {
        process::run_logged(
            words,
            self.folder,
            &self.logs.join(log),
            SECONDS_A_STEP,
            self.stop,
        )
    }
}

/// Each test that failed, and the class of what it threw.
type Failures = Vec<(String, String)>;

/// Reads JUnit's summary, which follows all that the tests print. None if there is none, or if a
/// suite failed outside its tests.
fn read_failures(output: &str) -> Option<Failures> {
    let (_, summary) = output.rsplit_once("\nTime: ")?;
    let mut failures = Failures::new();
    let mut lines = summary.lines();
    while let Some(line) = lines.next() {
        if line.starts_with("OK (") || line.starts_with("Tests run: ") {
            return Some(failures);
        } else if let Some(test) = line.strip_prefix(&format!("{}) ", failures.len() + 1)) {
            if !test.ends_with(')') || test.starts_with("initializationError(") {
                return None;
            }
            let thrown = lines.next()?.split(':').next()?;
            failures.push((test.to_owned(), thrown.to_owned()));
        }
    }
    None
}

fn catches(own: &Failures, faulty: &Failures) -> bool {
    faulty.iter().any(|(test, thrown)| {
        let is_linkage =
            (thrown.strip_prefix("java.lang.")).is_some_and(|name| LINKAGE_ERRORS.contains(&name));
        !is_linkage && own.iter().all(|(failed, _)| failed != test)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn failing(entries: &[&str]) -> Option<Failures> {
        let numbered = entries.iter().zip(1..);
        let list: String = numbered
            .map(|(entry, n)| format!("{n}) {entry}\n\tat a.B\n"))
            .collect();
        read_failures(&format!(
            ".E\nTime: printed by a test\nOK (1 test)\nTime: 0.1\n{list}\nFAILURES!!!\nTests run: 9\n"
        ))
    }

    #[test]
    fn only_a_test_that_passed_and_now_fails_in_earnest_catches() {
        let wrong = "test1(a.B_ESTest)\njava.lang.AssertionError: expected:<1>";
        let unlinked = "test2(a.B_ESTest)\njava.lang.NoSuchMethodError: a.B.c()";
        let verdict = |own, faulty| catches(&failing(own).unwrap(), &failing(faulty).unwrap());
        let (just_wrong, just_unlinked, both) = ([wrong], [unlinked], [unlinked, wrong]);
        assert!(verdict(&[], &both));
        assert!(!verdict(&just_wrong, &both));
        assert!(!verdict(&[], &just_unlinked));
    }

    #[test]
    fn a_suite_that_breaks_down_gives_no_verdict() {
        assert_eq!(
            failing(&["a.B_ESTest\njava.lang.IllegalStateException"]),
            None
        );
        assert_eq!(
            failing(&["initializationError(a.B_ESTest)\njava.lang.Exception"]),
            None
        );
        assert_eq!(read_failures("JUnit version 4.12\n..."), None);
    }
}
