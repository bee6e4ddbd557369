// JSON, as RFC 8259 has it.
grammar Json;

document : value EOF ;

value : 'null' | 'true' | 'false' | NUMBER | STRING | array | object ;
array : '[' (value (',' value)*)? ']' ;
object : '{' (member (',' member)*)? '}' ;
member : STRING ':' value ;

NUMBER : '-'? ('0' | [1-9] DIGIT*) ('.' DIGIT+)? ([eE] [+\-]? DIGIT+)? ;
STRING : '"' (~["\\\u0000-\u001F] | ESCAPE)* '"' ;
BLANK : [ \t\r\n]+ -> skip ;

fragment DIGIT : [0-9] ;
fragment HEX : [0-9a-fA-F] ;
// Half of a surrogate pair is left out, since parsers may refuse it.
fragment ESCAPE : '\\' (["\\/bfnrt] | 'u' [0-9a-ce-fA-CE-F] HEX HEX HEX) ;
