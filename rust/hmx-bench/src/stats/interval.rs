//! The mean gain over several classes, and how far luck could have moved it.

use statrs::distribution::{ContinuousCDF, StudentsT};
use statrs::statistics::Statistics;

use super::{ALPHA, mean};

#[derive(Clone, Copy, Debug)]
pub struct MeanGain {
    pub gain: f64,
    /// Half the width of the confidence interval. None if a sample is too small to have a variance.
    pub margin: Option<f64>,
    /// The same for the luck of drawing these classes too. None for a single class.
    pub class_margin: Option<f64>,
}

/// Averages `mean(arm) - mean(baseline)` over pairs of samples, one pair for each class. The
/// interval is Welch's, with Satterthwaite's degrees of freedom: it speaks of these classes only.
pub fn mean_gain(pairs: &[(&[f64], &[f64])]) -> MeanGain {
    let gains: Vec<_> = pairs
        .iter()
        .map(|(arm, baseline)| mean(arm) - mean(baseline))
        .collect();
    let samples: Vec<_> = pairs
        .iter()
        .flat_map(|&(arm, baseline)| [arm, baseline])
        .collect();
    let margin = samples
        .iter()
        .all(|sample| sample.len() > 1)
        .then(|| margin_of_sum(&samples) / pairs.len() as f64);
    MeanGain {
        gain: mean(&gains),
        margin,
        class_margin: (gains.len() > 1).then(|| margin_of_mean(&gains)),
    }
}

fn margin_of_mean(gains: &[f64]) -> f64 {
    let mut sorted = gains.to_vec();
    sorted.sort_by(f64::total_cmp);
    margin_of_sum(&[&sorted])
}

fn margin_of_sum(samples: &[&[f64]]) -> f64 {
    let (mut variance, mut spread) = (0.0, 0.0);
    // A constant sample has no variance, though rounding can make up a tiny one.
    for sample in samples
        .iter()
        .filter(|sample| sample.first() != sample.last())
    {
        let size = sample.len() as f64;
        let variance_of_mean = sample.variance() / size;
        variance += variance_of_mean;
        spread += variance_of_mean.powi(2) / (size - 1.0);
    }
    // statrs' quantile is slow and loses digits for more degrees of freedom, where it hardly changes any more.
    let freedom = variance.powi(2) / spread;
    match StudentsT::new(0.0, 1.0, freedom.clamp(1.0, 1e5)) {
        Ok(student) => student.inverse_cdf(1.0 - ALPHA / 2.0) * variance.sqrt(),
        Err(_) => 0.0,
    }
}
