//! Where the second parent of a value comes from.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use crate::Random;
use crate::extended::choice::odds::{Choice, choice};
use crate::extended::memory::bank::Bank;
use crate::extended::parts::slots::Site;
use crate::model::value::{Number, Text, Value};
use crate::model::{Comparison, Relation};

/// A value that wants a donor, and all that could give one.
pub struct Need<'a> {
    pub own: &'a Value,
    pub site: Site,
    pub own_test: &'a [(Site, &'a Value)],
    pub mate: &'a [(Site, &'a Value)],
    pub bank: &'a Bank,
    /// What the value's test compared, if that is known.
    pub compared: &'a [Comparison],
}

impl Need<'_> {
    fn suits(&self, donor: &Value) -> bool {
        matches!(self.own, Value::Text(_)) == matches!(donor, Value::Text(_))
    }
}

/// Gives a string for a string and a number for a number, or nothing.
pub type Source = fn(&Need, &mut Random) -> Option<Value>;

pub const SOURCES: &[Choice<Source>] = &[
    choice("donor.mate", 1.5, mate),
    choice("donor.bank", 1.5, bank),
    choice("donor.sibling", 1.0, sibling),
    choice("donor.class", 3.0, class),
    choice("donor.compared", 2.0, compared),
    choice("donor.edge", 1.5, edge),
    choice("donor.fresh", 1.0, |need, rng| Some(fresh(need.own, rng))),
];

/// What the mate passes to the same parameter.
pub fn mate(need: &Need, rng: &mut Random) -> Option<Value> {
    let alike = need
        .mate
        .iter()
        .filter(|(site, value)| *site == need.site && need.suits(value));
    alike.choose(rng).map(|(_, value)| (*value).clone())
}

/// What earlier parents passed to it.
pub fn bank(need: &Need, rng: &mut Random) -> Option<Value> {
    need.bank
        .at(need.site)?
        .pick(rng)
        .filter(|value| need.suits(value))
        .cloned()
}

/// Another value of the same test, which makes arguments equal or one a part of another.
pub fn sibling(need: &Need, rng: &mut Random) -> Option<Value> {
    let (_, value) = need.own_test.choose(rng)?;
    match (need.own, value) {
        (Value::Text(_), Value::Char(unit)) => Some(Value::Text(vec![*unit])),
        (Value::Char(_), Value::Text(text)) => text.choose(rng).copied().map(Value::Char),
        (_, Value::Text(text)) if !need.suits(value) => {
            i32::try_from(text.len()).ok().map(Value::Int)
        }
        _ => need.suits(value).then(|| (*value).clone()),
    }
}

/// A side of any comparison that the test made, wherever its data went.
pub fn compared(need: &Need, rng: &mut Random) -> Option<Value> {
    let comparison = need.compared.choose(rng)?;
    let side = match comparison.relation {
        Relation::Matches | Relation::Parsed => return None,
        Relation::Key => &comparison.subject,
        _ if rng.random_ratio(1, 4) => &comparison.subject,
        _ => &comparison.other,
    };
    match (need.own, side.as_ref()?) {
        (Value::Text(_), Value::Int(code @ 1..=126)) => Some(Value::Text(vec![*code as u16])),
        (_, side) => need.suits(side).then(|| side.clone()),
    }
}

/// A value of the same type that is unlikely to be anywhere else, so that it can be recognised.
pub fn fresh(like: &Value, rng: &mut Random) -> Value {
    match like {
        Value::Text(_) => {
            // Now and then long, since a stream that ends within its header reaches no comparison.
            let longest = if rng.random_ratio(1, 3) { 48 } else { 8 };
            let length = rng.random_range(1..=longest);
            Value::Text(word(length, rng))
        }
        Value::Char(_) => Value::Char(rng.random_range(32..127)),
        Value::Boolean(_) => Value::Boolean(rng.random()),
        _ => like.nearest(Number::Real(f64::from(rng.random_range(8..400)) / 4.0)),
    }
}

/// Random small letters.
pub fn word(length: usize, rng: &mut Random) -> Text {
    (0..length)
        .map(|_| rng.random_range(b'a'..=b'z').into())
        .collect()
}

/// A constant of the class under test.
pub fn class(need: &Need, rng: &mut Random) -> Option<Value> {
    let constants = &need.bank.class;
    match need.own {
        Value::Text(_) => {
            let shelf = match rng.random_range(0..10) {
                0..6 => &constants.texts,
                6..9 => &constants.characters,
                _ => &constants.wholes,
            };
            Some(match shelf.pick(rng)? {
                Value::Char(unit) => Value::Text(vec![*unit]),
                text @ Value::Text(_) => text.clone(),
                number => Value::text(&number.number()?.whole().to_string()),
            })
        }
        Value::Char(_) if rng.random_ratio(3, 4) => constants.characters.pick(rng).cloned(),
        Value::Float(_) | Value::Double(_) => constants.reals.pick(rng).cloned(),
        _ => constants.wholes.pick(rng).cloned(),
    }
}

/// The values of a type that any code is apt to treat apart. Whole numbers stay small: a huge one
/// too often is a loop that runs until the host's time-out. A class that names one still gets it.
pub fn edge(need: &Need, rng: &mut Random) -> Option<Value> {
    const TEXTS: &[&str] = &[
        "",
        " ",
        "0",
        "1",
        "-",
        ".",
        ",",
        "a",
        "A",
        "\n",
        "'",
        "\u{1F600}",
    ];
    const REALS: &[f64] = &[
        0.0,
        0.5,
        1.0,
        2.0,
        f64::NAN,
        f64::INFINITY,
        f64::MAX,
        f64::MIN_POSITIVE,
        f64::EPSILON,
        1e-160,
        1e160,
    ];
    Some(match need.own {
        Value::Text(_) => Value::text(TEXTS.choose(rng)?),
        Value::Char(_) => Value::Char(u16::from(*b"\0 09aAzZ".choose(rng)?)),
        Value::Float(_) | Value::Double(_) => {
            Value::Double(REALS.choose(rng)? * [1.0, -1.0].choose(rng)?)
        }
        _ => Value::Int(*[-1, 0, 0, 1, 1, 2, 3, 4, 8].choose(rng)?),
    })
}
