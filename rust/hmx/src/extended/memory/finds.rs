//! The host's tests that sketches copy from, and the calls in them that await their first trial.

use std::collections::VecDeque;
use std::sync::Arc;

use super::catalogue::Catalogue;
use crate::extended::parts::sketch::Sketch;
use crate::extended::parts::slice::Reach;
use crate::extended::parts::variant::Variant;
use crate::model::{Find, Index, Operand};

/// The host holds a copy of each, so this bounds its memory too.
pub const MOST_FINDS: usize = 1024;
const MOST_UNTRIED: usize = 4096;

#[derive(Default)]
pub struct Finds {
    held: Vec<Arc<Find>>,
    pub untried: VecDeque<Sketch>,
}

impl Finds {
    /// A call is sketched twice: briefly, and with all that may have changed its objects.
    pub fn take(&mut self, find: &Find, catalogue: &Catalogue, longest: usize) {
        let find = Arc::new(find.clone());
        let is_call = |&&call: &&Index| {
            find.test
                .statements
                .get(call)
                .is_some_and(|each| each.is_call())
        };
        for &call in find.calls.iter().filter(is_call) {
            let [brief, full] =
                [Reach::Setters, Reach::AnyUse].map(|reach| Sketch::of_find(&find, call, reach));
            let full = Some(full).filter(|full| full.steps.len() > brief.steps.len());
            for sketch in [brief].into_iter().chain(full) {
                let sketch = Some(loosened(&sketch, catalogue))
                    .filter(|loose| loose.steps.len() <= longest)
                    .unwrap_or(sketch);
                if self.held.len() < MOST_FINDS && self.untried.len() < MOST_UNTRIED {
                    self.untried.push_back(sketch);
                }
            }
        }
        self.held.push(find);
    }

    /// Lets go of the finds that nothing copies from any longer, and returns their numbers.
    pub fn sweep(&mut self) -> Vec<usize> {
        let unused = self
            .held
            .extract_if(.., |find| Arc::strong_count(find) == 1);
        unused.map(|find| find.number).collect()
    }
}

/// Gives each use of a literal its own, of the declared type: the host may pass an int for a long.
fn loosened(sketch: &Sketch, catalogue: &Catalogue) -> Sketch {
    let mut variant = Variant::new(sketch);
    for user in 0..sketch.steps.len() {
        variant.unshare(user);
        for (operand, used) in variant.steps()[user]
            .operands
            .clone()
            .into_iter()
            .enumerate()
        {
            if let Operand::Whole(own) = used
                && own >= sketch.steps.len()
                && let Some(number) = variant.steps()[own]
                    .value()
                    .and_then(|value| value.number())
                && let Some(blank) = catalogue.wanted(variant.steps(), user, operand).blank()
                && blank.number().is_some()
            {
                variant.set(own, blank.nearest(number));
            }
        }
    }
    variant.finish()
}
