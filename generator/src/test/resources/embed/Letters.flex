%%
%public
%class Letters
%int
%line
%column
%{
public static String test(String text) throws java.io.IOException {
    return "" + new Letters(new java.io.StringReader(text)).yylex();
}
%}
%%
[a-z]+  { return yycolumn; }
[^]     {}
