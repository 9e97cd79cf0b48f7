//! A page at one size, as its script reads it, and the capture that is made of that.

use super::address::Address;
use super::found::{self, Edges, Found};
use super::tab::Clip;
use crate::args::{DpSize, SceneArgs};
use crate::failure::Failure;
use crate::screenshot::Screenshot;
use crate::sources::source::Capture;
use crate::surface::Surface;
use image::ImageReader;
use serde::Deserialize;
use std::io::Cursor;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Reading {
    /// Where the page ended.
    pub(super) address: String,
    /// What it is laid out in. On a phone, that is up to its viewport meta.
    pub(super) window: Window,
    visible: Edges,
    /// Where `visible` is, for a screenshot.
    pub(super) clip: Clip,
    grids: Vec<Edges>,
    is_rtl: bool,
    /// Its lines are vertical, and go on beyond the window's side.
    pub(super) runs_sideways: bool,
    pub(super) is_zoomed_out: bool,
    pub(super) is_moving: bool,
    pub(super) pending: Pending,
    /// It took away what scrolling drew.
    pub(super) has_lost_rows: bool,
    pub(super) frames: usize,
    trees: Vec<Vec<Found>>,
}

/// What its scripts may yet act on.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Pending {
    pub(super) timer: bool,
    /// One that has never fired, unlike a clock's.
    pub(super) new_timer: bool,
    pub(super) frame_loop: bool,
    pub(super) worker: bool,
}

#[derive(Deserialize)]
pub(super) struct Window {
    pub(super) width: f32,
    height: f32,
}

pub(super) struct Sight {
    pub(super) size: DpSize,
    pub(super) reading: Reading,
    pub(super) png: Option<Vec<u8>>,
}

impl Sight {
    pub(super) fn into_capture(self, address: &Address, scene: &SceneArgs) -> Result<Capture, Failure> {
        let Reading { window: Window { width, height }, visible, grids, trees, is_rtl, .. } = self.reading;
        let decode = |png| Screenshot::decode(ImageReader::new(Cursor::new(png)));
        let screenshot = self.png.map(decode).transpose();
        let screenshot = screenshot.map_err(|error| Failure::File(format!("cannot read the screenshot: {error}")))?;
        let size = if scene.web.mobile { DpSize { width, height } } else { self.size };
        let surface = Surface {
            name: Some(address.name.clone()),
            ended_at: address.departure(&self.reading.address),
            page: visible.into(),
            grids: grids.into_iter().map(Into::into).collect(),
            screenshot,
            ..Surface::new(size, scene.scale().unwrap_or(1.0), is_rtl || scene.rtl, scene)?
        };
        Ok(Capture { surface, trees: trees.into_iter().map(found::into_tree).collect() })
    }
}
