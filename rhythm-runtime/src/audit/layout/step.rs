//! The steps of keys, as a layout tells sorts of box apart by them.

use crate::audit::scene::key::tag_of;
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::rc::Rc;
use alloc::string::String;

/// In characters. Utility classes can make a step as long as a paragraph.
const LONGEST: usize = 160;

/// What the classes that only set spacing start with, in Tailwind, Bootstrap, Bulma, Tachyons and their like.
const SPACING_STEMS: [&str; 19] = [
    "g",
    "gx",
    "gy",
    "gap",
    "space",
    "h",
    "w",
    "size",
    "min",
    "max",
    "top",
    "left",
    "right",
    "bottom",
    "inset",
    "translate",
    "indent",
    "leading",
    "lh",
];

/// One word, which is safe in a file and on a terminal. It displays as `div.card`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Step(Rc<str>);

/// Names a sort for a person: its parent's step, if it has one, and its own.
pub(super) type Trail = [Option<Step>; 2];

impl Step {
    /// Leaves out the classes that only set spacing: `p-3` in place of `p-4` is a change, not a new sort.
    pub(super) fn of_key(step: &str) -> Self {
        let mut parts = step.split('.');
        let (mut kept, mut is_dropping) = (String::from(parts.next().unwrap_or_default()), false);
        for class in parts {
            // The 5 of `p-1.5`.
            is_dropping = sets_spacing(class) || is_dropping && class.starts_with(|it: char| it.is_ascii_digit());
            if !is_dropping {
                kept.extend([".", class]);
            }
        }
        Self::as_it_is(if kept.is_empty() { step } else { &kept })
    }

    pub(super) fn as_it_is(step: &str) -> Self {
        let mut word = String::new();
        for (index, character) in step.chars().take(LONGEST).enumerate() {
            let is_unsafe = character.is_whitespace()
                || character.is_control()
                || matches!(character, ';' | '\u{FEFF}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
                || index == 0 && "#[<=>|".contains(character);
            if is_unsafe {
                word += &format!("%{:02X}", u32::from(character));
            } else {
                word.push(character);
            }
        }
        Self(word.into())
    }

    /// As a file has it.
    pub(crate) fn from_word(word: &str) -> Self {
        Self(word.into())
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    /// What comes before the classes.
    pub(super) fn tag(&self) -> &str {
        tag_of(&self.0)
    }

    pub(super) fn classes(&self) -> BTreeSet<&str> {
        self.0.split('.').skip(1).collect()
    }
}

fn sets_spacing(class: &str) -> bool {
    let class = class.rsplit(':').next().unwrap_or(class).trim_start_matches(['-', '!']);
    let stem = &class[..class.find(|it: char| !it.is_ascii_lowercase()).unwrap_or(class.len())];
    let is_side =
        stem.len() <= 2 && stem.starts_with(['m', 'p']) && stem[1..].chars().all(|it| "trblxyseahv".contains(it));
    let has_amount = class.contains(|it: char| it.is_ascii_digit() || it == '*')
        || class.ends_with("-auto")
        || class.ends_with("-px");
    let has_dash = class[stem.len()..].starts_with('-');
    has_amount
        && (is_side
            || has_dash && SPACING_STEMS.contains(&stem)
            || class.contains("margin")
            || class.contains("padding"))
}
