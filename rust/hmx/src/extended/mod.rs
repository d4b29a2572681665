//! The extended preset: trials find data that covers new goals, and each offspring gets one move.
//!
//! A module uses only those before it: `parts`, `choice`, `memory`, `values`, `solve`,
//! `variations`, `trials`, `moves`.

pub mod choice;
pub mod memory;
pub mod moves;
pub mod parts;
pub mod solve;
pub mod trials;
pub mod values;
pub mod variations;

use rand::RngExt;

use self::choice::odds::Odds;
use self::memory::records::Records;
use self::moves::aim::{self, Room};
use self::moves::{MOVES, Move, STOCK};
use self::trials::Trials;
use self::values::{Experience, Maker};
use crate::model::draft::Draft;
use crate::model::{Edit, Outcome, Reply, Request, Test};
use crate::{Random, Settings};

/// While proofs wait, this share of the offspring carries them to the host.
const PROOF_SHARE: f64 = 0.8;
/// Many, since `stock` may be the likeliest move, and it is too late for that.
const ATTEMPTS: usize = 12;
/// The share of a suite's tests that get a move, where an archive keeps what they covered.
const SUITE_SHARE: f64 = 0.5;

#[derive(Clone, Copy, PartialEq)]
enum Plan {
    /// The host's crossover and nothing else: `data_crossover_prop` ruled HMX out.
    Untouched,
    /// The host's crossover, less some slow calls.
    Stock,
    Moves,
}

pub struct Extended {
    moves: Odds<Move>,
    experience: Experience,
    trials: Trials,
    /// For the coming pair. It is made ahead, since the host's crossover runs before the request.
    plan: Plan,
    /// The moves that went into each of the last two offspring.
    awaiting: [Vec<usize>; 2],
}

impl Default for Extended {
    fn default() -> Self {
        Self {
            moves: Odds::new(MOVES),
            experience: Experience::default(),
            trials: Trials::default(),
            plan: Plan::Untouched,
            awaiting: Default::default(),
        }
    }
}

impl Extended {
    pub fn cross(&mut self, request: &Request, settings: &Settings, rng: &mut Random) -> Reply {
        // Reports first, since the host's tests have run after those trials.
        self.trials.learn(request, &mut self.experience, rng);
        self.experience
            .memory
            .take(request, settings.max_statements);
        let mut reply = Reply {
            forgotten: self.experience.memory.finds.sweep(),
            ..Reply::default()
        };
        if request.trials > 0 {
            reply.trials = self
                .trials
                .plan(request.trials, &mut self.experience, settings, rng);
        } else {
            self.credit(request.outcomes);
            reply.tests = match self.plan {
                Plan::Untouched => Vec::new(),
                Plan::Stock => self.thin(request, rng),
                Plan::Moves => self.edit(request, settings, rng),
            };
            self.plan = self.next_plan(request, settings, rng);
        }
        reply.wishes = self.experience.memory.cookbook.wishes();
        // Between suites the host's crossover moves whole tests and loses nothing, so it always runs.
        reply.stock_step_next = request.suites || self.plan != Plan::Moves;
        reply.pace = self.trials.pace.get() * settings.data_probability;
        reply
    }

    pub fn records(&mut self) -> &mut Records {
        &mut self.experience.memory.records
    }

    pub fn counts(&self) -> String {
        let counts = (self.moves.counts())
            .chain(self.trials.counts())
            .chain(self.experience.odds.counts());
        counts.collect::<Vec<_>>().join(";")
    }

    fn next_plan(&self, request: &Request, settings: &Settings, rng: &mut Random) -> Plan {
        let memory = &self.experience.memory;
        if !rng.random_bool(settings.data_probability) {
            Plan::Untouched
        } else if !request.suites
            && memory.proofs.is_empty()
            && (memory.corpus.any(rng).is_none() || self.moves.pick(rng).0 == STOCK)
        {
            Plan::Stock
        } else {
            Plan::Moves
        }
    }

    fn prove(&mut self, test: &Test, settings: &Settings) -> Option<Vec<Edit>> {
        let (mut draft, mut room) = (Draft::new(test), Room::new(settings.max_statements));
        aim::fill(
            &mut draft,
            self.experience.memory.proofs.take(|lead| room.admits(lead)),
        )?;
        Some(draft.edits())
    }

    fn thin(&mut self, request: &Request, rng: &mut Random) -> Vec<(usize, Vec<Edit>)> {
        self.awaiting = [vec![STOCK], vec![STOCK]];
        let thinned = request.offspring.iter().flatten().map(|test| {
            let mut draft = Draft::new(test);
            self.experience.memory.costs.thin(&mut draft, rng);
            draft.edits()
        });
        thinned.enumerate().collect()
    }

    fn edit(
        &mut self,
        request: &Request,
        settings: &Settings,
        rng: &mut Random,
    ) -> Vec<(usize, Vec<Edit>)> {
        let tests = (request.offspring.iter().enumerate())
            .flat_map(|(side, tests)| tests.iter().map(move |test| (side, test)));
        // Without an archive a suite must keep its own fitness up, so about one of its tests changes.
        let share = match (request.suites, request.archive) {
            (false, _) => 1.0,
            (true, true) => SUITE_SHARE,
            (true, false) => 2.0 / tests.clone().count().max(2) as f64,
        };
        let mut edited = Vec::new();
        for (place, (side, test)) in tests.enumerate() {
            if !rng.random_bool(share) {
                continue;
            }
            self.experience.memory.bank.take_values(test.reached());
            if rng.random_bool(PROOF_SHARE)
                && let Some(edits) = self.prove(test, settings)
            {
                edited.push((place, edits));
                continue;
            }
            let mut maker = Maker::new(&self.experience, settings, rng);
            if let Some((index, edits)) =
                (0..ATTEMPTS).find_map(|_| make_move(&self.moves, test, &mut maker))
            {
                self.awaiting[side].push(index);
                edited.push((place, edits));
            }
        }
        edited
    }

    fn credit(&mut self, outcomes: [Outcome; 2]) {
        for (moves, outcome) in std::mem::take(&mut self.awaiting).into_iter().zip(outcomes) {
            for index in moves.into_iter().filter(|_| outcome != Outcome::Unknown) {
                self.moves.credit(index, outcome == Outcome::CoveredMore);
            }
        }
    }
}

fn make_move(moves: &Odds<Move>, test: &Test, maker: &mut Maker) -> Option<(usize, Vec<Edit>)> {
    let (index, make) = moves.pick(maker.rng);
    let mut draft = Draft::new(test);
    make(&mut draft, maker)?;
    maker.memory().costs.thin(&mut draft, maker.rng);
    Some((index, draft.edits()))
}
