//! How often the path leaves and how often the answer is wrong, as the band is narrowed.

use super::series;
use super::shuffles::no_rows;
use super::statistics::wilson;
use crate::figure::Frame;
use crate::figure::band::{MAX_CELLS, Plan};
use crate::figure::draw::{Anchor, Font, Ink, Scale, Scene, Style, Ticks};
use crate::figure::subject::{Clock, Subject};
use crate::figure::words::{chance, percent, significant, whole};
use crate::solver::band::{Order, Outline, Sweep, Width};

const SCALES: [f64; 11] = [0.02, 0.04, 0.07, 0.1, 0.14, 0.2, 0.27, 0.35, 0.5, 0.7, 1.0];
const TRIALS: u32 = 100;

#[derive(Clone, Copy, Default)]
struct Tally {
    trials: u32,
    leaves: u32,
    wrong: u32,
}

/// One of a tally's two counts.
type Hits = fn(&Tally) -> u32;

pub struct Misses {
    plan: Plan,
    seed: u64,
    /// The optimum's profit, counted as the table counts it.
    best: i64,
    tallies: [Tally; SCALES.len()],
    /// Trials go round the scales, so that all the points sharpen together.
    done: usize,
    running: Option<Sweep>,
}

impl Misses {
    pub fn new(subject: &Subject, mut plan: Plan, seed: u64) -> Self {
        plan.table.set_width(plan.table.outline.width.proven());
        let best = subject.profit(&plan.optimum) - subject.profit(&plan.table.start);
        Self { plan, seed, best, tallies: Default::default(), done: 0, running: None }
    }

    /// Starts a trial, or computes one of its rows. A path that stays inside is proven to give the optimum,
    /// so only the others are run.
    fn work(&mut self) {
        let (table, index) = (&mut self.plan.table, self.done % SCALES.len());
        let tally = &mut self.tallies[index];
        match &mut self.running {
            None => {
                table.set_width(Width { scale: SCALES[index], ..table.outline.width });
                table.deal(Order::Shuffled(self.seed.wrapping_add(self.done as u64)));
                if table.outline.exits(&table.path(&self.plan.optimum)).next().is_some() {
                    self.running = Some(Sweep::value_only(table));
                    return;
                }
            }
            Some(sweep) => {
                if sweep.step(table) {
                    return;
                }
                let profit = sweep.answer(table).map_or(0, |(_, profit)| profit);
                tally.leaves += 1;
                tally.wrong += u32::from(profit < self.best);
            }
        }
        tally.trials += 1;
        (self.done, self.running) = (self.done + 1, None);
    }

    pub fn draw(&mut self, clock: Clock, scene: &mut Scene, frame: &mut Frame) {
        if self.plan.table.rows() == 0 {
            return no_rows(&self.plan, frame);
        }
        let total = SCALES.len() * TRIALS as usize;
        if let (0, None, Err(error)) = (self.done, &self.running, self.plan.table.check(MAX_CELLS)) {
            frame.sentence = "No trials were run.".into();
            frame.description.clone_from(&frame.sentence);
            return frame.notify(format!("This band is too large to run a thousand times. {error}"), &[]);
        }
        while self.done < total && clock() {
            self.work();
        }
        frame.progress = (self.done < total).then(|| ("Running trials", self.done as f64 / total as f64));
        self.chart(scene);
        self.report(frame);
    }

    fn bound(&self, scale: f64) -> f64 {
        let outline = self.plan.table.outline;
        Outline { width: Width { scale, ..outline.width }, ..outline }.scaled_bound()
    }

    fn chart(&self, scene: &mut Scene) {
        let plot = scene.area.inset(66.0, 26.0, 18.0, 42.0);
        let (x, y) = (
            Scale::linear((0.0, 1.0), (plot.left, plot.right)),
            Scale::linear((0.0, 1.0), (plot.bottom, plot.top)),
        );
        scene.horizontal_axis(
            &x,
            plot.bottom,
            1.0,
            &Ticks::with(&x, &x.ticks(50.0, 0.0), significant),
            "scale of the band: 1 is the proven width",
        );
        scene.vertical_axis(
            &y,
            plot.left,
            &Ticks::with(&y, &y.ticks(36.0, 0.0), percent),
            "share of shuffles",
        );
        let bound: Vec<_> = (0..=200)
            .map(|step| f64::from(step) / 200.0)
            .map(|scale| (x.at(scale), y.at(self.bound(scale))))
            .collect();
        let knee = bound.iter().copied().find(|point| point.1 > y.at(0.5)).unwrap_or((plot.right, plot.top));
        scene.path(bound, Style::line(Ink::Band, 2.0).dashed(6.0));
        scene.label(
            (knee.0 + 10.0, knee.1),
            "proven bound",
            Font::label(Ink::Band, Anchor::Start),
            scene.area,
        );

        let measured: [(&str, Ink, Hits, f64); 2] = [
            ("path leaves", Ink::Optimum, |tally| tally.leaves, 0.7),
            ("answer is wrong", Ink::Miss, |tally| tally.wrong, 0.3),
        ];
        for (name, ink, hits, height) in measured {
            let (mut points, nudge) = (Vec::new(), if ink == Ink::Miss { -2.0 } else { 2.0 });
            for (scale, tally) in SCALES.iter().zip(&self.tallies).filter(|(_, tally)| tally.trials > 0) {
                let (at, (low, high)) = (x.at(*scale) + nudge, wilson(hits(tally), tally.trials));
                scene.line((at, y.at(low)), (at, y.at(high)), Style::line(ink, 1.25));
                points.push((at, y.at(f64::from(hits(tally)) / f64::from(tally.trials))));
            }
            series::draw(scene, &points, ink, ink == Ink::Miss);
            // Named where the curve falls through a height of its own, clear of the other curve.
            let Some(fall) =
                points.iter().position(|point| point.1 >= y.at(height)).or(points.len().checked_sub(1))
            else {
                continue;
            };
            let (from, to) = (points[fall.saturating_sub(1)], points[fall]);
            let share =
                if to.1 > from.1 { ((y.at(height) - from.1) / (to.1 - from.1)).clamp(0.0, 1.0) } else { 1.0 };
            let at = (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
            let clear = self
                .tallies
                .iter()
                .position(|tally| f64::from(tally.leaves) < 0.2 * f64::from(tally.trials))
                .map_or(at.0, |index| x.at(SCALES[index]));
            let label = (at.0.max(clear) + 16.0, at.1.min(plot.bottom - 30.0));
            scene.line(at, (label.0 - 4.0, label.1), Style::line(ink, 1.0).alpha(0.6));
            scene.label(label, name, Font::label(ink, Anchor::Start), scene.area);
        }
        scene.text((plot.right, 10.0), "bars: 95% confidence intervals", Font::small(Anchor::End));
    }

    fn report(&self, frame: &mut Frame) {
        let safe = |hits: Hits| {
            let clean = self.tallies.iter().rev().take_while(|tally| hits(tally) == 0).count();
            SCALES.get(SCALES.len() - clean).map_or("above 1".into(), |&scale| significant(scale))
        };
        let (inside, right, trials) =
            (safe(|tally| tally.leaves), safe(|tally| tally.wrong), self.tallies[SCALES.len() - 1].trials);
        frame.stat(
            "Trials",
            whole(self.done as i64),
            format!("{trials} at each of {} scales", SCALES.len()),
            Ink::Text,
        );
        frame.stat("No path left from scale", inside.clone(), "in these trials", Ink::Optimum);
        frame.stat("No wrong answer from scale", right.clone(), "in these trials", Ink::Miss);
        frame.sentence = format!(
            "In {trials} shuffles at each scale, no path left from scale {inside} up and no answer was wrong from {right} up; the proof gives {} at scale 1.",
            chance(self.bound(1.0))
        );
        frame.description = "Three curves against the band's scale: the share of shuffles whose path leaves, the share with a wrong answer, and the proven bound.".into();
        for (&scale, tally) in SCALES.iter().zip(&self.tallies) {
            let share = |hits| {
                let (low, high) = wilson(hits, tally.trials);
                format!("{hits} ({} to {})", percent(low), percent(high))
            };
            frame.table.push(vec![
                significant(scale),
                whole(tally.trials.into()),
                share(tally.leaves),
                share(tally.wrong),
                chance(self.bound(scale)),
            ]);
        }
        frame.heading(&["Scale", "Trials", "Path leaves", "Answer is wrong", "Proven bound"]);
    }
}
