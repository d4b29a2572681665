//! Trials: variations of leads that the host runs, but does not evaluate.
//!
//! Evaluating a test against every goal costs the host many times what running it does,
//! and one exception ends it. So variations are tried here first, and only the few that cover
//! something become offspring.

mod follow;
mod recipes;

use std::collections::VecDeque;
use std::sync::Arc;

use rand::RngExt;

use self::follow::FollowUp;
use crate::extended::choice::Used;
use crate::extended::choice::odds::Odds;
use crate::extended::choice::pace::Pace;
use crate::extended::memory::hazards::SLOW;
use crate::extended::memory::lead::{Lead, effort};
use crate::extended::parts::sketch::Sketch;
use crate::extended::parts::variant::Variant;
use crate::extended::solve::numbers::Slope;
use crate::extended::values::{Experience, Maker};
use crate::extended::variations::{Aim, BUILD, SOLVE, VARIATIONS, Variation};
use crate::model::draft::Draft;
use crate::model::{Goal, Question, Report, Request, Test, Trial};
use crate::{Random, Settings};

const MOST_A_ROUND: usize = 256;
const MOST_FOLLOW_UPS: usize = 512;
const ATTEMPTS: usize = 8;
/// The share of leads that are picked for an untaken branch. The others just got somewhere new.
const AIMED_SHARE: f64 = 0.6;
/// The share of trials that are followed up though they bring no news.
const WATCHED_SHARE: f64 = 0.15;
/// The chance that a trial is run though it has a number that was slow before.
const DARING: f64 = 0.01;
/// A trial that takes more microseconds has run away.
const RUNAWAY: u32 = 100_000;
/// A longer trial would not be worth its place in a suite.
const LONGEST_SAMPLED: usize = 64;

/// A trial that the host is running.
struct Attempt {
    sketch: Sketch,
    /// None for a call of a find, which is tried as it is.
    parent: Option<Arc<Lead>>,
    goal: Option<Goal>,
    used: Vec<Used>,
    slope: Option<Slope>,
    /// How many more trials may follow from this one without news.
    chances: u32,
}

pub struct Trials {
    odds: Odds<Variation>,
    pub pace: Pace,
    running: Vec<Attempt>,
    follow_ups: VecDeque<FollowUp>,
}

impl Default for Trials {
    fn default() -> Self {
        Self {
            odds: Odds::new(VARIATIONS),
            pace: Pace::default(),
            running: Vec::new(),
            follow_ups: VecDeque::new(),
        }
    }
}

impl Trials {
    pub fn counts(&self) -> impl Iterator<Item = String> {
        self.odds.counts()
    }

    /// Up to a third of a round is for finds, and up to two thirds for them and follow-ups.
    pub fn plan(
        &mut self,
        count: usize,
        experience: &mut Experience,
        settings: &Settings,
        rng: &mut Random,
    ) -> Vec<Trial> {
        let count = count.min(MOST_A_ROUND);
        let untried = &mut experience.memory.finds.untried;
        let first = untried.drain(..untried.len().min(count.div_ceil(3)));
        self.running = first
            .map(|sketch| Attempt {
                sketch,
                parent: None,
                goal: None,
                used: Vec::new(),
                slope: None,
                chances: 1,
            })
            .collect();
        while self.running.len() < count * 2 / 3
            && let Some(follow_up) = self.follow_ups.pop_back()
        {
            self.running
                .extend(follow_up.attempt(Maker::new(experience, settings, rng)));
        }
        for _ in self.running.len()..count {
            let attempt = self.vary(experience, settings, rng);
            self.running.extend(attempt);
        }
        self.running.retain(|attempt| {
            let fits =
                attempt.parent.is_none() || attempt.sketch.steps.len() <= settings.longest_trial();
            fits && (!experience.memory.hazards.loom_in(&attempt.sketch) || rng.random_bool(DARING))
        });
        let empty = Test::default();
        let trials = self.running.iter().map(|attempt| {
            let mut draft = Draft::new(&empty);
            attempt.sketch.write(&mut draft);
            Trial {
                watched: attempt.chances > 0 || attempt.slope.is_some(),
                ticket: ticket(&attempt.sketch, rng),
                edits: draft.edits(),
            }
        });
        trials.collect()
    }

    pub fn learn(&mut self, request: &Request, experience: &mut Experience, rng: &mut Random) {
        let mut running = std::mem::take(&mut self.running).into_iter();
        for (place, (report, attempt)) in request.reports.iter().zip(&mut running).enumerate() {
            for &used in &attempt.used {
                experience.odds.credit(used, report.news);
                if let Used::Variation(index) = used {
                    self.odds.credit(index, report.news);
                }
            }
            let memory = &mut experience.memory;
            recipes::judge(&attempt.sketch, &attempt.used, report, memory);
            if let Some(goal) = attempt.goal {
                memory.frontier.charge(goal, effort(report.micros) - 1);
            }
            if report.micros >= SLOW {
                memory.hazards.blame(
                    &attempt.sketch,
                    attempt.parent.as_ref().map(|parent| &parent.sketch),
                );
            }
            if let (Some(parent), RUNAWAY..) = (&attempt.parent, report.micros) {
                memory.corpus.remove(parent);
                memory.frontier.remove(parent);
                self.follow_ups.retain(|each| !each.is_of(parent));
            }
            let questions = request.questions.iter().filter(|each| each.0 == place);
            let questions = questions.map(|(_, question)| question.clone()).collect();
            let Some(lead) = lead(&attempt, report, questions) else {
                self.pace.count(false);
                continue;
            };
            // The host has judged that a find's call did something new, though no branch may show it.
            let news = report.news || attempt.parent.is_none();
            self.pace.count(memory.keep(&lead, &report.marks, news));
            self.follow_ups
                .extend(follow::after(attempt, &lead, report.news, rng));
            self.follow_ups
                .drain(..self.follow_ups.len().saturating_sub(MOST_FOLLOW_UPS));
        }
        // The round was cut short. A variation is easily made again, but a find is not.
        let unrun = running.filter(|attempt| attempt.parent.is_none());
        experience
            .memory
            .finds
            .untried
            .extend(unrun.map(|attempt| attempt.sketch));
    }

    fn vary(
        &self,
        experience: &mut Experience,
        settings: &Settings,
        rng: &mut Random,
    ) -> Option<Attempt> {
        let memory = &mut experience.memory;
        let aimed = memory
            .frontier
            .pick(rng)
            .filter(|_| rng.random_bool(AIMED_SHARE));
        let (goal, lead) = match aimed.map(|(goal, lead)| (goal, Arc::clone(lead))) {
            Some((goal, lead)) => {
                memory.frontier.charge(goal, 1);
                (Some(goal), lead)
            }
            None => (None, memory.corpus.pick(rng)?),
        };
        let mut variant = Variant::new(&lead.sketch);
        let mut aim = Aim {
            lead: &lead,
            goal,
            maker: Maker::new(experience, settings, rng),
            slope: None,
            is_fresh: false,
        };
        self.vary_once(&mut variant, &mut aim)?;
        // Mostly one change, which disturbs a lead least. A slope must be the only one.
        while aim.slope.is_none() && aim.maker.rng.random_ratio(1, 3) {
            self.vary_once(&mut variant, &mut aim);
            aim.slope = None;
        }
        let Aim {
            maker,
            slope,
            is_fresh,
            ..
        } = aim;
        let chances = if is_fresh || maker.rng.random_bool(WATCHED_SHARE) {
            follow::CHANCES
        } else {
            0
        };
        Some(Attempt {
            sketch: variant.finish(),
            used: maker.used,
            parent: Some(lead),
            goal,
            slope,
            chances,
        })
    }

    fn vary_once(&self, variant: &mut Variant, aim: &mut Aim) -> Option<()> {
        let index = (0..ATTEMPTS).find_map(|_| {
            // A null is the likeliest cause of an exception.
            let (index, vary) = if aim.lead.threw && aim.lead.nulls != 0 && aim.maker.rng.random() {
                (BUILD, &VARIATIONS[BUILD].operator)
            } else {
                self.odds.pick(aim.maker.rng)
            };
            variant
                .attempt(|variant| vary(variant, aim))
                .map(|()| index)
        })?;
        aim.maker.used.push(Used::Variation(index));
        Some(())
    }
}

/// Short trials tend to draw low ones. A trial has one for all mutants, so those share their samples.
fn ticket(sketch: &Sketch, rng: &mut Random) -> f64 {
    match sketch.steps.len() {
        length @ ..=LONGEST_SAMPLED => rng.random::<f64>() * length as f64,
        _ => f64::INFINITY,
    }
}

/// A trial ends with the step that threw. One that did not count, or told nothing, gives no lead.
fn lead(attempt: &Attempt, report: &Report, questions: Vec<Question>) -> Option<Arc<Lead>> {
    let sketch = &attempt.sketch;
    let last = report.completed.min(sketch.last());
    let tells = report.news
        || !report.marks.is_empty()
        || !report.comparisons.is_empty()
        || !questions.is_empty();
    let is_usable = tells || (attempt.parent.is_none() && report.completed > sketch.last());
    (is_usable && sketch.steps[last].is_call()).then(|| {
        Arc::new(Lead {
            sketch: Sketch {
                steps: sketch.steps[..=last].to_vec(),
            },
            comparisons: report.comparisons.clone(),
            threw: report.completed == last,
            micros: report.micros,
            nulls: report.nulls,
            questions,
        })
    })
}
