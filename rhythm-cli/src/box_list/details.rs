//! The members that only a printed list is trusted with, as other lists may mean something else by them.

use super::values::{Edges, Number, SomeAxes, SomeSides, Word, Worded, is_default};
use rhythm_runtime::audit::{Hold, Ink, Judged, Kind, NamedBox, Reason, Stated};
use serde::{Deserialize, Serialize};
use std::convert::identity;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Details {
    /// If it does not follow from the kind.
    #[serde(skip_serializing_if = "is_default")]
    judged: Option<Word<Judged>>,
    #[serde(skip_serializing_if = "is_default")]
    aside: Option<Word<Reason>>,
    #[serde(skip_serializing_if = "is_default")]
    floating: bool,
    #[serde(skip_serializing_if = "is_default")]
    scrolls: SomeAxes<bool>,
    #[serde(skip_serializing_if = "is_default")]
    clip: Option<Edges>,
    #[serde(skip_serializing_if = "is_default")]
    border: SomeSides,
    #[serde(skip_serializing_if = "Option::is_none")]
    ink: Option<ListedInk>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stated: Option<ListedStated>,
}

impl Details {
    pub(super) fn of(it: &NamedBox) -> Self {
        Self {
            judged: (it.judged != usually_judged(it.kind)).then_some(Word(it.judged)),
            aside: it.aside.map(Word),
            floating: it.is_floating,
            scrolls: SomeAxes::of(it.scrolls, identity),
            clip: it.clip.map(Edges::from),
            border: SomeSides::of(it.border()),
            ink: it.ink().map(ListedInk::of),
            stated: it.stated().map(ListedStated::of),
        }
    }

    /// `it` has its kind already.
    pub(crate) fn add_to(self, mut it: NamedBox) -> NamedBox {
        it.judged = self.judged.map_or(usually_judged(it.kind), |word| word.0);
        it.aside = self.aside.map(|word| word.0);
        it.is_floating = self.floating;
        it.scrolls = self.scrolls.axes(identity);
        it.clip = self.clip.map(Into::into);
        it = self.ink.map(ListedInk::ink).into_iter().fold(it, NamedBox::with_ink);
        it = self.stated.map(ListedStated::stated).into_iter().fold(it, NamedBox::with_stated);
        it.with_border(self.border.sides())
    }
}

fn usually_judged(kind: Option<Kind>) -> Judged {
    kind.into_iter().fold(NamedBox::new("", 0.0, 0.0, 0.0, 0.0), NamedBox::with_kind).judged
}

#[derive(Serialize, Deserialize)]
struct ListedInk {
    #[serde(flatten)]
    edges: Edges,
    lines: u32,
    line_height: Number,
    #[serde(default, skip_serializing_if = "is_default")]
    ellipsis: bool,
}

impl ListedInk {
    fn of(ink: &Ink) -> Self {
        let (edges, line_height) = (ink.area.into(), ink.line_height.into());
        Self { edges, lines: ink.lines, line_height, ellipsis: ink.has_ellipsis }
    }

    fn ink(self) -> Ink {
        let mut ink = Ink::new(self.edges.into(), self.lines, self.line_height.0);
        ink.has_ellipsis = self.ellipsis;
        ink
    }
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, expecting = "an object with such members as margin and padding")]
struct ListedStated {
    #[serde(skip_serializing_if = "is_default")]
    margin: SomeSides,
    #[serde(skip_serializing_if = "is_default")]
    padding: SomeSides,
    #[serde(skip_serializing_if = "is_default")]
    gap: SomeAxes<Number>,
    #[serde(skip_serializing_if = "is_default")]
    loose: SomeSides<bool>,
    #[serde(skip_serializing_if = "is_default")]
    hold: SomeAxes<Option<Word<Hold>>>,
    #[serde(skip_serializing_if = "is_default")]
    size: SomeAxes<Option<Number>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    width_percent: Option<Number>,
}

impl ListedStated {
    fn of(stated: &Stated) -> Self {
        Self {
            margin: SomeSides::of(stated.margin),
            padding: SomeSides::of(stated.padding),
            gap: SomeAxes::of(stated.gap, Number),
            loose: SomeSides::of(stated.is_loose),
            hold: SomeAxes::of(stated.hold, |hold| hold.map(Word)),
            size: SomeAxes::of(stated.size, |size| size.map(Number)),
            width_percent: stated.width_percent.map(Number),
        }
    }

    fn stated(self) -> Stated {
        let mut stated = Stated::default();
        stated.margin = self.margin.sides();
        stated.padding = self.padding.sides();
        stated.gap = self.gap.axes(f32::from);
        stated.is_loose = self.loose.sides();
        stated.hold = self.hold.axes(|hold| hold.map(|word| word.0));
        stated.size = self.size.axes(|size| size.map(f32::from));
        stated.width_percent = self.width_percent.map(f32::from);
        stated
    }
}

impl Worded for Judged {
    const WORDS: &[(Self, &str)] = &[(Self::Always, "always"), (Self::OnRequest, "on-request"), (Self::Never, "never")];
}

impl Worded for Hold {
    const WORDS: &[(Self, &str)] =
        &[(Self::Near, "near"), (Self::Far, "far"), (Self::Center, "center"), (Self::Both, "both")];
}

impl Worded for Reason {
    const WORDS: &[(Self, &str)] = &[
        (Self::Hidden, "hidden"),
        (Self::Moving, "moving"),
        (Self::Invalid, "invalid"),
        (Self::NoSize, "no-size"),
        (Self::OffScreen, "off-screen"),
        (Self::NothingToJudge, "nothing-to-judge"),
    ];
}
