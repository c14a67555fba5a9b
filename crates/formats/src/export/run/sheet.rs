//! What every figure of a run is drawn on.

use foata_core::{Letter, Process, Timeline};
use foata_scene::geometry::{Vector, text_width};
use foata_scene::notation::Names;

use crate::Error;
use crate::export::figure::Figure;
use crate::export::style::{Colour, Font, PROCESSES};

/// The size of the type for names.
pub(super) const TYPE: f64 = 16.0;
/// Widths of text are estimates, so a column is this many times as wide as its text should be.
pub(super) const SLACK: f64 = 1.1;
/// The pixels each way that TeX's dimensions leave room for.
const EXTENT: f64 = 25_000.0;
/// The room before a process's name, and that before and after it together.
const NAME_INDENT: f64 = 8.0;
const NAME_PADDING: f64 = 24.0;
/// The room that a letter in a step has besides its name.
const LETTER_PADDING: f64 = 8.0;

pub(super) fn process_colour(process: Process) -> Colour {
    PROCESSES[process.index() % PROCESSES.len()]
}

/// A figure that is filled from the top down.
pub(super) struct Sheet<'a> {
    pub timeline: &'a Timeline,
    pub names: Names<'a>,
    pub figure: Figure,
    /// Where the part that is still empty begins.
    pub y: f64,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(timeline: &'a Timeline) -> Self {
        let names = Names::marked(timeline.automaton().specification().draft());
        Self { timeline, names, figure: Figure::default(), y: 0.0 }
    }

    pub(super) fn finish(self) -> Result<Figure, Error> {
        let bounds = self.figure.bounds();
        if bounds.width().max(bounds.height()) > EXTENT {
            return Err(Error(format!(
                "the figure would pass the limit of {EXTENT} pixels; use a shorter word"
            )));
        }
        Ok(self.figure)
    }

    pub(super) fn processes(&self) -> impl Iterator<Item = Process> + use<> {
        self.timeline.automaton().alphabet().processes()
    }

    /// The name of the letter at the index `event` of the word.
    pub(super) fn event_name(&self, event: usize) -> String {
        self.names.letter(self.timeline.word()[event])
    }

    /// The room that `letter` takes in a step.
    pub(super) fn letter_width(&self, letter: Letter) -> f64 {
        text_width(&self.names.letter(letter), TYPE) + LETTER_PADDING
    }

    /// The room for the processes' names.
    pub(super) fn gutter(&self) -> f64 {
        let widths = self.processes().map(|process| text_width(&self.names.process(process), TYPE));
        widths.fold(0.0, f64::max) * SLACK + NAME_PADDING
    }

    /// Writes the name of `process` in the gutter.
    pub(super) fn label(&mut self, process: Process, y: f64) {
        let font = Font::new(TYPE, process_colour(process)).bold().left();
        self.figure.text(Vector(NAME_INDENT, y), &self.names.process(process), font);
    }
}
