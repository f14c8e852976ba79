/* Typed values, locations, recovery with the error token, lookahead correction, pushing and tracing. */
%{
package kept;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
%}

%define api.push-pull both
%define parse.lac full
%define parse.trace
%define parse.max-depth 20
%token <double> NUMBER
%token <long> COUNT
%token <String> NAME
%type <double> lines sum
%type <Object> label
%left '+'

%%

lines
    : %empty
    | lines label sum ';'   { $$ = $1 + $sum; System.out.println($<String>label + " " + @sum + " " + $sum); }
    | lines error ';'       { yyerrok; @$ = @1; }
    ;

label : NAME ;

sum
    : NUMBER
    | COUNT                 { $$ = $1; if ($1 == 0) { yyerror(@1, "a count of none"); YYERROR; } }
    | sum '+' sum           { $$ = $1 + $3; }
    | '(' sum ')'           { $$ = $2; }
    | '!'                   { yyerror("no shouting"); }
    ;

%%

public static void main(String[] arguments) throws IOException {
    Path file = Files.write(Files.createTempFile("tally", ".txt"), "\uFEFFcaf\u00e9 1.5 + #2;".getBytes(StandardCharsets.UTF_8));
    System.out.println(parse(file));
    Files.delete(file);
    for (String text : new String[] {"a 1 +;\nb (2 ? + 3); c #0; d !;", "e ((((((((((((((((((((((((1"}) {
        try {
            parse(text);
        } catch (SyntaxException e) {
            System.out.print(e.render());
        }
    }
    TallyParser pushed = new TallyParser();
    pushed.yydebug = true;
    pushed.push_parse(NAME, "f");
    pushed.push_parse(COUNT, 7L);
    pushed.push_parse(NUMBER, 0.5);
    pushed.push_parse(';', null);
    System.out.println(pushed.push_parse(0, null) + " " + pushed.errors().get(0).expected());
}
