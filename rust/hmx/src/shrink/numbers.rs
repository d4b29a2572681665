//! The pass that makes numbers small and round. It keeps their signs, and gives none a 0 or a 1,
//! which hide faults.

use super::step::{Asked, Step};
use crate::model::value::{Number, Value};

const SMALL: f64 = 10.0;
const MOST_DIGITS: usize = 3;

pub fn lessen(step: &mut Step, literal: usize) -> Asked<()> {
    let value = step.shrunk.values[literal].clone();
    let Some(number) = value.number().filter(|_| step.leads(literal)) else {
        return Ok(());
    };
    if let Value::Char(unit) = value {
        let letters = (b'a'..=b'z').map(|letter| Value::Char(letter.into()));
        if !u8::try_from(unit).is_ok_and(|byte| byte.is_ascii_alphanumeric()) {
            step.attempt_each(literal, step.first_free(letters))?;
        }
    } else if !is_plain(&value, number.real()) {
        let like = |size: f64| value.nearest(Number::Real(size.copysign(number.real())));
        let small = step.first_free((2..100).map(|size| like(size.into())));
        let others = rounder(number.real().abs(), matches!(number, Number::Real(_)));
        let mut simpler: Vec<Value> = small.into_iter().chain(others.map(like)).collect();
        simpler.retain(|new| cost(new) < cost(&value));
        simpler.dedup();
        step.attempt_each(literal, simpler)?;
    }
    Ok(())
}

/// The ends of a type's range have names, and are where code goes wrong.
fn is_plain(value: &Value, number: f64) -> bool {
    let is_end = match *value {
        Value::Byte(own) => [i8::MIN, i8::MAX].contains(&own),
        Value::Short(own) => [i16::MIN, i16::MAX].contains(&own),
        Value::Int(own) => [i32::MIN, i32::MAX].contains(&own),
        Value::Long(own) => [i64::MIN, i64::MAX].contains(&own),
        Value::Float(own) => own.abs() == f32::MAX || !own.is_normal(),
        _ => number.abs() == f64::MAX || !number.is_normal(),
    };
    is_end || (number.abs() <= SMALL && (number * 2.0).fract() == 0.0)
}

fn rounder(size: f64, is_real: bool) -> impl Iterator<Item = f64> {
    let halves = [2.5, 0.5].into_iter().filter(move |_| is_real);
    let powers = [1e2, 1e3, 1e6, 1e10].into_iter();
    let rounded = (0..MOST_DIGITS).filter_map(move |after| format!("{size:.after$e}").parse().ok());
    halves
        .chain(powers.filter(move |&power| power < size))
        .chain(rounded)
}

/// Fewer digits that count are simpler, and then a size nearer to 1. So no pass goes in circles.
fn cost(value: &Value) -> (usize, u64) {
    let size = value.number().map_or(0.0, Number::real).abs();
    let text = match value {
        Value::Float(own) => format!("{:e}", own.abs()),
        _ => format!("{size:e}"),
    };
    let digits = text.find('e').unwrap_or(text.len());
    (digits, (size.ln().abs() * 1e3) as u64)
}
