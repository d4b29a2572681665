//! Text that matches a Java pattern.
//!
//! The dialects differ, so a sample is a good guess and no more: look-around and anchors are
//! ignored. A pattern that cannot be read, as one with a back-reference, gives nothing.

use std::cell::RefCell;
use std::collections::HashMap;

use rand::RngExt;
use rand_regex::Regex;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};

use crate::Random;
use crate::model::value::Text;

const MOST_PATTERNS: usize = 256;
/// A repetition goes at most this far past its least count.
const SPARE_REPEATS: u32 = 4;
/// A pattern is passed over if a sample could take more bytes.
const LONGEST_SAMPLE: usize = 1 << 16;

/// Java's own spellings, and plain members of the usual Unicode categories. Look-around becomes a group that is repeated no times.
const DIALECT: &[(&str, &str)] = &[
    ("(?>", "(?:"),
    ("(?=", "(?U:"),
    ("(?!", "(?U:"),
    ("(?<=", "(?U:"),
    ("(?<!", "(?U:"),
    (r"\p{Alpha}", "[a-zA-Z]"),
    (r"\p{Alnum}", "[a-zA-Z0-9]"),
    (r"\p{Digit}", "[0-9]"),
    (r"\p{XDigit}", "[0-9a-fA-F]"),
    (r"\p{Lower}", "[a-z]"),
    (r"\p{Upper}", "[A-Z]"),
    (r"\p{Punct}", "[[:punct:]]"),
    (r"\p{Graph}", "[[:graph:]]"),
    (r"\p{Print}", "[[:print:]]"),
    (r"\p{ASCII}", "[[:ascii:]]"),
    (r"\p{Cntrl}", "[[:cntrl:]]"),
    (r"\p{Blank}", "[ \t]"),
    (r"\p{Space}", r"\s"),
    (r"\p{javaWhitespace}", r"\s"),
    (r"\p{javaLowerCase}", "[a-z]"),
    (r"\p{javaUpperCase}", "[A-Z]"),
    (r"\p{javaJavaIdentifierStart}", "[a-zA-Z_]"),
    (r"\p{javaJavaIdentifierPart}", r"\w"),
    (r"\p{L}", "[a-zA-Z]"),
    (r"\P{L}", "[^a-zA-Z]"),
    (r"\p{IsAlphabetic}", "[a-zA-Z]"),
    (r"\p{Ll}", "[a-z]"),
    (r"\p{Lu}", "[A-Z]"),
    (r"\p{M}", r"[\u0301]"),
    (r"\p{N}", "[0-9]"),
    (r"\p{Nd}", "[0-9]"),
    (r"\p{P}", "[!,.:;?]"),
    (r"\p{S}", "[$+<=>]"),
    (r"\p{Sc}", "[$]"),
    (r"\p{Z}", "[ ]"),
    (r"\p{Zs}", "[ ]"),
    (r"\h", "[ \t]"),
    (r"\R", r"\n"),
    (r"\e", r"\x1B"),
    (r"\Z", "$"),
    (r"\G", "^"),
    (r"\<", "<"),
    (r"\>", ">"),
];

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
    let hir = tamed(regex_syntax::parse(&translated(&String::from_utf16(pattern).ok()?)).ok()?);
    hir.properties()
        .maximum_len()
        .filter(|&longest| longest <= LONGEST_SAMPLE)?;
    Regex::with_hir(hir, SPARE_REPEATS).ok()
}

fn translated(java: &str) -> String {
    let (mut rest, mut out) = (java, String::new());
    // For each open group, whether it is a look-around.
    let mut groups = Vec::new();
    while let Some(first) = rest.chars().next() {
        let escaped = rest.strip_prefix('\\').and_then(|tail| tail.chars().next());
        let mut length = first.len_utf8() + escaped.map_or(0, char::len_utf8);
        if let Some(tail) = rest.strip_prefix(r"\Q") {
            let (quoted, after) = tail.split_once(r"\E").unwrap_or((tail, ""));
            out += &regex_syntax::escape(quoted);
            length = rest.len() - after.len();
        } else if let Some((theirs, ours)) = DIALECT.iter().find(|row| rest.starts_with(row.0)) {
            groups.extend((first == '(').then_some(*ours == "(?U:"));
            out += ours;
            length = theirs.len();
        } else {
            groups.extend((first == '(').then_some(false));
            out += &rest[..length];
            if first == ')' && groups.pop() == Some(true) {
                out += "{0}";
            }
        }
        rest = &rest[length..];
    }
    out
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
