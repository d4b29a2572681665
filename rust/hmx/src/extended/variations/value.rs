//! The variation that crosses one literal with a donor.

use rand::seq::IteratorRandom;

use super::Aim;
use crate::extended::parts::sketch::MADE;
use crate::extended::parts::slots;
use crate::extended::parts::variant::Variant;
use crate::extended::values::donors::Need;
use crate::extended::values::parsed;
use crate::model::value::Value;
use crate::model::{Builder, CallKind, Kind};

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
    let need = Need {
        own,
        site: slot.site,
        own_test: &slots::literals(steps).collect::<Vec<_>>(),
        mate: &slots::literals(mate).collect::<Vec<_>>(),
        bank: &memory.bank,
        compared: &aim.lead.comparisons,
    };
    let format = variant.users(slot.variable).find_map(|(_, user)| {
        match memory.catalogue.builder(user.result) {
            Some(Builder::Parsed(name)) if user.kind == Kind::Call(CallKind::Constructor, MADE) => {
                Some(name)
            }
            _ => None,
        }
    });
    let child = match format {
        Some(name) => Value::Text(parsed::vary(name, &need, &mut aim.maker)?),
        None => aim.maker.vary(&need)?,
    };
    variant.set(slot.variable, child);
    Some(())
}
