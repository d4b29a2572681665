//! Shrinking, against hosts whose feats and kills are functions of a test's version.

mod support;

use hmx::model::shrinking::{Line, Literal, Shrunk, Subject, Verdict};
use hmx::model::value::Value;
use hmx::shrink::Shrinking;
use proptest::prelude::*;
use support::*;

const FEAT: usize = 7;
const KILL: usize = 9;

/// One call with these arguments, which alone has its feat and its kill.
fn call(arguments: &[(Value, &str)]) -> Subject {
    let literals = arguments.iter().map(|(value, name)| Literal {
        line: 0,
        value: value.clone(),
        name: units(name),
    });
    Subject {
        lines: vec![Line::default()],
        literals: literals.collect(),
        feats: vec![FEAT],
        kills: vec![KILL],
        hard_kills: vec![],
    }
}

/// The versions that the suite ends up with.
fn shrink_all(
    subjects: &[Subject],
    has_feat: impl Fn(&Shrunk) -> bool,
    kills: impl Fn(&Shrunk) -> bool,
) -> Vec<Shrunk> {
    let mut suite: Vec<Shrunk> = subjects.iter().map(Shrunk::whole).collect();
    let mut shrinking = Shrinking::new(subjects.to_vec());
    let mut verdict = None;
    while let Some(attempt) = shrinking.next(0.0, verdict) {
        let lost = |asked: &[usize], holds| if holds { vec![] } else { asked.to_vec() };
        let lost_feats = lost(&attempt.feats, has_feat(&attempt.shrunk));
        let lost_kills = lost(&attempt.kills, kills(&attempt.shrunk));
        let holds = lost_kills.is_empty() && (attempt.is_final || lost_feats.is_empty());
        if holds && attempt.is_final {
            suite[attempt.test] = attempt.shrunk;
        }
        verdict = Some(Verdict {
            holds,
            lost_feats,
            lost_kills,
        });
    }
    suite
}

fn shrunk(arguments: &[(Value, &str)], has_feat: impl Fn(&[Value]) -> bool) -> Vec<Value> {
    shrink_all(&[call(arguments)], |test| has_feat(&test.values), |_| true)
        .remove(0)
        .values
}

fn text(value: &Value) -> String {
    String::from_utf16_lossy(value.units().unwrap())
}

#[test]
fn where_any_text_would_do_it_is_named_for_its_parameter() {
    let noisy = [
        (Value::text("x?~"), "city"),
        (Value::text("{7,'F"), "city"),
        (Value::text("Q%"), ""),
    ];
    assert_eq!(
        shrunk(&noisy, |_| true),
        ["city2", "city", "a"].map(Value::text)
    );
}

#[test]
fn a_text_keeps_only_what_its_feat_needs() {
    let is_address = |values: &[Value]| {
        let all = text(&values[0]);
        let parts = all
            .split_once('@')
            .and_then(|(user, host)| Some((user, host.split_once('.')?)));
        parts.is_some_and(|(user, (host, end))| ![user, host, end].contains(&""))
    };
    assert_eq!(
        shrunk(
            &[(Value::text("?4:~n{@F}~n{,'F.lrv}x"), "mail")],
            is_address
        ),
        [Value::text("a@b.c")]
    );
}

#[test]
fn numbers_get_small_and_keep_their_signs_their_equals_and_their_differences() {
    let numbers = [
        Value::Int(-4711),
        Value::Long(669),
        Value::Int(669),
        Value::Int(88),
        Value::Double(31.25),
    ];
    assert_eq!(
        shrunk(&numbers.map(|value| (value, "")), |_| true),
        [
            Value::Int(-2),
            Value::Long(2),
            Value::Int(2),
            Value::Int(3),
            Value::Double(4.0)
        ]
    );
}

#[test]
fn a_number_that_must_be_large_gets_round_and_an_end_of_the_range_stays() {
    let large = |values: &[Value]| values[0].number().unwrap().real() > 2000.0;
    assert_eq!(
        shrunk(&[(Value::Int(4711), ""), (Value::Int(i32::MIN), "")], large),
        [Value::Int(5000), Value::Int(i32::MIN)]
    );
}

#[test]
fn a_kill_that_the_feats_do_not_show_is_kept() {
    let subject = call(&[(Value::text("~~}x;y{~~"), "name")]);
    let suite = shrink_all(
        &[subject],
        |_| true,
        |test| text(&test.values[0]).contains(';'),
    );
    assert_eq!(suite[0].values, [Value::text(";")]);
}

#[test]
fn a_statement_goes_with_its_users_or_gives_way_to_what_it_wraps() {
    let line = |uses: &[usize], stand_in| Line {
        uses: uses.to_vec(),
        stand_in,
    };
    let subject = Subject {
        lines: vec![
            line(&[], None),
            line(&[0], None),
            line(&[], None),
            line(&[2], Some(2)),
            line(&[3], None),
        ],
        ..call(&[])
    };
    let suite = shrink_all(&[subject], |test| !test.is_dropped[4], |_| true);
    assert_eq!(suite[0].is_dropped, [true, true, false, true, false]);
}

#[test]
fn a_feat_that_many_tests_have_stays_in_two() {
    let subjects = vec![call(&[(Value::text("x;y"), "name")]); 5];
    let suite = shrink_all(
        &subjects,
        |test| text(&test.values[0]).contains(';'),
        |_| true,
    );
    assert_eq!(
        suite
            .iter()
            .filter(|test| text(&test.values[0]) == ";")
            .count(),
        2
    );
}

#[test]
fn nothing_is_tried_once_the_time_is_gone() {
    let mut shrinking = Shrinking::new(vec![call(&[(Value::text("x?~"), "city")])]);
    assert_eq!(shrinking.next(1.0, None), None);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_result_holds_and_values_differ_where_they_did(
        texts in proptest::collection::vec("[a;😀 9.-]{0,12}", 0..4),
        numbers in proptest::collection::vec(any::<i32>(), 0..4),
        reals in proptest::collection::vec(any::<f64>(), 0..3),
        salt: u8,
    ) {
        let values: Vec<Value> = (texts.iter().map(|text| Value::text(text)))
            .chain(numbers.into_iter().map(Value::Int))
            .chain(reals.into_iter().map(Value::Double))
            .collect();
        let lot = |values: &[Value]| format!("{values:?}").bytes().fold(salt, |sum, byte| sum.rotate_left(3) ^ byte) % 3;
        let arguments: Vec<_> = values.iter().map(|value| (value.clone(), "name")).collect();
        let result = shrunk(&arguments, |version| lot(version) == lot(&values));
        prop_assert_eq!(lot(&result), lot(&values));
        for (i, j) in (0..values.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            prop_assert!(values[i] == values[j] || result[i] != result[j]);
        }
    }
}
