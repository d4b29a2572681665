//! Values that one call makes of a simpler one.

use super::Maker;
use crate::extended::parts::sketch::{MADE, Step};
use crate::extended::parts::variant::Variant;
use crate::model::value::Value;
use crate::model::{Builder, CallKind, Index, Kind, Operand, Type};

/// A value of the type that holds just this, as an `Integer` holds 7.
pub fn holding(
    variant: &mut Variant,
    user: Index,
    wanted: Type,
    value: &Value,
    maker: &mut Maker,
) -> Option<Index> {
    let wrappers = Wrappers::of(wanted, maker);
    let blank = wrappers.core.blank()?;
    let value = match (blank.number(), value.number()) {
        (Some(_), Some(number)) => blank.nearest(number),
        (None, None) => value.clone(),
        _ => return None,
    };
    let literal = variant.add(Some(user), Step::literal(value));
    wrappers.around(Some(literal), variant, user)
}

pub fn made_call(made: Type, from: Option<Index>) -> Step {
    Step::made(
        Kind::Call(CallKind::Constructor, MADE),
        made,
        from.map(Operand::Whole),
    )
}

/// A type as layers around a simpler one: a stream, around bytes, around a string.
pub struct Wrappers {
    /// The outermost first.
    layers: Vec<Type>,
    pub core: Type,
    /// That the core must be text of.
    pub format: Option<&'static str>,
}

impl Wrappers {
    const MOST_LAYERS: usize = 4;

    pub fn of(wanted: Type, maker: &Maker) -> Self {
        let (mut layers, mut core, mut format) = (Vec::new(), wanted, None);
        for _ in 0..Self::MOST_LAYERS {
            match maker.memory().catalogue.builder(core) {
                Some(Builder::Alias(inner)) => core = inner,
                Some(Builder::Wrapper(inner)) => layers.push(std::mem::replace(&mut core, inner)),
                Some(Builder::Parsed(name)) => {
                    layers.push(std::mem::replace(&mut core, Type::TEXT));
                    format = Some(name);
                }
                _ => break,
            }
        }
        Self {
            layers,
            core,
            format,
        }
    }

    pub fn around(
        &self,
        inner: Option<Index>,
        variant: &mut Variant,
        user: Index,
    ) -> Option<Index> {
        let layers = self.layers.iter().rev();
        layers.fold(inner, |inner, &layer| {
            Some(variant.add(Some(user), made_call(layer, inner)))
        })
    }
}
