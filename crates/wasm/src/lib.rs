//! Foata in WebAssembly: the JavaScript API, and the jobs that the page gives to its workers.
//! Only the JavaScript API is a stable interface.

#[cfg(feature = "api")]
mod api;
#[doc(hidden)]
pub mod jobs;
#[doc(hidden)]
pub mod page_limits;
#[doc(hidden)]
pub mod parcel;
#[doc(hidden)]
pub mod protocol;
mod utf8;
mod whole;
#[doc(hidden)]
pub mod words;
