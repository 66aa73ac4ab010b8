package syslens.render.digits;

import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.formula.Term;

/** Writes each kind of thing that a matrix can hold. */
public interface EntryWriter<T> {
    T number(Scalar value);

    T infinity(int sign);

    T formula(Term term);

    T truth(Verdict verdict);
}
