//! Spreadsheets, KMZ files and zipped shapefiles.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| malote::internals::fuzz("archive", bytes));
