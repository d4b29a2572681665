//! Takes tests apart and puts them together: where data goes in, and what each call needs.

pub mod sketch;
pub mod slice;
pub mod slots;
pub mod variant;
