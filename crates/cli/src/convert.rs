//! `foata convert`.

use foata_formats::export::{self, DfaFormat};
use foata_formats::{Project, file, link};

use crate::arguments::{ConvertArguments, Format};
use crate::input;
use crate::outcome::{Fallible, Outcome};

pub fn convert(arguments: &ConvertArguments) -> Fallible<Outcome> {
    let mut project = input::open(&arguments.input)?;
    let text = match arguments.to {
        Format::Json => {
            project.lay_out();
            file::write(&project)
        }
        Format::Link => link::write(&project)? + "\n",
        Format::Jff => export_dfa(&project, DfaFormat::Jff)?,
        Format::Dot => export_dfa(&project, DfaFormat::Dot)?,
        Format::Tikz => export_dfa(&project, DfaFormat::Tikz)?,
        Format::Svg => export_dfa(&project, DfaFormat::Svg)?,
    };
    Ok(Outcome { text, is_yes: true })
}

fn export_dfa(project: &Project, format: DfaFormat) -> Fallible<String> {
    for warning in export::dfa_warnings(project, format) {
        eprintln!("warning: {warning}");
    }
    Ok(export::dfa(project, format)?)
}
