//! One pass on one line or value. A pass is a plain function that asks whether versions hold. It is
//! suspended at the first that has no verdict yet, and is run again from its start once there is one.

use crate::model::shrinking::{Shrunk, Subject};
use crate::model::value::{Number, Value};

/// The version that awaits a verdict.
pub struct Pending(pub Shrunk);

pub type Asked<T> = Result<T, Pending>;

pub struct Step<'a> {
    pub subject: &'a Subject,
    /// The best version so far.
    pub shrunk: Shrunk,
    verdicts: std::slice::Iter<'a, bool>,
}

impl<'a> Step<'a> {
    pub fn new(subject: &'a Subject, shrunk: Shrunk, verdicts: &'a [bool]) -> Self {
        Self {
            subject,
            shrunk,
            verdicts: verdicts.iter(),
        }
    }

    /// Keeps the version if it holds.
    pub fn attempt(&mut self, version: Shrunk) -> Asked<bool> {
        match self.verdicts.next() {
            None => Err(Pending(version)),
            Some(false) => Ok(false),
            Some(true) => {
                self.shrunk = version;
                Ok(true)
            }
        }
    }

    /// Gives the value to the literal and to those that equal it. Values that differ stay different.
    pub fn attempt_value(&mut self, literal: usize, value: &Value) -> Asked<bool> {
        if self.is_taken(value) {
            return Ok(false);
        }
        let old = self.shrunk.values[literal].clone();
        let mut version = self.shrunk.clone();
        for each in &mut version.values {
            if are_alike(each, &old) {
                *each = (value.number()).map_or_else(|| value.clone(), |new| each.nearest(new));
            }
        }
        self.attempt(version)
    }

    /// Stops at the first value that holds.
    pub fn attempt_each(
        &mut self,
        literal: usize,
        values: impl IntoIterator<Item = Value>,
    ) -> Asked<bool> {
        for value in values {
            if self.attempt_value(literal, &value)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The first of these that no literal has.
    pub fn first_free(&self, mut values: impl Iterator<Item = Value>) -> Option<Value> {
        values.find(|value| !self.is_taken(value))
    }

    /// Whether it is in the test, and no earlier literal has its value.
    pub fn leads(&self, literal: usize) -> bool {
        let value = &self.shrunk.values[literal];
        let mut live = self.live();
        live.find(|&other| are_alike(&self.shrunk.values[other], value)) == Some(literal)
    }

    fn is_taken(&self, value: &Value) -> bool {
        let size = |value: &Value| value.number().map(Number::real);
        (self.live().map(|other| &self.shrunk.values[other]))
            .any(|other| other == value || size(other).is_some_and(|own| Some(own) == size(value)))
    }

    pub fn is_live(&self, literal: usize) -> bool {
        !self.shrunk.is_dropped[self.subject.literals[literal].line]
    }

    fn live(&self) -> impl Iterator<Item = usize> {
        (0..self.subject.literals.len()).filter(|&literal| self.is_live(literal))
    }
}

/// An `int` and a `long` may be the same id.
fn are_alike(one: &Value, other: &Value) -> bool {
    let is_count = |value: &Value| {
        matches!(
            value,
            Value::Byte(_) | Value::Short(_) | Value::Int(_) | Value::Long(_)
        )
    };
    one == other || (is_count(one) && is_count(other) && one.number() == other.number())
}
