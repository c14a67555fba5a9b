//! This crate is its test, `tests/frozen`: a program written against all that the documentation of
//! foata-core and foata-formats showed in release 0.1.0. If it stops compiling or passing, then so
//! would somebody's program. Change the libraries, never the test.
