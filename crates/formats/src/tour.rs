//! A tour: moments with captions, to be walked in order. It is JSON, at version 1, and
//! [`link::write_tour`](crate::link::write_tour) makes one link of it.

use serde::Deserialize;

use crate::Error;
use crate::json::{Outline, json_error, quoted};

const VERSION: u64 = 1;

/// The lecture that comes with Foata.
pub(crate) const LECTURE: &str = include_str!("../gallery/lecture.json");

/// A list of moments.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
pub struct Tour {
    /// In the order in which they are shown.
    pub stops: Vec<Stop>,
}

/// One moment of a tour.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
pub struct Stop {
    /// What is said of it.
    #[serde(default)]
    pub caption: String,
    /// The fragment that opens it.
    pub link: String,
}

impl Stop {
    /// The moment that `link` opens.
    pub fn new(caption: String, link: String) -> Self {
        Self { caption, link }
    }
}

impl Tour {
    /// The most stops that a tour may have.
    pub const MOST_STOPS: usize = 200;

    /// Reads its JSON. The links of the stops are not looked into.
    ///
    /// # Errors
    ///
    /// If it is not a tour, has too many stops, or is from a newer Foata.
    pub fn read(text: &str) -> Result<Self, Error> {
        Outline::read(text)?.check_version(VERSION, "this tour has", "it")?;
        let tour: Self = serde_json::from_str(text).map_err(json_error)?;
        if tour.stops.len() > Self::MOST_STOPS {
            return Err(Error(format!(
                "this tour has {} stops, and the limit is {}",
                tour.stops.len(),
                Self::MOST_STOPS
            )));
        }
        Ok(tour)
    }

    /// Its JSON.
    pub fn write(&self) -> String {
        let stop = |Stop { caption, link }: &Stop| {
            format!("{{\"caption\":{},\"link\":{}}}", quoted(caption), quoted(link))
        };
        let stops: Vec<String> = self.stops.iter().map(stop).collect();
        format!("{{\"version\":{VERSION},\"stops\":[{}]}}", stops.join(","))
    }
}
