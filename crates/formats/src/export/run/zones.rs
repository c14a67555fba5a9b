//! A row's zones: for each its knowers and its stand-in, and its pins under those.

use foata_scene::geometry::{Rect, Vector, text_width};
use foata_scene::notation::{ZoneNames, count};
use foata_scene::scene::{PlacedZone, Row, ZoneMark};

use super::sheet::{SLACK, Sheet, process_colour};
use crate::export::style::{ACCENT, FAINT, Font, INK, PAPER, Style};

const HALF_HEIGHT: f64 = 20.0;
/// From the middle of a zone to that of each of its two lines.
const LINE_OFFSET: f64 = 9.0;
const PADDING: f64 = 7.0;
const GAP: f64 = 6.0;
const KNOWER_RADIUS: f64 = 7.0;
const KNOWER_PITCH: f64 = 15.0;
const KNOWER: Font = Font::new(10.0, PAPER).bold();
const WORD_TYPE: f64 = 14.0;
const PIN_TYPE: f64 = 11.0;
const PIN_GAP: f64 = 8.0;

/// What one zone says.
struct Texts {
    word: String,
    pins: Vec<String>,
}

impl Texts {
    fn of(sheet: &Sheet, zone: &PlacedZone, index: usize) -> Self {
        let letters = sheet.names.word(&zone.word);
        let word = match zone.mark {
            ZoneMark::Event => letters,
            _ if index == 0 => "in the state".into(),
            _ => format!("≡ {letters}"),
        };
        let names = ZoneNames::new(sheet.names);
        Self { word, pins: zone.pins.iter().map(|pin| names.label(pin.label)).collect() }
    }

    fn width(&self, zone: &PlacedZone) -> f64 {
        let top = knowers_width(zone) + text_width(&self.word, WORD_TYPE) * SLACK;
        let pins: f64 = self.pins.iter().map(|pin| pin_width(pin)).sum();
        top.max(pins - PIN_GAP) + 2.0 * PADDING
    }
}

fn knowers_width(zone: &PlacedZone) -> f64 {
    zone.knowers.iter().count() as f64 * KNOWER_PITCH + GAP
}

fn pin_width(pin: &str) -> f64 {
    text_width(pin, PIN_TYPE) * SLACK + PIN_GAP
}

/// What follows the zones, or takes their place if they are too many to draw.
fn remark(sheet: &Sheet, row: &Row) -> String {
    match row.refused {
        Some(letter) => format!("{} is blocked", sheet.names.letter(letter)),
        None if row.zones.is_empty() => {
            format!("{}, too dense to draw", count(row.local.zones.len(), "zone"))
        }
        None => String::new(),
    }
}

pub(super) fn width(sheet: &Sheet, row: &Row) -> f64 {
    let zones = row.zones.iter().enumerate();
    let widths = zones.map(|(index, zone)| Texts::of(sheet, zone, index).width(zone) + GAP);
    widths.sum::<f64>() + text_width(&remark(sheet, row), WORD_TYPE) * SLACK
}

/// `start` is the middle of the first zone's left edge.
pub(super) fn draw(sheet: &mut Sheet, row: &Row, mut start: Vector) {
    for (index, zone) in row.zones.iter().enumerate() {
        let texts = Texts::of(sheet, zone, index);
        let width = texts.width(zone);
        let outline =
            if zone.mark == ZoneMark::Held { process_colour(row.process) } else { ACCENT };
        let rect = Rect::around(start + Vector(width / 2.0, 0.0), width / 2.0, HALF_HEIGHT);
        sheet.figure.rounded(rect, Style::line(outline).filled(PAPER));
        draw_content(sheet, zone, &texts, start + Vector(PADDING, 0.0));
        start = start + Vector(width + GAP, 0.0);
    }
    let remark = remark(sheet, row);
    if !remark.is_empty() {
        sheet.figure.text(start, &remark, Font::new(WORD_TYPE, FAINT).left());
    }
}

fn draw_content(sheet: &mut Sheet, zone: &PlacedZone, texts: &Texts, start: Vector) {
    let names = ZoneNames::new(sheet.names);
    let top = start - Vector(0.0, LINE_OFFSET);
    for (place, knower) in zone.knowers.iter().enumerate() {
        let centre = top + Vector(KNOWER_RADIUS + place as f64 * KNOWER_PITCH, 0.0);
        let disc = Rect::around(centre, KNOWER_RADIUS, KNOWER_RADIUS);
        sheet.figure.ellipse(disc, Style::solid(process_colour(knower)));
        sheet.figure.text(centre, &names.tag(knower), KNOWER);
    }
    let font = Font::new(WORD_TYPE, INK).left();
    let font = if zone.mark == ZoneMark::Held { font } else { font.bold() };
    sheet.figure.text(top + Vector(knowers_width(zone), 0.0), &texts.word, font);

    let mut at = start + Vector(0.0, LINE_OFFSET);
    for (pin, text) in zone.pins.iter().zip(&texts.pins) {
        let font = if pin.is_lit {
            Font::new(PIN_TYPE, ACCENT).bold()
        } else {
            Font::new(PIN_TYPE, FAINT)
        };
        sheet.figure.text(at, text, font.left());
        at = at + Vector(pin_width(text), 0.0);
    }
}
