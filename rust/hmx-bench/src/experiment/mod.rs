//! The experiment file, checked and with its defaults applied.

mod bugs;
mod syntax;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use toml::{Spanned, Value};

use crate::maven::Coordinates;
use crate::measure::{self, Measure};
use crate::{suggest, text};
pub use bugs::Bugs;

pub const FORMAT: u64 = 1;
const MOST_RUNS: usize = 1_000_000;
const LONGEST_SECONDS: u64 = 7 * 24 * 3600;

/// Options that decide where a run's results go, or which run it is.
const RESERVED_OPTIONS: [&str; 8] = [
    "CP",
    "TARGET_CLASS",
    "analysis_criteria",
    "output_variables",
    "random_seed",
    "report_dir",
    "statistics_backend",
    "test_dir",
];
const RESERVED_ARGUMENTS: [&str; 6] = [
    "-base_dir",
    "-class",
    "-prefix",
    "-projectCP",
    "-seed",
    "-target",
];

/// EvoSuite's `-D` options.
pub type Options = BTreeMap<String, String>;

#[derive(Debug, PartialEq)]
pub struct Experiment {
    /// Seconds of search.
    pub budget: u64,
    /// Seconds after which a run is killed.
    pub time_limit: u64,
    pub seeds: Vec<i64>,
    pub search_only: bool,
    pub measures: Vec<&'static Measure>,
    pub evosuite: Option<PathBuf>,
    /// The first is the baseline.
    pub arms: Vec<Arm>,
    pub subjects: Vec<Subject>,
}

/// One contestant. Its options and arguments include the experiment's.
#[derive(Debug, PartialEq)]
pub struct Arm {
    pub name: String,
    pub evosuite: Option<PathBuf>,
    pub arguments: Vec<String>,
    pub options: Options,
}

#[derive(Debug, PartialEq)]
pub struct Subject {
    /// Each as the results name it: its binary name, and after an `@` any name of the subject.
    pub classes: Vec<String>,
    pub source: Source,
    pub bugs: Bugs,
}

/// The binary name of one of a subject's classes.
pub fn binary_name(class: &str) -> &str {
    class.split_once('@').map_or(class, |(name, _)| name)
}

#[derive(Debug, PartialEq)]
pub enum Source {
    ClassPath(Vec<PathBuf>),
    Maven(Coordinates),
}

impl Arm {
    pub fn sets(&self, key: &str, value: &str) -> bool {
        (self.options.get(key)).is_some_and(|given| given.eq_ignore_ascii_case(value))
    }
}

impl Experiment {
    pub fn load(path: &Path) -> Result<Self> {
        let text = text::read(path)?;
        let file = std::path::absolute(path)?;
        Self::parse(&text, file.parent().unwrap_or(&file))
            .with_context(|| path.display().to_string())
    }

    /// Relative paths start at `folder`.
    pub fn parse(text: &str, folder: &Path) -> Result<Self> {
        let file = syntax::parse(text)?;
        let checker = Checker { text, folder };
        let budget = checker.seconds("budget", &file.budget)?;
        let measures = checker.measures(&file)?;
        let time_limit = match &file.time_limit {
            Some(limit) => checker.seconds("time_limit", limit)?,
            None => {
                let strong = measures.contains(&&measure::STRONG_MUTATION);
                budget + if file.search_only { 240 } else { 480 } + if strong { 600 } else { 0 }
            }
        };
        let experiment = Self {
            budget,
            time_limit,
            seeds: checker.seeds(&file.seeds)?,
            search_only: file.search_only,
            measures,
            evosuite: file.evosuite.as_ref().map(|jar| folder.join(jar)),
            arms: checker.arms(&file)?,
            subjects: checker.subjects(&file.subject)?,
        };
        let runs = experiment.classes().count() * experiment.arms.len() * experiment.seeds.len();
        ensure!(
            runs <= MOST_RUNS,
            "{runs} runs are more than the limit of {MOST_RUNS}; use fewer seeds"
        );
        experiment.check_suites_for_bugs()?;
        Ok(experiment)
    }

    pub fn classes(&self) -> impl Iterator<Item = &String> {
        self.subjects.iter().flat_map(|subject| &subject.classes)
    }
}

/// Checks the values of a file, and names the line of any that it refuses.
struct Checker<'a> {
    text: &'a str,
    folder: &'a Path,
}

impl Checker<'_> {
    fn refuse<T>(&self, value: &Spanned<T>, cause: impl std::fmt::Display) -> anyhow::Error {
        anyhow!(
            "line {}: {cause}",
            text::line_at(self.text, value.span().start)
        )
    }

    fn seconds(&self, key: &str, value: &Spanned<Value>) -> Result<u64> {
        let seconds = value
            .get_ref()
            .as_integer()
            .and_then(|seconds| u64::try_from(seconds).ok());
        seconds
            .filter(|seconds| (1..=LONGEST_SECONDS).contains(seconds))
            .ok_or_else(|| self.refuse(value, format!("`{key}` is a whole number of seconds from 1 to {LONGEST_SECONDS}, without quotes")))
    }

    fn seeds(&self, value: &Spanned<Value>) -> Result<Vec<i64>> {
        let seeds: Option<Vec<i64>> = match value.get_ref() {
            Value::Integer(count) if *count <= MOST_RUNS as i64 => Some((1..=*count).collect()),
            Value::Array(list) => list
                .iter()
                .map(|seed| seed.as_integer().filter(|seed| *seed >= 0))
                .collect(),
            _ => None,
        };
        seeds.filter(|seeds| !seeds.is_empty() && seeds.iter().collect::<HashSet<_>>().len() == seeds.len()).ok_or_else(|| {
            self.refuse(value, format!("`seeds` is a count from 1 to {MOST_RUNS}, or a list of different whole numbers such as [1, 2, 7]"))
        })
    }

    fn measures(&self, file: &syntax::File) -> Result<Vec<&'static Measure>> {
        let Some(names) = &file.measures else {
            let wanted =
                |measure: &&Measure| !file.search_only || **measure != measure::STRONG_MUTATION;
            return Ok(measure::ALL.into_iter().filter(wanted).collect());
        };
        let mut chosen = vec![&measure::BRANCH];
        for name in names {
            chosen.push(
                measure::by_column(&name.get_ref().to_lowercase()).ok_or_else(|| {
                    let hint =
                        suggest::hint(name.get_ref(), &measure::ALL.map(|measure| measure.column));
                    self.refuse(name, format!("unknown measure `{name}`; {hint}"))
                })?,
            );
        }
        Ok(measure::ALL
            .into_iter()
            .filter(|measure| chosen.contains(measure))
            .collect())
    }

    fn name(&self, name: &Spanned<String>) -> Result<String> {
        let trimmed = name.get_ref().trim();
        if trimmed.is_empty() || trimmed.contains(char::is_control) {
            return Err(self.refuse(name, "a name must not be empty or hold control characters"));
        }
        Ok(trimmed.to_owned())
    }

    fn arms(&self, file: &syntax::File) -> Result<Vec<Arm>> {
        ensure!(
            !file.arm.is_empty(),
            "there is no [[arm]]; add one with a `name` and its `options`"
        );
        let mut taken = HashSet::new();
        let mut arms = Vec::new();
        for arm in &file.arm {
            let name = self.name(&arm.name)?;
            if !taken.insert(name.to_lowercase()) {
                return Err(self.refuse(
                    &arm.name,
                    format!("a second arm is named `{name}`; rename one"),
                ));
            }
            let arguments = file.arguments.iter().chain(&arm.arguments);
            let options = file.options.iter().chain(&arm.options);
            arms.push(Arm {
                name,
                evosuite: arm.evosuite.as_ref().map(|jar| self.folder.join(jar)),
                arguments: arguments
                    .map(|argument| self.argument(argument))
                    .collect::<Result<_>>()?,
                options: options
                    .map(|(key, value)| self.option(key, value))
                    .collect::<Result<_>>()?,
            });
        }
        Ok(arms)
    }

    fn argument(&self, argument: &Spanned<String>) -> Result<String> {
        match argument.get_ref().as_str() {
            word if word.starts_with("-D") || word == "-criterion" => Err(self.refuse(
                argument,
                format!("write `{word}` under `options`, as key = value"),
            )),
            word if RESERVED_ARGUMENTS.contains(&word) => Err(self.refuse(
                argument,
                format!("hmx-bench decides `{word}` itself; remove it"),
            )),
            word => Ok(word.to_owned()),
        }
    }

    fn option(&self, key: &str, value: &Spanned<Value>) -> Result<(String, String)> {
        if RESERVED_OPTIONS.contains(&key) {
            return Err(self.refuse(value, format!("hmx-bench sets `{key}` itself; remove it")));
        }
        if !key.starts_with(char::is_alphabetic) || key.contains('=') {
            return Err(self.refuse(
                value,
                format!("`{key}` is no option's name; write it without -D, as key = value"),
            ));
        }
        let text = match value.get_ref() {
            Value::String(text) => text.clone(),
            Value::Integer(number) => number.to_string(),
            Value::Float(number) => number.to_string(),
            Value::Boolean(flag) => flag.to_string(),
            _ => {
                return Err(self.refuse(
                    value,
                    format!("the option `{key}` must be text, a number, true or false"),
                ));
            }
        };
        Ok((key.to_owned(), text))
    }

    fn subjects(&self, subjects: &[syntax::Subject]) -> Result<Vec<Subject>> {
        ensure!(
            !subjects.is_empty(),
            "there is no [[subject]]; add one with `classes`, and `maven` or `classpath`"
        );
        let mut taken = HashSet::new();
        let mut checked = Vec::new();
        for subject in subjects {
            let mut classes = Vec::new();
            for class in subject.classes.get_ref() {
                let mut name = self.name(class)?;
                if let Some(version) = &subject.name {
                    name = format!("{name}@{}", self.name(version)?);
                }
                if !taken.insert(name.clone()) {
                    return Err(self.refuse(
                        class,
                        format!("the class `{name}` is listed twice; remove one, or give its subject a `name`"),
                    ));
                }
                classes.push(name);
            }
            if classes.is_empty() {
                return Err(self.refuse(
                    &subject.classes,
                    "`classes` is empty; name a class such as \"a.B\"",
                ));
            }
            let source = match (&subject.maven, &subject.classpath[..]) {
                (Some(maven), []) => Source::Maven(
                    Coordinates::parse(maven.get_ref())
                        .map_err(|error| self.refuse(maven, error))?,
                ),
                (None, entries @ [_, ..]) => Source::ClassPath(
                    entries
                        .iter()
                        .map(|entry| self.folder.join(entry))
                        .collect(),
                ),
                _ => {
                    return Err(self.refuse(
                        &subject.classes,
                        "give this subject either `maven` or `classpath`",
                    ));
                }
            };
            checked.push(Subject {
                classes,
                source,
                bugs: self.bugs(subject)?,
            });
        }
        Ok(checked)
    }
}
