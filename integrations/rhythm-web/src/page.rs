//! The page's boxes, as the command's own scripts find them.

use crate::found::{self, Found};
use crate::placement::Placement;
use js_sys::{Array, Function};
use rhythm_runtime::audit::{Area, Screen, View};
use rhythm_runtime::measure::Scene;
use rhythm_runtime::{Overlay, OverlayGroup, Rect};
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// The overlays' canvases are beside the body, and so in no tree.
const ENTRY: &str = "return JSON.stringify(collect({
    select: null, grids: targets.map((it) => it ?? ownDocument.body), moving: new Set(),
}).trees)";

thread_local! {
    static SITES: RefCell<Vec<Weak<Site>>> = RefCell::default();
}

/// Where one mounted overlay lies.
pub(crate) struct Site {
    /// `None` for the whole page.
    pub(crate) target: Option<Element>,
    pub(crate) group: OverlayGroup,
    pub(crate) placement: Cell<Option<Placement>>,
}

impl Site {
    pub(crate) fn new(target: Option<Element>, group: OverlayGroup) -> Rc<Self> {
        let site = Rc::new(Self { target, group, placement: Cell::new(None) });
        SITES.with_borrow_mut(|sites| {
            sites.retain(|it| it.strong_count() > 0);
            sites.push(Rc::downgrade(&site));
        });
        site
    }

    /// One overlay measures for all: the last that is asked to, as its canvas is on top.
    pub(crate) fn measures(self: &Rc<Self>) -> bool {
        self.group.is_measuring()
            && sites().iter().rfind(|it| it.group.is_measuring()).is_some_and(|it| Rc::ptr_eq(it, self))
    }
}

fn sites() -> Vec<Rc<Site>> {
    SITES.with_borrow(|sites| sites.iter().filter_map(Weak::upgrade).collect())
}

pub(crate) struct Collector(Result<Function, String>);

impl Collector {
    /// A page's content security policy may forbid compiling it.
    pub(crate) fn new() -> Self {
        let parts = Array::of2(&"targets".into(), &(found::SCRIPTS.concat() + ENTRY).into());
        let compile = js_sys::Reflect::get(&js_sys::global(), &"Function".into()).map(Function::unchecked_from_js);
        let function = compile.and_then(|compile: Function| js_sys::Reflect::construct(&compile, &parts));
        Self(function.map(Function::unchecked_from_js).map_err(words_of))
    }

    /// `page` gives the viewport and its metrics.
    pub(crate) fn scene(&self, page: &Placement) -> Result<Scene, String> {
        let scale = page.metrics.scale();
        let area = |it: Rect| {
            let [left, top, right, bottom] = [it.left, it.top, it.right, it.bottom].map(|pixels| pixels as f32 / scale);
            Area::new(left, top, right, bottom)
        };
        // What lies under no overlay is measured too. Of two for one element, the later gets its boxes.
        let mut grids = vec![(None, Overlay::new(&[]), *page)];
        grids.extend(
            sites().iter().filter_map(|it| Some((it.target.clone(), it.group.current()?, it.placement.get()?))),
        );

        let targets: Array = grids.iter().map(|(target, ..)| JsValue::from(target.clone())).collect();
        let json = self.0.as_ref()?.call1(&JsValue::NULL, &targets).map_err(words_of)?.as_string().unwrap_or_default();
        let trees: Vec<Vec<Found>> = serde_json::from_str(&json).map_err(|error| error.to_string())?;
        let view = |((_, overlay, place), tree): (&(_, Overlay, Placement), _)| {
            View::new(overlay, area(place.bounds), found::into_tree(tree)).with_metrics(place.metrics)
        };
        let Area { right, bottom, .. } = area(page.viewport);
        let screen = Screen::new(right, bottom, scale).with_metrics(page.metrics);
        Ok(Scene::new(&screen, &grids.iter().zip(trees).map(view).collect::<Vec<_>>()))
    }
}

fn words_of(error: JsValue) -> String {
    error.dyn_into::<js_sys::Error>().map_or_else(|other| format!("{other:?}"), |error| error.message().into())
}
