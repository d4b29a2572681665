//! One run, complete enough to be executed by another process on another machine.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use super::bugs::BugCheck;
use super::recipe::Expected;
use super::record::RunId;

#[derive(Serialize, Deserialize)]
pub struct Job {
    pub run: RunId,
    pub folder: PathBuf,
    pub command: Vec<String>,
    /// The version that the command's `java` must have.
    pub jdk: String,
    pub time_limit: u64,
    pub expected: Expected,
    pub inputs: Vec<Stamp>,
    #[serde(default)]
    pub bugs: Option<BugCheck>,
}

/// A cheap sign that a file is still the one whose digest went into the manifest.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Stamp {
    pub path: PathBuf,
    size: u64,
    /// In whole seconds, which is all that some network file systems agree on.
    modified: u64,
}

impl Stamp {
    pub fn of(path: &Path) -> Result<Self> {
        let metadata = path
            .metadata()
            .with_context(|| format!("cannot read {}", path.display()))?;
        let modified = metadata
            .modified()?
            .duration_since(SystemTime::UNIX_EPOCH)
            .unwrap_or_default();
        Ok(Self {
            path: path.to_owned(),
            size: metadata.len(),
            modified: modified.as_secs(),
        })
    }
}
