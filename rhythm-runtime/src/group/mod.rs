//! Which overlay shows, in any toolkit.

mod changes;
mod notice;

pub use changes::Changes;
#[cfg(feature = "__egui")]
pub(crate) use changes::WatcherId;
pub use notice::Notice;

use crate::draw::painter::{Output, Painter};
use crate::{Canvas, Metrics, Overlay, Rect};
use std::string::String;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

/// A named list of overlays, of which one or none is showing.
///
/// It is a handle: its clones share one state, so many views follow it, and any thread can change it. It starts on its
/// first overlay.
///
/// ```
/// use rhythm_runtime::{Overlay, OverlayGroup};
///
/// static OVERLAYS: &[Overlay] = &[Overlay::new(&[]).with_title("Baselines"), Overlay::new(&[]).with_title("Columns")];
///
/// let group = OverlayGroup::new("Cards", OVERLAYS);
/// group.next();
/// assert_eq!(group.current().unwrap().title(), Some("Columns"));
/// group.next();
/// assert!(group.current().is_none());
/// assert!(group.select_title("Baselines"));
/// ```
#[derive(Clone, Debug)]
pub struct OverlayGroup {
    name: Arc<str>,
    state: Arc<Mutex<State>>,
}

#[derive(Debug)]
struct State {
    overlays: Vec<Overlay>,
    /// Kept while hidden, for `toggle` to return to.
    selected: usize,
    is_hidden: bool,
    opacity: f32,
    is_measuring: bool,
    shows_in_release: bool,
    problem: Option<Arc<str>>,
    watchers: changes::Watchers,
    guards: Guards,
}

#[derive(Default)]
struct Guards(Vec<std::boxed::Box<dyn Send>>);

impl core::fmt::Debug for Guards {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.0.len().fmt(f)
    }
}

impl State {
    fn current_index(&self) -> Option<usize> {
        (!self.is_hidden && self.selected < self.overlays.len()).then_some(self.selected)
    }

    fn position(&self, title: &str) -> Option<usize> {
        self.overlays.iter().position(|overlay| overlay.title() == Some(title))
    }

    fn show(&mut self, index: Option<usize>) -> bool {
        let index = index.filter(|&index| index < self.overlays.len());
        if let Some(index) = index {
            (self.selected, self.is_hidden) = (index, false);
        }
        index.is_some()
    }
}

impl OverlayGroup {
    /// A group of these overlays, showing the first.
    pub fn new(name: &str, overlays: impl Into<Vec<Overlay>>) -> Self {
        let state = State {
            overlays: overlays.into(),
            selected: 0,
            is_hidden: false,
            opacity: 1.0,
            is_measuring: false,
            shows_in_release: false,
            problem: None,
            watchers: changes::Watchers::default(),
            guards: Guards::default(),
        };
        Self { name: name.into(), state: Arc::new(Mutex::new(state)) }
    }

    /// The public way in is beside the back ends, as it links their tools.
    pub(crate) fn enable(&self) {
        self.change(|state| state.shows_in_release = true);
    }

    /// Whether integrations should do anything at all: in a debug build, or after
    /// [`show_in_release`](Self::show_in_release).
    pub fn is_enabled(&self) -> bool {
        cfg!(debug_assertions) || self.lock().shows_in_release
    }

    /// The name that a control panel shows.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// All its overlays.
    pub fn overlays(&self) -> Vec<Overlay> {
        self.lock().overlays.clone()
    }

    /// Replaces the overlays. The selection follows its title if that is still there, and otherwise keeps its place.
    pub fn set_overlays(&self, overlays: impl Into<Vec<Overlay>>) {
        let overlays = overlays.into();
        self.change(|state| {
            let title = state.overlays.get(state.selected).and_then(Overlay::title).map(String::from);
            state.overlays = overlays;
            let has_stayed = state.overlays.get(state.selected).map(Overlay::title) == Some(title.as_deref());
            let moved_to = title.filter(|_| !has_stayed).and_then(|title| state.position(&title));
            // An editor may empty a file on the way to saving it, which should not lose the place.
            if let Some(last) = state.overlays.len().checked_sub(1) {
                state.selected = moved_to.unwrap_or(state.selected).min(last);
            }
        });
    }

    /// The overlay that is showing.
    pub fn current(&self) -> Option<Overlay> {
        let state = self.lock();
        state.current_index().map(|index| state.overlays[index].clone())
    }

    /// What to call the overlay that is showing: its title, `Overlay 2` or `No overlay`.
    pub fn current_name(&self) -> String {
        let state = self.lock();
        state.current_index().map_or_else(|| "No overlay".into(), |index| state.overlays[index].name(index))
    }

    /// The index of the overlay that is showing.
    pub fn current_index(&self) -> Option<usize> {
        self.lock().current_index()
    }

    /// Shows the overlay at `index`, counted from 0. If there is none, it changes nothing and returns `false`.
    pub fn select(&self, index: usize) -> bool {
        self.change(|state| state.show(Some(index)))
    }

    /// Shows the first overlay with this title. If there is none, it changes nothing and returns `false`.
    pub fn select_title(&self, title: &str) -> bool {
        self.change(|state| state.show(state.position(title)))
    }

    /// Steps through the overlays in order, then none, then the first again.
    pub fn next(&self) {
        self.change(|state| state.is_hidden = !state.show(Some(state.current_index().map_or(0, |index| index + 1))));
    }

    /// Shows no overlay.
    pub fn hide(&self) {
        self.change(|state| state.is_hidden = true);
    }

    /// Hides the overlay, or brings back the one that was hidden.
    pub fn toggle(&self) {
        self.change(|state| state.is_hidden = !state.is_hidden);
    }

    /// From 0 (invisible) to 1 (the config's own colours).
    pub fn opacity(&self) -> f32 {
        self.lock().opacity
    }

    /// Fades every colour. The value is kept between 0 and 1, and NaN is ignored.
    pub fn set_opacity(&self, opacity: f32) {
        if !opacity.is_nan() {
            self.change(|state| state.opacity = opacity.clamp(0.0, 1.0));
        }
    }

    /// Whether the pointer [measures](crate::measure) the app, and its clicks do not reach it. It never does where the
    /// group is not [enabled](Self::is_enabled).
    pub fn is_measuring(&self) -> bool {
        self.is_enabled() && self.lock().is_measuring
    }

    /// Turns [measuring](Self::is_measuring) on or off.
    pub fn set_measuring(&self, is_measuring: bool) {
        self.change(|state| state.is_measuring = is_measuring);
    }

    /// Why the overlays are out of date, such as the errors of a broken edit. Integrations show it on screen.
    pub fn problem(&self) -> Option<Arc<str>> {
        self.lock().problem.clone()
    }

    /// Sets or clears the [`problem`](Self::problem).
    pub fn set_problem(&self, problem: Option<&str>) {
        self.change(|state| state.problem = problem.map(Arc::from));
    }

    /// Draws the current overlay at the group's opacity, in any kind of build.
    pub fn draw(&self, canvas: &mut dyn Canvas, bounds: Rect, metrics: &Metrics) {
        let opacity = (self.opacity() * 255.0).round() as u8;
        if let Some(overlay) = self.current().filter(|_| opacity > 0) {
            Painter::run(&overlay, canvas, bounds, metrics, Output::Shapes { opacity });
        }
    }

    /// Keeps `guard` until the last clone of the group is dropped. For the sibling crates; not a stable API.
    #[doc(hidden)]
    pub fn keep(&self, guard: impl Send + 'static) {
        self.lock().guards.0.push(std::boxed::Box::new(guard));
    }

    /// A handle that does not keep the group alive. For the sibling crates; not a stable API.
    #[doc(hidden)]
    pub fn downgrade(&self) -> impl Fn() -> Option<Self> + Send + use<> {
        let (name, state) = (self.name.clone(), Arc::downgrade(&self.state));
        move || Some(Self { name: name.clone(), state: state.upgrade()? })
    }

    /// Follows changes from now on, so that an idle app can redraw.
    pub fn changes(&self) -> Changes {
        Changes::of(self)
    }

    fn change<T>(&self, edit: impl FnOnce(&mut State) -> T) -> T {
        let mut state = self.lock();
        let result = edit(&mut state);
        let wakers = state.watchers.note_change();
        // A waker may read the group.
        drop(state);
        wakers.for_each(core::task::Waker::wake);
        result
    }

    /// No edit can leave the state half done, so a panic elsewhere does not spoil it.
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

const DEFAULT_NAME: &str = "Overlays";

impl From<&[Overlay]> for OverlayGroup {
    fn from(overlays: &[Overlay]) -> Self {
        Self::new(DEFAULT_NAME, overlays)
    }
}

impl From<Vec<Overlay>> for OverlayGroup {
    fn from(overlays: Vec<Overlay>) -> Self {
        Self::new(DEFAULT_NAME, overlays)
    }
}

impl From<&Overlay> for OverlayGroup {
    fn from(overlay: &Overlay) -> Self {
        core::slice::from_ref(overlay).into()
    }
}

impl From<&Self> for OverlayGroup {
    fn from(group: &Self) -> Self {
        group.clone()
    }
}
