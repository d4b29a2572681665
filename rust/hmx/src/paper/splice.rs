//! Single-point crossover of two strings.

use rand::{Rng, RngExt};

use crate::model::value::Text;

/// Cuts each string before a random code unit and swaps the tails.
pub fn draw(x: &[u16], y: &[u16], longest: usize, rng: &mut impl Rng) -> [Text; 2] {
    let mut cut = |text: &[u16]| rng.random_range(0..text.len().max(1));
    let (i, j) = (cut(x), cut(y));
    at(x, i, y, j, longest)
}

/// `x[..i] + y[j..]` and `y[..j] + x[i..]`, each cut off at `longest`.
pub fn at(x: &[u16], i: usize, y: &[u16], j: usize, longest: usize) -> [Text; 2] {
    let join =
        |head: &[u16], tail: &[u16]| head.iter().chain(tail).take(longest).copied().collect();
    [join(&x[..i], &y[j..]), join(&y[..j], &x[i..])]
}
