//! The JavaScript API: the command line's `check`, `run`, `explore`, `synthesise` and `compare`,
//! with the same fields, and its `explore --sample` and `convert --flatten`.

use foata_answers::{Detail, Extras, Shrinking};
use foata_core::whole::Budget;
use foata_core::{ConstructionKind, Cut, Draft, Letter, Recipe};
use foata_formats::compare::{Mark, Reference};
use foata_formats::import::Choices;
use foata_formats::{Project, export, file, import, syntax};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("api.d.ts");

const NOT_A_SOURCE: &str = "a project is an object, a string or a Uint8Array";
const SETTINGS: [&str; 7] = ["construction", "cut", "k", "verify", "shrink", "safe", "budget"];

#[derive(Default, Deserialize)]
struct Settings {
    construction: Option<ConstructionKind>,
    cut: Option<Cut>,
    k: Option<u32>,
    verify: Option<bool>,
    shrink: Option<bool>,
    safe: Option<bool>,
    budget: Option<usize>,
}

#[derive(Default, Deserialize)]
struct CheckSettings {
    test_words: Option<bool>,
}

#[derive(Default, Deserialize)]
struct CompareSettings {
    distributed: Option<bool>,
}

#[derive(Serialize)]
struct Comparison {
    results: Vec<Mark>,
}

/// Options that may have the `known` keys and no others.
fn read_options<T: Default + DeserializeOwned>(
    value: Option<js_sys::Object>,
    known: &[&str],
) -> Result<T, JsError> {
    let Some(object) = value else { return Ok(T::default()) };
    let mut keys = js_sys::Object::keys(&object).into_iter().filter_map(|key| key.as_string());
    if let Some(key) = keys.find(|key| !known.contains(&key.as_str())) {
        let known = known.join(", ");
        return Err(JsError::new(&format!("there is no option “{key}”; there are {known}")));
    }
    serde_wasm_bindgen::from_value(object.into())
        .map_err(|error| JsError::new(&format!("in the options: {error}")))
}

impl Settings {
    fn read(value: Option<js_sys::Object>) -> Result<Self, JsError> {
        read_options(value, &SETTINGS)
    }

    fn recipe(&self) -> Recipe {
        Recipe::new(self.construction.unwrap_or_default(), self.cut.unwrap_or_default(), self.k)
    }

    fn extras(&self) -> Extras {
        Extras {
            verify: self.verify == Some(true),
            shrink: Shrinking::asked(self.shrink == Some(true), self.safe == Some(true)),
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
        return Err(JsError::new(NOT_A_SOURCE));
    };
    Ok(import::open_without_product(&bytes, Choices::default())?.project)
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
pub fn check(source: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    // `sources.map(check)` passes an index here.
    let options = options.is_object().then(|| options.unchecked_into());
    let CheckSettings { test_words } = read_options(options, &["test_words"])?;
    to_javascript(&foata_answers::check_project(&open(&source)?, test_words == Some(true))?)
}

#[wasm_bindgen(skip_typescript)]
pub fn run(
    source: JsValue,
    word: JsValue,
    options: Option<js_sys::Object>,
) -> Result<JsValue, JsError> {
    let draft = foata_answers::dfa(&open(&source)?)?;
    let automaton = foata_answers::automaton(&draft, Settings::read(options)?.recipe())?;
    let word = letters(&draft, word)?;
    to_javascript(&foata_answers::run(&automaton, &word, Detail::Phases)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn explore(source: JsValue, options: Option<js_sys::Object>) -> Result<JsValue, JsError> {
    let settings = Settings::read(options)?;
    let draft = foata_answers::dfa(&open(&source)?)?;
    let automaton = foata_answers::automaton(&draft, settings.recipe())?;
    to_javascript(&foata_answers::explore(&automaton, settings.extras(), &mut |_| ())?)
}

#[wasm_bindgen(skip_typescript)]
pub fn sample(
    source: JsValue,
    runs: usize,
    options: Option<js_sys::Object>,
) -> Result<JsValue, JsError> {
    let draft = foata_answers::dfa(&open(&source)?)?;
    let automaton = foata_answers::automaton(&draft, Settings::read(options)?.recipe())?;
    to_javascript(&foata_answers::sample(&automaton, runs))
}

#[wasm_bindgen(skip_typescript)]
pub fn synthesise(source: JsValue, options: Option<js_sys::Object>) -> Result<JsValue, JsError> {
    let settings: Settings = read_options(options, &["k", "budget"])?;
    let draft = foata_answers::dfa(&open(&source)?)?;
    let budget = settings.extras().budget;
    let answer = foata_answers::synthesise(&draft, settings.k, budget, &mut |_| ())?;
    let names = foata_answers::numbered(answer.table.local_states());
    let automaton = parsed(&export::automaton_json(&draft, &answer.table, &names))?;
    let result = to_javascript(&answer)?;
    js_sys::Reflect::set(&result, &"automaton".into(), &automaton)
        .map_err(|_| JsError::new("the answer cannot be written"))?;
    Ok(result)
}

#[wasm_bindgen(skip_typescript)]
pub fn compare(
    reference: JsValue,
    files: JsValue,
    options: Option<js_sys::Object>,
) -> Result<JsValue, JsError> {
    let CompareSettings { distributed } = read_options(options, &["distributed"])?;
    let reference = Reference::new(&open(&reference)?, distributed == Some(true))?;
    if !files.is_object() {
        return Err(JsError::new("the files are an array, or an object with each under its name"));
    }
    let mut results = Vec::new();
    for entry in js_sys::Object::entries(files.unchecked_ref()) {
        let entry: js_sys::Array = entry.unchecked_into();
        let name = entry.get(0).as_string().unwrap_or_default();
        results.push(match file_bytes(&entry.get(1)) {
            Some(bytes) => reference.mark(&name, &bytes, Choices::default()),
            None => Mark::failed(&name, NOT_A_SOURCE),
        });
    }
    to_javascript(&Comparison { results })
}

#[wasm_bindgen(skip_typescript)]
pub fn flatten(source: JsValue) -> Result<JsValue, JsError> {
    let flat = open(&source)?.flatten(&mut |_| ())?;
    parsed(&file::write_compact(&flat))
}

fn parsed(json: &str) -> Result<JsValue, JsError> {
    js_sys::JSON::parse(json).map_err(|_| JsError::new("it is too large for one JavaScript string"))
}
