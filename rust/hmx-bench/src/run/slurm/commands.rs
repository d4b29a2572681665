//! Calls Slurm's programs, without the variables that would change what they tell us.

use std::env;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail};

/// These filter what is shown or cancelled.
const IGNORED_PREFIXES: [&str; 3] = ["SQUEUE_", "SCANCEL_", "SCONTROL_"];
/// These change how a task runs or where its log goes. The rest of `SBATCH_*` choose resources.
const IGNORED_FOR_SBATCH: [&str; 10] = [
    "ARRAY_INX",
    "ERROR",
    "EXPORT",
    "GET_USER_ENV",
    "INPUT",
    "JOB_NAME",
    "OUTPUT",
    "SIGNAL",
    "TEST_ONLY",
    "WAIT",
];

pub fn call(program: &str, arguments: &[impl AsRef<std::ffi::OsStr>]) -> Result<String> {
    let mut command = Command::new(program);
    for (name, value) in env::vars_os() {
        if value.is_empty() && name.as_encoded_bytes().starts_with(b"SBATCH_")
            || name.to_str().is_some_and(is_ignored)
        {
            command.env_remove(name);
        } else if name == "SBATCH_CLUSTERS" {
            // The other programs must look where sbatch submits.
            command.env("SLURM_CLUSTERS", value);
        }
    }
    // In a group of its own, so that Ctrl-C cannot cut a submission in half.
    let output = command
        .args(arguments)
        .process_group(0)
        .stdin(Stdio::null())
        .output();
    let output = output.with_context(|| {
        format!(
            "--executor slurm needs Slurm's commands, as on a login node: cannot start {program}"
        )
    })?;
    if !output.status.success() {
        bail!(
            "{program} failed: {}",
            String::from_utf8_lossy(&output.stderr).trim()
        );
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

fn is_ignored(variable: &str) -> bool {
    match variable.strip_prefix("SBATCH_") {
        Some(name) => IGNORED_FOR_SBATCH.contains(&name),
        None => IGNORED_PREFIXES
            .iter()
            .any(|prefix| variable.starts_with(prefix)),
    }
}
