//! The finished runs of a results folder. `runs.csv` is derived from them, and can always be written again.

use std::collections::{BTreeSet, HashMap};
use std::time::Instant;

use anyhow::Result;
use walkdir::WalkDir;

use super::attempt::LOG;
use super::folder::{self, Folder};
use super::manifest::Manifest;
use super::record::{self, Record, RunId};
use crate::measure::{self, COUNTERS, PACE};
use crate::spreadsheet::{self, number, protect};
use crate::{files, report};

pub struct Ledger<'a> {
    folder: &'a Folder,
    manifest: &'a Manifest,
    records: HashMap<RunId, Record>,
    next_write: Instant,
}

impl<'a> Ledger<'a> {
    pub fn load(folder: &'a Folder, manifest: &'a Manifest) -> Result<Self> {
        let runs = folder.root.join(folder::RUNS);
        files::create_folder(&runs)?;
        let mut records = HashMap::new();
        for entry in WalkDir::new(runs).min_depth(3).max_depth(3) {
            records.extend(Record::read(entry?.path())?.map(|record| (record.run.clone(), record)));
        }
        Ok(Self {
            folder,
            manifest,
            records,
            next_write: Instant::now(),
        })
    }

    pub fn get(&self, run: &RunId) -> Option<&Record> {
        self.records.get(run)
    }

    pub fn add(&mut self, record: Record) -> Result<()> {
        self.records.insert(record.run.clone(), record);
        if Instant::now() >= self.next_write {
            self.write_table()
        } else {
            Ok(())
        }
    }

    pub fn forget_failures(&mut self, runs: impl Iterator<Item = RunId>) -> Result<()> {
        for run in runs {
            if self.get(&run).is_some_and(|record| !record.is_ok()) {
                let path = self.folder.run(&run).join(record::FILE);
                std::fs::remove_file(&path).map_err(|error| files::cannot_write(&path, error))?;
                self.records.remove(&run);
            }
        }
        Ok(())
    }

    pub fn mean_seconds(&self) -> Option<f64> {
        let seconds: Vec<_> = self
            .records
            .values()
            .filter(|record| record.is_ok())
            .map(|record| record.seconds)
            .collect();
        (!seconds.is_empty()).then(|| crate::stats::mean(&seconds))
    }

    pub fn write_table(&mut self) -> Result<()> {
        let start = Instant::now();
        let arms = ranks(self.manifest.arms.iter().map(|arm| &arm.name));
        let classes = ranks(self.manifest.classes.iter().map(|class| &class.name));
        let mut records: Vec<_> = self.records.values().collect();
        // By arm first, since the first arm to appear is the baseline.
        records.sort_by_cached_key(|Record { run, .. }| {
            (arms.get(&run.arm), classes.get(&run.class), run.seed)
        });

        let counters = COUNTERS
            .iter()
            .map(|(column, _)| *column)
            .filter(|column| *column != measure::OPERATORS);
        let pace = PACE
            .iter()
            .map(|(column, _)| *column)
            .chain([measure::OUTSIDE_SECONDS])
            .filter(|column| records.iter().any(|record| record.number(column).is_some()));
        let numbers: Vec<_> = self
            .manifest
            .measures
            .iter()
            .map(String::as_str)
            .chain(counters)
            .chain(pace)
            .collect();
        let times: BTreeSet<_> = records
            .iter()
            .flat_map(|record| record.measured.timeline.keys())
            .collect();
        let bugs: HashMap<_, _> = (self.manifest.classes.iter())
            .filter(|class| !class.bugs.is_empty())
            .map(|class| (&class.name, &class.bugs))
            .collect();
        let bug_columns = [measure::CAUGHT_BUGS, measure::MISSED_BUGS];
        let header = [
            &["class", "arm", "seed", "status"],
            &numbers[..],
            &bug_columns[..if bugs.is_empty() { 0 } else { 2 }],
            &[measure::OPERATORS, "seconds", "attempts", "reason", "log"],
        ]
        .concat();
        let header: Vec<_> = header
            .into_iter()
            .map(str::to_owned)
            .chain(times.iter().map(|time| measure::timeline_column(**time)))
            .collect();

        let rows = records.iter().map(|record| {
            let Record { run, measured, .. } = record;
            let mut row = vec![
                protect(&run.class),
                protect(&run.arm),
                run.seed.to_string(),
                record.status.name().to_owned(),
            ];
            row.extend(numbers.iter().map(|column| number(record.number(column))));
            if !bugs.is_empty() {
                let names = bugs
                    .get(&run.class)
                    .into_iter()
                    .flat_map(|bugs| bugs.keys());
                let (caught, missed): (Vec<_>, Vec<_>) = names
                    .map(String::as_str)
                    .partition(|name| measured.caught_bugs.contains(*name));
                row.extend([caught, missed].map(|names| protect(&names.join(" "))));
            }
            row.extend([
                protect(&measured.operators),
                record.seconds.to_string(),
                record.attempts.to_string(),
                protect(&record.reason),
            ]);
            row.push(format!("{}/{LOG}", folder::run_path(run)));
            row.extend(
                times
                    .iter()
                    .map(|time| number(measured.timeline.get(time).copied())),
            );
            row
        });
        spreadsheet::write(&self.folder.root.join(report::RUNS), &header, rows)?;
        // However large the table grows, keeping it current takes no more than 2% of the time.
        self.next_write = Instant::now() + start.elapsed() * 50;
        Ok(())
    }
}

fn ranks<'a>(names: impl Iterator<Item = &'a String>) -> HashMap<&'a String, usize> {
    names.zip(0..).collect()
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use super::*;
    use crate::experiment::Experiment;

    #[test]
    fn a_stored_folder_of_format_1_still_gives_its_table() {
        let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format-1");
        let copy = tempfile::tempdir().unwrap();
        for entry in WalkDir::new(stored.join("results")) {
            let source = entry.unwrap().into_path();
            let target = copy
                .path()
                .join(source.strip_prefix(stored.join("results")).unwrap());
            if source.is_dir() {
                fs::create_dir_all(target).unwrap();
            } else if !source.ends_with(report::RUNS) {
                fs::copy(source, target).unwrap();
            }
        }
        let folder = Folder::open(copy.path()).unwrap();
        let manifest = Manifest::read(&folder.root).unwrap().unwrap();
        let mut ledger = Ledger::load(&folder, &manifest).unwrap();
        ledger.write_table().unwrap();
        let table = |folder: &Path| fs::read_to_string(folder.join(report::RUNS)).unwrap();
        assert_eq!(table(copy.path()), table(&stored.join("results")));

        // Resuming it would find every run finished, and in the place where it looks.
        let experiment = Experiment::load(&stored.join("experiment.toml")).unwrap();
        for run in crate::run::plan::interleave(&experiment).flatten() {
            assert!(ledger.get(&run).is_some() && folder.run(&run).join(record::FILE).exists());
        }
    }
}
