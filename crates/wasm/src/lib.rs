//! The JavaScript API: the command line's `check`, `run` and `explore`, with the same fields.

use foata_answers::Extras;
use foata_core::whole::Budget;
use foata_core::{Construction, Cut, Draft, Letter, Options};
use foata_formats::{Project, import, syntax};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("api.d.ts");

const SETTINGS: [&str; 6] = ["construction", "cut", "k", "verify", "shrink", "budget"];

#[derive(Default, Deserialize)]
struct Settings {
    construction: Option<Construction>,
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
            return Err(JsError::new(&format!(
                "there is no option “{key}”; there are {}",
                SETTINGS.join(", ")
            )));
        }
        serde_wasm_bindgen::from_value(object.into())
            .map_err(|error| JsError::new(&format!("in the options: {error}")))
    }

    fn options(&self) -> Options {
        Options {
            construction: self.construction.unwrap_or_default(),
            cut: self.cut.unwrap_or_default(),
            k: self.k,
        }
    }
}

fn open(source: &JsValue) -> Result<Project, JsError> {
    let text = || source.as_string().or_else(|| js_sys::JSON::stringify(source).ok()?.as_string());
    let bytes = source
        .dyn_ref::<js_sys::Uint8Array>()
        .map(js_sys::Uint8Array::to_vec)
        .or_else(|| text().map(String::into_bytes));
    let bytes =
        bytes.ok_or_else(|| JsError::new("a project is an object, a string or a Uint8Array"))?;
    Ok(import::open(&bytes, import::Reading::Lists)?.project)
}

fn letters(draft: &Draft, word: JsValue) -> Result<Vec<Letter>, JsError> {
    if let Some(text) = word.as_string() {
        return Ok(syntax::read_word(draft, &text)?);
    }
    let names: Vec<String> = serde_wasm_bindgen::from_value(word)
        .map_err(|_| JsError::new("a word is a string or an array of strings"))?;
    let letter = |(at, name): (usize, &String)| {
        draft
            .find_letter(name)
            .ok_or_else(|| JsError::new(&format!("“{name}” is not a letter (index {at})")))
    };
    names.iter().enumerate().map(letter).collect()
}

fn plain(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

#[wasm_bindgen(skip_typescript)]
pub fn check(source: JsValue) -> Result<JsValue, JsError> {
    plain(&foata_answers::check(&open(&source)?.draft)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn run(
    source: JsValue,
    word: JsValue,
    options: Option<js_sys::Object>,
) -> Result<JsValue, JsError> {
    let draft = open(&source)?.draft;
    let automaton = foata_answers::automaton(&draft, Settings::read(options)?.options())?;
    plain(&foata_answers::run(&automaton, &letters(&draft, word)?, true)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn explore(source: JsValue, options: Option<js_sys::Object>) -> Result<JsValue, JsError> {
    let settings = Settings::read(options)?;
    let automaton = foata_answers::automaton(&open(&source)?.draft, settings.options())?;
    let (verify, shrink) = (settings.verify == Some(true), settings.shrink == Some(true));
    let budget = settings.budget.map_or_else(Budget::default, Budget::states);
    plain(&foata_answers::explore(
        &automaton,
        Extras { verify, shrink, keep: false, budget },
        &mut |_| (),
    )?)
}
