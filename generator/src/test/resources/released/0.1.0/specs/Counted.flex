package kept;

%%

%public
%class Counted
%int
%line
%column
%char
%state QUIET

%{
public static void main(String[] arguments) throws java.io.IOException {
    Counted scanner = new Counted(new java.io.StringReader("one two\r\n  three;x\u2028four"));
    while (scanner.yylex() != YYEOF) {
        System.out.println(scanner.yytext() + " " + scanner.yyline + ":" + scanner.yycolumn + ":" + scanner.yychar);
    }
    scanner.yyclose();
    scanner.yyreset(new java.io.StringReader("again"));
    System.out.println(scanner.yylex());
}
%}

%%

<YYINITIAL> {
  ^ [a-z]+  { return 1; }
  [a-z]+    { return zzEndRead > 0 ? 2 : 3; }
  ";"       { yybegin(QUIET); }
  [^]       { }
}
<QUIET> [0-9]* { yybegin(YYINITIAL); }
