//! A test while it is being edited.
//!
//! Statements keep their index for good: new ones get the next, and `order` says which are in the
//! test and where. The host makes the edits the same way.

use std::borrow::Cow;

use smallvec::smallvec;

use crate::model::value::Value;
use crate::model::{Edit, Index, Kind, Operand, Statement, Test, Type};

/// Room that is reserved at once, since growing step by step takes a good share of a move's time.
const USUAL_ADDITIONS: usize = 48;

#[derive(Clone, Debug)]
pub struct Draft<'a> {
    original: &'a Test,
    statements: Vec<Cow<'a, Statement>>,
    /// Variables that the test assigns to, and that may hold anything by the time they are used.
    reassigned: Vec<bool>,
    edits: Vec<Edit>,
    pub order: Vec<Index>,
}

impl<'a> Draft<'a> {
    pub fn new(original: &'a Test) -> Self {
        let count = original.statements.len();
        let mut reassigned = vec![false; count];
        for statement in &original.statements {
            if let (Kind::Assignment, [Operand::Whole(target), _]) =
                (&statement.kind, &statement.operands[..])
            {
                reassigned[*target] = true;
            }
        }
        let mut statements = Vec::with_capacity(count + USUAL_ADDITIONS);
        statements.extend(original.statements.iter().map(Cow::Borrowed));
        Self {
            original,
            statements,
            reassigned,
            edits: Vec::with_capacity(USUAL_ADDITIONS),
            order: (0..count).collect(),
        }
    }

    pub fn original(&self) -> &'a Test {
        self.original
    }

    pub fn statement(&self, index: Index) -> &Statement {
        &self.statements[index]
    }

    /// The literal that an operand is sure to hold.
    pub fn literal(&self, operand: Operand) -> Option<(Index, &Value)> {
        let Operand::Whole(index) = operand else {
            return None;
        };
        match &self.statement(index).kind {
            Kind::Literal(value) if self.reassigned.get(index) != Some(&true) => {
                Some((index, value))
            }
            _ => None,
        }
    }

    /// Changes one of the original's literals.
    pub fn set(&mut self, literal: Index, value: Value) {
        self.statements[literal] = Cow::Owned(Statement::literal(value));
    }

    pub fn add_literal(&mut self, value: Value) -> Index {
        self.add(Statement::literal(value.clone()), Edit::AddLiteral(value))
    }

    /// Adds statement `index` of test number `test`, with each variable replaced by `bind`'s.
    pub fn add_copy(
        &mut self,
        (test, source): (usize, &Test),
        index: Index,
        bind: impl Fn(Index) -> Index,
    ) -> Index {
        let mut copy = source.statements[index].clone();
        if let Kind::Literal(value) = copy.kind {
            return self.add_literal(value);
        }
        let bindings = copy
            .variables()
            .map(|variable| (variable, bind(variable)))
            .collect();
        copy.operands
            .iter_mut()
            .for_each(|operand| *operand = operand.moved(&bind));
        self.add(
            copy,
            Edit::AddCopy {
                test,
                statement: index,
                bindings,
            },
        )
    }

    pub fn add_element(&mut self, array: Index, index: usize, value: Index) -> Index {
        let statement = Statement {
            kind: Kind::Element(index),
            result: Type::UNKNOWN,
            operands: smallvec![Operand::Part(array), Operand::Whole(value)],
        };
        self.add(
            statement,
            Edit::AddElement {
                array,
                index,
                value,
            },
        )
    }

    /// Gives one argument of a call an earlier variable.
    pub fn pass(&mut self, call: Index, position: usize, variable: Index) {
        let statement = self.statements[call].to_mut();
        let receivers = statement.operands.len() - statement.arguments().len();
        statement.operands[receivers + position] = Operand::Whole(variable);
        self.edits.push(Edit::Pass {
            call,
            position,
            variable,
        });
    }

    pub fn resize(&mut self, array: Index, new_length: usize) {
        if let Kind::Array { length, .. } = &mut self.statements[array].to_mut().kind {
            *length = new_length;
            self.edits.push(Edit::Resize {
                array,
                length: new_length,
            });
        }
    }

    /// From the last statement back, offers each that no remaining one uses, and drops it on true.
    pub fn drop_unused(&mut self, mut spare: impl FnMut(Index, &Statement) -> bool) {
        let mut used = vec![false; self.statements.len()];
        self.order.reverse();
        self.order.retain(|&index| {
            let statement = &self.statements[index];
            let keep = used[index] || !spare(index, statement);
            if keep {
                statement
                    .variables()
                    .for_each(|variable| used[variable] = true);
            }
            keep
        });
        self.order.reverse();
    }

    /// What turns the original into this draft; nothing if they are alike.
    pub fn edits(mut self) -> Vec<Edit> {
        for (index, (old, new)) in self
            .original
            .statements
            .iter()
            .zip(&self.statements)
            .enumerate()
        {
            if let Cow::Owned(Statement {
                kind: kind @ Kind::Literal(value),
                ..
            }) = new
                && *kind != old.kind
            {
                self.edits.push(Edit::Set(index, value.clone()));
            }
        }
        if !self.order.iter().copied().eq(0..self.statements.len()) {
            self.edits.push(Edit::Arrange(self.order));
        }
        self.edits
    }

    /// Adds the statement that an edit makes.
    pub fn add(&mut self, statement: Statement, edit: Edit) -> Index {
        let index = self.statements.len();
        self.statements.push(Cow::Owned(statement));
        self.edits.push(edit);
        self.order.push(index);
        index
    }
}
