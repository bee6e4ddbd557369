// A small part of Python, with blocks by indentation. No rule makes INDENT and DEDENT.
grammar Blocks;

tokens { INDENT, DEDENT }

program : statement+ EOF ;

statement
    : NAME '=' expression NEWLINE
    | 'pass' NEWLINE
    | 'if' expression block ('else' block)?
    | 'while' expression block
    ;

block : ':' NEWLINE INDENT statement+ DEDENT ;

expression
    : expression '*' expression
    | expression '+' expression
    | '[' (expression (',' expression)*)? ']'
    | NAME
    | NUMBER
    ;

NAME : [a-z] [a-z0-9]* ;
NUMBER : '0' | [1-9] [0-9]* ;
NEWLINE : '\r'? '\n' [ \t]* ;
COMMENT : '#' ~[\r\n]* -> skip ;
SPACE : [ \t]+ -> skip ;
