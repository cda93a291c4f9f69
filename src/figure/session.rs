//! One instance, and what has been computed about it so far.

use super::band::{self, BandRun, Plan};
use super::draw::Scene;
use super::experiments::{self, Growth, Misses, Shuffles};
use super::listing::{self, ItemQuery, Listing};
use super::pruning::{self, PruningRun};
use super::subject::{Clock, Subject};
use super::{Frame, Request, Settings, View, greedy};
use crate::instance::{Error, Instance};
use crate::solver::axis::Axis;
use crate::solver::band::{Order, Width};
use crate::solver::prune::Constants;
use crate::solver::solution::Solution;

/// The result for the last key that was asked for.
struct Memo<K, V>(Option<(K, V)>);

impl<K: PartialEq, V> Memo<K, V> {
    /// An outdated value is dropped before the new one is made, so that two never hold memory at once.
    fn get(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        self.0.take_if(|(old, _)| *old != key);
        &mut self.0.get_or_insert_with(|| (key, make())).1
    }
}

/// The settings that decide a table.
type TableKey = (Axis, Width, Order, Option<(bool, Constants)>);

/// Draws the figures of one instance.
pub struct Session {
    subject: Subject,
    pruning: Memo<(Axis, Constants), PruningRun>,
    band: Memo<TableKey, BandRun>,
    shuffles: Memo<(TableKey, u64), Shuffles>,
    misses: Memo<(TableKey, u64), Misses>,
    growth: Memo<(Width, u64), Growth>,
}

impl Session {
    /// Solves the instance exactly.
    ///
    /// # Errors
    /// When the instance is past a limit.
    pub fn new(instance: Instance) -> Result<Self, Error> {
        let subject = Subject::new(instance)?;
        Ok(Self {
            subject,
            pruning: Memo(None),
            band: Memo(None),
            shuffles: Memo(None),
            misses: Memo(None),
            growth: Memo(None),
        })
    }

    /// The instance.
    pub fn instance(&self) -> &Instance {
        &self.subject.instance
    }

    /// What the exact solver found.
    pub fn optimum(&self) -> &Solution {
        &self.subject.optimum
    }

    /// Works while `clock` returns `true`, then draws what there is.
    ///
    /// # Errors
    /// When a setting is out of range.
    pub fn frame(&mut self, request: &Request, clock: Clock) -> Result<(Scene, Frame), Error> {
        let (settings, subject) = (&request.settings, &self.subject);
        let width = settings.width()?;
        let mut scene = Scene::new((request.size.0.clamp(120.0, 8192.0), request.size.1.clamp(80.0, 8192.0)));
        let mut frame = Frame { optimum: subject.stat(), ..Frame::default() };
        let key = (
            settings.axis,
            width,
            settings.row_order(),
            settings.survivors.then_some((settings.bound_fixing, settings.constants)),
        );
        let pruning = &mut self.pruning;
        let mut plan = || {
            Plan::new(
                subject,
                settings,
                width,
                settings.survivors.then(|| pruning_run(pruning, subject, settings)),
            )
        };
        match settings.view {
            View::Coins => experiments::coins(settings, &mut scene, &mut frame)?,
            View::Growth => self
                .growth
                .get((width, settings.seed), || Growth::new(width, settings.seed))
                .draw(clock, &mut scene, &mut frame)?,
            _ if subject.problem.all_fits() => nothing_to_decide(subject, &mut scene, &mut frame),
            View::Band => {
                let run = self.band.get(key, || BandRun::new(subject, plan()));
                band::draw(subject, run, request, clock, &mut scene, &mut frame);
            }
            View::Shuffles => {
                let run = self.shuffles.get((key, settings.seed), || Shuffles::new(plan(), settings.seed));
                run.draw(request, clock, &mut scene, &mut frame);
            }
            View::Misses => {
                let run =
                    self.misses.get((key, settings.seed), || Misses::new(subject, plan(), settings.seed));
                run.draw(clock, &mut scene, &mut frame);
            }
            View::Greedy => greedy::draw(
                subject,
                pruning_run(pruning, subject, settings),
                request,
                &mut scene,
                &mut frame,
            ),
            View::Pruning => pruning::draw(
                subject,
                pruning_run(pruning, subject, settings),
                request,
                &mut scene,
                &mut frame,
            ),
        }
        if subject.optimum.upper_bound.is_some() && !matches!(settings.view, View::Coins | View::Growth) {
            let notice = frame.notice.get_or_insert_default();
            notice.text = format!(
                "No optimum is proven, so here “optimum” means the best selection found. {}",
                notice.text
            );
        }
        Ok((scene, frame))
    }

    /// A page of the items, as they were read or with what pruning leaves of them.
    pub fn items(&mut self, settings: &Settings, query: &ItemQuery) -> Listing {
        if query.pruned {
            listing::pruned(&self.subject, pruning_run(&mut self.pruning, &self.subject, settings), query)
        } else {
            listing::as_read(&self.subject, query)
        }
    }
}

fn pruning_run<'a>(
    memo: &'a mut Memo<(Axis, Constants), PruningRun>,
    subject: &Subject,
    settings: &Settings,
) -> &'a PruningRun {
    memo.get((settings.axis, settings.constants), || {
        PruningRun::new(subject, settings.axis, settings.constants)
    })
}

fn nothing_to_decide(subject: &Subject, scene: &mut Scene, frame: &mut Frame) {
    frame.description = if subject.problem.lots.is_empty() {
        "No item has both a weight that fits and a profit, so there is nothing to decide."
    } else {
        "All the items that could be of use fit together, so there is nothing to decide."
    }
    .into();
    let advice = if subject.problem.lots.is_empty() {
        "Check the capacity, and whether weights and profits were read the right way round"
    } else {
        "Lower the capacity to see a band"
    };
    frame.sentence = format!("The optimum is {}, with no table at all. {advice}.", frame.optimum.value);
    scene.message(&frame.description);
}
