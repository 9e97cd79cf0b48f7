//! `rhythm audit`.

mod choice;
mod html;
mod json;
mod known;
mod layout;

use crate::args::AuditArgs;
use crate::config::{self, Reader};
use crate::failure::{self, Failure};
use crate::github::Annotation;
use crate::inputs::Inputs;
use crate::picture::Picture;
use crate::sources::{self, Capture};
use crate::streams;
use crate::surface::Surface;
use choice::Choice;
use rhythm_runtime::audit::{Area, Audit, AuditError, Comparison, Judged, NamedBox, Reason, Report, SetAside, View};
use rhythm_runtime::{Canvas, Origin, Overlay};
use std::collections::BTreeSet;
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
    let inputs = guarded_inputs(args, &reader)?;
    let read_overlay = |file: &Path| config::choose(&reader.read(file)?, file, args.overlay.as_deref()).cloned();
    let overlay = args.file.as_deref().map(read_overlay).transpose()?;
    let mut captures = sources::capture(&args.source, args.output.is_some())?;
    name_pages(&mut captures, &args.names)?;
    let picture = args.output.as_deref().filter(|_| matches!(output, Some(Output::Picture(_))));
    inputs.refuse_pictures(picture, captures.iter().map(|it| &it.surface))?;
    let choice = Choice::of(args, &captures)?;

    // One page without `--name` has no name in a file of known offences, so that the file fits any address.
    let names_pages = !args.names.is_empty() || captures.iter().any(|it| it.surface.name != captures[0].surface.name);
    let of_guides =
        overlay.as_ref().map(|it| check(&audit_for(it, choice.clone(), args), &captures, names_pages)).transpose()?;
    let known = of_guides.as_ref().zip(args.known.as_deref());
    let comparison = known.map(|(report, path)| known::compare(report, path, args.accept)).transpose()?;
    let of_guides = comparison.as_ref().map(|comparison| comparison.report.clone()).or(of_guides);
    let of_layout =
        args.layout.as_deref().map(|path| layout::compare(&captures, choice.as_ref(), path, args)).transpose()?;
    let report = of_guides.into_iter().chain(of_layout).reduce(Report::merge);
    let report = &report.ok_or_else(|| Failure::Usage("give a config or --layout".into()))?;

    let surfaces: Vec<_> = captures.into_iter().map(|capture| capture.surface).collect();
    let draw_grid = |surface: &Surface, canvas: &mut dyn Canvas| {
        // A sketch has its own.
        overlay.iter().filter(|_| surface.screenshot.is_some()).for_each(|overlay| surface.draw_grid(overlay, canvas));
    };
    let draw_marks = |surface: &Surface, canvas: &mut dyn Canvas| {
        let of_page = surface.name.as_ref().filter(|_| names_pages).map(|name| report.of_page(name));
        let draw = if surface.screenshot.is_some() { Report::draw } else { Report::sketch };
        draw(of_page.as_ref().unwrap_or(report), canvas, &surface.screen);
    };
    match output {
        Some(Output::Picture(picture)) => drop(picture.write(&surfaces, |surface, canvas| {
            draw_grid(surface, canvas);
            draw_marks(surface, canvas);
        })?),
        Some(Output::Page(path)) => html::write(path, report, &surfaces, draw_grid, draw_marks)?,
        None => {}
    }
    print(report, comparison.as_ref(), &surfaces, args)?;
    Ok(if report.is_aligned() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Fails if the run would write over one of them.
fn guarded_inputs(args: &AuditArgs, reader: &Reader) -> Result<Inputs, Failure> {
    let mut inputs =
        args.file.iter().fold(Inputs::of_source(&args.source), |inputs, it| inputs.with_config(reader, it));
    for (option, path) in [("--known", &args.known), ("--layout", &args.layout)] {
        inputs.refuse("--accept", path.as_deref().filter(|_| args.accept))?;
        inputs = inputs.with(option, path);
    }
    inputs.refuse("-o", args.output.as_deref())?;
    Ok(inputs)
}

fn output_for(path: &Path) -> Result<Output<'_>, Failure> {
    let is_page = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("html") || it.eq_ignore_ascii_case("htm"));
    let output = if is_page { Some(Output::Page(path)) } else { Picture::new(path).map(Output::Picture) };
    output.ok_or_else(|| Failure::Usage(format!("`{}` must end in .png, .svg or .html", path.display())))
}

/// Gives each page its `--name`. A page's captures, one for each size, follow each other.
fn name_pages(captures: &mut [Capture], names: &[String]) -> Result<(), Failure> {
    let pages: Vec<_> = captures.chunk_by_mut(|a, b| a.surface.name == b.surface.name).collect();
    if !names.is_empty() && names.len() != pages.len() {
        return Err(Failure::Usage(format!("give --name once for each page: there are {}", pages.len())));
    }
    for (page, name) in pages.into_iter().zip(names) {
        page.iter_mut().for_each(|capture| capture.surface.name = Some(name.clone()));
    }
    Ok(())
}

/// With `--select`, a page still gives its other boxes, as neighbours.
pub(crate) fn is_selected(has_selector: bool, subject: &NamedBox) -> bool {
    !has_selector || subject.judged == Judged::Always
}

fn audit_for(overlay: &Overlay, choice: Option<Choice>, args: &AuditArgs) -> Audit {
    let mut audit = Audit::new(overlay).skip_invalid_boxes();
    if !args.edges.is_empty() {
        audit = audit.with_edges(args.edges.iter().map(|&edge| edge.into()));
    }
    let has_selector = args.source.select.is_some();
    audit = audit
        .with_filter(move |it| is_selected(has_selector, it) && choice.as_ref().is_none_or(|choice| choice.picks(it)));
    audit = args.tolerance.into_iter().fold(audit, Audit::with_tolerance);
    audit = args.reach.into_iter().fold(audit, Audit::with_reach);
    if args.keylines_only { audit.keylines_only() } else { audit }
}

fn check(audit: &Audit, captures: &[Capture], names_pages: bool) -> Result<Report, Failure> {
    let check_one = |Capture { surface, trees }: &Capture| {
        let view =
            |(grid, boxes): (&Area, &Vec<_>)| View::new(audit.overlay(), *grid, &boxes[..]).with_visible(surface.page);
        let result = audit.check_views(&surface.screen, &surface.grids.iter().zip(trees).map(view).collect::<Vec<_>>());
        match &result {
            Ok(report) => name_invalid(report.set_aside()),
            Err(AuditError::NothingJudged(boxes)) => name_invalid(boxes),
            Err(_) => {}
        }
        let page = surface.name.iter().filter(|_| names_pages).map(|it| format!("`{}`, ", failure::printable(it)));
        let place = if captures.len() > 1 {
            format!("{}{}: ", page.collect::<String>(), surface.screen)
        } else {
            String::new()
        };
        let report = result.map_err(|error| Failure::File(format!("{place}{error:#}")))?;
        Ok(surface.name.iter().filter(|_| names_pages).fold(report, |report, name| report.with_page(name)))
    };
    let reports = captures.iter().map(check_one).collect::<Result<Vec<_>, Failure>>()?;
    reports.into_iter().reduce(Report::merge).ok_or_else(|| Failure::File(AuditError::NoBoxes.to_string()))
}

fn name_invalid(boxes: &[SetAside]) {
    boxes.iter().filter(|it| it.reason == Reason::Invalid).take(MOST_INVALID_BOXES_NAMED).for_each(failure::warn);
}

/// The offences go to stdout. What goes with them is on stderr, so that a script reads only offences.
fn print(report: &Report, known: Option<&Comparison>, surfaces: &[Surface], args: &AuditArgs) -> Result<(), Failure> {
    let names_screens = surfaces.len() > 1;
    let redirects: BTreeSet<_> =
        surfaces.iter().filter_map(|it| it.name.as_deref().zip(it.ended_at.as_deref())).collect();
    if args.json {
        let mut fields = json::report(report, known, names_screens, args.summary);
        fields.extend(json::redirects(&redirects));
        return json::print(&fields);
    }
    if args.github {
        let file = &args.file.iter().chain(&args.layout).next().map(|it| it.to_string_lossy()).unwrap_or_default();
        for (page, address) in redirects {
            let message = &format!("`{page}` ended at `{address}`");
            streams::print(Annotation { is_error: false, file, line: None, column: None, message })?;
        }
        args.file.iter().try_for_each(|config| annotate(report, names_screens, &config.to_string_lossy()))?;
        args.layout.iter().try_for_each(|layout| annotate_changes(report, names_screens, &layout.to_string_lossy()))?;
    } else if args.summary {
        streams::print(report.summary())?;
    } else if !report.is_aligned() {
        streams::print(if names_screens { format!("{report:#}") } else { report.to_string() })?;
    }
    // A runner reads commands in any line, so an annotated run repeats no name outside an annotation.
    if args.github || !args.summary && report.findings().len() == report.offences().len() {
        report.warnings().iter().filter(|_| !args.github).for_each(failure::warn);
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
    let print = |is_error, origin: Option<&Origin>, message: &str| {
        let (file, line) = (origin.map_or(config, Origin::file), origin.map(Origin::line));
        streams::print(Annotation { is_error, file, line, column: None, message })
    };
    report.warnings().iter().try_for_each(|warning| print(false, warning.origin.as_ref(), &warning.to_string()))?;
    report.findings().iter().try_for_each(|finding| {
        let first = finding.offences()[0];
        let origin = first.nearest.as_ref().and_then(|guide| guide.origin.as_ref());
        let message = &match finding.offences() {
            [only] if names_screens => format!("{}: {only}", only.screen),
            [only] => only.to_string(),
            _ => finding.to_string(),
        };
        print(true, origin, message)
    })?;
    report.off_scale().iter().try_for_each(|it| {
        print(true, it.origin.as_ref(), &if names_screens { format!("{}: {it}", it.screen) } else { it.to_string() })
    })
}

fn annotate_changes(report: &Report, names_screens: bool, file: &str) -> Result<(), Failure> {
    report.changes().iter().try_for_each(|change| {
        let page = change.page.as_ref().map_or(String::new(), |page| format!("{}, ", failure::printable(page)));
        let message = &if names_screens { format!("{page}{}: {change}", change.screen) } else { change.to_string() };
        streams::print(Annotation { is_error: true, file, line: None, column: None, message })
    })
}
