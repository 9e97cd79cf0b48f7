//! One token's JSON to its value.

use super::figma::alias_id;
use super::file::Token;
use super::json::{Data, Json};
use super::line_height::{is_factor, is_line_height};
use super::maths::{self, looks_like_maths};
use super::reference::Reference;
use super::scopes::Scope;
use super::value::{Amount, Factor, Resolver, SIZES, TokenValue, Units};
use crate::css;
use crate::diagnostic::{Mistake, Problem};
use crate::suggest::{code, list};
use rhythm_runtime::Color;
use std::rc::Rc;

const OTHER_LENGTHS: [&str; 3] = ["borderRadius", "borderWidth", "fontSizes"];
const OTHER_NUMBERS: [&str; 3] = ["number", "lineHeights", "opacity"];

pub(super) struct Reader<'a> {
    kind: Option<&'a str>,
    units: Units,
    resolver: &'a mut dyn Resolver,
}

impl<'a> Reader<'a> {
    /// `path` is that by which the token was found.
    pub(super) fn read(
        token: &'a Token,
        path: &str,
        units: Units,
        resolver: &'a mut dyn Resolver,
    ) -> Result<TokenValue, Problem> {
        let mut reader = Self { kind: token.kind.as_deref(), units, resolver };
        Ok(match reader.value(&token.value)? {
            TokenValue::Amount(amount) => TokenValue::Amount(as_meant(amount, token, path, units)),
            TokenValue::Color(color) => TokenValue::Color(reader.modified(color, token)?),
            // With no type, only its `alpha` tells that `red` is a colour.
            TokenValue::Text(text) if own_alpha(token).is_some() => match css::color(&text) {
                Ok(color) => TokenValue::Color(reader.modified(color, token)?),
                Err(_) => TokenValue::Text(text),
            },
            value => value,
        })
    }

    fn fail<T>(&self, mistake: Mistake) -> Result<T, Problem> {
        Err(self.resolver.blame(mistake))
    }

    fn value(&mut self, json: &Json) -> Result<TokenValue, Problem> {
        if let Some(target) = Reference::of(json) {
            return self.resolver.alias(&target);
        }
        self.resolver.enter()?;
        let value = match &json.data {
            Data::Null => return self.fail(Mistake::new("its value is `null`")),
            Data::Bool(value) => TokenValue::Bool(*value),
            Data::Number(number) => TokenValue::Amount(Amount::bare(*number)),
            Data::Text(text) => self.text(text.trim())?,
            Data::List(items) => TokenValue::List(items.iter().map(|item| self.value(item)).collect::<Result<_, _>>()?),
            Data::Object(_) if json.get("colorSpace").is_some() => TokenValue::Color(self.color_object(json)?),
            Data::Object(_) if ["r", "g", "b"].iter().all(|it| json.get(it).is_some()) => {
                TokenValue::Color(self.figma_color(json)?)
            }
            Data::Object(_) if alias_id(json).is_some() => {
                let mistake = Mistake::new("its aliases lead to no value in Figma's reply");
                return self
                    .fail(mistake.help("the variable may be deleted, or in a library: import that file's variables"));
            }
            Data::Object(_) => TokenValue::Amount(self.dimension(json)?),
        };
        self.resolver.leave();
        Ok(value)
    }

    fn text(&mut self, text: &str) -> Result<TokenValue, Problem> {
        let is_function = text.split_once('(').is_some_and(|(name, _)| css::is_color_function(name));
        if is_function || self.kind == Some("color") && !looks_like_maths(text) && text != "none" {
            return self.color_text(text).map(TokenValue::Color);
        }
        if let Some(color) = css::hex(text).filter(|_| !matches!(self.kind, Some("string" | "text"))) {
            return Ok(TokenValue::Color(color));
        }
        let is_number = self.kind.is_some_and(|kind| is_length_type(kind) || OTHER_NUMBERS.contains(&kind));
        if !looks_like_maths(text) {
            return Ok(TokenValue::Text(text.into()));
        }
        match maths::evaluate(text, self.units, self.resolver) {
            // Such as `16:9`.
            Err(_) if !is_number && !text.contains(['{', '(']) => Ok(TokenValue::Text(text.into())),
            result => result.map(TokenValue::Amount),
        }
    }

    fn amount(&mut self, json: &Json) -> Result<Amount, Problem> {
        let value = self.value(json)?;
        self.as_amount(&value)
    }

    fn as_amount(&self, value: &TokenValue) -> Result<Amount, Problem> {
        match value {
            TokenValue::Amount(amount) if amount.number().is_finite() => Ok(*amount),
            other => self.fail(Mistake::new(format!("expected a number, found {}", other.describe()))),
        }
    }

    fn word(&mut self, json: &Json) -> Result<String, Problem> {
        match (json.text().filter(|_| Reference::of(json).is_none()), json) {
            (Some(text), _) => Ok(text.into()),
            (None, json) => match self.value(json)? {
                TokenValue::Text(text) => Ok((*text).into()),
                other => self.fail(Mistake::new(format!("expected a word, found {}", other.describe()))),
            },
        }
    }

    fn dimension(&mut self, json: &Json) -> Result<Amount, Problem> {
        let Some((number, unit)) = json.get("value").zip(json.get("unit")) else {
            let parts = list(json.members().map(|(name, _)| name));
            let mistake = Mistake::new("it has several parts, and one value is needed");
            return self.fail(mistake.help(format!("add a part to its path: it has {parts}")));
        };
        match (self.amount(number)?.plain(), self.word(unit)?) {
            (Some(number), unit) => self.units.amount(number, &unit).or_else(|it| self.fail(it)),
            _ => self.fail(Mistake::new("its `value` has a unit of its own")),
        }
    }

    fn color_object(&mut self, json: &Json) -> Result<Color, Problem> {
        let alpha = json.get("alpha").map(|alpha| self.amount(alpha)).transpose()?.map_or(1.0, Amount::fraction);
        let space = json.get("colorSpace").map(|space| self.word(space)).transpose()?.unwrap_or_default();
        let components = json.get("components").or(json.get("channels")).filter(|_| space == "srgb" || space == "hsl");
        let Some(components) = components else {
            return match json.get("hex").map(|hex| self.value(hex)).transpose()? {
                Some(TokenValue::Color(color)) => Ok(css::with_alpha(color, alpha)),
                _ => self.fail(
                    Mistake::new(format!("its colour is in {}, with no `hex` to fall back on", code(&space)))
                        .help("only the components of `srgb` and `hsl` are read: add `hex`"),
                ),
            };
        };
        let list = self.value(components)?;
        let component = |value: &TokenValue| match value {
            TokenValue::Text(text) if &**text == "none" => Ok(0.0),
            value => self.as_amount(value).map(Amount::number),
        };
        let parts = if let TokenValue::List(parts) = &list { &parts[..] } else { &[] };
        match parts.iter().map(component).collect::<Result<Vec<_>, _>>()?[..] {
            [hue, saturation, lightness] if space == "hsl" => {
                Ok(css::from_hsl(hue, saturation / 100.0, lightness / 100.0, alpha))
            }
            [red, green, blue] if red.max(green).max(blue) <= 1.01 => Ok(css::from_srgb([red, green, blue], alpha)),
            _ => self.fail(Mistake::new("expected three `components`, which in sRGB go from 0 to 1")),
        }
    }

    fn figma_color(&mut self, json: &Json) -> Result<Color, Problem> {
        let mut channel = |name| json.get(name).map_or(Ok(1.0), |channel| self.share(name, channel));
        Ok(css::from_srgb([channel("r")?, channel("g")?, channel("b")?], channel("a")?))
    }

    fn share(&mut self, name: &str, json: &Json) -> Result<f64, Problem> {
        match self.amount(json)?.fraction() {
            share @ 0.0..=1.001 => Ok(share),
            other => self.fail(Mistake::new(format!("its `{name}` is {other}, and must be from 0 to 1"))),
        }
    }

    fn color_text(&mut self, text: &str) -> Result<Color, Problem> {
        // Tokens Studio's `rgba({color}, 0.5)`.
        if let Some((_, inside)) = css::call(text)
            && let Some((color, alpha)) = inside.split_once(',').filter(|(_, alpha)| !alpha.contains(','))
        {
            let color = self.with_aliases_written_out(color.trim())?;
            let color = css::color(&color).or_else(|mistake| self.fail(mistake))?;
            return Ok(css::with_alpha(color, maths::evaluate(alpha, self.units, self.resolver)?.fraction()));
        }
        let text = self.with_aliases_written_out(text)?;
        css::color(&text).or_else(|mistake| self.fail(mistake))
    }

    fn with_aliases_written_out(&mut self, mut text: &str) -> Result<String, Problem> {
        let mut written = String::new();
        while let Some((before, (path, after))) = text.split_once('{').and_then(|(a, b)| Some((a, b.split_once('}')?)))
        {
            self.resolver.enter()?;
            written += before;
            written += &match self.resolver.alias(&Reference::to(path))? {
                TokenValue::Color(color) => format!("#{:08X}", color.to_argb().rotate_left(8)),
                TokenValue::Amount(Amount::Percent(percent)) => format!("{percent}%"),
                TokenValue::Text(text) => text.chars().take(64).collect(),
                other => self.as_amount(&other)?.number().to_string(),
            };
            self.resolver.leave();
            text = after;
        }
        Ok(written + text)
    }

    fn modified(&mut self, color: Color, token: &Token) -> Result<Color, Problem> {
        let alpha = own_alpha(token).map(|alpha| self.share("alpha", alpha)).transpose()?;
        let color = alpha.map_or(color, |alpha| css::with_alpha(color, alpha));
        let Some(modifier) = &token.modifier else { return Ok(color) };
        match (modifier.text_of("type"), modifier.get("value")) {
            (Some("alpha"), Some(alpha)) => Ok(css::with_alpha(color, self.amount(alpha)?.fraction())),
            (None, _) => Ok(color),
            (Some(other), _) => self.fail(
                Mistake::new(format!("Tokens Studio's modifier {} is not worked out", code(other)))
                    .help("only `alpha` is: export the tokens with their colours resolved"),
            ),
        }
    }
}

fn is_length_type(kind: &str) -> bool {
    SIZES.contains(&kind) || OTHER_LENGTHS.contains(&kind)
}

/// What the token's type, scope and path make of its number.
fn as_meant(amount: Amount, token: &Token, path: &str, units: Units) -> Amount {
    let (kind, scope) = (token.kind.as_deref(), token.scope());
    let factor = |number| Amount::Factor(number, Factor { font_size: None });
    match amount {
        Amount::Bare { number, .. } if scope == Some(Scope::Opacity) => factor(number / 100.0),
        Amount::Bare { number, .. } if is_factor(token, number, units) && is_line_height(token, path, amount) => {
            factor(number)
        }
        Amount::Bare { number, dp_each, is_length } => Amount::Bare {
            number,
            dp_each: dp_each.or(Some(units.bare)),
            is_length: is_length || kind.is_some_and(is_length_type) || scope == Some(Scope::Length),
        },
        Amount::Percent(_) if kind.is_some_and(|it| !SIZES.contains(&it)) || is_line_height(token, path, amount) => {
            factor(amount.fraction())
        }
        _ => amount,
    }
}

/// Primer writes it beside a token's value, and beside the `color` of a shadow.
fn own_alpha(token: &Token) -> Option<&Json> {
    let is_for_it = !token.is_part || token.holder.get("color").is_some_and(|color| Rc::ptr_eq(color, &token.value));
    let alpha = token.holder.get("alpha").filter(|_| is_for_it)?;
    matches!(alpha.data, Data::Number(_) | Data::Text(_)).then_some(alpha)
}
