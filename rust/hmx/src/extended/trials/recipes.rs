//! What a trial shows of the recipes that it brought in.

use std::sync::Arc;

use crate::extended::choice::Used;
use crate::extended::memory::Memory;
use crate::extended::memory::hazards::SLOW;
use crate::extended::memory::lead::{Lead, is_among};
use crate::extended::parts::sketch::{Origin, Sketch};
use crate::model::Report;

/// An object that was built well is kept the 1st, 2nd, 4th time and so on, though the trial as a
/// whole got nowhere: it may be just what another call lacks.
pub fn judge(sketch: &Sketch, used: &[Used], report: &Report, memory: &mut Memory) {
    let is_new =
        |number| (used.iter()).any(|used| matches!(used, Used::Recipe(each) if *each == number));
    for (index, step) in sketch.steps.iter().enumerate() {
        let is_null = is_among(index, report.nulls);
        let is_slow = report.micros >= SLOW;
        if let Origin::Recipe(number) = step.origin
            && is_new(number)
            && (index <= report.completed || is_null || is_slow)
        {
            let returned = index < report.completed && !is_null && !is_slow;
            let returns = memory.cookbook.count(number, returned, report.news);
            // Its steps would move, and with them the bits of their nulls.
            let has_nulls = (0..index).any(|earlier| is_among(earlier, report.nulls));
            if returned && returns.is_power_of_two() && !has_nulls {
                let lead = Arc::new(Lead {
                    sketch: sketch.up_to(index),
                    comparisons: Vec::new(),
                    threw: false,
                    micros: report.micros,
                    nulls: 0,
                    questions: Vec::new(),
                });
                memory.repertoire.add(&lead, &memory.catalogue);
            }
        }
    }
}
