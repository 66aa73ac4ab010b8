package syslens.math.dense;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.netlib.lapack.Dlamch;
import org.netlib.lapack.Dlartg;
import org.netlib.util.doubleW;
import org.netlib.util.intW;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;

/**
 * The safe way into the Java translation of LAPACK. A bad argument makes that code end the whole process, so every
 * matrix passes {@link #columns} first; and it cannot be stopped, so a long call runs on a thread that can be abandoned.
 */
final class LapackCall {
    /** Rows or columns beyond which a decomposition takes minutes and gigabytes. */
    static final int LARGEST_SIDE = 3_000;

    /** Up to this size a call ends within a fraction of a second. */
    private static final int QUICK_SIDE = 250;

    private static final int POLL_MILLISECONDS = 20;

    static {
        // Both routines fill static fields on their first call, which must not happen on two threads at once.
        Dlamch.dlamch("E");
        Dlartg.dlartg(1, 1, new doubleW(0), new doubleW(0), new doubleW(0));
    }

    private LapackCall() {}

    /** A copy in LAPACK's order, column by column, of a matrix that is finite and not too large. */
    static double[] columns(FloatMatrix matrix) {
        Limits.require(Math.min(matrix.rows(), matrix.columns()), LARGEST_SIDE, "The size of this dense decomposition");
        return matrix.requireFinite().transpose().values();
    }

    /** The common size of square matrices. */
    static int side(FloatMatrix... matrices) {
        int size = matrices[0].rows();
        for (FloatMatrix matrix : matrices) {
            if (matrix.rows() != size || matrix.columns() != size) {
                throw new IllegalArgumentException(
                        matrix.rows() + "x" + matrix.columns() + " is not " + size + "x" + size);
            }
        }
        return size;
    }

    static FloatMatrix matrix(int rows, int columns, double[] columnMajor) {
        return new FloatMatrix(rows, columns, Kernels.transpose(columnMajor, columns, rows));
    }

    /** Runs a routine on a problem of this size and returns its status. An empty problem succeeds without a call. */
    static int status(int size, Consumer<intW> routine) {
        Budget.check();
        intW status = new intW(0);
        if (size > QUICK_SIDE) {
            runAbandonably(() -> routine.accept(status));
        } else if (size > 0) {
            routine.accept(status);
        }
        return status.val;
    }

    /** Runs a routine that must succeed. */
    static void run(int size, String goal, Consumer<intW> routine) {
        if (status(size, routine) != 0) {
            throw new MathException("no-convergence", "Floating point could not find " + goal + " of this matrix.");
        }
    }

    private static void runAbandonably(Runnable routine) {
        FutureTask<Boolean> task = new FutureTask<>(routine, true);
        Thread thread = new Thread(task, "lapack");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException stillRunning) {
                Budget.check();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failure) {
                throw new IllegalStateException("LAPACK failed", failure.getCause());
            }
        }
    }
}
