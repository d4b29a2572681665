//! How the search's time is shared between trials and the host.

/// Time for trials, for each unit of the host's, while they keep covering goals.
const FASTEST: f64 = 1.5;
const SLOWEST: f64 = 0.25;
/// After this many trials in vain, the pace has halved.
const HALVED_AFTER: f64 = 20_000.0;

#[derive(Default)]
pub struct Pace {
    in_vain: u32,
}

impl Pace {
    pub fn count(&mut self, covered_more: bool) {
        self.in_vain = if covered_more {
            0
        } else {
            self.in_vain.saturating_add(1)
        };
    }

    pub fn get(&self) -> f64 {
        (FASTEST * HALVED_AFTER / (HALVED_AFTER + f64::from(self.in_vain))).max(SLOWEST)
    }
}
