//! Transition tables, as people write them: from text to a sheet of cells, and from that to an
//! automaton in the shape that fits best.

mod columns;
mod crosswise;
mod declarations;
mod edges;
mod filling;
mod fit;
mod flags;
mod header;
mod keywords;
mod marks;
mod maths;
mod matrix;
mod names;
mod order;
mod separator;
mod shapes;
mod sheet;
mod vocabulary;

use crosswise::Crosswise;
use declarations::Declarations;
use edges::Edges;
use foata_core::limits;
use separator::Separator;
use shapes::{Shapes, description};
use sheet::{Row, Sheet};

use super::builder::Builder;
use super::labels::Dialect;
use super::{Choices, Opened, TableShape};
use crate::Error;

/// The table in `text`, or `None` if there is none.
pub(super) fn read(text: &str, choices: &Choices) -> Result<Option<Opened>, Error> {
    let mut text = text.replace(['│', '┃', '║'], "|");
    let separator = Separator::of(&text);
    if separator == Separator::Byte(b'|') {
        // Markdown's bold type is not the mark `*`.
        text = text.replace("**", "").replace('`', "");
    }
    let opened = read_with(&text, separator, choices);
    let Separator::Byte(byte) = separator else { return opened };
    let is_in_header =
        text.trim_start().lines().next().is_some_and(|top| top.as_bytes().contains(&byte));
    match opened {
        Ok(Some(_)) => return opened,
        Err(_) if is_in_header => return opened,
        Ok(None) | Err(_) => {}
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
        shapes.keep_convincing(&declarations);
    }
    let Some(shape) = choices.table.or_else(|| shapes.likeliest()) else {
        refuse_too_wide(&rows)?;
        return Ok(None);
    };
    let mut builder = Builder::new(choices, Dialect::General);
    builder.notices.extend(sheet.notice());
    builder.notices.append(&mut declarations.notices);
    shapes.offer_others(shape, choices, &mut builder);
    let unreadable = || Error(format!("this cannot be read as {}", description(shape)));
    match shape {
        TableShape::Matrix => {
            let matrix = shapes.matrix.ok_or_else(unreadable)?;
            matrix.fill(&declarations, choices, &mut builder)?;
        }
        TableShape::Edges => {
            let edges = shapes.edges.or_else(|| Edges::requested(&rows)).ok_or_else(unreadable)?;
            edges.fill(&declarations, &mut builder)?;
        }
        TableShape::Transposed | TableShape::Adjacency => {
            let crosswise = Crosswise::new(&rows, shape).ok_or_else(unreadable)?;
            crosswise.fill(&declarations, &mut builder)?;
        }
    }
    builder.finish().map(Some)
}

fn refuse_too_wide(rows: &[Row]) -> Result<(), Error> {
    match rows {
        [top, next, ..] if top.width().min(next.width()) > header::WIDEST => {
            let cause = format!("there are more letters than the limit of {}", limits::LETTERS);
            Err(top.error(limits::LETTERS + 1, cause))
        }
        _ => Ok(()),
    }
}
