//! The move that changes values and leaves the calls as they are.

use rand::RngExt;
use rand::seq::IteratorRandom;

use super::breeder::Breeder;
use crate::extended::parts::slots::{self, Slot};
use crate::model::Operand;
use crate::model::draft::Draft;

/// Changes one value in each of about half the calls, so that one run tries several things.
pub fn many_values(draft: &mut Draft, breeder: &mut Breeder) -> Option<()> {
    let test = draft.original();
    let mut changed = None;
    for user in 0..test.reached().len() {
        if let Some(slot) = slots::of(&test.statements, user).choose(breeder.maker.rng)
            && breeder.maker.rng.random()
        {
            changed = change(draft, slot, breeder).or(changed);
        }
    }
    changed
}

fn change(draft: &mut Draft, slot: Slot, breeder: &mut Breeder) -> Option<()> {
    if let Some((index, own)) = draft.literal(Operand::Whole(slot.variable)) {
        let child = breeder.vary(own, slot.site)?;
        draft.set(index, child);
    } else if draft.statement(slot.user).is_call() {
        // A null or another call's result has no value to cross, so a literal takes its place.
        let child = breeder.vary(&draft.statement(slot.variable).result.blank()?, slot.site)?;
        draft.pass_literal(slot.user, slot.position, child);
    } else {
        return None;
    }
    Some(())
}
