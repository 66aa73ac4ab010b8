package syslens.math.dense;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;

/**
 * The stored entries of a matrix, in two forms: one {@link Scalar} at a time at full precision, and all together as
 * {@link Parts}. Whichever form is not stored is made on demand. A large result of arithmetic stores neither, only
 * how to make both from its operands, so that it stays exact without holding a fraction for each entry.
 */
final class Entries {
    /** Up to this many entries, arithmetic is done at once on Scalars. */
    static final int FEW = 1_024;

    /** Beyond this many entries, Scalars take too much memory and time. */
    static final int MANY = 250_000;

    /** The most Scalar operations that reading one entry may take. */
    private static final int LONGEST_RECIPE = 32;

    private final int size;
    private final Trust trust;
    private final boolean real;
    private final boolean primitive;
    private final int cost;
    private final IntFunction<Scalar> scalars;
    private final Supplier<Parts> makeParts;
    private volatile @Nullable Parts parts;

    /** What is known of entries without reading them, and the operations that reading one takes. */
    record Summary(Trust trust, boolean real, int cost) {
        /** The summary of an operation between two entries. */
        Summary with(Summary other) {
            return new Summary(trust.and(other.trust), real && other.real, cost + other.cost + 1);
        }

        /** The summary of a choice between two entries. */
        Summary or(Summary other) {
            return new Summary(trust.and(other.trust), real && other.real, Math.max(cost, other.cost));
        }

        Summary next() {
            return new Summary(trust, real, cost + 1);
        }
    }

    private Entries(int size, Summary summary, boolean primitive, IntFunction<Scalar> scalars, Supplier<Parts> make) {
        this.size = size;
        this.trust = summary.trust();
        this.real = summary.real();
        this.cost = summary.cost();
        this.primitive = primitive;
        this.scalars = scalars;
        this.makeParts = make;
    }

    /** Evaluates every entry now. Very many are rounded to about 32 digits, each with its bound. */
    static Entries of(int size, IntFunction<Scalar> source) {
        if (size > MANY) {
            Trust[] worst = {Trust.EXACT};
            Parts packed = Parts.of(size, k -> {
                Scalar entry = source.apply(k);
                worst[0] = worst[0].and(entry.trust());
                return entry;
            });
            return of(packed, worst[0]);
        }
        Scalar[] values = new Scalar[size];
        Trust trust = Trust.EXACT;
        boolean real = true;
        for (int k = 0; k < size; k++) {
            Budget.check();
            values[k] = source.apply(k);
            trust = trust.and(values[k].trust());
            real &= values[k].isReal();
        }
        IntFunction<Scalar> stored = k -> values[k];
        return new Entries(size, new Summary(trust, real, 0), false, stored, () -> Parts.of(size, stored));
    }

    /** Entries that are these doubles: exact where the radius is zero, unless they are estimated. */
    static Entries of(Parts values, Trust trust) {
        if (!values.isFinite()) {
            throw new MathException(
                    "overflow", "The entries of a matrix of this size must stay below 1e308, and these do not.");
        }
        int size = values.re().size();
        boolean estimated = trust == Trust.ESTIMATED && size > 0;
        Trust label = estimated ? trust : values.hasRadius() ? Trust.CERTIFIED : Trust.EXACT;
        IntFunction<Scalar> scalars = estimated ? k -> estimate(values, k) : values::get;
        return new Entries(size, new Summary(label, values.im() == null, 0), true, scalars, () -> values);
    }

    private static Scalar estimate(Parts values, int k) {
        return values.get(k).withTrust(Trust.ESTIMATED);
    }

    /** No entries, with the label of the finding that there are none. */
    static Entries none(Trust trust) {
        return new Entries(0, new Summary(trust, true, 0), true, k -> Scalar.ZERO, () -> Parts.zeros(0, true));
    }

    /** The result of an operation, given as Scalars and as doubles; its size and cost decide which is used. */
    static Entries derived(int size, Summary summary, IntFunction<Scalar> scalars, Supplier<Parts> parts) {
        boolean tooLong = summary.cost() > LONGEST_RECIPE;
        if (size <= FEW || (tooLong && size <= MANY)) {
            return of(size, scalars);
        }
        if (tooLong || (size > MANY && summary.trust() != Trust.EXACT)) {
            return of(parts.get(), summary.trust());
        }
        return new Entries(size, summary, false, scalars, parts);
    }

    int size() {
        return size;
    }

    Summary summary() {
        return new Summary(trust, real, cost);
    }

    /** Whether {@link #parts()} loses nothing. */
    boolean isPrimitive() {
        return primitive;
    }

    /** Whether a pass over {@link #parts()} takes less time than one over the Scalars. */
    boolean isQuickerInDoubles() {
        return primitive || (size > FEW && (cost > 0 || parts != null));
    }

    /** The entry at a position, or zero for {@link Layout#ABSENT}. */
    Scalar get(int position) {
        return position == Layout.ABSENT ? Scalar.ZERO : scalars.apply(position);
    }

    /** Whether an entry is exactly zero, decided from the doubles where they suffice. */
    boolean isZero(int position) {
        if (size > FEW || primitive) {
            Doubles re = parts().re();
            if (Math.abs(re.high(position)) > 2 * (Math.abs(re.low(position)) + re.radius(position))) {
                return false;
            }
            if (real && re.isZero(position)) {
                return true;
            }
        }
        return get(position).isZero();
    }

    /** An enclosure of every entry, not to be changed. */
    Parts parts() {
        Parts made = parts;
        if (made == null) {
            made = makeParts.get();
            if (!primitive && cost > 0 && !made.isFinite()) {
                // An operand may be beyond the double range although the result is not.
                made = Parts.of(size, scalars);
            }
            parts = made;
        }
        return made;
    }

    /** The entries at the given positions, with zero for {@link Layout#ABSENT}. */
    Entries gather(int count, IntUnaryOperator positions) {
        Supplier<Parts> gathered = () -> parts().map(part -> part.gather(count, positions));
        if (primitive && count > FEW) {
            return of(gathered.get(), trust);
        }
        IntFunction<Scalar> chosen = k -> get(positions.applyAsInt(k));
        return cost == 0 && count <= MANY
                ? of(count, chosen)
                : derived(count, summary().next(), chosen, gathered);
    }
}
