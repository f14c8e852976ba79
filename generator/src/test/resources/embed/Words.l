%%
[a-z]+/[0-9]*"!"  { count++; REJECT; }
.                 ;
%%
private int count;

public static String test(String text) {
    WordsScanner scanner = new WordsScanner(text);
    scanner.yylex();
    return "" + scanner.count;
}
