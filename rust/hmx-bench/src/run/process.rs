//! Runs a command so that none of its descendants outlives the run, or this program.

use std::fs::File;
use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::process::{Pid, Signal, kill_process_group};

use super::stop::{POLL, Stop};
use crate::console::shell_command;
use crate::files::cannot_write;

#[derive(Debug, PartialEq)]
pub enum End {
    Exited(ExitStatus),
    TimedOut,
    Stopped,
}

/// A process group, led by a shell that kills the group when its standard input closes. The
/// kernel closes that pipe however this program ends, so even `kill -9` leaves no JVM behind.
struct Group(Child);

impl Group {
    fn start() -> io::Result<Self> {
        let mut leader = Command::new("/bin/sh");
        leader
            .args(["-c", "read -r _; kill -s KILL 0"])
            .process_group(0);
        leader
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .map(Self)
    }

    fn id(&self) -> Pid {
        Pid::from_child(&self.0)
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        // The leader is reaped last, so the group's id cannot have gone to another process.
        let _ = kill_process_group(self.id(), Signal::KILL);
        let _ = self.0.wait();
    }
}

/// Runs it in a folder, with all that it prints in a log that starts with the command.
pub fn run_logged(
    words: &[String],
    folder: &Path,
    log: &Path,
    seconds: u64,
    stop: &Stop,
) -> Result<End> {
    let output = File::create(log)
        .and_then(|mut file| writeln!(file, "{}", shell_command(words)).map(|()| file))
        .map_err(|error| cannot_write(log, error))?;
    let mut command = Command::new(&words[0]);
    command
        .args(&words[1..])
        .current_dir(folder)
        .stdout(output.try_clone()?)
        .stderr(output);
    run(&mut command, Duration::from_secs(seconds), stop)
        .with_context(|| format!("cannot start {}; runs need a full JDK", words[0]))
}

fn run(command: &mut Command, limit: Duration, stop: &Stop) -> io::Result<End> {
    let group = Group::start()?;
    let mut child = command
        .process_group(group.id().as_raw_nonzero().get())
        .stdin(Stdio::null())
        .spawn()?;
    let start = Instant::now();
    let end = loop {
        match child.try_wait()? {
            Some(status) => break End::Exited(status),
            None if stop.requested() => break End::Stopped,
            None if start.elapsed() >= limit => break End::TimedOut,
            None => std::thread::sleep(POLL),
        }
    };
    drop(group);
    child.wait()?;
    Ok(end)
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;

    /// Returns only when every process that inherited the pipe is gone.
    fn run_with_descendant(then: &str, limit: Duration) -> (End, String) {
        let (mut reader, writer) = io::pipe().unwrap();
        let mut command = Command::new("sh");
        command
            .args(["-c", &format!("(sleep 20; echo survived) & {then}")])
            .stdout(writer);
        let end = run(&mut command, limit, &Stop::default()).unwrap();
        drop(command);
        let mut output = String::new();
        reader.read_to_string(&mut output).unwrap();
        (end, output)
    }

    #[test]
    fn the_time_limit_ends_descendants_too() {
        assert_eq!(
            run_with_descendant("wait", Duration::from_millis(200)),
            (End::TimedOut, String::new())
        );
    }

    #[test]
    fn descendants_end_with_their_parent() {
        assert_eq!(
            run_with_descendant("exit 0", Duration::from_secs(60)),
            (End::Exited(ExitStatus::default()), String::new())
        );
    }
}
