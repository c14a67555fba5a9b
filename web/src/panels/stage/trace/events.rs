//! What both diagrams say of an event: its name, its column, and how it stands out.

use foata_core::{Absence, Alphabet, Ideal, Phase, Process, ProcessSet, Trace};
use foata_scene::geometry::Vector;
use foata_scene::scene::{Row, Scene};
use yew::prelude::*;

use super::Frame;
use crate::model::Lens;
use crate::ui::svg::name_label;

/// No more of the events that are being learnt are lit.
const MOST_LIT: usize = 400;

pub(super) struct Events<'a> {
    pub frame: Frame<'a>,
    pub scene: &'a Scene,
    pub trace: &'a Trace,
    pub alphabet: &'a Alphabet,
    /// The view of the process that is pointed at, or of those that are chosen.
    pub view: Option<Ideal>,
    /// The process that would starve.
    pub starving: Option<Process>,
    /// The events that it would sit out.
    sat_out: Vec<usize>,
    learnt: Vec<usize>,
    /// The stretch that the lens marks.
    pub absence: Option<&'a Absence>,
}

impl<'a> Events<'a> {
    pub(super) fn new(frame: Frame<'a>, pointed: Option<&Row>) -> Self {
        let scene: &Scene = &frame.stage.scene;
        let timeline = &frame.stage.run.timeline;
        let trace = timeline.trace();
        let alphabet = timeline.automaton().alphabet();
        let (starving, sat_out) = scene.starvation(timeline).unzip();
        let viewers = match (pointed, frame.stage.lens) {
            (_, Some(Lens::Views(chosen))) if chosen != ProcessSet::EMPTY => Some(chosen),
            (Some(row), _) => Some(ProcessSet::of(row.process)),
            _ => None,
        };
        Self {
            frame,
            scene,
            trace,
            alphabet,
            view: viewers.map(|viewers| scene.joint_view(timeline, viewers)),
            starving,
            sat_out: sat_out.unwrap_or_default(),
            learnt: being_learnt(frame),
            absence: frame.survey.absence(),
        }
    }

    /// The events of `level` that have happened by now.
    pub(super) fn at(&self, level: usize) -> impl Iterator<Item = usize> {
        self.trace.events_at(level).take_while(|&event| event < self.scene.events())
    }

    pub(super) fn middle(&self, level: usize) -> f64 {
        self.frame.viewport.left(level) + self.frame.viewport.width(level) / 2.0
    }

    pub(super) fn key(&self, event: usize) -> String {
        let level = self.trace.level(event);
        let rank = self.trace.events_at(level).take_while(|&other| other < event).count();
        self.frame.viewport.key(level, rank)
    }

    pub(super) fn name(&self, event: usize) -> String {
        self.frame.names.letter(self.trace.word()[event])
    }

    pub(super) fn label(&self, class: &'static str, at: Vector, event: usize) -> Html {
        name_label(class, at, self.frame.names, |names| names.letter(self.trace.word()[event]))
    }

    pub(super) fn classes(&self, event: usize) -> Classes {
        let is_current = self.scene.report.is_some() && event + 1 == self.scene.events();
        let is_refused = is_current && self.scene.blocked().is_some();
        let mut classes = classes!("event");
        if is_refused || self.sat_out.contains(&event) {
            classes.push("starving");
        } else if self.absence.is_some_and(|it| it.events.binary_search(&event).is_ok()) {
            classes.push("sat-out");
        } else if is_current || self.learnt.contains(&event) {
            classes.push("lit");
        }
        if is_refused || (is_current && self.scene.moment.phase == Phase::Synchronise) {
            classes.push("pending");
        }
        if let Some(view) = &self.view
            && !self.trace.contains(self.alphabet, view, event)
        {
            classes.push("unseen-event");
        }
        classes
    }
}

fn being_learnt(Frame { stage, placement, .. }: Frame) -> Vec<usize> {
    let scene = &stage.scene;
    if !scene.finale && scene.moment.phase != Phase::Synchronise {
        return Vec::new();
    }
    let arrivals = scene.rows.iter().flat_map(|row| {
        row.new.iter().map(|&(step, letter)| placement.event(row.first + step, letter))
    });
    arrivals.take(MOST_LIT).flatten().collect()
}
