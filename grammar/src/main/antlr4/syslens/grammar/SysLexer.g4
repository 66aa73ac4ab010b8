// The tokens of a .sys file. Beside each ASCII spelling stand those that PDF files and word processors put in its place.
lexer grammar SysLexer;

// These depend on their surroundings, and are assigned between the lexer and the parser.
tokens {
    PARAM, SYSTEM, ASSERT, IN, END, // names, where they act as keywords
    NUMBER_ENTRY                    // a signed number that is a whole entry of a matrix
}

SPACE        : [\t\f\u001A\p{Zs}]+ ;
INVISIBLE    : [\p{Cf}]+ ;
NEWLINE      : '\r\n' | [\n\r] ;
COMMENT      : [#%] InLine* ;
CONTINUATION : ('...' | '\u2026') InLine* ;

NUMBER    : Decimal [ijIJ]? ;
NAME      : Name ;
DIRECTIVE : '@' Name ;
TEXT      : '"' (~["\r\n] | '""')* '"'
          | '\'' (~['\r\n] | '\'\'')* '\''
          | [\u201C-\u201E] ~["\u201C\u201D\r\n]* ["\u201C\u201D]
          | [\u2018-\u201A] ~['\u2018\u2019\r\n]* ['\u2018\u2019]
          ;

OR                  : '||' ;
AND                 : '&&' ;
ELEMENT_OR          : '|' ;
ELEMENT_AND         : '&' ;
EQUAL               : '==' ;
NOT_EQUAL           : '~=' | '!=' | '\u2260' ;
LESS                : '<' ;
LESS_OR_EQUAL       : '<=' | [\u2264\u2A7D] ;
GREATER             : '>' ;
GREATER_OR_EQUAL    : '>=' | [\u2265\u2A7E] ;
PLUS                : '+' ;
MINUS               : Minus ;
MULTIPLY            : Times ;
DIVIDE              : Over ;
LEFT_DIVIDE         : '\\' ;
ELEMENT_MULTIPLY    : '.' Times ;
ELEMENT_DIVIDE      : '.' Over ;
ELEMENT_LEFT_DIVIDE : '.\\' ;
POWER               : Caret ;
ELEMENT_POWER       : '.' Caret ;
TRANSPOSE           : '.' Prime ;
NOT                 : [~!\u223C] ;

ASSIGN        : '=' ;
COLON         : ':' ;
COMMA         : ',' ;
SEMICOLON     : ';' ;
DOT           : '.' ;
OPEN_PAREN    : '(' ;
CLOSE_PAREN   : ')' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE    : '{' ;
CLOSE_BRACE   : '}' ;

// Mistakes. The parser accepts none of them, and each gets its own message.
NUMBER_WITH_NAME : Decimal Name ;
UNCLOSED_TEXT    : ["\u201C-\u201E] ~["\u201C\u201D\r\n]* | ['\u2018-\u201A] ~['\u2018\u2019\r\n]* ;
UNKNOWN          : . ;

fragment InLine  : ~[\r\n] ;
fragment Digits  : [0-9]+ ;
fragment Decimal : (Digits ('.' Digits?)? | '.' Digits) ([eEdD] ('+' | Minus)? Digits)? ;
fragment Name    : NameStart (NameStart | [0-9\p{Mn}\p{Mc}\u2080-\u2089\u3005\u30FC])* ;
fragment NameStart : [_\p{Lu}\p{Ll}\p{Lt}\p{Lo}\u1D62-\u1D6A\u2090-\u209C] ;
fragment Minus   : [\-\u2010-\u2014\u2212\uFE63\uFF0D] ;
fragment Times   : [*\u00B7\u00D7\u2217\u2219\u22C5] ;
fragment Over    : [/\u00F7\u2044\u2215] ;
fragment Caret   : [^\u02C6] | '**' ;
fragment Prime   : ['\u00B4\u2019\u2032] ;

// Entered for one token when a quote touches an operand: it is then a transpose, and opens no text.
mode AFTER_OPERAND;

CONJUGATE_TRANSPOSE : Prime ;
