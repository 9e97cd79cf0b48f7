//! `rhythm render`.

use crate::args::RenderArgs;
use crate::config::{self, Reader};
use crate::failure::{self, Failure};
use crate::inputs::Inputs;
use crate::picture::Picture;
use crate::sources::web::{Boxes, WebPages};
use crate::sources::{Capture, Source};
use crate::surface::Surface;
use rhythm_runtime::Overlay;
use std::process::ExitCode;

pub(crate) fn run(args: RenderArgs) -> Result<ExitCode, Failure> {
    let RenderArgs { file, overlay, output, watch, scene, language } = args;
    let reader = Reader::new(&language)?;
    let picture = Picture::new(&output)
        .ok_or_else(|| Failure::Usage(format!("`{}` must end in .png or .svg", output.display())))?;
    let inputs = Inputs::of_scene(&scene).with_config(&reader, &file);
    inputs.refuse("-o", Some(&output))?;
    // A mistake in the config should not wait for a browser.
    let overlays = (!watch).then(|| reader.read(&file)).transpose()?;
    let surfaces = if scene.web.urls.is_empty() {
        vec![Surface::from_options(&scene)?]
    } else {
        let captures = WebPages { boxes: Boxes::None, needs_picture: true }.capture(&scene)?;
        captures.into_iter().map(|Capture { surface, .. }| surface).collect()
    };
    inputs.refuse_pictures(Some(&output), &surfaces)?;
    let config = file.clone();
    let draw = move |overlays: Vec<Overlay>| {
        let overlay = config::choose(&overlays, &config, overlay.as_deref())?;
        picture.write(&surfaces, |surface, canvas| surface.draw_grid(overlay, canvas))
    };
    if let Some(overlays) = overlays {
        return draw(overlays).map(|_| ExitCode::SUCCESS);
    }

    let (inflater, watched) = (reader.inflater.clone(), file.clone());
    let watch = inflater.watch(&file, move |result| match reader.accept(&watched, result).and_then(&draw) {
        Ok(paths) => paths.iter().for_each(|path| failure::inform("wrote", path.display())),
        Err(failure) => _ = failure.report(),
    });
    let _watch = watch.map_err(|error| Failure::cannot("watch", &file, error))?;
    failure::inform("watching", format_args!("{} (Ctrl+C stops)", file.display()));
    loop {
        std::thread::park();
    }
}
