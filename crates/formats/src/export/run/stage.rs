//! The local states of one scene: a row for each process, with its fields and then its suffix.

use foata_core::{Field, Phase, Placement, Process};
use foata_scene::geometry::{Rect, Vector, text_width};
use foata_scene::scene::{
    Cell, CellLetter, FieldText, Mark, Row, Scene, field_columns, suffix_heading,
};

use super::columns::Columns;
use super::sheet::{Sheet, TYPE, process_colour};
use super::{square, zones};
use crate::export::style::{ACCENT, BAND, FAINT, Font, INK, PAPER, RULE, Style};

/// The last levels that a stage shows.
const LEVELS: usize = 24;
const GAP_BELOW: f64 = 20.0;

const HEADING: Font = Font::new(12.0, FAINT);
const HEADING_HEIGHT: f64 = 18.0;
/// From the top of the stage to the middle of the headings.
const HEADING_DROP: f64 = 6.0;
const SUFFIX_HEADING_INDENT: f64 = 4.0;

const ROW_HEIGHT: f64 = 48.0;
/// The band behind an active row is this much short of its top and bottom, and passes its end by
/// the overhang.
const BAND_INSET: f64 = 2.0;
const BAND_OVERHANG: f64 = 4.0;

const NARROWEST_FIELD: f64 = 62.0;
/// The room that a field has besides a state's name.
const FIELD_PADDING: f64 = 22.0;
/// How far a field's box is from each side of its room.
const FIELD_INSET: f64 = 6.0;
const FIELD_HALF_HEIGHT: f64 = 16.0;

/// The room after the counter for its modulus.
const MODULUS_ROOM: f64 = 40.0;
/// The room between the rows and the square of Diam, and the height that it needs.
const SQUARE_GAP: f64 = 24.0;
const SQUARE_ROOM: f64 = 124.0;

/// The room between the fields and the suffix, where a row is marked as ahead or as going on.
const MARK_ROOM: f64 = 56.0;
const AHEAD: Font = Font::new(12.0, ACCENT).bold();
/// From the middle of the ellipsis to the suffix.
const ELLIPSIS_GAP: f64 = 12.0;

/// How far a step's box is from each side of its column.
const CELL_INSET: f64 = 3.0;
const CELL_HALF_HEIGHT: f64 = 17.0;
const NEW_LETTER_HALF_HEIGHT: f64 = 12.0;

/// The boxes before a suffix: states and the counter.
struct Fields {
    columns: &'static [Field],
    left: f64,
    /// That of each field.
    width: f64,
}

impl Fields {
    fn new(sheet: &Sheet) -> Self {
        let columns = field_columns(sheet.timeline.automaton());
        let states = sheet.names.draft.states.iter();
        let widths = states.map(|state| text_width(&state.name, TYPE) + FIELD_PADDING);
        Self { columns, left: sheet.gutter(), width: widths.fold(NARROWEST_FIELD, f64::max) }
    }

    fn middle(&self, field: usize) -> f64 {
        self.left + (field as f64 + 0.5) * self.width
    }

    fn right(&self) -> f64 {
        self.left + self.columns.len() as f64 * self.width
    }
}

/// Columns that suit each of the `scenes` of one letter.
pub(super) fn columns(sheet: &Sheet, scenes: &[Scene]) -> Columns {
    let trace = sheet.timeline.trace();
    let placement = sheet.timeline.placement(0);
    let events = 0..scenes[0].events();
    let end = events.map(|event| trace.level(event) + 1).max().unwrap_or(0);
    let rows = scenes.iter().flat_map(|scene| &scene.rows);
    let oldest = rows.map(|row| first_level(row, &placement)).min().unwrap_or(0);
    let start = oldest.max(end.saturating_sub(LEVELS));
    let automaton = sheet.timeline.automaton();
    let has_modulus = sheet.processes().any(|process| automaton.modulus(process).is_some());
    let modulus_room = if has_modulus { MODULUS_ROOM } else { 0.0 };
    Columns::new(sheet, Fields::new(sheet).right() + modulus_room + MARK_ROOM, start..end)
}

/// The level of the first step that `row` has to show.
fn first_level(row: &Row, placement: &Placement) -> usize {
    placement.level(row.process, row.span().start)
}

pub(super) fn draw(sheet: &mut Sheet, scene: &Scene, columns: &Columns) {
    let fields = Fields::new(sheet);
    draw_headings(sheet, &fields, columns);
    sheet.y += HEADING_HEIGHT;
    let placement = sheet.timeline.placement(scene.placed_at);
    let keeps_zones = sheet.timeline.automaton().recipe().construction.keeps_zones();
    let widest_zones = scene.rows.iter().map(|row| zones::width(sheet, row)).fold(0.0, f64::max);
    let right = if keeps_zones { columns.left + widest_zones } else { columns.right() };
    if let Some(diamond) = scene.report.as_ref().and_then(|report| report.diamond.as_ref())
        && scene.moment.phase == Phase::Synchronise
    {
        let middle = sheet.y + (scene.rows.len() as f64 * ROW_HEIGHT).max(SQUARE_ROOM) / 2.0;
        square::draw(sheet, diamond, Vector(right + SQUARE_GAP, middle));
    }
    for row in &scene.rows {
        let y = sheet.y + ROW_HEIGHT / 2.0;
        if row.active {
            draw_band(sheet, right);
        }
        sheet.label(row.process, y);
        draw_fields(sheet, row, &fields, y);
        if let Some(modulus) = sheet.timeline.automaton().modulus(row.process) {
            sheet.figure.text(Vector(fields.right(), y), &format!("mod {modulus}"), HEADING.left());
        }
        if keeps_zones {
            zones::draw(sheet, row, Vector(columns.left, y));
        } else {
            draw_suffix(sheet, row, &placement, columns, y);
        }
        sheet.y += ROW_HEIGHT;
    }
    sheet.y += GAP_BELOW;
}

fn draw_headings(sheet: &mut Sheet, fields: &Fields, columns: &Columns) {
    let y = sheet.y + HEADING_DROP;
    for (index, field) in fields.columns.iter().enumerate() {
        sheet.figure.text(Vector(fields.middle(index), y), field.heading, HEADING);
    }
    let heading = suffix_heading(sheet.timeline.automaton());
    sheet.figure.text(Vector(columns.left + SUFFIX_HEADING_INDENT, y), heading, HEADING.left());
}

fn draw_band(sheet: &mut Sheet, right: f64) {
    let top_left = Vector(0.0, sheet.y + BAND_INSET);
    let bottom_right = Vector(right + BAND_OVERHANG, sheet.y + ROW_HEIGHT - BAND_INSET);
    sheet.figure.rounded(Rect::spanning(top_left, bottom_right), Style::solid(BAND));
}

fn draw_fields(sheet: &mut Sheet, row: &Row, fields: &Fields, y: f64) {
    let values = row.field_texts(sheet.names);
    // A process that lacks some fields lacks the first ones.
    let first = fields.columns.len() - values.len();
    for (field, FieldText { now, before }) in (first..).zip(values) {
        let middle = Vector(fields.middle(field), y);
        let rect = Rect::around(middle, fields.width / 2.0 - FIELD_INSET, FIELD_HALF_HEIGHT);
        if now == before {
            sheet.figure.rounded(rect, Style::line(RULE).filled(PAPER));
            sheet.figure.text(middle, &now, Font::new(TYPE, INK));
        } else {
            sheet.figure.rounded(rect, Style::solid(ACCENT));
            sheet.figure.text(middle, &now, Font::new(TYPE, PAPER));
        }
    }
}

fn draw_suffix(sheet: &mut Sheet, row: &Row, placement: &Placement, columns: &Columns, y: f64) {
    if let Some(lead) = row.lead {
        sheet.figure.text(Vector(columns.left - MARK_ROOM / 2.0, y), lead.label(), AHEAD);
    } else if first_level(row, placement) < columns.levels.start {
        sheet.figure.text(Vector(columns.left - ELLIPSIS_GAP, y), "…", Font::new(TYPE, FAINT));
    }
    for cell in row.cells(sheet.names, placement, columns.levels.clone()) {
        let middle = Vector(columns.middle(cell.level), y);
        let rect = Rect::around(middle, columns.width / 2.0 - CELL_INSET, CELL_HALF_HEIGHT);
        draw_cell(sheet, row.process, &cell, rect);
    }
}

fn draw_cell(sheet: &mut Sheet, process: Process, cell: &Cell, rect: Rect) {
    let (style, ink) = match cell.mark {
        Mark::Held => (Style::line(process_colour(process)).filled(PAPER), INK),
        Mark::New => (Style::solid(ACCENT), PAPER),
        Mark::Gone | Mark::Refused => (Style::line(FAINT).filled(PAPER).dashed(), FAINT),
    };
    sheet.figure.rounded(rect, style);

    let widths: Vec<f64> =
        cell.letters.iter().map(|each| sheet.letter_width(each.letter)).collect();
    let half = Vector(widths.iter().sum::<f64>() / 2.0, 0.0);
    let mut left = rect.centre() - half;
    for (&CellLetter { letter, is_new }, width) in cell.letters.iter().zip(widths) {
        let middle = left + Vector(width / 2.0, 0.0);
        if is_new && cell.mark == Mark::Held {
            let highlight = Rect::around(middle, width / 2.0, NEW_LETTER_HALF_HEIGHT);
            sheet.figure.rounded(highlight, Style::solid(ACCENT));
        }
        let font = Font::new(TYPE, if is_new { PAPER } else { ink });
        sheet.figure.text(middle, &sheet.names.letter(letter), font);
        left = left + Vector(width, 0.0);
    }

    let is_struck_out = matches!(cell.mark, Mark::Gone | Mark::Refused);
    if is_struck_out {
        // A level stroke would make an e of a c.
        let slant = half + Vector(0.0, -NEW_LETTER_HALF_HEIGHT);
        sheet.figure.line(rect.centre() - slant, rect.centre() + slant, Style::line(FAINT));
    }
}
