package syslens.ide.results;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import syslens.eval.Result;
import syslens.render.hover.HoverStyle;
import syslens.render.hover.Hovers;

/** The last few values that were laid out, since an editor asks again whenever the pointer returns. It keeps no result alive. */
final class RecentHovers {
    private static final int KEPT = 32;

    private record Entry(WeakReference<Result> result, String title, HoverStyle style, String text) {}

    private final Deque<Entry> entries = new ArrayDeque<>();

    String of(String title, Result result, HoverStyle style) {
        synchronized (entries) {
            for (Entry entry : entries) {
                if (entry.result().refersTo(result)
                        && entry.title().equals(title)
                        && entry.style().equals(style)) {
                    return entry.text();
                }
            }
        }
        String text = Hovers.result(title, result, style);
        synchronized (entries) {
            entries.addFirst(new Entry(new WeakReference<>(result), title, style, text));
            if (entries.size() > KEPT) {
                entries.removeLast();
            }
        }
        return text;
    }
}
