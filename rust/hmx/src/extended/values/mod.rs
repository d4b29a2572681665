//! The making of new data: values by a donor and an operator, text to a pattern, and objects.

pub mod containers;
mod dialect;
pub mod donors;
pub mod formats;
pub mod numbers;
pub mod objects;
pub mod parsed;
pub mod patterns;
pub mod recipes;
pub mod strings;
pub mod wrappers;

use rand::RngExt;

use self::donors::Need;
use self::patterns::Patterns;
use crate::extended::choice::Used;
use crate::extended::choice::odds::Odds;
use crate::extended::memory::Memory;
use crate::extended::parts::variant::Variant;
use crate::model::value::{Text, Value};
use crate::model::{Index, Type};
use crate::{Random, Settings};

/// Strings stop growing here. Nothing in the search selects against a long one, and it runs slowly.
const ROOMY_STRING: usize = 80;
const ATTEMPTS: usize = 6;

pub struct ValueOdds {
    pub donors: Odds<donors::Source>,
    pub strings: Odds<strings::Operator>,
    pub numbers: Odds<numbers::Operator>,
}

impl Default for ValueOdds {
    fn default() -> Self {
        Self {
            donors: Odds::new(donors::SOURCES),
            strings: Odds::new(strings::OPERATORS),
            numbers: Odds::new(numbers::OPERATORS),
        }
    }
}

impl ValueOdds {
    pub fn credit(&mut self, used: Used, success: bool) {
        match used {
            Used::Donor(index) => self.donors.credit(index, success),
            Used::String(index) => self.strings.credit(index, success),
            Used::Number(index) => self.numbers.credit(index, success),
            Used::Variation(_) | Used::Recipe(_) => {}
        }
    }

    pub fn counts(&self) -> impl Iterator<Item = String> {
        (self.donors.counts())
            .chain(self.strings.counts())
            .chain(self.numbers.counts())
    }
}

/// What the search has taught so far.
#[derive(Default)]
pub struct Experience {
    pub memory: Memory,
    pub odds: ValueOdds,
    pub patterns: Patterns,
}

/// Makes the data for one offspring or trial, and notes the choices that went into it.
pub struct Maker<'a> {
    pub experience: &'a Experience,
    pub settings: &'a Settings,
    pub rng: &'a mut Random,
    pub used: Vec<Used>,
    /// How many recipes wait for the operand that is being built.
    depth: usize,
}

impl<'a> Maker<'a> {
    pub fn new(experience: &'a Experience, settings: &'a Settings, rng: &'a mut Random) -> Self {
        Self {
            experience,
            settings,
            rng,
            used: Vec::new(),
            depth: 0,
        }
    }

    pub fn memory(&self) -> &'a Memory {
        &self.experience.memory
    }

    /// A value of any type, before `user`. Containers and recipes get their parts here, which is
    /// the one place where building recurs.
    pub fn build(&mut self, variant: &mut Variant, user: Index, wanted: Type) -> Option<Index> {
        objects::build(variant, user, wanted, self)
    }

    /// Text that matches a Java pattern, if the pattern can be read.
    pub fn matching(&mut self, pattern: &[u16]) -> Option<Text> {
        self.experience.patterns.sample(pattern, self.rng)
    }

    /// A different value of the same type, if one can be found.
    pub fn vary(&mut self, need: &Need) -> Option<Value> {
        let mut child = match need.own {
            Value::Boolean(own) => return Some(Value::Boolean(!own)),
            _ => self.cross(need)?,
        };
        // Text that means something often takes several pieces.
        while matches!(child, Value::Text(_)) && self.rng.random_ratio(1, 3) {
            child = self
                .cross(&Need {
                    own: &child,
                    ..*need
                })
                .unwrap_or(child);
        }
        Some(child)
    }

    fn cross(&mut self, need: &Need) -> Option<Value> {
        let (odds, own) = (&self.experience.odds, need.own);
        (0..ATTEMPTS).find_map(|_| {
            let (source, give) = odds.donors.pick(self.rng);
            let (operator, child) = match (own, give(need, self.rng)?) {
                (Value::Text(own), Value::Text(donor)) => {
                    let (index, operator) = odds.strings.pick(self.rng);
                    let child = operator(own, &donor, self.rng)?;
                    if child.len() > ROOMY_STRING.max(own.len()).max(donor.len()) {
                        return None;
                    }
                    (
                        Used::String(index),
                        Value::Text(strings::shorten(child, self.settings.longest_string())),
                    )
                }
                (_, donor) => {
                    let (index, operator) = odds.numbers.pick(self.rng);
                    let parents = numbers::Parents::new(own, donor.number()?, self.settings)?;
                    (
                        Used::Number(index),
                        own.nearest(operator(&parents, self.rng)?),
                    )
                }
            };
            (child != *own).then(|| {
                self.used.extend([Used::Donor(source), operator]);
                child
            })
        })
    }
}
