// The core of SMT-LIB 2 scripts.
grammar SmtLib;

script : command* EOF ;

command
  : '(' 'declare-const' SYMBOL sort ')'
  | '(' 'assert' term ')'
  | '(' 'check-sat' ')'
  ;

sort : SYMBOL | '(' SYMBOL sort+ ')' ;

term
  : NUMERAL
  | SYMBOL
  | '(' SYMBOL term+ ')'
  | '(' 'let' '(' ('(' SYMBOL term ')')+ ')' term ')'
  | '(' ('forall' | 'exists') '(' ('(' SYMBOL sort ')')+ ')' term ')'
  ;

NUMERAL : '0' | [1-9] [0-9]* ;
SYMBOL : LETTER (LETTER | [0-9])* ;
COMMENT : ';' ~[\r\n]* -> skip ;
BLANK : [ \t\r\n]+ -> skip ;

fragment LETTER : [a-zA-Z+\-*/=<>_.!?] ;
