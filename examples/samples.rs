//! Writes the files in `sample_maps/` afresh.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    malote::internals::write_samples(std::path::Path::new("sample_maps"))
}
