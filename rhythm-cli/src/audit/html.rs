//! The report as one page that needs no other file.

use crate::failure::Failure;
use crate::picture::{self, Format};
use crate::surface::Surface;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use rhythm_runtime::audit::{Finding, Offence, Report};
use rhythm_runtime::{Canvas, text_file};
use std::path::Path;

const STYLE: &str = include_str!("report.css");
const SCRIPT: &str = include_str!("report.js");
const POLICY: &str = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// Of boxes, or of marks in a figure. A browser would crawl with an element for each of more.
const MOST_SHAPES: usize = 20_000;

pub(super) fn write(
    path: &Path,
    report: &Report,
    surfaces: &[Surface],
    draw: impl Fn(&Surface, &mut dyn Canvas),
) -> Result<(), Failure> {
    let findings = report.findings();
    let figure = |surface| {
        let draw = |canvas: &mut dyn Canvas| draw(surface, canvas);
        let picture = if report.boxes_checked() + report.set_aside().len() > MOST_SHAPES {
            let png = BASE64_STANDARD.encode(picture::encode(Format::Png, surface, draw)?);
            format!(r#"<img alt="" src="data:image/png;base64,{png}">"#)
        } else {
            String::from_utf8_lossy(&picture::encode(Format::Svg, surface, draw)?).into_owned()
        };
        Ok(figure(surface, &picture, &findings))
    };
    let figures = surfaces.iter().map(figure).collect::<Result<String, _>>()?;
    let (totals, items) = (report.totals(), findings.iter().enumerate().map(item).collect::<String>());
    let verdict = if report.is_aligned() { "On the grid" } else { "Off the grid" };
    let page = format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}">
<meta name="viewport" content="width=device-width">
<title>{verdict}</title>
<style>{STYLE}</style>
<main>{figures}</main>
<aside><h1>{verdict}</h1><p>{totals}</p><ol>{items}</ol></aside>
<script>{SCRIPT}</script>
</html>
"#
    );
    text_file::replace(path, page.as_bytes()).map_err(|error| Failure::cannot("write", path, error))
}

fn figure(surface: &Surface, picture: &str, findings: &[Finding<'_>]) -> String {
    let (screen, (width, height)) = (surface.screen, surface.pixels());
    let [width, height] = [width, height].map(|pixels| pixels as f32 / screen.metrics().scale());
    // One mark a box, with all its findings. The largest come first, so that the small stay within reach.
    let mut offences: Vec<(usize, &Offence)> =
        findings.iter().enumerate().flat_map(|(index, it)| it.offences().iter().map(move |it| (index, *it))).collect();
    offences
        .retain(|(_, offence)| offence.screen == screen && (offence.page.is_none() || offence.page == surface.name));
    offences.truncate(MOST_SHAPES);
    let order = |it: &Offence| {
        let area = it.subject.area();
        [(area.left - area.right) * (area.bottom - area.top), area.left, area.top]
    };
    offences.sort_by(|(_, a), (_, b)| order(a).partial_cmp(&order(b)).unwrap_or(std::cmp::Ordering::Equal));
    let mark = |of_one_box: &[(usize, &Offence)]| {
        let area = of_one_box[0].1.subject.area().intersection(surface.page);
        let indices: Vec<_> = of_one_box.iter().map(|(index, _)| index.to_string()).collect();
        let lines: Vec<_> = of_one_box.iter().map(|(_, offence)| escaped(&offence.to_string())).collect();
        let [left, wide] = [area.left, area.right - area.left].map(|dp| 100.0 * dp / width);
        let [top, high] = [area.top, area.bottom - area.top].map(|dp| 100.0 * dp / height);
        let (indices, lines) = (indices.join(" "), lines.join("\n"));
        format!(
            r#"<div class="mark" data-findings="{indices}" title="{lines}" style="left:{left}%;top:{top}%;width:{wide}%;height:{high}%"></div>"#
        )
    };
    let marks: String = offences.chunk_by(|(_, a), (_, b)| a.subject == b.subject).map(mark).collect();
    let page = surface.name.as_ref().map_or(String::new(), |name| escaped(name) + ", ");
    format!(
        r#"<figure style="max-width:{width}px"><figcaption>{page}{screen}</figcaption><div class="picture">{picture}{marks}</div></figure>"#
    )
}

fn item((index, finding): (usize, &Finding<'_>)) -> String {
    format!(r#"<li tabindex="0" data-findings="{index}">{}</li>"#, escaped(&finding.to_string()))
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
