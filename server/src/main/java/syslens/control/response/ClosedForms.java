package syslens.control.response;

import java.util.Optional;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.expm.auto.AutoExponential;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;
import syslens.math.formula.ZTransform;
import syslens.pencil.FormulaPencil;
import syslens.pencil.Pencil;
import syslens.pencil.ResolventMethod;

/** A {@link Motion} as a formula in t, by the inverse of its Laplace or z-transform. */
final class ClosedForms {
    private static final int MOST_DOUBLINGS = 3;
    private static final Formula Z = Formula.symbol(ZTransform.SHIFT);

    private ClosedForms() {}

    /** The residues at many or close poles lose digits, so the precision doubles while the entries have more to give. */
    static Computed<FormulaMatrix> toDigits(Motion motion, Optional<Real> sampleTime, int digits) {
        String method = sampleTime.isEmpty() ? "laplace" : "z-transform";
        Magnitude wanted = Real.of(10).pow(-digits).magnitude();
        for (int round = 0; ; round++) {
            int bits = Precision.bits() << round;
            boolean last =
                    round == MOST_DOUBLINGS || !motion.generator().bound().isAtMost(Magnitude.powerOfTwo(-bits));
            try {
                FormulaMatrix form = Precision.with(bits, () -> of(motion, sampleTime));
                if (form.bound().isAtMost(wanted) || motion.trust() == Trust.ESTIMATED) {
                    return Computed.by(method, form);
                }
                if (last) {
                    return Computed.by(method, form)
                            .withCaveat(
                                    AutoExponential.DIGITS_NOT_PROVEN,
                                    "The coefficients of this formula are known only to within " + form.bound()
                                            + ". Values at times may have more digits.");
                }
            } catch (MathException refusal) {
                if (!arePolesTooClose(refusal)) {
                    throw refusal;
                }
                if (last) {
                    throw new MathException(
                            "no-closed-form",
                            "The poles of this response are too close together for a formula. Ask for values at times instead.");
                }
            }
        }
    }

    /**
     * The formula at the working precision. Enclosures cannot show that two modes are equal, or that one is exact, so
     * beside them whatever moves independently is inverted on its own.
     */
    static FormulaMatrix of(Motion motion, Optional<Real> sampleTime) {
        if (motion.generator().isExact()) {
            return inverted(motion, sampleTime);
        }
        return motion.parts()
                .map(parts -> Stream.of(parts.steady(), parts.rest()))
                .orElseGet(() -> Stream.of(motion))
                .flatMap(Motion::uncoupled)
                .map(summand -> inverted(summand, sampleTime))
                .reduce(
                        FormulaMatrix.zeros(
                                motion.output().rows(), motion.start().columns()),
                        FormulaMatrix::add);
    }

    /** output (sI - generator)^-1 start, in s or z. */
    static FormulaMatrix transform(Motion motion, Optional<Real> sampleTime) {
        FormulaPencil pencil = FormulaPencil.of(Pencil.of(motion.generator()), LinearSystem.variableFor(sampleTime));
        FormulaMatrix none =
                FormulaMatrix.zeros(motion.output().rows(), motion.start().columns());
        return ResolventMethod.auto()
                .transfer(pencil, FormulaMatrix.of(motion.start()), FormulaMatrix.of(motion.output()), none)
                .value();
    }

    /** Whether partial fractions failed because a residue divides by the distance between poles that overlap. */
    static boolean arePolesTooClose(MathException refusal) {
        return refusal.code().equals("division-by-zero");
    }

    private static FormulaMatrix inverted(Motion motion, Optional<Real> sampleTime) {
        if (sampleTime.isEmpty()) {
            return Laplace.inverse(transform(motion, sampleTime)).regular();
        }
        Formula index = Formula.symbol(Laplace.TIME).divide(Formula.of(sampleTime.get()));
        if (isQuicklySampled(motion)) {
            return ZTransform.inverseAboutOne(transformAboutOne(motion, sampleTime), index);
        }
        return ZTransform.inverse(transform(motion, sampleTime).multiply(Z), index)
                .regular();
    }

    /** Whether the poles, delays aside, are on average nearer to 1 than to 0. */
    private static boolean isQuicklySampled(Motion motion) {
        Matrix generator = motion.generator();
        return motion.afterDelay()
                .map(ClosedForms::isQuicklySampled)
                .orElseGet(() -> 2 * LinearAlgebra.trace(generator).re().doubleValue() > generator.rows());
    }

    /** The {@link #transform} at z + 1. Delays are taken out first, so that their poles stay exact. */
    private static FormulaMatrix transformAboutOne(Motion motion, Optional<Real> sampleTime) {
        Optional<Motion> later = motion.afterDelay();
        if (later.isPresent()) {
            return transformAboutOne(later.get(), sampleTime)
                    .add(FormulaMatrix.of(motion.output().multiply(motion.start())))
                    .divide(Z.add(Formula.ONE));
        }
        Matrix change =
                motion.generator().subtract(Matrix.identity(motion.generator().rows()));
        return transform(Motion.free(change, motion.start(), motion.output()), sampleTime);
    }
}
