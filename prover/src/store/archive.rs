//! A file of records, each found by its section and key without reading the others.
//!
//! No byte is used before its checksum holds. A damaged record reads as absent, and marks the archive.
//!
//! The file is a checksum of the index, the number of records, the index, and the records. The index
//! has a hash of the section and key, and an offset, for each record, in the order of the hashes.

use std::fs::File;
use std::hash::BuildHasher;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use memmap2::Mmap;
use rustc_hash::FxBuildHasher;

type Checksum = [u8; 16];

/// The hash and the offset of a record.
type IndexRow = [u8; 16];

const INDEX_START: usize = size_of::<Checksum>() + size_of::<u64>();

fn checksum(bytes: &[u8]) -> Checksum {
    xxhash_rust::xxh3::xxh3_128(bytes).to_le_bytes()
}

fn hash(section: &str, key: &str) -> u64 {
    FxBuildHasher.hash_one((section, key))
}

fn split_row(row: &IndexRow) -> (u64, usize) {
    let both = u128::from_le_bytes(*row);
    ((both >> 64) as u64, both as u64 as usize)
}

#[derive(Default)]
pub(crate) struct ArchiveWriter {
    /// With offsets into `records`.
    index: Vec<(u64, usize)>,
    records: Vec<u8>,
}

impl ArchiveWriter {
    pub(crate) fn add(&mut self, section: &str, key: &str, contents: &[u8]) {
        let start = self.records.len();
        self.index.push((hash(section, key), start));
        self.records.extend(Checksum::default());
        let body = self.records.len();
        for part in [section.as_bytes(), key.as_bytes(), contents] {
            self.records.extend((part.len() as u32).to_le_bytes());
            self.records.extend(part);
        }
        let sum = checksum(&self.records[body..]);
        self.records[start..body].copy_from_slice(&sum);
    }

    /// The file, in pieces.
    pub(crate) fn finish(mut self) -> [Vec<u8>; 3] {
        self.index.sort_unstable();
        let records_start = INDEX_START + self.index.len() * size_of::<IndexRow>();
        let mut index = (self.index.len() as u64).to_le_bytes().to_vec();
        for (hash, offset) in self.index {
            let row = u128::from(hash) << 64 | (records_start + offset) as u128;
            index.extend(row.to_le_bytes());
        }
        [checksum(&index).to_vec(), index, self.records]
    }
}

pub(crate) struct Archive {
    file: Mmap,
    count: usize,
    damaged: AtomicBool,
}

struct Record<'a> {
    section: &'a [u8],
    key: &'a [u8],
    contents: &'a [u8],
}

impl Archive {
    /// Reads and verifies the index only.
    pub(crate) fn open(path: &Path) -> Option<Self> {
        let file = File::open(path).ok()?;
        // SAFETY: an archive is never written in place. A new one is renamed over it, which leaves
        // this mapping as it is.
        let file = unsafe { Mmap::map(&file) }.ok()?;
        let (sum, rest) = file.split_first_chunk()?;
        let count = usize::try_from(u64::from_le_bytes(*rest.first_chunk()?)).ok()?;
        let length = count.checked_mul(size_of::<IndexRow>())?;
        let index = rest.get(..length.checked_add(size_of::<u64>())?)?;
        if checksum(index) != *sum {
            return None;
        }
        Some(Self {
            file,
            count,
            damaged: AtomicBool::new(false),
        })
    }

    fn index(&self) -> &[IndexRow] {
        &self.file[INDEX_START..].as_chunks().0[..self.count]
    }

    pub(crate) fn get(&self, section: &str, key: &str) -> Option<&[u8]> {
        let (index, wanted) = (self.index(), hash(section, key));
        let first = index.partition_point(|row| split_row(row).0 < wanted);
        let rows = index[first..].iter().map(split_row);
        rows.take_while(|&(hash, _)| hash == wanted)
            .filter_map(|(_, offset)| self.record(offset))
            .find(|record| record.section == section.as_bytes() && record.key == key.as_bytes())
            .map(|record| record.contents)
    }

    /// The keys of a section, in no useful order. This reads the whole file.
    pub(crate) fn keys<'a>(&'a self, section: &'a str) -> impl Iterator<Item = &'a str> {
        (self.index().iter())
            .filter_map(|row| self.record(split_row(row).1))
            .filter(move |record| record.section == section.as_bytes())
            .filter_map(|record| std::str::from_utf8(record.key).ok())
    }

    /// Whether every record's checksum holds.
    pub(crate) fn is_intact(&self) -> bool {
        (self.index().iter()).all(|row| self.record(split_row(row).1).is_some())
    }

    fn record(&self, offset: usize) -> Option<Record<'_>> {
        let record = self.file.get(offset..).and_then(Record::read);
        if record.is_none() {
            self.mark_damaged();
        }
        record
    }

    /// For a record whose checksum holds, and which makes no sense all the same.
    pub(crate) fn mark_damaged(&self) {
        self.damaged.store(true, Ordering::Release);
    }

    /// Whether a lookup has met damage. Nothing that rests on the archive may be used then.
    pub(crate) fn is_damaged(&self) -> bool {
        self.damaged.load(Ordering::Acquire)
    }
}

impl<'a> Record<'a> {
    fn read(bytes: &'a [u8]) -> Option<Self> {
        let (sum, body) = bytes.split_first_chunk()?;
        let mut rest = body;
        let mut next = || {
            let (length, tail) = rest.split_first_chunk()?;
            let (part, tail) = tail.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            rest = tail;
            Some(part)
        };
        let record = Self {
            section: next()?,
            key: next()?,
            contents: next()?,
        };
        (checksum(&body[..body.len() - rest.len()]) == *sum).then_some(record)
    }
}
