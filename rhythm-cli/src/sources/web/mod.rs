//! `--url`: pages as a real browser lays them out.

mod address;
mod browser;
mod clock;
mod connection;
mod credentials;
mod events;
mod found;
mod interrupt;
mod launch;
mod plan;
mod programs;
mod reading;
mod tab;
mod traffic;
mod visit;
mod wire;

use super::source::{Capture, Source};
use crate::args::{DpSize, SceneArgs};
use crate::failure::{self, Failure, printable};
use crate::surface::Surface;
use address::Address;
pub(crate) use address::page_file;
use connection::Stop;
use launch::Launched;
pub(crate) use plan::Boxes;
use plan::Plan;
use std::collections::HashSet;

const DESKTOP_SIZE: DpSize = DpSize { width: 1280.0, height: 800.0 };
const PHONE_SIZE: DpSize = DpSize { width: 390.0, height: 844.0 };

/// Every `--url`, in one browser.
pub(crate) struct WebPages {
    pub(crate) boxes: Boxes,
    pub(crate) needs_picture: bool,
}

impl Source for WebPages {
    fn capture(&self, scene: &SceneArgs) -> Result<Vec<Capture>, Failure> {
        let (sizes, addresses) = (sizes(scene)?, Address::all(&scene.web.urls)?);
        let plan = Plan::new(&scene.web, scene.scale().unwrap_or(1.0), &self.boxes, self.needs_picture)?;
        let _deferred = interrupt::defer();
        let mut browser = launch::launch(&scene.web, addresses.len() * sizes.len())?;
        let mut captures = Vec::new();
        for address in &addresses {
            captures.extend(capture_page(&mut browser, &plan, address, &sizes, scene)?);
        }
        Ok(captures)
    }
}

fn sizes(scene: &SceneArgs) -> Result<Vec<DpSize>, Failure> {
    let default = if scene.web.mobile { PHONE_SIZE } else { DESKTOP_SIZE };
    let sizes = if scene.sizes.is_empty() { vec![default] } else { scene.sizes.clone() };
    for size in &sizes {
        if size.width.fract() != 0.0 || size.height.fract() != 0.0 {
            return Err(Failure::Usage("a browser's window is a whole number of CSS pixels wide and high".into()));
        }
        Surface::new(*size, scene.scale().unwrap_or(1.0), false, scene)?;
    }
    Ok(sizes)
}

fn capture_page(
    browser: &mut Launched,
    plan: &Plan<'_>,
    address: &Address,
    sizes: &[DpSize],
    scene: &SceneArgs,
) -> Result<Vec<Capture>, Failure> {
    let (shown, mut said) = (printable(&address.shown), HashSet::new());
    let capture = |size: &DpSize| {
        let (sight, mut warnings) = visit::run(browser, plan, &address.url, *size).map_err(|stop| {
            let place = if sizes.len() > 1 { format!(" at {}x{}", size.width, size.height) } else { String::new() };
            let cause = match stop {
                Stop::Interrupted => return Failure::Interrupted,
                Stop::PageLeft => "the browser left the page",
                Stop::Failed(ref cause) => cause,
            };
            Failure::File(format!("cannot load `{shown}`{place}: {}", printable(cause)))
        })?;
        let capture = sight.into_capture(address, scene)?;
        warnings.extend(capture.surface.ended_at.iter().map(|end| format!("the page ended at `{end}`")));
        if capture.surface.is_shrunk() {
            warnings.push("its picture is shrunk, to fit the limit on a picture's size".into());
        }
        for warning in warnings.into_iter().filter(|it| said.insert(it.clone())) {
            failure::warn(format_args!("`{shown}`: {}", printable(&warning)));
        }
        Ok(capture)
    };
    sizes.iter().map(capture).collect()
}
