//! A table with a row for each transition.

use foata_core::{Draft, State};
use foata_scene::notation::list;
use rustc_hash::FxHashSet;

use super::declarations::Declarations;
use super::filling::Filling;
use super::flags::flag_columns;
use super::header::{PREAMBLE, WIDEST, rows_below, take_title};
use super::marks::unmark;
use super::names::{Names, is_nothing};
use super::order::{Evidence, ORDERS, Order, headed_order, likelihood};
use super::sheet::{EDGE_WIDTH, Row, column_cells};
use super::vocabulary::{Heading, is_corner, is_number};
use crate::Error;
use crate::import::builder::Builder;
use crate::import::text::cited;

/// What some courses write for ε, and others use as a letter.
const EPSILON_SIGNS: [&str; 5] = ["~", "∼", "&", "-", "_"];

pub(super) struct Edges<'a> {
    above: Vec<Row<'a>>,
    pub header: Option<Row<'a>>,
    body: Vec<Row<'a>>,
    order: Order,
    evidence: Evidence,
}

impl<'a> Edges<'a> {
    pub(super) fn find(rows: &[Row<'a>], declarations: &Declarations<'a>) -> Option<Self> {
        for at in 0..rows.len().min(PREAMBLE) {
            let Some((order, evidence)) = headed_order(rows[at]) else { continue };
            let edges = Self::below_header(rows, at, order, evidence);
            if edges.is_headed() || edges.is_convincing(declarations) {
                return Some(edges);
            }
        }
        Self::by_cells(rows, declarations)
    }

    /// The first three columns, in the commonest order.
    pub(super) fn requested(rows: &[Row<'a>]) -> Option<Self> {
        let at = rows.iter().take(PREAMBLE).position(|row| row.width() >= EDGE_WIDTH)?;
        Some(Self::from_row(rows, at, ORDERS[0], Evidence::Request))
    }

    fn by_cells(rows: &[Row<'a>], declarations: &Declarations<'a>) -> Option<Self> {
        let at = rows.iter().take(PREAMBLE).position(|row| row.width() == EDGE_WIDTH)?;
        if rows[at..].iter().any(|row| row.width() > EDGE_WIDTH) {
            return None;
        }
        let mut best = None;
        let mut best_likelihood = None;
        for order in ORDERS {
            let edges = Self::from_row(rows, at, order, Evidence::Cells);
            let likelihood = likelihood(&edges.body, order, declarations);
            if likelihood > best_likelihood {
                best = Some(edges);
                best_likelihood = likelihood;
            }
        }
        best
    }

    fn below_header(rows: &[Row<'a>], at: usize, order: Order, evidence: Evidence) -> Self {
        let body = rows_below(rows, at);
        Self { above: rows[..at].to_vec(), header: Some(rows[at]), body, order, evidence }
    }

    /// Starts at the row `at`, which is a header if the others do not share its cells.
    fn from_row(rows: &[Row<'a>], at: usize, order: Order, evidence: Evidence) -> Self {
        let top = rows[at];
        let is_shared = |column: usize| {
            let name = unmark(top.cell(column)).name;
            rows[at + 1..].iter().flat_map(|row| row.cells()).any(|cell| unmark(cell).name == name)
        };
        let is_header = if is_corner(top.cell(0)) {
            !is_shared(0)
        } else {
            rows.len() > at + 1 && !(0..EDGE_WIDTH).any(is_shared)
        };
        if is_header {
            return Self::below_header(rows, at, order, evidence);
        }
        Self {
            above: rows[..at].to_vec(),
            header: None,
            body: rows[at..].to_vec(),
            order,
            evidence,
        }
    }

    /// Whether its headings alone show that it is an edge list.
    pub(super) fn is_headed(&self) -> bool {
        self.evidence == Evidence::Headings
    }

    /// Whether its cells alone show that it is a table.
    pub(super) fn is_convincing(&self, declarations: &Declarations<'a>) -> bool {
        likelihood(&self.body, self.order, declarations).is_some()
    }

    /// Whether the header could as well be “state” and two letters, such as `read` and `next`.
    pub(super) fn has_corner(&self) -> bool {
        self.header.is_some_and(|header| is_corner(header.cell(self.order.from)))
    }

    pub(super) fn has_numbers_for_letters(&self) -> bool {
        self.body.iter().all(|row| is_number(row.cell(self.order.letter)))
    }

    /// Whether a heading speaks of letters or of targets.
    pub(super) fn has_telling_heading(&self) -> bool {
        let mut headings = self.header.iter().flat_map(|header| header.cells()).map(Heading::of);
        headings.any(|heading| heading.as_letter().or(heading.as_target()).is_some())
    }

    pub(super) fn fill(
        &self,
        declarations: &Declarations<'a>,
        builder: &mut Builder,
    ) -> Result<(), Error> {
        take_title(&self.above, builder);
        self.describe_order(builder);
        let flags = match self.header {
            Some(header) => flag_columns(header, &self.body, self.order, builder),
            None => Vec::new(),
        };
        let sources = column_cells(&self.body, self.order.from);
        let targets = column_cells(&self.body, self.order.to);
        let names = Names::new(sources, targets);
        let mut filling = Filling::new(builder, &names);
        let signs = self.add_transitions(declarations, &mut filling)?;
        for flag in flags {
            flag.apply(&self.body, self.order, &mut filling)?;
        }
        for &text in &declarations.letters {
            filling.builder.label(text)?;
        }
        describe_signs(&signs, declarations, filling.builder);
        filling.finish(declarations)?;
        let loose = loose_ends(builder.draft(), builder.marked_initial());
        if !loose.is_empty() {
            let loose = list(&loose);
            builder.notice(format!("Never entered or never left, and perhaps mistyped: {loose}."));
        }
        Ok(())
    }

    /// Adds the states and the transitions. Returns the labels met that may stand for ε.
    fn add_transitions(
        &self,
        declarations: &Declarations,
        filling: &mut Filling<'a, '_>,
    ) -> Result<FxHashSet<&'a str>, Error> {
        let Order { from, letter, to } = self.order;
        let mut sources = Vec::new();
        for &row in &self.body {
            let marked = filling.source(row, from)?;
            sources.push(filling.state(marked)?);
        }
        let mut signs = FxHashSet::default();
        let mut unfinished = Vec::new();
        for (&row, source) in self.body.iter().zip(sources) {
            self.check_width(row)?;
            let mut text = row.cell(letter);
            let targets = filling.targets(row, to)?;
            if targets.is_empty() {
                if row.cell(to).is_empty() && !is_nothing(text) {
                    unfinished.push(format!("line {}", row.line()));
                }
                continue;
            }
            if text.is_empty() || EPSILON_SIGNS.contains(&text) {
                signs.insert(text);
                if is_undeclared(text, declarations) {
                    text = "";
                }
            }
            let label = filling.builder.label(text)?;
            for target in targets {
                filling.arrow(source, &label, target)?;
            }
        }
        if !unfinished.is_empty() {
            let lines = list(&unfinished);
            filling.builder.notice(format!("Left out for want of a target: {lines}."));
        }
        Ok(signs)
    }

    fn check_width(&self, row: Row) -> Result<(), Error> {
        let width = self.header.map_or(EDGE_WIDTH, Row::width);
        match row.filled().find(|(column, _)| *column >= width) {
            Some((column, cell)) => {
                let cause = "lies beyond the table's columns; put a list in quotes";
                Err(row.error(column, format!("{} {cause}", cited(cell))))
            }
            None => Ok(()),
        }
    }

    /// Empty if there is none.
    fn heading(&self, column: usize) -> &'a str {
        self.header.map_or("", |header| header.cell(column))
    }

    fn column_name(&self, column: usize) -> String {
        match self.heading(column) {
            "" => format!("column {}", column + 1),
            heading => cited(heading),
        }
    }

    fn describe_order(&self, builder: &mut Builder) {
        let Order { from, letter, to } = self.order;
        if self.is_headed() && Heading::of(self.heading(letter)).as_letter().is_some() {
            return;
        }
        builder.notice(format!(
            "Each row was read as a transition, with its source in {}, its letter in {} and its \
             target in {}.",
            self.column_name(from),
            self.column_name(letter),
            self.column_name(to)
        ));
    }
}

/// In an edge list a mistyped name is a new state, which is then never entered or never left.
fn loose_ends(draft: &Draft, initial: &[State]) -> Vec<String> {
    let mut is_entered = vec![false; draft.states.len()];
    let mut is_left = vec![false; draft.states.len()];
    for transition in &draft.transitions {
        is_left[transition.from.index()] = true;
        is_entered[transition.to.index()] = true;
    }
    let mut is_start = vec![initial.is_empty(); draft.states.len()];
    for state in initial {
        is_start[state.index()] = true;
    }
    let has_accepting = draft.states.iter().any(|state| state.accepting);
    let mut loose = Vec::new();
    for (at, state) in draft.states.iter().enumerate() {
        let is_unreached = is_left[at] && !is_entered[at] && !is_start[at];
        let is_dead_end = is_entered[at] && !is_left[at] && has_accepting && !state.accepting;
        if is_unreached || is_dead_end {
            loose.push(cited(&state.name));
        }
    }
    loose
}

/// A sign that the declared letters lack can only be ε.
fn is_undeclared(sign: &str, declarations: &Declarations) -> bool {
    let letters = &declarations.letters;
    !letters.is_empty() && !letters.iter().take(WIDEST).any(|letter| *letter == sign)
}

fn describe_signs(signs: &FxHashSet<&str>, declarations: &Declarations, builder: &mut Builder) {
    if signs.contains("") {
        builder.notice("A transition without a letter was read as ε.");
    }
    for sign in EPSILON_SIGNS.into_iter().filter(|sign| signs.contains(sign)) {
        if is_undeclared(sign, declarations) {
            builder.notice(format!("“{sign}” is not among the letters, and was read as ε."));
        } else if declarations.letters.is_empty() {
            let notice = format!("“{sign}” was read as a letter; for the empty word write ε.");
            builder.notice(notice);
        }
    }
}
