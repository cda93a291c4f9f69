//! What the page asks to see.

use serde::{Deserialize, Serialize};

use crate::instance::Error;
use crate::solver::axis::Axis;
use crate::solver::band::{Order, Rule, Width};
use crate::solver::options::Options;
use crate::solver::prune::Constants;

/// A figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum View {
    /// Algorithm 1's table.
    Band,
    /// The greedy prefix.
    Greedy,
    /// Base collection and its survivors.
    Pruning,
    /// One optimum's path under many shuffles.
    Shuffles,
    /// How often a narrowed band fails.
    Misses,
    /// Work against size.
    Growth,
    /// Lemma 7.
    Coins,
}

/// What a cell's colour shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Colouring {
    /// Its value.
    Value,
    /// Whether it takes or skips its row's item.
    Choice,
    /// How far it is from the full table's cell.
    Shortfall,
}

/// Which curves are drawn over the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Curves {
    /// Both paths and the centre.
    All,
    /// The optimal path and, unless cells show their numbers, the centre.
    Optimum,
    /// None of them.
    None,
}

/// The order of the rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum RowOrder {
    /// By the seed.
    Shuffled,
    /// As in the instance.
    Given,
    /// Most efficient first.
    Sorted,
}

/// A part of the table, in terms that do not depend on the figure's size.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Zoom {
    /// The column in the middle.
    pub column: f64,
    /// The row in the middle.
    pub row: f64,
    /// 0 shows the whole table, and 1 shows numbered cells.
    pub level: f64,
}

/// Everything about a figure that a link stores, but for the instance.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    /// Which figure.
    pub view: View,
    /// What sizes are.
    pub axis: Axis,
    /// The rule for Δᵢ.
    pub rule: Rule,
    /// δ.
    pub failure: f64,
    /// A factor on Δᵢ.
    pub scale: f64,
    /// Δᵢ of the fixed rule.
    pub half_width: f64,
    /// The seed of the shuffle.
    pub seed: u64,
    /// The order of the rows.
    pub order: RowOrder,
    /// Whether the band runs on the signed survivors of pruning instead of all copies.
    pub survivors: bool,
    /// Whether the band gets the survivors of bound fixing instead of those of Theorem 6.
    pub bound_fixing: bool,
    /// The constants of Theorem 6.
    pub constants: Constants,
    /// What a cell's colour shows.
    pub colour: Colouring,
    /// Which curves are drawn.
    pub curves: Curves,
    /// Whether to plot j − μᵢ.
    pub straighten: bool,
    /// The step; `None` is the view's result.
    pub step: Option<u32>,
    /// The last computed column of the step's row; `None` is the whole row.
    pub cell: Option<i64>,
    /// The part of the table that is shown; `None` is all of it.
    pub zoom: Option<Zoom>,
    /// The coins of [`View::Coins`].
    pub coins: Vec<i64>,
    /// Those of them that are knocked out.
    pub knocked: Vec<i64>,
}

impl Settings {
    pub(super) fn width(&self) -> Result<Width, Error> {
        let Self { rule, failure, scale, half_width, .. } = *self;
        Options { rule, failure, scale, half_width: Some(half_width), ..Options::default() }.width()
    }

    pub(super) fn row_order(&self) -> Order {
        match self.order {
            RowOrder::Shuffled => Order::Shuffled(self.seed),
            RowOrder::Given => Order::Given,
            RowOrder::Sorted => Order::Sorted,
        }
    }

    /// The step to show of a run whose last step is `last` and whose result is at `result`.
    pub(super) fn step_or(&self, result: usize, last: usize) -> usize {
        self.step.map_or(result, |step| (step as usize).min(last))
    }
}

/// How the user has moved the table since the last frame, in pixels: first a drag, then a zoom.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Gesture {
    /// How far it was dragged.
    pub drag: (f64, f64),
    /// How much larger it became.
    pub factor: f64,
    /// The point that stays put; `None` closes in on the current cell.
    pub about: Option<(f64, f64)>,
}

/// One frame's worth of asking.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Request {
    /// The figure.
    pub settings: Settings,
    /// Its width and height.
    pub size: (f64, f64),
    /// Whether more frames follow at once, so that details that need recomputation can wait.
    pub moving: bool,
    /// Whether to ask about the next step.
    pub practice: bool,
    /// How many questions have been answered, so that the next can differ.
    pub answered: u32,
    /// Whether a zoomed table should move to keep the current cell in sight.
    pub follow: bool,
    /// The share of the computed rows to show, for the sweep with which a new instance appears.
    pub reveal: f64,
    /// Where the user points.
    pub pointer: Option<(f64, f64)>,
    /// How the user has moved the table.
    pub gesture: Option<Gesture>,
}
