//! `--url`: a page as a real browser lays it out.

mod browser;
mod connection;
mod found;
mod interrupt;
mod tab;
mod visit;

use super::source::{Capture, Source};
use crate::args::{DpSize, SceneArgs};
use crate::failure::{self, Failure, printable};
use crate::screenshot::Screenshot;
use crate::surface::Surface;
use browser::Browser;
use image::ImageReader;
use indicatif::ProgressBar;
use std::io::Cursor;
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};
use url::Url;
pub(crate) use visit::Boxes;
use visit::{News, Plan, Sight};

const DEFAULT_SIZE: DpSize = DpSize { width: 1280.0, height: 800.0 };
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

/// Starting the browser is not the page's fault, and takes long on a busy machine.
const LEAST_TIME_TO_START: Duration = Duration::from_secs(30);

pub(crate) struct WebPage<'a> {
    pub(crate) url: &'a str,
    pub(crate) boxes: Boxes,
    pub(crate) needs_picture: bool,
}

impl Source for WebPage<'_> {
    fn capture(&self, scene: &SceneArgs) -> Result<Vec<Capture>, Failure> {
        let sizes = if scene.sizes.is_empty() { vec![DEFAULT_SIZE] } else { scene.sizes.clone() };
        let scale = scene.scale().unwrap_or(1.0);
        for size in &sizes {
            if size.width.fract() != 0.0 || size.height.fract() != 0.0 {
                return Err(Failure::Usage("a browser's window is a whole number of CSS pixels wide and high".into()));
            }
            Surface::new(*size, scale, false, scene)?;
        }
        let (url, options) = (address(self.url)?, scene.web.clone());
        let plan = Plan { url, sizes, scale, boxes: self.boxes.clone(), needs_picture: self.needs_picture, options };

        let _deferred = interrupt::defer();
        let mut browser = Browser::start(scene.web.browser.as_deref())?;
        let (address, (sender, news)) = (browser.address(), channel());
        // A call into the browser can block for long, so this thread only watches.
        std::thread::spawn(move || visit::run(&address, &plan, &sender));
        let sights = self.follow(&news, &mut browser, scene.web.timeout)?;
        if sights.iter().any(|sight| sight.page.frames > 0) && !matches!(self.boxes, Boxes::None) {
            failure::warn("the page has frames. Each is one box: to check what is inside, give its own address");
        }
        sights.into_iter().map(|sight| capture_of(sight, scale, scene)).collect()
    }
}

impl WebPage<'_> {
    fn follow(&self, news: &Receiver<News>, browser: &mut Browser, timeout: Duration) -> Result<Vec<Sight>, Failure> {
        let failed = |cause: String| Failure::File(format!("cannot load `{}`: {}", self.url, printable(&cause)));
        // It draws only on a terminal, and clears itself when it is dropped.
        let progress = ProgressBar::new_spinner().with_finish(indicatif::ProgressFinish::AndClear);
        let (mut sights, mut step) = (Vec::new(), String::from("the browser to start"));
        let (mut start, mut allowed) = (Instant::now(), timeout.max(LEAST_TIME_TO_START));
        loop {
            progress.set_message(format!("waiting for {step}"));
            progress.tick();
            let next = news.recv_timeout(BETWEEN_LOOKS);
            if interrupt::has_come() {
                return Err(Failure::Interrupted);
            }
            match next {
                Ok(News::Begins) => (start, allowed) = (Instant::now(), timeout),
                Ok(News::WaitsFor(next)) => step = next,
                Ok(News::Saw(sight)) => sights.push(*sight),
                Ok(News::Done) => return Ok(sights),
                Ok(News::Failed(cause)) => return Err(failed(browser.cause_of_death(BETWEEN_LOOKS).unwrap_or(cause))),
                Err(_) => {}
            }
            if let Some(cause) = browser.cause_of_death(Duration::ZERO) {
                return Err(failed(cause));
            }
            if start.elapsed() > allowed {
                let seconds = allowed.as_secs_f32();
                return Err(failed(format!(
                    "gave up after {seconds} s of waiting for {step}; --timeout allows longer"
                )));
            }
        }
    }
}

fn address(given: &str) -> Result<Url, Failure> {
    let (path, fragment) = given.split_once('#').filter(|_| !Path::new(given).exists()).unwrap_or((given, ""));
    let (path, query) = path.split_once('?').filter(|_| !Path::new(path).exists()).unwrap_or((path, ""));
    if let Ok(path) = std::path::absolute(path).and_then(|path| path.metadata().map(|_| path)) {
        let path = if path.is_dir() { path.join("index.html") } else { path };
        if let Ok(mut url) = Url::from_file_path(path) {
            url.set_query(Some(query).filter(|it| !it.is_empty()));
            url.set_fragment(Some(fragment).filter(|it| !it.is_empty()));
            return Ok(url);
        }
    }
    let is_local = ["localhost", "127.0.0.1", "[::1]"].contains(
        &given.split('/').next().unwrap_or_default().trim_end_matches(char::is_numeric).trim_end_matches(':'),
    );
    match Url::parse(&if is_local { format!("http://{given}") } else { given.into() }) {
        Ok(url) if ["http", "https", "file", "data"].contains(&url.scheme()) => Ok(url),
        _ => Err(Failure::File(format!("there is no file `{given}`, and an address starts with http:// or https://"))),
    }
}

fn capture_of(Sight { size, page, png }: Sight, scale: f32, scene: &SceneArgs) -> Result<Capture, Failure> {
    let decode = |png| Screenshot::decode(ImageReader::new(Cursor::new(png)));
    let screenshot =
        png.map(decode).transpose().map_err(|error| Failure::File(format!("cannot read the screenshot: {error}")))?;
    let screen = Surface::new(size, scale, page.is_rtl || scene.rtl, scene)?.screen;
    let surface = Surface { name: None, screen, page: page.visible.into(), grids: vec![page.grid.into()], screenshot };
    Ok(Capture { surface, trees: page.trees.into_iter().map(found::into_tree).collect() })
}
