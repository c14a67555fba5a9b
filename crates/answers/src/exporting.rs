//! A whole automaton as a file.

use foata_core::Draft;
use foata_core::whole::Table;
use foata_formats::export;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum AutomatonFormat {
    Json,
    Dot,
    Svg,
    Tikz,
}

impl AutomatonFormat {
    /// Fails if the format is a picture, and the automaton is too large for one.
    pub fn write(
        self,
        draft: &Draft,
        table: &Table,
        names: &[Vec<String>],
    ) -> Result<String, foata_formats::Error> {
        match self {
            Self::Json => Ok(export::automaton_json(draft, table, names)),
            Self::Dot => Ok(export::automaton_dot(draft, table, names)),
            Self::Svg => export::parts_svg(&export::automaton_parts(draft, table, names)?),
            Self::Tikz => export::parts_tikz(&export::automaton_parts(draft, table, names)?),
        }
    }
}
