package syslens.expm;

import java.util.Random;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;

/** The kinds of matrix on which exponentials go wrong, with exact entries. */
enum HardMatrices {
    STIFF {
        @Override
        RationalMatrix make(Random random, int size) {
            return mixed(
                    random,
                    RationalMatrix.of(
                            size,
                            size,
                            (i, j) ->
                                    i == j ? decimal(random, 6 * i / size).abs().negate() : Rational.ZERO));
        }
    },
    NON_NORMAL {
        @Override
        RationalMatrix make(Random random, int size) {
            return mixed(
                    random,
                    RationalMatrix.of(size, size, (i, j) -> i > j ? Rational.ZERO : decimal(random, i == j ? 0 : 2)));
        }
    },
    OSCILLATORY {
        @Override
        RationalMatrix make(Random random, int size) {
            RationalMatrix any = RationalMatrix.of(size, size, (i, j) -> decimal(random, random.nextInt(5)));
            return mixed(random, any.subtract(any.transpose()));
        }
    },
    BADLY_SCALED {
        @Override
        RationalMatrix make(Random random, int size) {
            int[] units = random.ints(size, -9, 10).toArray();
            return RationalMatrix.of(size, size, (i, j) -> decimal(random, units[i] - units[j]));
        }
    },
    NEARLY_DEFECTIVE {
        @Override
        RationalMatrix make(Random random, int size) {
            Rational eigenvalue = decimal(random, 0);
            return mixed(random, RationalMatrix.of(size, size, (i, j) -> {
                if (i == j) {
                    return eigenvalue.add(Rational.of(i).multiply(Rational.parse("1e-14")));
                }
                return j == i + 1 ? Rational.ONE : Rational.ZERO;
            }));
        }
    },
    TRIANGULAR {
        @Override
        RationalMatrix make(Random random, int size) {
            return RationalMatrix.of(
                    size,
                    size,
                    (i, j) -> i > j
                            ? Rational.ZERO
                            : decimal(random, i == j ? random.nextInt(4) : random.nextInt(25) - 12));
        }
    },
    METZLER {
        @Override
        RationalMatrix make(Random random, int size) {
            return RationalMatrix.of(size, size, (i, j) -> {
                if (i == j) {
                    return decimal(random, random.nextInt(5)).abs().negate();
                }
                return random.nextBoolean()
                        ? Rational.ZERO
                        : decimal(random, -random.nextInt(20)).abs();
            });
        }
    };

    abstract RationalMatrix make(Random random, int size);

    Matrix sample(long seed, int size) {
        return Matrix.of(make(new Random(seed), size));
    }

    /** A number of three digits, not zero, below {@code 4 * 10^exponent} in size. */
    static Rational decimal(Random random, int exponent) {
        Rational digits = Rational.of((1 + random.nextInt(399)) * (random.nextBoolean() ? 1L : -1L), 100);
        return digits.multiply(Rational.of(10).pow(exponent));
    }

    /** The same matrix in a random basis with the determinant 1. */
    static RationalMatrix mixed(Random random, RationalMatrix matrix) {
        int size = matrix.rows();
        RationalMatrix basis = unitTriangular(random, size)
                .multiply(unitTriangular(random, size).transpose());
        return basis.multiply(matrix).multiply(basis.inverse());
    }

    private static RationalMatrix unitTriangular(Random random, int size) {
        return RationalMatrix.of(
                size, size, (i, j) -> Rational.of(i == j ? 1 : i == j + 1 ? random.nextInt(5) - 2 : 0));
    }
}
