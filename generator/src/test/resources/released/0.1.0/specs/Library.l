/* Lex's library, trailing context of each kind, anchors and buffers. */
%{
package kept;
%}

%%
^"#".*              { System.out.println("comment on line " + yylineno); }
she                 { System.out.println("she at " + yyline() + ":" + yycolumn()); REJECT; }
he                  { System.out.println("he"); }
mega-               { yymore(); }
byte                { System.out.println(yytext + " " + yyleng + " " + yycharat(0)); }
"=-"                { yyless(1); System.out.println(yytext); }
"\\"                { unput(Character.toUpperCase(input())); }
"@"                 { yypush_buffer_state("byte"); }
[0-9]+/"px"         { System.out.println("length " + yytext); }
[0-9]+/" "*"em"     { System.out.println("width " + yytext); }
"$"/[0-9]+          { System.out.println("price"); }
<<EOF>>             { yypop_buffer_state(); if (YY_CURRENT_BUFFER == null) yyterminate(); }
%%

private boolean again = true;

boolean yywrap() {
    again = !again;
    return again;
}

public static void main(String[] arguments) {
    new LibraryScanner(new java.io.StringReader("# one\nshe mega-byte =- \\q @ 12px 3  em $4 \uD83D\uDE00\n")).yylex();
}
