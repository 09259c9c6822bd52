//! OpenStreetMap's XML, and the assembly of streets that the binary form shares.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| malote::internals::fuzz("osm", bytes));
