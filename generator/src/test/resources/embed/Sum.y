%{
import org.yaccoon.runtime.SyntaxError;
import static org.yaccoon.runtime.Location.UNKNOWN;
%}
%define parse.recovery repair
%define parse.trace
%token <int> NUMBER
%type <int> sum
%%
sum : NUMBER
    | sum '+' NUMBER { $$ = $1 + $3 + (@3.equals(UNKNOWN) ? 1000 : 0); } ;
%%
public static String test(String text) {
    try {
        return parse(text) + " org.yaccoon.runtime.Tables";
    } catch (SyntaxException e) {
        SyntaxError first = e.errors().get(0);
        return e.getClass().getName() + " at column " + first.column();
    }
}
