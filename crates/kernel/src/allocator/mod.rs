//! The process's allocator: tuning it for the binary, and counting it for tests.

mod counting;
mod huge_pages;

pub use counting::Counting;
pub use huge_pages::prefer_huge_pages;
