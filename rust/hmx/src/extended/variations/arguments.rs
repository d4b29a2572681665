//! The variations that give a call other objects.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::Aim;
use crate::extended::parts::sketch::Step;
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

/// Replaces a null, a mock or any other argument by one from a builder, whose data can be reached.
pub fn supply(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let catalogue = &aim.maker.memory().catalogue;
    let place = choose(variant, aim, |wanted| {
        wanted.blank().is_some() || catalogue.builder(wanted).is_some()
    })?;
    let new = objects::from_builder(variant, place.user, place.wanted, &mut aim.maker)?;
    variant.rebind(place.user, place.operand, new);
    aim.is_fresh = true;
    Some(())
}

/// Replaces a receiver or an argument by an object of another lead, or by another of its own.
pub fn object(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let place = choose(variant, aim, Type::is_object)?;
    let earlier = variant.iter().take_while(|(index, _)| *index != place.user);
    let cookbook = &aim.maker.memory().cookbook;
    let own = earlier.filter(|(index, step)| {
        *index != place.variable && cookbook.suits(step.result, place.wanted)
    });
    let new = match own.choose(aim.maker.rng) {
        Some((own, _)) if aim.maker.rng.random_ratio(1, 4) => own,
        _ => objects::borrowed(variant, place.user, place.wanted, &mut aim.maker)?,
    };
    variant.rebind(place.user, place.operand, new);
    Some(())
}

/// Replaces a receiver or an argument by a new object, or now and then by null.
pub fn build(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let place = choose(variant, aim, |wanted| wanted > Type::VOID)?;
    let is_receiver = place.operand == 0 && variant.steps()[place.user].receiver().is_some();
    let new = if !is_receiver && aim.maker.rng.random_ratio(1, 10) {
        variant.add(Some(place.user), Step::null(place.wanted))
    } else {
        objects::build(variant, place.user, place.wanted, &mut aim.maker)?
    };
    let is_mock = variant.steps()[new].kind == Kind::Mock;
    aim.is_fresh = is_mock || aim.maker.rng.random_ratio(1, 4);
    (!(is_receiver && is_mock)).then(|| variant.rebind(place.user, place.operand, new))
}

/// Passes a call a copy of another of its operands. Later trials make the two differ in one thing.
pub fn twin(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let (user, memory) = (variant.last(), aim.maker.memory());
    let steps = variant.steps();
    let variables = || steps[user].variables().enumerate();
    let pairs = variables().flat_map(|(operand, _)| {
        let wanted = memory.catalogue.wanted(steps, user, operand);
        let others = variables().filter(move |&(other, variable)| {
            other != operand
                && steps[variable].is_call()
                && memory.cookbook.suits(steps[variable].result, wanted)
        });
        others.map(move |(_, variable)| (operand, variable))
    });
    let (operand, original) = pairs
        .filter(|&(operand, _)| variant.is_rebindable(user, operand))
        .choose(aim.maker.rng)?;
    let (sketch, place) = variant.so_far(original);
    let copy = objects::copied(variant, user, &sketch, place, sketch.last());
    variant.rebind(user, operand, copy);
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
        if place.variable < aim.lead.sketch.steps.len() && aim.lead.gave_null(place.variable) {
            6_u32
        } else if steps[place.variable].kind == Kind::Opaque {
            3
        } else {
            1
        }
    };
    places.choose_weighted(aim.maker.rng, weight).ok().copied()
}
