//! Odds, and the credit that shifts them.

pub mod odds;

use crate::model::Branch;

/// A choice that went into an offspring, and shares in its credit.
#[derive(Clone, Copy, Debug)]
pub enum Used {
    Move(usize),
    Donor(usize),
    String(usize),
    Number(usize),
    /// A branch that it aims at.
    Branch(Branch),
}
