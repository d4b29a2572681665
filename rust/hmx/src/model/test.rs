//! The compact test: what the operator needs to know of an EvoSuite test, and no more.

use smallvec::SmallVec;

use crate::model::value::Value;

/// A statement's place in its test. It also names the variable that the statement defines.
pub type Index = usize;

/// Interned by the host: equal for one declaring class, name, parameter types and return type.
pub type Signature = u32;

/// A Java type with its type arguments, interned by the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Type(pub u32);

impl Type {
    /// A type that the host did not intern. It matches nothing, itself included.
    pub const UNKNOWN: Self = Self(0);
    pub const TEXT: Self = Self(9);
    pub const VOID: Self = Self(10);

    /// The ids 1 to 9 are the types that have literals, in the order of their tags on the wire.
    pub fn of(value: &Value) -> Self {
        Self(match value {
            Value::Boolean(_) => 1,
            Value::Byte(_) => 2,
            Value::Char(_) => 3,
            Value::Short(_) => 4,
            Value::Int(_) => 5,
            Value::Long(_) => 6,
            Value::Float(_) => 7,
            Value::Double(_) => 8,
            Value::Text(_) => 9,
        })
    }

    /// The zero or the empty string, if the type has literals.
    pub fn blank(self) -> Option<Value> {
        Some(match self.0 {
            1 => Value::Boolean(false),
            2 => Value::Byte(0),
            3 => Value::Char(0),
            4 => Value::Short(0),
            5 => Value::Int(0),
            6 => Value::Long(0),
            7 => Value::Float(0.0),
            8 => Value::Double(0.0),
            9 => Value::Text(Vec::new()),
            _ => return None,
        })
    }

    /// Whether a variable of this type holds something that a call can change.
    pub fn is_object(self) -> bool {
        self == Self::UNKNOWN || self > Self::VOID
    }

    pub fn matches(self, other: Self) -> bool {
        self == other && self != Self::UNKNOWN
    }
}

/// What a statement reads or writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// A variable.
    Whole(Index),
    /// An element or a field of a variable.
    Part(Index),
    /// An inlined constant or a static field.
    Fixed,
}

impl Operand {
    pub fn variable(self) -> Option<Index> {
        match self {
            Self::Whole(index) | Self::Part(index) => Some(index),
            Self::Fixed => None,
        }
    }

    /// The same use of another variable.
    pub fn moved(self, to: impl FnOnce(Index) -> Index) -> Self {
        match self {
            Self::Whole(index) => Self::Whole(to(index)),
            Self::Part(index) => Self::Part(to(index)),
            Self::Fixed => Self::Fixed,
        }
    }
}

/// Inline, since an allocation for each statement would be most of the time that decoding takes.
pub type Operands = SmallVec<[Operand; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallKind {
    Constructor,
    Static,
    Instance,
    /// An instance call that adds to a collection or a map.
    Insertion,
}

impl CallKind {
    /// Whether the first operand is a receiver.
    pub fn has_receiver(self) -> bool {
        matches!(self, Self::Instance | Self::Insertion)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Literal(Value),
    Call(CallKind, Signature),
    /// A new array. `length` is its first dimension.
    Array {
        length: usize,
        element: Type,
    },
    /// `array[index] = value`. The operands are the array and the value.
    Element(usize),
    /// Any other assignment. The operands are the target and the value.
    Assignment,
    /// A mock that the operator made. The operands are its answers.
    Mock,
    /// Anything that the operator does not look into: nulls, enums, fields, mocks, reflection.
    Opaque,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub kind: Kind,
    /// The type of the variable that it defines.
    pub result: Type,
    /// Each refers to an earlier statement.
    pub operands: Operands,
}

impl Statement {
    pub fn literal(value: Value) -> Self {
        Self {
            result: Type::of(&value),
            kind: Kind::Literal(value),
            operands: Operands::new(),
        }
    }

    pub fn value(&self) -> Option<&Value> {
        match &self.kind {
            Kind::Literal(value) => Some(value),
            _ => None,
        }
    }

    /// The variable that an instance call is made on.
    pub fn receiver(&self) -> Option<Index> {
        match self.kind {
            Kind::Call(kind, _) if kind.has_receiver() => self.operands[0].variable(),
            _ => None,
        }
    }

    pub fn defines_variable(&self) -> bool {
        !matches!(self.kind, Kind::Element(_) | Kind::Assignment)
    }

    pub fn is_call(&self) -> bool {
        matches!(self.kind, Kind::Call(..))
    }

    /// The data that it passes on: a call's operands after the receiver, or an assigned value.
    pub fn arguments(&self) -> &[Operand] {
        match self.kind {
            Kind::Call(kind, _) => &self.operands[usize::from(kind.has_receiver())..],
            Kind::Element(_) | Kind::Assignment => &self.operands[1..],
            Kind::Mock => &self.operands,
            _ => &[],
        }
    }

    pub fn variables(&self) -> impl Iterator<Item = Index> {
        self.operands
            .iter()
            .filter_map(|operand| operand.variable())
    }

    /// The variable whose state this statement exists to change, as a setter or an assignment does.
    pub fn shapes(&self) -> Option<Index> {
        match self.kind {
            Kind::Element(_) | Kind::Assignment | Kind::Call(CallKind::Insertion, _) => {
                self.operands[0].variable()
            }
            Kind::Call(CallKind::Instance, _) if self.result == Type::VOID => {
                self.operands[0].variable()
            }
            _ => None,
        }
    }
}

impl AsRef<Self> for Statement {
    fn as_ref(&self) -> &Self {
        self
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Test {
    pub statements: Vec<Statement>,
    /// How many statements ended normally in the last run; the next one threw. All, if unknown.
    pub completed: usize,
}

impl Test {
    /// The statements that ran, the one that threw included.
    pub fn reached(&self) -> &[Statement] {
        &self.statements[..self.statements.len().min(self.completed + 1)]
    }
}
