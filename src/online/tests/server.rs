//! A server on loopback that behaves, or misbehaves, as a test says.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

#[derive(Clone, Debug)]
pub struct Asked {
    pub method: String,
    pub target: String,
    /// Names in lower case.
    pub headers: HashMap<String, String>,
}

#[derive(Clone)]
pub struct Answer {
    status: u16,
    headers: Vec<(&'static str, String)>,
    body: Vec<u8>,
    manner: Manner,
}

#[derive(Clone, Copy)]
pub enum Manner {
    Whole,
    /// Not even a status.
    Silent,
    /// After so many bytes of the body.
    Stall(usize),
    CutOff(usize),
    /// Names no length, and repeats the body for ever.
    Endless,
}

type Handler = dyn Fn(&Asked) -> Answer + Send + Sync;

pub struct Server {
    origin: String,
    log: Arc<Mutex<Vec<Asked>>>,
}

impl Answer {
    pub fn ok(body: impl AsRef<[u8]>) -> Self {
        Self {
            status: 200,
            headers: Vec::new(),
            body: body.as_ref().into(),
            manner: Manner::Whole,
        }
    }

    pub fn empty(status: u16) -> Self {
        Self::ok("").status(status)
    }

    pub fn redirect(link: &str) -> Self {
        Self::empty(302).header("location", link)
    }

    pub fn web_page() -> Self {
        Self::ok("<!DOCTYPE html><html><body>Sign in</body></html>")
            .header("content-type", "text/html")
    }

    /// The file, or the part of it that was asked for.
    pub fn ranged(file: &[u8], asked: &Asked) -> Self {
        let Some(range) = asked.headers.get("range") else {
            return Self::ok(file);
        };
        let start: usize = range["bytes=".len()..range.len() - 1].parse().unwrap();
        let sent = format!("bytes {start}-{}/{}", file.len() - 1, file.len());
        Self::ok(&file[start..])
            .status(206)
            .header("content-range", &sent)
    }

    pub fn status(self, status: u16) -> Self {
        Self { status, ..self }
    }

    pub fn header(mut self, name: &'static str, value: &str) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    pub fn manner(self, manner: Manner) -> Self {
        Self { manner, ..self }
    }

    fn head(&self) -> String {
        let mut head = format!("HTTP/1.1 {} Test\r\nconnection: close\r\n", self.status);
        if !matches!(self.manner, Manner::Endless) {
            head += &format!("content-length: {}\r\n", self.body.len());
        }
        for (name, value) in &self.headers {
            head += &format!("{name}: {value}\r\n");
        }
        head + "\r\n"
    }

    fn send(&self, asked: &Asked, mut stream: &TcpStream) -> io::Result<()> {
        if !matches!(self.manner, Manner::Silent) {
            stream.write_all(self.head().as_bytes())?;
            if asked.method == "HEAD" {
                return Ok(());
            }
        }
        let start = |count: usize| &self.body[..count.min(self.body.len())];
        match self.manner {
            Manner::Whole => return stream.write_all(&self.body),
            Manner::CutOff(count) => return stream.write_all(start(count)),
            Manner::Stall(count) => stream.write_all(start(count))?,
            Manner::Silent => {}
            Manner::Endless => loop {
                stream.write_all(&self.body.repeat(100))?;
            },
        }
        // Until the client gives up.
        io::copy(&mut stream, &mut io::sink()).map(drop)
    }
}

impl Server {
    pub fn start(handler: impl Fn(&Asked) -> Answer + Send + Sync + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = Self {
            origin: format!("http://{}", listener.local_addr().unwrap()),
            log: Arc::default(),
        };
        let log = server.log.clone();
        let handler: Arc<Handler> = Arc::new(handler);
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let log = log.clone();
                let handler = handler.clone();
                std::thread::spawn(move || serve(&stream, &*handler, &log));
            }
        });
        server
    }

    pub fn always(answer: Answer) -> Self {
        Self::start(move |_| answer.clone())
    }

    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.origin)
    }

    pub fn log(&self) -> Vec<Asked> {
        self.log.lock().unwrap().clone()
    }

    pub fn targets(&self) -> Vec<String> {
        self.log().into_iter().map(|asked| asked.target).collect()
    }
}

/// It also plays a proxy, by answering what comes through the tunnel itself.
fn serve(mut stream: &TcpStream, handler: &Handler, log: &Mutex<Vec<Asked>>) -> Option<()> {
    let mut input = BufReader::new(stream);
    loop {
        let asked = read_request(&mut input)?;
        log.lock().unwrap().push(asked.clone());
        if asked.method != "CONNECT" {
            return handler(&asked).send(&asked, stream).ok();
        }
        stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n").ok()?;
    }
}

fn read_request(input: &mut impl BufRead) -> Option<Asked> {
    let mut lines = input.lines().map_while(Result::ok);
    let first = lines.next()?;
    let mut words = first.split(' ');
    let header = |line: String| {
        let (name, value) = line.split_once(": ")?;
        Some((name.to_lowercase(), value.to_owned()))
    };
    Some(Asked {
        method: words.next()?.into(),
        target: words.next()?.into(),
        headers: lines.map_while(header).collect(),
    })
}
