%define api.value.type {long}
%define parse.error verbose
%locations

%token NUMBER "number"
%left '+' '-'
%left '*'

%%

lines: %empty | lines sum '\n' { report(@2, $2); } | lines error '\n' ;

sum: NUMBER
   | sum[left] '+' sum[right] { $$ = $left + $right; }
   | sum '-' sum { $$ = $1 - $3; }
   | sum '*' sum { $$ = $1 * $3; }
   | '[' sum ']' { $$ = memory[$2]; /* brackets are the skeletons' quotes: ]] */ }
   ;
