//! How many copies each stage leaves, as a funnel and as the figures that are always in sight.

use super::Stage;
use crate::figure::draw::{Anchor, Area, Font, Ink, Scene, Shade, Style};
use crate::figure::words::{amount, copies, percent, whole};
use crate::figure::{Frame, Offer};
use crate::solver::prune::Constants;

fn band_cells(stage: &Stage, bound_fixing: bool) -> String {
    let width = stage.request.settings.width();
    width.map_or(String::new(), |width| amount(stage.run.cells(stage.subject, bound_fixing, width)))
}

pub fn draw(stage: &Stage, area: Area, scene: &mut Scene) {
    let (totals, fixing) = (stage.run.totals, stage.request.settings.bound_fixing);
    let (_, reached) = stage.moment.stages();
    let names = [
        "All copies",
        "Proximity",
        "Theorem 6",
        if scene.is_small() { "Bound fixing" } else { "Bound fixing (not in the paper)" },
    ];
    let (height, font) =
        (area.height() / 5.0, Font::new(Ink::Text, (area.height() / 6.0).min(13.0), Anchor::End));
    let left = area.left + font.width(names[3]) + 10.0;
    let longest = area.right - left - font.width(&amount(totals[0])) - 14.0;
    for (index, (name, total)) in names.into_iter().zip(totals).enumerate() {
        let y = area.top + (index as f64 + 0.5) * height;
        let font = Font {
            bold: index == reached,
            ink: if index <= reached { Ink::Text } else { Ink::Muted },
            ..font
        };
        let right = left + (longest * total / totals[0]).max(1.5);
        scene.text((left - 8.0, y), name, font);
        let style =
            if index == reached { Style::fill(Ink::Shade(Shade::band(1.0))) } else { Style::fill(Ink::Grid) };
        scene.rect(Area::new((left, right), (y - height * 0.36, y + height * 0.36)), style);
        scene.text((right + 6.0, y), amount(total), Font { anchor: Anchor::Start, ..font });
    }
    let (y, font) = (area.bottom - height / 2.0, Font { ink: Ink::Muted, ..font });
    scene.text((left - 8.0, y), "Band", font);
    let source = if fixing { "bound fixing" } else { "Theorem 6" };
    scene.text(
        (left, y),
        format!("{} cells after {source}", band_cells(stage, fixing)),
        Font { anchor: Anchor::Start, ..font },
    );
}

pub fn report(stage: &Stage, frame: &mut Frame) {
    let (run, totals) = (stage.run, stage.run.totals);
    let share = |stage: usize| {
        percent(if totals[stage - 1] > 0.0 { 1.0 - totals[stage] / totals[stage - 1] } else { 0.0 })
    };
    frame.stat("After proximity", amount(totals[1]), format!("of {} copies", amount(totals[0])), Ink::Text);
    let proven = run.constants == Constants::PAPER;
    frame.stat(
        if proven { "After Theorem 6" } else { "After unproven constants" },
        amount(totals[2]),
        format!("{} fewer", share(2)),
        Ink::Band,
    );
    frame.stat("After bound fixing", amount(totals[3]), "not in the paper", Ink::Text);

    let largest = run.difference.largest;
    if !proven {
        let verdict = match run.lost {
            _ if stage.subject.optimum.upper_bound.is_some() => {
                "The exact solver ran out of budget, so it cannot say whether the optimum survived.".into()
            }
            ..=0 => "The exact solver says that the optimum survived this time.".into(),
            lost => format!(
                "The exact solver says that the optimum did not survive: the best that is left is {} short.",
                stage.units.profit(lost)
            ),
        };
        frame.notify(format!("Classroom constants are unproven. {verdict}"), &[Offer::PaperConstants]);
    } else if !run.theorem_bites() {
        let most = run.stages[1].iter().flatten().copied().max().unwrap_or(0);
        let why = if largest < 100 {
            format!("with its constant 9k it needs sizes up to at least 100, and here u = {}", whole(largest))
        } else if most >= 100 {
            "too few similar sizes have enough copies to overflow the tray of 9k bases and be cut".into()
        } else {
            format!(
                "it needs dozens of similar sizes with around a hundred copies each, and here no size has more than {}",
                copies(most)
            )
        };

        frame.notify(
            format!("Theorem 6 removes nothing: {why}. {}", stage.units.steps(largest)),
            &[Offer::TheoremExample],
        );
    }
    frame.description = format!(
        "A column for each {} up to {}, as high as its copies: those that may be added above the axis, those that may be removed below. Of {} copies, proximity keeps {}, Theorem 6 {} and bound fixing {}.",
        stage.units.size_name(),
        stage.units.size(largest),
        amount(totals[0]),
        amount(totals[1]),
        amount(totals[2]),
        amount(totals[3])
    );
    frame.facts = ["copies", "proximity", "theorem", "fixed"].into_iter().zip(totals.map(amount)).collect();
    frame.facts.extend([("largest", whole(largest)), ("theoremShare", share(2))]);
    match &stage.round {
        Some(round) => {
            let numbers = [
                round.step.r,
                round.numbers.spare,
                round.numbers.places,
                round.numbers.ripe,
                round.numbers.cap,
            ];
            frame.facts.extend(["r", "k", "places", "ripe", "cap"].into_iter().zip(numbers.map(whole)));
        }
        None => {
            frame.facts.extend([("cells", band_cells(stage, false)), ("fixedCells", band_cells(stage, true))])
        }
    }
}
