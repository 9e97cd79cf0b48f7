//! The command line.

mod audit;
mod language;
mod scene;
mod source;
mod values;
mod web;

pub(crate) use audit::AuditArgs;
pub(crate) use language::LanguageArgs;
pub(crate) use scene::SceneArgs;
pub(crate) use source::SourceArgs;
pub(crate) use values::{Assignment, BoxUnit, DpSize};
pub(crate) use web::WebArgs;

use clap::{Args, Parser};
use std::path::PathBuf;

/// Checks design-grid configs, draws them, and audits layouts against them.
#[derive(Parser)]
#[command(
    name = "rhythm",
    version,
    after_help = "Exit code: 0 for success, 1 for a bad file or a failed audit, 2 for bad usage."
)]
pub(crate) enum Command {
    /// Report the mistakes in configs
    Check(CheckArgs),
    /// Draw an overlay to a PNG or SVG file
    Render(Box<RenderArgs>),
    /// List the boxes of a layout that are off an overlay's guides
    Audit(Box<AuditArgs>),
    /// Print a first config: the spacing scale, heights and keylines that a layout has
    Init(Box<SourceArgs>),
    /// Print the tree of boxes that an audit sees, as a box list
    Boxes(Box<BoxesArgs>),
    /// Print Figma's layout grids as a config
    Convert {
        /// The JSON of Figma's file or nodes API; - reads stdin
        file: PathBuf,
    },
    /// Even out the indentation and spacing of configs
    Fmt(FmtArgs),
    /// Serve an editor, by the Language Server Protocol on stdin and stdout
    Lsp {
        #[command(flatten)]
        language: LanguageArgs,
        /// Some clients always pass it.
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print a script that completes this command in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub(crate) struct BoxesArgs {
    /// Also draw the boxes to a .png or .svg file: text blue, pictures green, controls red, surfaces pink, groups grey
    #[arg(short, long, value_name = "OUT")]
    pub(crate) output: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) source: SourceArgs,
}

#[derive(Args)]
pub(crate) struct FmtArgs {
    /// The configs to rewrite; - reads stdin and writes stdout
    #[arg(value_name = "FILE", default_value = "-")]
    pub(crate) files: Vec<PathBuf>,
    /// Change nothing, and fail if a config would change
    #[arg(long)]
    pub(crate) check: bool,
}

#[derive(Args)]
pub(crate) struct CheckArgs {
    /// The configs
    #[arg(value_name = "FILE", required = true)]
    pub(crate) files: Vec<PathBuf>,
    /// Print the mistakes as JSON
    #[arg(long)]
    pub(crate) json: bool,
    /// Also print the mistakes as annotations for a GitHub workflow
    #[arg(long, conflicts_with = "json")]
    pub(crate) github: bool,
    #[command(flatten)]
    pub(crate) language: LanguageArgs,
}

#[derive(Args)]
pub(crate) struct RenderArgs {
    /// The config
    #[arg(value_name = "FILE")]
    pub(crate) file: PathBuf,
    /// The overlay's title, or its index counted from 0 [default: the first]
    #[arg(long, value_name = "TITLE|INDEX")]
    pub(crate) overlay: Option<String>,
    /// The picture to write: a .png or .svg file
    #[arg(short, long, value_name = "OUT")]
    pub(crate) output: PathBuf,
    /// Draw again whenever the config, or a file that it imports, is saved
    #[arg(long)]
    pub(crate) watch: bool,
    #[command(flatten)]
    pub(crate) scene: SceneArgs,
    #[command(flatten)]
    pub(crate) language: LanguageArgs,
}
