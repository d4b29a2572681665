//! Trials through the engine: what is tried, what is remembered, and what reaches the offspring.

mod support;

use hmx::extended::memory::finds::MOST_FINDS;
use hmx::model::CallKind::{Constructor, Insertion, Instance, Static};
use hmx::model::value::Value;
use hmx::model::{
    Answer, Comparison, Find, Goal, Kind, Mark, Question, Relation, Report, Request, Statement,
    Test, Type,
};
use hmx::{Engine, Preset};
use proptest::prelude::*;
use support::*;

/// An engine that has been given one find, and the trials that it has asked for.
struct Search {
    engine: Engine,
    found: Test,
    next: Request,
}

impl Search {
    fn new(found: Test, calls: &[usize]) -> Self {
        let finds = vec![Find {
            calls: calls.to_vec(),
            ..find(&found)
        }];
        let next = Request {
            finds,
            builders: builders(),
            recipes: recipes(),
            ..Default::default()
        };
        Self {
            engine: Engine::new(settings(Preset::Extended, 1)),
            found,
            next,
        }
    }

    /// Gives each trial of some rounds to `judge`, and returns them all.
    fn run(&mut self, rounds: usize, mut judge: impl FnMut(&Test) -> Report) -> Vec<String> {
        let mut all = Vec::new();
        for _ in 0..rounds {
            let request = Request {
                trials: 30,
                ..std::mem::take(&mut self.next)
            };
            let reply = self.engine.cross(&request);
            self.next.by_type = reply.wishes.into_iter().map(recipes_of).collect();
            for trial in reply.trials {
                let test = built(&self.found, &trial.edits);
                let report = Report {
                    completed: test.statements.len(),
                    ..judge(&test)
                };
                let is_shown = report.news || trial.watched;
                self.next.reports.push(if is_shown {
                    report
                } else {
                    Report {
                        marks: vec![],
                        comparisons: vec![],
                        ..report
                    }
                });
                all.push(code(&test));
            }
        }
        all
    }

    fn offspring(&mut self, crossovers: usize) -> Vec<String> {
        let mut all = Vec::new();
        for _ in 0..crossovers {
            let offspring = [vec![self.found.clone()], vec![self.found.clone()]];
            let reply = self.engine.cross(&Request {
                offspring,
                ..std::mem::take(&mut self.next)
            });
            all.extend(
                reply
                    .tests
                    .iter()
                    .map(|(own, edits)| code(&apply(&[&self.found; 2], *own, edits))),
            );
        }
        all
    }
}

fn first_number(test: &Test) -> i128 {
    let numbers = test
        .statements
        .iter()
        .filter_map(|each| each.value()?.number());
    numbers.map(|number| number.whole()).next().unwrap_or(0)
}

fn missing(distance: f64) -> Vec<Mark> {
    vec![Mark {
        goal: Goal(0),
        distance,
    }]
}

fn calling(value: i32) -> Test {
    test([int(value), call(Static, 0, 10, &[0])])
}

#[track_caller]
fn assert_some_hold(all: &[String], parts: &[&str]) {
    for part in parts {
        assert!(
            all.iter().any(|each| each.contains(part)),
            "no {part} in {all:#?}"
        );
    }
}

/// `b = new B(); c = b.f1(7); other = new B(); c.f2(); f3(b)`, where f1 returns a B and f2 a boolean.
fn builder() -> Test {
    test([
        call(Constructor, 0, 11, &[]),
        int(7),
        call(Instance, 1, 11, &[0, 1]),
        call(Constructor, 4, 11, &[]),
        call(Instance, 2, 1, &[2]),
        call(Static, 3, 10, &[0]),
    ])
}

#[test]
fn a_call_is_tried_briefly_and_with_all_that_may_have_changed_its_objects() {
    let tried = Search::new(builder(), &[5]).run(1, |_| Report::default());
    assert_eq!(tried, ["f0() f3(v0)", "f0() f1(v0,7) f2(v1) f3(v0)"]);
}

#[test]
fn calls_on_an_object_are_inserted_repeated_and_dropped() {
    let tried = Search::new(builder(), &[5]).run(40, |_| Report::default());
    assert_some_hold(
        &tried,
        &[
            "f0() f2(v0) f3(v0)",
            "f2(v1) f2(v1) f2(v1) f3(v0)",
            "f0() f1(v0,7) f3(v0)",
            "f3(v0) f1(v0,7)",
        ],
    );
}

#[test]
fn a_null_is_replaced_by_what_a_builder_makes_of_the_declared_type() {
    let mut search = Search::new(
        test([
            null(11),
            null(MAP),
            null(ENDLESS),
            call(Static, 0, 10, &[0, 1, 2]),
        ]),
        &[3],
    );
    search.next.operand_types = vec![(0, vec![Type(READER), Type::UNKNOWN])];
    assert_some_hold(
        &search.run(10, |_| Report::default()),
        &["f30(", "f33() f0(v0,", "f35() f35()"],
    );
}

#[test]
fn a_date_is_made_of_text_that_keeps_its_shape() {
    const DATE: u32 = 40;
    let mut search = Search::new(test([null(DATE), call(Static, 0, 10, &[0])]), &[1]);
    search
        .next
        .builders
        .push((Type(DATE), hmx::model::Builder::Parsed("near-date")));
    let all = search.run(10, |_| Report {
        news: true,
        ..Report::default()
    });
    let dates: std::collections::BTreeSet<&str> = all
        .iter()
        .filter_map(|code| code.strip_prefix("f40(")?.split(')').next())
        .collect();
    assert!(dates.len() > 20, "{all:?}");
    for date in dates {
        assert_eq!(
            date.replace(|each: char| each.is_ascii_digit(), "0"),
            "0000-00-00"
        );
    }
}

fn taking(wanted: u32) -> Search {
    Search::new(test([null(wanted), call(Static, 0, 10, &[0])]), &[1])
}

#[test]
fn a_null_is_replaced_by_an_object_that_no_test_has_built() {
    let tried = taking(THING).run(30, |_| Report::default());
    assert_some_hold(&tried, &["f51() f50(v0,", "f52() f50(v0,", "f53(v1,"]);
}

#[test]
fn a_recipe_that_gives_null_becomes_rare() {
    let tried = taking(LID).run(60, |test| Report {
        nulls: u32::from(test.statements[0].kind == Kind::Call(Static, 51)),
        ..Default::default()
    });
    let uses = |code| tried.iter().filter(|each| *each == code).count();
    let (bad, good) = (uses("f51() f0(v0)"), uses("f52() f0(v0)"));
    assert!(bad > 0 && bad < good / 3, "{bad} against {good}");
}

#[test]
fn a_mock_gets_the_answers_that_it_lacked_and_keeps_those_that_it_had() {
    let found = test([
        int(777),
        Statement {
            kind: Kind::Opaque,
            ..call(Static, 0, THING, &[0])
        },
        call(Static, 0, 10, &[1]),
    ]);
    let mut search = Search::new(found, &[2]);
    search.run(1, |_| Report::default());
    let question = Question {
        step: 1,
        recipe: 4,
        answers: vec![Answer::Given(0), Answer::New],
    };
    search.next.questions = vec![(0, question)];
    let tried = search.run(10, |_| Report::default());
    assert_some_hold(&tried, &["f51() mock(777,v0) f0(v1)"]);
}

#[test]
fn a_call_gets_a_twin_of_its_receiver() {
    let found = test([
        int(777),
        call(Static, 1, BOX, &[0]),
        null(THING),
        call(Instance, 2, 1, &[1, 2]),
    ]);
    let tried = Search::new(found, &[3]).run(30, |_| Report::default());
    assert_some_hold(&tried, &["f1(777) f1(777) f2(v0,v1)"]);
}

#[test]
fn an_element_is_never_added_to_what_a_method_returned() {
    let found = test([call(Static, 1, LIST, &[]), call(Static, 2, 10, &[0])]);
    let mut search = Search::new(found, &[1]);
    let mut insertions = 0;
    search.run(60, |test| {
        for statement in &test.statements {
            if let Kind::Call(Insertion, _) = statement.kind {
                let container = &test.statements[statement.shapes().unwrap()];
                assert!(
                    matches!(container.kind, Kind::Call(Constructor, _)),
                    "{}",
                    code(test)
                );
                insertions += 1;
            }
        }
        Report {
            news: true,
            ..Default::default()
        }
    });
    assert!(insertions > 0);
}

#[test]
fn two_trials_give_the_slope_of_a_computed_side() {
    let mut search = Search::new(calling(5), &[1]);
    // The host passed an int where the method takes a long.
    search.next.operand_types = vec![(0, vec![Type(6)])];
    let tried = search.run(12, |test| {
        let computed = Value::Long((first_number(test) * 3 + 21) as i64);
        Report {
            comparisons: vec![compared(
                Relation::Equal,
                computed,
                Value::Long(9_000_000_123),
            )],
            ..Default::default()
        }
    });
    assert_some_hold(&tried, &["f0(3000000034)"]);
}

#[test]
fn a_trial_that_covers_a_goal_is_bred_until_the_host_covers_it_too() {
    let mut search = Search::new(calling(5), &[1]);
    search.run(4, |test| Report {
        marks: missing((first_number(test) - 777).abs() as f64),
        comparisons: vec![compared(
            Relation::Equal,
            Value::Int(first_number(test) as i32),
            Value::Int(777),
        )],
        ..Default::default()
    });
    let proofs =
        |offspring: Vec<String>| offspring.iter().filter(|each| *each == "f0(777)").count();
    assert!(proofs(search.offspring(3)) > 0);
    search.next.covered = vec![Goal(0)];
    assert_eq!(proofs(search.offspring(20)), 0);
}

#[test]
fn a_proof_that_never_holds_is_given_up() {
    let mut search = Search::new(calling(5), &[1]);
    search.run(4, |test| Report {
        marks: missing(f64::from(u8::from(first_number(test) == 5))),
        ..Default::default()
    });
    let rounds = (0..60).map(|_| {
        let request = Request {
            reports: std::mem::take(&mut search.next.reports),
            ..pair(calling(5), calling(5))
        };
        search.engine.cross(&request).stock_step_next
    });
    let stock_steps: Vec<bool> = rounds.collect();
    assert!(!stock_steps[..4].contains(&true) && stock_steps[10..].contains(&true));
}

#[test]
fn large_numbers_become_rare_where_they_are_slow() {
    let large_ones = |micros| {
        let mut search = Search::new(calling(5), &[1]);
        let mut count = 0;
        search.run(40, |test| {
            let is_large = first_number(test).abs() > 500_000;
            count += usize::from(is_large);
            let comparisons = vec![compared(
                Relation::Equal,
                Value::Int(5),
                Value::Int(1_000_000),
            )];
            Report {
                micros: if is_large { micros } else { 10 },
                comparisons,
                ..Default::default()
            }
        });
        count
    };
    let (cheap, slow) = (large_ones(10), large_ones(20_000));
    assert!(slow > 0 && slow < cheap / 8, "{slow} against {cheap}");
}

#[test]
fn the_pace_falls_while_trials_cover_nothing_and_is_0_without_the_data_step() {
    let mut search = Search::new(calling(5), &[1]);
    let pace = |engine: &mut Engine| engine.cross(&pair(calling(1), calling(2))).pace;
    search.run(2, |_| Report::default());
    let before = pace(&mut search.engine);
    search.run(50, |_| Report::default());
    assert!(pace(&mut search.engine) < before);
    let off = hmx::Settings {
        data_probability: 0.0,
        ..settings(Preset::Extended, 1)
    };
    assert_eq!(pace(&mut Engine::new(off)), 0.0);
}

#[test]
fn finds_are_bounded_and_forgotten_when_nothing_copies_from_them() {
    let mut engine = Engine::new(settings(Preset::Extended, 1));
    let finds = (0..MOST_FINDS + 2)
        .map(|number| Find {
            number,
            ..find(&calling(1))
        })
        .collect();
    let reply = engine.cross(&Request {
        finds,
        trials: 3,
        ..Default::default()
    });
    assert_eq!(reply.forgotten, [MOST_FINDS, MOST_FINDS + 1]);
    // The one trial of a find did not count.
    let reply = engine.cross(&Request {
        reports: vec![Report::default()],
        trials: 3,
        ..Default::default()
    });
    assert_eq!(reply.forgotten, [0]);
}

fn any_report() -> impl Strategy<Value = Report> {
    let comparisons = proptest::collection::vec(any_comparison(), 0..6);
    (0..60_usize, any::<bool>(), 0..9_u32, 0..3_u8, comparisons).prop_map(
        |(completed, news, goal, distance, comparisons): (_, _, _, _, Vec<Comparison>)| Report {
            completed,
            micros: goal * 500,
            news,
            nulls: goal,
            marks: vec![Mark {
                goal: Goal(goal),
                distance: distance.into(),
            }],
            comparisons,
        },
    )
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn trials_and_offspring_are_well_formed_and_repeat_with_their_seed(
        found in any_test(),
        reports in proptest::collection::vec(any_report(), 30),
        seed: u64,
    ) {
        let mut builders = builders();
        builders.push((Type(12), builders[2].1));
        let mut request = Request {
            finds: vec![Find { number: 0, test: found.clone(), calls: (0..50).collect() }],
            operand_types: (0..9).map(|signature| (signature, vec![Type(0), Type(30 + signature)])).collect(),
            builders,
            recipes: recipes(),
            ..pair(found.clone(), found.clone())
        };
        let [mut engine, mut twin] = [0, 1].map(|_| Engine::new(settings(Preset::Extended, seed)));
        for round in 0..12 {
            request.trials = if round % 3 == 2 { 0 } else { 30 };
            let reply = engine.cross(&request);
            prop_assert_eq!(&reply, &twin.cross(&request));
            let trials = reply.trials.iter().map(|trial| built(&found, &trial.edits));
            for test in trials.chain(reply.tests.iter().map(|(own, edits)| apply(&[&found; 2], *own, edits))) {
                // One and a half times the settings' 40.
                prop_assert!((1..=found.statements.len().max(60)).contains(&test.statements.len()));
                for statement in &test.statements {
                    if let Kind::Element(index) = statement.kind {
                        let in_bounds = matches!(test.statements[statement.shapes().unwrap()].kind, Kind::Array { length, .. } if index < length);
                        prop_assert!(in_bounds);
                    }
                }
            }
            let by_type = reply.wishes.into_iter().map(recipes_of).collect();
            request = Request { reports: reports.clone(), by_type, ..pair(found.clone(), found.clone()) };
        }
    }
}
