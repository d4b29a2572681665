//! Takes one job to its record: under a lock, and with a second attempt if the first fails.

use std::time::Instant;

use anyhow::{Result, ensure};

use super::attempt::{self, Outcome};
use super::bugs::BugCheck;
use super::folder;
use super::job::{Job, Stamp};
use super::record::{self, Measured, Record, Status};
use super::stop::{POLL, Stop};
use crate::files;

/// Masters that start side by side can pick the same port, so one failure proves nothing.
const ATTEMPTS: u32 = 2;

/// Runs the job and records the result. None if it was stopped; an error if the fault is not the run's own.
pub fn execute(job: &Job, stop: &Stop) -> Result<Option<Record>> {
    files::create_folder(&job.folder)?;
    // A Slurm task of a killed hmx-execution may still be at work on this run.
    let _lock = loop {
        match folder::try_lock(&job.folder)? {
            _ if stop.requested() => return Ok(None),
            Some(lock) => break lock,
            None => std::thread::sleep(POLL),
        }
    };
    if let Some(record) = Record::read(&job.folder)? {
        return Ok(Some(record));
    }
    folder::clear(&job.folder)?;

    let mut attempts = 0;
    let mut record = loop {
        attempts += 1;
        check_inputs(job)?;
        let start = Instant::now();
        let (status, reason, measured) = match attempt::run(job, stop)? {
            Outcome::Stopped => return Ok(None),
            Outcome::Measured(measured) => (Status::Ok, String::new(), measured),
            Outcome::Failed(..) if attempts < ATTEMPTS => {
                attempt::set_aside(&job.folder)?;
                continue;
            }
            Outcome::Failed(status, reason) => (status, reason, Measured::default()),
        };
        let seconds = (start.elapsed().as_secs_f64() * 10.0).round() / 10.0;
        break Record {
            run: job.run.clone(),
            status,
            reason,
            attempts,
            seconds,
            measured,
        };
    };
    if let Some(check) = job.bugs.as_ref().filter(|_| record.is_ok()) {
        let Some(findings) = check.run(&job.folder, stop)? else {
            return Ok(None);
        };
        record.measured.caught_bugs = findings.caught;
        record.reason = findings.remarks.join("; ");
    }
    check_inputs(job)?;
    files::write_json(&job.folder.join(record::FILE), &record)?;
    Ok(Some(record))
}

pub fn longest_seconds(job: &Job) -> u64 {
    job.time_limit * u64::from(ATTEMPTS) + job.bugs.as_ref().map_or(0, BugCheck::longest_seconds)
}

fn check_inputs(job: &Job) -> Result<()> {
    for stamp in &job.inputs {
        ensure!(
            Stamp::of(&stamp.path)? == *stamp,
            "{} changed while the experiment ran; put the same content back and repeat the command",
            stamp.path.display()
        );
    }
    Ok(())
}
