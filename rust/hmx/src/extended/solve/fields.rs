//! The text in a test as the code sees it, and the place where a compared string came from.

use std::ops::Range;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::Wish;
use crate::extended::parts::variant::Variant;
use crate::extended::values::{Maker, strings};
use crate::model::value::{Text, Value};
use crate::model::{Index, Relation};

/// An encoding that the code was seen to undo. Bytes are characters up to U+00FF.
#[derive(Debug)]
struct Codec {
    format: &'static str,
    decode: fn(&str) -> Option<Vec<u8>>,
    encode: fn(&[u8]) -> String,
}

const CODECS: &[Codec] = &[
    Codec {
        format: "base64",
        decode: |text| STANDARD.decode(text).ok(),
        encode: |bytes| STANDARD.encode(bytes),
    },
    Codec {
        format: "hex",
        decode: |text| hex::decode(text).ok(),
        encode: |bytes| hex::encode(bytes),
    },
];

/// A string literal, or what a part of one decodes to.
#[derive(Clone, Debug)]
pub struct InputText {
    literal: Index,
    encoded: Option<(Range<usize>, &'static Codec)>,
    pub text: Text,
}

impl InputText {
    /// Puts `new` in place of a range of its text. Gives nothing if that changes nothing.
    pub fn replace(
        &self,
        variant: &mut Variant,
        range: Range<usize>,
        new: &[u16],
        maker: &Maker,
    ) -> Option<()> {
        let mut text = strings::replace(&self.text, range, new);
        let old = variant.steps()[self.literal].value()?.units()?;
        if let Some((range, codec)) = &self.encoded {
            let bytes: Vec<u8> = text.iter().map(|&unit| unit as u8).collect();
            let encoded: Text = (codec.encode)(&bytes).encode_utf16().collect();
            text = strings::replace(old, range.clone(), &encoded);
        }
        (text != old && text.len() <= maker.settings.longest_string())
            .then(|| variant.set(self.literal, Value::Text(text)))
    }
}

pub fn inputs(variant: &Variant, wish: Wish) -> Vec<InputText> {
    let literals = variant
        .iter()
        .filter_map(|(literal, step)| Some((literal, step.value()?.units()?)));
    let mut inputs = Vec::new();
    for (literal, text) in literals {
        inputs.push(InputText {
            literal,
            encoded: None,
            text: text.to_vec(),
        });
        let parsed = wish
            .all
            .iter()
            .filter(|each| each.relation == Relation::Parsed);
        inputs.extend(parsed.filter_map(|each| {
            let (format, subject) = (each.other_text()?, each.subject_text()?);
            let codec = CODECS
                .iter()
                .find(|codec| codec.format.encode_utf16().eq(format.iter().copied()))?;
            let range = occurrences(text, subject).next()?;
            let bytes = (codec.decode)(&String::from_utf16(&text[range.clone()]).ok()?)?;
            Some(InputText {
                literal,
                encoded: Some((range, codec)),
                text: bytes.into_iter().map(u16::from).collect(),
            })
        }));
    }
    inputs
}

/// Where `part` is in `text`, in any letter case. An empty part is at each edge of a word.
pub fn occurrences<'a>(
    text: &'a [u16],
    part: &'a [u16],
) -> impl Iterator<Item = Range<usize>> + 'a {
    let starts = 0..(text.len() + 1).saturating_sub(part.len());
    starts
        .map(|start| start..start + part.len())
        .filter(move |range| {
            text[range.clone()]
                .iter()
                .map(|&unit| folded(unit))
                .eq(part.iter().map(|&unit| folded(unit)))
                && (!part.is_empty() || edges(text, range) > 0)
        })
}

pub fn folded(unit: u16) -> u16 {
    u8::try_from(unit).map_or(unit, |byte| byte.to_ascii_lowercase().into())
}

/// At how many of its two ends a range has no letter or digit beside it.
fn edges(text: &[u16], range: &Range<usize>) -> usize {
    let is_inside = |unit: Option<&u16>| {
        unit.and_then(|&unit| u8::try_from(unit).ok())
            .is_some_and(|byte| byte.is_ascii_alphanumeric())
    };
    usize::from(!is_inside(text[..range.start].last()))
        + usize::from(!is_inside(text.get(range.end)))
}

/// A likely source of a compared string. A whole literal is likelier than a field, and a field than
/// a part of a word.
pub fn locate<'a>(
    inputs: &'a [InputText],
    part: &[u16],
    maker: &mut Maker,
) -> Option<(&'a InputText, Range<usize>)> {
    let places: Vec<_> = inputs
        .iter()
        .flat_map(|input| occurrences(&input.text, part).map(move |range| (input, range)))
        .collect();
    let weight = |(input, range): &(&InputText, Range<usize>)| {
        if range.len() == input.text.len() {
            32_u32
        } else {
            [1, 2, 12][edges(&input.text, range)]
        }
    };
    places.choose_weighted(maker.rng, weight).ok().cloned()
}

/// Puts `new` where the subject came from. A subject that is missing was perhaps read past the end,
/// so `new` becomes a further field.
pub fn place(
    variant: &mut Variant,
    inputs: &[InputText],
    wish: Wish,
    new: &[u16],
    maker: &mut Maker,
) -> Option<()> {
    if let Some(subject) = wish.comparison.subject_text() {
        let (input, range) = locate(inputs, subject, maker)?;
        return input.replace(variant, range, new, maker);
    }
    let input = inputs.choose(maker.rng)?;
    let gap =
        separator(wish, maker).filter(|gap| !input.text.is_empty() && !input.text.ends_with(gap));
    input.replace(
        variant,
        input.text.len()..input.text.len(),
        &[&gap.unwrap_or_default(), new].concat(),
        maker,
    )
}

/// Puts `new` anywhere, for want of knowing better.
pub fn scatter(
    variant: &mut Variant,
    inputs: &[InputText],
    new: &[u16],
    maker: &mut Maker,
) -> Option<()> {
    let input = inputs.choose(maker.rng)?;
    let at = if maker.rng.random() {
        input.text.len()
    } else {
        strings::any_cut(&input.text, maker.rng)
    };
    input.replace(variant, at..at, new, maker)
}

/// One that the trial was seen to cut text at.
pub fn separator(wish: Wish, maker: &mut Maker) -> Option<Text> {
    let cuts = wish
        .all
        .iter()
        .filter(|each| matches!(each.relation, Relation::Split | Relation::Delimited));
    let comparison = cuts.choose(maker.rng)?;
    separator_of(Wish { comparison, ..wish }, maker)
}

pub fn separator_of(wish: Wish, maker: &mut Maker) -> Option<Text> {
    let other = wish.comparison.other_text()?;
    match wish.comparison.relation {
        Relation::Split => maker.matching(other).filter(|gap| !gap.is_empty()),
        _ => other.choose(maker.rng).map(|&unit| vec![unit]),
    }
}
