//! Loading a page at each size, and reading it.

use super::browser::Address;
use super::connection::Connection;
use super::found::{self, Edges, Found};
use super::tab::Tab;
use crate::args::{DpSize, WebArgs};
use crate::screenshot::check_size;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::sync::mpsc::Sender;
use url::Url;

#[derive(Clone)]
pub(crate) enum Boxes {
    None,
    /// Text, pictures and controls.
    Visible,
    Matching(String),
}

pub(super) struct Plan {
    pub(super) url: Url,
    pub(super) sizes: Vec<DpSize>,
    pub(super) scale: f32,
    pub(super) boxes: Boxes,
    pub(super) needs_picture: bool,
    pub(super) options: WebArgs,
}

pub(super) enum News {
    /// The next size, which has the whole timeout to itself.
    Begins,
    /// Completes "waiting for".
    WaitsFor(String),
    Saw(Box<Sight>),
    Failed(String),
    Done,
}

pub(super) struct Sight {
    pub(super) size: DpSize,
    pub(super) page: Page,
    pub(super) png: Option<Vec<u8>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Page {
    pub(super) visible: Edges,
    pub(super) grid: Edges,
    pub(super) is_rtl: bool,
    pub(super) frames: usize,
    pub(super) trees: Vec<Vec<Found>>,
}

pub(super) fn run(address: &Address, plan: &Plan, news: &Sender<News>) {
    // The listener may have given up.
    let tell = |it| drop(news.send(it));
    let visit_all = || {
        let mut connection = Connection::open(&address.socket())?;
        for &size in &plan.sizes {
            let mut tab = Tab::open(&mut connection)?;
            tell(News::Begins);
            let waits_for = |what: &str| tell(News::WaitsFor(format!("{what} at {}x{}", size.width, size.height)));
            tell(News::Saw(Box::new(visit(&mut tab, plan, size, &waits_for)?)));
            tab.close()?;
        }
        Ok(News::Done)
    };
    tell(visit_all().unwrap_or_else(News::Failed));
}

fn visit(tab: &mut Tab<'_>, plan: &Plan, size: DpSize, waits_for: &dyn Fn(&str)) -> Result<Sight, String> {
    let Plan { url, scale, boxes, options, .. } = plan;
    waits_for("the page to load");
    tab.set_screen(size.width, size.height, *scale)?;
    tab.navigate(url.as_str())?;
    let select = if let Boxes::Matching(selector) = boxes { Some(selector) } else { None };
    let request = json!({
        "select": select, "within": options.within, "waitFor": options.wait_for, "isFullPage": options.full_page,
        "needsBoxes": !matches!(boxes, Boxes::None),
    });
    // A page that sends the browser elsewhere starts the steps again.
    let page: Page = loop {
        waits_for("the page to load");
        let Some(()) = call(tab, "whenLoaded", &request)? else { continue };
        if let Some(selector) = &options.wait_for {
            waits_for(&format!("`{selector}` to show"));
            let Some(()) = call(tab, "whenShown", &request)? else { continue };
        }
        waits_for("the page to stop moving");
        if let Some(page) = call(tab, "whenSettled", &request)? {
            break page;
        }
    };
    let mut png = None;
    if plan.needs_picture {
        waits_for("the screenshot");
        let Edges { right, bottom, .. } = page.visible;
        check_size(f64::from(right * scale).round(), f64::from(bottom * scale).round())?;
        let encoded = tab.screenshot(options.full_page.then_some((right, bottom)))?;
        png = Some(BASE64_STANDARD.decode(encoded).map_err(|error| error.to_string())?);
    }
    Ok(Sight { size, page, png })
}

fn call<T: DeserializeOwned>(tab: &mut Tab<'_>, function: &str, request: &Value) -> Result<Option<T>, String> {
    let scripts = found::SCRIPTS.concat() + include_str!("page.js");
    tab.evaluate(&format!(
        "(async () => {{\n{scripts}\nreturn JSON.stringify(await {function}({request}) ?? null);\n}})()"
    ))
}
