//! `rhythm check`.

use crate::args::CheckArgs;
use crate::config::Reader;
use crate::failure::Failure;
use crate::github::Annotation;
use crate::streams;
use rhythm_inflater::{Diagnostic, Severity, Span};
use serde_json::{Value, json};
use std::process::ExitCode;

pub(crate) fn run(args: &CheckArgs) -> Result<ExitCode, Failure> {
    let reader = Reader::new(&args.language)?;
    let (mut is_valid, mut entries, mut omitted) = (true, Vec::new(), 0);
    for file in &args.files {
        let (result, name) = (reader.inflater.inflate_file(file), file.to_string_lossy());
        let diagnostics = result.as_ref().map_or_else(|errors| errors, |inflated| &inflated.warnings);
        is_valid &= result.is_ok();
        if args.github {
            diagnostics.iter().try_for_each(|diagnostic| annotate(diagnostic, &name))?;
        }
        if args.json {
            entries.extend(diagnostics.iter().map(|diagnostic| entry(diagnostic, &name)));
            omitted += diagnostics.omitted();
        } else if let Err(failure) = reader.accept(file, result) {
            failure.report();
        }
    }
    if args.json {
        streams::print(format_args!("{:#}", json!({ "valid": is_valid, "diagnostics": entries, "omitted": omitted })))?;
    }
    Ok(if is_valid { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn annotate(diagnostic: &Diagnostic, checked: &str) -> Result<(), Failure> {
    let (span, help) = (diagnostic.span(), diagnostic.help().map(|help| format!("\nhelp: {help}")));
    // A preset or an option is in no file.
    let span = span.into_iter().chain(diagnostic.related()).find(|span| !span.file().starts_with('<'));
    streams::print(Annotation {
        is_error: diagnostic.severity() == Severity::Error,
        file: span.map_or(checked, Span::file),
        line: span.map(Span::line),
        column: span.map(|span| span.columns().start),
        message: &format!("{}{}", diagnostic.message(), help.unwrap_or_default()),
    })
}

fn entry(diagnostic: &Diagnostic, checked: &str) -> Value {
    let span = |span: &Span| {
        let columns = span.columns();
        json!({ "file": span.file(), "line": span.line(), "column": columns.start, "end_column": columns.end, "label": span.label() })
    };
    json!({
        "config": checked,
        "severity": if diagnostic.severity() == Severity::Error { "error" } else { "warning" },
        "message": diagnostic.message(),
        "help": diagnostic.help(),
        "span": diagnostic.span().map(span),
        "related": diagnostic.related().iter().map(span).collect::<Vec<_>>(),
    })
}
