package syslens.parametric.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.ball.Precision;

class CoresTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 100).boxed().toList();

    @Test
    void resultsKeepTheirOrder() {
        assertEquals(IntStream.rangeClosed(1, 100).boxed().toList(), Cores.map(ITEMS, item -> item + 1));
    }

    @Test
    void anotherThreadHasTheBudgetAndThePrecisionOfTheCaller() {
        Budget budget = new Budget(Duration.ofHours(1), () -> false);
        CompletableFuture<List<Object>> seen = new CompletableFuture<>();
        budget.run(() -> Precision.with(
                77, () -> Cores.start(() -> seen.complete(List.of(Budget.current(), Precision.bits())))));
        assertEquals(List.of(budget, 77), seen.join());
    }

    @Test
    void theFailureIsThatOfTheFirstItemToFail() {
        MathException failure = assertThrows(
                MathException.class,
                () -> Cores.map(ITEMS, item -> {
                    if (item >= 40) {
                        throw new MathException("too-large", "item " + item);
                    }
                    return item;
                }));
        assertEquals("item 40", failure.getMessage());
    }

    @Test
    void aCancellationReachesTheCaller() {
        CancellationException thrown = new CancellationException();
        var pending = Cores.start(() -> {
            throw thrown;
        });
        assertSame(thrown, assertThrows(CancellationException.class, pending::get));
    }
}
