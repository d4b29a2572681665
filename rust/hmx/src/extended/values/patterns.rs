//! Text that matches a Java pattern.
//!
//! The dialects differ, so a sample is a good guess and no more: look-around and anchors are
//! ignored. A pattern that cannot be read, as one with a back-reference, gives nothing.

use std::cell::RefCell;
use std::collections::HashMap;

use rand::RngExt;
use rand_regex::Regex;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};

use super::dialect::translated;
use crate::Random;
use crate::model::value::Text;

const MOST_PATTERNS: usize = 256;
/// A repetition goes at most this far past its least count.
const SPARE_REPEATS: u32 = 4;
/// A pattern is passed over if a sample could take more bytes.
const LONGEST_SAMPLE: usize = 1 << 16;

#[derive(Default)]
pub struct Patterns(RefCell<HashMap<Text, Option<Regex>>>);

impl Patterns {
    pub fn sample(&self, pattern: &[u16], rng: &mut Random) -> Option<Text> {
        let mut known = self.0.borrow_mut();
        if !known.contains_key(pattern) {
            if known.len() == MOST_PATTERNS {
                known.clear();
            }
            known.insert(pattern.to_vec(), compile(pattern));
        }
        let sample: Result<String, _> = rng.sample(known[pattern].as_ref()?);
        Some(sample.ok()?.encode_utf16().collect())
    }
}

fn compile(pattern: &[u16]) -> Option<Regex> {
    let hir = tamed(regex_syntax::parse(&translated(&String::from_utf16(pattern).ok()?)?).ok()?);
    hir.properties()
        .maximum_len()
        .filter(|&longest| longest <= LONGEST_SAMPLE)?;
    Regex::with_hir(hir, SPARE_REPEATS).ok()
}

/// Without anchors, with few repeats, and with plain characters wherever a class has some.
fn tamed(hir: Hir) -> Hir {
    let all = |parts: Vec<Hir>| parts.into_iter().map(tamed).collect();
    match hir.into_kind() {
        HirKind::Empty | HirKind::Look(_) => Hir::empty(),
        HirKind::Literal(literal) => Hir::literal(literal.0),
        HirKind::Class(Class::Unicode(class)) => {
            let mut plain = ClassUnicode::new([ClassUnicodeRange::new(' ', '~')]);
            plain.intersect(&class);
            Hir::class(Class::Unicode(if plain.ranges().is_empty() {
                class
            } else {
                plain
            }))
        }
        HirKind::Class(bytes) => Hir::class(bytes),
        HirKind::Repetition(Repetition {
            min,
            max,
            greedy,
            sub,
        }) => {
            let max = Some(
                max.unwrap_or(u32::MAX)
                    .min(min.saturating_add(SPARE_REPEATS)),
            );
            Hir::repetition(Repetition {
                min,
                max,
                greedy,
                sub: Box::new(tamed(*sub)),
            })
        }
        HirKind::Capture(capture) => tamed(*capture.sub),
        HirKind::Concat(parts) => Hir::concat(all(parts)),
        HirKind::Alternation(parts) => Hir::alternation(all(parts)),
    }
}
