// A small part of SQL, which SQLite reads.
parser grammar SqlParser;

options { tokenVocab = SqlLexer; }

script : (statement ';')+ EOF ;

statement
  : query                                                                 # Select
  | INSERT INTO NAME VALUES '(' expression (',' expression)* ')'          # Insert
  | UPDATE NAME SET NAME '=' expression (WHERE condition=expression)?     # Update
  | DELETE FROM NAME (WHERE condition=expression)?                        # Delete
  ;

query
  : SELECT DISTINCT? columns+=column (',' columns+=column)* FROM NAME (WHERE expression)?
    (ORDER BY expression (ASC | DESC)?)? (LIMIT INTEGER)?
  ;

column : '*' | expression (AS NAME)? ;

expression
  : literal
  | NAME
  | '(' expression ')'
  | '(' query ')'
  | NAME '(' expression (',' expression)* ')'
  | CASE (WHEN expression THEN expression)+ (ELSE expression)? END
  | '-' expression
  | expression ('*' | '/' | '+' | '-' | '||') expression
  | expression ('=' | '<' | '<>' | LIKE) expression
  | expression IS NOT? NULL
  | NOT expression
  | expression (AND | OR) expression
  ;

literal : INTEGER | TEXT | NULL ;
