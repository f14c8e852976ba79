/* A scanner: café. */
import java.util.List; // header
%% /* mark */
%class Letters // name
%int /* flag */
%state STRING, OTHER /* states */
%{
  int count; // code
%}
Digit = [0-9] /* def */
Word = [a-z]+ | "_" // def
%% // second
/* first */
{Digit}+ /* mid */ { return 1; /* act */ }
"if" | /* bar */
"else" { return 2; } // plain
{Word} { yybegin(STRING); }
<STRING> {
  /* scope */
  "0é" { yybegin(YYINITIAL); }
  <<EOF>> { return 0; }
}
