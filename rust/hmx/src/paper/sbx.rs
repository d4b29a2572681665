//! Simulated binary crossover (SBX) of two numbers.

use rand::{Rng, RngExt};

use crate::model::settings::Centre;
use crate::model::value::Number;

/// The spread factor for a uniform `u` in [0, 1).
pub fn spread(u: f64, eta: f64) -> f64 {
    let base = if u <= 0.5 { 2.0 * u } else { 0.5 / (1.0 - u) };
    base.powf(1.0 / (eta + 1.0))
}

/// Draws one child, or none if a parent is NaN or infinite, where no distance is defined.
pub fn draw(parents: [Number; 2], eta: f64, centre: Centre, rng: &mut impl Rng) -> Option<Number> {
    child(parents, centre, spread(rng.random(), eta), rng.random())
}

/// centre ± beta · |v1 - v2| / 2.
///
/// It is computed as a step from the point at beta = 1. That point is whole when the parents are,
/// so only the step passes through a double, and large longs keep their low bits.
pub fn child([v1, v2]: [Number; 2], centre: Centre, beta: f64, upward: bool) -> Option<Number> {
    let stretch = if upward { beta - 1.0 } else { 1.0 - beta } / 2.0;
    if let (Number::Whole(v1), Number::Whole(v2)) = (v1, v2) {
        let (a, b) = match centre {
            Centre::Midpoint => (v1, v2),
            Centre::Printed => (v1 - v2, 0),
        };
        let anchor = if upward { a.max(b) } else { a.min(b) };
        let step = (stretch * v1.abs_diff(v2) as f64).round() as i128;
        return Some(Number::Whole(anchor.saturating_add(step)));
    }
    let (v1, v2) = (v1.real(), v2.real());
    if !(v1.is_finite() && v2.is_finite()) {
        return None;
    }
    if v1 == v2 && centre == Centre::Midpoint {
        return Some(Number::Real(v1));
    }
    // In halves, because the distance between two finite doubles can overflow.
    let (v1, v2) = (v1 / 2.0, v2 / 2.0);
    let (a, b) = match centre {
        Centre::Midpoint => (v1, v2),
        Centre::Printed => (v1 - v2, 0.0),
    };
    let anchor = if upward { a.max(b) } else { a.min(b) };
    let child = 2.0 * (anchor + stretch * (v1 - v2).abs());
    Some(Number::Real(child.clamp(f64::MIN, f64::MAX)))
}
