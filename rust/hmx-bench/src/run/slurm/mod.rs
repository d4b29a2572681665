//! Executes runs as Slurm job arrays. A task is all arms on one class and seed, so they share a node.
//! Tasks leave their results in the shared folder; Slurm is only asked whether any are left.

mod commands;
mod limits;
mod queue;
pub mod task;

use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::plan::Plan;
use super::record::{Record, RunId};
use super::stop::Stop;
use crate::console::{count, say};
pub use limits::Limits;
use queue::Queue;

const NO_ROOM: &str = "Slurm's limit on submitted jobs allows not even one; choose another SBATCH_ACCOUNT or SBATCH_QOS, or repeat the command later";
const ADVICE: &str = "choose a partition, account or time limit with SBATCH_PARTITION, SBATCH_ACCOUNT or SBATCH_TIMELIMIT";

pub fn execute(
    limits: &Limits,
    plan: &Plan,
    groups: &[Vec<RunId>],
    jobs: Option<NonZeroUsize>,
    stop: &Stop,
    finished: &mut impl FnMut(Record) -> Result<()>,
) -> Result<()> {
    let queue = Queue::of(&plan.folder.root)?;
    let mut waiting: Vec<_> = groups.iter().flatten().collect();
    // Reports the runs that have finished since the last call, and returns how many have not.
    let mut collect = || -> Result<usize> {
        for run in std::mem::take(&mut waiting) {
            match Record::read(&plan.folder.run(run))? {
                Some(record) => finished(record)?,
                None => waiting.push(run),
            }
        }
        Ok(waiting.len())
    };
    let outcome = feed(limits, plan, groups, jobs, &queue, stop, &mut collect);
    if stop.requested() {
        queue.cancel()?;
        return collect().map(drop);
    }
    outcome?;
    let lost = collect()?;
    ensure!(
        lost == 0,
        "Slurm ended {} without a result; the logs in {} say why. The same command submits them again",
        count(lost, "run"),
        queue.folder.display()
    );
    Ok(())
}

/// Submits the arrays as the queue has room for them, and returns when it is empty.
fn feed(
    limits: &Limits,
    plan: &Plan,
    groups: &[Vec<RunId>],
    jobs: Option<NonZeroUsize>,
    queue: &Queue,
    stop: &Stop,
    collect: &mut impl FnMut() -> Result<usize>,
) -> Result<()> {
    let start = Instant::now();
    let mut wait = || {
        // Quick for a short experiment, and gentle on the controller during a long one.
        stop.sleep((start.elapsed() / 20).clamp(Duration::from_secs(1), Duration::from_secs(30)));
        collect().and_then(|_| queue.length(stop))
    };
    let mut queued = queue.length(stop)?;
    if queued > 0 {
        say(format!(
            "Waiting for {} that Slurm still has from an earlier start.",
            count(queued, "task")
        ));
    }
    while queued > 0 && !stop.requested() {
        queued = wait()?;
    }

    let is_missing = |run: &&RunId| !plan.folder.run(run).join(super::record::FILE).exists();
    let groups: Vec<Vec<_>> = groups
        .iter()
        .map(|group| group.iter().filter(is_missing).collect::<Vec<_>>())
        .filter(|group| !group.is_empty())
        .collect();
    let mut unsent = &groups[..];
    let mut arrays = 0;
    // Limits for a user or an account show only in refusals, so the size follows what is accepted.
    let mut size = limits.array_size;
    let mut told_of_limit = false;
    let mut was_idle = false;
    while !stop.requested() && (queued > 0 || !unsent.is_empty()) {
        let (array, rest) = unsent.split_at(size.min(unsent.len()));
        // Slurm throttles each array on its own, so under --jobs they go one after the other.
        let has_turn = jobs.is_none() || queued == 0;
        if !array.is_empty() && has_turn && queued + array.len() <= limits.queue_size {
            let tasks: Vec<Vec<_>> = array
                .iter()
                .map(|group| group.iter().map(|run| plan.job(run)).collect())
                .collect();
            match queue.submit(arrays, &tasks, jobs) {
                Ok(()) => {
                    queued += array.len();
                    arrays += 1;
                    was_idle = false;
                    unsent = rest;
                    size = (2 * size).min(limits.array_size);
                    continue;
                }
                Err(refusal) if array.len() > 1 && may_be_for_size(&refusal) => {
                    size = array.len() / 2;
                    continue;
                }
                Err(refusal) if names_submit_limit(&refusal) => {
                    // The last job may have ended since the refusal, so it takes two looks.
                    let nothing_to_wait_for = queued == 0 && queue::cluster_is_idle()?;
                    if std::mem::replace(&mut was_idle, nothing_to_wait_for) && nothing_to_wait_for
                    {
                        return Err(refusal.context(NO_ROOM));
                    }
                    if !std::mem::replace(&mut told_of_limit, true) {
                        say(
                            "Slurm's limit on submitted jobs is reached; the rest follow as room frees up.",
                        );
                    }
                }
                Err(refusal) if queued == 0 => return Err(refusal.context(ADVICE)),
                // It took our earlier arrays, so this is likely to pass.
                Err(_) => {}
            }
        }
        queued = wait()?;
    }
    Ok(())
}

/// Such as `AssocMaxSubmitJobLimit`, `AssocGrpSubmitJobsLimit` or `QOSMaxSubmitJobPerUserLimit`.
fn names_submit_limit(refusal: &anyhow::Error) -> bool {
    refusal.to_string().contains("SubmitJob")
}

/// Slurm has one sentence for every accounting limit, and does not always name the one it means.
fn may_be_for_size(refusal: &anyhow::Error) -> bool {
    names_submit_limit(refusal) || refusal.to_string().contains("accounting/QOS policy")
}
