//! A run of lines that stays put becomes one quad with a thin texture, since egui scans and copies every vertex.

use super::{egui, id};
use crate::Stripes;
use crate::geometry::Span;
use egui::{Color32, ColorImage, Context, TextureHandle, TextureId, TextureOptions};
use std::sync::{Arc, Mutex, PoisonError};
use std::vec::Vec;

/// Fewer are cheaper as they are than as a draw call of their own.
const FEWEST_LINES: usize = 16;
const MOST_KEPT: usize = 32;

/// The runs that were drawn last, the latest at the end.
#[derive(Clone, Default)]
struct Recent(Arc<Mutex<Vec<Entry>>>);

struct Entry {
    stripes: Stripes,
    first_frame: u64,
    /// Made when it is seen in a later frame, so that scrolling uploads nothing.
    texture: Option<TextureHandle>,
}

/// A texel for each pixel along the run's area: white under a line, and clear elsewhere.
pub(super) fn stencil_for(context: &Context, stripes: &Stripes) -> Option<TextureId> {
    if stripes.rects().len() < FEWEST_LINES || stripes.may_overlap() {
        return None;
    }
    let recent: Recent = context.data_mut(|data| data.get_temp_mut_or_default::<Recent>(id("rhythm stencils")).clone());
    let mut recent = recent.0.lock().unwrap_or_else(PoisonError::into_inner);
    let seen = recent.iter().position(|entry| entry.stripes == *stripes).map(|index| recent.remove(index));
    let mut entry =
        seen.unwrap_or_else(|| Entry { stripes: *stripes, first_frame: context.cumulative_frame_nr(), texture: None });
    if entry.texture.is_none() && entry.first_frame != context.cumulative_frame_nr() {
        entry.texture = upload(context, stripes);
    }
    if recent.len() == MOST_KEPT {
        recent.remove(0);
    }
    recent.push_mut(entry).texture.as_ref().map(TextureHandle::id)
}

fn upload(context: &Context, stripes: &Stripes) -> Option<TextureHandle> {
    let whole = stripes.area.span(stripes.axis());
    let length =
        usize::try_from(whole.extent()).ok().filter(|&it| it <= context.input(|input| input.max_texture_side))?;
    let mut texels = std::vec![Color32::TRANSPARENT; length];
    for Span { start, end } in stripes.rects().map(|rect| rect.span(stripes.axis()).moved(-whole.start)) {
        texels[start as usize..end as usize].fill(Color32::WHITE);
    }
    Some(context.load_texture("rhythm stencil", ColorImage::new([length, 1], texels), TextureOptions::NEAREST))
}
