//! What `html!` leaves to do by hand.

use std::rc::Rc;

use yew::prelude::*;

/// What `html!` cannot say of an element.
pub trait Styled: Sized {
    fn with_property(self, name: &'static str, value: String) -> Self;

    /// A strict Content-Security-Policy refuses a style attribute, but not the property.
    fn styled(self, style: String) -> Self {
        self.with_property("style", style)
    }

    /// A field for names and words, which a phone must not correct or capitalise.
    fn verbatim(self) -> Self;
}

impl Styled for Html {
    fn with_property(mut self, name: &'static str, value: String) -> Self {
        if let Html::VTag(tag) = &mut self {
            // The native tests render too, and have no JavaScript values.
            if cfg!(target_arch = "wasm32") {
                Rc::make_mut(tag).add_property(name, value);
            } else {
                Rc::make_mut(tag).add_attribute(name, value);
            }
        }
        self
    }

    fn verbatim(mut self) -> Self {
        if let Html::VTag(tag) = &mut self {
            let tag = Rc::make_mut(tag);
            for name in ["autocomplete", "autocorrect", "autocapitalize"] {
                tag.add_attribute(name, "off");
            }
            tag.add_attribute("spellcheck", "false");
        }
        self
    }
}

/// Text of more bytes than anyone reads is cut short, as laying it out would take seconds.
pub fn text(text: &str) -> Html {
    const LONGEST: usize = 20_000;
    if text.len() <= LONGEST {
        return Html::from(text.to_owned());
    }
    Html::from(format!("{}…", &text[..text.floor_char_boundary(LONGEST)]))
}

/// The tooltip of something that is `shown` abbreviated; `None` if it is shown `in_full`.
pub fn tooltip(shown: &str, in_full: String) -> Option<String> {
    (shown != in_full).then_some(in_full)
}

/// Yew pairs old and new children from the end, so adding a last one would rebuild all the others
/// and lose their focus. Keys make it pair them from the start.
pub fn in_order(children: impl IntoIterator<Item = Html>) -> Html {
    // An only child has a key too, or it would be rebuilt when it gains a sibling.
    let numbered = children.into_iter().enumerate();
    numbered.map(|(key, child)| html! { <key={key}>{ child }</> }).collect()
}
