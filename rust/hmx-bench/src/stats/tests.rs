//! Properties, and cases small enough to work out. `tests/e2e/test_statistics.py` compares with SciPy.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn sorted(values: impl IntoIterator<Item = u8>) -> Vec<f64> {
    let mut values: Vec<_> = values.into_iter().map(f64::from).collect();
    values.sort_by(f64::total_cmp);
    values
}

fn sample() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec(0..40_u8, 1..12).prop_map(sorted)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a12_is_the_share_of_pairs_won(arm in sample(), baseline in sample()) {
        let score = |a: f64, b: f64| if a > b { 1.0 } else if a == b { 0.5 } else { 0.0 };
        let won: f64 = arm.iter().flat_map(|&a| baseline.iter().map(move |&b| score(a, b))).sum();
        prop_assert_eq!(RankSum::default().test(&arm, &baseline).a12, won / (arm.len() * baseline.len()) as f64);
    }

    #[test]
    fn swapping_the_arms_keeps_p(arm in sample(), baseline in sample()) {
        let mut rank_sum = RankSum::default();
        let p = rank_sum.test(&arm, &baseline).p;
        prop_assert!(p > 0.0 && p <= 1.0);
        prop_assert_eq!(p, rank_sum.test(&baseline, &arm).p);
    }

    #[test]
    fn the_exact_p_is_the_share_of_splits_as_extreme(split in 1_u16..511) {
        let test = |split: u16| {
            let side = |bit| sorted((0..9).filter(|rank| (split >> rank) & 1 == bit));
            RankSum::default().test(&side(1), &side(0))
        };
        let distance = |split| (test(split).a12 - 0.5).abs();
        let splits: Vec<_> = (1..511_u16).filter(|other| other.count_ones() == split.count_ones()).collect();
        let as_extreme = splits.iter().filter(|other| distance(**other) >= distance(split) - 1e-12).count();
        prop_assert!((test(split).p - as_extreme as f64 / splits.len() as f64).abs() < 1e-12);
    }
}

#[test]
fn constant_samples_do_not_differ() {
    let outcome = RankSum::default().test(&[1.0; 30], &[1.0; 30]);
    assert_eq!((outcome.p, outcome.a12), (1.0, 0.5));
    assert_eq!(mean_gain(&[(&[0.1; 30], &[0.1; 30])]).margin, Some(0.0));
}

#[test]
fn holm_steps_down_and_never_reorders() {
    assert_eq!(
        holm(&[0.25, 0.0625, 0.078125, 0.75]),
        [0.5, 0.25, 0.25, 0.75]
    );
    assert_eq!(holm(&[0.75, 0.875]), [1.0, 1.0]);
}

#[test]
fn a_single_run_gives_a_gain_but_no_interval() {
    let MeanGain {
        gain,
        margin,
        class_margin,
    } = mean_gain(&[(&[0.75], &[0.25, 0.75])]);
    assert_eq!((gain, margin, class_margin), (0.25, None, None));
}

#[test]
fn single_runs_on_several_classes_give_students_interval() {
    let mean = mean_gain(&[(&[0.2], &[0.1]), (&[0.4], &[0.1]), (&[0.3], &[0.1])]);
    // The gains have the deviation 0.1, and t is 4.302653 for two degrees of freedom.
    assert!((mean.class_margin.unwrap() - 0.430_265_3 / 3_f64.sqrt()).abs() < 1e-6);
}

#[test]
fn magnitudes_are_symmetric() {
    use Magnitude::*;
    assert_eq!(
        [0.57, 0.58, 0.67, 0.74].map(Magnitude::of),
        [Negligible, Small, Medium, Large]
    );
    assert_eq!(
        [0.43, 0.42, 0.33, 0.26].map(Magnitude::of),
        [Negligible, Small, Medium, Large]
    );
}
