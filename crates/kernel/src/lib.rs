//! What the macrobox dialects share. The kernel knows none of them, keeps no
//! global state, and reaches the outside world only through a [`host::Host`].
//!
//! The modules stand in layers, and each imports only from those before it.
//! `tests/layers.rs` holds them so.
//!
//! | Layer | Modules |
//! | --- | --- |
//! | Bytes and plain data | [`allocator`], [`bytes`], [`expr`], [`limits`], [`mod@message`], [`native`], [`place`], [`refusal`] |
//! | Names and messages | [`symbols`], [`diagnostics`] |
//! | The outside, and open calls | [`host`], [`calls`] |
//! | Reading and watching | [`source`], [`clock`], [`observer`], [`installed`] |
//! | Writing, and the command line | [`output`], [`options`] |
//! | The two backends | [`text`], [`token`] |
//! | A whole run | [`run`] |
//!
//! A dialect starts at [`run::Run`]; `examples/envsubst` is a small whole one.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

pub mod allocator;
pub mod bytes;
pub mod calls;
pub mod clock;
pub mod diagnostics;
pub mod expr;
pub mod host;
pub mod installed;
pub mod limits;
pub mod message;
pub mod native;
pub mod observer;
pub mod options;
pub mod output;
pub mod place;
pub mod refusal;
pub mod run;
pub mod source;
pub mod symbols;
pub mod text;
pub mod token;
