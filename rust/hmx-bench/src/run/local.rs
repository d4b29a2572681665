//! Executes runs on this machine, several at a time and in the planned order.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use anyhow::Result;

use super::plan::Plan;
use super::record::{Record, RunId};
use super::stop::Stop;
use super::{cores, runner};

/// With `shares`, each worker keeps to its own cores.
pub fn execute(
    plan: &Plan,
    runs: &[RunId],
    workers: usize,
    shares: Option<&[Vec<usize>]>,
    stop: &Stop,
    finished: &mut impl FnMut(Record) -> Result<()>,
) -> Result<()> {
    let next = &AtomicUsize::new(0);
    let (sender, results) = mpsc::channel();
    thread::scope(|scope| {
        for (worker, sender) in vec![sender; workers].into_iter().enumerate() {
            scope.spawn(move || {
                while let Some(run) = runs
                    .get(next.fetch_add(1, Ordering::Relaxed))
                    .filter(|_| !stop.requested())
                {
                    let result = shares
                        .map_or(Ok(()), |shares| cores::keep_to(&shares[worker]))
                        .and_then(|()| runner::execute(&plan.job(run), stop))
                        .inspect_err(|_| stop.request());
                    let _ = sender.send(result);
                }
            });
        }
        // Receives to the end even after an error, so that every run that did finish is reported.
        let mut outcome = Ok(());
        for result in results {
            let handled = result.and_then(|record| record.map_or(Ok(()), &mut *finished));
            outcome = outcome.and(handled.inspect_err(|_| stop.request()));
        }
        outcome
    })
}
