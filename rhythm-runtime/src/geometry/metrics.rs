use crate::Insets;

/// What an overlay needs to know about the screen to turn its lengths into pixels.
///
/// A factor that is zero, negative, infinite or NaN has no meaning, and its default is used instead.
///
/// ```
/// use rhythm_runtime::Metrics;
///
/// let metrics = Metrics::new(2.625).with_font_scale(1.25);
/// assert_eq!(metrics.dpi(), 420.0);
/// assert_eq!(Metrics::new(f32::NAN).scale(), 1.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Metrics {
    scale: f32,
    font_scale: f32,
    dpi: f32,
    rtl: bool,
    safe_area: Insets,
    scroll_bar: ScrollBar,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct ScrollBar {
    width: i32,
    page_width: i32,
}

const DPI_AT_SCALE_ONE: f32 = 160.0;

impl Metrics {
    /// Metrics for a screen with `scale` device pixels to a dp.
    pub const fn new(scale: f32) -> Self {
        let scale = usable_or(scale, 1.0);
        Self {
            scale,
            font_scale: 1.0,
            dpi: DPI_AT_SCALE_ONE * scale,
            rtl: false,
            safe_area: Insets::new(0, 0, 0, 0),
            scroll_bar: ScrollBar { width: 0, page_width: 0 },
        }
    }

    /// Sets the user's text scale, which `sp` lengths follow. The default is 1.
    #[must_use]
    pub const fn with_font_scale(mut self, font_scale: f32) -> Self {
        self.font_scale = usable_or(font_scale, 1.0);
        self
    }

    /// Sets the pixels in an inch, which `in`, `pt` and `mm` follow. The default is 160 × scale.
    #[must_use]
    pub const fn with_dpi(mut self, dpi: f32) -> Self {
        self.dpi = usable_or(dpi, DPI_AT_SCALE_ONE * self.scale);
        self
    }

    /// Says whether the layout is right-to-left, which swaps `start` and `end`.
    #[must_use]
    pub const fn with_rtl(mut self, rtl: bool) -> Self {
        self.rtl = rtl;
        self
    }

    /// Sets what notches and system bars cover, for the `safe-area` layer.
    #[must_use]
    pub const fn with_safe_area(mut self, safe_area: Insets) -> Self {
        self.safe_area = safe_area;
        self
    }

    /// Says that a scroll bar is beside a page, both in device pixels. A `when` that is as wide as the page then counts
    /// the bar too, as CSS breakpoints do.
    #[must_use]
    pub const fn with_scroll_bar(mut self, width: i32, page_width: i32) -> Self {
        self.scroll_bar = ScrollBar { width, page_width };
        self
    }

    pub(crate) fn width_with_scroll_bar(&self, width: i64) -> i64 {
        let ScrollBar { width: bar, page_width } = self.scroll_bar;
        if width == page_width.into() { width + i64::from(bar.max(0)) } else { width }
    }

    /// Device pixels in a dp.
    pub const fn scale(&self) -> f32 {
        self.scale
    }

    /// The user's text scale.
    pub const fn font_scale(&self) -> f32 {
        self.font_scale
    }

    /// Device pixels in an inch.
    pub const fn dpi(&self) -> f32 {
        self.dpi
    }

    /// Whether the layout is right-to-left.
    pub const fn is_rtl(&self) -> bool {
        self.rtl
    }

    /// What notches and system bars cover.
    pub const fn safe_area(&self) -> Insets {
        self.safe_area
    }
}

impl Default for Metrics {
    fn default() -> Self {
        Self::new(1.0)
    }
}

/// The cap keeps products of factors finite, so that a zero term of a length stays zero.
const fn usable_or(factor: f32, default: f32) -> f32 {
    if factor.is_finite() && factor > 0.0 { factor.min(1e12) } else { default }
}
