%language "Java"
%define api.package {kept}
%define api.parser.class {Bison}
%define api.parser.public
%define api.value.type {Integer}
%define parse.error detailed
%define parse.lac full

%code {
public static void main(String[] arguments) throws java.io.IOException {
    java.util.PrimitiveIterator.OfInt text = "aa;ab;a;".chars().iterator();
    System.out.println(new Bison(new Lexer() {
        public int yylex() { return text.hasNext() ? text.nextInt() : 0; }
        public Integer getLVal() { return 1; }
        public void yyerror(String message) { System.out.println(message); }
    }).parse());
}
}

%%

lines : %empty | lines run ';' { System.out.println($2); } | lines error ';' ;
run : 'a' | run 'a' { $$ = $1 + $2; } ;
