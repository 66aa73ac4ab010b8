package syslens.math.dense;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.roundedUp;
import static syslens.math.dense.ErrorFree.sumError;

import java.util.Arrays;
import syslens.math.Budget;

/**
 * One Newton step towards the eigenvectors of a nearly diagonal {@code L + F}, in n^2 operations: {@code (I + X)^-1 (L +
 * F)(I + X) = M + H}, with M diagonal and H proven to be of second order between modes that are well apart.
 *
 * <p>Take {@code X_jk = F_jk / (L_k - L_j)} where that is tiny and 0 elsewhere, and {@code M = L + D} with D near the
 * diagonal of F. Then {@code (I + X) H = G + F X - X D}, where {@code G = L X - X L + F - D} holds only rounding, radii and
 * the entries of F that were left alone. See Stewart and Sun, Matrix Perturbation Theory, chapter V.
 */
final class Decoupling {
    /** The largest entry of X. Its square is lost in rounding, and the rows and columns of X sum to far below 1/4. */
    private static final double LARGEST_STEP = 0x1p-26;

    /** Differences of eigenvalues between this and its reciprocal can be squared safely. */
    private static final double LEAST_GAP = 0x1p-450;

    /** More than underflow can take from a row sum. */
    private static final double UNDERFLOW = 0x1p-500;

    private final int size;
    private final double[] re;
    private final double[] im;
    private final FloatMatrix stepRe;
    private final FloatMatrix stepIm;
    private final double[] rowSums;
    private final double[] columnSums;

    /** For each row of H, at least its Euclidean length, the sum off its diagonal, and the modulus on it. */
    private final double[] lengths;

    private final double[] offDiagonal;
    private final double[] diagonal;

    Decoupling(Lapack.Eigen centres, ComplexEnclosure remainder) {
        size = remainder.rows();
        re = centres.re().clone();
        im = centres.im().clone();
        stepRe = FloatMatrix.zeros(size, size);
        stepIm = FloatMatrix.zeros(size, size);
        rowSums = new double[size];
        columnSums = new double[size];
        lengths = new double[size];
        offDiagonal = new double[size];
        diagonal = new double[size];
        double farthest = 0;
        for (int j = 0; j < size; j++) {
            Budget.check();
            moveCentre(j, remainder);
            decoupleRow(j, centres, remainder);
            farthest = Math.max(farthest, Math.abs(re[j] - centres.re()[j]) + Math.abs(im[j] - centres.im()[j]));
        }
        addSecondOrder(remainder, farthest);
    }

    /** Sets entry k of M and of G's diagonal. A complex mode stays on its side of the axis. */
    private void moveCentre(int k, ComplexEnclosure f) {
        int place = k * size + k;
        if (im[k] != 0 && !(2 * Math.abs(f.im()[place]) < Math.abs(im[k]))) {
            diagonal[k] = f.magnitude(place);
            return;
        }
        double movedRe = re[k] + f.re()[place];
        double movedIm = im[k] + f.im()[place];
        diagonal[k] = f.radius()[place]
                + Math.abs(sumError(re[k], f.re()[place], movedRe))
                + Math.abs(sumError(im[k], f.im()[place], movedIm));
        re[k] = movedRe;
        im[k] = movedIm;
    }

    /** Sets row j of X, and the sizes of row j of G. */
    private void decoupleRow(int j, Lapack.Eigen centres, ComplexEnclosure f) {
        double squares = diagonal[j] * diagonal[j];
        for (int k = 0; k < size; k++) {
            int place = j * size + k;
            double x = centres.re()[k] - centres.re()[j];
            double y = centres.im()[k] - centres.im()[j];
            double gap = Math.max(Math.abs(x), Math.abs(y));
            double entry = Math.abs(f.re()[place]) + Math.abs(f.im()[place]);
            double left = k == j ? 0 : entry + f.radius()[place];
            if (entry > UNDERFLOW && entry < LARGEST_STEP * gap && gap > LEAST_GAP && gap < 1 / LEAST_GAP) {
                double reciprocal = 1 / (x * x + y * y);
                stepRe.values()[place] = (f.re()[place] * x + f.im()[place] * y) * reciprocal;
                stepIm.values()[place] = (f.im()[place] * x - f.re()[place] * y) * reciprocal;
                double step = Math.abs(stepRe.values()[place]) + Math.abs(stepIm.values()[place]);
                rowSums[j] += step;
                columnSums[k] += step;
                left = 16 * UNIT * entry + f.radius()[place];
            }
            offDiagonal[j] += left;
            squares += left * left;
        }
        lengths[j] = Math.sqrt(squares);
    }

    /** Adds {@code F X - X D} to G, and then what {@code (I + X)^-1} brings in from the other rows. */
    private void addSecondOrder(ComplexEnclosure f, double farthest) {
        double[] extra = new double[size];
        double worst = 0;
        for (int j = 0; j < size; j++) {
            extra[j] = rowSums[j] * farthest + UNDERFLOW;
            for (int k = 0; k < size; k++) {
                extra[j] += f.magnitude(j * size + k) * rowSums[k];
            }
            worst = Math.max(worst, diagonal[j] + offDiagonal[j] + extra[j]);
        }
        for (int j = 0; j < size; j++) {
            double added = extra[j] + 2 * rowSums[j] * worst;
            lengths[j] = roundedUp(lengths[j] + added);
            offDiagonal[j] = roundedUp(offDiagonal[j] + added);
            diagonal[j] = roundedUp(diagonal[j] + added);
        }
    }

    double re(int k) {
        return re[k];
    }

    double im(int k) {
        return im[k];
    }

    /** At least the Euclidean length of each row of H. */
    double[] coupling() {
        return lengths.clone();
    }

    /** Encloses {@code (I + X)^-1 b = b - X b + X^2 (I + X)^-1 b}. */
    ComplexEnclosure inputs(ComplexEnclosure b) {
        return moved(b, -1, stepRe, stepIm, rowSums);
    }

    /** Encloses the transpose of {@code c (I + X)}, given that of c. */
    ComplexEnclosure outputs(ComplexEnclosure c) {
        return moved(c, 1, stepRe.transpose(), stepIm.transpose(), columnSums);
    }

    /** {@code rows + sign X rows}. As X is tiny, its product's errors are bounded by the largest entry of a column. */
    private ComplexEnclosure moved(ComplexEnclosure rows, int sign, FloatMatrix xRe, FloatMatrix xIm, double[] sums) {
        int width = rows.columns();
        FloatMatrix oldRe = new FloatMatrix(size, width, rows.re());
        FloatMatrix oldIm = new FloatMatrix(size, width, rows.im());
        double[] newRe = oldRe.addScaled(sign, xRe.multiply(oldRe).subtract(xIm.multiply(oldIm)))
                .values();
        double[] newIm = oldIm.addScaled(sign, xRe.multiply(oldIm).add(xIm.multiply(oldRe)))
                .values();
        double relative =
                (Kernels.roundings(size) + 4) * UNIT + 2 * Arrays.stream(sums).reduce(0, Math::max);
        double[] doubts = new double[width];
        for (int k = 0; k < newRe.length; k++) {
            doubts[k % width] = Math.max(doubts[k % width], rows.radius()[k] + relative * rows.magnitude(k));
        }
        double[] radius = rows.radius().clone();
        for (int k = 0; k < radius.length; k++) {
            if (sums[k / width] != 0) {
                double rounding = UNIT * (Math.abs(newRe[k]) + Math.abs(newIm[k]));
                radius[k] = roundedUp(radius[k] + rounding + sums[k / width] * doubts[k % width] + Double.MIN_NORMAL);
            }
        }
        return new ComplexEnclosure(size, width, newRe, newIm, radius);
    }

    /** The radius of Gershgorin's disc around entry k of M. */
    double radius(int k) {
        return roundedUp(diagonal[k] + offDiagonal[k]);
    }

    /**
     * For each mode k, at least twice the sum of the other entries in row k and in column k of the matrix of true
     * eigenvectors, when its diagonal is 1; infinite unless disc k stands well alone. If the discs of j and k take up less
     * than half the gap between them, row j of the eigenvalue equation gives {@code |y_jk| <= 2 offDiagonal_j / gap}.
     */
    double[] spills() {
        double[] spills = new double[size];
        for (int k = 0; k < size; k++) {
            double sum = Double.MIN_NORMAL;
            for (int j = 0; j < size; j++) {
                double gap = Math.max(Math.abs(re[j] - re[k]), Math.abs(im[j] - im[k]));
                if (j != k) {
                    boolean apart = gap > 4 * (radius(j) + radius(k));
                    sum += apart ? Math.max(offDiagonal[j], offDiagonal[k]) / gap : Double.POSITIVE_INFINITY;
                }
            }
            spills[k] = roundedUp(4 * sum);
        }
        return spills;
    }
}
