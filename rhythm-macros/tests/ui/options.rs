use rhythm_macros::{include_overlay, include_overlays, layer, overlay};
use rhythm_runtime::{Node, Overlay};

static NO_PATH: &[Overlay] = include_overlays!();
static NOT_A_STRING: &[Overlay] = include_overlays!(app.rhythm);
static UNKNOWN: Overlay = overlay!("fill", magic_vars);
static TWICE: Overlay = overlay!("fill", magic_variables, magic_variables);
static FLAG_WITH_VALUE: Overlay = overlay!("fill", magic_variables = true);
static UNQUOTED_VALUE: Overlay = overlay!("fill", vars = { margin = 24 });
static NO_BRACES: Overlay = overlay!("fill", vars = ["margin"]);
static UNKNOWN_TARGET: Overlay = overlay!("fill", aliases = { "guide" => "keylin" });
static UNKNOWN_ALLOWED: Overlay = overlay!("fill", allow = ["fil"]);
static BAD_VARIABLE: Overlay = overlay!("fill color=@ink", vars = { ink = "24dp" });
static NO_TITLE: Overlay = include_overlay!("overlays/good.rhythm");
static WRONG_TITLE: Overlay = include_overlay!("overlays/good.rhythm", "Margin");
static TWO_OVERLAYS: Overlay = overlay!("fill\n\nfill");
static TWO_LAYERS: Node = layer!("fill\nfill");

fn main() {}
