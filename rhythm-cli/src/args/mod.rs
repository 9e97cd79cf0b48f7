//! The command line.

mod values;

pub(crate) use values::{Assignment, BoxUnit, DpSize};

use clap::{ArgGroup, Args, Parser};
use regex::Regex;
use rhythm_runtime::Length;
use std::path::PathBuf;
use std::time::Duration;
use values::{EdgeArg, assignment, distance, dpi, factor, reach, seconds, size};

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
    /// The picture to write: a .png or .svg file
    #[arg(short, long, value_name = "OUT")]
    pub(crate) output: PathBuf,
    /// Draw again whenever the config, or a file that it imports, is saved
    #[arg(long)]
    pub(crate) watch: bool,
    #[command(flatten)]
    pub(crate) scene: SceneArgs,
}

#[derive(Args)]
#[command(group(ArgGroup::new("source").required(true).args(["boxes", "url"])))]
pub(crate) struct AuditArgs {
    /// The layout: JSON such as [{"name": "Save", "left": 16, "top": 8, "right": 80, "bottom": 40}], or the XML of
    /// uiautomator or Appium; - reads stdin
    #[arg(long, value_name = "FILE")]
    pub(crate) boxes: Option<PathBuf>,
    /// The unit of the JSON's numbers [default: dp]
    #[arg(long, value_name = "UNIT", conflicts_with = "url", ignore_case = true)]
    pub(crate) boxes_unit: Option<BoxUnit>,
    /// The edges to check [default: the config's, or start,top]
    #[arg(long, value_delimiter = ',', ignore_case = true)]
    pub(crate) edges: Vec<EdgeArg>,
    /// How far from a guide an edge may be, in dp or px [default: the config's, or 1px]
    #[arg(long, value_parser = distance, allow_hyphen_values = true)]
    pub(crate) tolerance: Option<Length>,
    /// Leave out edges that are further than this from every guide [default: the config's, or no limit]
    #[arg(long, value_parser = reach, allow_hyphen_values = true)]
    pub(crate) reach: Option<Length>,
    /// Count only keylines as guides
    #[arg(long)]
    pub(crate) keylines_only: bool,
    /// Check only the box of this name; may be repeated
    #[arg(long, value_name = "NAME")]
    pub(crate) only: Vec<String>,
    /// Check only the boxes whose name has a match; may be repeated
    #[arg(long = "match", value_name = "REGEX")]
    pub(crate) matching: Vec<Regex>,
    /// Leave out the boxes whose name has a match; may be repeated
    #[arg(long, value_name = "REGEX")]
    pub(crate) ignore: Vec<Regex>,
    /// Check the page's elements that match, instead of its text, pictures and controls
    #[arg(long, value_name = "CSS", requires = "url", conflicts_with = "boxes")]
    pub(crate) select: Option<String>,
    /// Fail only on offences that this file does not list
    #[arg(long, value_name = "FILE")]
    pub(crate) known: Option<PathBuf>,
    /// Write today's offences to the --known file
    #[arg(long, requires = "known")]
    pub(crate) accept: bool,
    /// Print the offences by cause, instead of one by one
    #[arg(long)]
    pub(crate) summary: bool,
    /// Print the report as JSON
    #[arg(long)]
    pub(crate) json: bool,
    /// Print the offences as annotations for a GitHub workflow
    #[arg(long, conflicts_with = "json")]
    pub(crate) github: bool,
    /// Also write a report with the offenders marked: a .png, .svg or .html file
    #[arg(short, long, value_name = "OUT")]
    pub(crate) output: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) scene: SceneArgs,
}

/// Which overlay, on what screen.
#[derive(Args)]
#[command(next_help_heading = "Screen")]
pub(crate) struct SceneArgs {
    /// The config
    #[arg(value_name = "FILE", help_heading = None)]
    pub(crate) file: PathBuf,
    /// The screen's size in dp, such as 360x640; with --url it may be repeated
    #[arg(long = "size", value_name = "WxH", value_parser = size, allow_hyphen_values = true)]
    pub(crate) sizes: Vec<DpSize>,
    /// Device pixels to a dp, such as 2, 2x or 150% [default: 1, or what --over and --size imply]
    #[arg(long, value_parser = factor, allow_negative_numbers = true)]
    scale: Option<f32>,
    /// The scale as Android states it: 160 is a scale of 1
    #[arg(long = "dpi", value_name = "DPI", value_parser = dpi, conflicts_with = "scale")]
    scale_by_dpi: Option<f32>,
    /// Draw on this PNG, JPEG or WebP screenshot, and take its size
    #[arg(long, value_name = "SCREENSHOT", conflicts_with = "url")]
    pub(crate) over: Option<PathBuf>,
    /// The overlay's title, or its index counted from 0 [default: the first]
    #[arg(long, value_name = "TITLE|INDEX")]
    pub(crate) overlay: Option<String>,
    /// Lay out right-to-left
    #[arg(long)]
    pub(crate) rtl: bool,
    /// The text scale that sp lengths follow
    #[arg(long, default_value = "1", value_parser = factor, allow_negative_numbers = true)]
    pub(crate) font_scale: f32,
    #[command(flatten)]
    pub(crate) web: WebArgs,
    #[command(flatten)]
    pub(crate) language: LanguageArgs,
}

impl SceneArgs {
    pub(crate) fn scale(&self) -> Option<f32> {
        self.scale.or(self.scale_by_dpi)
    }
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Web page")]
pub(crate) struct WebArgs {
    /// Open this address or HTML file in a headless Chromium or Chrome
    #[arg(long, value_name = "URL|FILE")]
    pub(crate) url: Option<String>,
    /// Go on below the fold
    #[arg(long, requires = "url")]
    pub(crate) full_page: bool,
    /// Lay the grid on this element
    #[arg(long, value_name = "CSS", requires = "url")]
    pub(crate) within: Option<String>,
    /// Wait until this element shows
    #[arg(long, value_name = "CSS", requires = "url")]
    pub(crate) wait_for: Option<String>,
    /// How long the page may take at each size
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    pub(crate) timeout: Duration,
    /// The browser's program [default: found on PATH or in the usual places]
    #[arg(long, value_name = "PATH", requires = "url")]
    pub(crate) browser: Option<PathBuf>,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Language")]
pub(crate) struct LanguageArgs {
    /// Let @<type>_<argument> variables be defaults
    #[arg(long)]
    pub(crate) magic_variables: bool,
    /// Set a global variable, which wins over the file's; may be repeated
    #[arg(long = "var", value_name = "NAME=VALUE", value_parser = assignment)]
    pub(crate) variables: Vec<Assignment>,
    /// Add another name for a layer type; may be repeated
    #[arg(long = "alias", value_name = "NAME=LAYER", value_parser = assignment)]
    pub(crate) aliases: Vec<Assignment>,
    /// Skip and name unknown layers, such as an app's own, instead of failing
    #[arg(long)]
    pub(crate) skip_unknown_layers: bool,
}
