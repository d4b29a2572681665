//! The data that tests hold: Java's eight primitive types and its strings.

/// A Java string: UTF-16 code units, lone surrogates included.
pub type Text = Vec<u16>;

/// The value of a literal statement.
#[derive(Clone, Debug)]
pub enum Value {
    Boolean(bool),
    Byte(i8),
    Char(u16),
    Short(i16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    Text(Text),
}

/// A primitive's magnitude. Whole numbers stay whole, since a double cannot hold every long.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Whole(i128),
    Real(f64),
}

impl Number {
    pub fn real(self) -> f64 {
        match self {
            Self::Whole(whole) => whole as f64,
            Self::Real(real) => real,
        }
    }

    pub fn minus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Whole(a), Self::Whole(b)) => Self::Whole(a.saturating_sub(b)),
            _ => Self::Real(self.real() - other.real()),
        }
    }

    /// The nearest whole number; NaN gives 0, as in Java.
    pub fn whole(self) -> i128 {
        match self {
            Self::Whole(whole) => whole,
            Self::Real(real) => real.round() as i128,
        }
    }
}

impl Value {
    pub fn text(text: &str) -> Self {
        Self::Text(text.encode_utf16().collect())
    }

    pub fn units(&self) -> Option<&[u16]> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The magnitude of a primitive, where false is 0 and true is 1. A string has none.
    pub fn number(&self) -> Option<Number> {
        Some(match *self {
            Self::Boolean(value) => Number::Whole(value.into()),
            Self::Byte(value) => Number::Whole(value.into()),
            Self::Char(value) => Number::Whole(value.into()),
            Self::Short(value) => Number::Whole(value.into()),
            Self::Int(value) => Number::Whole(value.into()),
            Self::Long(value) => Number::Whole(value.into()),
            Self::Float(value) => Number::Real(value.into()),
            Self::Double(value) => Number::Real(value),
            Self::Text(_) => return None,
        })
    }

    /// The value of this one's type nearest to `number`. A finite number stays finite.
    pub fn nearest(&self, number: Number) -> Self {
        let within = |low: i128, high: i128| number.whole().clamp(low, high);
        match self {
            Self::Boolean(_) => Self::Boolean(within(0, 1) == 1),
            Self::Byte(_) => Self::Byte(within(i8::MIN.into(), i8::MAX.into()) as i8),
            Self::Char(_) => Self::Char(within(0, u16::MAX.into()) as u16),
            Self::Short(_) => Self::Short(within(i16::MIN.into(), i16::MAX.into()) as i16),
            Self::Int(_) => Self::Int(within(i32::MIN.into(), i32::MAX.into()) as i32),
            Self::Long(_) => Self::Long(within(i64::MIN.into(), i64::MAX.into()) as i64),
            Self::Float(_) => Self::Float(match number.real() {
                real if real.is_finite() => real.clamp(f32::MIN.into(), f32::MAX.into()) as f32,
                real => real as f32,
            }),
            Self::Double(_) => Self::Double(number.real()),
            Self::Text(_) => self.clone(),
        }
    }
}

/// Equal means that Java cannot tell them apart: NaN equals NaN, and 0.0 differs from -0.0.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        if std::mem::discriminant(self) != std::mem::discriminant(other) {
            return false;
        }
        match (self, other, self.number(), other.number()) {
            (Self::Text(a), Self::Text(b), ..) => a == b,
            (.., Some(Number::Real(a)), Some(Number::Real(b))) => {
                a.to_bits() == b.to_bits() || (a.is_nan() && b.is_nan())
            }
            (.., a, b) => a == b,
        }
    }
}
