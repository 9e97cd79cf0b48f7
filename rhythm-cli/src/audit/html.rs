//! The report as one page that needs no other file.

mod measures;

use crate::failure::Failure;
use crate::picture::{self, Format};
use crate::surface::Surface;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use rhythm_runtime::audit::{Area, Change, Finding, OffScale, Offence, Report, Screen, Warning};
use rhythm_runtime::measure::Tape;
use rhythm_runtime::svg::SvgCanvas;
use rhythm_runtime::{Canvas, text_file};
use std::fmt::Display;
use std::path::Path;

const STYLE: &str = include_str!("report.css");
const SCRIPT: &str = concat!(include_str!("report.js"), include_str!("measuring.js"));
const POLICY: &str = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// Of boxes, or of marks in a figure. A browser would crawl with an element for each of more.
const MOST_SHAPES: usize = 20_000;

/// `draw_grid` is for a screenshot, which gets its marks on a sheet of their own, so that the page can dim them.
pub(super) fn write(
    path: &Path,
    report: &Report,
    surfaces: &[Surface],
    draw_grid: impl Fn(&Surface, &mut dyn Canvas),
    draw_marks: impl Fn(&Surface, &mut dyn Canvas),
) -> Result<(), Failure> {
    let findings = report.findings();
    let figure = |surface: &Surface| {
        let draw = |canvas: &mut dyn Canvas| {
            draw_grid(surface, canvas);
            draw_marks(surface, canvas);
        };
        let picture = if report.boxes_checked() + report.boxes_compared() + report.set_aside().len() > MOST_SHAPES {
            let png = BASE64_STANDARD.encode(picture::encode(Format::Png, surface, draw)?);
            format!(r#"<img alt="" src="data:image/png;base64,{png}">"#)
        } else if surface.screenshot.is_some() {
            let ground = picture::encode(Format::Svg, surface, |canvas| draw_grid(surface, canvas))?;
            let mut marks = SvgCanvas::new(surface.pixels().0, surface.pixels().1);
            draw_marks(surface, &mut marks);
            format!(r#"{}<div class="marks">{marks}</div>"#, String::from_utf8_lossy(&ground))
        } else {
            String::from_utf8_lossy(&picture::encode(Format::Svg, surface, draw)?).into_owned()
        };
        let picture = match measures::of(report, surface) {
            Some(json) => format!(r#"{picture}<script type="application/json">{json}</script>"#),
            None => format!("{picture}<p>With more than {} boxes, it cannot be measured.</p>", measures::MOST_BOXES),
        };
        Ok(figure(surface, &picture, &findings, report.off_scale(), report.changes()))
    };
    let figures = surfaces.iter().map(figure).collect::<Result<String, _>>()?;
    let lines = findings.iter().map(ToString::to_string).chain(report.off_scale().iter().map(ToString::to_string));
    let lines = lines.chain(report.changes().iter().map(ToString::to_string));
    let (totals, items) = (report.totals(), lines.enumerate().map(item).collect::<String>());
    let verdict = match (report.offences(), report.changes()) {
        ([_, ..], _) => "Off the grid",
        _ if !report.off_scale().is_empty() => "Off the scale",
        (_, [_, ..]) => "The layout has changed",
        _ if report.boxes_checked() == 0 => "The layout is as accepted",
        _ => "On the grid",
    };
    let warning = |it: &Warning| format!("<p>Warning: {}</p>", escaped(&it.to_string()));
    let warnings: String = report.warnings().iter().map(warning).collect();
    let hint = Tape::HINT;
    let page = format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}">
<meta name="viewport" content="width=device-width">
<title>{verdict}</title>
<style>{STYLE}</style>
<main>{figures}</main>
<aside><h1>{verdict}</h1><p>{totals}</p>{warnings}
<header><p><label><input type="checkbox" id="measure" checked> Measure (F10)</label>. {hint}.</p>
<input type="search" id="filter" placeholder="Filter (/), Down, Enter" aria-label="Filter the findings">
<output></output></header><ol>{items}</ol></aside>
<script>{SCRIPT}</script>
</html>
"#
    );
    text_file::replace(path, page.as_bytes()).map_err(|error| Failure::cannot("write", path, error))
}

fn figure(
    surface: &Surface,
    picture: &str,
    findings: &[Finding<'_>],
    off_scale: &[OffScale],
    changes: &[Change],
) -> String {
    let (screen, (width, height)) = (surface.screen, surface.pixels());
    let [width, height] = [width, height].map(|pixels| pixels as f32 / screen.metrics().scale());
    // One mark a box, with all its findings. The largest come first, so that the small stay within reach.
    let mut offences: Vec<(usize, &Offence)> =
        findings.iter().enumerate().flat_map(|(index, it)| it.offences().iter().map(move |it| (index, *it))).collect();
    let is_here = |own: &Screen, page: &Option<String>| *own == screen && (page.is_none() || *page == surface.name);
    offences.retain(|(_, offence)| is_here(&offence.screen, &offence.page));
    offences.truncate(MOST_SHAPES);
    let order = |it: &Offence| {
        let area = it.subject.area();
        [(area.left - area.right) * (area.bottom - area.top), area.left, area.top]
    };
    offences.sort_by(|(_, a), (_, b)| order(a).partial_cmp(&order(b)).unwrap_or(std::cmp::Ordering::Equal));
    let mark_at = |area: Area, indices: &str, lines: &str| {
        let area = area.intersection(surface.page);
        if area.left > area.right || area.top > area.bottom {
            return String::new();
        }
        let [left, wide] = [area.left, area.right - area.left].map(|dp| 100.0 * dp / width);
        let [top, high] = [area.top, area.bottom - area.top].map(|dp| 100.0 * dp / height);
        format!(
            r#"<div class="mark" data-findings="{indices}" title="{lines}" style="left:{left}%;top:{top}%;width:{wide}%;height:{high}%"></div>"#
        )
    };
    let mark = |of_one_box: &[(usize, &Offence)]| {
        let indices: Vec<_> = of_one_box.iter().map(|(index, _)| index.to_string()).collect();
        let lines: Vec<_> = of_one_box.iter().map(|(_, offence)| escaped(&offence.to_string())).collect();
        mark_at(of_one_box[0].1.subject.area(), &indices.join(" "), &lines.join("\n"))
    };
    let values = (findings.len()..).zip(off_scale).filter(|(_, it)| is_here(&it.screen, &it.page));
    let values = values.flat_map(|(index, it)| it.areas().map(move |area| (area, index, it as &dyn Display)));
    let changes = (findings.len() + off_scale.len()..).zip(changes).filter(|(_, it)| is_here(&it.screen, &it.page));
    let differences = changes.flat_map(|(index, it)| it.differences.iter().map(move |it| (index, it)));
    let gaps = differences.flat_map(|(index, it)| it.areas().map(move |area| (area, index, it as _)));
    let gaps = values.chain(gaps).map(|(area, index, it)| mark_at(area, &index.to_string(), &escaped(&it.to_string())));
    let marks: String =
        offences.chunk_by(|(_, a), (_, b)| a.subject == b.subject).map(mark).chain(gaps.take(MOST_SHAPES)).collect();
    let page = surface.name.as_ref().map_or(String::new(), |name| escaped(name) + ", ");
    let page = surface.ended_at.iter().fold(page, |page, address| format!("{page}ended at {}, ", escaped(address)));
    format!(
        r#"<figure style="max-width:{width}px"><figcaption>{page}{screen}</figcaption><div class="picture">{picture}{marks}</div></figure>"#
    )
}

fn item((index, line): (usize, String)) -> String {
    format!(r#"<li tabindex="0" data-findings="{index}">{}</li>"#, escaped(&line))
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
