package syslens.math.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import syslens.math.Budget;
import syslens.math.MathException;

/**
 * The function {@code exp(rate*t) * prod(base^(c*t)) * cos(frequency*t)}, or the same with a sine. Every signal with a
 * rational transform is a sum of polynomials in {@code t} times such waves.
 *
 * @param powers the {@code c} of each base
 */
record Wave(Formula rate, Map<Formula, Formula> powers, Formula frequency) {
    private static final String TIME = Laplace.TIME;

    /** Two things that go with the cosine and the sine of a wave. */
    record Pair(Formula cosine, Formula sine) {
        Pair add(Pair other) {
            return new Pair(cosine.add(other.cosine), sine.add(other.sine));
        }
    }

    /** The argument {@code offset + slope*t} of a function. */
    private record Line(Formula offset, Formula slope) {
        static Line of(Formula argument, Formula whole) {
            List<Formula> coefficients = argument.isPolynomialIn(TIME) ? argument.coefficients(TIME) : List.of();
            if (coefficients.size() > 2 || (coefficients.isEmpty() && !argument.isZero())) {
                throw unsupported(whole);
            }
            return new Line(
                    coefficients.isEmpty() ? Formula.ZERO : coefficients.get(0),
                    coefficients.size() == 2 ? coefficients.get(1) : Formula.ZERO);
        }
    }

    /** The waves of a signal, each with the polynomials in {@code t} that multiply its cosine and its sine. */
    static Map<Wave, Pair> in(Formula signal) {
        Quotient quotient =
                Simplification.linearised(signal.withoutSampledError()).quotient();
        Formula denominator = Formula.of(quotient.denominator());
        if (denominator.dependsOn(TIME)) {
            throw unsupported(signal);
        }
        Map<Wave, Pair> waves = new LinkedHashMap<>();
        quotient.numerator()
                .terms()
                .forEach((product, coefficient) ->
                        gather(product, Formula.of(coefficient).divide(denominator), waves));
        return waves;
    }

    private static void gather(Product product, Formula coefficient, Map<Wave, Pair> waves) {
        Formula whole = product.formula();
        Line exponent = Line.of(product.exponent(), whole);
        Formula amplitude = product.withoutExponential()
                .keeping(atom -> !variesInside(atom))
                .formula()
                .multiply(coefficient)
                .multiply(exponent.offset.exp());
        Map<Formula, Formula> powers = new LinkedHashMap<>();
        Formula frequency = Formula.ZERO;
        Pair phase = new Pair(Formula.ONE, Formula.ZERO);
        for (Atom atom : product.keeping(Wave::variesInside).powers().keySet()) {
            if (atom instanceof Atom.Power power && !power.base().dependsOn(TIME)) {
                Line line = Line.of(
                        power.exponent().multiply(Formula.of(product.powers().getOrDefault(atom, 1))), whole);
                powers.merge(power.base(), line.slope, Formula::add);
                amplitude = amplitude.multiply(power.base().pow(line.offset));
            } else if (atom instanceof Atom.Call call && call.isCircular()) {
                Line angle = Line.of(call.argument(), whole);
                Formula cosine = angle.offset.cos();
                Formula sine = angle.offset.sin();
                frequency = angle.slope;
                phase = call.function() == FormulaFunction.COS
                        ? new Pair(cosine, sine.negate())
                        : new Pair(sine, cosine);
            } else {
                throw unsupported(whole);
            }
        }
        waves.merge(
                new Wave(exponent.slope, powers, frequency),
                new Pair(amplitude.multiply(phase.cosine), amplitude.multiply(phase.sine)),
                Pair::add);
    }

    private static boolean variesInside(Atom atom) {
        return atom.arguments().stream().anyMatch(argument -> argument.dependsOn(TIME));
    }

    private static MathException unsupported(Formula part) {
        return new MathException(
                "no-closed-form",
                part + " has no rational transform. Use sums and products of powers of t, and of exp, sin and cos of"
                        + " a*t + b.");
    }

    /**
     * The transform of polynomials in {@code t} times the cosine and the sine of one wave.
     *
     * @param numerators over {@code denominator}, the transforms of the cosine and the sine alone
     * @param timeFactor multiplying a signal by {@code t} differentiates its transform and multiplies it by this
     */
    static Formula transform(
            Pair polynomials, Pair numerators, Formula denominator, String symbol, Formula timeFactor) {
        List<Formula> cosines = polynomials.cosine.coefficients(TIME);
        List<Formula> sines = polynomials.sine.coefficients(TIME);
        int count = Math.max(cosines.size(), sines.size());
        Formula slope = denominator.derivative(symbol);
        Formula sum = Formula.ZERO;
        Pair tops = numerators;
        for (int power = 0; power < count; power++) {
            Budget.check();
            sum = sum.multiply(denominator)
                    .add(power < cosines.size() ? cosines.get(power).multiply(tops.cosine) : Formula.ZERO)
                    .add(power < sines.size() ? sines.get(power).multiply(tops.sine) : Formula.ZERO);
            Formula growth = slope.multiply(Formula.of(power + 1));
            tops = new Pair(
                    derivedTop(tops.cosine, denominator, growth, symbol).multiply(timeFactor),
                    derivedTop(tops.sine, denominator, growth, symbol).multiply(timeFactor));
        }
        return sum.divide(denominator.pow(count));
    }

    /** The derivative of {@code N/D^m} is {@code (N'D - m D'N)/D^(m+1)}; {@code growth} is {@code m D'}. */
    private static Formula derivedTop(Formula top, Formula denominator, Formula growth, String symbol) {
        return top.derivative(symbol).multiply(denominator).subtract(top.multiply(growth));
    }
}
