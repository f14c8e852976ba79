/* A grammar: café. */
%{
import java.util.List; // header
%}
%define parse.error verbose // why
%token <int> NUMBER "number" /* doc */
%left '+'
%type <int> e
%start e
%%
// rule
e : NUMBER /* in */ | e '+' e[right] { $$ = $1 + $right; /* act */ }
  | '-' e %prec '+' { $$ = -$2; } // end
  ;
%%
// code
static String s = "é";
