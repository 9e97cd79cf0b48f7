//! A Yew page under its grid. `trunk serve` runs it.

use rhythm::{Overlay, include_overlays};
use yew::prelude::*;

static OVERLAYS: &[Overlay] = include_overlays!("app.rhythm");

const TRAILS: [(&str, &str); 6] = [
    ("Larch Ridge", "12 km, steep"),
    ("Mirror Lake", "5 km loop"),
    ("Fox Hollow", "8 km of forest"),
    ("Old Quarry", "9 km, rocky"),
    ("Heron Marsh", "3 km, flat"),
    ("Cloud Pass", "17 km, exposed"),
];

#[component]
fn App() -> Html {
    html! {
        <main>
            <h1>{ "Trails" }</h1>
            <p>{ "F8 next, Shift+F8 hide" }</p>
            for (name, detail) in TRAILS {
                <article><h2>{ name }</h2><p>{ detail }</p></article>
            }
        </main>
    }
}

fn main() {
    rhythm_web::over_page(OVERLAYS).forget();
    yew::Renderer::<App>::new().render();
}
