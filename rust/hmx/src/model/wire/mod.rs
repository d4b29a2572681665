//! The binary form that crosses JNI. `docs/wire.md` defines it.

mod decode;
mod encode;
mod queries;
mod reader;

pub use decode::{decode_request, decode_settings};
pub use encode::{encode_advice, encode_reply};
pub use queries::{decode_query, is_query};

/// The first byte of the settings and of every request.
pub const VERSION: u8 = 7;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("malformed message at byte {offset}: {problem}")]
pub struct Error {
    pub offset: usize,
    pub problem: &'static str,
}

/// The first byte of a query.
mod topic {
    pub const FINDS: u8 = 128;
    pub const NEWS: u8 = 129;
    pub const MAKERS: u8 = 130;
    pub const SUITE: u8 = 131;
    pub const NEXT: u8 = 132;
    pub const SUBJECTS: u8 = 133;
    pub const ATTEMPT: u8 = 134;
}

/// The first byte of a value or a statement. A literal statement is just its value.
mod tag {
    pub const ABSENT: u8 = 0;
    pub const BOOLEAN: u8 = 1;
    pub const BYTE: u8 = 2;
    pub const CHAR: u8 = 3;
    pub const SHORT: u8 = 4;
    pub const INT: u8 = 5;
    pub const LONG: u8 = 6;
    pub const FLOAT: u8 = 7;
    pub const DOUBLE: u8 = 8;
    pub const STRING: u8 = 9;
    pub const OPAQUE: u8 = 16;
    pub const CONSTRUCTOR: u8 = 17;
    pub const STATIC_CALL: u8 = 18;
    pub const INSTANCE_CALL: u8 = 19;
    pub const INSERTION: u8 = 20;
    pub const ASSIGNMENT: u8 = 21;
    pub const ARRAY: u8 = 22;
    pub const ELEMENT: u8 = 23;
    pub const MOCK: u8 = 24;
}
