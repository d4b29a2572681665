//! The ways to make an offspring, a file for each.

pub mod aim;

use crate::extended::choice::odds::{Choice, choice};
use crate::extended::values::Maker;
use crate::model::draft::Draft;

/// Edits a draft. If it finds nothing to work on it returns `None`, and the draft is discarded.
///
/// A move must keep every variable defined before its use, and draw on no randomness but the maker's.
pub type Move = fn(&mut Draft, &mut Maker) -> Option<()>;

/// The host's own crossover, with the data left alone. It has run before the request is made.
pub const STOCK: usize = 0;

pub const MOVES: &[Choice<Move>] = &[
    choice("stock", 3.0, |_, _| None),
    choice("aim", 3.0, aim::aim),
];
