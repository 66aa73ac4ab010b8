package syslens.render.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import syslens.data.DataDecimals;
import syslens.data.Mat5Writer;
import syslens.data.MatrixMarketWriter;
import syslens.eval.Parameter;
import syslens.eval.Result;
import syslens.eval.value.NumberValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.render.digits.ExactText;
import syslens.render.plot.SvgPlot;
import syslens.render.plot.Theme;
import syslens.render.text.GreekLetters;
import syslens.render.typeset.Latex;
import syslens.render.value.Charts;
import syslens.render.value.Parts;

/** A result as the content of a file. */
public final class Exports {
    /** The extensions that name a format. */
    public static final List<String> FORMATS = List.of("csv", "mat", "mtx", "tex", "m", "py", "sys", "svg");

    private Exports() {}

    /**
     * The file in one of the {@link #FORMATS}.
     *
     * @throws MathException with the code {@code export-unsupported} if the format cannot hold this kind of value
     */
    public static byte[] of(String format, String name, Result result, List<Parameter> parameters) {
        if (format.equals("mat")) {
            return Mat5Writer.write(Map.of(MatlabCode.name(name), MatExport.of(result.value())));
        }
        String text = switch (format) {
            case "csv" -> CsvExport.of(result.value());
            case "mtx" -> matrixMarket(name, result);
            case "tex" -> Latex.document(name, result);
            case "m" -> Code.matlab(name, result);
            case "py" -> Code.numpy(name, result);
            case "sys" -> declarations(result.value(), parameters) + Code.sys(name, result);
            case "svg" ->
                Charts.of(result.value())
                        .or(() -> Charts.inDetails(result).stream().findFirst())
                        .map(plot -> SvgPlot.large(plot, Theme.UNKNOWN) + "\n")
                        .orElseThrow(() -> unsupported("SVG holds a plot or a series", result.value()));
            default -> throw new IllegalArgumentException("No format has the extension " + format);
        };
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Whether a data file in this format rounds an exact number in the value, as CSV does 1/3 and MAT does 0.1. */
    public static boolean rounds(String format, Value value) {
        return switch (format) {
            case "mat" -> holds(value, number -> !number.midpoint().equals(Rational.ofDouble(number.doubleValue())));
            case "csv", "mtx" ->
                holds(value, number -> !DataDecimals.of(number).bound().isZero());
            default -> false;
        };
    }

    private static boolean holds(Value value, Predicate<Real> test) {
        if (value instanceof NumberValue number) {
            Matrix matrix = number.matrix();
            boolean[] found = {false};
            matrix.forEachNonZero((i, j) -> found[0] = found[0]
                    || test.test(matrix.get(i, j).re())
                    || test.test(matrix.get(i, j).im()));
            return found[0];
        }
        return Parts.of(value).stream()
                .flatMap(record -> record.fields().values().stream())
                .anyMatch(field -> holds(field.value(), test));
    }

    private static String declarations(Value value, List<Parameter> parameters) {
        Set<String> symbols = Values.symbols(value);
        ExactText text = new ExactText();
        return parameters.stream()
                .filter(parameter -> symbols.contains(parameter.name()))
                .map(parameter ->
                        "param " + parameter.name() + " = " + text.number(Scalar.of(parameter.nominal())) + "\n")
                .collect(Collectors.joining());
    }

    private static String matrixMarket(String name, Result result) {
        if (!(result.value() instanceof NumberValue number)) {
            throw unsupported("MatrixMarket holds one matrix of finite numbers", result.value());
        }
        return MatrixMarketWriter.write(number.matrix(), GreekLetters.spelledOut(name) + ", written by Syslens");
    }

    static MathException unsupported(String whatFits, Value value) {
        return new MathException(
                "export-unsupported",
                whatFits + ", but this is " + value.describe() + ". The formats m, py and sys hold every value.");
    }
}
