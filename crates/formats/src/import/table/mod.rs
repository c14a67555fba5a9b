//! Transition tables, as people write them. Each shape says how well it fits, and this module
//! chooses among them.

mod columns;
mod crosswise;
mod declarations;
mod edges;
mod filling;
mod matrix;
mod names;
mod order;
mod sheet;
mod vocabulary;

use crosswise::Crosswise;
use declarations::Declarations;
use edges::Edges;
use foata_core::limits;
use matrix::Matrix;
use order::Evidence;
use sheet::{Row, Separator, Sheet};

use super::builder::Builder;
use super::labels::Dialect;
use super::text::cited;
use super::{Choices, Offer, Opened, TableShape};
use crate::Error;
use foata_scene::notation::count;

/// The header is looked for among this many rows.
const PREAMBLE: usize = 10;

/// The table in `text`, or `None` if there is none.
pub(super) fn read(text: &str, choices: &Choices) -> Result<Option<Opened>, Error> {
    let mut text = text.replace(['│', '┃', '║'], "|");
    let separator = sheet::separator(&text);
    if separator == Separator::Byte(b'|') {
        // Markdown's bold type is not the mark `*`.
        text = text.replace("**", "").replace('`', "");
    }
    let opened = read_with(&text, separator, choices);
    let Separator::Byte(byte) = separator else { return opened };
    let is_in_header =
        text.trim_start().lines().next().is_some_and(|top| top.as_bytes().contains(&byte));
    if matches!(opened, Ok(Some(_))) || opened.is_err() && is_in_header {
        return opened;
    }
    // The commas may all be in sets, or in a title.
    match read_with(&text, Separator::Spaces, choices) {
        Ok(Some(spaced)) => Ok(Some(spaced)),
        Ok(None) | Err(_) => opened,
    }
}

fn read_with(text: &str, separator: Separator, choices: &Choices) -> Result<Option<Opened>, Error> {
    let sheet = Sheet::new(text, separator)?;
    let mut rows = sheet.rows();
    let mut declarations = Declarations::take(&mut rows);
    let mut shapes = Shapes::of(&rows, &declarations, choices);
    // Any prose has spaces, so there marks or headings alone do not make a table.
    if separator == Separator::Spaces {
        shapes.matrix = shapes.matrix.filter(|matrix| matrix.fit.is_convincing());
        shapes.edges = shapes.edges.filter(|edges| edges.is_convincing(&declarations));
    }
    let Some(shape) = choices.table.or_else(|| shapes.likeliest()) else {
        return refuse_too_wide(&rows).map(|()| None);
    };
    let mut builder = Builder::new(choices.reading, Dialect::General);
    builder.notices.append(&mut declarations.notices);
    shapes.offer_others(shape, choices, &mut builder);
    let filled = match shape {
        TableShape::Matrix => {
            shapes.matrix.map(|matrix| matrix.fill(&declarations, choices, &mut builder))
        }
        TableShape::Edges => {
            let edges = shapes.edges.or_else(|| Edges::requested(&rows));
            edges.map(|edges| edges.fill(&declarations, &mut builder))
        }
        TableShape::Transposed | TableShape::Adjacency => {
            Crosswise::new(&rows, shape).map(|table| table.fill(&declarations, &mut builder))
        }
    };
    filled.ok_or_else(|| Error(format!("this cannot be read as {}", description(shape))))??;
    builder.finish().map(Some)
}

fn refuse_too_wide(rows: &[Row]) -> Result<(), Error> {
    match rows {
        [header, next, ..] if header.width().min(next.width()) > matrix::WIDEST => {
            let cause = format!("there are more letters than the limit of {}", limits::LETTERS);
            Err(header.error(limits::LETTERS + 1, cause))
        }
        _ => Ok(()),
    }
}

fn description(shape: TableShape) -> &'static str {
    match shape {
        TableShape::Matrix => "a row for each state and a column for each letter",
        TableShape::Edges => "a row for each transition",
        TableShape::Transposed => "a row for each letter and a column for each state",
        TableShape::Adjacency => "a row and a column for each state",
    }
}

/// The shapes that the rows make sense in.
struct Shapes<'a, 'b> {
    matrix: Option<Matrix<'a>>,
    edges: Option<Edges<'a>>,
    crosswise: Option<Crosswise<'a, 'b>>,
}

impl<'a, 'b> Shapes<'a, 'b> {
    fn of(rows: &'b [Row<'a>], declarations: &Declarations<'a>, choices: &Choices) -> Self {
        let mut edges = Edges::find(rows, declarations);
        let is_settled = edges
            .as_ref()
            .is_some_and(|edges| edges.evidence == Evidence::Headings && !edges.has_corner());
        if is_settled && choices.table != Some(TableShape::Matrix) {
            return Self { matrix: None, edges, crosswise: None };
        }
        let matrix = Matrix::find(rows, declarations, choices.start_and_final);
        // Cells alone prove nothing against a matrix in which everything fits.
        if choices.table.is_none() && matrix.as_ref().is_some_and(Matrix::is_sound) {
            edges = edges.filter(|edges| edges.evidence == Evidence::Headings);
        }
        Self { matrix, edges, crosswise: Crosswise::find(rows) }
    }

    fn likeliest(&self) -> Option<TableShape> {
        let is_borne_out = |matrix: &Matrix| matrix.fit.is_convincing() && matrix.is_usable();
        if let Some(crosswise) = &self.crosswise
            && self.edges.as_ref().is_none_or(|edges| yields_to(edges, crosswise))
            && (crosswise.has_marks() || !self.matrix.as_ref().is_some_and(is_borne_out))
        {
            return Some(crosswise.shape);
        }
        match (&self.matrix, &self.edges) {
            (Some(matrix), Some(edges)) if prefers_edges(matrix, edges) => Some(TableShape::Edges),
            (Some(_), _) => Some(TableShape::Matrix),
            (None, Some(_)) => Some(TableShape::Edges),
            (None, None) => None,
        }
    }

    fn offer_others(&self, chosen: TableShape, choices: &Choices, builder: &mut Builder) {
        let mut others = Vec::new();
        if let Some(matrix) = &self.matrix {
            let is_headed = self.edges.as_ref().is_some_and(|e| e.evidence == Evidence::Headings);
            if matrix.is_sound() || !is_headed && matrix.is_usable() {
                others.push(TableShape::Matrix);
            }
        }
        if self.edges.is_some() {
            others.push(TableShape::Edges);
        }
        // With states called 0 and 1 many a table also works sideways, by chance.
        if let Some(crosswise) = &self.crosswise
            && choices.table.is_some()
        {
            others.push(crosswise.shape);
        }
        others.retain(|&other| other != chosen);
        if let Some(&other) = others.first() {
            builder.notices.push(format!(
                "The table was read as {}, but could also be {}.",
                description(chosen),
                description(other)
            ));
        }
        builder.offers.extend(others.into_iter().map(|other| Offer {
            label: format!("Read the table as {} instead", description(other)),
            choices: Choices { table: Some(other), ..choices.clone() },
        }));
    }
}

/// The first row of an edge list without a header can pass for a row of states.
fn yields_to(edges: &Edges, crosswise: &Crosswise) -> bool {
    edges.evidence != Evidence::Headings && crosswise.has_corner()
}

fn prefers_edges(matrix: &Matrix, edges: &Edges) -> bool {
    if edges.evidence == Evidence::Headings {
        // Under “state, read, next”, letters that are all states are targets after all.
        !matrix.is_sound() || edges.has_numbers_for_letters()
    } else if edges.header.is_none() {
        true
    } else if matrix.has_textbook_header() {
        !matrix.has_corner() && matrix.fit.repeats > 0
    } else {
        matrix.fit.repeats > 0 || edges.has_telling_heading() || !matrix.has_corner()
    }
}

/// The rows below the `header`, without the copies of it that exports put end to end have.
fn rows_below<'a>(rows: &[Row<'a>], header: usize) -> Vec<Row<'a>> {
    let mut body = rows[header + 1..].to_vec();
    body.retain(|row| !row.cells().eq(rows[header].cells()));
    body
}

/// Keeps the rows above the header as the title and the notes.
fn take_title(above: &[Row], builder: &mut Builder) {
    let Some((title, notes)) = above.split_first() else { return };
    builder.title = title.text();
    builder.notes = notes.iter().map(|row| row.text()).collect();
    let rest = match notes.len() {
        0 => String::new(),
        lines => format!(", and {} after it as notes", count(lines, "line")),
    };
    let title = cited(&builder.title);
    builder.notices.push(format!("{title}, above the table, was taken as the title{rest}."));
}
