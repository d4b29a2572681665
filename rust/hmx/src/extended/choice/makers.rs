//! The order in which a type's generators become recipes. The host stops when it has enough.

use std::collections::BTreeMap;

use crate::model::query::Generator;

/// The host takes a while to settle each one's types, and many turn out not to fit.
const MOST_TRIED: usize = 384;

/// The classes take turns, so that none with many generators crowds out the others. Of one class,
/// constructors, factories and constants come first, and of those the ones that need least.
pub fn rank(generators: &[Generator]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..generators.len()).collect();
    order.sort_by_key(|&at| (generators[at].needs_receiver, generators[at].parameters));
    let mut turns = BTreeMap::<usize, usize>::new();
    let mut ranked = Vec::new();
    for at in order {
        let turn = turns.entry(generators[at].result).or_default();
        ranked.push((*turn, generators[at].result, at));
        *turn += 1;
    }
    ranked.sort_unstable();
    ranked.iter().take(MOST_TRIED).map(|each| each.2).collect()
}
