use core::fmt;

/// The config line that a layer came from. It displays as `overlays/app.rhythm:4`.
#[derive(Clone, Debug)]
pub struct Origin {
    file: File,
    line: u32,
}

#[derive(Clone, Debug)]
enum File {
    Static(&'static str),
    #[cfg(feature = "__owned")]
    Shared(alloc::sync::Arc<str>),
}

impl Origin {
    pub(crate) const fn from_static(file: &'static str, line: u32) -> Self {
        Self { file: File::Static(file), line }
    }

    #[cfg(feature = "__owned")]
    pub(crate) fn from_shared(file: alloc::sync::Arc<str>, line: u32) -> Self {
        Self { file: File::Shared(file), line }
    }

    /// The config's path: relative to its crate if a macro read it.
    pub fn file(&self) -> &str {
        match &self.file {
            File::Static(file) => file,
            #[cfg(feature = "__owned")]
            File::Shared(file) => file,
        }
    }

    /// The line, counted from 1.
    pub const fn line(&self) -> u32 {
        self.line
    }
}

impl PartialEq for Origin {
    fn eq(&self, other: &Self) -> bool {
        self.line == other.line && self.file() == other.file()
    }
}

impl Eq for Origin {}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file(), self.line)
    }
}
