//! Which constants are printed as symbols.
//!
//! Notation belongs to the shape of a definition, as `notation.txt` lists it, and never to a name. No
//! two constants get the notation of one shape.

use crate::kernel::Name;
use boxwood_cert_format::Hash;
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
}

impl Form {
    const ALL: [Form; 9] = [
        Form::Word,
        Form::Prefix,
        Form::Infix,
        Form::InfixLeft,
        Form::InfixRight,
        Form::Binder,
        Form::Cons,
        Form::Zero,
        Form::Bit,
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
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Notation {
    pub(super) form: Form,
    pub(super) symbol: &'static str,
    /// The higher, the more tightly it binds.
    pub(super) priority: u32,
}

/// Equality is built in, so it has no shape. Its priority is that of the table's other relations.
const EQUALS: Notation = Notation {
    form: Form::Infix,
    symbol: "=",
    priority: 50,
};

pub(super) struct Notations {
    /// The rows of the table that no constant has taken, by their shapes in hexadecimal.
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

    /// Gives a constant the notation of its shape, if there is one and no other constant has it.
    pub(super) fn offer(&mut self, constant: Name, shape: Hash) {
        if let Some(notation) = self.unclaimed.remove(shape.to_string().as_str()) {
            self.of_constants.insert(constant, notation);
        }
    }

    pub(super) fn of(&self, constant: Name) -> Option<Notation> {
        self.of_constants.get(&constant).copied()
    }
}

fn rows() -> impl Iterator<Item = &'static str> {
    TABLE.lines().filter(|line| !line.starts_with('#'))
}

/// The shape and the notation in a row of the table.
fn parse_row(row: &'static str) -> Option<(&'static str, Notation)> {
    let mut columns = row.split(' ');
    let shape = columns.next()?;
    let form_word = columns.next()?;
    let form = Form::ALL
        .into_iter()
        .find(|form| form.word() == form_word)?;
    let symbol = columns.next()?;
    let priority = columns.next()?.parse().ok()?;
    let notation = Notation {
        form,
        symbol,
        priority,
    };
    Some((shape, notation))
}

#[test]
fn every_row_is_read_and_has_a_shape_of_its_own() {
    assert_eq!(Notations::new().unclaimed.len(), rows().count());
}
