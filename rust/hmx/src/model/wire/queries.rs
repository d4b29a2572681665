//! Reads queries. A number in one may name a test or a fact that does not exist.

use super::decode::{mark, value};
use super::reader::Reader;
use super::{Error, topic};
use crate::model::query::{Done, Generator, Observation, Query, SeenCall, Suite, Turn};
use crate::model::shrinking::{Line, Literal, Subject, Verdict};

/// A suite has far fewer, and each gets a place in the agenda.
const MOST_TESTS: usize = 1 << 20;

/// Whether the message is a query, and not a request.
pub fn is_query(bytes: &[u8]) -> bool {
    matches!(bytes, [topic::FINDS..=topic::ATTEMPT, ..])
}

pub fn decode_query(bytes: &[u8]) -> Result<Query, Error> {
    let mut reader = Reader::new(bytes);
    let query = match reader.u8()? {
        topic::FINDS => {
            Query::Finds(reader.list(|reader, _| reader.list(|reader, _| call(reader)))?)
        }
        topic::NEWS => Query::News(
            reader.list(|reader, _| mark(reader))?,
            reader.list(|reader, _| Ok((reader.u32()? as Turn, reader.u32()?)))?,
        ),
        topic::MAKERS => Query::Makers(reader.list(|reader, _| generator(reader))?),
        topic::SUITE => Query::Suite(suite(&mut reader)?),
        topic::NEXT => Query::Next(reader.f64()?, done(&mut reader)?),
        topic::SUBJECTS => Query::Subjects(reader.list(|reader, _| subject(reader))?),
        topic::ATTEMPT => Query::Attempt(reader.f64()?, verdict(&mut reader)?),
        _ => return reader.fail("unknown topic"),
    };
    reader.end()?;
    Ok(query)
}

fn call(reader: &mut Reader) -> Result<SeenCall, Error> {
    Ok(SeenCall {
        position: reader.usize()?,
        signature: reader.u32()?,
        marks: reader.list(|reader, _| mark(reader))?,
    })
}

fn generator(reader: &mut Reader) -> Result<Generator, Error> {
    Ok(Generator {
        result: reader.usize()?,
        needs_receiver: reader.u8()? != 0,
        parameters: reader.usize()?,
    })
}

fn suite(reader: &mut Reader) -> Result<Suite, Error> {
    let (statements, tests) = (reader.usize()?, reader.usize()?);
    reader.require(tests <= MOST_TESTS, "a suite has too many tests")?;
    Ok(Suite {
        statements,
        tests,
        samples: reader.list(|reader, _| reader.numbers())?,
    })
}

fn done(reader: &mut Reader) -> Result<Option<Done>, Error> {
    Ok(Some(match reader.u8()? {
        0 => return Ok(None),
        1 => Done::Observed(Observation {
            is_whole: reader.u8()? != 0,
            threw: reader.u8()? != 0,
            statements: reader.usize()?,
            infected: reader.numbers()?,
        }),
        2 => Done::Killed,
        3 => Done::Told(reader.numbers()?),
        4 => Done::Added(reader.usize()?),
        _ => return reader.fail("unknown result of an order"),
    }))
}

fn subject(reader: &mut Reader) -> Result<Subject, Error> {
    let lines = reader.list(|reader, earlier: &[Line]| {
        let (uses, stand_ins) = (reader.numbers()?, reader.numbers()?);
        let are_earlier = uses.iter().all(|&used| used < earlier.len());
        let are_used = stand_ins.iter().all(|other| uses.contains(other));
        reader.require(are_earlier && are_used, "a statement names a wrong one")?;
        let stand_in = stand_ins.first().copied();
        Ok(Line { uses, stand_in })
    })?;
    let literals = reader.list(|reader, _| {
        let line = reader.usize()?;
        reader.require(line < lines.len(), "a literal is in no statement")?;
        let mut next = || reader.u8().and_then(|tag| value(reader, tag));
        let (value, name) = (next()?, next()?.units().unwrap_or_default().to_vec());
        Ok(Literal { line, value, name })
    })?;
    Ok(Subject {
        lines,
        literals,
        feats: reader.numbers()?,
        kills: reader.numbers()?,
        hard_kills: reader.numbers()?,
    })
}

fn verdict(reader: &mut Reader) -> Result<Option<Verdict>, Error> {
    if reader.u8()? == 0 {
        return Ok(None);
    }
    Ok(Some(Verdict {
        holds: reader.u8()? != 0,
        lost_feats: reader.numbers()?,
        lost_kills: reader.numbers()?,
    }))
}
