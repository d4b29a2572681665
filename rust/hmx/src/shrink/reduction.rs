//! Runs the passes over one test, until none gains.

use std::cmp::Reverse;

use super::step::{Asked, Pending, Step};
use super::{lines, numbers, texts};
use crate::model::shrinking::{Shrunk, Subject};

const MOST_ROUNDS: usize = 3;
const MOST_ATTEMPTS_A_STEP: usize = 120;

type Pass = fn(&mut Step, usize) -> Asked<()>;

pub struct Reduction {
    /// The last is next.
    agenda: Vec<(Pass, usize)>,
    rounds: usize,
    at_round_start: Shrunk,
    at_step_start: Shrunk,
    verdicts: Vec<bool>,
    best: Shrunk,
    pending: Option<Shrunk>,
    /// What failed once fails again, also after a restart, which only asks for more.
    failed: Vec<Shrunk>,
}

impl Reduction {
    pub fn new(subject: &Subject) -> Self {
        let whole = Shrunk::whole(subject);
        Self {
            agenda: agenda(subject),
            rounds: 1,
            at_round_start: whole.clone(),
            at_step_start: whole.clone(),
            verdicts: Vec::new(),
            best: whole,
            pending: None,
            failed: Vec::new(),
        }
    }

    pub fn restart(&mut self, subject: &Subject) {
        let failed = std::mem::take(&mut self.failed);
        *self = Self {
            failed,
            ..Self::new(subject)
        };
    }

    pub fn best(&self) -> &Shrunk {
        &self.best
    }

    pub fn propose(&mut self, subject: &Subject) -> Option<Shrunk> {
        loop {
            if self.agenda.is_empty() {
                if self.best == self.at_round_start || self.rounds == MOST_ROUNDS {
                    return None;
                }
                self.rounds += 1;
                self.at_round_start = self.best.clone();
                self.agenda = agenda(subject);
            }
            let &(pass, place) = self.agenda.last()?;
            let mut step = Step::new(subject, self.at_step_start.clone(), &self.verdicts);
            match pass(&mut step, place) {
                Err(Pending(version)) if self.verdicts.len() < MOST_ATTEMPTS_A_STEP => {
                    if !self.failed.contains(&version) {
                        self.pending = Some(version.clone());
                        return Some(version);
                    }
                    self.verdicts.push(false);
                }
                _ => {
                    self.agenda.pop();
                    self.verdicts.clear();
                    self.at_step_start = self.best.clone();
                }
            }
        }
    }

    pub fn learn(&mut self, holds: bool) {
        if let Some(version) = self.pending.take() {
            self.verdicts.push(holds);
            if holds {
                self.best = version;
            } else {
                self.failed.push(version);
            }
        }
    }
}

/// Time may run out, so what gains most for an attempt comes first.
fn agenda(subject: &Subject) -> Vec<(Pass, usize)> {
    let mut literals: Vec<usize> = (0..subject.literals.len()).collect();
    literals.sort_by_key(|&i| Reverse(subject.literals[i].value.units().map(<[u16]>::len)));
    let lines: Vec<usize> = (0..subject.lines.len()).rev().collect();
    let passes: [(Pass, &[usize]); 6] = [
        (texts::name, &literals),
        (lines::remove, &lines),
        (texts::shorten, &literals),
        (numbers::lessen, &literals),
        (texts::respell, &literals),
        (lines::bypass, &lines),
    ];
    (passes.into_iter())
        .flat_map(|(pass, places)| places.iter().map(move |&place| (pass, place)))
        .rev()
        .collect()
}
