//! Prints the result of `boxwood run` as a theory would write it. Only that command's crate has this file.

use std::fmt::Display;
use std::io::Write;
use std::process::ExitCode;

use crate::runtime::{Array, Fun, List, Ref, Value};

/// For recursion through closures, and for comparing and printing deep values. Only what is used of it
/// takes memory. If the system refuses that much, half is tried.
const STACK: usize = 4 << 30;
const LEAST_STACK: usize = 8 << 20;

/// Writes a value. The flag says that it is an argument, and may need parentheses.
pub type Show<T> = fn(&mut Output, &T, bool);

#[derive(Default)]
pub struct Output {
    text: String,
    /// The references and arrays whose contents are being written.
    open: std::collections::HashSet<usize>,
}

/// Computes the value and prints it. A run that fails prints its reason, and has the status 1.
pub fn main<T: 'static>(compute: fn() -> T, show: Show<T>) -> ExitCode {
    std::panic::set_hook(Box::new(|failure| {
        eprintln!(
            "error: {}",
            failure.payload_as_str().unwrap_or("the run fails")
        );
    }));
    let work = move || {
        let mut output = Output::default();
        show(&mut output, &compute(), false);
        output.text
    };
    let sizes = std::iter::successors(Some(STACK), |size| Some(size / 2));
    let mut sizes = sizes.take_while(|&size| size >= LEAST_STACK);
    let thread = sizes.find_map(|size| {
        std::thread::Builder::new()
            .stack_size(size)
            .spawn(work)
            .ok()
    });
    match thread.expect("no thread can be started").join() {
        Ok(text) => {
            // A reader that has closed the pipe wants no more.
            let _ = writeln!(std::io::stdout(), "{text}");
            ExitCode::SUCCESS
        }
        Err(_) => ExitCode::FAILURE,
    }
}

impl Output {
    pub fn word(&mut self, word: impl Display) {
        self.text += &word.to_string();
    }

    pub fn enclosed(&mut self, is_argument: bool, write: impl FnOnce(&mut Self)) {
        self.word(if is_argument { "(" } else { "" });
        write(self);
        self.word(if is_argument { ")" } else { "" });
    }

    pub fn number(&mut self, number: impl Display, is_argument: bool) {
        match number.to_string().strip_prefix('-') {
            Some(digits) => self.enclosed(is_argument, |out| out.word(format_args!("- {digits}"))),
            None => self.word(number),
        }
    }

    pub fn sequence<T>(
        &mut self,
        [open, close]: [&str; 2],
        items: impl Iterator<Item = T>,
        show: impl Fn(&mut Self, T),
    ) {
        self.word(open);
        for (place, item) in items.enumerate() {
            self.word(if place == 0 { "" } else { ", " });
            show(self, item);
        }
        self.word(close);
    }

    pub fn character(&mut self, code: u8, is_argument: bool) {
        let literal = quoted(&[code]).unwrap_or_else(|| format!("0x{code:02X}"));
        self.enclosed(is_argument, |out| out.word(format_args!("CHR {literal}")));
    }

    pub fn string(&mut self, string: &List<u8>) {
        let codes = Vec::from_iter(string.iter().copied());
        match quoted(&codes).filter(|_| !codes.is_empty()) {
            Some(literal) => self.word(literal),
            None => self.sequence(["[", "]"], codes.into_iter(), |out, code| {
                out.character(code, false)
            }),
        }
    }

    pub fn map<K: Value, V: Value>(
        &mut self,
        map: &Fun<K, Option<V>>,
        key: Show<K>,
        value: Show<V>,
    ) {
        match map.entries() {
            None => self.word("_"),
            Some(entries) if entries.is_empty() => self.word("Map.empty"),
            Some(entries) => self.sequence(["[", "]"], entries.iter(), |out, entry| {
                key(out, &entry.0, false);
                out.word(" ↦ ");
                value(out, &entry.1, false);
            }),
        }
    }

    pub fn reference<T: Value>(&mut self, reference: &Ref<T>, is_argument: bool, show: Show<T>) {
        self.contents(reference.address(), is_argument, |out| {
            out.word("ref ");
            show(out, &reference.get(), true);
        });
    }

    pub fn array<T: Value>(&mut self, array: &Array<T>, show: Show<T>) {
        self.contents(array.address(), false, |out| {
            out.sequence(["[", "]"], array.elements(), |out, element| match element {
                Some(value) => show(out, &value, false),
                None => out.word("undefined"),
            });
        });
    }

    /// Writes what is at an address, unless that would go round a cycle.
    fn contents(&mut self, address: usize, is_argument: bool, write: impl FnOnce(&mut Self)) {
        if !self.open.insert(address) {
            return self.word("…");
        }
        self.enclosed(is_argument, write);
        self.open.remove(&address);
    }
}

/// `''text''`, if each character can be written there.
fn quoted(codes: &[u8]) -> Option<String> {
    let spelling = |(place, &code): (usize, &u8)| match code {
        b'\\' => None,
        b'\n' => Some("\\<newline>".to_owned()),
        b'"' => Some("\\\"".to_owned()),
        b'\'' if matches!(codes.get(place + 1), None | Some(b'\'')) => Some("\\'".to_owned()),
        b' '..=b'~' => Some(char::from(code).to_string()),
        _ => None,
    };
    let text: Option<String> = codes.iter().enumerate().map(spelling).collect();
    Some(format!("''{}''", text?))
}
