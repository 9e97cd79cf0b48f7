//! `rhythm fmt`.

use crate::args::FmtArgs;
use crate::failure::Failure;
use crate::streams;
use rhythm_inflater::Inflater;
use rhythm_inflater::editor::{format_bytes, is_token_file};
use rhythm_runtime::text_file;
use std::path::Path;
use std::process::ExitCode;

/// Above a config's own limit, which has the better message.
const MOST_MEBIBYTES: u64 = 32;

/// Their lines can pass for layers, and formatting would take out their indentation.
const OTHER_EXTENSIONS: [&str; 14] =
    ["adoc", "bash", "bat", "ini", "markdown", "md", "mdx", "ps1", "py", "rst", "sh", "toml", "yaml", "yml"];

pub(crate) fn run(args: &FmtArgs) -> Result<ExitCode, Failure> {
    let failures = args.files.iter().filter_map(|file| format(file, args.check).err());
    Ok(failures.fold(ExitCode::SUCCESS, |_, failure| failure.report()))
}

fn format(file: &Path, is_check: bool) -> Result<(), Failure> {
    if is_token_file(file) {
        return Err(Failure::cannot("format", file, "it is a token file, not a config"));
    }
    let is_stdin = file == "-";
    let name = if is_stdin { "<stdin>".into() } else { file.to_string_lossy() };
    let old = streams::read_bytes(file, MOST_MEBIBYTES).map_err(|cause| Failure::cannot("read", file, cause))?;
    let result = format_bytes(&name, &old);
    if !is_stdin && is_something_else(file, &old, result.is_ok()) {
        let cause = "it does not look like a config; if it is one, name it `.rhythm` or pipe it through `rhythm fmt`";
        return Err(Failure::cannot("format", file, cause));
    }
    if is_stdin && !is_check {
        // An editor that pipes its text through must get it back, whatever is wrong with it.
        streams::print_bytes(result.as_ref().unwrap_or(&old))?;
    }
    let new = result.map_err(Failure::Config)?;
    if new == old || is_stdin && !is_check {
        Ok(())
    } else if is_check {
        Err(Failure::File(format!("`{name}` is not formatted: run `rhythm fmt` on it")))
    } else {
        text_file::replace(file, &new).map_err(|cause| Failure::cannot("write", file, cause))
    }
}

/// A config may have any extension and any layers, and any words parse as a layer with flags.
fn is_something_else(file: &Path, bytes: &[u8], parses: bool) -> bool {
    let is_named = |extension: &str| file.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension));
    let Some(decoded) = text_file::decode(bytes).ok().filter(|_| !is_named("rhythm")) else { return false };
    let text = decoded.text.trim_start_matches('\u{FEFF}');
    let lines = text.split(['\n', '\r']).map(|line| line.split("//").next().unwrap_or(line).trim());
    let code: Vec<_> = lines.filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
    if text.starts_with("#!") || OTHER_EXTENSIONS.into_iter().any(is_named) {
        let inflater = Inflater::new().with_import_folder(file.parent().unwrap_or(file));
        return code.is_empty() || inflater.inflate_str(text).is_err();
    }
    let prose = code.iter().filter(|line| !line.contains('=') && line.contains(char::is_whitespace));
    parses && prose.count() * 2 > code.len()
}
