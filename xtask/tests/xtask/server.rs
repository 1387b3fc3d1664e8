//! A server that a test has started, and that ends with it.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::process::Child;
use std::thread;
use std::time::Duration;

/// Its process and its address.
pub struct Server(pub Child, pub String);

impl Drop for Server {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

impl Server {
    pub fn get(&self, path: &str) -> String {
        let mut stream = TcpStream::connect(&self.1).unwrap();
        write!(stream, "GET {path} HTTP/1.0\r\n\r\n").unwrap();
        let mut reply = String::new();
        stream.read_to_string(&mut reply).unwrap();
        reply
    }

    #[track_caller]
    pub fn soon_has(&self, path: &str, words: &str) {
        let found = (0..1200).any(|_| {
            thread::sleep(Duration::from_millis(100));
            TcpStream::connect(&self.1).is_ok()
                && self.get(path).contains(words)
        });
        assert!(found, "no `{words}` in {}", self.get(path));
    }
}
