//! The move that tries many values in one run.
//!
//! The host pays far more for evaluating a test than for one more call in it. So this keeps one
//! call with what it needs, and repeats it, each time with other data.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::breeder::Breeder;
use crate::extended::memory::costs::BUDGET;
use crate::extended::parts::slice::slice;
use crate::extended::parts::slots::{self, Slot};
use crate::model::draft::Draft;
use crate::model::{Index, Operand};

const MOST_ROUNDS: usize = 12;

pub fn replay(draft: &mut Draft, breeder: &mut Breeder) -> Option<()> {
    let test = draft.original();
    let calls = (0..test.reached().len()).filter(|&index| test.statements[index].is_call());
    let call = calls.choose(breeder.rng)?;
    let steps = slice(test, &[call], |_| false);
    let slots: Vec<Slot> = steps
        .iter()
        .flat_map(|&step| slots::of(test, step))
        .collect();
    draft.order = steps[..steps.len() - 1].to_vec();
    let cost = breeder.experience.memory.costs.of_steps(test, &steps);
    let affordable = (BUDGET / cost).ceil() as usize;
    let mut rounds = 0;
    for _ in 0..breeder.rng.random_range(2..=MOST_ROUNDS).min(affordable) {
        let before = draft.order.len();
        let count = breeder.how_many_changes();
        let chosen: Vec<Slot> = slots.sample(breeder.rng, count).copied().collect();
        if round(draft, &steps, &chosen, breeder).is_none() {
            continue;
        }
        if draft.order.len() > breeder.room() {
            draft.order.truncate(before);
            break;
        }
        rounds += 1;
    }
    (rounds > 0).then_some(())
}

/// Gives the slots new values, and repeats those steps that could then turn out otherwise.
fn round(draft: &mut Draft, steps: &[Index], slots: &[Slot], breeder: &mut Breeder) -> Option<()> {
    let test = draft.original();
    let mut places: Vec<Index> = (0..test.statements.len()).collect();
    let mut changed = vec![false; places.len()];
    for slot in slots {
        let own = match draft.literal(Operand::Whole(slot.variable)) {
            Some((_, value)) => Some(value.clone()),
            None => test.statements[slot.variable].result.blank(),
        };
        if let Some(child) = own.and_then(|own| breeder.vary(&own, slot.site)) {
            places[slot.variable] = draft.add_literal(child);
            changed[slot.variable] = true;
        }
    }
    changed.contains(&true).then_some(())?;
    for &step in steps {
        let statement = &test.statements[step];
        let affected = statement.variables().any(|variable| changed[variable]);
        if !changed[step] && (affected || Some(&step) == steps.last()) {
            places[step] = draft.add_copy(breeder.own, step, |variable| places[variable]);
            changed[step] = true;
            if let Some(owner) = statement.shapes() {
                changed[owner] = true;
            }
        }
    }
    Some(())
}
