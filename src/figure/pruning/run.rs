//! Pruning from start to end, recorded so that any step can be shown at once.

use std::cell::Cell;

use crate::figure::frame::RoundEntry;
use crate::figure::subject::Subject;
use crate::figure::words::Units;
use crate::solver::axis::Axis;
use crate::solver::band::{Order, Table, Width};
use crate::solver::optimum::{apply, best_within, changes, nearest};
use crate::solver::prune::{BaseKind, BaseStep, BaseWalk, Caps, Constants, Difference};

/// One step of the view. Links store steps, so their order must never change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Moment {
    All,
    Proximity,
    /// This many rounds in a row in which nothing can be capped.
    Idle(usize),
    Walk(BaseStep),
    Theorem,
    Fixing,
}

impl Moment {
    /// The stage that this moment cuts from, and the last one that is complete.
    pub fn stages(self) -> (usize, usize) {
        match self {
            Self::All => (0, 0),
            Self::Proximity => (0, 1),
            Self::Idle(_) | Self::Walk(_) => (1, 1),
            Self::Theorem => (1, 2),
            Self::Fixing => (2, 3),
        }
    }
}

pub struct PruningRun {
    pub difference: Difference,
    pub constants: Constants,
    /// Per item, the copies in the greedy prefix.
    pub greedy: Vec<u64>,
    /// The copies at first, then after proximity, Theorem 6 and bound fixing; and their totals.
    pub stages: [Caps; 4],
    pub totals: [f64; 4],
    pub moments: Vec<Moment>,
    pub rounds: Vec<RoundEntry>,
    /// What an optimum near the greedy prefix changes.
    pub optimal: Caps,
    /// What the best selection of survivors changes, and how much profit it is short of the optimum.
    pub surviving: Caps,
    pub lost: i64,
    /// Without and with bound fixing, the last band that was measured and its cells.
    measured: [Cell<Option<(Width, f64)>>; 2],
}

impl PruningRun {
    pub fn new(subject: &Subject, axis: Axis, constants: Constants) -> Self {
        let difference = Difference::new(&subject.problem, axis);
        let mut walk = BaseWalk::new(&difference, constants);
        let (mut moments, mut rounds) = (vec![Moment::All, Moment::Proximity], Vec::new());
        while let Some(step) = walk.step(&difference) {
            match (step.kind, moments.last_mut()) {
                (BaseKind::Idle, Some(Moment::Idle(count))) => *count += 1,
                (BaseKind::Idle, _) => moments.push(Moment::Idle(1)),
                _ => moments.push(Moment::Walk(step)),
            }
            if step.size.is_none() {
                let (side, r, batch) =
                    (step.side, step.r, Units::new(&subject.instance, axis).batch(step.batch));
                rounds.push(RoundEntry {
                    side,
                    batch,
                    r,
                    step: moments.len() - 1,
                    active: step.kind == BaseKind::Round,
                });
            }
        }
        moments.extend([Moment::Theorem, Moment::Fixing]);

        let all = difference.shelves.each_ref().map(|shelf| shelf.copies.clone());
        let fixed = difference.fix_by_bound(&walk.caps);
        let stages = [all, difference.proximity(), walk.caps, fixed];
        let totals = stages.each_ref().map(|caps| caps.iter().flatten().map(|&copies| copies as f64).sum());

        let greedy = subject.problem.counts(&difference.greedy.taken);
        let optimal = nearest(&difference, changes(&difference, &greedy, &subject.optimum.counts));
        // Among tied optima, the exact solver's need not be the one that pruning keeps.
        let survives =
            optimal.iter().flatten().zip(stages[3].iter().flatten()).all(|(changed, kept)| changed <= kept);
        let surviving = match survives {
            true => optimal.clone(),
            false => best_within(&difference, &stages[3])
                .map_or_else(|_| optimal.clone(), |best| nearest(&difference, best)),
        };
        let lost = subject.optimum.profit as i64 - subject.profit(&apply(&difference, &greedy, &surviving));
        Self {
            difference,
            constants,
            greedy,
            stages,
            totals,
            moments,
            rounds,
            optimal,
            surviving,
            lost,
            measured: Default::default(),
        }
    }

    pub fn theorem_bites(&self) -> bool {
        self.stages[2] != self.stages[1]
    }

    /// The band on the survivors.
    pub fn table(&self, subject: &Subject, bound_fixing: bool, width: Width, order: Order) -> Table {
        Table::difference(
            &subject.problem,
            &self.difference,
            &self.stages[2 + usize::from(bound_fixing)],
            width,
            order,
        )
    }

    /// The cells of that band.
    pub fn cells(&self, subject: &Subject, bound_fixing: bool, width: Width) -> f64 {
        let measured = &self.measured[usize::from(bound_fixing)];
        let cells = match measured.get() {
            Some((known, cells)) if known == width => cells,
            _ => self.table(subject, bound_fixing, width, Order::Sorted).cells,
        };
        measured.set(Some((width, cells)));
        cells
    }
}
