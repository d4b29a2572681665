//! Builds a value of any type into a variant: from a builder, by a recipe, or as some lead has built it.

use rand::RngExt;

use super::wrappers::{Wrappers, made_call};
use super::{Maker, containers, donors, parsed, recipes};
use crate::extended::parts::sketch::{Origin, Sketch, Step};
use crate::extended::parts::slice::{Reach, slice};
use crate::extended::parts::variant::Variant;
use crate::model::value::Value;
use crate::model::{Builder, Index, Kind, Type};

/// Adds the steps before `user`, and returns the variable.
pub fn build(variant: &mut Variant, user: Index, wanted: Type, maker: &mut Maker) -> Option<Index> {
    type Way = fn(&mut Variant, Index, Type, &mut Maker) -> Option<Index>;
    let by_recipe: Way = |variant, user, wanted, maker| {
        variant.attempt(|variant| recipes::make(variant, Some(user), wanted, maker))
    };
    let wanted = recipes::narrowed(wanted, maker);
    let ways: [Way; 3] = match maker.rng.random_range(0..8) {
        0..3 => [from_builder, by_recipe, borrowed],
        3..6 => [from_builder, borrowed, by_recipe],
        _ => [borrowed, from_builder, by_recipe],
    };
    ways.iter()
        .find_map(|way| way(variant, user, wanted, maker))
}

/// Its data is fresh, so that the comparisons that it meets can be traced to it.
pub fn from_builder(
    variant: &mut Variant,
    user: Index,
    wanted: Type,
    maker: &mut Maker,
) -> Option<Index> {
    let wrappers = Wrappers::of(wanted, maker);
    // Each level of a nested type adds a step first, so this ends recursive types too.
    if variant.size() >= maker.settings.longest_trial() {
        return None;
    }
    let core = wrappers.core;
    let mut add = |step| Some(variant.add(Some(user), step));
    let inner = match (core.blank(), maker.memory().catalogue.builder(core)) {
        _ if wrappers.format.is_some() => add(Step::literal(Value::Text(parsed::sample(
            wrappers.format?,
            maker,
        )?))),
        (Some(blank), _) => add(Step::literal(donors::fresh(&blank, maker.rng))),
        _ if core == Type::VOID => None,
        (_, Some(Builder::Constants(count @ 1..))) => {
            let origin = Origin::Constant(maker.rng.random_range(0..count));
            add(Step {
                origin,
                ..Step::made(Kind::Opaque, core, [])
            })
        }
        (_, Some(Builder::Array(element))) => {
            add(Step::made(Kind::Array { length: 0, element }, core, []))
        }
        (_, Some(Builder::Collection(_) | Builder::Map(..))) => add(made_call(core, None)),
        _ => return None,
    };
    if let Some(container) = inner {
        let size = maker.rng.random_range(0..=3);
        containers::resize(variant, container, user, size, maker);
    }
    wrappers.around(inner, variant, user)
}

/// An object of some lead, in the state in which that lead used it.
pub fn borrowed(
    variant: &mut Variant,
    user: Index,
    wanted: Type,
    maker: &mut Maker,
) -> Option<Index> {
    let (cookbook, repertoire) = (&maker.memory().cookbook, &maker.memory().repertoire);
    // One that was never passed for this type may suit it all the same.
    let subtype = (cookbook.of_type(wanted))
        .filter(|_| maker.rng.random())
        .and_then(|known| cookbook.pick(&known.makers, maker.rng))
        .map(|number| cookbook.recipe(number).result);
    let sample = (subtype.and_then(|subtype| repertoire.object(subtype, maker.rng)))
        .or_else(|| repertoire.object(wanted, maker.rng))?;
    let sketch = &sample.lead.sketch;
    Some(copied(variant, user, sketch, sample.step, sample.until))
}

/// An object of a sketch, as it was before the step `until`.
pub fn copied(
    variant: &mut Variant,
    user: Index,
    sketch: &Sketch,
    object: Index,
    until: Index,
) -> Index {
    let uses = |&index: &Index| sketch.steps[index].variables().any(|each| each == object);
    let ends: Vec<Index> = (0..until).filter(uses).chain([object]).collect();
    let steps = slice(&sketch.steps, &ends, Reach::AnyUse, |_| false);
    variant.import(Some(user), sketch, &steps, Index::MAX)[object]
}
