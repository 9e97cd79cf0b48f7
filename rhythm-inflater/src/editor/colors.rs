use super::analysis::Analysis;
use super::location::{Position, range_of};
use crate::diagnostic::Report;
use crate::resolve::vocabulary::{Head, color_of};
use crate::syntax::{Form, Line, RawValue, parse_line};
use rhythm_runtime::Color;
use rhythm_runtime::declare::Kind;
use std::ops::Range;

pub struct Swatch {
    pub range: Range<Position>,
    pub color: Color,
}

/// The colours that are written out, as they are drawn.
pub fn swatches(analysis: &Analysis) -> Vec<Swatch> {
    let mut swatches = Vec::new();
    for line in analysis.source.lines() {
        match parse_line(&line, &mut Report::default()) {
            Line::Variable(variable) => swatches.extend(variable.value.as_ref().and_then(swatch)),
            Line::Layer(layer) => {
                let kind = |name| Some(Head::named(layer.name.text(), &analysis.settings)?.argument(name)?.kind);
                swatches.extend(layer.arguments.iter().filter_map(|argument| {
                    swatch(argument.value.as_ref()?)
                        .filter(|_| kind(argument.name.text()).is_none_or(|it| it == Kind::Color))
                }));
                swatches.extend(layer.variables.iter().filter_map(|variable| swatch(variable.value.as_ref()?)));
            }
            _ => {}
        }
    }
    swatches
}

fn swatch(value: &RawValue) -> Option<Swatch> {
    let color = matches!(value.form, Form::Word).then(|| color_of(value.place.text()))??;
    Some(Swatch { range: range_of(&value.place), color })
}

/// With alpha first, unless it is opaque.
pub fn spell_color(color: Color) -> String {
    let digits = format!("{color:?}");
    digits.strip_prefix("#FF").filter(|rest| rest.len() == 6).map_or(digits.clone(), |rest| format!("#{rest}"))
}
