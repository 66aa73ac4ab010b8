package syslens.math.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.math.ball.Scalar;
import syslens.testing.Sys;

class LogarithmTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logm([1 1; 0 2])                           | [0 1; 0 1]*log(2)
            logm([3 1 0; 0 3 1; 0 0 3])                | log(3)*eye(3) + [0 1/3 -1/18; 0 0 1/3; 0 0 0]
            logm([cos(3) sin(3); -sin(3) cos(3)])      | [0 3; -3 0]
            logm([1i 0; 0 1e-30])                      | diag([pi/2*1i, -30*log(10)])
            logm([1 0.1; 0 1])                         | [0 0.1; 0 0]
            logm(1e400*[1 1; 0 2])                     | [0 1; 0 1]*log(2) + 400*log(10)*eye(2)
            sqrtm([1 2; 2 4])                          | [1 2; 2 4]/sqrt(5)
            sqrtm([-4 1; 0 9])                         | [2i, 1/(3 + 2i); 0, 3]
            sqrtm([5 4; 4 5])                          | [2 1; 1 2]
            sqrtm(hilb(5)^2)                           | hilb(5)
            """)
    void enclosesClosedForms(String call, String truth) {
        Sys sys = Sys.prove("X = %s\nerror = X - (%s)\nassert abs(error) < 1e-12".formatted(call, truth));
        assertTrue(Shapes.entries(sys.matrix("error")).stream().allMatch(Scalar::containsZero));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[1 2; 3 4]", "[1 2; 2 4]", "-eye(2)"})
    void refusesAnEigenvalueOnTheCut(String matrix) {
        assertEquals(Logarithm.UNDEFINED, Sys.error("logm(" + matrix + ")").code());
    }

    @Test
    void aNilpotentBlockHasNoSquareRoot() {
        assertEquals(Logarithm.UNDEFINED, Sys.error("sqrtm([0 1; 0 0])").code());
    }
}
