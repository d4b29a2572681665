//! The variations that change what is called on an object, so that its state gets deep.

use rand::RngExt;
use rand::seq::IteratorRandom;

use super::Aim;
use crate::extended::parts::slice::{Reach, slice};
use crate::extended::parts::variant::Variant;
use crate::model::{Index, Kind, Operand, Type};

/// Puts a call that some lead has made before a use of an object of that type.
pub fn insert(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let (user, operand) = uses(variant).choose(aim.maker.rng)?;
    let object = variant.steps()[user].operands[operand].variable()?;
    // Mostly last, since a protocol is learnt a step at a time.
    let before = if aim.maker.rng.random() {
        variant.last()
    } else {
        user
    };
    let declared = aim
        .maker
        .memory()
        .catalogue
        .wanted(variant.steps(), user, operand);
    call_on(variant, object, declared, Some(before), aim)
}

/// Goes on after the last call, with one on its result or on any of the objects.
pub fn append(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let objects = variant
        .iter()
        .filter(|(_, step)| step.is_call() && step.result.is_object());
    let (object, step) = objects.choose(aim.maker.rng).filter(|_| !aim.lead.threw)?;
    call_on(variant, object, step.result, None, aim)
}

/// Makes a call on an object again, up to four times.
pub fn repeat(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let (call, _) = variant
        .iter()
        .filter(|(_, step)| step.receiver().is_some())
        .choose(aim.maker.rng)?;
    let times = if aim.maker.rng.random() {
        1
    } else {
        aim.maker.rng.random_range(2..=4)
    };
    for _ in 0..times {
        variant.repeat(Some(call), call);
    }
    Some(())
}

/// Leaves out a call or an assignment. In a chain of calls, the next takes over its receiver.
pub fn drop(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let steps = variant
        .iter()
        .filter(|(index, step)| *index != variant.last() && !step.operands.is_empty());
    let (dropped, step) = steps.choose(aim.maker.rng)?;
    if let Some(&Operand::Whole(receiver)) = step.operands.first()
        && variant.steps()[receiver].result.matches(step.result)
    {
        let heirs = uses(variant).filter(|&(user, operand)| {
            variant.steps()[user].operands[operand] == Operand::Whole(dropped)
        });
        for (user, operand) in heirs.collect::<Vec<_>>() {
            variant.rebind(user, operand, receiver);
        }
    }
    variant.remove(dropped)
}

/// Each operand that is an object which a call has made.
fn uses(variant: &Variant) -> impl Iterator<Item = (Index, usize)> {
    let operands = variant.iter().flat_map(|(user, step)| {
        step.operands
            .iter()
            .enumerate()
            .map(move |(at, operand)| (user, at, *operand))
    });
    operands.filter_map(|(user, at, operand)| {
        let object = &variant.steps()[operand.variable()?];
        (matches!(object.kind, Kind::Call(..))
            && object.result.is_object()
            && variant.is_rebindable(user, at))
        .then_some((user, at))
    })
}

fn call_on(
    variant: &mut Variant,
    object: Index,
    declared: Type,
    before: Option<Index>,
    aim: &mut Aim,
) -> Option<()> {
    let (repertoire, rng) = (&aim.maker.memory().repertoire, &mut *aim.maker.rng);
    let sample = repertoire
        .call_on(variant.steps()[object].result, rng)
        .or_else(|| repertoire.call_on(declared, rng))?;
    let sketch = &sample.lead.sketch;
    let receiver = sketch.steps[sample.step].receiver()?;
    let steps = slice(&sketch.steps, &[sample.step], Reach::Setters, |each| {
        each == receiver
    });
    // Anything else that it takes from the receiver may need a subtype.
    let only_call = |&step: &Index| {
        sketch.steps[step]
            .variables()
            .skip(usize::from(step == sample.step))
            .all(|each| each != receiver)
    };
    steps.iter().all(only_call).then(|| {
        variant.import(before, sketch, &steps, object);
    })
}
