//! Bounds-checked little-endian reading.

use super::Error;

pub struct Reader<'a> {
    rest: &'a [u8],
    length: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            rest: bytes,
            length: bytes.len(),
        }
    }

    pub fn fail<T>(&self, problem: &'static str) -> Result<T, Error> {
        Err(Error {
            offset: self.length - self.rest.len(),
            problem,
        })
    }

    pub fn require(&self, holds: bool, problem: &'static str) -> Result<(), Error> {
        if holds { Ok(()) } else { self.fail(problem) }
    }

    pub fn bytes<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        let Some((bytes, rest)) = self.rest.split_first_chunk() else {
            return self.fail("it ends too early");
        };
        self.rest = rest;
        Ok(*bytes)
    }

    pub fn u8(&mut self) -> Result<u8, Error> {
        self.bytes().map(u8::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32, Error> {
        self.bytes().map(u32::from_le_bytes)
    }

    pub fn usize(&mut self) -> Result<usize, Error> {
        self.u32().map(|value| value as usize)
    }

    pub fn f64(&mut self) -> Result<f64, Error> {
        self.bytes().map(f64::from_le_bytes)
    }

    pub fn count(&mut self) -> Result<usize, Error> {
        let count = self.usize()?;
        self.require(
            count <= self.rest.len(),
            "a count exceeds the bytes that follow",
        )?;
        Ok(count)
    }

    /// A count and that many items. `item` gets the items read so far.
    pub fn list<T>(
        &mut self,
        mut item: impl FnMut(&mut Self, &[T]) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let count = self.count()?;
        // A false count must not reserve much memory.
        let mut items = Vec::with_capacity(count.min(1024));
        for _ in 0..count {
            let next = item(self, &items)?;
            items.push(next);
        }
        Ok(items)
    }

    pub fn numbers(&mut self) -> Result<Vec<usize>, Error> {
        self.list(|reader, _| reader.usize())
    }

    pub fn end(&self) -> Result<(), Error> {
        self.require(self.rest.is_empty(), "bytes follow its end")
    }
}
