//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

/// Measures whether HMX helps EvoSuite on your classes.
#[derive(Parser)]
#[command(version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write an experiment file for a jar, a class folder or a Maven artifact
    Init(InitArgs),
    /// Run an experiment; the same command resumes or extends it
    Run(RunArgs),
    /// Compare the arms of a results folder: a summary, CSV tables and one HTML page
    Report(ReportArgs),
    /// What a Slurm array task runs
    #[command(hide = true)]
    SlurmTask { array: PathBuf, index: usize },
}

#[derive(Args)]
pub struct InitArgs {
    /// A jar, a folder of class files, or group:artifact:version
    pub subject: String,
    /// The file to write
    #[arg(long, value_name = "FILE", default_value = "experiment.toml")]
    pub out: PathBuf,
}

#[derive(Args)]
pub struct RunArgs {
    /// The experiment file
    pub experiment: PathBuf,
    /// The results folder
    #[arg(long, value_name = "FOLDER", default_value = "results")]
    pub out: PathBuf,
    /// Runs at a time [default: one per core; on Slurm, what the cluster grants]
    #[arg(long, short, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Give each job an equal share of the cores, and keep it to them (Linux)
    #[arg(long)]
    pub pin: bool,
    /// Where the runs go
    #[arg(long, value_enum, default_value_t = Executor::Local)]
    pub executor: Executor,
    /// HMX's jar [default: hmx.jar beside this program]
    #[arg(long, value_name = "JAR", env = "HMX_JAR")]
    pub hmx_jar: Option<PathBuf>,
    /// EvoSuite for arms without their own [default: the experiment's, else $EVOSUITE_JAR, else 1.0.6]
    #[arg(long, value_name = "JAR")]
    pub evosuite_jar: Option<PathBuf>,
    /// Repeat the runs that failed earlier
    #[arg(long)]
    pub retry_failed: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Executor {
    /// This machine
    Local,
    /// Job arrays on a Slurm cluster that shares this file system
    Slurm,
}

#[derive(Args)]
pub struct ReportArgs {
    /// A folder with a runs.csv, or the CSV file itself; the report is written beside it
    #[arg(default_value = "results")]
    pub results: PathBuf,
    /// The arm to compare the others with [default: the first in the file]
    #[arg(long, value_name = "ARM", allow_hyphen_values = true)]
    pub baseline: Option<String>,
}
