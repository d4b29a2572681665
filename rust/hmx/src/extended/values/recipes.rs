//! Builds objects, and makes calls on them, by the host's recipes.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom, SliceRandom};

use super::{Maker, donors};
use crate::extended::choice::Used;
use crate::extended::parts::sketch::{Origin, Step};
use crate::extended::parts::slots::Site;
use crate::extended::parts::variant::Variant;
use crate::model::value::{Number, Value};
use crate::model::{Index, Kind, Operand, Type};

/// Deeper objects come from leads, which have shown that they can be built.
const DEEPEST: usize = 3;

const MOST_SETTERS: usize = 5;

/// A new object of the type, before `user`.
pub fn make(
    variant: &mut Variant,
    user: Option<Index>,
    wanted: Type,
    maker: &mut Maker,
) -> Option<Index> {
    let cookbook = &maker.memory().cookbook;
    let known = cookbook.of_type(wanted)?;
    let mock = known
        .mock
        .filter(|_| maker.memory().catalogue.builder(wanted).is_none());
    if let Some(mock) = mock.filter(|_| known.makers.is_empty() || maker.rng.random_ratio(1, 5)) {
        return follow(variant, user, mock, None, maker);
    }
    let number = cookbook.pick(&known.makers, maker.rng)?;
    let object = follow(variant, user, number, None, maker)?;
    // Many objects are born empty.
    if maker.rng.random_ratio(1, 4) {
        variant.attempt(|variant| call(variant, user, object, maker));
    }
    Some(object)
}

/// Makes any call on the object, before `user` or else at the end.
pub fn call(
    variant: &mut Variant,
    user: Option<Index>,
    object: Index,
    maker: &mut Maker,
) -> Option<Index> {
    let cookbook = &maker.memory().cookbook;
    let known = cookbook.of_type(variant.steps()[object].result)?;
    let number = cookbook.pick(&known.calls, maker.rng)?;
    follow(variant, user, number, Some(object), maker)
}

/// Gives most of an object's setters a value before `user`, so that no two fields are blank alike.
pub fn fill(variant: &mut Variant, user: Index, object: Index, maker: &mut Maker) -> Option<()> {
    let cookbook = &maker.memory().cookbook;
    let known = cookbook.of_type(variant.steps()[object].result)?;
    let is_unset = |&&number: &&usize| {
        let recipe = cookbook.recipe(number);
        recipe.result == Type::VOID
            && recipe.operands.len() == 2
            && variant
                .users(object)
                .all(|(_, step)| step.kind != recipe.kind)
    };
    let mut setters: Vec<usize> = known.calls.iter().filter(is_unset).copied().collect();
    setters.shuffle(maker.rng);
    setters.truncate(MOST_SETTERS);
    let made = setters.into_iter().filter_map(|number| {
        variant.attempt(|variant| follow(variant, Some(user), number, Some(object), maker))
    });
    (made.count() > 0).then_some(())
}

/// One of the subtypes that the code asks for, or the type itself.
pub fn narrowed(wanted: Type, maker: &mut Maker) -> Type {
    let known = maker.memory().cookbook.of_type(wanted);
    known
        .filter(|known| maker.rng.random_ratio(if known.is_top { 3 } else { 1 }, 4))
        .and_then(|known| known.kinds.choose(maker.rng))
        .map_or(wanted, |&kind| kind)
}

fn follow(
    variant: &mut Variant,
    user: Option<Index>,
    number: usize,
    receiver: Option<Index>,
    maker: &mut Maker,
) -> Option<Index> {
    if maker.depth == DEEPEST || variant.size() >= maker.settings.longest_trial() {
        return None;
    }
    let recipe = maker.memory().cookbook.recipe(number);
    // It goes in first, so that its operands have a place to go before.
    let step = variant.add(user, Step::null(recipe.result));
    let receivers = match recipe.kind {
        Kind::Call(kind, _) => usize::from(kind.has_receiver()),
        _ => 0,
    };
    maker.depth += 1;
    let operands = recipe.operands.iter().enumerate().map(|(at, &wanted)| {
        let Some(position) = at.checked_sub(receivers) else {
            let made = receiver.or_else(|| object(variant, step, wanted, maker));
            return made.filter(|&made| variant.steps()[made].kind != Kind::Mock);
        };
        let site = match recipe.kind {
            Kind::Call(_, signature) => Some(Site::Parameter(signature, position)),
            _ => None,
        };
        Some(argument(variant, step, wanted, site, maker))
    });
    let operands: Option<Vec<Index>> = operands.collect();
    maker.depth -= 1;
    variant.complete(
        step,
        (recipe.kind.clone(), Origin::Recipe(number)),
        operands?.into_iter().map(Operand::Whole),
    );
    maker.used.push(Used::Recipe(number));
    Some(step)
}

/// A literal, an object, or null where none can be had.
pub fn argument(
    variant: &mut Variant,
    user: Index,
    wanted: Type,
    site: Option<Site>,
    maker: &mut Maker,
) -> Index {
    if let Some(blank) = wanted.blank() {
        let value = modest(&blank, site, variant, maker);
        return variant.add(Some(user), Step::literal(value));
    }
    object(variant, user, wanted, maker)
        .unwrap_or_else(|| variant.add(Some(user), Step::null(wanted)))
}

/// Often one that the test has already, since objects that work together share their parts.
fn object(variant: &mut Variant, user: Index, wanted: Type, maker: &mut Maker) -> Option<Index> {
    let cookbook = &maker.memory().cookbook;
    let earlier = variant.iter().take_while(|(index, _)| *index != user);
    let own = earlier
        .filter(|(_, step)| step.is_call() && cookbook.suits(step.result, wanted))
        .map(|(index, _)| index);
    own.choose(maker.rng)
        .filter(|_| maker.rng.random())
        .or_else(|| maker.build(variant, user, wanted))
}

/// What a constructor is apt to accept: as a month, a size or a name.
fn modest(blank: &Value, site: Option<Site>, variant: &Variant, maker: &mut Maker) -> Value {
    let (bank, rng) = (&maker.memory().bank, &mut *maker.rng);
    let is_text = matches!(blank, Value::Text(_));
    let own = variant.iter().filter_map(|(_, step)| step.value());
    let picked = match rng.random_range(0..11) {
        // A key that is put in one place is looked for in another.
        8.. => (own.filter(|value| Type::of(value) == Type::of(blank)))
            .choose(rng)
            .cloned(),
        0 | 1 => site.and_then(|site| bank.at(site)?.pick(rng)).cloned(),
        2 | 3 if is_text => bank.class.texts.pick(rng).cloned(),
        2..=6 if !matches!(blank, Value::Text(_) | Value::Char(_) | Value::Boolean(_)) => {
            Some(blank.nearest(Number::Real(rng.random_range(0..=12).into())))
        }
        _ => None,
    };
    picked
        .filter(|value| Type::of(value) == Type::of(blank))
        .unwrap_or_else(|| donors::fresh(blank, rng))
}
