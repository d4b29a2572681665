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
    choice("number.arithmetic", 1.5, arithmetic),
    choice("number.sbx", 0.7, simulated_binary),
    choice("number.centric", 1.0, parent_centric),
    choice("number.bits", 0.7, bits),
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

/// The sum, difference or mean. Whole numbers are never multiplied: they bound loops and arrays.
pub fn arithmetic(parents: &Parents, rng: &mut Random) -> Option<Number> {
    match parents.blendable()? {
        [Number::Whole(x), Number::Whole(y)] => [x + y, x - y, x.midpoint(y)]
            .choose(rng)
            .copied()
            .map(Number::Whole),
        both => {
            let [x, y] = both.map(Number::real);
            [x + y, x - y, x.midpoint(y), x * y, x / y]
                .choose(rng)
                .copied()
                .map(Number::Real)
        }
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

/// Whole numbers mix their bits at random. A real one takes the donor's exponent.
pub fn bits(parents: &Parents, rng: &mut Random) -> Option<Number> {
    const EXPONENT: u64 = 0x7FF << 52;
    Some(match parents.blendable()? {
        [Number::Whole(x), Number::Whole(y)] => {
            // Magnitudes, since mixing a negative number's high bits would give a huge one.
            let mask = i128::from(rng.random::<u64>());
            Number::Whole(x.signum() * ((x.abs() & mask) | (y.abs() & !mask)))
        }
        [x, y] => Number::Real(f64::from_bits(
            (x.real().to_bits() & !EXPONENT) | (y.real().to_bits() & EXPONENT),
        )),
    })
}
