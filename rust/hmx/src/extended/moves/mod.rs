//! The ways to make an offspring, a file for each.

pub mod aim;
pub mod breeder;
pub mod containers;
pub mod many_values;

use self::breeder::Breeder;
use crate::extended::choice::odds::{Choice, choice};
use crate::model::draft::Draft;

/// Edits a draft. If it finds nothing to work on it returns `None`, and the draft is discarded.
///
/// A move must keep every variable defined before its use, replace a variable only by one of the
/// same type, and draw on no randomness but the breeder's.
pub type Move = fn(&mut Draft, &mut Breeder) -> Option<()>;

/// The host's own crossover, with the data left alone. It has run before the request is made.
pub const STOCK: usize = 0;

pub const MOVES: &[Choice<Move>] = &[
    choice("stock", 3.0, |_, _| None),
    choice("aim", 3.0, aim::aim),
    choice("many_values", 2.5, many_values::many_values),
    choice("containers", 1.0, containers::containers),
];
