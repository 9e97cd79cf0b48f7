//! Runs an iced view without a window, and renders it in software.
#![allow(dead_code, unreachable_pub)]

use iced::{Color, Element, Event, Point, Renderer, Size, Theme, mouse, window};
use iced_test::core::renderer::{Headless, Style};
use iced_test::core::{Renderer as _, clipboard};
use iced_test::runtime::user_interface::{Cache, UserInterface};

const SIDE: f32 = 200.0;

/// It comes with `iced_test`, so it is the same on every machine.
pub const FONT: iced::Font = iced::Font::with_name("Fira Sans");
pub const RED: [u8; 3] = [255, 0, 0];
pub const WHITE: [u8; 3] = [255; 3];

pub struct Picture {
    rgba: Vec<u8>,
    side: usize,
}

/// Shows `view` in a 200 × 200 window, after `events` with the cursor at (10, 10).
pub fn render(view: Element<'_, ()>, scale: f32, events: impl IntoIterator<Item = Event>) -> Picture {
    let start = <Renderer as Headless>::new(FONT, 16.into(), Some("tiny-skia"));
    let mut renderer = iced::futures::executor::block_on(start).unwrap();
    let mut interface = UserInterface::build(view, Size::new(SIDE, SIDE), Cache::new(), &mut renderer);
    let cursor = mouse::Cursor::Available(Point::new(10.0, 10.0));
    let redraw = Event::Window(window::Event::RedrawRequested(std::time::Instant::now()));
    for event in events.into_iter().chain([redraw]) {
        interface.update(&[event], cursor, &mut renderer, &mut clipboard::Null, &mut Vec::new());
    }
    renderer.reset(iced::Rectangle::with_size(Size::new(SIDE, SIDE)));
    interface.draw(&mut renderer, &Theme::Light, &Style { text_color: Color::BLACK }, cursor);
    let side = (SIDE * scale) as u32;
    Picture { rgba: renderer.screenshot(Size::new(side, side), scale, Color::WHITE), side: side as usize }
}

impl Picture {
    pub fn at(&self, x: usize, y: usize) -> [u8; 3] {
        self.rgba[(y * self.side + x) * 4..][..3].try_into().unwrap()
    }

    /// The lower edge of the last row that is inked by half or more, right of `left`.
    pub fn foot_of_ink(&self, left: usize) -> usize {
        (0..self.side).rfind(|&y| (left..self.side).any(|x| self.at(x, y)[1] < 128)).unwrap() + 1
    }

    /// The x of each pixel in a row that is not white. They must be pure red: anything else is blur.
    #[track_caller]
    pub fn red_in_row(&self, y: usize) -> Vec<usize> {
        red_among((0..self.side).map(|x| self.at(x, y)))
    }

    #[track_caller]
    pub fn red_in_column(&self, x: usize) -> Vec<usize> {
        red_among((0..self.side).map(|y| self.at(x, y)))
    }
}

#[track_caller]
fn red_among(pixels: impl Iterator<Item = [u8; 3]>) -> Vec<usize> {
    let inked: Vec<_> = pixels.enumerate().filter(|&(_, pixel)| pixel != WHITE).collect();
    assert!(inked.iter().all(|&(_, pixel)| pixel == RED), "{inked:?}");
    inked.into_iter().map(|(at, _)| at).collect()
}
