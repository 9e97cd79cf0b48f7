use super::analysis::{Analysis, file_key};
use super::location::{Location, Position, range_of};
use super::site::{Piece, Site, as_value};
use crate::syntax::{Block, IMPORT, INCLUDE, token_path};
use rhythm_runtime::Argument;
use rhythm_runtime::declare::Kind;
use std::ops::Range;

/// An overlay, in an outline.
pub struct Section {
    pub title: Option<String>,
    pub heading: Range<Position>,
    pub whole: Range<Position>,
}

pub fn definition(analysis: &Analysis, position: Position) -> Option<Location> {
    let (line, offset) = analysis.line_at(position)?;
    let (site, view) = (Site::at(&line, offset)?, analysis.inspection.as_ref()?.view(&line));
    match &site.piece {
        Piece::Reference { name, .. } if token_path(name.text()).is_some() => {
            Location::of_place(&view.evaluate(&as_value(name))?.token?)
        }
        Piece::Reference { name, .. } => Location::of_place(view.declaration(name.text())?),
        Piece::Value { value, .. } => {
            let term = view.evaluate(value)?;
            let text = <&str>::from_value(term.read(Kind::Text).ok()?)?;
            if site.is_value_of(INCLUDE, "overlay") {
                return Location::of_place(view.overlays.get(text)?.title.as_ref()?);
            }
            let file = file_key(&analysis.path.parent()?.join(text));
            (site.is_value_of(IMPORT, "file") && file.is_file()).then(|| Location { file, range: Range::default() })
        }
        _ => None,
    }
}

pub fn outline(analysis: &Analysis) -> Vec<Section> {
    analysis.inspection.iter().flat_map(|it| it.blocks()).map(|block| section(block)).collect()
}

fn section(block: &Block) -> Section {
    let places = block.locals.iter().map(|it| &it.place).chain(block.layers.iter().map(|it| &it.name));
    let last = places.max_by_key(|place| place.offset()).unwrap_or(&block.first_line);
    let end = range_of(&last.part(0..last.text().len() + last.text_after().len())).end;
    let heading = range_of(&block.first_line);
    Section { title: block.title().map(Into::into), whole: heading.start..end, heading }
}
