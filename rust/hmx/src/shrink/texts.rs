//! Passes that make strings short and plain. None makes one empty.

use super::step::{Asked, Step};
use crate::model::value::{Text, Value};

/// Where any text would do, it says what it is for.
pub fn name(step: &mut Step, literal: usize) -> Asked<()> {
    let name = &step.subject.literals[literal].name;
    let free = step.first_free(numbered(name)).filter(|_| !name.is_empty());
    if text_at(step, literal).is_some() {
        step.attempt_each(literal, free)?;
    } else if let Some(own) = free
        && step.is_live(literal)
        && !step.leads(literal)
        && (step.shrunk.values[literal].units())
            .is_some_and(|text| !text.is_empty() && !is_name(text, name))
    {
        // It may have shared its text with another by chance.
        let mut version = step.shrunk.clone();
        version.values[literal] = own;
        step.attempt(version)?;
    }
    Ok(())
}

/// Cuts out ever smaller pieces, from the end.
pub fn shorten(step: &mut Step, literal: usize) -> Asked<()> {
    let Some(mut text) = text_at(step, literal) else {
        return Ok(());
    };
    let was_number = is_number(&text);
    let mut size = text.len() / 2;
    while size > 0 {
        let mut end = text.len();
        while end >= size && text.len() > size {
            let rest = [&text[..end - size], &text[end..]].concat();
            if (is_number(&rest) || !was_number)
                && step.attempt_value(literal, &Value::Text(rest.clone()))?
            {
                text = rest;
            }
            end -= size;
        }
        size /= 2;
    }
    Ok(())
}

/// What could be any character becomes a letter, in the order of the alphabet.
pub fn respell(step: &mut Step, literal: usize) -> Asked<()> {
    let Some(mut text) = text_at(step, literal) else {
        return Ok(());
    };
    if text.len() == 1 && !is_number(&text) && !is(text[0], u8::is_ascii_lowercase) {
        let letters = (0..26).map(|place| Value::Text(vec![letter(place)]));
        step.attempt_each(literal, step.first_free(letters))?;
        return Ok(());
    }
    // A word that the code knows is tried once, and not letter by letter.
    let mut bounds: Vec<usize> = (0..text.len())
        .filter(|&i| i == 0 || !is_letter(text[i]) || !is_letter(text[i - 1]))
        .collect();
    bounds.push(text.len());
    let mut parts = vec![&bounds[..]];
    while let Some(part) = parts.pop().filter(|_| text.len() > 1 && !is_number(&text)) {
        let (start, end) = (part[0], part[part.len() - 1]);
        let first = text[..start]
            .iter()
            .filter(|&&unit| is_letter(unit))
            .count();
        let mut plain = text.clone();
        plain.splice(start..end, (first..first + end - start).map(letter));
        if plain == text
            || text[start..end]
                .iter()
                .all(|&unit| is(unit, u8::is_ascii_digit))
        {
            continue;
        } else if step.attempt_value(literal, &Value::Text(plain.clone()))? {
            text = plain;
        } else if part.len() > 2 {
            parts.extend([&part[part.len() / 2..], &part[..=part.len() / 2]]);
        }
    }
    Ok(())
}

/// None if it is no text, or is done with.
fn text_at(step: &Step, literal: usize) -> Option<Text> {
    let text = step.shrunk.values[literal].units()?;
    let is_named = (step.subject.literals.iter()).any(|each| is_name(text, &each.name));
    (!text.is_empty() && !is_named && step.leads(literal)).then(|| text.to_vec())
}

fn is_name(text: &[u16], name: &[u16]) -> bool {
    !name.is_empty() && numbered(name).any(|each| each.units() == Some(text))
}

fn numbered(name: &[u16]) -> impl Iterator<Item = Value> {
    let later = (b'2'..=b'9').map(move |digit| [name, &[digit.into()]].concat());
    [name.to_vec()].into_iter().chain(later).map(Value::Text)
}

/// As people write it, and not 0.
fn is_number(text: &[u16]) -> bool {
    let text = String::from_utf16_lossy(text);
    let unsigned = text.strip_prefix('-').unwrap_or(&text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    let are_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
    are_digits(whole)
        && are_digits(fraction)
        && (whole.len() == 1 || !whole.starts_with('0'))
        && unsigned.bytes().any(|digit| digit > b'0')
}

fn letter(place: usize) -> u16 {
    u16::from(b'a') + (place % 26) as u16
}

fn is_letter(unit: u16) -> bool {
    is(unit, u8::is_ascii_alphabetic)
}

fn is(unit: u16, kind: fn(&u8) -> bool) -> bool {
    u8::try_from(unit).is_ok_and(|byte| kind(&byte))
}
