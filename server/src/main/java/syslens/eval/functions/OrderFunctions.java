package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Shape;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Ordering;

/** Largest, smallest and sorted entries. Each result encloses the true one even where the entries overlap. */
final class OrderFunctions {
    private static final String COMPLEX =
            " Complex numbers go by modulus and then angle, and an order that hangs on overlapping moduli is an estimate.";

    private OrderFunctions() {}

    /** A number, or an infinity of this sign. */
    private record Item(int infinity, Scalar value) {}

    /** The entries of a matrix that may hold infinities. */
    private record Items(int rows, int columns, boolean real, Function<Integer, Item> byRows) {
        static Items of(Operand operand) {
            if (operand.value() instanceof ExtendedValue extended) {
                Matrix finite = extended.finite();
                int width = finite.columns();
                return new Items(
                        finite.rows(),
                        width,
                        true,
                        k -> new Item(extended.signs().get(k), finite.get(k / width, k % width)));
            }
            Matrix matrix = operand.matrix();
            int width = matrix.columns();
            Limits.requireDense(matrix.rows(), width);
            return new Items(matrix.rows(), width, matrix.isReal(), k -> new Item(0, matrix.get(k / width, k % width)));
        }

        Item get(int row, int column) {
            return byRows.apply(row * columns + column);
        }
    }

    /** Some places of a sorted line: what stands there, and where it came from, counted from 1. */
    private record Sorted(List<Item> items, List<Item> origins) {}

    static List<Builtin> all() {
        return List.of(
                extreme("max", "largest", true),
                extreme("min", "smallest", false),
                Builtin.named("sort")
                        .signature(
                                "sort(M)", "sort(M, direction)", "sort(M, dim, direction)", "[sorted, order] = sort(M)")
                        .documentation(
                                "A vector, or each column, in ascending order, or with `\"descend\"` in descending order."
                                        + COMPLEX)
                        .example("sort([3 1 2], \"descend\")")
                        .body(OrderFunctions::sort));
    }

    private static Builtin extreme(String name, String which, boolean largest) {
        return Builtin.named(name)
                .signature(name + "(M)", name + "(A, B)", name + "(M, [], dim)", "[value, index] = " + name + "(M)")
                .documentation(
                        "The " + which + " entry of a vector or of each column, or of two matrices place by place."
                                + " `dim` is 1, 2 or `\"all\"`." + COMPLEX)
                .example(name + "([3 1 2])")
                .body(call -> {
                    if (call.count() == 2) {
                        return pairwise(call, largest);
                    } else if (call.count() == 3 && !MatrixArguments.isSkipped(call.get(1))) {
                        throw call.get(1).expected("[] before a dimension");
                    }
                    return alongLines(call, call.optional(2), largest, true);
                });
    }

    private static Value sort(Call call) {
        List<Operand> rest = call.all().subList(1, call.count());
        boolean descending = rest.stream()
                .filter(Operand::isText)
                .anyMatch(word -> word.choice("ascend", "descend").equals("descend"));
        return alongLines(
                call, rest.stream().filter(argument -> !argument.isText()).findFirst(), descending, false);
    }

    private static Value alongLines(Call call, Optional<Operand> dimension, boolean descending, boolean firstOnly) {
        boolean all = dimension.filter(SumFunctions::isAll).isPresent();
        Operand operand = all ? SumFunctions.asColumn(call.get(0)) : call.get(0);
        boolean down = all || MatrixArguments.isDown(Shape.of(operand), dimension);
        Items items = Items.of(operand);
        int length = down ? items.rows() : items.columns();
        int count = down ? items.columns() : items.rows();
        if (length == 0 && count == 1 && firstOnly) {
            return call.several(Value.of(Matrix.zeros(0, 0)), Value.of(Matrix.zeros(0, 0)));
        }
        int kept = firstOnly ? Math.min(1, length) : length;
        List<Sorted> lines = IntStream.range(0, count)
                .mapToObj(line -> sorted(
                        IntStream.range(0, length)
                                .mapToObj(k -> down ? items.get(k, line) : items.get(line, k))
                                .toList(),
                        items.real(),
                        descending,
                        kept))
                .toList();
        Function<Function<Sorted, List<Item>>, Value> gather = part -> value(
                down
                        ? new Items(
                                kept,
                                count,
                                true,
                                k -> part.apply(lines.get(k % count)).get(k / count))
                        : new Items(
                                count,
                                kept,
                                true,
                                k -> part.apply(lines.get(k / kept)).get(k % kept)));
        return call.several(gather.apply(Sorted::items), gather.apply(Sorted::origins));
    }

    private static Value pairwise(Call call, boolean largest) {
        Items left = Items.of(call.get(0));
        Items right = Items.of(call.get(1));
        int rows = left.rows() == 1 ? right.rows() : left.rows();
        int columns = left.columns() == 1 ? right.columns() : left.columns();
        if ((right.rows() != 1 && right.rows() != rows) || (right.columns() != 1 && right.columns() != columns)) {
            throw call.error(
                    "shape-mismatch",
                    call.name() + " needs shapes that match, but these are " + Shape.of(call.get(0)) + " and "
                            + Shape.of(call.get(1)) + ".");
        }
        Limits.requireDense(rows, columns);
        return value(new Items(rows, columns, true, k -> {
            int i = k / columns;
            int j = k % columns;
            List<Item> pair = List.of(
                    left.get(i % left.rows(), j % left.columns()), right.get(i % right.rows(), j % right.columns()));
            return sorted(pair, left.real() && right.real(), largest, 1).items().get(0);
        }));
    }

    private static Value value(Items items) {
        List<Integer> signs = new ArrayList<>();
        Matrix finite = Matrix.of(items.rows(), items.columns(), (i, j) -> {
            Item item = items.get(i, j);
            signs.add(item.infinity());
            return item.value();
        });
        return ExtendedValue.of(finite, signs);
    }

    /** The first {@code kept} places of a line in order. An origin is an estimate where enclosures overlap. */
    private static Sorted sorted(List<Item> line, boolean real, boolean descending, int kept) {
        Budget.check();
        List<Real> keys = line.stream()
                .map(item -> real ? item.value().re() : item.value().absSquared())
                .toList();
        Comparator<Integer> ascending = Comparator.<Integer>comparingInt(
                        k -> line.get(k).infinity())
                .thenComparing(keys::get, Real::compareMidpoints);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, line.size()).boxed().toList());
        order.sort(descending ? ascending.reversed() : ascending);
        if (!real) {
            return sortedComplex(line, keys, order, descending, kept);
        }
        List<Real> finite = new ArrayList<>(Ordering.ascending(order.stream()
                .filter(k -> line.get(k).infinity() == 0)
                .map(keys::get)
                .toList()));
        if (descending) {
            Collections.reverse(finite);
        }
        Sorted result = new Sorted(new ArrayList<>(), new ArrayList<>());
        int next = 0;
        for (int place = 0; place < kept; place++) {
            int origin = order.get(place);
            Item item = line.get(origin);
            boolean enclosed = item.infinity() == 0;
            result.items().add(enclosed ? new Item(0, Scalar.of(finite.get(next++))) : item);
            boolean doubtful = enclosed
                    && (mayTrade(keys, order, place, place - 1)
                            || mayTrade(keys, order, place, place + 1)
                            || !result.items()
                                    .get(place)
                                    .value()
                                    .radius()
                                    .equals(item.value().radius()));
            result.origins()
                    .add(new Item(0, Scalar.of(origin + 1L).withTrust(doubtful ? Trust.ESTIMATED : Trust.EXACT)));
        }
        return result;
    }

    private static boolean mayTrade(List<Real> keys, List<Integer> order, int place, int neighbour) {
        if (neighbour < 0 || neighbour >= order.size()) {
            return false;
        }
        Real own = keys.get(order.get(place));
        Real other = keys.get(order.get(neighbour));
        return own.overlaps(other) && !(own.radius().isZero() && other.radius().isZero());
    }

    private static Sorted sortedComplex(
            List<Item> line, List<Real> moduli, List<Integer> order, boolean descending, int kept) {
        Comparator<Integer> byAngle = Comparator.comparing(k -> line.get(k).value(), OrderFunctions::compareAngles);
        Set<Integer> contested = contested(moduli, order);
        // Entries that may all be real would then go by sign as well.
        boolean mayBeReal = line.stream().allMatch(item -> item.value().im().containsZero())
                && line.stream().anyMatch(item -> !item.value().isReal());
        Sorted result = new Sorted(new ArrayList<>(), new ArrayList<>());
        int start = 0;
        while (start < kept) {
            int end = start + 1;
            while (end < order.size() && moduli.get(order.get(end)).overlaps(moduli.get(order.get(start)))) {
                end++;
            }
            List<Integer> tied = order.subList(start, end);
            tied.sort(descending ? byAngle.reversed() : byAngle);
            for (int origin : tied.subList(0, Math.min(end, kept) - start)) {
                Trust trust = mayBeReal || contested.contains(origin) ? Trust.ESTIMATED : Trust.EXACT;
                Item item = line.get(origin);
                result.items().add(new Item(item.infinity(), item.value().withTrust(trust)));
                result.origins().add(new Item(0, Scalar.of(origin + 1L).withTrust(trust)));
            }
            start = end;
        }
        return result;
    }

    /** The entries whose modulus may lie on either side of another's. {@code order} sorts the moduli by midpoint. */
    private static Set<Integer> contested(List<Real> moduli, List<Integer> order) {
        Magnitude widest = moduli.stream().map(Real::radius).reduce(Magnitude.ZERO, Magnitude::max);
        Set<Integer> contested = new HashSet<>();
        for (int place = 0; place < order.size() && !widest.isZero(); place++) {
            Budget.check();
            Real reach = moduli.get(order.get(place)).widen(widest);
            for (int next = place + 1;
                    next < order.size()
                            && reach.contains(moduli.get(order.get(next)).center());
                    next++) {
                if (mayTrade(moduli, order, place, next)) {
                    contested.addAll(List.of(order.get(place), order.get(next)));
                }
            }
        }
        return contested;
    }

    /** Compares the angles of two midpoints, in (-pi, pi], without rounding. */
    private static int compareAngles(Scalar first, Scalar second) {
        int sides = Integer.compare(side(first), side(second));
        return sides != 0
                ? sides
                : first.im()
                        .midpoint()
                        .multiply(second.re().midpoint())
                        .compareTo(first.re().midpoint().multiply(second.im().midpoint()));
    }

    /** Below the real axis, on its right half, above it, on its left half. */
    private static int side(Scalar number) {
        int height = number.im().midpointSign();
        return height == 0 && number.re().midpointSign() < 0 ? 2 : height;
    }
}
