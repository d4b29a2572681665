//! Builders and generators that the tests share.
#![allow(dead_code, reason = "each test file uses a part")]

use hmx::model::value::Value;
use hmx::model::{
    Builder, CallKind, CallRun, Comparison, Edit, Find, Index, Kind, Operand, Recipe, Relation,
    Request, Statement, Test, Type, TypeRecipes,
};
use hmx::{Centre, Preset, Random, Settings};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::SeedableRng;

/// The types of [`builders`]. What a builder makes is shown as a call of the type's own number.
pub const READER: u32 = 30;
pub const BOXED: u32 = 31;
pub const LIST: u32 = 32;
pub const MAP: u32 = 33;
pub const ARRAY: u32 = 34;
pub const ENDLESS: u32 = 35;

pub fn builders() -> Vec<(Type, Builder)> {
    vec![
        (Type(READER), Builder::Wrapper(Type::TEXT)),
        (Type(BOXED), Builder::Wrapper(Type(5))),
        (Type(LIST), Builder::Collection(Type(BOXED))),
        (Type(MAP), Builder::Map(Type::TEXT, Type::TEXT)),
        (Type(ARRAY), Builder::Array(Type::TEXT)),
        (Type(ENDLESS), Builder::Collection(Type(ENDLESS))),
    ]
}

/// The types of [`recipes`]. A box is a thing, and is made of a lid and a number.
pub const THING: u32 = 36;
pub const BOX: u32 = 37;
pub const LID: u32 = 38;

pub fn recipe(kind: Kind, result: u32, operands: &[u32]) -> Recipe {
    Recipe {
        kind,
        result: Type(result),
        operands: operands.iter().copied().map(Type).collect(),
    }
}

/// A call has the signature 50 and its own number.
pub fn recipes() -> Vec<Recipe> {
    vec![
        recipe(Kind::Call(CallKind::Constructor, 50), BOX, &[LID, 5]),
        recipe(Kind::Call(CallKind::Static, 51), LID, &[]),
        recipe(Kind::Call(CallKind::Static, 52), LID, &[]),
        recipe(Kind::Call(CallKind::Instance, 53), BOX, &[BOX, THING]),
        recipe(Kind::Mock, THING, &[5, LID]),
    ]
}

pub fn recipes_of(subject: Type) -> (Type, TypeRecipes) {
    let (makers, calls) = match subject.0 {
        THING => (vec![0], vec![]),
        BOX => (vec![0], vec![3]),
        LID => (vec![1, 2], vec![]),
        _ => Default::default(),
    };
    let known = TypeRecipes {
        makers,
        calls,
        ..Default::default()
    };
    (subject, known)
}

pub fn null(result: u32) -> Statement {
    Statement {
        kind: Kind::Opaque,
        result: Type(result),
        operands: smallvec::smallvec![],
    }
}

pub fn compared(relation: Relation, subject: Value, other: Value) -> Comparison {
    Comparison {
        site: 1,
        decision: 0,
        relation,
        subject: Some(subject),
        other: Some(other),
    }
}

/// A find, numbered 0, in which the last statement did something new.
pub fn find(test: &Test) -> Find {
    Find {
        number: 0,
        test: test.clone(),
        calls: vec![test.statements.len() - 1],
    }
}

/// What the host builds from edits that copy from one find, numbered 0.
pub fn built(found: &Test, edits: &[Edit]) -> Test {
    apply(&[found, &Test::default()], 1, edits)
}

pub fn any_comparison() -> impl Strategy<Value = Comparison> {
    let words = proptest::sample::select(
        &["", "a", "1", ",", "date", "hex", "base64", "QUJD", "[a-c]+"][..],
    );
    let side = proptest::option::of(prop_oneof![
        any_value(),
        words.prop_map(Value::text),
        (-2..130).prop_map(Value::Int)
    ])
    .boxed();
    (
        0..3_u32,
        proptest::sample::select(&Relation::ALL[..]),
        side.clone(),
        side,
    )
        .prop_map(|(site, relation, subject, other)| Comparison {
            site,
            decision: site,
            relation,
            subject,
            other,
        })
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

pub fn random(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

pub fn settings(preset: Preset, seed: u64) -> Settings {
    Settings {
        seed,
        preset,
        data_probability: 1.0,
        eta: 2.5,
        centre: Centre::Midpoint,
        max_string: 1000,
        max_statements: 40,
    }
}

pub fn units(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

pub fn int(value: i32) -> Statement {
    Statement::literal(Value::Int(value))
}

pub fn text(value: &str) -> Statement {
    Statement::literal(Value::text(value))
}

pub fn call(kind: CallKind, signature: u32, result: u32, operands: &[Index]) -> Statement {
    Statement {
        kind: Kind::Call(kind, signature),
        result: Type(result),
        operands: operands.iter().copied().map(Operand::Whole).collect(),
    }
}

pub fn array(result: u32, length: usize, element: u32) -> Statement {
    Statement {
        kind: Kind::Array {
            length,
            element: Type(element),
        },
        result: Type(result),
        operands: smallvec::smallvec![],
    }
}

pub fn element(array: Index, index: usize, value: Index) -> Statement {
    Statement {
        kind: Kind::Element(index),
        result: Type::UNKNOWN,
        operands: smallvec::smallvec![Operand::Part(array), Operand::Whole(value)],
    }
}

pub fn test(statements: impl Into<Vec<Statement>>) -> Test {
    let statements = statements.into();
    Test {
        completed: statements.len(),
        statements,
    }
}

pub fn pair(first: Test, second: Test) -> Request {
    Request {
        offspring: [vec![first], vec![second]],
        ..Default::default()
    }
}

pub fn ran(signature: u32, micros: u32) -> CallRun {
    CallRun { signature, micros }
}

/// Makes the edits as `docs/wire.md` tells the host to, and panics on any that it could not make.
pub fn apply(tests: &[&Test], own: usize, edits: &[Edit]) -> Test {
    let mut all = tests[own].statements.clone();
    let mut order = None;
    for edit in edits {
        match edit {
            Edit::Set(index, value) => {
                assert!(
                    matches!(&all[*index].kind, Kind::Literal(old) if Type::of(old) == Type::of(value))
                );
                all[*index] = Statement::literal(value.clone());
            }
            Edit::AddLiteral(value) => all.push(Statement::literal(value.clone())),
            Edit::AddCopy {
                test,
                statement,
                bindings,
            } => {
                let source = &tests[*test].statements;
                let mut copy = source[*statement].clone();
                for operand in &mut copy.operands {
                    *operand = operand.moved(|there| {
                        let here = bindings
                            .iter()
                            .find(|binding| binding.0 == there)
                            .unwrap()
                            .1;
                        assert!(all[here].defines_variable());
                        here
                    });
                }
                all.push(copy);
            }
            Edit::AddElement {
                array,
                index,
                value,
            } => all.push(element(*array, *index, *value)),
            Edit::Pass {
                call,
                position,
                variable,
            } => {
                assert!(all[*call].is_call());
                let at = all[*call].operands.len() - all[*call].arguments().len() + position;
                all[*call].operands[at] = Operand::Whole(*variable);
            }
            Edit::Resize { array, length: new } => match &mut all[*array].kind {
                Kind::Array { length, .. } => *length = *new,
                other => panic!("resizing {other:?}"),
            },
            Edit::Make { made, number, from } => all.push(match made.0 {
                ARRAY => array(ARRAY, *number, 9),
                _ => call(CallKind::Constructor, made.0, made.0, from),
            }),
            Edit::Insert { container, entry } => {
                all.push(call(
                    CallKind::Insertion,
                    0,
                    10,
                    &[&[*container], &entry[..]].concat(),
                ));
            }
            Edit::Follow { recipe, from } => {
                let recipe = &recipes()[*recipe];
                assert_eq!(from.len(), recipe.operands.len());
                all.push(Statement {
                    kind: recipe.kind.clone(),
                    ..call(CallKind::Static, 0, recipe.result.0, from)
                });
            }
            Edit::AddNull(of) => all.push(null(of.0)),
            Edit::Arrange(kept) => order = Some(kept.clone()),
        }
    }
    let mut places = vec![None; all.len()];
    let mut statements = Vec::new();
    for index in order.unwrap_or_else(|| (0..all.len()).collect()) {
        let mut statement = all[index].clone();
        for operand in &mut statement.operands {
            *operand =
                operand.moved(|variable| places[variable].expect("a use before its definition"));
        }
        assert!(
            places[index].replace(statements.len()).is_none(),
            "a statement stands twice"
        );
        statements.push(statement);
    }
    test(statements)
}

/// A test's calls and assignments, with literals written in: `f1(v0,7)`, `v0[1]=7`.
pub fn code(test: &Test) -> String {
    let mut names: Vec<String> = Vec::new();
    let mut lines = Vec::new();
    for statement in &test.statements {
        let operands: Vec<&str> = statement
            .variables()
            .map(|variable| names[variable].as_str())
            .collect();
        let name = match &statement.kind {
            Kind::Literal(Value::Text(text)) => String::from_utf16_lossy(text),
            Kind::Literal(value) => value.number().unwrap().real().to_string(),
            Kind::Opaque => "null".into(),
            kind => {
                lines.push(match kind {
                    Kind::Call(_, signature) => format!("f{signature}({})", operands.join(",")),
                    Kind::Mock => format!("mock({})", operands.join(",")),
                    Kind::Array { length, .. } => format!("new[{length}]"),
                    Kind::Element(index) => format!("{}[{index}]={}", operands[0], operands[1]),
                    _ => operands.join("="),
                });
                format!("v{}", lines.len() - 1)
            }
        };
        names.push(name);
    }
    lines.join(" ")
}

pub fn any_value() -> impl Strategy<Value = Value> {
    prop_oneof![
        any::<bool>().prop_map(Value::Boolean),
        any::<i8>().prop_map(Value::Byte),
        any::<u16>().prop_map(Value::Char),
        any::<i16>().prop_map(Value::Short),
        any::<i32>().prop_map(Value::Int),
        any::<i64>().prop_map(Value::Long),
        proptest::num::f32::ANY.prop_map(Value::Float),
        proptest::num::f64::ANY.prop_map(Value::Double),
        proptest::collection::vec(any::<u16>(), 0..12).prop_map(Value::Text),
        "[a1,.QUJD-]{0,12}".prop_map(|text| Value::text(&text)),
    ]
}

/// Tests of every kind of statement, with few signatures and types so that many match.
pub fn any_test() -> impl Strategy<Value = Test> {
    let step = (
        0..12_u32,
        any_value(),
        0..3_u32,
        proptest::collection::vec(any::<usize>(), 0..4),
    );
    (proptest::collection::vec(step, 0..45), any::<usize>()).prop_map(|(steps, thrower)| {
        let mut statements: Vec<Statement> = Vec::new();
        for (shape, value, choice, picks) in steps {
            let picks: Vec<Index> = picks
                .iter()
                .filter_map(|pick| pick.checked_rem(statements.len()))
                .filter(|&pick| statements[pick].defines_variable())
                .collect();
            let result = [5, 11, 12][choice as usize];
            let last_array = statements
                .iter()
                .rposition(|each| matches!(each.kind, Kind::Array { length: 3, .. }));
            let statement = match (shape, picks.as_slice(), last_array) {
                (0, ..) => call(CallKind::Constructor, choice, 11, &picks),
                (1, ..) => call(CallKind::Static, 3 + choice, result, &picks),
                (2, [_, ..], _) => call(CallKind::Instance, 6 + choice, result, &picks),
                (3, [_, ..], _) => call(CallKind::Instance, 9, Type::VOID.0, &picks),
                (4, [_, ..], _) => call(CallKind::Insertion, 10, 1, &picks),
                (5, ..) => array(20 + choice, 3, result),
                (6, [value, ..], Some(array)) => element(array, choice as usize, *value),
                (7, [_, _], _) => Statement {
                    kind: Kind::Assignment,
                    ..call(CallKind::Static, 0, 0, &picks)
                },
                (8, ..) => Statement {
                    kind: Kind::Opaque,
                    result: Type(result),
                    operands: picks
                        .iter()
                        .copied()
                        .map(Operand::Part)
                        .chain([Operand::Fixed])
                        .collect(),
                },
                _ => Statement::literal(value),
            };
            statements.push(statement);
        }
        Test {
            completed: (thrower % 90).min(statements.len()),
            statements,
        }
    })
}
