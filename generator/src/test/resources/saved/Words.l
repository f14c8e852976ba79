/* A scanner: café. */
%{
import java.util.List; // header
%}
%option class="Words" caseless /* opt */
%class Words // name
%x STRING OTHER /* states */
%p 2000 /* size */
DIGIT [0-9]
WORD [a-z]+ /* def */
%% /* mark */
    /* first */
{DIGIT}+ { return 1; /* act */ }
"if" | /* bar */
"else" return 2; // plain
{WORD} BEGIN STRING;
(?x: "#" (?# note ) /* inner */ "!" ) ;
<STRING>{
  /* scope */
  "é" { BEGIN(INITIAL); }
  <<EOF>> { return 0; }
}
%% /* second */
// code
int count;
