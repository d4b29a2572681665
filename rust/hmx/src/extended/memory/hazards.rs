//! The parameters at which a large number makes a call slow, as a size or a count does.

use std::collections::HashMap;

use super::bank::MOST_SITES;
use crate::extended::parts::sketch::Sketch;
use crate::extended::parts::slots::{Site, literals};

/// A trial that takes this many microseconds is slow.
pub const SLOW: u32 = 3_000;
const HARMLESS: f64 = 300.0;

/// For each site, the two least magnitudes that slow trials had there. One may be chance.
#[derive(Default)]
pub struct Hazards(HashMap<Site, [f64; 2]>);

impl Hazards {
    /// Blames the large numbers that a slow trial did not have from its parent.
    pub fn blame(&mut self, slow: &Sketch, parent: Option<&Sketch>) {
        for (site, size) in large_numbers(slow) {
            let is_new =
                parent.is_none_or(|parent| !large_numbers(parent).any(|old| old == (site, size)));
            if is_new && (self.0.len() < MOST_SITES || self.0.contains_key(&site)) {
                let least = self.0.entry(site).or_insert([f64::INFINITY; 2]);
                *least = [least[0].min(size), least[1].min(least[0].max(size))];
            }
        }
    }

    /// Whether it has a number within sight of those that were slow.
    pub fn loom_in(&self, sketch: &Sketch) -> bool {
        !self.0.is_empty()
            && large_numbers(sketch).any(|(site, size)| {
                self.0
                    .get(&site)
                    .is_some_and(|least| size >= least[1] / 4.0)
            })
    }
}

fn large_numbers(sketch: &Sketch) -> impl Iterator<Item = (Site, f64)> {
    let sizes = literals(&sketch.steps)
        .filter_map(|(site, value)| Some((site, value.number()?.real().abs())));
    sizes.filter(|(_, size)| *size > HARMLESS && size.is_finite())
}
