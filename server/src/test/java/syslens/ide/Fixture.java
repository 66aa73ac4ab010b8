package syslens.ide;

import java.util.List;
import syslens.eval.Evaluator;
import syslens.ide.analysis.Results;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Edit;
import syslens.syntax.Parser;
import syslens.syntax.Span;

/** A small document in which {@code $0} marks the cursor and ¶ may stand for a line break. */
record Fixture(Snapshot snapshot, int offset) {
    /** Text that has not been evaluated. */
    static Fixture typed(String marked) {
        return new Fixture(Snapshot.of(Parser.parse(plain(marked))), marked.indexOf("$0"));
    }

    static Fixture evaluated(String marked) {
        return typed(marked).after(marked);
    }

    /** This text, with the results of evaluating these versions of it in turn. */
    Fixture after(String... versions) {
        Results results = Results.NONE;
        for (String version : versions) {
            results = results.with(Evaluator.evaluate(plain(version)));
        }
        return new Fixture(snapshot.with(results), offset);
    }

    static String plain(String marked) {
        return marked.replace("$0", "").replace('¶', '\n');
    }

    String text() {
        return snapshot.file().text();
    }

    Span whole() {
        return new Span(0, text().length());
    }

    /** The text after these edits, with ¶ for each line break. */
    String edited(List<Edit> edits) {
        return Edit.apply(text(), edits).replace('\n', '¶');
    }

    /** The text with «» around each span. */
    String marking(List<Span> spans) {
        return edited(spans.stream()
                .map(span -> new Edit(span, "«" + span.of(text()) + "»"))
                .toList());
    }
}
