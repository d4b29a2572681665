//! The variations that give a call other objects.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::Aim;
use crate::extended::parts::variant::Variant;
use crate::extended::values::{containers, objects};
use crate::model::{Index, Kind, Type};

#[derive(Clone, Copy)]
struct Place {
    user: Index,
    operand: usize,
    variable: Index,
    wanted: Type,
}

/// Replaces a null, a mock or any other argument by one from a kit, whose data can be reached.
pub fn supply(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let catalogue = &aim.maker.memory().catalogue;
    let place = choose(variant, aim, |wanted| {
        wanted.blank().is_some() || catalogue.kit(wanted).is_some()
    })?;
    let new = objects::from_kit(variant, place.user, place.wanted, &mut aim.maker)?;
    variant.rebind(place.user, place.operand, new);
    aim.is_fresh = true;
    Some(())
}

/// Replaces a receiver or an argument by an object of another lead, or by another of its own.
pub fn object(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let place = choose(variant, aim, Type::is_object)?;
    let earlier = variant.iter().take_while(|(index, _)| *index != place.user);
    let own = earlier
        .filter(|(index, step)| *index != place.variable && step.result.matches(place.wanted));
    let new = match own.choose(aim.maker.rng) {
        Some((own, _)) if aim.maker.rng.random_ratio(1, 4) => own,
        _ => objects::borrowed(variant, place.user, place.wanted, &mut aim.maker)?,
    };
    variant.rebind(place.user, place.operand, new);
    Some(())
}

/// Adds, replaces or drops an element or an entry.
pub fn entry(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let container = containers::all(variant, &aim.maker).choose(aim.maker.rng)?;
    containers::change(variant, container, &mut aim.maker)
}

/// Nulls and mocks are likelier, since nothing else can change them.
fn choose(variant: &Variant, aim: &mut Aim, suits: impl Fn(Type) -> bool) -> Option<Place> {
    let (steps, catalogue) = (variant.steps(), &aim.maker.memory().catalogue);
    let operands = variant
        .iter()
        .flat_map(|(user, step)| (0..step.operands.len()).map(move |operand| (user, operand)));
    let places: Vec<Place> = operands
        .filter_map(|(user, operand)| {
            let variable = steps[user].operands[operand].variable()?;
            let wanted = catalogue.wanted(steps, user, operand);
            let is_filled =
                operand == 0 && steps[user].shapes().is_some() && user != variant.last();
            let is_plain = steps[variable].value().is_some() && !wanted.is_object();
            (!is_filled && !is_plain && suits(wanted) && variant.is_rebindable(user, operand))
                .then_some(Place {
                    user,
                    operand,
                    variable,
                    wanted,
                })
        })
        .collect();
    let weight = |place: &Place| {
        if steps[place.variable].kind == Kind::Opaque {
            4_u32
        } else {
            1
        }
    };
    places.choose_weighted(aim.maker.rng, weight).ok().copied()
}
