//! The variation that crosses one literal with a donor.

use rand::seq::IteratorRandom;

use super::Aim;
use crate::extended::parts::slots;
use crate::extended::parts::variant::Variant;
use crate::extended::values::donors::Need;

/// The mate is any other lead.
pub fn value(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let (steps, memory) = (variant.steps(), aim.maker.memory());
    let slots = variant.iter().flat_map(|(user, _)| slots::of(steps, user));
    let (slot, own) = slots
        .filter_map(|slot| Some((slot, steps[slot.variable].value()?)))
        .choose(aim.maker.rng)?;
    let mate = memory
        .corpus
        .any(aim.maker.rng)
        .map_or(&[][..], |mate| &mate.sketch.steps);
    let child = aim.maker.vary(&Need {
        own,
        site: slot.site,
        own_test: &slots::literals(steps).collect::<Vec<_>>(),
        mate: &slots::literals(mate).collect::<Vec<_>>(),
        bank: &memory.bank,
        compared: &aim.lead.comparisons,
    })?;
    variant.set(slot.variable, child);
    Some(())
}
