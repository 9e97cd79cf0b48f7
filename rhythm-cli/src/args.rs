//! The command line.

use clap::{Args, Parser, ValueEnum};
use rhythm_runtime::{Edge, Length};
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
    Render(RenderArgs),
    /// List the boxes of a layout that are off an overlay's guides
    Audit(AuditArgs),
}

#[derive(Args)]
pub(crate) struct CheckArgs {
    /// The configs
    #[arg(value_name = "FILE", required = true)]
    pub(crate) files: Vec<PathBuf>,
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
pub(crate) struct AuditArgs {
    /// The layout, in dp: [{"name": "Save", "left": 16, "top": 8, "right": 80, "bottom": 40}]; - reads stdin
    #[arg(long, value_name = "JSON")]
    pub(crate) boxes: PathBuf,
    /// The edges to check
    #[arg(long, value_delimiter = ',', default_value = "start,top")]
    pub(crate) edges: Vec<EdgeArg>,
    /// How far from a guide an edge may be, in dp or px
    #[arg(long, default_value = "1px", value_parser = tolerance, allow_hyphen_values = true)]
    pub(crate) tolerance: Length,
    /// Check only the box of this name; may be repeated
    #[arg(long, value_name = "NAME")]
    pub(crate) only: Vec<String>,
    /// Count only keylines as guides
    #[arg(long)]
    pub(crate) keylines_only: bool,
    /// Print the report as JSON
    #[arg(long)]
    pub(crate) json: bool,
    /// Also write a picture with the offenders marked: a .png or .svg file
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
    /// The screen's size in dp, such as 360x640
    #[arg(long, value_name = "WxH", value_parser = size, required_unless_present = "over", allow_hyphen_values = true)]
    pub(crate) size: Option<DpSize>,
    /// Device pixels to a dp [default: 1, or what --over and --size imply]
    #[arg(long, value_parser = factor, allow_negative_numbers = true)]
    pub(crate) scale: Option<f32>,
    /// Draw on this PNG or JPEG screenshot, and take its size
    #[arg(long, value_name = "SCREENSHOT")]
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
    pub(crate) language: LanguageArgs,
}

#[derive(Args)]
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

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum EdgeArg {
    Start,
    End,
    Left,
    Right,
    Top,
    Bottom,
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
        }
    }
}

fn positive(text: &str) -> Option<f32> {
    text.trim().parse().ok().filter(|number: &f32| number.is_finite() && *number > 0.0)
}

fn size(text: &str) -> Result<DpSize, &'static str> {
    let size = text.split_once(['x', 'X', '×']).and_then(|(width, height)| positive(width).zip(positive(height)));
    size.map(|(width, height)| DpSize { width, height })
        .ok_or("expected a width and a height above zero, such as 360x640")
}

fn factor(text: &str) -> Result<f32, &'static str> {
    positive(text)
        .filter(|factor| (0.01..=100.0).contains(factor))
        .ok_or("expected a number from 0.01 to 100, such as 1.5")
}

fn tolerance(text: &str) -> Result<Length, &'static str> {
    let amount = |number: &str| number.parse().ok().filter(|amount: &f32| amount.is_finite() && *amount >= 0.0);
    let length = match text.strip_suffix("px") {
        Some(pixels) => amount(pixels).map(Length::px),
        None => amount(text.strip_suffix("dp").unwrap_or(text)).map(Length::dp),
    };
    length.ok_or("expected a distance of zero or more, such as 2dp or 1px")
}

fn assignment(text: &str) -> Result<Assignment, &'static str> {
    let (name, value) =
        text.split_once('=').filter(|(name, _)| !name.trim().is_empty()).ok_or("expected NAME=VALUE")?;
    Ok(Assignment { name: name.trim().into(), value: value.trim().into() })
}
