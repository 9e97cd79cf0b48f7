//! How an audit's cost grows with the page.

use crate::Result;
use crate::timing::compare;
use rhythm_runtime::Overlay;
use rhythm_runtime::audit::{Audit, NamedBox, Screen};
use std::hint::black_box;

static GRID: Overlay = rhythm_macros::overlay!(
    "grid-lines step=4dp from=top\nrows count=auto height=48dp\n columns count=12 gutter=16dp\n  fill"
);

pub(crate) fn run() -> Result {
    let page = |count: u16| {
        let place = |index: u16| {
            let (left, top) = (f32::from(index % 12) * 108.0, f32::from(index) * 1.5);
            NamedBox::new(format!("box {index}"), left, top, left + 92.0, top + 20.0)
        };
        let (screen, boxes) =
            (Screen::new(1280.0, f32::from(count) * 1.5, 1.0), (0..count).map(place).collect::<Vec<_>>());
        move || Audit::new(&GRID).check(&screen, &boxes).map(|report| black_box(report).boxes_checked())
    };
    let (long, short) = (page(20_000), page(2_000));
    println!("The pages have {} and {} boxes.", long()?, short()?);
    compare("Audit of ten times the boxes and guides", || drop(long()), || drop(short()));
    crate::snapshots::run()
}
