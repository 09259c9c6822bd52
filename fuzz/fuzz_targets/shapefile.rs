//! A .shp, .dbf, .prj and .cpg, with "|||" between them.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| malote::internals::fuzz("shapefile", bytes));
