package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import syslens.ide.Folding.Fold;
import syslens.syntax.Edit;

/** The features that describe a whole file: outline, folding and colouring. */
class StructureTest {
    private static String show(List<Outline.Symbol> symbols) {
        return symbols.stream()
                .map(symbol -> symbol.kind() + " " + symbol.name()
                        + (symbol.children().isEmpty() ? "" : " {" + show(symbol.children()) + "}"))
                .collect(Collectors.joining(", "));
    }

    @Test
    void theOutlineListsNamesAndAssertions() {
        Fixture fixture =
                Fixture.typed("param k = 1¶system p { A = k; B = 1 }¶[V, ~] = eig(1)¶x = (¶k + 1¶assert k < 2");
        assertEquals(
                "PARAMETER k, SYSTEM p {FIELD A, FIELD B}, VARIABLE V, VARIABLE x, ASSERTION assert k < 2",
                show(Outline.of(fixture.snapshot())));
    }

    @Test
    void theOutlineSaysWhatAnEvaluatedNameIs() {
        assertEquals(
                "1x2 matrix",
                Outline.of(Fixture.evaluated("A = [1 2]").snapshot()).get(0).detail());
    }

    @Test
    void blocksMatricesCommentsAndSectionsFold() {
        Fixture fixture = Fixture.typed("""
                %% Model
                # one
                # two
                system p {
                  A = [1 2
                       3 4]
                }

                %% Results
                %{
                %}
                x = 1
                """);
        assertEquals(
                List.of(
                        new Fold(0, 6, Folding.Kind.SECTION),
                        new Fold(1, 2, Folding.Kind.COMMENT),
                        new Fold(3, 5, Folding.Kind.CODE),
                        new Fold(4, 5, Folding.Kind.CODE),
                        new Fold(8, 11, Folding.Kind.SECTION),
                        new Fold(9, 10, Folding.Kind.COMMENT)),
                Folding.of(fixture.snapshot()));
    }

    @Test
    void namesAreColouredByTheirMeaning() {
        Fixture fixture = Fixture.typed(
                "%{¶%}¶param k = pi¶system p { A = k }¶@method pade(scale = 2)¶x = sqrt(p.A*s, 'a', nothing)");
        List<Edit> labels = Coloring.of(fixture.snapshot()).stream()
                .map(colored -> new Edit(colored.span(), colored.kind() + (colored.isDefinition() ? "!" : "")))
                .toList();
        assertEquals(
                "COMMENT¶COMMENT¶KEYWORD PARAMETER! = CONSTANT¶KEYWORD SYSTEM! { FIELD! = PARAMETER }¶"
                        + "DIRECTIVE METHOD(ARGUMENT = NUMBER)¶VARIABLE! = FUNCTION(SYSTEM.FIELD*PARAMETER, TEXT, nothing)",
                fixture.edited(labels));
    }
}
