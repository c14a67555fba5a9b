//! Writing coordinates.

use std::fmt;

/// A number written to one decimal place, which is enough for any picture.
#[derive(Clone, Copy, Debug)]
pub struct Tenths(pub f64);

impl fmt::Display for Tenths {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        let sign = if tenths < 0 { "-" } else { "" };
        let size = tenths.unsigned_abs();
        match size % 10 {
            0 => write!(out, "{sign}{}", size / 10),
            tenth => write!(out, "{sign}{}.{tenth}", size / 10),
        }
    }
}
