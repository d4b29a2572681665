//! A bounded memory of values to donate.

use std::collections::{HashMap, VecDeque};

use rand::RngExt;

use crate::Random;
use crate::extended::parts::slots::{Site, literals};
use crate::model::value::Value;
use crate::model::{Request, Test};

pub const MOST_SITES: usize = 4096;
pub const VALUES_A_SITE: usize = 16;
const CLASS_CONSTANTS: usize = 512;
const RUNTIME_CONSTANTS: usize = 32;
/// Longer strings are not kept, which bounds the bank's size.
const LONGEST_KEPT: usize = 128;
/// The host scales the gap between two longs or real numbers to an int, mostly near its bounds, and
/// reports that as a distance and as a compared value. As an argument it exhausts time or memory.
pub const LARGEST_TRUSTED: u32 = 1 << 20;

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
    pub runtime: Constants,
}

impl Bank {
    pub fn take_constants(&mut self, request: &Request) {
        request
            .class_constants
            .iter()
            .for_each(|value| self.class.put(value, CLASS_CONSTANTS));
        request
            .runtime_constants
            .iter()
            .filter(
                |value| !matches!(value, Value::Int(int) if int.unsigned_abs() > LARGEST_TRUSTED),
            )
            .for_each(|value| self.runtime.put(value, RUNTIME_CONSTANTS));
    }

    /// Remembers the values of a parent. To be one, it has survived selection.
    pub fn take_values(&mut self, parent: &Test) {
        for (site, value) in literals(parent) {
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
