//! The table that the settings ask for, and the selections to compare it with.

use crate::figure::Settings;
use crate::figure::pruning::PruningRun;
use crate::figure::subject::Subject;
use crate::figure::words::Units;
use crate::solver::band::{Order, Table, Width};
use crate::solver::optimum::apply;
use crate::solver::prune::Constants;

/// A table that is laid out, for the Band view and for the experiments on it.
pub struct Plan {
    pub table: Table,
    pub units: Units,
    pub order: Order,
    /// The best selection that the table's rows can make.
    pub optimum: Vec<u64>,
    /// Whether the rows are the signed survivors of pruning.
    pub signed: bool,
    /// Whether pruning has used constants that the paper does not prove.
    pub unproven: bool,
}

impl Plan {
    /// The band on all copies, or on the survivors of `pruning`.
    pub fn new(subject: &Subject, settings: &Settings, width: Width, pruning: Option<&PruningRun>) -> Self {
        let (axis, order) = (settings.axis, settings.row_order());
        let (table, optimum) = match pruning {
            None => (Table::zero_one(&subject.problem, axis, width, order), subject.optimum.counts.clone()),
            Some(run) => (
                run.table(subject, settings.bound_fixing, width, order),
                apply(&run.difference, &run.greedy, &run.surviving),
            ),
        };
        let (signed, units) = (pruning.is_some(), Units::new(&subject.instance, axis));
        Self {
            table,
            units,
            order,
            optimum,
            signed,
            unproven: signed && settings.constants != Constants::PAPER,
        }
    }
}
