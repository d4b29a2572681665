//! The extended preset: each offspring gets one move, and the odds follow what covers new goals.

pub mod choice;
pub mod memory;
pub mod moves;
pub mod parts;
pub mod values;

use rand::RngExt;

use self::choice::Used;
use self::choice::odds::Odds;
use self::moves::breeder::{Breeder, Experience};
use self::moves::{MOVES, Move, STOCK};
use self::values::ValueOdds;
use crate::model::draft::Draft;
use crate::model::{Edit, Outcome, Reply, Request, Test};
use crate::paper::pairing;
use crate::{Random, Settings};

/// Many, since the likeliest move finds nothing to do once every branch in reach is taken.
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
    /// For the coming pair. It is made ahead, since the host's crossover runs before the request.
    plan: Plan,
    /// What went into each of the last two offspring.
    awaiting: [Vec<Used>; 2],
}

impl Default for Extended {
    fn default() -> Self {
        Self {
            moves: Odds::new(MOVES),
            experience: Experience::default(),
            plan: Plan::Untouched,
            awaiting: Default::default(),
        }
    }
}

impl Extended {
    pub fn cross(&mut self, request: &Request, settings: &Settings, rng: &mut Random) -> Reply {
        self.credit(request.outcomes);
        self.experience.memory.bank.take_constants(request);
        self.experience.memory.costs.take(&request.calls);
        for find in &request.finds {
            self.experience.memory.bank.take_values(&find.test);
        }
        let forgotten = self.experience.memory.frontier.take(&request.finds);
        let tests = match self.plan {
            Plan::Untouched => Vec::new(),
            Plan::Stock => self.thin(request, rng),
            Plan::Moves => self.edit(request, settings, rng),
        };
        self.plan = if !rng.random_bool(settings.data_probability) {
            Plan::Untouched
        } else if !request.suites && self.moves.pick(rng).0 == STOCK {
            Plan::Stock
        } else {
            Plan::Moves
        };
        // Between suites the host's crossover moves whole tests and loses nothing, so it always runs.
        Reply {
            stock_step_next: request.suites || self.plan != Plan::Moves,
            tests,
            forgotten,
        }
    }

    pub fn counts(&self) -> String {
        let ValueOdds {
            donors,
            strings,
            numbers,
        } = &self.experience.odds;
        let counts = self
            .moves
            .counts()
            .chain(donors.counts())
            .chain(strings.counts())
            .chain(numbers.counts());
        counts.collect::<Vec<_>>().join(";")
    }

    fn thin(&mut self, request: &Request, rng: &mut Random) -> Vec<(usize, Vec<Edit>)> {
        self.awaiting = [vec![Used::Move(STOCK)], vec![Used::Move(STOCK)]];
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
        let originals: Vec<&Test> = request.offspring.iter().flatten().collect();
        let mut met = vec![false; originals.len()];
        let mut tests = Vec::new();
        // Without an archive a suite must keep its own fitness up, so about one of its tests changes.
        let share = if request.archive {
            SUITE_SHARE
        } else {
            2.0 / originals.len().max(2) as f64
        };
        for (a, b) in pairing::pairs(request, rng) {
            for (side, own, mate) in [(0, a, b), (1, b, a)] {
                if std::mem::replace(&mut met[own], true)
                    || (request.suites && !rng.random_bool(share))
                {
                    continue;
                }
                self.experience.memory.bank.take_values(originals[own]);
                let parents = [own, mate].map(|test| (test, originals[test]));
                let mut breeder = Breeder::new(parents, &self.experience, settings, rng);
                if let Some(edits) =
                    (0..ATTEMPTS).find_map(|_| make_move(&self.moves, &mut breeder))
                {
                    self.awaiting[side].append(&mut breeder.used);
                    tests.push((own, edits));
                }
            }
        }
        tests
    }

    fn credit(&mut self, outcomes: [Outcome; 2]) {
        for (choices, outcome) in std::mem::take(&mut self.awaiting).into_iter().zip(outcomes) {
            let success = outcome == Outcome::CoveredMore;
            for used in choices {
                match used {
                    Used::Branch(branch) => self.experience.memory.frontier.count_try(branch),
                    _ if outcome == Outcome::Unknown => {}
                    Used::Move(index) => self.moves.credit(index, success),
                    Used::Donor(index) => self.experience.odds.donors.credit(index, success),
                    Used::String(index) => self.experience.odds.strings.credit(index, success),
                    Used::Number(index) => self.experience.odds.numbers.credit(index, success),
                }
            }
        }
    }
}

fn make_move(moves: &Odds<Move>, breeder: &mut Breeder) -> Option<Vec<Edit>> {
    let (index, make) = moves.pick(breeder.rng);
    breeder.used = vec![Used::Move(index)];
    let mut draft = Draft::new(breeder.own.1);
    make(&mut draft, breeder)?;
    breeder
        .experience
        .memory
        .costs
        .thin(&mut draft, breeder.rng);
    draft.trim(breeder.room()).then(|| draft.edits())
}
