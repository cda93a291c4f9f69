//! Marks, in pixels from the top left.

use super::{Ink, Palette, Shade};

/// The typeface of every figure.
pub const FONT_FAMILY: &str = "system-ui, 'Segoe UI', Roboto, 'Noto Sans', Arial, sans-serif";

/// x and y.
pub type Point = (f64, f64);

/// A rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

#[allow(missing_docs)]
impl Area {
    /// The rectangle between two x and two y, in either order.
    pub fn new(x: (f64, f64), y: (f64, f64)) -> Self {
        Self { left: x.0.min(x.1), right: x.0.max(x.1), top: y.0.min(y.1), bottom: y.0.max(y.1) }
    }

    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self::new((x - width / 2.0, x + width / 2.0), (y - height / 2.0, y + height / 2.0))
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn middle(self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    /// What is left inside margins, at least a pixel each way.
    #[must_use]
    pub fn inset(self, left: f64, top: f64, right: f64, bottom: f64) -> Self {
        let (left, top) = (self.left + left, self.top + top);
        Self {
            left,
            top,
            right: (self.right - right).max(left + 1.0),
            bottom: (self.bottom - bottom).max(top + 1.0),
        }
    }

    /// The left `share` and the rest, or the top `share` and the rest.
    pub fn split(self, side_by_side: bool, share: f64) -> (Self, Self) {
        let (x, y) = (self.left + self.width() * share, self.top + self.height() * share);
        if side_by_side {
            (Self { right: x, ..self }, Self { left: x, ..self })
        } else {
            (Self { bottom: y, ..self }, Self { top: y, ..self })
        }
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }
}

/// How a shape is painted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    /// Its colour.
    pub ink: Ink,
    /// Its opacity.
    pub alpha: f64,
    /// The width of its outline; 0 fills it instead.
    pub stroke: f64,
    /// The length of the outline's dashes and gaps; 0 is solid.
    pub dash: f64,
}

#[allow(missing_docs)]
impl Style {
    pub fn fill(ink: Ink) -> Self {
        Self::line(ink, 0.0)
    }

    pub const fn line(ink: Ink, stroke: f64) -> Self {
        Self { ink, alpha: 1.0, stroke, dash: 0.0 }
    }

    #[must_use]
    pub const fn alpha(self, alpha: f64) -> Self {
        Self { alpha, ..self }
    }

    #[must_use]
    pub fn dashed(self, dash: f64) -> Self {
        Self { dash, ..self }
    }
}

/// Which part of a text is at its point. Text is always centred vertically.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// How a text is set.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Font {
    pub ink: Ink,
    pub size: f64,
    pub anchor: Anchor,
    pub bold: bool,
    /// As a label, it stands on a plate of paper that keeps it readable over lines and columns.
    pub plate: bool,
    /// Reads from bottom to top.
    pub upright: bool,
}

#[allow(missing_docs)]
impl Font {
    /// How far below a text's middle its baseline is, in ems.
    pub const BASELINE: f64 = 0.35;

    pub fn new(ink: Ink, size: f64, anchor: Anchor) -> Self {
        Self { ink, size, anchor, bold: false, plate: false, upright: false }
    }

    /// The name of something in the figure.
    pub fn label(ink: Ink, anchor: Anchor) -> Self {
        Self { bold: true, plate: true, ..Self::new(ink, 13.0, anchor) }
    }

    /// The same where nothing lies behind it.
    pub fn name(ink: Ink, anchor: Anchor) -> Self {
        Self { plate: false, ..Self::label(ink, anchor) }
    }

    /// Ticks and remarks.
    pub fn small(anchor: Anchor) -> Self {
        Self::new(Ink::Muted, 12.0, anchor)
    }

    /// About how wide `text` is, erring on the wide side.
    pub fn width(self, text: &str) -> f64 {
        let em = |letter| match letter {
            ' ' | ',' | '.' | ':' | 'i' | 'l' | 'j' | 't' | 'f' | 'r' | '[' | ']' | '(' | ')' | 'ᵢ' => 0.34,
            '\u{2e80}'.. => 1.0,
            _ => 0.6,
        };
        text.chars().map(em).sum::<f64>() * self.size * if self.bold { 1.06 } else { 1.0 }
    }

    /// About where `text` lies when it is set at a point.
    pub fn extent(self, (x, y): Point, text: &str) -> Area {
        let width = self.width(text);
        Area::around((x + width * (1.0 - f64::from(self.anchor as u8)) / 2.0, y), width, self.size * 1.25)
    }
}

/// Many cells to a pixel.
#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    /// Where it is drawn.
    pub area: Area,
    /// The pixels in a row.
    pub width: usize,
    /// The pixels, row by row.
    pub shades: Vec<Shade>,
}

impl Raster {
    /// Four bytes a pixel.
    pub fn rgba(&self, palette: Palette) -> Vec<u8> {
        let colours: [[u8; 4]; 256] =
            std::array::from_fn(|shade| palette.rgba(Ink::Shade(Shade(shade as u8))));
        let pixels: Vec<[u8; 4]> = self.shades.iter().map(|shade| colours[usize::from(shade.0)]).collect();
        pixels.into_flattened()
    }
}

/// One thing to paint.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    /// A rectangle, whose edges snap to the device's pixels.
    Rect(Area, Style),
    /// A line through points, or the polygon inside it.
    Path(Vec<Point>, Style),
    /// A circle, by centre and radius.
    Dot(Point, f64, Style),
    /// A line of text.
    Text(Point, String, Font),
    /// An image. A scene has at most one.
    Raster(Raster),
    /// Clips the marks up to the next `Clip`.
    Clip(Option<Area>),
}

/// A figure: marks from back to front.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// The whole figure.
    pub area: Area,
    /// What is painted.
    pub marks: Vec<Mark>,
    /// Where labels already stand.
    taken: Vec<Area>,
}

#[allow(missing_docs)]
impl Scene {
    pub fn new((width, height): Point) -> Self {
        Self { area: Area::new((0.0, width), (0.0, height)), marks: Vec::new(), taken: Vec::new() }
    }

    /// Whether there is room only for the essentials.
    pub fn is_small(&self) -> bool {
        self.area.width() < 560.0 || self.area.height() < 300.0
    }

    pub fn rect(&mut self, area: Area, style: Style) {
        self.marks.push(Mark::Rect(area, style));
    }

    /// A tinted rectangle with an outline.
    pub fn tile(&mut self, area: Area, ink: Ink, alpha: f64) {
        self.rect(area, Style::fill(ink).alpha(alpha));
        self.rect(area, Style::line(ink, 1.0));
    }

    pub fn path(&mut self, points: Vec<Point>, style: Style) {
        self.marks.push(Mark::Path(points, style));
    }

    pub fn line(&mut self, from: Point, to: Point, style: Style) {
        self.path(vec![from, to], style);
    }

    pub fn dot(&mut self, at: Point, radius: f64, style: Style) {
        self.marks.push(Mark::Dot(at, radius, style));
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, font: Font) {
        self.marks.push(Mark::Text(at, text.into(), font));
    }

    pub fn clip(&mut self, area: Option<Area>) {
        self.marks.push(Mark::Clip(area));
    }

    /// Keeps labels away from `area`.
    pub fn reserve(&mut self, area: Area) {
        self.taken.push(area);
    }

    /// Sets `text` if it is inside `within` and clear of other labels, and says whether it did.
    pub fn try_label(&mut self, at: Point, text: &str, font: Font, within: Area) -> bool {
        let extent = font.extent(at, text);
        let inside =
            within.contains((extent.left, extent.top)) && within.contains((extent.right, extent.bottom));
        let fits = inside && !self.taken.iter().any(|taken| taken.overlaps(extent));
        if fits {
            self.reserve(extent);
            if font.plate {
                self.rect(extent, Style::fill(Ink::Paper).alpha(0.88));
            }
            self.text(at, text, font);
        }
        fits
    }

    /// Sets `text` as near to `at` as it can be inside `within`, moving up or down past other labels.
    pub fn label(&mut self, at: Point, text: &str, font: Font, within: Area) {
        let extent = font.extent(at, text);
        let x =
            at.0 + (within.left + 2.0 - extent.left).max(0.0) - (extent.right + 2.0 - within.right).max(0.0);
        for lines in [0.0, 1.0, -1.0, 2.0, -2.0, 3.0] {
            if self.try_label((x, at.1 + lines * font.size * 1.3), text, font, within) {
                return;
            }
        }
    }

    /// A card of text beside `at`, inside the figure; its first line is a heading.
    pub fn card(&mut self, at: Point, lines: &[(String, Ink)]) {
        let font = |index: usize| Font { bold: index == 0, ..Font::new(lines[index].1, 13.0, Anchor::Start) };
        let width =
            (0..lines.len()).map(|index| font(index).width(&lines[index].0)).fold(0.0, f64::max) + 18.0;
        let height = 19.0 * lines.len() as f64 + 10.0;
        let left = (at.0 + 14.0).min(self.area.right - width - 2.0).max(2.0);
        let top = if at.1 + 22.0 + height < self.area.bottom {
            at.1 + 22.0
        } else {
            (at.1 - 52.0 - height).max(2.0)
        };
        let card = Area::new((left, left + width), (top, top + height));
        self.rect(card, Style::fill(Ink::Paper).alpha(0.96));
        self.rect(card, Style::line(Ink::Muted, 1.0));
        for (index, (text, _)) in lines.iter().enumerate() {
            self.text((left + 9.0, top + 15.0 + 19.0 * index as f64), text.as_str(), font(index));
        }
    }

    /// `text` in lines that fit `area`, from its top.
    pub fn paragraph(&mut self, area: Area, text: &str, font: Font) {
        let x = area.left + area.width() * f64::from(font.anchor as u8) / 2.0;
        let mut lines = vec![String::new()];
        for word in text.split_inclusive(' ') {
            match lines.last_mut() {
                Some(line) if line.is_empty() || font.width(line) + font.width(word) <= area.width() => {
                    line.push_str(word)
                }
                _ => lines.push(word.into()),
            }
        }
        for (index, line) in lines.into_iter().enumerate() {
            self.text((x, area.top + font.size * (0.7 + 1.4 * index as f64)), line, font);
        }
    }
}
