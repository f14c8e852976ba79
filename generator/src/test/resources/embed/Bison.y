%language "Java"
%define api.parser.class {Bison}
%define api.parser.public
%define parse.error verbose
%define parse.trace
%code {
public static String test(String text) throws java.io.IOException {
    return "" + new Bison(new Lexer() {
        private int at;
        public int yylex() { return at < text.length() ? text.charAt(at++) : 0; }
        public Object getLVal() { return null; }
        public void yyerror(String message) {}
    }).parse();
}
}
%%
s : 'a' | s 'a' ;
