package syslens.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.exact.MultiPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** A linear time-invariant system, continuous or discrete, whose entries may hold parameters. */
public sealed interface LinearSystem permits StateSpace, TransferFunction {
    /** The system E x' = A x + B u, y = C x + D u, with x(0-) = x0. See {@link StateSpace} for the shapes. */
    static StateSpace stateSpace(
            FormulaMatrix e,
            FormulaMatrix a,
            FormulaMatrix b,
            FormulaMatrix c,
            FormulaMatrix d,
            FormulaMatrix x0,
            Optional<Real> sampleTime) {
        return new StateSpace(e, a, b, c, d, x0, sampleTime);
    }

    /** Quotients of polynomials in s, or in z if there is a sample time. Nothing is cancelled. */
    static TransferFunction transfer(FormulaMatrix numerators, FormulaMatrix denominators, Optional<Real> sampleTime) {
        return new TransferFunction(numerators, denominators, sampleTime);
    }

    /** The continuous system with this transfer matrix in s; a constant matrix is a static gain. */
    static TransferFunction of(FormulaMatrix transferMatrix) {
        return of(transferMatrix, Optional.empty());
    }

    /** The system with this transfer matrix in s, or in z if there is a sample time. */
    static TransferFunction of(FormulaMatrix transferMatrix, Optional<Real> sampleTime) {
        return transfer(transferMatrix.map(Formula::numerator), transferMatrix.map(Formula::denominator), sampleTime);
    }

    /** The variable of a transfer function with this sample time: s or z. */
    static String variableFor(Optional<Real> sampleTime) {
        return sampleTime.isPresent() ? "z" : "s";
    }

    /** The sample time in seconds, if the system is discrete. */
    Optional<Real> sampleTime();

    int inputs();

    int outputs();

    /** The matrices that define it. */
    List<FormulaMatrix> matrices();

    /** The system with formulas in place of parameters. */
    LinearSystem substitute(Map<String, Formula> values);

    /** A state-space form with every mode of this system; a descriptor one if it is improper. */
    StateSpace realization();

    /** C (sE - A)^-1 B + D, each entry in lowest terms, in {@link #variable()}. */
    FormulaMatrix transferMatrix();

    /** Estimated if the size of {@link #realization()} hangs on an equality that enclosures cannot decide. */
    default Trust orderTrust() {
        return this instanceof TransferFunction transfer && Realization.hasDoubtfulOrder(transfer)
                ? Trust.ESTIMATED
                : Trust.EXACT;
    }

    default boolean isDiscrete() {
        return sampleTime().isPresent();
    }

    /** Whether nothing is stored before time 0. Of x0, only E x0 acts on a response. */
    default boolean startsAtRest() {
        return !(this instanceof StateSpace states)
                || states.x0().isZero()
                || states.e().multiply(states.x0()).isZero();
    }

    default boolean isSingleChannel() {
        return inputs() == 1 && outputs() == 1;
    }

    default String variable() {
        return variableFor(sampleTime());
    }

    /** Its parameters, in order; never its {@link #variable()}. */
    default List<String> symbols() {
        return matrices().stream()
                .flatMap(matrix -> matrix.symbols().stream())
                .filter(symbol -> !symbol.equals(variable()))
                .distinct()
                .sorted(MultiPolynomial.SYMBOL_ORDER)
                .toList();
    }

    default Trust trust() {
        Trust ofTime = sampleTime().map(Real::trust).orElse(Trust.EXACT);
        return matrices().stream().map(FormulaMatrix::trust).reduce(ofTime, Trust::and);
    }

    /** The largest bound of any entry or coefficient. */
    default Magnitude bound() {
        Magnitude ofTime = sampleTime().map(Real::radius).orElse(Magnitude.ZERO);
        return matrices().stream().map(FormulaMatrix::bound).reduce(ofTime, Magnitude::max);
    }

    /** The transfer function with no common factors, and with monic denominators where that needs no parameter. */
    default TransferFunction lowestTerms() {
        return of(transferMatrix(), sampleTime()).monic();
    }

    /** The matrices of {@link #realization()} as numbers; refused if a parameter is left. */
    default NumericSystem numeric() {
        return NumericSystem.of(realization());
    }
}
