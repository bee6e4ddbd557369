// Text with {{ expressions }} in it. Its lexer has modes, and spaces count outside the braces.
parser grammar TemplateParser;

options { tokenVocab = TemplateLexer; }

template : part* EOF ;
part : TEXT | OPEN expression CLOSE | OPEN IF expression CLOSE part* OPEN END CLOSE ;
expression : term (PIPE NAME)* ;
term : NAME (DOT NAME)* | STRING ;
