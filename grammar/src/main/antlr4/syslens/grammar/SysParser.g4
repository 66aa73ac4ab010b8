// The syntax of a .sys file, which is a sequence of items.
//
// The tokens are split into items first, and each item is parsed by itself, so that a mistake costs one statement.
// Separators are made explicit on the way: inside [ ] and { }, white space between two entries arrives as a COMMA and a
// line break as a SEMICOLON; a line break in a system block also arrives as a SEMICOLON; one inside ( ) is dropped.
parser grammar SysParser;

options {
    tokenVocab = SysLexer;
}

item : (directive | parameter | system | assertion | definition | multipleDefinition | expression) EOF ;

directive          : DIRECTIVE arguments? ;
parameter          : PARAM NAME ASSIGN expression (IN matrix)? ;
system             : SYSTEM NAME OPEN_BRACE definition? ((SEMICOLON | COMMA) definition?)* CLOSE_BRACE ;
assertion          : ASSERT expression ;
definition         : NAME ASSIGN expression ;
multipleDefinition : OPEN_BRACKET targets+=(NAME | NOT) (COMMA targets+=(NAME | NOT))* CLOSE_BRACKET ASSIGN expression ;

// MATLAB's precedence, from the loosest to the tightest. Each level is a loop, so a long sum makes a flat tree.
expression  : conjunction (OR conjunction)* ;
conjunction : elementOr (AND elementOr)* ;
elementOr   : elementAnd (ELEMENT_OR elementAnd)* ;
elementAnd  : comparison (ELEMENT_AND comparison)* ;
comparison  : range ((EQUAL | NOT_EQUAL | LESS | LESS_OR_EQUAL | GREATER | GREATER_OR_EQUAL) range)* ;
range       : sum (COLON sum (COLON sum)?)? ;
sum         : product ((PLUS | MINUS) product)* ;
product     : signed ((MULTIPLY | DIVIDE | LEFT_DIVIDE | ELEMENT_MULTIPLY | ELEMENT_DIVIDE | ELEMENT_LEFT_DIVIDE) signed)* ;
signed      : prefix* power ;

// Powers and transposes share a level: 2^3^2 is (2^3)^2, and A^b' is (A^b)'.
power    : access ((POWER | ELEMENT_POWER) exponent | CONJUGATE_TRANSPOSE | TRANSPOSE)* ;
exponent : prefix* access ;
prefix   : PLUS | MINUS | NOT ;

access  : primary suffix* ;
suffix  : OPEN_PAREN arguments? CLOSE_PAREN | DOT NAME ;
primary : NUMBER | TEXT | NAME | END | group | matrix | list ;

arguments : argument (COMMA argument)* ;
argument  : NAME ASSIGN expression | COLON | expression ;

group  : OPEN_PAREN expression CLOSE_PAREN ;
matrix : OPEN_BRACKET rows CLOSE_BRACKET ;
list   : OPEN_BRACE rows CLOSE_BRACE ;
rows   : row? (SEMICOLON row?)* ;

// NUMBER_ENTRY is an expression too. It spares each number of a large literal the descent through all the levels.
row : (NUMBER_ENTRY | expression) (COMMA (NUMBER_ENTRY | expression))* COMMA? ;
