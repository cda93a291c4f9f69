//! Lemma 7 on a number line: which totals some coins reach, and the Erdős–Graham bound on the last gap.

use crate::figure::draw::{Anchor, Area, Font, Ink, Scene, Shade, Style};
use crate::figure::words::whole;
use crate::figure::{Frame, Settings};
use crate::instance::Error;
use crate::solver::coins::{Totals, erdos_graham};
use crate::solver::gcd::common_divisor;

const PAID: Ink = Ink::Shade(Shade(50));
const LARGEST_COIN: i64 = 60;
const MOST_COINS: usize = 12;

/// The coins that are in play, and what they reach.
struct Purse {
    coins: Vec<i64>,
    divisor: i64,
    bound: Option<i64>,
    /// The largest multiple of the divisor that is not reached.
    gap: Option<i64>,
    /// Per total that is shown, whether it is reached.
    reached: Vec<bool>,
}

pub fn draw(settings: &Settings, scene: &mut Scene, frame: &mut Frame) -> Result<(), Error> {
    if settings.coins.len() > MOST_COINS
        || settings.coins.iter().any(|coin| !(1..=LARGEST_COIN).contains(coin))
    {
        return Err(Error::input(format!(
            "Pick at most {MOST_COINS} coins, each a whole number from 1 to {LARGEST_COIN}."
        )));
    }
    let mut coins: Vec<i64> =
        settings.coins.iter().copied().filter(|coin| !settings.knocked.contains(coin)).collect();
    coins.sort_unstable();
    coins.dedup();
    if coins.is_empty() {
        return Err(Error::input("Keep at least one coin."));
    }
    let (divisor, bound, mut totals) = (common_divisor(&coins), erdos_graham(&coins), Totals::new(&coins));
    // The line goes on past the bound, so that a gap beyond it would show.
    let horizon = bound.unwrap_or(0).max(0) + 2 * coins[coins.len() - 1];
    let reached: Vec<bool> = (0..=horizon.max(40)).map(|total| totals.reaches(total)).collect();
    let gap = (0..reached.len() as i64).rfind(|total| total % divisor == 0 && !reached[*total as usize]);
    let purse = Purse { coins, divisor, bound, gap, reached };
    number_line(&purse, scene);
    report(&purse, common_divisor(&settings.coins), frame);
    Ok(())
}

/// The line wraps like text. A reached total is a filled box, a gap a hollow one, and a total that the gcd
/// rules out has no box.
fn number_line(purse: &Purse, scene: &mut Scene) {
    let (area, count) = (scene.area.inset(40.0, 10.0, 14.0, 30.0), purse.reached.len());
    let side = |across: usize| {
        (area.width() / across as f64).min(area.height() / count.div_ceil(across) as f64 / 1.6)
    };
    let across =
        (1..=30).map(|tens| 10 * tens).max_by_key(|&across| (side(across) * 100.0) as i64).unwrap_or(10);
    let (width, pitch) =
        (area.width() / across as f64, (area.height() / count.div_ceil(across) as f64).min(90.0));
    let height = (pitch / 1.6).min(width);
    let cell = |total: usize| {
        let middle = (
            area.left + ((total % across) as f64 + 0.5) * width,
            area.top + ((total / across) as f64 + 1.0) * pitch - height / 2.0,
        );
        Area::around(middle, width * 0.9, height)
    };
    for (total, &reached) in purse.reached.iter().enumerate() {
        let (tile, coin) = (cell(total), purse.coins.contains(&(total as i64)));
        let possible = total as i64 % purse.divisor == 0;
        match (reached, possible) {
            (true, _) => scene.rect(tile, Style::fill(if coin { Ink::BaseFill } else { PAID })),
            (false, true) => {
                scene.rect(tile, Style::line(Ink::Miss, 1.0).dashed(if width > 12.0 { 2.0 } else { 0.0 }))
            }
            (false, false) => {}
        }
        let ink = if reached {
            Ink::Text
        } else if possible {
            Ink::Miss
        } else {
            Ink::Muted
        };
        let font = Font {
            bold: coin,
            ..Font::new(ink, (height * 0.55).min(width * 0.45).min(16.0), Anchor::Middle)
        };
        if font.size >= 8.0 && font.width(&total.to_string()) <= tile.width() {
            scene.text(tile.middle(), total.to_string(), font);
        }
        if total % across == 0 {
            scene.try_label(
                (area.left - 5.0, tile.middle().1),
                &total.to_string(),
                Font::small(Anchor::End),
                scene.area,
            );
        }
    }
    for (total, name, ink) in
        [(purse.gap, "largest gap", Ink::Miss), (purse.bound, "Erdős–Graham bound", Ink::Text)]
    {
        let Some(total) = total.filter(|&total| total >= 0) else { continue };
        let tile = cell(total as usize);
        scene.rect(tile, Style::line(ink, 2.5));
        scene.label(
            (tile.middle().0, tile.top - 9.0),
            &format!("{name}: {}", whole(total)),
            Font { plate: pitch - height < 16.0, ..Font::name(ink, Anchor::Middle) },
            scene.area,
        );
    }
    let key = [
        (Style::fill(Ink::BaseFill), "a coin"),
        (Style::fill(PAID), "can be paid"),
        (Style::line(Ink::Miss, 1.0).dashed(2.0), "a gap"),
    ];
    scene.key((area.left, area.bottom + 18.0), &key);
}

fn report(purse: &Purse, divisor_of_all: i64, frame: &mut Frame) {
    let list = purse.coins.iter().map(|&coin| whole(coin)).collect::<Vec<_>>().join(", ");
    let [gap, bound] = [purse.gap, purse.bound].map(|total| total.map_or("none".into(), whole));
    let changed = if purse.divisor == divisor_of_all {
        "of the coins in play".into()
    } else {
        format!("{divisor_of_all} with all the coins")
    };
    frame.stat("gcd", whole(purse.divisor), changed, Ink::Base);
    frame.stat("Largest gap", gap.clone(), "among multiples of the gcd", Ink::Miss);
    frame.stat(
        "Erdős–Graham bound",
        bound.clone(),
        if purse.bound.is_some() { "2⌊v₁/(dk)⌋v₂ − v₁" } else { "it needs two coins" },
        Ink::Text,
    );
    let totals = if purse.divisor == 1 {
        "every total".into()
    } else {
        format!("only multiples of {}: every one", purse.divisor)
    };
    let above = purse.gap.map_or(String::new(), |gap| format!(" above {}", whole(gap)));
    let promise =
        purse.bound.map_or(String::new(), |bound| format!("; Lemma 7 promises that above {}", whole(bound)));
    frame.sentence = format!("With {list} you can pay {totals}{above}{promise}.");
    frame.description = format!(
        "A number line from 0 to {} that marks the totals which the coins {list} can pay.",
        purse.reached.len() - 1
    );
    let gaps = (0..).zip(&purse.reached).filter(|&(total, reached)| !reached && total % purse.divisor == 0);
    frame.table = gaps.map(|(total, _)| vec![whole(total)]).collect();
    frame.table.reverse();
    frame.table.truncate(40);
    frame.heading(&["Gaps, largest first"]);
    frame.facts = vec![("coins", list), ("gcd", whole(purse.divisor)), ("gap", gap), ("bound", bound)];
}
