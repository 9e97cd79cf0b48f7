//! One canvas that is fixed over the viewport, so that a long page costs no more than a short one.

use crate::canvas::WebCanvas;
use crate::keys::Keys;
use crate::measuring::{self, Measure};
use crate::page::Site;
use crate::placement::Placement;
use rhythm_runtime::measure::Tape;
use rhythm_runtime::{Changes, Notice, OverlayGroup};
use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::task::{Context, Waker};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, Window};

/// `all` keeps the page's own rules for canvases out.
const STYLE: &str = "all: initial !important; position: fixed !important; left: 0 !important; top: 0 !important; \
    width: 100% !important; height: 100% !important; z-index: 2147483647 !important; direction: ltr !important; \
    pointer-events: none !important; image-rendering: pixelated !important";

const NOT_LINKED: &str = "To measure here, call measure_in_release()";

pub(crate) struct Sheet {
    window: Window,
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    site: Rc<Site>,
    measuring: Option<Box<dyn Measure>>,
    changes: Changes,
    pub(crate) keys: Option<Keys>,
    on_frame: Closure<dyn Fn(f64)>,
    request: Option<i32>,
    drawn: Option<Drawn>,
    showing: Option<usize>,
    status: String,
    /// In the milliseconds of animation frames.
    status_until: f64,
}

#[derive(PartialEq)]
struct Drawn {
    placement: Placement,
    has_status: bool,
}

impl Sheet {
    pub(crate) fn mount(group: OverlayGroup, target: Option<Element>) -> Option<Rc<RefCell<Self>>> {
        let window = (cfg!(target_family = "wasm") && group.is_enabled()).then(web_sys::window)??;
        let document = window.document()?;
        let canvas: HtmlCanvasElement = document.create_element("canvas").ok()?.dyn_into().ok()?;
        let context = canvas.get_context("2d").ok()??.dyn_into().ok()?;
        canvas.style().set_css_text(STYLE);
        canvas.set_attribute("aria-hidden", "true").and(canvas.set_attribute("data-rhythm", "")).ok()?;
        // Beside the body, which a framework may own, and whose transform would unfix the canvas.
        document.document_element()?.append_child(&canvas).ok()?;
        let sheet = Rc::new_cyclic(|sheet: &Weak<RefCell<Self>>| {
            let sheet = sheet.clone();
            RefCell::new(Self {
                on_frame: Closure::new(move |now| sheet.upgrade().iter().for_each(|it| it.borrow_mut().follow(now))),
                keys: Keys::listen(&window, group.clone()),
                changes: group.changes(),
                showing: group.current_index(),
                request: None,
                drawn: None,
                status: String::new(),
                status_until: 0.0,
                window,
                canvas,
                context,
                site: Site::new(target, group),
                measuring: None,
            })
        });
        sheet.borrow_mut().follow(0.0);
        Some(sheet)
    }

    /// No event tells that an element has moved, so each frame looks. Only a change is drawn.
    fn follow(&mut self, now: f64) {
        self.request = self.window.request_animation_frame(self.on_frame.as_ref().unchecked_ref()).ok();
        let (group, until) = (&self.site.group, now + Notice::STATUS_TIME.as_secs_f64() * 1000.0);
        self.keys.iter().for_each(|keys| keys.apply(group));
        if std::mem::replace(&mut self.showing, group.current_index()) != self.showing {
            (self.status, self.status_until) = (group.current_name(), until);
        }
        if self.site.measures() != self.measuring.is_some() {
            let starts = self.measuring.take().is_none();
            self.measuring = starts.then(|| measuring::start(&self.window)).flatten();
            if starts && self.measuring.is_none() {
                group.set_measuring(false);
            }
            let status = if self.measuring.is_some() { Tape::HINT } else { NOT_LINKED };
            (self.status, self.status_until) = (status.into(), if starts { until } else { 0.0 });
            self.drawn = None;
        }
        let Some(placement) = Placement::measure(&self.window, &self.canvas, self.site.target.as_ref()) else { return };
        let has_moved = self.site.placement.replace(Some(placement)) != Some(placement);
        let wanted = Drawn { placement, has_status: now < self.status_until };
        let has_changed = self.changes.poll_changed(&mut Context::from_waker(Waker::noop())).is_ready();
        let has_measured =
            self.measuring.as_mut().is_some_and(|it| it.follow(now, &placement, group, has_changed || has_moved));
        if has_changed || has_measured || self.drawn.as_ref() != Some(&wanted) {
            self.draw(&wanted);
            self.drawn = Some(wanted);
        }
    }

    fn draw(&self, &Drawn { placement: Placement { viewport, bounds, visible, metrics }, has_status }: &Drawn) {
        // Setting the size also clears it.
        self.canvas.set_width(viewport.width().unsigned_abs());
        self.canvas.set_height(viewport.height().unsigned_abs());
        self.site.group.draw(&mut WebCanvas::new(&self.context, visible), bounds, &metrics);
        let problem = self.site.group.problem().or_else(|| Some(self.measuring.as_ref()?.problem()?.into()));
        for notice in has_status
            .then_some(Notice::Status(&self.status))
            .into_iter()
            .chain(problem.as_deref().map(Notice::Problem))
        {
            notice.draw(&mut WebCanvas::new(&self.context, viewport), viewport, &metrics);
        }
        self.measuring.iter().for_each(|it| it.draw(&mut WebCanvas::new(&self.context, viewport)));
    }
}

impl Drop for Sheet {
    fn drop(&mut self) {
        self.request.into_iter().for_each(|request| drop(self.window.cancel_animation_frame(request)));
        self.canvas.remove();
    }
}
