//! A server on loopback that answers every request with the same tile.

use std::io::{self, BufRead, BufReader, Cursor, Write};
use std::net::TcpListener;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Returns its address for tiles, and a count of those that it has served.
pub fn start() -> io::Result<(String, Arc<AtomicUsize>)> {
    let shade = |x: u32, y: u32| image::Rgb([x as u8, y as u8, (x ^ y) as u8]);
    let mut tile = Cursor::new(Vec::new());
    image::RgbImage::from_fn(256, 256, shade)
        .write_to(&mut tile, image::ImageFormat::Png)
        .map_err(io::Error::other)?;
    let tile = tile.into_inner();
    let head = format!(
        "HTTP/1.1 200 OK\r\nContent-Type: image/png\r\nContent-Length: {}\r\nConnection: close\r\n\r\n",
        tile.len()
    );
    let reply = [head.into_bytes(), tile].concat();

    let listener = TcpListener::bind("127.0.0.1:0")?;
    let address = format!("http://{}/{{z}}/{{x}}/{{y}}.png", listener.local_addr()?);
    let served = Arc::new(AtomicUsize::new(0));
    let count = served.clone();
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let mut lines = BufReader::new(&stream).lines().map_while(Result::ok);
            let is_whole = lines.any(|line| line.is_empty());
            if is_whole && stream.write_all(&reply).is_ok() {
                count.fetch_add(1, Ordering::Relaxed);
            }
        }
    });
    Ok((address, served))
}
