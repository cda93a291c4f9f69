//! What the pieces that are not yet decided have to offer: the source of the bound on each state.

use super::pieces::{Core, Filler};
use crate::solver::gcd::gcd;

/// What the undecided pieces and the filler can do for a state.
#[derive(Clone, Copy)]
pub struct Outlook {
    /// The price of using up spare room.
    pub adding: Side,
    /// The price of shedding excess weight.
    pub removing: Side,
    /// The most weight that can be shed.
    pub removable: i64,
    /// The cost of the cheapest piece.
    pub least_cost: f64,
    /// The greatest common divisor of the weights, or 0 if there are none.
    pub divisor: i64,
}

/// The price of changing the weight in one direction.
#[derive(Clone, Copy)]
pub struct Side {
    /// The weight that can be changed at no cost.
    pub free: i64,
    /// The least cost of each further unit.
    pub rate: f64,
}

/// For each number of pieces decided, from none to all, what the others have to offer.
pub fn outlooks(core: &Core, efficiency: f64) -> Vec<Outlook> {
    let Filler { copy, fewest, most } = core.filler;

    let mut outlook = Outlook {
        // Room can always be left empty, at the price of what the break lot would have earned in it.
        adding: Side { free: most * copy.weight, rate: efficiency },
        removing: Side { free: -fewest * copy.weight, rate: f64::INFINITY },
        removable: -fewest * copy.weight,
        least_cost: f64::INFINITY,
        divisor: if core.filler.is_empty() { 0 } else { copy.weight },
    };
    let mut outlooks = vec![outlook; core.pieces.len() + 1];
    for (index, piece) in core.pieces.iter().enumerate().rev() {
        let weight = piece.weight.abs();
        let side = if piece.weight > 0 { &mut outlook.adding } else { &mut outlook.removing };
        if piece.cost == 0.0 {
            side.free = (side.free + weight).min(1 << 60);
        } else if piece.cost / (weight as f64) < side.rate {
            side.rate = piece.cost / weight as f64;
        }
        if piece.cost < outlook.least_cost {
            outlook.least_cost = piece.cost;
        }
        outlook.removable -= piece.weight.min(0);
        outlook.divisor = gcd(outlook.divisor, weight);
        outlooks[index] = outlook;
    }
    outlooks
}
