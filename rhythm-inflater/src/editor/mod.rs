//! What an editor asks about a config. It is answered by the parser and the declarations that compile it.

mod analysis;
mod colors;
mod completion;
mod format;
mod hover;
mod location;
mod navigation;
mod notices;
mod site;

pub use crate::load::Memory;
pub use analysis::{Analysis, TOKEN_EXTENSIONS, file_key, is_token_file};
pub use colors::{Swatch, spell_color, swatches};
pub use completion::{Completion, CompletionKind, Completions, completions};
pub use format::{format_bytes, format_text};
pub use hover::{Hover, hover};
pub use location::{Location, Position};
pub use navigation::{Section, definition, outline};
pub use notices::{Edit, Notice, Related, notices};
