package syslens.eval.builtin;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.TransferFunction;
import syslens.eval.Failure;
import syslens.eval.Parameter;
import syslens.eval.Result;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Relation;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Cancellation;
import syslens.math.formula.Condition;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.Diagnostic;
import syslens.syntax.Edit;
import syslens.syntax.Fix;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression;

/**
 * An evaluated argument or operand. Each reader converts it or fails with an error located at it. The readers that yield
 * numbers put nominal values in place of parameters, and the result then says so; the others keep them.
 */
public final class Operand {
    private final Result result;
    private final Expression expression;
    private final Span span;
    private final Context context;

    public Operand(Result result, Expression expression, Span span, Context context) {
        this.result = result;
        this.expression = expression;
        this.span = span;
        this.context = context;
    }

    public Result result() {
        return result;
    }

    public Value value() {
        return result.value();
    }

    public Expression expression() {
        return expression;
    }

    public Span span() {
        return span;
    }

    /** Another value in the same place, such as an item of a list, to read in the same ways. */
    public Operand withValue(Value other) {
        return new Operand(result.withValue(other), expression, span, context);
    }

    public Failure error(String code, String message) {
        return new Failure(code, message, span);
    }

    /** The error for a value of the wrong kind; {@code wanted} is like "a square matrix". */
    public Failure expected(String wanted) {
        if (value() instanceof NoValue none) {
            return error("no-value", "This quantity does not exist. " + none.reason());
        }
        return error("wrong-type", "Expected " + wanted + ", but this is " + value().describe() + ".");
    }

    /** The fix that transposes it. */
    public Fix transposing() {
        boolean needsParentheses = expression instanceof Expression.Chain || expression instanceof Expression.Range;
        return needsParentheses
                ? new Fix("Transpose it", List.of(Edit.insert(span.start(), "("), Edit.insert(span.end(), ")'")))
                : Fix.insert(
                        expression instanceof Expression.Name name ? "Transpose " + name.text() : "Transpose it",
                        span.end(),
                        "'");
    }

    public boolean isText() {
        return value() instanceof TextValue;
    }

    public boolean isInfinity() {
        return value() instanceof ExtendedValue extended && extended.signs().equals(List.of(1));
    }

    /** Whether it is a system, or a formula in {@code s} or {@code z}. A constant is a matrix. */
    public boolean isSystem() {
        Set<String> variables = variables();
        return value() instanceof SystemValue
                || (value() instanceof FormulaValue && (variables.contains("s") || variables.contains("z")));
    }

    /** Whether it is just this symbol, and that is no parameter: the {@code t} of {@code step(sys, t)}. */
    public boolean isSymbol(String name) {
        return symbol().filter(name::equals).isPresent() && !context.isParameter(name);
    }

    /** The name of the symbol or parameter that it consists of. */
    public Optional<String> symbol() {
        if (!(value() instanceof FormulaValue formula) || !formula.formulas().isScalar()) {
            return Optional.empty();
        }
        Formula entry = formula.formulas().get(0, 0);
        return entry.symbols().stream()
                .filter(name -> entry.equals(Formula.symbol(name)))
                .findFirst();
    }

    /** Its symbols that are not parameters: some of {@code s}, {@code z} and {@code t}. */
    public Set<String> variables() {
        Set<String> symbols = Values.symbols(value());
        symbols.removeIf(context::isParameter);
        return symbols;
    }

    /** The parameters that are still symbols in it, by name. */
    public List<Parameter> parameters() {
        return Values.symbols(value()).stream()
                .flatMap(name -> context.parameter(name).stream())
                .toList();
    }

    /** The parameter that it consists of: the {@code k} of {@code stablerange(sys, k)}. */
    public Parameter parameter() {
        return symbol().flatMap(context::parameter)
                .orElseThrow(() -> expected("a parameter, declared as in 'param k = 1'"));
    }

    /** Refuses it, pointing to where, if the nominal value of this parameter went into it. */
    public Operand keeping(String parameter) {
        if (!result.at().containsKey(parameter)) {
            return this;
        }
        String message = "This no longer depends on " + parameter
                + " as a formula: an operation that needs numbers used its nominal value.";
        throw new Failure(Diagnostic.error("parameter-lost", message, span)
                .withRelated(
                        context.whereLost(expression, parameter),
                        parameter + " is replaced by its nominal value here."));
    }

    /** Refuses it if the nominal value of any parameter went into it. */
    public Operand keepingAll() {
        result.at().keySet().forEach(this::keeping);
        return this;
    }

    /** It with nominal values in place of its parameters, but for those named. */
    public Operand atNominal(String... kept) {
        Map<String, Formula> nominals = new HashMap<>();
        for (String symbol : Values.symbols(value())) {
            if (context.isParameter(symbol) && !List.of(kept).contains(symbol)) {
                nominals.put(symbol, Formula.of(Scalar.of(context.nominal(symbol))));
            }
        }
        return nominals.isEmpty()
                ? this
                : withValue(Failure.locating(span, () -> Values.substitute(value(), nominals)));
    }

    /** Numbers or formulas, with their parameters kept. */
    public FormulaMatrix formulas() {
        if (value() instanceof FormulaValue formula) {
            return formula.formulas();
        } else if (value() instanceof SystemValue system && system.system() instanceof TransferFunction) {
            return system.system().transferMatrix();
        }
        return FormulaMatrix.of(matrix());
    }

    public FormulaMatrix squareFormulas() {
        FormulaMatrix formulas = formulas();
        if (!formulas.isSquare()) {
            throw notSquare(formulas.shape());
        }
        return formulas;
    }

    public Formula formula() {
        FormulaMatrix formulas = formulas();
        if (!formulas.isScalar()) {
            throw expected("a single number or formula");
        }
        return formulas.get(0, 0);
    }

    /** A system with its parameters kept. A formula in {@code s} is a transfer function, and a matrix a static gain. */
    public LinearSystem system() {
        if (value() instanceof SystemValue system) {
            return system.system();
        }
        Set<String> variables = variables();
        if (value() instanceof FormulaValue && variables.contains("z")) {
            throw error("no-sample-time", "A formula in z has no sample time. Define z = tf('z', Ts) before it.");
        }
        if (!(value() instanceof FormulaValue || value() instanceof NumberValue) || variables.contains("t")) {
            throw expected("a system or a formula in s");
        }
        return Failure.locating(span, () -> LinearSystem.of(formulas()));
    }

    /** A system at the nominal values of its parameters. */
    public LinearSystem numericSystem() {
        return withValue(Value.of(system())).atNominal().system();
    }

    /** Whether this is a bare formula, which stands for its lowest terms, and enclosures leave those open. */
    public boolean mayCancel() {
        return value() instanceof FormulaValue
                && !formulas().isExact()
                && atNominal().formulas().entries().anyMatch(entry -> Cancellation.isUndecided(entry, "s"));
    }

    /** This operand for a question about its modes: an estimate if it {@linkplain #mayCancel() may cancel}. */
    public Operand forModes() {
        return mayCancel() ? withValue(Values.asEstimate(value())) : this;
    }

    /** Where a {@code system} block gives this system a field such as {@code x0}, for a quick fix. */
    public Optional<Span> fieldSpan(String field) {
        return context.fieldSpan(expression, field);
    }

    public Matrix matrix() {
        Value numeric = atNominal().value();
        if (numeric instanceof NumberValue number) {
            return number.matrix();
        } else if (numeric instanceof TruthValue truth) {
            return truth.asNumbers();
        } else if (numeric instanceof SeriesValue series) {
            return series.samples();
        }
        throw expected(numeric instanceof ExtendedValue ? "finite numbers" : "numbers");
    }

    public Matrix squareMatrix() {
        Matrix matrix = matrix();
        if (!matrix.isSquare()) {
            throw notSquare(matrix.shape());
        }
        return matrix;
    }

    private Failure notSquare(String shape) {
        return error("not-square", "Expected a square matrix, but this one is " + shape + ".");
    }

    /** The entries of a row or a column, which may be empty. */
    public List<Scalar> vector() {
        Matrix matrix = matrix();
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            throw expected("a row or a column");
        }
        return IntStream.range(0, matrix.rows() * matrix.columns())
                .mapToObj(index -> matrix.rows() == 1 ? matrix.get(0, index) : matrix.get(index, 0))
                .toList();
    }

    /** The entries of a real row or column. */
    public List<Real> reals() {
        return vector().stream().map(this::realPart).toList();
    }

    public Scalar scalar() {
        Matrix matrix = matrix();
        if (!matrix.isScalar()) {
            throw expected("a single number");
        }
        return matrix.get(0, 0);
    }

    public Real real() {
        return realPart(scalar());
    }

    private Real realPart(Scalar number) {
        if (!number.isReal()) {
            throw error("not-real", "Expected real numbers, but this is complex.");
        }
        return number.re();
    }

    public Real positive() {
        Real number = real();
        if (!number.isPositive()) {
            throw error("out-of-range", "Expected a positive number.");
        }
        return number;
    }

    public Rational rational() {
        return real().exact().orElseThrow(() -> error("not-exact", "Expected an exact number, such as 0.1 or 1/3."));
    }

    /** The value, as an estimate if it was made from one: a rank that is estimated may choose an exact entry. */
    public static Value noBetterThan(Collection<Operand> sources, Value value) {
        boolean fromEstimate =
                sources.stream().anyMatch(source -> source.result().trust() == Trust.ESTIMATED);
        return fromEstimate && value.trust() != Trust.ESTIMATED ? Values.asEstimate(value) : value;
    }

    /** A whole number from {@code least} to {@code most}. */
    public int integer(int least, int most) {
        Real number = real();
        Rational whole = Optional.of(number)
                .filter(candidate -> candidate.radius().isZero())
                .map(Real::midpoint)
                .filter(Rational::isInteger)
                .orElseThrow(() -> error("not-integer", "Expected a whole number."));
        boolean tooLarge = whole.compareTo(Rational.of(most)) > 0;
        if (tooLarge || whole.compareTo(Rational.of(least)) < 0) {
            String range = String.format(Locale.ROOT, "Expected a whole number from %,d to %,d.", least, most);
            throw error(tooLarge && most >= Limits.MATRIX_SIDE ? "too-large" : "out-of-range", range);
        }
        return whole.numerator().intValueExact();
    }

    public String text() {
        if (value() instanceof TextValue text) {
            return text.text();
        }
        throw expected("text in quotes");
    }

    /** One of these words, in whatever case it was typed. */
    public String choice(String... words) {
        String typed = text();
        return Arrays.stream(words)
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> error("unknown-option", "Expected one of \"" + String.join("\", \"", words) + "\"."));
    }

    /** A truth at the nominal values. A number is true unless it is zero. */
    public TruthValue truth() {
        Value numeric = atNominal().value();
        if (numeric instanceof TruthValue truth) {
            return truth;
        } else if (!(numeric instanceof NumberValue)) {
            throw expected("a condition");
        }
        Matrix numbers = matrix();
        Limits.requireDense(numbers.rows(), numbers.columns());
        List<Verdict> verdicts = IntStream.range(0, numbers.rows() * numbers.columns())
                .mapToObj(at -> Relation.NOT_EQUAL.decide(
                        numbers.get(at / numbers.columns(), at % numbers.columns()), Scalar.ZERO))
                .toList();
        return new TruthValue(numbers.rows(), numbers.columns(), verdicts, numbers.trust());
    }

    /** A switch, such as {@code flat = true}. */
    public boolean flag() {
        return truth().all() == Verdict.TRUE;
    }

    /** A condition with its parameters kept. One that does not depend on any is a comparison of constants. */
    public Condition condition() {
        if (value() instanceof ConditionValue condition) {
            return condition.condition();
        }
        TruthValue truth = truth();
        Scalar holds = TruthValue.of(truth.all(), truth.trust()).asNumbers().get(0, 0);
        return new Condition.Comparison(Formula.of(holds), Relation.GREATER, Formula.of(Scalar.of(Rational.HALF)));
    }
}
