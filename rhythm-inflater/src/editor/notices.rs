//! Diagnostics, as an editor shows them.

use super::analysis::Analysis;
use super::location::{Location, Position};
use crate::diagnostic::{Diagnostic, Severity, Span};
use std::ops::Range;

pub struct Notice {
    /// Always in the analysed file: a mistake in an import shows on the line that imports it.
    pub range: Range<Position>,
    pub severity: Severity,
    pub message: String,
    pub related: Vec<Related>,
    pub fix: Option<Edit>,
}

pub struct Related {
    pub location: Location,
    pub label: String,
}

pub struct Edit {
    pub location: Location,
    pub text: String,
}

pub fn notices(analysis: &Analysis) -> Vec<Notice> {
    let all = analysis.diagnostics.iter().cloned().chain(analysis.diagnostics.counts());
    all.map(|diagnostic| notice(&diagnostic, &analysis.source.name)).collect()
}

fn notice(diagnostic: &Diagnostic, file: &str) -> Notice {
    let spans = diagnostic.span().into_iter().chain(diagnostic.related());
    let shown = spans.clone().find(|span| span.file() == file);
    let mut message = match diagnostic.span() {
        Some(span) if span.file() != file => format!("{span}: {}", diagnostic.message()),
        _ => diagnostic.message().into(),
    };
    message.extend(diagnostic.span().and_then(Span::label).map(|label| format!("\n{label}")));
    message.extend(diagnostic.help().map(|help| format!("\nhelp: {help}")));
    let related = |span: &Span| {
        Some(Related { location: Location::of_span(span)?, label: span.label().unwrap_or(diagnostic.message()).into() })
    };
    let fix = diagnostic.fix.as_ref();
    Notice {
        range: shown.and_then(Location::of_span).map(|it| it.range).unwrap_or_default(),
        severity: diagnostic.severity(),
        message,
        related: spans.filter(|span| Some(*span) != shown).filter_map(related).collect(),
        fix: fix.and_then(|fix| Some(Edit { location: Location::of_span(&fix.span)?, text: fix.text.clone() })),
    }
}
