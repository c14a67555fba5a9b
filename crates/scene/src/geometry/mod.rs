//! The picture of an automaton: where every circle, arrow and label goes. The page and the
//! exports draw from the same one.
//!
//! Lengths are in pixels and, as on a screen, y grows downwards.

mod bundle;
mod curve;
mod drawing;
mod grid;
mod obstacles;
mod plane;
mod router;
mod seat;
mod segment;
mod shapes;
mod tenths;
mod text;
mod wrap;

pub use bundle::{Bundle, Ends, bundles};
pub use curve::Curve;
pub use drawing::{Arrow, RoutedDrawing};
pub use plane::{Rect, Vector};
pub use seat::Seat;
pub use shapes::{Node, RADIUS, Shaft, arc, half_width, self_loop};
pub use tenths::Tenths;
pub use text::{FONT, text_width};
pub use wrap::Wrapped;
