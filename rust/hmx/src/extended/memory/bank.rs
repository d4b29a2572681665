//! A bounded memory of values to donate.

use std::collections::{HashMap, VecDeque};

use rand::RngExt;

use crate::Random;
use crate::extended::parts::slots::{Site, literals};
use crate::model::Statement;
use crate::model::value::Value;

pub const MOST_SITES: usize = 4096;
pub const VALUES_A_SITE: usize = 16;
const CLASS_CONSTANTS: usize = 512;
/// Longer strings are not kept, which bounds the bank's size.
const LONGEST_KEPT: usize = 128;

/// The latest distinct values, up to a capacity.
#[derive(Default)]
pub struct Shelf(VecDeque<Value>);

impl Shelf {
    fn put(&mut self, value: &Value, capacity: usize) {
        if matches!(value, Value::Text(text) if text.len() > LONGEST_KEPT) || self.0.contains(value)
        {
            return;
        }
        if self.0.len() == capacity {
            self.0.pop_front();
        }
        self.0.push_back(value.clone());
    }

    pub fn pick(&self, rng: &mut Random) -> Option<&Value> {
        self.0.get(rng.random_range(0..self.0.len().max(1)))
    }
}

/// Constants by their kind, since a string has little to give to a double.
#[derive(Default)]
pub struct Constants {
    pub texts: Shelf,
    pub wholes: Shelf,
    pub reals: Shelf,
    /// Bytecode has no characters, so these are the whole numbers that are printable ones.
    pub characters: Shelf,
}

impl Constants {
    fn put(&mut self, value: &Value, capacity: usize) {
        match value {
            Value::Text(_) => self.texts.put(value, capacity),
            Value::Float(_) | Value::Double(_) => self.reals.put(value, capacity),
            _ => self.wholes.put(value, capacity),
        }
        if let Value::Int(code @ (9 | 10 | 13 | 32..=126)) = *value {
            self.characters.put(&Value::Char(code as u16), capacity);
        }
    }
}

#[derive(Default)]
pub struct Bank {
    sites: HashMap<Site, Shelf>,
    pub class: Constants,
}

impl Bank {
    pub fn take_constants(&mut self, constants: &[Value]) {
        constants
            .iter()
            .for_each(|value| self.class.put(value, CLASS_CONSTANTS));
    }

    /// Remembers the values of a test that survived selection, or did something new.
    pub fn take_values(&mut self, statements: &[impl AsRef<Statement>]) {
        for (site, value) in literals(statements) {
            if self.sites.len() < MOST_SITES || self.sites.contains_key(&site) {
                self.sites
                    .entry(site)
                    .or_default()
                    .put(value, VALUES_A_SITE);
            }
        }
    }

    pub fn at(&self, site: Site) -> Option<&Shelf> {
        self.sites.get(&site)
    }

    /// How many values it holds for sites.
    pub fn size(&self) -> usize {
        self.sites.values().map(|shelf| shelf.0.len()).sum()
    }
}
