/* Repair, over a token source that is written by hand. */
%{
package kept;
%}

%define parse.recovery repair

%%

list : '[' items ']' ;
items : 'x' | items ',' 'x' ;

%%

private void yyerror(String message) throws java.io.IOException {
    System.out.println(message);
}

public static void main(String[] arguments) throws java.io.IOException {
    java.util.PrimitiveIterator.OfInt text = "[x x,x,x,x,,x,x,x".chars().iterator();
    System.out.println(new MendedParser(() -> text.hasNext() ? text.nextInt() : 0).yyparse());
}
