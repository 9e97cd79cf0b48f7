//! The screen that an overlay is drawn for: its size, its metrics, and perhaps a screenshot.

use crate::args::{DpSize, SceneArgs};
use crate::failure::Failure;
use crate::screenshot::{Screenshot, shrink_to_fit};
use rhythm_runtime::audit::{Area, Screen};
use rhythm_runtime::{Canvas, Metrics, Overlay};

/// With no picture, only the guides cost anything. Beyond this a fine grid would have more than a draw call lists.
const LONGEST_SIDE: f32 = 1_000_000.0;

pub(crate) struct Surface {
    /// Which page of the app it is: `--name`, or a web page's path.
    pub(crate) name: Option<String>,
    /// Where a web page ended, if that is not the address that was asked for.
    pub(crate) ended_at: Option<String>,
    pub(crate) screen: Screen,
    /// What can be seen: the screen, or a whole web page.
    pub(crate) page: Area,
    /// Where the overlay lies: once, or on each element that `--within` matches.
    pub(crate) grids: Vec<Area>,
    pub(crate) screenshot: Option<Screenshot>,
}

impl Surface {
    /// As `--size`, `--scale` and `--over` say.
    pub(crate) fn from_options(scene: &SceneArgs) -> Result<Self, Failure> {
        let screenshot = screenshot(scene)?;
        let (size, scale) = match (&screenshot, one_size(scene)?) {
            (Some(screenshot), size) => fit(screenshot, size, scene.scale())?,
            (None, Some(size)) => (size, scene.scale().unwrap_or(1.0)),
            (None, None) => return Err(Failure::Usage("give --size, --over or --url".into())),
        };
        Ok(Self { screenshot, ..Self::new(size, scale, scene.rtl, scene)? })
    }

    pub(crate) fn new(size: DpSize, scale: f32, is_rtl: bool, scene: &SceneArgs) -> Result<Self, Failure> {
        let (width, height) = ((size.width * scale).round(), (size.height * scale).round());
        if width.min(height) < 1.0 {
            return Err(Failure::Usage("the size is less than one pixel".into()));
        }
        if width.max(height) > LONGEST_SIDE {
            return Err(Failure::Usage(format!("{width}x{height} pixels is too large: the limit is a million a side")));
        }
        let metrics = Metrics::new(scale).with_font_scale(scene.font_scale).with_rtl(is_rtl);
        let (screen, page) =
            (Screen::new(size.width, size.height, scale), Area::new(0.0, 0.0, size.width, size.height));
        Ok(Self {
            name: None,
            ended_at: None,
            screen: screen.with_metrics(metrics),
            page,
            grids: vec![page],
            screenshot: None,
        })
    }

    /// The size of what its picture shows, in the screen's pixels.
    pub(crate) fn pixels(&self) -> (u32, u32) {
        self.screenshot.as_ref().filter(|_| !self.is_shrunk()).map_or(self.pixels_of_page(), Screenshot::size)
    }

    /// Whether its screenshot has fewer pixels than that, which would have been too many.
    pub(crate) fn is_shrunk(&self) -> bool {
        let (width, height) = self.pixels_of_page();
        self.screenshot.is_some() && shrink_to_fit(width.into(), height.into()) < 1.0
    }

    fn pixels_of_page(&self) -> (u32, u32) {
        let page = self.page.to_pixels(&self.screen);
        (page.width().unsigned_abs(), page.height().unsigned_abs())
    }

    pub(crate) fn draw_grid(&self, overlay: &Overlay, canvas: &mut dyn Canvas) {
        for grid in &self.grids {
            overlay.draw(canvas, grid.to_pixels(&self.screen), self.screen.metrics());
        }
    }
}

pub(crate) fn one_size(scene: &SceneArgs) -> Result<Option<DpSize>, Failure> {
    match scene.sizes[..] {
        [] | [_] => Ok(scene.sizes.first().copied()),
        _ => Err(Failure::Usage("only --url takes --size more than once".into())),
    }
}

pub(crate) fn screenshot(scene: &SceneArgs) -> Result<Option<Screenshot>, Failure> {
    let open = |path| Screenshot::open(path).map_err(|error| Failure::cannot("read", path, error));
    scene.over.as_deref().map(open).transpose()
}

/// The screenshot's size in dp, and its scale. It may be taller than `size`, which often leaves out the system's bars.
fn fit(screenshot: &Screenshot, size: Option<DpSize>, scale: Option<f32>) -> Result<(DpSize, f32), Failure> {
    let (width, height) = (screenshot.pixmap.width() as f32, screenshot.pixmap.height() as f32);
    let scale = scale.or(size.map(|size| width / size.width)).unwrap_or(1.0);
    let actual = DpSize { width: width / scale, height: height / scale };
    // Sizes in dp are usually quoted rounded, which on a tall screen adds up to a little more than one.
    match size.filter(|size| (size.width - actual.width).abs() > 1.0 || size.height - actual.height > 2.0) {
        None => Ok((actual, scale)),
        Some(size) => Err(Failure::Usage(format!(
            "the screenshot is {width}x{height} pixels, which at scale {scale} is {:.0}x{:.0} dp, not {}x{}: give --scale alone",
            actual.width, actual.height, size.width, size.height
        ))),
    }
}
