//! Reads queries. A number in one may name a test or a fact that does not exist.

use super::decode::mark;
use super::reader::Reader;
use super::{Error, topic};
use crate::model::query::{Done, Generator, Observation, Query, SeenCall, Suite, Turn};

/// A suite has far fewer, and each gets a place in the agenda.
const MOST_TESTS: usize = 1 << 20;

/// Whether the message is a query, and not a request.
pub fn is_query(bytes: &[u8]) -> bool {
    matches!(bytes, [topic::FINDS..=topic::NEXT, ..])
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
