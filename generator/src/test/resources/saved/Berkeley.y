/* A grammar: café. */
%{
import java.util.List; // header
%}
%token <ival> NUMBER
%left '+'
%type <ival> e
%%
e : NUMBER | e '+' e { $$ = $1 + $3; /* act */ }
  ;
%%
int yylex() { return 0; } // code
void yyerror(String s) {}
