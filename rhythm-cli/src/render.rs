//! `rhythm render`.

use crate::args::RenderArgs;
use crate::config::{self, Reader};
use crate::failure::{self, Failure};
use crate::picture::Picture;
use crate::surface::Surface;
use rhythm_runtime::Overlay;
use std::process::ExitCode;

pub(crate) fn run(args: RenderArgs) -> Result<ExitCode, Failure> {
    let RenderArgs { output, watch, scene } = args;
    let reader = Reader::new(&scene.language)?;
    let picture = Picture::new(&output)?;
    let surface = Surface::new(&scene)?;
    let file = scene.file.clone();
    let draw = move |overlays: Vec<Overlay>| {
        let (overlay, screen) = (config::choose(&overlays, &scene)?, surface.screen);
        picture.write(&surface, |canvas| overlay.draw(canvas, screen.bounds(), screen.metrics()))
    };
    if !watch {
        return draw(reader.read(&file)?).map(|()| ExitCode::SUCCESS);
    }

    let (inflater, watched) = (reader.inflater.clone(), file.clone());
    let watch = inflater.watch(&file, move |result| match reader.accept(&watched, result).and_then(&draw) {
        Ok(()) => failure::inform("wrote", output.display()),
        Err(failure) => _ = failure.report(),
    });
    let _watch = watch.map_err(|error| Failure::File(format!("cannot watch `{}`: {error}", file.display())))?;
    failure::inform("watching", format_args!("{} (Ctrl+C stops)", file.display()));
    loop {
        std::thread::park();
    }
}
