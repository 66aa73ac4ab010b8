package syslens.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.large.LargeModel;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;
import syslens.math.dense.Matrix;
import syslens.math.exact.RationalPolynomial;
import syslens.pencil.FiniteSpectrum;
import syslens.pencil.Fragility;
import syslens.pencil.Pencil;

/**
 * The finite poles of a realization, and whether they are all stable.
 *
 * @param values a column, repeated by multiplicity and sorted by real and then imaginary part
 */
public record Poles(Matrix values, Finding stable) {
    /** The poles of a system with no parameters. Refuses a singular pencil. */
    public static Computed<Poles> of(LinearSystem system) {
        if (system instanceof TransferFunction transfer && transfer.isSingleChannel()) {
            return FiniteSpectrum.ofRoots(transfer.denominator(0, 0), 1)
                    .map(spectrum -> judged(spectrum, system.isDiscrete()));
        }
        NumericSystem numbers = system.numeric();
        if (LargeModel.suits(numbers)) {
            return LargeModel.of(numbers).poles();
        }
        Pencil pencil = numbers.pencil();
        Pencil.Form form = pencil.regularForm();
        Computed<Poles> poles = FiniteSpectrum.of(pencil)
                .map(spectrum -> judged(spectrum, system.isDiscrete()))
                .map(found -> new Poles(found.values.withTrust(system.orderTrust()), found.stable));
        List<Caveat> caveats = new ArrayList<>(poles.caveats());
        if (system instanceof StateSpace) {
            Fragility.ofForm(pencil, form)
                    .or(() -> poles.value().nearBoundary(numbers))
                    .ifPresent(caveats::add);
        }
        return new Computed<>(poles.value(), poles.method(), poles.details(), caveats);
    }

    /** Judges stability from enclosures. A pole that may lie on the boundary is taken to. */
    public static Poles ofValues(Matrix values, boolean discrete) {
        List<Real> excesses = IntStream.range(0, values.rows())
                .mapToObj(i -> excess(values.get(i, 0), discrete))
                .toList();
        boolean stable = excesses.stream().allMatch(Real::isNegative);
        boolean decided = stable || excesses.stream().anyMatch(excess -> excess.isAtLeast(Real.ZERO));
        return new Poles(values, new Finding(stable, decided ? values.trust() : Trust.ESTIMATED));
    }

    public List<Scalar> list() {
        return IntStream.range(0, values.rows()).mapToObj(i -> values.get(i, 0)).toList();
    }

    private static Poles judged(FiniteSpectrum spectrum, boolean discrete) {
        Optional<RationalPolynomial> exact = spectrum.polynomial().flatMap(polynomial -> polynomial.exact());
        if (exact.isEmpty()) {
            return ofValues(spectrum.values(), discrete);
        }
        boolean stable = discrete ? Stability.isSchur(exact.get()) : Stability.isHurwitz(exact.get());
        return new Poles(spectrum.values(), new Finding(stable, Trust.EXACT));
    }

    /** Negative inside the stable region, and zero on its boundary. */
    private static Real excess(Scalar pole, boolean discrete) {
        return discrete ? pole.absSquared().subtract(Real.ONE) : pole.re();
    }

    /** The warning for a pole that is off the boundary of stability by no more than rounding. */
    private Optional<Caveat> nearBoundary(NumericSystem system) {
        boolean discrete = system.isDiscrete();
        double radius = Math.pow(2, values.largest().log2());
        boolean suspect = false;
        for (Scalar pole : list()) {
            Real excess = excess(pole, discrete);
            if (excess.containsZero()) {
                continue;
            }
            if (excess.magnitude().isAtMost(pole.magnitude().multiply(Fragility.TOLERANCE))) {
                return Optional.of(
                        Fragility.caveat("A pole is within rounding of the boundary of stability, but not on it."));
            }
            suspect |= !discrete && pole.magnitude().doubleValue() < radius * 1e-7;
        }
        return suspect && Fragility.isBarelyInvertible(system.a())
                ? Optional.of(Fragility.caveat("A pole is within rounding of 0, but not there."))
                : Optional.empty();
    }
}
