//! Reads settings and requests. Whatever it accepts is safe to index without further checks.

use super::reader::Reader;
use super::{Error, VERSION, tag};
use crate::model::settings::{Centre, Preset, Settings};
use crate::model::value::Value;
use crate::model::{
    Answer, Builder, CallKind, CallRun, Comparison, Find, Goal, Index, Kind, Mark, Operand,
    Operands, Outcome, Question, Recipe, Relation, Report, Request, Statement, Test, Type,
    TypeRecipes,
};

pub fn decode_settings(bytes: &[u8]) -> Result<Settings, Error> {
    let mut reader = start(bytes)?;
    let settings = Settings {
        seed: u64::from_le_bytes(reader.bytes()?),
        preset: match reader.u8()? {
            0 => Preset::Paper,
            1 => Preset::Extended,
            _ => return reader.fail("unknown preset"),
        },
        data_probability: reader.f64()?,
        eta: reader.f64()?,
        centre: match reader.u8()? {
            0 => Centre::Midpoint,
            1 => Centre::Printed,
            _ => return reader.fail("unknown centre"),
        },
        max_string: reader.usize()?,
        max_statements: reader.usize()?,
    };
    reader.require(
        (0.0..=1.0).contains(&settings.data_probability),
        "the probability is not from 0 to 1",
    )?;
    reader.require(
        (0.0..f64::INFINITY).contains(&settings.eta),
        "eta is negative or not finite",
    )?;
    reader.end()?;
    Ok(settings)
}

pub fn decode_request(bytes: &[u8]) -> Result<Request, Error> {
    let mut reader = start(bytes)?;
    let request = Request {
        outcomes: [outcome(&mut reader)?, outcome(&mut reader)?],
        reports: reader.list(|reader, _| report(reader))?,
        calls: reader.list(|reader, _| call_run(reader))?,
        covered: reader.list(|reader, _| reader.u32().map(Goal))?,
        finds: reader.list(|reader, _| find(reader))?,
        constants: values(&mut reader)?,
        trials: reader.usize()?,
        suites: reader.u8()? != 0,
        archive: reader.u8()? != 0,
        offspring: [tests(&mut reader)?, tests(&mut reader)?],
        questions: reader.list(|reader, _| Ok((reader.usize()?, question(reader)?)))?,
        first_recipe: reader.usize()?,
        recipes: reader.list(|reader, _| recipe(reader))?,
        by_type: reader.list(|reader, _| Ok((Type(reader.u32()?), type_recipes(reader)?)))?,
        operand_types: reader.list(|reader, _| Ok((reader.u32()?, types(reader)?)))?,
        builders: reader.list(|reader, _| Ok((Type(reader.u32()?), builder(reader)?)))?,
    };
    reader.end()?;
    Ok(request)
}

fn start(bytes: &[u8]) -> Result<Reader<'_>, Error> {
    let mut reader = Reader::new(bytes);
    let version = reader.u8()?;
    reader.require(version == VERSION, "unknown version")?;
    Ok(reader)
}

fn outcome(reader: &mut Reader) -> Result<Outcome, Error> {
    match reader.u8()? {
        0 => Ok(Outcome::Unknown),
        1 => Ok(Outcome::NothingNew),
        2 => Ok(Outcome::CoveredMore),
        _ => reader.fail("unknown outcome"),
    }
}

fn values(reader: &mut Reader) -> Result<Vec<Value>, Error> {
    reader.list(|reader, _| reader.u8().and_then(|tag| value(reader, tag)))
}

fn call_run(reader: &mut Reader) -> Result<CallRun, Error> {
    Ok(CallRun {
        signature: reader.u32()?,
        micros: reader.u32()?,
    })
}

fn find(reader: &mut Reader) -> Result<Find, Error> {
    Ok(Find {
        number: reader.usize()?,
        test: test(reader)?,
        calls: reader.numbers()?,
    })
}

fn report(reader: &mut Reader) -> Result<Report, Error> {
    Ok(Report {
        completed: reader.usize()?,
        micros: reader.u32()?,
        news: reader.u8()? != 0,
        nulls: reader.u32()?,
        marks: reader.list(|reader, _| mark(reader))?,
        comparisons: reader.list(|reader, _| comparison(reader))?,
    })
}

pub(super) fn mark(reader: &mut Reader) -> Result<Mark, Error> {
    let mark = Mark {
        goal: Goal(reader.u32()?),
        distance: reader.f64()?,
    };
    reader.require(mark.distance >= 0.0, "a distance is not 0 or more")?;
    Ok(mark)
}

fn comparison(reader: &mut Reader) -> Result<Comparison, Error> {
    let side = |reader: &mut Reader| match reader.u8()? {
        tag::ABSENT => Ok(None),
        tag => value(reader, tag).map(Some),
    };
    Ok(Comparison {
        site: reader.u32()?,
        decision: reader.u32()?,
        relation: match Relation::ALL.get(usize::from(reader.u8()?)) {
            Some(relation) => *relation,
            None => return reader.fail("unknown relation"),
        },
        subject: side(reader)?,
        other: side(reader)?,
    })
}

fn types(reader: &mut Reader) -> Result<Vec<Type>, Error> {
    reader.list(|reader, _| reader.u32().map(Type))
}

fn recipe(reader: &mut Reader) -> Result<Recipe, Error> {
    let kind = match reader.u8()? {
        tag::OPAQUE => Kind::Opaque,
        tag::CONSTRUCTOR => Kind::Call(CallKind::Constructor, reader.u32()?),
        tag::STATIC_CALL => Kind::Call(CallKind::Static, reader.u32()?),
        tag::INSTANCE_CALL => Kind::Call(CallKind::Instance, reader.u32()?),
        tag::MOCK => Kind::Mock,
        _ => return reader.fail("unknown recipe"),
    };
    let (result, operands) = (Type(reader.u32()?), types(reader)?);
    reader.require(
        !(matches!(kind, Kind::Call(CallKind::Instance, _)) && operands.is_empty()),
        "a recipe lacks its receiver",
    )?;
    Ok(Recipe {
        kind,
        result,
        operands,
    })
}

fn type_recipes(reader: &mut Reader) -> Result<TypeRecipes, Error> {
    Ok(TypeRecipes {
        is_top: reader.u8()? != 0,
        kinds: types(reader)?,
        makers: reader.numbers()?,
        mock: Some(reader.usize()?).filter(|&number| number != u32::MAX as usize),
        calls: reader.numbers()?,
    })
}

fn question(reader: &mut Reader) -> Result<Question, Error> {
    const AGAIN: u32 = u32::MAX - 1;
    Ok(Question {
        step: reader.usize()?,
        recipe: reader.usize()?,
        answers: reader.list(|reader, _| {
            Ok(match reader.u32()? {
                u32::MAX => Answer::New,
                AGAIN => Answer::Again,
                step => Answer::Given(step as Index),
            })
        })?,
    })
}

fn builder(reader: &mut Reader) -> Result<Builder, Error> {
    let (code, first, second) = (reader.u8()?, reader.u32()?, reader.u32()?);
    Ok(match code {
        0 => Builder::Alias(Type(first)),
        1 => Builder::Wrapper(Type(first)),
        2 => Builder::Array(Type(first)),
        3 => Builder::Collection(Type(first)),
        4 => Builder::Map(Type(first), Type(second)),
        5 => Builder::Constants(first as usize),
        6 if (first as usize) < Builder::FORMATS.len() => {
            Builder::Parsed(Builder::FORMATS[first as usize])
        }
        _ => return reader.fail("unknown builder"),
    })
}

fn tests(reader: &mut Reader) -> Result<Vec<Test>, Error> {
    reader.list(|reader, _| test(reader))
}

fn test(reader: &mut Reader) -> Result<Test, Error> {
    let completed = reader.usize()?;
    let statements = reader.list(|reader, earlier| statement(reader, earlier))?;
    reader.require(
        completed <= statements.len(),
        "more statements completed than a test has",
    )?;
    Ok(Test {
        statements,
        completed,
    })
}

fn statement(reader: &mut Reader, earlier: &[Statement]) -> Result<Statement, Error> {
    let kind = match reader.u8()? {
        tag::OPAQUE => Kind::Opaque,
        tag::CONSTRUCTOR => Kind::Call(CallKind::Constructor, reader.u32()?),
        tag::STATIC_CALL => Kind::Call(CallKind::Static, reader.u32()?),
        tag::INSTANCE_CALL => Kind::Call(CallKind::Instance, reader.u32()?),
        tag::INSERTION => Kind::Call(CallKind::Insertion, reader.u32()?),
        tag::ASSIGNMENT => Kind::Assignment,
        tag::ARRAY => Kind::Array {
            length: reader.usize()?,
            element: Type(reader.u32()?),
        },
        tag::ELEMENT => Kind::Element(reader.usize()?),
        tag => return value(reader, tag).map(Statement::literal),
    };
    let result = Type(reader.u32()?);
    let operands: Operands = (0..reader.count()?)
        .map(|_| operand(reader, earlier))
        .collect::<Result<_, _>>()?;
    let fits = match kind {
        Kind::Call(kind, _) => !(kind.has_receiver() && operands.is_empty()),
        Kind::Assignment | Kind::Element(_) => operands.len() == 2,
        Kind::Array { .. } => operands.is_empty(),
        _ => true,
    };
    reader.require(fits, "a statement has the wrong number of operands")?;
    Ok(Statement {
        kind,
        result,
        operands,
    })
}

fn operand(reader: &mut Reader, earlier: &[Statement]) -> Result<Operand, Error> {
    let code = reader.u32()?;
    if code == u32::MAX {
        return Ok(Operand::Fixed);
    }
    let variable = (code / 2) as Index;
    let defined = earlier
        .get(variable)
        .is_some_and(Statement::defines_variable);
    reader.require(defined, "an operand is not an earlier variable")?;
    Ok(if code % 2 == 0 {
        Operand::Whole(variable)
    } else {
        Operand::Part(variable)
    })
}

pub fn value(reader: &mut Reader, tag: u8) -> Result<Value, Error> {
    Ok(match tag {
        tag::BOOLEAN => Value::Boolean(reader.u8()? != 0),
        tag::BYTE => Value::Byte(i8::from_le_bytes(reader.bytes()?)),
        tag::CHAR => Value::Char(u16::from_le_bytes(reader.bytes()?)),
        tag::SHORT => Value::Short(i16::from_le_bytes(reader.bytes()?)),
        tag::INT => Value::Int(i32::from_le_bytes(reader.bytes()?)),
        tag::LONG => Value::Long(i64::from_le_bytes(reader.bytes()?)),
        tag::FLOAT => Value::Float(f32::from_le_bytes(reader.bytes()?)),
        tag::DOUBLE => Value::Double(reader.f64()?),
        tag::STRING => {
            Value::Text(reader.list(|reader, _| reader.bytes().map(u16::from_le_bytes))?)
        }
        _ => return reader.fail("unknown tag"),
    })
}
