//! `runs.csv`, grouped by class and arm.

mod header;
mod number;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use anyhow::{Context, Result, bail, ensure};
use csv::StringRecord;

use crate::measure::{self, Measure};
use crate::spreadsheet::unprotect;
use crate::suggest;
use header::Header;
pub use header::{Column, Kind};

/// Past this the page cannot tell arms apart, and a column was probably mistaken for `arm`.
const MOST_ARMS: usize = 100;

#[derive(Debug, Default, PartialEq)]
pub struct Runs {
    /// The first is the baseline.
    pub arms: Vec<String>,
    pub classes: Vec<String>,
    pub columns: Vec<Column>,
    /// For each class and arm, the sorted values of each column in the good runs.
    samples: Vec<Vec<Vec<Vec<f64>>>>,
    pub good: usize,
    pub failures: Vec<Failure>,
    pub verdicts: Vec<Verdict>,
    /// What was odd about the file, but no reason to refuse it.
    pub remarks: Vec<String>,
}

#[derive(Debug, PartialEq, serde::Serialize)]
pub struct Failure {
    pub class: String,
    pub arm: String,
    pub seed: String,
    pub status: String,
    pub reason: String,
    pub log: String,
}

/// One run's try at one bug. A run that failed has missed it.
#[derive(Debug, PartialEq)]
pub struct Verdict {
    pub bug: String,
    pub arm: String,
    pub seed: String,
    pub is_caught: bool,
}

impl Runs {
    pub fn parse(text: &str) -> Result<Self> {
        let (header, mut rows) = Header::find(text)?;
        let mut reader = Reader::new(&header);
        let mut row = StringRecord::new();
        while rows.read_record(&mut row)? {
            let line = header.line_of(&row, text);
            reader
                .add(&row, line)
                .with_context(|| format!("line {line}"))?;
        }
        reader.finish()
    }

    pub fn sample(&self, class: usize, arm: usize, column: usize) -> &[f64] {
        self.samples[class]
            .get(arm)
            .and_then(|columns| columns.get(column))
            .map_or(&[], Vec::as_slice)
    }

    /// An arm's values on all classes.
    pub fn pooled(&self, arm: usize, column: usize) -> impl Iterator<Item = f64> {
        (0..self.classes.len())
            .flat_map(move |class| self.sample(class, arm, column))
            .copied()
    }

    /// The coverage measures that the file has, branch coverage first, with their columns.
    pub fn measures(&self) -> impl Iterator<Item = (usize, &'static Measure)> {
        measure::ALL.into_iter().filter_map(|measure| {
            Some((
                self.columns
                    .iter()
                    .position(|column| column.name == measure.column)?,
                measure,
            ))
        })
    }

    /// How many good runs an arm has on a class.
    pub fn size(&self, class: usize, arm: usize) -> usize {
        self.sample(class, arm, header::BRANCH).len()
    }

    pub fn choose_baseline(&mut self, name: &str) -> Result<()> {
        let names: Vec<_> = self.arms.iter().map(String::as_str).collect();
        let arm = names.iter().position(|arm| *arm == name).with_context(|| {
            format!("there is no arm `{name}`; {}", suggest::hint(name, &names))
        })?;
        self.arms[..=arm].rotate_right(1);
        for arms in &mut self.samples {
            arms.resize(self.arms.len(), Vec::new());
            arms[..=arm].rotate_right(1);
        }
        Ok(())
    }
}

/// Takes in the rows one by one.
struct Reader<'a> {
    header: &'a Header,
    runs: Runs,
    class_indices: HashMap<String, usize>,
    lines_of_runs: HashMap<(usize, usize, String), usize>,
    /// For each column, its first cell that is no number, if it has one.
    texts: Vec<Option<String>>,
    decimal_mark: Option<char>,
}

impl<'a> Reader<'a> {
    fn new(header: &'a Header) -> Self {
        let runs = Runs {
            columns: header.columns.clone(),
            ..Runs::default()
        };
        Self {
            header,
            runs,
            class_indices: HashMap::new(),
            lines_of_runs: HashMap::new(),
            texts: vec![None; header.columns.len()],
            decimal_mark: None,
        }
    }

    fn add(&mut self, row: &StringRecord, line: usize) -> Result<()> {
        if row.iter().all(|cell| cell.trim().is_empty()) || self.header.is_repeated_by(row) {
            return Ok(());
        }
        self.header.check_width(row)?;
        let text = |name| unprotect(self.header.cell(row, name));
        for name in header::KEYS {
            ensure!(
                !text(name).is_empty(),
                "`{name}` is empty; fill it in, or delete the row"
            );
            ensure!(
                !text(name).contains(char::is_control),
                "`{name}` holds a line break or a tab; check the row's quotes"
            );
        }
        let [class_name, arm_name, seed, status] = header::KEYS.map(text);
        let (class, arm) = (self.class_index(class_name), self.arm_index(arm_name)?);
        if let Some(first) = self
            .lines_of_runs
            .insert((class, arm, seed.to_owned()), line)
        {
            bail!(
                "line {first} has the same class, arm and seed, and a run must not count twice; delete one"
            );
        }
        for (column, is_caught) in [(measure::CAUGHT_BUGS, true), (measure::MISSED_BUGS, false)] {
            let verdicts = text(column).split_whitespace().map(|bug| Verdict {
                bug: bug.to_owned(),
                arm: arm_name.to_owned(),
                seed: seed.to_owned(),
                is_caught,
            });
            self.runs.verdicts.extend(verdicts);
        }
        if status.eq_ignore_ascii_case("ok") {
            return self.add_good_run(class, arm, row, line);
        }
        let is_usual = ["failed", "timeout"].contains(&status.to_lowercase().as_str());
        if !is_usual && self.runs.remarks.is_empty() {
            self.runs.remarks.push(format!(
                "Line {line} has the status `{status}`, which counts as failed, like any but `ok`."
            ));
        }
        let [class, arm, seed, status, reason, log] = [
            class_name,
            arm_name,
            seed,
            status,
            text("reason"),
            text("log"),
        ]
        .map(str::to_owned);
        self.runs.failures.push(Failure {
            class,
            arm,
            seed,
            status,
            reason,
            log,
        });
        Ok(())
    }

    fn add_good_run(
        &mut self,
        class: usize,
        arm: usize,
        row: &StringRecord,
        line: usize,
    ) -> Result<()> {
        let arms = &mut self.runs.samples[class];
        arms.resize(arms.len().max(arm + 1), Vec::new());
        arms[arm].resize(self.header.columns.len(), Vec::new());
        for (index, column) in self.header.columns.iter().enumerate() {
            let (name, cell) = (
                &column.name,
                row.get(column.position).unwrap_or_default().trim(),
            );
            if number::is_missing(cell) {
                ensure!(
                    index != header::BRANCH,
                    "the run is ok but has no `branch`; give its coverage, or another status"
                );
            } else if column.kind != Kind::Other {
                let value = number::fraction(cell).with_context(|| format!("`{name}` is `{cell}`, but coverage is a fraction from 0 to 1; write 0.85 or 85%"))?;
                arms[arm][index].push(value);
                self.decimal_mark = number::decimal_mark(cell).or(self.decimal_mark);
            } else if let Some(value) = number::any(cell, self.decimal_mark) {
                arms[arm][index].push(value);
            } else {
                self.texts[index]
                    .get_or_insert_with(|| format!("line {line} has `{}`", cell.escape_debug()));
            }
        }
        self.runs.good += 1;
        Ok(())
    }

    fn class_index(&mut self, name: &str) -> usize {
        if let Some(index) = self.class_indices.get(name) {
            return *index;
        }
        self.class_indices
            .insert(name.to_owned(), self.runs.classes.len());
        self.runs.classes.push(name.to_owned());
        self.runs.samples.push(Vec::new());
        self.runs.classes.len() - 1
    }

    fn arm_index(&mut self, name: &str) -> Result<usize> {
        let arms = &mut self.runs.arms;
        if let Some(index) = arms.iter().position(|arm| arm == name) {
            return Ok(index);
        }
        if let Some(twin) = arms
            .iter()
            .find(|arm| arm.to_lowercase() == name.to_lowercase())
        {
            bail!(
                "the arm `{name}` differs from `{twin}` only in letter case; spell them alike, or rename one"
            );
        }
        ensure!(
            arms.len() < MOST_ARMS,
            "there are more than {MOST_ARMS} arms, which is the limit; split the file"
        );
        arms.push(name.to_owned());
        Ok(arms.len() - 1)
    }

    /// Sorts the samples, and empties the columns that turned out to be text.
    fn finish(mut self) -> Result<Runs> {
        ensure!(
            !self.runs.arms.is_empty(),
            "there are no runs yet; let `hmx-bench run` finish some"
        );
        let mut has_numbers = vec![false; self.texts.len()];
        for (index, sample) in self
            .runs
            .samples
            .iter_mut()
            .flatten()
            .flat_map(|columns| columns.iter_mut().enumerate())
        {
            has_numbers[index] |= !sample.is_empty();
            if self.texts[index].is_some() {
                sample.clear();
            }
            sample.sort_unstable_by(f64::total_cmp);
        }
        for ((column, text), has_numbers) in
            self.header.columns.iter().zip(self.texts).zip(has_numbers)
        {
            if let Some(text) = text.filter(|_| has_numbers) {
                self.runs.remarks.push(format!(
                    "The column `{}` is left out: {text}, which is not plainly a number.",
                    column.name
                ));
            }
        }
        Ok(self.runs)
    }
}
