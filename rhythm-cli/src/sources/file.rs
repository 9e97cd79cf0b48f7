//! `--boxes`: tells a list from a dump, and puts either on a screen in dp.

use super::dump::{Dump, Platform, maestro, xml};
use super::list::{self, List, Tree};
use super::source::{Capture, Source};
use crate::args::{BoxUnit, DpSize, SceneArgs};
use crate::box_list::MOST_MEBIBYTES;
use crate::failure::{self, Failure};
use crate::streams;
use crate::surface::{self, Surface};
use rhythm_runtime::audit::{Area, NamedBox};
use std::path::Path;

const MOST_WARNINGS: usize = 10;

pub(crate) struct BoxFile<'a> {
    pub(crate) path: &'a Path,
    pub(crate) unit: Option<BoxUnit>,
}

impl Source for BoxFile<'_> {
    fn capture(&self, scene: &SceneArgs) -> Result<Vec<Capture>, Failure> {
        let unreadable = |cause| Failure::cannot("read the boxes in", self.path, cause);
        let warn = |warning: &str| failure::warn(format_args!("{}: {warning}", self.path.display()));
        let text = streams::read_text(self.path, MOST_MEBIBYTES).map_err(unreadable)?;
        let captures = match read(&text.content, warn).map_err(unreadable)? {
            Content::Dump(dump) => {
                let unit = if dump.platform == Platform::Android { BoxUnit::Px } else { BoxUnit::Dp };
                vec![in_dp(surface_of(&dump, scene)?, dump.boxes, unit)]
            }
            Content::List(list) => {
                list.warnings.iter().take(MOST_WARNINGS).for_each(|warning| warn(warning));
                self.captures_of(list.trees, scene)?
            }
        };
        if text.is_damaged {
            warn("some bytes are not valid text, and show in names as \u{FFFD}");
        }
        Ok(captures)
    }
}

impl BoxFile<'_> {
    fn captures_of(&self, trees: Vec<Tree>, scene: &SceneArgs) -> Result<Vec<Capture>, Failure> {
        let unit = self.unit.unwrap_or(BoxUnit::Dp);
        if trees.iter().any(|tree| tree.screen.is_some()) {
            return match unit {
                BoxUnit::Dp => list::captures(trees, scene),
                BoxUnit::Px => Err(Failure::Usage("`rhythm boxes` printed this list in dp: drop --boxes-unit".into())),
            };
        }
        if unit == BoxUnit::Px && scene.scale().is_none() && (scene.over.is_none() || scene.sizes.is_empty()) {
            return Err(Failure::Usage("--boxes-unit px needs --scale or --dpi".into()));
        }
        trees.into_iter().map(|tree| Ok(in_dp(Surface::from_options(scene)?, tree.boxes, unit))).collect()
    }
}

enum Content {
    Dump(Dump),
    List(List),
}

fn read(text: &str, warn: impl Fn(&str)) -> Result<Content, String> {
    let is_maestros = || maestro::is_dump(text);
    if xml::is_dump(text) && !is_maestros() {
        return xml::read(text, warn).map(Content::Dump);
    }
    // A list may have members like Maestro's beside its own.
    match list::read(text) {
        Ok(list) if list.trees.iter().any(|tree| !tree.boxes.is_empty()) => Ok(Content::List(list)),
        _ if is_maestros() => maestro::read(text).map(Content::Dump),
        list => list.map(Content::List),
    }
}

fn surface_of(dump: &Dump, scene: &SceneArgs) -> Result<Surface, Failure> {
    let (screenshot, given) = (surface::screenshot(scene)?, surface::one_size(scene)?);
    let picture = screenshot.as_ref().map(|it| (it.pixmap.width() as f32, it.pixmap.height() as f32));
    let (scale, units_to_a_dp) = match (dump.platform, scene.scale()) {
        (Platform::Android, Some(scale)) => (scale, scale),
        (Platform::Android, None) => {
            return Err(Failure::Usage(
                "an Android dump is in pixels and records no density: give --scale, or --dpi as `adb shell wm density` prints it"
                    .into(),
            ));
        }
        (Platform::Ios, scale) => (scale.or(picture.map(|(width, _)| width / dump.size.width)).unwrap_or(1.0), 1.0),
    };
    let mut size = DpSize { width: dump.size.width / units_to_a_dp, height: dump.size.height / units_to_a_dp };
    if dump.is_partial && given.is_none() {
        match picture {
            Some((width, height)) => size = DpSize { width: width / scale, height: height / scale },
            None => failure::warn(
                "the dump's window does not fill the screen, so its size is not the screen's: give --size",
            ),
        }
    }
    let size = given.unwrap_or(size);
    if let Some((width, _)) = picture.filter(|(width, _)| (width / scale - size.width).abs() > 1.0) {
        let wanted = (size.width * scale).round();
        return Err(Failure::Usage(format!(
            "the screenshot is {width} pixels wide, but the dump's screen is {wanted}"
        )));
    }
    Ok(Surface { screenshot, ..Surface::new(size, scale, scene.rtl, scene)? })
}

fn in_dp(surface: Surface, mut boxes: Vec<NamedBox>, unit: BoxUnit) -> Capture {
    let scale = if unit == BoxUnit::Px { surface.screen.metrics().scale() } else { 1.0 };
    let divide = |area: Area| Area::new(area.left / scale, area.top / scale, area.right / scale, area.bottom / scale);
    for it in &mut boxes {
        Area { left: it.left, top: it.top, right: it.right, bottom: it.bottom } = divide(it.area());
        (it.baseline, it.clip) = (it.baseline.map(|y| y / scale), it.clip.map(divide));
    }
    Capture { surface, trees: vec![boxes] }
}
