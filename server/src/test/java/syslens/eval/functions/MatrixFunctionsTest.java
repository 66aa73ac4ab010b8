package syslens.eval.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Trust;
import syslens.math.dense.Matrix;
import syslens.math.dense.Samples;
import syslens.testing.Sys;

class MatrixFunctionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eye(2, 3)                         | [1 0 0; 0 1 0]
            zeros(size([1 2 3]))              | [0 0 0]
            ones(2)                           | [1 1; 1 1]
            size(zeros(-1, 3))                | [0 3]
            linspace(0, 1, 4)                 | [0 1/3 2/3 1]
            logspace(-1, 2, 4)                | [0.1 1 10 100]
            sparse([1 2 2], [2 1 1], 3, 2, 3) | [0 3 0; 6 0 0]
            blkdiag([1 2], k)                 | [1 2 0; 0 0 k]
            kron([1 k], [1; 2])               | [1 k; 2 2*k]
            kron(eye(2), [1 2])               | [1 2 0 0; 0 0 1 2]
            toeplitz([1 2], [1 3 4])          | [1 3 4; 2 1 3]
            toeplitz([1 2i])                  | [1 2i; -2i 1]
            hankel([1 2], [2 k 4])            | [1 2 k; 2 k 4]
            vander([2 3])                     | [2 1; 3 1]
            compan([2 6 k])                   | [-3 -k/2; 1 0]
            vertcat(1, horzcat(2))            | [1; 2]
            [numel(eye(3)) length([1 2 3])]   | [9 3]
            reshape([1 2 3; 4 5 k], [], 2)    | [1 5; 4 3; 2 k]
            repmat([1 k], 2)                  | [1 k 1 k; 1 k 1 k]
            ctranspose([1 2i])                | [1; -2i]
            flipud(fliplr([1 2; 3 inf]))      | [inf 3; 2 1]
            circshift([1 2 3], -1)            | [2 3 1]
            diag([1 k], -1)                   | [0 0 0; 1 0 0; 0 k 0]
            diag([1 2 3; 4 5 6], 1)           | [2; 6]
            triu([1 2; 3 k]) + tril(ones(2), -1) | [1 2; 1 k]
            sum([1 2; 3 k])                   | [4 k+2]
            sum([1 2; 3 4], 2)                | [3; 7]
            [sum([]) prod([]) sum(eye(3), "all")] | [0 1 3]
            mean([1 2 4])                     | 7/3
            cumsum([1 2 3]) + cumprod([1 2 3]) | [2 5 12]
            dot([1i 2], [1i; 3])              | 7
            cross([1 0 0], [0 1 0])           | [0 0 1]
            max([1 5; 7 2])                   | [7 5]
            min([1 5; 7 2], [], 2)            | [1; 2]
            min([1 inf], 3)                   | [1 3]
            max([3 -4i])                      | -4i
            sort([3 -inf 2], "descend")       | [3 2 -inf]
            sort([1i -1i 0.5])                | [0.5 -1i 1i]
            [nnz([0 1 2]) find([0 0 4])]      | [2 3]
            inv([1 k; 0 2])                   | [1 -k/2; 0 0.5]
            det([1 k; 3 4])                   | 4 - 3*k
            adjugate([1 2; 2 4])              | [4 -2; -2 1]
            [trace([1 2; 3 k]) rank([1 k; 2 2*k])] | [k+1 1]
            rank([1 0; 0 1e-9], 1e-6)         | 1
            null([3 4])                       | [-0.8; 0.6]
            null([1 2; 2 4], "r")             | [-2; 1]
            orth([3 6; 4 8])                  | [0.6; 0.8]
            rref([1 2 3; 4 5 6])              | [1 0 -1; 0 1 2]
            pinv([1 1])                       | [0.5; 0.5]
            [norm([3 4]) norm([3 4], 1) norm([3 4], inf)] | [5 7 4]
            [norm([1 2; 2 4], "fro") norm([1 2; 3 4], 1)] | [5 6]
            [cond([2 0; 0 -8]) cond([1 2; 3 4], 1) cond(ones(2))] | [4 21 inf]
            eig([0 1; -2 -3])                 | [-2; -1]
            eig([1 2; 3 4], [1 0; 0 0])       | [-0.5; inf]
            svd([0 2; -3 0])                  | [3; 2]
            chol([4 2; 2 5])                  | [2 1; 0 2]
            jordan([5 4 2 1; 0 1 -1 -1; -1 -1 3 0; 1 1 -1 2]) | [1 0 0 0; 0 2 0 0; 0 0 4 1; 0 0 0 4]
            jordan([0 0 0; 0 0 0; 1 1 0])     | [0 1 0; 0 0 0; 0 0 0]
            jordan(compan([1 0 2 0 1]))       | [-1i 1 0 0; 0 -1i 0 0; 0 0 1i 1; 0 0 0 1i]
            balance([1 64; 1/64 1])           | [1 1; 1 1]
            schur([1 2; 0 3]) + hess([1 2; 3 4]) | [2 4; 3 7]
            [rcond([1 2; 3 4]) rcond(ones(2))] | [1/21 0]
            condeig([1 3; 0 5])               | [1.25; 1.25]
            vecnorm([3 1; 4 0])               | [5 1]
            vecnorm([3 -1; 4 0], 1, 2)        | [4; 4]
            polyvalm([1 0 k], [0 1; 2 0])     | [k+2 0; 0 k+2]
            spdiags([1 4; 2 5; 3 6], [-1 1], 3, 3) | [0 5 0; 1 0 6; 0 2 0]
            spdiags([1 4; 2 5], [-1 1], 2, 3) | [0 4 0; 2 0 5]
            [median([3 1 2 10]) rms([1 7]) var([2 4 6]) std([1 5], 1) var(3)] | [2.5 5 4 2 0]
            var([1 3; 2 8], [], 2)            | [2; 18]
            polyfit([0 1 2 3], [0 1 1 3], 1)  | [0.9 -0.1]
            qr([3 1; 4 2])                    | [5 2.2; 0 0.4]
            """)
    void givesMatlabsAnswerExactly(String call, String expected) {
        Sys sys = Sys.prove("param k = 1\nresult = " + call + "\nassert isequal(result, " + expected + ")");
        assertEquals(Trust.EXACT, sys.result("result").trust());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[m, n] = size(ones(2, 3))\nassert m == 2 && n == 3",
                "[value, index] = max([1 7 7 2])\nassert value == 7 && index == 2",
                "[sorted, order] = sort([3 1 2])\nassert isequal(order, [2 3 1])",
                "[V, D] = eig([1 2; 3 4])\nassert norm([1 2; 3 4]*V - V*D, 1) < 1e-40",
                "[U, S, V] = svd([1 2 3; 4 5 6])\nassert norm(U*S*V' - [1 2 3; 4 5 6], 1) < 1e-40",
                "[L, U, P] = lu([1 2; 3 4])\nassert isequal(L, [1 0; 1/3 1]) && isequal(P*[1 2; 3 4], L*U)",
                "[Q, R] = qr([1 2; 2 4; 2 4])\nassert norm(Q*R - [1 2; 2 4; 2 4], 1) + norm(Q'*Q - eye(3), 1) < 1e-40",
                "assert abs(cond(hilb(12)) / 1.7132289e16 - 1) < 1e-7",
                "assert abs(norm([1 2], 3)^3 - 9) < 1e-40",
                "assert abs(logspace(0, 1, 3)*[0; 1; 0] - sqrt(10)) < 1e-40",
                "assert ~isequal([1 2], [1 3]) && ~isequal([1 2], [1; 2]) && ~issymmetric([1 2; 3 4]) && ~isreal(1i)",
                "K = toeplitz([2 -1 zeros(1, 4998)])\nassert issparse(K) && nnz(kron(K, eye(2))) == 29996 && norm(K, 1) == 4",
                "assert isequal(inv(2*eye(5000)), eye(5000)/2) && rank(eye(5000)) == 5000 && det(eye(5000)) == 1"
            })
    void proves(String text) {
        Sys.prove(text);
    }

    @Test
    void largeFactorsMultiplyBackWithinTheirEstimates() {
        Sys sys = Sys.run("""
                K = toeplitz([4 -1 0.5 zeros(1, 127)])
                R = chol(K)
                [L, U] = lu(K)
                [Q, T] = qr(K)
                residuals = [R'*R - K, L*U - K, Q*T - K]
                """);
        assertEquals(Trust.ESTIMATED, sys.result("residuals").trust());
        Samples.assertEncloses(Matrix.zeros(130, 390), sys.matrix("residuals"), 1e-10);
    }

    @Test
    void anOrderThatEnclosuresCannotTellIsNotClaimed() {
        Sys sys = Sys.run("[value, index] = max([sqrt(2)^2, 2])");
        Sys.assertEncloses("2", sys.real("value"), 1e-50);
        assertEquals(Trust.ESTIMATED, sys.result("index").trust());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eye(1e9)               | too-large
            ones(1e5)              | too-large
            repmat(1:1000, 1e6, 1e6) | too-large
            kron(ones(1000), ones(1000)) | too-large
            linspace(0, 1, 1e15)   | too-large
            zeros(1.5)             | not-integer
            reshape(1:6, 4, 2)     | shape-mismatch
            reshape(1:6, 4, [])    | shape-mismatch
            dot([1 2], [1 2 3])    | shape-mismatch
            max([1 2], [1 2 3])    | shape-mismatch
            inv([1 2; 2 4])        | singular-matrix
            det([1 2 3])           | not-square
            chol([1 2; 2 1])       | not-positive-definite
            chol([4 1; 2 5])       | not-symmetric
            eig(ones(2), ones(2))  | singular-pencil
            norm(eye(2), 3)        | out-of-range
            mean([])               | division-by-zero
            """)
    void refuses(String call, String code) {
        assertEquals(code, Sys.error(call).code());
    }

    @Test
    void changesOfBasisMultiplyBack() {
        Sys.prove("""
                Q = eye(6) + ones(6, 1)*[1 -1 1 -1 1 -1]
                J0 = blkdiag([2 1 0; 0 2 1; 0 0 2], [2 1; 0 2], 2)
                A = Q*J0/Q
                [V, J] = jordan(A)
                assert J == J0 && V*J/V == A
                [W, D] = jordan([0 1; 1 1])
                assert abs(W*D/W - [0 1; 1 1]) < 1e-40
                """);
        Sys sys = Sys.run("""
                A = [1 2 3; -4 5 6; 7 -8 9]
                [U, T] = schur(A)
                [P, H] = hess(A)
                assert norm(U*T*U' - A, 1) < 1e-11 && norm(P*H*P' - A, 1) < 1e-11 && H(3, 1) == 0 && T(3, 1) == 0
                K = jordan(compan([1 0 -4 0 4]))
                assert abs(K - blkdiag([-sqrt(2) 1; 0 -sqrt(2)], [sqrt(2) 1; 0 sqrt(2)])) < 1e-30
                """);
        assertEquals(List.of("assertion-not-proven", "assertion-not-proven"), sys.codes());
    }
}
