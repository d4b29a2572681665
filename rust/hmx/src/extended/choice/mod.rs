//! Odds, and the credit that shifts them.

pub mod odds;
pub mod pace;

/// A choice that went into an offspring or a trial, and shares in its credit.
#[derive(Clone, Copy, Debug)]
pub enum Used {
    Move(usize),
    Variation(usize),
    Donor(usize),
    String(usize),
    Number(usize),
}
