//! Diagnostics in rustc's style.

use super::{Diagnostic, Problem, Severity, Span};
use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Padding, Renderer, Snippet};

pub(super) fn render(diagnostic: &Diagnostic, is_colored: bool) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let renderer = if is_colored { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[body(Group::with_title(level.primary_title(&diagnostic.message)), diagnostic)])
}

/// For the compiler, which puts its own `error:` or `warning:` in front.
pub(crate) fn render_without_severity(diagnostic: &Diagnostic) -> String {
    let title = Level::ERROR.no_name().primary_title(&diagnostic.message);
    Renderer::plain().render(&[body(Group::with_title(title), diagnostic)])
}

/// Only the source lines, for a message that the compiler completes.
pub(crate) fn render_excerpt(problem: Problem) -> String {
    Renderer::plain().render(&[body(Group::with_level(Level::ERROR), &problem.into())])
}

fn body<'a>(mut group: Group<'a>, diagnostic: &'a Diagnostic) -> Group<'a> {
    let spans: Vec<&Span> = diagnostic.primary.iter().chain(&diagnostic.related).collect();
    for (index, line) in spans.chunk_by(|a, b| a.line() == b.line() && a.excerpt == b.excerpt).enumerate() {
        group = group.elements(snippet(line, index == 0 && diagnostic.primary.is_some()));
    }
    group.elements(diagnostic.help.as_ref().map(|help| Level::HELP.message(help)))
}

/// Shows spans that share a line.
fn snippet<'a>(spans: &[&'a Span], starts_with_primary: bool) -> Vec<Element<'a>> {
    let first = spans[0];
    let annotations = spans.iter().enumerate().map(|(index, span)| {
        let kind = if starts_with_primary && index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        kind.span(span.within_excerpt.clone()).label(span.label())
    });
    let snippet = Snippet::source(&first.excerpt).line_start(first.line() as usize).annotations(annotations);
    if first.excerpt[..first.within_excerpt.start].chars().count() + 1 == first.columns().start {
        return vec![snippet.path(first.file()).into()];
    }
    // The line was cut, so its column cannot be counted from the excerpt.
    let origin = Origin::path(first.file()).line(first.line() as usize).char_column(first.columns().start);
    vec![origin.into(), Padding.into(), snippet.into()]
}
