//! Axes with round ticks and a title.

use super::{Anchor, Font, Ink, Scale, Scene, Style};
use crate::figure::words::{power_of_ten, rounded};

/// Positions along an axis, and their labels.
pub struct Ticks(pub Vec<(f64, String)>);

impl Ticks {
    /// Whole numbers that hold `places` decimals, along a horizontal scale or a vertical one.
    pub fn numbers(scale: &Scale, places: u8, horizontal: bool) -> Self {
        let font = Font::small(Anchor::Middle);
        let label = |value: f64, step: f64| {
            let (value, step) = (value / 10f64.powi(places.into()), step / 10f64.powi(places.into()));
            let units = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
            match units.into_iter().find(|&(unit, _)| step >= unit / 10.0 && step >= 1e4 && value != 0.0) {
                Some((unit, suffix)) => rounded(value / unit, 1) + suffix,
                None => rounded(value, places),
            }
        };
        let mut gap = if horizontal { 26.0 } else { 32.0 };
        loop {
            let values = scale.ticks(gap, 1.0);
            let step = if let [first, second, ..] = values[..] {
                second - first
            } else {
                values.first().map_or(0.0, |only| only.abs())
            };
            let ticks: Vec<_> = values.iter().map(|&value| (scale.at(value), label(value, step))).collect();
            let widest = ticks.iter().map(|(_, text)| font.width(text)).fold(0.0, f64::max);
            if !horizontal || ticks.len() < 2 || widest * 1.6 + 12.0 <= step * scale.unit() {
                return Self(ticks);
            }
            gap *= 1.5;
        }
    }

    /// Powers of ten on a logarithmic scale.
    pub fn powers(scale: &Scale) -> Self {
        Self::with(scale, &scale.ticks(24.0, 1.0), |value| power_of_ten(value.log10().round() as i32))
    }

    /// The caller's own values and labels.
    pub fn with(scale: &Scale, values: &[f64], label: fn(f64) -> String) -> Self {
        Self(values.iter().map(|&value| (scale.at(value), label(value))).collect())
    }

    /// The margin that these need as a vertical axis, with a title.
    pub fn margin(&self) -> f64 {
        self.0.iter().map(|(_, text)| Font::small(Anchor::End).width(text)).fold(0.0, f64::max) + 32.0
    }
}

impl Scene {
    /// An axis along `y`, with its labels below (`side` 1) or above (`side` −1).
    pub fn horizontal_axis(&mut self, scale: &Scale, y: f64, side: f64, ticks: &Ticks, title: &str) {
        let (font, line) = (Font::small(Anchor::Middle), Style::line(Ink::Muted, 1.0));
        self.line((scale.range.0, y), (scale.range.1, y), line);
        for (x, text) in &ticks.0 {
            self.line((*x, y), (*x, y + 4.0 * side), line);
            self.try_label((*x, y + 13.0 * side), text, font, self.area);
        }
        let middle = (scale.range.0 + scale.range.1) / 2.0;
        self.label((middle, y + 30.0 * side), title, Font { ink: Ink::Text, ..font }, self.area);
    }

    /// An axis along `x`, with its labels and title to the left.
    pub fn vertical_axis(&mut self, scale: &Scale, x: f64, ticks: &Ticks, title: &str) {
        let line = Style::line(Ink::Muted, 1.0);
        self.line((x, scale.range.0), (x, scale.range.1), line);
        for (y, text) in &ticks.0 {
            self.line((x - 4.0, *y), (x, *y), line);
            self.text((x - 7.0, *y), text.as_str(), Font::small(Anchor::End));
        }
        let font = Font { ink: Ink::Text, upright: true, ..Font::small(Anchor::Middle) };
        self.text(((x - ticks.margin() + 11.0).max(9.0), (scale.range.0 + scale.range.1) / 2.0), title, font);
    }

    /// A row of swatches and their meanings from `(x, y)`, as far as it fits.
    pub fn key(&mut self, (mut x, y): (f64, f64), entries: &[(Style, &str)]) {
        let font = Font::small(Anchor::Start);
        for &(style, text) in entries {
            if !self.try_label((x + 16.0, y), text, font, self.area) {
                return;
            }
            self.rect(super::Area::around((x + 6.0, y), 11.0, 11.0), style);
            x += 30.0 + font.width(text);
        }
    }
}
