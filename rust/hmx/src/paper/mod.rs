//! The data step as published: cross the arguments of one call per shared signature.

pub mod pairing;
pub mod sbx;
pub mod splice;

use std::collections::HashMap;

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use crate::model::draft::Draft;
use crate::model::settings::Settings;
use crate::model::value::Value;
use crate::model::{CallKind, Index, Kind, Reply, Request, Signature, Statement};

pub fn cross(request: &Request, settings: &Settings, rng: &mut impl Rng) -> Reply {
    let mut tests = Vec::new();
    if rng.random_bool(settings.data_probability) {
        let originals: Vec<_> = request.offspring.iter().flatten().collect();
        let mut crossed = vec![false; originals.len()];
        for (a, b) in pairing::pairs(request, rng) {
            let (mut first, mut second) = (Draft::new(originals[a]), Draft::new(originals[b]));
            cross_tests(&mut first, &mut second, settings, rng);
            for (test, draft) in [(a, first), (b, second)] {
                // A test of the smaller suite meets several mates, but only the first changes it.
                if !std::mem::replace(&mut crossed[test], true) {
                    tests.push((test, draft.edits()));
                }
            }
        }
    }
    Reply {
        stock_step_next: true,
        tests,
        ..Reply::default()
    }
}

fn cross_tests(first: &mut Draft, second: &mut Draft, settings: &Settings, rng: &mut impl Rng) {
    let (left, right) = (&first.original().statements, &second.original().statements);
    for (a, b) in matched_calls(left, right, rng) {
        for (&x, &y) in left[a].arguments().iter().zip(right[b].arguments()) {
            if let (Some((i, x)), Some((j, y))) = (first.literal(x), second.literal(y))
                && let Some([x, y]) = cross_values(x, y, settings, rng)
            {
                first.set(i, x);
                second.set(j, y);
            }
        }
    }
}

/// One random call on each side for every signature that both have, constructors first.
pub fn matched_calls(
    first: &[Statement],
    second: &[Statement],
    rng: &mut impl Rng,
) -> Vec<(Index, Index)> {
    // Groups keep the order of the test, not of the hash table, so that a seed repeats.
    let mut groups: Vec<(CallKind, [Vec<Index>; 2])> = Vec::new();
    let mut group_of: HashMap<Signature, usize> = HashMap::new();
    for (side, statements) in [first, second].into_iter().enumerate() {
        for (index, statement) in statements.iter().enumerate() {
            if let Kind::Call(kind, signature) = statement.kind {
                let group = *group_of.entry(signature).or_insert_with(|| {
                    groups.push((kind, Default::default()));
                    groups.len() - 1
                });
                groups[group].1[side].push(index);
            }
        }
    }
    let (constructors, methods): (Vec<_>, Vec<_>) = groups
        .iter()
        .filter(|(_, sides)| sides.iter().all(|calls| !calls.is_empty()))
        .partition(|(kind, _)| *kind == CallKind::Constructor);
    constructors
        .into_iter()
        .chain(methods)
        .filter_map(|(_, [a, b])| Some((*a.choose(rng)?, *b.choose(rng)?)))
        .collect()
}

/// Two strings are spliced and two numbers go through SBX. Each child keeps its parent's type.
pub fn cross_values(
    x: &Value,
    y: &Value,
    settings: &Settings,
    rng: &mut impl Rng,
) -> Option<[Value; 2]> {
    if let (Value::Text(x), Value::Text(y)) = (x, y) {
        return Some(splice::draw(x, y, settings.longest_string(), rng).map(Value::Text));
    }
    let parents = [x.number()?, y.number()?];
    let mut child = || sbx::draw(parents, settings.eta, settings.centre, rng);
    Some([x.nearest(child()?), y.nearest(child()?)])
}
