%%
[0-9] return NUMBER(yycharat(0) - '0');
