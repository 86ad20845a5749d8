//! Which constants are printed as symbols.
//!
//! Notation belongs to the hash of a definition, as `notation.txt` lists it, and never to a name alone.
//! No two constants get the notation of one row.

use super::fingerprint::Fingerprint;
use crate::kernel::Name;
use foldhash::HashMap;

const TABLE: &str = include_str!("notation.txt");

/// How a constant and its arguments are laid out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// A symbol in place of the name: `⊤`.
    Word,
    /// `¬ a`.
    Prefix,
    /// `a = b`, with brackets around an operand of the same priority.
    Infix,
    /// `a + b + c`.
    InfixLeft,
    /// `a ⟶ b ⟶ c`.
    InfixRight,
    /// `∀x. a`.
    Binder,
    /// `a # rest`, or `[a, b]` if the list ends in `[]`.
    Cons,
    /// The numeral 0.
    Zero,
    /// Appends a binary digit, the symbol, to a numeral.
    Bit,
    /// Turns a numeral into one of another type. With any other argument, it is a word.
    Cast,
    /// Makes a character of eight bits, lowest first.
    Char,
    /// The dictionary that a symbol means on its type when it shows none.
    Instance,
}

impl Form {
    const ALL: [Form; 12] = [
        Form::Word,
        Form::Prefix,
        Form::Infix,
        Form::InfixLeft,
        Form::InfixRight,
        Form::Binder,
        Form::Cons,
        Form::Zero,
        Form::Bit,
        Form::Cast,
        Form::Char,
        Form::Instance,
    ];

    /// Its name in `notation.txt` and in reports.
    pub(super) fn word(self) -> &'static str {
        match self {
            Form::Word => "word",
            Form::Prefix => "prefix",
            Form::Infix => "infix",
            Form::InfixLeft => "infixl",
            Form::InfixRight => "infixr",
            Form::Binder => "binder",
            Form::Cons => "cons",
            Form::Zero => "zero",
            Form::Bit => "bit",
            Form::Cast => "cast",
            Form::Char => "char",
            Form::Instance => "instance",
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Notation {
    pub(super) form: Form,
    pub(super) symbol: &'static str,
    /// The higher, the more tightly it binds.
    pub(super) priority: u32,
    /// How many dictionaries the constant takes before its operands.
    pub(super) dictionaries: usize,
}

/// Equality is built in, so it has no shape. Its priority is that of the table's other relations.
const EQUALS: Notation = Notation {
    form: Form::Infix,
    symbol: "=",
    priority: 50,
    dictionaries: 0,
};

pub(super) struct Notations {
    /// The rows of the table that no constant has taken, by their hashes in hexadecimal.
    unclaimed: HashMap<&'static str, Notation>,
    of_constants: HashMap<Name, Notation>,
}

impl Notations {
    pub(super) fn new() -> Notations {
        Notations {
            unclaimed: rows().filter_map(parse_row).collect(),
            of_constants: HashMap::from_iter([(Name::EQUALS, EQUALS)]),
        }
    }

    /// Gives a constant the notation of either of its hashes, if no other constant has it.
    pub(super) fn offer(&mut self, constant: Name, fingerprint: Fingerprint) {
        for hash in [fingerprint.shape, fingerprint.lock] {
            if let Some(notation) = self.unclaimed.remove(hash.to_string().as_str()) {
                self.of_constants.insert(constant, notation);
            }
        }
    }

    pub(super) fn of(&self, constant: Name) -> Option<Notation> {
        self.of_constants.get(&constant).copied()
    }
}

fn rows() -> impl Iterator<Item = &'static str> {
    TABLE.lines().filter(|line| !line.starts_with('#'))
}

/// The hash and the notation in a row of the table.
fn parse_row(row: &'static str) -> Option<(&'static str, Notation)> {
    let mut columns = row.split(' ');
    let hash = columns.next()?;
    let _kind_of_hash = columns.next()?;
    let form_word = columns.next()?;
    let form = Form::ALL
        .into_iter()
        .find(|form| form.word() == form_word)?;
    let symbol = columns.next()?;
    let priority = columns.next()?.parse().ok()?;
    let dictionaries = columns.next()?.parse().ok()?;
    let notation = Notation {
        form,
        symbol,
        priority,
        dictionaries,
    };
    Some((hash, notation))
}

#[test]
fn every_row_is_read_and_has_a_hash_of_its_own() {
    assert_eq!(Notations::new().unclaimed.len(), rows().count());
}
