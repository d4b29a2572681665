//! Sharpening: seeks one test that kills each mutant, among the suite's and then among the sampled
//! trials, and adds what kills most for its size. The host carries out one order at a time.

mod candidate;

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use self::candidate::{Candidate, is_turn};
use crate::model::query::{Done, Order, Suite};

/// The suite grows by a third of its statements at most, or for kills by this many tests of its mean size.
const LEAST_TESTS: usize = 12;

/// Until it has that many, a test that kills may have this many statements whatever room is left.
/// Tests of getters make the mean size small, so a few real ones would take it all.
const ALWAYS_FITS: usize = 32;

/// Each mutant meets this many tests before a turn meets its first.
const TURNS_DELAY: usize = 2;

#[derive(Clone, Copy)]
enum Stage {
    Survey,
    InSuite,
    InSamples,
    Adding,
}

impl Stage {
    /// The share of the time by which it ends. The last runs over, since all would else be lost.
    fn until(self) -> f64 {
        match self {
            Self::Survey | Self::InSuite => 0.4,
            Self::InSamples => 0.75,
            Self::Adding => 1.25,
        }
    }
}

#[derive(Clone, Copy)]
enum Task {
    Observe(usize),
    Meet(usize, usize),
    Add(usize),
}

pub struct Sharpening {
    suite: Suite,
    stage: Stage,
    agenda: VecDeque<Task>,
    running: Option<Task>,
    candidates: BTreeMap<usize, Candidate>,
    claimed: BTreeSet<usize>,
    room: usize,
    /// The part of the room that only a test which kills may take.
    for_kills: usize,
    /// The added tests. Those that kill come first.
    added: usize,
}

impl Sharpening {
    pub fn new(suite: Suite) -> Self {
        let room =
            (suite.statements / 3).max(LEAST_TESTS * suite.statements.div_ceil(suite.tests.max(1)));
        Self {
            stage: Stage::Survey,
            agenda: (0..suite.tests).map(Task::Observe).collect(),
            running: None,
            candidates: BTreeMap::new(),
            claimed: BTreeSet::new(),
            room,
            for_kills: room - suite.statements / 3,
            added: 0,
            suite,
        }
    }

    /// Takes what came of the last order. `gone` is the share of the time that is used up.
    pub fn next(&mut self, gone: f64, done: Option<Done>) -> Option<Order> {
        if let (Some(task), Some(done)) = (self.running.take(), done) {
            self.learn(task, done);
        }
        loop {
            let Some(task) = (self.agenda.pop_front()).filter(|_| gone < self.stage.until()) else {
                self.advance()?;
                continue;
            };
            if let Some(order) = self.begin(task) {
                return Some(order);
            }
        }
    }

    /// None if the task has become needless.
    fn begin(&mut self, task: Task) -> Option<Order> {
        self.running = Some(task);
        match task {
            Task::Observe(test) => Some(Order::Observe(test)),
            Task::Meet(_, mutant) if self.claimed.contains(&mutant) => None,
            Task::Meet(test, mutant) => match self.candidates.get(&test) {
                Some(candidate) => candidate.is_fit().then_some(Order::Meet(test, mutant)),
                None => {
                    self.agenda.push_front(task);
                    self.begin(Task::Observe(test))
                }
            },
            Task::Add(test) => {
                let candidate = &self.candidates[&test];
                let (room, cost) = match candidate.kills_any() {
                    // The host shrinks it, and refuses it if it is still too long.
                    true if self.added < LEAST_TESTS => (self.room.max(ALWAYS_FITS), 0),
                    true => (self.room, candidate.cost()),
                    false => (self.room.saturating_sub(self.for_kills), candidate.cost()),
                };
                (cost <= room).then(|| Order::Add {
                    test,
                    facts: candidate.facts.clone(),
                    mutants: candidate.gain.iter().copied().collect(),
                    room,
                })
            }
        }
    }

    fn learn(&mut self, task: Task, done: Done) {
        match (task, done) {
            (Task::Observe(test), Done::Observed(seen)) => {
                let candidate = Candidate::new(test < self.suite.tests, seen);
                self.candidates.insert(test, candidate);
            }
            (Task::Meet(test, mutant), meeting) => self.meet(test, mutant, &meeting),
            (_, Done::Added(statements @ 1..)) => {
                self.room = self.room.saturating_sub(statements);
                self.added += 1;
            }
            _ => {}
        }
    }

    fn meet(&mut self, test: usize, mutant: usize, meeting: &Done) {
        let Some(candidate) = self.candidates.get_mut(&test) else {
            return;
        };
        let is_new = !candidate.is_in_suite && candidate.gain.is_empty();
        if candidate.claim(mutant, meeting) && self.claimed.insert(mutant) && is_new {
            // A further test costs statements, so it gets all the kills that it can.
            for &other in candidate.seen.infected.iter().rev() {
                self.agenda.push_front(Task::Meet(test, other));
            }
        }
    }

    fn advance(&mut self) -> Option<()> {
        (self.stage, self.agenda) = match self.stage {
            Stage::Survey => {
                let mut infecting = self.infecting();
                // To take a turn needs no further run. A test that throws hides what came of it.
                let returning = self.candidates.values().filter(|each| !each.seen.threw);
                let infected = returning.flat_map(|each| &each.seen.infected);
                self.claimed
                    .extend(infected.filter(|&&mutant| is_turn(mutant)));
                infecting.retain(|&mutant, _| !is_turn(mutant));
                (Stage::InSuite, in_rounds(infecting))
            }
            Stage::InSuite => {
                let samples = std::mem::take(&mut self.suite.samples);
                (Stage::InSamples, in_rounds(samples.into_iter().enumerate()))
            }
            Stage::InSamples => (Stage::Adding, self.best_first()),
            Stage::Adding => return None,
        };
        Some(())
    }

    /// For each mutant, the tests that infect it. One that throws shows little, and comes last.
    fn infecting(&self) -> BTreeMap<usize, Vec<usize>> {
        let mut tests: Vec<_> = self.candidates.iter().collect();
        tests.sort_by_key(|(_, candidate)| candidate.seen.threw);
        let mut queues = BTreeMap::<usize, Vec<usize>>::new();
        for (&test, candidate) in tests {
            for &mutant in &candidate.seen.infected {
                queues.entry(mutant).or_default().push(test);
            }
        }
        queues
    }

    fn best_first(&self) -> VecDeque<Task> {
        let mut useful: Vec<_> = self.candidates.iter().collect();
        useful.retain(|(_, candidate)| !candidate.gain.is_empty());
        useful.sort_by(|(_, one), (_, other)| {
            (other.kills_any().cmp(&one.kills_any()))
                .then(other.gain_for_cost().total_cmp(&one.gain_for_cost()))
        });
        useful.iter().map(|&(&test, _)| Task::Add(test)).collect()
    }
}

/// Each mutant meets its first test, then its second, so that none takes all the time.
fn in_rounds(queues: impl IntoIterator<Item = (usize, Vec<usize>)>) -> VecDeque<Task> {
    let mut meetings = Vec::new();
    for (mutant, tests) in queues {
        let rounds = tests.into_iter().enumerate();
        // Bits reversed, so that time which runs out has been spread over all of the class.
        let place = mutant.reverse_bits();
        let delay = if is_turn(mutant) { TURNS_DELAY } else { 0 };
        meetings
            .extend(rounds.map(|(round, test)| ((round + delay, place), Task::Meet(test, mutant))));
    }
    meetings.sort_by_key(|meeting| meeting.0);
    meetings.into_iter().map(|meeting| meeting.1).collect()
}
