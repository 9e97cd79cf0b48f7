//! Annotations for GitHub workflows.

use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::{env, fmt};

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
        let in_workspace = from_workspace(Path::new(self.file));
        let file = escaped(in_workspace.as_deref().unwrap_or(self.file)).replace(':', "%3A").replace(',', "%2C");
        write!(f, "::{} file={file}", if self.is_error { "error" } else { "warning" })?;
        self.line.iter().try_for_each(|line| write!(f, ",line={line}"))?;
        self.column.iter().try_for_each(|column| write!(f, ",col={column}"))?;
        write!(f, "::{}", escaped(self.message))
    }
}

/// GitHub looks for a file from the top of the checkout, whichever folder the step runs in.
fn from_workspace(file: &Path) -> Option<String> {
    let workspace = Path::new(&env::var_os("GITHUB_WORKSPACE")?).canonicalize().ok()?;
    let file = Path::new(".").join(file);
    // The file may be missing, or a link to one outside.
    let path = file.ancestors().find_map(|start| {
        let inside = start.canonicalize().ok()?.strip_prefix(&workspace).ok()?.to_owned();
        Some(inside.iter().chain(file.strip_prefix(start).ok()?).collect::<PathBuf>())
    });
    path.filter(|path| path.iter().all(|part| part != ".."))?.to_str().map(|path| path.replace(MAIN_SEPARATOR, "/"))
}

fn escaped(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}
