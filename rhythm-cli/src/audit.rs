//! `rhythm audit`.

use crate::args::AuditArgs;
use crate::config::{self, Reader};
use crate::failure::Failure;
use crate::picture::Picture;
use crate::surface::Surface;
use rhythm_runtime::audit::{Audit, NamedBox, Offence, Report, Screen};
use rhythm_runtime::{Canvas, Color, Rect};
use serde::Deserialize;
use serde_json::{Value, json};
use std::error::Error;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

const MOST_BYTES_OF_BOXES: u64 = 16 << 20;
const BOX_COLOR: Color = Color::from_argb(0x2000_0000);

pub(crate) fn run(args: &AuditArgs) -> Result<ExitCode, Failure> {
    let reader = Reader::new(&args.scene.language)?;
    let picture = args.output.as_deref().map(Picture::new).transpose()?;
    let surface = Surface::new(&args.scene)?;
    let overlays = reader.read(&args.scene.file)?;
    let (overlay, screen) = (config::choose(&overlays, &args.scene)?, surface.screen);
    let boxes = chosen_boxes(args)?;

    let audit =
        Audit::new(overlay).with_edges(args.edges.iter().map(|&edge| edge.into())).with_tolerance(args.tolerance);
    let audit = if args.keylines_only { audit.keylines_only() } else { audit };
    let report = audit.check(&screen, &boxes).map_err(|error| Failure::File(error.to_string()))?;

    if let Some(picture) = picture {
        picture.write(&surface, |canvas| {
            if surface.screenshot.is_none() {
                sketch_layout(canvas, &screen, &boxes);
            }
            overlay.draw(canvas, screen.bounds(), screen.metrics());
            report.draw(canvas, &screen);
        })?;
    }
    // A reader that has gone away, such as `head`, changes nothing about the verdict.
    let _ = match (args.json, report.is_aligned()) {
        (true, _) => writeln!(io::stdout(), "{:#}", to_json(&report)),
        (false, false) => writeln!(io::stdout(), "{report}"),
        (false, true) => Ok(()),
    };
    Ok(if report.is_aligned() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn chosen_boxes(args: &AuditArgs) -> Result<Vec<NamedBox>, Failure> {
    let path = args.boxes.display();
    let mut boxes = read_boxes(&args.boxes)
        .map_err(|error| Failure::File(format!("cannot read the boxes in `{path}`: {error}")))?;
    if let Some(name) = args.only.iter().find(|name| boxes.iter().all(|it| it.name != **name)) {
        return Err(Failure::Usage(format!("--only: `{path}` has no box named \"{name}\"")));
    }
    boxes.retain(|it| args.only.is_empty() || args.only.contains(&it.name));
    Ok(boxes)
}

fn read_boxes(path: &Path) -> Result<Vec<NamedBox>, Box<dyn Error>> {
    #[derive(Deserialize)]
    #[serde(expecting = "a box with a name, left, top, right and bottom")]
    struct JsonBox {
        name: String,
        left: f32,
        top: f32,
        right: f32,
        bottom: f32,
    }

    let input: Box<dyn Read> = if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    if input.take(MOST_BYTES_OF_BOXES + 1).read_to_end(&mut bytes)? as u64 > MOST_BYTES_OF_BOXES {
        return Err("it is larger than the limit of 16 MiB".into());
    }
    let text = str::from_utf8(&bytes).map_err(|_| "it is not UTF-8 text")?;
    let boxes: Vec<JsonBox> = serde_json::from_str(text.trim_start_matches('\u{FEFF}'))?;
    Ok(boxes.into_iter().map(|it| NamedBox::new(it.name, it.left, it.top, it.right, it.bottom)).collect())
}

/// Stands in for a screenshot.
fn sketch_layout(canvas: &mut dyn Canvas, screen: &Screen, boxes: &[NamedBox]) {
    canvas.fill_rect(screen.bounds(), Color::WHITE);
    for it in boxes {
        let [left, top, right, bottom] =
            [it.left, it.top, it.right, it.bottom].map(|dp| (dp * screen.metrics().scale()).round() as i32);
        let rect = Rect::new(left, top, right, bottom).intersection(screen.bounds());
        if !rect.is_empty() {
            canvas.fill_rect(rect, BOX_COLOR);
        }
    }
}

fn to_json(report: &Report) -> Value {
    let dp = |value: f32| (f64::from(value) * 1000.0).round() / 1000.0;
    let offence = |offence: &Offence| {
        let guide = offence.nearest.as_ref().map(|guide| {
            json!({
                "kind": guide.kind.to_string(),
                "position": offence.guide_position().map(dp),
                "file": guide.origin.as_ref().map(|origin| origin.file()),
                "line": guide.origin.as_ref().map(|origin| origin.line()),
            })
        });
        json!({
            "name": offence.subject.name,
            "edge": offence.edge.to_string(),
            "position": dp(offence.position()),
            "distance": offence.distance().map(dp),
            "guide": guide,
            "message": offence.to_string(),
        })
    };
    json!({
        "aligned": report.is_aligned(),
        "boxes_checked": report.boxes_checked(),
        "offences": report.offences().iter().map(offence).collect::<Vec<_>>(),
    })
}
