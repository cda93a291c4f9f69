//! The Greedy view: items as bars in order of efficiency, and what the optimum changes.
//!
//! Step 0 sorts, steps 1 … k take the k lots of the prefix, step k + 1 stops at the break item, and step
//! k + 2 shows the optimum. Links store steps, so this numbering must never change.

mod bars;
mod narrate;

use super::pruning::PruningRun;
use super::subject::Subject;
use super::words::Units;
use super::{Frame, Request, Scene};
use crate::solver::problem::Lot;

/// A lot, laid along the weight axis.
struct Bar {
    lot: Lot,
    /// The weight of all the lots before it.
    start: f64,
    /// How many of its copies the optimum adds or removes.
    changed: i64,
}

impl Bar {
    fn end(&self) -> f64 {
        self.start + self.lot.weight as f64 * self.lot.count as f64
    }

    fn efficiency(&self) -> f64 {
        self.lot.profit as f64 / self.lot.weight as f64
    }
}

/// What every layer needs.
struct Stage<'a> {
    subject: &'a Subject,
    run: &'a PruningRun,
    units: Units,
    /// Best first.
    bars: Vec<Bar>,
    /// How many of them are in the prefix; the next is the break item.
    prefix: usize,
    step: usize,
}

pub fn draw(subject: &Subject, run: &PruningRun, request: &Request, scene: &mut Scene, frame: &mut Frame) {
    let [left, taken] = &run.difference.shelves;
    let lots = taken
        .lots
        .iter()
        .rev()
        .map(|shelved| (shelved, 1))
        .chain(left.lots.iter().map(|shelved| (shelved, 0)));
    let mut start = 0.0;
    let lay = |(shelved, side): (&crate::solver::prune::Shelved, usize)| {
        let bar = Bar { lot: shelved.lot, start, changed: shelved.within(run.optimal[side][shelved.slot]) };
        start = bar.end();
        bar
    };
    let (bars, prefix) = (lots.map(lay).collect(), taken.lots.len());
    let mut step = request.settings.step_or(prefix + 2, prefix + 2);
    if request.practice && step > prefix {
        step = prefix.saturating_sub(2);
    }
    let stage =
        Stage { subject, run, units: Units::new(&subject.instance, run.difference.axis), bars, prefix, step };

    bars::draw(&stage, request.pointer, scene);
    (frame.step, frame.last, frame.climax) = (step, prefix + 2, prefix + 2);
    narrate::report(&stage, frame);
    frame.question = request.practice.then(|| narrate::question(&stage));
}
