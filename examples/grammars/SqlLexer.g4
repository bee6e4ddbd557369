lexer grammar SqlLexer;

options { caseInsensitive = true; }

AND : 'AND' ;
AS : 'AS' ;
ASC : 'ASC' ;
BY : 'BY' ;
CASE : 'CASE' ;
DELETE : 'DELETE' ;
DESC : 'DESC' ;
DISTINCT : 'DISTINCT' ;
ELSE : 'ELSE' ;
END : 'END' ;
FROM : 'FROM' ;
INSERT : 'INSERT' ;
INTO : 'INTO' ;
IS : 'IS' ;
LIKE : 'LIKE' ;
LIMIT : 'LIMIT' ;
NOT : 'NOT' ;
NULL : 'NULL' ;
OR : 'OR' ;
ORDER : 'ORDER' ;
SELECT : 'SELECT' ;
SET : 'SET' ;
THEN : 'THEN' ;
UPDATE : 'UPDATE' ;
VALUES : 'VALUES' ;
WHEN : 'WHEN' ;
WHERE : 'WHERE' ;

COMMA : ',' ;
SEMICOLON : ';' ;
OPEN : '(' ;
CLOSE : ')' ;
STAR : '*' ;
SLASH : '/' ;
PLUS : '+' ;
MINUS : '-' ;
CONCATENATE : '||' ;
EQUAL : '=' ;
LESS : '<' ;
UNEQUAL : '<>' ;

NAME : [a-z_] [a-z_0-9]* ;
INTEGER : [0-9]+ ;
TEXT : '\'' (~'\'' | '\'\'')* '\'' ;

LINE_COMMENT : '--' ~[\r\n]* -> channel(HIDDEN) ;
BLOCK_COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
BLANK : [ \t\r\n]+ -> skip ;
