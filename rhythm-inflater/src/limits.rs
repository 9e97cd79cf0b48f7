//! What keeps any input quick to accept or refuse.

use crate::diagnostic::{Mistake, Problem};
use crate::source::Place;

pub(crate) const FILE_BYTES: usize = 1 << 20;
pub(crate) const LAYERS: usize = 20_000;
/// For groups, parentheses, imports and includes alike.
pub(crate) const DEPTH: usize = 32;
pub(crate) const CELLS_IN_A_LAYER: u32 = 1_000;
pub(crate) const NESTED_CELLS: u64 = 100_000;
/// The compiler checks them one by one as it evaluates a constant, which is slow.
pub(crate) const CUSTOM_ARGUMENTS: usize = 100;
pub(crate) const LENGTHS_IN_A_LIST: usize = 1_000;
pub(crate) const NUMBER: f64 = 1_000_000.0;

pub(crate) const TOKEN_FILE_BYTES: usize = 32 << 20;
pub(crate) const TOKEN_FILES: usize = 100;
pub(crate) const TOKENS_IN_A_FILE: usize = 200_000;
pub(crate) const TOKEN_PATH_BYTES: usize = 512;
pub(crate) const TOKEN_DEPTH: usize = 64;
/// Aliases and the maths in them, for one use of a token.
pub(crate) const TOKEN_NESTING: usize = 256;
/// For one use of a token.
pub(crate) const TOKEN_STEPS: usize = 100_000;
/// The sets of a folder, or the files that the `$ref`s of one import name.
pub(crate) const TOKEN_SOURCES: usize = 1_000;
pub(crate) const RESOLVER_STEPS: usize = 5_000;

/// What all the token files of one config have taken.
#[derive(Default)]
pub(crate) struct TokenBudget {
    bytes: usize,
    values: usize,
    paths: usize,
    path_bytes: usize,
}

impl TokenBudget {
    pub(crate) fn add_file(&mut self, bytes: usize, values: usize) -> Result<(), Mistake> {
        self.bytes += bytes;
        self.values += values;
        self.check()
    }

    pub(crate) fn add_path(&mut self, bytes: usize) -> Result<(), Mistake> {
        self.paths += 1;
        self.path_bytes += bytes;
        self.check()
    }

    pub(crate) fn check(&self) -> Result<(), Mistake> {
        let limit = match self {
            Self { bytes, .. } if *bytes > 128 << 20 => "128 MiB",
            Self { values, .. } if *values > 4_000_000 => "4,000,000 JSON values (an object or list is two)",
            Self { paths, .. } if *paths > 1_000_000 => "1,000,000 tokens and groups",
            Self { path_bytes, .. } if *path_bytes > 128 << 20 => "128 MiB of paths",
            _ => return Ok(()),
        };
        Err(Mistake::new(format!("too much in this config's token files: the limit is {limit} in all"))
            .help("export only the sets that the config uses"))
    }
}

pub(crate) fn too_many_sources() -> Mistake {
    Mistake::new("too many files for one import of tokens: the limit is 1,000")
}

pub(crate) fn too_many_layers(place: &Place) -> Problem {
    Problem::error(place, "too many layers: the limit is 20,000, counting what includes add")
        .help("repeat layers with `columns`, `rows` or `grid-lines`, or split the file")
}

/// `what` is a plural, such as "groups".
pub(crate) fn too_deep(place: &Place, what: &str) -> Problem {
    Problem::error(place, format!("{what} are nested too deeply: the limit is {DEPTH} levels"))
}
