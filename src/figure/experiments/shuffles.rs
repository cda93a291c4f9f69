//! One optimum's path under hundreds of shuffles, against the band.

use crate::figure::band::Plan;
use crate::figure::draw::{Anchor, Area, Font, Ink, Scale, Scene, Style, Ticks};
use crate::figure::subject::Clock;
use crate::figure::words::{percent, whole};
use crate::figure::{Frame, Offer, Request};
use crate::solver::band::Order;

const TRIALS: usize = 300;
/// The most rows at which a path is recorded; they are the view's steps.
const STOPS: usize = 100;

pub struct Shuffles {
    plan: Plan,
    seed: u64,
    stops: Vec<i64>,
    /// Per shuffle, j − μᵢ at each stop, and whether the path leaves the band in any row.
    paths: Vec<(Vec<f64>, bool)>,
}

impl Shuffles {
    pub fn new(plan: Plan, seed: u64) -> Self {
        let (rows, stops) = (plan.table.rows(), plan.table.rows().clamp(1, STOPS));
        Self {
            stops: (0..=stops).map(|stop| (stop * rows / stops) as i64).collect(),
            plan,
            seed,
            paths: Vec::new(),
        }
    }

    fn shuffle(&mut self) {
        let table = &mut self.plan.table;
        table.deal(Order::Shuffled(self.seed.wrapping_add(self.paths.len() as u64)));
        let path = table.path(&self.plan.optimum);
        let offsets =
            self.stops.iter().map(|&row| path[row as usize] as f64 - table.outline.centre(row)).collect();
        self.paths.push((offsets, table.outline.exits(&path).next().is_some()));
    }

    /// The band's edges at a row, as j − μᵢ.
    fn edges(&self, row: i64) -> (f64, f64) {
        let outline = &self.plan.table.outline;
        let (span, centre) = (outline.span(row.max(1)), outline.centre(row.max(1)));
        (span.lo as f64 - centre, span.hi as f64 - centre)
    }

    pub fn draw(&mut self, request: &Request, clock: Clock, scene: &mut Scene, frame: &mut Frame) {
        if self.plan.table.rows() == 0 {
            return no_rows(&self.plan, frame);
        }
        while self.paths.is_empty() || (self.paths.len() < TRIALS && clock()) {
            self.shuffle();
        }
        frame.progress =
            (self.paths.len() < TRIALS).then(|| ("Shuffling", self.paths.len() as f64 / TRIALS as f64));
        let last = self.stops.len() - 1;
        let step = request.settings.step_or(last / 2, last);
        (frame.step, frame.last, frame.climax) = (step, last, last);

        let edges = self.stops.iter().flat_map(|&row| <[f64; 2]>::from(self.edges(row)));
        let reach = edges
            .chain(self.paths.iter().flat_map(|path| path.0.iter().copied()))
            .fold(1.0, |reach: f64, at| reach.max(at.abs()));
        let margin = Font::small(Anchor::End).width(&whole(self.stops[last])).max(22.0) + 32.0;
        let (top, bottom) = scene.area.split(false, 0.68);
        let (top, bottom) = (top.inset(margin, 42.0, 14.0, 6.0), bottom.inset(margin, 18.0, 14.0, 10.0));
        let x = Scale::linear((-reach * 1.2, reach * 1.2), (top.left, top.right));
        self.overlay(&x, top, step, scene);
        self.histogram(&x, bottom, step, scene, frame);
        self.report(step, frame);
    }

    fn overlay(&self, x: &Scale, plot: Area, step: usize, scene: &mut Scene) {
        let units = self.plan.units;
        let y = Scale::linear((0.0, self.plan.table.rows() as f64), (plot.top, plot.bottom));
        let curve = |offset: &dyn Fn(usize) -> f64| -> Vec<_> {
            (0..self.stops.len()).map(|stop| (x.at(offset(stop)), y.at(self.stops[stop] as f64))).collect()
        };
        let (left, right) =
            (curve(&|stop| self.edges(self.stops[stop]).0), curve(&|stop| self.edges(self.stops[stop]).1));
        scene.path(
            left.iter().chain(right.iter().rev()).copied().collect(),
            Style::fill(Ink::Band).alpha(0.12),
        );
        for (offsets, leaves) in &self.paths {
            let style = if *leaves {
                Style::line(Ink::Miss, 1.0).dashed(3.0).alpha(0.4)
            } else {
                Style::line(Ink::Optimum, 1.0).alpha(0.12)
            };
            scene.path(curve(&|stop| offsets[stop]), style);
        }
        let level = y.at(self.stops[step] as f64);
        scene.line((plot.left, level), (plot.right, level), Style::line(Ink::Text, 1.5));
        scene.label(
            (plot.left + 6.0, level - 10.0),
            &format!("row {}", whole(self.stops[step])),
            Font::label(Ink::Text, Anchor::Start),
            plot,
        );
        for (edge, name, anchor, gap) in
            [(left, "−Δᵢ", Anchor::End, -10.0), (right, "+Δᵢ", Anchor::Start, 10.0)]
        {
            let at = edge[edge.len() * 3 / 4];
            scene.label((at.0 + gap, at.1 + 6.0), name, Font::name(Ink::Band, anchor), plot);
            scene.path(edge, Style::line(Ink::Band, 1.5));
        }
        let name = format!("{} optimal paths", self.paths.len());
        scene.label(
            (x.at(0.0), plot.top + plot.height() * 0.25),
            &name,
            Font::label(Ink::Optimum, Anchor::Middle),
            plot,
        );
        scene.horizontal_axis(
            x,
            plot.top,
            -1.0,
            &Ticks::numbers(x, units.size_places, true),
            &format!("{} j − μᵢ", units.size_name()),
        );
        scene.vertical_axis(&y, plot.left, &Ticks::numbers(&y, 0, false), "item i");
    }

    fn histogram(&self, x: &Scale, plot: Area, step: usize, scene: &mut Scene, frame: &mut Frame) {
        // Whole columns to a bin, or some bins would get more than others.
        let width = (9.0 / x.unit()).ceil();
        let bin = |offset: f64| ((offset - x.domain.0) / width) as usize;
        let mut counts = vec![0; bin(x.domain.1) + 1];
        self.paths.iter().for_each(|path| counts[bin(path.0[step])] += 1);
        let y = Scale::linear(
            (0.0, f64::from(counts.iter().copied().max().unwrap_or(1)) * 1.05),
            (plot.bottom, plot.top),
        );
        let (lo, hi) = self.edges(self.stops[step]);
        scene.rect(Area::new((x.at(lo), x.at(hi)), y.range), Style::fill(Ink::Band).alpha(0.12));
        for (index, &count) in counts.iter().enumerate().filter(|(_, count)| **count > 0) {
            let from = x.domain.0 + index as f64 * width;
            scene.rect(
                Area::new((x.at(from), x.at(from + width) - 1.0), (plot.bottom, y.at(count.into()))),
                Style::fill(Ink::Optimum).alpha(0.8),
            );
            frame.table.push(
                [from, from + width]
                    .map(|at| self.plan.units.size(at.ceil() as i64))
                    .into_iter()
                    .chain([whole(count.into())])
                    .collect(),
            );
        }
        frame.heading(&["j − μᵢ from", "below", "Paths"]);
        for (edge, anchor, gap) in [(lo, Anchor::End, -5.0), (hi, Anchor::Start, 5.0)] {
            scene.line((x.at(edge), plot.top), (x.at(edge), plot.bottom), Style::line(Ink::Band, 1.5));
            scene.label(
                (x.at(edge) + gap, plot.top + 10.0),
                &self.plan.units.size(edge.round() as i64),
                Font::label(Ink::Band, anchor),
                plot,
            );
        }
        scene.line((plot.left, plot.bottom), (plot.right, plot.bottom), Style::line(Ink::Muted, 1.0));
        scene.text(
            (x.at(0.0), plot.top - 9.0),
            format!("where the paths cross row {}", whole(self.stops[step])),
            Font::small(Anchor::Middle),
        );
        scene.vertical_axis(&y, plot.left, &Ticks::numbers(&y, 0, false), "paths");
    }

    fn report(&self, step: usize, frame: &mut Frame) {
        let (outline, row) = (&self.plan.table.outline, self.stops[step]);
        let mut distances: Vec<i64> =
            self.paths.iter().map(|path| path.0[step].abs().round() as i64).collect();
        distances.sort_unstable();
        let (typical, bound) = (
            self.plan.units.size(distances[(distances.len() * 95).div_ceil(100) - 1]),
            self.plan.units.size(outline.half_width(row) as i64),
        );
        let (trials, exits) = (self.paths.len(), self.paths.iter().filter(|path| path.1).count());
        frame.stat(
            "95% of paths within",
            typical.clone(),
            format!("of μ at row {}", whole(row)),
            Ink::Optimum,
        );
        frame.stat("The band allows", bound.clone(), "Δ at that row", Ink::Band);
        frame.stat(
            "Paths that leave",
            format!("{exits} of {trials}"),
            format!("{}, in any row", percent(exits as f64 / trials as f64)),
            Ink::Miss,
        );
        frame.sentence = format!(
            "At row {}, 95% of {trials} shuffles put the optimum within {typical} of the centre, where the band allows {bound}.",
            whole(row)
        );
        frame.description = format!(
            "{trials} paths of one optimum, measured from the band's centre, and a histogram of where they cross one row. {exits} leave the band."
        );
        frame.facts = vec![
            ("trials", whole(trials as i64)),
            ("row", whole(row)),
            ("typical", typical),
            ("halfWidth", bound),
        ];
    }
}

/// Says why there is nothing to shuffle.
pub fn no_rows(plan: &Plan, frame: &mut Frame) {
    frame.sentence = "There are no rows to shuffle.".into();
    frame.description.clone_from(&frame.sentence);
    match plan.table.check(f64::INFINITY) {
        Err(error) => frame.notify(error.to_string(), &[Offer::Survivors]),
        Ok(()) => frame.notify("Pruning has left nothing: the greedy prefix is optimal.".into(), &[]),
    }
}
