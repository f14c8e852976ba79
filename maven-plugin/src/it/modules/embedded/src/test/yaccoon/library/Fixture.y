%%
s : 'b' { SumParser.parse("1"); } ;
