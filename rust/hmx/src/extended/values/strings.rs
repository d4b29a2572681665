//! Operators that make one string of a test's own and a donor's.
//!
//! They work on whole characters, so none splits a surrogate pair. One that has nothing to work on
//! returns `None`.

use std::ops::Range;

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use crate::Random;
use crate::extended::choice::odds::{Choice, choice};
use crate::model::value::Text;

pub type Operator = fn(own: &[u16], donor: &[u16], &mut Random) -> Option<Text>;

pub const OPERATORS: &[Choice<Operator>] = &[
    choice("text.swap", 1.5, swap),
    choice("text.join", 3.0, join),
    choice("text.insert", 1.5, insert),
    choice("text.cut", 2.0, cut),
    choice("text.segment", 1.5, segment),
    choice("text.token", 1.0, token),
    choice("text.shared", 0.5, shared),
    choice("text.digits", 0.5, digits),
    choice("text.drop", 1.5, drop),
    choice("text.double", 1.0, double),
];

/// Takes the donor as it is.
pub fn swap(_: &[u16], donor: &[u16], _: &mut Random) -> Option<Text> {
    Some(donor.to_vec())
}

/// Keeps both whole, one after the other.
pub fn join(own: &[u16], donor: &[u16], rng: &mut Random) -> Option<Text> {
    Some(
        if rng.random_ratio(2, 3) {
            [own, donor]
        } else {
            [donor, own]
        }
        .concat(),
    )
}

/// Puts the whole donor inside.
pub fn insert(own: &[u16], donor: &[u16], rng: &mut Random) -> Option<Text> {
    let at = any_cut(own, rng);
    Some(replace(own, at..at, donor))
}

/// Puts the whole donor in place of the tail or the head.
pub fn cut(own: &[u16], donor: &[u16], rng: &mut Random) -> Option<Text> {
    let at = any_cut(own, rng);
    Some(replace(
        own,
        if rng.random_ratio(2, 3) {
            at..own.len()
        } else {
            0..at
        },
        donor,
    ))
}

/// Two-point crossover: a stretch of the donor replaces a stretch.
pub fn segment(own: &[u16], donor: &[u16], rng: &mut Random) -> Option<Text> {
    Some(replace(own, stretch(own, rng), &donor[stretch(donor, rng)]))
}

/// Leaves out a stretch, and takes nothing from the donor.
pub fn drop(own: &[u16], _: &[u16], rng: &mut Random) -> Option<Text> {
    Some(replace(own, stretch(own, rng), &[]))
}

/// Repeats the whole or a stretch, beside itself or inside itself, as lists and nested forms do.
pub fn double(own: &[u16], _: &[u16], rng: &mut Random) -> Option<Text> {
    let part = if rng.random() {
        0..own.len()
    } else {
        stretch(own, rng)
    };
    let at = part.start
        + if rng.random() {
            0
        } else {
            any_cut(&own[part.clone()], rng)
        };
    Some(replace(own, at..at, &own[part]))
}

/// A word, number or mark of the donor replaces one, or goes before it.
pub fn token(own: &[u16], donor: &[u16], rng: &mut Random) -> Option<Text> {
    let old = tokens(own).choose(rng)?;
    let end = if rng.random() { old.end } else { old.start };
    Some(replace(
        own,
        old.start..end,
        &donor[tokens(donor).choose(rng)?],
    ))
}

/// Switches to the donor at a character that both have, so that the join is one that a parent has.
pub fn shared(own: &[u16], donor: &[u16], rng: &mut Random) -> Option<Text> {
    let starts = |text| (0..<[u16]>::len(text)).filter(move |&at| is_boundary(text, at));
    let mut in_donor: Vec<u16> = starts(donor).map(|at| donor[at]).collect();
    in_donor.sort_unstable();
    let i = starts(own)
        .filter(|&at| in_donor.binary_search(&own[at]).is_ok())
        .choose(rng)?;
    let j = starts(donor)
        .filter(|&at| donor[at] == own[i])
        .choose(rng)?;
    Some([&own[..i], &donor[j..]].concat())
}

/// Crosses a number written in the string with one written in the donor.
pub fn digits(own: &[u16], donor: &[u16], rng: &mut Random) -> Option<Text> {
    let mut number = |text: &[u16]| {
        let numbers = tokens(text).filter_map(|range| {
            let value: u64 = String::from_utf16(&text[range.clone()])
                .ok()?
                .parse()
                .ok()?;
            Some((range, i128::from(value)))
        });
        numbers.choose(rng)
    };
    let ((range, x), (_, y)) = (number(own)?, number(donor)?);
    let child = *[y, x + y, x - y, (x + y) / 2].choose(rng)?;
    Some(replace(
        own,
        range,
        &child.to_string().encode_utf16().collect::<Text>(),
    ))
}

/// The longest start of `text` that has at most `longest` code units and ends on a whole character.
pub fn shorten(mut text: Text, longest: usize) -> Text {
    if text.len() > longest {
        text.truncate(boundary_up_to(&text, longest));
    }
    text
}

pub fn replace(text: &[u16], range: Range<usize>, new: &[u16]) -> Text {
    [&text[..range.start], new, &text[range.end..]].concat()
}

fn stretch(text: &[u16], rng: &mut Random) -> Range<usize> {
    let (a, b) = (any_cut(text, rng), any_cut(text, rng));
    a.min(b)..a.max(b)
}

pub fn any_cut(text: &[u16], rng: &mut Random) -> usize {
    boundary_up_to(text, rng.random_range(0..=text.len()))
}

fn boundary_up_to(text: &[u16], at: usize) -> usize {
    if is_boundary(text, at) { at } else { at - 1 }
}

fn is_boundary(text: &[u16], at: usize) -> bool {
    at == 0
        || at == text.len()
        || !matches!((text[at - 1], text[at]), (0xD800..=0xDBFF, 0xDC00..=0xDFFF))
}

/// Runs of digits, runs of letters (all of non-ASCII counts), and each other character alone.
pub fn tokens(text: &[u16]) -> impl Iterator<Item = Range<usize>> {
    let is_digit = |unit: u16| u8::try_from(unit).is_ok_and(|byte| byte.is_ascii_digit());
    let is_letter = |unit: u16| unit > 127 || (unit as u8).is_ascii_alphabetic();
    let runs =
        text.chunk_by(move |&a, &b| (is_digit(a) && is_digit(b)) || (is_letter(a) && is_letter(b)));
    runs.scan(0, |end, run| {
        *end += run.len();
        Some(*end - run.len()..*end)
    })
}
