//! The choices that the host asks for: finds, news, the order of recipes, and sharpening.

mod support;

use hmx::extended::choice::makers::rank;
use hmx::model::query::{Done, Generator, Observation, Order, Query, SeenCall, Suite};
use hmx::model::{Goal, Mark};
use hmx::sharpen::Sharpening;
use hmx::{Engine, Preset};
use proptest::prelude::*;
use support::*;

fn seen(signature: u32, marks: &[(u32, f64)]) -> SeenCall {
    let marks = marks.iter().map(|&(goal, distance)| Mark {
        goal: Goal(goal),
        distance,
    });
    SeenCall {
        position: 7,
        signature,
        marks: marks.collect(),
    }
}

fn is_news(engine: &mut Engine, marks: &[(u32, f64)], turns: &[(u16, u32)]) -> bool {
    engine.advise(Query::News(seen(0, marks).marks, turns.to_vec())) == [[1]]
}

#[test]
fn a_trial_is_news_if_it_comes_nearer_or_takes_a_turn_a_new_number_of_times() {
    let mut engine = Engine::new(settings(Preset::Extended, 1));
    let nearer = [5.0, 5.0, 6.0, 4.0].map(|distance| is_news(&mut engine, &[(4, distance)], &[]));
    assert_eq!(nearer, [true, false, false, true]);
    let oftener =
        [1, 1, 2, 8, 15, 16, 999].map(|count| is_news(&mut engine, &[], &[(u16::MAX, count)]));
    assert_eq!(oftener, [true, false, true, true, false, true, false]);
}

#[test]
fn a_goal_that_only_trials_cover_is_offered_again() {
    let mut engine = Engine::new(settings(Preset::Extended, 1));
    let offers = (0..600).filter(|_| is_news(&mut engine, &[(4, 0.0)], &[]));
    assert_eq!(offers.collect::<Vec<_>>(), [0, 256, 512]);
}

#[test]
fn a_methods_first_fourth_and_sixteenth_calls_are_finds() {
    let mut engine = Engine::new(settings(Preset::Extended, 1));
    let finds = engine.advise(Query::Finds(vec![vec![seen(1, &[])]; 20]));
    assert_eq!(finds, [[0, 7], [3, 7], [15, 7]]);
}

#[test]
fn so_is_one_that_beats_every_trial_at_a_branch() {
    let mut engine = Engine::new(settings(Preset::Extended, 1));
    is_news(&mut engine, &[(4, 5.0)], &[]);
    let mut is_find = |signature, mark| {
        let tests = vec![vec![seen(signature, &[])], vec![seen(signature, &[mark])]];
        engine.advise(Query::Finds(tests)).len() == 2
    };
    assert!(is_find(1, (4, 4.0)) && is_find(2, (8, 9.0)));
    assert!(!is_find(3, (4, 5.0)) && !is_find(4, (3, 0.0)));
}

#[test]
fn classes_take_turns_with_their_plainest_generators() {
    let generators = [(0, true, 0), (0, false, 2), (0, false, 1), (1, true, 3)];
    let generators = generators.map(|(result, needs_receiver, parameters)| Generator {
        result,
        needs_receiver,
        parameters,
    });
    assert_eq!(rank(&generators), [2, 3, 1, 0]);
}

/// Of a suite. It has room for one more that only takes a turn.
const STATEMENTS: usize = 3;

/// A test of some statements, and what each mutant that it infects does to it.
#[derive(Clone, Debug)]
struct Known(usize, Vec<(usize, Done)>);

/// Carries out all orders, each in this share of the time. Trials are sampled for all that they infect.
fn orders(in_suite: usize, tests: &[Known], step: f64) -> Vec<Order> {
    let infects = |test: usize, mutant| tests[test].1.iter().find(|each| each.0 == mutant);
    let sample = |mutant| {
        (in_suite..tests.len())
            .filter(|&test| infects(test, mutant).is_some())
            .collect()
    };
    let mut sharpening = Sharpening::new(Suite {
        statements: STATEMENTS,
        tests: in_suite,
        samples: (0..64).map(sample).collect(),
    });
    let (mut orders, mut done) = (Vec::new(), None);
    while let Some(order) = sharpening.next(orders.len() as f64 * step, done) {
        done = Some(match order {
            Order::Observe(test) => Done::Observed(Observation {
                is_whole: true,
                statements: tests[test].0,
                infected: tests[test].1.iter().map(|each| each.0).collect(),
                ..Observation::default()
            }),
            Order::Meet(test, mutant) => infects(test, mutant).unwrap().1.clone(),
            Order::Add { test, room, .. } => {
                let is_added = test >= in_suite && tests[test].0 <= room;
                Done::Added(if is_added { tests[test].0 } else { 0 })
            }
        });
        orders.push(order);
    }
    orders
}

fn additions(in_suite: usize, tests: &[Known], step: f64) -> Vec<(usize, Vec<usize>, Vec<usize>)> {
    let added = orders(in_suite, tests, step)
        .into_iter()
        .filter_map(|order| match order {
            Order::Add {
                test,
                facts,
                mutants,
                room,
            } if test < in_suite || tests[test].0 <= room => Some((test, facts, mutants)),
            _ => None,
        });
    added.collect()
}

fn killing(statements: usize, mutants: &[usize]) -> Known {
    Known(
        statements,
        mutants.iter().map(|&each| (each, Done::Killed)).collect(),
    )
}

#[test]
fn what_the_suite_kills_needs_no_trial() {
    let tests = [killing(3, &[0]), killing(1, &[0])];
    assert_eq!(
        orders(1, &tests, 0.0),
        [Order::Observe(0), Order::Meet(0, 0)]
    );
}

#[test]
fn a_turn_that_only_a_throwing_test_takes_meets_its_trial() {
    const TURN: usize = 2;
    let after_survey = |threw| {
        let mut samples = vec![Vec::new(); TURN];
        samples.push(vec![1]);
        let mut sharpening = Sharpening::new(Suite {
            statements: STATEMENTS,
            tests: 1,
            samples,
        });
        sharpening.next(0.0, None);
        let seen = Observation {
            is_whole: true,
            threw,
            infected: vec![TURN],
            ..Observation::default()
        };
        sharpening.next(0.0, Some(Done::Observed(seen)))
    };
    assert_eq!(after_survey(true), Some(Order::Observe(1)));
    assert_eq!(after_survey(false), None);
}

#[test]
fn a_test_reuses_its_facts_and_gets_six_at_most() {
    let told = [
        vec![2],
        vec![1, 2],
        vec![3],
        vec![4],
        vec![5],
        vec![6],
        vec![7],
        vec![8],
    ];
    let meetings = told
        .into_iter()
        .enumerate()
        .map(|(at, facts)| (3 * at, Done::Told(facts)));
    let added = additions(1, &[Known(3, meetings.collect())], 0.0);
    assert_eq!(added.len(), 1);
    assert_eq!(added[0].1.len(), 6);
    assert!(added[0].2.len() >= 6 && added[0].2.len() < 8);
}

#[test]
fn trials_come_by_kills_for_their_size_while_there_is_room() {
    let tests = [
        killing(33, &[0]),
        killing(14, &[3, 6, 9]),
        killing(15, &[12, 15]),
    ];
    assert_eq!(
        additions(0, &tests, 0.0),
        [(1, vec![], vec![3, 6, 9]), (2, vec![], vec![12, 15])]
    );
}

#[test]
fn twelve_trials_that_kill_are_added_though_the_room_is_gone() {
    let tests: Vec<Known> = (0..20).map(|at| killing(32, &[3 * at])).collect();
    assert_eq!(additions(0, &tests, 0.0).len(), 12);
}

#[test]
fn a_turn_gets_a_test_after_the_kills_and_only_in_a_third_more_statements() {
    let (turn, other) = (2, 5);
    assert_eq!(
        additions(0, &[killing(1, &[turn]), killing(2, &[other])], 0.0),
        [(0, vec![], vec![turn])]
    );
    assert_eq!(
        additions(0, &[killing(1, &[turn]), killing(9, &[0])], 0.0),
        [(1, vec![], vec![0])]
    );
    assert_eq!(
        additions(1, &[killing(3, &[turn]), killing(1, &[turn])], 0.0),
        []
    );
}

#[test]
fn what_was_found_is_added_when_the_time_is_up() {
    let tests = [killing(1, &[0]), killing(1, &[1])];
    assert_eq!(additions(0, &tests, 0.5), [(0, vec![], vec![0])]);
}

fn any_known() -> impl Strategy<Value = Known> {
    let meeting = prop_oneof![
        Just(Done::Killed),
        prop::collection::vec(0..8_usize, 0..3).prop_map(Done::Told)
    ];
    (
        1..48_usize,
        prop::collection::btree_map(0..8_usize, meeting, 0..8),
    )
        .prop_map(|(statements, meetings)| Known(statements, meetings.into_iter().collect()))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_mutant_is_added_for_twice_and_the_room_holds(tests in prop::collection::vec(any_known(), 2..8)) {
        let added = additions(2, &tests, 0.0);
        let mut mutants: Vec<usize> = added.iter().flat_map(|each| each.2.clone()).collect();
        mutants.sort_unstable();
        prop_assert!(mutants.windows(2).all(|pair| pair[0] != pair[1]));
        let mut grown = 0;
        for (test, _, gain) in added.iter().filter(|each| each.0 >= 2) {
            grown += tests[*test].0;
            let always_fits = tests[*test].0 <= 32 && gain.iter().any(|mutant| mutant % 3 != 2);
            prop_assert!(always_fits || grown <= 12 * STATEMENTS.div_ceil(2));
        }
    }

    #[test]
    fn no_bytes_make_a_query_panic(topic in 128..133_u8, rest in prop::collection::vec(0..5_u8, 0..40)) {
        let mut engine = Engine::new(settings(Preset::Extended, 1));
        if let Err(error) = engine.cross_bytes(&[&[topic], &rest[..]].concat()) {
            prop_assert!(error.offset <= rest.len() + 1);
        }
    }
}
