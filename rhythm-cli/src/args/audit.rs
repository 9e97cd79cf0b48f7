use super::language::LanguageArgs;
use super::source::SourceArgs;
use super::values::{EdgeArg, distance, reach};
use clap::builder::NonEmptyStringValueParser;
use clap::{ArgGroup, Args};
use regex::Regex;
use rhythm_runtime::Length;
use std::path::PathBuf;

#[derive(Args)]
#[command(group(ArgGroup::new("accepted").multiple(true).args(["known", "layout"])))]
pub(crate) struct AuditArgs {
    /// The config; with --layout it may be left out
    #[arg(value_name = "FILE", required_unless_present = "layout")]
    pub(crate) file: Option<PathBuf>,
    /// Fail if a padding, gap or size is not as this file has it, or content breaks the layout
    #[arg(long, value_name = "FILE")]
    pub(crate) layout: Option<PathBuf>,
    /// The overlay's title, or its index counted from 0 [default: the first]
    #[arg(long, value_name = "TITLE|INDEX", requires = "file")]
    pub(crate) overlay: Option<String>,
    /// The edges to check [default: the config's, or start,top]
    #[arg(long, value_delimiter = ',', ignore_case = true, requires = "file")]
    pub(crate) edges: Vec<EdgeArg>,
    /// How far from a guide an edge may be, in dp or px [default: the config's, or 1px]
    #[arg(long, value_parser = distance, allow_hyphen_values = true, requires = "file")]
    pub(crate) tolerance: Option<Length>,
    /// Leave out edges that are further than this from every guide [default: the config's, or no limit]
    #[arg(long, value_parser = reach, allow_hyphen_values = true, requires = "file")]
    pub(crate) reach: Option<Length>,
    /// Count only keylines as guides
    #[arg(long, requires = "file")]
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
    /// Fail only on offences that this file does not list
    #[arg(long, value_name = "FILE", requires = "file")]
    pub(crate) known: Option<PathBuf>,
    /// Write today's layout to the --layout file, and today's offences to the --known file
    #[arg(long, requires = "accepted")]
    pub(crate) accept: bool,
    /// What the page is called in those files; repeat it with --url [default: a web page's path]
    #[arg(long = "name", value_name = "PAGE", value_parser = NonEmptyStringValueParser::new())]
    pub(crate) names: Vec<String>,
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
    pub(crate) source: SourceArgs,
    #[command(flatten)]
    pub(crate) language: LanguageArgs,
}
