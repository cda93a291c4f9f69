//! The Band view: Algorithm 1's table, as a short list of layers.

mod camera;
mod cell;
mod cells;
mod curves;
mod fill;
mod labels;
mod moment;
mod narrate;
mod plan;
mod run;
mod sketch;
mod verdict;

pub use plan::Plan;
pub use run::{BandRun, MAX_CELLS};

use self::camera::Camera;
use self::cell::Cell;
use self::moment::Moment;
use super::subject::{Clock, Subject};
use super::{Curves, Frame, Request, Scene};

/// What every layer needs.
struct Stage<'a> {
    subject: &'a Subject,
    run: &'a BandRun,
    request: &'a Request,
    camera: Camera,
    moment: Moment,
    /// The rows up to this one show their cells.
    filled: i64,
}

impl Stage<'_> {
    /// Whether the optimal path, the greedy prefix's path and the centre are drawn.
    fn curves(&self) -> [bool; 3] {
        match self.request.settings.curves {
            // A path would give the answer away.
            _ if self.request.practice => [false; 3],
            Curves::All => [true; 3],
            Curves::Optimum => [true, false, !self.camera.shows_numbers()],
            Curves::None => [false; 3],
        }
    }
}

pub fn draw(
    subject: &Subject,
    run: &mut BandRun,
    request: &Request,
    clock: Clock,
    scene: &mut Scene,
    frame: &mut Frame,
) {
    let settings = &request.settings;
    frame.progress = run.work(subject, settings.colour, clock);
    if run.plan.table.outline.rows == 0 {
        frame.description = "Pruning has left no copy in question, so the band has no rows.".into();
        frame.sentence = format!("The greedy prefix is optimal, with profit {}.", frame.optimum.value);
        return scene.message(&frame.description);
    }
    let moment = Moment::new(run, settings);
    let camera = Camera::new(subject, run, request, moment.focus(run), scene);
    frame.progress = frame.progress.or(run.sharpen(camera.window(), settings.colour, clock));

    let run = &*run;
    let filled = moment.row.min((run.fill.computed() as f64 * request.reveal.clamp(0.0, 1.0)) as i64);
    let stage = Stage { subject, run, request, camera, moment, filled };
    let settled = !request.moving && run.is_solved();
    let asked = (settled && request.practice).then(|| narrate::question(&stage, frame)).flatten();
    let current =
        settled.then(|| moment.cell(run).and_then(|(row, column)| Cell::new(run, row, column))).flatten();
    let pointed = request.pointer.filter(|_| settled && asked.is_none()).and_then(|pointer| {
        let (row, column) = camera.cell_at(pointer)?;
        Some((pointer, Cell::new(run, row, column).filter(|_| moment.shows(row, column))?))
    });

    scene.clip(Some(camera.plot));
    curves::table(&stage, scene);
    cells::colours(&stage, scene);
    curves::band(&stage, scene);
    // A path that runs along the table's edge keeps its whole width.
    scene.clip(Some(camera.plot.inset(-3.0, -3.0, -3.0, -3.0)));
    curves::paths(&stage, scene);
    scene.clip(Some(camera.plot));
    cells::numbers(&stage, scene);
    let stepped = current.as_ref().filter(|_| camera.x.unit().min(camera.y.unit()) >= 5.0);
    if let Some(cell) = asked.as_ref().or(pointed.as_ref().map(|(_, cell)| cell)).or(stepped) {
        cell.draw(&stage, asked.is_some() && moment.step < run.rows(), scene);
    }
    scene.clip(None);
    labels::axes(&stage, scene);
    labels::curves(&stage, scene);
    labels::key(&stage, scene);
    if let Some((pointer, cell)) = &pointed {
        scene.card(*pointer, &cell.card(run.plan.units));
    }

    moment.timeline(run, camera.shows_numbers(), frame);
    (frame.zoom, frame.zoomable) = (camera.zoom(), camera.is_zoomable());
    narrate::step(&stage, current.as_ref(), frame);
    if settled {
        narrate::row_table(&stage, frame);
    }
    verdict::report(&stage, frame);
}
