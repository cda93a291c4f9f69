//! The Greedy view in words.

use super::{Bar, Stage};
use crate::figure::Frame;
use crate::figure::draw::Ink;
use crate::figure::frame::Question;
use crate::figure::words::{copies, item_name, whole};

/// A bar's name with its copies, and the numbers of one copy.
pub fn describe(stage: &Stage, bar: &Bar) -> (String, String) {
    let name = item_name(&stage.subject.instance, bar.lot.item);
    let name = if bar.lot.count > 1 { format!("{} of {name}", copies(bar.lot.count)) } else { name };
    (
        name,
        format!(
            "weight {}, profit {}",
            stage.units.weight(bar.lot.weight),
            stage.units.profit(bar.lot.profit)
        ),
    )
}

pub fn report(stage: &Stage, frame: &mut Frame) {
    let (subject, units, greedy) = (stage.subject, stage.units, &stage.run.difference.greedy);
    let [added, removed] = stage.run.optimal.each_ref().map(|side| side.iter().sum::<i64>());
    let (profit, bound) = (greedy.profit + subject.problem.free_profit, stage.run.difference.largest - 1);
    let (gain, room) = (subject.optimum.profit as i64 - profit, units.weight(greedy.room));

    let (line, sentence) = if stage.step == 0 {
        (
            1,
            format!(
                "Sort the {} by profit per weight: a bar's width is weight and its height is p/w, so its area is profit.",
                copies(subject.problem.copies())
            ),
        )
    } else if stage.step <= stage.prefix {
        let bar = &stage.bars[stage.step - 1];
        let (name, numbers) = describe(stage, bar);
        (
            2,
            format!(
                "Take {name} ({numbers}), which fills {} of {}.",
                units.weight(bar.end() as i64),
                units.weight(subject.problem.capacity)
            ),
        )
    } else if stage.step == stage.prefix + 1 {
        let pivot = stage.bars[stage.prefix].lot;
        let name = item_name(&subject.instance, pivot.item);
        (
            3,
            format!(
                "The next, {name}, weighs {} and only W′ = {room} is left, so greedy stops with profit {}.",
                units.weight(pivot.weight),
                units.profit(profit)
            ),
        )
    } else if added == 0 {
        (
            4,
            format!(
                "The greedy prefix, with profit {}, is already optimal: nothing needs adding or removing.",
                units.profit(profit)
            ),
        )
    } else {
        let within = if added.max(removed) <= bound {
            "Lemma 1 allows"
        } else {
            "some tied optimum stays within Lemma 1's"
        };
        (
            4,
            format!(
                "The optimum adds {} to the greedy prefix and removes {}, which gains {}; {within} u − 1 = {} of each.",
                copies(added),
                whole(removed),
                units.profit(gain),
                whole(bound)
            ),
        )
    };
    (frame.lines, frame.sentence) = (vec![line], sentence);

    let short = if gain > 0 {
        format!("{} short; W′ = {room}", units.profit(gain))
    } else {
        format!("optimal; W′ = {room}")
    };
    frame.stat("Greedy prefix", units.result(profit), short, Ink::Greedy);
    for (label, count) in [("Optimum adds", added), ("Optimum removes", removed)] {
        frame.stat(label, whole(count), format!("of at most u − 1 = {}", whole(bound)), Ink::Optimum);
    }
    frame.description = format!(
        "Bars in order of efficiency, with a line at the capacity {}. The greedy prefix leaves {room} of it; the optimum adds {} and removes {}.",
        units.weight(subject.problem.capacity),
        copies(added),
        whole(removed)
    );
    frame.facts = vec![
        ("greedy", units.profit(profit)),
        ("gain", units.profit(gain)),
        ("added", whole(added)),
        ("removed", whole(removed)),
    ];
    if units.size_places > 0 {
        frame.notify(units.steps(bound + 1), &[]);
    }
    let middle = stage.step.min(stage.prefix);
    for (index, bar) in stage.bars.iter().enumerate().skip(middle.saturating_sub(8)).take(16) {
        let ((name, numbers), taken) = (describe(stage, bar), index < stage.prefix);
        frame.table.push(vec![
            name,
            numbers,
            if taken { "takes" } else { "leaves" }.into(),
            whole(if taken { -bar.changed } else { bar.changed }),
        ]);
    }
    frame.heading(&["Item", "Each copy", "Greedy", "Optimum's change"]);
}

/// Whether the next bar is taken.
pub fn question(stage: &Stage) -> Question {
    let (bar, units, capacity) = (&stage.bars[stage.step], stage.units, stage.subject.problem.capacity);
    let fits = stage.step < stage.prefix;
    let bar = Bar {
        lot: crate::solver::problem::Lot { count: if fits { bar.lot.count } else { 1 }, ..bar.lot },
        ..*bar
    };
    let ((name, numbers), [filled, capacity, total]) = (
        describe(stage, &bar),
        [bar.start as i64, capacity, bar.end() as i64].map(|weight| units.weight(weight)),
    );
    Question {
        prompt: format!(
            "The prefix fills {filled} of {capacity}. Next: {name} ({numbers}). What does greedy do?"
        ),
        choices: vec!["Take", "Stop"],
        answer: if fits { "Take" } else { "Stop" }.into(),
        explanation: format!(
            "That brings the total to {total}, which is {} {capacity}.",
            if fits { "within" } else { "past" }
        ),
        reveal: (stage.step + 1, None),
    }
}
