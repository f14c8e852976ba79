%token <ival> DIGIT
%%
s : DIGIT { result = $1; } ;
%%
private int result;
private String text;

int yylex() {
    yylval = new ParserVal(text.length());
    int token = text.isEmpty() ? 0 : DIGIT;
    text = "";
    return token;
}

void yyerror(String message) {}

public static String test(String text) {
    Parser parser = new Parser();
    parser.text = text;
    parser.yyparse();
    return "" + parser.result;
}
