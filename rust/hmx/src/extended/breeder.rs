//! What a move works with, and the making of one new value: a donor, then an operator.

use rand::RngExt;

use super::bank::Bank;
use super::costs::Costs;
use super::donors::{self, Need};
use super::frontier::Frontier;
use super::odds::Odds;
use super::slots::{self, Site};
use super::{numbers, strings};
use crate::model::{Branch, Test};
use crate::value::Value;
use crate::{Random, Settings};

/// Strings stop growing here. Nothing in the search selects against a long one, and it runs slowly.
const ROOMY_STRING: usize = 80;
const ATTEMPTS: usize = 6;

/// What the search has taught so far.
#[derive(Default)]
pub struct Experience {
    pub odds: ValueOdds,
    pub bank: Bank,
    pub costs: Costs,
    pub frontier: Frontier,
}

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

/// A choice that went into an offspring, and shares in its credit.
#[derive(Clone, Copy, Debug)]
pub enum Used {
    Move(usize),
    Donor(usize),
    String(usize),
    Number(usize),
    /// A branch that it aims at.
    Branch(Branch),
}

/// What surrounds a value that is not the parent's own.
pub struct Setting<'a> {
    pub siblings: Vec<(Site, &'a Value)>,
    /// By how much its call missed the branch that is aimed at.
    pub distance: f64,
}

pub struct Breeder<'a> {
    /// The test being edited and its mate, each with its number in the request.
    pub own: (usize, &'a Test),
    pub mate: (usize, &'a Test),
    pub settings: &'a Settings,
    pub rng: &'a mut Random,
    pub used: Vec<Used>,
    pub experience: &'a Experience,
    literals: [Vec<(Site, &'a Value)>; 2],
}

impl<'a> Breeder<'a> {
    pub fn new(
        [own, mate]: [(usize, &'a Test); 2],
        experience: &'a Experience,
        settings: &'a Settings,
        rng: &'a mut Random,
    ) -> Self {
        let literals = [own, mate].map(|(_, test)| slots::literals(test).collect());
        Self {
            own,
            mate,
            settings,
            rng,
            used: Vec::new(),
            experience,
            literals,
        }
    }

    /// No move makes a test longer than this.
    pub fn room(&self) -> usize {
        self.settings
            .max_statements
            .max(self.own.1.statements.len())
    }

    /// How many things one variation of a call changes. Mostly one, which disturbs it least.
    pub fn how_many_changes(&mut self) -> usize {
        if self.rng.random_ratio(2, 3) {
            1
        } else {
            self.rng.random_range(2..=3)
        }
    }

    /// A different value of the same type, if one can be found.
    pub fn vary(&mut self, own: &Value, site: Site) -> Option<Value> {
        self.vary_with(None, own, site)
    }

    pub fn vary_in(&mut self, setting: &Setting, own: &Value, site: Site) -> Option<Value> {
        self.vary_with(Some(setting), own, site)
    }

    fn vary_with(&mut self, setting: Option<&Setting>, own: &Value, site: Site) -> Option<Value> {
        let mut child = match own {
            Value::Boolean(own) => return Some(Value::Boolean(!own)),
            _ => self.cross(setting, own, site)?,
        };
        // Text that means something often takes several pieces.
        while matches!(child, Value::Text(_)) && self.rng.random_ratio(1, 3) {
            child = self.cross(setting, &child, site).unwrap_or(child);
        }
        Some(child)
    }

    fn cross(&mut self, setting: Option<&Setting>, own: &Value, site: Site) -> Option<Value> {
        let [own_test, mate] = &self.literals;
        let Experience { odds, bank, .. } = self.experience;
        let need = Need {
            own,
            site,
            own_test: setting.map_or(own_test, |setting| &setting.siblings),
            distance: setting.map(|setting| setting.distance),
            mate,
            bank,
        };
        (0..ATTEMPTS).find_map(|_| {
            let (source, give) = odds.donors.pick(self.rng);
            let (operator, child) = match (own, give(&need, self.rng)?) {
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
