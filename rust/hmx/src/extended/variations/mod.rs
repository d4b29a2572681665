//! The ways to make a trial of a lead, a file for each.

pub mod arguments;
pub mod calls;
pub mod comparisons;
pub mod mocks;
pub mod value;

use crate::extended::choice::odds::{Choice, choice, place_of};
use crate::extended::memory::lead::Lead;
use crate::extended::parts::variant::Variant;
use crate::extended::solve::numbers::Slope;
use crate::extended::values::Maker;
use crate::model::Goal;

/// What a variation works with.
pub struct Aim<'a> {
    pub lead: &'a Lead,
    /// What the lead was picked for, if anything.
    pub goal: Option<Goal>,
    pub maker: Maker<'a>,
    /// Left by a variation that needs to see how its trial went.
    pub slope: Option<Slope>,
    /// Set by a variation that brought in fresh data, for later trials to work on.
    pub is_fresh: bool,
}

/// Edits a variant of the lead. If it finds nothing to work on it returns `None`.
///
/// It must keep every variable defined before its use, replace a variable only by one of a type
/// that suits, and draw on no randomness but the maker's.
pub type Variation = fn(&mut Variant, &mut Aim) -> Option<()>;

pub const SOLVE: usize = place_of(VARIATIONS, "trial.solve");
pub const BUILD: usize = place_of(VARIATIONS, "trial.build");

pub const VARIATIONS: &[Choice<Variation>] = &[
    choice("trial.solve", 8.0, comparisons::solve),
    choice("trial.slope", 1.5, comparisons::slope),
    choice("trial.value", 7.0, value::value),
    choice("trial.supply", 1.5, arguments::supply),
    choice("trial.object", 1.5, arguments::object),
    choice("trial.build", 3.0, arguments::build),
    choice("trial.twin", 0.7, arguments::twin),
    choice("trial.call", 3.5, calls::call),
    choice("trial.fill", 2.0, calls::fill),
    choice("trial.answer", 4.0, mocks::answer),
    choice("trial.entry", 2.0, arguments::entry),
    choice("trial.insert", 2.0, calls::insert),
    choice("trial.append", 1.0, calls::append),
    choice("trial.repeat", 1.0, calls::repeat),
    choice("trial.drop", 1.0, calls::drop),
];
