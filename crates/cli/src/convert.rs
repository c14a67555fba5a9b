//! `foata convert`.

use foata_formats::export::{self, DfaFormat};
use foata_formats::{Project, file, link};

use crate::arguments::{ConvertArguments, Format};
use crate::input;
use crate::outcome::{Fallible, Outcome};

pub fn convert(arguments: &ConvertArguments) -> Fallible<Outcome> {
    let mut project = input::open_all(&arguments.input)?;
    if !arguments.parts.is_empty() {
        keep_parts(&mut project, &arguments.parts)?;
    }
    if arguments.flatten || !matches!(arguments.to, Format::Json | Format::Link) {
        project = project.flatten(&mut |_| ())?;
    }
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
        Format::Aut => export_dfa(&project, DfaFormat::Aut)?,
    };
    Ok(Outcome { text, is_yes: true })
}

/// Removes the parts that are not `wanted`, and their processes if each part has its own.
fn keep_parts(project: &mut Project, wanted: &[String]) -> Fallible<()> {
    let Some(network) = project.network.clone() else {
        return Err("--part needs a network, and this is one automaton".into());
    };
    let count = network.parts.len();
    let mut is_kept = vec![false; count];
    for name in wanted {
        let numbered = name.parse().ok().filter(|number| (1..=count).contains(number));
        let Some(index) = network.find_part(name).or(numbered.map(|number| number - 1)) else {
            let names: Vec<&str> = network.parts.iter().map(|part| part.name.as_str()).collect();
            return Err(format!("there is no part “{name}”; there are {}", names.join(", ")).into());
        };
        is_kept[index] = true;
    }
    let had_one_each = project.draft.processes == network.one_process_per_part();
    for index in (0..count).rev().filter(|&index| !is_kept[index]) {
        project.remove_part(index);
    }
    if had_one_each {
        project.give_each_part_a_process();
    }
    Ok(())
}

fn export_dfa(project: &Project, format: DfaFormat) -> Fallible<String> {
    for warning in export::dfa_warnings(project, format) {
        eprintln!("warning: {warning}");
    }
    Ok(export::dfa(project, format)?)
}
