//! The work of one array task, on a compute node.

use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};

use crate::files;
use crate::run::job::Job;
use crate::run::stop::{self, Stop};
use crate::run::{runner, toolchain};

pub fn run(array: &Path, index: usize) -> Result<ExitCode> {
    let tasks: Vec<Vec<Job>> = files::read_json(array)?;
    let stop = Stop::on_signals()?;
    for job in tasks
        .get(index)
        .with_context(|| format!("{} has no task {index}", array.display()))?
    {
        let jdk = toolchain::jdk_version(job.command[0].as_ref())?;
        ensure!(
            jdk == job.jdk,
            "this node has JDK {jdk} and the experiment uses {}; point JAVA_HOME at a JDK that all nodes share",
            job.jdk
        );
        if runner::execute(job, &stop)?.is_none() {
            return Ok(ExitCode::from(stop::EXIT_CODE));
        }
    }
    Ok(ExitCode::SUCCESS)
}
