//! Which test meets which, when the offspring are suites.

use rand::Rng;
use rand::seq::SliceRandom;

use crate::model::Request;

/// Gives every test a random mate in the other offspring, using all before it repeats any.
/// Tests are counted through both offspring.
pub fn pairs(request: &Request, rng: &mut impl Rng) -> Vec<(usize, usize)> {
    let [first, second] = request.offspring.each_ref().map(Vec::len);
    let [a, b] = [0..first, first..first + second].map(|tests| {
        let mut order: Vec<usize> = tests.collect();
        order.shuffle(rng);
        order.into_iter().cycle()
    });
    a.zip(b).take(first.max(second)).collect()
}
