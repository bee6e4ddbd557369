lexer grammar TemplateLexer;

OPEN : '{{' -> pushMode(CODE) ;
TEXT : ~[{\r\n]+ ;
BRACE : '{' -> type(TEXT) ;

mode CODE;
CLOSE : '}}' -> popMode ;
IF : 'if' ;
END : 'end' ;
PIPE : '|' ;
DOT : '.' ;
NAME : [a-z]+ ;
QUOTE : '"' -> more, pushMode(QUOTED) ;
BLANK : ' '+ -> skip ;

mode QUOTED;
STRING : '"' -> popMode ;
CHARACTER : ~["\r\n] -> more ;
