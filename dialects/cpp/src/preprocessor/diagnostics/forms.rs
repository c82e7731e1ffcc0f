//! GCC's other forms of a message: `-fdiagnostics-format=json` and `-fdiagnostics-color`.

use macrobox_kernel::message;
use macrobox_kernel::token::RunPosition;
use serde_json::{Value, json};

use crate::config::MessageForm;
use crate::preprocessor::Preprocessor;

impl Preprocessor<'_> {
    /// The start of a message: its place, and `kind`, which is `error`, `note` or the like.
    pub(super) fn lead(&self, position: RunPosition, kind: &str) -> Vec<u8> {
        let colour = match kind {
            _ if self.config.message_form != MessageForm::Coloured => {
                return message!(self.heading(position), kind, ": ");
            }
            "note" => "36",
            "warning" => "35",
            _ => "31",
        };
        message!(
            "\x1b[01m",
            self.heading(position),
            "\x1b[01;",
            colour,
            "m",
            kind,
            ": \x1b[m"
        )
    }

    /// One message as an element of GCC's array.
    pub(super) fn json_message(
        &self,
        position: RunPosition,
        kind: &str,
        text: &[u8],
        children: Vec<Value>,
    ) -> Value {
        let place = self.file_place(position.line);
        let caret = (place.line != 0).then(|| {
            let file = self.run.file_names().name(place.file);
            // As in GCC, -1 is no column.
            let column = if position.column == 0 {
                -1
            } else {
                i64::from(position.column)
            };
            json!({"caret": {
                "file": String::from_utf8_lossy(&file),
                "line": place.line,
                "column": column,
                "byte-column": column,
            }})
        });
        json!({
            "kind": kind,
            "message": String::from_utf8_lossy(text),
            "locations": Vec::from_iter(caret),
            "column-origin": 1,
            "children": children,
        })
    }

    /// GCC prints the array at the end, even if it is empty.
    pub fn print_json_messages(&mut self) {
        if self.config.message_form == MessageForm::Json {
            let array = Value::Array(std::mem::take(&mut self.diagnostics.json));
            self.tell(format!("{array}\n").as_bytes());
        }
    }
}
