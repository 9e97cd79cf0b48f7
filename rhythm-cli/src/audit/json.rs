//! The report as data. A key beyond the first three is there only when it has something to say.

use rhythm_runtime::audit::{Change, Comparison, Difference, Finding, Offence, Report, Screen, SetAside};
use serde_json::{Value, json};

pub(super) fn report(report: &Report, known: Option<&Comparison>, names_screens: bool, has_findings: bool) -> Value {
    let placed = |mut value: Value, screen: &Screen| {
        if names_screens {
            let (width, height, scale) = (dp(screen.width()), dp(screen.height()), dp(screen.metrics().scale()));
            value["screen"] = json!({ "width": width, "height": height, "scale": scale });
        }
        value
    };
    let offences: Vec<_> = report.offences().iter().map(|it| placed(offence(it), &it.screen)).collect();
    let mut value =
        json!({ "aligned": report.is_aligned(), "boxes_checked": report.boxes_checked(), "offences": offences });
    if !report.set_aside().is_empty() {
        let entry =
            |it: &SetAside| placed(json!({ "name": it.subject.name, "reason": it.reason.to_string() }), &it.screen);
        value["set_aside"] = report.set_aside().iter().map(entry).collect();
    }
    if report.boxes_compared() > 0 || !report.changes().is_empty() {
        value["boxes_compared"] = json!(report.boxes_compared());
        value["changes"] = report.changes().iter().map(|it| placed(change(it), &it.screen)).collect();
    }
    if !report.layout_notes().is_empty() {
        value["layout_notes"] = json!(report.layout_notes());
    }
    if has_findings {
        value["findings"] = report.findings().iter().map(finding).collect();
    }
    if let Some(Comparison { known, stale, .. }) = known {
        (value["known"], value["stale"]) = (json!(known), json!(stale));
    }
    value
}

fn offence(offence: &Offence) -> Value {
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
}

fn finding(finding: &Finding<'_>) -> Value {
    let first = finding.offences()[0];
    json!({
        "edge": first.edge.to_string(),
        "distance": first.distance().map(dp),
        "names": finding.offences().iter().map(|it| &it.subject.name).collect::<Vec<_>>(),
        "message": finding.to_string(),
    })
}

fn change(change: &Change) -> Value {
    let difference = |it: &Difference| {
        let areas: Vec<_> = it.areas().iter().map(|it| [it.left, it.top, it.right, it.bottom].map(dp)).collect();
        json!({ "what": it.what(), "now": it.now().map(dp), "was": it.was().map(dp), "areas": areas })
    };
    json!({
        "key": change.key,
        "page": change.page,
        "names": change.names,
        "differences": change.differences.iter().map(difference).collect::<Vec<_>>(),
        "message": change.to_string(),
    })
}

fn dp(value: f32) -> f64 {
    (f64::from(value) * 1000.0).round() / 1000.0
}
