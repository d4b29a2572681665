//! How figures read in the summary and on the page.

use crate::stats::MeanGain;

/// A difference of fractions in percentage points, with its sign unless it rounds to zero.
pub fn points(difference: f64) -> String {
    let text = format!("{:+.1}", difference * 100.0);
    if text[1..] == *"0.0" {
        "0.0".to_owned()
    } else {
        text
    }
}

pub fn percent(fraction: f64) -> String {
    format!("{:.1}%", fraction * 100.0)
}

pub fn interval(mean: MeanGain) -> String {
    around(mean.gain, mean.margin)
}

pub fn class_interval(mean: MeanGain) -> String {
    around(mean.gain, mean.class_margin)
}

fn around(gain: f64, margin: Option<f64>) -> String {
    margin.map_or("unknown".to_owned(), |margin| {
        format!("{} to {}", points(gain - margin), points(gain + margin))
    })
}

pub fn p_value(p: f64) -> String {
    if p < 0.001 {
        "<0.001".to_owned()
    } else {
        format!("{p:.3}")
    }
}

pub fn score([wins, losses, same]: [usize; 3]) -> String {
    format!("{wins} / {losses} / {same}")
}

pub fn seconds(seconds: Option<f64>) -> String {
    seconds.map_or("not reached".to_owned(), |seconds| format!("{seconds} s"))
}

/// A count or a share, to about three digits.
pub fn quantity(value: f64) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        ..1.0 => format!("{value:.4}"),
        ..100.0 => format!("{value:.1}"),
        _ => format!("{value:.0}"),
    }
}
