//! The product of the parts, to look at.

use foata_scene::notation::count;
use yew::prelude::*;

use super::highlight::Highlight;
use super::still::Still;
use super::subject::Subject;
use crate::model::{Drawing, Shared};

#[derive(PartialEq, Properties)]
pub(super) struct ProductPictureProps {
    /// It has no positions until a worker has placed it.
    pub drawing: Shared<Drawing>,
    pub highlight: Shared<Highlight>,
}

/// Until a new product is laid out, the last one stays, faded, so that an edit makes no flash.
#[function_component]
pub(super) fn ProductPicture(props: &ProductPictureProps) -> Html {
    let last = use_mut_ref(|| None::<Shared<Drawing>>);
    let is_current = props.drawing.is_laid_out();
    if is_current {
        last.replace(Some(props.drawing.clone()));
    }
    let highlight =
        if is_current { props.highlight.clone() } else { Shared::new(Highlight::default()) };
    let drawing = last.borrow().clone();
    html! {
        <div class={classes!("product", (!is_current).then_some("stale"))}>
            if let Some(drawing) = drawing {
                <Still name="The product of the parts" {drawing} {highlight}/>
            }
        </div>
    }
}

/// Why the product cannot be shown, if it cannot.
pub(super) fn absence(subject: &Subject) -> Option<Html> {
    let remark = match &subject.parts.as_ref()?.product {
        None => "There is no product yet.".to_owned(),
        Some(product) if product.withheld.is_some() => {
            let states = count(subject.drawing.draft.states.len(), "state");
            format!("The product has {states}, and is not on the page.")
        }
        Some(_) => return None,
    };
    Some(html! { <p class="product quiet">{ remark }</p> })
}
