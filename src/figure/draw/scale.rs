//! From data to pixels and back.

/// A linear or logarithmic map from `domain` to `range`.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// The data at the two ends.
    pub domain: (f64, f64),
    /// The pixels at the two ends.
    pub range: (f64, f64),
    log: bool,
}

impl Scale {
    /// Equal steps are equal distances.
    pub fn linear(domain: (f64, f64), range: (f64, f64)) -> Self {
        let end = if domain.1 > domain.0 { domain.1 } else { domain.0 + domain.0.abs().max(1.0) };
        Self { domain: (domain.0, end), range, log: false }
    }

    /// Equal ratios are equal distances.
    pub fn log(domain: (f64, f64), range: (f64, f64)) -> Self {
        Self { domain, range, log: true }
    }

    /// The pixel of `value`. Far outside the figure it is pulled in, since painters choke on huge shapes.
    pub fn at(&self, value: f64) -> f64 {
        let (from, to) = self.domain;
        let share =
            if self.log { (value / from).ln() / (to / from).ln() } else { (value - from) / (to - from) };
        (self.range.0 + share * (self.range.1 - self.range.0)).clamp(-20_000.0, 20_000.0)
    }

    /// The value at `pixel`, on a linear scale.
    pub fn invert(&self, pixel: f64) -> f64 {
        self.domain.0
            + (pixel - self.range.0) / (self.range.1 - self.range.0) * (self.domain.1 - self.domain.0)
    }

    /// The pixels of one unit, on a linear scale.
    pub fn unit(&self) -> f64 {
        (self.range.1 - self.range.0).abs() / (self.domain.1 - self.domain.0)
    }

    /// Round values at least `gap` pixels and `finest` units apart; powers of ten on a logarithmic scale.
    pub fn ticks(&self, gap: f64, finest: f64) -> Vec<f64> {
        let multiples = |(from, to): (f64, f64), step: f64| {
            ((from / step - 1e-9).ceil() as i64..=(to / step + 1e-9).floor() as i64)
                .take(200)
                .map(move |index| index as f64 * step)
        };
        if self.log {
            let decades = (self.domain.0.log10(), self.domain.1.log10());
            let step = (gap * (decades.1 - decades.0) / (self.range.1 - self.range.0).abs()).ceil();
            return multiples(decades, step).map(|exponent| 10f64.powi(exponent as i32)).collect();
        }
        let least = (gap / self.unit()).max(finest);
        let power = 10f64.powi(least.log10().floor() as i32);
        let step = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power).find(|&step| step >= least);
        multiples(self.domain, step.unwrap_or(10.0 * power)).collect()
    }
}
