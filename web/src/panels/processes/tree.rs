//! The tree of bags: each a box of its processes, under its parent.

use foata_core::{Alphabet, BagNode, BagTree, Draft, Process, ProcessSet};
use foata_scene::geometry::{Rect, Vector, text_width};
use foata_scene::notation::{Abbreviations, Names};
use yew::prelude::*;

use crate::model::{Shared, ShownRun};
use crate::ui::svg::{Picture, ellipse, label, line, name_label, rect};
use crate::ui::{hue, in_order};

const FONT: f64 = 15.0;
const LINK_FONT: f64 = 12.5;
/// A process is this high above its middle, and at least as wide.
const RADIUS: f64 = 15.0;
const NAME_PADDING: f64 = 9.0;
/// Round the processes of a bag, and between them.
const PADDING: f64 = 6.0;
const BETWEEN_BAGS: f64 = 16.0;
const LEVEL: f64 = 72.0;

#[derive(PartialEq, Properties)]
pub struct TreeOfBagsProps {
    pub draft: Shared<Draft>,
    pub run: Shared<ShownRun>,
    /// The processes that act at the moment.
    pub active: ProcessSet,
}

/// Nothing is drawn unless the run is one of bags.
#[function_component]
pub fn TreeOfBags(TreeOfBagsProps { draft, run, active }: &TreeOfBagsProps) -> Html {
    let automaton = run.timeline.automaton();
    let Some(tree) = automaton.bags() else { return Html::default() };
    let alphabet = automaton.alphabet();
    let abbreviations = Abbreviations::for_pictures(draft);
    let names = Names::pretty(draft).abbreviated(&abbreviations);
    let drawing = TreeDrawing { names, alphabet, active: *active, tree };
    let boxes = drawing.boxes();
    let mut bounds = boxes.iter().copied().reduce(Rect::union).unwrap_or_default();
    let mut links = Vec::new();
    for (index, node) in tree.nodes().iter().enumerate() {
        if let Some(parent) = node.parent {
            let (link, extent) = drawing.link(&boxes, parent, index);
            links.push(link);
            bounds = bounds.union(extent);
        }
    }
    let bags = (0..boxes.len()).map(|index| drawing.bag(index, boxes[index]));
    let name = "The tree of bags; outer processes are filled";
    html! {
        <Picture class="communication tree" {name} bounds={bounds.grown(PADDING / 2.0)}>
            <g>{ in_order(links) }</g>
            <g>{ in_order(bags) }</g>
        </Picture>
    }
}

struct TreeDrawing<'a> {
    names: Names<'a>,
    alphabet: &'a Alphabet,
    tree: &'a BagTree,
    active: ProcessSet,
}

impl TreeDrawing<'_> {
    fn half_width(&self, process: Process) -> f64 {
        (text_width(&self.names.process(process), FONT) / 2.0 + NAME_PADDING).max(RADIUS)
    }

    fn width(&self, node: &BagNode) -> f64 {
        node.members.iter().map(|it| 2.0 * self.half_width(it) + PADDING).sum::<f64>() + PADDING
    }

    /// Each bag stands over the middle of all that is below it.
    fn boxes(&self) -> Vec<Rect> {
        let nodes = self.tree.nodes();
        let mut below = vec![0.0; nodes.len()];
        let mut spans = vec![0.0; nodes.len()];
        for index in self.tree.bottom_up() {
            let link = text_width(&self.link_letters(index), LINK_FONT);
            spans[index] = (self.width(&nodes[index]).max(link) + BETWEEN_BAGS).max(below[index]);
            if let Some(parent) = nodes[index].parent {
                below[parent] += spans[index];
            }
        }
        let mut boxes = vec![Rect::default(); nodes.len()];
        // Where the next child of each bag begins, and the next root.
        let mut free = vec![Vector::default(); nodes.len()];
        let mut free_for_root = Vector::default();
        for index in self.tree.bottom_up().rev() {
            let start = nodes[index].parent.map_or(&mut free_for_root, |parent| &mut free[parent]);
            let centre = *start + Vector(spans[index] / 2.0, 0.0);
            *start = *start + Vector(spans[index], 0.0);
            free[index] = centre + Vector(-below[index] / 2.0, LEVEL);
            boxes[index] = Rect::around(centre, self.width(&nodes[index]) / 2.0, RADIUS + PADDING);
        }
        boxes
    }

    /// The middle of a bag's outer process, which comes first in it.
    fn door(&self, index: usize, frame: Rect) -> Vector {
        let outer = self.tree.nodes()[index].outer;
        frame.min + Vector(PADDING + self.half_width(outer), PADDING + RADIUS)
    }

    /// The outer processes of a bag and of its parent.
    fn link_ends(&self, child: usize) -> Option<ProcessSet> {
        let nodes = self.tree.nodes();
        Some([nodes[child].outer, nodes[nodes[child].parent?].outer].into_iter().collect())
    }

    /// The letters on which they meet, or the first of many.
    fn link_letters(&self, child: usize) -> String {
        let Some(ends) = self.link_ends(child) else { return String::new() };
        let letters = self.alphabet.letters().filter(|&it| self.alphabet.loc(it).covers(ends));
        let names: Vec<String> =
            letters.map(|letter| self.names.in_full().letter(letter)).collect();
        if names.len() > 2 { format!("{}, …", names[0]) } else { names.join(", ") }
    }

    /// The line from a parent to a child, with their letters over the child; and those letters' room.
    fn link(&self, boxes: &[Rect], parent: usize, child: usize) -> (Html, Rect) {
        let letters = self.link_letters(child);
        let from = self.door(parent, boxes[parent]);
        let to = self.door(child, boxes[child]);
        let place = Vector(to.x(), (from + to).y() / 2.0);
        let room = Rect::around(place, text_width(&letters, LINK_FONT) / 2.0, LINK_FONT * 0.7);
        let class = if self.link_ends(child) == Some(self.active) { "edge acting" } else { "edge" };
        let link = html! {
            <>{ line(class, from, to) }{ rect("clearing", room) }{ label("meeting", place, &letters) }</>
        };
        (link, room)
    }

    fn bag(&self, index: usize, frame: Rect) -> Html {
        let node = &self.tree.nodes()[index];
        let inner = node.members.without(ProcessSet::of(node.outer));
        let mut left = frame.min + Vector(PADDING, PADDING + RADIUS);
        let mut members = Vec::new();
        for process in std::iter::once(node.outer).chain(inner.iter()) {
            let half_width = self.half_width(process);
            let centre = left + Vector(half_width, 0.0);
            left = centre + Vector(half_width + PADDING, 0.0);
            let class =
                classes!("node", hue(process.index()), (process == node.outer).then_some("outer"));
            members.push(html! {
                <g {class}>
                    { ellipse("", centre, half_width, RADIUS) }
                    { name_label("", centre, self.names, |names| names.process(process)) }
                </g>
            });
        }
        let class = if self.active.meets(node.members) { "bag acting" } else { "bag" };
        html! { <g>{ rect(class, frame) }{ in_order(members) }</g> }
    }
}
