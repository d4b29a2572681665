//! The limits that a cluster's configuration sets for everyone.

use anyhow::{Context, Result};

use super::commands::call;

/// Every task reads its whole array's file, and sites often cap a user's queue near this size.
const LARGEST_ARRAY: usize = 1000;

#[derive(Debug, PartialEq)]
pub struct Limits {
    pub(super) array_size: usize,
    /// The most tasks that we keep in the queue; the rest follow as it drains.
    pub(super) queue_size: usize,
}

impl Limits {
    pub fn of_cluster() -> Result<Self> {
        Self::from_config(&call("scontrol", &["show", "config"])?)
    }

    fn from_config(config: &str) -> Result<Self> {
        let setting = |key: &str| {
            let value = config.split_once(key)?.1.trim_start_matches([' ', '=']);
            value
                .split(|c: char| !c.is_ascii_digit())
                .next()?
                .parse::<usize>()
                .ok()
        };
        let limit = setting("MaxArraySize")
            .filter(|size| *size > 0)
            .context("this cluster allows no job arrays; its MaxArraySize must be above 0")?;
        // Half of the controller's job table stays free for other users.
        let queue_size = setting("MaxJobCount").map_or(LARGEST_ARRAY, |jobs| (jobs / 2).max(1));
        let array_size = limit
            .min(setting("max_array_tasks").unwrap_or(limit))
            .min(queue_size)
            .clamp(1, LARGEST_ARRAY);
        Ok(Self {
            array_size,
            queue_size,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arrays_stay_under_every_limit() {
        let array_size = |config| {
            Limits::from_config(config)
                .map(|limits| limits.array_size)
                .ok()
        };
        assert_eq!(
            array_size("MaxArraySize            = 1001\nMaxJobCount             = 10000\n"),
            Some(1000)
        );
        assert_eq!(
            array_size("MaxArraySize = 4\nMaxJobCount = 10000\n"),
            Some(4)
        );
        assert_eq!(
            array_size("MaxArraySize = 1001\nMaxJobCount = 100\n"),
            Some(50)
        );
        assert_eq!(
            array_size(
                "MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=30,bf_continue\n"
            ),
            Some(30)
        );
        assert_eq!(array_size("MaxArraySize = 0\n"), None);
    }
}
