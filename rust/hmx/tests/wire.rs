mod support;

use hmx::model::CallKind::{Constructor, Insertion, Instance, Static};
use hmx::model::value::Value;
use hmx::model::{
    Answer, Builder, Comparison, Edit, Find, Goal, Kind, Mark, Operand, Outcome, Question,
    Relation, Reply, Report, Request, Statement, Trial, Type, TypeRecipes,
};
use hmx::{Centre, Engine, Preset, Settings, wire};
use proptest::prelude::*;
use support::*;

/// The bytes at the end of the golden request that explain its signatures and types.
const EXPLANATIONS: usize = 111;

/// The vectors that the Java tests read too.
fn golden(name: &str) -> Vec<u8> {
    let path = format!(
        "{}/../../tests/golden/{name}.hex",
        env!("CARGO_MANIFEST_DIR")
    );
    let file = std::fs::read_to_string(path).unwrap();
    let digits: String = file
        .lines()
        .flat_map(|line| line.split('#').next().unwrap().split_whitespace())
        .collect();
    (0..digits.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap())
        .collect()
}

/// The tests of other platforms replay it, so it must keep the operator busy.
#[test]
fn the_golden_round_of_trials_gets_varied_replies() {
    let mut engine = Engine::new(settings(Preset::Extended, 1));
    let replies = (0..50).map(|_| engine.cross_bytes(&golden("trials-request")).unwrap());
    assert!(replies.collect::<std::collections::BTreeSet<_>>().len() > 40);
}

#[test]
fn reads_questions_recipes_and_those_of_types() {
    let request = wire::decode_request(&golden("trials-request")).unwrap();
    let recipes = [
        recipe(Kind::Opaque, 11, &[]),
        recipe(Kind::Call(Instance, 5), 10, &[11, 5]),
    ];
    let known = TypeRecipes {
        is_top: false,
        kinds: vec![Type(12)],
        makers: vec![0],
        mock: None,
        calls: vec![1],
    };
    let question = Question {
        step: 2,
        recipe: 1,
        answers: vec![Answer::Given(0), Answer::Again],
    };
    assert_eq!(request.questions, [(1, question)]);
    assert_eq!(request.recipes, recipes);
    assert_eq!(request.by_type, [(Type(11), known)]);
}

#[test]
fn reads_the_golden_settings() {
    let expected = Settings {
        data_probability: 0.5,
        centre: Centre::Printed,
        ..settings(Preset::Extended, -2_i64 as u64)
    };
    assert_eq!(wire::decode_settings(&golden("settings")), Ok(expected));
}

#[test]
fn reads_the_golden_request() {
    let values = [
        Value::Boolean(true),
        Value::Byte(-128),
        Value::Char(0xE9),
        Value::Short(-2),
        Value::Int(0x1234_5678),
        Value::Long(i64::MAX),
        Value::Float(1.5),
        Value::Double(f64::NEG_INFINITY),
        Value::Text(vec![0x61, 0xD800]),
    ];
    let second = test([
        int(7),
        array(11, 2, 5),
        element(1, 1, 0),
        call(Constructor, 0, 12, &[]),
        Statement {
            operands: smallvec::smallvec![Operand::Whole(3), Operand::Part(1)],
            ..call(Insertion, 1, 1, &[])
        },
        call(Instance, 2, 10, &[3]),
        Statement {
            operands: smallvec::smallvec![Operand::Fixed],
            ..call(Static, 3, 5, &[])
        },
        Statement {
            kind: Kind::Opaque,
            result: Type(9),
            operands: smallvec::smallvec![],
        },
        Statement {
            kind: Kind::Assignment,
            ..call(Static, 0, 0, &[0, 6])
        },
    ]);
    let expected = Request {
        outcomes: [Outcome::CoveredMore, Outcome::Unknown],
        reports: vec![Report {
            completed: 2,
            micros: 40,
            news: true,
            nulls: 2,
            marks: vec![Mark {
                goal: Goal(5),
                distance: 2.5,
            }],
            comparisons: vec![Comparison {
                site: 9,
                decision: 1,
                relation: Relation::StartsWith,
                subject: None,
                other: Some(Value::text("y")),
            }],
        }],
        calls: vec![ran(2, 1000)],
        covered: vec![Goal(4)],
        finds: vec![Find {
            number: 1 << 24,
            test: test([int(7)]),
            calls: vec![0],
        }],
        archive: true,
        constants: vec![Value::text("x")],
        operand_types: [(0, vec![]), (1, vec![0, 0]), (2, vec![0]), (3, vec![5])]
            .map(|(signature, types)| (signature, types.into_iter().map(Type).collect()))
            .to_vec(),
        builders: vec![
            (Type(11), Builder::Array(Type(5))),
            (Type(12), Builder::Collection(Type(13))),
            (Type(13), Builder::Alias(Type::TEXT)),
        ],
        ..pair(test(values.map(Statement::literal)), second)
    };
    assert_eq!(wire::decode_request(&golden("request")), Ok(expected));
}

#[test]
fn writes_the_golden_reply() {
    let first = vec![
        Edit::Set(4, Value::Int(-1)),
        Edit::AddCopy {
            test: 1,
            statement: 1,
            bindings: vec![],
        },
        Edit::AddElement {
            array: 9,
            index: 0,
            value: 4,
        },
        Edit::AddLiteral(Value::Text(vec![0xDC00])),
        Edit::Arrange(vec![11, 4, 9, 10]),
    ];
    let second = vec![
        Edit::Resize {
            array: 1,
            length: 3,
        },
        Edit::AddCopy {
            test: 1,
            statement: 4,
            bindings: vec![(3, 3), (1, 1)],
        },
        Edit::Pass {
            call: 9,
            position: 0,
            variable: 0,
        },
    ];
    let reply = Reply {
        stock_step_next: false,
        tests: vec![(0, first), (1, second)],
        forgotten: vec![1 << 24],
        wishes: vec![Type(12)],
        pace: 1.5,
        trials: vec![Trial {
            ticket: 2.5,
            watched: true,
            edits: vec![
                Edit::Make {
                    made: Type(12),
                    number: 0,
                    from: vec![],
                },
                Edit::AddLiteral(Value::text("z")),
                Edit::Insert {
                    container: 0,
                    entry: vec![1],
                },
                Edit::AddNull(Type::TEXT),
            ],
        }],
    };
    assert_eq!(wire::encode_reply(&reply), golden("reply"));
}

#[test]
fn refuses_a_message_that_is_cut_short_or_runs_on() {
    let request = golden("request");
    for length in 0..request.len() {
        assert!(
            wire::decode_request(&request[..length]).is_err(),
            "{length} bytes"
        );
    }
    let problem = wire::decode_request(&[&request[..], &[0]].concat())
        .unwrap_err()
        .to_string();
    assert_eq!(
        problem,
        format!(
            "malformed message at byte {}: bytes follow its end",
            request.len()
        )
    );
}

#[test]
fn refuses_a_forward_reference_and_a_false_count() {
    let problem_with = |at: usize, bytes: [u8; 4]| {
        let mut request = golden("request");
        request[at..at + 4].copy_from_slice(&bytes);
        wire::decode_request(&request).unwrap_err().problem
    };
    assert_eq!(
        problem_with(golden("request").len() - EXPLANATIONS - 4, [16, 0, 0, 0]),
        "an operand is not an earlier variable"
    );
    assert_eq!(
        problem_with(3, [0xFF; 4]),
        "a count exceeds the bytes that follow"
    );
}

#[test]
fn refuses_settings_out_of_range() {
    for (at, number) in [(10, 1.5), (10, f64::NAN), (18, -1.0), (18, f64::INFINITY)] {
        let mut settings = golden("settings");
        settings[at..at + 8].copy_from_slice(&f64::to_le_bytes(number));
        assert!(
            wire::decode_settings(&settings).is_err(),
            "{number} at {at}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn damaged_requests_give_a_reply_or_an_error_within_them(
        damage in proptest::collection::vec((any::<usize>(), prop_oneof![0..24_u8, any::<u8>()]), 1..4),
        seed: u64,
    ) {
        let mut request = golden("request");
        let length = request.len();
        damage.into_iter().for_each(|(at, byte)| request[at % length] = byte);
        for preset in [Preset::Paper, Preset::Extended] {
            let mut engine = Engine::new(settings(preset, seed));
            for _ in 0..4 {
                match engine.cross_bytes(&request) {
                    Ok(reply) => prop_assert!(reply.len() >= 5),
                    Err(error) => prop_assert!(error.offset <= length),
                }
            }
        }
    }
}
