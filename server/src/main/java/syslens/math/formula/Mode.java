package syslens.math.formula;

import java.util.List;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/**
 * A pole {@code center}, or a pair of poles {@code center + w} and {@code center - w}. Arithmetic on {@code a + b*w}
 * treats both poles of a pair at once, and never leaves the real numbers.
 *
 * @param spread {@code w} for a real pair, {@code w/i} for a complex one
 * @param square the square of {@code w}
 * @param weight multiplies the residues: 1, as an estimate if the multiplicity is not proven
 */
record Mode(Kind kind, Formula center, Formula spread, Formula square, int multiplicity, Formula weight) {
    Mode(Kind kind, Formula center, Formula spread, Formula square, int multiplicity) {
        this(kind, center, spread, square, multiplicity, Formula.ONE);
    }

    enum Kind {
        SINGLE,
        REAL_PAIR,
        COMPLEX_PAIR
    }

    /** The number {@code plain + root * w}. */
    record Surd(Formula plain, Formula root) {
        static final Surd ZERO = of(Formula.ZERO);
        static final Surd ONE = of(Formula.ONE);

        static Surd of(Formula plain) {
            return new Surd(plain, Formula.ZERO);
        }

        Surd add(Surd other) {
            return new Surd(plain.add(other.plain), root.add(other.root));
        }

        Surd multiply(Formula factor) {
            return new Surd(plain.multiply(factor), root.multiply(factor));
        }
    }

    static Mode single(Formula pole, int multiplicity) {
        return new Mode(Kind.SINGLE, pole, Formula.ZERO, Formula.ZERO, multiplicity);
    }

    /**
     * Poles that enclosures cannot tell apart, taken for one. If they may be at a whole number, as those of integrators
     * are, they are put there.
     */
    static Mode cluster(Scalar pole, int count) {
        Scalar whole = Scalar.of(Rational.of(pole.re().midpoint().round()));
        Scalar center = pole.overlaps(whole) ? whole : pole.withTrust(Trust.ESTIMATED);
        Formula weight = Formula.of(Real.ONE.widen(pole.radius()).withTrust(Trust.ESTIMATED));
        return new Mode(Kind.SINGLE, Formula.of(center), Formula.ZERO, Formula.ZERO, count, weight);
    }

    Mode repeated(int times) {
        return new Mode(kind, center, spread, square, multiplicity * times, weight);
    }

    Mode movedBy(Formula offset) {
        return new Mode(kind, center.add(offset), spread, square, multiplicity, weight);
    }

    Surd pole() {
        return new Surd(center, kind == Kind.SINGLE ? Formula.ZERO : Formula.ONE);
    }

    Surd multiply(Surd left, Surd right) {
        return new Surd(
                left.plain
                        .multiply(right.plain)
                        .add(left.root.multiply(right.root).multiply(square)),
                left.plain.multiply(right.root).add(left.root.multiply(right.plain)));
    }

    Surd reciprocal(Surd value) {
        if (value.root.isZero()) {
            return Surd.of(value.plain.reciprocal());
        }
        Formula norm = value.plain
                .multiply(value.plain)
                .subtract(value.root.multiply(value.root).multiply(square));
        return new Surd(value.plain.divide(norm), value.root.negate().divide(norm));
    }

    /** What a number stands for at each pole of this mode: at {@code center + w}, then at {@code center - w}. */
    List<Formula> values(Surd value) {
        if (kind == Kind.SINGLE) {
            return List.of(value.plain);
        }
        Formula offset = value.root.multiply(kind == Kind.COMPLEX_PAIR ? spread.multiply(Scalar.I) : spread);
        return List.of(value.plain.add(offset), value.plain.subtract(offset));
    }

    /** The sum over a complex pair of {@code value * exp(i*angle)}, which is real. */
    Formula oscillation(Surd value, Formula cosine, Formula sine) {
        return value.plain
                .multiply(cosine)
                .subtract(value.root.multiply(spread).multiply(sine))
                .multiply(Formula.of(2));
    }
}
