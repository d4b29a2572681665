//! Look-ups in a set or a map. Where the key is the test's, the host reports plain comparisons too.

use rand::seq::IteratorRandom;

use super::{Wish, fields};
use crate::extended::parts::variant::Variant;
use crate::extended::values::{Maker, containers};
use crate::model::value::Value;

/// Enters the key in one of the test's containers. Without one the code has filled its own from
/// the test's data, so the key takes the place of some word.
pub fn enter(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<()> {
    let key = wish.comparison.subject.as_ref()?;
    let chosen = containers::all(variant, maker).choose(maker.rng);
    let entered = chosen.and_then(|(container, _)| {
        containers::insert(
            variant,
            container,
            variant.consumer(container)?,
            Some(key),
            maker,
        )
    });
    entered.or_else(|| {
        let Value::Text(key) = key else {
            return None;
        };
        let new = [
            fields::separator(wish, maker).unwrap_or_default(),
            key.clone(),
        ]
        .concat();
        fields::scatter(variant, &fields::inputs(variant, wish), &new, maker)
    })
}
