//! Annotations for GitHub workflows.

use std::fmt;

/// It displays as one workflow command, in which users' text can start no other.
pub(crate) struct Annotation<'a> {
    pub(crate) is_error: bool,
    pub(crate) file: &'a str,
    pub(crate) line: Option<u32>,
    pub(crate) column: Option<usize>,
    pub(crate) message: &'a str,
}

impl fmt::Display for Annotation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = escaped(self.file).replace(':', "%3A").replace(',', "%2C");
        write!(f, "::{} file={file}", if self.is_error { "error" } else { "warning" })?;
        self.line.iter().try_for_each(|line| write!(f, ",line={line}"))?;
        self.column.iter().try_for_each(|column| write!(f, ",col={column}"))?;
        write!(f, "::{}", escaped(self.message))
    }
}

fn escaped(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}
