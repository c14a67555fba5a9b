//! Where a table's header can be, and what lies above and below it.

use foata_core::limits;
use foata_scene::notation::count;

use super::sheet::Row;
use crate::import::builder::Builder;
use crate::import::text::cited;

/// The header is looked for among this many rows.
pub(super) const PREAMBLE: usize = 10;

/// No wider table has few enough letters, whatever its other columns are.
pub(super) const WIDEST: usize = 2 * limits::LETTERS;

/// The rows below the `header`, without the copies of it that exports put end to end have.
pub(super) fn rows_below<'a>(rows: &[Row<'a>], header: usize) -> Vec<Row<'a>> {
    let mut body = rows[header + 1..].to_vec();
    body.retain(|row| !row.cells().eq(rows[header].cells()));
    body
}

/// Keeps the rows above the header as the title and the notes.
pub(super) fn take_title(above: &[Row], builder: &mut Builder) {
    let Some((title, notes)) = above.split_first() else { return };
    builder.title = title.text();
    builder.notes = notes.iter().map(|row| row.text()).collect();
    let rest = match notes.len() {
        0 => String::new(),
        lines => format!(", and {} after it as notes", count(lines, "line")),
    };
    let title = cited(&builder.title);
    builder.notice(format!("{title}, above the table, was taken as the title{rest}."));
}
