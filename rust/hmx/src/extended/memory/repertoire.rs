//! By type, the objects that leads have built and the calls that they have made on them.

use std::collections::BTreeMap;
use std::sync::Arc;

use rand::seq::IndexedRandom;

use super::catalogue::Catalogue;
use super::lead::Lead;
use crate::Random;
use crate::extended::parts::sketch::MADE_INSERTION;
use crate::model::{Index, Kind, Operand, Signature, Type};

const MOST_TYPES: usize = 1024;
const MOST_A_TYPE: usize = 256;
/// So that a method which often gets somewhere new does not crowd out the others.
const MOST_A_SIGNATURE: usize = 3;

/// A step of a lead.
#[derive(Clone)]
pub struct Sample {
    pub lead: Arc<Lead>,
    pub step: Index,
    /// The object is as it was just before this step.
    pub until: Index,
    signature: Signature,
}

#[derive(Default)]
struct Shelves(BTreeMap<Type, Vec<Sample>>);

impl Shelves {
    fn put(&mut self, key: Type, sample: Sample) {
        if key == Type::UNKNOWN
            || !key.is_object()
            || (self.0.len() == MOST_TYPES && !self.0.contains_key(&key))
        {
            return;
        }
        let shelf = self.0.entry(key).or_default();
        let alike = || (0..shelf.len()).filter(|&at| shelf[at].signature == sample.signature);
        // The oldest of its kind is often the plainest, and stays.
        if let Some(second) = alike()
            .nth(1)
            .filter(|_| alike().count() >= MOST_A_SIGNATURE)
        {
            shelf.remove(second);
        } else if shelf.len() == MOST_A_TYPE {
            shelf.remove(0);
        }
        shelf.push(sample);
    }

    fn pick(&self, key: Type, rng: &mut Random) -> Option<&Sample> {
        self.0.get(&key)?.choose(rng)
    }
}

#[derive(Default)]
pub struct Repertoire {
    objects: Shelves,
    calls: Shelves,
}

impl Repertoire {
    pub fn add(&mut self, lead: &Arc<Lead>, catalogue: &Catalogue) {
        let steps = &lead.sketch.steps;
        for (index, step) in steps.iter().enumerate() {
            let Kind::Call(kind, signature) = step.kind else {
                continue;
            };
            let sample = |step, until, signature| Sample {
                lead: Arc::clone(lead),
                step,
                until,
                signature,
            };
            if !(lead.gave_null(index) || lead.threw && index == lead.sketch.last()) {
                self.objects
                    .put(step.result, sample(index, index + 1, signature));
            }
            for (operand, used) in step.operands.iter().enumerate() {
                let Operand::Whole(variable) = *used else {
                    continue;
                };
                let (own, wanted) = (
                    steps[variable].result,
                    catalogue.wanted(steps, index, operand),
                );
                for key in [own].into_iter().chain((wanted != own).then_some(wanted)) {
                    if operand == 0 && kind.has_receiver() && step.kind != MADE_INSERTION {
                        self.calls.put(key, sample(index, index, signature));
                    }
                    let maker = match steps[variable].kind {
                        Kind::Call(_, maker) => Some(maker),
                        // These have no signature, so their type stands for one.
                        Kind::Opaque | Kind::Mock => Some(Signature::MAX - 1 - own.0 % (1 << 16)),
                        _ => None,
                    };
                    if let Some(maker) = maker.filter(|_| !lead.gave_null(variable)) {
                        self.objects.put(key, sample(variable, index, maker));
                    }
                }
            }
        }
    }

    pub fn object(&self, wanted: Type, rng: &mut Random) -> Option<&Sample> {
        self.objects.pick(wanted, rng)
    }

    pub fn call_on(&self, receiver: Type, rng: &mut Random) -> Option<&Sample> {
        self.calls.pick(receiver, rng)
    }
}
