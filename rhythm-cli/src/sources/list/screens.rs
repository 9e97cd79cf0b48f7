//! Puts the trees of a printed list back on their screens. An option wins over what the list says.

use super::Tree;
use crate::args::{DpSize, SceneArgs};
use crate::box_list::ListedScreen;
use crate::failure::Failure;
use crate::sources::source::Capture;
use crate::surface::{self, Surface};

pub(in crate::sources) fn captures(trees: Vec<Tree>, scene: &SceneArgs) -> Result<Vec<Capture>, Failure> {
    let mut trees: Vec<_> = trees.into_iter().filter_map(|tree| Some((tree.screen?, tree.boxes))).collect();
    let listed: Vec<_> = trees.iter().map(|(screen, _)| screen.size()).collect();
    let new_size = match scene.sizes[..] {
        [] => None,
        [size] if listed.iter().all(|it| is_about(*it, listed[0])) => Some(size),
        _ => {
            check_listed(&scene.sizes, &listed)?;
            trees.retain(|(screen, _)| scene.sizes.iter().any(|size| is_about(*size, screen.size())));
            None
        }
    };
    let surfaces: Vec<_> = trees.chunk_by_mut(|(a, _), (b, _)| a.is_same_surface(b)).collect();
    if scene.over.is_some() && surfaces.len() > 1 {
        return Err(Failure::Usage(format!("--over shows one screen, and the list has {}", surfaces.len())));
    }
    let capture = |trees: &mut [(ListedScreen, Vec<_>)]| {
        let mut surface = surface_of(&trees[0].0, new_size, scene)?;
        let whole = surface.page;
        surface.page = trees[0].0.visible().unwrap_or(whole);
        surface.grids = trees.iter().map(|(screen, _)| screen.grid().unwrap_or(whole)).collect();
        Ok(Capture { surface, trees: trees.iter_mut().map(|(_, boxes)| std::mem::take(boxes)).collect() })
    };
    surfaces.into_iter().map(capture).collect()
}

/// Sizes in dp are usually quoted rounded.
fn is_about(a: DpSize, b: DpSize) -> bool {
    (a.width - b.width).abs() < 1.0 && (a.height - b.height).abs() < 1.0
}

fn check_listed(wanted: &[DpSize], listed: &[DpSize]) -> Result<(), Failure> {
    let spell = |size: &DpSize| format!("{}x{}", size.width, size.height);
    let Some(missing) = wanted.iter().find(|size| !listed.iter().any(|it| is_about(*it, **size))) else {
        return Ok(());
    };
    let sizes: std::collections::BTreeSet<_> = listed.iter().map(spell).collect();
    let sizes = Vec::from_iter(sizes).join(", ");
    Err(Failure::Usage(format!("the list has no screen of {}. It has: {sizes}", spell(missing))))
}

fn surface_of(listed: &ListedScreen, new_size: Option<DpSize>, scene: &SceneArgs) -> Result<Surface, Failure> {
    let (screenshot, size) = (surface::screenshot(scene)?, new_size.unwrap_or(listed.size()));
    let width = listed.visible().map_or(size.width, |it| it.right);
    let misfit = |scale: f32| {
        screenshot.as_ref().map(|it| it.pixmap.width() as f32).filter(|pixels| (pixels / scale - width).abs() > 1.0)
    };
    let scale = scene.scale().or(misfit(listed.scale()).map(|pixels| pixels / width)).unwrap_or(listed.scale());
    if let Some(pixels) = misfit(scale) {
        let wanted = (width * scale).round();
        return Err(Failure::Usage(format!(
            "the screenshot is {pixels} pixels wide, but the list's screen is {wanted}"
        )));
    }
    let mut surface = Surface::new(size, scale, listed.rtl || scene.rtl, scene)?;
    if scene.font_scale == 1.0 {
        surface.screen = surface.screen.with_metrics(surface.screen.metrics().with_font_scale(listed.font_scale()));
    }
    Ok(Surface { name: listed.page.clone(), screenshot, ..surface })
}
