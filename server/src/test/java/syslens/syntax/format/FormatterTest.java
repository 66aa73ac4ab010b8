package syslens.syntax.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    private static void check(String text, String expected) {
        assertEquals(expected, Formatter.format(text));
        assertEquals(expected, Formatter.format(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x=a+b*c                   → x = a + b*c
            x  =  a *b ^2             → x = a * b ^ 2
            f ( 1 ,- 2,tol=3 ) ;y=1   → f(1, -2, tol = 3); y = 1
            A=[ 1   -2 ;k+1 , 3 - 4 ] → A = [1 -2; k+1, 3 - 4]
            [a (1) b(1)  a' 'b']      → [a (1) b(1) a' 'b']
            [V,~]=eig(A)              → [V, ~] = eig(A)
            0:n-1                     → 0:n-1
            2 .*A                     → 2 .* A
            param  k=1 in[0,3]        → param k = 1 in [0, 3]
            system p{A=1;B=2}         → system p { A = 1; B = 2 }
            assert  x<1&&~ y          → assert x < 1 && ~y
            """)
    void spacesALine(String text, String expected) {
        check(text, expected + "\n");
    }

    @Test
    void alignsNumbersAtTheirPointsAndOtherEntriesAtTheirStarts() {
        check("""
                system plant {
                A = [0 k+1 1
                -20.5 -damping 100]
                      B = [
                1.25, 2;
                -30, 4
                ]
                    }
                """, """
                system plant {
                  A = [  0     k+1        1
                       -20.5  -damping  100]
                  B = [
                      1.25, 2;
                    -30,    4
                  ]
                }
                """);
    }

    @Test
    void keepsCommentsAndWhatWasAligned() {
        check("""


                  # heading \s
                Phi   = f(1,2,3,4) # one
                R     = 2          # two



                x=1 # three
                y = 1 + ... four
                2
                z = f(1,
                # five
                2)

                """, """
                # heading
                Phi = f(1, 2, 3, 4) # one
                R   = 2             # two

                x = 1 # three
                y = 1 + ... four
                    2
                z = f(1,
                      # five
                      2)
                """);
    }

    @Test
    void keepsTheKindOfLineBreak() {
        check("a=1\r\nb=2", "a = 1\r\nb = 2\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a=2.\u200B*A", "a=1\nb=(", "A=[1,5  2,5]\n", "A=[[1,2],\n[3,4]]\n"})
    void leavesMistakesAndDoubtfulStatementsAsTyped(String text) {
        check(text, text);
    }
}
