//! `rhythm audit`.

mod choice;
mod html;
mod json;

use crate::args::AuditArgs;
use crate::config::{self, Reader};
use crate::failure::{self, Failure};
use crate::github::Annotation;
use crate::picture::Picture;
use crate::sources::{self, Capture};
use crate::streams;
use crate::surface::Surface;
use choice::Choice;
use rhythm_runtime::audit::{Area, Audit, AuditError, Comparison, Reason, Report, SetAside, View};
use rhythm_runtime::{Canvas, Overlay};
use std::io::ErrorKind;
use std::path::Path;
use std::process::ExitCode;

const MOST_INVALID_BOXES_NAMED: usize = 20;

enum Output<'a> {
    Picture(Picture),
    Page(&'a Path),
}

pub(crate) fn run(args: &AuditArgs) -> Result<ExitCode, Failure> {
    let reader = Reader::new(&args.language)?;
    let output = args.output.as_deref().map(output_for).transpose()?;
    let overlays = reader.read(&args.file)?;
    let overlay = config::choose(&overlays, &args.file, args.overlay.as_deref())?;
    let captures = sources::capture(&args.source, args.output.is_some())?;
    let choice = Choice::of(args, &captures)?;

    let report = check(&audit_for(overlay, choice, args), &captures)?;
    let comparison = args.known.as_deref().map(|path| compare(&report, path, args.accept)).transpose()?;
    let report = comparison.as_ref().map_or(&report, |comparison| &comparison.report);

    let surfaces: Vec<_> = captures.into_iter().map(|capture| capture.surface).collect();
    let draw = |surface: &Surface, canvas: &mut dyn Canvas| {
        if surface.screenshot.is_none() {
            return report.sketch(canvas, &surface.screen);
        }
        surface.draw_grid(overlay, canvas);
        report.draw(canvas, &surface.screen);
    };
    match output {
        Some(Output::Picture(picture)) => drop(picture.write(&surfaces, draw)?),
        Some(Output::Page(path)) => html::write(path, report, &surfaces, draw)?,
        None => {}
    }
    print(report, comparison.as_ref(), surfaces.len() > 1, args)?;
    Ok(if report.is_aligned() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn output_for(path: &Path) -> Result<Output<'_>, Failure> {
    let is_page = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("html") || it.eq_ignore_ascii_case("htm"));
    let output = if is_page { Some(Output::Page(path)) } else { Picture::new(path).map(Output::Picture) };
    output.ok_or_else(|| Failure::Usage(format!("`{}` must end in .png, .svg or .html", path.display())))
}

fn audit_for(overlay: &Overlay, choice: Option<Choice>, args: &AuditArgs) -> Audit {
    let mut audit = Audit::new(overlay).skip_invalid_boxes();
    if !args.edges.is_empty() {
        audit = audit.with_edges(args.edges.iter().map(|&edge| edge.into()));
    }
    if let Some(choice) = choice {
        audit = audit.with_filter(move |it| choice.picks(it));
    }
    audit = args.tolerance.into_iter().fold(audit, Audit::with_tolerance);
    audit = args.reach.into_iter().fold(audit, Audit::with_reach);
    if args.keylines_only { audit.keylines_only() } else { audit }
}

fn check(audit: &Audit, captures: &[Capture]) -> Result<Report, Failure> {
    let check_one = |Capture { surface, trees }: &Capture| {
        let view =
            |(grid, boxes): (&Area, &Vec<_>)| View::new(audit.overlay(), *grid, &boxes[..]).with_visible(surface.page);
        let result = audit.check_views(&surface.screen, &surface.grids.iter().zip(trees).map(view).collect::<Vec<_>>());
        match &result {
            Ok(report) => name_invalid(report.set_aside()),
            Err(AuditError::NothingJudged(boxes)) => name_invalid(boxes),
            Err(_) => {}
        }
        let place = if captures.len() > 1 { format!("{}: ", surface.screen) } else { String::new() };
        result.map_err(|error| Failure::File(format!("{place}{error}")))
    };
    let reports = captures.iter().map(check_one).collect::<Result<Vec<_>, _>>()?;
    reports.into_iter().reduce(Report::merge).ok_or_else(|| Failure::File(AuditError::NoBoxes.to_string()))
}

fn name_invalid(boxes: &[SetAside]) {
    boxes.iter().filter(|it| it.reason == Reason::Invalid).take(MOST_INVALID_BOXES_NAMED).for_each(failure::warn);
}

fn compare(report: &Report, path: &Path, accepts: bool) -> Result<Comparison, Failure> {
    if accepts {
        report.accept(path).map_err(|error| Failure::cannot("write", path, error))?;
        failure::inform("wrote", path.display());
    }
    let comparison = report.compare_with_known(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => Failure::File(format!("`{}` does not exist: add --accept to make it", path.display())),
        _ => Failure::cannot("read", path, error),
    })?;
    for line in &comparison.stale {
        failure::warn(format_args!("no longer applies, and --accept drops it: {}", failure::printable(line)));
    }
    Ok(comparison)
}

/// The offences go to stdout. What goes with them is on stderr, so that a script reads only offences.
fn print(report: &Report, known: Option<&Comparison>, names_screens: bool, args: &AuditArgs) -> Result<(), Failure> {
    if args.json {
        return streams::print(format_args!("{:#}", json::report(report, known, names_screens, args.summary)));
    }
    if args.github {
        annotate(report, names_screens, &args.file.to_string_lossy())?;
    } else if args.summary {
        streams::print(report.summary())?;
    } else if !report.is_aligned() {
        streams::print(if names_screens { format!("{report:#}") } else { report.to_string() })?;
    }
    // A runner reads commands in any line, so an annotated run repeats no name outside an annotation.
    if args.github || !args.summary && report.findings().len() == report.offences().len() {
        failure::note(report.totals());
    } else if !args.summary {
        failure::note(format_args!("\n{}", report.summary()));
    }
    if let Some(Comparison { known: count @ 1.., .. }) = known {
        failure::note(format_args!("Known, and not counted: {count}"));
    }
    Ok(())
}

/// One for each cause: GitHub shows only the first few of a step.
fn annotate(report: &Report, names_screens: bool, config: &str) -> Result<(), Failure> {
    report.findings().iter().try_for_each(|finding| {
        let first = finding.offences()[0];
        let origin = first.nearest.as_ref().and_then(|guide| guide.origin.as_ref());
        let message = &match finding.offences() {
            [only] if names_screens => format!("{}: {only}", only.screen),
            [only] => only.to_string(),
            _ => finding.to_string(),
        };
        let (file, line) = (origin.map_or(config, |it| it.file()), origin.map(|it| it.line()));
        streams::print(Annotation { is_error: true, file, line, column: None, message })
    })
}
