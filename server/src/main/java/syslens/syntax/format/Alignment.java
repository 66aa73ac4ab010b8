package syslens.syntax.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;

/** Widens the spacing to line up the columns of a matrix with a row on each line, and {@code =} signs that were lined up. */
final class Alignment {
    private static final Pattern WHOLE_PART = Pattern.compile("[^0-9.]?[0-9]*");
    private static final int COLUMN_GAP = 2;

    /** An entry with its comma, if it has one, by its first token. {@code left} is its width up to the aligned point. */
    private record Cell(int token, int left, int width, boolean hasComma) {}

    private final SourceFile file;
    private final Spacing spacing;

    private Alignment(SourceFile file, Spacing spacing) {
        this.file = file;
        this.spacing = spacing;
    }

    static void apply(SourceFile file, Spacing spacing) {
        Alignment alignment = new Alignment(file, spacing);
        List<Statement.Field> definitions = new ArrayList<>();
        for (Statement statement : file.statements()) {
            if (statement instanceof Statement.Definition definition) {
                definitions.add(new Statement.Field(definition.name(), definition.value()));
            } else if (statement instanceof Statement.SystemBlock block) {
                alignment.alignSigns(block.fields());
            }
            for (Expression expression : statement.descendants()) {
                if (expression instanceof Expression.MatrixLiteral matrix) {
                    alignment.alignColumns(matrix.rows());
                } else if (expression instanceof Expression.ListLiteral list) {
                    alignment.alignColumns(list.rows());
                }
            }
        }
        alignment.alignSigns(definitions);
    }

    private void alignSigns(List<Statement.Field> definitions) {
        List<Statement.Field> run = new ArrayList<>();
        for (Statement.Field definition : definitions) {
            int name = file.tokenIndex(definition.name().span().start());
            if (!startsLine(name) || !file.tokens().get(name + 1).is(TokenKind.ASSIGN)) {
                continue;
            }
            if (!run.isEmpty() && !isAlignedBelow(run.get(run.size() - 1), definition)) {
                padSigns(run);
                run.clear();
            }
            run.add(definition);
        }
        padSigns(run);
    }

    private boolean isAlignedBelow(Statement.Field above, Statement.Field below) {
        return line(above.span().end()) + 1 == line(below.span().start()) && signOffset(above) == signOffset(below);
    }

    private int signOffset(Statement.Field definition) {
        int sign = file.tokens().get(sign(definition)).start();
        return file.text().codePointCount(definition.span().start(), sign);
    }

    private int sign(Statement.Field definition) {
        return file.tokenIndex(definition.name().span().end());
    }

    private void padSigns(List<Statement.Field> run) {
        int widest = run.stream().mapToInt(this::nameWidth).max().orElse(0);
        run.forEach(definition -> spacing.set(sign(definition), widest - nameWidth(definition) + 1));
    }

    private int nameWidth(Statement.Field definition) {
        return Lines.width(definition.name().span().of(file.text()));
    }

    private void alignColumns(List<List<Expression>> rows) {
        if (!isGrid(rows)) {
            return;
        }
        int[] owed = new int[rows.size()];
        for (int column = 0; column < rows.get(0).size(); column++) {
            List<Cell> cells = cells(rows, column);
            int left = cells.stream().mapToInt(Cell::left).max().orElse(0);
            int right = cells.stream()
                    .mapToInt(cell -> cell.width() - cell.left())
                    .max()
                    .orElse(0);
            int gap = cells.stream().allMatch(Cell::hasComma) ? 1 : COLUMN_GAP;
            for (int row = 0; row < rows.size(); row++) {
                Cell cell = cells.get(row);
                spacing.set(cell.token(), owed[row] + left - cell.left());
                owed[row] = right - (cell.width() - cell.left()) + gap;
            }
        }
    }

    /** Whether there are several rows of one length, each on a line of its own. */
    private boolean isGrid(List<List<Expression>> rows) {
        for (int i = 0; i < rows.size(); i++) {
            List<Expression> row = rows.get(i);
            Span span = row.get(0).span().to(row.get(row.size() - 1).span());
            int first = file.tokenIndex(span.start());
            boolean leads = startsLine(first)
                    || (i == 0 && file.tokens().get(first - 1).kind().opens());
            if (!leads || row.size() != rows.get(0).size() || line(span.start()) != line(span.end())) {
                return false;
            }
        }
        return rows.size() > 1;
    }

    /** Numbers line up at their decimal points; other entries at their start, with any sign hanging to the left. */
    private List<Cell> cells(List<List<Expression>> rows, int column) {
        boolean allNumbers = rows.stream().allMatch(row -> isNumber(row.get(column)));
        return rows.stream()
                .map(row -> cell(row.get(column).span(), allNumbers))
                .toList();
    }

    private static boolean isNumber(Expression entry) {
        Expression unsigned = entry instanceof Expression.Unary signed ? signed.operand() : entry;
        return unsigned instanceof Expression.NumberLiteral
                && entry.span().end() == unsigned.span().end()
                && entry.span().length() <= unsigned.span().length() + 1;
    }

    private Cell cell(Span entry, boolean atDecimalPoint) {
        List<Token> tokens = file.tokens();
        int first = file.tokenIndex(entry.start());
        int after = file.tokenIndex(entry.end());
        boolean hasComma = tokens.get(after).is(TokenKind.COMMA);
        int width = hasComma ? 1 : 0;
        for (int i = first; i < after; i++) {
            width += Lines.width(tokens.get(i).text(file.text())) + (i > first ? spacing.before(i) : 0);
        }
        Matcher whole = WHOLE_PART.matcher(entry.of(file.text()));
        int sign = tokens.get(first).kind().isSign() ? 1 : 0;
        return new Cell(first, atDecimalPoint && whole.lookingAt() ? whole.end() : sign, width, hasComma);
    }

    private boolean startsLine(int token) {
        return token == 0 || file.tokens().get(token - 1).is(TokenKind.NEWLINE);
    }

    private int line(int offset) {
        return file.lines().line(offset);
    }
}
