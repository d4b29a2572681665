//! `hmx-bench run`: every class, arm and seed that the results folder still lacks.

mod attempt;
mod bugs;
mod cores;
mod folder;
mod job;
mod ledger;
mod local;
pub mod manifest;
mod plan;
mod preflight;
mod process;
mod progress;
mod recipe;
mod record;
mod runner;
mod slurm;
mod statistics;
mod stop;
mod subjects;
mod toolchain;

use std::process::ExitCode;

use anyhow::{Result, ensure};

use crate::cli::{Executor, RunArgs};
use crate::console::{complain, count, duration, say, shell_command};
use crate::experiment::Experiment;
use crate::files;
use folder::Folder;
use ledger::Ledger;
use plan::Plan;
use progress::Progress;
pub use slurm::task::run as slurm_task;
use stop::Stop;

const SOME_RUNS_FAILED: u8 = 3;

pub fn run(args: &RunArgs) -> Result<ExitCode> {
    let experiment = Experiment::load(&args.experiment)?;
    ensure!(
        !args.pin || args.executor == Executor::Local,
        "--pin is for runs on this machine, and Slurm gives each task its own cores; leave it out"
    );
    let shares = args
        .pin
        .then(|| cores::shares(args.jobs.unwrap_or_else(cores::count).get()))
        .transpose()?;
    let cluster = (args.executor == Executor::Slurm)
        .then(slurm::Limits::of_cluster)
        .transpose()?;
    let tools = toolchain::Toolchain::find(args, &experiment)?;
    let folder = Folder::open(&args.out)?;
    let plan = Plan::prepare(&experiment, &tools, &folder)?;
    let mut ledger = Ledger::load(&folder, &plan.manifest)?;
    if args.retry_failed {
        ledger.forget_failures(plan.groups().flatten())?;
    }
    ledger.write_table()?;

    let groups: Vec<Vec<_>> = plan
        .groups()
        .map(|group| {
            group
                .into_iter()
                .filter(|run| ledger.get(run).is_none())
                .collect::<Vec<_>>()
        })
        .filter(|group| !group.is_empty())
        .collect();
    let missing = groups.iter().map(Vec::len).sum();
    let stop = Stop::on_signals()?;
    if missing > 0 {
        let workers = args
            .jobs
            .or_else(|| cluster.is_none().then(cores::count))
            .map(|jobs| jobs.get().min(missing));
        announce(&experiment, &ledger, missing, workers);
        let mut progress = Progress::new(missing, workers.unwrap_or(1));
        let mut finished = |record: record::Record| {
            progress.advance(&record);
            ledger.add(record)
        };
        let outcome = match &cluster {
            Some(cluster) => {
                slurm::execute(cluster, &plan, &groups, args.jobs, &stop, &mut finished)
            }
            None => local::execute(
                &plan,
                &groups.concat(),
                workers.unwrap_or(1),
                shares.as_deref(),
                &stop,
                &mut finished,
            ),
        };
        drop(progress);
        outcome.and(ledger.write_table())?;
    }
    conclude(args, &plan, &ledger)
}

fn announce(experiment: &Experiment, ledger: &Ledger, missing: usize, workers: Option<usize>) {
    let classes = experiment.classes().count();
    let total = classes * experiment.arms.len() * experiment.seeds.len();
    say(format!(
        "{} x {} x {} = {}, {} already finished.",
        count(classes, "class"),
        count(experiment.arms.len(), "arm"),
        count(experiment.seeds.len(), "seed"),
        count(total, "run"),
        total - missing
    ));
    // Until this folder has runs to go by, allow for starting two JVMs and for the work after the search.
    let overhead = if experiment.search_only {
        8
    } else {
        20 + experiment.budget / 2
    };
    let each = ledger
        .mean_seconds()
        .unwrap_or((experiment.budget + overhead) as f64);
    let counts_work = experiment
        .arms
        .iter()
        .any(|arm| arm.options.contains_key("stopping_condition"));
    let about = if counts_work && ledger.mean_seconds().is_none() {
        "up to"
    } else {
        "about"
    };
    say(match workers {
        Some(workers) => format!(
            "Expected duration: {about} {}, {workers} at a time.",
            duration(each * missing.div_ceil(workers) as f64)
        ),
        None => format!(
            "Expected duration: {about} {}, divided by the cores that Slurm grants.",
            duration(each * missing as f64)
        ),
    });
}

fn conclude(args: &RunArgs, plan: &Plan, ledger: &Ledger) -> Result<ExitCode> {
    let records: Vec<_> = plan
        .groups()
        .flatten()
        .map(|run| ledger.get(&run))
        .collect();
    let finished = records.iter().flatten().count();
    if finished < records.len() {
        say(format!(
            "Stopped after {finished} of {}. The same command resumes.",
            count(records.len(), "run")
        ));
        return Ok(ExitCode::from(stop::EXIT_CODE));
    }
    let failed = records
        .iter()
        .flatten()
        .filter(|record| !record.is_ok())
        .count();
    let report = shell_command(["hmx-bench", "report", files::utf8(&args.out)?]);
    say(format!(
        "Finished {}: {} ok, {failed} failed. Next: {report}",
        count(finished, "run"),
        finished - failed
    ));
    if failed > 0 {
        complain(
            "warning: runs.csv gives the reason and the log of each failed run; --retry-failed repeats them",
        );
        return Ok(ExitCode::from(SOME_RUNS_FAILED));
    }
    Ok(ExitCode::SUCCESS)
}
