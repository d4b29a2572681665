//! What the host has said of its signatures and types.

use std::collections::BTreeMap;

use crate::extended::parts::sketch::{MADE, Origin, Step};
use crate::model::{Builder, CallKind, Index, Kind, Request, Signature, Type};

/// It grows with the methods that tests may call, and the host caps its types.
#[derive(Default)]
pub struct Catalogue {
    operand_types: BTreeMap<Signature, Vec<Type>>,
    /// By recipe. These have their type arguments settled.
    recipe_types: Vec<Vec<Type>>,
    builders: BTreeMap<Type, Builder>,
}

impl Catalogue {
    pub fn take(&mut self, request: &Request) {
        self.operand_types
            .extend(request.operand_types.iter().cloned());
        let recipes = request.recipes.iter();
        self.recipe_types
            .extend(recipes.map(|recipe| recipe.operands.clone()));
        self.builders.extend(request.builders.iter().copied());
    }

    pub fn builder(&self, made: Type) -> Option<Builder> {
        self.builders.get(&made).copied()
    }

    /// The widest type that is known to suit an operand: as declared, or else its variable's.
    pub fn wanted(&self, steps: &[Step], user: Index, operand: usize) -> Type {
        let step = &steps[user];
        if let Origin::Recipe(number) = step.origin {
            return self.recipe_types[number][operand];
        }
        let type_of = |operand: usize| {
            step.operands[operand]
                .variable()
                .map_or(Type::UNKNOWN, |each| steps[each].result)
        };
        let declared = match step.kind {
            Kind::Call(CallKind::Insertion, _) | Kind::Element(_) => {
                match (self.builder(type_of(0)), operand) {
                    (_, 0) => None,
                    // An insertion may take an index too.
                    (Some(Builder::Array(each) | Builder::Collection(each)), _)
                        if step.operands.len() == 2 =>
                    {
                        Some(each)
                    }
                    (Some(Builder::Map(each, _)), 1) | (Some(Builder::Map(_, each)), 2) => {
                        Some(each)
                    }
                    _ => None,
                }
            }
            Kind::Call(_, MADE) => match self.builder(step.result) {
                Some(Builder::Wrapper(inner)) => Some(inner),
                _ => None,
            },
            Kind::Call(_, signature) => self
                .operand_types
                .get(&signature)
                .and_then(|types| types.get(operand).copied()),
            _ => None,
        };
        declared
            .filter(|&each| each != Type::UNKNOWN)
            .unwrap_or_else(|| type_of(operand))
    }
}
