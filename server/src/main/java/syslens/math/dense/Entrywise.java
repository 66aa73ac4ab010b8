package syslens.math.dense;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.Entries.Summary;

/** Arithmetic entry by entry, each operation written once for Scalars and once for primitive arrays. */
final class Entrywise {
    private Entrywise() {}

    /** {@code left + right}, or {@code left - right} if {@code sign} is -1. */
    static Matrix sum(Matrix left, int sign, Matrix right) {
        Layout layout = left.layout().union(right.layout());
        IntUnaryOperator first = left.positionsFor(layout);
        IntUnaryOperator second = right.positionsFor(layout);
        Entries a = left.entries();
        Entries b = right.entries();
        Summary summary = a.summary().with(b.summary());
        Supplier<Parts> arrays = () -> {
            Parts result = Parts.zeros(layout.size(), summary.real());
            accumulate(result, 1, a.parts(), first);
            accumulate(result, sign, b.parts(), second);
            return result;
        };
        if (a.isPrimitive() && b.isPrimitive() && summary.trust() != Trust.EXACT) {
            Parts result = arrays.get();
            if (result.isFinite()) {
                return new Matrix(layout, Entries.of(result, summary.trust()));
            }
        }
        Entries sums = Entries.derived(
                layout.size(),
                summary,
                k -> sign > 0
                        ? a.get(first.applyAsInt(k)).add(b.get(second.applyAsInt(k)))
                        : a.get(first.applyAsInt(k)).subtract(b.get(second.applyAsInt(k))),
                arrays);
        return new Matrix(layout, sums);
    }

    private static void accumulate(Parts result, int sign, Parts term, IntUnaryOperator positions) {
        for (int k = 0; k < result.re().size(); k++) {
            int from = positions.applyAsInt(k);
            if (from != Layout.ABSENT) {
                result.add(k, sign, term, from);
            }
        }
    }

    /** For each k below {@code size}, the product of the entries at the two positions that k maps to. */
    static Entries products(int size, Entries a, IntUnaryOperator first, Entries b, IntUnaryOperator second) {
        Summary summary = a.summary().with(b.summary());
        return Entries.derived(
                size, summary, k -> a.get(first.applyAsInt(k)).multiply(b.get(second.applyAsInt(k))), () -> {
                    Parts result = Parts.zeros(size, summary.real());
                    Parts left = a.parts();
                    Parts right = b.parts();
                    for (int k = 0; k < size; k++) {
                        int i = first.applyAsInt(k);
                        int j = second.applyAsInt(k);
                        if (i != Layout.ABSENT && j != Layout.ABSENT) {
                            result.addProduct(k, left, i, right, j);
                        }
                    }
                    return result;
                });
    }

    /** Every entry times the only one of {@code factor}. */
    static Entries multiples(Entries a, Entries factor) {
        Summary summary = a.summary().with(factor.summary());
        if (!summary.real()) {
            return products(a.size(), a, k -> k, factor, k -> 0);
        }
        return Entries.derived(a.size(), summary, k -> a.get(k).multiply(factor.get(0)), () -> {
            Doubles by = factor.parts().re();
            DoubleEnclosure row = a.parts().re().enclosure(1, a.size()).multiply(by.high(0), by.low(0), by.radius(0));
            return new Parts(new Doubles(row.high(), row.low(), row.radius()), null);
        });
    }

    static Entries negate(Entries a) {
        if (a.isPrimitive()) {
            return Entries.of(a.parts().map(Doubles::negate), a.summary().trust());
        }
        return Entries.derived(
                a.size(),
                a.summary().next(),
                k -> a.get(k).negate(),
                () -> a.parts().map(Doubles::negate));
    }

    static Entries conjugate(Entries a) {
        return Entries.derived(a.size(), a.summary().next(), k -> a.get(k).conjugate(), () -> {
            Doubles im = a.parts().im();
            return new Parts(a.parts().re(), im == null ? null : im.negate());
        });
    }

    /** The absolute values of real entries. Either sign of the midpoint is within the radius of the other's size. */
    static Entries absolute(Entries a) {
        return Entries.derived(
                a.size(), a.summary().next(), k -> Scalar.of(a.get(k).abs()), () -> {
                    Doubles values = a.parts().re();
                    Doubles sizes = new Doubles(a.size());
                    for (int k = 0; k < a.size(); k++) {
                        double sign = values.high(k) + values.low(k) < 0 ? -1 : 1;
                        sizes.set(k, sign * values.high(k), sign * values.low(k), values.radius(k));
                    }
                    return new Parts(sizes, null);
                });
    }

    static Entries realPart(Entries a) {
        Summary summary = new Summary(a.summary().trust(), true, a.summary().cost() + 1);
        return Entries.derived(
                a.size(),
                summary,
                k -> Scalar.of(a.get(k).re()),
                () -> new Parts(a.parts().re(), null));
    }

    static Entries imaginaryPart(Entries a) {
        Summary summary = new Summary(a.summary().trust(), true, a.summary().cost() + 1);
        return Entries.derived(a.size(), summary, k -> Scalar.of(a.get(k).im()), () -> {
            Doubles im = a.parts().im();
            return new Parts(im == null ? new Doubles(a.size()) : im, null);
        });
    }

    static Entries widen(Entries a, Magnitude extra) {
        Summary summary = a.summary().with(new Summary(Trust.CERTIFIED, true, 0));
        return Entries.derived(
                a.size(),
                summary,
                k -> summary.real() ? a.get(k).widen(extra) : a.get(k).widenComplex(extra),
                () -> a.parts().map(part -> {
                    Doubles wider = part.gather(part.size(), k -> k);
                    double bound = extra.doubleValue();
                    for (int k = 0; k < wider.size(); k++) {
                        wider.set(k, part.high(k), part.low(k), Doubles.up(part.radius(k) + bound));
                    }
                    return wider;
                }));
    }

    static Entries withTrust(Entries a, Trust trust) {
        if (a.size() == 0 && trust == Trust.ESTIMATED) {
            return Entries.none(trust);
        }
        if (a.isPrimitive() && trust == Trust.ESTIMATED) {
            return Entries.of(a.parts(), trust);
        }
        Summary summary = a.summary().with(new Summary(trust, true, 0));
        return Entries.derived(a.size(), summary, k -> a.get(k).withTrust(trust), a::parts);
    }
}
