//! pp's constructs: every keyword and built-in on a large value, and what can pile up.

use crate::{Dialect, owned};

#[test]
fn stays_within_its_limit() {
    Dialect {
        name: "pp",
        run: macrobox_pp::run,
        options: &["-r0", "-r0 -Spp,fun", "-r0 -Ssh", "-r0 -Scpp -d2"],
        pieces: &["a", "1", "a-z", "a ", "\n", "'", "é", "\x01"],
        doubling,
        constructs: || owned(CONSTRUCTS),
    }
    .check();
}

fn doubling(construct: &str, piece: &str) -> String {
    let construct = construct.replace('¤', "@(x)");
    let round = format!("{construct}@define(x,@x@x)");
    format!(
        "@define(x,@<{piece}>@)@function(id)@*@endfun{}",
        round.repeat(30)
    )
}

const CONSTRUCTS: &[&str] = &[
    "@id(¤,¤,¤,¤,¤,¤,¤,¤)",
    "@id(@id(@id(¤)))",
    "@define(y,¤)@define(z,@y)",
    "@define(¤,1)",
    "@define(y)¤¤¤¤@enddef",
    "@undef(¤)",
    "@?(¤)@+(¤)",
    "@if(¤ == ¤,¤,¤)",
    "@for(i,¤,¤)@i@endfor",
    "@splitfor(i,¤)@endfor",
    "@splitfor(i,¤,¤)@endfor",
    "@splitfor(i,¤,)@endfor",
    "@ifdef(¤)@endif",
    "@sum(¤,¤)",
    "@length(¤)",
    "@substr(1,-1,¤)",
    "@index(¤,¤,-1)",
    "@tr(¤,¤,¤)",
    "@tr(a-z,\u{10000}-\u{10019},¤)",
    "@include(-noerror,¤)",
    "@include(-path,¤)",
    "@include(-string,¤,absent)",
    "@message(¤)",
    "@define(¤,1)@ppGlobals",
    "@function(f)@f(@*,@*)@endfun@f(·)«.»",
    "@function(f)@f()@endfun@f()«.»",
    "@function(f,a)@for(i,@a)@f(@a)@endfor@endfun@f(1)«.»",
    "@define(x,«·»)",
    "@function(f)«@@·»@endfun@f()",
    "@function(f)«@0»@endfun@f()",
    "@function(f«,a§»)@endfun@f()",
    "«@function(f§)@endfun»",
    "«@define(a§,)»@ppGlobals",
    "«@?a§»",
    "@sum(«,»)",
    "@for(i«,»)@endfor",
    "«@sum(»«)»",
    "«@sum(»",
    "«@if(1)»«@endif»",
    "@if(«(»1«)»,a)",
    "@if(«!»1,a)",
    "@if(«1&&»1,a)",
    "@if(0)«@sum(1)»@endif",
    "@<«·»",
    "@«a»",
    "«@include(empty)»",
    "«@include(-path,§)»",
    "@exit(1,«·»)",
];
