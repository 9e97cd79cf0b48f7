//! Measuring within an `Overlaid`, with the cursor at (10, 10).

mod support;

use iced::keyboard::key::Named;
use iced::widget::{button, column, container, space};
use iced::{Element, Event, mouse};
use iced_test::simulator;
use rhythm::iced::Overlaid;
use rhythm::{Overlay, OverlayGroup};
use support::{WHITE, render};

const OUTLINE: [u8; 3] = [0x0A, 0x74, 0xE6];

fn group(is_measuring: bool) -> OverlayGroup {
    let group = OverlayGroup::from(&Overlay::new(&[])).show_in_release();
    group.set_measuring(is_measuring);
    group
}

/// A box from 8 to 48, in one from 0 to 56.
fn boxes(group: &OverlayGroup) -> Element<'static, ()> {
    let inner = container(space().width(40).height(40));
    Overlaid::new(column![container(inner).padding(8)], group, 1.0).into()
}

#[test]
fn the_box_under_the_cursor_is_outlined_and_a_click_and_the_keys_act_on_it() {
    let edge = |is_on, events: Vec<Event>| {
        let picture = render(boxes(&group(is_on)), 1.0, events);
        [(7, 14), (6, 14), (14, 56)].map(|(x, y)| picture.at(x, y) == OUTLINE)
    };
    let key = |key| simulator::press_key(key, None);
    assert_eq!(edge(true, vec![]), [true, false, false]);
    assert_eq!(edge(true, vec![key(Named::ArrowUp)]), [false, false, true]);
    assert_eq!(
        edge(true, vec![key(Named::ArrowDown), Event::Mouse(mouse::Event::ButtonPressed(mouse::Button::Left))]),
        [true, true, false]
    );
    assert_eq!(edge(true, vec![key(Named::Escape)]), [true, false, false]);
    assert_eq!(render(boxes(&group(false)), 1.0, []).at(7, 14), WHITE);
}

#[test]
fn clicks_reach_the_app_only_while_it_is_off() {
    for is_measuring in [true, false] {
        let view: Element<'_, ()> = Overlaid::new(button("Save").on_press(()), group(is_measuring), 1.0).into();
        let mut window = simulator(view);
        window.click("Save").unwrap();
        assert_eq!(window.into_messages().count(), usize::from(!is_measuring));
    }
}
