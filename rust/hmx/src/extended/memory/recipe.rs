//! One call of a find, with the statements that it needs and the ways in which they can vary.

use std::sync::Arc;

use super::costs::Costs;
use crate::extended::parts::slice::slice;
use crate::extended::parts::slots::{self, Slot, is_read_by_index};
use crate::model::{Find, Index, Kind, Operand, Test, Type};

/// Something in a recipe that can be changed.
#[derive(Clone, Copy, Debug)]
pub enum Knob {
    Value(Slot),
    /// The elements of an array.
    Elements(Index),
    /// The length of an array.
    Length(Index),
    /// An object or a null, for which another object can stand.
    Object(Index),
}

pub struct Recipe {
    pub find: Arc<Find>,
    pub call: Index,
    /// The call's slice, which ends with it.
    pub steps: Vec<Index>,
    pub knobs: Vec<Knob>,
}

impl Recipe {
    /// Gives nothing for a statement that is no call, or has nothing to vary.
    pub fn new(find: &Arc<Find>, call: Index) -> Option<Self> {
        let test = &find.test;
        test.statements.get(call).filter(|each| each.is_call())?;
        let steps = slice(test, &[call], |_| false);
        let mut knobs = Vec::new();
        for &step in &steps {
            knobs.extend(slots::of(test, step).map(Knob::Value));
            if matches!(test.statements[step].kind, Kind::Array { .. }) {
                knobs.push(Knob::Elements(step));
                knobs.extend((!is_read_by_index(test, step)).then_some(Knob::Length(step)));
            } else if is_replaceable(test, &steps, step) {
                knobs.push(Knob::Object(step));
            }
        }
        (!knobs.is_empty()).then(|| Self {
            find: Arc::clone(find),
            call,
            steps,
            knobs,
        })
    }

    /// What its steps are expected to cost, in microseconds.
    pub fn cost(&self, costs: &Costs) -> f64 {
        costs.of_steps(&self.find.test, &self.steps)
    }

    /// A guess at the chance that a variation throws, and so ends the test.
    pub fn risk(&self, costs: &Costs) -> f64 {
        let threw = f64::from(u8::from(self.call == self.find.test.completed));
        threw.midpoint(costs.throw_rate(&self.find.test.statements[self.call]))
    }
}

/// Only calls may use it, and whole: a field or a mock's answer may not suit another object.
fn is_replaceable(test: &Test, steps: &[Index], variable: Index) -> bool {
    let result = test.statements[variable].result;
    let mut users = (steps.iter().map(|&step| &test.statements[step]))
        .filter(|user| user.variables().any(|each| each == variable))
        .peekable();
    result != Type::UNKNOWN
        && result.blank().is_none()
        && users.peek().is_some()
        && users.all(|user| user.is_call() && !user.operands.contains(&Operand::Part(variable)))
}
