//! One start of EvoSuite, and the judgement of how it went.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use anyhow::Result;

use super::job::Job;
use super::process::{self, End};
use super::record::{Measured, Status};
use super::statistics;
use super::stop::Stop;
use crate::files::{self, cannot_write};

pub const LOG: &str = "evosuite.log";
const REPORTS: &str = "evosuite-report";
pub const TESTS: &str = "evosuite-tests";
const MEGABYTE: usize = 1 << 20;

pub enum Outcome {
    Measured(Measured),
    Failed(Status, String),
    Stopped,
}

pub fn run(job: &Job, stop: &Stop) -> Result<Outcome> {
    let log_path = job.folder.join(LOG);
    let end = process::run_logged(&job.command, &job.folder, &log_path, job.time_limit, stop)?;

    let (status, symptom) = match end {
        End::Stopped => return Ok(Outcome::Stopped),
        End::TimedOut => (
            Status::Timeout,
            format!("killed at the time limit of {} s", job.time_limit),
        ),
        End::Exited(status) if !status.success() => {
            (Status::Failed, format!("EvoSuite ended with {status}"))
        }
        // EvoSuite exits with 0 after most failures, so only its statistics show success.
        End::Exited(_) => match statistics::read(
            &job.folder.join(REPORTS).join("statistics.csv"),
            &job.expected,
        ) {
            Ok(measured) => {
                return ensure_room(&job.folder, "").map(|()| Outcome::Measured(measured));
            }
            Err(error) => (Status::Failed, error.to_string()),
        },
    };
    if stop.requested() {
        // Slurm and system shutdown signal the JVM too.
        return Ok(Outcome::Stopped);
    }
    let log = read_log(&log_path)?;
    ensure_room(&job.folder, &log)?;
    let output = log.split_once('\n').map_or("", |(_command, output)| output);
    Ok(Outcome::Failed(
        status,
        match first_error(output) {
            Some(error) => format!("{symptom}; its log says: {error:.200}"),
            None => symptom,
        },
    ))
}

/// Keeps a failed attempt's files out of the way of the next.
pub fn set_aside(folder: &Path) -> Result<()> {
    let earlier = folder.join("first-attempt");
    files::create_folder(&earlier)?;
    for name in [LOG, REPORTS, TESTS]
        .into_iter()
        .filter(|name| folder.join(name).exists())
    {
        fs::rename(folder.join(name), earlier.join(name))
            .map_err(|error| cannot_write(&earlier, error))?;
    }
    Ok(())
}

/// The first line of EvoSuite's output that reports a fault.
pub fn first_error(output: &str) -> Option<&str> {
    let marks = [
        "ERROR",
        "Error",
        "error",
        "Exception:",
        "Unknown",
        "Invalid",
    ];
    let mut lines = output.lines();
    let fault = lines.find(|line| marks.iter().any(|mark| line.contains(mark)))?;
    // A logged exception has its own words on the next line, and they name the cause.
    let exception = lines.next().filter(|line| line.starts_with("java."));
    Some(exception.unwrap_or(fault).trim_start_matches("* ").trim())
}

fn read_log(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?
        .take(MEGABYTE as u64)
        .read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// A full disk cuts EvoSuite's files short. That says nothing about the arm, so it must not be recorded.
pub fn ensure_room(folder: &Path, log: &str) -> Result<()> {
    if log.contains("No space left on device") {
        return Err(cannot_write(
            Path::new("EvoSuite's files"),
            io::ErrorKind::StorageFull.into(),
        ));
    }
    // Writing finds quotas too, which the file system's free space does not show.
    let probe = tempfile::tempfile_in(folder).and_then(|mut file| {
        file.write_all(&[1; 64 << 10])
            .and_then(|()| file.sync_all())
    });
    probe.map_err(|error| cannot_write(folder, error))
}
