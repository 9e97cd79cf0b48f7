//! Depth from indentation.

use super::is_zero_width;
use crate::diagnostic::Problem;
use crate::source::Place;

/// The tab widths that editors use. Indentation has to mean the same in all of them.
const TAB_WIDTHS: [usize; 4] = [2, 3, 4, 8];

#[derive(Default)]
pub(super) struct Indentation {
    open: Vec<Indent>,
}

struct Indent {
    place: Place,
    widths: [usize; TAB_WIDTHS.len()],
}

impl Indentation {
    /// The depth of the line that is indented by `place`, and the problem if that is a guess.
    pub(super) fn add_line(&mut self, place: Place) -> (usize, Option<Problem>) {
        let indent = Indent::new(place);
        let mut problem = None;
        while let Some(above) = self.open.last() {
            let deeper_in = indent.widths.iter().zip(above.widths).filter(|&(own, above)| *own > above).count();
            if deeper_in == TAB_WIDTHS.len() {
                break;
            }
            if deeper_in > 0 {
                problem = Some(
                    Problem::error(&indent.place, "tabs and spaces are mixed, so nesting depends on the tab width")
                        .related(&above.place, "this line is indented differently")
                        .help("indent an overlay with spaces only, or with tabs only"),
                );
            }
            self.open.pop();
        }
        self.open.push(indent);
        (self.open.len() - 1, problem)
    }
}

#[cfg(feature = "__editor")]
impl Indentation {
    /// The depth that a line would have here.
    pub(super) fn depth_of(&self, place: Place) -> usize {
        let indent = Indent::new(place);
        self.open.partition_point(|above| above.widths[0] < indent.widths[0])
    }
}

impl Indent {
    fn new(place: Place) -> Self {
        let width = |tab: usize| {
            place.text().chars().fold(0, |column, character| match character {
                '\t' => column + tab - column % tab,
                _ => column + usize::from(!is_zero_width(character)),
            })
        };
        let widths = if place.text().contains('\t') { TAB_WIDTHS.map(width) } else { [width(1); TAB_WIDTHS.len()] };
        Self { place, widths }
    }
}
