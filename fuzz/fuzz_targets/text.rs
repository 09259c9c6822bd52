//! Client lists, tables, TSPLIB, VRPLIB, Solomon, routes, GeoJSON, KML and GPX, told apart by their content.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| malote::internals::fuzz("text", bytes));
