//! How work grows: cells against n, and survivors against the largest weight, on log-log axes.

use super::series;
use super::statistics::log_slope;
use crate::figure::Frame;
use crate::figure::draw::{Anchor, Area, Font, Ink, Point, Scale, Scene, Ticks};
use crate::figure::subject::Clock;
use crate::figure::words::{amount, rounded, whole};
use crate::instance::Error;
use crate::instance::generate::{Family, generate, ladder};
use crate::solver::axis::Axis;
use crate::solver::band::{Order, Sweep, Table, Width};
use crate::solver::problem::Problem;
use crate::solver::prune::{BaseWalk, Caps, Constants, Difference};

/// The sizes of the half-full, uncorrelated instances, and their largest weight.
const ITEMS: [usize; 7] = [500, 1000, 2000, 4000, 8000, 16_000, 32_000];
const RANGE: u64 = 10;
/// The largest weights of the ladders, which have as many copies of each weight.
const LARGEST: [u64; 9] = [63, 127, 255, 511, 1023, 2047, 4095, 8191, 16_383];

/// Two measured series with the same x: the older method, then the paper's.
type Pair = [Vec<Point>; 2];

pub struct Growth {
    width: Width,
    seed: u64,
    cells: Pair,
    survivors: Pair,
    running: Option<(Table, Sweep)>,
}

impl Growth {
    pub fn new(width: Width, seed: u64) -> Self {
        let width = width.proven();
        Self { width, seed, cells: Pair::default(), survivors: Pair::default(), running: None }
    }

    /// Prunes one ladder or fills one row; `false` when all is measured.
    fn work(&mut self) -> Result<bool, Error> {
        if let Some(&largest) = LARGEST.get(self.survivors[0].len()) {
            let difference = Difference::new(&Problem::new(&ladder(largest, largest))?, Axis::Weight);
            let stages: [Caps; 2] =
                [difference.proximity(), BaseWalk::new(&difference, Constants::PAPER).finish(&difference)];
            for (points, caps) in self.survivors.iter_mut().zip(stages) {
                points.push((largest as f64, caps.iter().flatten().sum::<i64>() as f64));
            }
            return Ok(true);
        }
        let Some(&items) = ITEMS.get(self.cells[1].len()) else { return Ok(false) };
        let banded = self.cells[0].len() > self.cells[1].len();
        let Some((table, sweep)) = &mut self.running else {
            let problem = Problem::new(&generate(Family::Uncorrelated, items, RANGE, self.seed)?)?;
            let table = Table::zero_one(
                &problem,
                Axis::Weight,
                if banded { self.width } else { Width::FULL },
                Order::Shuffled(self.seed),
            );
            let sweep = Sweep::value_only(&table);
            self.running = Some((table, sweep));
            return Ok(true);
        };
        if !sweep.step(table) {
            self.cells[usize::from(banded)].push((items as f64, sweep.cells()));
            self.running = None;
        }
        Ok(true)
    }

    pub fn draw(&mut self, clock: Clock, scene: &mut Scene, frame: &mut Frame) -> Result<(), Error> {
        while clock() && self.work()? {}
        let done = self.survivors[0].len() + self.cells[0].len() + self.cells[1].len();
        let total = LARGEST.len() + 2 * ITEMS.len();
        frame.progress = (done < total).then(|| ("Measuring", done as f64 / total as f64));

        let (first, second) = scene.area.split(scene.area.width() > scene.area.height(), 0.5);
        let names = [["Bellman", "band"], ["proximity", "Theorem 6"]];
        panel(
            scene,
            first,
            &self.cells,
            names[0],
            [("items n", (300.0, 5e4)), ("cells computed", (1e5, 1e10))],
        );
        panel(
            scene,
            second,
            &self.survivors,
            names[1],
            [("largest weight", (40.0, 3e4)), ("surviving copies", (1e3, 1e9))],
        );

        let [bellman, band, proximity, theorem] =
            [&self.cells[0], &self.cells[1], &self.survivors[0], &self.survivors[1]]
                .map(|points| slope(points));
        let latest = slope(&self.survivors[1][self.survivors[1].len().saturating_sub(2)..]);
        frame.stat("Bellman's slope", bellman.clone(), "theory: 2", Ink::Text);
        frame.stat("The band's slope", band.clone(), "theory: 1.5, times √log n", Ink::Band);
        frame.stat(
            "Theorem 6's slope",
            theorem.clone(),
            format!("theory: 1, times logs; proximity {proximity}"),
            Ink::Band,
        );
        frame.sentence = format!(
            "Measured here, the slopes are {bellman} for Bellman's cells and {band} for the band's; {proximity} for proximity's survivors and {theorem} for Theorem 6's, which is still bending: {latest} over its last doubling."
        );
        frame.description = format!(
            "Two log-log plots: cells against items for half-full instances with weights up to {RANGE}, and surviving copies against the largest weight for ladders."
        );
        for (pair, names) in [&self.cells, &self.survivors].into_iter().zip(names) {
            for (points, name) in pair.iter().zip(names) {
                frame
                    .table
                    .extend(points.iter().map(|&(x, y)| vec![name.into(), whole(x as i64), amount(y)]));
            }
        }
        frame.heading(&["Method", "Items or largest weight", "Cells or copies"]);
        Ok(())
    }
}

fn slope(points: &[Point]) -> String {
    log_slope(points).map_or("…".into(), |slope| rounded(slope, 2))
}

fn panel(
    scene: &mut Scene,
    area: Area,
    pair: &Pair,
    names: [&str; 2],
    [across, up]: [(&str, (f64, f64)); 2],
) {
    let plot = area.inset(62.0, 12.0, 14.0, 42.0);
    let (x, y) = (Scale::log(across.1, (plot.left, plot.right)), Scale::log(up.1, (plot.bottom, plot.top)));
    scene.horizontal_axis(&x, plot.bottom, 1.0, &Ticks::powers(&x), across.0);
    scene.vertical_axis(&y, plot.left, &Ticks::powers(&y), up.0);
    for ((points, name), (ink, anchor, side)) in
        pair.iter().zip(names).zip([(Ink::Muted, Anchor::End, -1.0), (Ink::Band, Anchor::Start, 1.0)])
    {
        let pixels: Vec<Point> = points.iter().map(|point| (x.at(point.0), y.at(point.1))).collect();
        series::draw(scene, &pixels, ink, side < 0.0);
        if let Some(&(x, y)) = pixels.get(if side < 0.0 { pixels.len() * 3 / 4 } else { pixels.len() / 2 }) {
            let (text, font) = (format!("{name}: slope {}", slope(points)), Font::name(ink, anchor));
            // Without room beside the curve, it goes to the free corner on that side.
            if !scene.try_label((x + 10.0 * side, y + 12.0 * side), &text, font, plot) {
                let corner =
                    if side < 0.0 { (plot.left, plot.top + 10.0) } else { (plot.right, plot.bottom - 10.0) };
                scene.label(corner, &text, font, plot);
            }
        }
    }
}
