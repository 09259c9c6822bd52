//! Saved projects.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| malote::internals::fuzz("project", bytes));
