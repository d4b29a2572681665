//! One results folder's tasks in Slurm's queue.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use super::ADVICE;
use super::commands::call;
use crate::classpath::short_digest;
use crate::console::{count, say, shell_command};
use crate::files;
use crate::run::job::Job;
use crate::run::runner;
use crate::run::stop::Stop;

/// How long the controller may be unreachable, as during its restart.
const PATIENCE: Duration = Duration::from_secs(600);

/// Tasks are found by job name, so that a new process finds those of a killed one.
pub struct Queue {
    name: String,
    pub folder: PathBuf,
}

impl Queue {
    pub fn of(results: &Path) -> Result<Self> {
        let folder = results.join("slurm");
        files::create_folder(&folder)?;
        let name = format!("hmx-bench-{}", short_digest(files::utf8(results)?));
        Ok(Self { name, folder })
    }

    pub fn cancel(&self) -> Result<()> {
        call("scancel", &["--name", &self.name]).map(drop)
    }

    pub fn length(&self, stop: &Stop) -> Result<usize> {
        let start = Instant::now();
        loop {
            match call(
                "squeue",
                &[
                    "--noheader",
                    "--array",
                    "--all",
                    "--format=%i %r",
                    "--name",
                    &self.name,
                ],
            ) {
                Err(_) if start.elapsed() < PATIENCE && !stop.requested() => {
                    stop.sleep(Duration::from_secs(10))
                }
                answer => return self.count_unless_stuck(&answer?),
            }
        }
    }

    /// Slurm may accept a task that exceeds a limit for one job, and then never start it.
    fn count_unless_stuck(&self, tasks: &str) -> Result<usize> {
        let never_clears = |word: &&str| word.contains("PerJob") || *word == "PartitionTimeLimit";
        if let Some(reason) = tasks.split_whitespace().find(never_clears) {
            self.cancel()?;
            bail!("Slurm would never start the tasks ({reason}), so they are cancelled; {ADVICE}");
        }
        Ok(count_jobs(tasks))
    }

    pub fn submit(
        &self,
        number: usize,
        tasks: &[Vec<Job>],
        jobs: Option<NonZeroUsize>,
    ) -> Result<()> {
        let file = self.folder.join(format!("array-{number}.json"));
        files::write_json(&file, &tasks)?;
        let program = std::env::current_exe()?;
        let task = shell_command([files::utf8(&program)?, "slurm-task", files::utf8(&file)?]);
        let throttle = jobs.map_or(String::new(), |jobs| format!("%{jobs}"));
        let mut arguments = vec![
            "--parsable".to_owned(),
            format!("--job-name={}", self.name),
            format!("--array=0-{}{throttle}", tasks.len() - 1),
            format!("--chdir={}", files::utf8(&self.folder)?),
            "--output=%A_%a.log".to_owned(),
            format!("--wrap=exec {task} \"$SLURM_ARRAY_TASK_ID\""),
        ];
        if std::env::var_os("SBATCH_TIMELIMIT").is_none_or(|limit| limit.is_empty()) {
            let longest = tasks
                .iter()
                .map(|task| task.iter().map(runner::longest_seconds).sum::<u64>())
                .max();
            arguments.push(format!("--time={}", longest.unwrap_or(0).div_ceil(60) + 1));
        }
        let id = call("sbatch", &arguments)?;
        say(format!(
            "Submitted job array {} with {}.",
            id.trim(),
            count(tasks.len(), "task")
        ));
        Ok(())
    }
}

/// Whether the queue shows no job of anyone's.
pub fn cluster_is_idle() -> Result<bool> {
    Ok(count_jobs(&call("squeue", &["--noheader", "--all", "--format=%i"])?) == 0)
}

/// On a named cluster, a line with its name may come before the ids.
fn count_jobs(ids: &str) -> usize {
    ids.lines()
        .filter(|line| line.starts_with(|c: char| c.is_ascii_digit()))
        .count()
}
