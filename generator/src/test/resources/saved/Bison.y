/* A grammar: café. */
%language "Java"
%define api.parser.class {Calc} // why
%define api.parser.extends { Object /* base */ }
%code imports { import java.util.List; /* header */ }
%token <Integer> NUMBER "number" /* doc */
%left '+'
%type <Integer> e
%%
e : NUMBER | e '+' e { $$ = $1 + $3; /* act */ }
  ;
%% // mark
// code
