//! Every process against every letter, as in the paper's run figure, in bands that fit a page.

use foata_core::ProcessSet;
use foata_scene::geometry::{Rect, Vector, text_width};

use super::sheet::Sheet;
use crate::export::style::{BAND, FAINT, Font, INK, RULE, Style};

const BAND_WIDTH: f64 = 1000.0;
const BAND_GAP: f64 = 18.0;
const LINE_HEIGHT: f64 = 28.0;
const HEADING: Font = Font::new(15.0, INK).bold();
/// The size of the type for local states.
const STATE_TYPE: f64 = 14.0;
/// Braces and commas are wider in TeX than the estimate has them.
const SLACK: f64 = 1.2;
/// The room that a column has besides its widest text.
const COLUMN_PADDING: f64 = 20.0;
/// How far a local state's box is from each side of its room.
const BOX_INSET: f64 = 2.0;
/// From the last band to the middle of the note under it.
const NOTE_DROP: f64 = 16.0;

/// The global state after one letter, or at the start.
struct Column {
    heading: String,
    /// Each process's local state, written out.
    locals: Vec<String>,
    /// The processes that took part in the letter.
    active: ProcessSet,
    width: f64,
}

impl Column {
    fn new(sheet: &Sheet, step: usize) -> Self {
        let automaton = sheet.timeline.automaton();
        let letter = step.checked_sub(1).map(|index| sheet.timeline.word()[index]);
        let heading = letter.map_or("start".into(), |letter| sheet.names.letter(letter));
        let active = letter.map_or(ProcessSet::EMPTY, |letter| automaton.alphabet().loc(letter));
        let mut locals = Vec::new();
        for (process, local) in sheet.processes().zip(&sheet.timeline.global_state(step)) {
            locals.push(sheet.names.local(automaton.fields(process), local));
        }
        let widths = locals.iter().chain([&heading]).map(|text| text_width(text, STATE_TYPE));
        let width = widths.fold(0.0, f64::max) * SLACK + COLUMN_PADDING;
        Self { heading, locals, active, width }
    }
}

pub(super) fn draw(sheet: &mut Sheet) {
    let timeline = sheet.timeline;
    let gutter = sheet.gutter();
    let lines = timeline.automaton().alphabet().process_count() + 1;
    let band_height = lines as f64 * LINE_HEIGHT;
    let mut left = gutter;
    for step in 0..=timeline.readable() {
        let column = Column::new(sheet, step);
        if left > gutter && left + column.width > BAND_WIDTH {
            left = gutter;
            sheet.y = sheet.y + band_height + BAND_GAP;
        }
        draw_column(sheet, &column, left, gutter);
        left += column.width;
    }
    if let Some(event) = timeline.blocked_at() {
        let note = format!("Then {} is blocked.", sheet.event_name(event));
        let start = Vector(gutter, sheet.y + band_height + NOTE_DROP);
        sheet.figure.text(start, &note, Font::new(STATE_TYPE, INK).left());
    }
}

/// The column next to the `gutter` brings the processes' names with it.
fn draw_column(sheet: &mut Sheet, column: &Column, left: f64, gutter: f64) {
    let x = left + column.width / 2.0;
    sheet.figure.text(Vector(x, sheet.y + LINE_HEIGHT / 2.0), &column.heading, HEADING);
    for (process, local) in sheet.processes().zip(&column.locals) {
        let line = process.index() + 1;
        let middle = Vector(x, sheet.y + (line as f64 + 0.5) * LINE_HEIGHT);
        let rect =
            Rect::around(middle, column.width / 2.0 - BOX_INSET, LINE_HEIGHT / 2.0 - BOX_INSET);
        if column.active.contains(process) {
            sheet.figure.rounded(rect, Style::line(INK).filled(BAND));
            sheet.figure.text(middle, local, Font::new(STATE_TYPE, INK));
        } else {
            sheet.figure.rounded(rect, Style::line(RULE));
            sheet.figure.text(middle, local, Font::new(STATE_TYPE, FAINT));
        }
        if left == gutter {
            sheet.label(process, middle.y());
        }
    }
}
