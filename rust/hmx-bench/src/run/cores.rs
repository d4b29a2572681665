//! Shares this machine's cores among the runs that go side by side.

use std::num::NonZeroUsize;
use std::thread;

use anyhow::{Result, ensure};

pub fn count() -> NonZeroUsize {
    thread::available_parallelism().unwrap_or(NonZeroUsize::MIN)
}

/// As many equal sets of the cores that this process may use.
pub fn shares(workers: usize) -> Result<Vec<Vec<usize>>> {
    divide(&affinity::allowed()?, workers)
}

pub use affinity::keep_to;

fn divide(cores: &[usize], workers: usize) -> Result<Vec<Vec<usize>>> {
    ensure!(
        workers <= cores.len(),
        "--pin needs a core for each of {workers} jobs, and there are {}; lower --jobs",
        cores.len()
    );
    let sets = cores.chunks_exact(cores.len() / workers);
    Ok(sets.take(workers).map(<[usize]>::to_vec).collect())
}

#[cfg(target_os = "linux")]
mod affinity {
    use anyhow::{Context, Result};
    use rustix::thread::{CpuSet, sched_getaffinity, sched_setaffinity};

    pub fn allowed() -> Result<Vec<usize>> {
        let set = sched_getaffinity(None).context("cannot list the cores; leave out --pin")?;
        Ok((0..CpuSet::MAX_CPU)
            .filter(|&core| set.is_set(core))
            .collect())
    }

    /// Confines this thread, and so every process that it starts.
    pub fn keep_to(cores: &[usize]) -> Result<()> {
        let mut set = CpuSet::new();
        cores.iter().for_each(|&core| set.set(core));
        sched_setaffinity(None, &set).context("cannot keep a run to its cores; leave out --pin")
    }
}

#[cfg(not(target_os = "linux"))]
mod affinity {
    use anyhow::{Result, bail};

    pub fn allowed() -> Result<Vec<usize>> {
        bail!("--pin works only on Linux; leave it out")
    }

    pub fn keep_to(_: &[usize]) -> Result<()> {
        allowed().map(drop)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_worker_gets_as_many_cores_of_its_own() {
        assert_eq!(divide(&[0, 1, 4, 5, 7], 2).unwrap(), [[0, 1], [4, 5]]);
        assert_eq!(divide(&[0, 1, 4, 5, 7], 3).unwrap(), [[0], [1], [4]]);
        let refusal = divide(&[0], 2).unwrap_err().to_string();
        assert!(refusal.contains("lower --jobs"));
    }
}
