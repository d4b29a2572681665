//! Adaptation: a choice among operators that leans towards those that have covered new goals.

use std::sync::OnceLock;

use rand::{Rng, RngExt};

/// An operator with its name, and its weight before anything is known of it.
pub struct Choice<T> {
    pub name: &'static str,
    pub prior: f64,
    pub operator: T,
}

pub const fn choice<T>(name: &'static str, prior: f64, operator: T) -> Choice<T> {
    Choice {
        name,
        prior,
        operator,
    }
}

/// In a constant, a name that the table lacks fails the build.
pub const fn place_of<T>(choices: &[Choice<T>], name: &str) -> usize {
    let mut place = 0;
    while !is_same(choices[place].name.as_bytes(), name.as_bytes()) {
        place += 1;
    }
    place
}

/// `==` is not allowed in a constant.
const fn is_same(one: &[u8], other: &[u8]) -> bool {
    match (one, other) {
        ([], []) => true,
        ([a, one @ ..], [b, other @ ..]) => *a == *b && is_same(one, other),
        _ => false,
    }
}

/// What is left of a record after each further use of any operator. Searches have phases.
const MEMORY: f64 = 0.999;
/// How many successes it takes to outweigh the prior.
const CONFIDENCE: f64 = 3.0;
/// No operator falls below this share of its prior, so that it can come back.
const FLOOR: f64 = 0.15;

#[derive(Clone, Default)]
struct Record {
    recent_uses: f64,
    recent_successes: f64,
    uses: u64,
    successes: u64,
}

pub struct Odds<T: 'static> {
    choices: &'static [Choice<T>],
    records: Vec<Record>,
    /// Worked out when first needed after a credit, since picks far outnumber changes.
    weights: OnceLock<Vec<f64>>,
}

impl<T> Odds<T> {
    pub fn new(choices: &'static [Choice<T>]) -> Self {
        Self {
            choices,
            records: vec![Record::default(); choices.len()],
            weights: OnceLock::new(),
        }
    }

    pub fn weights(&self) -> impl Iterator<Item = f64> + Clone {
        self.weights.get_or_init(|| self.weigh()).iter().copied()
    }

    /// Each prior, scaled by the operator's recent successes over those expected of its uses.
    fn weigh(&self) -> Vec<f64> {
        let sum = |field: fn(&Record) -> f64| self.records.iter().map(field).sum::<f64>();
        let rate =
            sum(|record| record.recent_successes) / sum(|record| record.recent_uses).max(1.0);
        self.choices
            .iter()
            .zip(&self.records)
            .map(move |(choice, record)| {
                let merit = (record.recent_successes + CONFIDENCE)
                    / (record.recent_uses * rate + CONFIDENCE);
                choice.prior * (merit * merit).max(FLOOR)
            })
            .collect()
    }

    pub fn pick(&self, rng: &mut impl Rng) -> (usize, &'static T) {
        let weights = self.weights();
        let mut rest = rng.random::<f64>() * weights.clone().sum::<f64>();
        let passed = weights.take_while(|weight| {
            rest -= weight;
            rest >= 0.0
        });
        let index = passed.count().min(self.choices.len() - 1);
        (index, &self.choices[index].operator)
    }

    pub fn credit(&mut self, index: usize, success: bool) {
        self.weights.take();
        for record in &mut self.records {
            record.recent_uses *= MEMORY;
            record.recent_successes *= MEMORY;
        }
        let record = &mut self.records[index];
        record.recent_uses += 1.0;
        record.recent_successes += f64::from(u8::from(success));
        record.uses += 1;
        record.successes += u64::from(success);
    }

    /// `name=uses/successes` for each operator, over the whole search.
    pub fn counts(&self) -> impl Iterator<Item = String> {
        let records = self.choices.iter().zip(&self.records);
        records
            .map(|(choice, record)| format!("{}={}/{}", choice.name, record.uses, record.successes))
    }
}
