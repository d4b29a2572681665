mod support;

use std::collections::BTreeSet;

use hmx::model::CallKind::{Constructor, Instance, Static};
use hmx::model::value::Value;
use hmx::model::{Edit, Kind, Request, Statement, Test};
use hmx::paper::splice;
use hmx::{Engine, Preset, Settings, paper};
use proptest::prelude::*;
use support::*;

/// Every (test, statement) that any of 100 seeds changes.
fn ever_changed(request: &Request) -> Vec<(usize, usize)> {
    let mut changed = BTreeSet::new();
    for seed in 0..100 {
        for (test, edits) in Engine::new(settings(Preset::Paper, seed))
            .cross(request)
            .tests
        {
            for edit in edits {
                let Edit::Set(statement, _) = edit else {
                    panic!("the paper only sets values: {edit:?}")
                };
                changed.insert((test, statement));
            }
        }
    }
    changed.into_iter().collect()
}

fn passing(literal: Statement) -> Test {
    test([literal, call(Static, 0, 10, &[0])])
}

#[test]
fn the_papers_strings_cross_by_its_formula() {
    let children = splice::at(&units("lorem"), 1, &units("ipsum"), 3, 1000);
    assert_eq!(children, [units("lum"), units("ipsorem")]);
}

#[test]
fn strings_are_cut_before_any_code_unit_and_an_empty_one_at_zero() {
    let mut rng = random(0);
    let mut children = |x, y| -> BTreeSet<String> {
        (0..200)
            .map(|_| {
                String::from_utf16(&splice::draw(&units(x), &units(y), 1000, &mut rng)[0]).unwrap()
            })
            .collect()
    };
    assert_eq!(
        children("ab", "XY"),
        ["XY", "Y", "aXY", "aY"].map(String::from).into()
    );
    assert_eq!(children("", "XY"), ["XY", "Y"].map(String::from).into());
    assert_eq!(children("", ""), [String::new()].into());
}

#[test]
fn strings_stay_within_max_string_and_a_class_files_limit() {
    let long = Value::Text(vec![0xD800; 30_000]);
    for (max_string, longest) in [(8, 8), (0, 21_845), (50_000, 21_845)] {
        let settings = Settings {
            max_string,
            ..settings(Preset::Paper, 0)
        };
        let children = paper::cross_values(&long, &long, &settings, &mut random(0)).unwrap();
        let lengths = children.map(|child| {
            if let Value::Text(text) = child {
                text.len()
            } else {
                0
            }
        });
        assert_eq!(lengths.into_iter().max(), Some(longest));
    }
}

/// The first test is `f0 = new Fraction(2, 3); f1 = new Fraction(2, -1); f0.divideBy(f1);
/// f0.add(Fraction.ZERO)`. The second is `f0 = new Fraction(3, 1); f1 = new Fraction(1, 3);
/// f0.add(f1); f0.pow(2.0)`. Both call `add`, but with no number or string.
#[test]
fn the_papers_fractions_cross_their_constructors_and_nothing_else() {
    let fractions = |[a, b, c, d]: [i32; 4], rest: [Statement; 3]| {
        let start = [
            int(a),
            int(b),
            call(Constructor, 0, 11, &[0, 1]),
            int(c),
            int(d),
            call(Constructor, 0, 11, &[3, 4]),
        ];
        test([&start[..], &rest].concat())
    };
    let zero = Statement {
        kind: Kind::Opaque,
        ..call(Static, 0, 11, &[])
    };
    let two = Statement::literal(Value::Double(2.0));
    let request = pair(
        fractions(
            [2, 3, 2, -1],
            [
                call(Instance, 1, 11, &[2, 5]),
                zero,
                call(Instance, 2, 11, &[2, 7]),
            ],
        ),
        fractions(
            [3, 1, 1, 3],
            [
                call(Instance, 2, 11, &[2, 5]),
                two,
                call(Instance, 3, 11, &[2, 7]),
            ],
        ),
    );
    assert_eq!(
        ever_changed(&request),
        [
            (0, 0),
            (0, 1),
            (0, 3),
            (0, 4),
            (1, 0),
            (1, 1),
            (1, 3),
            (1, 4)
        ]
    );
    for seed in 0..100 {
        let reply = Engine::new(settings(Preset::Paper, seed)).cross(&request);
        let calls: BTreeSet<_> = (reply.tests.iter().filter(|(test, _)| *test == 0))
            .flat_map(|(_, edits)| edits)
            .map(|edit| matches!(edit, Edit::Set(0 | 1, _)))
            .collect();
        assert!(calls.len() <= 1, "one call a side, not both");
    }
}

#[test]
fn constructors_come_before_methods() {
    let statements = [
        call(Static, 5, 10, &[]),
        call(Constructor, 6, 11, &[]),
        call(Static, 7, 10, &[]),
    ];
    assert_eq!(
        paper::matched_calls(&statements, &statements[..2], &mut random(0)),
        [(1, 1), (0, 0)]
    );
}

#[test]
fn only_two_numbers_or_two_strings_cross() {
    let long = Statement::literal(Value::Long(900));
    assert_eq!(
        ever_changed(&pair(passing(int(1)), passing(long))),
        [(0, 0), (1, 0)]
    );
    assert_eq!(
        ever_changed(&pair(passing(text("ab")), passing(text("cd")))),
        [(0, 0), (1, 0)]
    );
    assert_eq!(
        ever_changed(&pair(passing(int(1)), passing(text("cd")))),
        []
    );
    assert_eq!(
        ever_changed(&pair(passing(int(1)), passing(call(Static, 9, 5, &[])))),
        []
    );
}

#[test]
fn a_receiver_is_not_an_argument() {
    let trims = |value| test([text(value), call(Instance, 0, 9, &[0])]);
    assert_eq!(ever_changed(&pair(trims("ab"), trims("cd"))), []);
}

#[test]
fn a_variable_that_is_assigned_again_is_left_alone() {
    let assignment = Statement {
        kind: Kind::Assignment,
        ..call(Static, 0, 0, &[0, 1])
    };
    let first = test([int(1), int(2), assignment, call(Static, 0, 10, &[0])]);
    assert_eq!(ever_changed(&pair(first, passing(int(500)))), []);
}

#[test]
fn the_data_step_runs_with_its_probability() {
    let request = pair(passing(int(0)), passing(int(1_000_000)));
    for (data_probability, expected) in [(0.0, 0..=0), (0.3, 250..=350), (1.0, 1000..=1000)] {
        let mut engine = Engine::new(Settings {
            data_probability,
            ..settings(Preset::Paper, 0)
        });
        let steps = (0..1000)
            .filter(|_| !engine.cross(&request).tests.is_empty())
            .count();
        assert!(
            expected.contains(&steps),
            "{steps} steps at {data_probability}"
        );
    }
}

#[test]
fn every_test_of_two_suites_is_crossed_once() {
    let suite = |values: &[i32]| {
        values
            .iter()
            .map(|value| passing(int(value * 1_000_000)))
            .collect()
    };
    let request = Request {
        suites: true,
        offspring: [suite(&[1, 2]), suite(&[3, 4, 5, 6, 7])],
        ..Default::default()
    };
    let mut crossed: Vec<_> = Engine::new(settings(Preset::Paper, 0))
        .cross(&request)
        .tests
        .iter()
        .map(|(test, _)| *test)
        .collect();
    crossed.sort_unstable();
    assert_eq!(crossed, [0, 1, 2, 3, 4, 5, 6]);
    let lonely = Request {
        suites: true,
        offspring: [suite(&[]), suite(&[1])],
        ..Default::default()
    };
    assert_eq!(ever_changed(&lonely), []);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn it_changes_nothing_but_literals_and_repeats_with_its_seed(first in any_test(), second in any_test(), seed: u64) {
        let request = pair(first.clone(), second.clone());
        let reply = Engine::new(settings(Preset::Paper, seed)).cross(&request);
        prop_assert_eq!(&reply, &Engine::new(settings(Preset::Paper, seed)).cross(&request));
        prop_assert!(reply.stock_step_next);
        let parents = [&first, &second];
        for (own, edits) in reply.tests {
            let child = apply(&parents, own, &edits);
            let differing = child.statements.iter().zip(&parents[own].statements).filter(|(new, old)| new != old);
            prop_assert_eq!(differing.count(), edits.len());
        }
    }
}
