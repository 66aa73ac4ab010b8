package syslens.math.ball;

import java.util.ArrayList;
import java.util.List;

/** Turns the discs of {@link AberthIteration} into disjoint enclosures, each with the number of roots that it holds. */
final class RootClusters {
    private RootClusters() {}

    /**
     * For a real polynomial the lower half plane is first folded onto the upper. A group then stands for a region that
     * is symmetric about the real axis, as the roots are: clear of the axis it holds conjugate pairs, and a lone root
     * in it can only be real.
     */
    static List<Root> of(List<Scalar> squares, boolean realPolynomial) {
        List<Root> groups = new ArrayList<>();
        for (Scalar square : squares) {
            absorb(groups, new Root(realPolynomial && square.im().midpointSign() < 0 ? square.conjugate() : square, 1));
        }
        if (!realPolynomial) {
            return groups;
        }
        List<Root> roots = new ArrayList<>();
        for (Root group : groups) {
            Scalar box = group.value();
            if (box.im().containsZero()) {
                Real height = group.multiplicity() == 1
                        ? Real.ZERO
                        : Real.ZERO.widen(box.im().magnitude());
                roots.add(new Root(Scalar.of(box.re(), height), group.multiplicity()));
            } else {
                roots.add(new Root(box.conjugate(), group.multiplicity() / 2));
                roots.add(new Root(box, group.multiplicity() / 2));
            }
        }
        return roots;
    }

    private static void absorb(List<Root> groups, Root added) {
        for (int index = 0; index < groups.size(); index++) {
            Scalar box = groups.get(index).value();
            if (box.overlaps(added.value())) {
                Scalar hull = Scalar.of(
                        Real.between(box.re(), added.value().re()),
                        Real.between(box.im(), added.value().im()));
                absorb(groups, new Root(hull, groups.remove(index).multiplicity() + added.multiplicity()));
                return;
            }
        }
        groups.add(added);
    }
}
