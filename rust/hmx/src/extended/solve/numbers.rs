//! Comparisons of two numbers.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::quantities::{self, Quantity};
use super::{Wish, fields};
use crate::extended::parts::variant::Variant;
use crate::extended::values::Maker;
use crate::model::Comparison;
use crate::model::value::Number;

/// What code gets when it reads past the end of its text.
const ENDS: [i128; 3] = [-1, 0, 0xFFFF];
/// How many trials one slope may take, for a condition that is not quite linear.
const MOST_STEPS: u32 = 4;

/// Turns a quantity that reads as one side to the other side, or to just beside it.
pub fn meet(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<()> {
    let [subject, other] = wish.comparison.numbers()?;
    let inputs = fields::inputs(variant, wish);
    if let (Number::Whole(end), Number::Whole(code @ 1..=126)) = (subject, other)
        && ENDS.contains(&end)
        && maker.rng.random()
        && let Some(input) = inputs.choose(maker.rng)
    {
        return input.replace(
            variant,
            input.text.len()..input.text.len(),
            &[code as u16],
            maker,
        );
    }
    let mut sides = [[subject, other], [other, subject]];
    sides.rotate_left(usize::from(maker.rng.random_ratio(1, 4)));
    sides.into_iter().find_map(|[have, want]| {
        let (quantity, _) = choose(variant, &inputs, wish, maker, |quantity, reading| {
            quantity.explains(reading, have)
        })?;
        let want = if have == want || maker.rng.random_ratio(1, 3) {
            beside(want, maker)
        } else {
            want
        };
        quantity.turn(variant, &inputs, want, maker)
    })
}

/// Any kind of quantity is as likely as another, however many it has.
fn choose(
    variant: &Variant,
    inputs: &[fields::InputText],
    wish: Wish,
    maker: &mut Maker,
    suits: impl Fn(&Quantity, Number) -> bool,
) -> Option<(Quantity, Number)> {
    let separator = fields::separator(wish, maker);
    let mut kinds: [usize; quantities::KINDS] = std::array::from_fn(|kind| kind);
    kinds.shuffle(maker.rng);
    kinds.into_iter().find_map(|kind| {
        let mut found = Vec::new();
        quantities::list(
            kind,
            variant,
            inputs,
            separator.as_ref(),
            maker,
            &mut |quantity, reading| {
                if suits(&quantity, reading) {
                    found.push((quantity, reading));
                }
            },
        );
        found.choose(maker.rng).cloned()
    })
}

fn beside(number: Number, maker: &mut Maker) -> Number {
    let sign = if maker.rng.random() { 1 } else { -1 };
    match (number, maker.rng.random_range(0..3)) {
        (Number::Whole(whole), _) => Number::Whole(whole.saturating_add(sign)),
        (Number::Real(real), 0) => Number::Real(if sign > 0 {
            real.next_up()
        } else {
            real.next_down()
        }),
        (Number::Real(real), 1) => Number::Real(real * (1.0 + sign as f64 / 16.0)),
        (Number::Real(real), _) => Number::Real(real + sign as f64),
    }
}

/// For a side that was computed from the data: two trials give the slope of the gap between the
/// sides along one quantity, and the next goes to where it closes.
#[derive(Clone, Debug)]
pub struct Slope {
    quantity: Quantity,
    site: u32,
    /// Which of the comparisons at that site.
    nth: usize,
    /// The quantity's earlier reading, and the gap there.
    before: (Number, Number),
    reading: Number,
    steps: u32,
}

impl Slope {
    /// Moves some quantity a little, or by the gap, which closes it at once if the slope is 1.
    pub fn start(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<Self> {
        let (gap, inputs) = (gap(wish.comparison)?, fields::inputs(variant, wish));
        let (quantity, old) = choose(variant, &inputs, wish, maker, |_, _| true)?;
        let reading = match maker.rng.random_range(0..4) {
            0 => old.minus(gap),
            1 => old.minus(Number::Whole(0).minus(gap)),
            _ => old.minus(Number::Whole(*[-1, -1, 1, -2, -10].choose(maker.rng)?)),
        };
        quantity.turn(variant, &inputs, reading, maker)?;
        let site = wish.comparison.site;
        let earlier = wish
            .all
            .iter()
            .take_while(|each| !std::ptr::eq(*each, wish.comparison));
        let nth = earlier.filter(|each| each.site == site).count();
        Some(Self {
            quantity,
            site,
            nth,
            before: (old, gap),
            reading,
            steps: 1,
        })
    }

    /// The next step, given what the last one compared. `variant` and `wish` are as at the start.
    pub fn proceed(
        &self,
        seen: &[Comparison],
        variant: &mut Variant,
        wish: Wish,
        maker: &mut Maker,
    ) -> Option<Self> {
        let now = gap(seen
            .iter()
            .filter(|each| each.site == self.site)
            .nth(self.nth)?)?;
        let (run, rise) = (self.reading.minus(self.before.0), now.minus(self.before.1));
        let reading = match (now, run, rise) {
            _ if self.steps >= MOST_STEPS => return None,
            // On the boundary, which is not enough for `<` and `>`.
            _ if now.real() == 0.0 => beside(self.reading, maker),
            (Number::Whole(now), Number::Whole(run), Number::Whole(rise)) => self
                .reading
                .minus(Number::Whole(now.checked_mul(run)?.checked_div(rise)?)),
            _ => Number::Real(
                Some(self.reading.real() - now.real() * run.real() / rise.real())
                    .filter(|real| real.is_finite())?,
            ),
        };
        let reading = if reading == self.reading {
            beside(reading, maker)
        } else {
            reading
        };
        self.quantity
            .turn(variant, &fields::inputs(variant, wish), reading, maker)?;
        Some(Self {
            before: (self.reading, now),
            reading,
            steps: self.steps + 1,
            ..self.clone()
        })
    }
}

fn gap(comparison: &Comparison) -> Option<Number> {
    let [subject, other] = comparison.numbers()?;
    Some(subject.minus(other)).filter(|gap| gap.real().is_finite())
}
