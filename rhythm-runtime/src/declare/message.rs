//! An error message put together in a `const`.

use super::schema::spelled;

const CAPACITY: usize = 4096;

pub(super) struct Message {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl Message {
    pub(super) const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 0 }
    }

    pub(super) const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Begins one more mistake.
    pub(super) const fn start(&mut self, parts: &[&str]) -> &mut Self {
        if !self.is_empty() {
            self.push(&["\n\nerror: "]);
        }
        self.push(parts)
    }

    pub(super) const fn help(&mut self, parts: &[&str]) -> &mut Self {
        self.push(&["\nhelp: "]).push(parts)
    }

    pub(super) const fn push(&mut self, parts: &[&str]) -> &mut Self {
        let mut index = 0;
        while index < parts.len() {
            self.push_bytes(parts[index].as_bytes(), false);
            index += 1;
        }
        self
    }

    pub(super) const fn push_field(&mut self, field: &str) -> &mut Self {
        self.push_bytes(field.as_bytes(), true);
        self
    }

    /// Leaves out a part that does not fit, so the text is never cut within a character.
    const fn push_bytes(&mut self, bytes: &[u8], is_field: bool) {
        if self.len + bytes.len() > CAPACITY {
            return;
        }
        let mut index = 0;
        while index < bytes.len() {
            self.bytes[self.len] = if is_field { spelled(bytes[index]) } else { bytes[index] };
            self.len += 1;
            index += 1;
        }
    }

    pub(super) const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}
