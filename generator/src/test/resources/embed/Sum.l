%%
[0-9]+  { return NUMBER(Integer.parseInt(yytext())); }
"+"     { return '+'; }
" "     ;
