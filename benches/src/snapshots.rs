//! How a layout snapshot's cost grows with the page.

use crate::Result;
use crate::memory::peak;
use crate::timing::compare;
use rhythm_runtime::audit::{Capture, Kind, NamedBox, Screen};

const WIDTH: f32 = 1280.0;

pub(crate) fn run() -> Result {
    scale("siblings", |count| cards(count, count), 2_000)?;
    scale("nested by fours", |count| cards(count, 4), 2_000)?;
    scale("nested in one line", |count| cards(count, 1), 200)
}

fn scale(shape: &str, page: fn(usize) -> Vec<NamedBox>, count: usize) -> Result {
    let folder = tempfile::tempdir()?;
    let check = |count: usize| -> Result<_> {
        let (boxes, path) = (page(count), folder.path().join(format!("{count}.layout")));
        let capture = Capture::new(&Screen::new(WIDTH, boxes[0].area().bottom, 1.0), boxes);
        capture.accept_layout(&path)?;
        let check = move || capture.compare_with_layout(&path);
        let (report, bytes) = peak(&check);
        report?.assert_aligned();
        Ok((check, bytes))
    };
    let ((long, most), (short, least)) = (check(10 * count)?, check(count)?);
    compare(&format!("Snapshot of {} boxes, {shape}", 10 * count), || drop(long()), || drop(short()));
    println!(
        "  at its peak {} KiB against {} KiB: {:.2} × the memory",
        most / 1024,
        least / 1024,
        most as f64 / least as f64
    );
    Ok(())
}

/// `count` boxes in one column. Each card has `children` boxes in it, and the innermost are text.
fn cards(count: usize, children: usize) -> Vec<NamedBox> {
    let parent_of = |index: usize| (index - 1) / children;
    let mut heights = vec![20.0; count];
    for index in (1..count).rev() {
        heights[parent_of(index)] += heights[index] + 8.0;
    }
    let (mut boxes, mut next_tops) = (Vec::new(), vec![0.0; count]);
    for (index, height) in heights.into_iter().enumerate() {
        let parent = (index > 0).then(|| parent_of(index));
        let top = parent.map_or(0.0, |it| next_tops[it]);
        next_tops[index] = top + 8.0;
        let (kind, key) = if index * children + 1 < count { (Kind::Surface, "card") } else { (Kind::Text, "label") };
        let mut placed = NamedBox::new(key, 0.0, top, WIDTH, top + height).with_kind(kind).with_key(key);
        if let Some(parent) = parent {
            next_tops[parent] += height + 8.0;
            placed = placed.with_parent(parent);
        }
        boxes.push(placed);
    }
    boxes
}
