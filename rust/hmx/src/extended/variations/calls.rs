//! The variations that change what is called on an object, so that its state gets deep.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::Aim;
use crate::extended::parts::slice::{Reach, slice};
use crate::extended::parts::variant::Variant;
use crate::extended::values::recipes;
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

/// Makes any call that the host knows on one of the objects, before a use of it or at the end.
pub fn call(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    if aim.goal.is_none() && !aim.lead.threw && aim.maker.rng.random() {
        return go_on(variant, aim);
    }
    let (user, operand) = uses(variant).choose(aim.maker.rng)?;
    let object = variant.steps()[user].operands[operand].variable()?;
    let before = *[user, variant.last()].choose(aim.maker.rng)?;
    let wanted = (aim.maker.memory().catalogue).wanted(variant.steps(), user, operand);
    let result = recipes::call(variant, Some(before), object, &mut aim.maker)?;
    // It may have returned a child of the object, or a changed copy.
    let cookbook = &aim.maker.memory().cookbook;
    if before == user
        && cookbook.suits(variant.steps()[result].result, wanted)
        && aim.maker.rng.random()
    {
        variant.rebind(user, operand, result);
    }
    Some(())
}

/// Calls the setters of one of the objects, before it is put to use.
pub fn fill(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let (user, operand) = uses(variant).choose(aim.maker.rng)?;
    let object = variant.steps()[user].operands[operand].variable()?;
    let before = variant
        .users(object)
        .find(|(_, step)| step.shapes() != Some(object))
        .map_or(user, |(index, _)| index);
    recipes::fill(variant, before, object, &mut aim.maker)
}

/// Mostly on the newest object, and at times on what that returns: a view, then its iterator.
fn go_on(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let objects: Vec<Index> = (variant.iter())
        .filter(|(_, step)| step.is_call() && step.result.is_object())
        .map(|(index, _)| index)
        .collect();
    let mut object = *[*objects.last()?, *objects.choose(aim.maker.rng)?].choose(aim.maker.rng)?;
    object = recipes::call(variant, None, object, &mut aim.maker)?;
    while aim.maker.rng.random()
        && let Some(next) =
            variant.attempt(|variant| recipes::call(variant, None, object, &mut aim.maker))
    {
        object = next;
    }
    Some(())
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
