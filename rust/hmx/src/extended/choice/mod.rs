//! Odds, and the credit that shifts them.

pub mod makers;
pub mod odds;
pub mod pace;

/// A choice that went into a trial, and shares in its credit.
#[derive(Clone, Copy, Debug)]
pub enum Used {
    Variation(usize),
    Donor(usize),
    String(usize),
    Number(usize),
    Recipe(usize),
}
