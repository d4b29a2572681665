//! The extended preset's operators on single values, and its donors.

mod support;

use std::collections::BTreeSet;

use hmx::Preset;
use hmx::extended::memory::bank::{Bank, MOST_SITES, VALUES_A_SITE};
use hmx::extended::parts::slots::Site;
use hmx::extended::values::donors::{self, Need};
use hmx::extended::values::numbers::{self, Parents};
use hmx::extended::values::strings;
use hmx::model::CallKind::Static;
use hmx::model::Relation;
use hmx::model::value::{Number, Value};
use proptest::prelude::*;
use support::*;

/// All that an operator can make of two strings, sorted and joined by bars.
fn texts(operator: strings::Operator, own: &str, donor: &str) -> String {
    let mut rng = random(0);
    let children: BTreeSet<_> = (0..2000)
        .filter_map(|_| operator(&units(own), &units(donor), &mut rng))
        .collect();
    children
        .iter()
        .map(|child| String::from_utf16(child).unwrap())
        .collect::<Vec<_>>()
        .join("|")
}

fn children(operator: numbers::Operator, own: Value, donor: f64) -> Vec<f64> {
    let (settings, mut rng) = (settings(Preset::Extended, 0), random(0));
    let parents = Parents::new(&own, Number::Real(donor), &settings).unwrap();
    let mut all: Vec<f64> = (0..2000)
        .filter_map(|_| operator(&parents, &mut rng))
        .map(Number::real)
        .collect();
    all.sort_by(f64::total_cmp);
    all.dedup_by(|a, b| a.to_bits() == b.to_bits());
    all
}

#[test]
fn string_operators_make_what_they_say() {
    assert_eq!(texts(strings::swap, "ab", "X"), "X");
    assert_eq!(texts(strings::join, "ab", "XY"), "XYab|abXY");
    assert_eq!(texts(strings::insert, "ab", "X"), "Xab|aXb|abX");
    assert_eq!(texts(strings::cut, "ab", "X"), "X|Xab|Xb|aX|abX");
    assert_eq!(
        texts(strings::segment, "ab", "X"),
        "|X|Xab|Xb|a|aX|aXb|ab|abX|b"
    );
    assert_eq!(
        texts(strings::token, "ab-12", "XY"),
        "XY-12|XYab-12|ab-XY|ab-XY12|abXY-12|abXY12"
    );
    assert_eq!(texts(strings::drop, "ab", "X"), "|a|ab|b");
    assert_eq!(texts(strings::double, "()", "X"), "(()|(())|()|()()|())");
    assert_eq!(texts(strings::shared, "key=1", "X=YZ"), "key=YZ");
    assert_eq!(texts(strings::digits, "v10;", "w4"), "v14;|v4;|v6;|v7;");
}

#[test]
fn string_operators_decline_parents_that_lack_their_material() {
    assert_eq!(texts(strings::shared, "ab", "XY"), "");
    assert_eq!(texts(strings::digits, "ab", "12"), "");
    assert_eq!(texts(strings::token, "", "ab"), "");
}

#[test]
fn number_operators_make_what_they_say() {
    assert_eq!(children(numbers::swap, Value::Byte(1), 1000.0), [127.0]);
    assert_eq!(
        children(numbers::beside, Value::Int(1), 64.0),
        [-64.0, 63.0, 65.0]
    );
    assert_eq!(
        children(numbers::parent_centric, Value::Int(100), 103.0),
        [97.0, 98.0, 99.0, 101.0, 102.0, 103.0]
    );
}

#[test]
fn blending_leaves_the_values_that_branches_test_for() {
    for operator in [numbers::simulated_binary, numbers::parent_centric] {
        for own in [
            Value::Int(0),
            Value::Int(i32::MAX),
            Value::Long(i64::MIN),
            Value::Float(f32::MAX),
            Value::Double(-0.0),
            Value::Double(f64::NAN),
            Value::Double(f64::NEG_INFINITY),
        ] {
            assert_eq!(children(operator, own, 5.0), []);
        }
        assert_ne!(children(operator, Value::Int(9), 5.0), []);
    }
    assert!(children(numbers::swap, Value::Double(1.0), f64::NAN)[0].is_nan());
}

#[test]
fn each_source_donates_its_own_values() {
    let site = Site::Parameter(0, 0);
    let mut bank = Bank::default();
    bank.take_values(&[
        text("banked"),
        call(Static, 0, 10, &[0]),
        text("elsewhere"),
        call(Static, 1, 10, &[2]),
    ]);
    bank.take_constants(&[Value::text("constant"), Value::Int(123)]);
    let [own, matched, other, sibling] = ["own", "matched", "other", "sibling"].map(Value::text);
    let need = Need {
        own: &own,
        site,
        own_test: &[(Site::Member(0), &sibling)],
        mate: &[
            (site, &matched),
            (Site::Parameter(0, 1), &other),
            (site, &Value::Int(1)),
        ],
        bank: &bank,
        compared: &[compared(
            Relation::Equal,
            Value::text("had"),
            Value::text("wanted"),
        )],
    };
    let mut rng = random(0);
    let gifts: Vec<String> = (donors::SOURCES[..5].iter())
        .map(|source| {
            let texts = (0..200)
                .filter_map(|_| (source.operator)(&need, &mut rng))
                .map(|value| match value {
                    Value::Text(text) => String::from_utf16(&text).unwrap(),
                    other => panic!("{other:?} for a string"),
                });
            format!(
                "{} {}",
                source.name,
                Vec::from_iter(texts.collect::<BTreeSet<_>>()).join("|")
            )
        })
        .collect();
    assert_eq!(
        gifts,
        [
            "donor.mate matched",
            "donor.bank banked",
            "donor.sibling sibling",
            "donor.class 123|constant|{",
            "donor.compared had|wanted"
        ]
    );
}

#[test]
fn the_bank_is_bounded() {
    let mut bank = Bank::default();
    for signature in 0..MOST_SITES as u32 + 10 {
        for value in 0..VALUES_A_SITE as i32 + 2 {
            bank.take_values(&[int(value), call(Static, signature, 10, &[0])]);
        }
    }
    assert_eq!(bank.size(), MOST_SITES * VALUES_A_SITE);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_string_operator_splits_a_surrogate_pair(own in "[a1 😀😁𝒜]{0,6}", donor in "[b2 😀😂𝒜]{0,6}", longest in 0..12_usize, seed: u64) {
        let mut rng = random(seed);
        for choice in strings::OPERATORS {
            if let Some(child) = (choice.operator)(&units(&own), &units(&donor), &mut rng) {
                prop_assert!(String::from_utf16(&child).is_ok(), "{}", choice.name);
                let short = strings::shorten(child, longest);
                prop_assert!(short.len() <= longest && String::from_utf16(&short).is_ok());
            }
        }
    }
}
