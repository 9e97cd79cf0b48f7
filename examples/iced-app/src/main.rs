//! Runs the example with its grid over it. Edit `overlays/app.rhythm` while it runs.

use iced::keyboard::{self, Key, key::Named};
use iced::{Element, Event, Subscription, Task, window};
use iced_app::OVERLAYS;
use rhythm::OverlayGroup;
use rhythm::iced::Overlaid;
use rhythm::inflater::Inflater;

const CONFIG: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/overlays/app.rhythm");

/// The app's own scale factor, which iced applies on top of the window's.
const ZOOM: f32 = 1.0;

struct App {
    group: OverlayGroup,
    /// The window's alone.
    scale_factor: f32,
}

#[derive(Clone)]
enum Message {
    Next,
    Toggle,
    Measure,
    Rescaled(f32),
    GroupChanged,
}

impl App {
    fn start(group: OverlayGroup) -> (Self, Task<Message>) {
        let scale_factor = window::latest().and_then(window::scale_factor).map(Message::Rescaled);
        let changes = Task::run(group.changes(), |()| Message::GroupChanged);
        (Self { group, scale_factor: 1.0 }, Task::batch([scale_factor, changes]))
    }

    fn update(&mut self, message: Message) {
        match message {
            Message::Next => self.group.next(),
            Message::Toggle => self.group.toggle(),
            Message::Measure => self.group.set_measuring(!self.group.is_measuring()),
            Message::Rescaled(scale_factor) => self.scale_factor = scale_factor,
            // Any message makes iced draw again.
            Message::GroupChanged => {}
        }
    }

    fn view(&self) -> Element<'_, Message> {
        Overlaid::new(iced_app::view(false, Message::Next), &self.group, self.scale_factor * ZOOM).into()
    }

    fn subscription(&self) -> Subscription<Message> {
        iced::event::listen_with(|event, _, _| match event {
            Event::Window(window::Event::Rescaled(scale_factor)) => Some(Message::Rescaled(scale_factor)),
            Event::Keyboard(keyboard::Event::KeyPressed { key: Key::Named(Named::F7), .. }) => Some(Message::Toggle),
            Event::Keyboard(keyboard::Event::KeyPressed { key: Key::Named(Named::F8), .. }) => Some(Message::Next),
            Event::Keyboard(keyboard::Event::KeyPressed { key: Key::Named(Named::F10), .. }) => Some(Message::Measure),
            _ => None,
        })
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let group = OverlayGroup::new("Window", OVERLAYS);
    let config = std::env::args_os().nth(1).unwrap_or_else(|| CONFIG.into());
    let _watch = group.is_enabled().then(|| Inflater::new().live_reload(config, &group)).transpose()?;
    let app = iced::application(move || App::start(group.clone()), App::update, App::view);
    Ok(app.title("Recipes").scale_factor(|_| ZOOM).subscription(App::subscription).window_size((560.0, 448.0)).run()?)
}
