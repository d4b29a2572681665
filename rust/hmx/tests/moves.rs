//! The extended preset's moves on whole tests, and its adaptation.

mod support;

use hmx::model::CallKind::Static;
use hmx::model::{Find, Outcome, Report, Request, Test};
use hmx::{Engine, Preset, Settings};
use support::*;

fn two_calls(a: i32, b: i32) -> Test {
    test([
        int(a),
        call(Static, 0, 10, &[0]),
        int(b),
        call(Static, 1, 10, &[2]),
    ])
}

/// An engine that has tried a call of f0, and kept it.
fn with_a_lead() -> Engine {
    let mut engine = Engine::new(settings(Preset::Extended, 0));
    let found = Find {
        calls: vec![1],
        ..find(&two_calls(5, 6))
    };
    engine.cross(&Request {
        finds: vec![found],
        trials: 1,
        ..Default::default()
    });
    let report = Report {
        completed: 2,
        news: true,
        ..Default::default()
    };
    engine.cross(&Request {
        reports: vec![report],
        trials: 1,
        ..Default::default()
    });
    engine
}

/// How often the host's crossover is asked for in the last 500 of 2000 rounds.
fn stock_steps(mut succeeds: impl FnMut(bool) -> bool) -> usize {
    let mut engine = with_a_lead();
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
    let dropped_of_1000 = |micros| {
        let mut engine = Engine::new(settings(Preset::Extended, 0));
        let parent = two_calls(10, 20);
        let request = Request {
            calls: vec![ran(0, 100), ran(1, micros)],
            ..pair(parent.clone(), parent.clone())
        };
        let children = (0..500).flat_map(|_| engine.cross(&request).tests);
        let codes = children.map(|(own, edits)| code(&apply(&[&parent, &parent], own, &edits)));
        codes.filter(|code| !code.contains("f1")).count()
    };
    assert_eq!(dropped_of_1000(100), 0);
    assert!((800..900).contains(&dropped_of_1000(3_000_000)));
}

#[test]
fn a_suite_without_an_archive_keeps_nearly_all_its_tests() {
    let changed_of_40 = |archive| {
        let mut engine = with_a_lead();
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
