//! Choosing which overlay shows.

mod support;

use rhythm_inflater::Inflater;
use rhythm_runtime::{Metrics, Overlay, OverlayGroup};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use support::{Rectangles, screen};

fn titled(titles: &str) -> Vec<Overlay> {
    let config: String = titles.chars().map(|title| format!("# {title}\nfill color=#80FF0000\n\n")).collect();
    Inflater::new().inflate_str(&config).unwrap().value
}

#[test]
fn next_goes_through_all_then_none() {
    let group = OverlayGroup::new("Cards", titled("AB"));
    let step = |_| (group.current_index(), group.next()).0;
    assert_eq!([(); 5].map(step), [Some(0), Some(1), None, Some(0), Some(1)]);
    let empty = OverlayGroup::new("Empty", []);
    empty.next();
    assert_eq!(empty.current_index(), None);
}

#[test]
fn clones_follow_one_selection() {
    let group = OverlayGroup::new("Cards", titled("ABC"));
    let view = group.clone();
    assert!(group.select_title("C") && !group.select_title("D") && !group.select(3));
    assert_eq!(view.current_index(), Some(2));
    group.toggle();
    assert_eq!(view.current_index(), None);
    group.toggle();
    assert_eq!(view.current_index(), Some(2));
}

#[test]
fn the_selection_follows_its_title_through_a_reload() {
    let group = OverlayGroup::new("Cards", titled("AB"));
    group.select(1);
    for (titles, index) in [("XYAB", Some(3)), ("", None), ("WXYZ", Some(3)), ("W", Some(0))] {
        group.set_overlays(titled(titles));
        assert_eq!(group.current_index(), index, "{titles}");
    }
}

#[test]
fn opacity_fades_the_colours() {
    let group = OverlayGroup::new("Cards", titled("A"));
    let colors_at = |opacity| {
        let mut canvas = Rectangles::default();
        group.set_opacity(opacity);
        group.draw(&mut canvas, screen(9, 9), &Metrics::new(1.0));
        canvas.drawn.iter().map(|(_, color)| color.to_argb()).collect::<Vec<_>>()
    };
    assert_eq!(colors_at(0.5), [0x40FF_0000]);
    assert_eq!(colors_at(f32::NAN), [0x40FF_0000]);
    assert_eq!(colors_at(7.0), [0x80FF_0000]);
    assert_eq!(colors_at(0.0), []);
}

#[test]
fn a_change_wakes_whoever_waits() {
    struct Wakes(AtomicUsize);
    impl Wake for Wakes {
        fn wake(self: Arc<Self>) {
            self.0.fetch_add(1, Ordering::Relaxed);
        }
    }
    let (group, wakes) = (OverlayGroup::new("Cards", titled("AB")), Arc::new(Wakes(AtomicUsize::new(0))));
    let (mut changes, waker) = (group.changes(), Waker::from(wakes.clone()));
    let mut poll = || changes.poll_changed(&mut Context::from_waker(&waker));
    assert_eq!(poll(), Poll::Pending);
    group.next();
    group.next();
    assert_eq!(wakes.0.load(Ordering::Relaxed), 1);
    assert_eq!([poll(), poll()], [Poll::Ready(()), Poll::Pending]);
}
