use crate::args::SceneArgs;
use crate::failure::Failure;
use crate::surface::Surface;
use rhythm_runtime::audit::NamedBox;

/// One screen, and the boxes on it in dp.
pub(crate) struct Capture {
    pub(crate) surface: Surface,
    /// The boxes of each of the surface's grids.
    pub(crate) trees: Vec<Vec<NamedBox>>,
}

pub(crate) trait Source {
    /// One capture for each screen that `scene` asks for.
    fn capture(&self, scene: &SceneArgs) -> Result<Vec<Capture>, Failure>;
}
