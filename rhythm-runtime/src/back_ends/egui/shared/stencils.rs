//! A run of lines becomes a quad with a thin texture, since egui scans and copies every vertex.
//!
//! The texture is a stretch of the lines' pattern, counted from line 0: white under a line, and clear elsewhere. So it
//! serves wherever the lines are, and scrolling only moves the quad along it.

use super::{egui, id};
use crate::geometry::{Span, Steps};
use crate::{Rect, Stripes};
use egui::{Color32, ColorImage, Context, TextureHandle, TextureId, TextureOptions};
use std::sync::{Arc, Mutex, PoisonError};
use std::vec::Vec;

/// Fewer are cheaper as they are than as a draw call of their own.
const FEWEST_LINES: usize = 16;
const MOST_KEPT: usize = 32;

/// In texels. The pattern goes on from row to row, as every GPU takes a texture this wide, and some no wider.
const ROW: i64 = 2048;
const ROWS: i64 = 4;
const PAGE: i64 = ROW * ROWS;

/// A part of a run that lies in one row of a texture.
pub(super) struct Patch {
    pub(super) rect: Rect,
    pub(super) texture_id: TextureId,
    /// At the rectangle's start and end, on the run's axis.
    pub(super) u: [f32; 2],
    pub(super) v: f32,
}

/// What one texture shows.
#[derive(Clone, Copy, PartialEq)]
struct Page {
    steps: Steps,
    thickness: i64,
    number: i64,
}

/// The pages that were wanted last, the latest at the end.
#[derive(Clone, Default)]
struct Recent(Arc<Mutex<Vec<Entry>>>);

struct Entry {
    page: Page,
    first_frame: u64,
    /// Made when it is wanted in a later frame, so that zooming uploads nothing.
    texture: Option<TextureHandle>,
}

/// `None` if the lines are better drawn one by one.
pub(super) fn patches_of(context: &Context, stripes: &Stripes) -> Option<Vec<Patch>> {
    let (&Stripes { axis, covers, steps, .. }, hull) = (stripes, stripes.hull()?);
    let whole = hull.span(axis);
    if stripes.rects().len() < FEWEST_LINES || stripes.may_overlap() || whole.extent() > PAGE {
        return None;
    }
    // Between pixels and places in the pattern, which runs the way that the lines do.
    let (origin, sign) = if steps.is_forward() { (covers.start, 1) } else { (covers.end, -1) };
    let places = ordered([whole.start, whole.end].map(|pixel| (pixel - origin) * sign));
    let patch = |row: i64| {
        let texture_id = texture_of(context, Page { steps, thickness: covers.extent(), number: row / ROWS })?;
        let part = places.intersection(Span::starting_at(row * ROW, ROW));
        let pixels = ordered([part.start, part.end].map(|place| origin + place * sign));
        let u = [pixels.start, pixels.end].map(|pixel| ((pixel - origin) * sign - row * ROW) as f32 / ROW as f32);
        Some(Patch { rect: hull.with_span(axis, pixels), texture_id, u, v: ((row % ROWS) as f32 + 0.5) / ROWS as f32 })
    };
    (places.start / ROW..=(places.end - 1) / ROW).map(patch).collect()
}

fn ordered([a, b]: [i64; 2]) -> Span {
    Span::new(a.min(b), a.max(b))
}

fn texture_of(context: &Context, page: Page) -> Option<TextureId> {
    let recent: Recent = context.data_mut(|data| data.get_temp_mut_or_default::<Recent>(id("rhythm stencils")).clone());
    let mut recent = recent.0.lock().unwrap_or_else(PoisonError::into_inner);
    let seen = recent.iter().position(|entry| entry.page == page).map(|index| recent.remove(index));
    let mut entry = seen.unwrap_or_else(|| Entry { page, first_frame: context.cumulative_frame_nr(), texture: None });
    if entry.texture.is_none() && entry.first_frame != context.cumulative_frame_nr() {
        entry.texture = upload(context, page);
    }
    if recent.len() == MOST_KEPT {
        recent.remove(0);
    }
    recent.push_mut(entry).texture.as_ref().map(TextureHandle::id)
}

fn upload(context: &Context, Page { steps, thickness, number }: Page) -> Option<TextureHandle> {
    if context.input(|input| input.max_texture_side) < ROW as usize {
        return None;
    }
    let (page, mut texels) = (Span::starting_at(number * PAGE, PAGE), std::vec![Color32::TRANSPARENT; PAGE as usize]);
    for index in steps.first_to_reach(page.start - thickness + 1)..steps.first_to_reach(page.end) {
        let line = Span::starting_at(steps.offset(index).abs(), thickness).intersection(page).moved(-page.start);
        texels[line.start as usize..line.end as usize].fill(Color32::WHITE);
    }
    let image = ColorImage::new([ROW as usize, ROWS as usize], texels);
    Some(context.load_texture("rhythm stencil", image, TextureOptions::NEAREST))
}
