use super::values::{Assignment, assignment};
use clap::Args;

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
