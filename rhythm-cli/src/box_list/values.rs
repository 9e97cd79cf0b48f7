//! How numbers, areas, sides and axes are spelled.

use rhythm_runtime::audit::{Area, PerAxis, Sides};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// It reads back exactly. JSON has no infinity, so that is text.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Number(pub(super) f32);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            number if !number.is_finite() => serializer.collect_str(&number),
            number if number.fract() == 0.0 && number.abs() < 1e9 => serializer.serialize_i32(number as i32),
            number => serializer.serialize_f32(number),
        }
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = Value::deserialize(deserializer)?;
        let number = value.as_f64().map(|it| it as f32).or_else(|| value.as_str()?.parse().ok());
        number.map(Self).ok_or_else(|| de::Error::custom(format_args!("`{value}` is not a number")))
    }
}

impl From<f32> for Number {
    fn from(number: f32) -> Self {
        Self(number)
    }
}

impl From<Number> for f32 {
    fn from(number: Number) -> Self {
        number.0
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(expecting = "an object with left, top, right and bottom")]
pub(super) struct Edges {
    left: Number,
    top: Number,
    right: Number,
    bottom: Number,
}

impl From<Area> for Edges {
    fn from(area: Area) -> Self {
        let [left, top, right, bottom] = [area.left, area.top, area.right, area.bottom].map(Number);
        Self { left, top, right, bottom }
    }
}

impl From<Edges> for Area {
    fn from(edges: Edges) -> Self {
        Self::new(edges.left.0, edges.top.0, edges.right.0, edges.bottom.0)
    }
}

/// Only the sides that have a value.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "an object with any of left, top, right and bottom")]
pub(super) struct SomeSides<T: Default + PartialEq = Number> {
    #[serde(skip_serializing_if = "is_default")]
    left: T,
    #[serde(skip_serializing_if = "is_default")]
    top: T,
    #[serde(skip_serializing_if = "is_default")]
    right: T,
    #[serde(skip_serializing_if = "is_default")]
    bottom: T,
}

impl<T: Default + PartialEq> SomeSides<T> {
    pub(super) fn of<U: Into<T>>(sides: Sides<U>) -> Self {
        Self { left: sides.left.into(), top: sides.top.into(), right: sides.right.into(), bottom: sides.bottom.into() }
    }

    pub(super) fn sides<U: Copy + From<T>>(self) -> Sides<U> {
        Sides::new(self.left.into(), self.top.into(), self.right.into(), self.bottom.into())
    }
}

/// Only the axes that have a value.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "an object with x, y or both")]
pub(super) struct SomeAxes<T: Default + PartialEq> {
    #[serde(skip_serializing_if = "is_default")]
    x: T,
    #[serde(skip_serializing_if = "is_default")]
    y: T,
}

impl<T: Default + PartialEq> SomeAxes<T> {
    pub(super) fn of<U>(axes: PerAxis<U>, spell: impl Fn(U) -> T) -> Self {
        Self { x: spell(axes.x), y: spell(axes.y) }
    }

    pub(super) fn axes<U>(self, read: impl Fn(T) -> U) -> PerAxis<U> {
        PerAxis { x: read(self.x), y: read(self.y) }
    }
}

/// A type whose values are listed as words.
pub(super) trait Worded: Copy + PartialEq + 'static {
    const WORDS: &[(Self, &str)];
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Word<T>(pub(super) T);

impl<T: Worded> Serialize for Word<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (_, word) = T::WORDS
            .iter()
            .find(|(value, _)| *value == self.0)
            .ok_or_else(|| serde::ser::Error::custom("a box has a value that a list has no word for"))?;
        serializer.serialize_str(word)
    }
}

impl<'de, T: Worded> Deserialize<'de> for Word<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let given = String::deserialize(deserializer)?;
        T::WORDS.iter().find(|(_, word)| *word == given).map(|(value, _)| Self(*value)).ok_or_else(|| {
            let words: Vec<_> = T::WORDS.iter().map(|(_, word)| *word).collect();
            de::Error::custom(format_args!("`{given}` is not one of {}", words.join(", ")))
        })
    }
}
