package syslens.render;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import syslens.data.Mat5Writer;
import syslens.data.MatrixMarketWriter;
import syslens.eval.Result;
import syslens.eval.value.NumberValue;
import syslens.eval.value.Value;
import syslens.math.MathException;
import syslens.render.plot.SvgPlot;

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
    public static byte[] of(String format, String name, Result result) {
        if (format.equals("mat")) {
            return Mat5Writer.write(Map.of(MatlabCode.name(name), MatExport.of(result.value())));
        }
        String text = switch (format) {
            case "csv" -> CsvExport.of(result.value());
            case "mtx" -> matrixMarket(name, result);
            case "tex" -> Latex.document(name, result);
            case "m" -> Code.matlab(name, result);
            case "py" -> Code.numpy(name, result);
            case "sys" -> Code.sys(name, result);
            case "svg" ->
                Charts.of(result.value())
                        .or(() -> Charts.inDetails(result).stream().findFirst())
                        .map(plot -> SvgPlot.large(plot, Theme.UNKNOWN) + "\n")
                        .orElseThrow(() -> unsupported("SVG holds a plot or a series", result.value()));
            default -> throw new IllegalArgumentException("No format has the extension " + format);
        };
        return text.getBytes(StandardCharsets.UTF_8);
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
