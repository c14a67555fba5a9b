//! Tree-of-bags architectures: checking that a grouping of the processes is one.

mod suggest;

use serde::{Deserialize, Serialize};

pub(super) use suggest::suggest;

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

impl BagNode {
    fn unlinked(bag: &Bag) -> Self {
        let members = bag.members().collect();
        Self { outer: bag.outer, members, parent: None, subtree: members }
    }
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
        let bag_of = bag_of_each_process(alphabet, bags)?;
        let nodes = bags.iter().map(BagNode::unlinked).collect();
        let mut tree = Self { nodes, bag_of, top_down: Vec::new() };
        tree.check_leaks(alphabet)?;
        tree.link(alphabet)?;
        tree.gather_subtrees();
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

    /// Checks that no inner process shares a letter with another bag.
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
        Ok(())
    }

    /// Adds each bag's subtree to its parent's, from the leaves up.
    fn gather_subtrees(&mut self) {
        for &bag in self.top_down.iter().rev() {
            if let BagNode { parent: Some(parent), subtree, .. } = self.nodes[bag] {
                self.nodes[parent].subtree |= subtree;
            }
        }
    }

    /// The cycle that an edge between two bags of one tree closes.
    fn cycle(&self, alphabet: &Alphabet, one: usize, other: usize) -> BagFault {
        let ring = self.ring(one, other);
        let mut edges = Vec::new();
        for (at, &bag) in ring.iter().enumerate() {
            let outer = self.nodes[bag].outer;
            let next = self.nodes[ring[(at + 1) % ring.len()]].outer;
            let ends = ProcessSet::from_iter([outer, next]);
            if let Some(letter) = alphabet.letters().find(|&a| alphabet.loc(a).covers(ends)) {
                edges.push((outer, letter));
            }
        }
        BagFault::Cycle(edges)
    }

    /// The bags from the lowest common ancestor down to `one`, then from `other` back up.
    fn ring(&self, one: usize, other: usize) -> Vec<usize> {
        let from_one = self.path_to_root(one);
        let from_other = self.path_to_root(other);
        let common = from_one.iter().filter(|bag| from_other.contains(bag)).count();
        let mut ring: Vec<usize> = from_one.into_iter().rev().skip(common - 1).collect();
        ring.extend(&from_other[..from_other.len() - common]);
        ring
    }

    fn path_to_root(&self, bag: usize) -> Vec<usize> {
        std::iter::successors(Some(bag), |&at| self.nodes[at].parent).collect()
    }
}

/// The index of each process's bag, if each is in exactly one.
fn bag_of_each_process(alphabet: &Alphabet, bags: &[Bag]) -> Result<Vec<usize>, BagFault> {
    let mut placed = vec![None; alphabet.process_count()];
    for (index, bag) in bags.iter().enumerate() {
        for member in bag.members() {
            if placed[member.index()].is_some() {
                return Err(BagFault::Repeated(member));
            }
            placed[member.index()] = Some(index);
        }
    }
    alphabet.processes().map(|p| placed[p.index()].ok_or(BagFault::Missing(p))).collect()
}
