//! The text of a value that is parsed, such as an amount or a date.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::donors::Need;
use super::{Maker, formats, strings};
use crate::model::value::Text;

/// Most donors are of another shape.
const DONORS: usize = 8;

/// Valid text of the format.
pub fn sample(name: &str, maker: &mut Maker) -> Option<Text> {
    maker.matching(&formats::pattern(&name.encode_utf16().collect::<Text>())?)
}

/// Other text that is likely to be valid too: a donor of the same shape, a neighbour, or any.
pub fn vary(name: &str, need: &Need, maker: &mut Maker) -> Option<Text> {
    let own = need.own.units()?;
    let is_digit = |unit: &u16| (0x30..=0x39).contains(unit);
    let shape = |text: &[u16]| -> Text {
        text.iter()
            .map(|unit| if is_digit(unit) { 0 } else { *unit })
            .collect()
    };
    let is_number = |text: &[u16]| {
        text.iter().any(is_digit)
            && text.len() < 24
            && String::from_utf16_lossy(text).parse::<f64>().is_ok()
    };
    match maker.rng.random_range(0..3) {
        0 => (0..DONORS).find_map(|_| {
            let (_, give) = maker.experience.odds.donors.pick(maker.rng);
            let donor = give(need, maker.rng)?.units()?.to_vec();
            (donor != own
                && (shape(&donor) == shape(own) || (name == "amount" && is_number(&donor))))
            .then_some(donor)
        }),
        1 => {
            let is_last =
                |&at: &usize| is_digit(&own[at]) && !own.get(at + 1).is_some_and(is_digit);
            let at = (0..own.len()).filter(is_last).choose(maker.rng)?;
            let digit = *[own[at] - 1, own[at] + 1]
                .choose(maker.rng)
                .filter(|digit| is_digit(digit))?;
            Some(strings::replace(own, at..at + 1, &[digit]))
        }
        _ => sample(name, maker),
    }
}
