%Jpackage kept
%Jclass Berkeley
%token <ival> DIGIT
%type <ival> number

%%

lines : | lines number ';' { System.out.println($2); } | lines error ';' ;
number : DIGIT | number DIGIT { $$ = 10 * $1 + $2; } ;

%%

private final java.util.PrimitiveIterator.OfInt text = "12;;345;".chars().iterator();

int yylex() {
    int c = text.hasNext() ? text.nextInt() : 0;
    yylval = new BerkeleyVal(c - '0');
    return Character.isDigit(c) ? DIGIT : c;
}

void yyerror(String message) {
    System.out.println(message);
}

public static void main(String[] arguments) {
    System.out.println(new Berkeley().yyparse());
}
