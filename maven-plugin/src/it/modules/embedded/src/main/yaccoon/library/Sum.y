%token <int> NUMBER
%%
sum : NUMBER | sum NUMBER ;
