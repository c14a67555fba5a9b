//! Tree-of-bags architectures: checking a grouping, and finding one.

use serde::{Deserialize, Serialize};

use crate::{Alphabet, Bag, Letter, Process, ProcessSet};

/// Why a grouping is not a forest of bags.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BagFault {
    /// A process is in no bag.
    Missing(Process),
    /// A process is listed twice.
    Repeated(Process),
    /// An inner process shares a letter with a process of another bag.
    Leak {
        /// The letter.
        letter: Letter,
        /// The inner process.
        inner: Process,
        /// The process outside its bag.
        stranger: Process,
    },
    /// Outer processes form a cycle: each shares its letter with the next.
    Cycle(Vec<(Process, Letter)>),
}

/// One bag and its place in the forest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BagNode {
    /// Its outer process.
    pub outer: Process,
    /// All its processes.
    pub members: ProcessSet,
    /// The index of its parent; `None` for a root.
    pub parent: Option<usize>,
    /// Its processes and those of all bags below it: the paper's X_B.
    pub subtree: ProcessSet,
}

/// A checked forest of bags. The first bag listed in a tree is its root.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BagTree {
    nodes: Vec<BagNode>,
    bag_of: Vec<usize>,
    /// Bag indices with every parent before its children.
    top_down: Vec<usize>,
}

impl BagTree {
    /// Checks that `bags` is a forest of bags for `alphabet`.
    pub fn new(alphabet: &Alphabet, bags: &[Bag]) -> Result<Self, BagFault> {
        let mut placed = vec![None; alphabet.process_count()];
        for (index, bag) in bags.iter().enumerate() {
            for member in bag.members() {
                if placed[member.index()].replace(index).is_some() {
                    return Err(BagFault::Repeated(member));
                }
            }
        }
        let bag_of = alphabet.processes().map(|p| placed[p.index()].ok_or(BagFault::Missing(p)));
        let nodes = bags.iter().map(|bag| {
            let members = bag.members().collect();
            BagNode { outer: bag.outer, members, parent: None, subtree: members }
        });
        let mut tree = Self {
            nodes: nodes.collect(),
            bag_of: bag_of.collect::<Result<_, _>>()?,
            top_down: Vec::new(),
        };
        tree.check_leaks(alphabet)?;
        tree.link(alphabet)?;
        Ok(tree)
    }

    /// The bags, in the order they were listed.
    pub fn nodes(&self) -> &[BagNode] {
        &self.nodes
    }

    /// The index of the bag that holds `process`.
    pub fn bag_of(&self, process: Process) -> usize {
        self.bag_of[process.index()]
    }

    /// Whether `process` is the outer one of its bag.
    pub fn is_outer(&self, process: Process) -> bool {
        self.nodes[self.bag_of(process)].outer == process
    }

    /// The bag that has all the processes of `letter`; `None` for a letter between two bags.
    pub fn bag_of_letter(&self, alphabet: &Alphabet, letter: Letter) -> Option<usize> {
        let bag = self.bag_of(*alphabet.participants(letter).first()?);
        self.nodes[bag].members.covers(alphabet.loc(letter)).then_some(bag)
    }

    /// Bag indices with every child before its parent.
    pub fn bottom_up(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.top_down.iter().rev().copied()
    }

    fn check_leaks(&self, alphabet: &Alphabet) -> Result<(), BagFault> {
        for letter in alphabet.letters() {
            for &inner in alphabet.participants(letter).iter().filter(|&&p| !self.is_outer(p)) {
                let outside = alphabet.loc(letter).without(self.nodes[self.bag_of(inner)].members);
                if let Some(stranger) = outside.iter().next() {
                    return Err(BagFault::Leak { letter, inner, stranger });
                }
            }
        }
        Ok(())
    }

    /// Gives each bag its parent, breadth first from each root.
    fn link(&mut self, alphabet: &Alphabet) -> Result<(), BagFault> {
        let mut done = 0;
        for root in 0..self.nodes.len() {
            if !self.top_down.contains(&root) {
                self.top_down.push(root);
            }
            while let Some(&bag) = self.top_down.get(done) {
                done += 1;
                let BagNode { outer, members, parent, .. } = self.nodes[bag];
                for neighbour in alphabet.neighbours(outer).without(members).iter() {
                    let other = self.bag_of(neighbour);
                    if !self.top_down.contains(&other) {
                        self.nodes[other].parent = Some(bag);
                        self.top_down.push(other);
                    } else if parent != Some(other) {
                        return Err(self.cycle(alphabet, bag, other));
                    }
                }
            }
        }
        for &bag in self.top_down.iter().rev() {
            if let BagNode { parent: Some(parent), subtree, .. } = self.nodes[bag] {
                self.nodes[parent].subtree |= subtree;
            }
        }
        Ok(())
    }

    /// The cycle that an edge between two bags of one tree closes.
    fn cycle(&self, alphabet: &Alphabet, one: usize, other: usize) -> BagFault {
        let ancestors = |bag: usize| std::iter::successors(Some(bag), |&at| self.nodes[at].parent);
        let up = ancestors(other).take_while(|bag| ancestors(one).all(|shared| shared != *bag));
        let up: Vec<usize> = up.collect();
        let top = ancestors(other).nth(up.len());
        let mut ring: Vec<usize> = ancestors(one).take_while(|&bag| Some(bag) != top).collect();
        ring.extend(top);
        ring.reverse();
        ring.extend(up);
        let outer = |at: usize| self.nodes[ring[at % ring.len()]].outer;
        let edge = |at: usize| {
            let ends = ProcessSet::from_iter([outer(at), outer(at + 1)]);
            Some((outer(at), alphabet.letters().find(|&a| alphabet.loc(a).covers(ends))?))
        };
        BagFault::Cycle((0..ring.len()).filter_map(edge).collect())
    }
}

/// A forest of bags that all pass `is_fair`, if there is one. Small bags are preferred.
///
/// Only bridges of the communication graph can join two bags, and only at outer processes. So
/// with an outer process o fixed, each part that hangs from o by a bridge either is a subtree or
/// joins o's bag whole, and every other part must join it. A part that can be a subtree is made
/// one, which is safe as long as a fair bag stays fair without it; it does, because a loop that
/// starves a member of the smaller bag holds a letter of the larger one too.
pub(crate) fn suggest(
    alphabet: &Alphabet,
    is_fair: impl Fn(ProcessSet) -> bool,
) -> Option<Vec<Bag>> {
    let neighbours: Vec<ProcessSet> =
        alphabet.processes().map(|p| alphabet.neighbours(p)).collect();
    let mut search = Search { neighbours, is_fair, fair: Default::default() };
    let mut left: ProcessSet = alphabet.processes().collect();
    let mut bags = Vec::new();
    while let Some(first) = left.iter().next() {
        let tree = search.component(first, left);
        bags.extend(tree.iter().find_map(|root| search.subtree(root, tree))?);
        left = left.without(tree);
    }
    Some(bags)
}

struct Search<F> {
    neighbours: Vec<ProcessSet>,
    is_fair: F,
    fair: rustc_hash::FxHashMap<ProcessSet, bool>,
}

impl<F: Fn(ProcessSet) -> bool> Search<F> {
    /// The processes connected to `start` inside `within`.
    fn component(&self, start: Process, within: ProcessSet) -> ProcessSet {
        let (mut found, mut fresh) = (ProcessSet::EMPTY, ProcessSet::of(start));
        while fresh != ProcessSet::EMPTY {
            found |= fresh;
            let near = fresh.iter().flat_map(|process| self.neighbours[process.index()].iter());
            fresh = near.filter(|&p| within.contains(p) && !found.contains(p)).collect();
        }
        found
    }

    /// Bags for the connected `processes`, the first of them with `outer` as its outer process.
    fn subtree(&mut self, outer: Process, processes: ProcessSet) -> Option<Vec<Bag>> {
        let mut members = ProcessSet::of(outer);
        let mut left = processes.without(members);
        let mut below = Vec::new();
        while let Some(first) = left.iter().next() {
            let part = self.component(first, left);
            left = left.without(part);
            let doors: Vec<Process> =
                self.neighbours[outer.index()].iter().filter(|&p| part.contains(p)).collect();
            match if let [door] = doors[..] { self.subtree(door, part) } else { None } {
                Some(bags) => below.extend(bags),
                None => members |= part,
            }
        }
        let fair = *self.fair.entry(members).or_insert_with(|| (self.is_fair)(members));
        let bag = Bag { outer, inner: members.iter().filter(|&p| p != outer).collect() };
        fair.then(|| std::iter::once(bag).chain(below).collect())
    }
}
