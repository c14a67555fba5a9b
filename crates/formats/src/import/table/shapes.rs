//! Choosing among the shapes that a table can have. Each says how well it fits.

use super::crosswise::Crosswise;
use super::declarations::Declarations;
use super::edges::Edges;
use super::matrix::Matrix;
use super::sheet::Row;
use crate::import::builder::Builder;
use crate::import::{Choices, Offer, TableShape};

pub(super) fn description(shape: TableShape) -> &'static str {
    match shape {
        TableShape::Matrix => "a row for each state and a column for each letter",
        TableShape::Edges => "a row for each transition",
        TableShape::Transposed => "a row for each letter and a column for each state",
        TableShape::Adjacency => "a row and a column for each state",
    }
}

/// The shapes that the rows make sense in.
pub(super) struct Shapes<'a, 'b> {
    pub matrix: Option<Matrix<'a>>,
    pub edges: Option<Edges<'a>>,
    crosswise: Option<Crosswise<'a, 'b>>,
}

impl<'a, 'b> Shapes<'a, 'b> {
    pub(super) fn of(
        rows: &'b [Row<'a>],
        declarations: &Declarations<'a>,
        choices: &Choices,
    ) -> Self {
        let mut edges = Edges::find(rows, declarations);
        let is_settled =
            edges.as_ref().is_some_and(|edges| edges.is_headed() && !edges.has_corner());
        if is_settled && choices.table != Some(TableShape::Matrix) {
            return Self { matrix: None, edges, crosswise: None };
        }
        let matrix = Matrix::find(rows, declarations, choices.start_and_final);
        // Cells alone prove nothing against a matrix in which everything fits.
        if choices.table.is_none() && matrix.as_ref().is_some_and(Matrix::is_sound) {
            edges = edges.filter(Edges::is_headed);
        }
        Self { matrix, edges, crosswise: Crosswise::find(rows) }
    }

    /// Drops the shapes that their cells alone do not bear out.
    pub(super) fn keep_convincing(&mut self, declarations: &Declarations<'a>) {
        if self.matrix.as_ref().is_some_and(|matrix| !matrix.fit.is_convincing()) {
            self.matrix = None;
        }
        if self.edges.as_ref().is_some_and(|edges| !edges.is_convincing(declarations)) {
            self.edges = None;
        }
    }

    pub(super) fn likeliest(&self) -> Option<TableShape> {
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

    pub(super) fn offer_others(
        &self,
        chosen: TableShape,
        choices: &Choices,
        builder: &mut Builder,
    ) {
        let mut others = Vec::new();
        if let Some(matrix) = &self.matrix {
            let is_headed = self.edges.as_ref().is_some_and(Edges::is_headed);
            if matrix.is_sound() || (!is_headed && matrix.is_usable()) {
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
            builder.notice(format!(
                "The table was read as {}, but could also be {}.",
                description(chosen),
                description(other)
            ));
        }
        for other in others {
            builder.offers.push(Offer {
                label: format!("Read the table as {} instead", description(other)),
                choices: Choices { table: Some(other), ..choices.clone() },
            });
        }
    }
}

/// The first row of an edge list without a header can pass for a row of states.
fn yields_to(edges: &Edges, crosswise: &Crosswise) -> bool {
    !edges.is_headed() && crosswise.has_corner()
}

fn prefers_edges(matrix: &Matrix, edges: &Edges) -> bool {
    if edges.is_headed() {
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
