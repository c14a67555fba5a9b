//! What all the JSON formats need beyond `serde_json`.

use std::fmt;
use std::marker::PhantomData;

use rustc_hash::FxHashSet;
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::error::Category;
use serde_json::value::RawValue;

use crate::Error;

/// `text` as a JSON string.
pub(crate) fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// An error of `serde_json` in Foata's words, with the place first.
pub(crate) fn json_error(error: serde_json::Error) -> Error {
    let message = error.to_string();
    let cause = match message.rsplit_once(" at line ") {
        Some((cause, _place)) => cause,
        None => &message,
    };
    let cause = match error.classify() {
        Category::Eof => "the JSON ends too early; it looks cut short".to_owned(),
        Category::Syntax => format!("malformed JSON: {cause}"),
        Category::Data | Category::Io => cause.to_owned(),
    };
    Error::at(error.line(), error.column().max(1), cause)
}

/// The fields of an object with their values left as text: enough to tell what kind of file it is.
pub(crate) struct Outline<'a>(Ordered<&'a RawValue>);

impl<'a> Outline<'a> {
    pub(crate) fn read(text: &'a str) -> Result<Self, Error> {
        serde_json::from_str(text).map(Self).map_err(json_error)
    }

    /// Each key, and the text of its value.
    pub(crate) fn fields(&self) -> impl Iterator<Item = (&str, &'a str)> {
        self.0.iter().map(|(key, &value)| (key, value.get()))
    }

    pub(crate) fn field(&self, wanted: &str) -> Option<&'a str> {
        let (_, value) = self.fields().find(|&(key, _)| key == wanted)?;
        Some(value)
    }

    /// For a format with one `version`. An error about a newer one starts with `it_has` and calls
    /// the file `it`.
    pub(crate) fn check_version(&self, version: u64, it_has: &str, it: &str) -> Result<(), Error> {
        match self.field("version").and_then(|found| found.parse::<u64>().ok()) {
            Some(found) if found == version => Ok(()),
            Some(newer) if newer > version => Err(Error(format!(
                "{it_has} version {newer}, and this Foata reads up to version {version}; \
                 open {it} in a newer Foata"
            ))),
            _ => Err(Error(format!("“version” should be the number {version}"))),
        }
    }
}

/// An object whose keys keep their order, and may not repeat.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Ordered<V>(Vec<(String, V)>);

impl<V> Ordered<V> {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, &V)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value))
    }

    pub(crate) fn push(&mut self, key: &str, value: V) {
        self.0.push((key.to_owned(), value));
    }
}

impl<V> Default for Ordered<V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<V: Serialize> Serialize for Ordered<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl<'de, V: Deserialize<'de>> Deserialize<'de> for Ordered<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries<V>(PhantomData<V>);

        impl<'de, V: Deserialize<'de>> Visitor<'de> for Entries<V> {
            type Value = Ordered<V>;

            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("an object")
            }

            fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self::Value, M::Error> {
                let mut entries = Vec::new();
                let mut seen = FxHashSet::default();
                while let Some(key) = map.next_key::<String>()? {
                    if !seen.insert(key.clone()) {
                        return Err(de::Error::custom(format!("“{key}” is given twice")));
                    }
                    entries.push((key, map.next_value()?));
                }
                Ok(Ordered(entries))
            }
        }

        deserializer.deserialize_map(Entries(PhantomData))
    }
}
