//! A step of pruning in words: its sentence, its round as a table, and a question about the next.

use super::Stage;
use super::round::{RoundState, caps_at};
use super::run::{Moment, PruningRun};
use crate::figure::Frame;
use crate::figure::frame::Question;
use crate::figure::words::{amount, copies, whole};
use crate::solver::prune::{BaseKind, BaseStep, Constants, Side, factorise};

/// The most sizes in the table of a round.
const TABLE_ROWS: usize = 80;

/// `9k`, `2r + 2` and `3r + 1`.
pub fn formulas(constants: Constants) -> [String; 3] {
    let linear = |factor: u8, plus: u8| match factor {
        0 => plus.to_string(),
        1 => format!("r + {plus}"),
        _ => format!("{factor}r + {plus}"),
    };
    [
        format!("{}k", constants.bases.max(2)),
        linear(constants.ripe.max(1), constants.ripe.max(1)),
        linear(constants.cap, 1),
    ]
}

/// `12 = 2 · 2 · 3`, `2, a prime`, `1`.
pub fn divisor_text(divisor: i64) -> String {
    match &factorise(divisor)[..] {
        [] => whole(divisor),
        [_] => format!("{}, a prime", whole(divisor)),
        factors => format!(
            "{} = {}",
            whole(divisor),
            factors.iter().map(|&prime| whole(prime)).collect::<Vec<_>>().join(" · ")
        ),
    }
}

fn side_name(side: Side) -> &'static str {
    if side == Side::Add { "I⁺" } else { "I⁻" }
}

/// What becomes of a ripe size, and why.
fn outcome(stage: &Stage, round: &RoundState) -> String {
    let (units, size) = (stage.units, round.step.size.unwrap_or(0));
    let [before, after] =
        [round.divisor_before, round.step.divisor].map(|divisor| whole(divisor.unwrap_or(1)));
    match (round.step.kind, &round.exchange) {
        (BaseKind::Base, _) if round.step.divisor.is_some() => {
            format!("it takes the last of the {} places, and L = {after}", whole(round.numbers.places))
        }
        (BaseKind::Base, _) => format!(
            "the tray has room, so it becomes base {} of {}",
            whole(round.ripe.len() as i64),
            whole(round.numbers.places)
        ),
        (BaseKind::LateBase, _) => {
            let change = if before == after { "stays" } else { "falls to" };
            format!("L = {before} does not divide it, so it becomes a late base, and L {change} {after}")
        }
        (_, Some(exchange)) => {
            let parts: Vec<String> = exchange
                .bases
                .iter()
                .map(
                    |&(base, uses)| {
                        if uses == 1 { units.size(base) } else { format!("{uses} × {}", units.size(base)) }
                    },
                )
                .collect();
            let sum =
                if parts.len() > 4 { format!("a sum of {} bases", parts.len()) } else { parts.join(" + ") };
            let cap = copies(round.numbers.cap);
            format!(
                "L = {after} divides it, so it is capped at {cap}; past that, {} × {} can be exchanged for {sum} at no loss",
                exchange.copies,
                units.size(size)
            )
        }
        (_, None) => {
            let (cap, shelf) = (round.numbers.cap, &stage.run.difference.shelves[round.step.side as usize]);
            let why = match stage.run.constants {
                _ if shelf.copies[shelf.lots[round.step.position].slot] <= cap => {
                    "it has no more than that, so nothing needs exchanging"
                }
                Constants::PAPER => "its exchange is too long to search for",
                _ => "with these constants no exchange justifies that",
            };
            format!("L = {after} divides it, so it is capped at {}; {why}", copies(cap))
        }
    }
}

pub fn step(stage: &Stage, frame: &mut Frame) {
    let (run, units) = (stage.run, stage.units);
    let ([all, near, kept, fixed], [places, ..]) = (run.totals.map(amount), formulas(run.constants));
    let (line, sentence) = match (stage.moment, &stage.round) {
        (Moment::All, _) => (
            1,
            format!(
                "The greedy prefix splits the {all} copies in two: an optimum differs from it by adding some of I⁺ and removing some of I⁻."
            ),
        ),
        (Moment::Proximity, _) => {
            let most = whole(run.difference.largest - 1);
            (
                2,
                format!(
                    "Some optimum changes at most u − 1 = {most} copies on a side, so each {} keeps its first {most}: {near} of {all} copies.",
                    units.size_name()
                ),
            )
        }
        (Moment::Idle(1), _) => (
            3,
            format!(
                "In the next round at most {places} sizes can ripen; the tray would hold them all, so nothing is capped."
            ),
        ),
        (Moment::Idle(rounds), _) => (
            3,
            format!(
                "In each of the next {rounds} rounds at most {places} sizes can ripen; the tray would hold them all, so nothing is capped."
            ),
        ),
        (Moment::Walk(BaseStep { size: Some(size), kind, .. }), Some(round)) => {
            let line = [BaseKind::Base, BaseKind::Capped].iter().position(|&other| other == kind).unwrap_or(2)
                as u8
                + 5;
            let name = units.axis.pick("Weight", "Profit");
            (
                line,
                format!(
                    "{name} {} ripens at {}: {}.",
                    units.size(size),
                    copies(round.numbers.ripe),
                    outcome(stage, round)
                ),
            )
        }
        (Moment::Walk(step), _) => {
            let numbers = run.constants.round(run.difference.largest, step.r);
            let sentence = format!(
                "A round begins on {}, batch {}, with r = {} and k = {}: walking {} first, a size ripens at {} and the tray has {} places.",
                side_name(step.side),
                units.batch(step.batch),
                whole(step.r),
                whole(numbers.spare),
                if step.side == Side::Add { "best" } else { "worst" },
                copies(numbers.ripe),
                whole(numbers.places)
            );
            (4, sentence)
        }
        (Moment::Theorem, _) => (
            8,
            format!(
                "Each size keeps the smallest of its caps, which leaves {kept} of the {near} copies that proximity kept."
            ),
        ),
        (Moment::Fixing, _) => (
            9,
            format!(
                "Bound fixing, which is not in the paper, drops copies that cost more to change than an optimum can gain, and leaves {fixed} of {kept}."
            ),
        ),
    };
    (frame.lines, frame.sentence) = (vec![line], sentence);
}

/// The sizes that have ripened in this round, or outside a round the largest sizes of each side.
pub fn table(stage: &Stage, frame: &mut Frame) {
    let (run, units) = (stage.run, stage.units);
    if let Some(round) = &stage.round {
        for &(size, kind) in round.ripe.iter().rev().take(TABLE_ROWS) {
            let result = match kind {
                BaseKind::Base => "base".into(),
                BaseKind::LateBase => "late base".into(),
                _ => format!("capped at {}", whole(round.numbers.cap)),
            };
            frame.table.push(vec![units.size(size), result]);
        }
        return frame.heading(&["Ripe size, latest first", "Result"]);
    }
    for (side, caps) in Side::BOTH.into_iter().zip(caps_at(run, stage.step)) {
        let shelf = &run.difference.shelves[side as usize];
        for slot in (0..caps.len()).rev().take(TABLE_ROWS / 2) {
            frame.table.push(vec![
                side_name(side).into(),
                units.size(shelf.sizes[slot]),
                whole(shelf.copies[slot]),
                whole(caps[slot]),
            ]);
        }
    }
    frame.heading(&["Side", "Size, largest first", "Copies", "Kept"]);
}

/// The next step after `step` that is worth predicting, wrapping round; the proximity step if no size ripens.
/// The middle of a run of equal outcomes is skipped.
pub fn next_question(run: &PruningRun, step: usize) -> usize {
    let kind = |index: usize| match run.moments.get(index) {
        Some(Moment::Walk(step)) if step.size.is_some() => Some(step.kind),
        _ => None,
    };
    let worthwhile = |&index: &usize| {
        kind(index).is_some() && (kind(index - 1) != kind(index) || kind(index + 1) != kind(index))
    };
    (step + 1..run.moments.len()).chain(1..=step).find(worthwhile).unwrap_or(1)
}

pub fn question(stage: &Stage) -> Question {
    let (run, units, reveal) = (stage.run, stage.units, (stage.step + 1, None));
    let Some(round) = RoundState::new(run, stage.step + 1) else {
        let (answered, largest) = (stage.request.answered as usize, run.difference.largest);
        let side = Side::BOTH[answered % 2];
        let shelf = &run.difference.shelves[side as usize];
        let slot = answered / 2 % shelf.sizes.len();
        let (there, kept) = (shelf.copies[slot], whole(run.stages[1][side as usize][slot]));
        let prompt = format!(
            "No size ripens here, so consider proximity. The largest size is u = {}, and {} has {} of {} {}. How many does Lemma 1 keep?",
            whole(largest),
            side_name(side),
            copies(there),
            units.size_name(),
            units.size(shelf.sizes[slot])
        );
        let explanation = format!(
            "It keeps at most u − 1 of a size: min({}, {}) = {kept}.",
            whole(there),
            whole(largest - 1)
        );
        return Question { prompt, choices: vec![], answer: kept, explanation, reveal };
    };
    let held = round.bases().count() - usize::from(round.step.kind != BaseKind::Capped);
    let divisor =
        round.divisor_before.map_or(String::new(), |divisor| format!(", and L = {}", whole(divisor)));
    let prompt = format!(
        "Next to ripen is {} {}. The tray has {} places and holds {} bases{divisor}. What happens to it?",
        units.size_name(),
        units.size(round.step.size.unwrap_or(0)),
        whole(round.numbers.places),
        whole(held as i64)
    );
    let choices = vec!["Base", "Late base", "Capped"];
    let answer = choices
        [[BaseKind::Base, BaseKind::LateBase].iter().position(|&kind| kind == round.step.kind).unwrap_or(2)];
    Question {
        prompt,
        choices,
        answer: answer.into(),
        explanation: format!("Here {}.", outcome(stage, &round)),
        reveal,
    }
}
