//! The values of options, as people write them.

use clap::ValueEnum;
use rhythm_runtime::{Edge, Length};
use std::time::Duration;

#[derive(Clone, Copy)]
pub(crate) struct DpSize {
    pub(crate) width: f32,
    pub(crate) height: f32,
}

#[derive(Clone)]
pub(crate) struct Assignment {
    pub(crate) name: String,
    pub(crate) value: String,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum BoxUnit {
    Dp,
    Px,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum EdgeArg {
    Start,
    End,
    Left,
    Right,
    Top,
    Bottom,
    Baseline,
    Center,
}

impl From<EdgeArg> for Edge {
    fn from(edge: EdgeArg) -> Self {
        match edge {
            EdgeArg::Start => Self::Start,
            EdgeArg::End => Self::End,
            EdgeArg::Left => Self::Left,
            EdgeArg::Right => Self::Right,
            EdgeArg::Top => Self::Top,
            EdgeArg::Bottom => Self::Bottom,
            EdgeArg::Baseline => Self::Baseline,
            EdgeArg::Center => Self::Center,
        }
    }
}

fn positive(text: &str) -> Option<f32> {
    text.trim().parse().ok().filter(|number: &f32| number.is_finite() && *number > 0.0)
}

pub(super) fn size(text: &str) -> Result<DpSize, &'static str> {
    let text = text.to_lowercase().replace("dp", "");
    let size = text.split_once(['x', '×']).and_then(|(width, height)| positive(width).zip(positive(height)));
    size.map(|(width, height)| DpSize { width, height })
        .ok_or("expected a width and a height above zero, such as 360x640")
}

/// `1.5`, `2x`, `@2x` or `150%`.
pub(super) fn factor(text: &str) -> Result<f32, &'static str> {
    let text = text.trim().trim_start_matches('@');
    let factor = match text.strip_suffix('%') {
        Some(percent) => positive(percent).map(|percent| percent / 100.0),
        None => positive(text.strip_suffix(['x', 'X', '×']).unwrap_or(text)),
    };
    factor
        .filter(|factor| (0.01..=100.0).contains(factor))
        .ok_or("expected a number from 0.01 to 100, such as 1.5, 2x or 150%")
}

/// Gives the scale.
pub(super) fn dpi(text: &str) -> Result<f32, &'static str> {
    let scale = positive(text.to_lowercase().trim_end_matches("dpi")).map(|dpi| dpi / 160.0);
    scale
        .filter(|scale| (0.01..=100.0).contains(scale))
        .ok_or("expected a density such as 420, as `adb shell wm density` prints")
}

pub(super) fn distance(text: &str) -> Result<Length, &'static str> {
    let text = text.trim().to_lowercase();
    let amount = |number: &str| number.trim().parse().ok().filter(|amount: &f32| amount.is_finite() && *amount >= 0.0);
    let length = match text.strip_suffix("px") {
        Some(pixels) => amount(pixels).map(Length::px),
        None => amount(text.strip_suffix("dp").unwrap_or(&text)).map(Length::dp),
    };
    length.ok_or("expected a distance of zero or more, such as 2dp or 1px")
}

pub(super) fn reach(text: &str) -> Result<Length, &'static str> {
    distance(text).ok().filter(|reach| *reach != Length::ZERO).ok_or("expected a distance above zero, such as 8dp")
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = positive(text.trim_end_matches(['s', 'S'])).filter(|seconds| *seconds <= 3600.0);
    seconds.map(Duration::from_secs_f32).ok_or("expected a number of seconds up to 3600, such as 60")
}

pub(super) fn assignment(text: &str) -> Result<Assignment, &'static str> {
    let (name, value) =
        text.split_once('=').filter(|(name, _)| !name.trim().is_empty()).ok_or("expected NAME=VALUE")?;
    Ok(Assignment { name: name.trim().into(), value: value.trim().into() })
}
