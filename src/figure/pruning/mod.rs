//! The Pruning view: a column of copies for each size, cut down stage by stage.

mod columns;
mod funnel;
mod narrate;
mod round;
mod run;
mod tray;

pub use run::PruningRun;

use self::round::RoundState;
use self::run::Moment;
use super::subject::Subject;
use super::words::Units;
use super::{Frame, Request, Scene};

/// What every layer needs.
struct Stage<'a> {
    subject: &'a Subject,
    run: &'a PruningRun,
    request: &'a Request,
    units: Units,
    step: usize,
    moment: Moment,
    /// The round that is being walked.
    round: Option<RoundState>,
}

pub fn draw(subject: &Subject, run: &PruningRun, request: &Request, scene: &mut Scene, frame: &mut Frame) {
    let last = run.moments.len() - 1;
    // The result is the theorem's own, unless it has nothing to show.
    let mut step = request.settings.step_or(if run.theorem_bites() { last - 1 } else { last }, last);
    if request.practice {
        step = narrate::next_question(run, step) - 1;
    }
    let (moment, units) = (run.moments[step], Units::new(&subject.instance, run.difference.axis));
    let stage = Stage { subject, run, request, units, step, moment, round: RoundState::new(run, step) };

    // A short figure has the tray beside the chart, and leaves the funnel to the headline figures.
    let (height, short) = (scene.area.height(), scene.area.height() < 290.0);
    let (chart, strip) = match (short, &stage.round) {
        (true, None) => (scene.area, scene.area),
        (true, Some(_)) => scene.area.split(true, 0.6),
        (false, _) => scene.area.split(false, 1.0 - (height * 0.27).clamp(104.0, 150.0) / height),
    };
    columns::draw(&stage, chart, scene);
    let strip = strip.inset(12.0, 4.0, 12.0, 4.0);
    match &stage.round {
        Some(round) => tray::draw(&stage, round, strip, scene),
        None if short => {}
        None => funnel::draw(&stage, strip, scene),
    }

    (frame.step, frame.last, frame.climax) = (step, last, last);
    narrate::step(&stage, frame);
    funnel::report(&stage, frame);
    if !request.moving {
        frame.rounds.clone_from(&run.rounds);
        narrate::table(&stage, frame);
        frame.question = request.practice.then(|| narrate::question(&stage));
    }
}
