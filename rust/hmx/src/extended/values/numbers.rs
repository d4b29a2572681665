//! Operators that make one number of a test's own and a donor's.
//!
//! Branches test for 0, NaN, the infinities and a type's bounds, and an average of one is none of
//! them. So the operators that blend decline such an own value, and return `None`.

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::extended::choice::odds::{Choice, choice};
use crate::model::value::{Number, Value};
use crate::paper::sbx;
use crate::{Random, Settings};

pub struct Parents<'a> {
    pub own: Number,
    pub donor: Number,
    /// Whether `own` is a value that must not be blended away.
    pub precious: bool,
    pub settings: &'a Settings,
}

impl<'a> Parents<'a> {
    /// The donor is first brought to the own value's type. Strings are no parents here.
    pub fn new(own: &Value, donor: Number, settings: &'a Settings) -> Option<Self> {
        let real = own.number()?.real();
        let is_bound = |end: f64| own.nearest(Number::Real(end)) == *own;
        Some(Self {
            own: own.number()?,
            donor: own.nearest(donor).number()?,
            precious: real == 0.0 || !real.is_finite() || is_bound(f64::MIN) || is_bound(f64::MAX),
            settings,
        })
    }

    fn blendable(&self) -> Option<[Number; 2]> {
        (!self.precious && self.donor.real().is_finite()).then_some([self.own, self.donor])
    }
}

pub type Operator = fn(&Parents, &mut Random) -> Option<Number>;

pub const OPERATORS: &[Choice<Operator>] = &[
    choice("number.swap", 4.0, swap),
    choice("number.beside", 1.5, beside),
    choice("number.sbx", 0.7, simulated_binary),
    choice("number.centric", 1.0, parent_centric),
];

/// Takes the donor as it is.
pub fn swap(parents: &Parents, _: &mut Random) -> Option<Number> {
    Some(parents.donor)
}

/// Lands just beside the donor, where a comparison with it turns, or on its negative.
pub fn beside(parents: &Parents, rng: &mut Random) -> Option<Number> {
    match parents.donor {
        Number::Whole(y) => [y - 1, y + 1, -y].choose(rng).copied().map(Number::Whole),
        Number::Real(y) => [y.next_down(), y.next_up(), y / 2.0, y * 2.0, -y]
            .choose(rng)
            .copied()
            .map(Number::Real),
    }
}

pub fn simulated_binary(parents: &Parents, rng: &mut Random) -> Option<Number> {
    sbx::draw(
        parents.blendable()?,
        parents.settings.eta,
        parents.settings.centre,
        rng,
    )
}

/// Stays near the own value, at a distance of any order of magnitude below the parents'.
pub fn parent_centric(parents: &Parents, rng: &mut Random) -> Option<Number> {
    let [own, donor] = parents.blendable()?;
    let scale = rng.random_range(-1.0..1.0) * 0.5_f64.powi(rng.random_range(0..8));
    let step = (donor.real() / 2.0 - own.real() / 2.0) * scale * 2.0;
    Some(match own {
        Number::Whole(x) => {
            Number::Whole(x.saturating_add((step.abs().ceil().max(1.0).copysign(step)) as i128))
        }
        Number::Real(x) => Number::Real(x + step),
    })
}
