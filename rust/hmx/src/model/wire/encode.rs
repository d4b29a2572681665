//! Writes replies and advice.

use super::tag;
use crate::model::query::Advice;
use crate::model::value::Value;
use crate::model::{Edit, Reply};

/// Enough for a reply that writes two tests anew.
const USUAL_SIZE: usize = 4096;

pub fn encode_reply(reply: &Reply) -> Vec<u8> {
    let mut out = Vec::with_capacity(USUAL_SIZE);
    out.push(u8::from(reply.stock_step_next));
    out.extend(reply.pace.to_le_bytes());
    numbers(&mut out, &reply.forgotten);
    list(&mut out, &reply.wishes, |out, wish| {
        number(out, wish.0 as usize);
    });
    list(&mut out, &reply.tests, |out, (test, edits)| {
        number(out, *test);
        list(out, edits, edit);
    });
    list(&mut out, &reply.trials, |out, trial| {
        out.push(u8::from(trial.watched));
        out.extend(trial.ticket.to_le_bytes());
        list(out, &trial.edits, edit);
    });
    out
}

pub fn encode_advice(advice: &Advice) -> Vec<u8> {
    let mut out = Vec::new();
    list(&mut out, advice, |out, each| numbers(out, each));
    out
}

fn edit(out: &mut Vec<u8>, edit: &Edit) {
    let mut put = |tag: u8, numbers: &[usize]| {
        out.push(tag);
        numbers.iter().for_each(|&each| number(out, each));
    };
    match edit {
        Edit::Set(literal, new) => {
            put(0, &[*literal]);
            value(out, new);
        }
        Edit::AddLiteral(new) => {
            put(1, &[]);
            value(out, new);
        }
        Edit::AddCopy {
            test,
            statement,
            bindings,
        } => {
            put(2, &[*test, *statement]);
            list(out, bindings, |out, &(there, here)| {
                number(out, there);
                number(out, here);
            });
        }
        Edit::AddElement {
            array,
            index,
            value,
        } => put(3, &[*array, *index, *value]),
        Edit::Pass {
            call,
            position,
            variable,
        } => put(4, &[*call, *position, *variable]),
        Edit::Resize { array, length } => put(5, &[*array, *length]),
        Edit::Arrange(order) => {
            put(6, &[]);
            numbers(out, order);
        }
        Edit::Make { made, number, from } => {
            put(7, &[made.0 as usize, *number]);
            numbers(out, from);
        }
        Edit::Insert { container, entry } => {
            put(8, &[*container]);
            numbers(out, entry);
        }
        Edit::Follow { recipe, from } => {
            put(9, &[*recipe]);
            numbers(out, from);
        }
        Edit::AddNull(of) => put(10, &[of.0 as usize]),
    }
}

fn value(out: &mut Vec<u8>, value: &Value) {
    let mut put = |tag: u8, bytes: &[u8]| {
        out.push(tag);
        out.extend_from_slice(bytes);
    };
    match value {
        Value::Boolean(value) => put(tag::BOOLEAN, &[u8::from(*value)]),
        Value::Byte(value) => put(tag::BYTE, &value.to_le_bytes()),
        Value::Char(value) => put(tag::CHAR, &value.to_le_bytes()),
        Value::Short(value) => put(tag::SHORT, &value.to_le_bytes()),
        Value::Int(value) => put(tag::INT, &value.to_le_bytes()),
        Value::Long(value) => put(tag::LONG, &value.to_le_bytes()),
        Value::Float(value) => put(tag::FLOAT, &value.to_le_bytes()),
        Value::Double(value) => put(tag::DOUBLE, &value.to_le_bytes()),
        Value::Text(text) => {
            out.push(tag::STRING);
            list(out, text, |out, unit| out.extend(unit.to_le_bytes()));
        }
    }
}

fn list<T>(out: &mut Vec<u8>, items: &[T], item: impl Fn(&mut Vec<u8>, &T)) {
    number(out, items.len());
    items.iter().for_each(|each| item(out, each));
}

fn numbers(out: &mut Vec<u8>, numbers: &[usize]) {
    list(out, numbers, |out, &each| number(out, each));
}

fn number(out: &mut Vec<u8>, number: usize) {
    out.extend((number as u32).to_le_bytes());
}
