//! Many SVG elements a batch at a time. Yew makes all that is new in one go, and a thousand
//! arrows would block the page.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::element::in_order;

const BATCH: usize = 100;

#[derive(Properties)]
pub struct GraduallyProps {
    pub items: Vec<Html>,
}

/// Each item knows best whether it has changed.
impl PartialEq for GraduallyProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// A group that grows until it has all the `items`.
pub struct Gradually {
    /// How many the next render may have.
    allowed: usize,
    next: Option<Timeout>,
}

impl Component for Gradually {
    type Message = ();
    type Properties = GraduallyProps;

    fn create(context: &Context<Self>) -> Self {
        // The rest of the page may be new too, so many items wait for their first batch as well.
        let allowed = if context.props().items.len() > BATCH { 0 } else { BATCH };
        Self { allowed, next: None }
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let items = context.props().items.iter().take(self.allowed);
        html! { <g>{ in_order(items.cloned()) }</g> }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let all = context.props().items.len();
        let made = all.min(self.allowed);
        self.allowed = made + BATCH;
        let link = context.link().clone();
        self.next = (made < all).then(|| Timeout::new(0, move || link.send_message(())));
    }
}
