//! The extended preset's moves on whole tests, and its adaptation.

mod support;

use std::collections::BTreeSet;

use hmx::model::draft::Draft;

use hmx::extended::moves::breeder::Breeder;
use hmx::extended::moves::{Move, containers, many_values};
use hmx::extended::values::{Experience, Maker};
use hmx::model::CallKind::{Constructor, Insertion, Instance, Static};
use hmx::model::{Kind, Outcome, Request, Statement, Test, Type};
use hmx::{Engine, Preset, Settings};
use proptest::prelude::*;
use support::*;

/// The offspring that 300 seeds give.
fn offspring(make: Move, own: &Test, mate: &Test) -> Vec<Test> {
    let (experience, settings) = (Experience::default(), settings(Preset::Extended, 0));
    let children: Vec<Test> = (0..300)
        .filter_map(|seed| {
            let mut rng = random(seed);
            let mut draft = Draft::new(own);
            make(
                &mut draft,
                &mut Breeder::new(
                    [(0, own), (1, mate)],
                    Maker::new(&experience, &settings, &mut rng),
                ),
            )?;
            draft
                .trim(40)
                .then(|| apply(&[own, mate], 0, &draft.edits()))
        })
        .collect();
    assert!(!children.is_empty());
    children
}

#[track_caller]
fn assert_makes(make: Move, own: &Test, mate: &Test, expected: &[&str]) {
    let all: BTreeSet<String> = offspring(make, own, mate).iter().map(code).collect();
    for each in expected {
        assert!(all.contains(*each), "{each} is not among {all:#?}");
    }
}

/// `v0 = f0(); v0.f1(word); v0.f2()`, where f1 is a setter.
fn setting(word: &str) -> Test {
    test([
        call(Constructor, 0, 11, &[]),
        text(word),
        call(Instance, 1, 10, &[0, 1]),
        call(Instance, 2, 1, &[0]),
    ])
}

fn two_calls(a: i32, b: i32) -> Test {
    test([
        int(a),
        call(Static, 0, 10, &[0]),
        int(b),
        call(Static, 1, 10, &[2]),
    ])
}

#[test]
fn many_values_takes_donors_from_the_mate_and_the_test_itself() {
    assert_makes(
        many_values::many_values,
        &two_calls(10, 20),
        &two_calls(77, 88),
        &["f0(77) f1(20)", "f0(10) f1(88)", "f0(20) f1(20)"],
    );
}

#[test]
fn many_values_reaches_several_calls_but_none_after_an_exception() {
    let changes_second = |own: &Test| {
        let children = offspring(many_values::many_values, own, own);
        children
            .iter()
            .any(|child| child.statements[0] != int(10) && child.statements[2] != int(20))
    };
    assert!(changes_second(&two_calls(10, 20)));
    assert!(!changes_second(&Test {
        completed: 1,
        ..two_calls(10, 20)
    }));
}

#[test]
fn a_null_string_can_become_a_literal() {
    let mut own = setting("");
    own.statements[1] = Statement {
        kind: Kind::Opaque,
        result: Type(9),
        operands: smallvec::smallvec![],
    };
    assert_makes(
        many_values::many_values,
        &own,
        &setting("word"),
        &["f0() f1(v0,word) f2(v0)"],
    );
}

#[test]
fn arrays_cross_elements_and_lengths() {
    let holding = |length, value| {
        test([
            array(20, length, 5),
            int(value),
            element(0, length - 1, 1),
            call(Static, 0, 10, &[0]),
        ])
    };
    assert_makes(
        containers::containers,
        &holding(2, 10),
        &holding(5, 77),
        &[
            "new[2] v0[1]=10 v0[0]=77 f0(v0)",
            "new[5] v0[1]=10 f0(v0)",
            "new[1] f0(v0)",
        ],
    );
}

#[test]
fn nested_arrays_and_wrapped_values_come_over_whole() {
    let own = test([array(21, 1, 20), call(Static, 0, 10, &[0])]);
    let mate = test([
        array(21, 1, 20),
        array(20, 1, 12),
        int(77),
        call(Constructor, 1, 12, &[2]),
        element(1, 0, 3),
        element(0, 0, 1),
        call(Static, 0, 10, &[0]),
    ]);
    assert_makes(
        containers::containers,
        &own,
        &mate,
        &["new[1] new[1] f1(77) v1[0]=v2 v0[0]=v1 f0(v0)"],
    );
}

#[test]
fn lists_and_maps_cross_entries_and_sizes() {
    let list = |item| {
        test([
            call(Constructor, 0, 12, &[]),
            text(item),
            call(Insertion, 1, 1, &[0, 1]),
            call(Static, 2, 10, &[0]),
        ])
    };
    assert_makes(
        containers::containers,
        &list("own"),
        &list("mate"),
        &[
            "f0() f1(v0,own) f1(v0,mate) f2(v0)",
            "f0() f1(v0,mate) f2(v0)",
        ],
    );
    let map = |key, value| {
        let boxed = call(Static, 3, 14, &[2]);
        test([
            call(Constructor, 0, 13, &[]),
            text(key),
            int(value),
            boxed,
            call(Insertion, 1, 14, &[0, 1, 3]),
            call(Static, 2, 10, &[0]),
        ])
    };
    assert_makes(
        containers::containers,
        &map("a", 1),
        &map("b", 2),
        &["f0() f3(1) f1(v0,a,v1) f3(2) f1(v0,b,v3) f2(v0)"],
    );
    // A map of other type arguments has nothing to give.
    assert_makes(
        containers::containers,
        &list("own"),
        &map("b", 2),
        &["f0() f2(v0)"],
    );
}

/// How often the host's crossover is asked for in the last 500 of 2000 rounds.
fn stock_steps(mut succeeds: impl FnMut(bool) -> bool) -> usize {
    let mut engine = Engine::new(settings(Preset::Extended, 0));
    let mut request = pair(two_calls(10, 20), two_calls(77, 88));
    let mut stock = true;
    let rounds = (0..2000).map(|_| {
        let next = engine.cross(&request).stock_step_next;
        let outcome = if succeeds(std::mem::replace(&mut stock, next)) {
            Outcome::CoveredMore
        } else {
            Outcome::NothingNew
        };
        request.outcomes = [outcome; 2];
        next
    });
    rounds.skip(1500).filter(|&stock| stock).count()
}

#[test]
fn the_odds_follow_what_covers_new_goals() {
    let [helps, neutral, hurts] = [
        stock_steps(|stock| !stock),
        stock_steps(|_| false),
        stock_steps(|stock| stock),
    ];
    assert!(
        helps > 0 && helps < neutral / 2,
        "{helps} against {neutral}"
    );
    assert!(
        hurts > 250,
        "HMX must back off, but left only {hurts} of 500 to the host"
    );
}

#[test]
fn slow_calls_become_rare_but_do_not_vanish() {
    let calls_of_f1 = |micros| {
        let mut engine = Engine::new(settings(Preset::Extended, 0));
        let parent = two_calls(10, 20);
        let request = Request {
            calls: vec![ran(0, 100), ran(1, micros)],
            ..pair(parent.clone(), parent.clone())
        };
        let children = (0..500).flat_map(|_| engine.cross(&request).tests);
        let codes = children.map(|(own, edits)| code(&apply(&[&parent, &parent], own, &edits)));
        codes.map(|code| code.matches("f1").count()).sum::<usize>()
    };
    let (cheap, slow) = (calls_of_f1(100), calls_of_f1(3_000_000));
    assert!(slow > 0 && slow < cheap / 4, "{slow} against {cheap}");
}

#[test]
fn a_suite_without_an_archive_keeps_nearly_all_its_tests() {
    let changed_of_40 = |archive| {
        let mut engine = Engine::new(settings(Preset::Extended, 0));
        let offspring = [1, 2].map(|value| vec![two_calls(value, 20); 20]);
        let request = Request {
            suites: true,
            archive,
            offspring,
            ..Default::default()
        };
        (0..50)
            .map(|_| engine.cross(&request).tests.len())
            .sum::<usize>()
            / 50
    };
    assert!((15..=22).contains(&changed_of_40(true)));
    assert!((1..=2).contains(&changed_of_40(false)));
}

#[test]
fn without_the_data_step_only_the_hosts_crossover_runs() {
    let mut engine = Engine::new(Settings {
        data_probability: 0.0,
        ..settings(Preset::Extended, 0)
    });
    for suites in [false, true].repeat(50) {
        let reply = engine.cross(&Request {
            suites,
            ..pair(two_calls(1, 2), two_calls(3, 4))
        });
        assert!(reply.stock_step_next && reply.tests.is_empty());
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn offspring_are_well_formed_and_repeat_with_their_seed(first in any_test(), second in any_test(), suites: bool, seed: u64) {
        let calls = vec![ran(1, 20_000), ran(4, 3_000_000), ran(9, 20_000)];
        let request = Request { suites, calls, ..pair(first.clone(), second.clone()) };
        let [mut engine, mut twin] = [0, 1].map(|_| Engine::new(settings(Preset::Extended, seed)));
        let parents = [&first, &second];
        for _ in 0..12 {
            let reply = engine.cross(&request);
            prop_assert_eq!(&reply, &twin.cross(&request));
            for (own, edits) in reply.tests {
                let child = apply(&parents, own, &edits).statements;
                prop_assert!((1..=parents[own].statements.len().max(40)).contains(&child.len()));
                for statement in &child {
                    if let Kind::Element(index) = statement.kind {
                        let in_bounds = matches!(child[statement.shapes().unwrap()].kind, Kind::Array { length, .. } if index < length);
                        prop_assert!(in_bounds);
                    }
                }
            }
        }
    }
}
