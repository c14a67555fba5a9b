//! Dense identifiers. They index a [`Draft`](crate::Draft)'s lists and keep their meaning in
//! everything made from it, so a witness needs no translation back to the drawing.

use serde::{Deserialize, Serialize};

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The identifier of the item at `index`.
            #[inline]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The item's position in its list.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }

            /// The identifiers of a list of `count` items.
            pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + Clone {
                (0..count).map(Self::new)
            }
        }
    };
}

id! {
    /// A letter of the alphabet.
    Letter
}
id! {
    /// A process.
    Process
}
id! {
    /// A state of the DFA.
    State
}

/// A set of processes, one bit each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ProcessSet(u128);

const _: () = assert!(crate::limits::PROCESSES <= u128::BITS as usize);

impl ProcessSet {
    /// The set of no process.
    pub const EMPTY: Self = Self(0);

    /// The set of `process` alone.
    #[inline]
    pub fn of(process: Process) -> Self {
        Self(1 << process.0)
    }

    /// Whether `process` is a member.
    #[inline]
    pub fn contains(self, process: Process) -> bool {
        self.meets(Self::of(process))
    }

    /// Whether the two sets have a member in common.
    #[inline]
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Whether every member of `other` is a member of this set.
    #[inline]
    pub fn covers(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }

    /// The members that are not in `other`.
    #[inline]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline]
    pub(crate) fn to_words(self) -> [u64; 2] {
        [self.0 as u64, (self.0 >> u64::BITS) as u64]
    }

    #[inline]
    pub(crate) fn from_words([low, high]: [u64; 2]) -> Self {
        Self(u128::from(low) | (u128::from(high) << u64::BITS))
    }

    /// The members, in order.
    pub fn iter(self) -> impl Iterator<Item = Process> + Clone {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            if rest == 0 {
                return None;
            }
            let lowest = Process(rest.trailing_zeros());
            // Clears the lowest bit.
            rest &= rest - 1;
            Some(lowest)
        })
    }
}

impl std::ops::BitOr for ProcessSet {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl std::ops::BitOrAssign for ProcessSet {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl FromIterator<Process> for ProcessSet {
    fn from_iter<I: IntoIterator<Item = Process>>(members: I) -> Self {
        members.into_iter().fold(Self::EMPTY, |set, process| set | Self::of(process))
    }
}
