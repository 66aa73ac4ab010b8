package syslens.expm.auto;

import syslens.math.ball.Magnitude;
import syslens.math.dense.Matrix;

/** A matrix in which each entry has its own exponent and its own radius. */
interface EntryBall<T extends EntryBall<T>> extends MatrixBall<T> {
    int size();

    /** The precision of each entry. */
    int bits();

    /** An upper bound on the size of an entry, counted row by row. */
    Magnitude magnitude(int at);

    Magnitude radius(int at);

    /** Adds to each radius. */
    T widen(Magnitude[] extra);

    Matrix toMatrix();
}
