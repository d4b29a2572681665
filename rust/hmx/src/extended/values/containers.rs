//! Grows and shrinks the arrays, collections and maps of a variant.

use rand::RngExt;

use super::{Maker, wrappers};
use crate::extended::parts::sketch::{MADE_INSERTION, Step};
use crate::extended::parts::slots::is_read_by_index;
use crate::extended::parts::variant::Variant;
use crate::model::value::Value;
use crate::model::{Builder, CallKind, Index, Kind, Operand, Type};

const LONGEST_ARRAY: usize = 256;

/// Each container that some step takes, with its size.
pub fn all<'a>(
    variant: &'a Variant,
    maker: &Maker<'a>,
) -> impl Iterator<Item = (Index, usize)> + use<'a> {
    let catalogue = &maker.memory().catalogue;
    variant.iter().filter_map(|(index, step)| {
        let size = match (&step.kind, catalogue.builder(step.result)) {
            (Kind::Array { length, .. }, _) => *length,
            (
                Kind::Call(CallKind::Constructor, _),
                Some(Builder::Collection(_) | Builder::Map(..)),
            ) => variant.entries(index).count(),
            _ => return None,
        };
        variant.consumer(index).map(|_| (index, size))
    })
}

/// Gives a container that size by the time of `user`, as far as there is room for its entries.
pub fn resize(
    variant: &mut Variant,
    container: Index,
    user: Index,
    size: usize,
    maker: &mut Maker,
) -> Option<()> {
    // The shortest entry takes two steps, and a boxed pair five.
    let has_room =
        |variant: &Variant, maker: &Maker| variant.size() + 5 <= maker.settings.longest_trial();
    if let Kind::Array { length, .. } = variant.steps()[container].kind {
        if size > LONGEST_ARRAY || (size < length && is_read_by_index(variant.steps(), container)) {
            return None;
        }
        variant.resize(container, size);
        for index in length..size {
            if !has_room(variant, maker)
                || set_element(variant, container, user, index, maker).is_none()
            {
                break;
            }
        }
        return Some(());
    }
    let entries: Vec<Index> = variant.entries(container).map(|(index, _)| index).collect();
    for &entry in entries.iter().skip(size) {
        variant.remove(entry)?;
    }
    for _ in entries.len()..size {
        has_room(variant, maker).then_some(())?;
        insert(variant, container, user, None, maker)?;
    }
    Some(())
}

/// Gives one element of an array a new value, in place of any that it had.
pub fn set_element(
    variant: &mut Variant,
    array: Index,
    user: Index,
    index: usize,
    maker: &mut Maker,
) -> Option<()> {
    let Kind::Array { element, .. } = variant.steps()[array].kind else {
        return None;
    };
    let value = maker.build(variant, user, element)?;
    let old = variant
        .entries(array)
        .find(|(_, step)| step.kind == Kind::Element(index));
    if let Some((old, _)) = old {
        variant.remove(old);
    }
    let operands = [Operand::Part(array), Operand::Whole(value)];
    variant.add(
        Some(user),
        Step::made(Kind::Element(index), Type::UNKNOWN, operands),
    );
    Some(())
}

/// Adds an element or an entry: this key, or else a fresh one.
pub fn insert(
    variant: &mut Variant,
    container: Index,
    user: Index,
    key: Option<&Value>,
    maker: &mut Maker,
) -> Option<()> {
    let (key_type, value_type) = match maker
        .memory()
        .catalogue
        .builder(variant.steps()[container].result)?
    {
        Builder::Collection(element) => (element, None),
        Builder::Map(key, value) => (key, Some(value)),
        _ => return None,
    };
    let key = match key {
        Some(key) => wrappers::holding(variant, user, key_type, key, maker)?,
        None => maker.build(variant, user, key_type)?,
    };
    let value = match value_type {
        Some(value) => Some(maker.build(variant, user, value)?),
        None => None,
    };
    let operands = [container, key]
        .into_iter()
        .chain(value)
        .map(Operand::Whole);
    variant.add(Some(user), Step::made(MADE_INSERTION, Type::VOID, operands));
    Some(())
}

/// Adds, replaces or drops one entry.
pub fn change(
    variant: &mut Variant,
    (container, size): (Index, usize),
    maker: &mut Maker,
) -> Option<()> {
    let user = variant.consumer(container)?;
    let at = maker.rng.random_range(0..size.max(1));
    let is_array = matches!(variant.steps()[container].kind, Kind::Array { .. });
    match maker.rng.random_range(0..4) {
        0 if size > 0 && is_array => resize(variant, container, user, size - 1, maker),
        0 if size > 0 => {
            let (entry, _) = variant.entries(container).nth(at)?;
            variant.remove(entry)
        }
        1 | 2 if size > 0 && is_array => set_element(variant, container, user, at, maker),
        _ => resize(variant, container, user, size + 1, maker),
    }
}
