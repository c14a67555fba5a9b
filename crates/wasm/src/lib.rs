//! The JavaScript API: the command line's `check`, `run` and `explore`, with the same fields.

use foata_answers::{Detail, Extras};
use foata_core::whole::Budget;
use foata_core::{ConstructionKind, Cut, Draft, Letter, Recipe};
use foata_formats::{Project, import, syntax};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("api.d.ts");

const SETTINGS: [&str; 6] = ["construction", "cut", "k", "verify", "shrink", "budget"];

#[derive(Default, Deserialize)]
struct Settings {
    construction: Option<ConstructionKind>,
    cut: Option<Cut>,
    k: Option<u32>,
    verify: Option<bool>,
    shrink: Option<bool>,
    budget: Option<usize>,
}

impl Settings {
    fn read(value: Option<js_sys::Object>) -> Result<Self, JsError> {
        let Some(object) = value else { return Ok(Self::default()) };
        let mut keys = js_sys::Object::keys(&object).into_iter().filter_map(|key| key.as_string());
        if let Some(key) = keys.find(|key| !SETTINGS.contains(&key.as_str())) {
            let known = SETTINGS.join(", ");
            return Err(JsError::new(&format!("there is no option “{key}”; there are {known}")));
        }
        serde_wasm_bindgen::from_value(object.into())
            .map_err(|error| JsError::new(&format!("in the options: {error}")))
    }

    fn recipe(&self) -> Recipe {
        Recipe::new(self.construction.unwrap_or_default(), self.cut.unwrap_or_default(), self.k)
    }

    fn extras(&self) -> Extras {
        Extras {
            verify: self.verify == Some(true),
            shrink: self.shrink == Some(true),
            keep: false,
            budget: self.budget.map_or_else(Budget::default, Budget::states),
        }
    }
}

/// The file that `source` is or, if it is an object, stands for.
fn file_bytes(source: &JsValue) -> Option<Vec<u8>> {
    if let Some(bytes) = source.dyn_ref::<js_sys::Uint8Array>() {
        return Some(bytes.to_vec());
    }
    let text = match source.as_string() {
        Some(text) => text,
        None => js_sys::JSON::stringify(source).ok()?.as_string()?,
    };
    Some(text.into_bytes())
}

fn open(source: &JsValue) -> Result<Project, JsError> {
    let Some(bytes) = file_bytes(source) else {
        return Err(JsError::new("a project is an object, a string or a Uint8Array"));
    };
    Ok(import::open(&bytes, import::Reading::Lists)?.project)
}

fn letters(draft: &Draft, word: JsValue) -> Result<Vec<Letter>, JsError> {
    if let Some(text) = word.as_string() {
        return Ok(syntax::read_word(draft, &text)?);
    }
    let names: Vec<String> = serde_wasm_bindgen::from_value(word)
        .map_err(|_| JsError::new("a word is a string or an array of strings"))?;
    let mut letters = Vec::with_capacity(names.len());
    for (index, name) in names.iter().enumerate() {
        let Some(letter) = draft.find_letter(name) else {
            return Err(JsError::new(&format!("“{name}” is not a letter (index {index})")));
        };
        letters.push(letter);
    }
    Ok(letters)
}

/// `value` as objects and arrays, such as `JSON.parse` gives.
fn to_javascript(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

#[wasm_bindgen(skip_typescript)]
pub fn check(source: JsValue) -> Result<JsValue, JsError> {
    let project = open(&source)?;
    to_javascript(&foata_answers::check(&project.draft)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn run(
    source: JsValue,
    word: JsValue,
    options: Option<js_sys::Object>,
) -> Result<JsValue, JsError> {
    let draft = open(&source)?.draft;
    let automaton = foata_answers::automaton(&draft, Settings::read(options)?.recipe())?;
    let word = letters(&draft, word)?;
    to_javascript(&foata_answers::run(&automaton, &word, Detail::Phases)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn explore(source: JsValue, options: Option<js_sys::Object>) -> Result<JsValue, JsError> {
    let settings = Settings::read(options)?;
    let automaton = foata_answers::automaton(&open(&source)?.draft, settings.recipe())?;
    to_javascript(&foata_answers::explore(&automaton, settings.extras(), &mut |_| ())?)
}
