//! The making of one new value: a donor, then an operator.

pub mod donors;
pub mod numbers;
pub mod strings;

use rand::RngExt;

use self::donors::Need;
use crate::extended::choice::Used;
use crate::extended::choice::odds::Odds;
use crate::model::value::Value;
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

pub struct Crosser<'a> {
    pub odds: &'a ValueOdds,
    pub settings: &'a Settings,
    pub rng: &'a mut Random,
    pub used: &'a mut Vec<Used>,
}

impl Crosser<'_> {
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
        let (odds, own) = (self.odds, need.own);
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
