//! The cells: their colours, by the pixel, and their numbers.

use super::Stage;
use super::moment::Phase;
use super::sketch::Strip;
use crate::figure::Colouring;
use crate::figure::draw::{Anchor, Area, Font, Ink, Mark, Raster, Scene, Shade, Style};
use crate::solver::band::Span;

/// The most cells in sight that are drawn one by one.
const MAX_TILES: f64 = 2500.0;
/// The most pixels of the raster, each way. The sketch holds no more detail.
const MAX_RASTER: f64 = 1000.0;

pub const SKIP: f64 = 0.05;
pub const TAKE: f64 = 0.9;

/// The samples that stand for a row.
struct Samples<'a> {
    strip: &'a Strip,
    /// The same cells of the full table.
    full: Option<&'a Strip>,
    /// The columns over which the samples are spread.
    span: Span,
    /// The columns that have been reached.
    shown: Span,
}

impl<'a> Samples<'a> {
    fn new(stage: &Stage<'a>, row: i64) -> Option<Self> {
        let (run, outline) = (stage.run, &stage.run.plan.table.outline);
        let full = run.full.as_ref().and_then(|full| full.as_ref().ok()).map(|(_, fill)| fill);
        let (strip, full, span) = match run.fill.detail(row) {
            _ if row < 1 || row > stage.filled => return None,
            Some(strip) => (
                strip,
                full.and_then(|full| full.detail(row)),
                outline.span(row).meet(stage.camera.window().span(outline, row)),
            ),
            None => (
                run.fill.overview.strip(row)?,
                full.and_then(|full| full.overview.strip(row)),
                outline.span(row),
            ),
        };
        let shown = match stage.moment.phase {
            Phase::Fill(Some(cell)) if row == stage.moment.row => Span::new(span.lo, cell.min(span.hi)),
            _ => span,
        };
        Some(Self { strip, full, span, shown })
    }

    fn index(&self, column: i64) -> usize {
        self.strip.index(((column - self.span.lo) as f64 + 0.5) / self.span.len() as f64)
    }

    fn shade(&self, stage: &Stage, index: usize) -> Shade {
        let (least, most) = stage.run.fill.overview.extent;
        let range = (most as f64 - least as f64).max(1.0);
        let value = self.strip.value(index);
        match stage.request.settings.colour {
            Colouring::Value => value.map_or(Shade(0), |value| {
                let share = (value as f64 - least as f64) / range;
                Shade::band(stage.run.plan.units.axis.pick(share, 1.0 - share))
            }),
            Colouring::Choice => {
                value.map_or(Shade(0), |_| Shade::band(if self.strip.takes(index) { TAKE } else { SKIP }))
            }
            Colouring::Shortfall => match (value, self.full.map(|full| full.value(index))) {
                (_, None) => Shade(0),
                (Some(value), Some(Some(full))) if value < full => {
                    Shade::miss(((full - value) as f64).ln_1p() / range.ln_1p())
                }
                (None, Some(Some(_))) => Shade::miss(1.0),
                _ => Shade::band(SKIP),
            },
        }
    }
}

pub fn colours(stage: &Stage, scene: &mut Scene) {
    let (camera, outline) = (&stage.camera, &stage.run.plan.table.outline);
    let window = camera.window();
    if stage.filled < window.rows.lo {
        return;
    }
    if !camera.shows_numbers() && window.rows.len() as f64 * window.columns.len() as f64 > MAX_TILES {
        return raster(stage, scene);
    }
    for row in window.rows.lo..=window.rows.hi {
        let Some(samples) = Samples::new(stage, row) else { continue };
        let shown = samples.shown.meet(window.span(outline, row));
        for column in shown.lo..=shown.hi {
            let shade = samples.shade(stage, samples.index(column));
            if shade != Shade(0) {
                scene.rect(camera.area(row, Span::new(column, column)), Style::fill(Ink::Shade(shade)));
            }
        }
    }
}

/// Covers only the filled rows, and visits only the pixels inside the band.
fn raster(stage: &Stage, scene: &mut Scene) {
    let camera = &stage.camera;
    let area = Area { bottom: camera.y.at(stage.filled as f64 + 0.5).min(camera.plot.bottom), ..camera.plot };
    let (width, height) =
        (area.width().min(MAX_RASTER).ceil() as usize, area.height().clamp(1.0, MAX_RASTER).ceil() as usize);
    let mut shades = vec![Shade(0); width * height];
    let columns_a_pixel = (camera.x.domain.1 - camera.x.domain.0) / width as f64;
    for (line, pixels) in shades.chunks_mut(width).enumerate() {
        let row =
            camera.y.invert(area.top + (line as f64 + 0.5) * area.height() / height as f64).round() as i64;
        let Some(samples) = Samples::new(stage, row) else { continue };
        let pixel =
            |column: i64| ((column - camera.offset(row)) as f64 - 0.5 - camera.x.domain.0) / columns_a_pixel;
        let (start, end) = (pixel(samples.span.lo), pixel(samples.span.hi + 1));
        let (from, to) = (start.round() as usize, (pixel(samples.shown.hi + 1).round() as usize).min(width));
        let mut last = (usize::MAX, Shade(0));
        for (x, shade) in pixels.iter_mut().enumerate().take(to).skip(from) {
            let index = samples.strip.index((x as f64 + 0.5 - start) / (end - start));
            if index != last.0 {
                last = (index, samples.shade(stage, index));
            }
            *shade = last.1;
        }
    }
    scene.marks.push(Mark::Raster(Raster { area, width, shades }));
}

/// The font of a cell's number.
pub fn cell_font(stage: &Stage, ink: Ink) -> Font {
    let size = ((stage.camera.x.unit() - 6.0) / stage.camera.digits / 0.6).min(stage.camera.y.unit() * 0.55);
    Font::new(ink, size.clamp(10.0, 17.0), Anchor::Middle)
}

pub fn numbers(stage: &Stage, scene: &mut Scene) {
    let (camera, table) = (&stage.camera, &stage.run.plan.table);
    if !camera.shows_numbers() {
        return;
    }
    let (window, first) = (camera.window(), table.first_row());
    if camera.rows().lo == 0 {
        let columns = window.columns.meet(table.outline.columns);
        for column in columns.lo..=columns.hi {
            scene.text(
                camera.at(0, column as f64),
                stage.run.plan.units.value(first.get(column)),
                cell_font(stage, Ink::Muted),
            );
        }
    }
    for row in window.rows.lo..=window.rows.hi {
        // Until the zoomed sketch arrives, the samples are of other cells.
        let exact =
            |samples: &Samples| samples.strip.len() as i64 == samples.span.len() && samples.strip.row == row;
        let Some(samples) = Samples::new(stage, row).filter(exact) else { continue };
        let shown = samples.shown.meet(window.span(&table.outline, row));
        for column in shown.lo..=shown.hi {
            let index = samples.index(column);
            let shade = samples.shade(stage, index);
            let traced = stage.run.answer().map_or(&stage.run.optimal, |(traceback, _)| &traceback.path);
            let paths = [&stage.run.optimal, &stage.run.greedy, traced]
                .map(|path| &path[row as usize - 1..(row as usize + 2).min(path.len())]);
            let crossed = paths
                .iter()
                .any(|near| near.iter().any(|&at| at <= column) && near.iter().any(|&at| at >= column));

            let bold = stage.request.settings.colour == Colouring::Choice && samples.strip.takes(index);
            let font = Font { bold, ..cell_font(stage, Ink::Text) };
            let (at, text) =
                (camera.at(row, column as f64), stage.run.plan.units.value(samples.strip.value(index)));
            if crossed && shade != Shade(0) {
                scene.rect(font.extent(at, &text), Style::fill(Ink::Shade(shade)));
            }
            scene.text(at, text, font);
        }
    }
}
