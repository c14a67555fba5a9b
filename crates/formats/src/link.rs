//! Links. Everything is in the fragment, so no server sees it.
//!
//! An unedited example is spelt out, as in `#example=running&word=ab&step=2`. Any other project is
//! `#v1=` and its file, deflated and in base64url. The run's parameters may follow either.

use base64::Engine;
use base64::engine::{GeneralPurpose, general_purpose::NO_PAD};
use foata_core::{Construction, Cut, Phase, limits};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::gallery::{self, Example};
use crate::{Error, Project, Run, file};

/// Trailing bits are allowed so that a link cut anywhere reaches the inflater, which can tell.
const BASE64: GeneralPurpose =
    GeneralPurpose::new(&base64::alphabet::URL_SAFE, NO_PAD.with_decode_allow_trailing_bits(true));
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_');

/// The fragment, with its `#`, that opens `project` at the moment it is showing.
/// Fails if [`read`] would refuse it for its size.
pub fn write(project: &Project) -> Result<String, Error> {
    // A line break in a spelt-out word could not be told from one that a mail client adds.
    let example = gallery::recognise(project).filter(|_| !project.run.word.contains(['\r', '\n']));
    let Some((example, usual)) = example else {
        let text = file::write_compact(project);
        if text.len() > limits::LINK_BYTES {
            return Err(too_large());
        }
        return Ok(format!(
            "#v1={}",
            BASE64.encode(miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 7))
        ));
    };
    let Run { word, step, phase, finale, options, weakening, predict } = &project.run;
    let number = |number: Option<u32>| number.map(|number| number.to_string());
    let changed = *options != usual.options;
    let parameters = [
        ("example", Some(example.name.to_owned())),
        ("n", number(project.family.map(|(_, n)| n))),
        (
            "word",
            (*step > 0 || *word != usual.word)
                .then(|| utf8_percent_encode(word, ESCAPED).to_string()),
        ),
        ("step", (*step > 0).then(|| step.to_string())),
        ("phase", (*step > 0 || *phase != usual.phase).then(|| phase.name().into())),
        ("final", finale.then(|| "1".into())),
        ("construction", changed.then(|| options.construction.name().into())),
        ("cut", (options.cut != usual.options.cut).then(|| options.cut.name().into())),
        ("k", number(options.k).or(usual.options.k.map(|_| "least".into())).filter(|_| changed)),
        ("keep", number(weakening.keep)),
        ("modulus", number(weakening.modulus)),
        ("predict", predict.then(|| "1".into())),
    ];
    let given = parameters.into_iter().filter_map(|(key, value)| Some(format!("{key}={}", value?)));
    Ok(format!("#{}", given.collect::<Vec<_>>().join("&")))
}

fn too_large() -> Error {
    let limit = limits::LINK_BYTES >> 20;
    Error(format!(
        "this link inflates to more than the limit of {limit} MB; share the project as a file"
    ))
}

/// Opens a link or a fragment, forgiving what mail and chat programs do to them.
pub fn read(link: &str) -> Result<Project, Error> {
    let parameters = Parameters::of(link);
    let mut project = match (parameters.payload(), parameters.get("example")) {
        (Some(("1", payload)), _) => unpack(payload)?,
        (Some((version, _)), _) => {
            return Err(Error(format!(
                "this link has version {version}, and this Foata reads up to version 1; \
                 open it in a newer Foata"
            )));
        }
        (None, Some(name)) => Example::named(name)?.open(parameters.number("n")?)?,
        (None, None) => {
            let cause =
                "this link has neither “v1=” nor “example=” after its #; it may be cut short";
            return Err(Error(cause.into()));
        }
    };
    parameters.adjust(&mut project.run)?;
    Ok(project)
}

/// Whether `link`, or the project in it, has more than so many `bytes`. It reads no further.
#[doc(hidden)]
pub fn is_larger_than(link: &str, bytes: usize) -> bool {
    if link.len() > bytes {
        return true;
    }
    let parameters = Parameters::of(link);
    let Some(deflated) = parameters.payload().and_then(|(_, digits)| from_base64(digits)) else {
        return false;
    };
    decompress_to_vec_with_limit(&deflated, bytes)
        .is_err_and(|error| error.status == TINFLStatus::HasMoreOutput)
}

/// Whether `text` is meant as a link to a project, whole or not.
pub fn is_link(text: &str) -> bool {
    let text = text.trim().trim_start_matches(['<', '(', '[', '"']);
    let first = text.split_whitespace().next().unwrap_or("");
    let names_project = || {
        let parameters = Parameters::of(text);
        parameters.payload().is_some() || parameters.get("example").is_some()
    };
    ["http://", "https://", "file://"].iter().any(|scheme| first.starts_with(scheme))
        || first.contains(['#', '%', '=']) && !first.contains(['{', '"']) && names_project()
}

/// The value of one parameter of a link.
pub fn parameter(link: &str, name: &str) -> Option<String> {
    Parameters::of(link).get(name).map(str::to_owned)
}

fn from_base64(payload: &str) -> Option<Vec<u8>> {
    let mut digits: Vec<u8> = payload.bytes().filter(|byte| !b" \t>=".contains(byte)).collect();
    if digits.len() % 4 == 1 {
        digits.pop();
    }
    BASE64.decode(digits).ok()
}

fn unpack(payload: &str) -> Result<Project, Error> {
    let short =
        || Error("this link looks cut short; ask for it again, or for the project file".into());
    let damaged = |cause: &str| Error(format!("this link is damaged: {cause}"));
    let deflated =
        from_base64(payload).ok_or_else(|| damaged("it has characters that no link has"))?;
    let inflated = decompress_to_vec_with_limit(&deflated, limits::LINK_BYTES);
    let inflated = inflated.map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => too_large(),
        TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => short(),
        _ => damaged("part of it is missing or has been changed"),
    })?;
    let text = String::from_utf8(inflated).map_err(|_| damaged("it does not hold text"))?;
    file::read(&text)
        .map_err(|cause| Error(format!("the project in this link is unreadable: {cause}")))
}

struct Parameters(Vec<(String, String)>);

impl Parameters {
    fn of(link: &str) -> Self {
        let decode =
            |text: &str| percent_decode_str(text).decode_utf8_lossy().replace(['\r', '\n'], "");
        let link = link.replace(['\r', '\n'], "").replace("&amp;", "&");
        let start = link.split_once('#').or_else(|| link.split_once("%23"));
        let mut fragment = start.map_or(link.as_str(), |parts| parts.1).trim().to_owned();
        if !fragment.contains('=') {
            fragment = decode(&fragment);
        }
        let pairs = fragment.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        let mut pairs: Vec<(String, String)> =
            pairs.map(|(key, value)| (decode(key), decode(&value.replace('+', " ")))).collect();
        if let Some((key, value)) = pairs.last_mut() {
            // Written words end in an escape, so only bare punctuation can be the sentence's.
            let escaped =
                fragment.len().checked_sub(3).is_some_and(|at| fragment.as_bytes()[at] == b'%');
            if key != "word" || !escaped {
                drop_punctuation(value);
            }
        }
        Self(pairs)
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().rev().find(|pair| pair.0 == name).map(|pair| pair.1.as_str())
    }

    /// The version and the digits of a packed project.
    fn payload(&self) -> Option<(&str, &str)> {
        self.0.iter().find_map(|(key, value)| {
            let version = key.strip_prefix('v').filter(|digits| digits.parse::<u32>().is_ok())?;
            Some((version, value.as_str()))
        })
    }

    fn number(&self, name: &str) -> Result<Option<u32>, Error> {
        self.parse(name, "a whole number", &|text| text.parse().ok())
    }

    fn parse<T>(
        &self,
        name: &str,
        expected: &str,
        parse: &dyn Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        let Some(text) = self.get(name).map(str::trim) else { return Ok(None) };
        let is_last = self.0.last().is_some_and(|pair| pair.0 == name);
        let short =
            text.is_empty() || is_last && expected.split(' ').any(|word| word.starts_with(text));
        let hint = if short { "; the link looks cut short" } else { "" };
        let error = || Error(format!("“{name}={text}” in this link should be {expected}{hint}"));
        parse(text).map(Some).ok_or_else(error)
    }

    fn adjust(&self, run: &mut Run) -> Result<(), Error> {
        if let Some(word) = self.get("word") {
            run.word = word.to_owned();
        }
        run.step = self.number("step")?.map_or(run.step, |step| step as usize);
        let phase = |name: &str| Phase::named(&name.replace("synchronize", "synchronise"));
        run.phase = self.parse("phase", "synchronise, expand or cut", &phase)?.unwrap_or(run.phase);
        let names = "infinite, counter, finite or bags";
        let construction = self.parse("construction", names, &Construction::named)?;
        let cut = self.parse("cut", "standard or eager", &Cut::named)?;
        let bound =
            |text: &str| if text == "least" { Some(None) } else { text.parse().ok().map(Some) };
        let k = self.parse("k", "a whole number or least", &bound)?;
        // What the link asks for wins over an example's own options where the two cannot mix.
        let options = &mut run.options;
        if construction == Some(Construction::Bags) {
            (options.k, options.cut) = (None, Cut::Standard);
        } else if options.construction == Construction::Bags
            && (k.flatten().is_some() || cut == Some(Cut::Eager))
        {
            options.construction = Construction::Finite;
        }
        options.construction = construction.unwrap_or(options.construction);
        options.cut = cut.unwrap_or(options.cut);
        options.k = k.unwrap_or(options.k);
        run.weakening.keep = self.number("keep")?.or(run.weakening.keep);
        run.weakening.modulus = self.number("modulus")?.or(run.weakening.modulus);
        run.finale = self.get("final").map_or(run.finale, |value| value != "0");
        run.predict = self.get("predict").map_or(run.predict, |value| value != "0");
        Ok(())
    }
}

/// Removes the full stop or closing bracket of the sentence that a link ended.
fn drop_punctuation(value: &mut String) {
    let count = |mark: char| value.matches(mark).count();
    let mut stray_brackets = count(')').saturating_sub(count('('));
    let mut stray_braces = count('}').saturating_sub(count('{'));
    let mut stray_quotes = count('"') % 2;
    while let Some(last) = value.chars().next_back() {
        match last {
            ')' if stray_brackets > 0 => stray_brackets -= 1,
            '}' if stray_braces > 0 => stray_braces -= 1,
            '"' if stray_quotes > 0 => stray_quotes -= 1,
            _ if ".,;:!?]>'’”»… ".contains(last) => {}
            _ => break,
        }
        value.pop();
    }
}
