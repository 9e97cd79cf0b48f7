//! The text of a file of known offences.

use crate::audit::guides::Offence;
use crate::audit::scene::Screen;
use crate::audit::words::{Dp, Name};
use crate::text_file::{Decoded, UNREADABLE, Unsupported, decode};
use crate::{Edge, Edges};
use core::fmt;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, writeln};

const HEADING: &str = "rhythm known offences, format ";
const FORMAT: &str = "1";
const NO_GUIDE: &str = "no guide";

/// What makes two offences the same one, wherever it has moved to.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Key {
    pub(crate) screen: String,
    /// In quotes, and escaped.
    name: String,
    edge: String,
}

/// It displays as `360x640@2: "Subtitle" left +3dp`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Entry {
    pub(crate) key: Key,
    /// In hundredths of a dp; `None` if no guide passes by.
    distance: Option<i64>,
}

impl Entry {
    pub(crate) fn of(offence: &Offence) -> Self {
        let (name, edge) = (Name(&offence.subject.name).to_string(), offence.edge.to_string());
        let key = Key { screen: screen_name(&offence.screen), name, edge };
        Self { key, distance: offence.distance().map(|distance| Dp(distance).hundredths()) }
    }

    pub(crate) fn gravity(&self) -> u64 {
        self.distance.map_or(u64::MAX, i64::unsigned_abs)
    }

    fn parse(line: &str) -> Option<Self> {
        let (screen, rest) = line.split_once(':')?;
        let (name, rest) = rest.trim_start().strip_prefix('"')?.rsplit_once('"')?;
        let (edge, distance) = rest.trim_start().split_once(char::is_whitespace)?;
        let distance = match distance.trim() {
            NO_GUIDE => None,
            number => Some(Dp(number.strip_suffix("dp")?.parse().ok().filter(|it: &f32| it.is_finite())?).hundredths()),
        };
        let edges: Edges = [Edge::Left, Edge::Right, Edge::Top, Edge::Bottom, Edge::Baseline].into_iter().collect();
        let edge = edges.iter().map(|edge| edge.to_string()).find(|known| known == edge)?;
        Some(Self { key: Key { screen: screen.trim().into(), name: format!("\"{name}\""), edge }, distance })
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Key { screen, name, edge } = &self.key;
        match self.distance {
            Some(hundredths) => write!(f, "{screen}: {name} {edge} {:+}dp", hundredths as f64 / 100.0),
            None => write!(f, "{screen}: {name} {edge} {NO_GUIDE}"),
        }
    }
}

pub(crate) fn screen_name(screen: &Screen) -> String {
    let (metrics, size) = (screen.metrics(), |dp| Dp(dp).hundredths() as f64 / 100.0);
    let direction = if metrics.is_rtl() { " rtl" } else { "" };
    let font = if metrics.font_scale() == 1.0 { String::new() } else { format!(" font {}", metrics.font_scale()) };
    format!("{}x{}@{}{direction}{font}", size(screen.width()), size(screen.height()), metrics.scale())
}

pub(crate) fn write(mut entries: Vec<Entry>) -> String {
    entries.sort();
    let lines = fmt::from_fn(|f| entries.iter().try_for_each(|entry| writeln!(f, "{entry}")));
    format!("{HEADING}{FORMAT}\n{lines}")
}

pub(crate) fn parse(bytes: &[u8]) -> Result<Vec<Entry>, String> {
    let Decoded { text, .. } =
        decode(bytes).map_err(|Unsupported(what)| format!("it looks like {what}: save it as UTF-8"))?;
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
    let lines = (1..).zip(text.split(['\n', '\r']).map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    match lines.next().and_then(|(_, line)| line.strip_prefix(HEADING)) {
        Some(FORMAT) => {}
        Some(other) => {
            return Err(format!("its format is {:#}, and this version of Rhythm reads {FORMAT}", Name(other)));
        }
        None => return Err(format!("its first line is not `{HEADING}{FORMAT}`")),
    }
    let entry = |(number, line): (usize, &str)| match Entry::parse(line) {
        _ if line.contains([UNREADABLE, '\0']) => {
            Err(format!("line {number} is not valid text: save the file as UTF-8"))
        }
        Some(entry) => Ok(entry),
        None if line.starts_with("<<<<<<<") => Err(format!("line {number} starts a merge conflict")),
        None => Err(format!("line {number} is not an entry like `360x640@2: \"Save\" left +3dp`")),
    };
    lines.map(entry).collect()
}
