//! Plants edits in egui's demo and judges them: `egui-verdicts SEED COUNT FOLDER`. It prints the cases for `../run.js`.

mod demo;
mod edits;
mod picture;

use demo::{Edit, OTHERS, Part, WITH_TEXT_FIELDS};
use edits::Planted;
use fastrand::Rng;
use picture::{Picture, SIZE};
use rhythm_runtime::audit::{Capture, Screen};
use serde_json::{Value, json};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const TRIES_OF_A_RULE: usize = 6;

struct Accepted {
    part: Part,
    id: String,
    layout: PathBuf,
    picture: Picture,
}

fn capture(part: Part, edit: Option<&Edit>) -> Result<Capture> {
    Ok(rhythm_runtime::egui_0_37::capture(&[Screen::new(SIZE[0] as f32, SIZE[1] as f32, 1.0)], part.app(edit)?))
}

fn accept(part: Part, id: String, folder: &Path) -> Result<Accepted> {
    let (layout, picture) = (folder.join(format!("{id}.layout")), Picture::of(part.app(None)?));
    picture.save_ppm(&layout.with_extension("ppm"))?;
    capture(part, None)?.accept_layout(&layout)?;
    if !capture(part, None)?.compare_with_layout(&layout)?.is_aligned() {
        return Err(format!("{part:?} fails with no edit").into());
    }
    if picture.image != Picture::of(part.app(None)?).image {
        return Err(format!("{part:?} does not look the same twice, so its pixels prove nothing").into());
    }
    Ok(Accepted { part, id, layout, picture })
}

fn verdict(planted: &Planted, accepted: &Accepted) -> Result<Value> {
    let report = capture(planted.part, Some(&planted.edit))?.compare_with_layout(&accepted.layout)?;
    let messages: Vec<_> = report.changes().iter().map(ToString::to_string).collect();
    Ok(json!({ "failed": !report.is_aligned(), "messages": messages }))
}

fn main() -> Result {
    let [_, seed, count, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give a seed, a count and a folder".into());
    };
    let (count, folder) = (count.parse::<usize>()?, Path::new(folder));
    let mut rng = Rng::with_seed(seed.bytes().fold(0, |hash: u64, byte| hash.wrapping_mul(31) ^ u64::from(byte)));
    let parts = OTHERS.into_iter().chain(WITH_TEXT_FIELDS).enumerate();
    let originals =
        parts.map(|(at, part)| accept(part, format!("original-{at}"), folder)).collect::<Result<Vec<_>>>()?;

    let mut cases = Vec::new();
    for (kind, plant) in [("regression", edits::regression as fn(_, &mut _) -> _), ("harmless", edits::harmless)] {
        let mut seen = HashSet::new();
        for turn in 0.. {
            if seen.len() == count {
                break;
            } else if turn > count * TRIES_OF_A_RULE {
                return Err(format!("egui's demo has no room for {count} of each kind of case").into());
            }
            for _ in 0..TRIES_OF_A_RULE {
                let planted = plant(turn, &mut rng);
                let Planted { rule, part, edit, detail } = &planted;
                let accepted = originals.iter().find(|it| it.part == *part).ok_or("a part was not accepted")?;
                let picture = Picture::of(part.app(Some(edit))?);
                let is_damaged = kind == "harmless" && picture.damage > accepted.picture.damage;
                let selector = format!("{part:?}");
                if picture.image == accepted.picture.image
                    || is_damaged
                    || !seen.insert(format!("{rule} {selector} {detail}"))
                {
                    continue;
                }
                let id = format!("{kind}-{}", seen.len());
                picture.save_ppm(&folder.join(format!("{id}.ppm")))?;
                cases.push(json!({
                    "id": id, "kind": kind, "rule": rule, "selector": selector, "detail": detail, "pixelsChanged": true,
                    "accepted": accepted.id, "verdict": verdict(&planted, accepted)?,
                }));
                break;
            }
        }
    }
    println!("{}", Value::from(cases));
    Ok(())
}
