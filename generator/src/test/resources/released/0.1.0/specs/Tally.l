%%
[0-9]+("."[0-9]+)?  return NUMBER(Double.parseDouble(yytext()));
"#"[0-9]+           return COUNT(Long.parseLong(yytext().substring(1)));
\p{L}+              return NAME(yytext());
[+();!]             return yycharat(0);
\s+                 ;
