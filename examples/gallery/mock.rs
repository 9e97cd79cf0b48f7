//! The screens of a made-up hiking app.

use crate::brush::{Anchor, Brush, TextStyle};
use rhythm::{Axis, Guide, GuideKind};

const ACCENT: u32 = 0x4A_3F8F;
const WHITE: u32 = 0xFF_FFFF;
const HEADLINE: TextStyle = TextStyle { size: 28.0, rgb: WHITE, anchor: Anchor::Start, weight: 0.9 };
const TITLE: TextStyle = TextStyle { size: 16.0, rgb: 0x1D_1B2A, anchor: Anchor::Start, weight: 0.6 };
const DETAIL: TextStyle = TextStyle { size: 13.0, rgb: 0x6B_6880, anchor: Anchor::Start, weight: 0.2 };

struct Trail {
    name: &'static str,
    detail: &'static str,
    length: &'static str,
    rgb: u32,
}

const TRAILS: [Trail; 5] = [
    Trail { name: "Larch Ridge", detail: "Steep, with open views", length: "12 km", rgb: 0xF2_8F6B },
    Trail { name: "Mirror Lake", detail: "Easy loop by the water", length: "5 km", rgb: 0x4F_B3BF },
    Trail { name: "Fox Hollow", detail: "Shaded forest path", length: "8 km", rgb: 0x7C_B87A },
    Trail { name: "Old Quarry", detail: "Rocky, bring boots", length: "9 km", rgb: 0x8E_7CC3 },
    Trail { name: "Heather Moor", detail: "Wide, flat and windy", length: "14 km", rgb: 0xE0_7BA0 },
];

pub(crate) fn phone(brush: &mut Brush<'_>) {
    landscape(brush, [0.0, 0.0, 360.0, 202.5]);
    brush.text("9:30", [16.0, 16.0], TextStyle { rgb: ACCENT, size: 12.0, ..TITLE });
    brush.text("Trails", [16.0, 184.0], HEADLINE);
    brush.text("Near you", [16.0, 240.0], TextStyle { rgb: ACCENT, size: 14.0, ..TITLE });
    for (row, trail) in TRAILS.iter().enumerate() {
        let top = 248.0 + 72.0 * row as f32;
        brush.circle([36.0, top + 36.0], 20.0, trail.rgb);
        brush.text(&trail.name[..1], [36.0, top + 42.0], TextStyle { rgb: WHITE, anchor: Anchor::Middle, ..TITLE });
        brush.text(trail.name, [72.0, top + 32.0], TITLE);
        brush.text(trail.detail, [72.0, top + 48.0], DETAIL);
        brush.text(trail.length, [344.0, top + 32.0], TextStyle { anchor: Anchor::End, ..DETAIL });
    }
    if brush.height() > 600.0 {
        brush.circle([316.0, 604.0], 28.0, ACCENT);
        brush.rect([308.0, 603.0, 324.0, 605.0], WHITE);
        brush.rect([315.0, 596.0, 317.0, 612.0], WHITE);
    }
}

/// Lays cards out on the filled columns of the overlay itself, so that one mock suits every preset.
pub(crate) fn desktop(brush: &mut Brush<'_>, guides: &[Guide]) {
    let sides = guides.iter().filter(|guide| guide.kind == GuideKind::FillEdge && guide.axis == Axis::Horizontal);
    let sides: Vec<f32> = sides.map(|guide| guide.position as f32).collect();
    brush.rect([0.0, 0.0, brush.width(), 72.0], ACCENT);
    brush.text("Trails", [sides[0], 46.0], HEADLINE);
    for (card, trail) in sides.chunks((sides.len() / 4).max(2)).zip(&TRAILS) {
        let (left, right) = (card[0], card[card.len() - 1]);
        landscape(brush, [left, 104.0, right, 368.0]);
        brush.text(trail.name, [left, 400.0], TextStyle { size: 20.0, ..TITLE });
        brush.text(trail.detail, [left, 424.0], TextStyle { size: 15.0, ..DETAIL });
    }
}

fn landscape(brush: &mut Brush<'_>, [left, top, right, bottom]: [f32; 4]) {
    let at = |[x, y]: [f32; 2]| [left + x * (right - left), top + y * (bottom - top)];
    brush.rect([left, top, right, bottom], 0xFF_DCC2);
    brush.circle(at([0.72, 0.33]), 0.13 * (bottom - top), 0xFF_F6E5);
    let ridges: [(u32, &[[f32; 2]]); 3] = [
        (0xE8_9F9A, &[[0.0, 0.55], [0.22, 0.27], [0.42, 0.52], [0.55, 0.4], [0.78, 0.6], [1.0, 0.38]]),
        (0x9B_6FA5, &[[0.0, 0.7], [0.14, 0.58], [0.36, 0.7], [0.62, 0.52], [0.86, 0.72], [1.0, 0.62]]),
        (ACCENT, &[[0.0, 0.74], [0.3, 0.7], [0.58, 0.86], [0.84, 0.76], [1.0, 0.84]]),
    ];
    for (rgb, ridge) in ridges {
        let outline: Vec<_> = ridge.iter().chain(&[[1.0, 1.0], [0.0, 1.0]]).copied().map(at).collect();
        brush.polygon(&outline, rgb);
    }
}
