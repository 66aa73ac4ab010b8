package syslens.lsp.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import syslens.eval.Evaluation;
import syslens.math.exact.Rational;
import syslens.syntax.LineIndex;
import syslens.syntax.Parser;
import syslens.syntax.SourceFile;

/**
 * A file's results at other values of its parameters, and with those of expressions that are not in it.
 *
 * @param added the entries of the expressions, by their text
 * @param own the entries of the file's statements
 */
public record Scenario(Evaluation evaluation, Map<String, Entry> added, List<Entry> own) {
    /**
     * Varies an evaluation. One that is not complete is left as it is, since varying it would repeat the work that is
     * under way, or that the user has cancelled.
     */
    public static Scenario of(
            Evaluation base,
            Map<String, Rational> nominals,
            List<String> expressions,
            BiFunction<SourceFile, Map<String, Rational>, Evaluation> evaluator) {
        if (!base.isComplete() || (nominals.isEmpty() && expressions.isEmpty())) {
            return new Scenario(base, Map.of(), Entry.all(base));
        }
        SourceFile file = base.file();
        NavigableMap<Integer, String> starts = new TreeMap<>();
        for (String expression : expressions) {
            int start = file.text().length() + 1;
            file = appended(file, expression);
            starts.put(start, expression);
        }
        Evaluation varied = evaluator.apply(file, nominals);
        Map<String, Entry> added = new LinkedHashMap<>();
        List<Entry> own = new ArrayList<>();
        for (Entry entry : Entry.all(varied)) {
            var source = starts.floorEntry(entry.statement().span().start());
            if (source == null) {
                own.add(entry);
            } else {
                added.putIfAbsent(
                        source.getValue(),
                        new Entry(source.getValue(), entry.statement(), entry.result(), entry.problems()));
            }
        }
        return new Scenario(varied, added, own);
    }

    /** Every entry, under a key that stays the same from one evaluation to the next. Added expressions come first. */
    public Map<String, Entry> entries() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        added.forEach((expression, entry) -> entries.put("+" + expression, entry));
        Map<String, Integer> seen = new HashMap<>();
        for (Entry entry : own) {
            int count = seen.merge(entry.title(), 1, Integer::sum);
            entries.put(count == 1 ? entry.title() : entry.title() + "#" + count, entry);
        }
        return entries;
    }

    /** The expression is parsed apart, so that an unclosed bracket at the end of the file cannot swallow it. */
    private static SourceFile appended(SourceFile file, String expression) {
        SourceFile tail = Parser.parse(" ".repeat(file.text().length()) + "\n" + expression);
        String text = file.text() + "\n" + expression;
        return new SourceFile(
                text,
                new LineIndex(text),
                joined(file.tokens(), tail.tokens()),
                joined(file.statements(), tail.statements()),
                joined(file.diagnostics(), tail.diagnostics()));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
