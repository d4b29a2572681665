//! Takes a test apart: where its data goes in, and what each call needs.

pub mod slice;
pub mod slots;
