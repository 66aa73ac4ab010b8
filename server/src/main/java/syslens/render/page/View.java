package syslens.render.page;

import java.util.List;
import syslens.control.Plot;

/** A value arranged for a page that can typeset and draw: the results panel, or the report. */
public sealed interface View {
    /** Typeset mathematics: LaTeX from {@link Views#of}. */
    record Mathematics(String markup) implements View {}

    /** Plain text, which may have several lines. */
    record Text(String text) implements View {}

    /** Rows of plain text under a header. */
    record Rows(List<String> header, List<List<String>> rows) implements View {}

    /** Named parts. */
    record Fields(List<Field> fields) implements View {}

    /** A part with its meaning, or with an empty note. Its name is a step of the path in {@link Views#grid}. */
    record Field(String name, String note, View view) {}

    /** Curves. */
    record Chart(Plot plot) implements View {}

    /** The page of a large matrix that starts at a row and a column, counted from 0. */
    record Grid(int rows, int columns, int row, int column, int pageRows, int pageColumns, List<List<String>> entries)
            implements View {}
}
