//! Why the entries of a file do not do what their reader would expect.

use crate::Metrics;
use crate::audit::scene::Screen;
use crate::audit::store::file::Stored;
use crate::audit::store::known_file::{Entry, FIRST_VERSION};
use crate::audit::store::screen_name;
use crate::audit::words::counted;
use std::collections::BTreeSet;
use std::format;
use std::string::String;
use std::vec::Vec;

/// One for each screen that no run is called. `entries` are the lines of `stored`.
pub(super) fn of_dead_screens(stored: &Stored, entries: &[Entry<'_>]) -> Vec<String> {
    let mut seen = BTreeSet::new();
    let screens = stored.lines().zip(entries).map(|(line, entry)| (line.number, &*entry.identity.place.screen));
    let notes = screens.filter(|(_, screen)| seen.insert(*screen)).filter_map(|(line, written)| {
        let help = match read_screen(written).map(|screen| screen_name(&screen)) {
            Some(name) if name == written => return None,
            Some(name) => format!("write `{name}`"),
            None => "write one like `360x640@2` or `360x640@2 rtl font 1.3`".into(),
        };
        Some(format!("line {line} excuses nothing, as no screen is called `{written}`: {help}"))
    });
    notes.collect()
}

/// For a run with a page, which lost `count` excuses when the file was upgraded.
pub(super) fn of_lost_excuses(count: usize) -> Option<String> {
    let offences = counted(count, "offence is", "offences are");
    (count > 0).then(|| {
        format!(
            "{offences} listed without a page, which only in format {FIRST_VERSION} serves a run that has one: \
             accept this run to list them under its page"
        )
    })
}

/// For the accept that upgrades a file, and leaves `count` of its entries without a page.
pub(super) fn of_upgrade(count: usize) -> Option<String> {
    let entries = counted(count, "entry", "entries");
    (count > 0).then(|| {
        format!(
            "the file is no longer in format {FIRST_VERSION}, so its {entries} without a page will serve only runs \
             without one: accept again each named page that relied on them"
        )
    })
}

/// Leniently, so as to say what was meant.
fn read_screen(text: &str) -> Option<Screen> {
    let text = text.to_lowercase();
    let mut words = text.split(['x', '×', '@', ' ']).filter(|word| !word.is_empty()).peekable();
    let number = |word: Option<&str>| word?.parse::<f32>().ok();
    let (width, height, scale) = (number(words.next())?, number(words.next())?, number(words.next())?);
    let mut metrics = Metrics::new(scale).with_rtl(words.next_if_eq(&"rtl").is_some());
    if words.next_if_eq(&"font").is_some() {
        metrics = metrics.with_font_scale(number(words.next())?);
    }
    words.next().is_none().then(|| Screen::new(width, height, scale).with_metrics(metrics))
}
