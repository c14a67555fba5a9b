//! Keys, whatever the layout, Caps Lock or input method.

use web_sys::KeyboardEvent;

/// Safari ends a composition before it reports the key that ended it, and gives that this code.
const INPUT_METHOD: u32 = 229;

/// The key's name in lower case, such as `p`, `?` or `arrowleft`.
/// `None` for a key that belongs to an input method.
pub fn name(event: &KeyboardEvent) -> Option<String> {
    // Filling in a form sends key events that have no key.
    let key = js_sys::Reflect::get(event, &"key".into()).ok()?.as_string()?;
    if event.is_composing() || event.key_code() == INPUT_METHOD {
        return None;
    }
    Some(latin(&key, &event.code()))
}

/// A key with a character of another script goes by its place on the keyboard.
fn latin(key: &str, code: &str) -> String {
    if key.is_ascii() {
        return key.to_ascii_lowercase();
    }
    match code.strip_prefix("Key").or(code.strip_prefix("Digit")) {
        Some(character) => character.to_ascii_lowercase(),
        None if code == "Period" => ".".into(),
        None => key.into(),
    }
}

#[test]
fn a_key_is_its_letter_or_else_its_place() {
    for (key, code, expected) in [
        ("P", "KeyP", "p"),
        ("з", "KeyP", "p"),
        ("Ω", "KeyV", "v"),
        ("ю", "Period", "."),
        ("à", "Digit0", "0"),
        // Dvorak and AZERTY have the Latin letters elsewhere, and those are what people look for.
        ("p", "KeyR", "p"),
        ("ö", "Semicolon", "ö"),
        ("ArrowLeft", "ArrowLeft", "arrowleft"),
    ] {
        assert_eq!(latin(key, code), expected);
    }
}
