//! The numbers in a test's data, in whatever form: each can be read, and turned to another.

use std::ops::Range;

use rand::RngExt;

use super::fields::{self, InputText};
use crate::extended::parts::variant::Variant;
use crate::extended::values::{Maker, containers, donors};
use crate::model::Index;
use crate::model::value::{Number, Text};

/// Those in text name an input by its place among the inputs.
#[derive(Clone, Debug)]
pub enum Quantity {
    Literal(Index),
    /// The size of an array, a collection or a map.
    Size(Index),
    /// The length of a stretch, which grows and shrinks at its end.
    Length(usize, Range<usize>),
    /// How many fields a separator cuts the text into.
    Fields(usize, Text),
    /// A character's code.
    Unit(usize, usize),
    /// A number written in some radix.
    Digits(usize, Range<usize>, u32),
    /// Characters as the bytes of a number, the highest first if true.
    Bytes(usize, Range<usize>, bool),
}

/// A kind of quantity: it lists those that an input has, with their readings.
type Finder = fn(usize, &[u16], &mut dyn FnMut(Quantity, Number));

const IN_TEXT: [Finder; 5] = [units, decimals, hexadecimals, bytes, lengths];

/// How many kinds of quantity there are.
pub const KINDS: usize = IN_TEXT.len() + 3;

/// Gives `found` each quantity of one kind, with its reading.
pub fn list(
    kind: usize,
    variant: &Variant,
    inputs: &[InputText],
    separator: Option<&Text>,
    maker: &Maker,
    found: &mut dyn FnMut(Quantity, Number),
) {
    let texts = inputs.iter().map(|input| &input.text[..]).enumerate();
    match kind {
        0 => {
            let literals = variant
                .iter()
                .filter_map(|(index, step)| Some((index, step.value()?.number()?)));
            literals.for_each(|(index, number)| found(Quantity::Literal(index), number));
        }
        1 => containers::all(variant, maker)
            .for_each(|(index, size)| found(Quantity::Size(index), count(size))),
        2 => {
            for ((input, text), gap) in texts.zip(separator.into_iter().cycle()) {
                found(
                    Quantity::Fields(input, gap.clone()),
                    count(fields::occurrences(text, gap).count() + 1),
                );
            }
        }
        _ => texts.for_each(|(input, text)| IN_TEXT[kind - 3](input, text, found)),
    }
}

fn count(count: usize) -> Number {
    Number::Whole(count as i128)
}

fn units(input: usize, text: &[u16], found: &mut dyn FnMut(Quantity, Number)) {
    for (at, &unit) in text.iter().enumerate() {
        found(Quantity::Unit(input, at), Number::Whole(unit.into()));
    }
}

/// The whole text, and each of its words.
fn lengths(input: usize, text: &[u16], found: &mut dyn FnMut(Quantity, Number)) {
    let words =
        runs(text, |byte| byte.is_ascii_alphanumeric()).filter(|word| word.len() < text.len());
    for range in words.chain(Some(0..text.len())) {
        found(Quantity::Length(input, range.clone()), count(range.len()));
    }
}

/// Each run of digits, alone and with its sign and fraction. Fixed-width fields adjoin, as in
/// 20240131, so its short stretches count too.
fn decimals(input: usize, text: &[u16], found: &mut dyn FnMut(Quantity, Number)) {
    let is = |at: Option<usize>, byte: u8| at.and_then(|at| text.get(at)) == Some(&byte.into());
    let all: Vec<_> = runs(text, |byte| byte.is_ascii_digit()).collect();
    for (at, run) in all.iter().enumerate() {
        let start = run.start - usize::from(is(run.start.checked_sub(1), b'-'));
        let fraction = all
            .get(at + 1)
            .filter(|next| next.start == run.end + 1 && is(Some(run.end), b'.'));
        let full =
            Some(start..fraction.map_or(run.end, |next| next.end)).filter(|full| full != run);
        let parts = [1, 2, 3, 4]
            .into_iter()
            .filter(|&width| width < run.len())
            .flat_map(|width| (run.start..=run.end - width).map(move |start| start..start + width));
        for range in parts.chain(full).chain([run.clone()]) {
            let written = String::from_utf16_lossy(&text[range.clone()]);
            if let Some(number) = written
                .parse()
                .map(Number::Whole)
                .ok()
                .or_else(|| written.parse().map(Number::Real).ok())
            {
                found(Quantity::Digits(input, range, 10), number);
            }
        }
    }
}

fn hexadecimals(input: usize, text: &[u16], found: &mut dyn FnMut(Quantity, Number)) {
    for range in runs(text, |byte| byte.is_ascii_hexdigit()).filter(|run| run.len() > 1) {
        if let Ok(number) =
            i128::from_str_radix(&String::from_utf16_lossy(&text[range.clone()]), 16)
        {
            found(Quantity::Digits(input, range, 16), Number::Whole(number));
        }
    }
}

fn bytes(input: usize, text: &[u16], found: &mut dyn FnMut(Quantity, Number)) {
    for width in [2, 3, 4, 8] {
        for (start, window) in text
            .windows(width)
            .enumerate()
            .filter(|(_, window)| window.iter().all(|&unit| unit < 256))
        {
            let join = |number: i128, &unit: &u16| number << 8 | i128::from(unit);
            found(
                Quantity::Bytes(input, start..start + width, true),
                Number::Whole(window.iter().fold(0, join)),
            );
            found(
                Quantity::Bytes(input, start..start + width, false),
                Number::Whole(window.iter().rev().fold(0, join)),
            );
        }
    }
}

fn runs(text: &[u16], belongs: fn(u8) -> bool) -> impl Iterator<Item = Range<usize>> {
    let inside = move |at: usize| {
        text.get(at)
            .is_some_and(|&unit| u8::try_from(unit).is_ok_and(belongs))
    };
    let starts = (0..text.len()).filter(move |&at| inside(at) && (at == 0 || !inside(at - 1)));
    starts.map(move |start| start..(start..).find(|&at| !inside(at)).unwrap_or(start))
}

impl Quantity {
    /// Whether code that reads this quantity could have got that number.
    pub fn explains(&self, reading: Number, compared: Number) -> bool {
        match (self, reading, compared) {
            (Self::Unit(..), Number::Whole(unit), Number::Whole(code)) => {
                let code = if (-128..0).contains(&code) {
                    code + 256
                } else {
                    code
                };
                u16::try_from(code)
                    .is_ok_and(|code| fields::folded(code) == fields::folded(unit as u16))
            }
            (Self::Bytes(_, range, _), Number::Whole(unsigned), Number::Whole(number)) => {
                unsigned == number || unsigned == number.saturating_add(1 << (8 * range.len()))
            }
            (_, Number::Whole(a), Number::Whole(b)) => a == b,
            (Self::Literal(_) | Self::Digits(..), ..) => {
                reading.real() as f32 == compared.real() as f32
            }
            _ => false,
        }
    }

    pub fn turn(
        &self,
        variant: &mut Variant,
        inputs: &[InputText],
        to: Number,
        maker: &mut Maker,
    ) -> Option<()> {
        let size = usize::try_from(to.whole())
            .ok()
            .filter(|&size| size <= maker.settings.longest_string());
        let (input, range, new) = match self {
            Self::Literal(literal) => {
                let old = variant.steps()[*literal].value()?;
                let new = Some(old.nearest(to)).filter(|new| new != old)?;
                variant.set(*literal, new);
                return Some(());
            }
            Self::Size(container) => {
                return containers::resize(
                    variant,
                    *container,
                    variant.consumer(*container)?,
                    size?,
                    maker,
                );
            }
            Self::Length(input, range) => {
                let kept = size?.min(range.len());
                (
                    input,
                    range.start + kept..range.end,
                    padding(&inputs[*input].text[range.clone()], size? - kept, maker),
                )
            }
            Self::Fields(input, gap) => {
                let text = &inputs[*input].text;
                let gaps: Vec<_> = fields::occurrences(text, gap).collect();
                let more = (gaps.len() + 1..size?)
                    .flat_map(|_| [gap.clone(), donors::word(3, maker.rng)].concat());
                let end = gaps
                    .get(size?.checked_sub(1)?)
                    .map_or(text.len(), |gap| gap.start);
                (input, end..text.len(), more.collect())
            }
            Self::Unit(input, at) => {
                let code = if (-128..0).contains(&to.whole()) {
                    to.whole() + 256
                } else {
                    to.whole()
                };
                let unit = char::from_u32(code.try_into().ok()?)?;
                // Now and then the old one stays, since the code may want both.
                (
                    input,
                    *at..at + usize::from(maker.rng.random_ratio(3, 4)),
                    unit.encode_utf16(&mut [0; 2]).to_vec(),
                )
            }
            Self::Digits(input, range, radix) => {
                let old = String::from_utf16_lossy(&inputs[*input].text[range.clone()]);
                (
                    input,
                    range.clone(),
                    written(to, &old, *radix, maker)?.encode_utf16().collect(),
                )
            }
            Self::Bytes(input, range, big) => {
                let mut new: Text = to.whole().to_le_bytes()[..range.len()]
                    .iter()
                    .map(|&byte| byte.into())
                    .collect();
                if *big {
                    new.reverse();
                }
                (input, range.clone(), new)
            }
        };
        inputs[*input].replace(variant, range, &new, maker)
    }
}

/// More of the same, which keeps digits digits, or else fresh letters.
fn padding(text: &[u16], length: usize, maker: &mut Maker) -> Text {
    match text {
        [.., last] if maker.rng.random() => vec![*last; length],
        _ => donors::word(length, maker.rng),
    }
}

/// Mostly in the old number's width and precision, which the format may fix.
fn written(number: Number, old: &str, radix: u32, maker: &mut Maker) -> Option<String> {
    let alike = maker.rng.random_ratio(2, 3);
    let width = if alike { old.len() } else { 0 };
    Some(match (number, old.split_once('.')) {
        (Number::Real(real), _) if !(real.abs() < 1e30 && (real == 0.0 || real.abs() > 1e-30)) => {
            return None;
        }
        (_, Some((_, fraction))) if alike => format!("{:.*}", fraction.len(), number.real()),
        (Number::Real(real), _) => real.to_string(),
        (Number::Whole(whole @ 0..), _) if radix == 16 => format!("{whole:0width$x}"),
        (Number::Whole(whole), _) => format!("{whole:0width$}"),
    })
}
