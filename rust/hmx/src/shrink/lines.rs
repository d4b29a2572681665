//! Passes that take statements away.

use super::step::{Asked, Step};

/// A statement goes, with all that use it. The last call never goes with another: it is the test.
pub fn remove(step: &mut Step, line: usize) -> Asked<()> {
    let lines = &step.subject.lines;
    let mut version = step.shrunk.clone();
    let last = version.is_dropped.iter().rposition(|dropped| !dropped);
    if version.is_dropped[line] {
        return Ok(());
    }
    // A line that was bypassed hands on what it uses.
    let mut is_gone = vec![false; lines.len()];
    for later in line..lines.len() {
        is_gone[later] = if step.shrunk.is_dropped[later] {
            lines[later].stand_in.is_some_and(|other| is_gone[other])
        } else {
            later == line || lines[later].uses.iter().any(|&used| is_gone[used])
        };
        version.is_dropped[later] |= is_gone[later];
    }
    let takes_last = last.is_some_and(|last| last != line && is_gone[last]);
    if !takes_last && version.is_dropped.contains(&false) {
        step.attempt(version)?;
    }
    Ok(())
}

/// An object that is made from another of its type gives way to that.
pub fn bypass(step: &mut Step, line: usize) -> Asked<()> {
    let mut version = step.shrunk.clone();
    let is_last = !version.is_dropped[line + 1..].contains(&false);
    if step.subject.lines[line].stand_in.is_some() && !version.is_dropped[line] && !is_last {
        version.is_dropped[line] = true;
        step.attempt(version)?;
    }
    Ok(())
}
