//! The parts of a network side by side, as in the paper's first figure.

use foata_core::network::{Network, Part};
use foata_core::{Draft, State, limits};
use foata_scene::geometry::{Arrow, FONT, Rect, RoutedDrawing, Vector};
use foata_scene::notation::{Names, count, pretty};

use super::figure::Figure;
use super::style::{Colour, Font, INK, PROCESSES};
use super::{escape, svg_dfa, tikz_dfa};
use crate::parts::{Labelled, Tagged};
use crate::{Error, Layout, Project};

/// A part starts a new row once the row is this wide.
const ROW_WIDTH: f64 = 1100.0;
const GAP: Vector = Vector(60.0, 40.0);
/// The room above a part for its name, and how far above the part the middle of that is.
const TITLE_HEIGHT: f64 = 40.0;
const TITLE_RISE: f64 = 24.0;
const NARROWEST_CAPTION: f64 = 480.0;
const CAPTION: Font = Font::new(15.0, INK);
/// Tuples that accept together are listed up to this many.
const LISTED: usize = 200;

struct Tile {
    name: String,
    initial: Option<State>,
    drawing: RoutedDrawing,
    /// For each of the drawing's letters, what it stands for if it has a tag.
    tagged: Vec<Option<Tagged>>,
}

pub(super) struct Board {
    tiles: Vec<Tile>,
    /// The labels with a tag, which take the colours in turn.
    coloured: Vec<Tagged>,
    caption: String,
    /// Those of the tiles and their names.
    bounds: Rect,
}

impl Tile {
    /// Its drawing has its top left corner at `corner`.
    fn new(part: &Part, over: &Draft, layout: &Layout, corner: Vector) -> Self {
        let Labelled { draft, tagged } = Labelled::new(part, over);
        let shift =
            corner - RoutedDrawing::new(&draft, &layout.positions, &layout.bends).bounds.min;
        let positions: Vec<Vector> =
            layout.positions.iter().map(|&point| Vector::from(point) + shift).collect();
        let drawing = RoutedDrawing::new(&draft, &positions, &layout.bends);
        Self { name: pretty(&part.name), initial: part.initial, drawing, tagged }
    }

    fn title_place(&self) -> Vector {
        Vector(self.drawing.bounds.centre().x(), self.drawing.bounds.min.y() - TITLE_RISE)
    }
}

impl Board {
    pub(super) fn of(project: &Project) -> Result<Self, Error> {
        let mut project = project.clone();
        let Some(network) = project.network.clone() else {
            return Err(Error("it is one automaton, and has no parts".into()));
        };
        let states: usize = network.parts.iter().map(|part| part.states.len()).sum();
        if states > limits::DRAWN_STATES {
            let limit = limits::DRAWN_STATES;
            return Err(Error(format!(
                "there are {states} local states, and the limit for a picture is {limit}"
            )));
        }
        project.lay_out_parts();

        let mut tiles = Vec::new();
        let mut bounds = Rect::default();
        let mut corner = Vector(0.0, TITLE_HEIGHT);
        for (part, layout) in network.parts.iter().zip(&project.part_layouts) {
            let tile = Tile::new(part, &project.draft, layout, corner);
            bounds = bounds.union(tile.drawing.bounds);
            let right = corner.x() + tile.drawing.bounds.width() + GAP.x();
            corner = if right < ROW_WIDTH {
                Vector(right, corner.y())
            } else {
                Vector(0.0, bounds.max.y() + GAP.y() + TITLE_HEIGHT)
            };
            tiles.push(tile);
        }
        let mut coloured: Vec<Tagged> =
            tiles.iter().flat_map(|it| &it.tagged).flatten().copied().collect();
        coloured.sort_unstable();
        coloured.dedup();
        Ok(Self {
            tiles,
            coloured,
            caption: caption(&network, Names::marked(&project.draft)),
            bounds,
        })
    }

    /// An arrow has a colour if it has one label, and that has a tag.
    fn colour(&self, tile: &Tile, arrow: &Arrow) -> Option<Colour> {
        let [Some(label)] = arrow.letters[..] else { return None };
        let index = self.coloured.binary_search(&tile.tagged[label.index()]?).ok()?;
        Some(PROCESSES[index % PROCESSES.len()])
    }

    fn caption_place(&self) -> Vector {
        Vector(self.bounds.min.x(), self.bounds.max.y() + GAP.y())
    }

    pub(super) fn figure(&self) -> Figure {
        let mut figure = Figure::default();
        for tile in &self.tiles {
            figure.text(tile.title_place(), &tile.name, Font::new(FONT, INK).bold());
            svg_dfa::draw(&mut figure, &tile.drawing, &|it| self.colour(tile, it).unwrap_or(INK));
        }
        if !self.caption.is_empty() {
            let width = self.bounds.width().max(NARROWEST_CAPTION);
            figure.paragraph(self.caption_place(), width, &self.caption, CAPTION);
        }
        figure
    }

    pub(super) fn document(&self) -> Result<String, Error> {
        let mut lines = Vec::new();
        for colour in PROCESSES.iter().take(self.coloured.len()) {
            let capitals = colour.to_string().to_ascii_uppercase();
            lines.push(format!("\\definecolor{{c{colour}}}{{HTML}}{{{capitals}}}"));
        }
        for (index, tile) in self.tiles.iter().enumerate() {
            tikz_dfa::check_names(&tile.drawing)?;
            let at = tikz_dfa::place(tile.title_place(), self.bounds);
            let name = escape::maths(&tile.name);
            lines.push(format!("\\node at {at} {{\\large {name}}};"));
            let prefix = format!("p{index}s");
            lines.extend(tikz_dfa::nodes(&tile.drawing, tile.initial, self.bounds, &prefix));
            for arrow in &tile.drawing.arrows {
                let style = self.colour(tile, arrow).map(|colour| format!("[c{colour}]"));
                lines.push(tikz_dfa::edge(
                    &tile.drawing,
                    arrow,
                    self.bounds,
                    &prefix,
                    &style.unwrap_or_default(),
                ));
            }
        }
        if !self.caption.is_empty() {
            let at = tikz_dfa::place(self.caption_place(), self.bounds);
            let caption = escape::tex(&self.caption);
            lines
                .push(format!("\\node[anchor=north west, text width=12cm] at {at} {{{caption}}};"));
        }
        Ok(tikz_dfa::document_of(&lines))
    }
}

/// Nothing where the double circles say it all.
fn caption(network: &Network, notation: Names) -> String {
    let Some(tuples) = &network.accepting_together else { return String::new() };
    if tuples.is_empty() || tuples.len() > LISTED {
        return format!("It has {}.", count(tuples.len(), "accepting global state"));
    }
    let written = |tuple: &Vec<State>| {
        let parts = network.parts.iter().zip(tuple);
        let names: Vec<String> =
            parts.map(|(it, at)| notation.show(&it.states[at.index()].name)).collect();
        format!("({})", names.join(", "))
    };
    format!("Accepting: {}", tuples.iter().map(written).collect::<Vec<_>>().join(" "))
}
