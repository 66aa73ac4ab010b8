package syslens.render.export;

import java.util.List;
import java.util.stream.Collectors;
import syslens.control.TransferFunction;
import syslens.eval.value.Value;
import syslens.render.text.Lines;
import syslens.render.value.Cells;

/** The syntax that MATLAB and {@code .sys} have in common. */
abstract class BracketCode extends CodeWriter {
    @Override
    final String matrix(List<List<String>> rows, Cells cells) {
        return cells.size() == 0 ? "zeros(" + cells.rows() + ", " + cells.columns() + ")" : bracketed("[", rows, "]");
    }

    @Override
    final String sparse(Triplets entries) {
        return "sparse(" + fromOne(entries.rows()) + ", " + fromOne(entries.columns()) + ", ["
                + String.join(", ", entries.values()) + "], " + entries.height() + ", " + entries.width() + ")";
    }

    @Override
    final String text(String text) {
        return "'" + Lines.printable(text).replace("'", "''") + "'";
    }

    @Override
    final String list(List<List<String>> rows) {
        return bracketed("{", rows, "}");
    }

    @Override
    final String none() {
        return "[]";
    }

    @Override
    public final String infinity(int sign) {
        return exact.infinity(sign);
    }

    final String transferFunction(TransferFunction transfer) {
        return "tf(" + coefficients(transfer.numerators(), transfer.variable()) + ", "
                + coefficients(transfer.denominators(), transfer.variable())
                + transfer.sampleTime()
                        .map(time -> ", " + expression(Value.of(time)))
                        .orElse("") + ")";
    }

    private static String bracketed(String opening, List<List<String>> rows, String closing) {
        boolean narrow = rows.stream().allMatch(row -> row.size() == 1);
        return rows.stream()
                .map(row -> String.join(", ", row))
                .collect(Collectors.joining(narrow ? "; " : ";\n    ", opening, closing));
    }

    private static String fromOne(List<Integer> indices) {
        return indices.stream().map(index -> String.valueOf(index + 1)).collect(Collectors.joining(", ", "[", "]"));
    }
}
