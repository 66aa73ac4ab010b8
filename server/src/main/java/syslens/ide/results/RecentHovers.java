package syslens.ide.results;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import syslens.eval.Result;
import syslens.render.hover.HoverStyle;
import syslens.render.hover.Hovers;
import syslens.render.value.Summary;

/** The last few values that were laid out, since an editor asks again whenever the pointer returns. It keeps no result alive. */
final class RecentHovers {
    private static final int KEPT = 32;

    private record Entry(
            WeakReference<Result> result,
            WeakReference<Summary> summary,
            String title,
            HoverStyle style,
            String text) {}

    private final Deque<Entry> entries = new ArrayDeque<>();

    /** @param summary that of the result, if it serves as a system */
    String of(String title, Result result, Optional<Summary> summary, HoverStyle style) {
        synchronized (entries) {
            for (Entry entry : entries) {
                if (entry.result().refersTo(result)
                        && entry.summary().refersTo(summary.orElse(null))
                        && entry.title().equals(title)
                        && entry.style().equals(style)) {
                    return entry.text();
                }
            }
        }
        String text = summary.map(system -> Hovers.system(title, result, system, style))
                .orElseGet(() -> Hovers.result(title, result, style));
        synchronized (entries) {
            entries.addFirst(new Entry(
                    new WeakReference<>(result), new WeakReference<>(summary.orElse(null)), title, style, text));
            if (entries.size() > KEPT) {
                entries.removeLast();
            }
        }
        return text;
    }
}
