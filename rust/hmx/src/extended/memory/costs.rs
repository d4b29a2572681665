//! Thrift: a few methods can take most of a search's time, so offspring call those less often.

use rand::RngExt;

use crate::Random;
use crate::model::draft::Draft;
use crate::model::{CallRun, Kind, Statement};

/// About what the host spends on evaluating any test, in microseconds. A cheaper call is free.
const ALLOWANCE: f64 = 2_000.0;
/// Even the slowest method has branches to cover.
const LEAST_CHANCE: f64 = 0.15;
/// The mean follows about this many calls, so that a method which ran away once is forgiven.
const MEMORY: f64 = 50.0;
const MOST_SIGNATURES: usize = 1 << 16;

#[derive(Clone, Default)]
struct Record {
    calls: f64,
    mean: f64,
}

/// By signature, since the host numbers those from 0.
#[derive(Default)]
pub struct Costs(Vec<Record>);

impl Costs {
    pub fn take(&mut self, calls: &[CallRun]) {
        for &CallRun { signature, micros } in calls {
            let at = signature as usize;
            if at < MOST_SIGNATURES {
                self.0.resize(self.0.len().max(at + 1), Record::default());
                let record = &mut self.0[at];
                record.calls = (record.calls + 1.0).min(MEMORY);
                record.mean += (f64::from(micros) - record.mean) / record.calls;
            }
        }
    }

    /// What a statement is expected to cost, in microseconds.
    pub fn of(&self, statement: &Statement) -> f64 {
        self.record(statement).map_or(0.0, |record| record.mean)
    }

    fn record(&self, statement: &Statement) -> Option<&Record> {
        match statement.kind {
            Kind::Call(_, signature) => self.0.get(signature as usize),
            _ => None,
        }
    }

    /// Drops slow calls whose result nothing uses: the slower, the likelier. The first call stays,
    /// since the host would replace a test that has none.
    pub fn thin(&self, draft: &mut Draft, rng: &mut Random) {
        let first = draft
            .order
            .iter()
            .copied()
            .find(|&index| draft.statement(index).is_call());
        draft.drop_unused(|index, statement| {
            let cost = self.of(statement);
            cost > ALLOWANCE
                && Some(index) != first
                && !rng.random_bool((ALLOWANCE / cost).max(LEAST_CHANCE))
        });
    }
}
