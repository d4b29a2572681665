//! Comparisons of a string with another, or with a part.

use rand::RngExt;

use super::Wish;
use super::fields::{self, InputText, locate};
use crate::extended::parts::variant::Variant;
use crate::extended::values::{Maker, donors, strings};
use crate::model::Relation;

/// Either side may be the test's, as in `"a".equals(text)`.
pub fn equal(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<()> {
    let inputs = fields::inputs(variant, wish);
    let (subject, other) = (wish.comparison.subject_text(), wish.comparison.other_text());
    let (Some(subject), Some(other)) = (subject, other) else {
        return fields::place(variant, &inputs, wish, other?, maker);
    };
    if subject == other {
        return exchange(
            variant,
            &inputs,
            subject,
            &donors::word(subject.len().max(1), maker.rng),
            maker,
        );
    }
    let [first, second] = if maker.rng.random_ratio(3, 4) {
        [subject, other]
    } else {
        [other, subject]
    };
    exchange(variant, &inputs, first, second, maker)
        .or_else(|| exchange(variant, &inputs, second, first, maker))
        .or_else(|| fields::scatter(variant, &inputs, other, maker))
}

/// The code may have added to the test's text, so what both sides share can be left out.
fn exchange(
    variant: &mut Variant,
    inputs: &[InputText],
    have: &[u16],
    want: &[u16],
    maker: &mut Maker,
) -> Option<()> {
    if let Some((input, range)) = locate(inputs, have, maker) {
        return input.replace(variant, range, want, maker);
    }
    let head = have.iter().zip(want).take_while(|(a, b)| a == b).count();
    let (have, want) = (&have[head..], &want[head..]);
    let tail = have
        .iter()
        .rev()
        .zip(want.iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    let (input, range) = locate(inputs, &have[..have.len() - tail], maker)?;
    input.replace(variant, range, &want[..want.len() - tail], maker)
}

/// The subject gets the part. Or the part is the test's, as in `"aeiou".indexOf(c)`, and becomes one.
pub fn part(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<()> {
    let inputs = fields::inputs(variant, wish);
    let part = wish.comparison.other_text()?;
    let subject = wish.comparison.subject_text().unwrap_or_default();
    let relation = wish.comparison.relation;
    let filler = donors::word(maker.rng.random_range(0..=3), maker.rng);
    let at = strings::any_cut(subject, maker.rng);
    let new = match (relation, maker.rng.random_range(0..4)) {
        (Relation::StartsWith, 0) => [part, subject.get(part.len()..).unwrap_or(&filler)].concat(),
        (Relation::StartsWith, 1) if subject.is_empty() => [part, &filler].concat(),
        // A prefix may be asked for at an offset.
        (Relation::StartsWith, 1) | (Relation::Contains, 0) => {
            strings::replace(subject, at..at, part)
        }
        (Relation::StartsWith, _) => [part, subject].concat(),
        (Relation::Contains, _) => [subject, part, &filler].concat(),
        _ => [subject, part].concat(),
    };
    let reverse = |variant: &mut Variant, maker: &mut Maker| {
        let length = part.len().clamp(1, subject.len().max(1));
        let last = subject.len().checked_sub(length)?;
        let start = match relation {
            Relation::StartsWith => 0,
            Relation::EndsWith => last,
            _ => at.min(last),
        };
        let (input, range) = locate(&inputs, part, maker)?;
        input.replace(variant, range, &subject[start..start + length], maker)
    };
    (maker
        .rng
        .random_ratio(1, 8)
        .then(|| reverse(variant, maker))
        .flatten())
    .or_else(|| fields::place(variant, &inputs, wish, &new, maker))
    .or_else(|| reverse(variant, maker))
    .or_else(|| fields::scatter(variant, &inputs, part, maker))
}
