//! Shrinking: makes each test smaller and plainer, while the suite keeps what it covers and kills.
//! The host runs one attempt at a time.

mod lines;
mod numbers;
mod reduction;
mod step;
mod texts;

use std::collections::{BTreeMap, BTreeSet};

use self::reduction::Reduction;
use crate::model::shrinking::{Attempt, Shrunk, Subject, Verdict};

/// A test may give up a feat that this many others have. A kill may yet hide behind any feat.
const SPARE_HOLDERS: usize = 2;

/// Besides its hard kills, a test proves this many: those that the fewest tests infect.
const MOST_EASY_KILLS: usize = 16;

/// Kills take a run each, so only the few that a version has lost are checked at every attempt.
const WITNESSES_A_LOSS: usize = 3;
const MOST_LOSSES: usize = 10;

/// A test may take this many times its even share of the time that is left.
const TIME_SHARES: f64 = 2.0;

pub struct Shrinking {
    subjects: Vec<Subject>,
    /// The last is next. Those with the least to lose come first, and leave their time to the others.
    waiting: Vec<usize>,
    holders: BTreeMap<usize, usize>,
    current: Option<Job>,
}

struct Job {
    test: usize,
    reduction: Reduction,
    needed: Vec<usize>,
    witnesses: Vec<usize>,
    losses: usize,
    until: f64,
    is_final: bool,
}

impl Shrinking {
    pub fn new(subjects: Vec<Subject>) -> Self {
        let mut holders = BTreeMap::new();
        for &feat in subjects.iter().flat_map(|subject| &subject.feats) {
            *holders.entry(feat).or_default() += 1;
        }
        let mut waiting: Vec<usize> = (0..subjects.len()).collect();
        waiting.sort_by_key(|&test| std::cmp::Reverse(bulk(&subjects[test])));
        Self {
            subjects,
            waiting,
            holders,
            current: None,
        }
    }

    /// Takes the verdict on the last attempt. `gone` is the share of the time that is used up.
    pub fn next(&mut self, gone: f64, verdict: Option<Verdict>) -> Option<Attempt> {
        if let Some(verdict) = verdict {
            self.learn(gone, &verdict);
        }
        loop {
            let mut job = match self.current.take() {
                Some(job) => job,
                None => self.begin(gone)?,
            };
            let subject = &self.subjects[job.test];
            let proposal = (gone < job.until).then(|| job.reduction.propose(subject));
            let (shrunk, feats, kills) = match proposal.flatten() {
                Some(shrunk) => (shrunk, job.needed.clone(), job.witnesses.clone()),
                None if *job.reduction.best() == Shrunk::whole(subject) => continue,
                None => {
                    job.is_final = true;
                    let best = job.reduction.best().clone();
                    (best, subject.feats.clone(), self.kills_to_prove(subject))
                }
            };
            let (test, is_final) = (job.test, job.is_final);
            self.current = Some(job);
            return Some(Attempt {
                test,
                shrunk,
                feats,
                kills,
                is_final,
            });
        }
    }

    fn begin(&mut self, gone: f64) -> Option<Job> {
        let until = self.deadline(gone, self.waiting.len());
        let test = self.waiting.pop().filter(|_| gone < 1.0)?;
        let subject = &self.subjects[test];
        let kills: BTreeSet<usize> = subject.kills.iter().copied().collect();
        let mut needed = subject.feats.clone();
        needed.retain(|feat| self.holders[feat] <= SPARE_HOLDERS || kills.contains(feat));
        Some(Job {
            test,
            reduction: Reduction::new(subject),
            needed,
            witnesses: Vec::new(),
            losses: 0,
            until,
            is_final: false,
        })
    }

    fn deadline(&self, gone: f64, tests: usize) -> f64 {
        gone + (1.0 - gone) * (TIME_SHARES / tests.max(1) as f64).min(1.0)
    }

    fn learn(&mut self, gone: f64, verdict: &Verdict) {
        let Some(mut job) = self.current.take() else {
            return;
        };
        if !job.is_final {
            job.reduction.learn(verdict.holds);
        } else if verdict.holds {
            for feat in &verdict.lost_feats {
                self.holders
                    .entry(*feat)
                    .and_modify(|count| *count = count.saturating_sub(1));
            }
            return;
        } else if verdict.lost_kills.is_empty() || job.losses == MOST_LOSSES {
            return;
        } else {
            job.witnesses
                .extend(verdict.lost_kills.iter().take(WITNESSES_A_LOSS));
            job.losses += 1;
            job.is_final = false;
            job.until = self.deadline(gone, self.waiting.len() + 1);
            job.reduction.restart(&self.subjects[job.test]);
        }
        self.current = Some(job);
    }

    fn kills_to_prove(&self, subject: &Subject) -> Vec<usize> {
        let mut easy = subject.kills.clone();
        easy.retain(|kill| !subject.hard_kills.contains(kill));
        easy.sort_by_key(|kill| self.holders.get(kill));
        easy.truncate(MOST_EASY_KILLS);
        [subject.hard_kills.clone(), easy].concat()
    }
}

fn bulk(subject: &Subject) -> usize {
    let values = subject.literals.iter();
    let units = values.map(|literal| literal.value.units().map_or(1, <[u16]>::len));
    subject.lines.len() + units.sum::<usize>()
}
