//! PNG, JPEG, GIF and TIFF, with GeoTIFF tags.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| malote::internals::fuzz("image", bytes));
