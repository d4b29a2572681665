mod support;

use hmx::model::value::Number::{Real, Whole};
use hmx::model::value::Value;
use hmx::paper::sbx;
use hmx::{Centre, Preset, paper};
use proptest::prelude::*;
use support::*;

/// P(beta <= b), from inverting the paper's formula.
fn spread_cdf(b: f64, eta: f64) -> f64 {
    if b <= 1.0 {
        0.5 * b.powf(eta + 1.0)
    } else {
        1.0 - 0.5 * b.powf(-(eta + 1.0))
    }
}

/// The Kolmogorov-Smirnov distance between children of 10 and 30 and the analytic distribution.
fn distance(drawn_eta: f64, expected_eta: f64, centre: Centre, expected_centre: f64) -> f64 {
    const SAMPLES: usize = 20_000;
    let mut rng = random(1);
    let mut children: Vec<f64> = (0..SAMPLES)
        .map(|_| {
            sbx::draw([Real(10.0), Real(30.0)], drawn_eta, centre, &mut rng)
                .unwrap()
                .real()
        })
        .collect();
    children.sort_by(f64::total_cmp);
    let gaps = children.iter().enumerate().map(|(rank, child)| {
        let beta = (child - expected_centre) / 10.0;
        let expected = 0.5 + 0.5 * spread_cdf(beta.abs(), expected_eta).copysign(beta);
        (expected - rank as f64 / SAMPLES as f64).abs()
    });
    gaps.fold(0.0, f64::max)
}

#[test]
fn children_follow_the_analytic_distribution() {
    // The critical value at a level of 0.001.
    let critical = 1.95 / 20_000_f64.sqrt();
    for eta in [0.0, 2.5, 20.0] {
        assert!(
            distance(eta, eta, Centre::Midpoint, 20.0) < critical,
            "eta {eta}"
        );
    }
    assert!(distance(2.5, 2.5, Centre::Printed, -10.0) < critical);
    assert!(
        distance(1.5, 2.5, Centre::Midpoint, 20.0) > critical,
        "the test must notice a wrong eta"
    );
}

#[test]
fn equal_parents_give_themselves_or_with_the_printed_centre_zero() {
    let child = |parent, centre| sbx::child([parent, parent], centre, 1.7, true);
    assert_eq!(child(Whole(42), Centre::Midpoint), Some(Whole(42)));
    assert_eq!(child(Whole(42), Centre::Printed), Some(Whole(0)));
    assert_eq!(child(Real(0.25), Centre::Printed), Some(Real(0.0)));
    assert!(
        child(Real(-0.0), Centre::Midpoint)
            .unwrap()
            .real()
            .is_sign_negative()
    );
}

#[test]
fn large_longs_keep_their_low_bits() {
    let big = i128::from(i64::MAX) - 1000;
    let parents = [Whole(big), Whole(big + 10)];
    assert_eq!(
        sbx::child(parents, Centre::Midpoint, 0.6, false),
        Some(Whole(big + 2))
    );
    assert_eq!(
        sbx::child(parents, Centre::Midpoint, 3.0, true),
        Some(Whole(big + 20))
    );
    assert_eq!(
        sbx::child([Whole(3), Whole(big)], Centre::Midpoint, 1.0, true),
        Some(Whole(big))
    );
}

#[test]
fn children_saturate_at_their_types_bounds() {
    for (low, high) in [
        (Value::Boolean(false), Value::Boolean(true)),
        (Value::Byte(i8::MIN), Value::Byte(i8::MAX)),
        (Value::Char(0), Value::Char(u16::MAX)),
        (Value::Short(i16::MIN), Value::Short(i16::MAX)),
        (Value::Int(i32::MIN), Value::Int(i32::MAX)),
        (Value::Long(i64::MIN), Value::Long(i64::MAX)),
        (Value::Float(f32::MIN), Value::Float(f32::MAX)),
        (Value::Double(f64::MIN), Value::Double(f64::MAX)),
    ] {
        let parents = [low.number().unwrap(), high.number().unwrap()];
        let child =
            |upward| low.nearest(sbx::child(parents, Centre::Midpoint, 1e9, upward).unwrap());
        assert_eq!((child(false), child(true)), (low.clone(), high));
    }
}

#[test]
fn a_pair_with_nan_or_an_infinity_is_left_alone() {
    for special in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let crossed = paper::cross_values(
            &Value::Int(1),
            &Value::Double(special),
            &settings(Preset::Paper, 0),
            &mut random(0),
        );
        assert_eq!(crossed, None);
    }
}

#[test]
fn booleans_mix_evenly() {
    let (settings, mut rng) = (settings(Preset::Paper, 0), random(2));
    let cross = |_: &i32| {
        paper::cross_values(
            &Value::Boolean(false),
            &Value::Boolean(true),
            &settings,
            &mut rng,
        )
        .unwrap()[0]
            == Value::Boolean(true)
    };
    assert!((900..1100).contains(&(0..2000).filter(cross).count()));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn finite_parents_have_finite_children_of_their_own_types(x in any_value(), y in any_value(), seed: u64, printed: bool) {
        let mut settings = settings(Preset::Paper, 0);
        settings.centre = if printed { Centre::Printed } else { Centre::Midpoint };
        for (child, parent) in paper::cross_values(&x, &y, &settings, &mut random(seed)).into_iter().flatten().zip([&x, &y]) {
            prop_assert_eq!(std::mem::discriminant(&child), std::mem::discriminant(parent));
            prop_assert!(child.number().is_none_or(|number| number.real().is_finite()));
        }
    }
}
