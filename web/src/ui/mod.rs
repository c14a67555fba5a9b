//! What every panel is built from: widgets, SVG primitives, and the way to send an action.

mod button;
mod dispatch;
mod dom;
mod element;
mod fields;
mod gradually;
pub mod graph;
pub mod icons;
mod jobs;
mod menu;
mod notice;
mod paging;
mod process;
mod scroller;
mod select;
pub mod svg;
mod table;
mod word;

pub use button::Button;
pub use dispatch::Dispatch;
pub use dom::{SizeWatch, commit_typing, focus, focus_within, has_focus, listen, reveal, value_of};
pub use element::{Styled, in_order, text, tooltip};
pub use fields::{Entry, Form, TextField, Typing, deferred_field};
pub use icons::icon;
pub use jobs::{UnaskedJob, Working};
pub use menu::{MenuButton, OpenMenu};
pub use notice::NoticeBox;
pub use paging::{Paging, use_paging};
pub use process::{coloured_name, hue};
pub use scroller::Scroller;
pub use select::{Choice, Select};
pub use table::{DataRow, DataTable};
pub use word::{WordField, letter_key};
