//! Figures of a run: its trace, the phases of a letter, its history.

mod caption;
mod columns;
mod hasse;
mod history;
mod lanes;
mod sheet;
mod square;
mod stage;
mod zones;

use foata_core::{Phase, Timeline};
use foata_scene::geometry::{Rect, Vector};
use foata_scene::scene::{Moment, Scene};

use super::RunFigure;
use super::figure::Figure;
use crate::Error;
use columns::Columns;
use sheet::Sheet;

/// The letters that a figure of a whole run may have.
const LETTERS: usize = 200;
/// A caption is as wide as its stage, but at least this wide on a page and on a slide.
const PAGE_CAPTION_WIDTH: f64 = 640.0;
const SLIDE_CAPTION_WIDTH: f64 = 900.0;
/// A 16:9 slide has about this shape under its title, as width over height.
const SLIDE_ASPECT: f64 = 2.0;
const NARROWEST_SLIDE: f64 = 920.0;

pub(super) fn figure(timeline: &Timeline, which: RunFigure) -> Result<Figure, Error> {
    if !matches!(which, RunFigure::Phases(_) | RunFigure::BarePhases(_)) {
        check_length(timeline)?;
    }
    let mut sheet = Sheet::new(timeline);
    match which {
        RunFigure::Phases(step) => draw_phases(&mut sheet, step, caption::explain)?,
        RunFigure::BarePhases(step) => draw_phases(&mut sheet, step, caption::name)?,
        RunFigure::Trace => {
            let columns = Columns::new(&sheet, sheet.gutter(), 0..timeline.trace().height());
            lanes::draw(&mut sheet, &columns, timeline.word().len(), None);
        }
        RunFigure::Hasse => hasse::draw(&mut sheet),
        RunFigure::History => history::draw(&mut sheet),
    }
    sheet.finish()
}

fn draw_phases(
    sheet: &mut Sheet,
    step: usize,
    caption: fn(&mut Sheet, &Scene, f64),
) -> Result<(), Error> {
    let scenes = scenes(sheet.timeline, step)?;
    let before = Scene::at_rest(sheet.timeline, step - 1);
    let columns = stage::columns(sheet, &[&scenes[..], std::slice::from_ref(&before)].concat());
    let width = columns.right().max(PAGE_CAPTION_WIDTH);
    caption::before(sheet, step, width);
    stage::draw(sheet, &before, &columns);
    for scene in &scenes {
        caption(sheet, scene, width);
        stage::draw(sheet, scene, &columns);
    }
    Ok(())
}

/// One letter of a run.
pub(super) struct Slide {
    pub title: String,
    /// A figure for each phase. All have one size, so nothing jumps.
    pub overlays: Vec<Figure>,
}

pub(super) fn slides(timeline: &Timeline) -> Result<Vec<Slide>, Error> {
    check_length(timeline)?;
    // An empty word is asked for its first letter, which is an error.
    let last = Moment::last(timeline).step.max(1);
    (1..=last).map(|step| slide(timeline, step)).collect()
}

fn slide(timeline: &Timeline, step: usize) -> Result<Slide, Error> {
    let scenes = scenes(timeline, step)?;
    let blank = Sheet::new(timeline);
    let columns = stage::columns(&blank, &scenes);
    let mut overlays = Vec::new();
    for scene in &scenes {
        let mut sheet = Sheet::new(timeline);
        stage::draw(&mut sheet, scene, &columns);
        lanes::draw(&mut sheet, &columns, step, Some(step - 1));
        caption::explain(&mut sheet, scene, columns.right().max(SLIDE_CAPTION_WIDTH));
        overlays.push(sheet.finish()?);
    }
    let frame = frame_round(&overlays);
    for overlay in &mut overlays {
        overlay.cover(frame);
    }
    let letter = blank.event_name(step - 1);
    Ok(Slide { title: format!("Letter {step} of {}: {letter}", timeline.word().len()), overlays })
}

/// A rectangle that holds each of the `overlays`, and is wide enough for a slide.
fn frame_round(overlays: &[Figure]) -> Rect {
    let bounds = overlays.iter().map(Figure::bounds).reduce(Rect::union).unwrap_or_default();
    let width = bounds.width().max(SLIDE_ASPECT * bounds.height()).max(NARROWEST_SLIDE);
    Rect { min: bounds.min, max: Vector(bounds.min.x() + width, bounds.max.y()) }
}

fn check_length(timeline: &Timeline) -> Result<(), Error> {
    let letters = timeline.word().len();
    if letters > LETTERS {
        return Err(Error(format!(
            "the word has {letters} letters, and the limit for a figure of a run is {LETTERS}"
        )));
    }
    Ok(())
}

/// The phases that the letter `step` goes through.
fn scenes(timeline: &Timeline, step: usize) -> Result<Vec<Scene>, Error> {
    let mut scenes = Vec::new();
    for &phase in Phase::ALL {
        let moment = Moment { step, phase };
        if step > 0 && moment.within(timeline) == moment {
            scenes.push(Scene::new(timeline, moment));
        }
    }
    if scenes.is_empty() {
        return Err(Error("no letter is being read; step into the run first".into()));
    }
    Ok(scenes)
}
