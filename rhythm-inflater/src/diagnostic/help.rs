//! How to mend a mistake, in words and where possible as an edit.

use super::span::Span;
use crate::source::Place;

#[derive(Clone, Debug)]
pub(crate) struct Help {
    pub(crate) text: String,
    replacement: Option<Replacement>,
}

#[derive(Clone, Debug)]
struct Replacement {
    old: String,
    new: String,
}

/// An edit that an editor can apply.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fix {
    pub(crate) span: Span,
    pub(crate) text: String,
}

impl Help {
    /// `old` is looked for in the places that the problem shows, since a value may be written far from its use.
    pub(crate) fn replacing(text: String, old: &str, new: &str) -> Self {
        Self { text, replacement: Some(Replacement { old: old.into(), new: new.into() }) }
    }

    pub(super) fn fix<'a>(&self, places: impl Iterator<Item = &'a Place> + Clone) -> Option<Fix> {
        let Replacement { old, new } = self.replacement.as_ref()?;
        let is_in_word = |character: char| character.is_alphanumeric() || "_-@".contains(character);
        let within = |place: &Place| {
            let text = place.text();
            let is_whole = |&start: &usize| {
                !text[..start].ends_with(is_in_word) && !text[start + old.len()..].starts_with(is_in_word)
            };
            let start = text.match_indices(old.as_str()).map(|(start, _)| start).find(is_whole)?;
            Some(place.part(start..start + old.len()))
        };
        let place =
            places.clone().find(|place| place.text() == old).cloned().or_else(|| { places }.find_map(within))?;
        Some(Fix { span: Span::new(&place, None), text: new.clone() })
    }
}

impl From<String> for Help {
    fn from(text: String) -> Self {
        Self { text, replacement: None }
    }
}

impl From<&str> for Help {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}
