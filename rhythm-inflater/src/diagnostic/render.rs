//! Diagnostics in rustc's style.

use super::{Diagnostic, Problem, Severity, Span};
use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

pub(super) fn render(diagnostic: &Diagnostic, is_colored: bool) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let renderer = if is_colored { Renderer::styled() } else { Renderer::plain() };
    render_under(Group::with_title(level.primary_title(&diagnostic.message)), diagnostic, &renderer)
}

/// For the compiler, which puts its own `error:` or `warning:` in front.
pub(crate) fn render_without_severity(diagnostic: &Diagnostic) -> String {
    let title = Level::ERROR.no_name().primary_title(&diagnostic.message);
    render_under(Group::with_title(title), diagnostic, &Renderer::plain())
}

/// Only the source lines, for a message that the compiler completes.
pub(crate) fn render_excerpt(problem: Problem) -> String {
    render_under(Group::with_level(Level::ERROR), &problem.into(), &Renderer::plain())
}

fn render_under<'a>(heading: Group<'a>, diagnostic: &'a Diagnostic, renderer: &Renderer) -> String {
    let spans: Vec<&Span> = diagnostic.primary.iter().chain(&diagnostic.related).collect();
    let lines = spans.chunk_by(|a, b| a.line() == b.line() && a.file() == b.file() && a.excerpt == b.excerpt);
    let snippets = lines.enumerate().map(|(index, line)| snippet(line, index == 0 && diagnostic.primary.is_some()));
    let help = diagnostic.help.as_ref().map(|help| Level::HELP.message(help));
    let text = renderer.render(&[heading.elements(snippets).elements(help)]);
    spans.into_iter().fold(text, with_true_column)
}

/// Shows spans that share a line.
fn snippet<'a>(spans: &[&'a Span], starts_with_primary: bool) -> Snippet<'a, Annotation<'a>> {
    let annotations = spans.iter().enumerate().map(|(index, span)| {
        let kind = if starts_with_primary && index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        kind.span(span.within_excerpt.clone()).label(span.label())
    });
    let first = spans[0];
    Snippet::source(&first.excerpt).path(first.file()).line_start(first.line() as usize).annotations(annotations)
}

/// The renderer counts columns in the excerpt, which is wrong where the start of a long line was cut.
fn with_true_column(text: String, span: &Span) -> String {
    let counted = span.excerpt[..span.within_excerpt.start].chars().count() + 1;
    if counted == span.columns().start {
        return text;
    }
    text.replacen(&format!("{}:{}:{counted}\n", span.file(), span.line()), &format!("{span}\n"), 1)
}
