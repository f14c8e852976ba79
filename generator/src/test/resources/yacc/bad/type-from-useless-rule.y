%token A
%type <int> s
%%
s : A { $$ = $1.length(); } ;
unused : A { System.out.println($<String>1); } ;
