//! Crossing a test with what the code wanted, for each kind of comparison.

mod support;

use std::collections::BTreeSet;
use std::sync::Arc;

use hmx::extended::parts::sketch::Sketch;
use hmx::extended::parts::slice::Reach;
use hmx::extended::parts::variant::Variant;
use hmx::extended::solve::{Wish, solve};
use hmx::extended::values::patterns::Patterns;
use hmx::extended::values::{Experience, Maker, formats};
use hmx::model::CallKind::{Constructor, Static};
use hmx::model::Relation::{self, *};
use hmx::model::draft::Draft;
use hmx::model::value::Value;
use hmx::model::{Comparison, Request, Statement, Test};
use hmx::{Preset, Settings};
use support::*;

/// What 400 seeds make of a test, for the last of its comparisons.
fn solutions(found: &Test, all: &[Comparison]) -> BTreeSet<String> {
    let settings = Settings {
        max_string: 200,
        ..settings(Preset::Extended, 0)
    };
    let mut experience = Experience::default();
    experience.memory.take(
        &Request {
            builders: builders(),
            ..Default::default()
        },
        40,
    );
    let sketch = Sketch::of_find(
        &Arc::new(find(found)),
        found.statements.len() - 1,
        Reach::AnyUse,
    );
    let wish = Wish {
        comparison: all.last().unwrap(),
        all,
    };
    let solved = (0..400).filter_map(|seed| {
        let (mut variant, mut rng, empty) = (Variant::new(&sketch), random(seed), Test::default());
        solve(
            &mut variant,
            wish,
            &mut Maker::new(&experience, &settings, &mut rng),
        )?;
        let mut draft = Draft::new(&empty);
        variant.finish().write(&mut draft);
        Some(code(&built(found, &draft.edits())))
    });
    solved.collect()
}

fn passing(argument: Statement) -> Test {
    test([argument, call(Static, 0, 10, &[0])])
}

fn texts(relation: Relation, subject: &str, other: &str) -> Comparison {
    compared(relation, Value::text(subject), Value::text(other))
}

fn ints(subject: i32, other: i32) -> Comparison {
    compared(Equal, Value::Int(subject), Value::Int(other))
}

/// In `shape`, a `?` stands for any character.
#[track_caller]
fn assert_offers(found: &Test, all: &[Comparison], shape: &str) {
    let fits = |code: &String| {
        code.chars().count() == shape.chars().count()
            && code
                .chars()
                .zip(shape.chars())
                .all(|(a, b)| a == b || b == '?')
    };
    let solutions = solutions(found, all);
    assert!(solutions.iter().any(fits), "no {shape} in {solutions:#?}");
}

#[track_caller]
fn assert_turns(data: &str, all: &[Comparison], shape: &str) {
    assert_offers(&passing(text(data)), all, &format!("f0({shape})"));
}

#[test]
fn a_number_becomes_the_other_side_or_its_neighbour_and_nothing_else() {
    let both = test([int(5), int(6), call(Static, 0, 10, &[0, 1])]);
    for comparison in [ints(6, 700), ints(700, 6)] {
        assert_eq!(
            Vec::from_iter(solutions(&both, &[comparison])),
            ["f0(5,699)", "f0(5,700)", "f0(5,701)"]
        );
    }
    assert!(solutions(&both, &[ints(8, 700)]).is_empty());
    let real = compared(Equal, Value::Double(0.5), Value::Double(2.25));
    assert_offers(
        &passing(Statement::literal(Value::Float(0.5))),
        &[real],
        "f0(2.25)",
    );
}

#[test]
fn a_number_is_found_in_text_in_any_form() {
    assert_turns("id=0042;", &[ints(42, 7)], "id=0007;");
    assert_turns("id=-42;", &[ints(-42, 70_417)], "id=70417;");
    assert_turns("20240131", &[ints(31, 28)], "20240128");
    assert_turns("#ff", &[ints(255, 171)], "#ab");
    assert_turns("a(b", &[ints('(' as i32, '[' as i32)], "a[b");
    assert_turns("xabcdx", &[ints(0x6162_6364, 0x5249_4646)], "xRIFFx");
    assert_turns("xabcdx", &[ints(0x6463_6261, 0x5249_4646)], "xFFIRx");
    assert_turns("ab", &[ints(-1, '>' as i32)], "ab>");
    let real = compared(Equal, Value::Double(1.5), Value::Double(249.9));
    assert_turns("1.50", &[real], "249.90");
}

#[test]
fn lengths_and_counts_are_met_up_to_max_string() {
    assert_turns("abc", &[ints(3, 150)], &format!("ab{}", "c".repeat(148)));
    assert!(solutions(&passing(text("abc")), &[ints(3, 500)]).is_empty());
    assert_turns(
        "ab;cde",
        &[texts(Split, "ab;cde", ";"), ints(2, 4)],
        "ab;cde;???;???",
    );
    let list = passing(call(Constructor, 1, LIST, &[]));
    assert_offers(
        &list,
        &[ints(0, 2)],
        "f1() f31(??) f0(v0,v1) f31(??) f0(v0,v3) f0(v0)",
    );
    assert_offers(
        &passing(array(ARRAY, 0, 9)),
        &[ints(0, 1)],
        "new[1] v0[0]=??? f0(v0)",
    );
}

#[test]
fn a_string_is_replaced_where_it_came_from() {
    assert_turns("Key: v", &[texts(Equal, "key", "Host")], "Host: v");
    assert_turns("k:v", &[texts(Equal, "wanted", "v")], "k:wanted");
    assert_turns("k:", &[texts(Equal, "", "on")], "k:on");
    assert_turns("x", &[texts(Equal, "app.x.url", "app.db.url")], "db");
    assert_turns("a b", &[texts(StartsWith, "b", "@")], "a @b");
    assert_turns("a b", &[texts(EndsWith, "a", ".gz")], "a.gz b");
    assert_turns("ab", &[texts(Contains, "ab", "=")], "a=b");
    assert_turns("x", &[texts(Contains, "aeiou", "x")], "o");
}

#[test]
fn a_missing_line_is_added() {
    let lines = Comparison {
        subject: None,
        ..texts(Delimited, "", "\n")
    };
    let missing = Comparison {
        subject: None,
        ..texts(Equal, "", "[end]")
    };
    assert_turns("a", &[lines, missing], "a\n[end]");
}

#[test]
fn encoded_text_is_changed_inside_its_encoding() {
    let inside = texts(Equal, "abc", "root");
    assert_turns(
        "Basic YWJj",
        &[texts(Parsed, "YWJj", "base64"), inside.clone()],
        "Basic cm9vdA==",
    );
    assert_turns(
        "616263",
        &[texts(Parsed, "616263", "hex"), inside],
        "726f6f74",
    );
}

#[test]
fn a_pattern_or_a_parser_gets_valid_text() {
    assert_turns("k=v", &[texts(Matches, "v", r"^[A-Z]{2}-\d$")], "k=??-?");
    assert_turns("k=v", &[texts(Parsed, "v", "date")], "k=????-??-??");
    assert_turns("ab", &[texts(Split, "ab", r"\s*,")], "ab,???");
}

#[test]
fn a_key_is_entered_in_the_tests_map() {
    let key = Comparison {
        other: None,
        ..texts(Key, "mode", "")
    };
    assert_offers(
        &passing(call(Constructor, 1, MAP, &[])),
        &[key],
        "f1() f0(v0,mode,???) f0(v0)",
    );
}

fn samples(pattern: &str) -> BTreeSet<String> {
    let (patterns, mut rng) = (Patterns::default(), random(0));
    let samples = (0..300).filter_map(|_| patterns.sample(&units(pattern), &mut rng));
    samples
        .map(|sample| String::from_utf16(&sample).unwrap())
        .collect()
}

#[test]
fn patterns_are_read_in_javas_dialect() {
    for (pattern, expected) in [
        (r"\Qa.b\E(?>c)", "a.bc"),
        (r"^(?=.*x)(?<!y)(a|b)\b$", "a b"),
        (r"(?<name>[\p{Digit}&&[^2-9]])", "0 1"),
        (r"[\p{Lu}&&[A-B]]\p{Sc}", "A$ B$"),
        (r"a+", "a aa aaa aaaa aaaaa"),
        (r"\d", "0 1 2 3 4 5 6 7 8 9"),
        (r"\(\\\<", r"(\<"),
    ] {
        assert_eq!(Vec::from_iter(samples(pattern)).join(" "), expected);
    }
}

/// The Java tests hold each sample in that file against `java.util.regex`.
#[test]
fn patterns_give_the_golden_samples() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/golden/patterns.txt"
    );
    let golden = std::fs::read_to_string(path).unwrap();
    let mut made = String::new();
    for line in golden.lines().filter(|line| !line.starts_with("  ")) {
        made += &format!("{line}\n");
        if !line.starts_with('#') {
            let all = samples(line);
            assert!(!all.is_empty(), "{line} is not read");
            let some = all.iter().step_by(all.len().div_ceil(6));
            let escaped = some.map(|sample| {
                let units = sample.encode_utf16().map(|unit| match unit {
                    0x21..0x7F if unit != u16::from(b'%') => char::from(unit as u8).to_string(),
                    _ => format!("%{unit:04X}"),
                });
                units.collect::<String>()
            });
            made += &format!("  {}\n", Vec::from_iter(escaped).join(" "));
        }
    }
    if std::env::var_os("HMX_RENEW_SAMPLES").is_some() {
        std::fs::write(path, &made).unwrap();
    }
    assert_eq!(made, golden, "HMX_RENEW_SAMPLES=1 renews the file");
}

#[test]
fn a_pattern_that_is_unreadable_or_huge_is_passed_over() {
    for pattern in [r"(a)\1", "(", r"\", r"((a{999}){999}){999}"] {
        assert!(samples(pattern).is_empty(), "{pattern}");
    }
}

#[test]
fn every_format_can_be_sampled() {
    for name in formats::names().chain(hmx::model::Builder::FORMATS) {
        let pattern = String::from_utf16(&formats::pattern(&units(name)).unwrap()).unwrap();
        assert!(samples(&pattern).len() > 1, "{name}");
    }
}
