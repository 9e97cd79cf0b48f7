//! The report as data. A key beyond the first three is there only when it has something to say.

use crate::failure::Failure;
use crate::streams;
use rhythm_runtime::audit::{
    Area, Change, Comparison, Difference, Finding, OffScale, Offence, Report, Screen, SetAside,
};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, BufWriter, Write};

/// The value of one of the report's keys.
pub(super) enum Field<'a> {
    Whole(Value),
    /// Its length, and what makes an item. They are made as they are printed: all at once they can take gigabytes.
    List(usize, Box<dyn Fn(usize) -> Value + 'a>),
}

pub(super) type Fields<'a> = BTreeMap<&'static str, Field<'a>>;

pub(super) fn report<'a>(
    report: &'a Report,
    known: Option<&'a Comparison>,
    names_screens: bool,
    has_findings: bool,
) -> Fields<'a> {
    let placed = move |mut value: Value, screen: &Screen, page: &Option<String>| {
        if names_screens {
            let (width, height, scale) = (dp(screen.width()), dp(screen.height()), dp(screen.metrics().scale()));
            value["screen"] = json!({ "width": width, "height": height, "scale": scale });
        }
        if let Some(page) = page {
            value["page"] = json!(page);
        }
        value
    };
    let mut fields = Fields::from([
        ("aligned", Field::Whole(json!(report.is_aligned()))),
        ("boxes_checked", Field::Whole(json!(report.boxes_checked()))),
        ("offences", Field::list(report.offences(), move |it| placed(offence(it), &it.screen, &it.page))),
    ]);
    if !report.off_scale().is_empty() {
        fields.insert(
            "off_scale",
            Field::list(report.off_scale(), move |it| placed(off_scale(it), &it.screen, &it.page)),
        );
    }
    if !report.set_aside().is_empty() {
        let entry = |it: &SetAside| json!({ "name": it.subject.name, "reason": it.reason.to_string() });
        fields.insert("set_aside", Field::list(report.set_aside(), move |it| placed(entry(it), &it.screen, &it.page)));
    }
    if report.boxes_compared() > 0 || !report.changes().is_empty() {
        fields.insert("boxes_compared", Field::Whole(json!(report.boxes_compared())));
        fields.insert("changes", Field::list(report.changes(), move |it| placed(change(it), &it.screen, &it.page)));
    }
    if !report.layout_notes().is_empty() {
        fields.insert("layout_notes", Field::Whole(json!(report.layout_notes())));
    }
    if !report.warnings().is_empty() {
        fields.insert("warnings", Field::list(report.warnings(), |it| json!(it.to_string())));
    }
    if has_findings {
        fields.insert("findings", Field::list(report.findings(), finding));
    }
    if let Some(Comparison { known, stale, .. }) = known {
        fields.extend([("known", Field::Whole(json!(known))), ("stale", Field::list(stale, |it: &String| json!(it)))]);
    }
    fields
}

/// From each page that sent the browser elsewhere, and the address where it ended.
pub(super) fn redirects(pages: &BTreeSet<(&str, &str)>) -> Option<(&'static str, Field<'static>)> {
    let entries = pages.iter().map(|(page, address)| json!({ "page": page, "ended_at": address }));
    (!pages.is_empty()).then(|| ("redirects", Field::Whole(entries.collect())))
}

pub(super) fn print(fields: &Fields<'_>) -> Result<(), Failure> {
    let mut output = BufWriter::with_capacity(1 << 16, Stdout);
    let written = serde_json::to_writer_pretty(&mut output, fields).map_err(io::Error::from);
    written.and_then(|()| writeln!(output)).and_then(|()| output.flush()).map_err(|it| Failure::File(it.to_string()))
}

impl<'a> Field<'a> {
    pub(super) fn list<T>(items: impl AsRef<[T]> + 'a, value_of: impl Fn(&T) -> Value + 'a) -> Self {
        Self::List(items.as_ref().len(), Box::new(move |index| value_of(&items.as_ref()[index])))
    }
}

impl Serialize for Field<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Whole(value) => value.serialize(serializer),
            Self::List(length, item) => serializer.collect_seq((0..*length).map(item)),
        }
    }
}

struct Stdout;

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        streams::print_bytes(bytes).map(|()| bytes.len()).map_err(|failure| io::Error::other(failure.to_string()))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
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

fn off_scale(finding: &OffScale) -> Value {
    let nearest: Vec<_> = finding.nearest.iter().map(|it| json!({ "value": dp(it.value), "name": it.name })).collect();
    json!({
        "sort": finding.sort,
        "what": finding.what(),
        "value": dp(finding.value),
        "nearest": nearest,
        "names": finding.names(),
        "areas": finding.areas().map(edges).collect::<Vec<_>>(),
        "file": finding.origin.as_ref().map(|origin| origin.file()),
        "line": finding.origin.as_ref().map(|origin| origin.line()),
        "message": finding.to_string(),
    })
}

fn change(change: &Change) -> Value {
    let difference = |it: &Difference| {
        let areas: Vec<_> = it.areas().map(edges).collect();
        json!({ "what": it.what(), "now": it.now().map(dp), "was": it.was().map(dp), "areas": areas })
    };
    json!({
        "key": change.key,
        "names": change.names,
        "differences": change.differences.iter().map(difference).collect::<Vec<_>>(),
        "message": change.to_string(),
    })
}

fn edges(area: Area) -> [f64; 4] {
    [area.left, area.top, area.right, area.bottom].map(dp)
}

fn dp(value: f32) -> f64 {
    (f64::from(value) * 1000.0).round() / 1000.0
}
